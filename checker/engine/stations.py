"""Divides a member into stations, each in its own zone, and integrates the curvatures found at them."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from checker.engine.combinations import Combination, along, worse_moment
from checker.engine.items import Items
from checker.engine.operations import NOT_A_NUMBER
from checker.engine.rows import Column, Index, MovedRows, Rows
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import Gap, UnknownError, Value, everywhere, missing
from checker.model.members import Member
from checker.solver.deflection import Held, deflections

SEGMENTS = 40


class Span:
    """A member under the combinations that some items' rows belong to."""

    def __init__(self, at: Items, length: float, taken: Index) -> None:
        member, self._state, self._taken = at.member, at.state or "sls", taken
        chosen = [at.subject.combinations(self._state).each[owner] for owner in taken.tolist()]
        self._axes = tuple(axis for axis in ("exposure", *at.loops) if axis in at.index)
        self._edges, middles = _divided(length, tuple(zone.start for zone in member.zones))
        self._shape = (len(chosen), len(middles), *map(at.size, self._axes))
        cantilever = member.support == "cantilever"
        self._held: list[Held] = ["both" if not cantilever else "end" if c.held_at_end else "start" for c in chosen]
        self.basis = _premises(at, chosen)
        forces = _Forces(member, at.subject.rows(self._state, whole_member=True), chosen, middles)
        self._segments: list[Index] = []
        self.stations: list[Items] = []  # for each zone that holds some segment
        for zone in at.subject.zones or [at.subject]:
            if len(segments := zone.holding(middles)):
                self._segments.append(segments)
                self.stations.append(self._items(at, zone, chosen, middles, segments, forces))

    @classmethod
    def of(cls, at: Items) -> "Span":
        """The rules and zones of a member share it, and so what has been worked out at its stations."""
        member, subject, state = at.member, at.subject, at.state or "sls"
        if "row" in at.absent or at.section.is_plate:
            raise UnknownError(at.absent.get("row", Gap("bars_only")))
        if member.length is None or member.support is None:
            raise UnknownError(missing("support" if member.length else "length"))
        taken = np.bincount(at.pick("row", subject.combination_of_rows(state))).nonzero()[0]
        kept = (subject.zones[0] if subject in subject.zones else subject).own
        key = (cls, state, taken.tobytes(), "exposure" in at.index, repr(at.loops), *at.absent.items())
        span: Span = kept.get(key) or kept.setdefault(key, cls(at, member.length, taken))
        return span

    def _items(
        self,
        at: Items,
        zone: Subject,
        chosen: list[Combination],
        middles: Column,
        segments: Index,
        forces: "_Forces",
    ) -> Items:
        origins = np.array([each.rows[0] if each.peak is None else each.peak for each in chosen]).repeat(len(segments))
        stations = np.concatenate([middles[segments]] * len(chosen))
        whole = zone.rows(self._state, whole_member=True)
        moved = MovedRows(whole, origins, stations, lambda *key: forces[key].take(segments, axis=1).ravel())
        axes = ("row", *(axis for axis in self._axes if axis not in at.loops))
        items = Items(zone.with_rows(self._state, moved), self._state, axes, at.loops)
        moment = items.pick("row", moved.total("My"))
        items.index["side"] = np.where(moment == 0, at.member.support == "cantilever", moment < 0).astype(np.intp)
        items.absent = at.absent
        return items

    def deflection(self, at: Items, curvatures: Sequence[Value]) -> Value:
        """For each item, the largest downward deflection under the combination that its row belongs to."""
        found, gaps, own = np.zeros(self._shape), None, (self._shape[0], -1, *self._shape[2:])
        for segments, items, value in zip(self._segments, self.stations, curvatures, strict=True):
            if not everywhere(finite := np.isfinite(value.data)):
                value = value.unless(~finite, NOT_A_NUMBER)
            found[:, segments] = (value.data * (1 - 2 * items.index["side"])).reshape(own)
            if value.gaps is not None:
                gaps = np.full(self._shape, None, dtype=object) if gaps is None else gaps
                gaps[:, segments] = np.broadcast_to(value.gaps, items.count).reshape(own)
        found = np.moveaxis(found, 1, -1) if self._axes else found
        largest = deflections(self._edges, found, self._held[0]).max(axis=-1)
        for owner, held in enumerate(self._held):
            if held != self._held[0]:
                largest[owner] = deflections(self._edges, found[owner], held).max(axis=-1)
        owners = self._taken.searchsorted(at.pick("row", at.subject.combination_of_rows(self._state)))
        where = (owners, *(at.index[axis] for axis in self._axes))
        if gaps is None:
            return Value(largest[where])
        reasons = np.array([next(filter(None, row), None) for row in np.moveaxis(gaps, 1, -1)[where]], dtype=object)
        return Value(largest[where], reasons if reasons.astype(bool).any() else None)


@lru_cache(maxsize=256)
def _divided(length: float, borders: tuple[float, ...]) -> tuple[Column, Column]:
    """The edges and the middles of the segments."""
    edges = np.union1d(np.linspace(0, length, SEGMENTS + 1), borders)
    return edges, (edges[1:] + edges[:-1]) / 2


class _Forces(dict[tuple[str, bool], Column]):
    """For a force, and whether its long-term part is meant: its values by combination and station."""

    def __init__(self, member: Member, rows: Rows, chosen: list[Combination], stations: Column) -> None:
        self._member, self._rows, self._chosen, self._stations = member, rows, chosen, stations

    def __missing__(self, asked: tuple[str, bool]) -> Column:
        (key, long), member, rows = asked, self._member, self._rows
        values = rows.long_term(key)[0] if long else rows.total(key)
        if key == "My" and not long:
            values = worse_moment(member, values, rows.long_term(key)[0])
        if np.count_nonzero(values):
            found = np.array([along(member, rows, each, key, values, self._stations) for each in self._chosen])
        else:
            found = np.zeros((len(self._chosen), len(self._stations)))
        return self.setdefault(asked, found)


def _premises(at: Items, chosen: list[Combination]) -> Ledger:
    ledger = Ledger()
    if any(each.knots is not None for each in chosen):
        ledger.assume("assumptions.diagram_interpolated")
    if any(each.knots is None for each in chosen) and not at.member.loading:
        ledger.assume("assumptions.constant_moment")
    if at.member.support == "cantilever":
        ledger.assume("assumptions.rigid_root")
    return ledger
