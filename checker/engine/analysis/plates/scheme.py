"""A member's plan as a mesh with its supports and the loads of each case."""

import math
from typing import cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.engine.plate_rows import Places, patches_of
from checker.model.fields import fold
from checker.model.load_cases import LoadCase
from checker.model.members import Member
from checker.model.plan import Column, Plan, PlanLoad
from checker.model.sections import Plate
from checker.model.submission import Model
from checker.solver.plate.fem import peaks
from checker.solver.plate.fem.mesh import NEAR, Array, meshed
from checker.solver.plate.fem.structure import BX, BY, FREEDOMS, U, V, W
from checker.solver.plate.fem.supports import Holding

MOST_ELEMENTS = 20_000
UNIT_WEIGHT = 25e-6  # N/mm³
_USUAL_ELEMENTS = {"linear": 1600, "nonlinear": 600}
_ACROSS = {"linear": 16, "nonlinear": 10}  # elements over the plate's narrow way, at least
_SPREAD = 1.5  # thicknesses on each side of a column or a point load, over which a peak is evened
_PUNCHED = 2.0  # thicknesses from a column or its outer links, within which shear is punching
_SQUARE = 0.02  # the cosine of a corner that counts as a right angle
_FLAT_ANGLE = math.cos(math.radians(60))


class Scheme:
    def __init__(self, model: Model, member: Member, modulus: float) -> None:
        """`modulus` is that of the columns. Raises ValueError for a mechanism or a plan that cannot be meshed."""
        assert member.plan
        self.member, self.plan, self.shape = member, member.plan, member.plan.shape
        self._joints = {fold(each.id): each.joint for each in model.members if each.joint}
        stated = (model.sections[model.section_names[fold(name)]] for name in member.section_names)
        self.depths = np.array([section.h for section in stated if isinstance(section, Plate)])
        self._loaded_lines = [load.line for load in self.plan.loads if load.line and load.sense(member.kind)[0] == W]
        lines = [*(wall.line for wall in self.plan.walls), *self._loaded_lines]
        self.mesh = meshed(self.shape, self._size(), lines, self._hints())
        if len(self.mesh.cells) > 2 * MOST_ELEMENTS:
            raise ValueError(f"needs {len(self.mesh.cells)} elements to follow its lines; simplify it or split it")
        # Elements that the model lists are those of the designer's mesh, not of this one.
        prefix = "n" if member.elements or any(patch.elements for patch in member.patches) else ""
        names = [f"{prefix}{number + 1}" for number in range(len(self.mesh.cells))]
        self.places = Places(names, self.mesh.centres, self.mesh.corners)
        self.zones = patches_of(member, self.places)
        if missed := {number for number, patch in enumerate(member.patches, 1) if patch.x} - set(self.zones.tolist()):
            raise ValueError(f"has no element in patches[{min(missed) - 1}]; move that patch or give a finer `mesh`")
        self.cases, self.loads = self._cases(model)
        self.bends = member.kind == "slab" or bool(self.loads[:, W::FREEDOMS].any())
        self.stretches = any(self.loads[:, freedom::FREEDOMS].any() for freedom in (U, V))
        holding = self._holding()
        self.column_rows = [holding.column(each.footprint, _turning(each, modulus)) for each in self.plan.columns]
        self._steady(holding)
        self.supports = holding.supports()

    @property
    def freedoms(self) -> list[int]:
        """Cracks stretch a slab's middle plane, so the nonlinear method always needs it."""
        in_plane = self.stretches or not self.bends or self.plan.method == "nonlinear"
        return [*((U, V) if in_plane else ()), *((W, BX, BY) if self.bends else ())]

    @property
    def totals(self) -> Array:
        """Each case's loads summed along x, y and z, in kN."""
        return np.asarray(self.loads.reshape(len(self.cases), -1, FREEDOMS)[..., :BX].sum(axis=1) * [1, 1, -1] / 1000)

    def _size(self) -> float:
        plan, area = self.plan, self.shape.area
        if plan.mesh and area / plan.mesh**2 > MOST_ELEMENTS:
            raise ValueError(f"`mesh` gives over {MOST_ELEMENTS} elements; make it coarser, and check its unit")
        narrow = 2 * shapely.maximum_inscribed_circle(shapely.Polygon(plan.corners)).length
        if plan.mesh and plan.mesh > narrow / 3.99:
            raise ValueError(f"`mesh` is too coarse to trust; make it {narrow / 4:.0f} mm or less")
        if plan.mesh:
            return plan.mesh
        supports = [*(wall.line for wall in plan.walls), *(column.footprint for column in plan.columns)]
        panels = cast(shapely.Polygon, self.shape.difference(shapely.union_all(shapely.buffer(supports, 1.0))))
        bay = min(2 * shapely.maximum_inscribed_circle(panels).length, narrow)
        size = min(math.sqrt(area / _USUAL_ELEMENTS[plan.method]), bay / _ACROSS[plan.method])
        return float(max(size, math.sqrt(area / MOST_ELEMENTS)))

    def _hints(self) -> list[BaseGeometry]:
        plan = self.plan
        patches = [shapely.box(p.x[0], p.y[0], p.x[1], p.y[1]) for p in self.member.patches if p.x and p.y]
        loaded = [_place(load).envelope for load in plan.loads if load.place_keys or load.start]
        columns = [column.footprint.envelope for column in plan.columns]
        return [*columns, *(bearing.line for bearing in plan.bearings), *patches, *loaded]

    def _cases(self, model: Model) -> tuple[list[LoadCase], Array]:
        cases: dict[tuple[str, str], tuple[LoadCase, Array]] = {}
        for case in model.load_cases:
            for load in (each for each in self.plan.loads if fold(each.case) == fold(case.id)):
                part = {"id": f"{case.id}/{load.part}", "source": case.source or case.id, "pattern": False}
                blank = case.model_copy(update=part if load.part else {}), np.zeros((len(self.mesh.points), FREEDOMS))
                axis, sign = load.sense(self.member.kind)
                nodal = cases.setdefault((case.id, fold(load.part or "")), blank)[1]
                nodal[:, axis] += (-sign if axis == W else sign) * self._nodal(load)
        kept = [pair for pair in cases.values() if pair[0].kind != "ignored"]
        return [case for case, _ in kept], np.array([nodal.ravel() for _, nodal in kept])

    def _nodal(self, load: PlanLoad) -> Array:
        if load.self_weight:
            cells = self.mesh.polygons
            parts = ((h, shapely.union_all(cells[self.depths[self.zones] == h])) for h in np.unique(self.depths))
            return np.asarray(UNIT_WEIGHT * sum(h * self.mesh.shares(part) for h, part in parts))
        if load.p is not None:
            return load.p / 1000 * self.mesh.shares(load.shape or self.shape)
        shares = self.mesh.shares(_place(load))
        return load.q * shares if load.q is not None else 1000 * (load.P or 0.0) * shares / shares.sum()

    @property
    def held_lines(self) -> list[tuple[shapely.LineString, bool, float]]:
        """Edges and walls, each with whether it is fixed, and its thickness."""
        edges = [(line, support == "fixed", 0.0) for line, support in self.plan.sides if support != "free"]
        return edges + [(wall.line, wall.support == "fixed", wall.thickness or 0.0) for wall in self.plan.walls]

    def _holding(self) -> Holding:
        holding, plan = Holding(self.mesh), self.plan
        ways = np.diff([*plan.corners, plan.corners[0]], axis=0)
        ways /= np.linalg.norm(ways, axis=1, keepdims=True)
        twists = bool((np.abs((ways * np.roll(ways, 1, axis=0)).sum(axis=1)) > _SQUARE).any())
        for line, support in plan.sides:
            if support != "free":
                holding.line(line, support == "fixed", support == "fixed" and self.member.kind == "wall", twists)
        for wall in plan.walls:
            holding.line(
                wall.line,
                wall.support == "fixed",
                twists=twists or min(np.abs(np.subtract(wall.end, wall.start))) > NEAR,
            )
        for bearing in plan.bearings:
            for axis in set(bearing.holds):
                holding.bearing(bearing.line, "xy".index(axis))
        if plan.bed:
            holding.bed(self.shape, plan.bed * 1e-6)
        return holding

    def _steady(self, holding: Holding) -> None:
        if self.bends and len(loose := holding.loose(across=True)):
            how = "falls" if len(loose) == 3 else "tips over"
            advice = "add supported `edges`, `walls`, `columns` or a `bed`, fix an edge, or give the columns a `height`"
            raise ValueError(f"is a mechanism: it {how} under load across its plane; {advice}")
        loose = holding.loose(across=False)
        if (np.abs(self.loads @ loose.T) > 1e-6 * np.abs(self.loads) @ np.abs(loose.T)).any():
            advice = "add `bearings`, such as two that hold y and of which one also holds x"
            raise ValueError(f"is a mechanism: its loads slide or turn it in its own plane; {advice}")
        holding.steady(loose)

    def checked(self, forces: Array) -> Array:
        """The elements' mean forces [..., element, 8] in N and mm as they go to the rules, in kN/m and kN·m/m."""
        forces, mesh, h = forces.copy(), self.mesh, float(self.depths.min())
        carried = np.zeros(len(mesh.cells), bool)
        for line, fixed, thickness in self.held_lines if self.bends else ():
            if fixed or not self.shape.exterior.buffer(2).covers(line):
                carried[cells := peaks.cells_along(mesh, line)] = True
                peaks.carry_to_line(mesh, forces, cells, line, thickness / 4)
        for line in self._loaded_lines:
            cells = peaks.cells_along(mesh, line)
            peaks.carry_to_line(mesh, forces, cells[~carried[cells]], line)
            carried[cells] = True
        for corner in _inner_corners(self.plan):
            peaks.spread(mesh, forces, corner, h)
        points = [_place(load) for load in self.plan.loads if load.place_keys == {"at"}]
        for place in (*points, *(column.footprint for column in self.plan.columns)):
            peaks.spread(mesh, forces, place, _SPREAD * h)
        for column in self.plan.columns:
            links = self._joints[fold(column.joint)].links if column.joint else None
            reach = _PUNCHED * h + (links.first + (links.rows - 1) * links.radial_spacing if links else 0.0)
            forces[..., shapely.dwithin(column.footprint, shapely.points(mesh.centres), reach), 6:] = 0.0
        forces[..., :3] /= 1000
        return np.asarray(forces.round(6) + 0.0)


def _place(load: PlanLoad) -> BaseGeometry:
    return load.shape or load.line or shapely.Point(load.at or ())


def _turning(column: Column, modulus: float) -> tuple[float, float]:
    """4EI/l of the columns below and above."""
    a, b = column.size or (0.0, 0.0)
    inertias = (math.pi * column.diameter**4 / 64,) * 2 if column.diameter else (b * a**3 / 12, a * b**3 / 12)
    scale = 4 * modulus * sum(1 / height for height in (column.height, column.height_above) if height)
    return scale * inertias[0], scale * inertias[1]


def _inner_corners(plan: Plan) -> list[shapely.Point]:
    shape, corners = shapely.orient_polygons(plan.shape), []
    for ring in (shape.exterior, *shape.interiors):
        points = np.array(ring.coords)
        after = np.diff(points, axis=0) / np.linalg.norm(np.diff(points, axis=0), axis=1, keepdims=True)
        before = np.roll(after, 1, axis=0)
        inward = before[:, 0] * after[:, 1] < before[:, 1] * after[:, 0]
        corners += list(shapely.points(points[:-1][inward & ((before * after).sum(axis=1) < _FLAT_ANGLE)]))
    return corners
