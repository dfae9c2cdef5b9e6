"""Facts about the force rows, and the section's answer to them."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.facts.registry import fact
from checker.engine.geometry import SIDES
from checker.engine.items import Items
from checker.engine.subject import NOISE, Probe, Rows
from checker.engine.values import Gap, UnknownError, Value, first_gaps, missing, pick_gaps
from checker.model.members import PLATE_COMPONENTS
from checker.solver.capacity import capacity

NOT_CONVERGED = Gap("not_converged", status="error")


def _component(at: Items, key: str, plate: bool = False) -> Any:
    if at.section.is_plate != plate:
        raise UnknownError(Gap("plates_only" if plate else "bars_only"))
    return at.pick("row", at.rows.total(key))


def _bar_force(key: str, unit: str) -> None:
    def long_term(at: Items) -> Any:
        _component(at, key)
        values, taken_whole = at.rows.long_term(key)
        if taken_whole:
            at.ledger.assume("assumptions.wholly_long_term")
        return at.pick("row", values)

    fact(unit, "row", name=key)(lambda at: _component(at, key))
    if key in ("N", "My", "Mz"):
        fact(unit, "row", name=f"{key}_long")(long_term)


def _plate_force(key: str) -> None:
    unit = "kNm/m" if key[0] == "M" else "kN/m"
    fact(unit, "row", name=f"{key[0].lower()}_{key[1:]}")(lambda at: _component(at, key, plate=True))


for _key, _unit in {"N": "kN", "My": "kNm", "Mz": "kNm", "Qy": "kN", "Qz": "kN", "T": "kNm"}.items():
    _bar_force(_key, _unit)
for _key in PLATE_COMPONENTS:
    _plate_force(_key)


def _member_rows(at: Items) -> Rows:
    if not (rows := at.subject.rows("uls", whole_member=True)):
        raise UnknownError(Gap("no_rows", "uls"))
    return rows


def _any_row_has(name: str, *keys: str) -> None:
    fact(name=name)(lambda at: any(_member_rows(at).largest(key) for key in keys))


_any_row_has("has_axial_force", "N")
_any_row_has("has_moment", "My", "Mz")
_any_row_has("has_torque", "T")


@fact()
def has_hogging(at: Items) -> bool:
    return bool((at.subject.without_noise(_member_rows(at).total("My")) < 0).any())


def _planes(at: Items) -> list[tuple[float, float]]:
    """The largest moment in each plane, and its largest shear times the depth so that the two can be compared."""
    rows, (width, height) = _member_rows(at), at.section.geometry.size
    return [(rows.largest("My"), rows.largest("Qz") * height), (rows.largest("Mz"), rows.largest("Qy") * width)]


@fact()
def lacks_moment(at: Items) -> bool:
    moment, shear = max(_planes(at), key=lambda plane: plane[1])
    return moment < NOISE * shear


@fact("kN")
def N_c_max(at: Items) -> float:
    if not (rows := at.subject.rows("uls")):
        raise UnknownError(missing("forces"))
    return max(-float(rows.total("N").min()), 0.0)


@fact("kN", "row", "side")
def V_Ed(at: Items) -> Any:
    moment, shear = max(_planes(at))
    if shear < NOISE * moment:
        raise UnknownError(Gap("no_shear"))
    return np.abs(np.where(at.index["side"] < 2, _component(at, "Qz"), _component(at, "Qy")))


@fact("MPa", "row")
def sigma_cp(at: Items) -> Any:
    return -_component(at, "N") / at.section.geometry.moments[0]


@fact("", "row", "side", arguments=1)
def other_direction(at: Items, value: Value) -> Value:
    """The largest value among the same row's items in the other direction; zero if there are none."""
    group = 2 * at.index["row"] + (at.index["side"] >= 2)
    largest, gaps = np.zeros(2 * len(at.rows)), np.full(2 * len(at.rows), None, dtype=object)
    with np.errstate(invalid="ignore"):
        np.maximum.at(largest, group, np.broadcast_to(value.data, group.shape))
    for item in np.flatnonzero(np.broadcast_to(value.gapped(), group.shape)):
        gaps[group[item]] = value.gap_at(int(item))
    return Value(largest[group ^ 1], None if value.gaps is None else gaps[group ^ 1])


def _utilisation(at: Items, forces: Sequence[Value], side: str | None = None) -> tuple[Value, NDArray[np.float64]]:
    section, basis = at.section.mechanics(side)
    at.ledger.include(basis)
    at.ledger.assume("assumptions.gross_concrete")
    rows = np.column_stack([np.broadcast_to(force.data, at.count) for force in forces]).astype(float)
    given = Value(np.zeros(at.count), first_gaps(*(force.gaps for force in forces)))
    if gap := at.section.geometry.bare_area:
        given = given.unless(rows[:, 2] != 0, gap)
    rows[np.broadcast_to(given.gapped(), at.count)] = np.nan
    utilisation = capacity(section, rows).utilisation
    return Value(utilisation, given.gaps).unless(np.isnan(utilisation), NOT_CONVERGED), rows


@fact(arguments=3)
def section_utilisation(at: Items, *forces: Value) -> Value:
    value, rows = _utilisation(at, forces)
    if not np.isnan(value.data).all():
        item = int(np.nanargmax(value.data))
        if at.subject.worst_probe is None or value.at(item) > at.subject.worst_probe.utilisation:
            at.subject.worst_probe = Probe(value.at(item), tuple(rows[item]), at.row_name(item))
    return value


@fact("", "side", arguments=3)
def utilisation_of_tension_bars(at: Items, *forces: Value) -> Value:
    result = Value(np.zeros(at.count))
    for side in np.unique(at.index["side"]):
        here = at.index["side"] == side
        value, _ = _utilisation(at, [force.unless(~here, NOT_CONVERGED) for force in forces], SIDES[side])
        result = Value(np.where(here, value.data, result.data), pick_gaps(here, value.gaps, result.gaps))
    return result
