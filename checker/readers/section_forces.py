"""The table of N, My and Mz that `normcheck section` takes."""

import csv
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.documents.faults import Fault, InputError, refusal
from checker.documents.files import decode
from checker.model import units
from checker.model.fields import fold

COLUMNS = {"N": units.FORCE, "My": units.MOMENT, "Mz": units.MOMENT}

_HEADING = re.compile(r"([^(\[,]*)[(\[,]?([^)\]]*)[)\]]?")
_NUMBER = re.compile(r'[\s"]*[-+−]?[\d.]+[\s"]*')
_UNIT = re.compile(r"\b(tf|t|тс|т|kgf|кгс|MN|МН|N|Н)[·*.]?(m|м|mm|мм|cm|см)?\b")
_LIMIT = 1e9


@dataclass(frozen=True)
class _Column:
    position: int
    factor: float


def read_section_forces(content: bytes, file: str) -> NDArray[np.float64]:
    """Rows in kN and kN·m. A heading may carry a unit, as in `My (тс·м)`; a column left out is zero."""
    text = decode(content, file)
    delimiter, skipped, headings = _find_headings(text, file)
    columns = _columns(headings, file, skipped)
    lines = text.split("\n")
    if (plain := _plain_rows(lines[skipped:], delimiter, len(headings), columns)) is not None:
        return plain
    reader = csv.reader((line + "\n" for line in lines[skipped:]), delimiter=delimiter, strict=True)
    decimal_comma = delimiter == ";" and ";" in lines[skipped - 1]
    rows, faults = [], []
    try:
        for cells in reader:
            line = skipped + reader.line_num
            if not any(cell.strip() for cell in cells):
                continue
            if len(cells) < len(headings) or any(cell.strip() for cell in cells[len(headings) :]):
                message = f"has {len(cells)} cells under {len(headings)} headings; with decimal commas, separate by `;`"
                faults.append(Fault(file, line, "", message))
                continue
            row = []
            for name, dimension in COLUMNS.items():
                try:
                    row.append(_value(cells, columns.get(name), dimension, decimal_comma))
                except ValueError as error:
                    faults.append(Fault(file, line, name, str(error)))
            rows.append(tuple(row))
    except csv.Error as error:
        faults.append(Fault(file, skipped + reader.line_num, "", f"not valid CSV: {error}; check the quotes"))
    if faults:
        raise InputError(faults)
    if not rows:
        raise refusal(file, "has no rows under its headings", skipped)
    return np.array(rows)


def _plain_rows(
    lines: list[str], delimiter: str, width: int, columns: dict[str, _Column]
) -> NDArray[np.float64] | None:
    """A table of nothing but sound numbers, read at once. None for any other, which is read cell by cell."""
    if not any(map(str.strip, lines)):
        return None
    try:
        table = np.loadtxt(lines, delimiter=delimiter, comments=None, ndmin=2)
    except ValueError:
        return None
    if table.shape[1] != width:
        return None
    rows = np.zeros((len(table), len(COLUMNS)))
    for at, name in enumerate(COLUMNS):
        if column := columns.get(name):
            with np.errstate(over="ignore"):
                rows[:, at] = table[:, column.position] * column.factor
    return rows if (np.abs(rows) <= _LIMIT).all() else None


def _value(cells: list[str], column: _Column | None, dimension: units.Dimension, decimal_comma: bool) -> float:
    if column is None:
        return 0.0
    cell = cells[column.position]
    if column.factor != 1:
        dimension = units.NUMBER
    if abs(value := dimension.read(cell, decimal_comma) * column.factor) > _LIMIT:
        raise ValueError(f"{value:g} is too large; check the value and its unit")
    return value


def _split_heading(heading: str) -> tuple[str | None, str]:
    match = _HEADING.fullmatch(heading.strip())
    name = next((name for name in COLUMNS if match and fold(name) == fold(match[1])), None)
    return name, match[2].strip() if match else ""


def _find_headings(text: str, file: str) -> tuple[str, int, list[str]]:
    """The delimiter, line and cells of the first line that names a force. Titles may stand above it."""
    for number, line in enumerate(text.split("\n", 20)[:20], 1):
        splits = {delimiter: next(csv.reader([line[:10_000]], delimiter=delimiter), []) for delimiter in ";\t,"}
        found = {d: sum(_split_heading(cell)[0] is not None for cell in cells) for d, cells in splits.items()}
        delimiter = max(found, key=lambda d: found[d])
        if found[delimiter]:
            cells = splits[delimiter]
            while not cells[-1].strip():
                cells.pop()
            return delimiter, number, cells
        if _UNIT.search(line):
            raise refusal(file, "a unit above the headings is not read; put it in them, as in My (тс·м)", number)
        if sum(bool(_NUMBER.fullmatch(cell)) for cell in re.split(r"[,;\t]", line)) > 1:
            break  # a row of numbers above the headings would be lost
    raise refusal(file, "has no headings above its numbers; start it with the line N,My,Mz", 1)


def _columns(headings: list[str], file: str, line: int) -> dict[str, _Column]:
    columns: dict[str, _Column] = {}
    faults = []
    complete = COLUMNS.keys() <= {_split_heading(heading)[0] for heading in headings}
    for position, heading in enumerate(headings):
        name, unit = _split_heading(heading)
        try:
            if name in columns:
                raise ValueError("appears twice; keep one")
            if name:
                columns[name] = _Column(position, COLUMNS[name].read(f"1 {unit}"))
            elif not complete:
                # A misspelt moment would otherwise be taken as zero.
                raise ValueError("is not a known column; other columns are allowed only beside all of N, My and Mz")
        except ValueError as error:
            faults.append(Fault(file, line, heading.strip()[:40] or f"column {position + 1}", str(error)))
    if faults:
        raise InputError(faults)
    return columns
