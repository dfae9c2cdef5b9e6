"""The model's planned plates as a source of forces, facts and findings."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from checker.documents.faults import Fault, InputError
from checker.engine.analysis.plates import deflections, findings, fineness, joints, punching
from checker.engine.analysis.plates.solution import Combination, Response, Solution
from checker.engine.examiner import Examiner
from checker.engine.load_cases import combination_premises
from checker.engine.plan_loads import unit_weight
from checker.engine.plate_analysis_results import PlateService
from checker.engine.plate_rows import PlateRows
from checker.engine.supply import CaseForces, Doubt, Supply
from checker.engine.values import Gap, UnknownError
from checker.model.fields import fold
from checker.model.members import PLATE_COMPONENTS, Member
from checker.solver.plate.fem.structure import FREEDOMS, W

_NO_ROWS = (None,)  # the state of a rule that reads measures and no rows
_LIFTS = 0.02  # of the greatest settlement; a plate that rises more than this has left its bed


class Plates:
    def __init__(self, examiner: Examiner, file: str) -> None:
        """Raises `InputError`, as for a mechanism."""
        self.solutions: dict[str, Solution] = {}
        self._joints: dict[str, Solution] = {}
        faults = []
        for index, member in enumerate(examiner.model.members):
            if not member.plan:
                continue
            try:
                self.solutions[member.id] = solution = Solution(examiner, member)
                self._joints |= {fold(column.joint): solution for column in member.plan.columns if column.joint}
            except (ValueError, UnknownError) as error:
                message = error.gap.describe("en") if isinstance(error, UnknownError) else str(error)
                faults.append(Fault(file, None, f"members[{index}].plan ({member.id})", message))
        if faults:
            raise InputError(faults)

    def loads(self, joint: Member) -> bool:
        return fold(joint.id) in self._joints

    def joint(self, member: Member, later: Mapping[str, float]) -> Supply:
        return joints.supply(self._joints[fold(member.id)], member, later.get("uls", 1.0))

    def inherited(self, member: Member) -> dict[str, Any]:
        """The fields of a joint, with what its slab knows."""
        return joints.inherited(self._joints[fold(member.id)], member)

    def supply(self, member: Member, later: Mapping[str, float]) -> Supply:
        """`later` is the γn that the rows have yet to take."""
        solution = self.solutions[member.id]
        scheme = solution.scheme
        supply = Supply(places=scheme.places, assumptions=_assumptions(solution))
        in_service = _in_service(solution, supply)
        if solution.nonlinear:
            _nonlinear(solution, supply, later)
        else:
            cells, rows = solution.readings.cells, solution.by_case.rows
            nowhere = np.full(len(cells), np.nan)
            supply.cases = [
                CaseForces(scheme.cases, PLATE_COMPONENTS, nowhere, rows, [None] * len(cells), places=cells)
            ]
            supply.doubts += _lifting(solution)
        supply.measures["columns_unchecked"] = punching.unchecked(solution)
        ultimate = findings.collapse(solution) if solution.nonlinear else None
        supply.findings["plate_analysis"] = findings.summary(solution, in_service, ultimate)
        if solution.incomplete and solution.nonlinear:
            supply.doubts.append(Doubt(tuple(solution.incomplete), Gap("plate_many_runs")))
        if "sls" in solution.incomplete:
            supply.doubts.append(Doubt(_NO_ROWS, Gap("plate_many_runs"), ("deflection",)))
        if any(patch.elements for patch in member.patches):
            supply.doubts += _on_all_forces(Gap("plate_unplaced"))
        if size := fineness.size_needed(scheme):
            supply.doubts += _on_all_forces(Gap("plate_coarse", str(size)))
        elif size := fineness.size_for_deflection(scheme):
            supply.doubts.append(Doubt(_NO_ROWS, Gap("plate_coarse", str(size)), ("deflection",)))
        supply.ledger.include(solution.ledger)
        supply.service_ledger = solution.service_ledger
        return supply


def _on_all_forces(gap: Gap) -> list[Doubt]:
    return [Doubt(("uls", "sls", "fire"), gap), Doubt(_NO_ROWS, gap, ("deflection",))]


def _assumptions(solution: Solution) -> list[Gap]:
    plan, model = solution.scheme.plan, solution.examiner.model
    loaded = {fold(load.case) for load in plan.loads}
    unloaded = [case.id for case in model.load_cases if case.kind != "ignored" and fold(case.id) not in loaded]
    found = [Gap(f"plate_{plan.method}"), Gap("plate_peaks")]
    found += [Gap("plate_unloaded", ", ".join(unloaded))] if unloaded else []
    if not any(load.self_weight for load in plan.loads):
        return [*found, Gap("plate_no_weight")]
    return [*found, Gap("plate_weight", f"{unit_weight(model):g}")]


def _in_service(solution: Solution, supply: Supply) -> PlateService | None:
    """A value that only the service state needs must not cost the plate its strength checks."""
    names = (*deflections.NAMES, "f_plate_most", "plate_stiffness_holds")
    try:
        if solution.member.kind == "slab":
            supply.measures |= deflections.measures(solution)
            supply.measures["plate_stiffness_holds"] = solution.nonlinear or not findings.cracks_elastically(solution)
        return findings.service(solution)
    except UnknownError as error:
        supply.measures |= dict.fromkeys(names, Gap("plate_no_service", error.gap.detail))
        return None


def _nonlinear(solution: Solution, supply: Supply, later: Mapping[str, float]) -> None:
    def add(state: str, runs: Sequence[tuple[Combination, Response, Response]]) -> None:
        cells, names = solution.readings.cells, [run[0].name for run in runs]
        total = np.vstack([whole.rows for _, whole, _ in runs]) / later.get(state, 1.0)
        long = np.vstack([lasting.rows for _, _, lasting in runs]) / later.get(state, 1.0)
        name, place = np.repeat(np.arange(len(runs)), len(cells)), np.tile(cells, len(runs))
        supply.plate_rows.append(PlateRows(state, names, name, place, total, long))
        supply.ledger.include(combination_premises(solution.scheme.cases, solution.factors(state)))

    add("uls", [(run.combination, run.whole, run.lasting) for run in solution.ultimate])
    add("sls", [(run.combination, run.whole, run.lasting) for run in solution.service])
    add("fire", [(c, solution.elastic(c.total), solution.elastic(c.long)) for c in solution.combinations("fire")])
    short = [run for run in solution.ultimate if not run.path.loaded]
    if collapsed := [run.path.collapse for run in short if run.path.collapse is not None]:
        supply.measures["plate_collapse"] = min(collapsed)
    elif short:
        supply.measures["plate_collapse"] = Gap("plate_diverged", short[0].combination.name)
    if short:
        supply.assumptions.append(Gap("plate_elastic_rows", "; ".join(run.combination.name for run in short)))
    if not all(run.settled for run in solution.service):
        supply.doubts.append(Doubt(("sls",), Gap("plate_unsettled")))


def _lifting(solution: Solution) -> list[Doubt]:
    """An elastic bed also pulls."""
    if not solution.scheme.plan.bed:
        return []
    down, doubts = solution.by_case.moved[:, W::FREEDOMS].T, []
    for state in ("uls", "sls"):
        up, most = ((solution.factors(state).worst(sign * down)[0] * sign * down).sum(axis=1).max() for sign in (-1, 1))
        doubts += [Doubt((state,), Gap("plate_lifts"))] if up > _LIFTS * most else []
    return doubts + [Doubt(_NO_ROWS, doubt.gap, ("deflection",)) for doubt in doubts if "sls" in doubt.states]
