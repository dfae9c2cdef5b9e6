"""SAF workbooks and IFC files as the start of a schedule. The content tells the format."""

import io
import zipfile
from contextlib import suppress
from importlib.util import find_spec

from checker.documents.faults import refusal
from checker.readers.designs.parts import Design
from checker.readers.designs.saf import read_saf
from checker.readers.sheets import refuse_binary
from checker.readers.sheets.workbooks import is_workbook


def read_design(content: bytes, file: str) -> Design:
    refuse_binary(content, file)
    head = content[:4096].replace(b"\0", b"").lower()
    if not content.strip():
        raise refusal(file, "is empty; export it again")
    if _holds_ifc(content) or content.startswith((b"\x1f\x8b", b"Rar!", b"7z\xbc\xaf")):
        raise refusal(file, "is an archive; unpack it and give the file inside")
    if is_workbook(content):
        if file.casefold().endswith((".ifc", ".ifczip", ".zip", ".rvt")):
            raise refusal(file, "holds no IFC model that can be read; export the model as an uncompressed .ifc")
        return read_saf(content, file)
    if b"<?xml" in head and b"ifc" in head:
        raise refusal(file, "is ifcXML, which is not read; export the model as .ifc")
    if b"iso-10303-21" not in head:
        raise refusal(file, "is neither a SAF workbook (.xlsx) nor an IFC file, which begins with ISO-10303-21")
    if not find_spec("ifcopenshell"):
        raise refusal(file, "IFC needs ifcopenshell; install normcheck with its `ifc` extra, or `pip install` that")

    from checker.readers.designs.ifc import read_ifc

    return read_ifc(content, file)


def _holds_ifc(content: bytes) -> bool:
    with suppress(zipfile.BadZipFile, ValueError, NotImplementedError):
        names = zipfile.ZipFile(io.BytesIO(content)).namelist()
        return any(name.casefold().endswith((".ifc", ".ifcxml")) for name in names)
    return False
