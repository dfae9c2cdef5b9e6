"""A member's plan as a mesh with its supports and the loads of each case."""

import math
from functools import cached_property
from typing import cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.engine.analysis.plates.spans import IN_ANY_SPAN, bed_span, shortest_span
from checker.engine.plan_loads import ACROSS, PlacedLoad, plan_cases
from checker.engine.plate_rows import Places, patches_of
from checker.model.fields import fold
from checker.model.members import Member
from checker.model.plan import Column
from checker.model.sections import Plate
from checker.model.submission import Model
from checker.solver.plate.fem.mesh import NEAR, Array, meshed
from checker.solver.plate.fem.structure import BX, BY, FREEDOMS, U, V, W
from checker.solver.plate.fem.supports import Holding

MOST_ELEMENTS = 20_000
_USUAL_ELEMENTS = {"linear": 1600, "nonlinear": 600}
_ACROSS = {"linear": 16, "nonlinear": 10}  # elements over the plate's narrow way, at least
_SQUARE = 0.02  # the cosine of a corner that counts as a right angle


class Scheme:
    def __init__(self, model: Model, member: Member, modulus: float) -> None:
        """`modulus` is the columns' too. Raises ValueError for a mechanism or a plan that cannot be meshed."""
        assert member.plan
        self.member, self.plan, self.shape = member, member.plan, member.plan.shape
        self._joints = {fold(each.id): each.joint for each in model.members if each.joint}
        stated = (model.sections[model.section_names[fold(name)]] for name in member.section_names)
        self.depths = np.array([section.h for section in stated if isinstance(section, Plate)])
        across = [load for load in self.plan.loads if load.sense(member.kind)[0] == W]
        self.bends, self.bed = member.kind == "slab" or bool(across), 1e-6 * (self.plan.bed or 0.0)
        self.loaded_lines = [load.line for load in across if load.line]
        self._local = [load.place for load in across if load.place]
        self.shortest_span = self._shortest_span(modulus) if self.bends else math.inf
        lines = [*(wall.line for wall in self.plan.walls), *self.loaded_lines]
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
        cases = plan_cases(model, member, self._thicknesses())
        self.cases, self.placed = [case for case, _ in cases], [loads for _, loads in cases]
        self.loads = np.array([self._nodal(loads) for loads in self.placed])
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

    @cached_property
    def pressures(self) -> Array:
        """[case, element], of the loads on areas, downwards."""
        found = np.zeros((len(self.cases), len(self.zones)))
        for own, loads in zip(found, self.placed, strict=True):
            for load in (each for each in loads if each.axis == ACROSS and each.place.area):
                own += load.value * self.mesh.covered(load.place)
        return found

    @property
    def bearers(self) -> list[BaseGeometry]:
        """What it spans between. A raft is a floor upside down, so its loads are among them."""
        found = [*(line for line, _, _ in self.held_lines), *(column.footprint for column in self.plan.columns)]
        return found + [place.boundary if place.area else place for place in self._local if self.bed]

    def links_reach(self, column: Column) -> float:
        """From its face to the outer links of its joint."""
        links = self._joints[fold(column.joint)].links if column.joint else None
        return links.first + (links.rows - 1) * links.radial_spacing if links else 0.0

    def _shortest_span(self, modulus: float) -> float:
        h = float(self.depths.min())
        on_bed = bed_span(modulus * h**3 / 12, self.bed) if self.bed and self.bearers else math.inf
        return min(shortest_span(self.shape, self.bearers, h), on_bed)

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
        return float(max(min(size, self.shortest_span / IN_ANY_SPAN), math.sqrt(area / MOST_ELEMENTS)))

    def _hints(self) -> list[BaseGeometry]:
        plan = self.plan
        patches = [shapely.box(p.x[0], p.y[0], p.x[1], p.y[1]) for p in self.member.patches if p.x and p.y]
        loaded = [load.place.envelope for load in plan.loads if load.place]
        middles = [place.centroid for place in self._local if place.area]
        columns = [column.footprint.envelope for column in plan.columns]
        return [*columns, *(bearing.line for bearing in plan.bearings), *patches, *loaded, *middles]

    def _thicknesses(self) -> list[tuple[BaseGeometry, float]]:
        own = self.depths[self.zones]
        if len(kinds := np.unique(own).tolist()) == 1:
            return [(self.shape, kinds[0])]
        return [(shapely.union_all(self.mesh.polygons[own == h]), h) for h in kinds]

    def _nodal(self, loads: list[PlacedLoad]) -> Array:
        nodal = np.zeros((len(self.mesh.points), FREEDOMS))
        for load in loads:
            nodal[:, load.axis] += load.value * self.mesh.shares(load.place)
        return nodal.ravel()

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
        if self.bed:
            holding.bed(self.shape, self.bed)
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


def _turning(column: Column, modulus: float) -> tuple[float, float]:
    """4EI/l of the columns below and above."""
    a, b = column.size or (0.0, 0.0)
    inertias = (math.pi * column.diameter**4 / 64,) * 2 if column.diameter else (b * a**3 / 12, a * b**3 / 12)
    scale = 4 * modulus * sum(1 / height for height in (column.height, column.height_above) if height)
    return scale * inertias[0], scale * inertias[1]
