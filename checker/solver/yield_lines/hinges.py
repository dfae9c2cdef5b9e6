"""What a unit sagging rotation in each of many straight hinges does.

Far below the slab nothing moves. Going up from there along y, each hinge that is crossed tilts all that lies beyond it,
so deflections, slopes and the work of loads are sums over the hinges below a place, and are exact.
"""

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from checker.solver.yield_lines.slab import NEAR, Array, Load, Slab, segments


def cross(first: Array, second: Array) -> Array:
    return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])


class Hinges:
    def __init__(self, ends: Array) -> None:
        """`ends` are by hinge, end and axis; the first end is not to the right of the second."""
        self.start, self.end = ends[:, 0], ends[:, 1]
        self.length = np.hypot(*(self.end - self.start).T)
        self.tangent = (self.end - self.start) / self.length[:, None]
        self.normal = self.tangent @ np.array([[0.0, 1.0], [-1.0, 0.0]])
        self._offset = (self.normal * self.start).sum(axis=1)

    def _beyond(self, point: Array) -> Array:
        return np.asarray(self.normal @ point - self._offset)

    def _spans(self, x: float) -> NDArray[np.bool_]:
        return np.asarray((self.start[:, 0] <= x) & (x < self.end[:, 0]))

    def deflection(self, point: Array) -> Array:
        return np.asarray(-np.maximum(self._beyond(point), 0) * self._spans(point[0]))

    def slope(self, point: Array, direction: Array) -> Array:
        return np.asarray(-(self.normal @ direction) * (self._spans(point[0]) & (self._beyond(point) > 0)))

    def work(self, load: Load) -> Array:
        place, work = load.place, np.zeros(len(self.length))
        if not place.length:
            return load.value * self.deflection(shapely.get_coordinates(place)[0])
        for first, second in segments(place):
            if place.area:  # by Green's theorem
                run = (second[0] - first[0]) / np.maximum(self.tangent[:, 0], 1e-12)
                work += run / 2 * self._mean(first, second, 2)
            else:
                work -= np.hypot(*(second - first)) * self._mean(first, second, 1)
        return load.value * work

    def _mean(self, first: Array, second: Array, power: int) -> Array:
        """Along a segment, of a power of the distance beyond the hinge, counting 0 where it is not above the hinge."""
        if run := second[0] - first[0]:
            low, high = np.sort(np.clip((np.array([self.start[:, 0], self.end[:, 0]]) - first[0]) / run, 0, 1), axis=0)
        else:
            low, high = np.zeros(len(self.length)), self._spans(first[0]) * 1.0
        near, far = self._beyond(first), self._beyond(second)
        least, most = np.sort([near + (far - near) * low, near + (far - near) * high], axis=0)
        a, b = np.maximum(least, 0), np.maximum(most, 0)
        share = np.where(least >= 0, 1.0, b / np.maximum(most - least, 1e-300))
        return np.asarray((high - low) * share * ((a + b) / 2 if power == 1 else (a * a + a * b + b * b) / 3))

    def inside(self, shape: BaseGeometry, shift: float) -> Array:
        """The length within a shape, once each hinge is moved to its left by `shift`."""
        length, origin = np.zeros(len(self.length)), (self.tangent * self.start).sum(axis=1)
        for first, second in segments(shape):
            near, far = self._beyond(first) - shift, self._beyond(second) - shift
            cut = np.flatnonzero((near > 0) != (far > 0))
            share = near[cut] / (near[cut] - far[cut])
            along = self.tangent[cut] @ first + share * (self.tangent[cut] @ (second - first)) - origin[cut]
            length[cut] += np.where(far[cut] > 0, 1, -1) * np.clip(along, 0, self.length[cut])
        return np.maximum(length, 0)

    def resistance(self, slab: Slab, side: int) -> Array:
        """The sagging and the hogging moment of each whole hinge, just to its left (1) or right (−1), by Johansen."""
        moments = np.zeros((2, len(self.length)))
        for shape, capacity in slab.zones:
            moments += np.reshape(capacity, (2, 2)) @ self.normal.T**2 * self.inside(shape, side * 1e-8 * slab.size)
        return moments

    def crosses(self, line: shapely.LineString, slab: Slab) -> NDArray[np.bool_]:
        """Whether each hinge passes through a straight line from one side to the other."""
        first, second = segments(line)[0]
        along, near = (second - first) / np.hypot(*(second - first)), NEAR * slab.size
        start, end = cross(along, self.start - first), cross(along, self.end - first)
        before, after = self._beyond(first), self._beyond(second)
        straddles = (np.minimum(start, end) < -near) & (np.maximum(start, end) > near)
        return np.asarray(straddles & (np.minimum(before, after) < near) & (np.maximum(before, after) > -near))

    def lies_on(self, line: shapely.LineString, slab: Slab) -> NDArray[np.bool_]:
        band = line.buffer(NEAR * slab.size)
        return np.asarray(shapely.contains_xy(band, *self.start.T) & shapely.contains_xy(band, *self.end.T))
