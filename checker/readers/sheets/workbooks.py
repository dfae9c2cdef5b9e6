"""xlsx, xls and ods. An archive is measured before it is unpacked."""

import io
import posixpath
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, PasswordError

from checker.documents.faults import InputError, refusal
from checker.readers.sheets.cells import Row, Sheet, Spoilt

MAX_UNPACKED_BYTES = 512 * 2**20
MAX_CELLS = 25_000_000  # in the rectangle that a sheet's cells span, all of which is held in memory

_BROKEN = (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, RuntimeError, ValueError)
_ERROR = Spoilt("holds a spreadsheet error; correct the formula or type the value")
_NO_VALUE = Spoilt("holds a formula that was never calculated; open the workbook in a spreadsheet and save it")
# The library gives both as empty cells.
_SPOILT = (
    (b't="e"', re.compile(rb'<(?:\w+:)?c (?=[^>]*t="e")[^>]*?r="([A-Z]+)(\d+)"'), _ERROR),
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
    return content.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0"))


def workbook_sheets(content: bytes, file: str) -> Iterator[Sheet]:
    try:
        flaws = _inspected(zipfile.ZipFile(io.BytesIO(content)), file) if content.startswith(b"PK") else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in book.sheet_names:
            yield Sheet(file, name, _rows(book.get_sheet_by_name(name), flaws.get(name, {})))
    except PasswordError:
        raise refusal(file, "is protected by a password; save a copy without one") from None
    except _BROKEN as error:
        raise _unreadable(file, error) from None
    except BaseException as error:
        if type(error).__name__ != "PanicException":  # the library's own crash, which is no `Exception`
            raise
        raise _unreadable(file, error) from None


def _unreadable(file: str, error: BaseException) -> InputError:
    return refusal(file, f"is not a workbook that can be read ({str(error)[:100]}); save it again as .xlsx")


def _rows(sheet: CalamineSheet, flaws: Flaws) -> Iterator[tuple[int, Row]]:
    if sheet.start is None or sheet.end is None:
        return
    starts: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        starts[top].append((left, min(right, sheet.end[1]) + 1, bottom))
    hanging: list[tuple[int, int, int, object]] = []
    margin = [""] * sheet.start[1]
    for index, cells in enumerate(sheet.iter_rows()):
        row: Row = margin + cells if margin and len(cells) <= sheet.end[1] else cells
        if index in flaws:
            row += [""] * (max(flaws[index]) + 1 - len(row))
            for column, flaw in flaws[index].items():
                row[column] = flaw
        if hanging or index in starts:
            hanging += [(left, end, last, row[left]) for left, end, last in starts.pop(index, ()) if left < end]
            for left, end, _, value in hanging:
                row[left:end] = [value] * (end - left)
            hanging = [entry for entry in hanging if entry[2] > index]
        yield index + 1, row
    yield from ((index + 1, list(flaws[index].values())) for index in sorted(flaws) if index > sheet.end[0])


def _inspected(archive: zipfile.ZipFile, file: str) -> dict[str, Flaws]:
    if (size := sum(entry.file_size for entry in archive.infolist())) > MAX_UNPACKED_BYTES:
        limit = f"unpacks to {size // 2**20} MiB, past the limit of {MAX_UNPACKED_BYTES // 2**20}"
        raise refusal(file, f"{limit}; split it, or save the table as .csv")
    if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= set(archive.namelist()):
        return {}
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): posixpath.join("/xl", link.get("Target", ""))[1:] for link in links}
    flaws = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), None)
        if (part := parts.get(link)) in archive.namelist():
            flaws[sheet.get("name", "")] = _scanned(archive, str(part), file, sheet.get("name", ""))
    return flaws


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
    if rows * columns > MAX_CELLS or columns > 16_384:
        span = f'the cells of sheet "{name}" span {rows} rows and {columns} columns'
        raise refusal(file, f"{span}, which is too many; delete the stray cells, or save the table as .csv")
    return flaws


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters[:4]))) - 1
