"""Facts about the force rows."""

from collections.abc import Callable
from typing import Any

import numpy as np

from checker.engine.combinations import Combinations
from checker.engine.facts.registry import fact, required
from checker.engine.items import Items
from checker.engine.rows import Column, Rows
from checker.engine.subject import NOISE
from checker.engine.values import Gap, UnknownError, Value, missing
from checker.model.layout import TOUCHING
from checker.model.members import PLATE_COMPONENTS

_NEAR_MIDSPAN = 0.25  # of the length


def _require_family(at: Items, plate: bool) -> None:
    if at.section.is_plate != plate or at.kind == "joint":
        raise UnknownError(Gap("plates_only" if plate else "bars_only"))


def _component(at: Items, key: str, plate: bool = False) -> Any:
    _require_family(at, plate)
    return at.forces.total(key)[at.row_of_forces]


def _long_term(at: Items, key: str, plate: bool = False) -> Any:
    _require_family(at, plate)
    values = at.forces.long_term(key)[0][at.row_of_forces]
    at.assume_long_term((key,))
    return values


def _force(name: str, unit: str, key: str, plate: bool = False) -> None:
    fact(unit, "row", name=name, joins=True)(lambda at: _component(at, key, plate))
    fact(unit, "row", name=f"{name}_long", joins=True)(lambda at: _long_term(at, key, plate))


for _key, _unit in {"N": "kN", "My": "kNm", "Mz": "kNm", "Qy": "kN", "Qz": "kN", "T": "kNm"}.items():
    _force(_key, _unit, _key)
for _key in PLATE_COMPONENTS:
    _force(f"{_key[0].lower()}_{_key[1:]}", "kNm/m" if _key[0] == "M" else "kN/m", _key, plate=True)


def _member_rows(at: Items, state: str = "uls") -> Rows:
    if not (rows := at.subject.rows(state, whole_member=True)):
        raise UnknownError(at.subject.lacking or Gap("no_rows", state))
    return rows


def _any_row_has(name: str, *keys: str) -> None:
    fact(name=name)(lambda at: any(_member_rows(at).largest(key) for key in keys))


_any_row_has("has_axial_force", "N")
_any_row_has("has_moment", "My", "Mz")
_any_row_has("has_torque", "T")


@fact()
def has_hogging(at: Items) -> bool:
    return bool((at.subject.without_noise(_member_rows(at).total("My")) < 0).any())


@fact()
def has_end_moment(at: Items) -> bool:
    rows = _member_rows(at)
    at_ends = np.minimum(rows.stations, (at.member.length or np.inf) - rows.stations) <= TOUCHING
    return bool(at.subject.without_noise(rows.total("My"))[at_ends].any())


@fact()
def lacks_span_moment(at: Items) -> bool:
    rows = _member_rows(at)
    shear, noise = rows.total("Qz"), NOISE * rows.largest("Qz")
    if min(shear.max(), -shear.min()) <= noise or (at.subject.without_noise(rows.total("My")) > 0).any():
        return False
    return not (np.abs(rows.stations / (at.member.length or np.nan) - 0.5) < _NEAR_MIDSPAN).any()


def _largest_moment(at: Items, key: str) -> float:
    return _member_rows(at, "fire" if at.subject.fire else "uls").largest(key)


fact("kNm", name="My_member")(lambda at: _largest_moment(at, "My"))
fact("kNm", name="Mz_member")(lambda at: _largest_moment(at, "Mz"))


def _planes(at: Items, rows: Rows) -> list[tuple[float, float]]:
    """The largest moment in each plane, and its largest shear times the depth so that the two can be compared."""
    width, height = at.section.geometry.size
    return [(rows.largest("My"), rows.largest("Qz") * height), (rows.largest("Mz"), rows.largest("Qy") * width)]


@fact()
def lacks_moment(at: Items) -> bool:
    moment, shear = max(_planes(at, _member_rows(at)), key=lambda plane: plane[1])
    return moment < NOISE * shear


@fact("kN")
def N_c_max(at: Items) -> float:
    if not (rows := at.subject.rows("uls")):
        raise UnknownError(missing("forces"))
    return max(-float(rows.total("N").min()), 0.0)


def _require_shear(at: Items, rows: Rows, gap: Gap) -> None:
    moment, shear = max(_planes(at, rows))
    if shear < NOISE * moment:
        raise UnknownError(gap)


def _shear(at: Items, part: Callable[[Items, str], Any]) -> Any:
    state = at.state or "uls"
    gap = Gap("no_shear") if state == "uls" else missing(f"Qz, Qy (state: {state})")
    _require_shear(at, at.subject.rows(state, whole_member=True), gap)
    return np.abs(np.where(at.index["side"] < 2, part(at, "Qz"), part(at, "Qy")))


for _name in ("V_Ed", "V_ser"):
    fact("kN", "row", "side", name=_name)(lambda at: _shear(at, _component))
    fact("kN", "row", "side", name=f"{_name}_long")(lambda at: _shear(at, _long_term))


@fact("kN", "side")
def V_uls_max(at: Items) -> Any:
    whole, own = at.subject.rows("uls", whole_member=True), at.subject.rows("uls")
    if not whole:
        raise UnknownError(missing("Qz, Qy"))
    _require_shear(at, whole, missing("Qz, Qy"))
    upright, sideways = (own.largest(key) or whole.largest(key) for key in ("Qz", "Qy"))
    return at.pick("side", [upright, upright, sideways, sideways])


def _own_uls(at: Items, key: str) -> Any:
    return required(at.subject.rows("uls") or None, "forces (state: uls)").total(key)


fact("kN", name="N_uls_max")(lambda at: _own_uls(at, "N").max())


def _greatest_by_side(at: Items, moments: Callable[[str], Any]) -> Any:
    return at.pick("side", [(sense * moments(key)).max() for key in ("My", "Mz") for sense in (1, -1)])


fact("kNm", "side", name="M_uls_max")(lambda at: _greatest_by_side(at, lambda key: _own_uls(at, key)))
fact("kNm", "side", name="M_member_max")(lambda at: _greatest_by_side(at, _member_rows(at).total))


def _stretching(at: Items, part: Callable[[Items, str], Any]) -> Any:
    side = at.index["side"]
    return np.where(side < 2, part(at, "My"), part(at, "Mz")) * np.where(side % 2, -1, 1) + 0.0


fact("kNm", "row", "side", name="M_side", joins=True)(lambda at: _stretching(at, _component))
fact("kNm", "row", "side", name="M_side_long", joins=True)(lambda at: _stretching(at, _long_term))


@fact("kNm", "row", "side", joins=True)
def M_cross(at: Items) -> Any:
    return np.where(at.index["side"] < 2, _component(at, "Mz"), _component(at, "My"))


def _optional(at: Items, values: Any, field: str) -> Value:
    data = at.pick("row", np.array(values, dtype=float))
    return Value(data).unless(np.isnan(data), missing(field))


fact("mm", "row", name="station")(lambda at: _optional(at, at.rows.stations, "at"))
fact("", "row", name="short_duration")(lambda at: at.pick("row", at.rows.as_stated("short_duration") != 0))


@fact("mm", "row")
def shear_span(at: Items) -> Value:
    return _optional(at, at.rows.as_stated("shear_span"), "shear_span")


@fact("kN/m", "row")
def q_load(at: Items) -> Value:
    return _optional(at, at.rows.factor * at.rows.as_stated("q"), "q")


def _by_combination(at: Items, measure: Callable[[Rows, Combinations], Any]) -> Any:
    """For each of the zone's rows, a value of the combination that it belongs to."""
    state = at.state or "uls"
    values = measure(at.subject.rows(state, whole_member=True), at.subject.combinations(state))
    return np.asarray(values)[at.subject.combination_of_rows(state)]


def _along_member(key: str) -> None:
    def at_end(at: Items, far: bool) -> Value:
        def moments(rows: Rows, combinations: Combinations) -> Column:
            station = (at.member.length or np.nan) if far else 0.0
            # Two rows at one end are an envelope, which says nothing of concurrent moments; so are nameless ones.
            named = np.array(list(map(bool, rows.given_names)))
            return combinations.only(rows.total(key), named & (np.abs(rows.stations - station) <= TOUCHING))

        return _optional(at, _by_combination(at, moments), f"{key} (at: {'length' if far else 0})")

    def peak(at: Items) -> Any:
        return at.pick("row", _by_combination(at, lambda rows, each: each.largest(np.abs(rows.total(key)))))

    fact("kNm", "row", name=f"{key}_start")(lambda at: at_end(at, far=False))
    fact("kNm", "row", name=f"{key}_end")(lambda at: at_end(at, far=True))
    fact("kNm", "row", name=f"{key}_peak")(peak)


_along_member("My")
_along_member("Mz")


@fact("", "row")
def peak_row(at: Items) -> Any:
    _component(at, "My")
    state = at.state or "uls"
    peaks = [-1 if each.peak is None else each.peak for each in at.subject.combinations(state).each]
    if max(peaks, default=-1) < 0:
        raise UnknownError(Gap("no_span_moment"))
    return at.pick("row", _by_combination(at, lambda *_: peaks) == at.subject.positions_of_rows(state))


@fact("", "row")
def diagram_given(at: Items) -> Any:
    return at.pick("row", _by_combination(at, lambda _, found: [each.knots is not None for each in found.each]))


@fact("MPa", "row", joins=True)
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
