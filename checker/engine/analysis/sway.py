"""Columns that sway with the frame, whatever their effective length says."""

from functools import cached_property

import numpy as np

from checker.engine.analysis.elastic import Analysis
from checker.engine.load_factors import Array, Factors
from checker.model.members import Member
from checker.solver.frame.linear import solve
from checker.solver.frame.loads import LoadList
from checker.solver.frame.structure import MechanismError

_NOTABLE = 0.1  # what sway adds to a lean, on gross stiffness; normcheck's own threshold
_UPRIGHT = 0.9  # a cosine
_LEAN = 0.005


class Sway:
    def __init__(self, linear: Analysis, ultimate: Factors) -> None:
        self._linear, self._ultimate = linear, ultimate

    def understated(self, member: Member) -> str | None:
        """The axis about which the member sways, though its effective length is that of a braced one."""
        stated = member.effective_length
        if not stated or member.support == "simple":  # a hinged strut leans on the others
            return None
        short = (axis for axis in "yz" if (getattr(stated, axis) or np.inf) <= (member.length or 0))
        bar = self._linear.scheme.bars.index(member.id)
        return next((axis for axis in short if self._growth[bar, "zy".index(axis)] > _NOTABLE), None)

    @cached_property
    def _growth(self) -> Array:
        """[bar, (y, z)]: the slope that the heaviest load adds to a leaning frame's columns, over that lean."""
        solution, frame = self._linear.solution, self._linear.scheme.frame
        heaviest = self._ultimate.worst(solution.reactions[:, 2].sum(axis=0)[None])[0][0]
        count, cases, rise = len(frame.ends), len(heaviest), frame.axes[:, 0, 2]
        middles = np.repeat(frame.lengths / 2, cases)
        axial = solution.forces(np.arange(count * cases), middles, middles > 0)[:, 0].reshape(count, cases) @ heaviest
        loads = LoadList(frame, 2)
        for bar, axis in np.ndindex(count, 2):
            for node, sense in zip(frame.ends[bar], (1, -1), strict=True):
                loads.on_node(axis, node, axis, sense * _LEAN * axial[bar] * rise[bar])
        try:
            moved = solve(frame, loads.loads()).sways
            growth = np.abs(moved[:, 2:] - moved[:, :2]).max(axis=2) / frame.lengths[:, None] / _LEAN
        except MechanismError:
            growth = np.full((count, 2), np.inf)
        return np.where(((np.abs(rise) > _UPRIGHT) & (axial < 0))[:, None], growth, 0.0)
