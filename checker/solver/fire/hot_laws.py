"""Stress and strain of hot concrete and steel."""

import math
from dataclasses import dataclass

from checker.solver.compiling import compiled
from checker.solver.fire.mesh import Array


@dataclass(frozen=True)
class HotConcrete:
    """At `TEMPERATURES`. The stress rises to `strength`, holds to `plateau_strain` and falls straight to nothing."""

    strength: Array
    peak_strain: Array
    plateau_strain: Array
    ultimate_strain: Array
    thermal_strain: Array
    curved: Array  # 1 for the rise 3r/(2 + r³), 0 for a straight one


@dataclass(frozen=True)
class HotSteel:
    """At `TEMPERATURES`. Elastic to `elastic_limit`, an ellipse to `strength`, a plateau, and a straight fall."""

    strength: Array
    elastic_limit: Array
    modulus: Array
    yield_strain: Array
    plateau_strain: Array
    ultimate_strain: Array
    compressive_strength: Array
    thermal_strain: Array


@dataclass(frozen=True)
class HotBar:
    y: float
    z: float
    area: float
    steel: HotSteel
    initial_strain: float = 0.0


@compiled
def concrete_stress(
    strain: float, strength: float, peak: float, plateau: float, ultimate: float, curved: float
) -> tuple[float, float]:
    """Stress and tangent modulus at a mechanical strain, with tension positive. The branches share one division."""
    size = -strain
    rises, falls = size < peak, size > plateau
    peak_cubed, cubed = peak * peak * peak, size * size * size
    inverse = 1 / ((2 * peak_cubed + cubed if curved != 0 else peak) if rises else ultimate - plateau)
    slope = strength * inverse
    if rises and curved != 0:
        secant = 3 * slope * peak * peak
        stress, tangent = secant * size, 2 * secant * (peak_cubed - cubed) * inverse
    elif rises:
        stress, tangent = slope * size, slope
    else:
        stress, tangent = (slope * (ultimate - size), -slope) if falls else (strength, 0.0)
    return (-stress, tangent) if (size >= 0) & (size < ultimate) else (0.0, 0.0)


@compiled
def steel_stress(strain: float, law: Array) -> tuple[float, float]:
    """As `concrete_stress`. `law` holds the values of `HotSteel` in their order."""
    strength, limit, modulus, yields, plateau, ultimate = law[0], law[1], law[2], law[3], law[4], law[5]
    size = abs(strain)
    if modulus <= 0 or size >= ultimate:
        return 0.0, 0.0
    rise = strength - limit
    if size * modulus <= limit:
        stress, tangent = size * modulus, modulus
    elif size < yields and rise > 0 and yields * modulus - limit > 2 * rise:
        span = yields - limit / modulus
        c = rise**2 / (span * modulus - 2 * rise)
        ratio = math.sqrt((c * span * modulus + c**2) / (span * (span + c / modulus)))
        root = math.sqrt(span * (span + c / modulus) - (yields - size) ** 2)
        stress, tangent = limit - c + ratio * root, ratio * (yields - size) / root
    elif size <= plateau:
        stress, tangent = strength if size >= yields else limit, 0.0
    else:
        tangent = -strength / (ultimate - plateau)
        stress = tangent * (size - ultimate)
    if strain < 0 and stress > law[6]:
        stress, tangent = law[6], 0.0
    return math.copysign(stress, strain), tangent
