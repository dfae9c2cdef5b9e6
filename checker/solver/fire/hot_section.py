"""A section through the whole of a fire. Each fibre keeps the law of its hottest time.

What it keeps for later depends on the section and the time alone, so no answer depends on what was asked before.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from checker.solver.fire import equilibrium
from checker.solver.fire.fibres import Fibres, heated_bars, heated_cells, lumped
from checker.solver.fire.heat import TEMPERATURES, Heating
from checker.solver.fire.hot_laws import HotBar, HotConcrete
from checker.solver.fire.mesh import Array, Index

# A sketch of the section clears a load only if it carries this multiple of it.
MARGIN = 1.08
_BLOCKS, _STRIP_BLOCKS = 6, 20  # along a side
_USUAL_STRESS = 200.0  # MPa in the bars; only a place for a search to start


class HotBody:
    """The concrete alone, which sections with other bars share."""

    def __init__(self, heating: Heating, concrete: HotConcrete, centroid: ArrayLike, strip: bool = False) -> None:
        self.heating, self.centroid, mesh = heating, np.asarray(centroid), heating.mesh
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
        self._sketches: dict[float, tuple[Array, Array]] = {}
        self.bytes = sum(part.nbytes for part in (self._nodes, self._cells, self._blocks, self._law))

    def cells(self, field: Array) -> tuple[Array, Array]:
        return heated_cells(self._cells, field[self._nodes], self._law, self._outline)

    def sketch(self, minutes: float, field: Array) -> tuple[Array, Array]:
        if minutes not in self._sketches:
            cells, whole = self.cells(field)
            self._sketches[minutes] = lumped(cells, self._blocks, field[self._nodes]), whole
            self.bytes += self._sketches[minutes][0].nbytes
        return self._sketches[minutes]


class HotSection:
    def __init__(self, body: HotBody, bars: Sequence[HotBar]) -> None:
        self.heating, self._body = body.heating, body
        stated = np.reshape([(bar.y, bar.z, bar.area, bar.initial_strain) for bar in bars], (-1, 4))
        tables = [np.column_stack(list(vars(bar.steel).values())).tobytes() for bar in bars]
        distinct = list(dict.fromkeys(tables))
        self._laws = np.frombuffer(b"".join(distinct)).reshape(-1, len(TEMPERATURES), 8).copy()
        kinds = np.array([distinct.index(table) for table in tables], dtype=np.intp)
        self._bars = (stated - (*body.centroid, 0, 0), kinds, *self.heating.mesh.weights_at(stated[:, :2]))
        self._prestressed = bool(stated[:, 3].any())
        self._usual_moment = _USUAL_STRESS * stated[:, 2].sum() * body.half_depth
        self._sketches: dict[float, Fibres] = {}
        self._moments: dict[tuple[float, int], float] = {}
        self.bytes = self._laws.nbytes

    def at(self, minutes: float) -> Fibres:
        field = self.heating.at(minutes, hottest=True)
        cells, whole = self._body.cells(field)
        return cells, heated_bars(*self._bars, field, self._laws), whole

    def sketch(self, minutes: float) -> Fibres:
        """With its cells lumped into a hundred or so. It is kept, so this is for the few times that members share."""
        if minutes not in self._sketches:
            field = self.heating.at(minutes, hottest=True)
            (lumps, whole), bars = self._body.sketch(minutes, field), heated_bars(*self._bars, field, self._laws)
            self._sketches[minutes] = lumps, bars, whole
            self.bytes += bars.nbytes
        return self._sketches[minutes]

    def in_doubt(self, minutes: float, loads: Array, planes: Array) -> Index:
        """The loads that its sketch does not clear. Under prestress a margin proves nothing, so it clears none."""
        if self._prestressed:
            return np.arange(len(loads))
        return equilibrium.roughly_failing(self.sketch(minutes), loads, MARGIN, planes)

    def moment(self, minutes: float, sense: int) -> float:
        """The size of the sagging (1) or hogging (−1) moment that it carries. It is kept, as a sketch is."""
        if (minutes, sense) not in self._moments:
            self._moments[minutes, sense] = moment_capacity(self.at(minutes), sense * self._usual_moment)
        return self._moments[minutes, sense]


def moment_capacity(fibres: Fibres, near: float) -> float:
    """The size of the largest My that is carried alone, searched for from this one."""
    return abs(near) * equilibrium.load_factor(fibres, np.array([[0.0, near, 0.0, 0.0, 0.0]]))
