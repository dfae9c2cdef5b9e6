"""xlsx, xls and ods. An archive is measured before it is unpacked."""

import io
import posixpath
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from checker.documents.faults import InputError, refusal
from checker.readers.sheets import old_excel
from checker.readers.sheets.cells import ERROR, Row, Sheet, Spoilt, unmerged
from checker.readers.sheets.ods import typed_cells

MAX_UNPACKED_BYTES = 512 * 2**20
MAX_CELLS = 25_000_000  # in the rectangle that a sheet's cells span, all of which is held in memory

_BROKEN = (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, RuntimeError, ValueError)
_NO_VALUE = Spoilt("holds a formula that was never calculated; open the workbook in a spreadsheet and save it")
# The library gives both as empty cells.
_SPOILT = (
    (b't="e"', re.compile(rb'<(?:\w+:)?c (?=[^>]*t="e")[^>]*?r="([A-Z]+)(\d+)"'), ERROR),
    (
        b"</f>",
        re.compile(rb'<c (?![^>]*t="str")[^>]*?r="([A-Z]+)(\d+)"[^>]*><f[^<]*</f>(?:<v ?/>|<v></v>)?</c>'),
        _NO_VALUE,
    ),
)
_WIDE = re.compile(rb' r="([A-Z]{2,})\d+"')
_ROW = re.compile(rb'row [^>]*?r="(\d+)"')

Flaws = dict[int, dict[int, Spoilt]]  # by row and column, from 0


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\3\4", *old_excel.MARKS))


def workbook_sheets(content: bytes, file: str) -> Iterator[Sheet]:
    if content.startswith(b"PK"):
        return _zipped_sheets(content, file)
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise refusal(file, "is protected by a password; save a copy without one")
    try:
        return iter(old_excel.old_sheets(content, file))
    except Exception as error:  # a damaged file may raise anything
        raise _unreadable(file, error) from None


def _zipped_sheets(content: bytes, file: str) -> Iterator[Sheet]:
    try:
        flaws = _inspected(zipfile.ZipFile(io.BytesIO(content)), file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            yield Sheet(file, name, unmerged(_rows(sheet, flaws.get(name, {})), sheet.merged_cell_ranges or ()))
    except _BROKEN as error:
        raise _unreadable(file, error) from None
    except BaseException as error:
        if type(error).__name__ != "PanicException":  # the library's own crash, which is no `Exception`
            raise
        raise _unreadable(file, error) from None


def _unreadable(file: str, error: BaseException) -> InputError:
    return refusal(file, f"is not a workbook that can be read ({str(error)[:100]}); save it again as .xlsx")


def _rows(sheet: CalamineSheet, flaws: Flaws) -> Iterator[Row]:
    if sheet.start is None or sheet.end is None:
        return
    margin, last = [""] * sheet.start[1], sheet.end[1]
    below = ([""] * (last + 1) for _ in range(sheet.end[0], max(flaws, default=0)))
    rows: Iterator[Row] = chain(sheet.iter_rows(), below)
    for index, cells in enumerate(rows):
        row: Row = margin + cells if margin and len(cells) <= last else list(cells) if index in flaws else cells
        if index in flaws:
            row += [""] * (max(flaws[index]) + 1 - len(row))
            for column, flaw in flaws[index].items():
                row[column] = flaw
        yield row


def _inspected(archive: zipfile.ZipFile, file: str) -> dict[str, Flaws]:
    if (size := sum(entry.file_size for entry in archive.infolist())) > MAX_UNPACKED_BYTES:
        limit = f"unpacks to {size // 2**20} MiB, past the limit of {MAX_UNPACKED_BYTES // 2**20}"
        raise refusal(file, f"{limit}; split it, or save the table as .csv")
    if "content.xml" in archive.namelist():
        return _of_ods(archive, file)
    if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= set(archive.namelist()):
        return {}
    return {name: _scanned(archive, part, file, name) for name, part in sheet_parts(archive)}


def sheet_parts(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    """The name of each sheet of an .xlsx, and its file in the archive."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): posixpath.join("/xl", link.get("Target", ""))[1:] for link in links}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), None)
        if (part := parts.get(link, "")) in archive.namelist():
            yield sheet.get("name", ""), part


def _scanned(archive: zipfile.ZipFile, part: str, file: str, name: str) -> Flaws:
    flaws: Flaws = defaultdict(dict)
    columns, rows, text = 1, 1, b""
    with archive.open(part) as stream:
        while block := stream.read(2**22):
            text = text[-20_000:] + block  # a cell may lie across two blocks
            columns = max([columns, *(_column(letters) + 1 for letters in set(_WIDE.findall(text)))])
            rows = max([rows, *map(int, _ROW.findall(text))])
            for sign, pattern, flaw in _SPOILT:
                for letters, number in pattern.findall(text) if sign in text else ():
                    flaws[int(number) - 1][_column(letters)] = flaw
    _vet_span(rows, columns, file, name)
    return flaws


def _of_ods(archive: zipfile.ZipFile, file: str) -> dict[str, Flaws]:
    flaws: dict[str, Flaws] = defaultdict(lambda: defaultdict(dict))
    widths: dict[str, int] = defaultdict(int)
    for name, rows, columns, types in typed_cells(archive):
        widths[name] = max(widths[name], columns.stop)
        _vet_span(rows.stop, widths[name], file, name)
        for row in rows if "error" in types else ():
            flaws[name][row] |= dict.fromkeys(columns, ERROR)
    return flaws


def _vet_span(rows: int, columns: int, file: str, name: str) -> None:
    if rows * columns > MAX_CELLS or columns > 16_384:
        span = f'the cells of sheet "{name}" span {rows} rows and {columns} columns'
        raise refusal(file, f"{span}, which is too many; delete the stray cells, or save the table as .csv")


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters[:4]))) - 1
