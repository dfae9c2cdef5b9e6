"""Finds a slab's governing combination and both bounds under it, and gives them to the rules and the report."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.engine.collapse import classical, raft
from checker.engine.collapse.floor import Floor
from checker.engine.collapse_results import Collapse, CollapsePlan, Points, YieldLine
from checker.engine.examiner import Examiner
from checker.engine.load_cases import combination_premises, formula
from checker.engine.load_factors import Array, Factors
from checker.engine.records import rounded
from checker.engine.sources import Ledger
from checker.engine.supply import SuppliedMember
from checker.engine.values import Gap, UnknownError, missing
from checker.model.limit_equilibrium import LimitEquilibrium
from checker.model.members import Member
from checker.solver.yield_lines.kinematic import Mechanism, Mechanisms
from checker.solver.yield_lines.slab import NoBoundError, total
from checker.solver.yield_lines.static import lower_bound

_MOST_STARTS = 8
_MOST_TRIALS = 20


def with_collapse(examiner: Examiner, member: Member) -> Member:
    options = member.plan and member.plan.limit_equilibrium
    if not options or "strength.plate" not in examiner.settings.topics:
        return member
    measures: dict[str, float | Gap] = {}
    ledger, collapse = Ledger(), None
    try:
        collapse = _collapse(examiner, member, options, measures, ledger)
    except UnknownError as error:
        measures["lambda_upper"] = error.gap
    except NoBoundError as error:
        measures["lambda_upper"] = Gap(f"collapse_{error.cause}")
    fields: dict[str, Any] = dict(member) | {"collapse": collapse}
    fields["measures"] = fields.get("measures", {}) | measures
    fields["premises"] = fields.get("premises", {}) | {"collapse": ledger}
    return SuppliedMember.model_construct(member.model_fields_set, **fields)


def _collapse(
    examiner: Examiner, member: Member, options: LimitEquilibrium, measures: dict[str, float | Gap], ledger: Ledger
) -> Collapse:
    """Adds to `measures` as it goes, so that the method's conditions are checked even where no pattern fits."""
    plan, code = member.plan, examiner.pack.head.combinations
    assert plan
    if not code:
        raise UnknownError(missing("combinations"))
    floor = Floor(examiner, member, plan, ledger)
    measures |= _deepest_block(floor) | classical.proportions(floor)
    factors, gamma_n = Factors(floor.cases, code, "uls"), _gamma_n(examiner, member)
    ledger.include(combination_premises(floor.cases, factors))
    if plan.bed:
        ledger.assume(Gap("collapse_soil"))
        chosen, mechanism = raft.weakest(floor, factors, options.ring)
    else:
        chosen, mechanism = _weakest(floor, factors, options.divisions**2)
    loads = floor.combined((gamma_n * chosen).tolist())
    measures["lambda_upper"] = mechanism.factor / gamma_n
    found: dict[str, Any] = {}
    if options.lower_bound:
        carried = raft.on_ring(floor.shape, loads, options.ring) if plan.bed and options.ring else loads
        try:
            field = lower_bound(floor.slab(generous=False), carried, options.divisions**2 // 4)
            # The manual's formula for a raft is more cautious than its mechanism, and may give less than statics does.
            measures["lambda_lower"] = lower = min(field.factor, mechanism.factor / gamma_n if plan.bed else np.inf)
            # The last digits of a residual are noise, so only its order is kept.
            found = {"lower": rounded(lower, 5), "residual": 10 ** np.ceil(np.log10(max(field.residual, 1e-9)))}
        except NoBoundError as error:
            measures["lambda_lower"] = Gap(f"collapse_{error.cause}")
    patterns = {} if plan.bed else classical.patterns(floor, loads, options.arching)
    return Collapse(
        combination=formula(floor.cases, chosen, gamma_n),
        upper=rounded(mechanism.factor / gamma_n, 5),
        patterns={name: rounded(value, 5) for name, value in patterns.items()},
        moments={each.name: tuple(rounded(moment / 1e3, 4) for moment in each.most) for each in floor.strengths},
        lines=tuple(
            YieldLine(start=start, end=end, rotation=rounded(rotation, 3))
            for (start, end), rotation in zip(mechanism.lines.round(1).tolist(), mechanism.rotations, strict=True)
        ),
        plan=_drawing(floor),
        **found,
    )


def _gamma_n(examiner: Examiner, member: Member) -> float:
    if examiner.model.project.apply_gamma_n is False:
        return 1.0
    try:
        return examiner.gamma_n(examiner.subjects(member)[0]).get("uls", 1.0)
    except ValueError:
        raise UnknownError(missing("project.consequence_class")) from None


def _weakest(floor: Floor, factors: Factors, cells: int) -> tuple[Array, Mechanism]:
    """Each mechanism names the combination that is worst for it, and that is tried in turn, until none is new."""
    mechanisms = Mechanisms(floor.slab(generous=True), floor.loads, cells)
    sums = np.array([sum(map(total, loads)) for loads in floor.loads])
    permanent = np.array([case.kind == "permanent" for case in floor.cases])
    starts = [sums, *([-sums] if (sums < 0).any() or any(case.reversible for case in floor.cases) else [])]
    for case in np.argsort(-np.abs(sums), kind="stable"):
        if not permanent[case] and (floor.cases[case].source or floor.cases[case].exclusive):
            starts.append(np.where(permanent | (np.arange(len(sums)) == case), sums, 0.0))
    waiting = list(factors.worst(np.array(starts[:_MOST_STARTS]))[0])
    tried: dict[bytes, tuple[Array, Mechanism]] = {}
    while waiting and len(tried) < _MOST_TRIALS:
        chosen = waiting.pop(0) + 0.0
        if chosen.any() and chosen.tobytes() not in tried:
            tried[chosen.tobytes()] = chosen, (mechanism := mechanisms.weakest(chosen))
            waiting.append(factors.worst(mechanism.works[None])[0][0])
    if not tried:
        raise NoBoundError("unloaded")
    return min(tried.values(), key=lambda pair: pair[1].factor)


def _deepest_block(floor: Floor) -> dict[str, float]:
    """Of the mesh that is the furthest from yielding when the concrete crushes."""
    found = [
        (mesh.compressed / mesh.depth, mesh.yield_strain, each.ultimate_strain)
        for each in floor.strengths
        for mesh in each.meshes
        if mesh.force
    ]
    worst = max(found, key=lambda each: each[0] * (1 + each[1] / each[2]), default=())
    return dict(zip(("xi_mesh", "eps_s_mesh", "eps_b_mesh"), worst, strict=False))


def _points(shapes: Iterable[BaseGeometry | None]) -> tuple[Points, ...]:
    return tuple(tuple(map(tuple, shapely.get_coordinates(shape).round(1).tolist())) for shape in shapes)


def _drawing(floor: Floor) -> CollapsePlan:
    plan = floor.plan
    held = [*plan.sides, *((wall.line, wall.support) for wall in plan.walls)]
    patches = [shape for shape, strength in floor.parts if strength is not floor.strengths[0]]
    return CollapsePlan(
        outline=_points([shapely.Polygon(plan.corners)])[0],
        openings=_points(each.shape for each in plan.openings),
        patches=_points(part.exterior for shape in patches for part in shapely.get_parts(shape)),
        columns=_points(each.shape for each in plan.columns),
        supports={kind: _points(line for line, own in held if own == kind) for kind in ("simple", "fixed")},
    )
