"""The places along the bars where forces are worth looking at."""

from dataclasses import dataclass

import numpy as np

from checker.solver.frame.loads import matches
from checker.solver.frame.solution import Solution
from checker.solver.frame.structure import Array, Index, Mask

_TENTHS = np.array([1, 2, 3, 4, 6, 7, 8, 9]) / 10
_NEEDED, _MIDDLE, _EXTREME, _TENTH = range(4)  # of those within one millimetre, the first stays

_Marks = tuple[Index, Array, bool, int]  # owners, places, whether after a point load, and rank


@dataclass(frozen=True)
class Stations:
    """In order of owner and place. A point load has two, before and after it; an end has the one inside the bar."""

    owner: Index
    x: Array
    after: Mask


def shared_stations(solution: Solution) -> Stations:
    """Owned by bars: those of all the cases together, with tenth points if any case loads the bar."""
    loaded = np.unique(solution.loads.on_bars.pair // solution.loads.cases)
    tenths = np.outer(solution.frame.lengths[loaded], _TENTHS).ravel().round(2)
    return _stations(solution, 1, [(np.repeat(loaded, len(_TENTHS)), tenths, True, _TENTH)])


def own_stations(solution: Solution) -> Stations:
    """Owned by pairs: ends, middle, borders of pieces and loads, and moment extremes."""
    return _stations(solution, solution.loads.cases, [])


def _stations(solution: Solution, per_bar: int, marks: list[_Marks]) -> Stations:
    frame, loads, together = solution.frame, solution.loads.on_bars, solution.loads.cases // per_bar
    owners = np.arange(len(frame.ends) * per_bar)
    lengths = frame.lengths[owners // per_bar]
    pieced, pieces = matches(frame.pieces.bar, owners // per_bar)
    point = loads.start == loads.end
    peaked, peaks = solution.moment_extremes()
    marks = [
        *marks,
        (owners, lengths, False, _NEEDED),
        (owners, (lengths / 2).round(2), True, _MIDDLE),
        (pieced, frame.pieces.start[pieces], True, _NEEDED),
        (loads.pair[point] // together, loads.start[point], False, _NEEDED),
        (loads.pair // together, loads.start, True, _NEEDED),
        (loads.pair // together, loads.end, True, _NEEDED),
        (peaked // together, peaks.round(2), True, _EXTREME),
    ]
    owner, x, after, rank = (
        np.concatenate([np.broadcast_to(mark[column], mark[0].shape) for mark in marks]) for column in range(4)
    )
    inside = np.where(after, x < lengths[owner], x > 0)
    owner, x, after, rank = (column[inside] for column in (owner, x, after, rank))
    order = np.lexsort((after, x, rank, np.rint(x), owner))
    owner, x, after, rank = (column[order] for column in (owner, x, after, rank))
    apart = (np.diff(owner) != 0) | (np.diff(np.rint(x)) != 0)
    kept = np.append(True, apart | ((rank[1:] == _NEEDED) & ((np.diff(x) != 0) | np.diff(after))))
    return Stations(owner[kept], x[kept], after[kept])
