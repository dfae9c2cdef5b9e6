"""A section at one moment of a fire, as arrays for the compiled search."""

import numpy as np

from checker.solver.compiling import compiled, inner
from checker.solver.fire.conduction import STEP
from checker.solver.fire.mesh import Array, Index

# The cells of concrete, a column each and from the bottom up; the bars, a row each with y, z, the area and the values
# of `HotSteel`; and what holds for the whole.
Fibres = tuple[Array, Array, Array]
# Those of several times: their cells end to end, where each time's start, and then by time the wholes and the bars.
Sketches = tuple[Array, Index, Array, Array]
Y, Z, FORCE, PEAK, PLATEAU, ULTIMATE, THERMAL, CURVED = range(8)  # FORCE is the area times the strength
HALF_DEPTH, HALF_WIDTH, IS_STRIP, STIFFNESS, MEAN_THERMAL, LARGEST_THERMAL = range(6)

_BAND = 100.0  # K; cells that differ by more are never lumped
_BANDS = 16


@inner
def _place(temperature: float, rows: int) -> tuple[int, float]:
    position = min(max(temperature * (1 / STEP), 0.0), rows - 1.000001)
    return int(position), position - int(position)


@compiled
def heated_cells(places: Array, temperatures: Array, law: Array, outline: Array) -> tuple[Array, Array]:
    """`places` has rows of y, z and area, `law` the columns of `HotConcrete`, and `outline` the whole's first three."""
    cells = np.empty((8, places.shape[1]))
    for i in range(np.uintp(places.shape[1])):
        row, share = _place(temperatures[i], len(law))
        below, above = np.uintp(row), np.uintp(row + 1)
        cells[Y, i], cells[Z, i] = places[Y, i], places[Z, i]
        for column in range(6):
            cells[FORCE + column, i] = law[below, column] + share * (law[above, column] - law[below, column])
        cells[FORCE, i] *= places[2, i]
    stiffness = swelling = area = swelling_by_area = 0.0
    largest = -1.0
    for i in range(np.uintp(places.shape[1])):
        spring, thermal = cells[FORCE, i] / cells[PEAK, i], cells[THERMAL, i]
        stiffness, swelling, largest = stiffness + spring, swelling + spring * thermal, max(largest, thermal)
        area, swelling_by_area = area + places[2, i], swelling_by_area + places[2, i] * thermal
    if stiffness == 0:
        stiffness, swelling = area, swelling_by_area
    return cells, np.array([outline[0], outline[1], outline[2], stiffness, swelling / stiffness, largest])


@compiled
def heated_bars(places: Array, kinds: Index, nodes: Index, weights: Array, field: Array, laws: Array) -> Array:
    """`places` has each bar's y, z, area and initial strain, and `kinds` the number of its law."""
    bars = np.empty((len(places), 3 + laws.shape[2]))
    for i in range(len(places)):
        temperature, law = 0.0, laws[kinds[i]]
        for corner in range(nodes.shape[1]):
            temperature += field[nodes[i, corner]] * weights[i, corner]
        row, share = _place(temperature, len(law))
        for column in range(3):
            bars[i, column] = places[i, column]
        for column in range(law.shape[1]):
            bars[i, 3 + column] = law[row, column] + share * (law[row + 1, column] - law[row, column])
        bars[i, -1] -= places[i, 3]
    return bars


def lumped(cells: Array, blocks: Index, temperatures: Array) -> Array:
    """One cell for those of a block that are about as hot, with the means of their values by force."""
    sums = _summed(cells, blocks, temperatures, blocks.max() + 1)
    sums = sums[sums[:, FORCE] > 0]
    means = sums / sums[:, FORCE, None]
    means[:, FORCE] = sums[:, FORCE]
    return np.ascontiguousarray(means[np.argsort(means[:, Z], kind="stable")].T)


@compiled
def _summed(cells: Array, blocks: Index, temperatures: Array, count: int) -> Array:
    sums = np.zeros((count * _BANDS, 8))
    for i in range(len(blocks)):
        lump = blocks[i] * _BANDS + min(max(int(temperatures[i] / _BAND), 0), _BANDS - 1)
        for row in range(8):
            sums[lump, row] += cells[FORCE, i] * (1.0 if row == FORCE else cells[row, i])
    return sums
