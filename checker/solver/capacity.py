"""Utilisation and strain planes for a batch of force rows. Each row is solved on its own and then verified."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.solver import kernel
from checker.solver.kernel import Array
from checker.solver.section import Section, as_rows

ITERATIONS = 60
EQUILIBRIUM_TOLERANCE = 1e-7  # of the section's squash load, and of that times its radius for moments

_ORIGIN = np.zeros(3)


class Outcome(IntEnum):
    SOLVED = 0
    NOT_CARRIED = 1  # no strain plane within the limits resists the row
    NOT_CONVERGED = 2


@dataclass(frozen=True)
class Equilibrium:
    outcome: NDArray[np.int8]
    plane: Array  # NaN unless solved


@dataclass(frozen=True)
class Capacity:
    """`utilisation` is 1/λ for the largest factor λ on the whole row, and `plane` is the state at λ.

    It is infinite where no multiple of the row is carried and NaN where the search did not converge. Where
    prestress breaks the section under too small a load, it is the least factor that is carried, which exceeds 1.
    """

    utilisation: Array
    plane: Array


def strain_planes(section: Section, forces: ArrayLike, iterations: int = ITERATIONS) -> Equilibrium:
    """The strain plane under each row, on the rising branch."""
    outcome, planes = _reach(section, as_rows(forces) / section.force_scale, iterations)
    return Equilibrium(outcome, planes * section.strain_scale)


def capacity(section: Section, forces: ArrayLike, iterations: int = ITERATIONS) -> Capacity:
    loads = as_rows(forces) / section.force_scale
    size = np.linalg.norm(loads, axis=1)
    utilisation, planes = np.full(len(loads), np.nan), np.full(loads.shape, np.nan)
    loaded = np.isfinite(size) & (size > 0)
    (at_rest,), (rest,) = _reach(section, np.zeros((1, 3)), iterations)

    if at_rest == Outcome.SOLVED:
        utilisation[size == 0], planes[size == 0] = 0.0, rest
        directions = loads[loaded] / size[loaded, None]
        limit, planes[loaded] = _exhaust(section, _ORIGIN, directions, np.tile(rest, (len(directions), 1)), iterations)
        with np.errstate(divide="ignore"):
            utilisation[loaded] = size[loaded] / np.maximum(limit, 0.0)
        # Next to its end a path can cross a strain limit and come back, so the row itself is tried as well.
        if (close := np.flatnonzero((utilisation > 0.97) & (utilisation <= 1))).size:
            starts = np.tile(rest, (close.size, 1))
            rays = loads[close] / size[close, None]
            ends, reached, states = kernel.walk_rows(section.packed, _ORIGIN, rays, starts, size[close], iterations)
            short = ends != kernel.REACHED
            utilisation[close[short]] = np.where(ends == kernel.EXHAUSTED, size[close] / reached, np.nan)[short]
            planes[close[short]] = states[short]
    elif at_rest == Outcome.NOT_CARRIED:
        utilisation[size == 0] = np.inf
        for i in np.flatnonzero(loaded):
            utilisation[i], planes[i] = _overprestressed(section, loads[i] / size[i], size[i], iterations)
    return Capacity(utilisation, planes * section.strain_scale)


def boundary(section: Section, centre: ArrayLike, directions: ArrayLike) -> Array:
    """Where rays from a carried row `centre` leave the domain of resistance; NaN where that was not found."""
    base = as_rows(centre) / section.force_scale
    rays = as_rows(directions) / section.force_scale
    rays /= np.linalg.norm(rays, axis=1, keepdims=True)
    (outcome,), start = _reach(section, base, ITERATIONS)
    if outcome != Outcome.SOLVED:
        return np.full(rays.shape, np.nan)
    limit, _ = _exhaust(section, base[0], rays, np.tile(start, (len(rays), 1)), ITERATIONS)
    return np.asarray((base + limit[:, None] * rays) * section.force_scale)


def _reach(section: Section, loads: Array, iterations: int) -> tuple[NDArray[np.int8], Array]:
    """Walks from the unstrained concrete, where the section resists just its prestress, straight to each load."""
    unstrained = np.zeros(loads.shape)
    base = kernel.respond_rows(section.packed, np.zeros((1, 3)))[0][0]
    distance = np.linalg.norm(loads - base, axis=1)
    away = np.isfinite(distance) & (distance > 0)
    directions = np.tile([1.0, 0.0, 0.0], (len(loads), 1))
    directions[away] = (loads[away] - base) / distance[away, None]
    targets = np.where(away, distance, 0.0)
    ends, _, planes = kernel.walk_rows(section.packed, base, directions, unstrained, targets, iterations)
    outcome = np.full(len(loads), Outcome.NOT_CONVERGED, dtype=np.int8)
    outcome[ends == kernel.EXHAUSTED] = Outcome.NOT_CARRIED
    outcome[(ends == kernel.REACHED) & _confirmed(section, planes, loads)] = Outcome.SOLVED
    planes[outcome != Outcome.SOLVED] = np.nan
    return outcome, planes


def _exhaust(section: Section, base: Array, directions: Array, starts: Array, iterations: int) -> tuple[Array, Array]:
    unbounded = np.full(len(directions), np.inf)
    ends, limit, planes = kernel.walk_rows(section.packed, base, directions, starts, unbounded, iterations)
    doubtful = (ends != kernel.EXHAUSTED) | ~_confirmed(section, planes, base + limit[:, None] * directions)
    limit[doubtful], planes[doubtful] = np.nan, np.nan
    return limit, planes


def _confirmed(section: Section, planes: Array, loads: Array) -> NDArray[np.bool_]:
    """Recomputes the forces from the planes: the search's own word is not taken for it."""
    forces, shares = kernel.respond_rows(section.packed, planes)
    return np.asarray((np.linalg.norm(forces - loads, axis=1) <= EQUILIBRIUM_TOLERANCE) & (shares.max(axis=1) <= 1))


def _overprestressed(section: Section, direction: Array, size: float, iterations: int) -> tuple[float, Array]:
    """The unloaded section is broken, so the ray enters the domain further out, if at all."""
    trials = np.concatenate([[size], np.linspace(0, 1.5, 151)[1:]])
    outcome, planes = _reach(section, trials[:, None] * direction, iterations)
    carried = np.flatnonzero(outcome == Outcome.SOLVED)
    if outcome[0] == Outcome.NOT_CONVERGED or not carried.size:
        return (np.inf if outcome[0] == Outcome.NOT_CARRIED else np.nan), np.full(3, np.nan)
    first = carried[0]
    too_small = trials[first] > size
    ray = -direction if too_small else direction
    (limit,), (plane,) = _exhaust(section, _ORIGIN, ray[None], planes[first][None], iterations)
    utilisation = -limit / size if too_small else size / limit
    # The two searches must agree on whether the row itself is carried.
    return (utilisation if first == 0 or utilisation > 1 else np.nan), plane
