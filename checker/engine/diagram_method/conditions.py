"""What heat, time and drying do to a concrete."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from checker.engine.diagram_method.tables import look_up, note, threshold
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError, missing
from checker.model.material_parts import LongTerm
from checker.solver.diagram_method import long_term
from checker.solver.diagram_method.concrete import Curve

if TYPE_CHECKING:
    from checker.engine.material import Material

_COMPRESSIVE = ("strength", "characteristic_strength")
_TENSILE = ("tensile_strength", "design_tensile_strength", "characteristic_tensile_strength")
_MODULI = ("modulus", "mean_modulus")


@dataclass(frozen=True)
class Climate:
    """Of a member, for a material that does not state its own."""

    humidity: float | None = None
    surface_modulus: float | None = None


UNSTATED = Climate()


@dataclass(frozen=True)
class Sustained:
    loading: long_term.Loading
    strength_ratio: float  # to the short-term strength at 28 days
    modulus: float

    def isochrone(self, short_term: Curve) -> Curve:
        return self.loading.isochrone(short_term, self.strength_ratio * short_term.strength, self.modulus)


def initial_modulus(material: "Material", ledger: Ledger) -> float:
    """E_b is a mean, so where a code has a design modulus too, it is not that one."""
    mean = "mean_modulus" in material.stated or ("mean_modulus" in material.values and "modulus" not in material.stated)
    return float(material.get("mean_modulus" if mean else "modulus", ledger))


def heated(material: "Material") -> "Material":
    entry, ledger = material.concrete, Ledger()
    if not (entry.temperature and entry.is_heated):
        return material
    heating, keys = entry.heating or "short", (_COMPRESSIVE, _TENSILE, _MODULI)
    try:
        columns = f"gamma_b_{heating}", f"gamma_bt_{heating}", "beta_b"
        b, bt, beta = (look_up(material, ledger, "heating", entry.temperature, column) for column in columns)
    except UnknownError as error:
        return _scaled(material, dict.fromkeys(sum(keys, ()), error.gap), ledger)
    note(ledger, material, "heated", t=entry.temperature, heating=f"materials.heating_{heating}", b=b, bt=bt, beta=beta)
    factors = {key: factor for group, factor in zip(keys, (b, bt, beta), strict=True) for key in group}
    material = _scaled(material, factors, ledger)
    if "peak_strain" in material.stated:
        return material
    return replace(material, values={**material.values, "peak_strain": Gap("heated_peak", material.name)})


def under_long_load(material: "Material") -> "Material":
    ledger = Ledger()
    try:
        found = sustained(material.plain, ledger)
        stiffness = found.modulus / initial_modulus(material.plain, ledger)
    except UnknownError as error:
        return _scaled(material, dict.fromkeys(_COMPRESSIVE + _TENSILE, error.gap), ledger)
    factors = dict.fromkeys(_COMPRESSIVE + _TENSILE, found.strength_ratio)
    return _scaled(material, factors | dict.fromkeys(_MODULI, stiffness), ledger)


def _scaled(material: "Material", factors: Mapping[str, float | Gap], basis: Ledger) -> "Material":
    values, ledgers = dict(material.values), dict(material.ledgers)
    for key, factor in factors.items():
        if isinstance(values.get(key), float):
            values[key], ledgers[key] = factor if isinstance(factor, Gap) else factor * values[key], Ledger()
            for part in (material.ledgers.get(key, basis), basis):
                ledgers[key].include(part)
    # A rule must not go back to the class's table for a modulus that has been changed.
    changed = set() if "modulus" in material.stated else factors.keys() & set(_MODULI)
    return replace(material, values=values, ledgers=ledgers, final=material.final | changed)


def climate_of(material: "Material", around: Climate = UNSTATED) -> tuple[float, float]:
    found = []
    for key in ("humidity", "surface_modulus"):
        stated = (getattr(owner, key) for owner in (material.concrete, around))
        if (value := next((each for each in stated if each is not None), None)) is None:
            raise UnknownError(missing(f"materials.{material.name}.{key}"))
        found.append(value)
    return found[0], found[1]


def is_humid(material: "Material", ledger: Ledger, around: Climate = UNSTATED) -> bool:
    return climate_of(material, around)[0] > threshold(material, ledger, "humid")


def creep(material: "Material", ledger: Ledger, around: Climate = UNSTATED) -> long_term.Creep:
    entry, grade = material.concrete, _tabulated_grade(material, ledger)
    humidity, surface = climate_of(material, around)
    setting = look_up(material, ledger, "creep_humidity", humidity)
    setting *= look_up(material, ledger, "creep_size", surface, "xi_2")
    without = ("stiff",) if grade > threshold(material, ledger, "stiff_mix") else ()
    phi, nonlinearity, measure = (
        look_up(material, ledger, "creep", grade, column)
        for column in ("phi_heavy" if entry.kind == "heavy" else "phi_fine", "nu_c", "C")
    )
    if entry.long_term and entry.long_term.biaxial:
        size = look_up(material, ledger, "creep_size", surface, "xi_3")
        phi *= 1 - threshold(material, ledger, "biaxial") * size * entry.long_term.biaxial
    rate, early, late = (look_up(material, ledger, "creep_rate", surface, key) for key in ("gamma_1", "d_7", "d_28"))
    phi *= setting * _mix_factor(material, ledger, "phi", without)
    measure *= 1e-6 * setting * _mix_factor(material, ledger, "C", without)
    note(ledger, material, "creep", humidity=humidity, surface=surface)
    return long_term.Creep(phi, measure, rate, (early, late), nonlinearity)


def at_age(
    material: "Material", ledger: Ledger, age: float, favourable: bool, lasting: float = 1.0
) -> tuple[float, float]:
    """The strength as a share of that at 28 days, times `lasting`, and the modulus. Neither passes the code's."""
    maturity = long_term.maturity(material.get("cube_strength", ledger), age, favourable)
    ratio, modulus = maturity * lasting, initial_modulus(material, ledger)
    gains = "strength_gain" in material.entry.beyond_code
    if material.stated.isdisjoint(_MODULI):
        strength = material.get("strength", ledger) * material.normative_factor(ledger) * max(maturity, ratio)
        aged = long_term.modulus_at(strength) * _mix_factor(material, ledger, "modulus")
        modulus = aged if gains else min(aged, modulus)
    if gains:
        note(ledger, material, "strength_gain")
    return (ratio if gains else min(ratio, 1.0)), modulus


def sustained(material: "Material", ledger: Ledger, around: Climate = UNSTATED) -> Sustained:
    """With no `long_term`, a load applied at 28 days and held for ever."""
    stated = material.concrete.long_term or LongTerm(age=long_term.MATURE)
    duration, favourable = stated.duration or math.inf, is_humid(material, ledger, around)
    loading = long_term.Loading(
        creep(material, ledger, around), stated.age, duration, stated.regime == "soft", favourable
    )
    ratio, modulus = at_age(material, ledger, stated.age, favourable, loading.strength_ratio)
    figures = {"age": stated.age, "phi": loading.characteristic, "ratio": ratio, "modulus": modulus}
    regime = f"materials.regime_{stated.regime}"
    note(ledger, material, "isochrone", regime=regime, duration=stated.duration or "materials.for_ever", **figures)
    return Sustained(loading, ratio, modulus)


def shrinkage(material: "Material", ledger: Ledger) -> long_term.Shrinkage | None:
    if not (stated := material.concrete.shrinkage):
        return None
    humidity, surface = climate_of(material)
    limit = 1e-6 * look_up(material, ledger, "shrinkage", _tabulated_grade(material, ledger))
    limit *= look_up(material, ledger, "shrinkage_age", stated.cured_until)
    limit *= look_up(material, ledger, "shrinkage_humidity", humidity)
    size, rate = (look_up(material, ledger, "shrinkage_size", surface, key) for key in ("xi", "alpha"))
    if stated.hot_climate_month:
        rate *= look_up(material, ledger, "shrinkage_season", float(stated.hot_climate_month))
    return long_term.Shrinkage(limit * size * _mix_factor(material, ledger, "shrinkage"), rate, stated.cured_until)


def shrinkage_strain(material: "Material", ledger: Ledger) -> float:
    """Negative, at the stated age or in the end; nil for a material with no `shrinkage`."""
    if not ((drying := shrinkage(material, ledger)) and (stated := material.concrete.shrinkage)):
        return 0.0
    strain = float(drying.at(stated.age or math.inf))
    note(ledger, material, "shrinkage", strain=1e3 * strain)
    return -strain


def _tabulated_grade(material: "Material", ledger: Ledger) -> float:
    entry = material.concrete
    if entry.is_heated or not (entry.kind == "heavy" or entry.kind.startswith("fine")):
        raise UnknownError(Gap("no_creep_data", material.name))
    return float(material.get("cube_strength", ledger))


def _mix_factor(material: "Material", ledger: Ledger, column: str, without: tuple[str, ...] = ()) -> float:
    entry = material.concrete
    features = [name for name in ("stiff", "heat_cured", "limestone", "plasticiser") if getattr(entry.mix, name)]
    features += [entry.mix.cement] * (entry.mix.cement != "portland") + ["fine"] * entry.kind.startswith("fine")
    return math.prod(look_up(material, ledger, "mix", name, column) for name in features if name not in without)
