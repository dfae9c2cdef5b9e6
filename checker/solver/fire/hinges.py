"""A span whose ends may yield: the best moment diagram that its sections carry. By statics it is a lower bound."""

from dataclasses import dataclass

import numpy as np
import scipy

from checker.solver.fire.mesh import Array

_UNBOUNDED = 1e6


@dataclass(frozen=True)
class Span:
    """At shares of the length: the most and the least that the moment of a simple span may be there."""

    places: Array
    most: Array
    least: Array
    held_ends: tuple[bool, bool]

    def collapse(self, sagging: Array, hogging: Array) -> tuple[float, Array]:
        """The largest load factor with these capacities at the places, and the hogging moments at the two ends."""
        scale, relief = float(self.most.max()), np.column_stack([1 - self.places, self.places])
        matrix = np.vstack(
            [np.column_stack([self.most / scale, -relief]), np.column_stack([-self.least / scale, relief])]
        )
        bounds = [(0, _UNBOUNDED), *((0, None if held else 0) for held in self.held_ends)]
        limits = np.concatenate([sagging, hogging]) / scale
        solved = scipy.optimize.linprog([-1, 0, 0], matrix, limits, bounds=bounds)
        return (float(solved.x[0]), solved.x[1:] * scale) if solved.success else (0.0, np.zeros(2))
