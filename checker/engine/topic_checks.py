"""One topic on one member: its rules' entries, and an open one wherever the topic is needed and no rule decides."""

from collections.abc import Hashable, Iterator
from functools import partial
from typing import Any, Literal

from checker.engine import memo
from checker.engine.checks import CARRIED, RuleChecker
from checker.engine.evaluation import Evaluation
from checker.engine.expressions import ALWAYS, Expression
from checker.engine.facts import MemberSource
from checker.engine.items import Items
from checker.engine.pack_checks import Vocabulary
from checker.engine.result import Check, Status
from checker.engine.rule_files import Pack
from checker.engine.subject import Subject
from checker.engine.values import Gap, somewhere
from checker.model.topics import JOINT_TOPICS, MEMBER_WIDE


class TopicChecker:
    def __init__(self, pack: Pack, topic: str, language: str, strict: bool, brief: bool) -> None:
        self._pack, self._topic, self._language = pack, topic, language
        own = (name for name, rule in pack.rules.items() if rule.topic == topic and "building" not in rule.kinds)
        self._checkers = [RuleChecker(pack, name, language, strict, brief) for name in own]
        self._pending = {name: entry for name, entry in pack.pending.items() if entry.topic == topic}
        self._axes: dict[Expression, tuple[str, ...]] = {}

    def work_ahead(self, zones: list[Subject], solved: dict[Hashable, Any]) -> None:
        for checker in self._checkers:
            checker.work_ahead(zones, solved)

    def checks(self, subjects: list[Subject], cure: bool) -> Iterator[Check]:
        pack, language, topic = self._pack, self._language, self._topic
        uncovered, listed = subjects, False
        undecided = {zone: zone.loaded_rows(CARRIED.get(topic, ())) for zone in subjects}
        for checker in self._checkers:
            check, zones = checker.check(subjects, cure)
            if zones:
                uncovered = [] if topic in MEMBER_WIDE else [zone for zone in uncovered if zone not in zones]
            for zone, rows in zones.items():
                undecided[zone] -= rows
            listed = True
            yield check
        uncovered = [zone for zone in subjects if zone in uncovered or undecided[zone]]
        kind = subjects[0].member.kind
        for rule_id, pending in self._pending.items():
            if kind in pending.kinds and pending.applies and (gap := self._lack(pending.applies, subjects)):
                uncovered, listed = [], True
                yield Check(rule=rule_id, topic=topic, status=Status.NOT_CHECKED, reason=gap.describe(language))
        rule_id, needed = f"{pack.name}/{topic}", pack.head.topics.get(topic, ALWAYS)
        if kind == "joint":
            needed, uncovered = ALWAYS, uncovered if topic in JOINT_TOPICS else []
        if gap := self._lack(needed, uncovered):
            yield Check(rule=rule_id, topic=topic, status=Status.NOT_CHECKED, reason=gap.describe(language))
        elif not listed:
            yield Check(rule=rule_id, topic=topic, status=Status.NOT_APPLICABLE)

    def _lack(self, needed: Expression, subjects: list[Subject]) -> Gap | None:
        """Why a check with no rule is left open: it is needed, or an input that would tell is missing."""
        if needed not in self._axes:
            self._axes[needed] = Vocabulary(self._pack.definitions, self._pack.tables).axes([needed])
        for subject in subjects:
            if gap := memo.remembered(subject, needed, partial(self._lack_in, needed, subject)):
                return gap
        return None

    def _lack_in(self, needed: Expression, subject: Subject, trail: memo.Trail) -> Gap | Literal[False]:
        trail.repeatable = not self._axes[needed]
        items = Items.of(subject, "uls", self._axes[needed], sides="stretched")
        if not items.count:
            return False
        try:
            truth = Evaluation(MemberSource(items, trail), self._pack.definitions, self._pack.tables).truth(needed.tree)
        except (TypeError, ValueError):
            return Gap("no_rules")
        if somewhere(truth.data & ~truth.gapped()):
            return Gap("no_rules")
        return truth.first_gap() or False
