"""The upper bound: of all mechanisms that the hinges of a layout can form, the one with the least load.

This is discontinuity layout optimisation. Hinges may cross, so fans and corner levers appear by themselves.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy import sparse
from scipy.optimize import linprog
from shapely.geometry.base import BaseGeometry

from checker.solver.yield_lines import layout
from checker.solver.yield_lines.hinges import Hinges
from checker.solver.yield_lines.slab import NEAR, Array, Load, NoBoundError, Slab

_MOST_ROUNDS = 25
_SETTLED = 1e-3  # a round that gains less than this share is the last
_LEAST_COST = 1e-7  # keeps the hinges of the void from turning for nothing


@dataclass(frozen=True)
class Mechanism:
    factor: float  # on the loads
    works: Array  # of each case, where the loads together do unit work
    lines: Array  # by line, end and axis
    rotations: Array  # positive in sagging; the largest is 1 in size


class Mechanisms:
    """Of one slab under any combination of some load cases."""

    def __init__(self, slab: Slab, cases: Sequence[Sequence[Load]], cells: int = 144) -> None:
        self._slab = slab
        step = float(np.sqrt(slab.shape.envelope.area / cells))
        points = layout.nodes(slab, [load for case in cases for load in case], step)
        joined = layout.pairs(slab, points)
        hinges, count = Hinges(points[joined]), len(joined)
        # On a border between zones a hinge takes the weaker side, and on the outline that is the void.
        costs = np.minimum(hinges.resistance(slab, 1), hinges.resistance(slab, -1))
        for support in slab.supports:
            costs[:, hinges.lies_on(support.line, slab) & support.fixed] = 0.0
        rows = (2 * joined[:, :, None] + np.arange(2)).ravel()
        turns = (hinges.tangent[:, None, :] * np.array([1.0, -1.0])[:, None]).ravel()
        closed = sparse.csr_array((turns, (rows, np.repeat(np.arange(count), 4))), shape=(2 * len(points), count))
        held = [sparse.csr_array(hinges.deflection(point)[None] / slab.size) for point in self._held(points)]
        faces = list(self._clamped_faces(points, hinges))
        slopes = [sparse.csr_array(slope[None]) for _, _, slope in faces]
        # A clamped face is one more hinge, which turns as much as the slab beside it slopes.
        matrix = sparse.vstack([closed, *held, *slopes])
        ties = sparse.eye_array(matrix.shape[0], len(faces), k=len(faces) - matrix.shape[0]) if faces else None
        self._matrix = sparse.csc_array(sparse.hstack([matrix, ties]) if faces else matrix)
        self._lines = np.array([*points[joined], *(line for line, _, _ in faces)])
        self._costs = np.hstack([costs, *(cost for _, cost, _ in faces)]) / (slab.moment * slab.size)
        works = [sum((hinges.work(load) for load in case), np.zeros(count)) for case in cases]
        self._works = np.pad(works, ((0, 0), (0, len(faces))))
        void = hinges.inside(slab.shape.buffer(-NEAR * slab.size, join_style="mitre"), 0.0) < NEAR * slab.size
        outer = np.isin(joined, np.flatnonzero(shapely.distance(slab.shape, shapely.points(points)) > slab.size / 4))
        first = (hinges.length < 2.3 * step) | (void & outer.any(axis=1))
        self._first = np.pad(first, (0, len(faces)), constant_values=True)

    def _on(self, line: BaseGeometry, points: Array) -> Array:
        return np.asarray(points[shapely.dwithin(line, shapely.points(points), NEAR * self._slab.size)])

    def _held(self, points: Array) -> Iterator[Array]:
        """No hinge crosses a support between its nodes, so it is held all along."""
        for support in self._slab.supports:
            yield from self._on(support.line, points)
        for shape, fixed in layout.blocks(self._slab):
            yield from shapely.get_coordinates(shape if fixed else shape.centroid)

    def _clamped_faces(self, points: Array, hinges: Hinges) -> Iterator[tuple[Array, Array, Array]]:
        """Each one's ends, its moments, and the slope of the slab away from it."""
        slab = self._slab
        for support in filter(lambda each: each.fixed, slab.supports):
            on = self._on(support.line, points)
            on = on[np.argsort(shapely.line_locate_point(support.line, shapely.points(on)))]
            for ends in np.stack([on[:-1], on[1:]], axis=1):
                face = Hinges(ends[None])
                for side in (1, -1):
                    away = side * face.normal[0]
                    beside = ends.mean(axis=0) + away * NEAR * slab.size / 10
                    if shapely.contains_xy(slab.shape, *beside):
                        yield ends, face.resistance(slab, side), hinges.slope(beside, away)

    def weakest(self, factors: Array) -> Mechanism:
        """Starts with the short hinges, and adds those that the moments of the dual solution overstress."""
        slab, work = self._slab, factors @ self._works
        if (scale := np.abs(work).max()) == 0:
            raise NoBoundError("unloaded")
        matrix = sparse.csc_array(sparse.vstack([self._matrix, sparse.csr_array(work[None] / scale * 100)]))
        target = np.append(np.zeros(matrix.shape[0] - 1), 1.0)
        costs, used, least = self._costs + _LEAST_COST, self._first.copy(), np.inf
        for _ in range(_MOST_ROUNDS):
            chosen = np.flatnonzero(used)
            part = matrix[:, chosen]
            both = sparse.hstack([part, -part])
            found = linprog(costs[:, chosen].ravel(), A_eq=both, b_eq=target, method="highs-ipm")
            if found.status == 2 and not used.all():
                used[:] = True
                continue
            if not found.success:
                raise NoBoundError("unloaded" if found.status == 2 else "unsolved")
            moments = matrix.T @ found.eqlin.marginals
            excess = np.where(used, 0, np.maximum(moments - costs[0], -moments - costs[1]))
            excess /= costs.sum(axis=0) + 1e-3
            worst = np.argsort(-excess, kind="stable")[: len(chosen) // 3]
            if excess[worst[0]] < 1e-4 or found.fun > least * (1 - _SETTLED):
                break
            used[worst[excess[worst] > 1e-4]], least = True, found.fun
        rotations = np.subtract(*found.x.reshape(2, -1))
        spent = np.where(rotations > 0, *self._costs[:, chosen]) * np.abs(rotations) * slab.moment * slab.size
        done = work[chosen] @ rotations
        shown = (np.abs(rotations) > 1e-7) & self._within(self._lines[chosen], spent)
        largest = np.abs(rotations[shown]).max(initial=1e-300)
        works = self._works[:, chosen] @ rotations / done
        return Mechanism(float(spent.sum() / done), works, self._lines[chosen][shown], rotations[shown] / largest)

    def _within(self, lines: Array, spent: Array) -> Array:
        inner = self._slab.shape.buffer(-NEAR * self._slab.size, join_style="mitre")
        return np.asarray((spent > 1e-6 * spent.sum()) | shapely.intersects(inner, shapely.linestrings(lines)))


def upper_bound(slab: Slab, loads: Sequence[Load], cells: int = 144) -> Mechanism:
    return Mechanisms(slab, [loads], cells).weakest(np.ones(1))
