"""Workbooks, CSV and HTML tables as numbered rows of cells. The content tells the format, since endings mislead."""

import re
from collections.abc import Iterator

from checker.documents.faults import refusal
from checker.documents.files import decode
from checker.readers.sheets.cells import Sheet
from checker.readers.sheets.text import delimited_sheet, html_sheet
from checker.readers.sheets.workbooks import is_workbook, workbook_sheets

_FROM_LIRA = "in LIRA, save the interactive table of forces, РСН or РСУ as .xlsx or .csv"
_FROM_SCAD = "in SCAD, export the forces or РСУ from the documenting window to Excel"
_BINARY = {
    **dict.fromkeys(("lir", "l3d", "fep", "spf", "asp", "rbt"), f"a binary LIRA file; {_FROM_LIRA}"),
    **dict.fromkeys(("spr", "rsu", "rsu2"), f"a binary SCAD file; {_FROM_SCAD}"),
    "edb": "a binary ETABS file; export the tables of element forces to Excel",
    "rtd": "a binary Robot file; save the table of forces as .csv",
}


def refuse_binary(content: bytes, file: str) -> None:
    ending = "rsu2" if content.startswith(b"SCADRSU") else file.rpartition(".")[2].casefold()
    if ending in _BINARY:
        raise refusal(file, f"cannot be read, as it is {_BINARY[ending]}")


def read_sheets(content: bytes, file: str) -> Iterator[Sheet]:
    refuse_binary(content, file)
    if is_workbook(content):
        return workbook_sheets(content, file)
    if b"\0\0\0\0\0" in content[:4096] or content.startswith(b"%PDF"):
        raise refusal(file, f"is not a workbook, CSV or HTML table; {_FROM_LIRA}, and {_FROM_SCAD}")
    text = decode(content, file)
    return iter([html_sheet(text, file) if re.match(r"\s*<[!?a-zA-Z]", text) else delimited_sheet(text, file)])
