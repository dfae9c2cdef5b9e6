"""A member's plan as the rigid-plastic solver takes it, in N and mm."""

from collections.abc import Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from checker.engine.collapse.strengths import Strength, strength_of
from checker.engine.examiner import Examiner
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.analysis import AnalysisBlock
from checker.model.fields import fold
from checker.model.load_cases import LoadCase
from checker.model.members import Member
from checker.model.plan import Plan, PlanLoad
from checker.solver.yield_lines.slab import Capacity, Column, Load, Slab, Support, Zone, total


class Floor:
    def __init__(self, examiner: Examiner, member: Member, plan: Plan, ledger: Ledger) -> None:
        if member.kind != "slab" or member.zones:
            raise UnknownError(Gap("collapse_slabs_only"))
        self.plan, self.shape = plan, plan.shape
        corrosion, analysis = member.survey.corrosion if member.survey else 0.0, examiner.model.analysis
        self._weight = 1e-6 * (analysis.unit_weight if analysis else AnalysisBlock.model_fields["unit_weight"].default)
        self.strengths = [strength_of(examiner.section(name), corrosion, ledger) for name in member.section_names]
        self.parts: list[tuple[BaseGeometry, Strength]] = []
        self._unplaced: list[Strength] = []  # of patches that are given by their elements
        rest: BaseGeometry = self.shape
        for patch, strength in reversed(list(zip(member.patches, self.strengths[1:], strict=True))):
            if patch.x and patch.y:
                box = shapely.box(patch.x[0], patch.y[0], patch.x[1], patch.y[1])
                self.parts.append((_solid(rest.intersection(box)), strength))
                rest = rest.difference(box)
            else:
                self._unplaced.append(strength)
        self.parts = [part for part in (*self.parts, (rest, self.strengths[0])) if part[0].area]
        if self._unplaced:
            ledger.assume(Gap("collapse_unplaced"))
        self.cases, self.loads = zip(*self._cases(examiner.model.load_cases), strict=True)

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
            columns.append(Column(_solid(shape), bool(column.height or column.height_above)))
        return Slab(self.shape, zones, supports, columns)

    def strength_at(self, point: shapely.Point) -> Strength:
        return min(self.parts, key=lambda part: part[0].distance(point))[1]

    def combined(self, factors: Sequence[float]) -> list[Load]:
        cases = zip(factors, self.loads, strict=True)
        return [Load(place, factor * value) for factor, loads in cases if factor for place, value in loads]

    def _cases(self, stated: Sequence[LoadCase]) -> list[tuple[LoadCase, list[Load]]]:
        known = {fold(case.id): case for case in stated}
        found: dict[str, tuple[LoadCase, list[Load]]] = {}
        for index, load in enumerate(self.plan.loads):
            if (case := known.get(fold(load.case))) is None:
                raise UnknownError(Gap("missing", f"load_cases: {load.case}"))
            if case.kind == "ignored":
                continue
            if case.pattern:
                names = {"id": f"{case.id}/{load.part or index + 1}", "source": case.source or case.id}
                case = case.model_copy(update=names | {"pattern": False})
            found.setdefault(fold(case.id), (case, []))[1].extend(self._loads(load, f"plan.loads[{index}]"))
        if not found:
            raise UnknownError(Gap("collapse_unloaded"))
        return list(found.values())

    def _loads(self, load: PlanLoad, name: str) -> Iterator[Load]:
        axis, sign = load.sense("slab")
        if axis != 2:
            raise UnknownError(Gap("collapse_in_plane", name))
        if load.self_weight:
            yield from (Load(shape, self._weight * strength.thickness) for shape, strength in self.parts)
            return
        stated = load.shape or load.line or (shapely.Point(load.at) if load.at else self.shape)
        if stated.area:
            place = _solid(stated.intersection(self.shape))
        else:
            place = stated.intersection(self.shape.buffer(0.001, join_style="mitre"))
            place = shapely.MultiLineString(_lines(place)) if stated.length else place
        if place.is_empty:
            raise UnknownError(Gap("collapse_outside", name))
        value = 1e3 * load.P / total(Load(place, 1.0)) if load.P else 1e-3 * load.p if load.p else load.q or 0.0
        yield Load(place, -sign * value)


def _solid(shape: BaseGeometry) -> BaseGeometry:
    return shapely.MultiPolygon([part for part in shapely.get_parts(shape) if part.area])


def _lines(shape: BaseGeometry) -> list[shapely.LineString]:
    return [part for part in shapely.get_parts(shape) if part.length > 1]
