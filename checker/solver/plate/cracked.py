"""A plate in service: elastic bars, and elastic concrete that takes no tension, so cracks form at any angle."""

from functools import lru_cache

import numpy as np

from checker.solver.compiling import compiled
from checker.solver.plate.laminate import TRACE, Array, Laminate
from checker.solver.plate.resultants import Limits, dot, factorise, respond, solve

_MOST_STEPS = 200


def strain_planes(plate: Laminate, forces: Array, modulus: float) -> Array:
    """Three mid-plane strains, and what they gain from the top face to the bottom. NaN where it does not converge."""
    stiffness = plate.modulus * plate.area / plate.h
    concrete = (float(modulus), TRACE * modulus)
    return _planes(plate.as_stresses(forces), concrete, plate.directions, np.column_stack([stiffness, stiffness]))


@compiled
def _planes(forces: Array, concrete: Limits, bars: Array, steel: Array) -> Array:
    planes = np.zeros_like(forces)
    trial, step, residual, state = np.empty(6), np.empty(6), np.empty(6), np.empty((7, 6))
    for row in range(len(forces)):
        plane, load, settled = planes[row], forces[row], False
        respond(plane, concrete, concrete, bars, steel, 0.0, state)
        energy = 0.0
        for _ in range(_MOST_STEPS):
            for i in range(6):
                residual[i] = load[i] - state[6, i]
            factorise(state)
            solve(state, residual, step)
            decrement = dot(step, residual)
            if decrement <= 1e-8 * abs(energy):
                settled = True
                break
            length, reached = 1.0, energy
            for _ in range(40):
                for i in range(6):
                    trial[i] = plane[i] + length * step[i]
                respond(trial, concrete, concrete, bars, steel, 0.0, state)
                reached = dot(state[6], trial) / 2 - dot(load, trial)
                if reached <= energy - 0.01 * length * decrement:
                    break
                length /= 3
            energy = reached
            for i in range(6):
                plane[i] = trial[i]
        if not settled:
            plane[:] = np.nan
    return planes


def uncracked_planes(plate: Laminate, forces: Array, modulus: float) -> Array:
    """The same with concrete that takes tension, and has no Poisson effect."""
    return plate.as_stresses(forces) @ _compliance(plate, modulus)


@lru_cache(maxsize=512)
def _compliance(plate: Laminate, modulus: float) -> Array:
    bars = plate.directions
    concrete = modulus * np.diag([1, 1, 1 / 2, 1 / 12, 1 / 12, 1 / 24])
    stiffness = concrete + bars.T @ (bars * (plate.modulus * plate.area / plate.h)[:, None])
    return np.asarray(np.linalg.inv(stiffness))


def strains_at(planes: Array, lever: Array | float) -> tuple[Array, Array, Array]:
    """The strain tensor at a share of the depth below the mid-plane."""
    x, y, shear = (planes[:, i] + lever * planes[:, i + 3] for i in range(3))
    return x, y, shear / 2
