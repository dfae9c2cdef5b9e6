"""Definitions called again, searches, sums over bars, and deflection along a member."""

import math

import pytest
from pytest import approx

from checker.documents.faults import InputError
from checker.engine.packs import load_pack
from tests.engine.formulas import area, evaluator
from tests.models import BEAM_SECTION, check, model, office_rule, uls, values

EI, SPAN = 5e13, 6000


def sls(**components):
    return {"state": "sls", "name": "1", **components}


def deflection(*rows, zone=0, kappa="M_side / 5e13", **member):
    found = evaluator(model(*rows, **member), rows="sls", zone=zone, kappa=kappa)("deflection_from(kappa)")
    return max(found) if isinstance(found, list) else found


def test_a_definition_is_worked_again_with_other_values():
    value = evaluator(model(uls(My=10), uls(My=20)), M="My / 1e6", k="2", w="k * M + h", both="w(M=3 * M, k=k + 1) - w")
    assert value("both") == [70, 140]


def test_root_is_found_for_every_row_through_other_definitions():
    value = evaluator(model(uls(My=8), uls(My=27), uls(My=2000)), cube="x ** 3", x="root(cube - My / 1e6, 0, 10)")
    assert value("x")[:2] == approx([2, 3], rel=1e-9)
    assert value("cube")[:2] == approx([8, 27], rel=1e-9)
    assert "no solution" in value("x")[2]


@pytest.mark.parametrize(
    ("formula", "expected"), [("1 / x - 4", 0.25), ("x", 0), ("x - 1", 1), ("1 if x > 0.3 else -1", 0.3)]
)
def test_root_at_poles_ends_and_steps(formula, expected):
    assert evaluator(model(), x=f"root({formula}, 0, 1)")("x") == approx(expected, abs=1e-9)


def test_a_search_names_the_input_that_it_lacks():
    for search in ("root", "argmax"):
        assert "creep" in evaluator(model(), x=f"{search}(x - creep, 0, 9)")("x")


def test_argmax_inside_and_at_an_end():
    value = evaluator(model(uls(My=1), uls(My=30)), x="argmax(x * exp(-x / (My / 1e6)), 0.1, 10)")
    assert value("x") == approx([1, 10], rel=2e-4)


def test_sums_over_bars_see_the_row_and_the_unknown_of_a_search():
    value = evaluator(
        model(uls(My=10), uls(My=-10)),
        chord="total(A_bar if tension_bar else 0)",
        x="root(total(A_bar * (depth_bar - x)), 0, h)",
    )
    assert value("chord") == approx([area(20, 4), area(12, 2)])
    mean = (area(20, 4) * 557 + area(12, 2) * 39) / (area(20, 4) + area(12, 2))
    assert value("x") == approx([mean, 600 - mean])
    assert [value("largest(dia)"), value("smallest(dia)")] == [20, 12]
    assert value("dia / largest(dia)") == approx([1] * 4 + [0.6] * 2)


@pytest.mark.parametrize(
    ("support", "loading", "factor"),
    [
        ("simple", "uniform", 5 / 48),
        ("simple", "point", 1 / 12),
        ("simple", None, 1 / 8),
        ("cantilever", "uniform", 1 / 4),
        ("cantilever", "point", 1 / 3),
        ("cantilever", None, 1 / 2),
    ],
)
def test_textbook_deflections(support, loading, factor):
    row = sls(My=100 if support == "simple" else -100)
    assert deflection(row, support=support, loading=loading) == approx(factor * 100e6 * SPAN**2 / EI, rel=1e-3)


def test_three_stations_are_joined_by_a_parabola_not_by_chords():
    rows = [sls(at=0, My=-200), sls(at=3000, My=100), sls(at=6000, My=-200)]
    load = 24 * 100e6 / SPAN**2
    assert deflection(*rows, support="fixed") == approx(load * SPAN**4 / (384 * EI), rel=3e-3)


def test_stations_of_a_point_load_stay_a_triangle():
    rows = [sls(at=1500 * i, My=moment) for i, moment in enumerate((0, 50, 100, 50, 0))]
    assert deflection(*rows) == approx(100e6 * SPAN**2 / (12 * EI), rel=1e-3)


def test_a_cantilever_may_be_held_at_its_far_end():
    rows = [sls(at=0, My=0), sls(at=3000, My=-50), sls(at=6000, My=-100)]
    assert deflection(*rows, support="cantilever") == approx(100e6 * SPAN**2 / (3 * EI), rel=1e-3)


def test_support_moments_of_other_combinations_give_no_relief():
    rows = [sls(name=None, at=at, My=moment) for at, moment in ((0, -200), (3000, 100), (6000, -200))]
    assert deflection(*rows, support="continuous") == approx(100e6 * SPAN**2 / (8 * EI), rel=1e-3)


def test_each_zone_bends_with_its_own_section():
    zones = [{"from": 0, "to": 1000, "section": "E"}, {"from": 1000, "to": 5000, "section": "S"}]
    data = model(sls(at=3000, My=100), zones=[*zones, {"from": 5000, "to": 6000, "section": "E"}])
    del data["members"][0]["section"]
    data["sections"]["E"] = BEAM_SECTION | {"h": 300}
    found = evaluator(data, rows="sls", zone=1, kappa="M_side / (1e4 * I_c)")("deflection_from(kappa)")
    ends, middle = (100e6 / (1e4 * 300 * h**3 / 12) for h in (300, 600))
    assert found == approx(ends * 1000**2 / 2 + middle * (3000**2 - 1000**2) / 2)


def test_long_term_parts_follow_the_diagram_and_camber_is_no_deflection():
    row = sls(My=100, long={"My": 60})
    assert deflection(row, loading="uniform", kappa="M_side_long / 5e13") == approx(5 / 48 * 43.2, rel=1e-3)
    assert deflection(row, kappa="-1e-6 + 0 * M_side") == approx(0)
    assert "no number" in deflection(row, kappa="sqrt(-M_side)")


def test_the_lines_of_a_repeated_formula_are_printed_for_each_use(tmp_path):
    let = {"M": "My", "s": "M / 1e6", "w": "sqrt(s) * b", "w_2": "w(M=4 * My)"}
    overlay = office_rule(tmp_path, rows="uls", let=let, require="w_2 - w <= 5000")
    entry = check(model(uls(My=100)), "office/own", overlay=overlay, only=("stress",))
    assert values(entry) | {None: 0} == approx(
        {"My": 100, "M": 1e8, "s": 100, "b": 300, "w": 3000, "w_2.M": 4e8, "w_2.s": 400, "w_2.w": 6000, "w_2": 6000}
        | {None: 0}
    )
    assert math.isclose(entry.utilisation, 0.6)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"let": {"w": "2 * h", "v": "w(hh=1)"}, "require": "v <= 1"}, "w does not use 'hh'"),
        ({"require": "sqrt(x=1) <= 1"}, "only a definition"),
        ({"require": "root(h, 0, 1) <= 1"}, "under `let`"),
        ({"let": {"x": "root(h, 0, x)"}, "require": "x <= 1"}, "through itself"),
    ],
)
def test_misused_forms_are_refused_at_load(tmp_path, fields, message):
    with pytest.raises(InputError, match=message):
        load_pack("dbn-2009", office_rule(tmp_path, **fields))
