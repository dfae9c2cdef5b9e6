"""A solved frame, and its exact forces and deflections anywhere along the bars."""

from dataclasses import dataclass

import numpy as np

from checker.solver.frame.bars import section_forces, section_strains
from checker.solver.frame.loads import GAUSS_PLACES, GAUSS_WEIGHTS, Loads
from checker.solver.frame.structure import Array, Frame, Index, Mask

_NOISE = 1e-9  # of a case's largest force
_BLOCK = 100_000  # places at a time, which bounds the memory


@dataclass(frozen=True)
class Solution:
    frame: Frame
    loads: Loads
    displacements: Array  # [node, 6, case]
    reactions: Array  # [node, 6, case]: what supports and springs exert on the frame
    at_start: Array  # [bar, 6, case]: section forces, before any load that stands on the very start
    sways: Array  # [bar, (y, z at the start, y, z at the end), case]: of the bar's own ends, which releases may free
    scale: Array  # [case]: its largest force
    imbalance: Array  # [case]: what is left unbalanced, as a share of that

    def forces(self, pair: Index, x: Array, after: Mask) -> Array:
        """[place, 6]. `after` chooses the far side of a point load."""
        forces = np.empty((len(x), 6))
        for block in (slice(first, first + _BLOCK) for first in range(0, len(x), _BLOCK)):
            forces[block] = section_forces(self.loads, self._start_of(pair[block]), pair[block], x[block], after[block])
        return forces

    def deflections(self, bar: int, x: Array) -> Array:
        """[case, place, (y, z)]: how far the axis has moved along the bar's own axes, with its ends' movement."""
        cases, length = self.loads.cases, self.frame.lengths[bar]
        pairs = bar * cases + np.arange(cases)
        edges = np.unique(np.concatenate([self.loads.segments(self.frame, pairs)[1], x, [length]]))
        reach = np.diff(edges)[:, None]
        places = edges[:-1, None] + reach * GAUSS_PLACES
        pair = np.repeat(pairs, places.size)
        strains = section_strains(self.frame, self.loads, self._start_of(pair), pair, np.tile(places.ravel(), cases))
        turns = strains[:, [2, 1]].reshape(cases, -1, 3, 2) * (reach * GAUSS_WEIGHTS)[:, :, None]
        slope, lever = (
            np.pad(np.cumsum(part.sum(axis=2), axis=1), ((0, 0), (1, 0), (0, 0)))
            for part in (turns, turns * places[:, :, None])
        )
        bent = slope * edges[:, None] - lever
        first, last = self.sways[bar, :2].T[:, None], self.sways[bar, 2:].T[:, None]
        whole = first + (last - first - bent[:, -1:]) * edges[:, None] / length + bent
        return np.asarray(whole[:, np.searchsorted(edges, x)])

    def moment_extremes(self) -> tuple[Index, Array]:
        """The pairs and places where a shear force passes through zero under a spread load."""
        spread = self.loads.on_bars.end > self.loads.on_bars.start
        pair, start, end = self.loads.segments(self.frame, np.unique(self.loads.on_bars.pair[spread]))
        first, middle, last = (
            self.forces(pair, x, np.full(len(x), x is not end))[:, 3:5] for x in (start, (start + end) / 2, end)
        )
        # Within a segment the shear is a·t² + b·t + first, with t from 0 to 1.
        a = 2 * (first - 2 * middle + last)
        b = last - first - a
        varies = np.abs(a) + np.abs(b) > _NOISE * self.scale[pair % self.loads.cases, None]
        with np.errstate(divide="ignore", invalid="ignore"):
            q = -(b + np.copysign(np.sqrt(b * b - 4 * a * first), b)) / 2
            roots = np.stack([first / q, q / a])
        inside = varies & (roots > 0) & (roots < 1)
        segment = np.nonzero(inside)[1]
        return pair[segment], start[segment] + roots[inside] * (end - start)[segment]

    def _start_of(self, pair: Index) -> Array:
        return self.at_start[pair // self.loads.cases, :, pair % self.loads.cases]
