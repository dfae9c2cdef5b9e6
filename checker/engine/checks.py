"""One rule on one member: runs it in every zone and writes up the item that governs."""

import ast
import math
from typing import Any

from checker.engine.cures import cures
from checker.engine.evaluation import Evaluation
from checker.engine.facts import FACT_UNITS
from checker.engine.judgement import Judgement, gravest, sides_of
from checker.engine.plate_field import FieldRows
from checker.engine.records import rounded
from checker.engine.result import DECIDED, Check, Status
from checker.engine.rule_files import Pack, Requirement, Rule
from checker.engine.runs import Run, run, run_in_zone
from checker.engine.subject import Subject
from checker.engine.supply import doubt_about, field_of
from checker.engine.trace import Tracer
from checker.engine.values import UNITS, Gap, weakest
from checker.model.topics import MEMBER_WIDE
from checker.wording import say

# Where the rules of a topic share out the rows, each row with one of these forces must fall to some rule.
CARRIED = {"strength.normal": ("N", "My", "Mz"), "strength.shear": ("Qy", "Qz")}

Coverage = dict[Subject, set[int]]  # zones, each with the positions of its rows


def run_rule(
    pack: Pack, rule_id: str, zones: list[Subject], language: str, strict: bool, cure: bool
) -> tuple[Check, Coverage]:
    """The entry, and the zones and rows that it decides for."""
    rule = pack.rules[rule_id]
    head: dict[str, Any] = {"rule": rule_id, "topic": rule.topic, "clause": rule.clause, "evidence": rule.evidence}
    if zones[0].member.kind not in rule.kinds:
        return Check(**head, status=Status.NOT_APPLICABLE), {}
    if rule.topic in MEMBER_WIDE and rule.rows:
        zones = [zone for zone in zones if zone.rows(rule.rows)] or zones
    try:
        runs = _applicable({zone: run_in_zone(pack, rule_id, zone) for zone in zones})
        comparison = bool(rule.decides and not runs)
        if comparison:
            runs = _applicable({zone: run(pack, rule_id, zone, deciding=False) for zone in zones})
        if not runs:
            return Check(**head, status=Status.NOT_APPLICABLE), {}
        fields = _write_up(rule, list(runs.values()), language, strict)
        if comparison or rule.severity == "advice":
            return Check(**head | _as_advice(fields, comparison, language)), {}
        _map(rule, runs)
        if fields["status"] == Status.PASS and (doubt := doubt_about(zones[0].member, rule.rows, rule.topic)):
            fields |= {"status": Status.NOT_CHECKED, "reason": doubt.describe(language), "utilisation": None}
        if cure and fields["status"] == Status.FAIL:
            fields["cures"] = tuple(cures(pack, rule_id, runs, language))
        if rule.screen:
            return Check(**head | fields), {}
        return Check(**head | fields), {
            zone: _rows_of(zone, own) if rule.topic in CARRIED else set() for zone, own in runs.items()
        }
    except Exception as error:  # one broken rule must neither stop the others nor pass
        reason = Gap("crashed", f"{type(error).__name__}: {error}").describe(language)
        return Check(**head, status=Status.ERROR, reason=reason), {
            zone: set(range(len(zone.rows("uls")))) for zone in zones
        }


def _map(rule: Rule, runs: dict[Subject, Run]) -> None:
    for zone, own in runs.items():
        plate, each = field_of(zone.member), own.judgement.each
        if plate and each and "row" in own.items.index and isinstance(rows := own.items.rows, FieldRows):
            plate.note(rule.topic, rows.arrays.place[own.items.index["row"]], each[1], each[0])


def _rows_of(zone: Subject, own: Run) -> set[int]:
    """A zone that is left open is so as a whole."""
    if own.status in (Status.NOT_CHECKED, Status.ERROR):
        return set(range(len(zone.rows("uls"))))
    return set(own.items.index["row"].tolist()) if own.items.state == "uls" else set()


def _applicable(runs: dict[Subject, Run]) -> dict[Subject, Run]:
    return {zone: run for zone, run in runs.items() if run.status != Status.NOT_APPLICABLE}


def _as_advice(fields: dict[str, Any], comparison: bool, language: str) -> dict[str, Any]:
    """What cannot fail a member cannot leave it incomplete either."""
    if fields["status"] not in DECIDED:
        return {"status": Status.NOT_APPLICABLE, "reason": fields["reason"]}
    if not comparison:
        return fields
    outcome = "met" if fields["status"] == Status.PASS else "unmet"
    reason = Gap(f"compared_{outcome}").describe(language)
    return fields | {"status": Status.ADVICE, "comparison": outcome, "reason": reason}


def _write_up(rule: Rule, runs: list[Run], language: str, strict: bool) -> dict[str, Any]:
    worst = max(runs, key=lambda run: run.judgement.gravity)
    judgement = gravest([run.judgement for run in runs])
    marks = {mark for run in runs for mark in run.items.ledger.marks}
    basis: dict[str, Any] = {
        "evidence": weakest([rule.evidence, *(evidence for evidence, _ in marks)]),
        "recalled": tuple(sorted(name for evidence, name in marks if evidence == "recalled")),
    }
    if strict and basis["evidence"] == "recalled" and judgement.status in DECIDED:
        return basis | {"status": Status.NOT_CHECKED, "reason": Gap("recalled").describe(language)}
    assumed = [*rule.assumes, *(assumption for run in runs for assumption in run.items.ledger.assumptions)]
    texts = (say(language, text) if isinstance(text, str) else text.describe(language) for text in assumed)
    return {
        **basis,
        "status": judgement.status,
        "row": worst.items.row_name(judgement.item),
        "reason": _reason(rule, judgement, language),
        "section": worst.items.section.name,
        "where": worst.items.describe(judgement.item, language),
        "assumptions": tuple(dict.fromkeys(texts)) if judgement.status in DECIDED else (),
        **_arithmetic(rule, judgement, worst.evaluation),
    }


def _reason(rule: Rule, judgement: Judgement, language: str) -> str | None:
    parts = []
    if judgement.status in (Status.FAIL, Status.ADVICE):
        parts.append((rule.breach or Gap("breach", rule.title.describe(language))).describe(language))
    if judgement.reason:
        parts.append(judgement.reason.describe(language))
    if judgement.status == Status.FAIL and judgement.partial:
        parts.append(Gap("partial").describe(language))
    return " ".join(parts) or None


def _arithmetic(rule: Rule, judgement: Judgement, evaluation: Evaluation) -> dict[str, Any]:
    tracer = Tracer(evaluation, judgement.item, FACT_UNITS)
    if judgement.requirement:
        tracer.add_condition(judgement.requirement.that.tree)
    # A proviso is worth a line when it compares numbers, as a slenderness limit does.
    for proviso in rule.pass_needs if judgement.status == Status.PASS else filter(None, [judgement.unmet]):
        if sides_of(proviso):
            tracer.add_condition(proviso.that.tree)
    fields: dict[str, Any] = {"steps": tuple(tracer.steps)}
    if judgement.requirement and (sides := sides_of(judgement.requirement)):
        unit = _unit(judgement.requirement, sides[:2], evaluation)
        if rule.topic.startswith("fire.") and unit != "min":  # there, demand and capacity are always minutes
            return fields
        for key, node in zip(("demand", "capacity"), sides[:2], strict=True):
            value = evaluation.value(node).at(judgement.item) / UNITS[unit]
            fields |= {
                key: rounded(value, 10) if math.isfinite(value) else None,
                f"{key}_formula": tracer.formula(node),
            }
        fields["unit"] = unit or None
        if math.isfinite(judgement.ratio):
            # Rounding must not carry a utilisation across 1.
            ratio = rounded(judgement.ratio)
            fields["utilisation"] = min(ratio, 1.0) if judgement.status == Status.PASS else max(ratio, 1.000001)
    return fields


def _unit(requirement: Requirement, sides: tuple[ast.expr, ...], evaluation: Evaluation) -> str:
    """The stated unit, else that of a side which is a plain name."""
    names = [side.id for side in sides if isinstance(side, ast.Name)]
    units = (evaluation.definitions[n].unit if n in evaluation.definitions else FACT_UNITS.get(n) for n in names)
    return requirement.unit or next(filter(None, units), "")
