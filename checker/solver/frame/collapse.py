"""Limit equilibrium of a beam by the static theorem: any moments in equilibrium that the sections carry will do."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import linprog

from checker.solver.frame.structure import Array

_UNBOUNDED = 1e6
_NO_TURN = 1e-7  # of the mechanism's largest rotation


@dataclass(frozen=True)
class Collapse:
    factor: float  # infinite where the load does no work on any mechanism
    rotations: Array  # of the mechanism at each station, positive in sagging


@dataclass(frozen=True)
class PlasticBeam:
    """Moments are given at stations, and sag when positive. Capacities are magnitudes."""

    residuals: Array  # [station, redundant]: diagrams that are in equilibrium with no load
    sagging: Array
    hogging: Array

    @cached_property
    def _limits(self) -> Array:
        return np.concatenate([self.sagging, self.hogging])

    def collapse(self, moments: Array) -> Collapse:
        """`moments` is any diagram in equilibrium with the load. The dual solution is the mechanism."""
        columns = np.column_stack([moments, self.residuals])
        cost, free = np.zeros(columns.shape[1]), [(None, None)] * self.residuals.shape[1]
        cost[0] = -1
        solved = linprog(cost, np.vstack([columns, -columns]), self._limits, bounds=[(0, _UNBOUNDED), *free])
        if not solved.success:
            raise ArithmeticError(f"limit equilibrium was not solved: {solved.message}")
        if solved.x[0] > _UNBOUNDED / 2:
            return Collapse(np.inf, np.zeros(len(moments)))
        sagging, hogging = -solved.ineqlin.marginals.reshape(2, -1)
        turns = sagging - hogging
        return Collapse(float(solved.x[0]) + 0.0, np.where(np.abs(turns) > _NO_TURN * np.abs(turns).max(), turns, 0.0))

    def least_change(self, moments: Array, utilisation: float) -> Array | None:
        """The redundants of least total size that bring the moments within this share of the capacities."""
        room, count = utilisation * self._limits - np.concatenate([moments, -moments]), self.residuals.shape[1]
        if room.min() >= 0:
            return np.zeros(count)
        if not count:
            return None
        both = np.hstack([self.residuals, -self.residuals])
        solved = linprog(np.ones(2 * count), np.vstack([both, -both]), room)
        return np.asarray(solved.x[:count] - solved.x[count:]) if solved.success else None
