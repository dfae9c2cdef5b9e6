"""The numbers of a check's governing item: demand, capacity, utilisation, and the lines that lead to them."""

import ast
import math
from typing import Any

from checker.engine.evaluation import Evaluation
from checker.engine.facts import FACT_UNITS
from checker.engine.judgement import Judgement, sides_of
from checker.engine.records import rounded
from checker.engine.result import Status
from checker.engine.rule_files import Requirement, Rule
from checker.engine.trace import Tracer
from checker.engine.values import UNITS


def arithmetic(
    rule: Rule, judgement: Judgement, evaluation: Evaluation, brief: bool, offset: int = 0
) -> dict[str, Any]:
    """Fields of a `Check`. A `brief` one that is met has no steps."""
    item = offset + judgement.item
    tracer = Tracer(evaluation, item, FACT_UNITS)
    if not brief or judgement.status != Status.PASS:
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
            value = evaluation.value(node).at(item) / UNITS[unit]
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
