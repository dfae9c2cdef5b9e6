"""Workbooks built cell by cell, apart from the product's own writer."""

import io

import openpyxl
import pytest

from checker.documents.faults import InputError
from checker.readers.model_file import read_model

SOUND = {
    "Project": [["name", "Block 2"], ["code", "dbn-2009"]],
    "Sections": [
        ["name", "shape", "b", "h", "concrete", "bottom bars", "cover"],
        ["B1", "rectangle", 300, 600, "C25/30", "3Ø25 A500C", 25],
    ],
    "Members": [["id", "kind", "section", "length"], ["B-1", "beam", "B1", 6000], ["B-2", "beam", "B1", 6000]],
}


def book(sheets, merged=(), formats=()):
    """`merged` and `formats` are addressed as in `Forces!A2:A3`."""
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for address in merged:
        name, cells = address.split("!")
        workbook[name].merge_cells(cells)
    for address, code in dict(formats).items():
        name, cell = address.split("!")
        workbook[name][cell].number_format = code
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def read(merged=(), formats=(), **sheets):
    """The sound workbook with these sheets added or replaced."""
    return read_model(book(SOUND | sheets, merged, formats), "m.xlsx")[0]


def faults(**changes):
    with pytest.raises(InputError) as raised:
        read(**changes)
    return [str(fault) for fault in raised.value.faults]


def one_row(**cells):
    filled = {heading.replace("__", "."): cell for heading, cell in cells.items() if cell is not None}
    return [list(filled), list(filled.values())]


def section(**cells):
    usual = {"name": "B1", "shape": "rectangle", "b": 300, "h": 600, "concrete": "C25/30", "cover": 25}
    return {"Sections": one_row(**usual | cells), "Members": []}


def member(**cells):
    return {"Members": one_row(**{"id": "B-1", "kind": "beam", "section": "B1", "length": 6000} | cells)}
