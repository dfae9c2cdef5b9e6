"""A table in a workbook, written row by row. Text is never a formula or a link."""

from typing import Any

from checker.report.numbers import Style

MOST_ROWS = 1_000_000  # a spreadsheet holds few more, so the rest go on another sheet

_RED, _AMBER, _GREEN = "#f8d7d7", "#fdeec3", "#d9efdc"
_COLOURS = {
    "fail": _RED, "error": _RED, "incomplete": _AMBER, "not_checked": _AMBER, "pass": _GREEN, "advice": "#dde8f6",
    "not_applicable": "#eeeeee",
}  # fmt: skip
_LINE_HEIGHT = 15

Coloured = tuple[str, str]  # a text, and the status that colours it


class Worksheet:
    def __init__(self, book: Any, style: Style, title: str, columns: dict[str, int], filtered: bool = True) -> None:
        self._book, self._title, self._filtered = book, style.say(title), filtered
        self._columns = [(key and style.say(key), width) for key, width in columns.items()]
        self._fills = {name: book.add_format({"bg_color": colour}) for name, colour in _COLOURS.items()}
        self._text = book.add_format({"text_wrap": not filtered, "valign": "top" if not filtered else "bottom"})
        self._parts = 0
        self._begin()

    def _begin(self) -> None:
        self._parts, self._row = self._parts + 1, 0
        self._sheet = self._book.add_worksheet(self._title + (f" {self._parts}" if self._parts > 1 else ""))
        bold = self._book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "valign": "top"})
        self._sheet.set_row(0, _LINE_HEIGHT * (1 + self._filtered))
        for column, (heading, width) in enumerate(self._columns):
            self._sheet.set_column(column, column, width)
            self._sheet.write_string(0, column, heading, bold)
        self._sheet.freeze_panes(1, int(self._filtered))
        self._sheet.set_landscape()
        self._sheet.fit_to_pages(1, 0)

    def add(self, *cells: str | float | Coloured | None) -> None:
        if self._row == MOST_ROWS:
            self.finish()
            self._begin()
        self._row += 1
        if not self._filtered:  # its text is wrapped, and not every spreadsheet makes room for that
            texts = (cell[0] if isinstance(cell, tuple) else str(cell) for cell in cells)
            lines = (-(-len(text) * 1.15 // width) for text, (_, width) in zip(texts, self._columns, strict=False))
            self._sheet.set_row(self._row, _LINE_HEIGHT * max(lines))
        for column, cell in enumerate(cells):
            if isinstance(cell, int | float):
                self._sheet.write_number(self._row, column, cell)
            elif cell:
                text, look = (cell, self._text) if isinstance(cell, str) else (cell[0], self._fills[cell[1]])
                # The library takes text within <r> tags for markup of its own.
                self._sheet.write_string(self._row, column, " " * text.startswith("<r>") + text, look)

    def finish(self) -> None:
        if self._filtered:
            self._sheet.autofilter(0, 0, self._row, len(self._columns) - 1)
