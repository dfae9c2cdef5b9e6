"""The sheets of a SAF workbook as records, and what its `Model` sheet declares."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker.documents.faults import InputError, refusal, suggestion
from checker.model import units
from checker.model.fields import fold
from checker.readers.sheets import read_sheets
from checker.readers.sheets.cells import Row, Sheet, shown, text_of

_LENGTHS = {"metric": {"mm": 1.0, "cm": 10.0, "m": 1000.0}, "imperial": {"in": 25.4, "ft": 304.8}}
_IMPERIAL = {"mm": "in", "m": "ft"}
_HEADING = re.compile(r"(.*?)\s*(?:\[(.*)\])?")


@dataclass(frozen=True)
class Record:
    """A row under a header. Headings match in any letter case, and their unit is optional."""

    sheet: Sheet
    row: int
    cells: Row
    columns: dict[str, tuple[int, str]]  # by folded heading: the position and the unit
    system: str

    def error(self, heading: str, message: str) -> InputError:
        if fold(heading) not in self.columns:
            return InputError([self.sheet.fault(None, None, f"there is no column {heading!r}; export it again")])
        return InputError([self.sheet.fault(self.row, self.columns[fold(heading)][0], message, heading)])

    def text(self, heading: str, required: bool = False) -> str:
        column = self.columns.get(fold(heading), (len(self.cells), ""))[0]
        try:
            text = text_of(self.cells[column]) if column < len(self.cells) else ""
        except ValueError as error:
            raise self.error(heading, str(error)) from None
        if required and not text:
            raise self.error(heading, "is empty; give its value")
        return text

    def items(self, heading: str, required: bool = False) -> list[str]:
        return [item.strip() for item in self.text(heading, required).split(";") if item.strip()]

    def number(self, heading: str, text: str | None = None) -> float:
        try:
            return units.NUMBER.read(self.text(heading, required=True) if text is None else text)
        except ValueError as error:
            raise self.error(heading, str(error)) from None

    def length(self, heading: str, metric_unit: str, text: str | None = None) -> float:
        """In mm. `metric_unit` is the one that SAF prescribes for this column."""
        value, known = self.number(heading, text), _LENGTHS[self.system]
        unit = self.columns[fold(heading)][1] or (metric_unit if self.system == "metric" else _IMPERIAL[metric_unit])
        if unit not in known:
            message = f"[{unit}] is not a unit of length in the {self.system} system, which the sheet Model declares"
            raise InputError([self.sheet.fault(None, self.columns[fold(heading)][0], message, heading)])
        return value * known[unit]


class Book:
    def __init__(self, content: bytes, file: str) -> None:
        self._sheets = {
            fold(sheet.name or ""): (sheet, [(number, row) for number, row in sheet.rows if any(map(shown, row))])
            for sheet in read_sheets(content, file)
            if not re.match("result|relconnects|.*action", sheet.name or "", re.IGNORECASE)
        }
        self._named: dict[str, dict[str, list[Record]]] = {}
        if fold("Model") not in self._sheets:
            raise refusal(file, 'is not a SAF workbook, as it has no sheet "Model"; export the model to SAF')
        self._system = self._declared("System of units", "Metric", "Imperial")
        # The seven other conventions turn or mirror every section against its forces.
        self._declared("LCS of cross-section", "ZYX")
        vertical = re.fullmatch("(MINUS)?([XYZ])VERTICAL", fold(self.entry("Model", "Global coordinate system")[1]))
        sign = -1.0 if vertical and vertical[1] else 1.0
        self.up = vertical and tuple(sign * (axis == vertical[2]) for axis in "XYZ")

    def entry(self, sheet: str, key: str) -> tuple[int | None, str]:
        """The row and the value in a list of keys and values."""
        for number, row in self._rows(sheet):
            name, value, *_ = *filter(None, map(shown, row)), ""
            if fold(name) == fold(key):
                return number, value
        return None, ""

    def records(self, name: str) -> Iterator[Record]:
        if not (rows := self._rows(name)):
            return
        sheet, (first, header) = self._sheets[fold(name)][0], rows[0]
        columns: dict[str, tuple[int, str]] = {}
        for column, cell in enumerate(header):
            if (heading := _HEADING.fullmatch(shown(cell))) and heading[1]:
                if fold(heading[1]) in columns:
                    raise InputError([sheet.fault(first, column, "repeats an earlier heading; keep one", heading[1])])
                columns[fold(heading[1])] = column, (heading[2] or "").strip().casefold()
        yield from (Record(sheet, number, row, columns, self._system) for number, row in rows[1:])

    def follow(self, record: Record, heading: str, sheet: str, name: str | None = None) -> Record:
        """The record that a cell names, or one name in that cell."""
        if sheet not in self._named:
            named: dict[str, list[Record]] = {}
            for each in self.records(sheet):
                named.setdefault(each.text("Name"), []).append(each)
            self._named[sheet] = named
        name, known = name or record.text(heading, required=True), self._named[sheet]
        if name not in known:
            advice = suggestion(name, known) if len(known) < 1000 else "add it"
            raise record.error(heading, f'there is no {name!r} on the sheet "{sheet}"; {advice}')
        if len(known[name]) > 1:
            raise known[name][1].error("Name", f"{name!r} is also in row {known[name][0].row}; rename one")
        return known[name][0]

    def _rows(self, name: str) -> list[tuple[int, list[Any]]]:
        return self._sheets[fold(name)][1] if fold(name) in self._sheets else []

    def _declared(self, key: str, *allowed: str) -> str:
        row, value = self.entry("Model", key)
        if value.casefold() not in map(str.casefold, allowed):
            found = f"is {value!r}" if value else "is not stated"
            message = f"{key!r} {found}, and only {' or '.join(allowed)} is read; export the model with that setting"
            raise InputError([self._sheets[fold("Model")][0].fault(row, None, message)])
        return value.casefold()
