"""Tables in text: CSV and HTML."""

import csv
import io
import re
from collections.abc import Iterator
from html.parser import HTMLParser

from checker.documents.faults import refusal
from checker.readers.sheets.cells import Lines, Row, Sheet

_WIDEST_SPAN = 100
_BLOCKS = {"p", "pre", "br", "div", "caption", "h1", "h2", "h3", "h4", "table"}


def delimited_sheet(text: str, file: str) -> Sheet:
    stated = re.match(r'"?sep=(.)"?\n', text)
    delimiter = stated[1] if stated else _delimiter(text)
    lines, quoted = Lines(io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="\n")), '"' in text

    def rows() -> Iterator[tuple[int, Row]]:
        source = iter(lines)
        if stated:
            next(source)
        # Not strict, since a lone quote is a ditto mark. One that swallows a line is caught below.
        source = _without_dittos(source, delimiter) if quoted else source
        first = lines.taken + 1
        try:
            for row in csv.reader(source, delimiter=delimiter, skipinitialspace=True):
                if lines.taken > first and any(delimiter in cell and "\n" in cell for cell in row):
                    raise csv.Error("a quote is not closed on its line")
                yield first, row
                first = lines.taken + 1
        except csv.Error as error:
            raise refusal(file, f"not valid CSV: {error}" + "; check the quotes" * quoted, first) from None

    return Sheet(file, None, rows(), delimiter, lines)


def _without_dittos(lines: Iterator[str], delimiter: str) -> Iterator[str]:
    lone_quote = re.compile(rf'(?<![^{re.escape(delimiter)}])"(?={re.escape(delimiter)})')
    return (lone_quote.sub("〃", line) if '"' in line else line for line in lines)


def _delimiter(text: str) -> str:
    """Commas may be decimal, so a semicolon or a tab on half as many lines wins."""
    lines = re.sub(r'"[^"\n]{2,}"', "", text[:50_000]).split("\n")
    lines_with = {mark: sum(mark in line.strip() for line in lines) for mark in ";\t|,"}
    best = max(";\t|", key=lambda mark: lines_with[mark])
    return best if lines_with[best] and 2 * lines_with[best] > lines_with[","] else ","


def html_sheet(text: str, file: str) -> Sheet:
    """Rows are numbered by their line in the file. A line of text outside the tables is a row of one cell."""
    page = _Page()
    page.feed(text)
    page.close()
    page.end_row()
    return Sheet(file, None, iter(page.rows))


class _Page(HTMLParser):
    """End tags are often left out, so each start tag also ends what was open."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[int, Row]] = []
        self._cells: list[str] | None = None
        self._text: list[str] = []
        self._span: tuple[int, int] | None = None  # the open cell's columns and rows
        self._hanging: dict[int, tuple[str, int]] = {}  # by column: a cell from above, and the rows it has left
        self._line, self._hidden = 1, False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._hidden = tag in ("style", "script", "title")
        if tag == "tr" or tag == "table" or (tag in _BLOCKS and self._cells is None):
            self.end_row()
        if tag == "table":
            self._hanging = {}
        if tag in ("tr", "td", "th") and self._cells is None:
            self.end_row()
            self._cells = []
        if tag in ("td", "th"):
            self._end_cell()
            across, down = (dict(attrs).get(key) or "" for key in ("colspan", "rowspan"))
            self._span = min(_count(across), _WIDEST_SPAN), _count(down)
        elif tag == "br":
            self._text.append(" ")

    def handle_endtag(self, tag: str) -> None:
        self._hidden = False
        if tag in ("tr", "table") or (tag in _BLOCKS and self._cells is None):
            self.end_row()

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self._text.append(data)

    def _end_cell(self) -> None:
        if self._cells is None:
            return
        if self._span:
            for _ in range(self._span[0]):
                if self._span[1] > 1:
                    self._hanging[len(self._cells)] = "".join(self._text).strip(), self._span[1] - 1
                self._cells.append("".join(self._text).strip())
        while (column := len(self._cells)) in self._hanging:
            text, left = self._hanging.pop(column)
            self._cells.append(text)
            if left > 1:
                self._hanging[column] = text, left - 1
        self._text, self._span = [], None

    def end_row(self) -> None:
        if self._cells is None:
            lines = enumerate("".join(self._text).split("\n"), self._line)
            self.rows += [(number, [line]) for number, line in lines if line.strip()]
        else:
            self._end_cell()
            self.rows.append((self._line, self._cells))
        self._cells, self._text, self._line = None, [], self.getpos()[0]


def _count(given: str) -> int:
    return max(int(given), 1) if re.fullmatch("[0-9]{1,6}", given) else 1
