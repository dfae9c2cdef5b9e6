"""Runs of rows under one set of headings, as arrays."""

import re
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.documents.faults import MOST_FAULTS, Fault, InputError
from checker.model import units
from checker.readers.forces import labels
from checker.readers.forces.coded import Coded, Codes, Pool
from checker.readers.forces.columns import LENGTHS, UNIT_HINT, Columns
from checker.readers.forces.headings import MAPPING_HINT
from checker.readers.forces.labels import Label, LabelError
from checker.readers.forces.mesh import Mesh
from checker.readers.forces.numbers import Numbers, as_array
from checker.readers.forces.preamble import is_our_unit, states_force_unit
from checker.readers.forces.transposed import Turned
from checker.readers.forces.vocabulary import is_numeric, key_of, vocabulary
from checker.readers.sheets.cells import Row, Sheet, is_ditto, text_of

_DITTO, _SPOILT = "\0ditto", "\0spoilt"
_BLANK_REPEATS = {"member", "element", "station", "case", "combination", "state", "group", "criterion", "column"}
_RIVALS = {"case": "combination", "combination": "case"}  # a row that names one has not the other


class Batch(NamedTuple):
    columns: Columns
    lines: Sequence[int] | Codes
    rows: Sequence[Row] = ()
    under_titles: Container[int] = ()  # the lines of the rows that come first after a title
    cells: Sequence[Any] = ()  # by column, in place of the rows


@dataclass(frozen=True)
class Block:
    table: int  # the position of its file
    sheet: Sheet
    columns: Columns
    lines: Codes
    elements: Codes
    labels: Codes
    stations: Codes  # the station's number; 0 for none or a centre, and below 0 for a node's
    at: NDArray[np.float64]  # NaN for none
    forces: NDArray[np.float64]  # a column for each of `columns.forces`
    coordinates: NDArray[np.float64]  # x and y of a plate's rows; NaN for none


@dataclass
class Pools:
    elements: Pool[tuple[str, str]]  # the element and the member's id, as typed; one may be empty
    labels: Pool[Label]
    mesh: Mesh


class BlockReader:
    """For one sheet. An empty or ditto cell of a key column repeats the one above it."""

    def __init__(self, table: int, sheet: Sheet, stated: str | None, categories: Mapping[str, str], pools: Pools):
        self._table, self._sheet, self._pools = table, sheet, pools
        self._label = cache(partial(_label, stated, categories))
        self.numbers, self._text = Numbers(sheet.delimiter), cache(_key_text)
        self._above: dict[str, str] = {}
        self._faults: list[Fault] = []

    def read(self, batch: Batch) -> Block:
        columns, lines, self._rows, self._under_titles, cells = batch
        self._columns, self._lines = columns, lines
        if not cells:
            cells = list(zip_longest(*self._rows, fillvalue=""))
            cells += [("",) * len(lines)] * (len(columns.headings) - len(cells))
            self._vet_width(cells)
            for index in () if self._sheet.delimiter else columns.numeric:
                cells[index] = as_array(cells[index])
        for column in columns.suspects:
            self._vet_unread(column, Coded.of(cells[column]))
        keys = {role: self._filled(role, cells) for role in columns.roles if role not in LENGTHS}
        if "place" in keys:
            keys |= self._robot_places(keys["place"])
        self.numbers.survey([cells[index] for index, _ in columns.forces.values()])
        forces = [f * self.numbers.read(cells[i], partial(self._complain, i)) for i, f in columns.forces.values()]
        block = Block(
            self._table,
            self._sheet,
            columns,
            np.array(lines, dtype=np.int32),
            self._elements(keys),
            self._labels(keys),
            self._coded(keys.get("station") or Coded.alike("", len(lines)), _station, "station"),
            self._lengths(cells, "at"),
            np.column_stack(forces),
            np.column_stack([self._lengths(cells, axis) for axis in "xy"]),
        )
        if self._faults:
            raise InputError(self._faults)
        return block

    def _complain(self, column: int | None, index: int, message: str) -> None:
        if len(self._faults) < MOST_FAULTS:
            row = self._rows[index] if self._rows else None
            heading = "" if column is None else self._columns.headings[column].text
            line, column = (
                (row.lines[column or 0], row.column) if isinstance(row, Turned) else (int(self._lines[index]), column)
            )
            self._faults.append(self._sheet.fault(line, column, message, heading))

    def _vet_width(self, cells: Sequence[Sequence[Any]]) -> None:
        """In a CSV file, a decimal comma that was not quoted, or a cell left out, shifts the rest of its row."""
        width = self._columns.width
        for index, row in enumerate(self._rows) if self._sheet.delimiter and any(map(any, cells[width:])) else ():
            if any(cell.strip() for cell in row[width:]):
                self._complain(None, index, f"has more cells than the {width} headings; check the separators")
        if self._sheet.delimiter and min(map(len, self._rows)) <= (last := max(self._columns.roles.values())):
            for index in (index for index, row in enumerate(self._rows) if len(row) <= last):
                self._complain(None, index, f"has fewer cells than the {width} headings; check the separators")

    def _vet_unread(self, column: int, cells: Coded) -> None:
        for code, cell in enumerate(cells.values):
            if is_numeric(cell):
                message = f"is not a known column, and may be a force; {MAPPING_HINT}"
            elif self._columns.bare and states_force_unit(str(cell)) and not is_our_unit(str(cell)):
                message = f"gives a unit, which is not read from a column; {UNIT_HINT}"
            else:
                continue
            self._complain(column, cells.first_row(code), message)
            return

    def _filled(self, role: str, table: Sequence[Any]) -> Coded:
        cells = Coded.of(table[self._columns.roles[role]])
        texts = Coded(list(map(self._text, cells.values)), cells.codes)
        repeats = {_DITTO, ""} if role in _BLANK_REPEATS and self._columns.program != "saf" else {_DITTO}
        if not {_SPOILT, *repeats}.isdisjoint(texts.values):
            texts = Coded.of(list(self._repeated(role, table, texts, repeats)))
        self._above[role] = texts[-1]
        return texts

    def _repeated(self, role: str, table: Sequence[Any], texts: Coded, repeats: Container[str]) -> Iterator[str]:
        column, rival = self._columns.roles[role], self._columns.roles.get(_RIVALS.get(role, ""))
        above = self._above.get(role, "")
        for index, text in enumerate(texts):
            if text == _SPOILT:
                self._complain(column, index, _cause(table[column][index]))
            elif not text and rival is not None and self._text(table[rival][index]):
                above = ""
            elif not text and above and text in repeats and self._lines[index] in self._under_titles:
                self._complain(column, index, "is empty under a title, with nothing above it to repeat")
            yield (above := above if text in repeats or text == _SPOILT else text)

    def _coded(self, cells: Coded, work: Callable[[Any], int], role: str) -> Codes:
        """A fault is told once, at the first row that has it."""
        known, told = [0] * len(cells.values), set[str]()
        for code, value in enumerate(cells.values):
            try:
                known[code] = work(value)
            except ValueError as error:
                at_fault = error.role if isinstance(error, LabelError) else role
                if str(error) not in told and len(told) < MOST_FAULTS:
                    told.add(str(error))
                    self._complain(self._columns.roles.get(at_fault), cells.first_row(code), str(error))
        return np.array(known, np.int32)[cells.codes]

    def _elements(self, keys: Mapping[str, Coded]) -> Codes:
        none = Coded.alike("", len(self._lines))
        owners = Coded.zipped([keys.get(role, none) for role in ("element", "rib", "member")], len(self._lines))

        def code(owner: tuple[str, str, str]) -> int:
            if not any(owner):
                raise ValueError("is empty, with nothing above it to repeat")
            name, rib, mark = owner
            return self._pools.elements[name or rib, mark]

        return self._coded(owners, code, "member" if "member" in keys else "element")

    def _labels(self, keys: Mapping[str, Coded]) -> Codes:
        roles, program = tuple(role for role in labels.ROLES if role in keys), self._columns.program
        cells = Coded.zipped([keys[role] for role in roles], len(self._lines))
        return self._coded(cells, lambda values: self._pools.labels[self._label(program, roles, values)], "")

    def _lengths(self, table: Sequence[Sequence[Any]], role: str) -> NDArray[np.float64]:
        """In our own tables an empty cell means no station, as in a model."""
        if (column := self._columns.roles.get(role)) is None:
            return np.full(len(self._lines), np.nan)
        cells, own, factor = table[column], self._columns.program == "plain", self._columns.lengths[role]
        gaps = own and not isinstance(cells, np.ndarray) and "" in cells
        given = [index for index, cell in enumerate(cells) if cell != ""] if gaps else range(len(cells))
        values = np.full(len(cells), np.nan)
        self.numbers.survey([cells])
        values[given if gaps else slice(None)] = (factor or 1.0) * self.numbers.read(
            [cells[index] for index in given] if gaps else cells,
            lambda index, message: self._complain(column, given[index], message),
            units.NUMBER if factor else units.LENGTH,
        )
        return values

    def _robot_places(self, places: Coded) -> dict[str, Coded]:
        """`12/ 5/ 7 (C)` is bar, node and case; `12/ 2/5/ 7` has point 2 of 5."""
        parts = []
        for index, place in enumerate(places):
            match = re.fullmatch(r"([^/]+?) ?/ ?(?:(\d+) ?/ ?\d+|\D*(\d+)\)?) ?/ ?([^/]+)", place)
            if not match:
                self._complain(self._columns.roles["place"], index, f"{place[:40]!r} is not bar/node/case")
            parts.append((match[1], match[2] or f"node {match[3]}", match[4]) if match else ("?", "", "?"))
        return dict(zip(("element", "station", "case"), map(Coded.of, zip(*parts, strict=True)), strict=True))


def _label(
    stated: str | None, categories: Mapping[str, str], program: str, roles: Sequence[str], values: Sequence[str]
) -> Label:
    return labels.label(program, stated, dict(zip(roles, values, strict=True)), categories)


def _key_text(cell: object) -> str:
    try:
        return _DITTO if is_ditto(text := text_of(cell)) else "".join(filter(str.isprintable, text[:500]))
    except ValueError:
        return _SPOILT


def _cause(cell: object) -> str:
    try:
        return text_of(cell)
    except ValueError as error:
        return str(error)


def _station(text: str) -> int:
    if not text or key_of(text) in vocabulary().centres:
        return 0
    if not (match := re.fullmatch(r"(node )?0*([1-9][0-9]{0,7})([.,]0*)?", text)):
        raise ValueError(f"{text[:40]!r} is not a station's number; a distance goes in a column named `at`")
    return -int(match[2]) if match[1] else int(match[2])
