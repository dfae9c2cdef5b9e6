"""A slender member as a model column: its deflection in each plane is a fixed multiple of the curvature."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.solver.capacity import Outcome, capacity, strain_planes
from checker.solver.kernel import Array
from checker.solver.section import Section, as_rows

_TRIALS = 7  # load factors tried at once in each round
_ROUNDS = 4
_ITERATIONS = 400
_SETTLED = 1e-6


def column_utilisation(section: Section, forces: ArrayLike, levers: ArrayLike) -> Array:
    """1/λ for the largest factor at which the member finds a stable deflected shape; NaN if the section's own is.

    `levers` holds the deflection per unit curvature for My and for Mz, in mm². The factor returned was itself seen
    to be carried, so the answer errs only on the safe side, by at most 8⁻⁴ of the section's own capacity.
    """
    rows = as_rows(forces)
    levers = np.broadcast_to(np.asarray(levers, dtype=float), (len(rows), 2))
    utilisation = capacity(section, rows).utilisation
    slender = np.flatnonzero((rows[:, 0] < 0) & np.isfinite(utilisation) & levers.any(axis=1))
    low, high = np.zeros(len(slender)), 1 / utilisation[slender]
    for _ in range(_ROUNDS if len(slender) else 0):
        factors = np.linspace(low, high, _TRIALS + 2, axis=1)
        trials = factors[:, 1:-1, None] * rows[slender, None]
        stable = _stable(section, trials.reshape(-1, 3), levers[slender].repeat(_TRIALS, axis=0))
        reached = stable.reshape(-1, _TRIALS).cumprod(axis=1).sum(axis=1)
        low, high = (factors[np.arange(len(slender)), reached + step] for step in (0, 1))
    with np.errstate(divide="ignore"):
        utilisation[slender] = 1 / low
    return utilisation


def _stable(section: Section, rows: Array, levers: Array) -> NDArray[np.bool_]:
    """Lets the deflection and the moment feed each other; only a stable equilibrium attracts this iteration."""
    stable, waiting = np.zeros(len(rows), dtype=bool), np.arange(len(rows))
    scale = section.force_scale[1] * np.maximum(rows[:, 0] / section.force_scale[0], 0.01)
    # A straight member would stay straight past its buckling load, so it is given a push in both planes.
    loads = rows + np.outer(scale, [0.0, 1e-3, 1e-3])
    for _ in range(_ITERATIONS):
        state = strain_planes(section, loads[waiting])
        moments = rows[waiting, 1:] - rows[waiting, :1] * levers[waiting] * state.plane[:, 1:]
        settled = np.abs(moments - loads[waiting, 1:]).max(axis=1) <= _SETTLED * scale[waiting]
        loads[waiting, 1:] = moments
        carried = state.outcome == Outcome.SOLVED
        stable[waiting[carried & settled]] = True
        if not (waiting := waiting[carried & ~settled]).size:
            break
    return stable
