"""The section's answer to forces: its utilisation, and its stresses and curvature in service."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.bending import SIDES
from checker.engine.facts.bars import steel_value
from checker.engine.facts.registry import fact
from checker.engine.facts.sides import by_side
from checker.engine.items import Items
from checker.engine.prepared import Mechanics
from checker.engine.subject import Probe
from checker.engine.values import Gap, Value, first_gaps
from checker.solver.capacity import Outcome, capacity, strain_planes
from checker.solver.section import Section
from checker.solver.slender import column_utilisation as slender_utilisation

NOT_CONVERGED = Gap("not_converged", status="error")

Array = NDArray[np.float64]
_ONE = Value(np.float64(1))
_CREEP_STEP = 0.01  # creep is rounded up to this, so that rows share a few solver models


class _Question:
    """Forces for each item, and the settings that choose the solver model it is put to."""

    def __init__(self, at: Items, forces: Sequence[Value], settings: Sequence[Value]) -> None:
        self._at = at
        self.rows = np.column_stack([np.broadcast_to(force.data, at.count) for force in forces]).astype(float)
        given = Value(np.zeros(at.count), first_gaps(*(value.gaps for value in (*forces, *settings))))
        if gap := at.section.geometry.bare_area:
            given = given.unless(self.rows[:, 2] != 0, gap)
        numbers = [setting.data for setting in settings if np.asarray(setting.data).dtype.kind == "f"]
        given = given.unless(~np.isfinite(self.rows.sum(axis=1) + sum(numbers)), Gap("not_a_number", status="error"))
        self.gaps, self._asked = given.gaps, ~np.broadcast_to(given.gapped(), at.count)
        self._settings = list(zip(*(np.broadcast_to(s.data, at.count).tolist() for s in settings), strict=True))

    def batches(self, model: Callable[..., Mechanics]) -> Iterator[tuple[Section, NDArray[np.intp]]]:
        groups: dict[tuple[Any, ...], list[int]] = {}
        for item in np.flatnonzero(self._asked).tolist():
            groups.setdefault(self._settings[item] if self._settings else (), []).append(item)
        for settings, items in groups.items():
            section, basis = model(*settings)
            self._at.ledger.include(basis)
            yield section, np.array(items)

    def answer(self, data: Array) -> Value:
        return Value(data, self.gaps).unless(np.isnan(data), NOT_CONVERGED)


def _utilisation(at: Items, question: _Question, model: Callable[..., Mechanics], draw: bool = False) -> Value:
    at.ledger.assume("assumptions.gross_concrete")
    result = np.full(at.count, np.nan)
    for section, items in question.batches(model):
        result[items] = capacity(section, question.rows[items]).utilisation
        if draw and not np.isnan(result[items]).all():
            item = int(items[np.nanargmax(result[items])])
            if at.subject.worst_probe is None or result[item] > at.subject.worst_probe.utilisation:
                at.subject.worst_probe = Probe(result[item], tuple(question.rows[item]), at.row_name(item), section)
    return question.answer(result)


@fact(arguments=3, optional=3)
def section_utilisation(at: Items, *arguments: Value) -> Value:
    return _utilisation(at, _Question(at, arguments[:3], arguments[3:]), at.section.mechanics, draw=True)


@fact("", "side", arguments=3, optional=3)
def utilisation_of_tension_bars(at: Items, *arguments: Value) -> Value:
    question = _Question(at, arguments[:3], [Value(at.pick("side", SIDES)), *arguments[3:]])
    return _utilisation(at, question, lambda side, *settings: partial(at.section.mechanics, side=side)(*settings))


@fact(arguments=6)
def column_utilisation(at: Items, *arguments: Value) -> Value:
    *forces, creep = arguments
    rounded_up = Value(np.ceil(np.asarray(creep.data) / _CREEP_STEP - 1e-9) * _CREEP_STEP, creep.gaps)
    question, result = _Question(at, forces, [rounded_up]), np.full(at.count, np.nan)
    for section, items in question.batches(lambda phi: at.section.mechanics(creep=max(phi, 0.0))):
        result[items] = slender_utilisation(section, question.rows[items, :3], question.rows[items, 3:])
    return question.answer(result)


def _uncracked_stresses(at: Items, arguments: Sequence[Value]) -> tuple[Array, Any]:
    """For each item, at the corners of the outline."""
    axial, my, mz, modulus, factor = (np.broadcast_to(a.data, at.count) for a in (*arguments, _ONE)[:5])
    geometry, bars = at.section.geometry, at.section.bars
    area, zz, yy, yz = geometry.moments
    arms = np.column_stack([np.ones(len(bars)), geometry.offsets])
    steel = arms.T * (geometry.areas * [steel_value(at, bar, "modulus") for bar in bars]) @ arms
    prestress = (geometry.areas * [bar.prestress for bar in bars]) @ arms
    stiffness = np.array([[area, 0, 0], [0, yy, yz], [0, yz, zz]]) + steel / modulus[:, None, None]
    loads = np.column_stack([axial, -mz, -my]) - np.outer(factor, prestress)
    plane = np.linalg.solve(stiffness, loads[..., None])[..., 0]
    gaps = first_gaps(*(argument.gaps for argument in arguments))
    if gap := geometry.bare_area:
        gaps = Value(0, gaps).unless(mz != 0, gap).gaps
    return plane @ _corners(at).T, gaps


def _corners(at: Items) -> Array:
    corners = np.array(at.section.geometry.layout.outer.exterior.coords) - at.section.geometry.centroid
    return np.column_stack([np.ones(len(corners)), corners])


@fact("MPa", arguments=4, optional=1)
def uncracked_tension(at: Items, *arguments: Value) -> Value:
    stresses, gaps = _uncracked_stresses(at, arguments)
    return Value(stresses.max(axis=1), gaps)


@fact("MPa", arguments=4, optional=1)
def uncracked_compression(at: Items, *arguments: Value) -> Value:
    stresses, gaps = _uncracked_stresses(at, arguments)
    return Value(-stresses.min(axis=1), gaps)


class _Cracked:
    """Strain planes as (ε0, ∂ε/∂y, ∂ε/∂z)."""

    def __init__(self, at: Items, forces: Sequence[Value], settings: Sequence[Value]) -> None:
        self._question = _Question(at, forces, settings)
        self.planes, self.broken = np.full((at.count, 3), np.nan), np.zeros(at.count, dtype=bool)
        for section, items in self._question.batches(at.section.cracked):
            state = strain_planes(section, self._question.rows[items])
            self.planes[items] = state.plane[:, [0, 2, 1]] * (1, -1, -1)
            self.broken[items] = state.outcome == Outcome.NOT_CARRIED

    def answer(self, data: Array, if_broken: float = np.inf) -> Value:
        return self._question.answer(np.where(self.broken, if_broken, data))

    def added_stresses(self, at: Items) -> Array:
        """For each item and bar."""
        moduli = [steel_value(at, bar, "modulus") for bar in at.section.bars]
        return np.asarray((self.planes[:, :1] + self.planes[:, 1:] @ at.section.geometry.offsets.T) * moduli)

    def curvature(self, at: Items) -> Array:
        towards_compression = np.array([[0, 1], [0, -1], [1, 0], [-1, 0]])[at.index["side"]]
        return np.asarray(-(self.planes[:, 1:] * towards_compression).sum(axis=1))


def _cracked_fact(unit: str, *axes: str) -> Callable[[Callable[..., Value]], None]:
    def register(read: Callable[..., Value]) -> None:
        def compute(at: Items, *arguments: Value) -> Value:
            return read(at, _Cracked(at, arguments[:3], arguments[3:]), *(*arguments, _ONE)[3:5])

        fact(unit, *axes, name=read.__name__, arguments=4, optional=1)(compute)

    return register


@_cracked_fact("MPa")
def cracked_steel_stress(at: Items, state: _Cracked, *_: Value) -> Value:
    return state.answer(state.added_stresses(at).max(axis=1, initial=-np.inf))


@_cracked_fact("MPa", "bar")
def cracked_bar_stress(at: Items, state: _Cracked, _: Value, factor: Value) -> Value:
    prestress = factor.data * at.pick("bar", [bar.prestress for bar in at.section.bars])
    return state.answer(state.added_stresses(at)[np.arange(at.count), at.index["bar"]] + prestress)


@_cracked_fact("MPa", "side")
def cracked_chord_stress(at: Items, state: _Cracked, *_: Value) -> Value:
    stresses = state.added_stresses(at)

    def mean(_: Items, side: Any) -> Any:
        # With no chord, the bar nearest to that face stands for it.
        among = side.stretched if side.area else side.levels == side.levels.min()
        return np.average(stresses[:, among], axis=1, weights=side.areas[among])

    return state.answer(by_side(at, mean))


@_cracked_fact("MPa")
def cracked_concrete_stress(at: Items, state: _Cracked, modulus: Value, _: Value) -> Value:
    return state.answer(np.maximum(-(state.planes @ _corners(at).T).min(axis=1), 0.0) * modulus.data)


@_cracked_fact("mm", "side")
def cracked_depth(at: Items, state: _Cracked, *_: Value) -> Value:
    height, centroid = by_side(at, lambda _, side: side.height), by_side(at, lambda _, side: side.centroid)
    curvature = state.curvature(at)
    at_face = state.planes[:, 0] + curvature * centroid
    with np.errstate(all="ignore"):
        depth = np.where(at_face <= 0, height, np.where(curvature > 0, np.maximum(height - at_face / curvature, 0), 0))
    return state.answer(np.where(np.isnan(at_face), np.nan, depth), if_broken=0.0)


@_cracked_fact("1/km", "side")
def cracked_curvature(at: Items, state: _Cracked, *_: Value) -> Value:
    return state.answer(state.curvature(at))


@fact("1/km", "side", arguments=5)
def law_curvature(at: Items, *arguments: Value) -> Value:
    *forces, strength, modulus = arguments
    state = _Cracked(at, forces, [modulus, _ONE, strength])
    return state.answer(state.curvature(at)).unless(state.broken, Gap("not_carried"))
