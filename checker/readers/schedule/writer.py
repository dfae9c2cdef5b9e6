"""Writes a model as a schedule to fill in, and the template that `normcheck init` gives."""

import io
import math
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from itertools import groupby
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_range, xl_range_abs

from checker.documents.faults import Location, field_name, refusal
from checker.documents.files import shipped
from checker.documents.tree import child, parse
from checker.engine.materials import class_names
from checker.engine.packs import load_pack, pack_names
from checker.model.fields import fold
from checker.readers.schedule import words
from checker.readers.schedule.cells import LONGEST_CELL, Cell
from checker.readers.schedule.pages import Page, pages_of
from checker.readers.schedule.slots import Slot
from checker.readers.schedule.tables import NAME, Table, tables
from checker.wording import say

_LAST_ROW = 1_048_575
_SPARE_ROWS = 2000  # under the last entry, that still have drop-down lists
_STYLES: dict[str, dict[str, Any]] = {
    "heading": {
        "bold": True,
        "text_wrap": True,
        "align": "center",
        "valign": "vcenter",
        "bg_color": "#DDE5F0",
        "border": 1,
    },
    "text": {"num_format": "@", "indent": 1},
    "number": {},
    "value": {"align": "left", "valign": "top"},
    "prose": {"num_format": "@", "text_wrap": True, "valign": "top"},
    "hint": {"font_color": "#666666", "text_wrap": True, "valign": "top"},
    "lacking": {"bg_color": "#FFE699"},
}


def write_schedule(data: Mapping[str, Any], language: str, notes: Sequence[str] = ()) -> bytes:
    """`data` may be incomplete: required cells that it leaves empty are yellow until they are filled."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        # A fixed date, so that the same model gives the same bytes.
        book.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})
        writer = _Writer(book, language, data)
        for page in pages_of(data, language):
            (writer.pairs if page.table.is_pairs else writer.table)(page)
        if notes:
            writer.notes(notes)
        writer.lists()
    return stream.getvalue()


def write_template(language: str) -> bytes:
    path = shipped("templates") / "schedule.yaml"
    text = path.read_text("utf-8")
    data = parse((text.translate(str.maketrans("БКП", "BCS")) if language == "en" else text).encode(), path.name).data
    data["project"] |= {"name": say(language, "schedule.sample.name"), "language": language}
    return write_schedule(data, language)


class _Writer:
    def __init__(self, book: Any, language: str, data: Mapping[str, Any]) -> None:
        self._book, self._language = book, language
        self._styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        self._lists: dict[tuple[str, ...], int] = {}
        self._classes = _classes(data)

    def table(self, page: Page) -> None:
        table, paths = page.table, page.paths()
        if len(page.lines) > _LAST_ROW:
            raise refusal("workbook", f"a sheet cannot hold {len(page.lines)} rows of {table.key}; split the model")
        sheet = self._sheet(table.title(self._language), frozen=1)
        sheet.set_row(0, 48)
        for column, path in enumerate(paths):
            slot, heading = table.slot_at(path), table.heading(path, self._language)
            style = self._styles["number" if slot and slot.kind == "number" else "text"]
            cells = [line.cells.get(path, "") for line in page.lines]
            widest = max(map(len, (*heading.split(), *map(str, cells))))
            sheet.set_column(column, column, min(max(widest, len(heading) / 2.4, 7) + 4, 45), style)
            sheet.write_string(0, column, heading, self._styles["heading"])
            note = "\n\n".join(filter(None, (self._note(table, path), field_name(path).strip("."))))
            sheet.write_comment(0, column, note, {"width": 280, "height": 40 + 18 * math.ceil(len(note) / 40)})
            for row, cell in enumerate(cells, 1):
                _write(sheet, row, column, cell, style)
            self._offer(sheet, table, path, (1, column, min(len(cells) + _SPARE_ROWS, _LAST_ROW), column))
            self._mark(sheet, column, [row for row, line in enumerate(page.lines, 1) if path in line.lacking])

    def pairs(self, page: Page) -> None:
        table, (line,), paths = page.table, page.lines, page.paths()
        sheet = self._sheet(table.title(self._language))
        for column, (key, width) in enumerate((("pairs.key", 38), ("pairs.value", 48), ("notes", 64))):
            sheet.set_column(column, column, width)
            sheet.write_string(0, column, words.word(key, self._language), self._styles["heading"])
        for row, path in enumerate(paths, 1):
            slot = table.slot_at(path)
            style = self._styles["value" if slot and slot.kind == "number" else "prose"]
            sheet.write_string(row, 0, table.heading(path, self._language), self._styles["prose"])
            sheet.set_row(row, min(15 * (1 + len(str(line.cells.get(path, ""))) // 42), 150))
            sheet.write_blank(row, 1, None, style)
            _write(sheet, row, 1, line.cells.get(path, ""), style)
            _write(sheet, row, 2, self._note(table, path), self._styles["hint"])
            self._offer(sheet, table, path, (row, 1, row, 1))
        self._mark(sheet, 1, [row for row, path in enumerate(paths, 1) if path in line.lacking])

    def notes(self, notes: Sequence[str]) -> None:
        title = words.word("notes", self._language)
        sheet = self._sheet(title)
        sheet.set_column(0, 0, 130)
        sheet.write_string(0, 0, title, self._styles["heading"])
        for row, note in enumerate(notes, 1):
            sheet.write_string(row, 0, note, self._styles["prose"])

    def lists(self) -> None:
        """A list written into a cell's rule may hold only 255 characters."""
        sheet = self._book.add_worksheet(words.word("sheet.lists", self._language))
        sheet.hide()
        for options, column in self._lists.items():
            for row, option in enumerate(options):
                sheet.write_string(row, column, option)

    def _sheet(self, title: str, frozen: int = 0) -> Any:
        sheet = self._book.add_worksheet(title[:31])
        sheet.freeze_panes(1, frozen)
        sheet.repeat_rows(0)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def _note(self, table: Table, path: Location) -> str:
        if path == NAME:
            return say(self._language, f"schedule.key_note.{'owned' if table.owner else 'named'}")
        slot = table.slot_at(path)
        return say(self._language, key) if slot and (key := words.wording_of("note", slot.path)) else ""

    def _offer(self, sheet: Any, table: Table, path: Location, cells: tuple[int, int, int, int]) -> None:
        owner = table.owner if path == NAME else "sections" if path[-1] == "section" else None
        if owner:
            source = f"{quote_sheetname(tables()[owner].title(self._language))}!{xl_range_abs(1, 0, 20_000, 0)}"
        elif (slot := table.slot_at(path)) and (options := self._options(slot.item)):
            column = self._lists.setdefault(options, len(self._lists))
            lists = quote_sheetname(words.word("sheet.lists", self._language))
            source = f"{lists}!{xl_range_abs(0, column, len(options) - 1, column)}"
        else:
            return
        # Other spellings, several values and a material of one's own are sound too, so the list only offers.
        sheet.data_validation(*cells, {"validate": "list", "source": f"={source}", "show_error": False})

    def _options(self, slot: Slot) -> tuple[str, ...]:
        if slot.kind in ("flag", "choice"):
            return tuple(words.option_name(slot, each, self._language) for each in words.choices(slot) or slot.options)
        return self._classes.get(slot.path[-1], ()) if slot.kind == "text" else ()

    def _mark(self, sheet: Any, column: int, rows: list[int]) -> None:
        runs = ([row for _, row in run] for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]))
        if ranges := [xl_range(run[0], column, run[-1], column) for run in runs]:
            rule = {"type": "blanks", "format": self._styles["lacking"], "multi_range": " ".join(ranges)}
            sheet.conditional_format(rows[0], column, rows[0], column, rule)


def _write(sheet: Any, row: int, column: int, cell: Cell, style: Any) -> None:
    if not isinstance(cell, str):
        sheet.write_number(row, column, cell, style)
    elif len(cell) > LONGEST_CELL or (cell and sheet.write_string(row, column, cell, style)):
        raise refusal("workbook", f'a value does not fit in row {row + 1} of sheet "{sheet.name}"; keep it in YAML')


def _classes(data: Mapping[str, Any]) -> dict[str, tuple[str, ...]]:
    """Names to offer, by key: those of the model's pack, or of every pack while it names none."""
    codes = pack_names(None)
    code = fold(str(child(child(dict(data), "project"), "code")))
    packs = [load_pack(name) for name in [name for name in codes if fold(name) == code] or codes]
    found = {
        kind: tuple(dict.fromkeys(name for pack in packs for name in class_names(pack, kind).values()))
        for kind in ("concrete", "steel")
    }
    materials = child(dict(data), "materials") or {}
    own = {kind: tuple(str(name) for name in materials if child(materials[name], "type") == kind) for kind in found}
    offered = {kind: found[kind] + own[kind] for kind in found}
    return offered | {"base": found["concrete"] + found["steel"], "code": tuple(codes)}
