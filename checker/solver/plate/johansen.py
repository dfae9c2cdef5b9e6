"""Johansen's condition, with the ultimate moments of strips along x and y under their own axial forces.

The plastic bounds take every bar as yielding. A strip's envelope comes from its strains, so it caps them where the
concrete crushes first.
"""

import math

import numpy as np

from checker.solver.compiling import compiled
from checker.solver.plate.laminate import Array

STATIONS = 1024  # of an envelope's table, on each side of N = 0


def envelope_table(axial: Array, moment: Array) -> Array:
    """From points round an envelope: rows of N, the greatest M and the greatest −M, with N = 0 in the middle."""
    share = np.linspace(0, 1, STATIONS + 1)
    forces = np.concatenate([axial.min() * share[:0:-1], axial.max() * share])
    start, end = axial[:, None], np.roll(axial, -1)[:, None]
    with np.errstate(all="ignore"):
        along = np.where(start == forces, 0.0, (forces - start) / (end - start))
        moments = moment[:, None] + along * (np.roll(moment, -1) - moment)[:, None]
    crossed = (along >= 0) & (along <= 1)
    return np.array([forces, *(np.where(crossed, sense * moments, -np.inf).max(axis=0) for sense in (1, -1))])


@compiled
def _ultimate(table: Array, axial: float) -> tuple[float, float]:
    place = STATIONS * (1 + (axial / table[0, -1] if axial > 0 else -axial / table[0, 0]))
    if not 0 <= place <= 2 * STATIONS:
        return -math.inf, -math.inf
    i = min(int(place), 2 * STATIONS - 1)
    part = place - i
    return table[1, i] + part * (table[1, i + 1] - table[1, i]), table[2, i] + part * (table[2, i + 1] - table[2, i])


@compiled
def _holds(forces: Array, factor: float, along_x: Array, along_y: Array) -> bool:
    sagging_x, hogging_x = _ultimate(along_x, factor * forces[0])
    sagging_y, hogging_y = _ultimate(along_y, factor * forces[1])
    x, y, twist = factor * forces[3], factor * forces[4], (factor * forces[5]) ** 2
    if min(sagging_x - x, sagging_y - y, hogging_x + x, hogging_y + y) < 0:
        return False
    return bool(min((sagging_x - x) * (sagging_y - y), (hogging_x + x) * (hogging_y + y)) >= twist)


@compiled
def johansen_utilisation(forces: Array, along_x: Array, along_y: Array) -> Array:
    """Zero below a millionth, and a million at most."""
    found = np.zeros(len(forces))
    for row in range(len(forces)):
        own, low, high = forces[row], 1e-6, 1e6
        if _holds(own, 1 / low, along_x, along_y):
            continue
        while high > low * (1 + 2e-5):
            middle = math.sqrt(low * high)
            if _holds(own, 1 / middle, along_x, along_y):
                high = middle
            else:
                low = middle
        found[row] = high
    return found
