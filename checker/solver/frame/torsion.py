"""Saint-Venant's torsion constant J, in mm⁴."""

import math

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.linalg import spsolve
from scipy.spatial import Delaunay

_CELLS_ACROSS = 14  # the mean wall, 2·area/perimeter
_MOST_POINTS = 40_000
_VOID_STIFFNESS = 1e6


def of_rectangle(b: float, h: float) -> float:
    thin, wide = sorted((b, h))
    series = sum(math.tanh(n * math.pi * wide / (2 * thin)) / n**5 for n in range(1, 100, 2))
    return wide * thin**3 / 3 * (1 - 192 * thin / (math.pi**5 * wide) * series)


def of_ring(outer: float, inner: float = 0.0) -> float:
    return math.pi * (outer**4 - inner**4) / 32


def of_shape(shape: shapely.Polygon) -> float:
    """Twice the volume under Prandtl's membrane, by linear triangles. Over a void the membrane is rigid."""
    left, bottom, right, top = shape.bounds
    step = max(2 * shape.area / shape.length / _CELLS_ACROSS, math.sqrt((right - left) * (top - bottom) / _MOST_POINTS))
    rings = [shapely.get_coordinates(ring.segmentize(step))[:-1] for ring in (shape.exterior, *shape.interiors)]
    lattice = np.mgrid[left:right:step, bottom:top:step].reshape(2, -1).T
    lattice = lattice[shapely.contains_xy(shape.buffer(-step / 2), *lattice.T)]
    points = np.concatenate([*rings, lattice])
    triangles = Delaunay(points - points.mean(axis=0)).simplices

    corners = points[triangles]
    edges = np.roll(corners, -1, axis=1) - np.roll(corners, 1, axis=1)
    areas = np.abs(edges[:, 0, 0] * edges[:, 1, 1] - edges[:, 0, 1] * edges[:, 1, 0]) / 2
    centres = corners.mean(axis=1).T
    kept = shapely.contains_xy(shapely.Polygon(shape.exterior), *centres) & (areas > 1e-9 * step**2)
    tension = np.where(shapely.contains_xy(shape, *centres), 1.0, _VOID_STIFFNESS)[kept]
    triangles, edges, areas = triangles[kept], edges[kept], areas[kept]

    blocks = edges @ edges.transpose(0, 2, 1) * (tension / (4 * areas))[:, None, None]
    places = np.repeat(triangles, 3, axis=1).ravel(), np.tile(triangles, 3).ravel()
    matrix = sparse.coo_array((blocks.ravel(), places), shape=(len(points), len(points))).tocsr()
    pressure = np.bincount(triangles.ravel(), np.repeat(2 * areas / 3, 3), len(points))
    free = np.unique(triangles[triangles >= len(rings[0])])
    return float(pressure[free] @ spsolve(matrix[free][:, free].tocsc(), pressure[free]))
