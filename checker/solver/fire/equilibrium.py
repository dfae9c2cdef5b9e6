"""Whether a hot section, or a model column made of it, finds a stable shape under its load.

The strain at (y, z) from the centroid is p[0] − p[1]·z − p[2]·y, positive in tension. A load is N, My and Mz about the
centroid, and the deflection for a unit curvature under My and Mz. The search goes downhill in the potential energy.
Only a point that it reaches counts as carried, so a search that gives up errs on the safe side.
"""

import math

import numpy as np

from checker.solver.compiling import compiled, inner, summing
from checker.solver.fire.fibres import (
    CURVED,
    FORCE,
    HALF_DEPTH,
    HALF_WIDTH,
    IS_STRIP,
    LARGEST_THERMAL,
    MEAN_THERMAL,
    PEAK,
    PLATEAU,
    STIFFNESS,
    THERMAL,
    ULTIMATE,
    Fibres,
    Sketches,
    Y,
    Z,
)
from checker.solver.fire.hot_laws import concrete_stress, steel_stress
from checker.solver.fire.mesh import Array, Index
from checker.solver.kernel.vectors import ZERO, Vector, along, dot, row_of

Matrix = tuple[float, float, float, float, float, float]  # 00, 01, 02, 11, 12, 22
Load = tuple[float, float, float, float, float]

_RESIDUAL, _ROUGH_RESIDUAL = 1e-4, 2e-3  # of the load
FACTOR_PRECISION = 5e-4
_ITERATIONS, _ITERATIONS_NEARBY = np.intp(150), np.intp(8)  # numba would compile a search for each plain integer
_FIRST_STEP, _MOST_STRAIN = 5e-4, 0.3
_HALVINGS = 11
_UNLOADED = (math.nan, 0.0, 0.0)


@summing
def _concrete(cells: Array, first: int, last: int, plane: Vector) -> tuple[Vector, Matrix]:
    n = my = mz = k00 = k01 = k02 = k11 = k12 = k22 = 0.0
    for i in range(np.uintp(first), np.uintp(last)):
        y, z = cells[Y, i], cells[Z, i]
        strain = plane[0] - plane[1] * z - plane[2] * y - cells[THERMAL, i]
        force, spring = concrete_stress(
            strain, cells[FORCE, i], cells[PEAK, i], cells[PLATEAU, i], cells[ULTIMATE, i], cells[CURVED, i]
        )
        n, my, mz = n + force, my - force * z, mz - force * y
        k00, k01, k02 = k00 + spring, k01 - spring * z, k02 - spring * y
        k11, k12, k22 = k11 + spring * z * z, k12 + spring * y * z, k22 + spring * y * y
    return (n, my, mz), (k00, k01, k02, k11, k12, k22)


@inner
def _compressed(fibres: Fibres, plane: Vector) -> tuple[int, int]:
    """The run of cells outside which all are stretched."""
    cells, _, whole = fibres
    least = plane[0] - abs(plane[2]) * whole[HALF_WIDTH] - whole[LARGEST_THERMAL]
    low, high = 0, cells.shape[1]
    if least <= -abs(plane[1]) * whole[HALF_DEPTH]:
        return low, high
    while low < high:
        middle = (low + high) // 2
        if (least > plane[1] * cells[Z, middle]) == (plane[1] > 0):
            low = middle + 1
        else:
            high = middle
    return (low, cells.shape[1]) if plane[1] > 0 else (0, low)


@inner
def _imbalance(fibres: Fibres, plane: Vector, load: Load) -> tuple[Vector, Matrix]:
    """The gradient of the potential energy, and its matrix of second derivatives."""
    cells, bars, whole = fibres
    first, last = _compressed(fibres, plane)
    (n, my, mz), (k00, k01, k02, k11, k12, k22) = _concrete(cells, first, last, plane)
    for i in range(len(bars)):
        y, z, area = bars[i, 0], bars[i, 1], bars[i, 2]
        stress, tangent = steel_stress(plane[0] - plane[1] * z - plane[2] * y - bars[i, 10], bars[i, 3:])
        force, spring = stress * area, tangent * area
        n, my, mz = n + force, my - force * z, mz - force * y
        k00, k01, k02 = k00 + spring, k01 - spring * z, k02 - spring * y
        k11, k12, k22 = k11 + spring * z * z, k12 + spring * y * z, k22 + spring * y * y
    sway_y, sway_z = max(-load[0], 0.0) * load[3], max(-load[0], 0.0) * load[4]
    n, my, mz = n - load[0], my - load[1] - sway_y * plane[1], mz - load[2] - sway_z * plane[2]
    if whole[IS_STRIP]:  # its neighbours keep it from bending sideways
        return (n, my, 0.0), (k00, k01, 0.0, k11 - sway_y, 0.0, 1e30)
    return (n, my, mz), (k00, k01, k02, k11 - sway_y, k12, k22 - sway_z)


@inner
def _downhill(matrix: Matrix, added: Vector, residual: Vector) -> tuple[Vector, bool]:
    """Newton's step with more on the diagonal, and whether that matrix is positive definite, as the step needs."""
    a, b, c, d, e, f = matrix[0] + added[0], matrix[1], matrix[2], matrix[3] + added[1], matrix[4], matrix[5] + added[2]
    if a <= 0 or d * a <= b * b:
        return residual, False
    second, coupling = d - b * b / a, e - b * c / a
    third = f - c * c / a - coupling**2 / second
    if third <= 0:
        return residual, False
    middle = residual[1] - b / a * residual[0]
    z = (residual[2] - c / a * residual[0] - coupling / second * middle) / third
    y = (middle - coupling * z) / second
    return (-(residual[0] - b * y - c * z) / a, -y, -z), True


@inner
def _search(fibres: Fibres, load: Load, plane: Vector, share_left: float, iterations: np.intp) -> tuple[bool, Vector]:
    """From a plane, or from the unloaded section if that is NaN, until this share of the load is out of balance."""
    whole = fibres[2]
    z, y = whole[HALF_DEPTH], whole[HALF_WIDTH]
    tolerance = share_left * max(abs(load[0]), abs(load[1]) / z, abs(load[2]) / y)
    if tolerance == 0:
        return True, plane
    if math.isnan(plane[0]):
        plane = (whole[MEAN_THERMAL], 0.0, 0.0)
    residual, matrix = _imbalance(fibres, plane, load)
    for _ in range(iterations):
        if abs(residual[0]) <= tolerance and abs(residual[1]) <= tolerance * z and abs(residual[2]) <= tolerance * y:
            # A straight column also balances past its buckling load.
            return load[0] >= 0 or load[3] + load[4] == 0 or _downhill(matrix, ZERO, residual)[1], plane
        damping, definite, direction = 1e-9, False, residual
        while not definite and damping < 1e9:
            added = damping * whole[STIFFNESS]
            direction, definite = _downhill(matrix, (added, added * z * z, added * y * y), residual)
            damping *= 10
        strain = abs(plane[0]) + abs(plane[1]) * z + abs(plane[2]) * y
        if not definite or strain > _MOST_STRAIN:
            break
        # Short steps do not leap the valley in which the section is stable.
        length = abs(direction[0]) + abs(direction[1]) * z + abs(direction[2]) * y
        direction = along(ZERO, min(1.0, max(_FIRST_STEP, 0.15 * strain) / length), direction)
        low, high, share, slope = 0.0, 1.0, 1.0, dot(residual, direction)
        for halvings in range(_HALVINGS + 1):
            residual, matrix = _imbalance(fibres, along(plane, share, direction), load)
            found = dot(residual, direction)
            if (abs(found) if halvings else found) <= -0.1 * slope or halvings == _HALVINGS:
                break
            low, high = (low, share) if found > 0 else (share, high)
            share = (low + high) / 2
        plane = along(plane, share, direction)
    return False, plane


@inner
def _scaled(load: Array, factor: float) -> Load:
    return factor * load[0], factor * load[1], factor * load[2], load[3], load[4]


@inner
def _search_near(fibres: Fibres, load: Load, guess: Vector, share_left: float) -> tuple[bool, Vector]:
    """Briefly from a guess, unless that is NaN, and then from the unloaded section."""
    if not math.isnan(guess[0]):
        carried, plane = _search(fibres, load, guess, share_left, _ITERATIONS_NEARBY)
        if carried:
            return True, plane
    return _search(fibres, load, _UNLOADED, share_left, _ITERATIONS)


def first_failing(fibres: Fibres, loads: Array, chosen: Index, guesses: Array | None = None) -> int:
    """The first of the chosen loads that is not carried, or −1. `guesses` may give a plane for each of the chosen."""
    return _first_failing(fibres, loads, chosen, np.full((len(chosen), 3), np.nan) if guesses is None else guesses)


@compiled
def _first_failing(fibres: Fibres, loads: Array, chosen: Index, guesses: Array) -> int:
    miss = ZERO  # of the last guess; the next is likely to be out by as much
    for i in range(len(chosen)):
        guess = row_of(guesses, i)
        carried, plane = _search_near(fibres, _scaled(loads[chosen[i]], 1.0), along(guess, 1.0, miss), _RESIDUAL)
        if not carried:
            return int(chosen[i])
        miss = ZERO if math.isnan(guess[0]) else along(plane, -1.0, guess)
    return -1


@compiled
def roughly_failing(
    sketches: Sketches, first: int, last: int, loads: Array, factor: float, planes: Array
) -> tuple[int, Index]:
    """The first of these sketches, or else the last, and the loads that it does not carry times a factor.

    The search is quick, and can only tell where to look closely. `planes` holds for each load the last plane at which
    it was carried, or NaN, and then that plane's last change, by which the next is guessed.
    """
    (lumps, starts, wholes, bars), failed, count = sketches, np.empty(len(loads), dtype=np.intp), 0
    for step in range(first, last + 1):
        fibres = lumps[starts[step] : starts[step + 1]].reshape(8, -1), bars[step], wholes[step]
        for i in range(len(loads)):
            guess = planes[i, 0] + planes[i, 3], planes[i, 1] + planes[i, 4], planes[i, 2] + planes[i, 5]
            carried, plane = _search_near(fibres, _scaled(loads[i], factor), guess, _ROUGH_RESIDUAL)
            for k in range(3):
                planes[i, 3 + k] = plane[k] - planes[i, k] if carried and not math.isnan(guess[0]) else 0.0
                planes[i, k] = plane[k] if carried else planes[i, k]
            if not carried:
                failed[count], count = i, count + 1
        if count:
            return step, failed[:count]
    return last, failed[:0]


@compiled
def load_factor(fibres: Fibres, loads: Array) -> float:
    """The largest multiple at which all the loads were seen to be carried."""
    least = math.inf
    for load in loads:
        plane = _UNLOADED
        if least < math.inf and _search(fibres, _scaled(load, least), plane, _RESIDUAL, _ITERATIONS)[0]:
            continue
        low, high, factor = 0.0, math.inf, 1.0
        while (high - low > FACTOR_PRECISION * high or math.isinf(high)) and high >= 1e-4 and low <= 1e9:
            carried, found = _search(fibres, _scaled(load, factor), plane, _RESIDUAL, _ITERATIONS)
            low, high = (factor, high) if carried else (low, factor)
            # A bowed column may have stable shapes that `first_failing` does not reach, so only bending goes on.
            plane = found if carried and load[0] == 0 else plane
            factor = 2 * low if math.isinf(high) else (low + high) / 2
        least = min(least, low)
    return least
