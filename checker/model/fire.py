"""What fire checks need to know of a building and of its members. Times are in minutes."""

import re
from itertools import pairwise
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import AfterValidator, BeforeValidator, Field, PlainSerializer, PlainValidator, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
    AS_SHARE,
    IN_MM,
    Cover,
    Distance,
    Share,
    SmallDistance,
    Span,
    Text,
    choice,
    fold,
    one_or_more,
    quantity,
    whole,
)

Degree = Literal["I", "II", "III", "IIIa", "IIIb", "IV", "IVa", "V"]
FireCode = Literal["dbn", "123-fz"]
BuildingUse = Literal["residential", "public", "other"]
HazardClass = Literal["C0", "C1", "C2", "C3"]
Frame = Literal["monolithic", "precast"]
Role = Literal[
    "bearing_wall", "stair_wall", "self_bearing_wall", "external_wall", "partition", "column", "stair", "floor",
    "roof", "roof_slab", "roof_beam",
]  # fmt: skip
Side = Literal["bottom", "top", "left", "right"]
Aggregate = Literal["siliceous", "calcareous"]
Conductivity = Literal["lower", "upper"]
NamedCurve = Literal["standard", "hydrocarbon", "external"]
FireMethod = Literal["numerical", "reduced_section", "analytical"]
Coating = Literal["plaster", "screed", "board"]
Base = Literal["pinned", "fixed"]
Category = Literal["I", "II", "III", "IV"]
Points = tuple[tuple[float, float], ...]

CRITERIA = ("R", "E", "I")
_HOTTEST = 1400


def _roman(literal: Any) -> BeforeValidator:
    """Also reads 2 for II, and the Cyrillic letters of ІІІа and IIIб."""
    spelled = {fold(option): option for option in get_args(literal)}

    def read(given: object) -> object:
        text = fold(str(given)).replace("Б", "B")
        if arabic := re.fullmatch("([1-5])([AB]?)", text):
            text = ("I", "II", "III", "IV", "V")[int(arabic[1]) - 1] + arabic[2]
        if text not in spelled:
            raise ValueError(f"{str(given)[:40]!r} is not known; use one of: {', '.join(spelled.values())}")
        return spelled[text]

    return BeforeValidator(read, json_schema_input_type=literal | int)


def _points(given: object, first: Any, second: Any, what: str) -> Points:
    pairs = given if isinstance(given, list | tuple) else ()
    if not 2 <= len(pairs) <= 2000 or any(not isinstance(pair, list | tuple) or len(pair) != 2 for pair in pairs):
        raise ValueError(f"give {what}, as in [[0, 20], [30, 840]]")
    points = tuple((float(first.func(a)), float(second.func(b))) for a, b in pairs)
    if any(after[0] <= before[0] for before, after in pairwise(points)):
        raise ValueError("the first numbers of the pairs must increase")
    return points


_TEMPERATURE = quantity(units.TEMPERATURE, 0, _HOTTEST)


def _curve(given: object) -> object:
    if isinstance(given, str):
        return choice(NamedCurve).func(given)
    points = _points(
        given, quantity(units.TIME, 0, 1440, "times are in minutes"), _TEMPERATURE, "pairs of minutes and °C"
    )
    if points[0][0]:
        raise ValueError("the curve must start at 0 minutes")
    return points


def _by_temperature(low: float, high: float, hint: str) -> PlainValidator:
    value = quantity(units.NUMBER, low, high, hint)

    def read(given: object) -> Points:
        if isinstance(given, list | tuple):
            return _points(given, _TEMPERATURE, value, "a number, or pairs of °C and its value")
        return tuple((temperature, value.func(given)) for temperature in (0.0, float(_HOTTEST)))

    return PlainValidator(read, json_schema_input_type=float | list[tuple[float, float]])


def _fire_class(given: str) -> str:
    if not (match := re.fullmatch(r"(R|RE|REI|EI|E|I)-?([1-9]\d{0,2})", fold(given))):
        raise ValueError(f"{given!r} is not a fire class; write letters and minutes, such as R60 or REI 45")
    if not 15 <= int(match[2]) <= 360:
        raise ValueError(f"{match[2]} is outside 15 to 360; a class is in minutes")
    return match[1] + match[2]


def _spread(given: object) -> int:
    if not (match := re.fullmatch("M?([0-2])|K?([0-3])", fold(str(given)))):
        raise ValueError(f"{str(given)[:40]!r} is not known; use M0 to M2, or K0 to K3")
    return int(match[1] or match[2])


FloorArea = Annotated[float, quantity(units.FLOOR_AREA, 0, 1e6)]
Stiffness = Annotated[float, quantity(units.NUMBER, 10, 1e9, "a bending stiffness is in kN·m²")]
Rise = Annotated[float, quantity(units.TEMPERATURE, 0, _HOTTEST)]


class Building(Strict):
    fire_degree: Annotated[Degree, _roman(Degree)] | None = None
    fire_code: Annotated[FireCode, choice(FireCode)] | None = None
    use: Annotated[BuildingUse, choice(BuildingUse)] | None = None
    storeys: Annotated[int, whole(1, 200)] | None = None
    added_storeys: Annotated[int, whole(0, 50)] = 0
    height: Annotated[float, quantity(units.LENGTH, 2000, 1e6, IN_MM)] | None = None
    compartment_area: FloorArea | None = None
    sprinklers: bool = False
    hazard_class: Annotated[HazardClass, choice(HazardClass)] | None = None
    frame: Annotated[Frame, choice(Frame)] | None = None
    joint_spacing: Span | None = None


class Protection(Strict):
    """A layer on the heated faces. Conductivity is in W/(m·K), density in kg/m³ and specific heat in J/(kg·K)."""

    material: Annotated[Coating, choice(Coating)]
    thickness: Annotated[float, quantity(units.LENGTH, 5, 300, IN_MM)]
    conductivity: Annotated[Points, _by_temperature(0.02, 5, "it is in W/(m·K)")] | None = None
    density: Annotated[Points, _by_temperature(50, 3000, "it is in kg/m³")] | None = None
    specific_heat: Annotated[Points, _by_temperature(300, 50_000, "it is in J/(kg·K)")] | None = None
    combustible: bool = False

    @model_validator(mode="after")
    def _has_its_properties(self) -> Self:
        stated = [self.conductivity, self.density, self.specific_heat]
        if not all(stated) and (any(stated) or (self.material == "board" and not self.combustible)):
            raise ValueError("give `conductivity`, `density` and `specific_heat` together; a board needs all three")
        return self


class Room(Strict):
    """The fire load is in MJ for a square metre of floor, and areas are in m²."""

    fire_load: Annotated[float, quantity(units.NUMBER, 10, 50_000, "it is in MJ for a square metre of floor")]
    height: Annotated[float, quantity(units.LENGTH, 1500, 100_000, IN_MM)]
    floor_area: Annotated[float, quantity(units.FLOOR_AREA, 1, 1e6)]
    wall_openings: FloorArea
    roof_openings: FloorArea = 0.0


class Portal(Strict):
    """The frame of which a beam is the girder. Stiffness is in kN·m²."""

    height: Span
    base: Annotated[Base, choice(Base)]
    column_stiffness: Stiffness
    beam_stiffness: Stiffness | None = None
    rise: Rise | None = None
    gradient: Rise | None = None


class Fire(Strict):
    role: Annotated[Role, choice(Role)] | None = None
    sides: Annotated[tuple[Annotated[Side, choice(Side)], ...], Field(min_length=1), one_or_more(Side)] | None = None
    required: Annotated[Text, AfterValidator(_fire_class)] | None = None
    moisture: Annotated[float, quantity(units.PERCENT, 0, 10)] = 1.5
    density: Annotated[float, quantity(units.NUMBER, 500, 5000, "it is in kg/m³")] = 2300
    aggregate: Annotated[Aggregate, choice(Aggregate)] = "siliceous"
    conductivity: Annotated[Conductivity, choice(Conductivity)] = "lower"
    curve: Annotated[
        NamedCurve | Points,
        PlainValidator(_curve, json_schema_input_type=NamedCurve | list[tuple[float, float]]),
        PlainSerializer(lambda curve: curve),
    ] = "standard"
    method: Annotated[FireMethod, choice(FireMethod)] | None = None
    protection: Annotated[tuple[Protection, ...], Field(max_length=5), one_or_more(Protection)] = ()
    screed: Annotated[float, quantity(units.LENGTH, 5, 300, IN_MM)] | None = None
    barrier: Annotated[int, whole(1, 4)] | None = None
    stability: bool = False
    supports: Annotated[tuple[Text, ...], one_or_more(Text)] = ()
    spread: Annotated[int, BeforeValidator(_spread, json_schema_input_type=str | int)] | None = None
    effective_length: Span | None = None
    span_ratio: Annotated[float, quantity(units.NUMBER, 1, 20, "give the longer span over the shorter")] | None = None
    flat_slab: bool = False
    redistribution: Share | None = None
    end_cages: bool | None = None
    end_gap: SmallDistance | None = None
    joint_width: SmallDistance | None = None
    joint_cover: Distance | None = None
    room: Room | None = None
    portal: Portal | None = None

    def stated_minutes(self, criterion: str) -> int:
        match = re.fullmatch(r"(\D+)(\d+)", self.required or "")
        return int(match[2]) if match and criterion in match[1] else 0


class Survey(Strict):
    """What an existing member has lost. `corrosion` is a share of the area of all its steel."""

    corrosion: Annotated[float, quantity(units.SHARE, 0, 0.9, AS_SHARE)] = 0.0
    lost_cover: Cover | None = None
    category: Annotated[Category, _roman(Category)] | None = None
