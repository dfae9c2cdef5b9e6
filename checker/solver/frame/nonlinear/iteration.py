"""From a guess to equilibrium, by tangent or by secant stiffness. No equilibrium within the limit gives None."""

import numpy as np

from checker.solver.frame.nonlinear.equations import Equations, Point, Unknowns
from checker.solver.frame.structure import Array

TOLERANCE = 1e-7  # of the largest force
_LONGEST = 1.0  # change of strain in one iteration, as a share of the sections' scale
_MEMORY = 8  # secant iterates that the next one is extrapolated from


def by_tangent(equations: Equations, guess: Unknowns, iterations: int, normal: Array | None = None) -> Point | None:
    """At the guess's load. With a `normal` the load is free, and the planes move at right angles to that."""
    point = equations.point(guess)
    for _ in range(iterations):
        if point.error <= TOLERANCE or not np.isfinite(point.error):
            break
        try:
            change, per_load = equations.changes(point, point.tangent)
        except (np.linalg.LinAlgError, RuntimeError):
            return None
        if normal is not None and (rate := np.vdot(normal, per_load.planes)):
            change = change.plus(float(-np.vdot(normal, change.planes) / rate), per_load)
        point = _searched(equations, point, change)
    return point if point.error <= TOLERANCE else None


def _searched(equations: Equations, point: Point, change: Unknowns) -> Point:
    """Shortens a step that overshoots, as one from a yield plateau does."""
    share = _LONGEST / max(np.abs(change.planes / equations.strain_scale).max(), _LONGEST)
    for _ in range(4):
        trial = equations.point(point.at.plus(share, change))
        if np.linalg.norm(trial.errors) * trial.scale < np.linalg.norm(point.errors) * point.scale:
            break
        share /= 2.5
    return trial


def by_secant(equations: Equations, guess: Unknowns, iterations: int) -> Point | None:
    """Solves the frame again with each new secant stiffness. Anderson's mixing of the last answers speeds that up."""
    point = equations.point(guess)
    answers: list[Unknowns] = []
    steps: list[Array] = []
    for _ in range(iterations):
        if point.error <= TOLERANCE or not np.isfinite(point.error):
            break
        try:
            change = equations.changes(point, equations.secant(point))[0]
        except (np.linalg.LinAlgError, RuntimeError):
            return None
        step = (change.planes / equations.strain_scale).ravel()
        if steps and np.linalg.norm(step) > 1.5 * np.linalg.norm(steps[-1]):
            answers, steps = [], []
        answers, steps = [*answers[-_MEMORY:], point.at.plus(1, change)], [*steps[-_MEMORY:], step]
        mixed = answers[-1]
        if len(steps) > 1:
            shares = np.linalg.lstsq((np.array(steps[:-1]) - step).T, -step, rcond=1e-8)[0]
            for share, earlier in zip(shares, answers, strict=False):
                mixed = mixed.plus(share, earlier.plus(-1, answers[-1]))
        point = equations.point(mixed)
    return point if point.error <= TOLERANCE else None
