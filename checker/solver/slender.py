"""A slender member as a model column: its deflection in each plane is a fixed multiple of the curvature.

Under a given load the column has a potential: the section's strain energy, less the work of the load and of the
axial force on the deflection. A stable shape is a minimum of it, and Newton's method goes downhill to one.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from checker.solver.capacity import ITERATIONS, capacity
from checker.solver.compiling import compiled, inlined, inner
from checker.solver.kernel.forces import Packed, respond, strain_shares
from checker.solver.kernel.vectors import ZERO, Array, Stiffness, Vector, along, dot, row_of
from checker.solver.section import Section, as_rows

_STEPS = 4096  # from no load to the section's own capacity; the answer is one of them
_STRIDE = _STEPS // 8  # the load rises by no more at a time, so that it does not pass over a loss of stability
_RESIDUAL = 1e-6  # of the load
_LEAST_PUSH, _MOST_PUSH = 0.02, 0.2  # of the strains
_EXCHANGES = 200  # times that the deflection and the moment feed each other
_CARRIED, _LOST, _UNDECIDED = 0, 1, 2

_Pair = tuple[float, float]  # for My and for Mz


class _State(NamedTuple):
    plane: Vector
    force: Vector
    stiffness: Stiffness


def column_utilisation(section: Section, forces: ArrayLike, levers: ArrayLike, iterations: int = ITERATIONS) -> Array:
    """1/λ for the largest factor at which the member finds a stable deflected shape; NaN if that did not converge.

    `levers` holds the deflection per unit curvature for My and for Mz, in mm². The factor returned was itself seen
    to be carried, so the answer errs only on the safe side, by at most 8⁻⁴ of the section's own capacity.
    """
    rows = as_rows(forces)
    cases = np.empty((len(rows), 5))
    cases[:, :3], cases[:, 3:] = rows, levers
    _, first, copies = np.unique(cases.view("V40").ravel(), return_index=True, return_inverse=True)
    rows, levers = cases[first, :3], cases[first, 3:]
    own = capacity(section, rows).utilisation
    unit_lever = section.force_scale[1] / section.strain_scale[1] / -section.force_scale[0]
    return _utilisations(section.packed, rows / section.force_scale, levers / unit_lever, own, iterations)[copies]


@compiled
def _utilisations(section: Packed, loads: Array, levers: Array, own: Array, iterations: int) -> Array:
    found = own.copy()
    for i in range(len(loads)):
        if loads[i, 0] > 0.0 and math.isfinite(own[i]) and (levers[i, 0] != 0.0 or levers[i, 1] != 0.0):
            step = along(ZERO, 1 / (own[i] * _STEPS), row_of(loads, i))
            found[i] *= _STEPS / _steps_carried(section, step, (levers[i, 0], levers[i, 1]), iterations)
    return found


@inner
def _steps_carried(section: Packed, step: Vector, levers: _Pair, iterations: int) -> float:
    """An uneven section can be stable bent one way and fall the other. So it must stand both manners of loading."""
    high = _loaded_gradually(section, step, levers, iterations) if math.isfinite(levers[0] + levers[1]) else math.nan
    if not high > 0 or _stands_at_once(section, along(ZERO, high, step), levers, iterations):
        return high
    low = 0.0
    while high - low > 1:
        trial = low + min(_STRIDE, (high - low) // 2)
        stands = _stands_at_once(section, along(ZERO, trial, step), levers, iterations)
        low, high = (trial, high) if stands else (low, trial)
    return low


@inner
def _stands_at_once(section: Packed, load: Vector, levers: _Pair, iterations: int) -> bool:
    """From the first-order shape. A long step can miss a shallow minimum, so a failure is tried again in short ones."""
    for exchanges in (1, _EXCHANGES):
        state, bent = _at(section, ZERO), load
        for _ in range(exchanges):
            end, shape = _descend(section, state, bent, (0.0, 0.0), True, iterations)
            if end != _CARRIED:
                break
            _, about_y, about_z = shape.plane
            state, bent = shape, along(load, load[0], (0.0, levers[0] * about_y, levers[1] * about_z))
        if _descend(section, state, load, levers, True, iterations)[0] == _CARRIED:
            return True
    return False


@inner
def _loaded_gradually(section: Packed, step: Vector, levers: _Pair, iterations: int) -> float:
    """Raises the load in strides, then bisects. Each trial starts from the last shape that was carried."""
    state, low, high, stride = _at(section, ZERO), 0, _STEPS, _STRIDE
    while low < _STEPS - 1:
        trial = low + max(1, min(stride, (high - low) // 2))
        decisive = trial == low + 1
        end, reached = _descend(
            section, state, along(ZERO, float(trial), step), levers, decisive or low == 0, iterations
        )
        if end == _CARRIED:
            state, low, stride = reached, trial, min(2 * stride, _STRIDE)
            if low == high:  # that load was lost only because it was tried from afar
                high, stride = _STEPS, 1
        elif decisive:
            return low if end == _LOST else math.nan
        else:
            high = trial
    return low


@inner
def _descend(
    section: Packed, state: _State, load: Vector, levers: _Pair, patient: bool, iterations: int
) -> tuple[int, _State]:
    """Seeks a stable shape within the strain limits. If `patient`, it goes on through shapes that are not stable."""
    sway = (load[0] * levers[0], load[0] * levers[1])  # the second-order moments per unit curvature
    tolerance, push = _RESIDUAL**2 * dot(load, load), _LEAST_PUSH
    for _ in range(iterations):
        excess = _excess(state, load, sway)
        step, stable = _downhill(state.stiffness, sway, excess)
        balanced = dot(excess, excess) <= tolerance
        if balanced and stable:
            return (_CARRIED if max(strain_shares(section, state.plane)) <= 1.0 else _LOST), state
        if not stable and (not patient or (balanced and push > _MOST_PUSH)):
            return _LOST, state
        if balanced:
            # A straight member would stay straight past its buckling load. Bent, it may yet carry a little more.
            bend = push * math.sqrt(dot(state.plane, state.plane))
            state, push = _at(section, along(state.plane, bend, (0.0, 1.0, 1.0))), 2 * push
            continue
        start, descent = state.plane, -dot(step, excess)
        length = min(1.0, 0.4 * math.sqrt(max(1.0, dot(start, start)) / dot(step, step)))
        for _ in range(iterations):
            state = _at(section, along(start, length, step))
            slope = dot(step, _excess(state, load, sway))
            if slope <= 0.3 * descent:
                break
            length *= max(0.1, descent / (descent + slope))
        if max(strain_shares(section, state.plane)) > (1.5 if patient else 1.0):
            return _LOST, state
    return _UNDECIDED, state


@inlined
def _at(section: Packed, plane: Vector) -> _State:
    force, stiffness = respond(section, plane)
    return _State(plane, force, stiffness)


@inlined
def _excess(state: _State, load: Vector, sway: _Pair) -> Vector:
    """What the section resists beyond the load and the second-order moments: the potential's gradient."""
    (_, about_y, about_z), (n, my, mz) = state.plane, along(state.force, -1.0, load)
    return n, my - sway[0] * about_y, mz - sway[1] * about_z


@inlined
def _downhill(k: Stiffness, sway: _Pair, excess: Vector) -> tuple[Vector, bool]:
    """Newton's step, and whether the column's stiffness is positive definite. Pivots count by their size."""
    first = max(abs(k[0]), 1e-11)
    a, b = k[1] / first, k[2] / first
    about_y = k[3] - sway[0] - a * k[1]
    second = max(abs(about_y), 1e-11)
    c = (k[4] - a * k[2]) / second
    about_z = k[5] - sway[1] - b * k[2] - c * c * second
    rest = excess[1] - a * excess[0]
    z = -(excess[2] - b * excess[0] - c * rest) / max(abs(about_z), 1e-11)
    y = -rest / second - c * z
    return (-excess[0] / first - a * y - b * z, y, z), min(k[0], about_y, about_z) > 0.0
