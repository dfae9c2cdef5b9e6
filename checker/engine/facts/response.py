"""The section's answer to forces: its utilisation, and its stresses and curvature in service."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.bending import SIDES
from checker.engine.facts.bars import moduli
from checker.engine.facts.registry import fact
from checker.engine.facts.sides import by_side
from checker.engine.items import Items
from checker.engine.operations import NOT_A_NUMBER
from checker.engine.prepared import Mechanics
from checker.engine.repeats import distinct, runs_of
from checker.engine.subject import Probe
from checker.engine.values import Gap, Value, everywhere, first_gaps, somewhere
from checker.solver.capacity import Outcome, capacity, strain_planes
from checker.solver.section import Section
from checker.solver.slender import column_utilisation as slender_utilisation

NOT_CONVERGED = Gap("not_converged", status="error")

Array = NDArray[np.float64]
_ONE = Value(np.float64(1))
_AS_SLOPES = np.array([[1.0, 0, 0], [0, 0, -1], [0, -1, 0]])  # from the solver's strain and curvatures
_CURVATURES = np.array([[0.0, 0, 0, 0], [0, 0, -1, 1], [-1, 1, 0, 0]])  # from slopes, with each side stretched
_CREEP_STEP = 0.01  # creep is rounded up to this, so that rows share a few solver models


class _Question:
    """Forces for each item, and the settings that choose the solver model it is put to."""

    def __init__(self, at: Items, forces: Sequence[Value], settings: Sequence[Value]) -> None:
        self._at, self.rows, self._settings = at, columns(at, forces), [setting.data for setting in settings]
        given = Value(np.False_, first_gaps(*[value.gaps for value in (*forces, *settings)]))
        if gap := at.section.geometry.bare_area:
            given = given.unless(self.rows[:, 2] != 0, gap)
        numbers = sum([data for data in self._settings if data.dtype.kind == "f"])
        if not (everywhere(np.isfinite(self.rows)) and everywhere(np.isfinite(numbers))):
            given = given.unless(~np.isfinite(self.rows.sum(axis=1) + numbers), NOT_A_NUMBER)
        self.gaps, self._asked = given.gaps, ~given.gapped()

    def batches(self, model: Callable[..., Mechanics]) -> Iterator[tuple[Section, NDArray[np.intp]]]:
        asked = np.arange(self._at.count)
        asked = asked if self.gaps is None else asked[np.broadcast_to(self._asked, asked.shape)]
        if not len(asked):
            return
        if any(data.ndim for data in self._settings):
            kinds, spread = distinct([data[asked] if data.ndim else data for data in self._settings])
            groups = [(settings, asked[spread == number]) for number, settings in enumerate(kinds)]
        else:
            groups = [(tuple(data.item() for data in self._settings), asked)]
        for settings, items in groups:
            section, basis = model(*settings)
            self._at.rest_on(basis, items)
            yield section, items

    def answer(self, data: Array) -> Value:
        return Value(data, self.gaps).unless(data != data, NOT_CONVERGED)


def columns(at: Items, values: Sequence[Value]) -> Array:
    """A row for each item."""
    table = np.empty((at.count, len(values)))
    for column, value in enumerate(values):
        table[:, column] = value.data
    return table


def _distinct(rows: Array) -> tuple[Array, NDArray[np.intp]]:
    """The items of one row follow each other, and often have the same forces."""
    new, spread = runs_of(list(rows.T))
    return rows[new], spread


def _utilisation(at: Items, question: _Question, model: Callable[..., Mechanics], draw: bool = False) -> Value:
    at.ledger.assume("assumptions.gross_concrete")
    result = np.full(at.count, np.nan)
    for section, items in question.batches(model):
        rows, spread = _distinct(question.rows[items])
        if (key := (capacity, section, rows.tobytes())) not in at.solved:
            at.solved[key] = capacity(section, rows).utilisation
        found = result[items] = at.solved[key][spread]
        if draw and somewhere(solved := found == found):
            item = int(items[np.where(solved, found, -np.inf).argmax()])
            at.note_probe(item, Probe(result[item], tuple(question.rows[item]), None, section))
    return question.answer(result)


@fact(arguments=3, optional=3, joins=True)
def section_utilisation(at: Items, *arguments: Value) -> Value:
    return _utilisation(at, _Question(at, arguments[:3], arguments[3:]), at.section.mechanics, draw=True)


@fact("", "side", arguments=3, optional=3, joins=True)
def utilisation_of_tension_bars(at: Items, *arguments: Value) -> Value:
    question = _Question(at, arguments[:3], [Value(at.pick("side", SIDES)), *arguments[3:]])
    return _utilisation(at, question, lambda side, *settings: partial(at.section.mechanics, side=side)(*settings))


@fact(arguments=6, joins=True)
def column_utilisation(at: Items, *arguments: Value) -> Value:
    *forces, creep = arguments
    rounded_up = Value(np.ceil(np.asarray(creep.data) / _CREEP_STEP - 1e-9) * _CREEP_STEP, creep.gaps)
    question, result = _Question(at, forces, [rounded_up]), np.full(at.count, np.nan)
    for section, items in question.batches(lambda phi: at.section.mechanics(creep=max(phi, 0.0))):
        rows = question.rows[items]
        if (key := (slender_utilisation, section, rows.tobytes())) not in at.solved:
            at.solved[key] = slender_utilisation(section, rows[:, :3], rows[:, 3:])
        result[items] = at.solved[key]
    return question.answer(result)


def _uncracked_stresses(at: Items, arguments: Sequence[Value]) -> tuple[Array, Any]:
    """For each item, at the corners of the outline."""
    axial, my, mz, modulus, factor = (*arguments, _ONE)[:5]
    concrete, steel, prestress = at.kept("uncracked section", lambda: _uncracked_section(at))
    loads = columns(at, (axial, mz, my)) * (1, -1, -1) - np.multiply.outer(factor.data, prestress)
    if modulus.data.ndim:
        plane = np.linalg.solve(concrete + steel / modulus.data[:, None, None], loads[..., None])[..., 0]
    else:
        plane = loads @ np.linalg.inv(concrete + steel / modulus.data)
    gaps = first_gaps(*[argument.gaps for argument in arguments])
    if gap := at.section.geometry.bare_area:
        gaps = Value(np.False_, gaps).unless(mz.data != 0, gap).gaps
    return plane @ _corners(at), gaps


def _uncracked_section(at: Items) -> tuple[Array, Array, Array]:
    """The concrete's stiffness for a unit modulus, the steel's stiffness, and the forces of the prestress."""
    geometry, bars = at.section.geometry, at.section.bars
    area, zz, yy, yz = geometry.moments
    arms = np.column_stack([np.ones(len(bars)), geometry.offsets])
    steel = arms.T * (geometry.areas * moduli(at)) @ arms
    prestress = (geometry.areas * [bar.prestress for bar in bars]) @ arms
    return np.array([[area, 0, 0], [0, yy, yz], [0, yz, zz]]), steel, prestress


def _corners(at: Items) -> Array:
    """A column of 1, y and z for each."""

    def measure() -> Array:
        corners = np.array(at.section.geometry.layout.outer.exterior.coords) - at.section.geometry.centroid
        return np.vstack([np.ones(len(corners)), corners.T])

    return at.kept("corners of outline", measure)


@fact("MPa", arguments=4, optional=1, joins=True)
def uncracked_tension(at: Items, *arguments: Value) -> Value:
    stresses, gaps = _uncracked_stresses(at, arguments)
    return Value(stresses.max(axis=1), gaps)


@fact("MPa", arguments=4, optional=1, joins=True)
def uncracked_compression(at: Items, *arguments: Value) -> Value:
    stresses, gaps = _uncracked_stresses(at, arguments)
    return Value(-stresses.min(axis=1), gaps)


class _Cracked:
    """Strain planes as (ε0, ∂ε/∂y, ∂ε/∂z)."""

    def __init__(self, at: Items, forces: Sequence[Value], settings: Sequence[Value]) -> None:
        self._question = _Question(at, forces, settings)
        self.planes, self.broken = np.full((at.count, 3), np.nan), np.zeros(at.count, dtype=bool)
        for section, items in self._question.batches(at.section.cracked):
            rows, spread = _distinct(self._question.rows[items])
            # Stresses, depths and curvatures are all read from the same planes.
            if (solved := at.solved.get(key := (section, rows.tobytes()))) is None:
                state = strain_planes(section, rows)
                solved = at.solved[key] = state.plane @ _AS_SLOPES, state.outcome == Outcome.NOT_CARRIED
            self.planes[items], self.broken[items] = solved[0][spread], solved[1][spread]

    def answer(self, data: Array, if_broken: float = np.inf) -> Value:
        return self._question.answer(np.where(self.broken, if_broken, data) if somewhere(self.broken) else data)

    def added_stresses(self, at: Items) -> Array:
        """For each item and bar."""
        return np.asarray((self.planes[:, :1] + self.planes[:, 1:] @ at.section.geometry.offsets.T) * moduli(at))

    def curvature(self, at: Items) -> Array:
        return np.asarray((self.planes @ _CURVATURES)[np.arange(at.count), at.index["side"]])


def _cracked_fact(unit: str, *axes: str) -> Callable[[Callable[..., Value]], None]:
    def register(read: Callable[..., Value]) -> None:
        def compute(at: Items, *arguments: Value) -> Value:
            return read(at, _Cracked(at, arguments[:3], arguments[3:]), *(*arguments, _ONE)[3:5])

        fact(unit, *axes, name=read.__name__, arguments=4, optional=1, joins=True)(compute)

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
        return stresses[:, among] @ side.areas[among] / side.areas[among].sum()

    return state.answer(by_side(at, mean))


@_cracked_fact("MPa")
def cracked_concrete_stress(at: Items, state: _Cracked, modulus: Value, _: Value) -> Value:
    return state.answer(np.maximum(-(state.planes @ _corners(at)).min(axis=1), 0.0) * modulus.data)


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


@fact("1/km", "side", arguments=5, joins=True)
def law_curvature(at: Items, *arguments: Value) -> Value:
    *forces, strength, modulus = arguments
    state = _Cracked(at, forces, [modulus, _ONE, strength])
    return state.answer(state.curvature(at)).unless(state.broken, Gap("not_carried"))
