"""The rows of one sheet as entries of the model."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from checker.documents.faults import InputError, Location
from checker.readers.schedule import words
from checker.readers.schedule.document import Place, Schedule, put
from checker.readers.schedule.headers import Column, Header, column_of, is_dash, read_header, vet_units
from checker.readers.schedule.tables import NAME, Table
from checker.readers.schedule.values import value_of
from checker.readers.sheets.cells import Row, Sheet, Spoilt, column_letters, is_ditto, shown

Percents = set[tuple[str, str]] | None

_UNSURE_PERCENT = "may be a percentage or its hundredth, which .xls does not tell; save the workbook as .xlsx"


def entries(schedule: Schedule, sheet: Sheet, table: Table, percents: Percents) -> Iterator[tuple[Place, str, Any]]:
    """Each row's place, the text of its key column, and the rest of it."""
    header, rows = read_header(sheet, table)
    if header is None:
        return
    key = next((column for column in header.columns if column.path == table.key_column), None)
    if key is None:
        faulty = (sheet.fault(header.row, c.index, c.problem, c.heading) for c in header.columns if c.heading)
        raise InputError([f for f in faulty if f.message] or [sheet.fault(header.row, None, "has no column of marks")])
    unknown: dict[int, Column] = {}
    above: Row = []
    last = 0
    for number, cells in rows:
        if _is_note(cells):
            vet_units(sheet, number, [shown(cell) for cell in cells], header.columns)
            continue
        if _repeats(cells, header):
            continue
        cells = [cleaned(cell, (sheet, number, index), percents) for index, cell in enumerate(cells)]
        cells += [""] * (len(header.columns) - len(cells))
        if table.owner and cells[key.index] == "" and number == last + 1:
            _carry_keys(cells, above, header, key)
        for index, cell in enumerate(cells):
            if isinstance(cell, str) and cell and is_ditto(cell.strip()):
                same = above[index] if index < len(above) else ""
                cells[index] = Spoilt("says the same as above, where there is nothing") if same == "" else same
        above, last = cells, number
        place = Place(sheet, number, key, header.columns, cells)
        entry = _entry(schedule, place, table, unknown, percents is None)
        if cells[key.index] == "" and entry:
            schedule.complain(place, key, "is empty; say what this row is for")
        elif name := entry.pop("", None) if table.key_column == NAME else entry.get(str(table.key_column[0])):
            yield place, name, entry
    if unknown:
        raise InputError(sheet.fault(header.row, c.index, c.problem, c.heading[:60]) for c in unknown.values())


def _is_note(cells: Row) -> bool:
    first = next(cell for cell in cells if cell != "")
    return isinstance(first, str) and all(cell in ("", first) for cell in cells) and words.is_note(shown(first))


def _repeats(cells: Row, header: Header) -> bool:
    first = shown(next(cell for cell in cells if cell != ""))
    return any(first in row and [shown(cell) for cell in cells] == row[: len(cells)] for row in header.texts)


def cleaned(cell: Any, address: tuple[Sheet, int, int], percents: Percents) -> Any:
    if isinstance(cell, str):
        return unicodedata.normalize("NFC", cell) if cell and shown(cell) else ""
    sheet, row, column = address
    if percents and type(cell) in (int, float) and (sheet.name, f"{column_letters(column)}{row}") in percents:
        return f"{100 * cell:.15g} %"
    return cell


def _carry_keys(cells: Row, above: Row, header: Header, key: Column) -> None:
    """A row with no mark goes on from the one above: its owner, then its state, then its combination."""
    by_path = {column.path: column.index for column in header.columns}
    carried = [key.index, *(by_path[path] for path in (("state",), ("name",)) if path in by_path)]
    for index in carried if ("state",) in by_path else carried[:1]:
        if cells[index] != "":
            break
        cells[index] = above[index]


def _entry(schedule: Schedule, place: Place, table: Table, unknown: dict[int, Column], blind: bool) -> dict[str, Any]:
    entry: dict[str, Any] = {}
    for index, cell in enumerate(place.cells):
        if cell == "":
            continue
        column = place.columns[index] if index < len(place.columns) else column_of(table, index, [])
        if column.problem:
            unknown[index] = column
        # A dash among forces may be a minus that has lost its number.
        elif column.path and (table.key == "forces" or column is place.main or not is_dash(str(cell).strip())):
            store(schedule, place, column, cell, entry, blind)
    return entry


def store(schedule: Schedule, place: Place, column: Column, cell: Any, node: dict[str, Any], blind: bool) -> None:
    """`blind` says that the formats of cells are unknown."""
    path: Location = column.path or ()
    try:
        if blind and type(cell) in (int, float) and 0 < cell <= 1 and _is_in_percent(column):
            raise ValueError(_UNSURE_PERCENT)
        if path == ("links",) and words.means(shown(cell), "choice.false"):
            put(node, ("without_links",), "true")
        elif path == ("size",) and shown(cell)[-1].isdigit():
            put(node, path, f"{value_of(cell, column.slot)} {column.unit}")
        else:
            put(node, path, value_of(cell, column.slot, column.unit))
    except ValueError as error:
        schedule.complain(place, column, str(error))


def _is_in_percent(column: Column) -> bool:
    return (column.unit or words.label(column.slot, "en")[1]) in ("%", "‰")
