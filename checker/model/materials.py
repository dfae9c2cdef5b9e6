"""Materials of the user's own. Every value given here is final; the rest comes from the `base` class."""

from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import BeforeValidator, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import (
    AS_SHARE,
    IN_MPA,
    ConcreteClass,
    ConcreteStrain,
    Humidity,
    Modulus,
    Number,
    Size,
    SteelClass,
    SteelStrain,
    Stress,
    Text,
    choice,
    one_or_more,
    quantity,
)
from checker.model.material_parts import BetweenCracks, Duration, LongTerm, Mix, Shrinkage, SurfaceModulus
from checker.model.variants import chosen_by

Diagram = Literal["polynomial", "rational", "bilinear", "trilinear", "karpenko", "sp63", "pavlikov"]
CURVED = ("karpenko", "sp63")
Kind = Literal["heavy", "fine_a", "fine_b", "fine_v", "light", "light_porous", "porous", "cellular"]
LIGHT = ("light", "light_porous", "porous")
Unloading = Literal["linear", "curved"]
_Liberty = Literal["strain", "strength_gain", "cracking"]
ConcreteLiberty = Annotated[_Liberty, choice(_Liberty)]
SteelLiberty = Annotated[Literal["hardening"], choice(Literal["hardening"])]
ElasticLimit = Annotated[float, quantity(units.SHARE, 0.01, 0.99, AS_SHARE)]
TensileStrength = Annotated[float, quantity(units.STRESS, 0.1, 6, IN_MPA)]
_SERVICE_HEAT = "this is heating in service; a fire goes under the member's `fire`"
_OMEGA = quantity(units.NUMBER, -1, 2, "give ω, or `plain`")
ReloadOmega = Annotated[
    float | Literal["plain"],
    BeforeValidator(
        lambda given: "plain" if str(given).casefold() == "plain" else _OMEGA.func(given),
        json_schema_input_type=float | str,
    ),
]


def _in_order(material: Strict, *keys: str) -> None:
    for lower, higher in pairwise(key for key in keys if getattr(material, key)):
        if getattr(material, lower) > getattr(material, higher):
            raise ValueError(f"`{lower}` must not exceed `{higher}`")


def _belong_to(material: Strict, owner: str, *keys: str) -> None:
    if strays := [key for key in keys if getattr(material, key) not in (None, ())]:
        raise ValueError(f"`{strays[0]}` belongs to {owner}; add that or remove it")


class ConcreteOptions(Strict):
    """What shapes a diagram or changes the values, and is not itself a value that rules ask for."""

    kind: Annotated[Kind, choice(Kind)] = "heavy"
    density: Annotated[float, quantity(units.NUMBER, 500, 2400, "it is in kg/m³")] | None = None
    mix: Mix = Mix()
    bending_depth: Size | None = None
    humidity: Humidity | None = None
    surface_modulus: SurfaceModulus | None = None
    long_term: LongTerm | None = None
    shrinkage: Shrinkage | None = None
    temperature: Annotated[float, quantity(units.TEMPERATURE, 20, 200, _SERVICE_HEAT)] | None = None
    heating: Annotated[Duration, choice(Duration)] | None = None
    unloading: Annotated[Unloading, choice(Unloading)] | None = None
    reload_omega: ReloadOmega | None = None
    beyond_code: Annotated[tuple[ConcreteLiberty, ...], one_or_more(_Liberty)] = ()

    @property
    def is_heated(self) -> bool:
        return (self.temperature or 20) > 20

    @model_validator(mode="after")
    def _has_its_conditions(self) -> Self:
        for key in ("long_term", "shrinkage"):
            if getattr(self, key) and None in (self.humidity, self.surface_modulus):
                raise ValueError(f"`{key}` needs the material's `humidity` and `surface_modulus`; add them")
            if getattr(self, key) and self.is_heated:
                raise ValueError(f"the manual gives no creep or shrinkage of heated concrete; remove `{key}`")
        if self.temperature is None:
            _belong_to(self, "a `temperature`", "heating")
        if self.kind not in LIGHT:
            _belong_to(self, f"`kind` {', '.join(LIGHT)}", "density")
        elif not self.density:
            raise ValueError(f"`kind: {self.kind}` needs `density`, in kg/m³")
        if self.mix.heat_cured and self.long_term and self.long_term.age < (age := self.mix.earliest_load):
            raise ValueError(f"heat-cured concrete is loaded at 28 days × `release_strength` or later, here {age:g}")
        return self


class ConcreteMaterial(ConcreteOptions):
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
    tensile_peak_strain: Annotated[float, quantity(units.STRAIN, 1e-5, 1e-3, "write 0.0001 or 0.1 ‰")] | None = None

    @model_validator(mode="after")
    def _agrees_with_itself(self) -> Self:
        _in_order(self, "design_tensile_strength", "characteristic_tensile_strength", "tensile_strength")
        _in_order(self, "uniform_strain", "ultimate_strain")
        if self.elastic_limit and self.diagram not in (None, "trilinear"):
            raise ValueError("`elastic_limit` belongs to `diagram: trilinear`; change the diagram or remove it")
        if self.diagram not in CURVED:
            keys = "long_term", "bending_depth", "unloading", "reload_omega", "tensile_peak_strain"
            _belong_to(self, "`diagram: karpenko` or `sp63`", *keys)
        if "strain" in self.beyond_code and (self.diagram not in (*CURVED, "pavlikov") or self.ultimate_strain):
            raise ValueError(
                "`beyond_code: strain` takes `diagram: karpenko`, `sp63` or `pavlikov`, and no `ultimate_strain`"
            )
        if self.kind in (*LIGHT, "cellular") and not self.modulus:
            raise ValueError(f"`kind: {self.kind}` needs its own `modulus`; the classes are of heavy concrete")
        return self


class SteelOptions(Strict):
    curve: Text | None = None
    between_cracks: BetweenCracks | None = None
    beyond_code: Annotated[tuple[SteelLiberty, ...], one_or_more(Literal["hardening"])] = ()


class SteelMaterial(SteelOptions):
    type: Annotated[Literal["steel"], choice(Literal["steel"])]
    base: SteelClass | None = None
    diagram: Annotated[Literal["karpenko"], choice(Literal["karpenko"])] | None = None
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
        if not self.diagram:
            _belong_to(self, "`diagram: karpenko`", "curve", "beyond_code")
        elif self.elastic_limit or self.proof_strain:
            raise ValueError("`diagram: karpenko` has its own elastic limit and proof strain; remove them")
        elif self.beyond_code and self.ultimate_strength:
            raise ValueError("`ultimate_strength` caps the curve, and `beyond_code: hardening` lifts the cap; give one")
        return self


if TYPE_CHECKING:
    Material = ConcreteMaterial | SteelMaterial
else:
    Material = chosen_by("type", ConcreteMaterial, SteelMaterial)
