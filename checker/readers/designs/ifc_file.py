"""Opens an IFC file. The library skips what it cannot parse, so its silence is not taken on trust."""

import re
import tempfile
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import ifcopenshell
from ifcopenshell.util.unit import calculate_unit_scale

from checker.documents.faults import refusal
from checker.documents.files import decode
from checker.readers.designs.parts import plain

Entity = Any

# What reading an entity raises when its attributes are not what the schema promises.
MALFORMED = (AttributeError, TypeError, ValueError, LookupError, ArithmeticError, RuntimeError, AssertionError)

_LOST = re.compile("not found|Overwriting instance")
_LOG = threading.Lock()  # the library keeps one log for the whole process


@dataclass(frozen=True)
class Source:
    model: Any
    millimetres: float  # in the file's unit of length
    radians: float  # in its unit of angle
    complaints: list[str]


def open_ifc(content: bytes, file: str) -> Source:
    text = decode(content, file)
    if "END-ISO-10303-21" not in text[-4096:].upper():
        raise refusal(file, "is cut short, as it lacks the closing END-ISO-10303-21; copy or export it again")
    with tempfile.TemporaryDirectory() as folder, _LOG:
        path = Path(folder) / "model.ifc"
        # The library drops letters that are not escaped, and exporters do write them so.
        path.write_bytes(re.sub(r"[^\x00-\x7f]+", _escaped, text).encode())
        ifcopenshell.get_log()
        try:
            model = ifcopenshell.open(path)
        except (ifcopenshell.Error, OSError, *MALFORMED) as error:
            cause = next(iter(_complaints()), plain(error))
            raise refusal(file, f"is not IFC that can be read ({cause}); export it again as IFC2X3 or IFC4") from None
        complaints = _complaints()
    if lost := next(filter(_LOST.search, complaints), None):
        raise refusal(file, f"is damaged ({lost}), so members could be lost unseen; export it again")
    try:
        (project,) = model.by_type("IfcProject")
        (_,) = (unit for unit in project.UnitsInContext.Units if getattr(unit, "UnitType", "") == "LENGTHUNIT")
        scales = 1000 * calculate_unit_scale(model), calculate_unit_scale(model, "PLANEANGLEUNIT")
    except MALFORMED:
        raise refusal(file, "does not state one project with one unit of length; export it again") from None
    return Source(model, *scales, complaints)


def _escaped(letters: re.Match[str]) -> str:
    return "\\X2\\" + re.sub(r"[^\0-\uffff]", "?", letters[0]).encode("utf-16-be").hex().upper() + "\\X0\\"


def _complaints() -> list[str]:
    lines = (re.sub(r"^(\[[^]]*\] *)+| at offset \d+", "", line) for line in ifcopenshell.get_log().splitlines())
    return [plain(line) for line in lines if line.strip()]
