"""The fire rows of a span with held ends, as loads that may redistribute."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from checker.engine.subject import Subject
from checker.model.consistency import TOUCHING
from checker.solver.fire.hinges import Span
from checker.solver.fire.mesh import Array

_PLACES = np.linspace(0, 1, 41).tolist()
_STRAY = 0.01  # of the span's moment; an axial force over the depth, or a sideways moment, that may be ignored
_HOGGING = 0.1  # of the span's moment; an end that hogs by less is a pin, and no neighbour takes its moment


def places_along(zones: Sequence[Subject]) -> tuple[Array, NDArray[np.bool_]]:
    """As shares of the length, and for each zone those that it holds."""
    member = zones[0].member
    places = sorted({*_PLACES, *(zone.start / (member.length or 1) for zone in member.zones)})
    stations = [place * (member.length or 0) for place in places]
    return np.array(places), np.array([list(map(zone.holds, stations)) for zone in zones])


def spans(zones: Sequence[Subject], held: tuple[bool, bool]) -> Iterator[tuple[str, Span]]:
    """Each name that has one row at each end, and at least one between them."""
    member, rows = zones[0].member, zones[0].rows("fire", whole_member=True)
    if member.length is None or not any(held) or np.isnan(rows.stations).all():
        return
    groups = defaultdict(list)
    for position, name in enumerate(rows.names):
        groups[name].append(position)
    depth, (places, where) = zones[0].section.geometry.size[1], places_along(zones)
    stations, axial, bending, sideways = (
        column.tolist() for column in (rows.stations, *map(rows.total, ("N", "My", "Mz")))
    )
    for name, group in groups.items():
        group.sort(key=stations.__getitem__)
        shares, moments = [stations[row] / member.length for row in group], [bending[row] for row in group]
        ends_given = max(shares[0], 1 - shares[-1]) * member.length <= TOUCHING
        if len(group) < 3 or not ends_given or not all(before < after for before, after in pairwise(shares)):
            continue
        ends = moments[0], moments[-1]
        free = [moment - ends[0] * (1 - s) - ends[1] * s for moment, s in zip(moments, shares, strict=True)]
        stray = max(max(abs(axial[row]) * depth, abs(sideways[row])) for row in group)
        # An end that sags is driven by sway or settlement, which no hinge takes away.
        if min(free[1:-1]) > 0 and max(stray, *ends) <= _STRAY * max(free):
            # Between the rows the moment lies from their chords up to the highest parabola through any of them.
            heights = [moment / (s * (1 - s)) for moment, s in zip(free[1:-1], shares[1:-1], strict=True)]
            most, least = (height * places * (1 - places) for height in (max(heights), min(heights)))
            if member.loading != "uniform":
                least = np.interp(places, shares, free)
            start, end = (holds and moment < -_HOGGING * max(free) for holds, moment in zip(held, ends, strict=True))
            yield name, Span(places, where, most, least, (start, end))
