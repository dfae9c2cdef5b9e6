"""Finds the tables of forces in a file, among its titles and its other sheets."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.documents.faults import Fault, InputError, refusal
from checker.model.fields import fold
from checker.model.force_tables import ForceTables
from checker.readers.forces.blocks import MOST_FAULTS, Block, BlockReader, Pools
from checker.readers.forces.headings import MAPPING_HINT, Columns, Heading, Namer, Preamble, states_force_unit
from checker.readers.forces.transposed import upright
from checker.readers.forces.vocabulary import is_numeric, key_of
from checker.readers.sheets import read_sheets
from checker.readers.sheets.cells import Row, Sheet, shown

_BATCH = 5000
_SAF_SETTINGS = {key_of("LCS of cross-section"): "ZYX", key_of("System of units"): "Metric"}


@dataclass(frozen=True)
class TableFile:
    name: str
    content: bytes
    state: str | None = None

    @property
    def field(self) -> str:
        """Of an upload."""
        return f"forces.{self.state}" if self.state else "forces"


@dataclass
class Table:
    name: str
    state: str | None
    digest: str
    blocks: list[Block] = field(default_factory=list)
    other_sheets: list[str] = field(default_factory=list)
    filters: list[str] = field(default_factory=list)


def read_table(position: int, file: TableFile, settings: ForceTables, pools: Pools) -> Table:
    table, faults = Table(file.name, file.state, hashlib.sha256(file.content).hexdigest()), list[Fault]()
    namer, above = Namer(settings), Preamble()
    categories: dict[str, str] = {}
    saf_faults: list[Fault] = []
    for sheet in _results_last(read_sheets(file.content, file.name)):
        name, count = fold(sheet.name or ""), len(table.blocks)
        if name == fold("StructuralLoadCombination"):
            categories |= _saf_categories(sheet)
        elif not name.startswith((fold("Structural"), fold("RelConnects"))):
            rows = _vetted_saf_model(sheet, saf_faults) if name == fold("Model") else sheet.rows
            scan = _Scan(Sheet(sheet.file, sheet.name, rows, sheet.delimiter), namer, above)
            reader = BlockReader(position, sheet, file.state, categories, pools)
            try:
                for batch in scan.batches():
                    try:
                        table.blocks.append(reader.read(*batch))
                    except InputError as error:
                        faults += error.faults
                    if len(faults) >= MOST_FAULTS:
                        break
            except InputError as error:
                faults += error.faults
            if sheet.name is not None and scan.has_content and len(table.blocks) == count:
                table.other_sheets.append(sheet.name)
    faults += saf_faults if any(block.columns.program == "saf" for block in table.blocks) else ()
    if faults:
        raise InputError(faults)
    if not table.blocks:
        seen = f" (it has {', '.join(map(repr, table.other_sheets[:10]))})" if table.other_sheets else ""
        advice = "export the forces of elements, with headings such as `element`, `N` and `My`"
        raise refusal(file.name, f"holds no member forces{seen}; {advice}, or name yours in `project.force_tables`")
    table.filters = list(dict.fromkeys(above.filters))
    return table


def _results_last(sheets: Iterator[Sheet]) -> Iterator[Sheet]:
    """SAF's results refer to its other sheets, which may come in any order."""
    waiting = []
    for sheet in sheets:
        if fold(sheet.name or "").startswith(fold("ResultInternal")):
            waiting.append(sheet)
        else:
            yield sheet
    yield from waiting


def _saf_categories(sheet: Sheet) -> dict[str, str]:
    rows = [[fold(shown(cell)) for cell in row] for _, row in sheet.rows]
    records = (dict(zip(rows[0], row, strict=False)) for row in rows[1:])
    return {record.get("NAME", ""): record.get("CATEGORY", "")[:3] for record in records}


def _vetted_saf_model(sheet: Sheet, faults: list[Fault]) -> Iterator[tuple[int, Row]]:
    for line, row in sheet.rows:
        wanted = _SAF_SETTINGS.get(key_of(shown(row[0]))) if len(row) > 1 else None
        if wanted and fold(shown(row[1])) != fold(wanted):
            faults.append(sheet.fault(line, 1, f"only {wanted} is read; export with that", shown(row[0])))
        yield line, row


class _Scan:
    """Tells a sheet's titles, headings and data apart. A row with numbers is never passed over in silence."""

    def __init__(self, sheet: Sheet, namer: Namer, above: Preamble) -> None:
        self._sheet, self._namer, self._above = sheet, namer, above
        above.titles, above.unread_unit = [], None
        self.has_content = False
        self._upper: list[Heading] = []  # the last row of words, which may be the upper one of two rows of headings
        self._pending: tuple[int, list[Heading], str] | None = None  # headings that may yet get a row of units
        self._columns: Columns | None = None
        self._in_other_table = False

    def batches(self) -> Iterator[tuple[Columns, list[int], list[Row]]]:
        lines: list[int] = []
        rows: list[Row] = []
        probe, columns = -1, None
        for line, row in upright(self._sheet, self._namer):
            cell = row[probe] if 0 <= probe < len(row) else ""
            plain = type(cell) is float or (type(cell) is str and cell[-1:].isdigit() and not cell[0].isalpha())
            if not plain and not self._is_data(line, row):
                probe = -1
                continue
            if columns and rows and (self._columns is not columns or len(rows) == _BATCH):
                yield columns, lines, rows
                lines, rows = [], []
            if probe < 0 and (columns := self._columns):
                probe = next(iter(columns.forces.values()))[0]
            lines.append(line)
            rows.append(row)
        if columns and rows:
            yield columns, lines, rows

    def _is_data(self, line: int, row: Row) -> bool:
        texts = list(map(shown, row))
        if not (filled := list(dict.fromkeys(filter(None, texts)))):
            return False
        self.has_content, numbers = True, sum(map(is_numeric, filter(None, texts)))
        headings = list(map(self._namer.split, texts))
        if not numbers and (self._takes_units(texts) or self._takes_headings(line, headings)):
            return False
        if not numbers and (len(filled) == 1 or not self._may_be_data(texts)):
            self._note_words(line, headings, filled)
            return False
        if self._pending:
            line_above, named, program = self._pending
            self._columns = self._namer.columns(named, program, self._above, self._sheet, line_above)
            self._pending = None
        if self._columns is None and numbers >= 3 and not self._in_other_table:
            message = "these numbers have no headings above them; start with a row such as member, at, N, My, Qz"
            raise InputError([self._sheet.fault(line, None, message)])
        if self._columns is None and numbers < 3:
            self._above.add(" ".join(filled))
        self._upper = []
        return self._columns is not None

    def _may_be_data(self, texts: list[str]) -> bool:
        """A row of a member with a mark, whose forces are all unreadable."""
        named = self._pending[1] if self._pending else self._columns.headings if self._columns else ()
        keyed = any(text and self._namer.names_owner([heading]) for text, heading in zip(texts, named, strict=False))
        return keyed and not self._namer.names_owner(list(map(self._namer.split, texts)))

    def _takes_units(self, texts: list[str]) -> bool:
        if not self._pending:
            return False
        line, named, program = self._pending
        below = [text.strip("[] ") for text in texts] + [""] * len(named)
        if not any(self._namer.is_force(h) and states_force_unit(below[i]) for i, h in enumerate(named)):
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
        if of_nodes and self._above.speaks_of("not_forces"):
            self._pending, self._columns, self._in_other_table = None, None, True
        else:
            self._pending = line, named, program
        self._upper = []
        return True

    def _note_words(self, line: int, headings: list[Heading], filled: list[str]) -> None:
        if len(filled) < 3:
            self._above.add(" ".join(filled))
        elif self._columns is None:
            self._in_other_table = True
        strangers = [h for h in headings if states_force_unit(h.unit) and not self._namer.is_ignored(h)]
        if self._namer.names_owner(headings) and len(strangers) > 2:
            message = f"is not a known force; {MAPPING_HINT}"
            raise InputError(self._sheet.fault(line, headings.index(h), message, h.text[:40]) for h in strangers)
        self._upper = headings
