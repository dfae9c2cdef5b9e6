import numpy as np
import pytest

from checker.engine.evaluation import Evaluation
from checker.engine.expressions import Expression
from checker.engine.sources import FixedSource


def evaluate(text, **facts):
    return Evaluation(FixedSource(facts), {}, {}).value(Expression.parse(text).tree)


@pytest.mark.parametrize(
    "text",
    [
        "x.real", "x[0]", "(lambda: 1)()", "[y for y in x]", "f'{x}'", "(y := 1)", "min(*x)", "min(x, key=abs)",
        "0,5 * x", "x is None", "x in y", 'kind in ("beam")', "{1: 2}", "b'x'", "1j", "1e999", "x +",
        "x ^ 2", "x # note", "x % 2", "-" * 100 + "x", "(" * 400 + "x" + ")" * 400, "x + " * 300 + "x",
    ],
    ids=lambda text: text[:20],
)  # fmt: skip
def test_only_the_whitelist_parses(text):
    with pytest.raises(ValueError, match=r"\w"):
        Expression.parse(text)


def test_one_formula_serves_all_rows():
    value = evaluate("min(1 + sqrt(200 / d), 2) if 0 < d <= 800 else -1", d=np.array([50.0, 800.0, 801.0]))
    assert value.data.tolist() == [2, 1.5, -1]


def test_a_huge_power_is_infinite_at_once():
    assert evaluate("9 ** 9 ** 9 ** 9").data == np.inf


def test_a_branch_not_taken_needs_no_input():
    value = evaluate("absent if x > 1 else 7", x=np.array([0.0, 2.0]))
    assert (value.at(0), value.gap_at(0), value.gap_at(1).detail) == (7, None, "absent")


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("absent > 1 and 1 > 2", False),
        ("absent > 1 or 1 < 2", True),
        ("absent > 1 and 1 < 2", None),
        ("not absent > 1", None),
        ("max(absent, 5) > 1", None),
        ('absent not in ("a", "b")', None),
        ("any(absent > 1)", None),
        ("given(absent)", False),
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("1.000001 <= 1", False),
        ("1 / 0 <= 1", False),
    ],
)
def test_logic_has_three_values(text, answer):
    value = evaluate(text)
    assert (None if value.gap_at(0) else value.at(0)) == answer


@pytest.mark.parametrize("text", ["max(sqrt(-1), 0) > 1", "min(1, 0 / 0) <= 1", "(1 if log(-1) > 0 else 0) < 5"])
def test_r2_nan_is_an_error_wherever_it_hides(text):
    assert evaluate(text).gap_at(0).status == "error"
