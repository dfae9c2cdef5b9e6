"""Runs the examples written inside a rule."""

import math
import re
from typing import Any

from checker.engine.evaluation import Evaluation
from checker.engine.judgement import judge
from checker.engine.rule_files import Example, Pack, Rule, unit_name
from checker.engine.sources import FixedSource
from checker.engine.values import UNITS

TOLERANCE = 0.002  # an expected value is written to about three digits


def literal(text: str) -> Any:
    """A truth value, a number in N, mm and MPa, a number with a display unit such as `82 kN`, or a text."""
    if text.lower() in ("true", "false"):
        return text.lower() == "true"
    number, unit = re.split(r"\s+|$", text.strip(), maxsplit=1)
    try:
        return float(number) * UNITS[unit_name(unit)]
    except ValueError:
        return text


def evaluation_of(pack: Pack, rule: Rule, example: Example) -> Evaluation:
    """The rule on the example's input. A looped name that is not given takes its first value."""
    given = {name: values[0] for name, values in rule.for_each.items()} | example.given
    source = FixedSource({"other_direction": 0.0} | {name: literal(text) for name, text in given.items()})
    return Evaluation(source, pack.definitions | rule.let, pack.tables)


def mismatches(pack: Pack, rule: Rule, example: Example) -> list[str]:
    """How the rule's answers differ from the example's."""
    evaluation = evaluation_of(pack, rule, example)
    found = []
    try:
        judgement = judge(rule, evaluation, 1, evaluation.truth(rule.applies.tree))
        for name, text in example.expect.items():
            if name == "status":
                actual: Any = judgement.status.value
            elif name == "utilisation" and name not in evaluation.definitions:
                actual = judgement.ratio
            else:
                value = evaluation.named(name)
                actual = gap.describe("en") if (gap := value.gap_at(0)) else value.at(0)
            if not _agrees(actual, literal(text)):
                reason = judgement.reason if name == "status" else None
                why = f" ({reason.describe('en')})" if reason else ""
                found.append(f"{name} is {actual}{why}, expected {text}")
    except (TypeError, ValueError) as error:
        found.append(f"cannot be evaluated: {error}")
    return found


def _agrees(actual: Any, expected: Any) -> bool:
    if isinstance(actual, float) and isinstance(expected, float):
        return math.isclose(actual, expected, rel_tol=TOLERANCE, abs_tol=1e-12)
    return bool(actual == expected)
