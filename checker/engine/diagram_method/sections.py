"""A section as the diagram method's general and simplified models, for an analysis of stiffness."""

import math
from dataclasses import dataclass

import numpy as np

from checker.engine.bending import Bending
from checker.engine.diagram_method import concrete as curved
from checker.engine.diagram_method import conditions
from checker.engine.diagram_method.tables import is_smooth, look_up, note, threshold
from checker.engine.material import Material
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.materials import CURVED
from checker.model.sections import IShape, Tee
from checker.solver import laws
from checker.solver.diagram_method import concrete, simplified
from checker.solver.diagram_method.general import GeneralSection
from checker.solver.diagram_method.steel import LONG_BOND, SHORT_BOND

_OWN_LAW = ("peak_strain", "coefficients", "elastic_limit", "modulus_factor")


@dataclass(frozen=True)
class Setting:
    normative: bool = False
    long_term: bool = False
    tension: bool = False  # concrete in tension before cracking, and ψs after it
    humidity: float | None = None  # the member's, for a concrete that states none
    factor: float = 1.0  # on the concrete's design strength, unless that is final
    prestress: float = 1.0
    curved: bool = True  # a concrete that does not choose its diagram takes the manual's, not the pack's


def general_model(section: PreparedSection, setting: Setting) -> tuple[GeneralSection, Ledger]:
    """Raises `UnknownError` for a missing input. A stated shrinkage acts under a long-term setting only."""
    material, ledger = section.concrete, Ledger()
    geometry = section.geometry
    around = conditions.Climate(setting.humidity, 1e3 * geometry.layout.outer.length / geometry.moments[0])
    under = conditions.sustained(material.plain, ledger, around) if setting.long_term else None
    variant = "long" if setting.long_term and "long" in section.materials.variants else ""

    def steel(material: Material, basis: Ledger) -> laws.Steel:
        return material.steel_law(basis, material.normative_factor(basis) if setting.normative else 1.0)

    solved, basis = section.build(
        setting,
        lambda basis: _compression(material, basis, setting, under),
        lambda bar, basis: steel(section.steel_of(bar, variant), basis),
        setting.prestress,
        section.bars,
    )
    ledger.include(basis)
    tension = None
    if setting.tension:
        shape = curved.tension(material.plain, ledger, setting.normative)
        tension = concrete.law(under.isochrone(shape) if under else shape)
    shrinkage = conditions.shrinkage_strain(material, ledger) if setting.long_term else 0.0
    stated = [section.steel_of(bar).steel.between_cracks for bar in section.bars]
    model = GeneralSection(
        solved,
        tension,
        bond=LONG_BOND if setting.long_term else SHORT_BOND,
        imposed=(shrinkage, 0.0, 0.0),
        # A tendon's prestress is stated after its losses, and shrinkage is one of them.
        imposed_on_bars=[shrinkage if bar.prestress else 0.0 for bar in section.bars],
        crack_stresses=[each.stress if each else math.nan for each in stated],
    )
    return model, ledger


def _compression(
    material: Material, ledger: Ledger, setting: Setting, under: conditions.Sustained | None
) -> laws.ConcreteLaw:
    factor = 1.0 if "strength" in material.final else setting.factor
    factor = material.normative_factor(ledger) if setting.normative else factor
    chosen = material.concrete.diagram or not material.stated.isdisjoint(_OWN_LAW)
    if material.diagram in CURVED or (setting.curved and not chosen):
        return curved.law(material.plain, ledger, factor, under)
    law = material.short_term_law(ledger, factor)
    if not under:
        return law
    note(ledger, material, "stretched")
    return law.scaled(under.strength_ratio, under.strength_ratio * (1 + under.loading.characteristic))


def simplified_model(
    section: PreparedSection, long_term: bool = False, humidity: float | None = None, wetted: bool = False
) -> tuple[simplified.SimplifiedSection, Ledger]:
    """At normative strengths. `wetted` is for alternate wetting and drying. Raises `UnknownError` for other shapes."""
    if section.stated.shape not in ("rectangle", "tee", "i"):
        raise UnknownError(Gap("simplified_shape", section.stated.shape))
    material, geometry, ledger = section.concrete.plain, section.geometry, Ledger()
    depths = -geometry.offsets[:, 1]
    stiffnesses = geometry.areas * [section.steel_of(bar).get("modulus", ledger) for bar in section.bars]
    tendons = geometry.areas * [bar.prestress for bar in section.bars]
    if "cracking" in material.entry.beyond_code:
        note(ledger, material, "plasticity")
    model = simplified.SimplifiedSection(
        area=geometry.moments[0],
        inertia=geometry.moments[1],
        steel=(float(stiffnesses.sum()), float(stiffnesses @ depths), float(stiffnesses @ depths**2)),
        modulus=conditions.initial_modulus(material, ledger),
        strength=material.get("strength", ledger) * material.normative_factor(ledger),
        tensile_strength=material.get("characteristic_tensile_strength", ledger),
        factors=_factors(material, ledger, long_term, humidity, wetted),
        bottom=_face(section, geometry.bending("bottom"), ledger, long_term),
        top=_face(section, geometry.bending("top"), ledger, long_term),
        prestress=(float(tendons.sum()), float(tendons @ depths)),
    )
    return model, ledger


def _factors(
    material: Material, ledger: Ledger, long_term: bool, humidity: float | None, wetted: bool
) -> simplified.Factors:
    column, moisture = "short", 1.0
    if long_term:
        around = conditions.Climate(humidity, 0.0)
        column = "dry" if conditions.climate_of(material, around)[0] < threshold(material, ledger, "dry") else "normal"
        for name, holds in (("humid", conditions.is_humid(material, ledger, around)), ("wetted", wetted)):
            moisture *= look_up(material, ledger, "stiffness_factors", name) if holds else 1.0
    short_creep, creep, nu, beta = (
        look_up(material, ledger, "stiffness", material.concrete.kind, key)
        for key in ("phi_b1", f"phi_b2_{column}", f"nu_{column}", "beta")
    )
    k2 = look_up(material, ledger, "stiffness_factors", "k2_long" if long_term else "k2_short")
    return simplified.Factors(short_creep / (creep * moisture), nu / moisture, k2, beta)


def _face(section: PreparedSection, side: Bending, ledger: Ledger, long_term: bool) -> simplified.Face:
    material, stated, sagging = section.concrete.plain, section.stated, side.side == "bottom"
    web = stated.b if isinstance(stated, Tee | IShape) else side.breadth
    flange = web, 0.0
    if isinstance(stated, Tee | IShape) and sagging:
        flange = stated.bf, stated.hf
    elif isinstance(stated, IShape):
        flange = stated.bf_bottom or stated.bf, stated.hf_bottom or stated.hf
    if "cracking" in material.entry.beyond_code:
        plasticity = look_up(material, ledger, "stiffness_factors", "plasticity")
    else:
        plain = stated.shape == "rectangle" or (stated.shape == "tee" and sagging)
        plasticity = look_up(material, ledger, "plasticity", "rectangle" if plain else "other")
    if not (section.bars and side.area):
        return simplified.Face(side.centroid, plasticity, web, flange)
    steels = [section.steel_of(bar) for bar in side.bars]
    limits = [_elastic_limit(steel, ledger) - bar.prestress for steel, bar in zip(steels, side.bars, strict=True)]
    ribbed = all((steel.base or "").startswith("A") and not is_smooth(steel) for steel in steels)
    surface = "long_term" if long_term else "ribbed" if ribbed else "smooth_or_wire"
    weak = material.get("cube_strength", ledger) <= threshold(material, ledger, "weak")
    moduli = [steel.get("modulus", ledger) for steel in steels]
    return simplified.Face(
        side.centroid,
        plasticity,
        web,
        flange,
        steel_area=side.area,
        to_steel=side.centroid - (side.height - side.depth),
        steel_modulus=float(np.average(moduli, weights=side.areas[side.stretched])),
        elastic_limit=min(limits),
        bond=look_up(material, ledger, "bond", surface, "weak" if weak else "strong"),
        compressed_steel=(
            float(side.areas[side.compressed].sum()),
            side.mean(side.height - side.levels, side.compressed),
        ),
    )


def _elastic_limit(steel: Material, ledger: Ledger) -> float:
    strains, stresses = steel.steel_law(ledger, steel.normative_factor(ledger)).points
    return next(stress for strain, stress in zip(strains, stresses, strict=True) if strain > 0)
