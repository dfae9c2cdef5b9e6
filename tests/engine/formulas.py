"""Evaluates a formula on a model's first member, without a rule."""

import numpy as np

from checker.engine.evaluation import Evaluation
from checker.engine.expressions import Expression
from checker.engine.facts import MemberSource
from checker.engine.items import Items
from checker.engine.pack_checks import Vocabulary
from checker.engine.rule_files import Definition, Scope
from checker.jobs import steps
from tests.models import request


def evaluator(data, rows="uls", sides="stretched", zone=0, **let):
    """A function from a formula to its values for all items; an unknown one is given as its reason."""
    examiner = steps.plan(request(data)).examiner
    subject = examiner.subjects(examiner.model.members[0])[zone]
    scope = Scope({name: Definition.model_validate({"is": text}) for name, text in let.items()})

    def evaluate(text):
        formula = Expression.parse(text)
        items = Items(subject, rows, Vocabulary(scope, {}).axes([formula]), {}, sides)
        value = Evaluation(MemberSource(items), scope, {}).value(formula.tree)
        found = [gap.describe("en") if (gap := value.gap_at(i)) else value.at(i) for i in range(items.count)]
        return found[0] if len(found) == 1 else found

    return evaluate


def area(diameter, count=1):
    return count * np.pi * diameter**2 / 4
