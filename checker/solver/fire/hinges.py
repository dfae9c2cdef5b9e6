"""A span whose ends may yield: the best moment diagram that its sections carry. By statics it is a lower bound."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.solver.compiling import compiled
from checker.solver.fire.mesh import Array

_NOTHING = 1e-11
_PIVOTS = 1000


@dataclass(frozen=True, eq=False)
class Span:
    """At shares of the length: the most and the least that the moment of a simple span may be there."""

    places: Array
    zones: NDArray[np.bool_]  # for each zone, the places that it holds
    most: Array
    least: Array
    held_ends: tuple[bool, bool]

    def collapse(self, capacities: Array) -> tuple[float, float, float]:
        """The largest load factor and the hogging moments at the ends, by each zone's sagging and hogging capacity."""
        return _collapse(self.places, self.zones, self.most, self.least, capacities, *self.held_ends)


@compiled
def _collapse(
    places: Array, zones: NDArray[np.bool_], most: Array, least: Array, capacities: Array, start: bool, end: bool
) -> tuple[float, float, float]:
    count, scale = len(places), 0.0
    for moment in most:
        scale = max(scale, moment)
    table = np.zeros((2 * count + 1, 4))
    for i in range(count):
        sagging = hogging = np.inf
        for zone in range(len(zones)):
            if zones[zone, i]:
                sagging, hogging = min(sagging, capacities[zone, 0]), min(hogging, capacities[zone, 1])
        first, second, j = start * (1 - places[i]), end * places[i], count + i
        table[i, 0], table[i, 1], table[i, 2], table[i, 3] = most[i] / scale, -first, -second, sagging / scale
        table[j, 0], table[j, 1], table[j, 2], table[j, 3] = -least[i] / scale, first, second, hogging / scale
    table[-1, 0] = -1.0
    found = _simplex(table)
    return found[0], scale * found[1], scale * found[2]


@compiled
def _simplex(table: Array) -> Array:
    """The x ≥ 0 with the least c·x and A·x ≤ b, in a table [[A, b], [c, 0]] with b ≥ 0; zeros if none is found.

    A library's solver takes a thousand times as long to set up three unknowns. Bland's rule prevents cycles.
    """
    rows, size = table.shape[0] - 1, table.shape[1] - 1
    names, found = np.arange(size + rows), np.zeros(size)  # the columns' unknowns, and then the rows'
    for _ in range(_PIVOTS):
        column = row = -1
        for j in range(size):
            if table[rows, j] < -_NOTHING and (column < 0 or names[j] < names[column]):
                column = j
        if column < 0:
            for i in range(rows):
                if names[size + i] < size:
                    found[names[size + i]] = max(table[i, size], 0.0)
            break
        least = np.inf
        for i in range(rows):
            if table[i, column] > _NOTHING:
                ratio = max(table[i, size], 0.0) / table[i, column]
                if ratio < least or (ratio == least and names[size + i] < names[size + row]):
                    row, least = i, ratio
        if row < 0:
            break
        pivot, table[row, column] = table[row, column], 1.0
        for j in range(size + 1):
            table[row, j] /= pivot
        for i in range(rows + 1):
            if i != row:
                multiple, table[i, column] = table[i, column], 0.0
                for j in range(size + 1):
                    table[i, j] -= multiple * table[row, j]
        names[column], names[size + row] = names[size + row], names[column]
    return found
