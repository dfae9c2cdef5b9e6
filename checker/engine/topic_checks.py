"""One topic on one member: its rules' entries, and an open one wherever the topic is needed and no rule decides."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import partial
from typing import Any, Literal

from checker.engine import memo
from checker.engine.axes import Extent
from checker.engine.checks import CARRIED, RuleChecker
from checker.engine.evaluation import Evaluation
from checker.engine.expressions import ALWAYS, Expression
from checker.engine.facts import AXES, MemberSource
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
        self._unneeded = Check(rule=f"{pack.name}/{topic}", topic=topic, status=Status.NOT_APPLICABLE)
        self._axes: dict[Expression, tuple[str, ...]] = {}

    def work_ahead(self, zones: list[Subject], solved: dict[Hashable, Any]) -> None:
        kins: dict[int, list[Subject]] = defaultdict(list)
        for zone in zones:
            kins[id(zone.kin)].append(zone)
        for checker in self._checkers:
            asked = [kin for kin in kins.values() if checker not in self._idle(kin[0])]
            checker.work_ahead([zone for kin in asked for zone in kin], solved)
            for kin in asked:
                if checker.is_idle_for_kin(kin[0]):
                    self._idle(kin[0]).add(checker)

    def _idle(self, zone: Subject) -> set[RuleChecker]:
        """Those known to apply to none of its kin."""
        idle: set[RuleChecker] = zone.kin.get(self) or zone.kin.setdefault(self, set())
        return idle

    def checks(self, subjects: list[Subject], cure: bool) -> Iterator[Check]:
        pack, language, topic = self._pack, self._language, self._topic
        uncovered, listed, carried = subjects, bool(self._checkers), CARRIED.get(topic)
        undecided = {zone: zone.loaded_rows(carried) for zone in subjects} if carried else {}
        idle = self._idle(subjects[0]).intersection(*map(self._idle, subjects[1:]))
        for checker in self._checkers:
            if checker in idle:
                yield checker.idle
                continue
            check, zones = checker.check(subjects, cure)
            if zones and uncovered:
                uncovered = [] if topic in MEMBER_WIDE else [zone for zone in uncovered if zone not in zones]
            for zone, rows in zones.items() if carried else ():
                undecided[zone] -= rows
            yield check
        uncovered = [zone for zone in subjects if zone in uncovered or undecided.get(zone)]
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
            yield self._unneeded

    def _lack(self, needed: Expression, subjects: list[Subject]) -> Gap | None:
        """Why a check with no rule is left open: it is needed, or an input that would tell is missing."""
        if needed not in self._axes:
            self._axes[needed] = Vocabulary(self._pack.definitions, self._pack.tables).axes([needed])
        for subject in subjects:
            if gap := memo.remembered(subject, needed, partial(self._lack_in, needed, subject)):
                return gap
        return None

    def _evaluation(self, items: Items, trail: memo.Trail) -> Evaluation:
        return Evaluation(MemberSource(items, trail), self._pack.definitions, self._pack.tables)

    def _lack_in(self, needed: Expression, subject: Subject, trail: memo.Trail) -> Gap | Literal[False]:
        if axes := self._axes[needed]:
            if self._evaluation(Items.unasked(subject, "uls", AXES), trail).rules_out(needed.tree):
                return False
            trail.repeatable &= "row" not in axes
            trail.answers |= {question: question.put_to(subject) for question in map(Extent, axes) if trail.repeatable}
        items = Items.of(subject, "uls", self._axes[needed], sides="stretched")
        if not items.count:
            return False
        try:
            truth = self._evaluation(items, trail).truth(needed.tree)
        except (TypeError, ValueError):
            return Gap("no_rules")
        if somewhere(truth.data & ~truth.gapped()):
            return Gap("no_rules")
        return truth.first_gap() or False
