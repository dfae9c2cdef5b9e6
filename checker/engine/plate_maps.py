"""A plate's utilisation in plan. A cell of the map shows its worst place, so that no failure is too small to see."""

from collections.abc import Iterator

import numpy as np
import scipy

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
    if len(distinct := np.unique(points, axis=0)) < 4:
        return None
    if places.cells is None:
        reach = 0.501 * scipy.spatial.KDTree(distinct).query(points, k=[4], p=np.inf)[0][:, 0]
    else:
        reach = 1.001 * np.abs(places.cells[known] - points[:, None]).max(axis=(1, 2))
    low, high = (points - reach[:, None]).min(axis=0), (points + reach[:, None]).max(axis=0)
    size = (high - low).max() / CELLS
    across, up = np.maximum(np.ceil((high - low) / size - 1e-6).astype(int), 1)
    centres = low + size * (np.stack(np.meshgrid(np.arange(across), np.arange(up)), axis=-1).reshape(-1, 2) + 0.5)
    score = 1000.0 * gravity[known] + ratios[known]
    distance, nearest = scipy.spatial.KDTree(points).query(centres, k=min(4, len(points)), p=np.inf)
    inside = distance <= reach[nearest]
    cells = np.where(inside.any(axis=1), score[nearest[np.arange(len(centres)), inside.argmax(axis=1)]], -1.0)
    column, line = np.minimum(((points - low) // size).astype(int), [across - 1, up - 1]).T
    np.maximum.at(cells, line * across + column, score)
    values = [None if cell < 0 else OPEN if cell // 1000 == 1 else round(cell % 1000, 2) for cell in cells.tolist()]
    lines = tuple(tuple(values[start : start + across]) for start in range(0, len(values), across))
    return Raster(origin=(rounded(low[0]), rounded(low[1])), size=rounded(size), lines=lines)
