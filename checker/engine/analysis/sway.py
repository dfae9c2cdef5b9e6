"""Columns that sway with the frame more than their effective length allows for."""

import math
from functools import cached_property

import numpy as np

from checker.engine.analysis.elastic import Analysis
from checker.engine.load_factors import Array, Factors
from checker.model.members import Member
from checker.solver.frame.linear import solve
from checker.solver.frame.loads import LoadList
from checker.solver.frame.structure import MechanismError

_NOTABLE = 0.04  # a tenth more moment once cracking leaves 0.4 of the stiffness; normcheck's own threshold
_UPRIGHT = 0.9  # a cosine
_LEAN = 0.005
_STEP = 100  # mm, to which a length is rounded up
_UNSTABLE = 10.0  # the growth of a frame that cannot resist a lean; no column holds at the length that it gives


class Sway:
    """What a load adds to a lean is its share of the sway buckling load, which for one column is N·l0²/(π²·EI).

    That leaves out the bow of the columns, so the length found from it is up to a tenth short of the exact one.
    """

    def __init__(self, linear: Analysis, ultimate: Factors) -> None:
        self._linear, self._ultimate = linear, ultimate

    def understated(self, member: Member, in_fire: bool = False) -> tuple[str, int] | None:
        """The axis whose effective length is too short, and the least that the frame calls for."""
        cold, hot = member.effective_length, member.fire and member.fire.effective_length
        held = in_fire and (member.braced or (member.braced is None and member.kind == "wall"))
        if not (cold or held or (in_fire and hot)) or member.support == "simple":  # a hinged strut leans on the others
            return None
        frame, bar = self._linear.scheme.frame, self._linear.scheme.bars.index(member.id)
        length = member.length or frame.lengths[bar]
        for axis, bending, along in (("y", 1, 1), ("z", 2, 0)):
            stated = (in_fire and hot) or (cold and getattr(cold, axis)) or (held and length)
            if not stated or (growth := self._growth[bar, along]) <= _NOTABLE:
                continue
            stiffness = frame.pieces.rigidity[frame.pieces.bar == bar, bending, bending].max()
            euler_length = math.pi * math.sqrt(stiffness / -self._axial[bar])
            # A length within the member's own is that of a braced column, and allows for no sway at all.
            allowed = (stated / euler_length) ** 2 if stated > length else 0.0
            if growth - allowed > _NOTABLE:
                needed = max(euler_length * math.sqrt(growth), length)
                return axis, _STEP * (int(needed // _STEP) + 1)
        return None

    @cached_property
    def _axial(self) -> Array:
        """[bar]: at its middle, under the heaviest ultimate load."""
        solution, lengths = self._linear.solution, self._linear.scheme.frame.lengths
        heaviest = self._ultimate.worst(solution.reactions[:, 2].sum(axis=0)[None])[0][0]
        middles = np.repeat(lengths / 2, len(heaviest))
        by_case = solution.forces(np.arange(len(middles)), middles, middles > 0)[:, 0]
        return np.asarray(by_case.reshape(len(lengths), -1) @ heaviest)

    @cached_property
    def _growth(self) -> Array:
        """[bar, (y, z)]: the slope that the heaviest load adds to a leaning frame's columns, over that lean."""
        frame, axial = self._linear.scheme.frame, self._axial
        count, rise = len(frame.ends), frame.axes[:, 0, 2]
        loads = LoadList(frame, 2)
        for bar, axis in np.ndindex(count, 2):
            for node, sense in zip(frame.ends[bar], (1, -1), strict=True):
                loads.on_node(axis, node, axis, float(sense * _LEAN * axial[bar] * rise[bar]))
        try:
            moved = solve(frame, loads.loads()).sways
            growth = np.abs(moved[:, 2:] - moved[:, :2]).max(axis=2) / frame.lengths[:, None] / _LEAN
        except MechanismError:
            growth = np.full((count, 2), _UNSTABLE)
        return np.where(((np.abs(rise) > _UPRIGHT) & (axial < 0))[:, None], growth, 0.0)
