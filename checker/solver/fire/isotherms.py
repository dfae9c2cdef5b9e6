"""Lines of equal temperature in the concrete."""

import numpy as np
import shapely

from checker.solver.fire.mesh import Array, Mesh

_TOLERANCE = 0.5  # mm


def isotherm(mesh: Mesh, field: Array, level: float) -> list[Array]:
    if not len(mesh.triangles):
        nodes = mesh.cell_node[mesh.cell_material == 0]
        pairs = np.column_stack([nodes[:-1], nodes[1:]])
        return [point * [[0, 1], [2, 1]] for point in _crossings(mesh, field, level, pairs)]
    first, second, third = (field > level)[mesh.triangles.T]
    crossed = mesh.triangles[(first != second) | (first != third)]
    sides = np.sort(np.stack([crossed, np.roll(crossed, 1, axis=1)], axis=2).reshape(-1, 2), axis=1)
    # A triangle is crossed on two of its sides or on none, so the crossings come in pairs.
    pieces = _crossings(mesh, field, level, sides).reshape(-1, 2, 2)
    lines = shapely.line_merge(shapely.MultiLineString(pieces.tolist()))
    return [shapely.get_coordinates(line.simplify(_TOLERANCE)) for line in shapely.get_parts(lines) if line.length]


def _crossings(mesh: Mesh, field: Array, level: float, pairs: np.ndarray) -> Array:
    start, end = pairs[(field[pairs[:, 0]] > level) != (field[pairs[:, 1]] > level)].T
    share = (level - field[start]) / (field[end] - field[start])
    return np.asarray(mesh.points[start] + share[:, None] * (mesh.points[end] - mesh.points[start]))
