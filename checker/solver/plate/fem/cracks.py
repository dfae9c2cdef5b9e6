"""Where a plate is cracked, and how wide the cracks are by the manual's spacing."""

import numpy as np

from checker.solver.plate.fem.layers import Bars, Laminate
from checker.solver.plate.fem.mesh import Array
from checker.solver.plate.fem.secants import cracking_strain

_MOST_RATIO = 0.02


def spacing(normals: Array, bars: list[Bars], depth: float) -> Array:
    """Formula (5.141), for ribbed bars and short-term load. `normals` are the angles from x to the cracks' normals."""
    crossing = np.abs(np.cos(normals[:, None] - [each.angle for each in bars]))
    ratios = np.array([each.area for each in bars]) / depth * (1 - 0.5 * (1 - crossing**2) ** 2)
    grip = (ratios * crossing / np.sqrt([10 * each.diameter for each in bars])).sum(axis=1)
    return np.asarray(0.65 * np.maximum(ratios.sum(axis=1) / _MOST_RATIO, 1) / np.maximum(4 * grip, 1e-12))


def _opening(strains: Array, z: float) -> tuple[Array, Array]:
    x, y, shear = (strains[:, :3] + z * strains[:, 3:6]).T
    return (x + y + np.hypot(x - y, shear)) / 2, np.arctan2(shear, x - y) / 2


def face_cracks(laminate: Laminate, strains: Array, side: int, bends: bool, lasting: float) -> tuple[Array, Array]:
    """Normals and widths at the bottom (1) or the top (−1). A width is 0 with no crack, and NaN with no bars across."""
    at_face, normals = _opening(strains, side * laminate.h / 2)
    cracked = at_face > cracking_strain(laminate.concrete.modulus, laminate.concrete.tensile_strength)
    near = [each for each in laminate.bars if not bends or side * each.z >= 0]
    if not near:
        return normals, np.where(cracked, np.nan, 0.0)
    depth, held = laminate.tension_zone(near[0], bends)
    ratio = sum(each.area * np.cos(normals - each.angle) ** 2 for each in held) / depth
    long_term = 1 + lasting * (0.8 - 15 * np.minimum(ratio, _MOST_RATIO))
    at_bars = _opening(strains, side * max(side * each.z for each in near))[0]
    widths = np.maximum(at_bars, 1e-9) * long_term * spacing(normals, held, depth)
    return normals, np.where(cracked, np.where(ratio > 1e-4, widths, np.nan), 0.0)
