"""Measurements of a section that rules ask for. Each is taken once, however many members share the section."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from checker.engine.bending import Bending
from checker.engine.values import Gap, UnknownError, missing
from checker.model.layout import TOUCHING, Layout

# Pairs further apart than the closest one by more than the largest aggregate cannot govern a clear gap.
_PAIR_REACH = 160.0


class Geometry:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self._bending: dict[str, Bending] = {}

    @cached_property
    def size(self) -> tuple[float, float]:
        y0, z0, y1, z1 = self.layout.outer.bounds
        return y1 - y0, z1 - z0

    @cached_property
    def least_side(self) -> float:
        """The least width of the outline in any direction."""
        if self.layout.disc:
            return 2 * self.layout.disc[2]
        corners = np.array(self.layout.outer.convex_hull.boundary.coords)
        edges = np.diff(corners, axis=0)
        normals = edges[:, ::-1] * (1, -1) / np.hypot(*edges.T)[:, None]
        return float(np.ptp(corners @ normals.T, axis=0).min())

    @property
    def moments(self) -> tuple[float, float, float, float]:
        """Area, and the second moments about the centroid: ∫z², ∫y² and ∫yz."""
        return self._integrals[0]

    @property
    def centroid(self) -> NDArray[np.float64]:
        return self._integrals[1]

    @cached_property
    def offsets(self) -> NDArray[np.float64]:
        """Each bar's y and z from the centroid."""
        return np.asarray(np.reshape([(bar.y, bar.z) for bar in self.layout.bars], (-1, 2)) - self.centroid)

    @cached_property
    def areas(self) -> NDArray[np.float64]:
        return np.array([bar.area for bar in self.layout.bars], dtype=float)

    @cached_property
    def _integrals(self) -> tuple[tuple[float, float, float, float], NDArray[np.float64]]:
        layout, totals = self.layout, np.zeros(6)
        origin = np.array(layout.outer.bounds[:2])
        for sign, ring in [(1, layout.outline), *((-1, hole) for hole in layout.holes)]:
            if ring:
                y, z = (np.array(ring) - origin).T
                v, w = np.roll(y, -1), np.roll(z, -1)
                cross = y * w - v * z
                terms = [1 / 2 + 0 * y, (y + v) / 6, (z + w) / 6, (z * z + z * w + w * w) / 12,
                         (y * y + y * v + v * v) / 12, (2 * y * z + y * w + v * z + 2 * v * w) / 24]  # fmt: skip
                totals += sign * np.sign(cross.sum()) * (np.array(terms) @ cross)
        for sign, disc in [(1, layout.disc), *((-1, hole) for hole in layout.round_holes)]:
            if disc:
                (y, z), own = disc[:2] - origin, disc[2] ** 2 / 4
                totals += sign * np.pi * disc[2] ** 2 * np.array([1, y, z, own + z * z, own + y * y, y * z])
        area, sy, sz, zz, yy, yz = totals.tolist()
        about_centroid = area, zz - sz * sz / area, yy - sy * sy / area, yz - sy * sz / area
        return about_centroid, origin + np.array([sy, sz]) / area

    @cached_property
    def bare_area(self) -> Gap | None:
        """The missing diameter, if some steel is given by its area alone."""
        return next((missing(f"bars[{bar.group}].d") for bar in self.layout.bars if bar.d is None), None)

    @cached_property
    def diameters(self) -> NDArray[np.float64]:
        if not self.layout.bars:
            raise UnknownError(missing("bars"))
        if self.bare_area:
            raise UnknownError(self.bare_area)
        return np.array([bar.d for bar in self.layout.bars], dtype=float)

    @cached_property
    def outer_covers(self) -> NDArray[np.float64]:
        depths = [self.layout.depth_below_surface(bar.y, bar.z) for bar in self.layout.bars]
        return np.asarray(depths - self.diameters / 2)

    @cached_property
    def covers(self) -> NDArray[np.float64]:
        to_voids = np.array([self.layout.distance_to_voids(bar.y, bar.z) for bar in self.layout.bars])
        return np.asarray(np.minimum(self.outer_covers, to_voids - self.diameters / 2))

    @cached_property
    def pairs(self) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.float64]]:
        """Neighbouring bars, and the clear gap between them."""
        radii = self.diameters / 2
        first, second = np.triu_indices(len(radii), 1)
        gaps = np.hypot(*(self._axes[first] - self._axes[second]).T) - radii[first] - radii[second]
        near = gaps <= gaps.min(initial=np.inf) + _PAIR_REACH
        return first[near], second[near], np.maximum(gaps[near], 0.0)

    @cached_property
    def bundle_diameters(self) -> NDArray[np.float64]:
        """The diameter of one bar with the area of all the bars in a touching group."""
        first, second, gaps = self.pairs
        touching, bundle = gaps <= TOUCHING, np.arange(len(self.diameters))
        for one, other in zip(first[touching], second[touching], strict=True):
            bundle[bundle == bundle[other]] = bundle[one]
        return np.asarray(np.sqrt(np.bincount(bundle, self.diameters**2))[bundle])

    @cached_property
    def corner_bars(self) -> NDArray[np.intp]:
        """The bar nearest to each convex corner of the outline."""
        corners = np.array(self.layout.outer.convex_hull.boundary.coords)[:-1]
        return np.asarray(np.linalg.norm(self._axes - corners[:, None], axis=2).argmin(axis=1))

    @cached_property
    def distances_to_corner_bars(self) -> NDArray[np.float64]:
        return np.asarray(np.linalg.norm(self._axes[:, None] - self._axes[self.corner_bars], axis=2).min(axis=1))

    def bending(self, side: str) -> Bending:
        if side not in self._bending:
            self._bending[side] = Bending(self.layout, self.centroid, side)
        return self._bending[side]

    @cached_property
    def _axes(self) -> NDArray[np.float64]:
        return np.array([(bar.y, bar.z) for bar in self.layout.bars]).reshape(len(self.diameters), 2)
