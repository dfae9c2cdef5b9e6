"""From an element's own axes to those of the section. Forces are columns in the order of the model's components."""

from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import affinity

from checker.model.layout import lay_out
from checker.model.sections import BarSection

Array = NDArray[np.float64]

MIRROR = np.array([1, 1, -1, -1, 1, 1])  # the other sign of Mz
_BACKWARDS = np.array([1, 1, -1, 1, -1, 1])  # x and y turn round, and z stays


def turned_bars(forces: Array, angle: Array, backwards: NDArray[np.bool_]) -> Array:
    if not (angle.any() or backwards.any()):
        return forces
    n, my, mz, qy, qz, t = np.where(backwards[:, None], forces * _BACKWARDS, forces).T
    (mz, my), (qy, qz) = _vector(mz, my, angle), _vector(qy, qz, angle)
    return np.column_stack([n, my, mz, qy, qz, t])


def turned_plates(forces: Array, angle: Array) -> Array:
    if not angle.any():
        return forces
    mx, my, mxy, nx, ny, nxy, qx, qy = forces.T
    return np.column_stack([*_tensor(mx, my, mxy, angle), *_tensor(nx, ny, nxy, angle), *_vector(qx, qy, angle)])


def _vector(first: Array, second: Array, angle: Array) -> tuple[Array, Array]:
    # Rounded, so that a right angle leaves no trace of the other component.
    cos, sin = np.round([np.cos(np.radians(angle)), np.sin(np.radians(angle))], 15)
    return first * cos + second * sin, second * cos - first * sin


def _tensor(xx: Array, yy: Array, xy: Array, angle: Array) -> tuple[Array, Array, Array]:
    (a, b), (c, d) = _vector(xx, xy, angle), _vector(xy, yy, angle)
    (along, shear), (_, across) = _vector(a, c, angle), _vector(b, d, angle)
    return along, across, shear


@lru_cache(maxsize=1024)
def is_symmetric(section: BarSection) -> bool:
    """About its upright axis, so that the sign of Mz makes no difference."""
    layout = lay_out(section)
    middle = layout.concrete.centroid.x
    mirrored = affinity.scale(layout.concrete, -1, 1, origin=shapely.Point(middle, 0))
    bars = [
        sorted((round(side * (bar.y - middle), 2), bar.z, bar.area, bar.steel, bar.prestress) for bar in layout.bars)
        for side in (1, -1)
    ]
    return bars[0] == bars[1] and layout.concrete.symmetric_difference(mirrored).area < 1e-6 * layout.concrete.area
