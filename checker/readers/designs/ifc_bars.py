"""The reinforcing bars of an IFC file as centre lines. One object may hold many."""

import math
from dataclasses import dataclass

import numpy as np
import shapely
from ifcopenshell.util.element import get_type

from checker.readers.designs.axes import Array
from checker.readers.designs.ifc_curves import curve_points, moved
from checker.readers.designs.ifc_file import MALFORMED, Entity, Source
from checker.readers.designs.ifc_properties import bar_steel
from checker.readers.designs.ifc_solids import body_items
from checker.readers.designs.parts import LeftOutError, mm


@dataclass(frozen=True, eq=False)
class Bar:
    points: Array
    d: float
    steel: str | None


class Bars:
    def __init__(self, source: Source) -> None:
        self.all: list[Bar] = []
        self.unread = 0
        self._source = source
        self._lines: dict[int, Array] = {}
        for element in source.model.by_type("IfcReinforcingBar"):
            try:
                self.all += self._bars_of(element)
            except (LeftOutError, *MALFORMED):
                self.unread += 1
        self._boxes = np.reshape([(bar.points.min(axis=0), bar.points.max(axis=0)) for bar in self.all], (-1, 2, 3))
        self._plan = shapely.STRtree([shapely.box(*low[:2], *high[:2]) for low, high in self._boxes])

    def near(self, corners: Array) -> list[Bar]:
        low, high = corners.min(axis=0), corners.max(axis=0)
        found = np.sort(self._plan.query(shapely.box(*low[:2], *high[:2])))
        level = (self._boxes[found, 0, 2] <= high[2]) & (self._boxes[found, 1, 2] >= low[2])
        return [self.all[index] for index in found[level]]

    def _bars_of(self, element: Entity) -> list[Bar]:
        stated = getattr(get_type(element), "NominalDiameter", None) or element.NominalDiameter
        steel, bars = bar_steel(element), []
        for item, matrix in body_items(element, self._source):
            drawn = 2 * item.Radius * math.hypot(*matrix[:3, 0])
            nominal = stated * self._source.millimetres if stated else drawn
            points = moved(matrix, self._line(item))
            # A bar may be drawn over its ribs. Any greater difference is a contradiction.
            if not 0.75 * drawn <= nominal <= 1.02 * drawn or not np.isfinite(points).all():
                raise LeftOutError("sizes")
            bars.append(Bar(points, mm(nominal), steel))
        if not bars:
            raise LeftOutError("no_body")
        return bars

    def _line(self, disc: Entity) -> Array:
        if disc.id() not in self._lines:
            points = curve_points(disc.Directrix, self._source.radians)
            shortened = disc.Directrix.is_a("IfcPolyline") and (disc.EndParam or math.inf) < len(points) - 1 - 1e-6
            if disc.StartParam or shortened or len(points) < 2:
                raise LeftOutError("body", body=disc.is_a())
            self._lines[disc.id()] = points
        return self._lines[disc.id()]
