"""A sheet with a key and its value in each row."""

from dataclasses import dataclass, replace

from checker.readers.schedule import words
from checker.readers.schedule.document import Place, Schedule
from checker.readers.schedule.headers import Column, column_of, is_dash
from checker.readers.schedule.rows import Percents, cleaned, store
from checker.readers.schedule.tables import Table
from checker.readers.sheets.cells import Row, Sheet, is_ditto, shown


@dataclass(frozen=True)
class _Layout:
    keys: int
    values: int
    units: int | None = None
    notes: tuple[int, ...] = ()
    header: int = 0  # its row, if there is one


def read_pairs(schedule: Schedule, sheet: Sheet, table: Table, percents: Percents) -> None:
    rows = {n: [cleaned(cell, (sheet, n, i), percents) for i, cell in enumerate(cells)] for n, cells in sheet.rows}
    width = max(map(len, rows.values()), default=0) + 1
    rows = {n: cells + [""] * (width - len(cells)) for n, cells in rows.items() if any(cell != "" for cell in cells)}
    layout = _layout(table, rows)
    for number, cells in rows.items():
        name, cell = shown(cells[layout.keys]), cells[layout.values]
        unit = "" if layout.units is None else shown(cells[layout.units])
        heading = f"{name} ({unit})" if unit and not is_dash(unit) else name
        column = replace(column_of(table, layout.values, [heading]), heading=name)
        place = Place(sheet, number, column)
        if _is_caption(table, column, cells, layout) or (number <= layout.header and not column.path):
            continue
        if column.path is None:
            problem = column.problem if name else "is empty; name the value beside it"
            schedule.complain(place, Column(layout.keys, name), problem or "is not a key")
            continue
        for index, stray in enumerate(cells):
            known = index in (layout.keys, layout.values, layout.units, *layout.notes)
            if not known and stray not in ("", cells[layout.keys], cell):
                schedule.complain(place, Column(index, ""), "is not read; a row holds a key and one value")
        if cell == "" or is_dash(shown(cell)):
            schedule.places.setdefault(column.path, place)
        elif is_ditto(shown(cell)) or shown(cell) == name:
            schedule.complain(place, column, "repeats another cell; type the value")
        else:
            schedule.places[column.path] = place
            store(schedule, place, column, cell, schedule.data, percents is None)


def _is_caption(table: Table, column: Column, cells: Row, layout: _Layout) -> bool:
    """A note, a title, or a word such as `Building` over the keys that follow."""
    texts = {shown(cell) for index, cell in enumerate(cells) if index not in layout.notes} - {""}
    if not texts or words.is_note(column.heading):
        return True
    if len(texts) > 1 or not any(cell != "" for cell in cells[: layout.keys + 1]):
        return False
    if column.path:
        return column.slot.kind == "record"
    # `Code: dbn-2009` in one cell is a value, which must not be lost.
    name, colon, _ = texts.pop().partition(":")
    return not (colon and len(table.find(name) or ()) > 1)


def _layout(table: Table, rows: dict[int, Row]) -> _Layout:
    texts = {number: [shown(cell) for cell in cells] for number, cells in rows.items()}
    for number, row in texts.items():
        keys, values, units = (
            next((index for index, text in enumerate(row) if words.means(text, f"pairs.{role}")), None)
            for role in ("key", "value", "unit")
        )
        if keys is not None and values is not None:
            notes = (index for index, text in enumerate(row) if words.is_note(text) or words.means(text, "numbering"))
            return _Layout(keys, values, units, tuple(notes), number)
    columns = zip(*texts.values(), strict=True)
    counts = [sum(table.find(words.split_unit(text)[0]) is not None for text in column) for column in columns]
    keys = counts.index(max(counts)) if counts else 0
    return _Layout(keys, keys + 1)
