""".xls, down to the oldest versions, which analysis programs still write."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from checker.readers.sheets.cells import ERROR, Row, Sheet, unmerged

MARKS = (b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08")


def old_sheets(content: bytes, file: str) -> list[Sheet]:
    """Raises whatever the library does."""
    options = {"file_contents": content, "formatting_info": True, "logfile": io.StringIO(), "ragged_rows": True}
    book = xlrd.open_workbook(**options)
    if book.biff_version < 80 and book.codepage in (None, 1252):  # LIRA writes Cyrillic and does not say so
        book = xlrd.open_workbook(**options, encoding_override="cp1251")
    return [Sheet(file, sheet.name, _rows(sheet, book.datemode)) for sheet in book.sheets()]


def _rows(sheet: Any, date_mode: int) -> Iterator[tuple[int, Row]]:
    ranges = [((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells]
    width = sheet.ncols
    rows = ([*(_value(cell, date_mode) for cell in row), *[""] * (width - len(row))] for row in sheet.get_rows())
    return unmerged(rows, ranges)


def _value(cell: Any, date_mode: int) -> object:
    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 10**6:
        return xlrd.xldate_as_datetime(cell.value, date_mode)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return ERROR
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
