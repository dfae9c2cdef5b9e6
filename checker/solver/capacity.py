"""Utilisation and strain planes for a batch of force rows. Each row is solved on its own and then verified."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.solver import kernel
from checker.solver.kernel import Array
from checker.solver.section import Section, as_rows

ITERATIONS = 60

_UNSCALED = np.ones(3)


class Outcome(IntEnum):
    SOLVED = kernel.REACHED
    NOT_CARRIED = kernel.EXHAUSTED  # no strain plane within the limits resists the row
    NOT_CONVERGED = kernel.NOT_CONVERGED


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
    scales = section.force_scale, section.strain_scale
    return Equilibrium(*kernel.reach_rows(section.packed, as_rows(forces), *scales, iterations))


def capacity(section: Section, forces: ArrayLike, iterations: int = ITERATIONS) -> Capacity:
    rows, scales = as_rows(forces), (section.force_scale, section.strain_scale)
    at_rest, utilisation, planes = kernel.utilise_rows(section.packed, rows, *scales, iterations)
    if at_rest == Outcome.NOT_CARRIED:
        loads = rows / section.force_scale
        size = np.linalg.norm(loads, axis=1)
        utilisation[size == 0] = np.inf
        for i in np.flatnonzero(np.isfinite(size) & (size > 0)):
            utilisation[i], plane = _overprestressed(section, loads[i] / size[i], size[i], iterations)
            planes[i] = plane * section.strain_scale
    return Capacity(utilisation, planes)


def boundary(section: Section, centre: ArrayLike, directions: ArrayLike) -> Array:
    """Where rays from a carried row `centre` leave the domain of resistance; NaN where that was not found."""
    base, rays = as_rows(centre) / section.force_scale, as_rows(directions) / section.force_scale
    (outcome,), (start,) = kernel.reach_rows(section.packed, base, _UNSCALED, _UNSCALED, ITERATIONS)
    if outcome != Outcome.SOLVED:
        return np.full(rays.shape, np.nan)
    limits, _ = kernel.exhaust_rays(section.packed, base[0], rays, start, ITERATIONS)
    return np.asarray(limits * section.force_scale)


def _overprestressed(section: Section, direction: Array, size: float, iterations: int) -> tuple[float, Array]:
    """The unloaded section is broken, so the ray enters the domain further out, if at all."""
    trials = np.concatenate([[size], np.linspace(0, 1.5, 151)[1:]])
    outcome, planes = kernel.reach_rows(section.packed, trials[:, None] * direction, _UNSCALED, _UNSCALED, iterations)
    carried = np.flatnonzero(outcome == Outcome.SOLVED)
    if outcome[0] == Outcome.NOT_CONVERGED or not carried.size:
        return (np.inf if outcome[0] == Outcome.NOT_CARRIED else np.nan), np.full(3, np.nan)
    first = carried[0]
    too_small = trials[first] > size
    ray = -direction if too_small else direction
    (last,), (plane,) = kernel.exhaust_rays(section.packed, np.zeros(3), ray[None], planes[first], iterations)
    limit = last @ ray
    utilisation = -limit / size if too_small else size / limit
    # The two searches must agree on whether the row itself is carried.
    return (utilisation if first == 0 or utilisation > 1 else np.nan), plane
