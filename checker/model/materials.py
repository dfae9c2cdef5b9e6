"""Materials of the user's own. Every value given here is final; the rest comes from the `base` class."""

from typing import TYPE_CHECKING, Annotated, Literal

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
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
ElasticLimit = Annotated[float, quantity(units.NUMBER, 0.01, 0.99)]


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
    tensile_strength: Stress | None = None
    design_tensile_strength: Stress | None = None
    characteristic_tensile_strength: Stress | None = None
    cube_strength: Stress | None = None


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
    proof_strain: Annotated[float, quantity(units.STRAIN, 1e-4, 0.01)] | None = None


if TYPE_CHECKING:
    Material = ConcreteMaterial | SteelMaterial
else:
    Material = chosen_by("type", ConcreteMaterial, SteelMaterial)
