"""A plan's loads by load case, for the finite elements and for limit equilibrium alike."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.analysis import UNIT_WEIGHT
from checker.model.fields import fold
from checker.model.load_cases import LoadCase
from checker.model.members import Member
from checker.model.plan import PlanLoad
from checker.model.submission import Model

ACROSS = 2  # the axis z

Thicknesses = Sequence[tuple[BaseGeometry, float]]  # the parts of a plate, each with its own


class PlacedLoad(NamedTuple):
    number: int  # among the plan's loads
    place: BaseGeometry  # an area lies within the plate
    axis: int
    value: float  # in N, N/mm or N/mm², as the place is a point, a line or an area; across the plate, downwards

    def within(self, area: BaseGeometry) -> float:
        """The force on the part of its place that lies there."""
        part = self.place.intersection(area)
        return float(self.value * (part.area if self.place.area else part.length if self.place.length else bool(part)))


def unit_weight(model: Model) -> float:
    """In kN/m³."""
    return model.analysis.unit_weight if model.analysis else UNIT_WEIGHT


def plan_cases(model: Model, member: Member, parts: Thicknesses) -> list[tuple[LoadCase, list[PlacedLoad]]]:
    """Each part of a patterned case is a case of its own. Ignored cases and those with no load here are left out."""
    assert member.plan
    weight, shape = 1e-6 * unit_weight(model), member.plan.shape
    found: dict[tuple[str, str], tuple[LoadCase, list[PlacedLoad]]] = {}
    for case in (each for each in model.load_cases if each.kind != "ignored"):
        for number, load in enumerate(member.plan.loads):
            if fold(load.case) != fold(case.id):
                continue
            part = {"id": f"{case.id}/{load.part}", "source": case.source or case.id, "pattern": False}
            blank = case.model_copy(update=part if load.part else {}), list[PlacedLoad]()
            axis, sign = load.sense(member.kind)
            sizes = ((place, weight * h) for place, h in parts) if load.self_weight else [_stated(load, shape)]
            found.setdefault((case.id, fold(load.part or "")), blank)[1].extend(
                PlacedLoad(number, place, axis, (-sign if axis == ACROSS else sign) * size) for place, size in sizes
            )
    return list(found.values())


def _stated(load: PlanLoad, plate: shapely.Polygon) -> tuple[BaseGeometry, float]:
    place = solid(plate.intersection(load.shape)) if load.shape else load.place or plate
    if load.P:
        return place, 1e3 * load.P / (place.area or place.length or 1.0)
    return place, 1e-3 * load.p if load.p else load.q or 0.0


def solid(shape: BaseGeometry) -> BaseGeometry:
    """Without the lines and points that cutting leaves."""
    return shapely.MultiPolygon([part for part in shapely.get_parts(shape) if part.area])
