"""The shortest length over which a plate bends, which its mesh must follow."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from scipy import ndimage
from scipy.spatial import KDTree
from shapely.geometry.base import BaseGeometry

IN_ANY_SPAN = 6  # elements; a clamped strip then sheds under 3 % of its support moment to its span
_DEEP = 4  # thicknesses; a shorter gap between supports is no span
_MOST_PROBES = 250_000


def shortest_span(shape: shapely.Polygon, bearers: Sequence[BaseGeometry], h: float) -> float:
    """Twice the way to a bearer from the middle of the smallest bay. An overhang is none: statics gives its forces."""
    if not bearers:
        return math.inf
    step = max(h / 2, math.sqrt(shape.envelope.area / _MOST_PROBES))
    left, bottom, right, top = shape.bounds
    probes = np.stack(np.meshgrid(*(np.arange(a, b, step) + step / 2 for a, b in ((left, right), (bottom, top)))), -1)
    tree = KDTree(shapely.get_coordinates(shapely.segmentize(bearers, step / 4)))
    reach, nearest = tree.query(probes)
    reach = np.where(shapely.contains_xy(shape, probes[..., 0], probes[..., 1]), reach, 0.0)
    middles = (reach >= _DEEP * h / 2) & (reach >= ndimage.maximum_filter(reach, 2 * _DEEP + 1) - step / 50)
    further = probes[middles] + (probes[middles] - tree.data[nearest[middles]]) / 2
    between = tree.query(further)[0] < 1.25 * reach[middles]
    return float(2 * reach[middles][between].min(initial=math.inf) + step)


def bed_span(rigidity: float, bed: float) -> float:
    """Between the points of no moment on either side of a line load, on Winkler's bed."""
    return float(math.pi / 2 * (4 * rigidity / bed) ** 0.25)
