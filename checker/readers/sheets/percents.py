"""Which cells are formatted as percentages. Such a cell shows 1.5 % and holds 0.015."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from xml.etree import ElementTree

from checker.readers.sheets.cells import column_letters
from checker.readers.sheets.ods import typed_cells
from checker.readers.sheets.workbooks import sheet_parts

_BUILT_IN = {"9", "10"}


def percent_cells(content: bytes) -> set[tuple[str, str]] | None:
    """Sheets and addresses such as B7, in a workbook that has been read. None where that is unknown, as in .xls."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        return set(_in_ods(archive) if "content.xml" in archive.namelist() else _in_xlsx(archive))
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, KeyError, ValueError):
        return None


def _in_xlsx(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    if "xl/styles.xml" not in archive.namelist() and "xl/workbook.xml" in archive.namelist():
        return
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {entry.get("numFmtId"): entry.get("formatCode", "") for entry in styles.iterfind("{*}numFmts/*")}
    # A quoted or escaped sign is only text.
    formats = _BUILT_IN | {key for key, code in codes.items() if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code)}
    marked = {str(i) for i, style in enumerate(styles.iterfind("{*}cellXfs/*")) if style.get("numFmtId") in formats}
    for sheet, part in sheet_parts(archive) if marked else ():
        with archive.open(part) as stream:
            for _, node in ElementTree.iterparse(stream):
                if node.tag.endswith("}c") and node.get("s", "0") in marked:
                    yield sheet, node.attrib["r"]
                node.clear()


def _in_ods(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    for sheet, rows, columns, types in typed_cells(archive):
        if "percentage" in types:
            yield from ((sheet, f"{column_letters(column)}{row + 1}") for row in rows for column in columns)
