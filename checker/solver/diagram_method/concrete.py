"""The full diagram of concrete in compression and in tension. Stresses and strains are magnitudes."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from checker.solver.diagram_method.fitting import Array, polynomials
from checker.solver.laws import ConcreteLaw

LAST_LEVEL = 0.85  # of the peak stress, where the falling branch ends
STRONGEST_THAT_SOFTENS = 80  # the class B

_FIT = 1e-5  # of the strength


@dataclass(frozen=True)
class Branch:
    start: float  # ν0
    omega: float


@dataclass(frozen=True)
class Curve:
    """σ = E·ν·ε, where the secant ratio ν follows the level η = σ / strength (3.2)."""

    strength: float
    modulus: float
    peak_ratio: float  # ν at the peak
    rising: Branch
    falling: Branch | None = None

    def __post_init__(self) -> None:
        levels = np.linspace(0, 1, 201)
        strains = [self.strain(levels)] if 0 < self.peak_ratio < self.rising.start else [levels * 0]
        if self.falling:
            strains.append(self.strain(1 - (1 - LAST_LEVEL) * levels[1:], falling=True))
        if not (np.diff(np.concatenate(strains)) > 0).all():
            raise ValueError(
                f"a strength of {self.strength:.4g} MPa, a modulus of {self.modulus:.0f} MPa and a peak strain of "
                f"{self.peak_strain:.4g} give no curve; the peak must lie well past strength / modulus"
            )

    @property
    def peak_strain(self) -> float:
        return self.strength / (self.modulus * self.peak_ratio)

    @property
    def end_strain(self) -> float:
        return float(self.strain(LAST_LEVEL, falling=True)) if self.falling else self.peak_strain

    def ratio(self, level: ArrayLike, falling: bool = False) -> Array:
        branch, sign = (self.falling, -1) if falling and self.falling else (self.rising, 1)
        return ratio_at_level(level, self.peak_ratio, sign * (branch.start - self.peak_ratio), branch.omega)

    def strain(self, level: ArrayLike, falling: bool = False) -> Array:
        return np.asarray(np.multiply(level, self.strength / self.modulus) / self.ratio(level, falling))

    def stress(self, strain: ArrayLike) -> Array:
        """Nil past the end of the curve."""
        strain, falling = np.asarray(strain, dtype=float), self.falling or self.rising
        past = strain > self.peak_strain
        span = np.where(past, falling.start, self.rising.start) - self.peak_ratio
        omega = np.where(past, falling.omega, self.rising.omega)
        ratio = ratio_at_strain(strain * self.modulus / self.strength, 0.0, self.peak_ratio, span, omega)
        return np.where(strain <= self.end_strain * (1 + 1e-12), self.modulus * ratio * strain, 0.0)


def ratio_at_level(level: ArrayLike, end: float, span: float, omega: float) -> Array:
    """ν, from `end` + `span` at the level 0 to `end` at the level 1."""
    eta = np.asarray(level, dtype=float)
    return np.asarray(end + span * np.sqrt(np.maximum((1 - eta) * (1 + (1 - omega) * eta), 0.0)))


def ratio_at_strain(gain: Array, offset: float, end: float, span: Array | float, omega: Array | float) -> Array:
    """The same ν where the level is gain·ν − offset: (3.9) and (3.32), derived afresh because they are misprinted."""
    a = 1 + (1 - omega) * (span * gain) ** 2
    b = span**2 * gain * (omega - 2 * (1 - omega) * offset) - 2 * end
    c = end**2 - span**2 * (1 + omega * offset - (1 - omega) * offset**2)
    root = np.sqrt(np.maximum(b * b - 4 * a * c, 0.0))
    # Two forms of one root; the second stays accurate as `a` passes through zero.
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(b <= 0, (root - b) / (2 * a), -2 * c / (b + root))


def plain_omega(peak_ratio: float) -> float:
    return 2 - 2.5 * peak_ratio


def curve(strength: float, modulus: float, peak_strain: float, softens: bool = True, gradient: bool = False) -> Curve:
    """`gradient` is for a compressed depth of 0.2 to 0.5 of the effective depth (3.8)."""
    peak = strength / (modulus * peak_strain)
    rising, falling = (2 - 1.4 * peak, 2 * peak - 0.13) if gradient else (plain_omega(peak), 1.95 * peak - 0.138)
    return Curve(strength, modulus, peak, Branch(1.0, rising), Branch(2.05 * peak, falling) if softens else None)


def karpenko_peak_strain(grade: float, modulus: float, lightness: float = 1.0) -> float:
    """(3.5), from the class B. `lightness` is λ."""
    growth = 1 + (0.8 - 0.15 * grade**2 / 10_000) * lightness * grade / 60 + 0.2 * lightness / grade
    return grade / modulus * lightness * growth / (0.12 + 1.03 * grade / 60)


def sp63_peak_strain(grade: float, modulus: float, lightness: float = 1.0) -> float:
    """That of the curvilinear diagram of SP 63.13330."""
    growth = 1 + 0.75 * lightness * grade / 60 + 0.2 * lightness / grade
    return grade / modulus * lightness * growth / (0.12 + grade / 60 + 0.2 / grade)


def depth_factor(depth: float, root: float, addend: float) -> float:
    """γ (3.13), by which a strain gradient changes the tensile strength of a section of this depth."""
    return max(0.9, 2 - math.pow(depth / 300, 1 / root)) + addend


def tensile_peak_strain(strength: float, modulus: float, base_ratio: float, factor: float = 1.0) -> float:
    """(3.11) and (3.12). The peak stress is `factor` times the strength."""
    return strength * factor**2 / (modulus * (base_ratio + 0.15 * strength / 2.5))


def chord_modulus(strains: tuple[Array, Array], stresses: tuple[Array, Array], initial: ArrayLike) -> Array:
    """E·ν^k between two points of any diagram (3.15); `initial` where they coincide."""
    step = strains[1] - strains[0]
    apart = np.abs(step) > 1e-12
    return np.where(apart, (stresses[1] - stresses[0]) / np.where(apart, step, 1.0), initial)


@lru_cache(maxsize=256)
def law(shape: Curve, ultimate_strain: float = math.inf, uniform_strain: float = math.inf) -> ConcreteLaw:
    """For the section solver, up to the curve's end or an earlier ultimate strain."""
    end = min(shape.end_strain, ultimate_strain)
    peak = min(shape.peak_strain, end)
    pieces = polynomials(shape.stress, (0.0, peak, end), 5, _FIT * shape.strength)
    return ConcreteLaw(shape.strength, pieces, peak, uniform_strain)


def poisson_ratio(temperature: float) -> float:
    """(3.78), from 20 to 200 °C."""
    return 0.2 - 3e-4 * (temperature - 20)
