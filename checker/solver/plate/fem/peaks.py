"""From the elements' mean forces to those that are checked. Both steps are linear, so they suit load cases."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.solver.plate.fem.mesh import Array, Indices, Mesh

_ACROSS = ([0, 3, 6], [1, 4, 7])  # Mx, Nx and Qx cross a cut along y; My, Ny and Qy one along x


def cells_along(mesh: Mesh, line: shapely.LineString) -> Indices:
    return np.flatnonzero(np.isin(mesh.cells, mesh.nodes_on(line)).sum(axis=1) >= 2)


def carry_to_line(mesh: Mesh, forces: Array, cells: Indices, line: shapely.LineString, short: float = 0.0) -> None:
    """An element's middle misses the peak at a support or a load, so its shear carries the moment to `short` of it."""
    start, end = np.array(line.coords)
    normal = np.array([[0, -1], [1, 0]]) @ (end - start) / line.length
    gap = (start - mesh.centres[cells]) @ normal
    gain = (forces[..., cells, 6:] @ normal) * np.sign(gap) * np.maximum(np.abs(gap) - short, 0)
    forces[..., cells, :3] += gain[..., None] * [normal[0] ** 2, normal[1] ** 2, normal[0] * normal[1]]


def spread(mesh: Mesh, forces: Array, around: BaseGeometry, reach: float) -> None:
    """Evens the forces along each cut through the box within `reach`, which keeps what the cut carries in all."""
    low, high = np.reshape(around.bounds, (2, 2)) + np.array([[-reach], [reach]])
    cells = np.flatnonzero(((low < mesh.centres) & (mesh.centres < high)).all(axis=1))
    for axis, columns in enumerate(_ACROSS if len(cells) else ()):
        cuts = np.round((mesh.centres[cells, axis] - low[axis]) / (mesh.size / 4))
        weights = (cuts[:, None] == cuts) * mesh.areas[cells]
        block = (..., cells[:, None], columns)
        forces[block] = weights / weights.sum(axis=1, keepdims=True) @ forces[block]
