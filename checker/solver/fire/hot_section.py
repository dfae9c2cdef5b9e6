"""A section through the whole of a fire. Each fibre keeps the law of its hottest time.

What it keeps for later depends on the section and the time alone, so no answer depends on what was asked before.
"""

import math
from collections.abc import Sequence, Sized

import numpy as np
from numpy.typing import ArrayLike

from checker.solver.fire import equilibrium
from checker.solver.fire.fibres import Fibres, Sketches, heated_bars, heated_cells, lumped
from checker.solver.fire.heat import TEMPERATURES, Heating
from checker.solver.fire.hot_laws import HotBar, HotConcrete
from checker.solver.fire.mesh import Array, Index

# A sketch of the section clears a load only if it carries this multiple of it.
MARGIN = 1.08
_FACTOR_RANGE = 0.16  # either way from 1; about what a section loses in a step of the scan, at the most
_BLOCKS, _STRIP_BLOCKS = 6, 20  # along a side
_USUAL_STRESS = 200.0  # MPa in the bars; only a place for a search to start


class HotBody:
    """The concrete alone, which sections with other bars share."""

    def __init__(self, heating: Heating, concrete: HotConcrete, centroid: ArrayLike, strip: bool = False) -> None:
        self.heating, self.centroid, mesh = heating, np.asarray(centroid), heating.mesh
        self.is_strip = strip
        own = np.flatnonzero(mesh.cell_material == 0)
        own = own[np.argsort(mesh.cell_centre[own, 1], kind="stable")]
        centres = mesh.cell_centre[own] - self.centroid
        self._nodes, self._cells = mesh.cell_node[own], np.vstack([*centres.T, mesh.cell_area[own]])
        half_width, self.half_depth = np.abs(centres).max(axis=0)
        self._outline = np.array([self.half_depth, max(half_width, 1.0), strip])
        counts = (_BLOCKS, _BLOCKS) if len(mesh.triangles) else (0, _STRIP_BLOCKS)
        shares = (centres - centres.min(axis=0)) / (np.ptp(centres, axis=0) + 1e-6)
        self._blocks = (shares * counts).astype(np.intp) @ [_BLOCKS, 1]
        self._law = np.column_stack(list(vars(concrete).values()))
        self.sketches: tuple[Array, Index, Array] = np.empty(0), np.zeros(1, dtype=np.intp), np.empty((0, 6))

    @property
    def bytes(self) -> int:
        return sum(part.nbytes for part in (self._nodes, self._cells, self._blocks, self._law, *self.sketches))

    def cells(self, field: Array) -> tuple[Array, Array]:
        return heated_cells(self._cells, field[self._nodes], self._law, self._outline)

    def sketch(self, field: Array) -> tuple[Array, Array]:
        cells, whole = self.cells(field)
        return lumped(cells, self._blocks, field[self._nodes]), whole

    def keep_sketch(self, field: Array) -> None:
        (lumps, starts, wholes), (more, whole) = self.sketches, self.sketch(field)
        self.sketches = np.append(lumps, more), np.append(starts, starts[-1] + more.size), np.vstack([wholes, whole])


class HotSection:
    """Its members all scan the fire at the same times, though some stop sooner. What they share is kept by step."""

    def __init__(self, body: HotBody, bars: Sequence[HotBar]) -> None:
        self.heating, self._body = body.heating, body
        stated = np.reshape([(bar.y, bar.z, bar.area, bar.initial_strain) for bar in bars], (-1, 4))
        tables = [np.column_stack(list(vars(bar.steel).values())).tobytes() for bar in bars]
        distinct = list(dict.fromkeys(tables))
        self._laws = np.frombuffer(b"".join(distinct)).reshape(-1, len(TEMPERATURES), 8).copy()
        kinds = np.array([distinct.index(table) for table in tables], dtype=np.intp)
        self._bars = (stated - (*body.centroid, 0, 0), kinds, *self.heating.mesh.weights_at(stated[:, :2]))
        self.is_strip, self.is_prestressed = body.is_strip, bool(stated[:, 3].any())
        self._usual_moment = _USUAL_STRESS * stated[:, 2].sum() * body.half_depth
        self._bars_by_step = np.empty((0, len(bars), 11))
        self._moments: dict[tuple[float, int], float] = {}
        self._least_moments: dict[int, list[float]] = {1: [math.inf], -1: [math.inf]}

    @property
    def bytes(self) -> int:
        return self._laws.nbytes + self._bars_by_step.nbytes

    def at(self, minutes: float) -> Fibres:
        field = self.heating.at(minutes, hottest=True)
        cells, whole = self._body.cells(field)
        return cells, heated_bars(*self._bars, field, self._laws), whole

    def sketch(self, minutes: float) -> Fibres:
        """With its cells lumped into a hundred or so."""
        field = self.heating.at(minutes, hottest=True)
        lumps, whole = self._body.sketch(field)
        return lumps, heated_bars(*self._bars, field, self._laws), whole

    def _sketches(self, scan: Sequence[float], step: int) -> Sketches:
        """At least as far as this step."""
        for missing in range(len(self._bars_by_step), step + 1):
            field = self.heating.at(scan[missing], hottest=True)
            if len(self._body.sketches[2]) == missing:
                self._body.keep_sketch(field)
            self._bars_by_step = np.vstack([self._bars_by_step, heated_bars(*self._bars, field, self._laws)[None]])
        return (*self._body.sketches, self._bars_by_step)

    def in_doubt(self, scan: Sequence[float], steps: range, loads: Array, planes: Array) -> tuple[int, Index]:
        """The first of the steps at which its sketch does not clear all the loads, and those loads.

        It may stop sooner, with none, where the fire is not yet followed. Under prestress a margin proves nothing.
        """
        if self.is_prestressed:
            return steps[0], np.arange(len(loads))
        sketches = self._sketches(scan, steps[0])
        last = min(steps[-1], len(self._bars_by_step) - 1)
        return equilibrium.roughly_failing(sketches, steps[0], last, loads, MARGIN, planes)

    def guesses(self, scan: Sequence[float], step: int, loads: Array) -> Array | None:
        """The planes that its sketch comes to from the unloaded section. A strip has too few cells to need them."""
        if self.is_prestressed or not len(self.heating.mesh.triangles):
            return None
        equilibrium.roughly_failing(self._sketches(scan, step), step, step, loads, 1.0, planes := no_planes(loads))
        return planes[:, :3].copy()

    def weakest(self, scan: Sequence[float], step: int, loads: Array) -> int:
        """The load of which its sketch carries about the least multiple."""
        sketches, left, factor, change = self._sketches(scan, step), np.arange(len(loads)), 1.0, _FACTOR_RANGE
        while len(left) > 1 and (change := change / 2) > equilibrium.FACTOR_PRECISION:
            failing = equilibrium.roughly_failing(sketches, step, step, loads[left], factor, no_planes(left))[1]
            left, factor = (left[failing], factor - change) if len(failing) else (left, factor + change)
        return int(left[0])

    def moment(self, minutes: float, sense: int) -> float:
        """The size of the sagging (1) or hogging (−1) moment that it carries. It is kept, as a sketch is."""
        if (minutes, sense) not in self._moments:
            self._moments[minutes, sense] = moment_capacity(self.at(minutes), sense * self._usual_moment)
        return self._moments[minutes, sense]

    def least_moments(self, scan: Sequence[float], sense: int) -> Sequence[float]:
        """By step, the least `moment` since the fire began, as far as those are known."""
        least = self._least_moments[sense]
        while len(least) < len(scan) and (moment := self._moments.get((scan[len(least)], sense))) is not None:
            least.append(min(least[-1], moment))
        return least


def no_planes(loads: Sized) -> Array:
    """For `in_doubt` to start from."""
    return np.full((len(loads), 6), np.nan)


def moment_capacity(fibres: Fibres, near: float) -> float:
    """The size of the largest My that is carried alone, searched for from this one."""
    return abs(near) * equilibrium.load_factor(fibres, np.array([[0.0, near, 0.0, 0.0, 0.0]]))
