"""Quadrilaterals over a plan: a grid where all its lines follow the axes, and split triangles elsewhere."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.spatial import Delaunay
from shapely.geometry.base import BaseGeometry

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

NEAR = 1.0  # mm; lines of a drawing this close are one
CORNERS = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
_TRIANGLE = 2.6  # the side, in element sizes, of a triangle that splits into three of them


def shape_functions(local: Array) -> tuple[Array, Array]:
    """Their values [..., 4] and slopes [..., 2, 4] at local points [..., 2]."""
    along = 1 + local[..., :, None] * CORNERS.T
    return along.prod(axis=-2) / 4, CORNERS.T * along[..., ::-1, :] / 4


@dataclass(frozen=True, eq=False)
class Mesh:
    points: Array
    cells: Indices  # four corners each, anticlockwise
    size: float

    @cached_property
    def corners(self) -> Array:
        return self.points[self.cells]

    @cached_property
    def centres(self) -> Array:
        return np.asarray(self.corners.mean(axis=1))

    @cached_property
    def areas(self) -> Array:
        return np.asarray(shapely.area(self.polygons))

    @cached_property
    def polygons(self) -> NDArray[np.object_]:
        return np.asarray(shapely.polygons(self.corners))

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.polygons)

    def nodes_on(self, line: BaseGeometry) -> Indices:
        return np.flatnonzero(shapely.dwithin(line, shapely.points(self.points), 1.5 * NEAR))

    def covered(self, place: BaseGeometry) -> Array:
        """The share of each element that lies in an area."""
        found, cells = np.zeros(len(self.cells)), self._tree.query(place, "intersects")
        found[cells] = shapely.area(shapely.intersection(self.polygons[cells], place)) / self.areas[cells]
        return found

    def shares(self, place: BaseGeometry) -> Array:
        """Each node's part of an area, of a length or of a point. They keep its size and its centroid."""
        if place.area:
            cells = self._tree.query(place, "intersects")
            pieces = shapely.intersection(self.polygons[cells], place)
            kept = shapely.area(pieces) > 0
            cells, weights = cells[kept], shapely.area(pieces[kept])
            at = shapely.get_coordinates(shapely.centroid(pieces[kept]))
        else:
            count = max(math.ceil(32 * place.length / self.size), 1)
            steps = (np.arange(count) + 0.5) / count
            points = place.interpolate(steps, normalized=True) if place.length else np.array([place])
            cells, weights = self._tree.nearest(points), np.full(count, (place.length or 1.0) / count)
            at = shapely.get_coordinates(points)
        parts = self._interpolation(cells, at) * weights[:, None]
        return np.asarray(np.bincount(self.cells[cells].ravel(), parts.ravel(), len(self.points)), float)

    def _interpolation(self, cells: Indices, at: Array) -> Array:
        corners, local = self.corners[cells], np.zeros((len(cells), 2))
        for _ in range(5):
            values, slopes = shape_functions(local)
            miss = at - np.einsum("en,enx->ex", values, corners)
            local += np.linalg.solve((slopes @ corners).transpose(0, 2, 1), miss[..., None])[..., 0]
        return shape_functions(local)[0]


def meshed(
    shape: shapely.Polygon, size: float, lines: Sequence[BaseGeometry] = (), hints: Sequence[BaseGeometry] = ()
) -> Mesh:
    """Element edges follow the outline and the `lines`. A grid follows `hints` too, where that makes no slivers."""
    inside = [line.intersection(shape.buffer(NEAR, join_style="mitre")) for line in lines]
    segments = _segments([shape.boundary, *inside])
    if (np.abs(segments[:, 1] - segments[:, 0]).min(axis=1) < NEAR).all():
        points, cells = _grid(shape, size, segments.reshape(-1, 2), shapely.get_coordinates(list(hints)))
    else:
        noded = shapely.union_all([shape.boundary, *(line.intersection(shape) for line in lines)], grid_size=NEAR / 8)
        points, cells = _split(*_triangles(shape, _TRIANGLE * size, noded))
    used, cells = np.unique(cells, return_inverse=True)
    return Mesh(points[used], cells.reshape(-1, 4), size)


def _segments(lines: Sequence[BaseGeometry]) -> Array:
    runs = map(shapely.get_coordinates, shapely.get_parts(shapely.get_parts(list(lines))))
    return np.concatenate([np.stack([run[:-1], run[1:]], axis=1) for run in runs])


def _grid(shape: shapely.Polygon, size: float, firm: Array, hinted: Array) -> tuple[Array, Indices]:
    x, y = (_ticks(shape.bounds[axis::2], size, firm[:, axis], hinted[:, axis]) for axis in (0, 1))
    points = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    first = (np.arange(len(y) - 1)[:, None] * len(x) + np.arange(len(x) - 1)).reshape(-1, 1)
    cells = first + np.array([0, 1, len(x) + 1, len(x)])
    return points, cells[shapely.contains_xy(shape, *points[cells].mean(axis=1).T)]


def _ticks(ends: Sequence[float], size: float, firm: Array, hinted: Array) -> Array:
    ticks = list(ends)
    for values, gap in ((firm, 1.01 * NEAR), (hinted, size / 4)):
        for value in dict.fromkeys(values.tolist()):
            if ends[0] < value < ends[1] and min(abs(value - tick) for tick in ticks) > gap:
                ticks.append(value)
    runs = (np.linspace(a, b, math.ceil((b - a) / size - 1e-6) + 1)[:-1] for a, b in pairwise(sorted(ticks)))
    return np.concatenate([*runs, [ends[1]]])


def _triangles(shape: shapely.Polygon, side: float, lines: BaseGeometry) -> tuple[Array, Indices]:
    """A segment that the Delaunay triangulation misses is halved until it is there."""
    x0, y0, x1, y1 = shape.bounds
    x, y = np.meshgrid(np.arange(x0, x1 + side, side), np.arange(y0, y1 + side, side * math.sqrt(0.75)))
    x[::2] += side / 2
    lattice = np.column_stack([x.ravel(), y.ravel()])
    lattice = lattice[shapely.contains_xy(shape, *lattice.T)]
    lattice = lattice[~shapely.dwithin(lines, shapely.points(lattice), 0.5 * side)]
    # Far corners keep the outline off the hull, where points in a line would give flat triangles.
    frame = np.array([x0 + x1, y0 + y1]) / 2 + 2 * (x1 - x0 + y1 - y0) * CORNERS
    segments = _segments([shapely.segmentize(lines, side)])
    for _ in range(12):
        fixed, ends = np.unique(segments.reshape(-1, 2).round(6), axis=0, return_inverse=True)
        points = np.vstack([fixed, lattice, frame])
        triangles = Delaunay(points).simplices.astype(np.intp)
        edges = np.sort(np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=-1)) @ [len(points), 1]
        missed = ~np.isin(np.sort(ends.reshape(-1, 2)) @ [len(points), 1], edges)
        if not missed.any():
            return points, triangles[shapely.contains_xy(shape, *points[triangles].mean(axis=1).T)]
        start, end = segments[missed].transpose(1, 0, 2)
        halves = [np.stack([tip, (start + end) / 2], axis=1) for tip in (start, end)]
        segments = np.concatenate([segments[~missed], *halves])
    raise ValueError("lines of the plan meet at too sharp an angle or nearly touch; join them or move them apart")


def _split(points: Array, triangles: Indices) -> tuple[Array, Indices]:
    pairs = np.sort(np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=-1)).reshape(-1, 2)
    edges, numbers = np.unique(pairs, axis=0, return_inverse=True)
    after = len(points) + numbers.reshape(-1, 3)
    middle = np.repeat(len(points) + len(edges) + np.arange(len(triangles)), 3).reshape(-1, 3)
    cells = np.stack([triangles, after, middle, np.roll(after, 1, axis=1)], axis=-1).reshape(-1, 4)
    return np.vstack([points, points[edges].mean(axis=1), points[triangles].mean(axis=1)]), cells
