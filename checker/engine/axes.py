"""What a zone has on each axis that items run over: how many rows, bars and so on, and which sides a row stretches."""

from collections.abc import Hashable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.engine.bending import SIDES
from checker.engine.rows import Index, Rows
from checker.engine.subject import Subject
from checker.engine.values import Gap, UnknownError, missing, somewhere

LISTS = ("bearing", "anchorage", "lap")

_NO_BARS = missing("bars")


def size_of(subject: Subject, axis: str, state: str | None = None) -> int:
    """Raises `UnknownError` for an axis that the model lacks. A list may be empty."""
    match axis:
        case "row":
            size, gap = len(subject.rows(state or "uls")), subject.lacking or Gap("no_rows", state or "")
        case "side":
            return len(SIDES)
        case "bar":
            size, gap = len(subject.section.bars), _NO_BARS
        case "pair":
            size, gap = len(subject.section.geometry.pairs[0]), _NO_BARS
        case "exposure":
            size, gap = len(subject.member.exposure), missing("exposure")
        case _:
            return len(entries(subject, axis))
    if not size:
        raise UnknownError(gap)
    return size


def entries(subject: Subject, axis: str) -> list[tuple[int, Any]]:
    """The member's bearings, anchorages or laps that lie in the zone, with their places in its list."""
    if (listed := getattr(subject.member, f"{axis}s")) is None:
        raise UnknownError(missing(f"{axis}s"))
    return [(number, entry) for number, entry in enumerate(listed) if subject.holds(entry.at)]


def sides_of_zone(subject: Subject, count: int) -> NDArray[np.bool_]:
    """By item and side, for items that have no row."""
    possible = np.zeros((count, len(SIDES)), dtype=bool)
    possible[:, subject.stretched_sides("My")] = True
    return possible


def sides_of_rows(subject: Subject, rows: Rows, chosen: Index, sideways_too: bool) -> NDArray[np.bool_]:
    """By item and side: bottom or top by the sign of My; left or right by Mz, for rows that act sideways."""
    possible = sides_of_zone(subject, len(chosen))
    my, mz, qy = (rows.total(key)[chosen] for key in ("My", "Mz", "Qy"))
    planes = [(0, my)]
    if sideways_too and somewhere(sideways := (mz != 0) | (qy != 0)):
        possible[:, subject.stretched_sides("Mz")] = sideways[:, None]
        planes.append((2, mz))
    for first, moments in planes:
        moments = subject.without_noise(moments)
        possible[:, first] = (moments > 0) | (possible[:, first] & (moments == 0))
        possible[:, first + 1] = (moments < 0) | (possible[:, first + 1] & (moments == 0))
    return possible


class Extent(NamedTuple):
    """The question whose answer fixes the items of a rule that runs over no rows."""

    axis: str

    def put_to(self, subject: Subject) -> Hashable:
        if self.axis == "side":
            return tuple(subject.stretched_sides("My"))
        if self not in subject.kin:
            try:
                subject.kin[self] = size_of(subject, self.axis)
            except UnknownError as error:
                subject.kin[self] = error.gap
        answer: Hashable = subject.kin[self]
        return answer

    def is_settled_by_kin(self, subject: Subject) -> bool:
        return self.axis != "side"
