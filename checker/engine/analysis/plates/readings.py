"""From the elements' mean forces to the rows that the rules check. Every step is linear, so it suits load cases."""

import math
from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.engine.analysis.plates.scheme import Scheme
from checker.engine.plan_loads import ACROSS
from checker.model.plan import Plan
from checker.solver.plate.fem import peaks
from checker.solver.plate.fem.mesh import NEAR, Array, Indices
from checker.solver.plate.fem.recovery import Recovery
from checker.solver.plate.fem.structure import FREEDOMS, W

_SPREAD = 1.5  # thicknesses on each side of a column or a point load, over which a peak is evened
_PUNCHED = 2.0  # thicknesses from a column or its outer links, within which shear is punching
_NARROW = 2.0  # elements; the moment under a narrower load has a corner that no parabola follows
_FINE_BASE = 8  # elements along a wall's fixed edge, with which the nodes next to it reach a beam's stress
_FLAT_ANGLE = math.cos(math.radians(60))


class Readings:
    """One for each element, in order; then for the borders' nodes if it is loaded in its plane, and all if it bends."""

    def __init__(self, scheme: Scheme) -> None:
        self._scheme, mesh, plan, h = scheme, scheme.mesh, scheme.plan, float(scheme.depths.min())
        points = [load.place for load in plan.loads if load.place and not load.place.length]
        self._evened: list[tuple[BaseGeometry, float]] = [(corner, h) for corner in _inner_corners(plan)]
        self._evened += [(place, _SPREAD * h) for place in (*points, *(each.footprint for each in plan.columns))]
        kept = np.zeros(len(mesh.cells), bool)
        for place, reach in self._evened:
            kept[peaks.cells_around(mesh, place, reach)] = True
        self._punched = np.zeros(len(mesh.cells), bool)
        for column in plan.columns:
            reach = _PUNCHED * h + scheme.links_reach(column)
            self._punched |= shapely.dwithin(column.footprint, shapely.points(mesh.centres), reach)

        # Each is a line, the elements beside it, and the thickness of the wall there.
        self._shears: list[tuple[shapely.LineString, Indices, float]] = []
        self._moments: list[tuple[shapely.LineString, Indices, float]] = []
        self.cells: Indices = np.arange(len(mesh.cells))
        self._recovery = self._borders = None
        kinds = (scheme.zones if plan.method == "nonlinear" else scheme.depths[scheme.zones]).astype(float)
        if scheme.stretches:
            self._borders = Recovery(mesh, scheme.zones, kinds, _finely_fixed(scheme), kept, borders_only=True)
            self.cells = np.append(self.cells, self._borders.cells)
        if not scheme.bends:
            return
        rim, taken = scheme.shape.exterior.buffer(2), np.zeros(len(mesh.cells), bool)
        for line, fixed, thickness in scheme.held_lines:
            self._shears.append((line, cells := peaks.cells_along(mesh, line), thickness))
            if fixed or not rim.covers(line):
                self._moments.append((line, cells, thickness))
                taken[cells] = True
        for line in scheme.loaded_lines:
            cells = peaks.cells_along(mesh, line)
            self._shears += [(line, cells[~taken[cells]], 0.0)] if plan.bed else []  # on a raft it is the support
            self._moments.append((line, cells[~taken[cells]], 0.0))
            taken[cells] = True
        kinks = [line for line, _, _ in self._moments]
        for line in _ridges(scheme, _SPREAD * h):
            cells = np.flatnonzero(shapely.dwithin(line, mesh.polygons, mesh.size / 4) & ~taken)
            self._moments.append((line, cells, 0.0))
        self._recovery = Recovery(mesh, scheme.zones, kinds, kinks, kept)
        self.cells = np.append(self.cells, self._recovery.cells)

    def of(self, means: Array, factors: Array, moved: Array) -> Array:
        """From means [element, 8] in N and mm, under these factors on the cases, to kN/m and kN·m/m."""
        scheme, mesh, forces = self._scheme, self._scheme.mesh, means.copy()
        for line, cells, thickness in self._moments:
            peaks.carry_to_line(mesh, forces, cells, line, thickness / 4)
        if self._recovery:
            plain = ~np.isin(np.arange(len(means)), [cell for _, cells, _ in self._moments for cell in cells])
            forces[plain] = self._recovery.at_centres(means)[plain]
            sunk = moved[W::FREEDOMS][mesh.cells].mean(axis=1)
            pressures = factors @ scheme.pressures
            pressures -= scheme.bed * (np.maximum(sunk, 0) if scheme.plan.method == "nonlinear" else sunk)
            for line, cells, thickness in self._shears:
                peaks.shear_to_line(mesh, forces, pressures, cells, line, thickness / 2)
        for place, reach in self._evened:
            peaks.spread(mesh, forces, place, reach)
        if self._borders:
            forces = np.vstack([forces, self._borders.in_plane_at_nodes(means, forces)])
        if self._recovery:
            forces = np.vstack([forces, self._recovery.at_nodes(means)])
        forces[self._punched[self.cells], 6:] = 0.0
        forces[:, :3] /= 1000
        return np.asarray(forces.round(6) + 0.0)


def _finely_fixed(scheme: Scheme) -> list[shapely.LineString]:
    """The stress at the ends of a wall's fixed edge grows without bound as the mesh is refined, so it is not read."""
    fixed = [line for line, support in scheme.plan.sides if support == "fixed" and scheme.member.kind == "wall"]
    parts = shapely.get_parts(shapely.intersection(fixed, scheme.shape.buffer(NEAR))) if fixed else ()
    return [part for part in parts if part.length > (_FINE_BASE - 0.5) * scheme.mesh.size]


def _ridges(scheme: Scheme, reach: float) -> Iterator[shapely.LineString]:
    """Along x and y through the middle of a point load or a narrow one, where each cut's moment peaks."""
    size = scheme.mesh.size
    places = (load.place for loads in scheme.placed for load in loads if load.axis == ACROSS)
    for bounds in {place.bounds: None for place in places if place.area or not place.length}:
        low, high = np.reshape(bounds, (2, 2))
        for axis in np.flatnonzero(high - low < _NARROW * size):
            along = ((high - low) / 2 + reach) * np.eye(2)[1 - axis]
            yield shapely.LineString([(low + high) / 2 - along, (low + high) / 2 + along])


def _inner_corners(plan: Plan) -> list[shapely.Point]:
    shape, corners = shapely.orient_polygons(plan.shape), []
    for ring in (shape.exterior, *shape.interiors):
        points = np.array(ring.coords)
        after = np.diff(points, axis=0) / np.linalg.norm(np.diff(points, axis=0), axis=1, keepdims=True)
        before = np.roll(after, 1, axis=0)
        inward = before[:, 0] * after[:, 1] < before[:, 1] * after[:, 0]
        corners += list(shapely.points(points[:-1][inward & ((before * after).sum(axis=1) < _FLAT_ANGLE)]))
    return corners
