"""A plate's answer to its forces: its utilisation, and its strains in service."""

from collections.abc import Callable
from typing import Any

import numpy as np

from checker.engine.facts.plate_layers import yield_strength
from checker.engine.facts.registry import fact
from checker.engine.facts.response import NOT_CONVERGED, columns
from checker.engine.items import Forces, Items
from checker.engine.operations import NOT_A_NUMBER
from checker.engine.plate_sections import laminate, plate_along_axes, plate_of, strips_utilisation
from checker.engine.subject import NOISE
from checker.engine.values import Gap, UnknownError, Value, first_gaps
from checker.solver.plate.cracked import strain_planes, strains_at, uncracked_planes
from checker.solver.plate.laminate import Array, principal
from checker.solver.plate.manual import manual_utilisation
from checker.solver.plate.strength import strength

RESULTANTS = ("Nx", "Ny", "Nxy", "Mx", "My", "Mxy")


@fact(arguments=10)
def plate_utilisation(at: Items, *arguments: Value) -> Value:
    """Six resultants; γ on the concrete; whether the load is long-term; and ν of the bottom and top halves."""
    given, loss = columns(at, arguments), at.corrosion
    gaps = Value(0.0, first_gaps(*(value.gaps for value in arguments)))
    gaps = gaps.unless(~np.isfinite(given).all(axis=1), NOT_A_NUMBER)
    asked = ~np.broadcast_to(gaps.gapped(), at.count)
    found, rough = np.zeros(at.count), np.zeros(at.count, bool)
    at.ledger.assume("assumptions.gross_concrete", "assumptions.plate_plastic")
    for variant, of_variant in (("", asked & (given[:, 7] == 0)), ("long", asked & (given[:, 7] != 0))):
        for factor in np.unique(given[of_variant, 6]).tolist():
            items = np.flatnonzero(of_variant & (given[:, 6] == factor))
            forces = np.ascontiguousarray(given[items, :6])
            concrete = factor * at.section.materials.concrete(at.section.stated.concrete, variant).get(
                "strength", at.ledger
            )
            plate = laminate(at.section, loss, variant, at.ledger)
            least = strips_utilisation(at.section, plate, forces, (loss, factor, variant), at.ledger)
            result = strength(plate, forces, concrete * given[items, 8:], least)
            found[items], rough[items] = result.utilisation, result.sandwich_only
    if rough.any():
        at.ledger.assume("assumptions.plate_sandwich")
    return Value(found, gaps.gaps).unless(rough & (found > 1), Gap("sandwich_only"))


@fact(arguments=9)
def plate_by_manual(at: Items, *arguments: Value) -> Value:
    plate_along_axes(at.section)
    given, plate = columns(at, arguments), laminate(at.section, at.corrosion, "", at.ledger)
    found = manual_utilisation(plate, given[:, :6], given[:, 6], given[:, 7], arguments[8].at(0))
    return Value(found, first_gaps(*(value.gaps for value in arguments))).unless(np.isnan(found), Gap("no_rules"))


@fact()
def plate_lacks_shear(at: Items) -> bool:
    rows, depth = at.subject.rows("uls", whole_member=True), plate_of(at.section).h
    if not rows:
        raise UnknownError(Gap("no_rows", "uls"))
    return depth * max(map(rows.largest, ("Qx", "Qy"))) < NOISE * max(map(rows.largest, RESULTANTS[3:]))


@fact("kNm/m")
def plate_peak_moment(at: Items) -> float:
    return max(map(at.subject.rows("uls", whole_member=True).largest, ("Mx", "My")))


@fact()
def plate_loaded(at: Items) -> bool:
    return any(map(at.subject.rows(at.state or "uls", whole_member=True).largest, RESULTANTS))


def _planes(at: Items, long: Value, modulus: Value, solve: Callable[..., Array]) -> Array:
    """Each item's strain plane."""
    if gap := modulus.first_gap() or long.first_gap():
        raise UnknownError(gap)
    stiffness = modulus.at(0)
    if np.count_nonzero(modulus.data != stiffness):
        raise ValueError("a plate's strains take one modulus for all its rows")
    plate, rows, row = laminate(at.section, at.corrosion, "", at.ledger), at.forces, at.row_of_forces
    # Rules share the planes, and a row whose load is all long-term is solved once.
    known: dict[Any, Array] = at.solved
    whole, lasting = ((rows, plate, stiffness, solve, part) for part in ("whole", "long"))
    if whole not in known:
        known[whole] = solve(plate, _totals(rows), stiffness)
    if not np.count_nonzero(long.data):
        return known[whole].take(row, axis=0)
    at.assume_long_term(RESULTANTS, long.data != 0)
    if lasting not in known:
        forces = np.array([rows.long_term(key)[0] for key in RESULTANTS]).T
        other = (forces != _totals(rows)).any(axis=1)
        known[lasting] = known[whole].copy()
        known[lasting][other] = solve(plate, forces[other], stiffness)
    planes = known[lasting].take(row, axis=0)
    return np.where(long.data[:, None], planes, known[whole][row]) if np.ndim(long.data) else planes


def _totals(rows: Forces) -> Array:
    return np.array([rows.total(key) for key in RESULTANTS]).T


def _settled(data: Any, *inputs: Value) -> Value:
    value, unsettled = Value(data, first_gaps(*(value.gaps for value in inputs))), np.isnan(data)
    return value.unless(unsettled, NOT_CONVERGED) if np.count_nonzero(unsettled) else value


@fact("MPa", "row", arguments=4, joins=True)
def plate_face_stress(at: Items, face: Value, order: Value, long: Value, modulus: Value) -> Value:
    first, second = principal(*strains_at(_planes(at, long, modulus, uncracked_planes), face.data / 2))
    return _settled(modulus.data * np.where(order.data == 1, first, second), face, order)


@fact("deg", "row", arguments=5, joins=True)
def plate_crack_angle(at: Items, face: Value, depth: Value, order: Value, long: Value, modulus: Value) -> Value:
    lever = face.data * (depth.data / plate_of(at.section).h - 0.5)
    x, y, shear = strains_at(_planes(at, long, modulus, strain_planes), lever)
    angle = np.arctan2(2 * shear, x - y) / 2
    return _settled(np.where(order.data == 1, angle, angle - np.copysign(np.pi / 2, angle)), face, depth, order)


@fact("permil", "row", arguments=5, joins=True)
def plate_strain(at: Items, face: Value, depth: Value, angle: Value, long: Value, modulus: Value) -> Value:
    lever = face.data * (depth.data / plate_of(at.section).h - 0.5)
    x, y, shear = strains_at(_planes(at, long, modulus, strain_planes), lever)
    along = (x + y) / 2 + (x - y) / 2 * np.cos(2 * angle.data) + shear * np.sin(2 * angle.data)
    return _settled(along, face, depth, angle)


@fact("", "row", arguments=3, joins=True)
def plate_bar_share(at: Items, cracked: Value, long: Value, modulus: Value) -> Value:
    plate = laminate(at.section, at.corrosion, "", at.ledger)
    planes = _planes(at, long, modulus, uncracked_planes)
    if np.count_nonzero(cracked.data):
        planes = np.where(np.reshape(cracked.data, (-1, 1)), _planes(at, long, modulus, strain_planes), planes)
    strengths = np.array([yield_strength(at, layer) for layer in plate_of(at.section).layers])
    shares = planes @ plate.directions.T * plate.modulus / strengths
    return _settled(shares.max(axis=1, initial=0.0).round(12), cracked)


@fact("MPa", "row", arguments=2, joins=True)
def plate_cracked_compression(at: Items, long: Value, modulus: Value) -> Value:
    planes = _planes(at, long, modulus, strain_planes)
    least = np.minimum(*(principal(*strains_at(planes, lever))[1] for lever in (0.5, -0.5)))
    return _settled(modulus.data * np.maximum(-least, 0))
