"""Stress-strain laws. Strains and stresses here are magnitudes; concrete carries no tension unless it is given some."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.polynomial import Polynomial

# Published coefficients are rounded, so their curves top out a little off the stated strength.
_PEAK_TOLERANCE = 0.02

Points = tuple[tuple[float, ...], tuple[float, ...]]  # a steel's strains and stresses, signed, with tension positive


@dataclass(frozen=True)
class Piece:
    """Between two strains, stress = Σ coefficients[k]·ε^k / (1 + denominator·ε)."""

    start: float
    end: float
    coefficients: tuple[float, ...]
    denominator: float = 0.0

    def stress(self, strain: float) -> float:
        return float(Polynomial(self.coefficients)(strain)) / (1 + self.denominator * strain)


@dataclass(frozen=True)
class ConcreteLaw:
    strength: float
    pieces: tuple[Piece, ...]
    softens_at: float  # equals the ultimate strain where there is no falling branch
    # The ultimate strain under uniform compression. It rises linearly with the ratio of the two face strains.
    uniform_strain: float = math.inf
    tension: "ConcreteLaw | None" = None  # a section with it ends where it cracks

    @property
    def ultimate_strain(self) -> float:
        return self.pieces[-1].end

    def scaled(self, stress: float = 1.0, strain: float = 1.0) -> "ConcreteLaw":
        pieces = tuple(
            replace(
                piece,
                start=piece.start * strain,
                end=piece.end * strain,
                coefficients=tuple(stress * c / strain**k for k, c in enumerate(piece.coefficients)),
                denominator=piece.denominator / strain,
            )
            for piece in self.pieces
        )
        tension = self.tension and self.tension.scaled(stress, strain)
        softens_at, uniform_strain = self.softens_at * strain, self.uniform_strain * strain
        return ConcreteLaw(self.strength * stress, pieces, softens_at, uniform_strain, tension)

    def stress(self, strain: float) -> float:
        """Nil past the ultimate strain."""
        return next((piece.stress(strain) for piece in self.pieces if strain <= piece.end), 0.0)


@dataclass(frozen=True)
class SteelLaw:
    """Elastic up to `strength`, then straight to `ultimate_strength` at the ultimate strain, or flat without it.

    With a `proof_strain` it is elastic only up to `elastic_limit` times the strength, passes through the strength at
    that permanent strain, and is flat from `ultimate_strength`. Compression is the same, up to `compressive_strength`.
    """

    strength: float
    modulus: float
    ultimate_strain: float
    ultimate_strength: float | None = None
    compressive_strength: float = math.inf
    elastic_limit: float = 1.0
    proof_strain: float = 0.0

    def __post_init__(self) -> None:
        if (self.elastic_limit < 1) != (self.proof_strain > 0):
            raise ValueError("elastic_limit and proof_strain make the three-linear law together; give both or neither")
        if self.ultimate_strain <= self.yield_strain:
            raise ValueError(f"ultimate_strain must exceed strength / modulus = {self.yield_strain:.4g}")
        if self._top < self.strength or self.hardening_modulus >= self.modulus:
            raise ValueError("ultimate_strength must lie between strength and modulus × ultimate_strain")

    @property
    def yield_strain(self) -> float:
        return self._knee / self.modulus

    @property
    def compressive_yield_strain(self) -> float:
        return min(self._knee, self.compressive_strength) / self.modulus

    @property
    def hardening_modulus(self) -> float:
        if self.proof_strain:
            return (self.strength - self._knee) / (self.strength / self.modulus + self.proof_strain - self.yield_strain)
        return (self._top - self.strength) / (self.ultimate_strain - self.yield_strain)

    @property
    def hardening_strains(self) -> tuple[float, float]:
        """How long the hardening branch is in tension and in compression."""
        if not (slope := self.hardening_modulus):
            return 0.0, 0.0
        tension = (self._top - self._knee) / slope if self.proof_strain else math.inf
        return tension, min(tension, max(self.compressive_strength - self._knee, 0.0) / slope)

    def stress(self, strain: float) -> float:
        """Signed, with tension positive."""
        elastic = max(-self.compressive_yield_strain, min(self.yield_strain, strain))
        tension, compression = self.hardening_strains
        return self.modulus * elastic + self.hardening_modulus * max(-compression, min(tension, strain - elastic))

    @property
    def points(self) -> Points:
        tension, compression = self.hardening_strains
        first, last = -self.compressive_yield_strain, self.yield_strain
        corners = [-math.inf, first - compression, first, last, last + tension, math.inf]
        strains = np.unique(np.clip(corners, -self.ultimate_strain, self.ultimate_strain)).tolist()
        return tuple(strains), tuple(map(self.stress, strains))

    @property
    def _knee(self) -> float:
        return self.elastic_limit * self.strength

    @property
    def _top(self) -> float:
        return self.strength if self.ultimate_strength is None else self.ultimate_strength


@dataclass(frozen=True)
class CurvedSteel:
    """Straight between its points, which run from the ultimate strain in compression to that in tension."""

    strength: float
    modulus: float
    yield_strain: float  # where the stress reaches the strength
    points: Points

    @property
    def ultimate_strain(self) -> float:
        return self.points[0][-1]

    def stress(self, strain: float) -> float:
        """Signed, with tension positive."""
        return float(np.interp(strain, *self.points))

    def stretched_to(self, stress: float) -> "CurvedSteel":
        """A tendon is elastic up to the stress that it has carried. Its strains then count from its permanent set."""
        strains, stresses = map(np.array, self.points)
        stress = min(stress, stresses[-1])
        if stress <= stresses[strains > 0][0]:
            return self
        reached = np.argmax(stresses >= stress)
        strain = np.interp(stress, stresses[reached - 1 : reached + 1], strains[reached - 1 : reached + 1])
        permanent, before, after = strain - stress / self.modulus, strains < 0, strains > strain * (1 + 1e-9)
        points = (
            (*strains[before], stress / self.modulus, *(strains[after] - permanent)),
            (*stresses[before], stress, *stresses[after]),
        )
        return replace(self, yield_strain=self.yield_strain - permanent, points=points)


Steel = SteelLaw | CurvedSteel


def bilinear(strength: float, peak_strain: float, ultimate_strain: float) -> ConcreteLaw:
    return _through([(0.0, 0.0), (peak_strain, strength)], ultimate_strain)


def trilinear(
    strength: float, peak_strain: float, ultimate_strain: float, modulus: float, elastic_limit: float
) -> ConcreteLaw:
    """Elastic up to `elastic_limit` times the strength, straight to the peak, then flat."""
    knee = elastic_limit * strength
    if strength / modulus > peak_strain:
        raise ValueError(f"modulus must be at least strength / peak_strain = {strength / peak_strain:.0f} MPa")
    return _through([(0.0, 0.0), (knee / modulus, knee), (peak_strain, strength)], ultimate_strain)


def polynomial(
    strength: float, peak_strain: float, ultimate_strain: float, coefficients: Sequence[float]
) -> ConcreteLaw:
    """σ = strength·Σ a_k·η^k for k = 1…5, with η = ε / peak_strain."""
    _require_order(peak_strain, ultimate_strain)
    if not 1 <= len(coefficients) <= 5:
        raise ValueError("give one to five coefficients")
    shape = Polynomial([0.0, *coefficients])
    eta = np.linspace(0, ultimate_strain / peak_strain, 401)[1:]
    if abs(shape(1.0) - 1) > _PEAK_TOLERANCE or shape(eta).max() > 1 + _PEAK_TOLERANCE:
        raise ValueError(
            f"the coefficients must sum to 1 and put the peak at peak_strain; they sum to {shape(1.0):.3f} "
            f"and the curve reaches {shape(eta).max():.3f} of the strength"
        )
    if shape(eta).min() < 0:
        raise ValueError("the curve turns to tension before ultimate_strain; check the coefficients and the strains")
    scaled = tuple(strength * a / peak_strain**k for k, a in enumerate([0.0, *coefficients]))
    return ConcreteLaw(strength, (Piece(0.0, ultimate_strain, scaled),), peak_strain)


def rational(strength: float, peak_strain: float, ultimate_strain: float, k: float) -> ConcreteLaw:
    """σ = strength·(k·η − η²) / (1 + (k − 2)·η), with η = ε / peak_strain."""
    _require_order(peak_strain, ultimate_strain)
    if k * peak_strain <= ultimate_strain:
        raise ValueError(
            f"with k = {k:.3g} the stress falls to zero before ultimate_strain; check modulus and the strains"
        )
    numerator = (0.0, strength * k / peak_strain, -strength / peak_strain**2)
    denominator = (k - 2) / peak_strain
    # A piece no longer than its distance from the pole is integrated to rounding error by eight Gauss points.
    knots = [0.0]
    while knots[-1] < ultimate_strain:
        reach = abs(knots[-1] + 1 / denominator) if denominator else np.inf
        knots.append(min(ultimate_strain, knots[-1] + (reach if denominator > 0 else reach / 2)))
    return ConcreteLaw(strength, tuple(Piece(a, b, numerator, denominator) for a, b in pairwise(knots)), peak_strain)


def _through(points: list[tuple[float, float]], ultimate_strain: float) -> ConcreteLaw:
    peak_strain, strength = points[-1]
    _require_order(peak_strain, ultimate_strain)
    pieces = []
    for (start, low), (end, high) in pairwise([*points, (ultimate_strain, strength)]):
        if end > start:
            slope = (high - low) / (end - start)
            pieces.append(Piece(start, end, (low - slope * start, slope)))
    return ConcreteLaw(strength, tuple(pieces), ultimate_strain)


def _require_order(peak_strain: float, ultimate_strain: float) -> None:
    if peak_strain > ultimate_strain:
        raise ValueError("ultimate_strain must not be less than peak_strain")
