"""Single places on a member: supports, anchorages, laps, loaded areas, and the column of a slab–column joint."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
    AS_MAGNITUDE,
    AS_SHARE,
    FORCE_LIMIT,
    Count,
    Cover,
    Diameter,
    Distance,
    Moment,
    Share,
    Size,
    SmallDistance,
    Station,
    SteelName,
    Text,
    choice,
    pitch_problem,
    quantity,
    whole,
)
from checker.model.section_parts import Meshes

BarStress = Literal["tension", "compression"]
BarEnd = Literal["straight", "bent"]
Bond = Literal["good", "poor"]
SlabFace = Literal["top", "bottom"]
Load = Annotated[float, quantity(units.FORCE, 0.001, FORCE_LIMIT, if_negative=AS_MAGNITUDE)]
SomeShare = Annotated[float, quantity(units.SHARE, 0.01, 1, AS_SHARE)]


class EndSupport(Strict):
    embedment: Distance | None = None
    width: Size | None = None
    bottom_share: Share | None = None
    top_share: Annotated[float, quantity(units.SHARE, 0, 5, AS_SHARE)] | None = None
    top_length: Distance | None = None


class Place(Strict):
    name: Text | None = None
    at: Station | None = None


class Bearing(Place):
    force: Load
    a1: Size
    a2: Size
    edge1: Distance | None = None
    edge2: Distance | None = None
    uniform: bool | None = None
    depth: Size | None = None
    meshes: Meshes | None = None


class Footing(Strict):
    """A pad under a column. `length` and `column` run along the bars; N is the magnitude of the compression."""

    length: Size
    width: Size
    h: Size
    d: Size
    column: Size
    N: Load
    M: Moment = 0.0
    bars: Count

    @model_validator(mode="after")
    def _is_in_proportion(self) -> Self:
        if self.d >= self.h or self.column >= self.length:
            raise ValueError("`d` must be less than `h`, and `column` less than `length`")
        return self


class Bonded(Place):
    steel: SteelName
    d: Diameter
    length: Size
    stress: Annotated[BarStress, choice(BarStress)] | None = None
    bond: Annotated[Bond, choice(Bond)] | None = None
    used: SomeShare | None = None
    cover: Cover | None = None


class Anchorage(Bonded):
    end: Annotated[BarEnd, choice(BarEnd)] | None = None
    mandrel: Size | None = None
    welded_bars: bool = False
    pressure: Annotated[float, quantity(units.STRESS, 0, 100, if_negative=AS_MAGNITUDE)] = 0.0
    footing: Footing | None = None

    @model_validator(mode="after")
    def _agrees_with_itself(self) -> Self:
        if self.mandrel and self.end == "straight":
            raise ValueError("a straight end has no `mandrel`; remove it or write `end: bent`")
        if self.footing and self.stress == "compression":
            raise ValueError("`footing` is for the bottom bars of a pad, which are in tension; correct `stress`")
        if self.footing and self.footing.bars * self.d >= self.footing.width:
            raise ValueError("the footing's `bars` do not fit in its `width`; give their number, not their spacing")
        return self


class Lap(Bonded):
    share: SomeShare | None = None
    gap: SmallDistance | None = None
    stagger: Distance | None = None


class JointLinks(Strict):
    """Upright legs in `rows` around the column: `per_row` in each, `spacing` apart along it."""

    steel: SteelName
    d: Diameter
    first: Size
    radial_spacing: Size
    rows: Count
    spacing: Size | None = None
    per_row: Count | None = None

    @model_validator(mode="after")
    def _stand_apart(self) -> Self:
        if problem := pitch_problem(self.d, min(self.radial_spacing, self.spacing or self.radial_spacing), "links"):
            raise ValueError(problem)
        return self


class Joint(Strict):
    """Free edges of the slab lie on the column's −x and −y sides."""

    cx: Size | None = None
    cy: Size | None = None
    d: Size | None = None
    edge_x: Distance | None = None
    edge_y: Distance | None = None
    tension_face: Annotated[SlabFace, choice(SlabFace)] = "top"
    opening: Distance | None = None
    bottom_bars: Annotated[int, whole(0, 500)] | None = None
    top_share: Share | None = None
    links: JointLinks | None = None

    @model_validator(mode="after")
    def _has_one_column(self) -> Self:
        if not bool(self.cx) == bool(self.cy) != bool(self.d):
            raise ValueError("give the column's sides `cx` and `cy`, or its diameter `d`")
        return self
