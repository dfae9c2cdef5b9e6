"""Rows that belong together along a member, and the moment diagram that they describe."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from checker.engine.rows import Column, Rows
from checker.model.layout import TOUCHING
from checker.model.members import Member


@dataclass(slots=True)
class Combination:
    rows: list[int]  # positions among all the member's rows of the state
    peak: int | None  # the row with the largest moment that bends the member down
    knots: list[int] | None  # one row for each station, in order, if they are enough for a diagram
    held_at_end: bool  # a cantilever that is held at its far end


class Combinations:
    """Rows of one name. Nameless ones may be an envelope, which is safe to join only in a determinate member."""

    def __init__(self, member: Member, rows: Rows) -> None:
        self._member, self._rows, numbers = member, rows, dict[str | int, int]()
        determinate = member.support in ("simple", "cantilever")
        names = (name or ("" if determinate else position) for position, name in enumerate(rows.given_names))
        self.owners = np.array([numbers.setdefault(name, len(numbers)) for name in names], dtype=np.intp)  # by row
        self.count = len(numbers)

    @cached_property
    def each(self) -> list[Combination]:
        member, rows, groups = self._member, self._rows, [list[int]() for _ in range(self.count)]
        for position, owner in enumerate(self.owners.tolist()):
            groups[owner].append(position)
        downward = (_sense(member) * worse_moment(member, rows.total("My"), rows.long_term("My")[0])).tolist()
        stations = rows.stations.tolist()
        return [_combination(member, group, stations, downward) for group in groups]

    def largest(self, values: Column) -> Column:
        """For each combination, of its rows' values."""
        found = np.full(self.count, -np.inf)
        np.maximum.at(found, self.owners, values)
        return found

    def only(self, values: Column, among: NDArray[np.bool_]) -> Column:
        """For each combination, the value of its one row among these. NaN if it has none or several."""
        found, owners = np.full(self.count, np.nan), self.owners[among]
        found[owners] = values[among]
        found[np.bincount(owners, minlength=self.count) > 1] = np.nan
        return found


def worse_moment(member: Member, total: Column, long: Column) -> Column:
    """The long-term load also acts alone, so a short-term one that lifts the member gives no relief."""
    return np.where(_sense(member) * long > _sense(member) * total, long, total)


def _sense(member: Member) -> int:
    """The sign of a moment that bends the member down."""
    return -1 if member.support == "cantilever" else 1


def _combination(member: Member, group: list[int], stations: list[float], downward: list[float]) -> Combination:
    length, cantilever = member.length or math.nan, member.support == "cantilever"
    ranked = sorted(group, key=downward.__getitem__, reverse=True)
    held_at_end = cantilever and stations[ranked[0]] > length / 2
    firsts = {stations[row]: row for row in reversed(ranked)}
    places = sorted(firsts)
    held_ends = [] if member.support == "simple" else [length * held_at_end] if cantilever else [0.0, length]
    enough = (
        len(places) >= 3
        and all(after - before <= length / 2 + TOUCHING for before, after in pairwise((0.0, *places, length)))
        and all(_is_among(end, places) for end in held_ends)
    )
    peak = ranked[0] if downward[ranked[0]] > 0 else None
    return Combination(group, peak, [firsts[place] for place in places] if enough else None, held_at_end)


def _is_among(station: float, stations: list[float]) -> bool:
    return any(abs(each - station) <= TOUCHING for each in stations)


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
    if key != "My":
        return np.interp(stations, rows.stations[combination.knots], values[combination.knots])
    worst: dict[float, float] = {}
    for station, moment in zip(rows.stations[own].tolist(), (sense * values[own]).tolist(), strict=True):
        worst[station] = max(moment, worst.get(station, moment))
    # An end that is not given is a hinge or a free tip.
    worst |= {end: 0.0 for end in (0.0, length) if not _is_among(end, list(worst))}
    x = sorted(worst)
    y = [sense * worst[station] for station in x]
    straight = np.interp(stations, x, y)
    return straight if cantilever or member.loading == "point" else straight + _bulge(x, y, stations)


def _bulge(x: list[float], y: list[float], stations: Column) -> Column:
    """What a spread load adds between stations: the lesser of the parabolas through the neighbours on either side."""
    slopes = [(y[at + 1] - y[at]) / (x[at + 1] - x[at]) for at in range(len(x) - 1)]
    bends = [-(slopes[at + 1] - slopes[at]) / (x[at + 2] - x[at]) for at in range(len(x) - 2)]
    lesser = [max(min(pair), 0.0) for pair in pairwise((math.inf, *bends, math.inf))]
    bend, start, end = np.array([lesser, x[:-1], x[1:]]).take(np.array(x[1:-1]).searchsorted(stations), axis=1)
    return np.asarray(bend * (stations - start) * (end - stations))
