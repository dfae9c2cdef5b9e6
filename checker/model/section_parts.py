"""What a section may hold besides its bars and links."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
    Coordinate,
    Count,
    Cover,
    Diameter,
    Moment,
    Size,
    Span,
    SteelName,
    choice,
    quantity,
    whole,
)

PrestressMethod = Literal["pretensioned", "post_tensioned"]
Tensioning = Literal["mechanical", "electrothermal"]
Loss = Annotated[float, quantity(units.STRESS, 0, 1000)]


class Spaced(Strict):
    steel: SteelName
    d: Diameter
    spacing: Size

    @model_validator(mode="after")
    def _do_not_overlap(self) -> Self:
        if self.spacing < self.d:
            raise ValueError(f"bars of Ø{self.d:g} overlap at a spacing of {self.spacing:g} mm; check the unit")
        return self


class BentBars(Strict):
    """`n` bars in each plane of bends, with the planes `spacing` apart."""

    steel: SteelName
    d: Diameter
    n: Count
    angle: Annotated[float, quantity(units.ANGLE, 30, 60)]
    spacing: Size | None = None


class CrossBars(Spaced):
    """The distribution steel of a one-way slab."""


class Meshes(Spaced):
    """`nx` bars of length `lx` and `ny` of length `ly` in each mesh, measured between the outer bars."""

    nx: Annotated[int, whole(2, 100)]
    ny: Annotated[int, whole(2, 100)]
    lx: Size
    ly: Size
    count: Count | None = None
    first: Cover | None = None


class Spiral(Spaced):
    core: Size


class Profile(Strict):
    """An upright I-section on the vertical axis, with its centre at `z`."""

    steel: SteelName
    h: Size
    bf: Size
    tf: Diameter
    tw: Diameter
    z: Coordinate

    @model_validator(mode="after")
    def _has_a_web(self) -> Self:
        if 2 * self.tf >= self.h or self.tw >= self.bf:
            raise ValueError("the flanges must leave a web and be wider than it; `h` is the whole depth")
        return self


class Prestressing(Strict):
    initial: Annotated[float, quantity(units.STRESS, 50, 3000)] | None = None
    method: Annotated[PrestressMethod, choice(PrestressMethod)] | None = None
    tensioning: Annotated[Tensioning, choice(Tensioning)] | None = None
    transfer_strength: Annotated[float, quantity(units.STRESS, 5, 200)] | None = None
    transfer_moment: Moment | None = None
    bed_length: Span | None = None
    anchor_slip: Annotated[float, quantity(units.LENGTH, 0, 50)] | None = None
    temperature_difference: Annotated[float, quantity(units.TEMPERATURE, 0, 150)] | None = None
    form_loss: Loss | None = None
    friction_loss: Loss | None = None
    stabilised: bool | None = None
    duct: Size | None = None
