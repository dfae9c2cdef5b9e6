"""Puts the redistributed forces in place of a member's linear ones, where the runs have earned that."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from checker.engine.analysis.nonlinear.cracks import stress_and_width
from checker.engine.analysis.nonlinear.members import BarRuns
from checker.engine.analysis.nonlinear.study import STATES, Runs, Solved, Study
from checker.engine.nonlinear_results import MemberNonlinear
from checker.engine.rows import PlacedRow
from checker.engine.sources import Ledger
from checker.engine.supply import Doubt, Supply
from checker.engine.values import Gap
from checker.model.members import BAR_COMPONENTS, Member
from checker.model.topics import COLD_TOPICS
from checker.wording import first_few

_OF_LINEAR_FORCES = ("analysis.elastic", "analysis.no_prestress")


def redistributed(supply: Supply, study: Study, member: Member, gamma_n: Mapping[str, float]) -> Supply:
    """`gamma_n` is what the rows are to include. What the examiner will put on them later is taken off again."""
    later = study.examiner.subjects(member)[0].gamma_n
    on_loads = {state: gamma_n.get(state, 1.0) * later.get(state, 1.0) for state in STATES}
    runs = {state: study.runs(state, on_loads[state]) for state in STATES}
    bars = {state: BarRuns(study, member.id, runs[state].solved) for state in STATES}
    linear = tuple(state for state in STATES if _stays_linear(study, member, state, runs[state]))
    ready = [state for state in STATES if state not in linear]
    supply.cases = [replace(each, without=(*each.without, *ready)) for each in supply.cases]
    supply.ledger = premises(study, runs, linear)
    for state in STATES:
        supply.rows += _rows(bars[state], state, later.get(state, 1.0))
        supply.doubts += [Doubt((state,), gap) for gap in _doubts(state, runs[state])]

    weakest, service = _weakest(runs["uls"]), bars["sls"]
    supply.measures["frame_factor"] = factor = _collapse_factor(study, runs["uls"], weakest)
    if isinstance(factor, Gap) or factor < 1:
        supply.rests_on["strength.normal"] = Doubt(("uls",), Gap("collapse_unchecked"), COLD_TOPICS)
    stress, width = stress_and_width(service) if service.solved else (None, None)
    if service.solved:
        supply.deflection = service.movement()
    shifts = tuple(bars["uls"].redistribution(on_loads["uls"]))
    if "uls" not in linear and (shed := [-each.change for each in shifts if each.place != "span" and each.change]):
        supply.measures["largest_shed"] = max(*shed, 0.0)
    others = (each for state in STATES for each in runs[state].solved if each is not weakest)
    supply.findings["nonlinear"] = MemberNonlinear(
        runs={state: len(runs[state].solved) for state in STATES},
        collapse=weakest.outcome if weakest else None,
        curve=weakest.curve if weakest else None,
        unfinished=tuple(each.outcome for each in others if not each.whole or each.lost),
        linear_states=linear,
        redistribution=shifts,
        deflection=service.deflection(member.support == "cantilever") if service.solved else None,
        steel_stress=stress,
        crack_width=width,
    )
    return supply


def premises(study: Study, runs: Mapping[str, Runs], linear: tuple[str, ...] = ()) -> Ledger:
    options, sections, ledger = study.options, study.sections, Ledger()
    ledger.marks |= study.linear.ledger.marks
    ledger.assume(Gap("nonlinear", f"{options.hinge_length:g}"))
    ledger.assume(*(each for each in study.linear.ledger.assumptions if linear or each not in _OF_LINEAR_FORCES))
    notes = {
        Gap("nonlinear_kept", ", ".join(linear)): bool(linear),
        Gap("nonlinear_sway", f"{1 / (study.imperfection or 1):.0f}"): study.imperfection > 0,
        Gap("nonlinear_first_order"): not options.second_order,
        Gap("nonlinear_short_term"): not any(
            each.combination.long_term for own in runs.values() for each in own.solved
        ),
        Gap("nonlinear_simplified"): options.section_model == "simplified",
        Gap("nonlinear_slides"): sections.slides,
        Gap("nonlinear_arching"): sections.arches,
        Gap("nonlinear_thrust"): bool((sections.layout.frame.held[:, 0].sum() > 1) and not sections.slides),
    }
    ledger.assume(*(note for note, holds in notes.items() if holds))
    if elastic := list(dict.fromkeys(piece.owner.id for piece in sections.pieces if not piece.section)):
        ledger.assume(Gap("nonlinear_elastic", first_few(elastic)))
    for own in runs.values():
        ledger.include(own.ledger)
    return ledger


def _stays_linear(study: Study, member: Member, state: str, runs: Runs) -> bool:
    """A frame that collapses has no forces under that load, and the linear ones show where it is short."""
    collapses = any(not each.whole and not each.lost for each in runs.solved)
    uncovered = study.choices[state].uncovered
    # Under a combination that was not run, linear forces prove a member only if no other sheds load onto it.
    at_stake = study.members if state == "uls" else [member]
    return collapses or runs.gap is not None or study.sections.arches or any(m.id in uncovered for m in at_stake)


def _doubts(state: str, runs: Runs) -> Iterator[Gap]:
    if runs.gap:
        yield runs.gap
    for each in runs.solved:
        if not each.whole and (each.lost or state == "sls"):
            yield Gap("nonlinear_lost" if each.lost else "nonlinear_fallen", each.outcome.combination)


def _weakest(runs: Runs) -> Solved | None:
    """A collapse under the design load is certain whatever else did not converge. No other factor is."""

    def rank(solved: Solved) -> tuple[int, float]:
        factor = solved.outcome.factor
        return 1 if solved.lost else 0 if factor < 1 else 2, factor

    return min(runs.solved, key=rank, default=None)


def _collapse_factor(study: Study, runs: Runs, weakest: Solved | None) -> float | Gap:
    if not weakest:
        return Gap("nonlinear_not_run", runs.gap.detail) if runs.gap else Gap("nonlinear_unloaded")
    if weakest.lost:
        return Gap("nonlinear_lost", weakest.outcome.combination, "error")
    plain = (piece.owner.id for piece in study.sections.pieces if piece.subject and not piece.section)
    if weakest.outcome.factor >= 1 and (name := next(plain, None)):
        return Gap("nonlinear_plain", name)
    return weakest.outcome.factor


def _rows(bar: BarRuns, state: str, later: float) -> Iterator[PlacedRow]:
    for solved, whole, lasting in bar.forces():
        for station, at in enumerate(bar.stations.tolist()):
            forces, long = (
                {} if part is None else dict(zip(BAR_COMPONENTS, (part[station] / later + 0.0).tolist(), strict=True))
                for part in (whole, lasting)
            )
            yield PlacedRow.of(forces, long, state=state, name=solved.outcome.combination, at=at)
