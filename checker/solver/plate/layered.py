"""The layered lower bound: the largest factor on six resultants that plastic bars and no-tension concrete carry.

It is a conic program with six equations, so its dual has six unknowns, a strain plane. Newton's method follows the
dual's central path. Each point of the path gives stresses that are within the strengths and in equilibrium.
"""

import math

import numpy as np

from checker.solver.compiling import compiled, inner
from checker.solver.plate.laminate import TRACE, Array, Laminate
from checker.solver.plate.resultants import dot, factorise, respond, solve

_GAP = 3e-4  # of the factor: how far below the optimum the answer may lie
_SHARPER = 6  # the blur is divided by this from one point of the path to the next
_MOST_STEPS = 400


def layered_utilisation(plate: Laminate, forces: Array, strengths: Array, enough: Array | None = None) -> Array:
    """`strengths` has the concrete's in the bottom and top halves for each row. NaN where it does not converge.

    A row is improved no further once its utilisation is under its entry in `enough`.
    """
    steel = np.column_stack([-plate.compression, plate.tension]) * (plate.area / plate.h)[:, None]
    enough = np.zeros(len(forces)) if enough is None else enough
    return _utilisations(plate.as_stresses(forces), np.ascontiguousarray(strengths), enough, plate.directions, steel)


@compiled
def _utilisations(forces: Array, strengths: Array, enough: Array, bars: Array, steel: Array) -> Array:
    found, load, room = np.zeros(len(forces)), np.empty(6), np.empty((11, 6))
    for row in range(len(forces)):
        size = math.sqrt(dot(forces[row], forces[row]))
        if size > 0:
            for i in range(6):
                load[i] = forces[row, i] / size
            found[row] = size / _factor(load, strengths[row], bars, steel, size / enough[row], room)
    return found


@inner
def _factor(load: Array, strengths: Array, bars: Array, steel: Array, enough: float, room: Array) -> float:
    state, plane, start, step, unit = room[:7], room[7], room[8], room[9], room[10]
    bottom, top = (-strengths[0], TRACE * strengths[0]), (-strengths[1], TRACE * strengths[1])
    weight, blur = (strengths[0] + strengths[1]) / 2, 1.0  # their product bounds the gap
    for bar in range(len(steel)):
        weight += (steel[bar, 1] - steel[bar, 0]) / 2
    for i in range(6):
        plane[i] = load[i]
    respond(plane, bottom, top, bars, steel, blur, state)
    for count in range(_MOST_STEPS):
        factorise(state)
        solve(state, state[6], step)
        solve(state, load, unit)
        compliance = dot(load, unit)
        factor = dot(load, step) / compliance
        decrement = 0.0
        for i in range(6):
            start[i], step[i] = plane[i], factor * unit[i] - step[i]
            decrement += step[i] * (factor * load[i] - state[6, i])
        last = weight * blur <= _GAP * factor or factor >= enough
        # Short cuts are for ordinary rows: with bars missing, the equations become all but singular.
        bold = count < 60 and blur > 1e-6
        if decrement <= (1e-5 if last else 1e-2) * weight * blur:
            if last:
                return factor if _confirmed(factor, load, plane, state[6], weight) else math.nan
            blur /= _SHARPER
            # Stresses depend on plane / blur alone, so the path's tangent needs no further solution.
            for i in range(6 if bold else 0):
                plane[i] = (plane[i] + step[i] + (_SHARPER - 1) * unit[i] / compliance) / _SHARPER
            respond(plane, bottom, top, bars, steel, blur, state)
            continue
        # The potential is convex, so its slope is enough to search by.
        length = 1.0
        for _ in range(40):
            for i in range(6):
                plane[i] = start[i] + length * step[i]
            respond(plane, bottom, top, bars, steel, blur, state)
            slope = dot(step, state[6]) - factor * dot(step, load)
            if slope <= (0.5 if bold else 0.05) * decrement:
                break
            length *= min(0.9, max(0.2, decrement / (decrement + slope)))
    return math.nan


@inner
def _confirmed(factor: float, load: Array, plane: Array, resultants: Array, weight: float) -> bool:
    """Rounding can spoil Newton's equations, so the stresses must themselves balance the load and do its work."""
    for i in range(6):
        if not abs(factor * load[i] - resultants[i]) <= 0.01 * weight:
            return False
    return 0 < factor * dot(load, plane) <= 1.01 * dot(resultants, plane)
