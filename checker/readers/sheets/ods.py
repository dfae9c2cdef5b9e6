"""What an .ods says of its cells beside their values."""

import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def typed_cells(archive: zipfile.ZipFile) -> Iterator[tuple[str, range, range, set[str]]]:
    """Each run of cells that hold something: its sheet, its rows and columns from 0, and the types of its value."""
    sheet, row, rows, column = "", 0, 0, 0
    with archive.open("content.xml") as stream:
        for event, node in ElementTree.iterparse(stream, ("start", "end")):
            if event == "end":
                node.clear()
            elif node.tag == f"{_TABLE}table":
                sheet, row, rows = node.get(f"{_TABLE}name", ""), 0, 0
            elif node.tag == f"{_TABLE}table-row":
                row, rows, column = row + rows, int(node.get(f"{_TABLE}number-rows-repeated", 1)), 0
            elif node.tag in (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
                first, column = column, column + int(node.get(f"{_TABLE}number-columns-repeated", 1))
                if types := {value for key, value in node.attrib.items() if key.endswith("}value-type")}:
                    yield sheet, range(row, row + rows), range(first, column), types
