"""Curved diagrams of reinforcement, and its mean strain between cracks."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from checker.solver.diagram_method.concrete import ratio_at_level, ratio_at_strain
from checker.solver.diagram_method.fitting import Array, corners
from checker.solver.laws import CurvedSteel

Point = tuple[float, float]  # strain and stress

SHORT_BOND, LONG_BOND = 1.0, 0.8  # φ of (3.38)

_PROOF_STRAIN = 0.002
_FIT = 5e-4  # of the strength


@dataclass(frozen=True)
class Shape:
    """A row of Table 3.1 or 3.2. Stresses are shares of the proof stress."""

    elastic_limit: float
    ultimate_strength: float
    ultimate_strain: float
    plateau: Point | None = None  # its end


@dataclass(frozen=True)
class Segment:
    """(3.24) to (3.32), through three points."""

    modulus: float
    start: Point
    middle: Point
    end: Point

    @cached_property
    def omega(self) -> float:
        level, share = self._level(self.middle[1]), (self._ratio(self.middle) - self._ratio(self.end)) / self._span
        return float((1 - level**2 - share**2) / (level * (1 - level)))

    @property
    def last_level(self) -> float:
        """With ω over 2 the root would turn imaginary, so the curve ends in a straight line from here."""
        return 0.92 / (self.omega - 1) if self.omega > 2 else 1.0

    @cached_property
    def bend(self) -> Point:
        stress = self.start[1] + self.last_level * (self.end[1] - self.start[1])
        return float(self._curved_strain(np.array(stress))), stress

    def strain(self, stress: Array) -> Array:
        straight = np.interp(stress, (self.bend[1], self.end[1]), (self.bend[0], self.end[0]))
        return np.where(stress < self.bend[1], self._curved_strain(stress), straight)

    def stress(self, strain: Array) -> Array:
        rise, end = self.end[1] - self.start[1], self._ratio(self.end)
        ratio = ratio_at_strain(self.modulus * strain / rise, self.start[1] / rise, end, self._span, self.omega)
        straight = np.interp(strain, (self.bend[0], self.end[0]), (self.bend[1], self.end[1]))
        return np.where(strain < self.bend[0], self.modulus * ratio * strain, straight)

    def _curved_strain(self, stress: Array) -> Array:
        return (
            stress / self.modulus / ratio_at_level(self._level(stress), self._ratio(self.end), self._span, self.omega)
        )

    def _level(self, stress: ArrayLike) -> Array:
        return np.asarray(np.subtract(stress, self.start[1]) / (self.end[1] - self.start[1]))

    def _ratio(self, point: Point) -> float:
        return point[1] / (self.modulus * point[0])

    @property
    def _span(self) -> float:
        return self._ratio(self.start) - self._ratio(self.end)


@dataclass(frozen=True)
class Diagram:
    """The whole curve to rupture, in magnitudes. Where ω is negative it is held down to the elastic line."""

    strength: float
    modulus: float
    shape: Shape

    @cached_property
    def segments(self) -> tuple[Segment, ...]:
        strength, modulus, shape = self.strength, self.modulus, self.shape
        elastic = shape.elastic_limit * strength / modulus, shape.elastic_limit * strength
        proof = strength / modulus + _PROOF_STRAIN, strength
        rupture = shape.ultimate_strain, shape.ultimate_strength * strength
        turn = (shape.plateau[0], shape.plateau[1] * strength) if shape.plateau else rupture
        if proof[0] >= turn[0]:
            raise ValueError(f"a strength of {strength:g} MPa is too high for this `curve` and modulus")
        first = Segment(modulus, elastic, proof, turn)
        hardening = 1.2 * turn[0], turn[1] + 0.2 * (rupture[1] - turn[1])
        return (first, Segment(modulus, turn, hardening, rupture)) if shape.plateau else (first,)

    def stress(self, strain: ArrayLike) -> Array:
        strain = np.asarray(strain, dtype=float)
        stress = elastic = self.modulus * strain
        for segment in self.segments:
            stress = np.where(strain > segment.start[0], segment.stress(strain), stress)
        return np.where(strain <= self.shape.ultimate_strain, np.minimum(stress, elastic), 0.0)

    def strain(self, stress: ArrayLike) -> Array:
        stress = np.asarray(stress, dtype=float)
        strain = elastic = stress / self.modulus
        for segment in self.segments:
            strain = np.where(stress > segment.start[1], segment.strain(stress), strain)
        return np.asarray(np.maximum(strain, elastic))


@lru_cache(maxsize=256)
def law(diagram: Diagram, ultimate_strain: float, tension_cap: float, compression_cap: float) -> CurvedSteel:
    """For the section solver. The manual has no compression branch, so the curve is mirrored."""
    if not diagram.segments[0].middle[0] < ultimate_strain <= diagram.shape.ultimate_strain:
        raise ValueError(
            f"ultimate_strain must lie between the proof strain, {diagram.segments[0].middle[0]:.4g}, and the "
            f"curve's rupture at {diagram.shape.ultimate_strain:g}"
        )

    def side(cap: float) -> tuple[Array, Array]:
        def stress(strain: Array) -> Array:
            return np.minimum(diagram.stress(strain), cap)

        top = min(float(diagram.strain(cap)), ultimate_strain)
        turns = [point[0] for segment in diagram.segments for point in (segment.start, segment.bend)]
        knots = np.unique(np.round([*(turn for turn in turns if turn < top), top, ultimate_strain], 14))
        strains = corners(stress, np.minimum(knots, ultimate_strain).tolist(), _FIT * diagram.strength)
        return strains, stress(strains)

    points = np.hstack([-np.array(side(compression_cap))[:, ::-1], side(tension_cap)]).tolist()
    yield_strain = float(diagram.strain(diagram.strength))
    return CurvedSteel(diagram.strength, diagram.modulus, yield_strain, (tuple(points[0]), tuple(points[1])))


def mean_strain_share(stress: ArrayLike, crack_stress: ArrayLike, bond: float) -> Array:
    """ψs (3.38), from the stress at a crack now and just after it formed. Under a lower stress it falls no further."""
    most = np.maximum(stress, crack_stress)
    return np.asarray(1 - 0.75 * bond * np.maximum(crack_stress, 0.0) / np.where(most > 0, most, 1.0))
