"""The scalar types of the model file."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, Field, ValidationInfo, WithJsonSchema

from checker.documents.faults import suggestion
from checker.documents.schema import Reading
from checker.model import units

_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТХУ–—‑", "ABCEHIKMOPTXY---")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """The form in which names are matched: upper case, Latin look-alikes, no spaces."""
    return "".join(name.upper().translate(_LOOK_ALIKES).split())


def repeats(names: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each name that matches an earlier one spelt otherwise, with that one."""
    first: dict[str, str] = {}
    return ((name, earlier) for name in names if (earlier := first.setdefault(fold(name), name)) != name)


@dataclass(frozen=True)
class Names:
    """What references may point to, by folded name. A reader passes it as the validation context."""

    known: Mapping[str, Mapping[str, str]]


def _refers_to(kind: str) -> AfterValidator:
    def check(name: str, info: ValidationInfo) -> str:
        known = info.context.known.get(kind) if isinstance(info.context, Names) else None
        if known is not None and fold(name) not in known:
            raise ValueError(f"there is no {kind} {name!r}; {suggestion(fold(name), known.values())}")
        return name

    return AfterValidator(check)


def quantity(dimension: units.Dimension, low: float, high: float, hint: str = "", if_negative: str = "") -> Any:
    unit = f" {dimension.unit}".rstrip()

    def read(given: object) -> float:
        value = dimension.read(given)
        if low <= value <= high:
            return value
        advice = (hint if value > 0 else if_negative if value < 0 else "") or "check the value and its unit"
        raise ValueError(f"{value:g}{unit} is outside {low:g} to {high:g}{unit}; {advice}")

    return Reading(read, lambda: Annotated[float, Field(ge=low, le=high)] | str)


def zero_or_length(low: float, high: float = 500_000) -> Any:
    """A length that may be nil. Between 0 and `low` mm it can only have been meant in metres."""

    def read(given: object) -> float:
        if 0 < (value := float(in_range.func(given))) < low:
            raise ValueError(f"{value:g} mm is neither 0 nor at least {low:g} mm; {IN_MM}")
        return value

    in_range = quantity(units.LENGTH, 0, high)
    return Reading(read, in_range.accepted)


def pitch_problem(diameter: float, spacing: float | None, what: str = "bars") -> str | None:
    """A spacing typed in centimetres would multiply the steel by ten."""
    if spacing is None or spacing >= max(diameter, _LEAST_PITCH):
        return None
    fault = "overlap" if spacing < diameter else "leave no room for concrete"
    return f"{what} of Ø{diameter:g} {fault} at a spacing of {spacing:g} mm; check the unit"


def whole(low: int, high: int) -> Reading:
    def read(given: object) -> int:
        value = units.NUMBER.read(given)
        if not (value.is_integer() and low <= value <= high):
            raise ValueError(f"must be a whole number from {low} to {high}, not {value:g}")
        return int(value)

    return Reading(read, lambda: Annotated[int, Field(ge=low, le=high)])


def _text(given: object) -> str:
    if not isinstance(given, str | int | float):
        raise ValueError("must be text")
    return _tidied(str(given))


@lru_cache(maxsize=4096)
def _tidied(given: str) -> str:
    # Control and direction-override characters could disguise a name on a terminal or in the report.
    text = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]", " ", given).split())
    if not 0 < len(text) <= 500:
        raise ValueError("must be 1 to 500 characters long")
    return unicodedata.normalize("NFC", text)


def choice(literal: Any) -> Reading:
    def key(text: str) -> str:
        return re.sub("[_-]", "", fold(text))

    options = {key(option): option for option in get_args(literal)}
    spelt = {option: options[key(option)] for option in get_args(literal)}

    def match(given: object) -> object:
        if isinstance(given, str) and (found := spelt.get(given) or options.get(key(given))):
            return found
        raise ValueError(f"{str(given)[:40]!r} is not known; use one of: {', '.join(options.values())}")

    return Reading(match)


def one_or_more(item: Any) -> Reading:
    """Lets a single value stand for a list of one."""
    return Reading(lambda given: given if isinstance(given, list | tuple) else [given], lambda: item | list[item])


FORCE_LIMIT = 1e9
SHORTEST_SPAN, LONGEST_SPAN = 150, 500_000  # mm
_LEAST_PITCH = 30.0  # mm

IN_MM = "bare numbers are millimetres, so write the unit if you mean metres (6 m) or centimetres (30 cm)"
IN_MM_COORDINATES = "bare coordinates are millimetres, so write 6 m"
IN_MPA = "bare numbers are MPa, so write the unit if you mean kgf/cm²"
AS_SHARE = "a share is a ratio, such as 0.5 or 50 %"
AS_MAGNITUDE = "give its magnitude, without a sign"
_AS_RATIO = "a strain is a ratio, such as 0.0035 or 3.5 ‰"

Text = Annotated[str, Reading(_text), WithJsonSchema({"type": ["string", "number"]})]
Number = Annotated[float, quantity(units.NUMBER, -1e9, 1e9)]
Span = Annotated[float, quantity(units.LENGTH, SHORTEST_SPAN, LONGEST_SPAN, IN_MM)]
Station = Annotated[float, quantity(units.LENGTH, 0, LONGEST_SPAN)]
Size = Annotated[float, quantity(units.LENGTH, 10, 50_000, IN_MM)]
Coordinate = Annotated[float, quantity(units.LENGTH, -1e7, 1e7)]
Diameter = Annotated[float, quantity(units.LENGTH, 2, 100, IN_MM)]
Cover = Annotated[float, quantity(units.LENGTH, 1, 10_000, IN_MM)]
Distance = Annotated[float, zero_or_length(10)]
SmallDistance = Annotated[float, zero_or_length(1, 10_000)]
Angle = Annotated[float, quantity(units.ANGLE, -360, 360)]
Humidity = Annotated[float, quantity(units.PERCENT, 5, 100, "humidity is in percent, such as 60")]
Poisson = Annotated[float, quantity(units.NUMBER, 0, 0.5)]
Count = Annotated[int, whole(1, 500)]
Share = Annotated[float, quantity(units.SHARE, 0, 1, AS_SHARE)]
Force = Annotated[float, quantity(units.FORCE, -FORCE_LIMIT, FORCE_LIMIT)]
Moment = Annotated[float, quantity(units.MOMENT, -FORCE_LIMIT, FORCE_LIMIT)]
Area = Annotated[float, quantity(units.AREA, 3, 1e6, "bare numbers are mm², so write the unit if you mean cm²")]
Stress = Annotated[float, quantity(units.STRESS, 0.1, 3000)]
Modulus = Annotated[float, quantity(units.STRESS, 1000, 500_000, "bare numbers are MPa; write 200 GPa with its unit")]
ConcreteStrain = Annotated[float, quantity(units.STRAIN, 1e-4, 0.05, _AS_RATIO)]
SteelStrain = Annotated[float, quantity(units.STRAIN, 1e-3, 1, _AS_RATIO)]

ConcreteName = Annotated[Text, _refers_to("concrete")]
SteelName = Annotated[Text, _refers_to("steel")]
SectionName = Annotated[Text, _refers_to("section")]
ConcreteClass = Annotated[Text, _refers_to("concrete class")]
SteelClass = Annotated[Text, _refers_to("steel class")]
PackName = Annotated[Text, _refers_to("code")]

Language = Literal["uk", "ru", "en"]
