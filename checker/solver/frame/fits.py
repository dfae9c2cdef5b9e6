"""Empirical moments of continuous beams between cracking and collapse, as Andriichuk and Ninichuk give them.

All values are magnitudes, in any consistent units.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

_MORE_ELASTIC = 1.3  # their eq. 12


def mailyan(elastic: float, cracking: float, elastic_at_collapse: float, plastic: float) -> float:
    """Elastic up to cracking, and then straight to the plastic moment at collapse: their eqs 1 and 2."""
    if elastic <= cracking:
        return elastic
    return cracking + (plastic - cracking) * (elastic - cracking) / (elastic_at_collapse - cracking)


def andriichuk(elastic: float, cracking: float, elastic_at_collapse: float, plastic: float, support: bool) -> float:
    """Eqs 9, 10 and 12, which give their Table 1. Eqs 13 and 14, which its caption cites, misplace a bracket."""
    if elastic <= cracking:
        return elastic
    level = elastic / elastic_at_collapse
    factor = 1 + _MORE_ELASTIC * level * (1 - level)
    gain = mailyan(elastic, cracking, elastic_at_collapse, plastic) - cracking
    return cracking + (gain * factor if support else gain / factor)


@dataclass(frozen=True)
class FibreConcrete:
    """One polynomial of the strain over its peak value serves in compression and in tension."""

    strength: float
    peak_strain: float
    tensile_strength: float
    tensile_strain: float
    coefficients: Sequence[float]

    def block(self, level: float, order: int) -> float:
        """Of a unit block whose face is at this share of the peak: its force (0), or moment about its zero (1)."""
        powers = np.arange(1, len(self.coefficients) + 1)
        return float(np.dot(self.coefficients, level**powers / (powers + 1 + order)))


def fibre_cracking_moment(concrete: FibreConcrete, b: float, h: float, d: float, steel_rigidity: float) -> float | None:
    """Eq. 8, for a rectangle with E·A of tension bars at the depth d. None if the compressed face peaks first."""

    def parts(x: float, order: int) -> tuple[float, float]:
        curvature = concrete.tensile_strain / (h - x)
        pushed = concrete.strength * b * x ** (1 + order) * concrete.block(curvature * x / concrete.peak_strain, order)
        pulled = concrete.tensile_strength * b * (h - x) ** (1 + order) * concrete.block(1.0, order)
        return pushed, pulled + steel_rigidity * curvature * (d - x) ** (1 + order)

    def unbalanced(x: float) -> float:
        pushed, pulled = parts(x, 0)
        return pushed - pulled

    deepest = h * concrete.peak_strain / (concrete.peak_strain + concrete.tensile_strain)
    return sum(parts(brentq(unbalanced, 0.0, deepest), 1)) if unbalanced(0.0) < 0 < unbalanced(deepest) else None
