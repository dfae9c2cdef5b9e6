"""Tells a sheet's titles, headings and data apart."""

import re
from collections.abc import Callable, Iterator
from itertools import chain

import numpy as np

from checker.documents.faults import InputError
from checker.readers.forces.blocks import Batch
from checker.readers.forces.columns import UNIT_HINT, Columns, columns_of
from checker.readers.forces.headings import MAPPING_HINT, Heading, Namer
from checker.readers.forces.preamble import Preamble, mentions_other_unit, states_force_unit
from checker.readers.forces.runs import read_run
from checker.readers.forces.transposed import upright
from checker.readers.forces.vocabulary import is_numeric
from checker.readers.sheets.cells import Row, Sheet, shown

_BATCH = 5000
_RULE = re.compile(r"[-–—=_+: ]*")
_SPOILT_NUMBER = re.compile(r"#|\W+$|\W?\d[\d ,.eE+-]*\S*$|-?(?i:nan|inf|n/a|н/д)$")


class Scan:
    """A row with numbers is never passed over in silence."""

    def __init__(self, sheet: Sheet, namer: Namer, above: Preamble) -> None:
        self._sheet, self._namer, self._above = sheet, namer, above
        self.has_content = self.has_numbers = False
        self._under_titles: set[int] = set()
        self._after_title = False
        self._stranger: int | None = None  # the line of headings, below a table, that name no force
        self._footnote: int | None = None  # the line that speaks of another unit, below bare numbers
        self._upper: list[Heading] = []  # the last row of words, which may be the upper one of two rows of headings
        self._pending: tuple[int, list[Heading], str] | None = None  # headings that may yet get a row of units
        self._columns: Columns | None = None
        self._in_other_table = self._is_ordinary = False

    def batches(self, decimal_mark: Callable[[], str | None]) -> Iterator[Batch]:
        """`decimal_mark` is that of the batches so far."""
        lines: list[int] = []
        rows: list[Row] = []
        probe, columns = -1, None
        for line, row in chain.from_iterable(self._parts()):
            cell = row[probe] if 0 <= probe < len(row) else ""
            plain = type(cell) is float or (type(cell) is str and cell[-1:].isdigit() and not cell[0].isalpha())
            if not plain and not self._is_data(line, row):
                probe = -1
                continue
            if probe < 0:
                if columns and rows and self._columns is not columns:
                    yield Batch(columns, lines, rows, self._under_titles)
                    lines, rows = [], []
                if columns := self._columns:
                    probe = next(iter(columns.forces.values()))[0]
            lines.append(line)
            rows.append(row)
            if len(rows) == _BATCH and columns:
                yield Batch(columns, lines, rows, self._under_titles)
                yield from self._runs(columns, line, decimal_mark())
                lines, rows = [], []
        if columns and rows:
            yield Batch(columns, lines, rows, self._under_titles)
        self._vet_footnote()

    def _parts(self) -> Iterator[Iterator[tuple[int, Row]]]:
        yield upright(self._sheet, self._namer)
        self._is_ordinary = True
        yield self._sheet.rows

    def _runs(self, columns: Columns, line: int, mark: str | None) -> Iterator[Batch]:
        """What follows this line of CSV, for as long as it is regular."""
        source = self._sheet.lines
        if not (source and mark and self._is_ordinary and source.taken == line):
            return
        while cells := read_run(texts := source.ahead(_BATCH), columns, self._sheet.delimiter, mark):
            lines = source.taken + 1 + np.arange(len(texts), dtype=np.int32)
            source.pass_over()
            yield Batch(columns, lines, cells=cells)

    def _vet_footnote(self) -> None:
        if self._footnote:
            message = f"speaks of a unit, and the forces above it state none; {UNIT_HINT}"
            raise InputError([self._sheet.fault(self._footnote, None, message)])

    def _is_data(self, line: int, row: Row) -> bool:
        texts = list(map(shown, row))
        if not (filled := list(dict.fromkeys(filter(None, texts)))):
            return False
        self.has_content, numbers = True, sum(map(is_numeric, filter(None, texts)))
        headings = list(map(self._namer.split, texts))
        if not numbers and (self._takes_units(texts) or self._takes_headings(line, headings)):
            return False
        if not numbers and not self._may_be_data(texts, headings):
            self._note_words(line, row, headings, filled)
            return False
        self.has_numbers = True
        if self._pending:
            if len(filled) > 4 and filled == [str(number + 1) for number in range(numbers)]:  # of the columns
                return False
            line_above, named, program = self._pending
            self._columns = columns_of(self._namer, named, program, self._above, self._sheet, line_above)
            self._pending = self._stranger = self._footnote = None
            self._above.start_table()
        self._vet_footnote()
        if self._stranger:
            message = f"heads another table, with no known force; move that to a sheet of its own, or {MAPPING_HINT}"
            raise InputError([self._sheet.fault(self._stranger, None, message)])
        if self._columns is None and numbers >= 3 and not self._in_other_table:
            message = "these numbers have no headings above them; start with a row such as member, at, N, My, Qz"
            raise InputError([self._sheet.fault(line, None, message)])
        if self._columns is None and numbers < 3:
            self._above.add(" ".join(filled))
        if self._after_title and self._columns:
            self._under_titles.add(line)
        self._upper, self._after_title = [], False
        return self._columns is not None

    def _may_be_data(self, texts: list[str], headings: list[Heading]) -> bool:
        """A row whose forces are all unreadable."""
        named = self._pending[1] if self._pending else self._columns.headings if self._columns else ()
        if self._namer.names_owner(headings) or (texts[0] and all(map(_RULE.fullmatch, texts))):
            return False
        cells = [(text, heading) for text, heading in zip(texts, named, strict=False) if text]
        if any(self._namer.is_force(heading) and _SPOILT_NUMBER.match(text) for text, heading in cells):
            return True
        return len(set(texts) - {""}) > 1 and self._namer.names_owner([heading for _, heading in cells])

    def _takes_units(self, texts: list[str]) -> bool:
        if not self._pending:
            return False
        line, named, program = self._pending
        below = [text.strip("[] ") for text in texts] + [""] * len(named)
        of_forces = (below[index] for index, heading in enumerate(named) if self._namer.is_force(heading))
        if not any(states_force_unit(text) or mentions_other_unit(text) for text in of_forces):
            return False
        with_units = [Heading(h.text, h.key, h.unit or below[i] * (below[i] != h.text)) for i, h in enumerate(named)]
        self._pending = line, with_units, program
        return True

    def _takes_headings(self, line: int, headings: list[Heading]) -> bool:
        if not (forces := sum(map(self._namer.is_force, headings))):
            return False
        two_rows = len({heading.text for heading in self._upper if heading.text}) > 1
        named = (
            self._namer.joined(self._upper, headings) if two_rows and self._namer.names_owner(self._upper) else headings
        )
        owned = self._namer.names_owner(named)
        program = self._namer.program({heading.key for heading in (*self._upper, *headings)})
        if not owned and forces == 1:
            return False
        of_nodes = program == "etabs" or not owned
        if (of_nodes and self._above.speaks_of("not_forces")) or self._namer.starts_other_table(named):
            self._pending, self._columns, self._stranger, self._in_other_table = None, None, None, True
            self._above.start_table()
        else:
            self._pending = line, named, program
        self._upper = []
        return True

    def _note_words(self, line: int, row: Row, headings: list[Heading], filled: list[str]) -> None:
        self._after_title |= any(map(str.isalnum, "".join(filled)))
        if len(filled) == 1:
            for text in str(next(filter(shown, row))).splitlines():
                self._above.add(shown(text))
        elif len(filled) == 2:
            self._above.add(" ".join(filled))
        if len(filled) > 2 or self._namer.starts_other_table(headings):
            self._in_other_table |= self._columns is None
            self._stranger = line if self._columns and self._namer.names_owner(headings) else self._stranger
        if mentions_other_unit(" ".join(filled)):
            self._above.other_unit |= len(filled) > 2
            self._footnote = line if self._columns and self._columns.bare else None
        strangers = [h for h in headings if states_force_unit(h.unit) and not self._namer.is_ignored(h)]
        if self._namer.names_owner(headings) and len(strangers) > 2:
            message = f"is not a known force; {MAPPING_HINT}"
            raise InputError(self._sheet.fault(line, headings.index(h), message, h.text[:40]) for h in strangers)
        self._upper = headings
