"""Pavlikov and Yurko's fifth-degree polynomial, found from the prism strength alone. Strains are magnitudes."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.solver import laws

TABULATED = (6.0, 33.0)  # MPa, the strengths of the paper's table

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(48)


@dataclass(frozen=True)
class Shape:
    ultimate_level: float  # η_u, of the peak strain
    residual: float  # α, of the strength
    coefficients: tuple[float, ...]


def modulus(strength: float) -> float:
    return float(11_000 * strength**0.3)


def peak_strain(strength: float) -> float:
    return float(0.0007 * strength**0.31)


def ultimate_level(k: float) -> float:
    """The extremal criterion: the face strain at which a rectangle with yielded steel has its greatest moment.

    The paper's closed form loses its accuracy near K = 2, so the reference curve is integrated instead.
    """
    from scipy.optimize import brentq

    def excess(level: float) -> float:
        eta = level * (_NODES + 1) / 2
        stresses = level / 2 * _WEIGHTS * (k * eta - eta**2) / (1 + (k - 2) * eta)
        return float(stresses.sum() ** 2 - 2 * _reference(k, level) * (stresses @ (level - eta)))

    return float(brentq(excess, 1.0, min(1.6, k), xtol=1e-12))


@lru_cache(maxsize=256)
def shape(k: float) -> Shape:
    """With slope K at the start, the peak at 1, the residual at η_u, and equal second derivatives at those two."""
    if not 1 < k <= 4:
        raise ValueError(
            f"Pavlikov and Yurko's curve holds for K = modulus · peak_strain / strength from 1 to 4, and here K is "
            f"{k:.3g}; from `strength` alone that takes at least 5.4 MPa"
        )
    u = ultimate_level(k)
    residual = _reference(k, u)
    y = (residual - k * u * (1 - u) ** 2 - u**2 * (3 - 2 * u)) / (u * (1 - u)) ** 2
    a5 = 3 * (2 - k - 2 * u * y) / (4 * u**2 - 2 * u + 1)
    a4 = y - (u + 2) * a5
    return Shape(u, residual, (k, 3 - 2 * k + a4 + 2 * a5, k - 2 - 2 * a4 - 3 * a5, a4, a5))


def law(strength: float, initial_modulus: float, peak: float, ultimate_strain: float = np.inf) -> laws.ConcreteLaw:
    """It ends at η_u at the latest: past that the polynomial means nothing."""
    found = shape(initial_modulus * peak / strength)
    return laws.polynomial(strength, peak, min(found.ultimate_level * peak, ultimate_strain), found.coefficients)


def _reference(k: float, level: float) -> float:
    return (k * level - level**2) / (1 + (k - 2) * level)
