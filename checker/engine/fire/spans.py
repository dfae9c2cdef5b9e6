"""The fire rows of a span with held ends, as loads that may redistribute."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from checker.engine.subject import Subject
from checker.model.consistency import TOUCHING
from checker.model.members import Member
from checker.solver.fire.hinges import Span
from checker.solver.fire.mesh import Array

_PLACES = 41
_STRAY = 0.01  # of the span's moment; an axial force over the depth, or a sideways moment, that may be ignored
_HOGGING = 0.1  # of the span's moment; an end that hogs by less is a pin, and no neighbour takes its moment


def places_along(member: Member) -> Array:
    return np.union1d(np.linspace(0, 1, _PLACES), [zone.start / (member.length or 1) for zone in member.zones])


def zone_limits(zones: Sequence[Subject], places: Array, measure: Callable[[Subject], float]) -> Array:
    """At each place, the least measure of the zones that hold it."""
    found, length = [measure(zone) for zone in zones], zones[0].member.length or 0
    return np.array([min(v for z, v in zip(zones, found, strict=True) if z.holds(place * length)) for place in places])


def spans(zones: Sequence[Subject], held: tuple[bool, bool]) -> Iterator[tuple[str, Span]]:
    """Each name that has one row at each end, and at least one between them."""
    member, rows = zones[0].member, zones[0].rows("fire", whole_member=True)
    if member.length is None or not any(held):
        return
    groups = defaultdict(list)
    for position, name in enumerate(rows.names):
        groups[name].append(position)
    depth, places = zones[0].section.geometry.size[1], places_along(member)
    for name, group in groups.items():
        group.sort(key=lambda position: rows.stations[position])
        shares, moments = rows.stations[group] / member.length, rows.total("My")[group]
        ends_given = max(shares[0], 1 - shares[-1]) * member.length <= TOUCHING
        if len(group) < 3 or not ends_given or not (np.diff(shares) > 0).all():
            continue
        free = moments - moments[0] * (1 - shares) - moments[-1] * shares
        stray = max(np.abs(rows.total("N")[group]).max() * depth, np.abs(rows.total("Mz")[group]).max())
        # An end that sags is driven by sway or settlement, which no hinge takes away.
        ends = moments[[0, -1]]
        if free[1:-1].min() > 0 and stray <= _STRAY * free.max() and ends.max() <= _STRAY * free.max():
            inner = shares[1:-1]
            # Between the rows the moment lies from their chords up to the highest parabola through any of them.
            most = (free[1:-1] / (inner * (1 - inner))).max() * places * (1 - places)
            least = (free[1:-1] / (inner * (1 - inner))).min() * places * (1 - places)
            if member.loading != "uniform":
                least = np.interp(places, shares, free)
            start, end = np.logical_and(held, ends < -_HOGGING * free.max()).tolist()
            yield name, Span(places, most, least, (start, end))
