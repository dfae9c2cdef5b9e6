"""A section seen with one side in tension, turned so that this side is at the bottom."""

from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from checker.engine.values import UnknownError, missing
from checker.model.layout import Layout, PlacedBar

SIDES = ("bottom", "top", "left", "right")

_TURNS = {"bottom": [[1, 0], [0, 1]], "top": [[1, 0], [0, -1]], "left": [[0, 1], [1, 0]], "right": [[0, -1], [1, 0]]}
# The compression chord is taken this share of d from the tension bars when looking for the narrowest web.
_CHORD = 0.9
# Main bars are stacked closer than this, and side-face bars further apart.
_LAYER_PITCH = 100.0
# Bars of different sizes that rest on one link differ in level by less than this.
_SAME_LAYER = 15.0

Mask = NDArray[np.bool_]


class Strips:
    """A shape as bands of linearly varying width, by depth below a level."""

    def __init__(self, shape: shapely.Polygon, top: float) -> None:
        oriented = shapely.orient_polygons(shape)
        rings = [np.array(ring.coords) for ring in (oriented.exterior, *oriented.interiors)]
        (y1, z1), (y2, z2) = (np.vstack([ring[part] for ring in rings]).T for part in (np.s_[:-1], np.s_[1:]))
        depths = np.unique(np.round(top - z1, 9))
        self._start, self._end = depths[:-1], depths[1:]
        middle = top - (self._start + self._end)[:, None] / 2
        # An edge that crosses a band bounds it on the right if it rises, and on the left if it falls.
        sense = np.where((z1 < middle) != (z2 < middle), np.sign(z2 - z1), 0.0)
        lean = (y2 - y1) / np.where(z2 == z1, 1.0, z2 - z1)
        self._width, self._slope = sense @ (y1 + lean * (top - z1)), -(sense @ lean)

    def moment(self, order: int, depth: ArrayLike) -> Any:
        """∫ s^order dA over the depths s up to `depth`."""
        reach, n = np.clip(np.asarray(depth, dtype=float)[..., None], self._start, self._end), order + 1
        flat, sloping = ((reach**k - self._start**k) / k for k in (n, n + 1))
        return flat @ self._width + sloping @ self._slope


class Bending:
    """Levels are measured up from the stretched face."""

    def __init__(self, layout: Layout, centroid: NDArray[np.float64], side: str) -> None:
        self.side, self._layout, self._turn = side, layout, np.array(_TURNS[side], dtype=float)
        self._concrete = self.turned(layout.concrete)
        self._left, self._bottom, self._right, self._top = self._concrete.bounds
        self.height, self.breadth = self._top - self._bottom, self._right - self._left
        self.profile: Strips | None = None  # of encased steel, once it has been asked for
        self.centroid = float((centroid @ self._turn)[1] - self._bottom)
        self._across, heights = (np.array([(bar.y, bar.z) for bar in layout.bars]).reshape(-1, 2) @ self._turn).T
        self.levels, self.areas = heights - self._bottom, np.array([bar.area for bar in layout.bars], dtype=float)

    def turned(self, shape: shapely.Polygon) -> shapely.Polygon:
        return shapely.transform(shape, lambda points: points @ self._turn)

    def strips_of(self, shape: shapely.Polygon) -> Strips:
        return Strips(self.turned(shape), self._top)

    @cached_property
    def strips(self) -> Strips:
        return Strips(self._concrete, self._top)

    @cached_property
    def in_half(self) -> Mask:
        if not self._layout.bars:
            raise UnknownError(missing("bars"))
        return np.asarray(self.levels < self.height / 2 - 1e-6)

    @cached_property
    def stretched(self) -> Mask:
        """The tension chord: the bars of the stretched half, without side-face bars."""
        return self.in_half & _in_chord(self.levels, self.areas, self.height)

    @cached_property
    def compressed(self) -> Mask:
        depths = self.height - self.levels
        return np.asarray(
            ~self.in_half & (depths < self.height / 2 - 1e-6) & _in_chord(depths, self.areas, self.height)
        )

    @cached_property
    def outer_layer(self) -> Mask:
        return np.asarray(self.stretched & (self.levels <= self.levels.min() + _SAME_LAYER))

    @cached_property
    def half(self) -> tuple[PlacedBar, ...]:
        return tuple(compress(self._layout.bars, self.in_half))

    @cached_property
    def bars(self) -> tuple[PlacedBar, ...]:
        return tuple(compress(self._layout.bars, self.stretched))

    @cached_property
    def cover(self) -> float:
        """From the stretched face to the nearest bar of its half; 0 if there are none."""
        bars = zip(self.levels[self.in_half], self.half, strict=True)
        return float(min((level - (bar.d or 0) / 2 for level, bar in bars), default=0.0))

    @cached_property
    def area(self) -> float:
        return float(self.areas[self.stretched].sum())

    def mean(self, values: ArrayLike, among: Mask) -> float:
        """Weighted by area; 0 over no bars."""
        return float(np.average(np.asarray(values)[among], weights=self.areas[among])) if among.any() else 0.0

    @cached_property
    def depth(self) -> float:
        return self.height - (self.mean(self.levels, self.stretched) if self.area else float(self.levels.min()))

    @cached_property
    def web(self) -> float:
        # Between corners the width is linear, so its least value lies next to one of them.
        level = self._top - self.depth
        chord, corners = level + _CHORD * self.depth, np.unique(shapely.get_coordinates(self._concrete)[:, 1])
        cuts = np.concatenate([corners - 1e-9, corners + 1e-9])
        cuts = np.concatenate([[level, chord], cuts[(cuts > level) & (cuts < chord)]])
        lines = shapely.linestrings([[(self._left, cut), (self._right, cut)] for cut in cuts])
        return round(float(np.min(shapely.length(shapely.intersection(lines, self._concrete)))), 6)

    @cached_property
    def tension_width(self) -> float:
        # Uncracked, the tension zone ends at the centroid; a compressed flange is no part of it.
        zone = min(self.centroid, self.height / 2)
        return float(self.strips.moment(0, self.height) - self.strips.moment(0, self.height - zone)) / zone

    @cached_property
    def layers(self) -> NDArray[np.intp]:
        """Each bar's layer, counted from 1 at the stretched face."""
        steps = np.unique(self.levels)
        firsts = steps[np.diff(steps, prepend=-np.inf) > _SAME_LAYER]
        return np.asarray(np.searchsorted(firsts, self.levels, side="right"))

    @cached_property
    def spacing(self) -> float:
        """The largest between neighbours of the outer layer; the width there if it has fewer than two bars."""
        if (disc := self._layout.disc) and self.in_half.size > 1:
            y, z = np.array([(bar.y - disc[0], bar.z - disc[1]) for bar in self._layout.bars]).T
            angles = np.sort(np.arctan2(z, y))
            return float(np.diff(angles, append=angles[0] + 2 * np.pi).max() * np.hypot(y, z).max())
        if self.outer_layer.sum() > 1:
            return float(np.diff(np.sort(self._across[self.outer_layer])).max())
        level = self._bottom + min(self.levels.min(), self.height / 4)
        return float(
            self._concrete.intersection(shapely.LineString([(self._left, level), (self._right, level)])).length
        )


def _in_chord(levels: NDArray[np.float64], areas: NDArray[np.float64], height: float) -> Mask:
    """The outer quarter, the layers stacked closely on it, and any bar heavier than those. The rest are side bars."""
    reach = max(height / 4, levels.min())
    for level in np.unique(levels):
        if level > reach and level - levels[levels < level].max() <= _LAYER_PITCH:
            reach = level
        elif level > reach:
            break
    near = levels <= reach
    return np.asarray(near | (areas > areas[near].max()))
