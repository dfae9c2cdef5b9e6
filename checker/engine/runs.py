"""One rule in one zone."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from checker.engine.evaluation import Evaluation
from checker.engine.examples import literal
from checker.engine.expressions import Expression
from checker.engine.facts import AXES, MemberSource
from checker.engine.items import Items
from checker.engine.judgement import Judgement, judge
from checker.engine.result import Status
from checker.engine.rule_files import Pack
from checker.engine.subject import Subject
from checker.engine.values import Gap

_CARRIED_FORCES = {"strength.normal": ("My", "Mz"), "strength.shear": ("Qz", "Qy")}


@dataclass(frozen=True)
class Run:
    judgement: Judgement
    items: Items
    evaluation: Evaluation

    @property
    def status(self) -> Status:
        return self.judgement.status


def run(pack: Pack, rule_id: str, subject: Subject, deciding: bool = True) -> Run:
    """Where the rule decides, or else wherever it applies."""
    rule, definitions = pack.rules[rule_id], pack.scopes[rule_id]
    loops = {name: [literal(value) for value in values] for name, values in rule.for_each.items()}
    if subject.section.is_plate and (dismissed := _dismissed(pack, rule_id, subject, loops)):
        return dismissed
    items = Items(subject, rule.rows, pack.axes[rule_id], loops, rule.sides)
    evaluation = Evaluation(MemberSource(items), definitions, pack.tables)
    if not items.count:
        return Run(Judgement(Status.NOT_APPLICABLE), items, evaluation)
    applies = evaluation.truth(_condition(rule.applies, rule.decides if deciding else None))
    concerned = np.broadcast_to(applies.data | applies.gapped(), items.count)
    if not concerned.any():
        return Run(Judgement(Status.NOT_APPLICABLE), items, evaluation)
    if "row" in items.absent:
        return Run(Judgement(Status.NOT_CHECKED, reason=items.absent["row"]), items, evaluation)
    if not concerned.all():
        # The rest would cost solver time and lend the check evidence and assumptions that it does not rest on.
        items.keep(concerned)
        evaluation = Evaluation(MemberSource(items), definitions, pack.tables)
        applies = applies.among(concerned)
    return Run(judge(rule, evaluation, items.count, applies), items, evaluation)


def _dismissed(pack: Pack, rule_id: str, subject: Subject, loops: Mapping[str, Any]) -> Run | None:
    """A plate may have a million rows, and most rules can tell without them that they do not apply."""
    items = Items(subject, pack.rules[rule_id].rows, (), {})
    # As an error, so that neither `given` nor `known` takes it for an answer.
    items.loops, items.absent = loops, dict.fromkeys((*AXES, *loops), Gap("no_rows", status="error"))
    evaluation = Evaluation(MemberSource(items), pack.scopes[rule_id], pack.tables)
    applies = evaluation.truth(pack.rules[rule_id].applies.tree)
    return None if np.any(applies.data | applies.gapped()) else Run(Judgement(Status.NOT_APPLICABLE), items, evaluation)


@lru_cache(maxsize=4096)
def _condition(applies: Expression, decides: Expression | None) -> ast.expr:
    return ast.BoolOp(ast.And(), [applies.tree, decides.tree]) if decides else applies.tree


def run_in_zone(pack: Pack, rule_id: str, subject: Subject) -> Run:
    """A zone that is given no moment, or no shear, must not pass if the rows on either side say that it fails."""
    own, keys = run(pack, rule_id, subject), _CARRIED_FORCES.get(pack.rules[rule_id].topic)
    if keys and own.status in (Status.PASS, Status.NOT_APPLICABLE) and (borders := subject.at_borders(keys)):
        trial = run(pack, rule_id, borders)
        if trial.status == Status.FAIL:
            doubt = Gap("zone_border", ", ".join(keys))
            return replace(trial, judgement=Judgement(Status.NOT_CHECKED, trial.judgement.item, reason=doubt))
    return own
