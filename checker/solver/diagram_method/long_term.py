"""Ageing, creep under a steady load, isochrones and shrinkage. Stresses and strains are magnitudes."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from checker.solver.diagram_method.concrete import Branch, Curve, plain_omega
from checker.solver.diagram_method.fitting import Array

YOUNGEST, MATURE, SHORTEST = 7.0, 28.0, 1 / 24

_FOR_EVER = 1e9


@dataclass(frozen=True)
class Creep:
    """Of one concrete, for its member's size and the humidity."""

    characteristic: float  # φ^N·ξ1·ξ2
    measure: float  # C^N·ξ1·ξ2, per MPa
    rate: float  # γ1, per day
    youth: tuple[float, float]  # d for loading at 7 days, and at 28 or later
    nonlinearity: float  # ν_c

    def age_function(self, age: Array | float) -> Array:
        """Ω, which is 1 at 28 days."""
        return np.asarray(0.5 + np.interp(age, (YOUNGEST, MATURE), self.youth) * np.exp(-2 * self.rate * age))

    def growth(self, duration: ArrayLike) -> Array:
        return np.asarray(1 - 0.8 * np.exp(-self.rate * np.asarray(duration)))

    def measure_after(self, age: Array | float, duration: ArrayLike) -> Array:
        """C(t, t0) (3.70), the creep strain for each MPa."""
        developed = self.growth(duration) - 0.2 * np.exp(-0.6 * np.asarray(duration))
        return np.asarray(self.measure * self.age_function(age) * developed)

    def strain_after(self, at_loading: Curve, stress: Array | float, age: float, duration: ArrayLike) -> Array:
        """(3.68), with the fourth power of the level that the manual's other formulas imply."""
        level = np.divide(stress, at_loading.strength)
        nonlinear = 1 + self.nonlinearity * level**4 / np.sqrt(self.growth(duration))
        return np.asarray(at_loading.strain(level) + stress * self.measure_after(age, duration) * nonlinear)


@dataclass(frozen=True)
class Loading:
    """A load applied at an age and held, or with `soft` one that grows steadily for the whole duration."""

    creep: Creep
    age: float
    duration: float = math.inf
    soft: bool = False
    favourable: bool = False  # to the gain of strength: under water, in damp soil or at a humidity over 75 %

    @property
    def characteristic(self) -> float:
        """φ(t, t0) (3.59)."""
        creep, duration = self.creep, self.duration
        regime = 0.5 * (1 + math.exp(-2 * creep.rate * duration)) if self.soft else 1.0
        first_day = math.sqrt(1 + 0.314 * math.log(min(duration, 1.0)))
        return float(creep.characteristic * creep.age_function(self.age) * regime * creep.growth(duration) * first_day)

    @property
    def strength_ratio(self) -> float:
        """R(t, t0) / R(t0) (3.61)."""
        age, duration = self.age, min(self.duration, _FOR_EVER)
        if not self.soft:
            return 0.95 - 0.0157 * math.log(min(duration, 365))
        early = (1 - math.tanh((1.5 * duration / (365 * (1 - math.exp(-8e-4 * age))) - 4.5) / 2)) / 2
        if self.favourable:
            limit = 0.85 + 2.39 * math.exp(-0.16 * age) + 0.178 * math.exp(-0.015 * age)
        else:
            limit = 0.85 + 1.44 * math.exp(-0.12 * age)
        late = limit / (1 - (1 - limit) * math.exp(-4 * self.creep.rate * duration))
        return (0.95 - 0.0157 * math.log(duration)) * early + late * (1 - early)

    def isochrone(self, short_term: Curve, strength: float, modulus: float) -> Curve:
        """(3.53) to (3.57). It stops at its peak: the formula for the falling branch cannot be recovered."""
        k = (0.74 + 0.18 * (self.age / (self.age + self.duration)) ** 2) ** 4 if self.soft else 0.7
        nonlinear = 1 + k * self.creep.nonlinearity / math.sqrt(self.creep.growth(self.duration))
        peak = 1 / (1 / short_term.peak_ratio + nonlinear * self.characteristic)
        return Curve(strength, modulus, peak, Branch(1 / (1 + self.characteristic), plain_omega(peak)))


def maturity(grade: float, age: float, favourable: bool) -> float:
    """R(t0) / R(28) (3.69), from the class B."""
    age = age if favourable else min(age, MATURE)
    return 1 + 23 / (55 + grade) * (age - MATURE) / (age + 11)


def modulus_at(normative_strength: float) -> float:
    """(3.66), whose 14 is misprinted as 1."""
    return 52_000 * normative_strength / (14 + normative_strength)


@dataclass(frozen=True)
class Shrinkage:
    limit: float  # (3.83)
    rate: float  # α, per day
    start: float  # the age at which moist curing ends

    def at(self, age: ArrayLike) -> Array:
        """(3.84)."""
        return np.asarray(-self.limit * np.expm1(-self.rate * np.maximum(np.subtract(age, self.start), 0.0)))
