"""Reads a schedule into the tree that its YAML twin gives."""

from collections.abc import Iterator
from typing import Any

from checker.documents.faults import Fault, InputError, Location, refusal, suggestion
from checker.documents.schema import validate
from checker.model.fields import fold
from checker.readers.schedule import words
from checker.readers.schedule.document import Place, Schedule, put
from checker.readers.schedule.drawn import LAYER_COLUMNS, ColumnError, Drawn, reinforcement, sizes
from checker.readers.schedule.pairs import read_pairs
from checker.readers.schedule.rows import entries
from checker.readers.schedule.tables import Table, table_named, tables
from checker.readers.sheets import read_sheets
from checker.readers.sheets.cells import Sheet, shown
from checker.readers.sheets.percents import percent_cells

Rows = Iterator[tuple[Place, str, Any]]

_MOST_SUGGESTIONS = 20  # each compares a mark with every other


def read_schedule(content: bytes, file: str) -> Schedule:
    """Raises `InputError` for sheets and headings that are not understood, as all else would follow from them."""
    sheets = [(sheet, table_named(sheet.name or "")) for sheet in read_sheets(content, file)]
    _refuse_other_workbooks(file, sheets)
    schedule, percents = Schedule(file, {}, []), percent_cells(content)
    stoppers = [_stray(sheet) for sheet, table in sheets if table is None and _holds_data(sheet)]
    for table in tables().values():
        for sheet in (sheet for sheet, named in sheets if named is table):
            if not table.owner:
                schedule.places.setdefault((table.key,), Place(sheet))
            try:
                if table.is_pairs:
                    read_pairs(schedule, sheet, table, percents)
                else:
                    add = _attach if table.owner else _add
                    add(schedule, table, entries(schedule, sheet, table, percents))
            except InputError as error:
                stoppers += error.faults
    if stoppers:
        raise InputError(stoppers)
    schedule.data.setdefault("format", "1")
    schedule.data.setdefault("project", {})
    return schedule


def _refuse_other_workbooks(file: str, sheets: list[tuple[Sheet, Table | None]]) -> None:
    found = {table.key for _, table in sheets if table}
    if any((sheet.name or "").casefold().startswith("structural") for sheet, _ in sheets) and "members" not in found:
        advice = "`normcheck import` makes a schedule of it for you to complete"
        raise refusal(file, f"is a SAF workbook, which has no bars; {advice}, and `--forces` reads its results")
    if found.isdisjoint(("project", "sections", "members")):
        advice = "if it is a table of forces, give it after `--forces`; `normcheck init --xlsx` starts a schedule"
        raise refusal(file, f"is not a schedule, having no sheets of project, sections and members; {advice}")
    if "project" not in found:
        raise refusal(file, 'has no sheet "Project" (Проєкт, Проект); add one with the keys `name` and `code`')


def _holds_data(sheet: Sheet) -> bool:
    name = (sheet.name or "").strip()
    ignored = words.is_note(name) or words.means(name, "sheet.lists")
    return not ignored and any(shown(cell) for _, cells in sheet.rows for cell in cells)


def _stray(sheet: Sheet) -> Fault:
    name = sheet.name or ""
    languages = ("en",) if name.isascii() else ("uk", "ru")
    advice = suggestion(name, (table.title(language) for language in languages for table in tables().values()))
    return sheet.fault(
        None, None, f"is not a known sheet (one whose name starts with `Notes` is left unread); {advice}"
    )


def _add(schedule: Schedule, table: Table, rows: Rows) -> None:
    named = table.slot.kind == "named"
    for place, name, entry in rows:
        whole = schedule.data.setdefault(table.key, {} if named else [])
        if not isinstance(whole, dict if named else list):
            schedule.complain(place, None, f"the sheet of the project gives `{table.key}` too; keep one of them")
        elif isinstance(whole, list):
            schedule.places[table.key, len(whole)] = place
            whole.append(entry)
        elif name in whole:
            schedule.complain(place, place.main, f"{name!r} is given twice; rename one")
        else:
            schedule.places[table.key, name], whole[name] = place, entry
            if table.key == "sections":
                _draw(schedule, ("sections", name), entry)


def _draw(schedule: Schedule, at: Location, section: dict[str, Any]) -> None:
    """Replaces the columns of a drawing with the model's own keys."""
    place = schedule.places[at]
    columns = {column.path: column for column in place.columns}
    given = {key: section.pop(key) for key in Drawn.model_fields if key in section}
    drawn, faults = validate(Drawn, given, schedule, at)
    schedule.faults += faults
    if drawn is None:
        return
    try:
        for key, size in sizes(drawn.size).items() if drawn.size else ():
            put(section, (key,), size)
            schedule.places[*at, key] = Place(place.sheet, place.row, columns["size",])
    except ValueError as error:
        schedule.complain(place, columns["size",], str(error))
    try:
        # With no shape there is one fault, and not one for each column of bars.
        for column, entry in reinforcement(drawn, section) if "shape" in section else ():
            key = "layers" if column in LAYER_COLUMNS else "bars"
            as_text = {name: shown(value) for name, value in entry.items()}
            _append(schedule, at, section, key, Place(place.sheet, place.row, columns[column,]), as_text)
    except ColumnError as error:
        schedule.faults.append(schedule.fault((*at, error.key), str(error)))


def _append(schedule: Schedule, at: Location, owner: dict[str, Any], key: str, place: Place, entry: Any) -> None:
    if isinstance(items := owner.setdefault(key, []), list):
        schedule.places[*at, key, len(items)] = place
        items.append(entry)
    else:
        schedule.complain(place, place.main, f"another cell gives the whole of `{key}`; keep one of them")


def _attach(schedule: Schedule, table: Table, rows: Rows) -> None:
    owners = _owners(schedule, str(table.owner))
    strangers: dict[str, str] = {}
    for place, name, entry in rows:
        if (found := owners.get(fold(name))) is None:
            if name not in strangers:
                near = len(strangers) < _MOST_SUGGESTIONS
                strangers[name] = suggestion(name, (each[0] for each in owners.values())) if near else "check it"
            schedule.complain(place, place.main, f"{name!r} is not among the {table.owner}; {strangers[name]}")
            continue
        _, at, owner = found
        if not entry:
            continue
        if table.slot.kind == "list":
            _append(schedule, at, owner, table.key, place, entry)
        elif first := schedule.places.get((*at, table.key)):
            schedule.complain(place, place.main, f"{name!r} already has row {first.row}; keep one")
        else:
            schedule.places[*at, table.key] = place
            try:
                put(owner, (table.key,), entry)
            except ValueError as error:
                schedule.complain(place, place.main, f"a value in this row {error}")


def _owners(schedule: Schedule, key: str) -> dict[str, tuple[str, Location, dict[str, Any]]]:
    whole = schedule.data.get(key)
    listed = whole.items() if isinstance(whole, dict) else enumerate(whole) if isinstance(whole, list) else ()
    named = (
        (step if isinstance(step, str) else str(e.get("id")), step, e) for step, e in listed if isinstance(e, dict)
    )
    return {fold(name): (name, (key, step), entry) for name, step, entry in named}
