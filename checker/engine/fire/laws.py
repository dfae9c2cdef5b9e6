"""A pack's formulas for hot materials and fires, tabulated for the solver."""

from collections.abc import Iterable, Mapping
from dataclasses import fields
from functools import lru_cache
from typing import Any

import numpy as np

from checker.engine.evaluation import Evaluation
from checker.engine.materials import Material
from checker.engine.rule_files import Pack
from checker.engine.sources import FixedSource, Ledger
from checker.engine.values import UnknownError
from checker.model.fire import Fire, Protection
from checker.solver.fire.heat import MIDDLES, TEMPERATURES, Surroundings, Thermal
from checker.solver.fire.hot_laws import HotConcrete, HotSteel
from checker.solver.fire.mesh import Array

Inputs = tuple[tuple[str, Any], ...]


def surroundings(pack: Pack, fire: Fire, ledger: Ledger) -> Surroundings:
    curve = fire.curve
    named = {"curve": curve if isinstance(curve, str) else "own"}

    def gas(minutes: Array) -> Array:
        if isinstance(curve, str):
            return _worked_out(pack, ["gas"], named | {"t": minutes}, minutes.shape)[0][0]
        return np.asarray(np.interp(minutes, *np.transpose(curve)))

    names = [field.name for field in fields(Surroundings)][1:]
    return Surroundings(gas, *(float(column[0]) for column in _columns(pack, names, named, ledger)))


def thermal(pack: Pack, fire: Fire, layer: Protection | None, ledger: Ledger) -> Thermal:
    """Of the concrete, or of a layer on it."""
    if layer and layer.conductivity and layer.density and layer.specific_heat:
        stated = (layer.conductivity, layer.density, layer.specific_heat)
        conductivity, density, specific_heat = (np.interp(MIDDLES, *np.transpose(points)) for points in stated)
        return Thermal(conductivity, density * specific_heat)
    inputs = fire.model_dump(include={"moisture", "density", "aggregate"}) | {"conductivity_limit": fire.conductivity}
    inputs |= {"mortar": layer is not None, "middles": True}
    return Thermal(*_columns(pack, ["conductivity", "heat_capacity"], inputs, ledger))


def hot_concrete(pack: Pack, fire: Fire, concrete: Material, reduced: bool, ledger: Ledger) -> HotConcrete:
    inputs = {"f_k": fire_strength(concrete, ledger), "aggregate": fire.aggregate, "reduced": reduced}
    return HotConcrete(*_columns(pack, [f"concrete_{field.name}" for field in fields(HotConcrete)], inputs, ledger))


def hot_steel(pack: Pack, steel: Material, tendon: bool, reduced: bool, ledger: Ledger) -> HotSteel:
    design = min(steel.get(key, ledger) for key in ("strength", "compressive_strength") if key in steel.values)
    inputs = {"f_k": fire_strength(steel, ledger), "f_cd": design, "E_0": steel.get("modulus", ledger)}
    inputs |= {"steel_class": steel.base or "", "steel_grade": steel.grade, "tendon": tendon, "reduced": reduced}
    return HotSteel(*_columns(pack, [f"steel_{field.name}" for field in fields(HotSteel)], inputs, ledger))


def fire_strength(material: Material, ledger: Ledger) -> float:
    """The characteristic strength. A `strength` that the model states without one is final, and stands for it."""
    if "strength" in material.stated and "characteristic_strength" not in material.stated:
        ledger.assume("assumptions.fire_strength")
        return float(material.get("strength", ledger))
    return float(material.get("characteristic_strength", ledger))


def _columns(pack: Pack, names: Iterable[str], inputs: Mapping[str, Any], ledger: Ledger) -> list[Array]:
    columns, basis = _tabulated(pack, tuple(names), tuple(inputs.items()))
    ledger.include(basis)
    return columns


@lru_cache(maxsize=256)
def _tabulated(pack: Pack, names: tuple[str, ...], inputs: Inputs) -> tuple[list[Array], Ledger]:
    theta = MIDDLES if ("middles", True) in inputs else TEMPERATURES
    return _worked_out(pack, names, dict(inputs) | {"theta": theta}, theta.shape)


def _worked_out(
    pack: Pack, names: Iterable[str], inputs: Mapping[str, Any], shape: tuple[int, ...]
) -> tuple[list[Array], Ledger]:
    source = FixedSource({key: float(value) if type(value) is int else value for key, value in inputs.items()})
    evaluation, columns = Evaluation(source, pack.fire_laws, pack.tables), []
    for name in names:
        value = evaluation.named(name)
        if gap := next(filter(None, () if value.gaps is None else value.gaps.ravel()), None):
            raise UnknownError(gap)
        if not np.isfinite(value.data).all():
            raise ValueError(f"the fire law {name} is not a number at every temperature")
        columns.append(np.broadcast_to(value.data, shape).astype(float))
    return columns, source.ledger
