"""A section as a network of nodes that hold heat and edges that pass it. Lengths are in mm."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import pairwise

import numpy as np
import scipy
import shapely
from numpy.typing import ArrayLike, NDArray

from checker.solver.compiling import compiled

Array = NDArray[np.float64]
Index = NDArray[np.intp]
Narrow = NDArray[np.int32]  # for the longest lists

SPACING = 5.0
LINE_SPACING = 2.5
# Deeper than these many spacings the field is smooth, and the lattice thins to every second and fourth node.
_FINE_DEPTH, _MEDIUM_DEPTH = 14, 40
_OUTLINE_TOLERANCE = 0.1  # how far a chord may cut into a circle


class Face(IntEnum):
    """Voids take the numbers from VOID on, one each."""

    ADIABATIC = 0
    HEATED = 1
    UNEXPOSED = 2
    VOID = 3


@dataclass(frozen=True)
class Mesh:
    """A node has one cell for each material that meets at it. Material 0 is the section's concrete."""

    points: Array  # y, z
    cell_node: Index
    cell_material: Index
    cell_area: Array
    cell_centre: Array
    edge_cells: Narrow  # two cells of one material
    edge_weight: Array  # width over length
    face_node: Index
    face_length: Array
    face_kind: Index
    triangles: Narrow  # those of the concrete; none in a line mesh

    def weights_at(self, places: ArrayLike) -> tuple[Index, Array]:
        """For each place in the concrete, the nodes and weights that interpolate a field there."""
        wanted = np.reshape(np.asarray(places, dtype=float), (-1, 2))
        if not len(self.triangles):
            levels = self.points[:, 1]
            above = np.clip(np.searchsorted(levels, wanted[:, 1]), 1, len(levels) - 1)
            share = (wanted[:, 1] - levels[above - 1]) / (levels[above] - levels[above - 1])
            return np.column_stack([above - 1, above]), np.column_stack([1 - share, share])
        found, weights = _enclosing(self.points, self.triangles, np.ascontiguousarray(wanted))
        return self.triangles[found].astype(np.intp), weights


@compiled
def _enclosing(points: Array, triangles: Narrow, places: Array) -> tuple[Index, Array]:
    """For each place, the triangle that it lies furthest inside, and its corners' weights."""
    found, weights = np.zeros(len(places), dtype=np.intp), np.zeros((len(places), 3))
    for place in range(len(places)):
        y, z, best = places[place, 0], places[place, 1], -np.inf
        for i in range(len(triangles)):
            ay, az = points[triangles[i, 0], 0] - y, points[triangles[i, 0], 1] - z
            by, bz = points[triangles[i, 1], 0] - y, points[triangles[i, 1], 1] - z
            cy, cz = points[triangles[i, 2], 0] - y, points[triangles[i, 2], 1] - z
            a, b, c = by * cz - bz * cy, cy * az - cz * ay, ay * bz - az * by
            whole = a + b + c
            if min(a, b, c) > best * whole:
                found[place], best = i, min(a, b, c) / whole
                weights[place, 0], weights[place, 1], weights[place, 2] = a / whole, b / whole, c / whole
    return found, weights


def line_mesh(
    layers: Sequence[tuple[float, int]], below: Face, above: Face, width: float, spacing: float = LINE_SPACING
) -> Mesh:
    """A strip that heat crosses along z. `layers` are thickness and material from below; the concrete starts at 0."""
    counts = [max(round(thickness / spacing), 2) for thickness, _ in layers]
    steps = np.repeat([thickness / count for (thickness, _), count in zip(layers, counts, strict=True)], counts)
    materials = np.repeat([material for _, material in layers], counts)
    levels = np.concatenate([[0.0], np.cumsum(steps)])
    levels -= levels[np.argmax(materials == 0)]
    ends = np.column_stack([np.arange(len(steps)), np.arange(1, len(steps) + 1)])
    centres = np.stack([np.full(ends.shape, width / 2), levels[ends] + np.outer(steps, [0.25, -0.25])], axis=2)
    return _assembled(
        np.column_stack([np.full(len(levels), width / 2), levels]),
        (ends, materials, np.outer(steps, [width / 2, width / 2]), centres),
        (np.array([[0, 1]]), (width / steps)[:, None]),
        (np.array([0, len(steps)]), np.full(2, float(width)), np.array([below, above])),
    )


def plane_mesh(
    outlines: Sequence[shapely.Polygon], classify: Callable[[Array, Array], Index], spacing: float = SPACING
) -> Mesh:
    """Each outline holds those before it, and its material fills the difference. The first one's holes are voids.

    `classify` takes the middles and outward normals of the pieces of the outer surface, and gives a `Face` for each.
    """
    shapes = [shapely.simplify(outline, _OUTLINE_TOLERANCE) for outline in outlines]
    voids = [shapely.Polygon(ring) for ring in shapes[0].interiors]
    filled = [shapely.Polygon(shape.exterior) for shape in shapes]
    points = _nodes(shapes, filled, spacing)
    triangles = scipy.spatial.Delaunay(points).simplices.astype(np.intp)
    corners = points[triangles]
    doubled = _cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    triangles = np.where(doubled[:, None] < 0, triangles[:, ::-1], triangles)
    middles = corners.mean(axis=1)
    materials = np.full(len(triangles), -1)
    for material, shape in [*reversed(list(enumerate(filled))), *((-1, void) for void in voids)]:
        materials[shapely.contains_xy(shape, *middles.T)] = material
    kept = (materials >= 0) & (np.abs(doubled) > 1e-4 * spacing**2)
    used, triangles = np.unique(triangles[kept], return_inverse=True)
    points, triangles, materials = points[used], triangles.reshape(-1, 3), materials[kept]

    areas, centres, weights = _voronoi_shares(points[triangles])
    return _assembled(
        points,
        (triangles, materials, areas, centres),
        (np.array([[1, 2], [2, 0], [0, 1]]), weights),
        _faces(points, triangles, voids, classify),
    )


def _nodes(shapes: Sequence[shapely.Polygon], filled: Sequence[shapely.Polygon], spacing: float) -> Array:
    """Points along every boundary, and a lattice that keeps clear of them, so that triangles follow the boundaries."""
    lines = shapely.union_all([shape.boundary for shape in shapes], grid_size=1e-6)
    runs = [shapely.get_coordinates(line) for line in shapely.get_parts(lines)]
    corners = np.concatenate(runs)
    between = [
        np.linspace(start, end, max(round(float(np.hypot(*(end - start))) / spacing), 1) + 1)[1:-1]
        for run in runs
        for start, end in pairwise(run)
    ]
    rim = np.concatenate([corners, *between])
    rim = np.delete(rim, scipy.spatial.cKDTree(rim).query_pairs(spacing / 10, output_type="ndarray")[:, 1], axis=0)

    bounds = np.reshape(shapes[0].bounds, (2, 2))
    steps = (bounds[1] - bounds[0]) / np.maximum(np.round((bounds[1] - bounds[0]) / spacing), 1)
    first, last = np.round((np.reshape(filled[-1].bounds, (2, 2)) - bounds[0]) / steps).astype(int)
    numbers = np.mgrid[first[0] : last[0] + 1, first[1] : last[1] + 1].reshape(2, -1).T
    lattice = bounds[0] + numbers * steps
    depth = scipy.spatial.cKDTree(rim).query(lattice, distance_upper_bound=_MEDIUM_DEPTH * spacing)[0] / spacing
    stride = np.select([depth < _FINE_DEPTH, depth < _MEDIUM_DEPTH], [1, 2], 4)
    inside = (depth > 0.7) & (numbers % stride[:, None] == 0).all(axis=1) & shapely.contains_xy(filled[-1], *lattice.T)
    return np.concatenate([rim, lattice[inside]])


def _voronoi_shares(corners: Array) -> tuple[Array, Array, Array]:
    """For each corner of each triangle: its share of the area, that share's centre, and the weight of the far side."""
    ahead, behind = np.roll(corners, -1, axis=1) - corners, np.roll(corners, -2, axis=1) - corners
    doubled = _cross(ahead, behind)
    cotangents = (ahead * behind).sum(axis=2) / doubled
    shares = (ahead**2).sum(axis=2) * np.roll(cotangents, -2, axis=1)
    shares += (behind**2).sum(axis=2) * np.roll(cotangents, -1, axis=1)
    # The circumcentre of an obtuse triangle lies outside it.
    obtuse = cotangents < -1e-9
    areas = np.where(obtuse.any(axis=1, keepdims=True), doubled * np.where(obtuse, 0.25, 0.125), shares / 8)
    return areas, corners + (ahead + behind) * 7 / 36, cotangents / 2


def _faces(
    points: Array, triangles: Index, voids: Sequence[shapely.Polygon], classify: Callable[[Array, Array], Index]
) -> tuple[Index, Array, Index]:
    sides = np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2).reshape(-1, 2)
    sides = sides[~np.isin(sides @ [len(points), 1], sides @ [1, len(points)])]
    along, middles = points[sides[:, 1]] - points[sides[:, 0]], points[sides].mean(axis=1)
    lengths = np.hypot(*along.T)
    kinds = classify(middles, along[:, ::-1] * [1, -1] / lengths[:, None])
    for number, void in enumerate(voids):
        kinds[shapely.contains_xy(void.buffer(1.0), *middles.T)] = Face.VOID + number
    return sides.ravel(), np.repeat(lengths / 2, 2), np.repeat(kinds, 2)


def _assembled(
    points: Array,
    elements: tuple[Index, Index, Array, Array],
    sides: tuple[Index, Array],
    faces: tuple[Index, Array, Index],
) -> Mesh:
    """Sums what the elements give to each cell and edge. `sides` pairs an element's corners, and has their weights."""
    nodes, materials, areas, centres = elements
    keys, cells = np.unique(materials[:, None] * len(points) + nodes, return_inverse=True)
    cells = cells.reshape(nodes.shape)
    area = np.bincount(cells.ravel(), areas.ravel()).astype(float)
    moments = [np.bincount(cells.ravel(), (areas * centres[..., axis]).ravel()) for axis in range(2)]
    pairs, edges = np.unique(np.sort(cells[:, sides[0]], axis=2) @ [len(keys), 1], return_inverse=True)
    weight = np.bincount(edges.ravel(), sides[1].ravel()).astype(float)
    # A lattice's diagonals weigh nothing, and a negative weight would let heat flow uphill.
    conducting = weight > 1e-6
    surfaces, pieces = np.unique(faces[2] * len(points) + faces[0], return_inverse=True)
    return Mesh(
        points=points,
        cell_node=keys % len(points),
        cell_material=keys // len(points),
        cell_area=area,
        cell_centre=np.column_stack(moments) / area[:, None],
        edge_cells=np.column_stack(np.divmod(pairs[conducting], len(keys))).astype(np.int32),
        edge_weight=weight[conducting],
        face_node=surfaces % len(points),
        face_length=np.bincount(pieces, faces[1]).astype(float),
        face_kind=surfaces // len(points),
        triangles=(nodes[materials == 0] if nodes.shape[1] == 3 else np.zeros((0, 3))).astype(np.int32),
    )


def _cross(a: Array, b: Array) -> Array:
    return np.asarray(a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0])
