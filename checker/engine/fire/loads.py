"""The forces on a member in fire: its own fire rows, or else a share of its design rows or of its cold capacity."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from checker.engine.fire.spans import places_along
from checker.engine.rows import Rows
from checker.engine.sources import Ledger
from checker.engine.subject import NOISE, Subject
from checker.engine.values import Gap, UnknownError, missing
from checker.model.layout import TOUCHING
from checker.model.members import Member
from checker.model.row_columns import RowColumns
from checker.solver.capacity import capacity
from checker.solver.fire.hinges import Span
from checker.solver.slender import column_utilisation

# So that the solver's last digits cannot put a row above the very level that it was made at.
_JUST_UNDER = 1 - 1e-5

Defined = Callable[[Subject, str, Ledger], Any]  # the value of one of the pack's definitions


class FireRow(NamedTuple):
    """Of a bar or a strip, in the model's units."""

    name: str
    at: float  # NaN if it has no station
    N: float
    My: float
    Mz: float = 0.0


@dataclass
class Loads:
    rows: list[FireRow] = field(default_factory=list)
    basis: str = "fire"  # or uls, or capacity
    ledger: Ledger = field(default_factory=Ledger)
    lacking: Gap | None = None

    def columns(self) -> RowColumns:
        names, *numbers = zip(*self.rows, strict=True) if self.rows else [()] * len(FireRow._fields)
        values = dict(zip(FireRow._fields[1:], np.array(numbers, dtype=float), strict=True))
        return RowColumns(("fire",) * len(names), names, values, {})


def carries_load(rows: Rows) -> bool:
    return any(rows.largest(key) for key in rows.units if key[0] in "NM")


def stated_loads(zone: Subject, direction: str, defined: Defined) -> Loads:
    """Rows with no name take their number, which a strip would lose."""
    state = next((state for state in ("fire", "uls") if carries_load(zone.rows(state, whole_member=True))), None)
    loads = Loads(basis=state or "capacity")
    if state is None:
        return loads
    rows, level = zone.rows(state, whole_member=True), 1.0
    if state == "uls":
        level = defined(zone, "fire_load_level", loads.ledger)
        loads.ledger.assume("assumptions.fire_from_design_rows")
    keys = (f"N{direction}", f"M{direction}", "Nxy", "Mxy") if direction else ("N", "My", "Mz")
    forces = ((level * zone.gamma_n.get("fire", 1.0) * rows.as_stated(key)).tolist() for key in keys)
    for row in zip(rows.names, rows.stations.tolist(), *forces, strict=True):
        loads.rows += _on_strip(*row) if direction else [FireRow(*row)]
    return loads


def _on_strip(name: str, at: float, force: float, moment: float, shear: float, twist: float) -> list[FireRow]:
    """The twist and the in-plane shear are added either way, which is a safe yield criterion."""
    pairs = ((force + more, moment + turn) for turn, more in product({twist, -twist}, {shear, -shear}))
    return [FireRow(name, at, n, my) for n, my in pairs if n or my]


def are_loaded(zones: Sequence[Subject], rows: Sequence[FireRow]) -> list[bool]:
    """Analysis programs leave tiny moments at hinges, which say nothing of a zone's load."""
    noise = NOISE * max((max(abs(row.My), abs(row.Mz)) for row in rows), default=0.0)
    stations = [None if math.isnan(row.at) else row.at for row in rows if max(map(abs, row[2:])) > noise]
    return [any(map(zone.holds, stations)) for zone in zones]


def lacks_span(zone: Subject, basis: str) -> bool:
    """The rows are those of the supports alone, and it is the span that a fire brings down."""
    member = zone.member
    if basis == "capacity" or member.kind not in ("beam", "slab") or member.support == "cantilever":
        return False
    rows, length = zone.rows(basis, whole_member=True), member.length or 0.0
    at_ends = (np.minimum(rows.stations, np.abs(length - rows.stations)) <= TOUCHING).all()
    moments, shears = (("Mx", "My"), ("Qx", "Qy")) if zone.section.is_plate else (("My",), ("Qz",))
    noise = NOISE * max(*map(rows.largest, moments), length * max(map(rows.largest, shears)))
    sags = any(rows.total(key).max() > noise for key in moments)
    return not sags and bool(at_ends or member.support in ("continuous", "fixed"))


def border_rows(member: Member, rows: Sequence[FireRow]) -> Iterator[FireRow]:
    """A span sags by at least the chord between two rows of one name, and the zone beside the peak must carry that."""
    if member.kind not in ("beam", "slab") or member.support == "cantilever":
        return
    for name in dict.fromkeys(row.name for row in rows) if member.zones else ():
        known = dict.fromkeys((0.0, member.length or 0.0) if member.support == "simple" else (), (0.0, 0.0, 0.0))
        own = sorted((row for row in rows if row.name == name), key=lambda row: row.My)
        known |= {row.at: (row.N, row.My, row.Mz) for row in own if not math.isnan(row.at)}
        stations = sorted(known)
        for at in (zone.start for zone in member.zones if known):
            if stations[0] < at < stations[-1] and min(abs(at - station) for station in stations) > TOUCHING:
                n, my, mz = (np.interp(at, stations, forces) for forces in zip(*map(known.get, stations), strict=True))
                if my > 0:
                    yield FireRow(name, at, n, my, mz)


def capacity_rows(
    zones: Sequence[Subject], chosen: Sequence[Subject], defined: Defined, ledger: Ledger
) -> list[FireRow]:
    """The code's share of what each of the chosen zones carries cold. A span that may form hinges is taken whole."""
    level = _JUST_UNDER * defined(zones[0], "fire_load_level", ledger)
    ledger.assume("assumptions.fire_from_capacity")
    name = f"{level:.2f}·Rd"
    if len(chosen) == len(zones) and (moments := _collapse_moments(zones, defined, ledger)):
        return [FireRow(name, at, 0.0, level * my / 1e6) for at, my in moments]
    return [
        FireRow(name, _middle(zone) or math.nan, level * n / 1e3, level * my / 1e6)
        for zone in chosen
        for n, my in _capacities(zone, defined, ledger)
    ]


def held_ends(zones: Sequence[Subject], least_ratio: float) -> tuple[bool, bool]:
    """The ends whose top steel may form a hinge."""
    if zones[0].member.support not in ("continuous", "fixed") or zones[0].member.kind not in ("beam", "slab"):
        return False, False
    ends = [min(zones, key=lambda zone: zone.zone.start if zone.zone else 0)]
    ends.append(max(zones, key=lambda zone: zone.zone.end if zone.zone else 0))
    start, end = (z.section.geometry.bending("top").area > least_ratio * z.section.geometry.moments[0] for z in ends)
    return bool(start), bool(end)


def _middle(zone: Subject) -> float | None:
    return (zone.zone.start + zone.zone.end) / 2 if zone.zone else None


def _cold(zone: Subject, axial: float, moment: float) -> float:
    """The largest multiple of these forces that the section carries."""
    utilisation = float(capacity(zone.section.mechanics()[0], [axial, moment, 0.0]).utilisation[0])
    if np.isnan(utilisation):
        raise UnknownError(Gap("not_converged", status="error"))
    return 1 / utilisation


def _cold_moment(zone: Subject, side: str) -> float:
    unit = 1e9 if side == "bottom" else -1e9
    return 1e9 * _cold(zone, 0.0, unit) if zone.section.geometry.bending(side).area else 0.0


def _capacities(zone: Subject, defined: Defined, ledger: Ledger) -> Iterator[tuple[float, float]]:
    member = zone.member
    if member.kind in ("column", "wall"):
        lengths, offsets = (
            [defined(zone, f"{name}_{axis}", ledger) for axis in "yz"] for name in ("l_0_cold", "e_fire")
        )
        planes = [defined(zone, f"buckles_{axis}", ledger) for axis in "yz"]
        leaning = np.diag(offsets)[np.array(planes, dtype=bool)]
        rows = 1e6 * np.array([[-1, *sense * offset] for offset in leaning for sense in (1, -1)])
        levers = np.square(lengths) / np.pi**2 * planes
        if np.isnan(utilisation := column_utilisation(zone.section.mechanics()[0], rows, levers).max()):
            raise UnknownError(Gap("not_converged", status="error"))
        yield -1e6 / utilisation, 0.0
    elif member.kind == "tie":
        if not zone.section.bars:
            raise UnknownError(missing("bars"))
        yield 1e6 * _cold(zone, 1e6, 0.0), 0.0
    else:
        for side, sense, never in (("bottom", 1, "cantilever"), ("top", -1, "simple")):
            if member.support != never and (moment := _cold_moment(zone, side)):
                yield 0.0, sense * moment


def _collapse_moments(zones: Sequence[Subject], defined: Defined, ledger: Ledger) -> list[tuple[float, float]]:
    """Under a uniform load, at the ends, the middle and the middle of each zone."""
    member = zones[0].member
    if member.length is None or member.support not in ("continuous", "fixed") or member.kind not in ("beam", "slab"):
        return []
    held = held_ends(zones, defined(zones[0], "hinge_top_steel", ledger))
    places, where = places_along(zones)
    capacities = np.array([[_cold_moment(zone, side) for side in ("bottom", "top")] for zone in zones])
    if all(held) and member.support == "continuous" and member.span_position != "interior":
        first, last = (float(capacities[where[:, place], 1].min()) for place in (0, -1))
        held = (first >= last, first < last)
    free = 4e9 * places * (1 - places)
    factor, start, end = Span(places, where, free, free, held).collapse(capacities)
    if not any(held) or factor < 1e-6:
        return []
    shares = sorted({0.0, 0.5, 1.0, *((_middle(zone) or member.length / 2) / member.length for zone in zones)})
    return [(s * member.length, factor * 4e9 * s * (1 - s) - start * (1 - s) - end * s) for s in shares]
