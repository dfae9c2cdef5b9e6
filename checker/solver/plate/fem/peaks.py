"""Peaks at supports and loads: those that the elements' means miss, and those that only a fine mesh would show."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.solver.plate.fem.mesh import Array, Indices, Mesh

_ACROSS = ([0, 3, 6], [1, 4, 7])  # Mx, Nx and Qx cross a cut along y; My, Ny and Qy one along x


def cells_along(mesh: Mesh, line: shapely.LineString) -> Indices:
    return np.flatnonzero(np.isin(mesh.cells, mesh.nodes_on(line)).sum(axis=1) >= 2)


def _way_to(mesh: Mesh, cells: Indices, line: shapely.LineString, short: float) -> tuple[Array, Array]:
    """The line's normal, and how far along it each centre has to go to stop `short` of the line."""
    start, end = np.array(line.coords)
    normal = np.array([[0, -1], [1, 0]]) @ (end - start) / line.length
    gap = (start - mesh.centres[cells]) @ normal
    return normal, np.sign(gap) * np.maximum(np.abs(gap) - short, 0)


def carry_to_line(mesh: Mesh, forces: Array, cells: Indices, line: shapely.LineString, short: float = 0.0) -> None:
    """An element's middle misses the peak at a support or a load, so its shear carries the moment to `short` of it."""
    normal, way = _way_to(mesh, cells, line, short)
    gain = (forces[cells, 6:] @ normal) * way
    forces[cells, :3] += gain[:, None] * [normal[0] ** 2, normal[1] ** 2, normal[0] * normal[1]]


def shear_to_line(
    mesh: Mesh, forces: Array, pressures: Array, cells: Indices, line: shapely.LineString, short: float = 0.0
) -> None:
    """Adds the pressure between an element's middle and the support to its shear."""
    normal, way = _way_to(mesh, cells, line, short)
    forces[cells, 6:] -= (pressures[cells] * way)[:, None] * normal


def cells_around(mesh: Mesh, place: BaseGeometry, reach: float) -> Indices:
    low, high = np.reshape(place.bounds, (2, 2)) + np.array([[-reach], [reach]])
    return np.flatnonzero(((low < mesh.centres) & (mesh.centres < high)).all(axis=1))


def spread(mesh: Mesh, forces: Array, around: BaseGeometry, reach: float) -> None:
    """Evens the forces along each cut through the box within `reach`, which keeps what the cut carries in all."""
    cells, low = cells_around(mesh, around, reach), np.array(around.bounds[:2]) - reach
    for axis, columns in enumerate(_ACROSS if len(cells) else ()):
        cuts = np.round((mesh.centres[cells, axis] - low[axis]) / (mesh.size / 4))
        weights = (cuts[:, None] == cuts) * mesh.areas[cells]
        block = (cells[:, None], columns)
        forces[block] = weights / weights.sum(axis=1, keepdims=True) @ forces[block]
