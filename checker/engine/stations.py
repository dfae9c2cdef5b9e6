"""Works a formula for the curvature at stations along a member, each in its own zone, and integrates it."""

from collections.abc import Callable
from typing import Any

import numpy as np

from checker.engine.combinations import Combination, along, worse_moment
from checker.engine.items import Items
from checker.engine.rows import BAR_UNITS, Column
from checker.engine.subject import Subject
from checker.engine.values import Gap, UnknownError, Value, missing
from checker.solver.deflection import Held, deflections

SEGMENTS = 40

_INFINITE = Gap("not_a_number", status="error")


def deflection(at: Items, curvature: Callable[[Items], Value]) -> Value:
    """For each item, the largest downward deflection under the combination that its row belongs to."""
    member, state = at.member, at.state or "sls"
    if "row" in at.absent or at.section.is_plate:
        raise UnknownError(at.absent.get("row", Gap("bars_only")))
    if member.length is None or member.support is None:
        raise UnknownError(missing("support" if member.length else "length"))
    owners = at.pick("row", at.subject.combination_of_rows(state))
    chosen = {int(owner): at.subject.combinations(state)[owner] for owner in np.unique(owners)}
    edges = np.union1d(np.linspace(0, member.length, SEGMENTS + 1), [zone.start for zone in member.zones])
    middles = (edges[1:] + edges[:-1]) / 2
    others = {axis: at.index[axis] for axis in ("exposure", *at.loops) if axis in at.index}
    shape = (len(chosen), len(middles), *(at.size(axis) for axis in others))
    found, gaps = np.zeros(shape), np.full(shape, None, dtype=object)
    for zone in at.subject.zones or [at.subject]:
        if not (inside := np.array([zone.holds(station) for station in middles])).any():
            continue
        items = _stations(at, zone, list(chosen.values()), middles[inside], tuple(others))
        value = curvature(items)
        value = value.unless(~np.isfinite(value.data), _INFINITE)
        found[:, inside] = (value.data * np.where(items.index["side"], -1, 1)).reshape(found[:, inside].shape)
        gaps[:, inside] = np.broadcast_to(np.asarray(value.gaps), items.count).reshape(gaps[:, inside].shape)

    data, reasons = np.zeros(at.count), np.full(at.count, None, dtype=object)
    for item, owner in enumerate(owners):
        where: Any = (list(chosen).index(owner), slice(None), *(index[item] for index in others.values()))
        held: Held = "both" if member.support != "cantilever" else "end" if chosen[owner].held_at_end else "start"
        data[item] = deflections(edges, found[where], held).max()
        reasons[item] = next(filter(None, gaps[where]), None)
    _disclose(at, list(chosen.values()))
    return Value(data, reasons if reasons.astype(bool).any() else None)


def _stations(at: Items, zone: Subject, chosen: list[Combination], stations: Column, axes: tuple[str, ...]) -> Items:
    state = at.state or "sls"
    rows = zone.rows(state, whole_member=True)

    def column(key: str, values: Column) -> Column:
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
    items.ledger, items.absent = at.ledger, at.absent
    return items


def _disclose(at: Items, chosen: list[Combination]) -> None:
    if any(each.knots is not None for each in chosen):
        at.ledger.assume("assumptions.diagram_interpolated")
    if any(each.knots is None for each in chosen) and not at.member.loading:
        at.ledger.assume("assumptions.constant_moment")
    if at.member.support == "cantilever":
        at.ledger.assume("assumptions.rigid_root")
