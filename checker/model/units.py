"""Numbers typed with or without a unit, converted to the model's own units."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

_TONNE = 9.80665
_NUMBER = re.compile(r"([+-]?(?:\d{1,3}(?: \d{3})+|\d*)(?:[.,]\d*)?(?:[eE][+-]?\d+)?)\s*(.*)", re.ASCII | re.DOTALL)
HEADING = re.compile(r"([^(\[,]*)[(\[,]?([^)\]]*)[)\]]?")  # a name, and a unit set off from it
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})
# In a unit that has any Cyrillic, as in кH with a Latin H.
_CYRILLIC_TWINS = str.maketrans("hckmta", "нскмта")


def _spelled(*groups: tuple[str, float]) -> dict[str, float]:
    return {name: factor for names, factor in groups for name in names.split()}


def _plain(unit: str) -> str:
    unit = re.sub(r"\s*/\s*", "/", re.sub(r"[()^]|\*\*", "", unit.casefold().replace("²", "2")).strip(" ."))
    if re.search("[а-я]", unit):
        unit = unit.translate(_CYRILLIC_TWINS)
    return re.sub(r"[\s·⋅∙*×.-]+", "·", unit)


@dataclass(frozen=True)
class Dimension:
    name: str
    unit: str
    factors: dict[str, float]

    @cached_property
    def _by_spelling(self) -> dict[str, float]:
        spelt = {_plain(unit): factor for unit, factor in self.factors.items()}
        # A product may be run together, as in kNm, unless it then reads two ways: тсм is тс·м and also т·см.
        readings = Counter(unit.replace("·", "") for unit in spelt)
        joined = {unit.replace("·", ""): factor for unit, factor in spelt.items()}
        return {"": 1.0} | spelt | {unit: factor for unit, factor in joined.items() if readings[unit] == 1}

    def read(self, given: object, decimal_comma: bool = False) -> float:
        """`decimal_comma` says that the source is known to use one, which settles numbers such as 1,500."""
        if isinstance(given, bool) or not isinstance(given, str | int | float):
            raise ValueError(f"must be a number{self._in_unit}")
        try:
            value = float(given)
        except ValueError:
            value = self._read_text(str(given), decimal_comma)
        if not math.isfinite(value):
            raise ValueError(f"{given!r} is not a finite number; give its value{self._in_unit}")
        return value

    def _read_text(self, text: str, decimal_comma: bool) -> float:
        match = _NUMBER.fullmatch(text.translate(_TYPOGRAPHY).strip())
        if not match or not re.match(r"[+-]?[.,]?\d", match[1]) or re.match(r"[.,\d]", match[2]):
            raise ValueError(f"{text[:40]!r} is not a number; give its value{self._in_unit}")
        digits, unit = match.groups()
        if not decimal_comma and _THOUSANDS_OR_DECIMAL.fullmatch(digits):
            raise ValueError(f"{digits!r} is ambiguous; write {digits.replace(',', '.')} or {digits.replace(',', '')}")
        # Rounded, so that 1.1 m is 1100 mm and not a hair more.
        return float(f"{float(digits.replace(' ', '').replace(',', '.')) * self.factor(unit):.15g}")

    def factor(self, unit: str) -> float:
        if (factor := self._by_spelling.get(_plain(unit))) is None:
            advice = f"use {', '.join(list(self.factors)[:8])}" if self.factors else "give a bare number"
            raise ValueError(f"{unit[:20]!r} is not a unit of {self.name}; {advice}")
        return factor

    def knows(self, unit: str) -> bool:
        return bool(unit) and _plain(unit) in self._by_spelling

    @property
    def _in_unit(self) -> str:
        return f" in {self.unit}" if self.unit else ""


def _per_metre(factors: dict[str, float]) -> dict[str, float]:
    return {f"{unit}/{metre}": factor for unit, factor in factors.items() for metre in "mм"}


def _per_area(factors: dict[str, float]) -> dict[str, float]:
    return {
        f"{unit}/{length}²": factor * (1000 / size) ** 2
        for length, size in _LENGTHS.items()
        for unit, factor in factors.items()
        if unit.isascii() == length.isascii()
    }


_FORCES = _spelled(
    ("kN кН", 1),
    ("tf тс t т tonf", _TONNE),
    ("N Н", 1e-3),
    ("MN МН", 1e3),
    ("kgf кгс", _TONNE / 1e3),
    ("daN даН", 0.01),
)
_LENGTHS = _spelled(("m м", 1000), ("cm см", 10), ("mm мм", 1))
_MOMENTS = {
    f"{force}·{arm}": factor * length / 1000
    for arm, length in _LENGTHS.items()
    for force, factor in _FORCES.items()
    if force.isascii() == arm.isascii()
}

NUMBER = Dimension("a pure number", "", {})
LENGTH = Dimension("length", "mm", _LENGTHS)
AREA = Dimension("area", "mm²", {f"{unit}²": factor**2 for unit, factor in _LENGTHS.items()})
FORCE = Dimension("force", "kN", _FORCES)
MOMENT = Dimension("moment", "kN·m", _MOMENTS)
LINE_FORCE = Dimension("force per metre", "kN/m", _per_metre(_FORCES))
LINE_MOMENT = Dimension("moment per metre", "kN·m/m", _per_metre(_MOMENTS))
SPRING = Dimension(
    "stiffness",
    "kN/m",
    {
        f"{force}/{length}": factor * 1000 / size
        for length, size in _LENGTHS.items()
        for force, factor in _FORCES.items()
        if force.isascii() == length.isascii()
    },
)
ROTATION_SPRING = Dimension(
    "rotational stiffness",
    "kN·m/rad",
    {f"{unit}/{'rad' if unit.isascii() else 'рад'}": factor for unit, factor in _MOMENTS.items()} | _MOMENTS,
)
UNIT_WEIGHT = Dimension(
    "unit weight", "kN/m³", {f"{unit}{cube}": factor for unit, factor in _per_metre(_FORCES).items() for cube in "³3"}
)
INERTIA = Dimension(
    "second moment of area", "mm⁴", {f"{unit}{power}": size**4 for unit, size in _LENGTHS.items() for power in "⁴4"}
)
ROTATION = Dimension("rotation", "rad", _spelled(("rad рад", 1), ("mrad мрад", 1e-3), ("° deg град", math.pi / 180)))
STRAIN = Dimension("strain", "", {"‰": 1e-3, "%": 1e-2})
SHARE = Dimension("a share", "", {"%": 1e-2})
PERCENT = Dimension("a percentage", "%", {"%": 1})
ANGLE = Dimension("angle", "°", _spelled(("° º deg град град.", 1)))
TEMPERATURE = Dimension("temperature", "°C", _spelled(("°C °С ° C С ºC ºС ℃", 1)))
TIME = Dimension("time", "min", _spelled(("min хв мин", 1), ("h год ч", 60)))
FLOOR_AREA = Dimension("floor area", "m²", _spelled(("m² м²", 1)))
STRESS = Dimension(
    "stress",
    "MPa",
    _spelled(("MPa МПа N/mm² Н/мм²", 1), ("GPa ГПа", 1e3), ("kPa кПа", 1e-3), ("kgf/cm² кгс/см²", _TONNE / 100)),
)
PLATE_STRESS = Dimension(
    "stress", "kPa", _per_area(_FORCES) | {unit: 1000 * factor for unit, factor in STRESS.factors.items()}
)
