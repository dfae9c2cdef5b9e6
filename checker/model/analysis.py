"""The `analysis` block of the model file."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import AS_SHARE, Span, Text, choice, one_or_more, quantity
from checker.model.frame import Bar, Expansion, Held, Point, RotationSpring, Spring, Springs
from checker.model.frame_loads import BeamLoad, Load
from checker.model.members import Kind, Member
from checker.model.nonlinear import NonlinearEntry
from checker.model.redistribution import Yielding

SupportType = Literal["pinned", "roller", "fixed", "free"]
_OF_ONE_SPAN = ("length", "support", "span_position", "nodes", "releases", "angle", "elements", "forces")


class BeamSupport(Strict):
    type: Annotated[SupportType, choice(SupportType)] = "pinned"
    spring: Spring | None = None
    rotation_spring: RotationSpring | None = None

    @model_validator(mode="after")
    def _suits_its_type(self) -> Self:
        if (self.type == "free" and (self.spring or self.rotation_spring)) or (
            self.type == "fixed" and self.rotation_spring
        ):
            raise ValueError(f"a {self.type} support has no such spring; remove it or `type`")
        return self


_BeamSupport = Annotated[
    BeamSupport,
    BeforeValidator(
        lambda given: {"type": given} if isinstance(given, str) else given,
        json_schema_input_type=BeamSupport | SupportType,
    ),
]


class Overhangs(Strict):
    left: Span | None = None
    right: Span | None = None


class ContinuousBeam(Member, Yielding):
    """Spans in a row. Each becomes a member, and takes the beam's other keys."""

    kind: Annotated[Kind, choice(Kind)] = "beam"
    spans: Annotated[tuple[Span, ...], Field(min_length=1, max_length=999), one_or_more(Span)]
    overhangs: Overhangs = Overhangs()
    supports: tuple[_BeamSupport, ...] | None = None
    loads: tuple[BeamLoad, ...] = ()

    @model_validator(mode="after")
    def _has_a_support_at_each_end(self) -> Self:
        if self.supports is not None and len(self.supports) != len(self.spans) + 1:
            raise ValueError(f"give {len(self.spans) + 1} `supports`, one more than there are `spans`")
        if key := next((key for key in _OF_ONE_SPAN if key in self.model_fields_set), None):
            raise ValueError(f"`{key}` belongs to one span; list that span under `members`, as {self.id}-1")
        return self

    @property
    def shared(self) -> dict[str, Any]:
        """What its members have in common."""
        return {key: getattr(self, key) for key in self.model_fields_set & Member.model_fields.keys() | {"kind"}}


UNIT_WEIGHT = 25.0  # kN/m³


class AnalysisBlock(Strict):
    nodes: dict[Text, Point] = Field(default_factory=dict)
    supports: dict[Text, Held] = Field(default_factory=dict)
    springs: dict[Text, Springs] = Field(default_factory=dict)
    bars: tuple[Bar, ...] = ()
    loads: tuple[Load, ...] = ()
    beams: tuple[ContinuousBeam, ...] = ()
    nonlinear: NonlinearEntry = None
    tolerance: Annotated[float, quantity(units.SHARE, 0.001, 1, AS_SHARE)] = 0.1
    unit_weight: Annotated[float, quantity(units.UNIT_WEIGHT, 5, 60, "bare numbers are kN/m³")] = UNIT_WEIGHT
    expansion: Expansion = 1e-5
    poisson: Annotated[float, quantity(units.NUMBER, 0, 0.5)] = 0.2

    @model_validator(mode="after")
    def _redistributes_one_way(self) -> Self:
        if self.nonlinear and (beam := next((each for each in self.beams if each.redistribution), None)):
            raise ValueError(
                f"`nonlinear` finds the redistribution itself; remove it, or `redistribution` of {beam.id}"
            )
        return self


def in_space(point: tuple[float, ...]) -> tuple[float, ...]:
    return point if len(point) == 3 else (point[0], 0.0, point[1])
