"""One rule in one zone."""

import ast
from dataclasses import dataclass, field, replace
from typing import Any, cast

from checker.engine import memo
from checker.engine.arithmetic import arithmetic
from checker.engine.evaluation import Evaluation
from checker.engine.examples import literal
from checker.engine.facts import AXES, MemberSource
from checker.engine.items import Extent, Items, Loops
from checker.engine.judgement import Judgement, judge
from checker.engine.result import Status
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import Gap, everywhere, somewhere

_CARRIED_FORCES = {"strength.normal": ("My", "Mz"), "strength.shear": ("Qz", "Qy")}
# An error, so that neither `given` nor `known` takes it for an answer.
_NOT_ASKED = Gap("no_rows", status="error")


@dataclass(slots=True)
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

    def fields(self, run: Run) -> dict[str, Any]:
        """Of the check that the run governs."""
        return arithmetic(self.rule, run.judgement, run.evaluation, self._brief) if run.evaluation else run.fields or {}

    def _run(self, subject: Subject) -> Run:
        if (dismissed := memo.recalled(subject, self._dismissals)) is None:
            dismissed = self._is_dismissed(subject, trail := memo.Trail())
            memo.keep(subject, self._dismissals, trail, dismissed)
        if dismissed:
            return _IDLE
        if self.rule.rows or "row" in self._axes:
            return self._worked(subject, memo.Trail())
        if kept := memo.recalled(subject, self._runs):
            return cast(Run, kept)
        trail = memo.Trail()
        trail.answers |= {question: question.put_to(subject) for question in map(Extent, self._axes)}
        run = self._worked(subject, trail)
        # A cure starts from the failed run's own items.
        if trail.repeatable and run.status != Status.FAIL:
            run = Run(run.judgement, run.ledger, run.place, fields=self.fields(run))
            memo.keep(subject, self._runs, trail, run)
        return run

    def _is_dismissed(self, subject: Subject, trail: memo.Trail) -> bool:
        """Most rules can tell that they do not apply without looking at a row or a bar."""
        items, loops = Items(subject, self.rule.rows), dict(self._loops)
        items.loops, items.absent = loops, dict.fromkeys((*AXES, *loops), _NOT_ASKED)
        try:
            applies = self._evaluation(items, trail).truth(self._condition)
        except (TypeError, ValueError):  # perhaps in an operand that the items would have kept it from reaching
            return False
        return not somewhere(applies.data | applies.gapped())

    def _worked(self, subject: Subject, trail: memo.Trail) -> Run:
        items = Items.of(subject, self.rule.rows, self._axes, self._loops, self.rule.sides)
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
            judgement = judge(self.rule, evaluation, items.count, applies)
        ledger = Ledger()  # printing may reach more than judging did
        ledger.include(evaluation.source.ledger)
        return Run(judgement, ledger, items.place(judgement.item), items, evaluation)

    def _evaluation(self, items: Items, trail: memo.Trail, ledger: Ledger | None = None) -> Evaluation:
        return Evaluation(MemberSource(items, trail, ledger), self._scope, self._tables)
