"""The response to a history: creep under steps of stress, or unloading and reloading along a path of strain."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from checker.engine.diagram_method import concrete as curved
from checker.engine.diagram_method import conditions
from checker.engine.diagram_method.tables import look_up, note
from checker.engine.material import Material
from checker.engine.records import Pair, Record, rounded
from checker.engine.sources import Ledger
from checker.engine.values import Gap
from checker.model.materials import CURVED
from checker.solver.diagram_method import cycles, long_term, varying_stress
from checker.solver.diagram_method.fitting import Array

_SENSES = {-1: "compression", 1: "tension"}
_DRAWN = 400  # points of a path's figure, besides its own


@dataclass(frozen=True)
class History:
    """Stresses, each held from its age in days to the next; or with no ages, strains. Tension is positive."""

    lines: tuple[int, ...]  # in its file
    values: tuple[float, ...]
    ages: tuple[float, ...] = ()


class Response(Record):
    columns: tuple[str, ...]
    rows: tuple[tuple[float, ...], ...]
    trace: tuple[Pair, ...]  # with the points between the rows: strain and stress, or age and strain


def mismatch(material: Material, history: History) -> str | None:
    """Why this material cannot follow this history at all."""
    if material.entry.type == "steel":
        return "steel takes a path of `strain`; the manual has no creep of steel" if history.ages else None
    entry = material.concrete
    if material.diagram not in CURVED:
        return f"a history needs `diagram: karpenko` or `sp63`, and {material.name} has `{material.diagram}`"
    if not history.ages:
        return "unloading and reloading are short-term; use a material with no `long_term`" if entry.long_term else None
    if entry.humidity is None or entry.surface_modulus is None:
        return f"creep needs `humidity` and `surface_modulus` under materials.{material.name}; add them"
    if min(history.values) < 0 < max(history.values):
        return "the manual's creep is for stresses of one sign; compression is negative"
    first = next((age for age, stress in zip(history.ages, history.values, strict=True) if stress), np.inf)
    if first < entry.mix.earliest_load:
        return f"this concrete may be loaded from an age of {entry.mix.earliest_load:g} days, not {first:g}"
    return None


def respond(material: Material, ledger: Ledger, normative: bool, history: History) -> tuple[Response, Gap | None]:
    """As far as the model goes, and why it stopped if it did."""
    if history.ages:
        return _creep(material.plain, ledger, history)
    factor = material.normative_factor(ledger) if normative else 1.0
    strains, own = _filled(np.array([0.0, *history.values]))
    if material.entry.type == "steel":
        note(ledger, material, "steel_path")
        path = cycles.steel_path(material.steel_law(ledger, factor), strains)
    else:
        path = cycles.concrete_path(_cyclic(material.plain, ledger, factor, normative), strains)
    stresses, cause = [], None
    try:
        for stress in path:
            stresses.append(stress)
    except cycles.PathError as error:
        cause = error.cause
    trace = [(rounded(strain), rounded(stress)) for strain, stress in zip(strains, stresses, strict=False)]
    rows = [trace[i] for i in own[1:] if i < len(trace)]
    stop = Gap(cause, str(history.lines[len(rows)])) if cause else None
    return Response(columns=("strain", "stress"), rows=rows, trace=trace), stop


def _filled(values: Array, crowding: float = 1.0) -> tuple[list[float], list[int]]:
    """With points put between the values, and the places of the values among them."""
    parts = max(_DRAWN // len(values), 1)
    between = values[:-1, None] + np.diff(values)[:, None] * (np.arange(parts) / parts) ** crowding
    return [*between.ravel().tolist(), float(values[-1])], list(range(0, parts * len(values), parts))


def _cyclic(material: Material, ledger: Ledger, factor: float, normative: bool) -> cycles.Cyclic:
    def row(case: str) -> list[float]:
        return [look_up(material, ledger, "reloading", case, coefficient) for coefficient in "abc"]

    corrections = {
        (first, then): [row(f"{_SENSES[first]}/{_SENSES[then]}/{what}") for what in ("stress", "modulus", "strain")]
        for first in _SENSES
        for then in _SENSES
    }
    entry = material.concrete
    note(ledger, material, "concrete_path")
    if entry.reload_omega is not None:
        note(ledger, material, "reload_omega")
    curves = {-1: curved.compression(material, ledger, factor), 1: curved.tension(material, ledger, normative)}
    ultimate = curved.law(material, ledger, factor).ultimate_strain
    return cycles.Cyclic(curves, corrections, entry.unloading == "curved", entry.reload_omega, ultimate)


def _creep(material: Material, ledger: Ledger, history: History) -> tuple[Response, Gap | None]:
    sign, creep = (1 if max(history.values) > 0 else -1), conditions.creep(material, ledger)
    factor = material.normative_factor(ledger)
    mature = curved.tension(material, ledger, True) if sign > 0 else curved.compression(material, ledger, factor)
    curve_at = cache(lambda age: curved.aged(material, ledger, mature, max(age, long_term.YOUNGEST)))
    note(ledger, material, "varying_stress")

    count, since = 0, history.ages[0]
    for age, stress, before in zip(
        history.ages, map(abs, history.values), map(abs, (0.0, *history.values)), strict=False
    ):
        held = long_term.Loading(creep, since, max(age - since, long_term.SHORTEST)).strength_ratio
        if stress > curve_at(age).strength or (age > since and before > held * curve_at(since).strength):
            break
        count, since = count + 1, since if stress == before else age
    stop = Gap("over_strength", str(history.lines[count])) if count < len(history.ages) else None
    drying = conditions.shrinkage(material, ledger)
    columns = ("age", "stress", "strain", "linear", "nonlinear", "transformed", *(("shrinkage",) if drying else ()))
    if not count:
        return Response(columns=columns, rows=(), trace=()), stop

    # Each age comes twice, so that the figure shows the jump at a step.
    filled, own = _filled(np.array(history.ages[:count]), crowding=3.0)
    ages, latest = np.repeat(filled, 2), np.searchsorted(own, np.arange(len(filled)), side="right") - 1
    stresses = np.roll(np.repeat(np.abs(history.values)[latest], 2), 1)
    stresses[0] = 0.0
    found = varying_stress.respond(creep, curve_at, ages.tolist(), stresses.tolist())
    signed = sign * np.column_stack([stresses, found.strain, found.linear, found.nonlinear, found.transformed])
    table = np.column_stack([ages, signed, *([-drying.at(ages)] if drying else [])])
    rows = [tuple(map(rounded, row)) for row in table[2 * np.array(own) + 1].tolist()]
    trace = dict.fromkeys((rounded(age), rounded(strain)) for age, strain in table[:, [0, 2]].tolist())
    return Response(columns=columns, rows=rows, trace=tuple(trace)), stop
