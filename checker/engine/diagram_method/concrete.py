"""A concrete's curved diagrams. Each function takes the material as it is under short-term load: its `plain`."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from checker.engine.diagram_method.conditions import Sustained, at_age, initial_modulus, is_humid
from checker.engine.diagram_method.tables import look_up, note, threshold
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.solver.diagram_method import concrete, pavlikov
from checker.solver.laws import ConcreteLaw

if TYPE_CHECKING:
    from checker.engine.material import Material


def compression(material: "Material", ledger: Ledger, factor: float = 1.0) -> concrete.Curve:
    """SP 63's variant if the material names it, and otherwise the manual's."""
    entry, sp63 = material.concrete, material.diagram == "sp63"
    modulus, grade = initial_modulus(material, ledger), material.get("cube_strength", ledger)
    if "peak_strain" in material.stated or entry.is_heated:
        peak = material.get("peak_strain", ledger)
    elif entry.kind == "cellular":
        raise UnknownError(Gap("cellular_peak", material.name))
    else:
        formula = concrete.sp63_peak_strain if sp63 else concrete.karpenko_peak_strain
        lightness = entry.density / threshold(material, ledger, "heavy_density") if entry.density else 1.0
        peak = formula(grade, modulus, lightness)
    if sp63:
        ledger.marks.add(("secondary", "sp63_peak_strain"))
    note(ledger, material, "sp63" if sp63 else "karpenko", grade=grade, modulus=modulus, peak=1e3 * peak)
    if entry.bending_depth:
        note(ledger, material, "gradient", depth=entry.bending_depth)
    if entry.kind != "heavy":
        note(ledger, material, "kind")
    softens = grade <= concrete.STRONGEST_THAT_SOFTENS
    return concrete.curve(factor * material.get("strength", ledger), modulus, peak, softens, _has_gradient(material))


def tension(material: "Material", ledger: Ledger, normative: bool) -> concrete.Curve:
    entry, variant = material.concrete, "sp63" if material.diagram == "sp63" else "karpenko"
    strength = material.get("characteristic_tensile_strength" if normative else "design_tensile_strength", ledger)
    base, root, addend = (
        look_up(material, ledger, "tension", key, variant) for key in ("base_ratio", "root", "addend")
    )
    factor = concrete.depth_factor(entry.bending_depth, root, addend) if entry.bending_depth else 1.0
    if entry.is_heated and not entry.tensile_peak_strain:
        raise UnknownError(Gap("heated_tensile_peak", material.name))
    modulus = initial_modulus(material, ledger)
    peak = entry.tensile_peak_strain or concrete.tensile_peak_strain(strength, modulus, base, factor)
    return concrete.curve(factor * strength, modulus, peak, gradient=_has_gradient(material))


def aged(material: "Material", ledger: Ledger, mature: concrete.Curve, age: float) -> concrete.Curve:
    """The short-term curve of the same shape at another age."""
    ratio, modulus = at_age(material, ledger, age, is_humid(material, ledger))
    return replace(mature, strength=ratio * mature.strength, modulus=modulus)


def law(material: "Material", ledger: Ledger, factor: float = 1.0, under: Sustained | None = None) -> ConcreteLaw:
    shape = compression(material, ledger, factor)
    shape = under.isochrone(shape) if under else shape
    ultimate, uniform = _code_strains(material, ledger)
    # The manual has a falling branch only for sections with strains of both signs.
    return concrete.law(
        shape, ultimate, uniform if "uniform_strain" in material.stated else min(uniform, shape.peak_strain)
    )


def pavlikov_values(material: "Material", ledger: Ledger, factor: float = 1.0) -> tuple[float, float, float]:
    """The strength, the modulus and the peak strain. Measured values of the last two replace the paper's."""
    strength = factor * material.get("strength", ledger)
    if "peak_strain" in material.stated or material.concrete.is_heated:
        peak = material.get("peak_strain", ledger)
    else:
        peak = pavlikov.peak_strain(strength)
    if "modulus" in material.stated or material.concrete.is_heated:
        return strength, material.get("modulus", ledger), peak
    return strength, pavlikov.modulus(strength), peak


def pavlikov_law(material: "Material", ledger: Ledger, factor: float = 1.0) -> ConcreteLaw:
    """A factor under 1 lowers the stresses, as on a code's polynomial; a greater strength has its own curve."""
    strength, modulus, peak = pavlikov_values(material, ledger, max(factor, 1.0))
    level = pavlikov.shape(modulus * peak / strength).ultimate_level
    ultimate, uniform = _code_strains(material, ledger)
    if "ultimate_strain" in material.stated and ultimate > level * peak and factor <= 1:
        raise ValueError(f"Pavlikov and Yurko's curve ends at a strain of {level * peak:.4g}; lower `ultimate_strain`")
    note(ledger, material, "pavlikov", strength=strength, modulus=modulus, peak=1e3 * peak, level=level)
    if not pavlikov.TABULATED[0] <= strength <= pavlikov.TABULATED[1]:
        note(ledger, material, "pavlikov_beyond")
    found = pavlikov.law(strength, modulus, peak, ultimate)
    return replace(found.scaled(stress=min(factor, 1.0)), uniform_strain=uniform)


def _has_gradient(material: "Material") -> bool:
    return bool(material.concrete.bending_depth) and material.diagram != "sp63"


def _code_strains(material: "Material", ledger: Ledger) -> tuple[float, float]:
    """The ultimate strain, and that under uniform compression."""
    lifted = "strain" in material.entry.beyond_code
    kept = material.stated if lifted else material.values
    if lifted or "ultimate_strain" in kept:
        note(ledger, material, "own_strain" if lifted else "code_strain")
    ultimate, uniform = (
        material.get(key, ledger) if key in kept else math.inf for key in ("ultimate_strain", "uniform_strain")
    )
    return ultimate, uniform
