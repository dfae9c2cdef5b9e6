"""A plate's utilisation in plan. A cell of the map shows its worst place, so that no failure is too small to see."""

from collections.abc import Iterator

import numpy as np
import scipy
import shapely

from checker.engine.plate_field import PlateField
from checker.engine.plate_results import PlaceOutcome, PlateMap, Raster
from checker.engine.plate_rows import Array, Index, Places
from checker.engine.records import rounded
from checker.engine.result import Status

CELLS = 150  # along the longer side
OPEN = -1.0  # of a cell with a place that was not checked, and none that fails

_STATUSES = list(Status)
_FAIL, _OPEN_FROM = _STATUSES.index(Status.FAIL), _STATUSES.index(Status.NOT_CHECKED)
_MOST_LISTED = 10
_GREATEST = 99.0
_SPARSEST = 5  # crossings of grid lines for each place; with more, the places are no grid
_GAP = 1.5  # times the wider of the steps on either side, beyond which a step passes over an opening


def maps_of(field: PlateField) -> Iterator[PlateMap]:
    places = field.places
    for topic, (ratios, ranks) in field.outcomes.items():
        if len(ranks) < 2 or not ranks.any():
            continue
        failing, unsettled = ranks == _FAIL, (ranks >= _OPEN_FROM) & (ranks != _FAIL)
        shown = np.ceil(np.round(100 * np.minimum(ratios, _GREATEST), 6)) / 100
        shown = np.where(failing, np.maximum(shown, 1.01), np.minimum(shown, 1.0))
        worst = np.lexsort((-ratios, -ranks))[:_MOST_LISTED]
        yield PlateMap(
            topic=topic,
            places=len(ranks),
            failing=int(failing.sum()),
            unsettled=int(unsettled.sum()),
            worst=tuple(
                PlaceOutcome(
                    name=places.names[place],
                    point=None if np.isnan(places.points[place]).any() else tuple(map(rounded, places.points[place])),
                    status=_STATUSES[ranks[place]].value,
                    utilisation=None if unsettled[place] else shown[place],
                )
                for place in worst
            ),
            raster=_raster(places, shown, np.where(failing, 2, unsettled)),
        )


def _raster(places: Places, ratios: Array, gravity: Index) -> Raster | None:
    known = np.flatnonzero(~np.isnan(places.points).any(axis=1))
    points = places.points[known]
    if len(np.unique(points, axis=0)) < 4:
        return None
    corners = _likely_cells(points) if places.cells is None else places.cells[known]
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    size = (high - low).max() / CELLS
    across, up = np.maximum(np.ceil((high - low) / size - 1e-6).astype(int), 1)
    centres = low + size * (np.stack(np.meshgrid(np.arange(across), np.arange(up)), axis=-1).reshape(-1, 2) + 0.5)
    score = 1000.0 * gravity[known] + ratios[known]
    cells = np.full(len(centres), -1.0)
    shapes = shapely.convex_hull(shapely.polygons(corners))  # a table may list an element's nodes crosswise
    place, cell = shapely.STRtree(shapely.points(centres)).query(shapes, "intersects")
    np.maximum.at(cells, cell, score[place])
    column, line = np.minimum(((points - low) // size).astype(int), [across - 1, up - 1]).T
    np.maximum.at(cells, line * across + column, score)
    values = [None if cell < 0 else OPEN if cell // 1000 == 1 else round(cell % 1000, 2) for cell in cells.tolist()]
    lines = tuple(tuple(values[start : start + across]) for start in range(0, len(values), across))
    return Raster(origin=(rounded(low[0]), rounded(low[1])), size=rounded(size), lines=lines)


def _likely_cells(points: Array) -> Array:
    """[place, corner, (x, y)]: on a grid they meet halfway between its lines, and elsewhere they are squares."""
    lines = [np.unique(along.round(), return_inverse=True) for along in points.T]
    counts = [len(ticks) for ticks, _ in lines]
    if min(counts) > 1 and counts[0] * counts[1] <= _SPARSEST * len(points):
        low, high = np.stack([_extents(ticks)[:, own] for ticks, own in lines], axis=-1)
    else:
        reach = 0.501 * scipy.spatial.KDTree(np.unique(points, axis=0)).query(points, k=[4], p=np.inf)[0]
        low, high = points - reach, points + reach
    return np.asarray(np.where(np.array([[0, 0], [1, 0], [1, 1], [0, 1]], bool), high[:, None], low[:, None]))


def _extents(ticks: Array) -> Array:
    """[(from, to), line]"""
    steps = np.diff(ticks)
    beside = np.maximum(np.append(0, steps[:-1]), np.append(steps[1:], 0))
    halves = np.where((steps > _GAP * beside) & (beside > 0), beside, steps) / 2
    return np.array([ticks - np.append(halves[0], halves), ticks + np.append(halves, halves[-1])])
