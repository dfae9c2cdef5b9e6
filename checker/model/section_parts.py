"""What a section may hold besides its bars and links."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
    IN_MM,
    IN_MPA,
    Coordinate,
    Count,
    Cover,
    Diameter,
    Moment,
    Size,
    Span,
    SteelName,
    choice,
    pitch_problem,
    quantity,
    whole,
    zero_or_length,
)

PrestressMethod = Literal["pretensioned", "post_tensioned"]
Tensioning = Literal["mechanical", "electrothermal"]
Loss = Annotated[float, quantity(units.STRESS, 0, 1000)]


class Spaced(Strict):
    steel: SteelName
    d: Diameter
    spacing: Size

    @model_validator(mode="after")
    def _stand_apart(self) -> Self:
        if problem := pitch_problem(self.d, self.spacing):
            raise ValueError(problem)
        return self


class BentBars(Strict):
    """`n` bars in each plane of bends, with the planes `spacing` apart."""

    steel: SteelName
    d: Diameter
    n: Count
    angle: Annotated[float, quantity(units.ANGLE, 30, 60, "give the angle to the member's axis in degrees")]
    spacing: Annotated[float, quantity(units.LENGTH, 100, 50_000, IN_MM)] | None = None


class CrossBars(Spaced):
    """The distribution steel of a one-way slab."""


class ShearSteel(Spaced):
    """Legs through a plate's depth that tie its two meshes, on a square grid."""


class Meshes(Spaced):
    """`nx` bars of length `lx` and `ny` of length `ly` in each mesh, measured between the outer bars."""

    nx: Annotated[int, whole(2, 100)]
    ny: Annotated[int, whole(2, 100)]
    lx: Size
    ly: Size
    count: Count | None = None
    first: Cover | None = None

    @model_validator(mode="after")
    def _have_cells(self) -> Self:
        if problem := pitch_problem(self.d, min(self.ly / (self.nx - 1), self.lx / (self.ny - 1))):
            raise ValueError(f"within a mesh, {problem} of `lx` and `ly`, which are its whole sizes")
        return self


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
    initial: Annotated[float, quantity(units.STRESS, 50, 3000, IN_MPA)] | None = None
    method: Annotated[PrestressMethod, choice(PrestressMethod)] | None = None
    tensioning: Annotated[Tensioning, choice(Tensioning)] | None = None
    transfer_strength: Annotated[float, quantity(units.STRESS, 5, 100, IN_MPA)] | None = None
    transfer_moment: Moment | None = None
    bed_length: Span | None = None
    anchor_slip: Annotated[float, zero_or_length(0.1, 50)] | None = None
    temperature_difference: Annotated[float, quantity(units.TEMPERATURE, 0, 150)] | None = None
    form_loss: Loss | None = None
    friction_loss: Loss | None = None
    stabilised: bool | None = None
    duct: Size | None = None

    @model_validator(mode="after")
    def _suits_the_method(self) -> Self:
        if self.method == "pretensioned" and self.duct:
            raise ValueError("pretensioned tendons have no `duct`; remove it or correct `method`")
        if self.method == "post_tensioned" and (self.form_loss or self.temperature_difference):
            raise ValueError("`form_loss` and `temperature_difference` go with `method: pretensioned`; correct one")
        return self
