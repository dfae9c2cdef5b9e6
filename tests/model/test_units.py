import pytest

from checker.model import units


@pytest.mark.parametrize(
    ("dimension", "text", "value"),
    [
        (units.LENGTH, "6 m", 6000),
        (units.LENGTH, "1,1м", 1100),
        (units.LENGTH, "30 CM", 300),
        (units.LENGTH, "6\u00a0000", 6000),
        (units.MOMENT, "12,5 тс·м", 122.583125),
        (units.MOMENT, "−12,3", -12.3),
        (units.MOMENT, "500 kN*cm", 5),
        (units.MOMENT, "2e6 Nmm", 2),
        (units.MOMENT, "0,125", 0.125),
        (units.FORCE, "-100 т", -980.665),
        (units.FORCE, "1 234,5 кН", 1234.5),
        (units.FORCE, "1.5 MN", 1500),
        (units.LINE_MOMENT, "2 тс·м/м", 19.6133),
        (units.AREA, "19.6 cm²", 1960),
        (units.STRESS, "200 GPa", 200000),
        (units.STRESS, "100 кгс/см2", 9.80665),
        (units.STRAIN, "3.5 ‰", 0.0035),
    ],
)
def test_conversion(dimension, text, value):
    assert dimension.read(text) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        *((text, "not a number") for text in ("", "***", "-", "1,234.5", "1.2.3", "12 34", ".nan", "kN")),
        *((text, "not a finite") for text in ("nan", "NaN", "-inf", "1e999")),
        ("1,500", "ambiguous"),
        ("5 m", "not a unit of force"),
        ("5-", "not a unit of force"),
        ("1:30", "not a unit of force"),
        (True, "must be a number"),
    ],
)
def test_what_is_unreadable_never_becomes_a_number(text, complaint):
    with pytest.raises(ValueError, match=complaint):
        units.FORCE.read(text)


def test_units_that_differ_only_in_their_dot():
    assert units.MOMENT.read("1 тс м") == pytest.approx(100 * units.MOMENT.read("1 т·см"))
    with pytest.raises(ValueError, match="not a unit of moment"):
        units.MOMENT.read("1 тсм")
