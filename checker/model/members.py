"""Members and their force rows, in kN and kN·m (per metre for plates)."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, PlainValidator, WrapSerializer, WrapValidator, model_validator

from checker.documents.schema import Strict, Vetted
from checker.model import units
from checker.model.conditions import Conditions
from checker.model.details import Anchorage, Bearing, EndSupport, Joint, Lap
from checker.model.fields import (
    AS_MAGNITUDE,
    FORCE_LIMIT,
    Angle,
    Coordinate,
    Cover,
    Force,
    Moment,
    SectionName,
    Size,
    SmallDistance,
    Span,
    Station,
    Text,
    choice,
    one_or_more,
    quantity,
)
from checker.model.fire import Fire, Survey
from checker.model.force_tables import ElementId
from checker.model.frame import Placed
from checker.model.plan import Plan

Kind = Literal["beam", "column", "tie", "slab", "wall", "joint"]
Support = Literal["simple", "cantilever", "continuous", "fixed"]
Use = Literal["floor", "industrial_floor", "roof", "lintel", "foundation", "external_wall"]
Loading = Literal["uniform", "point", "constant"]
Flange = Literal["cantilever", "ribbed", "cross_ribbed"]
SpanPosition = Literal["end", "interior"]
Importance = Literal["A", "B", "V"]
_AsTyped = Literal[Importance, "А", "Б", "В"]
State = Literal["uls", "sls", "fire"]
ExposureClass = Literal[
    "X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3",
    "XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3",
]  # fmt: skip
Exposure = Annotated[ExposureClass, choice(ExposureClass)]

BAR_COMPONENTS = ("N", "My", "Mz", "Qy", "Qz", "T")
PLATE_COMPONENTS = ("Mx", "My", "Mxy", "Nx", "Ny", "Nxy", "Qx", "Qy")
JOINT_COMPONENTS = ("F", "Mx", "My")
COMPONENTS = {"bar": BAR_COMPONENTS, "plate": PLATE_COMPONENTS, "joint": JOINT_COMPONENTS}
TWO_QS = "`Q` reads two ways; write `Qz` or `Qy` for a shear force, or `q` for a distributed load"

LineForce = Annotated[float, quantity(units.LINE_FORCE, -FORCE_LIMIT, FORCE_LIMIT)]
LineMoment = Annotated[float, quantity(units.LINE_MOMENT, -FORCE_LIMIT, FORCE_LIMIT)]


class PerMetre(float):
    """A value typed with a unit per metre."""


def _bar_or_plate(whole: units.Dimension, per_metre: units.Dimension) -> PlainValidator:
    """Mx, My and Qy serve plates and also bars or joints. Which the row belongs to is known only with the member."""
    readers = quantity(whole, -FORCE_LIMIT, FORCE_LIMIT).func, quantity(per_metre, -FORCE_LIMIT, FORCE_LIMIT).func

    def read(given: object) -> float:
        return PerMetre(readers[1](given)) if re.search(r"/\s*[mм]\s*$", str(given), re.I) else float(readers[0](given))

    return PlainValidator(read, json_schema_input_type=float | str)


class Components(Strict):
    N: Force = 0.0
    My: Annotated[float, _bar_or_plate(units.MOMENT, units.LINE_MOMENT)] = 0.0
    Mz: Moment = 0.0
    Qy: Annotated[float, _bar_or_plate(units.FORCE, units.LINE_FORCE)] = 0.0
    Qz: Force = 0.0
    T: Moment = 0.0
    F: Annotated[float, quantity(units.FORCE, 0, FORCE_LIMIT, if_negative=AS_MAGNITUDE)] = 0.0
    Mx: Annotated[float, _bar_or_plate(units.MOMENT, units.LINE_MOMENT)] = 0.0
    Mxy: LineMoment = 0.0
    Nx: LineForce = 0.0
    Ny: LineForce = 0.0
    Nxy: LineForce = 0.0
    Qx: LineForce = 0.0


class ForceRow(Components):
    state: Annotated[State, choice(State)]
    name: Text | None = None
    at: Station | None = None
    long: Components | None = None
    q: Annotated[float, quantity(units.LINE_FORCE, 0, FORCE_LIMIT, if_negative=AS_MAGNITUDE)] | None = None
    shear_span: Size | None = None
    short_duration: bool = False

    @model_validator(mode="before")
    @classmethod
    def _shear_is_not_a_load(cls, given: Any) -> Any:
        """Keys match in any case, but the codes write Q for shear, and `q` relieves it."""
        if isinstance(given, dict) and "Q" in given:
            raise ValueError(TWO_QS)
        return given


if TYPE_CHECKING:
    ForceRows = Sequence[ForceRow]
else:  # many plain rows come from their reader as `RowColumns`
    ForceRows = Annotated[
        tuple[ForceRow, ...],
        WrapValidator(lambda given, read: given if isinstance(given, Vetted) else read(given)),
        WrapSerializer(lambda rows, write: write(tuple(rows))),
    ]


class Zone(Strict):
    start: Station = Field(alias="from")
    end: Station = Field(alias="to")
    section: SectionName


class Element(Strict):
    """A finite element of the member. It runs backwards if `from` is greater than `to`."""

    id: ElementId
    start: Station | None = Field(None, alias="from")
    end: Station | None = Field(None, alias="to")
    angle: Angle | None = None  # from its own axes to the section's

    @model_validator(mode="after")
    def _has_both_ends(self) -> Self:
        if (self.start is None) != (self.end is None) or (self.start is not None and self.start == self.end):
            raise ValueError("give both `from` and `to`, which must differ, or neither")
        return self


def _element(given: Any) -> Any:
    return given if isinstance(given, dict | Element) else {"id": given}


ElementEntry = Annotated[Element, BeforeValidator(_element, json_schema_input_type=Element | Text)]


class Patch(Strict):
    """A part of a plate that has another section, such as one with extra steel."""

    section: SectionName
    x: tuple[Coordinate, Coordinate] | None = None
    y: tuple[Coordinate, Coordinate] | None = None
    elements: Annotated[tuple[ElementId, ...], one_or_more(ElementId)] = ()

    @model_validator(mode="after")
    def _is_placed_one_way(self) -> Self:
        if not bool(self.x) == bool(self.y) != bool(self.elements):
            raise ValueError("give both `x` and `y`, each as [from, to], or else `elements`")
        if any(span and span[1] - span[0] < 50 for span in (self.x, self.y)):
            raise ValueError("`x` and `y` run upwards, over at least 50 mm; write the unit if you mean metres")
        return self


class EffectiveLength(Strict):
    y: Span | None = None
    z: Span | None = None


def _both_planes(given: Any) -> Any:
    return {"y": given, "z": given} if isinstance(given, str | int | float) else given


def _importance(given: object) -> str:
    """Not folded like other names: the Cyrillic В is the third category, and the Latin B the second."""
    letter = str(given).strip().upper().translate(str.maketrans("АБВ", "ABV"))
    if letter not in get_args(Importance):
        raise ValueError(f"{str(given)[:40]!r} is not known; use А, Б or В, or in Latin letters A, B or V")
    return letter


class Member(Conditions, Placed):
    id: Text
    kind: Annotated[Kind, choice(Kind)]
    section: SectionName | None = None
    zones: tuple[Zone, ...] = ()
    patches: Annotated[tuple[Patch, ...], Field(max_length=500)] = ()
    length: Span | None = None
    support: Annotated[Support, choice(Support)] | None = None
    exposure: Annotated[tuple[Exposure, ...], one_or_more(Exposure)] = ()
    effective_length: Annotated[
        EffectiveLength, BeforeValidator(_both_planes, json_schema_input_type=EffectiveLength | Span)
    ] = EffectiveLength()
    elements: Annotated[tuple[ElementEntry, ...], one_or_more(ElementEntry)] = ()
    axes_aligned: bool = False  # a plate's results are given along its bars
    use: Annotated[Use, choice(Use)] | None = None
    importance: Annotated[Importance, BeforeValidator(_importance, json_schema_input_type=_AsTyped)] | None = None
    blinding: bool | None = None
    braced: bool | None = None
    on_columns: bool | None = None  # a slab has point supports or point loads that may punch it
    deep_beam: bool = False  # a wall that spans between supports
    flange: Annotated[Flange, choice(Flange)] | None = None
    loading: Annotated[Loading, choice(Loading)] | None = None
    span_position: Annotated[SpanPosition, choice(SpanPosition)] | None = None
    brittle_finishes: bool = False
    deflection_limit: Cover | None = None
    precamber: SmallDistance = 0.0
    end_support: EndSupport | None = None
    anchorages: Annotated[tuple[Anchorage, ...], Field(min_length=1)] | None = None
    laps: tuple[Lap, ...] | None = None
    bearings: tuple[Bearing, ...] = ()
    joint: Joint | None = None
    plan: Plan | None = None
    fire: Fire | None = None
    survey: Survey | None = None
    forces: ForceRows = ()

    @property
    def corrosion(self) -> float:
        return self.survey.corrosion if self.survey else 0.0

    @property
    def known_length(self) -> float | None:
        """As stated, or else as far as its zones reach."""
        return self.length or max((zone.end for zone in self.zones), default=None)

    @property
    def section_names(self) -> list[str]:
        parts: tuple[Zone | Patch, ...] = (*self.zones, *self.patches)
        return [*filter(None, [self.section]), *(part.section for part in parts)]
