"""Creep under a stress that changes in steps (3.93) to (3.112). Stresses and strains are magnitudes.

The linear part of the strain is superposed and comes back on unloading; the nonlinear part never does.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.solver.diagram_method.concrete import Curve
from checker.solver.diagram_method.fitting import Array
from checker.solver.diagram_method.long_term import Creep

CurveAt = Callable[[float], Curve]  # the short-term curve at an age


@dataclass(frozen=True)
class Response:
    """Just after each step."""

    linear: Array
    nonlinear: Array
    transformed: Array  # the whole strain by the method of transformed time, which keeps one term for each part
    linear_age: float  # the last transformed ages of the rising stress
    nonlinear_age: float

    @property
    def strain(self) -> Array:
        return self.linear + self.nonlinear


def respond(creep: Creep, curve_at: CurveAt, ages: Sequence[float], stresses: Sequence[float]) -> Response:
    """Each stress holds from its age to the next; repeat a stress to read the strain later on."""
    times, steps = np.array(ages, dtype=float), np.diff(stresses, prepend=0.0)

    def compliance(age: float, now: Array | float) -> Array:
        return 1 / curve_at(age).modulus + creep.measure_after(age, now - age)

    linear, one_term = np.zeros(len(times)), np.zeros(len(times))
    branches = {True: (0.0, 0.0), False: (0.0, 0.0)}  # the stress and the age of the rising and the falling one
    for i, (age, step) in enumerate(zip(ages, steps.tolist(), strict=True)):
        if step:
            linear[i:] += step * compliance(age, times[i:])
            stress, earlier = branches[step > 0]
            branches[step > 0] = stress + step, (stress * earlier + step * age) / (stress + step)
        one_term[i] = sum(stress * compliance(min(since, age), age) for stress, since in branches.values() if stress)
    exact, short = _Nonlinear(creep, curve_at, one_term=False), _Nonlinear(creep, curve_at, one_term=True)
    nonlinear, shortened = (np.array(list(map(part.step, ages, stresses))) for part in (exact, short))
    return Response(linear, nonlinear, one_term + shortened, branches[True][1], short.since)


@dataclass
class _Nonlinear:
    creep: Creep
    curve_at: CurveAt
    one_term: bool
    stress: float = 0.0
    highest: float = 0.0
    first: float = 0.0  # the age at first loading
    since: float = 0.0  # the transformed age of the highest stress
    fixed: float = 0.0  # the strain besides that of the terms
    terms: list[tuple[float, float]] = field(default_factory=list)  # a multiple of the creep measure, and its age

    def step(self, age: float, stress: float) -> float:
        strain = self._strain(age)
        if stress == self.stress:
            return strain
        if self.stress < min(stress, self.highest):
            self.since = self._equivalent_age(age, strain)
            self.terms = [(self._weight(self.highest, self.since), self.since)]
        if stress > self.highest:
            strain = self._rise(age, stress, strain)
        else:
            self.terms = [(self._weight(stress, self.since), self.since)]
        self.stress = stress
        self.fixed += strain - self._strain(age)
        return strain

    def _rise(self, age: float, stress: float, strain: float) -> float:
        before, self.highest, self.first = self.highest, stress, self.first or age
        self.since = min(age + (before / stress) ** 5 * (self.since - age), age)
        if self.one_term:
            self.terms = [(self._weight(stress, self.since), self.since)]
            return self._held(stress, self.since, age)
        self.terms.append((self._weight(stress, age) - self._weight(before, age), age))
        return strain + self._held(stress, age, age) - self._held(before, age, age)

    def _equivalent_age(self, now: float, strain: float) -> float:
        """(3.111): when the highest stress would have had to start to give this strain by now."""
        from scipy.optimize import brentq

        def excess(age: float) -> float:
            return self._held(self.highest, age, now) - strain

        if excess(self.first) <= 0 or excess(now) >= 0:
            return self.first if excess(self.first) <= 0 else now
        return float(brentq(excess, self.first, now))

    def _held(self, stress: float, age: float, now: float) -> float:
        """σ·δn (3.95)."""
        curve = self.curve_at(age)
        at_once = curve.strain(min(stress / curve.strength, 1.0)) - stress / curve.modulus
        return float(at_once + self._weight(stress, age) * self.creep.measure_after(age, now - age))

    def _weight(self, stress: float, age: float) -> float:
        return stress * self.creep.nonlinearity * (stress / self.curve_at(age).strength) ** 4

    def _strain(self, now: float) -> float:
        weights, ages = np.reshape(self.terms, (-1, 2)).T
        return self.fixed + float(weights @ self.creep.measure_after(ages, now - ages))
