"""Johansen's condition, with the ultimate moments of strips along x and y under their own axial forces.

The plastic bounds take every bar as yielding. A strip's envelope comes from its strains, so it caps them where the
concrete crushes first.
"""

import math

import numpy as np
from numpy.typing import NDArray

from checker.solver.compiling import compiled, inner
from checker.solver.plate.laminate import Array

STATIONS = 1024  # of an envelope's table, on each side of N = 0


def envelope_table(axial: Array, moment: Array) -> Array:
    """From points round an envelope: rows of N, the greatest M and the greatest −M, with N = 0 in the middle."""
    share = np.linspace(0, 1, STATIONS + 1)
    forces = np.concatenate([axial.min() * share[:0:-1], axial.max() * share])
    table = np.vstack([forces, np.full((2, len(forces)), -np.inf)])
    ends = np.array([axial, np.roll(axial, -1)])
    spans = np.searchsorted(forces, ends.min(axis=0), "left"), np.searchsorted(forces, ends.max(axis=0), "right")
    _draw_chords(table, ends, np.array([moment, np.roll(moment, -1)]), *spans)
    return table


@compiled
def _draw_chords(table: Array, axial: Array, moment: Array, first: NDArray[np.intp], past: NDArray[np.intp]) -> None:
    for chord in range(len(first)):
        start, end = axial[0, chord], axial[1, chord]
        for station in range(first[chord], past[chord]):
            along = 0.0 if start == table[0, station] else (table[0, station] - start) / (end - start)
            value = moment[0, chord] + along * (moment[1, chord] - moment[0, chord])
            table[1, station], table[2, station] = max(table[1, station], value), max(table[2, station], -value)


@inner
def _ultimate(table: Array, axial: float) -> tuple[float, float]:
    place = STATIONS * (1 + (axial / table[0, -1] if axial > 0 else -axial / table[0, 0]))
    if not 0 <= place <= 2 * STATIONS:
        return -math.inf, -math.inf
    i = min(int(place), 2 * STATIONS - 1)
    part = place - i
    return table[1, i] + part * (table[1, i + 1] - table[1, i]), table[2, i] + part * (table[2, i + 1] - table[2, i])


@inner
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
