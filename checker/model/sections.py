"""Cross-sections as the user states them. y runs right and z up, from the lower left of the bounding box."""

import math
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import Field, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
    Area,
    ConcreteName,
    Coordinate,
    Count,
    Cover,
    Diameter,
    Size,
    SteelName,
    choice,
    one_or_more,
    pitch_problem,
    quantity,
    whole,
)
from checker.model.section_parts import BentBars, CrossBars, Meshes, Prestressing, Profile, ShearSteel, Spiral
from checker.model.variants import chosen_by

Face = Literal["bottom", "top", "left", "right", "around"]
Tied = Literal["corners", "all"]
Direction = Literal["x", "y"]
Prestress = Annotated[float, quantity(units.STRESS, 0, 3000)]
Run = Annotated[tuple[Coordinate, ...], Field(min_length=1, max_length=2), one_or_more(Coordinate)]
Ring = Annotated[tuple[tuple[Coordinate, Coordinate], ...], Field(min_length=3, max_length=2000)]


class BarGroup(Strict):
    """Bars placed by their axes (`y`, `z`) or as on a drawing (`face`, `cover`), or a bare `area` of steel."""

    steel: SteelName
    d: Diameter | None = None
    n: Count = 1
    area: Area | None = None
    y: Run | None = None
    z: Run | None = None
    face: Annotated[Face, choice(Face)] | None = None
    cover: Cover | None = None
    side_cover: Cover | None = None
    corners: bool = True
    prestress: Prestress = 0.0

    @model_validator(mode="after")
    def _is_placed_one_way(self) -> Self:
        if self.face:
            if self.y or self.z or self.cover is None or self.d is None:
                raise ValueError("with `face`, give `d` and `cover` and leave out `y` and `z`")
        elif self.cover or self.side_cover or not self.corners:
            raise ValueError("`cover`, `side_cover` and `corners` go with `face`; add it or place by `y` and `z`")
        elif self.d is None:
            if self.area is None or not self.z or self.n > 1 or len(self.z) > 1 or len(self.y or ()) > 1:
                raise ValueError("give the diameter `d`; if only the area is known, give the total `area` at one `z`")
        elif not self.y or not self.z:
            raise ValueError("give both `y` and `z`, or `face` and `cover`")
        elif (self.n > 1) != (len(self.y) > 1 or len(self.z) > 1):
            raise ValueError("a row of bars needs `n` of 2 or more and its two ends, such as y: [50, 250]")
        if self.d and self.area and self.area > 0.8 * self.d**2:
            raise ValueError(
                f"beside `d`, `area` is that of one bar, and {self.area:g} mm² does not fit in Ø{self.d:g}"
            )
        return self


class Links(Strict):
    steel: SteelName
    d: Diameter
    legs: Annotated[int, whole(1, 100)]
    spacing: Size
    legs_y: Annotated[int, whole(0, 100)] | None = None
    cover: Cover | None = None
    tied: Annotated[Tied, choice(Tied)] | None = None
    closed: bool | None = None
    welded: bool | None = None
    end_spacing: Size | None = None

    @model_validator(mode="after")
    def _stand_apart(self) -> Self:
        if problem := pitch_problem(self.d, min(self.spacing, self.end_spacing or self.spacing), "links"):
            raise ValueError(problem)
        return self


class BarSection(Strict):
    concrete: ConcreteName
    bars: Annotated[tuple[BarGroup, ...], Field(max_length=2000)] = ()
    links: Links | None = None
    without_links: bool = False
    cover_mesh: bool | None = None
    bent_bars: BentBars | None = None
    cross_bars: CrossBars | None = None
    meshes: Meshes | None = None
    spiral: Spiral | None = None
    profile: Profile | None = None
    prestressing: Prestressing | None = None

    @model_validator(mode="after")
    def _links_are_there_or_not(self) -> Self:
        if self.links and self.without_links:
            raise ValueError("`links` contradicts `without_links`; remove one")
        return self


class Rectangle(BarSection):
    shape: Annotated[Literal["rectangle"], choice(Literal["rectangle"])]
    b: Size
    h: Size


class Tee(BarSection):
    shape: Annotated[Literal["tee"], choice(Literal["tee"])]
    b: Size
    h: Size
    bf: Size
    hf: Size


class IShape(BarSection):
    shape: Annotated[Literal["i"], choice(Literal["i"])]
    b: Size
    h: Size
    bf: Size
    hf: Size
    bf_bottom: Size | None = None
    hf_bottom: Size | None = None


class Circle(BarSection):
    shape: Annotated[Literal["circle"], choice(Literal["circle"])]
    d: Size


class Annulus(BarSection):
    shape: Annotated[Literal["ring"], choice(Literal["ring"])]
    d: Size
    d_inner: Size


class Voids(Strict):
    n: Annotated[int, whole(1, 100)]
    d: Size
    spacing: Size | None = None
    z: Size | None = None


class HollowCore(BarSection):
    shape: Annotated[Literal["hollow_core"], choice(Literal["hollow_core"])]
    b: Size
    h: Size
    voids: Voids


class Polygon(BarSection):
    shape: Annotated[Literal["polygon"], choice(Literal["polygon"])]
    outline: Ring
    holes: Annotated[tuple[Ring, ...], Field(max_length=100)] = ()


class Layer(Strict):
    steel: SteelName
    d: Diameter
    spacing: Size
    z: Coordinate
    direction: Annotated[Direction, choice(Direction)] | None = None
    angle: Annotated[float, quantity(units.ANGLE, -180, 180, "give degrees from x towards y")] | None = None

    @model_validator(mode="after")
    def _lies_one_way(self) -> Self:
        if (self.direction is None) == (self.angle is None):
            raise ValueError("give either `direction`, x or y, or `angle` in degrees from x towards y")
        return self

    @property
    def degrees(self) -> float:
        """From x towards y, and under 180."""
        return round(self.angle or (90.0 if self.direction == "y" else 0.0), 9) % 180

    @property
    def radians(self) -> float:
        return math.radians(self.degrees)

    @property
    def axis(self) -> str | None:
        """None for skew bars."""
        return {0.0: "x", 90.0: "y"}.get(self.degrees)


class Plate(Strict):
    shape: Annotated[Literal["slab"], choice(Literal["slab"])]
    h: Size
    concrete: ConcreteName
    layers: Annotated[tuple[Layer, ...], Field(max_length=100)] = ()
    shear_steel: ShearSteel | None = None
    edge_bars: bool | None = None
    cover_mesh: bool | None = None

    @property
    def is_skew(self) -> bool:
        return any(layer.axis is None for layer in self.layers)


if TYPE_CHECKING:
    Section = Rectangle | Tee | IShape | Circle | Annulus | HollowCore | Polygon | Plate
else:
    Section = chosen_by("shape", Rectangle, Tee, IShape, Circle, Annulus, HollowCore, Polygon, Plate)
