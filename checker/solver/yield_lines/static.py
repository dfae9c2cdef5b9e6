"""The lower bound: the largest load that some field of moments carries without yielding anywhere.

Moments are quadratic in each triangle, so they balance pressures, line loads and point loads exactly. They are held
as Bézier control values; the field lies in the convex hull of those, so it is safe everywhere if they are.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.optimize import linprog
from shapely.geometry.base import BaseGeometry

from checker.solver.yield_lines.slab import NEAR, Array, Load, NoBoundError, Slab, segments, stations, total

MOST_TRIANGLES = 900
_FINE_UP_TO = 300  # triangles; the time grows faster than the square of their number
_CONTROL = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2]])  # the control value between two corners
_WORST_RESIDUAL = 1e-5


@dataclass(frozen=True)
class Field:
    factor: float  # on the loads
    residual: float  # the largest error in equilibrium or yield, as a share of the largest yield moment
    triangles: Array  # by triangle, corner and axis
    moments: Array  # by triangle and control value: Mx, My, Mxy


def triangulate(slab: Slab, loads: Sequence[Load], cells: int) -> Array:
    """A grid, cut along every border. A large convex cell is a fan about its centre. Corners run anticlockwise."""
    left, bottom, right, top = slab.shape.bounds
    step, snap = float(np.sqrt(slab.shape.envelope.area / cells)), 1e-9 * 2.0 ** np.ceil(np.log2(slab.size))
    # A line that ended inside a cell would not split it.
    spots = [load.place for load in loads if not load.place.length] + [each.shape.centroid for each in slab.columns]
    if drawn := [load.place for load in loads if load.place.length and not load.place.area]:
        spots.append(shapely.union_all(drawn).boundary)
    spots += [each.line for each in slab.supports if not slab.shape.boundary.buffer(snap).covers(each.line)]
    xs, ys = shapely.get_coordinates(spots).T
    lines = [shapely.LineString([(x, bottom), (x, top)]) for x in stations([left, right, *xs], step)]
    lines += [shapely.LineString([(left, y), (right, y)]) for y in stations([bottom, top, *ys], step)]
    web = shapely.union_all([*lines, *slab.borders(loads)], grid_size=snap)
    found: list[ArrayLike] = []
    for cell in shapely.get_parts(shapely.polygonize(shapely.get_parts(web))):
        if not slab.shape.contains(cell.representative_point()):
            continue
        if step**2 / 50 < cell.convex_hull.area < cell.area * (1 + 1e-6):
            found += [[*side, cell.centroid.coords[0]] for side in segments(cell)]
        else:
            found += [segments(part)[:, 0] for part in shapely.constrained_delaunay_triangles(cell).geoms]
    if len(found) > MOST_TRIANGLES:
        raise NoBoundError("too_complex")
    return np.array(found)


def _meets_the_loads(triangles: Array, loads: Sequence[Load], near: float) -> bool:
    """A point load off the corners, or a line load off the sides, would be left out of the balance."""
    ends = np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=2).reshape(-1, 2, 2)
    sides = np.asarray(shapely.linestrings(ends))
    for place, _ in loads:
        if not place.length and not shapely.dwithin(place, shapely.multipoints(triangles.reshape(-1, 2)), near):
            return False
        if place.length and not place.area:
            along = shapely.union_all(sides[shapely.covers(place.buffer(near), sides)])
            if not along.buffer(2 * near).covers(place):
                return False
    return True


def _product(first: Array, second: Array) -> Array:
    """What first·M·second takes of Mx, My and Mxy."""
    return np.array([first[0] * second[0], first[1] * second[1], first[0] * second[1] + first[1] * second[0]])


class _Balance:
    """The equations of equilibrium, each in units of force. A support's own equations are left out."""

    def __init__(self, slab: Slab, loads: Sequence[Load], triangles: Array) -> None:
        self._slab, self._near = slab, NEAR * slab.size / 10
        self.unit = sum(abs(total(load)) for load in loads)
        self._loads = [Load(place, value / self.unit) for place, value in loads]
        self._held = shapely.MultiLineString([each.line for each in slab.supports])
        self._fixed = shapely.MultiLineString([each.line for each in slab.supports if each.fixed])
        self._rows: dict[Hashable, dict[int, float]] = defaultdict(lambda: defaultdict(float))
        self.factor = 18 * len(triangles)  # the load factor's position; the columns' reactions and the soil's follow it
        self._soil = self.factor + 1 + len(slab.columns)
        for index, corners in enumerate(triangles):
            self._triangle(18 * index, corners)
        for place, value in self._loads:
            corner = triangles.reshape(-1, 2)[shapely.distance(place, shapely.points(triangles)).argmin()]
            if not place.length and not self._touches(self._held, corner):
                self._rows[tuple(corner)][self.factor] -= value

    def _touches(self, place: BaseGeometry, *points: Array) -> bool:
        return bool(shapely.dwithin(place, shapely.points(points), self._near).all())

    def _add(self, key: Hashable, first: int, control: int, values: Array) -> None:
        for offset, value in enumerate(values):
            self._rows[key][first + 3 * control + offset] += value

    def _triangle(self, first: int, corners: Array) -> None:
        inverse = np.linalg.inv(np.column_stack([corners - corners[0], np.ones(3)]))
        gradients, centre, area = inverse[:2].T, corners.mean(axis=0), shapely.Polygon(corners).area
        for (i, j), control in np.ndenumerate(_CONTROL):
            self._add(first, first, int(control), -2 * area * _product(gradients[i], gradients[j]))
        pressure = sum(value for place, value in self._loads if place.area and shapely.contains_xy(place, *centre))
        self._rows[first][self.factor] = -area * pressure
        for index, column in enumerate(self._slab.columns, self.factor + 1):
            if shapely.contains_xy(column.shape, *centre):
                self._rows[first][index] = area / column.shape.area
        if self._slab.on_soil:
            arms = (centre - self._slab.shape.bounds[:2]) / self._slab.size
            for index, arm in enumerate((1.0, *arms), self._soil):
                self._rows[first][index] = arm * area / self._slab.shape.area
        for i in range(3):
            self._side(first, corners, gradients, i, (i + 1) % 3)

    def _side(self, first: int, corners: Array, gradients: Array, i: int, j: int) -> None:
        start, end = tuple(corners[i]), tuple(corners[j])
        along = corners[i], (corners[i] + corners[j]) / 2, corners[j]
        length, side = np.hypot(*(corners[j] - corners[i])), frozenset((start, end))
        tangent = (corners[j] - corners[i]) / length
        normal = np.array([tangent[1], -tangent[0]])
        twist = _product(normal, tangent)
        if not self._touches(self._fixed, *along):
            for at, control in ((start, i), (None, _CONTROL[i, j]), (end, j)):
                self._add(("moment", side, at), first, control, _product(normal, normal) * (1 if start < end else -1))
        held = self._touches(self._held, *along)
        line_load = sum(
            q for place, q in self._loads if place.length and not place.area and self._touches(place, *along)
        )
        for at, corner, sign in ((start, i, 1), (end, j, -1)):
            if not self._touches(self._held, corners[corner]):
                self._add(at, first, corner, sign * twist)
            if not held:
                for other, gradient in enumerate(gradients):  # Kirchhoff's shear
                    shear = 2 * (_product(normal, gradient) + (tangent @ gradient) * twist)
                    self._add(("shear", side, at), first, _CONTROL[corner, other], length * shear)
                self._rows["shear", side, at][self.factor] = -length * line_load

    def matrix(self) -> sparse.csr_array:
        entries = [(row, *entry) for row, terms in enumerate(self._rows.values()) for entry in terms.items()]
        rows, columns, values = zip(*(entry for entry in entries if abs(entry[2]) > 1e-12), strict=True)
        shape = len(self._rows), self._soil + 3 * self._slab.on_soil
        return sparse.csr_array((values, (rows, columns)), shape=shape)


def _yield_planes(slab: Slab, triangles: Array) -> tuple[sparse.csr_array, Array]:
    """A pyramid is inscribed in each of Johansen's two cones."""
    facets = 8 if len(triangles) <= _FINE_UP_TO else 4
    angles, shrink = (2 * np.arange(facets) + 1) * np.pi / facets, np.cos(np.pi / facets)
    planes = np.column_stack([shrink + np.cos(angles), shrink - np.cos(angles), 2 * np.sin(angles)])
    capacity = np.zeros((len(triangles), 4))
    for zone in slab.zones:
        capacity[shapely.contains_xy(zone.shape, *triangles.mean(axis=1).T)] = zone.capacity
    limits = (capacity.reshape(-1, 2) @ planes[:, :2].T).reshape(len(triangles), -1) / slab.moment
    matrix = sparse.kron(sparse.eye_array(6 * len(triangles)), np.vstack([planes, -planes]), format="csr")
    return matrix, np.repeat(limits, 6, axis=0).ravel()


def lower_bound(slab: Slab, loads: Sequence[Load], cells: int = 25) -> Field:
    """A column gives an even pressure over its section and no moment, and a wall holds the slab on its axis.

    Soil presses evenly on each triangle, with the value that one plane has at its centroid.
    """
    if not any(map(total, loads)):
        raise NoBoundError("unloaded")
    triangles = triangulate(slab, loads, cells)
    if not _meets_the_loads(triangles, loads, NEAR * slab.size / 10):
        raise NoBoundError("unsolved")
    balance = _Balance(slab, loads, triangles)
    equations, (planes, limits) = balance.matrix(), _yield_planes(slab, triangles)
    planes.resize((planes.shape[0], equations.shape[1]))
    costs = -np.eye(1, equations.shape[1], balance.factor)[0]
    found = linprog(costs, planes, limits, equations, np.zeros(equations.shape[0]), (None, None), "highs-ipm")
    if not found.success:
        raise NoBoundError("unloaded" if found.status == 3 else "unsolved")
    residual = float(max(np.abs(equations @ found.x).max(), (planes @ found.x - limits).max()))
    if residual > _WORST_RESIDUAL:
        raise NoBoundError("unsolved")
    factor = max(float(found.x[balance.factor]), 0.0) * slab.moment / balance.unit
    return Field(factor, residual, triangles, found.x[: balance.factor].reshape(-1, 6, 3) * slab.moment)
