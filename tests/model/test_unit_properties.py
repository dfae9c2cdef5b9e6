"""Numbers and units however they are typed. Expected values are exact fractions."""

import math
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.model import units

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

TONNE = Fraction("9.80665")
FORCES = [("kN", "кН", 1), ("tf", "тс", TONNE), ("N", "Н", Fraction(1, 1000)), ("kgf", "кгс", TONNE / 1000)]
ARMS = [("m", "м", 1), ("cm", "см", Fraction(1, 100)), ("mm", "мм", Fraction(1, 1000))]

numbers = st.builds(
    lambda digits, places: Decimal(digits).scaleb(-places), st.integers(-(10**9), 10**9), st.integers(0, 5)
)


@st.composite
def typed(draw):
    number = draw(numbers)
    group, point = draw(st.sampled_from(["", " ", "\u00a0", "\u202f"])), draw(st.sampled_from(".,"))
    minus = draw(st.sampled_from("-−–"))
    return f"{number:,f}".translate(str.maketrans({",": group, ".": point, "-": minus})), Fraction(number)


@seeded
@given(typed())
def test_a_number_is_read_exactly_or_called_ambiguous(pair):
    text, value = pair
    assert units.NUMBER.read(text, decimal_comma=True) == float(value)
    whole, _, decimals = text.lstrip("-−–").partition(",")
    if len(decimals) == 3 and len(whole) <= 3 and whole != "0":
        with pytest.raises(ValueError, match="ambiguous"):
            units.NUMBER.read(text)
    else:
        assert units.NUMBER.read(text) == float(value)


@seeded
@given(typed(), st.sampled_from(FORCES), st.sampled_from(ARMS), st.sampled_from([0, 1]), st.data())
def test_a_moment_is_its_force_times_its_arm(pair, force, arm, script, data):
    text, value = pair
    gap, dot = data.draw(st.sampled_from(["", " "])), data.draw(st.sampled_from(["·", "*", "×", " ", ".", "-", " · "]))
    case = data.draw(st.sampled_from([str, str.upper, str.lower]))
    moment = units.MOMENT.read(f"{text}{gap}{case(force[script] + dot + arm[script])}", decimal_comma=True)
    assert moment == pytest.approx(float(value * force[2] * arm[2]), rel=1e-14)


@seeded
@given(typed(), st.sampled_from(FORCES), st.sampled_from(ARMS), st.sampled_from([0, 1]))
def test_a_unit_of_another_quantity_is_refused(pair, force, arm, script):
    for dimension, unit in ((units.LENGTH, force), (units.MOMENT, force), (units.FORCE, arm)):
        with pytest.raises(ValueError, match="not a unit of"):
            dimension.read(f"{pair[0]} {unit[script]}", decimal_comma=True)


@seeded
@given(st.text("0123456789.,-+−e *#кНmт", max_size=10) | st.text(max_size=6))
def test_any_text_is_a_finite_number_or_a_fault(text):
    try:
        value = units.FORCE.read(text)
    except ValueError:
        return
    assert math.isfinite(value)
    assert any(letter.isdecimal() for letter in text)
