"""Nodes, supports and bars of a frame. Z is up, and a plane frame lies in XZ."""

from collections.abc import Collection
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
    AS_MAGNITUDE,
    Angle,
    Coordinate,
    Poisson,
    SectionName,
    Text,
    choice,
    fold,
    one_or_more,
    quantity,
)

Freedom = Literal["x", "y", "z", "rx", "ry", "rz"]
Released = Literal["N", "Qy", "Qz", "T", "My", "Mz"]  # in the order of the freedoms that they work along
FREEDOMS: tuple[Freedom, ...] = get_args(Freedom)
RELEASABLE: tuple[Released, ...] = get_args(Released)
NEAR = 1.0  # mm; a length or place taken from a drawing may be this far from what the nodes give

_SUPPORTS: dict[str, tuple[Freedom, ...]] = {"fixed": FREEDOMS, "pinned": ("x", "y", "z"), "roller": ("z",)}
_SupportName = Literal["fixed", "pinned", "roller"]
_Hinged = Literal["start", "end", "both"]
_HINGE = ("My", "Mz")

_OneFreedom = Annotated[Freedom, choice(Freedom)]
_OneRelease = Annotated[Released, choice(Released)]
_Factor = Annotated[float, quantity(units.SHARE, 1e-3, 1e3)]
_Inertia = Annotated[float, quantity(units.INERTIA, 1, 1e20)]
Spring = Annotated[float, quantity(units.SPRING, 1e-3, 1e15)]
RotationSpring = Annotated[float, quantity(units.ROTATION_SPRING, 1e-3, 1e15)]
Expansion = Annotated[float, quantity(units.NUMBER, 1e-6, 1e-4, "it is per °C, such as 1.2e-5")]
Point = Annotated[tuple[Coordinate, ...], Field(min_length=2, max_length=3)]  # x and z, or x, y and z


def _keyword(given: object, known: Collection[str], otherwise: str) -> str:
    if word := next((word for word in known if fold(word) == fold(str(given))), None):
        return word
    raise ValueError(f"{str(given)[:40]!r} is not known; use one of: {', '.join(known)}; or {otherwise}")


def _held(given: Any) -> Any:
    if isinstance(given, list | tuple):
        return given
    return _SUPPORTS[_keyword(given, _SUPPORTS, "list what is held, such as [x, ry]")]


Held = Annotated[
    tuple[_OneFreedom, ...],
    Field(min_length=1),
    BeforeValidator(_held, json_schema_input_type=_SupportName | list[Freedom]),
]


class Springs(Strict):
    x: Spring | None = None
    y: Spring | None = None
    z: Spring | None = None
    rx: RotationSpring | None = None
    ry: RotationSpring | None = None
    rz: RotationSpring | None = None

    @property
    def freedoms(self) -> set[Freedom]:
        return {freedom for freedom in FREEDOMS if getattr(self, freedom)}


class Releases(Strict):
    """The forces that do not pass through each end."""

    start: Annotated[tuple[_OneRelease, ...], one_or_more(_OneRelease)] = ()
    end: Annotated[tuple[_OneRelease, ...], one_or_more(_OneRelease)] = ()


def _hinges(given: Any) -> Any:
    if isinstance(given, dict | Releases):
        return given
    where = _keyword(given, get_args(_Hinged), "name the forces, such as {start: [My]}")
    return dict.fromkeys(("start", "end") if where == "both" else (where,), _HINGE)


class StiffnessFactors(Strict):
    axial: _Factor = 1.0
    bending: _Factor = 1.0
    torsion: _Factor = 1.0


def _all_three(given: Any) -> Any:
    return dict.fromkeys(StiffnessFactors.model_fields, given) if isinstance(given, str | int | float) else given


class Placed(Strict):
    """How a member or a bar stands in the frame."""

    nodes: tuple[Text, Text] | None = None
    releases: Annotated[Releases, BeforeValidator(_hinges, json_schema_input_type=Releases | _Hinged)] = Releases()
    angle: Angle = 0.0
    stiffness: Annotated[
        StiffnessFactors, BeforeValidator(_all_three, json_schema_input_type=StiffnessFactors | _Factor)
    ] = StiffnessFactors()


class Bar(Placed):
    """Part of the frame, and not checked."""

    id: Text
    nodes: tuple[Text, Text]
    section: SectionName | None = None
    E: (
        Annotated[float, quantity(units.STRESS, 1000, 1e9, "bare numbers are MPa; write 200 GPa with its unit")] | None
    ) = None
    A: Annotated[float, quantity(units.AREA, 10, 1e10, "bare numbers are mm²")] | None = None
    Iy: _Inertia | None = None
    Iz: _Inertia | None = None
    J: _Inertia | None = None
    poisson: Poisson | None = None
    weight: Annotated[float, quantity(units.LINE_FORCE, 0, 1e4, if_negative=AS_MAGNITUDE)] | None = None
    expansion: Expansion | None = None

    @model_validator(mode="after")
    def _is_described_one_way(self) -> Self:
        own = self.model_fields_set & {"E", "A", "Iy", "Iz", "J", "poisson", "weight", "expansion"}
        if own if self.section else not (self.E and self.A and self.Iy):
            raise ValueError("give either a `section`, or `E`, `A` and `Iy` with the bar's other values")
        return self
