"""Rows that belong together along a member, and the moment diagram that they describe."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.engine.rows import Column, Rows
from checker.model.layout import TOUCHING
from checker.model.members import Member


@dataclass(frozen=True)
class Combination:
    rows: NDArray[np.intp]  # positions among all the member's rows of the state
    peak: int | None  # the row with the largest moment that bends the member down
    knots: NDArray[np.intp] | None  # one row for each station, in order, if they are enough for a diagram
    held_at_end: bool  # a cantilever that is held at its far end


def combinations(member: Member, rows: Rows) -> list[Combination]:
    """Rows of one name. Nameless ones may be an envelope, which is safe to join only in a determinate member."""
    groups: dict[str | int, list[int]] = defaultdict(list)
    for position, row in enumerate(rows.stated):
        groups[row.name or ("" if member.support in ("simple", "cantilever") else position)].append(position)
    return [_combination(member, rows, np.array(group)) for group in groups.values()]


def worse_moment(member: Member, total: Column, long: Column) -> Column:
    """The long-term load also acts alone, so a short-term one that lifts the member gives no relief."""
    return np.where(_sense(member) * long > _sense(member) * total, long, total)


def _sense(member: Member) -> int:
    """The sign of a moment that bends the member down."""
    return -1 if member.support == "cantilever" else 1


def _combination(member: Member, rows: Rows, group: NDArray[np.intp]) -> Combination:
    length, cantilever = member.length or np.nan, member.support == "cantilever"
    downward = _sense(member) * worse_moment(member, rows.total("My"), rows.long_term("My")[0])
    ranked = group[np.argsort(-downward[group], kind="stable")]
    held_at_end = cantilever and bool(rows.stations[ranked[0]] > length / 2)
    stations, firsts = np.unique(rows.stations[ranked], return_index=True)
    held_ends = [] if member.support == "simple" else [length * held_at_end] if cantilever else [0.0, length]
    enough = (
        len(stations) >= 3
        and all(np.abs(stations - end).min() <= TOUCHING for end in held_ends)
        and np.diff(stations, prepend=0, append=length).max() <= length / 2 + TOUCHING
    )
    peak = int(ranked[0]) if downward[ranked[0]] > 0 else None
    return Combination(group, peak, ranked[firsts] if enough else None, held_at_end)


def along(member: Member, rows: Rows, combination: Combination, key: str, values: Column, stations: Column) -> Column:
    """A force at other stations. Where its diagram is in doubt, My takes the one that deflects the most."""
    length, cantilever = member.length or np.nan, member.support == "cantilever"
    sense, own = _sense(member), combination.rows
    if combination.knots is None:
        chosen = own[0] if combination.peak is None else combination.peak
        # The largest long-term part need not be in the row with the largest total.
        peak = sense * (sense * values[own]).max() if key == "My" else values[chosen]
        if key != "My" or member.loading in (None, "constant"):
            return np.full(len(stations), peak)
        share = stations / length
        if cantilever:
            from_tip = share if combination.held_at_end else 1 - share
            return np.asarray(peak * from_tip ** (2 if member.loading == "uniform" else 1))
        return np.asarray(peak * (1 - np.abs(2 * share - 1) ** (2 if member.loading == "uniform" else 1)))
    x, y = rows.stations[combination.knots], values[combination.knots]
    if key != "My":
        return np.interp(stations, x, y)
    y = np.array([sense * (sense * values[own[rows.stations[own] == station]]).max() for station in x])
    # An end that is not given is a hinge or a free tip.
    for end in (0.0, length):
        if np.abs(x - end).min() > TOUCHING:
            x, y = (np.insert(column, len(column) if end else 0, value) for column, value in ((x, end), (y, 0.0)))
    straight = np.interp(stations, x, y)
    return straight if cantilever or member.loading == "point" else straight + _bulge(x, y, stations)


def _bulge(x: Column, y: Column, stations: Column) -> Column:
    """What a spread load adds between stations: the lesser of the parabolas through the neighbours on either side."""
    bend = -np.diff(np.diff(y) / np.diff(x)) / (x[2:] - x[:-2])
    lesser = np.maximum(np.minimum(np.append(bend, np.inf), np.insert(bend, 0, np.inf)), 0.0)
    interval = np.clip(np.searchsorted(x, stations) - 1, 0, len(lesser) - 1)
    return np.asarray(lesser[interval] * (stations - x[interval]) * (x[interval + 1] - stations))
