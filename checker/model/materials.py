"""Materials of the user's own. Every value given here is final; the rest comes from the `base` class."""

from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
    AS_SHARE,
    IN_MPA,
    ConcreteClass,
    ConcreteStrain,
    Modulus,
    Number,
    SteelClass,
    SteelStrain,
    Stress,
    choice,
    quantity,
)
from checker.model.variants import chosen_by

Diagram = Literal["polynomial", "rational", "bilinear", "trilinear"]
ElasticLimit = Annotated[float, quantity(units.SHARE, 0.01, 0.99, AS_SHARE)]
TensileStrength = Annotated[float, quantity(units.STRESS, 0.1, 6, IN_MPA)]


def _in_order(material: Strict, *keys: str) -> None:
    for lower, higher in pairwise(key for key in keys if getattr(material, key)):
        if getattr(material, lower) > getattr(material, higher):
            raise ValueError(f"`{lower}` must not exceed `{higher}`")


class ConcreteMaterial(Strict):
    type: Annotated[Literal["concrete"], choice(Literal["concrete"])]
    base: ConcreteClass | None = None
    diagram: Annotated[Diagram, choice(Diagram)] | None = None
    strength: Annotated[float, quantity(units.STRESS, 0.1, 200)] | None = None
    peak_strain: ConcreteStrain | None = None
    ultimate_strain: ConcreteStrain | None = None
    coefficients: tuple[Number, ...] | None = None
    modulus: Modulus | None = None
    modulus_factor: Annotated[float, quantity(units.NUMBER, 0.5, 2)] | None = None
    elastic_limit: ElasticLimit | None = None
    uniform_strain: ConcreteStrain | None = None
    mean_modulus: Modulus | None = None
    characteristic_strength: Stress | None = None
    tensile_strength: TensileStrength | None = None
    design_tensile_strength: TensileStrength | None = None
    characteristic_tensile_strength: TensileStrength | None = None
    cube_strength: Stress | None = None

    @model_validator(mode="after")
    def _agrees_with_itself(self) -> Self:
        _in_order(self, "design_tensile_strength", "characteristic_tensile_strength", "tensile_strength")
        _in_order(self, "uniform_strain", "ultimate_strain")
        if self.elastic_limit and self.diagram not in (None, "trilinear"):
            raise ValueError("`elastic_limit` belongs to `diagram: trilinear`; change the diagram or remove it")
        return self


class SteelMaterial(Strict):
    type: Annotated[Literal["steel"], choice(Literal["steel"])]
    base: SteelClass | None = None
    strength: Stress | None = None
    modulus: Modulus | None = None
    ultimate_strain: SteelStrain | None = None
    ultimate_strength: Stress | None = None
    characteristic_strength: Stress | None = None
    link_strength: Stress | None = None
    compressive_strength: Stress | None = None
    elastic_limit: ElasticLimit | None = None
    proof_strain: Annotated[float, quantity(units.STRAIN, 1e-4, 0.01, "write 0.002 or 0.2 %")] | None = None

    @model_validator(mode="after")
    def _agrees_with_itself(self) -> Self:
        _in_order(self, "compressive_strength", "strength")
        return self


if TYPE_CHECKING:
    Material = ConcreteMaterial | SteelMaterial
else:
    Material = chosen_by("type", ConcreteMaterial, SteelMaterial)
