"""A member's plan as the rigid-plastic solver takes it, in N and mm."""

from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from checker.engine.collapse.strengths import Strength, strength_of
from checker.engine.examiner import Examiner
from checker.engine.plan_loads import ACROSS, PlacedLoad, plan_cases, solid
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.members import Member
from checker.model.plan import Plan
from checker.solver.yield_lines.slab import Capacity, Column, Load, Slab, Support, Zone


class Floor:
    def __init__(self, examiner: Examiner, member: Member, plan: Plan, ledger: Ledger) -> None:
        if member.kind != "slab" or member.zones:
            raise UnknownError(Gap("collapse_slabs_only"))
        self.plan, self.shape = plan, plan.shape
        corrosion = member.survey.corrosion if member.survey else 0.0
        self.strengths = [strength_of(examiner.section(name), corrosion, ledger) for name in member.section_names]
        self.parts: list[tuple[BaseGeometry, Strength]] = []
        self._unplaced: list[Strength] = []  # of patches that are given by their elements
        rest: BaseGeometry = self.shape
        for patch, strength in reversed(list(zip(member.patches, self.strengths[1:], strict=True))):
            if patch.x and patch.y:
                box = shapely.box(patch.x[0], patch.y[0], patch.x[1], patch.y[1])
                self.parts.append((solid(rest.intersection(box)), strength))
                rest = rest.difference(box)
            else:
                self._unplaced.append(strength)
        self.parts = [part for part in (*self.parts, (rest, self.strengths[0])) if part[0].area]
        if self._unplaced:
            ledger.assume(Gap("collapse_unplaced"))
        cases = plan_cases(examiner.model, member, [(shape, strength.thickness) for shape, strength in self.parts])
        self.cases, self.loads = [case for case, _ in cases], [list(map(self._load, loads)) for _, loads in cases]

    @property
    def is_even(self) -> bool:
        return len(self.strengths) == 1

    def slab(self, generous: bool) -> Slab:
        """A patch whose place is unknown may be anywhere: it counts only against the bound's own conclusion."""
        zones = []
        for shape, own in self.parts:
            options = [each.most if generous else each.least for each in (own, *self._unplaced)]
            zones.append(Zone(shape, Capacity(*map(max if generous else min, zip(*options, strict=True)))))
        supports = [Support(line, kind == "fixed") for line, kind in self.plan.sides if kind != "free"]
        for wall in self.plan.walls:
            lines = _lines(wall.line.intersection(self.shape.buffer(0.001, join_style="mitre")))
            if not lines:
                raise UnknownError(Gap("collapse_outside", "plan.walls"))
            supports += [Support(line, wall.support == "fixed", wall.thickness or 0.0) for line in lines]
        columns = []
        for column in self.plan.columns:
            if not (column.shape and (shape := self.shape.intersection(column.shape)).area):
                raise UnknownError(Gap("collapse_outside", "plan.columns"))
            columns.append(Column(solid(shape), bool(column.height or column.height_above)))
        return Slab(self.shape, zones, supports, columns, on_soil=bool(self.plan.bed))

    def strength_at(self, point: shapely.Point) -> Strength:
        return min(self.parts, key=lambda part: part[0].distance(point))[1]

    def combined(self, factors: Sequence[float]) -> list[Load]:
        cases = zip(factors, self.loads, strict=True)
        return [Load(place, factor * value) for factor, loads in cases if factor for place, value in loads]

    def _load(self, load: PlacedLoad) -> Load:
        place, name = load.place, f"plan.loads[{load.number}]"
        if load.axis != ACROSS:
            raise UnknownError(Gap("collapse_in_plane", name))
        if not place.area:
            place = place.intersection(self.shape.buffer(0.001, join_style="mitre"))
            place = shapely.MultiLineString(_lines(place)) if load.place.length else place
        if place.is_empty:
            raise UnknownError(Gap("collapse_outside", name))
        return Load(place, load.value)


def _lines(shape: BaseGeometry) -> list[shapely.LineString]:
    return [part for part in shapely.get_parts(shape) if part.length > 1]
