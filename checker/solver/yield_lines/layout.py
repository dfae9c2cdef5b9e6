"""The nodes of a slab, and every hinge between two of them that the supports allow."""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.spatial import KDTree

from checker.solver.yield_lines.hinges import Hinges
from checker.solver.yield_lines.slab import NEAR, Array, Column, Load, NoBoundError, Slab, segments, stations

MOST_NODES = 900
_FAN = 16  # nodes on a ring about a point load or a column


def blocks(slab: Slab) -> list[Column]:
    """The parts of the slab that do not bend: those over columns, and over walls that have a thickness."""
    walls = [each.line.buffer(each.thickness / 2, cap_style="flat") for each in slab.supports if each.thickness]
    found = [*slab.columns, *(Column(wall, fixed=True) for wall in walls)]
    return [Column(part, fixed) for shape, fixed in found if (part := shape.intersection(slab.shape)).area]


def nodes(slab: Slab, loads: Sequence[Load], step: float) -> Array:
    """In the order of x. Four lie far outside: the void, which has no strength, takes up the free edges' movement."""
    borders = shapely.union_all([*slab.borders(loads), *(block.shape.boundary for block in blocks(slab))])
    small = [load.place for load in loads if load.place.length < 4 * step]
    spots = [spot.centroid for spot in (*small, *(column.shape for column in slab.columns))]
    pieces = segments(borders)
    left, bottom, right, top = slab.shape.bounds
    lines = []
    for axis, (low, high) in enumerate(((left, right), (bottom, top))):
        straight = (pieces[:, 0, axis] == pieces[:, 1, axis]) & (np.ptp(pieces[:, :, 1 - axis], axis=1) > step)
        lines.append(stations([low, (low + high) / 2, high, *pieces[straight, 0, axis]], step))
    rails = [shapely.LineString([(x, bottom), (x, top)]) for x in lines[0]]
    rails += [shapely.LineString([(left, y), (right, y)]) for y in lines[1]]
    points = shapely.get_coordinates([borders, *spots])
    lengths, square = np.hypot(*(pieces[:, 1] - pieces[:, 0]).T), (pieces[:, 0] == pieces[:, 1]).any(axis=1)
    crossed = shapely.intersection(shapely.multilinestrings(pieces[square & (lengths > step)]), rails)
    skew = zip(pieces[~square], np.round(lengths[~square] / step / 2).astype(int), strict=True)
    evenly = [np.linspace(start, end, 2 * halves + 1) for (start, end), halves in skew if halves]
    turns = np.exp(2j * np.pi * np.arange(_FAN) / _FAN) * 0.8 * step
    rings = [np.column_stack([spot.x + turns.real, spot.y + turns.imag]) for spot in spots]
    grid = np.stack(np.meshgrid(*lines), axis=-1).reshape(-1, 2)
    for extra in (shapely.get_coordinates(crossed), *evenly, *rings, grid):
        wanted = extra[shapely.dwithin(slab.shape, shapely.points(extra), NEAR * slab.size)]
        points = np.vstack([points, wanted[KDTree(points).query(wanted)[0] > step / 5]])
    twins = KDTree(points).query_pairs(NEAR * slab.size / 4, output_type="ndarray")
    points = np.delete(points, twins[:, 1], axis=0)
    if len(points) > MOST_NODES:
        raise NoBoundError("too_complex")
    far = shapely.get_coordinates(slab.shape.envelope.buffer(slab.size / 2, join_style="mitre"))[:-1]
    return np.unique(np.vstack([points, far]), axis=0)


def pairs(slab: Slab, points: Array) -> NDArray[np.intp]:
    """A hinge through a third node is the sum of two shorter ones, and is left out."""
    found = []
    for index, point in enumerate(points[:-1]):
        offsets = points[index + 1 :] - point
        order = np.argsort(np.hypot(*offsets.T), kind="stable")
        nearest = np.unique(np.round(np.arctan2(*offsets[order].T), 9), return_index=True)[1]
        found.append(np.column_stack([np.full(len(nearest), index), index + 1 + order[nearest]]))
    joined = np.vstack(found)
    hinges, barred = Hinges(points[joined]), np.zeros(len(joined), dtype=bool)
    for support in slab.supports:
        barred |= hinges.crosses(support.line, slab)
    for block in blocks(slab):
        barred |= hinges.inside(block.shape.buffer(-NEAR * slab.size, join_style="mitre"), 0.0) > NEAR * slab.size
    return np.asarray(joined[~barred])
