"""Nodes along a section's boundaries and on a lattice between them, and their Delaunay triangles."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

Array = NDArray[np.float64]
Index = NDArray[np.intp]

# Depths are in spacings. Deeper than these the field is smooth, and the lattice thins to every second and fourth node.
_FINE_DEPTH, _MEDIUM_DEPTH = 14, 40
_LEAST_DEPTH = 0.7  # the lattice keeps clear of the boundaries, so that triangles follow them
_FREE_DEPTH = 1.5  # with its corners this deep, a square of the lattice has no point of a boundary in its circle
_STRIDES = (1, 2, 4)


def triangulated(shapes: Sequence[shapely.Polygon], spacing: float) -> tuple[Array, Index]:
    """The lattice is fitted to the first shape and fills the last. The triangles cover the convex hull."""
    rim, whole = _rim(shapes, spacing), shapely.Polygon(shapes[-1].exterior)
    bounds = np.reshape(shapes[0].bounds, (2, 2))
    steps = (bounds[1] - bounds[0]) / np.maximum(np.round((bounds[1] - bounds[0]) / spacing), 1)
    first, last = np.round((np.reshape(whole.bounds, (2, 2)) - bounds[0]) / steps).astype(int)
    numbers = np.mgrid[first[0] : last[0] + 1, first[1] : last[1] + 1]
    y, z = bounds[0, :, None, None] + numbers * steps[:, None, None]
    across, up = (y[:, :1] - rim[:, 0]) ** 2, (z[0, :, None] - rim[:, 1]) ** 2
    depth = np.sqrt([(column + up).min(axis=1) for column in across]) / spacing
    stride = np.select([depth < _FINE_DEPTH, depth < _MEDIUM_DEPTH], _STRIDES[:2], _STRIDES[2])
    inside = (depth > _LEAST_DEPTH) & (numbers % stride == 0).all(axis=0)
    inside[inside] = shapely.contains_xy(whole, y[inside], z[inside])
    points = np.concatenate([rim, np.column_stack([y[inside], z[inside]])])
    nodes = np.where(inside, len(rim) - 1 + inside.cumsum().reshape(inside.shape), -1)

    # The library is slow, and is left only the nodes that the lattice's squares do not surround.
    squares, covered = _squares(nodes, depth > _FREE_DEPTH)
    rest = _delaunay(points, np.flatnonzero(np.bincount(squares.ravel(), minlength=len(points)) < 4))
    places = np.floor((points[rest.T].mean(axis=0) - bounds[0]) / steps).astype(int) - first
    rest = rest[~covered[tuple(np.clip(places, 0, last - first).T)]]
    return points, np.concatenate([squares[:, :3], squares[:, [2, 3, 0]], rest])


def _rim(shapes: Sequence[shapely.Polygon], spacing: float) -> Array:
    lines = shapely.union_all([shape.boundary for shape in shapes], grid_size=1e-6)
    runs = [shapely.get_coordinates(line) for line in shapely.get_parts(lines)]
    between = [
        np.linspace(start, end, max(round(float(np.hypot(*(end - start))) / spacing), 1) + 1)[1:-1]
        for run in runs
        for start, end in pairwise(run)
    ]
    rim = np.concatenate([*runs, *between])
    marks = np.asarray(shapely.points(rim))
    earlier, later = shapely.STRtree(marks).query(marks, "dwithin", spacing / 10)
    return np.delete(rim, later[earlier < later], axis=0)


def _squares(nodes: Index, free: NDArray[np.bool_]) -> tuple[Index, NDArray[np.bool_]]:
    """The corners of the squares that hold no other node, and the places of the lattice that they cover."""
    found, covered = [], np.zeros(nodes.shape, dtype=bool)
    before = np.pad((nodes >= 0).cumsum(axis=0).cumsum(axis=1), (1, 0))  # how many nodes are below and to the left
    usable = np.pad(np.where(free, nodes, -1), (0, _STRIDES[-1]), constant_values=-1)
    i, j = (usable >= 0).nonzero()
    for side in _STRIDES:
        corners = np.column_stack([usable[i, j], usable[i + side, j], usable[i + side, j + side], usable[i, j + side]])
        chosen = np.flatnonzero((corners >= 0).all(axis=1))
        left, bottom, right, top = i[chosen], j[chosen], i[chosen] + side + 1, j[chosen] + side + 1
        chosen = chosen[before[right, top] - before[left, top] - before[right, bottom] + before[left, bottom] == 4]
        found.append(corners[chosen])
        for across, up in np.ndindex(side, side):
            covered[i[chosen] + across, j[chosen] + up] = True
    return np.concatenate(found), covered


def _delaunay(points: Array, chosen: Index) -> Index:
    """Each point takes its number through the library as its height."""
    triangles = shapely.delaunay_triangles(shapely.linestrings(np.column_stack([points[chosen], chosen])))
    return shapely.get_coordinates(triangles, include_z=True)[:, 2].reshape(-1, 4)[:, :3].astype(np.intp)
