"""A rigid-plastic slab, its supports and its loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

Array = NDArray[np.float64]
NEAR = 1e-5  # of the slab's size; what is closer than this touches


class NoBoundError(ValueError):
    """`cause` is `too_complex`, `unloaded` or `unsolved`."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause


class Capacity(NamedTuple):
    """Yield moments per width, as magnitudes, of the bars along x and along y."""

    bottom_x: float
    bottom_y: float
    top_x: float = 0.0
    top_y: float = 0.0


class Zone(NamedTuple):
    shape: BaseGeometry
    capacity: Capacity


class Support(NamedTuple):
    """A straight line that holds the slab both up and down."""

    line: shapely.LineString
    fixed: bool = False
    thickness: float = 0.0


class Column(NamedTuple):
    shape: BaseGeometry
    fixed: bool = False


class Load(NamedTuple):
    """A force on a point, a force per length on a line, or a pressure on an area. It lies within the slab."""

    place: BaseGeometry
    value: float


@dataclass(frozen=True)
class Slab:
    shape: BaseGeometry
    zones: Sequence[Zone]  # they cover the shape and do not overlap
    supports: Sequence[Support] = ()
    columns: Sequence[Column] = ()
    on_soil: bool = False  # whose pressure is linear; for the lower bound only

    @property
    def size(self) -> float:
        left, bottom, right, top = self.shape.bounds
        return float(max(right - left, top - bottom))

    @property
    def moment(self) -> float:
        """A scale for the linear programs."""
        return max(max(zone.capacity) for zone in self.zones) or 1.0

    def borders(self, loads: Sequence[Load]) -> list[BaseGeometry]:
        """The lines at which the strength, the support or the load changes."""
        places = [self.shape, *(zone.shape for zone in self.zones), *(support.line for support in self.supports)]
        places += [column.shape.intersection(self.shape) for column in self.columns]
        parts = shapely.get_parts([*places, *(load.place for load in loads)])
        return [part.boundary if part.area else part for part in parts if part.length]


def total(load: Load) -> float:
    return float(load.value * (load.place.area or load.place.length or 1.0))


def segments(geometry: BaseGeometry) -> Array:
    """By segment, end and axis. Those of an area have it on their left."""
    parts = shapely.get_parts(shapely.orient_polygons(geometry))
    lines = shapely.get_rings(parts) if geometry.area else parts
    points, owner = shapely.get_coordinates(lines, return_index=True)
    pairs = np.stack([points[:-1], points[1:]], axis=1)[owner[:-1] == owner[1:]]
    return np.asarray(pairs[(pairs[:, 0] != pairs[:, 1]).any(axis=1)])


def stations(keys: Sequence[float], step: float) -> Array:
    """The keys, and points that split the gaps between them evenly into about `step`."""
    gaps = pairwise(np.unique(keys))
    return np.unique(np.concatenate([np.linspace(a, b, max(round((b - a) / step), 1) + 1) for a, b in gaps]))


def yield_moment(forces: Sequence[float], depths: Sequence[float], concrete: float) -> float:
    """Of a rigid-plastic strip. The layers' forces are per width, and their depths from the compressed face."""
    force, depth = np.array(forces), np.array(depths)
    # The moment is the least dissipation over all neutral axes; it lies at a layer, or where the forces balance.
    balanced = [max(float(force @ np.where(depth > above, 1, -1)), 0.0) / concrete for above in (0.0, *depths)]
    return min(concrete * x**2 / 2 + float(force @ np.abs(depth - x)) for x in (*balanced, *depths))
