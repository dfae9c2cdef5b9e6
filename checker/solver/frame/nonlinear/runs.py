"""One combination from no load to its full value: with cracks opening on the way, or on to collapse."""

from dataclasses import dataclass

import numpy as np

from checker.solver.frame.linear import MOST_IMBALANCE
from checker.solver.frame.nonlinear.equations import Equations, Point
from checker.solver.frame.nonlinear.iteration import by_secant, by_tangent
from checker.solver.frame.nonlinear.laws import Laws, opened
from checker.solver.frame.nonlinear.path import Ending, Limit, Path, exceeded, follow
from checker.solver.frame.structure import Array

MOST_FACTOR = 10.0  # no collapse is looked for past it
_LOAD_STEPS = 5
_MOST_ROUNDS = 80  # of new cracks under one load
_JUST_PAST = 1.1


@dataclass(frozen=True)
class Method:
    secant: bool = False
    iterations: int = 300


@dataclass(frozen=True)
class State:
    """The frame under the full load."""

    forces: Array  # [station, 6]
    movements: Array  # [station, (y, z)]
    planes: Array
    reactions: Array  # [node, 6]
    imbalance: float
    laws: Laws  # with their cracks


@dataclass(frozen=True)
class Run:
    limit: Limit
    factor: float  # the last that was carried
    state: State | None
    curve: Array  # [point, (load factor, movement across the bar at `watched`)]
    watched: int  # the station that moves furthest


def to_collapse(equations: Equations, method: Method) -> Run:
    """For laws that have no cracks to open. Only the tangent shows a peak, so the method is that of the state alone."""
    path = follow(equations, MOST_FACTOR, method.iterations)
    if path.factor < 1:
        return _run(equations, path, None)
    if method.secant:
        point = by_secant(equations, equations.unloaded._replace(factor=1.0), method.iterations)
    else:
        point = _on_path(equations, path, 1.0, method)
    sound = point and not exceeded(equations, point)
    return _run(equations, path if sound else Path(path.points, Limit(Ending.NOT_CONVERGED)), point if sound else None)


def to_full_load(equations: Equations, method: Method, steps: int = _LOAD_STEPS) -> Run:
    """At each step of load the frame is solved again until no more cracks open. A crack never closes."""
    points: list[Point] = []
    at = equations.unloaded
    for factor in (np.arange(1, steps + 1) / steps).tolist():
        for _ in range(_MOST_ROUNDS):
            solve = by_secant if method.secant else by_tangent
            point = solve(equations, at._replace(factor=factor), method.iterations)
            revised = _revised(equations, point) if point else None
            if not revised and (not point or exceeded(equations, point)):
                # Only the path can tell a collapse from an iteration that has lost its way. It may end at a crack.
                path = follow(equations, factor, method.iterations)
                if path.factor < factor:
                    point = path.points[-1] if path.points else None
                    revised = _revised(equations, point, _JUST_PAST) if point else None
                    if not revised or opened(revised).sum() == opened(equations.laws).sum():
                        return _run(equations, path, None)
                else:
                    point = None if method.secant else _on_path(equations, path, factor, method)
                    revised = _revised(equations, point) if point else None
            if not (point and revised):
                break
            equations, at = equations.with_laws(revised), point.at
        if revised or not point:
            return _run(equations, Path(points, Limit(Ending.NOT_CONVERGED)), None)
        points.append(point)
        at = point.at
    return _run(equations, Path(points, Limit(Ending.CARRIED)), points[-1])


def _on_path(equations: Equations, path: Path, factor: float, method: Method) -> Point | None:
    index = next(i for i, point in enumerate(path.points) if point.at.factor >= factor)
    above, below = path.points[index].at, path.points[max(index - 1, 0)].at
    share = (factor - below.factor) / (above.factor - below.factor) if index else 0.0
    guesses = (guess._replace(factor=factor) for guess in (below.plus(share, above.plus(-1, below)), below))
    return next(filter(None, (by_tangent(equations, guess, method.iterations) for guess in guesses)), None)


def _revised(equations: Equations, point: Point, share: float = 1.0) -> Laws | None:
    found = [(own, *law.revised(point.at.planes[own], share * point.forces[own])) for own, law in equations.laws]
    return [(own, law) for own, law, _ in found] if any(changed for *_, changed in found) else None


def _run(equations: Equations, path: Path, full: Point | None) -> Run:
    answers = [*path.points[-1:], *([full] if full else [])]
    imbalance = max(map(equations.imbalance, answers), default=0.0)
    limit, state = path.limit, None
    if not imbalance <= MOST_IMBALANCE:
        limit = Limit(Ending.NOT_CONVERGED)
    elif full:
        forces, moved = equations.section_forces(full), equations.movements(full)
        state = State(forces, moved, full.at.planes, equations.reactions(full), imbalance, equations.laws)
    sizes = np.array([np.linalg.norm(equations.movements(point), axis=1) for point in path.points])
    watched = int(sizes[-1].argmax()) if path.points else 0
    curve = np.reshape(
        [(point.at.factor, size[watched]) for point, size in zip(path.points, sizes, strict=True)], (-1, 2)
    )
    return Run(limit, min(path.factor, MOST_FACTOR), state, curve, watched)
