"""What Python calls: whole batches of rows, each solved on its own."""

import math

import numpy as np
from numpy.typing import NDArray

from checker.solver.compiling import compiled, inner
from checker.solver.kernel.forces import Packed, respond, strain_shares
from checker.solver.kernel.path import EXHAUSTED, NOT_CONVERGED, REACHED, Point, settle, walk
from checker.solver.kernel.vectors import ZERO, Array, Vector, along, dot, put_row, row_of, scaled_row, unit

EQUILIBRIUM_TOLERANCE = 1e-7  # of the section's squash load, and of that times its radius for moments

_NO_PLANE = (math.nan, math.nan, math.nan)


@inner
def _confirmed(section: Packed, plane: Vector, load: Vector) -> bool:
    """Recomputes the forces from the plane: the search's own word is not taken for it."""
    error = along(respond(section, plane)[0], -1.0, load)
    return dot(error, error) <= EQUILIBRIUM_TOLERANCE**2 and max(strain_shares(section, plane)) <= 1.0


@inner
def reach(section: Packed, prestress: Vector, load: Vector, iterations: int) -> tuple[int, Vector]:
    """Walks from the unstrained concrete, where the section resists just its prestress, straight to the load."""
    direction, distance = unit(along(load, -1.0, prestress))
    if not math.isfinite(distance):
        return NOT_CONVERGED, _NO_PLANE
    end, _, plane = walk(section, prestress, direction, ZERO, distance, iterations)
    if end == REACHED and _confirmed(section, plane, load):
        return REACHED, plane
    return (EXHAUSTED if end == EXHAUSTED else NOT_CONVERGED), _NO_PLANE


@inner
def _exhaust(section: Packed, base: Vector, direction: Vector, start: Vector, iterations: int) -> tuple[float, Vector]:
    end, limit, plane = walk(section, base, direction, start, math.inf, iterations)
    if end == EXHAUSTED and _confirmed(section, plane, along(base, limit, direction)):
        return limit, plane
    return math.nan, _NO_PLANE


@compiled
def reach_rows(
    section: Packed, forces: Array, force_scale: Array, strain_scale: Array, iterations: int
) -> tuple[NDArray[np.int8], Array]:
    """How the walk to each row ends, and the plane under it; NaN unless it is reached."""
    ends, planes, prestress = np.empty(len(forces), np.int8), np.empty(forces.shape), respond(section, ZERO)[0]
    for i in range(len(forces)):
        ends[i], plane = reach(section, prestress, scaled_row(forces, i, force_scale), iterations)
        put_row(planes, i, plane, strain_scale)
    return ends, planes


@compiled
def utilise_rows(
    section: Packed, forces: Array, force_scale: Array, strain_scale: Array, iterations: int
) -> tuple[int, Array, Array]:
    """How the walk to no load ends, and each row's utilisation and last plane; NaN unless that walk gets there."""
    utilisations, planes = np.empty(len(forces)), np.empty(forces.shape)
    at_rest, rest = reach(section, respond(section, ZERO)[0], ZERO, iterations)
    last = before = (_NO_PLANE, math.nan, _NO_PLANE)  # two rays with their limits: a beam's rows lie on no more
    for i in range(len(forces)):
        direction, size = unit(scaled_row(forces, i, force_scale))
        utilisation, plane = math.nan, _NO_PLANE
        if at_rest == REACHED and size == 0.0:
            utilisation, plane = 0.0, rest
        elif at_rest == REACHED and math.isfinite(size):
            if direction == before[0]:
                last, before = before, last
            elif direction != last[0]:
                limit, plane = _exhaust(section, ZERO, direction, rest, iterations)
                last, before = (direction, limit, plane), last
            _, limit, plane = last
            utilisation = math.inf if limit <= 0.0 else size / limit
        # Next to its end a path can cross a strain limit and come back, so the row itself is tried as well.
        if 0.97 < utilisation <= 1.0:
            end, limit, reached = walk(section, ZERO, direction, rest, size, iterations)
            if end != REACHED:
                utilisation, plane = (size / limit if end == EXHAUSTED else math.nan), reached
        utilisations[i] = utilisation
        put_row(planes, i, plane, strain_scale)
    return at_rest, utilisations, planes


@compiled
def exhaust_rays(section: Packed, base: Array, rays: Array, start: Array, iterations: int) -> tuple[Array, Array]:
    """From the plane `start`, the last forces along each ray from `base`, and their planes; NaN if not found."""
    limits, planes = np.empty(rays.shape), np.empty(rays.shape)
    origin, first = (base[0], base[1], base[2]), (start[0], start[1], start[2])
    for i in range(len(rays)):
        direction = unit(row_of(rays, i))[0]
        limit, plane = _exhaust(section, origin, direction, first, iterations)
        limits[i, 0], limits[i, 1], limits[i, 2] = along(origin, limit, direction)
        planes[i, 0], planes[i, 1], planes[i, 2] = plane
    return limits, planes


@compiled
def path_point(section: Packed, base: Vector, direction: Vector, guess: Vector, iterations: int) -> Point:
    return settle(section, base, direction, guess, iterations)


@compiled
def respond_rows(section: Packed, planes: Array) -> tuple[Array, Array]:
    """Forces, and the concrete and steel strain shares, for each plane."""
    forces, shares = np.empty((planes.shape[0], 3)), np.empty((planes.shape[0], 2))
    for i in range(planes.shape[0]):
        plane = row_of(planes, i)
        forces[i, 0], forces[i, 1], forces[i, 2] = respond(section, plane)[0]
        shares[i, 0], shares[i, 1] = strain_shares(section, plane)
    return forces, shares


@compiled
def _with_bars(section: Packed, bars: Array) -> Packed:
    return Packed(
        section.edges, section.circles, section.hull, section.pieces, bars, section.softens_at, section.uniform_loss
    )


@compiled
def respond_each(section: Packed, bars: Array, planes: Array) -> tuple[Array, Array, Array]:
    """Forces, tangent stiffness and the largest strain share, where each plane has bars of its own."""
    count = planes.shape[0]
    forces, stiffness, strained = np.empty((count, 3)), np.empty((count, 6)), np.empty(count)
    for i in range(count):
        own, plane = _with_bars(section, bars[i]), row_of(planes, i)
        force, k = respond(own, plane)
        forces[i, 0], forces[i, 1], forces[i, 2] = force
        stiffness[i, 0], stiffness[i, 1], stiffness[i, 2], stiffness[i, 3], stiffness[i, 4], stiffness[i, 5] = k
        strained[i] = max(strain_shares(own, plane))
    return forces, stiffness, strained


@compiled
def reach_each(section: Packed, bars: Array, loads: Array, iterations: int) -> tuple[NDArray[np.int8], Array]:
    """Walks from the unstrained concrete straight to each load, where each load has bars of its own."""
    outcomes, planes, start = np.empty(loads.shape[0], np.int8), np.empty(loads.shape), (0.0, 0.0, 0.0)
    for i in range(loads.shape[0]):
        own = _with_bars(section, bars[i])
        base = respond(own, start)[0]
        gap = along(row_of(loads, i), -1.0, base)
        distance = math.sqrt(dot(gap, gap))
        direction = along(start, 1 / distance, gap) if distance > 0.0 else (1.0, 0.0, 0.0)
        outcomes[i], _, plane = walk(own, base, direction, start, distance, iterations)
        planes[i, 0], planes[i, 1], planes[i, 2] = plane
    return outcomes, planes
