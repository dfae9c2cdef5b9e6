"""One rule in one zone."""

import ast
from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, cast

import numpy as np

from checker.engine import memo
from checker.engine.arithmetic import arithmetic
from checker.engine.axes import Extent
from checker.engine.evaluation import Evaluation
from checker.engine.examples import literal
from checker.engine.facts import AXES, MemberSource
from checker.engine.items import Items, Loops
from checker.engine.judgement import Judgement, judge, judge_each
from checker.engine.result import Status
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.together.attention import Attention, Entries, ledgers
from checker.engine.together.evaluation import JoinedEvaluation
from checker.engine.together.joined_items import JoinedItems, joinable
from checker.engine.together.source import JoinedSource
from checker.engine.values import Gap, everywhere, somewhere

_CARRIED_FORCES = {"strength.normal": ("My", "Mz"), "strength.shear": ("Qz", "Qy")}
# Zones are run alone, for the memo, while that pays: a few at first, and one more for every few that it then serves.
_PATIENCE, _REWARD = 4, 0.25


@dataclass(slots=True, eq=False)
class Run:
    """One that is kept for other members has its `fields` ready, and no items or evaluation."""

    judgement: Judgement
    ledger: Ledger = field(default_factory=Ledger)
    place: dict[str, int] = field(default_factory=dict)  # of the item that governs
    items: Items | None = None
    evaluation: Evaluation | None = None
    fields: dict[str, Any] | None = None

    @property
    def status(self) -> Status:
        return self.judgement.status


_IDLE = Run(Judgement(Status.NOT_APPLICABLE))


class Runner:
    """Runs a rule where it decides, or with `deciding` off wherever it applies."""

    def __init__(self, pack: Pack, rule_id: str, brief: bool, deciding: bool = True) -> None:
        self.rule = rule = pack.rules[rule_id]
        self._scope, self._tables, self._axes, self._brief = (
            pack.scopes[rule_id],
            pack.tables,
            pack.axes[rule_id],
            brief,
        )
        self._loops: Loops = tuple((name, tuple(map(literal, values))) for name, values in rule.for_each.items())
        self._condition = rule.applies.tree
        if rule.decides and deciding:
            self._condition = ast.BoolOp(ast.And(), [rule.applies.tree, rule.decides.tree])
        self.over_rows = bool(rule.rows) or "row" in self._axes
        self._only_advises = not deciding or rule.severity == "advice"  # then an open check shows its reason alone
        self._carried = _CARRIED_FORCES.get(rule.topic) if deciding else None
        self._runs, self._dismissals = (rule_id, brief, deciding), (rule_id, deciding)  # keys of the memo

    def __call__(self, subject: Subject) -> Run:
        """A zone that is given no moment, or no shear, must not pass if the rows on either side say that it fails."""
        own = self._run(subject)
        if self._carried and own.status in (Status.PASS, Status.NOT_APPLICABLE):
            borders = subject.at_borders(self._carried)
            if borders and (trial := self._run(borders)).status == Status.FAIL:
                doubt = Gap("zone_border", ", ".join(self._carried))
                judgement = Judgement(Status.NOT_CHECKED, trial.judgement.item, reason=doubt)
                return replace(trial, judgement=judgement)
        return own

    def is_idle_for_kin(self, subject: Subject) -> bool:
        return subject.kin.get(self._dismissals) is True or subject.shared.get(self._dismissals) is True

    def fields(self, run: Run) -> dict[str, Any]:
        """Of the check that the run governs."""
        return arithmetic(self.rule, run.judgement, run.evaluation, self._brief) if run.evaluation else run.fields or {}

    def together(self, subjects: Sequence[Subject], solved: dict[Hashable, Any]) -> list[Subject]:
        """Works ahead on zones of one section at once, and gives the zones where the rule proved not to apply.

        A pass is left with its zone. Anything else needs its arithmetic or its cure, and is run again alone.
        """
        concerned, patience = [], float(_PATIENCE)
        for subject in subjects:
            try:
                dismissed = memo.recalled(subject, self._dismissals)
                if dismissed is None and patience > 0:
                    dismissed, patience = self._is_dismissed(subject), patience - 1
                elif dismissed:
                    patience += _REWARD
                run = _IDLE if dismissed else None
                if not (run or self.over_rows or dismissed is None):
                    if run := memo.recalled(subject, self._runs):
                        patience += _REWARD
                    elif patience > 0:
                        run, patience = self._kept(subject), patience - 1
                if run:
                    subject.own[self] = run
                else:
                    concerned.append(self._items(subject))
            except Exception:  # it will recur in the zone's own run, and be reported there
                continue
        for parts in joinable(concerned):
            with suppress(Exception):
                for part, run in zip(parts, self._joined(parts, solved), strict=True):
                    part.subject.own[self] = run
        return [subject for subject in subjects if subject.own.get(self) is _IDLE]

    def _joined(self, parts: list[Items], solved: dict[Hashable, Any]) -> list[Run | None]:
        entries: Entries = []
        items, owners = JoinedItems.joining(parts, solved), np.arange(len(parts))
        evaluation = JoinedEvaluation(JoinedSource(items, Attention(owners, entries)), self._scope, self._tables)
        applies = evaluation.truth(self._condition)
        runs: list[Run | None] = [_IDLE] * len(parts)
        if not somewhere(concerned := applies.data | applies.gapped()):
            return runs
        if not everywhere(concerned):
            owners, applies = items.reached(concerned).nonzero()[0], applies.taken(concerned)
            items = JoinedItems.joining([parts[at].among(concerned[items.spans[at]]) for at in owners], solved)
            evaluation = JoinedEvaluation(JoinedSource(items, Attention(owners, entries)), self._scope, self._tables)
        judgements = judge_each(self.rule, evaluation, items.spans, applies, self._only_advises)
        bases = ledgers(entries, [part.premises() for part in parts])
        for owner, part, span, judgement in zip(owners.tolist(), items.parts, items.spans, judgements, strict=True):
            if judgement.status == Status.PASS:
                fields = arithmetic(self.rule, judgement, evaluation, brief=True, offset=span.start)
                runs[owner] = Run(judgement, bases[owner], part.place(judgement.item), part, fields=fields)
            elif judgement.status == Status.NOT_CHECKED and self._only_advises:
                runs[owner] = Run(judgement, bases[owner], part.place(judgement.item), part)
            elif judgement.status != Status.NOT_APPLICABLE:
                runs[owner] = None
        return runs

    def _run(self, subject: Subject) -> Run:
        if ahead := subject.own.get(self):
            return cast(Run, ahead)
        if self._is_dismissed(subject):
            return _IDLE
        if self.over_rows:
            return self._worked(subject, memo.Trail())
        return cast(Run, memo.recalled(subject, self._runs) or self._kept(subject))

    def _kept(self, subject: Subject) -> Run:
        trail = memo.Trail()
        trail.answers |= {question: question.put_to(subject) for question in map(Extent, self._axes)}
        run = self._worked(subject, trail)
        # A cure starts from the failed run's own items.
        if trail.repeatable and run.status != Status.FAIL:
            run = Run(run.judgement, run.ledger, run.place, fields=self.fields(run))
            memo.keep(subject, self._runs, trail, run)
        return run

    def _is_dismissed(self, subject: Subject) -> bool:
        """Most rules can tell that they do not apply without looking at a row or a bar."""
        if (dismissed := memo.recalled(subject, self._dismissals)) is None:
            dismissed = self._never_applies(subject, trail := memo.Trail())
            memo.keep(subject, self._dismissals, trail, dismissed)
        return bool(dismissed)

    def _never_applies(self, subject: Subject, trail: memo.Trail) -> bool:
        items = Items.unasked(subject, self.rule.rows, AXES, self._loops)
        return self._evaluation(items, trail).rules_out(self._condition)

    def _worked(self, subject: Subject, trail: memo.Trail) -> Run:
        items = self._items(subject)
        if not items.count:
            return _IDLE
        evaluation = self._evaluation(items, trail)
        applies = evaluation.truth(self._condition)
        concerned = applies.data if applies.gaps is None else applies.data | applies.gapped()
        if not somewhere(concerned):
            return _IDLE
        if "row" in items.absent:
            judgement = Judgement(Status.NOT_CHECKED, reason=items.absent["row"])
        else:
            if not everywhere(concerned):
                # The rest would cost solver time and lend the check evidence and assumptions that it does not rest on.
                items, applies = items.among(concerned), applies.taken(concerned)
                evaluation = self._evaluation(items, trail, evaluation.source.ledger)
            judgement = judge(self.rule, evaluation, items.count, applies, self._only_advises)
        ledger = Ledger()  # printing may reach more than judging did
        ledger.include(evaluation.source.ledger)
        return Run(judgement, ledger, items.place(judgement.item), items, evaluation)

    def _items(self, subject: Subject) -> Items:
        return Items.of(subject, self.rule.rows, self._axes, self._loops, self.rule.sides)

    def _evaluation(self, items: Items, trail: memo.Trail, ledger: Ledger | None = None) -> Evaluation:
        return Evaluation(MemberSource(items, trail, ledger), self._scope, self._tables)
