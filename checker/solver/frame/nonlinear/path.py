"""The path of equilibrium under a growing load, by arc length in the sections' strains, up to collapse.

A collapse is only ever declared from a point in equilibrium that lies beyond it, one short step from a sound one.
Anything else is a failure to converge.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from checker.solver.frame.nonlinear.equations import Equations, Point, Unknowns
from checker.solver.frame.nonlinear.iteration import by_tangent
from checker.solver.frame.structure import Array

# A step's length is the largest change of a strain over its section's scale, or that of the load over itself.
_FIRST_STEP, _LONGEST_STEP, _LAST_STEP, _SHORTEST_STEP = 0.2, 0.5, 1e-3, 1e-5
_LEAST_LOAD = 0.5  # what changes of a smaller load are measured against
_MOST_STEPS = 600
_STEP_ITERATIONS = 15  # a shorter step is quicker than more of them
_FALLING, _LEVEL = 1e-5, 0.03  # of the load, over a step of unit length
_STEEPEST = 0.1  # rad; second-order theory holds for small slopes only


class Ending(StrEnum):
    CARRIED = "carried"  # the load that was asked for
    STRAIN = "strain"
    PEAK = "peak"
    BUCKLING = "buckling"
    NOT_CONVERGED = "not_converged"


class Limit(NamedTuple):
    ending: Ending
    station: int | None = None


@dataclass(frozen=True)
class Path:
    points: list[Point]  # sound, with a load that never falls
    limit: Limit

    @property
    def factor(self) -> float:
        return self.points[-1].at.factor if self.points else 0.0


def exceeded(equations: Equations, point: Point) -> Limit | None:
    """What makes a point in equilibrium unsound."""
    if point.strained.max() > 1:
        return Limit(Ending.STRAIN, int(point.strained.argmax()))
    if (bar := equations.buckling_bar(point)) is not None:
        own = equations.layout.mesh.of(bar)
        return Limit(Ending.BUCKLING, int(own.start + point.strained[own].argmax()))
    if equations.layout.second_order and (slopes := equations.slopes(point)).max() > _STEEPEST:
        return Limit(Ending.BUCKLING, int(slopes.argmax()))
    return None


def follow(equations: Equations, until: float, iterations: int) -> Path:
    """From no load until the factor passes `until`."""
    point, limit = _start(equations, iterations)
    if point is None:
        return Path([], limit)
    points, step, failures, bracketed = [point], _FIRST_STEP, 0, False
    heading = _heading(equations, point, None)
    for _ in range(_MOST_STEPS):
        if point.at.factor >= until:
            return Path(points, Limit(Ending.CARRIED))
        if heading is None or step < _SHORTEST_STEP:
            break
        normal = _normal(equations, point, heading, failures)
        found = by_tangent(equations, point.at.plus(step, heading), min(iterations, _STEP_ITERATIONS), normal)
        onward = found and _heading(equations, found, normal)
        if not (found and onward) or _length(equations, point, found.at.plus(-1, point.at)) > max(4 * step, 0.02):
            step, failures = step / 2, failures + 1
            continue
        if beyond := _beyond(equations, point, found, onward):
            if step <= _LAST_STEP:
                return Path(points, beyond)
            step, bracketed = step / 2, True
            continue
        points.append(found)
        step = min(step * (1.0 if failures else 0.6 if bracketed and step > _LAST_STEP else 1.6), _LONGEST_STEP)
        point, heading, failures, bracketed = found, onward, 0, False
    return Path(points, Limit(Ending.NOT_CONVERGED))


def _start(equations: Equations, iterations: int) -> tuple[Point | None, Limit]:
    """Prestress may break a frame that has no load to balance it; the path then starts further on."""
    limit = Limit(Ending.NOT_CONVERGED)
    for factor in (0.0, 0.5, 1.0):
        point = by_tangent(equations, equations.unloaded._replace(factor=factor), iterations)
        limit = (exceeded(equations, point) if point else Limit(Ending.NOT_CONVERGED)) or Limit(Ending.CARRIED)
        if limit.ending == Ending.CARRIED:
            return point, limit
    return None, limit


def _length(equations: Equations, point: Point, change: Unknowns) -> float:
    strains = np.abs(change.planes / equations.strain_scale).max()
    return float(max(strains, abs(change.factor) / max(point.at.factor, _LEAST_LOAD)))


def _heading(equations: Equations, point: Point, normal: Array | None) -> Unknowns | None:
    """The tangent to the path, of unit length, on the side that `normal` points to."""
    try:
        rate = equations.changes(point, point.tangent)[1]
    except (np.linalg.LinAlgError, RuntimeError):
        return None
    sense = -1 if normal is not None and np.vdot(normal, rate.planes) < 0 else 1
    return equations.unloaded.plus(sense / _length(equations, point, rate), rate)


def _normal(equations: Equations, point: Point, heading: Unknowns, failures: int) -> Array | None:
    """What a step holds fixed. Where the path turns sharply, the strain of one station goes on when the rest recede."""
    rates = heading.planes / equations.strain_scale
    if np.abs(rates).max() < 1e-6:
        return None
    if failures % 3:
        growth = np.abs(rates).max(axis=1)
        station = np.argmax(growth if failures % 3 == 1 else point.strained * (growth > 1e-3 * growth.max()))
        rates = rates * (np.arange(len(rates)) == station)[:, None]
    return np.asarray(rates / equations.strain_scale)


def _beyond(equations: Equations, last: Point, found: Point, onward: Unknowns) -> Limit | None:
    limit, load = exceeded(equations, found), max(last.at.factor, _LEAST_LOAD)
    falls = onward.factor < -_FALLING * load or found.at.factor < last.at.factor - 0.1 * _FALLING * load
    levels = limit and limit.ending == Ending.BUCKLING and onward.factor < _LEVEL * load and found.strained.any()
    if (falls and not limit) or levels:
        return Limit(Ending.PEAK, int(np.abs(onward.planes / equations.strain_scale).max(axis=1).argmax()))
    return limit
