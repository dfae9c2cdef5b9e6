"""One rule on one member: runs it in every zone and writes up the item that governs."""

from collections.abc import Hashable, Set
from typing import Any

import numpy as np

from checker.engine.cures import cures
from checker.engine.judgement import Judgement, gravest
from checker.engine.plate_field import FieldRows
from checker.engine.result import DECIDED, Check, Status
from checker.engine.rule_files import Pack, Rule
from checker.engine.runs import Run, Runner
from checker.engine.subject import Subject
from checker.engine.supply import Doubt, doubts_about, field_of
from checker.engine.values import Gap, weakest
from checker.engine.whereabouts import whereabouts
from checker.model.topics import MEMBER_WIDE
from checker.wording import say

# Where the rules of a topic share out the rows, each row with one of these forces must fall to some rule.
CARRIED = {"strength.normal": ("N", "My", "Mz"), "strength.shear": ("Qy", "Qz")}

Coverage = dict[Subject, Set[int]]  # zones, each with the positions of its rows


class RuleChecker:
    def __init__(self, pack: Pack, rule_id: str, language: str, strict: bool, brief: bool) -> None:
        self.rule = rule = pack.rules[rule_id]
        self._language, self._strict, self._brief = language, strict, brief
        self._deciding, self._comparing = (Runner(pack, rule_id, brief, deciding) for deciding in (True, False))
        self._head: dict[str, Any] = {
            "rule": rule_id,
            "topic": rule.topic,
            "clause": rule.clause,
            "evidence": rule.evidence,
        }
        self.idle = Check(**self._head, status=Status.NOT_APPLICABLE)

    def is_idle_for_kin(self, zone: Subject) -> bool:
        """It is known by now that the rule applies to none of them."""
        if zone.member.kind not in self.rule.kinds:
            return True
        return self._deciding.is_idle_for_kin(zone) and (not self.rule.decides or self._comparing.is_idle_for_kin(zone))

    def work_ahead(self, zones: list[Subject], solved: dict[Hashable, Any]) -> None:
        """On the zones of many members. `solved` holds what the rules share meanwhile."""
        idle = self._deciding.together([zone for zone in zones if zone.member.kind in self.rule.kinds], solved)
        if self.rule.decides:
            self._comparing.together(idle, solved)

    def check(self, zones: list[Subject], cure: bool) -> tuple[Check, Coverage]:
        """The entry, and the zones and rows that it decides for."""
        rule = self.rule
        if zones[0].member.kind not in rule.kinds:
            return self.idle, {}
        if rule.rows and rule.topic in MEMBER_WIDE:
            zones = [zone for zone in zones if zone.rows(rule.rows)] or zones
        try:
            if runs := _applicable(self._deciding, zones):
                return self._kept(runs, zones) or self._decided(runs, zones, cure)
            if rule.decides and (runs := _applicable(self._comparing, zones)):
                return Check(**self._head | _as_advice(self._write_up(runs), True, self._language)), {}
            return self.idle, {}
        except Exception as error:  # one broken rule must neither stop the others nor pass
            reason = Gap("crashed", f"{type(error).__name__}: {error}").describe(self._language)
            return Check(**self._head, status=Status.ERROR, reason=reason), {zone: _all_rows(zone) for zone in zones}

    def _kept(self, runs: dict[Subject, Run], zones: list[Subject]) -> tuple[Check, Coverage] | None:
        """A run that was kept for other members gives its kin the same entry, if they have no zones."""
        zone, run = zones[0], runs.get(zones[0])
        if len(zones) > 1 or zone.zone or zone.patch or not run or run.items or self.rule.topic in CARRIED:
            return None
        if doubts_about(zone.member, self.rule.rows, self.rule.topic):
            return None
        last = zone.kin.get(self)
        if last is None or last[0] is not run:
            check, covered = self._decided(runs, zones, cure=False)
            last = zone.kin[self] = run, check, bool(covered)
        return last[1], {zone: frozenset()} if last[2] else {}

    def _decided(self, runs: dict[Subject, Run], zones: list[Subject], cure: bool) -> tuple[Check, Coverage]:
        rule, language, fields = self.rule, self._language, self._write_up(runs)
        if rule.severity == "advice":
            return Check(**self._head | _as_advice(fields, False, language)), {}
        if not self._brief:
            _map(rule, runs)
        if fields["status"] == Status.PASS and (doubts := doubts_about(zones[0].member, rule.rows, rule.topic)):
            fields |= _in_doubt(fields, doubts, language)
        if cure and fields["status"] == Status.FAIL:
            fields["cures"] = tuple(cures(self._deciding, runs, language))
        covered = {} if rule.screen else runs
        return Check(**self._head | fields), {
            zone: _rows_of(zone, own) if rule.topic in CARRIED else frozenset() for zone, own in covered.items()
        }

    def _write_up(self, runs: dict[Subject, Run]) -> dict[str, Any]:
        rule, language = self.rule, self._language
        zone, worst = max(runs.items(), key=lambda pair: pair[1].judgement.gravity)
        judgement = gravest([run.judgement for run in runs.values()])
        marks = {mark for run in runs.values() for mark in run.ledger.marks}
        basis: dict[str, Any] = {
            "evidence": weakest({rule.evidence, *[evidence for evidence, _ in marks]}),
            "recalled": tuple(sorted([name for evidence, name in marks if evidence == "recalled"])),
        }
        if self._strict and basis["evidence"] == "recalled" and judgement.status in DECIDED:
            return basis | {"status": Status.NOT_CHECKED, "reason": Gap("recalled").describe(language)}
        assumed = [*rule.assumes, *[assumption for run in runs.values() for assumption in run.ledger.assumptions]]
        texts = [say(language, text) if isinstance(text, str) else text.describe(language) for text in assumed]
        zone = worst.items.subject if worst.items else zone  # its rows may be those at the zone's borders
        return {
            **basis,
            "status": judgement.status,
            "row": worst.items.row_name(judgement.item) if worst.items else None,
            "reason": _reason(rule, judgement, language),
            "section": zone.section.name,
            "where": whereabouts(zone, rule.rows, worst.place, language),
            "assumptions": tuple(dict.fromkeys(texts)) if judgement.status in DECIDED else (),
            **self._deciding.fields(worst),
        }


def _applicable(runner: Runner, zones: list[Subject]) -> dict[Subject, Run]:
    return {zone: run for zone in zones if (run := runner(zone)).judgement.status != Status.NOT_APPLICABLE}


def _map(rule: Rule, runs: dict[Subject, Run]) -> None:
    for zone, own in runs.items():
        plate, each = field_of(zone.member), own.judgement.each
        if plate and each and own.items and "row" in own.place and isinstance(rows := own.items.rows, FieldRows):
            places = rows.arrays.place[own.items.index["row"]]
            plate.note(rule.topic, *np.broadcast_arrays(places, each[1], each[0]))


def _rows_of(zone: Subject, own: Run) -> Set[int]:
    """A zone that is left open is so as a whole."""
    if own.status in (Status.NOT_CHECKED, Status.ERROR):
        return _all_rows(zone)
    return set(own.items.index["row"].tolist()) if own.items and own.items.state == "uls" else set()


def _all_rows(zone: Subject) -> Set[int]:
    return set(range(len(zone.rows("uls"))))


def _in_doubt(fields: dict[str, Any], doubts: list[Doubt], language: str) -> dict[str, Any]:
    """A pass stands only if its margin covers all that may be missing, and then says so."""
    texts = tuple(doubt.gap.describe(language) for doubt in doubts)
    if sum(doubt.at_most for doubt in doubts) <= (fields.get("capacity") or 0) - (fields.get("demand") or 0):
        return {"assumptions": (*fields.get("assumptions", ()), *texts)}
    return {"status": Status.NOT_CHECKED, "reason": texts[0], "utilisation": None}


def _as_advice(fields: dict[str, Any], comparison: bool, language: str) -> dict[str, Any]:
    """What cannot fail a member cannot leave it incomplete either."""
    if fields["status"] not in DECIDED:
        return {"status": Status.NOT_APPLICABLE, "reason": fields["reason"]}
    if not comparison:
        return fields
    outcome = "met" if fields["status"] == Status.PASS else "unmet"
    reason = Gap(f"compared_{outcome}").describe(language)
    return fields | {"status": Status.ADVICE, "comparison": outcome, "reason": reason}


def _reason(rule: Rule, judgement: Judgement, language: str) -> str | None:
    parts = []
    if judgement.status in (Status.FAIL, Status.ADVICE):
        parts.append((rule.breach or Gap("breach", rule.title.describe(language))).describe(language))
    if judgement.reason:
        parts.append(judgement.reason.describe(language))
    if judgement.status == Status.FAIL and judgement.partial:
        parts.append(Gap("partial").describe(language))
    return " ".join(parts) or None
