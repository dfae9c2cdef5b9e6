"""The model column: a section whose moments grow by the axial force times a multiple of the curvature."""

import numpy as np

from checker.solver.compiling import compiled, inlined, inner
from checker.solver.kernel.forces import Packed, respond, strain_shares
from checker.solver.kernel.path import REACHED, RESIDUAL
from checker.solver.kernel.rows import reach
from checker.solver.kernel.vectors import ZERO, Array, Stiffness, Vector, along, dot, row_of, solved

Sway = tuple[float, float]  # the added moment per unit curvature, in each plane
State = tuple[Vector, Vector, Stiffness]  # a plane, with its forces and stiffness

_STANDS, _FALLS, _UNSETTLED = 0, 1, 2

_STEPS = 4096  # load factors between nothing and the section's own capacity
_STRIDES = (512, 64, 8, 1)
_EXCHANGES = 400
_SETTLED = 1e-6
_PUSH = 1e-3
_NEWTON_STEPS = 12


@inlined
def _state(section: Packed, plane: Vector) -> State:
    force, k = respond(section, plane)
    return plane, force, k


@inner
def _newton(section: Packed, state: State, load: Vector, sway: Sway, residual: float) -> tuple[bool, State]:
    """A stable equilibrium within the strain limits, if there is one close to the state."""
    for _ in range(_NEWTON_STEPS):
        p, force, k = state
        lack = (load[0] - force[0], load[1] + sway[0] * p[1] - force[1], load[2] + sway[1] * p[2] - force[2])
        stable, step = solved((k[0], k[1], k[2], k[3] - sway[0], k[4], k[5] - sway[1]), lack)
        if not stable:
            break
        if dot(lack, lack) <= residual**2:
            return max(strain_shares(section, p)) <= 1.0, state
        state = _state(section, along(p, 1.0, step))
    return False, state


@inner
def _trial(section: Packed, prestress: Vector, step: Vector, sway: Sway, steps: int, iterations: int) -> int:
    """Lets the deflection and the moment feed each other; only a stable equilibrium attracts this iteration."""
    load, sway = along(ZERO, float(steps), step), (steps * sway[0], steps * sway[1])
    scale = max(load[0], 0.01)
    # A straight member would stay straight past its buckling load, so it is given a push in both planes.
    bent = (load[0], load[1] + _PUSH * scale, load[2] + _PUSH * scale)
    carried, state = False, _state(section, ZERO)
    for exchange in range(_EXCHANGES):
        if exchange:
            carried, state = _newton(section, state, bent, (0.0, 0.0), RESIDUAL)
        if not carried:
            end, plane = reach(section, prestress, bent, iterations)
            if end != REACHED:
                return _FALLS
            state = _state(section, plane)
        earlier, bent = bent, (load[0], load[1] + sway[0] * state[0][1], load[2] + sway[1] * state[0][2])
        if max(abs(bent[1] - earlier[1]), abs(bent[2] - earlier[2])) <= _SETTLED * scale:
            return _STANDS
    return _UNSETTLED


@inner
def _likely_steps(section: Packed, prestress: Vector, step: Vector, sway: Sway, iterations: int) -> int:
    """By bisection with Newton's method, which is quick but may stray."""
    end, plane = reach(section, prestress, along(ZERO, float(_STRIDES[0]), step), iterations)
    if end != REACHED:
        return 0
    low, high, last = 0, _STEPS, _state(section, plane)
    while high - low > 1:
        middle = (low + high) // 2
        load = along(ZERO, float(middle), step)
        found, state = _newton(section, last, load, (middle * sway[0], middle * sway[1]), _SETTLED)
        if found:
            low, last = middle, state
        else:
            high = middle
    return low


@inner
def _scanned(section: Packed, prestress: Vector, step: Vector, sway: Sway, iterations: int) -> int:
    """Upwards in ever shorter strides, each time as far as the column stands."""
    low, high = 0, _STEPS
    for stride in _STRIDES:
        while low + stride < high and _trial(section, prestress, step, sway, low + stride, iterations) == _STANDS:
            low += stride
        high = low + stride
    return low


@inner
def _steps_carried(section: Packed, prestress: Vector, step: Vector, sway: Sway, iterations: int) -> int:
    """A number of steps of load that the column stands, where it does not stand one more."""
    low, high, stride, above = 0, _STEPS, 1, _FALLS
    steps = _likely_steps(section, prestress, step, sway, iterations)
    while steps > 0 and high - low > 1:
        end = _trial(section, prestress, step, sway, steps, iterations)
        if end == _STANDS:
            low, steps = steps, steps + stride
        else:
            high, steps, above = steps, steps - stride, end
        if not low < steps < high:
            steps = (low + high) // 2
        stride *= 2
    doubtful = low == 0
    # Where the path forks, as a straight member's does, the column may stand again a little further on.
    for coarse in _STRIDES[:-1]:
        further = (low // coarse + 1) * coarse
        if above == _UNSETTLED and not doubtful and further < _STEPS:
            doubtful = _trial(section, prestress, step, sway, further, iterations) == _STANDS
    return _scanned(section, prestress, step, sway, iterations) if doubtful else low


@compiled
def column_shares(section: Packed, limits: Array, levers: Array, iterations: int) -> Array:
    """The share of each of the section's limit loads that the column stands."""
    shares, prestress = np.empty(len(limits)), respond(section, ZERO)[0]
    for i in range(len(limits)):
        step = along(ZERO, 1 / _STEPS, row_of(limits, i))
        sway = (step[0] * levers[i, 0], step[0] * levers[i, 1])
        shares[i] = _steps_carried(section, prestress, step, sway, iterations) / _STEPS
    return shares
