"""Document 0: the type of the scheme, its units and the names of its load cases."""

import math
import re
from dataclasses import dataclass, field

from checker.engine.sources import Ledger
from checker.model import units
from checker.readers.text_model.records import Record, TextModel, number

# The freedoms that nodes do not have, by the type of the scheme.
_ABSENT = {"1": (1, 3, 4, 5), "2": (1, 3, 5), "3": (0, 1, 5), "4": (3, 4, 5), "5": ()}
# The name, what to print, and the settings that LIRA writes into every static model.
_WITHOUT_EFFECT = {1, 4, 8, 28, *range(50, 58)}
_ENTRY = re.compile(r"(?:(?<=/)|^)\s*([0-9]{1,4})\s*;")
_CASE_NAME = re.compile(r"([0-9]{1,9})\s*:\s*([^;]*)")
_TONNE = 1e3 * units.FORCE.factor("t")


@dataclass
class Header:
    """`length`, `size` and `force` are the file's units of length, of a section's sizes and of force, in mm and N."""

    absent: tuple[int, ...] = ()
    length: float = 1000.0
    size: float = 10.0
    force: float = _TONNE
    case_names: dict[int, str] = field(default_factory=dict)

    def unit(self, freedom: int) -> float:
        """Of a force or a moment."""
        return self.force * (self.length if freedom >= 3 else 1.0)


def read_header(text: TextModel, ledger: Ledger) -> Header:
    header, (start, end) = Header(), text.documents.get(0, (0, 0))
    body = text.text[start:end]
    entries, seen = list(_ENTRY.finditer(body)), set()
    preamble = body[: entries[0].start()] if entries else body
    if not re.fullmatch(r"(?:[\s/;]|\w+\s*=\s*[\w.]+)*+", preamble):
        text.refuse(Record(0, start, []), "an entry is `number; value/`")
    for entry, stop in zip(entries, [*(each.start() for each in entries[1:]), len(body)], strict=False):
        key, value = int(entry[1]), body[entry.end() : stop].strip(" \t\n/;")
        try:
            if key in seen:
                raise ValueError(f"entry {key} is given twice; keep one")
            seen.add(key)
            _read_entry(header, key, value)
        except ValueError as error:
            text.refuse(Record(0, start + entry.start(1), []), str(error))
    if 33 not in seen:
        ledger.assume("analysis.text_units")
    return header


def _read_entry(header: Header, key: int, value: str) -> None:
    if key == 2:
        if value not in _ABSENT:
            raise ValueError(f"the scheme type {value[:20]!r} cannot be analysed; types 1 to 5 can")
        header.absent = _ABSENT[value]
    elif key == 33:
        fields = value.split()
        if len(fields) not in (6, 8):
            raise ValueError("the units must be named with their factors, such as `33; M 1 CM 100 T 1 C 1/`")
        header.length, header.size = (_unit(units.LENGTH, 1.0, 1000.0, *fields[i : i + 2]) for i in (0, 2))
        header.force = _unit(units.FORCE, 1e3, _TONNE, *fields[4:6])
    elif key == 39:
        header.case_names = {int(case): " ".join(name.split()) for case, name in _CASE_NAME.findall(value)}
    elif key not in _WITHOUT_EFFECT:
        raise ValueError(f"entry {key} is not known, and may change the forces; remove it if it does not")


def _unit(dimension: units.Dimension, scale: float, base: float, name: str, per_base: str) -> float:
    """The factor says how many of the unit make a metre or a tonne. A known name is exact, and must agree with it."""
    if (count := number(per_base)) <= 0:
        raise ValueError(f"the factor of the unit {name[:20]!r} must be positive")
    if not dimension.knows(name):
        return base / count
    if not math.isclose(named := scale * dimension.factor(name), base / count, rel_tol=0.025):
        raise ValueError(f"the unit {name!r} contradicts its factor {per_base}, which should be {base / named:g}")
    return named
