"""Load cases, and what their loads add along a bar.

A bar under one case is a pair, numbered bar · cases + case.
"""

from dataclasses import dataclass

import numpy as np

from checker.solver.frame.structure import Array, Frame, Index, Mask

GAUSS_PLACES = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
GAUSS_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18


def matches(ordered: Index, wanted: Index) -> tuple[Index, Index]:
    """Every (position in `wanted`, position in `ordered`) that hold the same number."""
    first = np.searchsorted(ordered, wanted)
    counts = np.searchsorted(ordered, wanted, side="right") - first
    owners = np.repeat(np.arange(len(wanted)), counts)
    return owners, np.arange(len(owners)) + (first - np.cumsum(counts) + counts)[owners]


def summed(owners: Index, values: Array, count: int) -> Array:
    """The rows of `values` added up by owner."""
    return np.column_stack([np.bincount(owners, column, count) for column in values.T]).astype(float)


@dataclass(frozen=True)
class AlongBars:
    """Values in a bar's own axes that run straight from `first` at `start` to `last` at `end`, in order of pair."""

    pair: Index
    start: Array
    end: Array
    first: Array
    last: Array

    def value_at(self, rows: Index, x: Array) -> Array:
        reach = self.end[rows] - self.start[rows]
        share = np.divide(x - self.start[rows], reach, out=np.zeros(len(rows)), where=reach > 0)
        return np.asarray(self.first[rows] + share[:, None] * (self.last[rows] - self.first[rows]))


@dataclass(frozen=True)
class Loads:
    nodal: Array  # [node, 6, case]
    settlements: Array  # [node, 6, case]; of held freedoms, and of the ground under springs
    on_bars: AlongBars  # three forces and three moments per mm; at a point, where `start` is `end`, the whole of them
    strains: AlongBars  # imposed (ε, κy, κz, twist)

    @property
    def cases(self) -> int:
        return int(self.nodal.shape[2])

    def forces_at(self, pair: Index, x: Array, after: Mask | bool = True) -> Array:
        """The section forces at x of a bar with a free start. A point load right at x counts if `after`."""
        owners, rows = matches(self.on_bars.pair, pair)
        start, end, first = self.on_bars.start[rows], self.on_bars.end[rows], self.on_bars.first[rows]
        arm = x[owners] - start
        covered = np.clip(arm, 0, end - start)
        reached = self.on_bars.value_at(rows, start + covered)
        passed = (start == end) & ((arm > 0) | ((arm == 0) & np.broadcast_to(after, x.shape)[owners]))
        total = (first + reached) * (covered / 2 + passed / 2)[:, None]
        bending = total[:, 1:3] * arm[:, None] - (first[:, 1:3] + 2 * reached[:, 1:3]) * (covered**2 / 6)[:, None]
        fx, fy, fz, mx, my, mz = total.T
        return summed(owners, np.column_stack([-fx, bending[:, 1] + my, bending[:, 0] - mz, fy, fz, -mx]), len(x))

    def strains_at(self, pair: Index, x: Array) -> Array:
        owners, rows = matches(self.strains.pair, pair)
        within = (self.strains.start[rows] <= x[owners]) & (x[owners] < self.strains.end[rows])
        return summed(owners, self.strains.value_at(rows, x[owners]) * within[:, None], len(x))

    def segments(self, frame: Frame, pairs: Index) -> tuple[Index, Array, Array]:
        """Lengths over which neither the section nor the law of the load changes: the pair of each, and its ends."""
        bars = pairs // self.cases
        owners, pieces = matches(frame.pieces.bar, bars)
        marks = [(pairs, frame.lengths[bars]), (pairs[owners], frame.pieces.start[pieces])]
        for table in (self.on_bars, self.strains):
            rows = matches(table.pair, pairs)[1]
            marks += [(table.pair[rows], table.start[rows]), (table.pair[rows], table.end[rows])]
        pair, x = (np.concatenate(column) for column in zip(*marks, strict=True))
        order = np.lexsort((x, pair))
        pair, x = pair[order], x[order]
        starts = np.flatnonzero((pair[1:] == pair[:-1]) & (x[1:] > x[:-1]))
        return pair[starts], x[starts], x[starts + 1]


class LoadList:
    """Gathers loads one at a time. Each acts along one freedom, 0 to 5, and within its bar."""

    def __init__(self, frame: Frame, cases: int) -> None:
        self._frame, self._cases = frame, cases
        self._nodal, self._settlements = (np.zeros((len(frame.points), 6, cases)) for _ in range(2))
        self._on_bars: list[tuple[float, ...]] = []
        self._strains: list[tuple[float, ...]] = []

    def on_node(self, case: int, node: int, freedom: int, value: float) -> None:
        self._nodal[node, freedom, case] += value

    def settle(self, case: int, node: int, freedom: int, value: float) -> None:
        """Moves a support, or the ground under a spring."""
        self._settlements[node, freedom, case] += value

    def at_point(self, case: int, bar: int, freedom: int, value: float, x: float, local: bool = False) -> None:
        self.spread(case, bar, freedom, (value, value), (x, x), local)

    def spread(
        self, case: int, bar: int, freedom: int, values: tuple[float, float], between: tuple[float, float],
        local: bool = False,
    ) -> None:  # fmt: skip
        """Per mm of the bar's own length."""
        self._on_bars.append((bar * self._cases + case, *between, *values, freedom, local))

    def strain(self, case: int, bar: int, component: int, value: float, between: tuple[float, float]) -> None:
        self._strains.append((bar * self._cases + case, *between, value, value, component, True))

    def loads(self) -> Loads:
        return Loads(self._nodal, self._settlements, self._table(self._on_bars, 6), self._table(self._strains, 4))

    def _table(self, entries: list[tuple[float, ...]], width: int) -> AlongBars:
        table = np.array(entries, dtype=float).reshape(-1, 7)
        pair, start, end, first, last, freedom, local = table[np.argsort(table[:, 0], kind="stable")].T
        pairs, freedoms = pair.astype(np.intp), freedom.astype(np.intp)
        unit = np.eye(width)[freedoms]
        if len(turned := np.flatnonzero(local == 0)):
            axes = self._frame.axes[pairs[turned] // self._cases]
            unit[turned] = np.einsum("nij,nkj->nki", axes, unit[turned].reshape(-1, 2, 3)).reshape(-1, 6)
        return AlongBars(pairs, start, end, first[:, None] * unit, last[:, None] * unit)
