"""The sandwich model: two skins in plane stress, each checked by Nielsen's conditions."""

import math

import numpy as np

from checker.solver.compiling import compiled, inner
from checker.solver.plate.laminate import TRACE, Array, Laminate, in_axes


def sandwich_utilisation(plate: Laminate, forces: Array, strengths: Array) -> Array:
    """`strengths` has the concrete's in the bottom and top skins for each row. Bars must be at right angles."""
    if (grid := plate.grid) is None:
        return np.where(forces.any(axis=1), np.inf, 0.0)
    forces = in_axes(forces, grid)
    depths = np.array([plate.z, plate.h - plate.z])
    # A skin is centred on its outermost bars and keeps to its own half.
    axes = depths.min(axis=1, initial=plate.h / 4)
    arm, along_x = plate.h - axes.sum(), np.abs(np.cos(plate.angle - grid)) > 0.5
    lower, found = plate.z <= plate.h / 2, np.zeros(len(forces))
    for skin, (own, sense) in enumerate(((lower, 1), (~lower, -1))):
        pull = plate.area * plate.tension * (1 - (depths[skin] - axes[skin]) / arm)
        steel = [pull[own & way].sum() for way in (along_x, ~along_x)]
        # Bars that lie deeper than the other skin's middle pull on this one too, and its concrete must resist them.
        drag = max(pull[~own & way].sum() for way in (along_x, ~along_x))
        concrete = np.maximum(strengths[:, skin] * 2 * axes[skin] - drag, 0)
        share = (forces[:, :3] * (plate.h / 2 - axes[1 - skin]) + sense * forces[:, 3:]) / arm
        found = np.maximum(found, membrane_utilisation(np.ascontiguousarray(share), steel[0], steel[1], concrete))
    return found


@compiled
def steel_utilisation(x: float, y: float, shear: float, along_x: float, along_y: float) -> float:
    """The least u for which (u·X − x)(u·Y − y) ≥ shear² with neither bracket negative."""
    a, b = x / along_x, y / along_y
    return (a + b) / 2 + math.sqrt(((a - b) / 2) ** 2 + shear**2 / (along_x * along_y))


@inner
def _least_strut(x: float, y: float, shear: float, along_x: float, along_y: float) -> float:
    """The concrete's largest compression, with the struts as near to 45° as the bars allow."""
    q = max(min(max(abs(shear), -y), along_y - y), 1e-300)
    p = max(min(max(shear**2 / q, -x), along_x - x), 1e-300)
    q = max(shear**2 / p, -y)
    return (p + q) / 2 + math.sqrt(((p - q) / 2) ** 2 + shear**2)


@compiled
def membrane_utilisation(forces: Array, along_x: float, along_y: float, concrete: Array) -> Array:
    found = np.zeros(len(forces))
    for row in range(len(forces)):
        x, y, shear, limit = forces[row, 0], forces[row, 1], forces[row, 2], concrete[row]
        if limit <= 0:
            found[row] = math.inf
            continue
        steel_x, steel_y = max(along_x, TRACE * limit / 2), max(along_y, TRACE * limit / 2)
        low = max(steel_utilisation(x, y, shear, steel_x, steel_y), 0.0) * (1 + 1e-9)
        # The strut only eases as the bars gain reserve, so the answer lies between these two.
        high = max(low, _least_strut(x, y, shear, low * steel_x, low * steel_y) / limit)
        while high - low > 1e-4 * high:
            middle = (low + high) / 2
            if _least_strut(x, y, shear, middle * steel_x, middle * steel_y) <= middle * limit:
                high = middle
            else:
                low = middle
        found[row] = high
    return found
