"""The items a rule runs over: every combination of the rows, sides, bars and so on that its facts speak of."""

import copy
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker import wording
from checker.engine.bending import SIDES
from checker.engine.rows import PlacedRow, Rows
from checker.engine.rule_files import Sides
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.supply import premises_of
from checker.engine.values import Gap, UnknownError, missing
from checker.wording import say

Index = NDArray[np.intp]

_LISTS = ("bearing", "anchorage", "lap")


class Items:
    """`index[axis]` gives each item's position on that axis. An axis the model lacks leaves its facts unknown."""

    def __init__(
        self,
        subject: Subject,
        state: str | None,
        axes: Sequence[str],
        loops: Mapping[str, Any],
        sides: Sides = "stretched",
    ) -> None:
        self.subject, self.state, self.loops, self._sides = subject, state, loops, sides
        self.section, self.member, self.project = subject.section, subject.member, subject.project
        self.ledger = Ledger()
        if state == "fire":
            self.ledger.include(subject.basis)
        if premises := premises_of(self.member, state):
            self.ledger.include(premises)
        self.count = 1
        self.index: dict[str, Index] = {}
        self.absent: dict[str, Gap] = {}
        for axis in (*axes, *loops):
            try:
                self._extend(axis)
            except UnknownError as error:
                self.absent[axis] = error.gap

    def over_bars(self) -> tuple["Items", int]:
        """Each item once for every bar, and the number of bars."""
        spread = copy.copy(self)
        spread._extend("bar")
        return spread, self.size("bar")

    def entries(self, axis: str) -> list[tuple[int, Any]]:
        """The member's bearings, anchorages or laps that lie in the zone, with their places in its list."""
        if (listed := getattr(self.member, f"{axis}s")) is None:
            raise UnknownError(missing(f"{axis}s"))
        return [(number, entry) for number, entry in enumerate(listed) if self.subject.holds(entry.at)]

    @property
    def rows(self) -> Rows:
        return self.subject.rows(self.state or "uls")

    def pick(self, axis: str, values: ArrayLike) -> Any:
        if axis in self.absent:
            raise UnknownError(self.absent[axis])
        return np.asarray(values)[self.index[axis]]

    def keep(self, chosen: NDArray[np.bool_] | Index) -> None:
        self.count = len(np.arange(self.count)[chosen])
        self.index = {axis: positions[chosen] for axis, positions in self.index.items()}

    def row_name(self, item: int) -> str | None:
        return self.rows.names[self.index["row"][item]] if "row" in self.index else None

    def describe(self, item: int, language: str) -> str | None:
        """Where on the member the item is, for a reader."""
        at = {axis: int(positions[item]) for axis, positions in self.index.items()}
        parts = []

        number = partial(wording.number, language)
        if zone := self.subject.zone:
            parts.append(say(language, "places.zone", start=number(zone.start), end=number(zone.end)))
        if self.subject.direction:
            parts.append(say(language, "places.strip", direction=self.subject.direction))
        if "row" in at and (station := self.rows.stated[at["row"]].at) is not None:
            parts.append(say(language, "places.station", at=number(station)))
        if self.subject.patch:
            parts.append(say(language, "places.patch", section=self.section.name))
        if "row" in at and isinstance(row := self.rows.stated[at["row"]], PlacedRow):
            element, count = row.origin or ("", 0)
            key = "element_station" if count > 0 else "element_node" if count else "element"
            parts += [say(language, f"places.{key}", element=element, number=abs(count))] if element else []
            if row.point:
                parts.append(say(language, "places.point", x=round(row.point[0]), y=round(row.point[1])))
        if "side" in at:
            parts.append(say(language, f"places.{SIDES[at['side']]}"))
        bars = [at["bar"]] if "bar" in at else []
        if "pair" in at:
            bars += [int(ends[at["pair"]]) for ends in self.section.geometry.pairs[:2]]
        for bar in (self.section.bars[position] for position in bars if self.section.bars[position].d):
            key = "places.layer" if self.section.is_plate else "places.bar"
            parts.append(say(language, key, d=number(bar.d or 0), y=number(round(bar.y, 1)), z=number(round(bar.z, 1))))
        for axis in at.keys() & _LISTS:
            position, entry = self.entries(axis)[at[axis]]
            parts.append(entry.name or f"{axis}s[{position}]")
        if "exposure" in at:
            parts.append(self.member.exposure[at["exposure"]])
        return "; ".join(parts) or None

    def _extend(self, axis: str) -> None:
        size, earlier = self.size(axis), self.count
        self.keep(np.repeat(np.arange(earlier), size))
        self.index[axis] = np.tile(np.arange(size), earlier)
        if axis == "side" and self._sides != "all":
            self.keep(self._possible_sides())

    def size(self, axis: str) -> int:
        match axis:
            case "row":
                size, gap = len(self.rows), self.subject.lacking or Gap("no_rows", self.state or "")
            case "side":
                return len(SIDES)
            case "bar":
                size, gap = len(self.section.bars), missing("bars")
            case "pair":
                size, gap = len(self.section.geometry.pairs[0]), missing("bars")
            case "exposure":
                size, gap = len(self.member.exposure), missing("exposure")
            case _ if axis in _LISTS:
                return len(self.entries(axis))
            case _:
                return len(self.loops[axis])
        if not size:
            raise UnknownError(gap)
        return size

    def _possible_sides(self) -> NDArray[np.bool_]:
        """Bottom or top by the sign of My; left or right by Mz, for rows that load the section sideways."""
        side = self.index["side"]
        if "row" not in self.index:
            return np.isin(side, self.subject.stretched_sides("My"))
        my, mz, qy = (self.pick("row", self.rows.total(key)) for key in ("My", "Mz", "Qy"))
        moment = self.subject.without_noise(np.where(side < 2, my, mz))
        usual = np.isin(side, self.subject.stretched_sides("My") + self.subject.stretched_sides("Mz"))
        stretched = np.where(moment == 0, usual, (moment > 0) == (side % 2 == 0))
        return np.asarray(stretched & ((side < 2) | (((mz != 0) | (qy != 0)) & (self._sides == "stretched"))))
