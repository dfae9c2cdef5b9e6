"""Works a formula for the curvature at stations along a member, each in its own zone, and integrates it."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.combinations import Combination, along, worse_moment
from checker.engine.items import Items
from checker.engine.rows import BAR_UNITS, Column
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import Gap, UnknownError, Value, missing
from checker.model.members import Member
from checker.solver.deflection import Held, deflections

SEGMENTS = 40

_INFINITE = Gap("not_a_number", status="error")


def deflection(at: Items, ledger: Ledger, curvature: Callable[[Items], Value]) -> Value:
    """For each item, the largest downward deflection under the combination that its row belongs to."""
    member, state = at.member, at.state or "sls"
    if "row" in at.absent or at.section.is_plate:
        raise UnknownError(at.absent.get("row", Gap("bars_only")))
    if member.length is None or member.support is None:
        raise UnknownError(missing("support" if member.length else "length"))
    owners = at.pick("row", at.subject.combination_of_rows(state))
    taken = np.bincount(owners).nonzero()[0]
    chosen = [at.subject.combinations(state)[owner] for owner in taken]
    others = tuple(axis for axis in ("exposure", *at.loops) if axis in at.index)
    # The rules and zones of a member share the stations, and so what has been worked out at them.
    whole = at.subject.zones[0] if at.subject in at.subject.zones else at.subject
    key = ("stations", state, taken.tobytes(), others, *at.loops.items(), *at.absent.items())
    edges, parts = whole.own.get(key) or whole.own.setdefault(key, _divided(at, member.length, chosen, others))
    shape = (len(chosen), len(edges) - 1, *(at.size(axis) for axis in others))
    found, gaps = np.zeros(shape), None
    for inside, items in parts:
        value, own = curvature(items), (len(chosen), -1, *shape[2:])
        value = value.unless(~np.isfinite(value.data), _INFINITE)
        found[:, inside] = (value.data * (1 - 2 * items.index["side"])).reshape(own)
        if value.gaps is not None:
            gaps = np.full(shape, None, dtype=object) if gaps is None else gaps
            gaps[:, inside] = np.broadcast_to(value.gaps, items.count).reshape(own)

    data, reasons = np.zeros(at.count), np.full(at.count, None, dtype=object)
    for item, owner in enumerate(taken.searchsorted(owners).tolist()):
        where: Any = (owner, slice(None), *(at.index[axis][item] for axis in others))
        held: Held = "both" if member.support != "cantilever" else "end" if chosen[owner].held_at_end else "start"
        data[item] = deflections(edges, found[where], held).max()
        reasons[item] = None if gaps is None else next(filter(None, gaps[where]), None)
    _disclose(member, chosen, ledger)
    return Value(data, reasons if reasons.astype(bool).any() else None)


def _divided(
    at: Items, length: float, chosen: list[Combination], axes: tuple[str, ...]
) -> tuple[Column, list[tuple[NDArray[np.bool_], Items]]]:
    """The edges of the segments, and for each zone the segments that it holds, with their items."""
    edges = np.union1d(np.linspace(0, length, SEGMENTS + 1), [zone.start for zone in at.member.zones])
    middles = (edges[1:] + edges[:-1]) / 2
    holding = [(zone, np.array(list(map(zone.holds, middles.tolist())))) for zone in at.subject.zones or [at.subject]]
    return edges, [(held, _stations(at, zone, chosen, middles[held], axes)) for zone, held in holding if held.any()]


def _stations(at: Items, zone: Subject, chosen: list[Combination], stations: Column, axes: tuple[str, ...]) -> Items:
    state = at.state or "sls"
    rows = zone.rows(state, whole_member=True)

    def column(key: str, values: Column) -> Column:
        if not values.any():
            return np.zeros(len(chosen) * len(stations))
        return np.concatenate([along(at.member, rows, each, key, values, stations) for each in chosen])

    totals = {key: rows.total(key) for key in BAR_UNITS}
    totals["My"] = worse_moment(at.member, totals["My"], rows.long_term("My")[0])
    moved = rows.moved(
        np.repeat([each.rows[0] if each.peak is None else each.peak for each in chosen], len(stations)),
        np.tile(stations, len(chosen)),
        {key: column(key, totals[key]) for key in BAR_UNITS},
        {key: column(key, rows.long_term(key)[0]) for key in BAR_UNITS},
    )
    own_axes = [axis for axis in axes if axis not in at.loops]
    items = Items(zone.with_rows(state, moved), state, ("row", *own_axes), at.loops)
    moment = items.pick("row", moved.total("My"))
    items.index["side"] = np.where(moment == 0, at.member.support == "cantilever", moment < 0).astype(np.intp)
    items.absent = at.absent
    return items


def _disclose(member: Member, chosen: list[Combination], ledger: Ledger) -> None:
    if any(each.knots is not None for each in chosen):
        ledger.assume("assumptions.diagram_interpolated")
    if any(each.knots is None for each in chosen) and not member.loading:
        ledger.assume("assumptions.constant_moment")
    if member.support == "cantilever":
        ledger.assume("assumptions.rigid_root")
