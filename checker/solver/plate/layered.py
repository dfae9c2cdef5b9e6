"""The layered lower bound: the largest factor on six resultants that plastic bars and no-tension concrete carry.

It is a conic program with six equations, so its dual has six unknowns, a strain plane. Newton's method follows the
dual's central path. Each point of the path gives stresses that are within the strengths and in equilibrium.
"""

import math

import numpy as np

from checker.solver.compiling import compiled
from checker.solver.plate.laminate import TRACE, Array, Laminate, dot, factorise, respond, solve

_GAP = 3e-4  # of the factor: how far below the optimum the answer may lie
_MOST_STEPS = 400


def layered_utilisation(plate: Laminate, forces: Array, strengths: Array) -> Array:
    """`strengths` has the concrete's in the bottom and top halves for each row. NaN where it does not converge."""
    steel = np.column_stack([-plate.compression, plate.tension]) * (plate.area / plate.h)[:, None]
    return _utilisations(plate.as_stresses(forces), np.ascontiguousarray(strengths), plate.directions(), steel)


@compiled
def _utilisations(forces: Array, strengths: Array, bars: Array, steel: Array) -> Array:
    found, concrete = np.zeros(len(forces)), np.empty((2, 2))
    for row in range(len(forces)):
        size = math.sqrt(dot(forces[row], forces[row]))
        if size > 0:
            concrete[:, 0], concrete[:, 1] = -strengths[row], TRACE * strengths[row]
            found[row] = size / _factor(forces[row] / size, concrete, bars, steel)
    return found


@compiled
def _factor(load: Array, concrete: Array, bars: Array, steel: Array) -> float:
    plane, trial, step, unit, state = load.copy(), np.empty(6), np.empty(6), np.empty(6), np.empty((7, 6))
    weight = (steel[:, 1] - steel[:, 0]).sum() / 2 - concrete[:, 0].sum() / 2  # times the blur, it bounds the gap
    blur = 1.0
    potential = respond(plane, concrete, bars, steel, blur, state)
    for _ in range(_MOST_STEPS):
        factorise(state)
        solve(state, state[6], step)
        solve(state, load, unit)
        factor = dot(load, step) / dot(load, unit)
        decrement = 0.0
        for i in range(6):
            step[i] = factor * unit[i] - step[i]
            decrement += step[i] * (factor * load[i] - state[6, i])
        last = weight * blur <= _GAP * factor
        if decrement <= (1e-5 if last else 1e-2) * weight * blur:
            if last:
                return factor
            blur /= 6
            potential = respond(plane, concrete, bars, steel, blur, state)
            continue
        length, reached = 1.0, potential
        for _ in range(40):
            for i in range(6):
                trial[i] = plane[i] + length * step[i]
            reached = respond(trial, concrete, bars, steel, blur, state)
            if reached <= potential - 0.1 * length * decrement:
                break
            length /= 3
        plane[:], potential = trial, reached
    return math.nan
