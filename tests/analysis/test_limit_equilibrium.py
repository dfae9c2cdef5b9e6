"""Limit equilibrium from the model to the report. Hand calculations are in kN and m."""

import json
import math
from pathlib import Path

import pytest

from checker.documents.faults import InputError
from checker.report.document import render_member
from tests.models import check, run

FORCE = 400 * math.pi * 10**2 / 4 / 200  # of Ø10 at 200, in N/mm
M = FORCE * (120 - FORCE / (2 * 15)) / 1000
CASES = [{"id": "g", "kind": "permanent", "gamma_f": 1.1}, {"id": "p", "kind": "short_term", "gamma_f": 1.2}]
STRIP = {"size": [4000, 1000], "edges": {"left": "simple", "right": "simple"}}
UPPER, LOWER = "limit-equilibrium/upper-bound", "limit-equilibrium/lower-bound"


def section(*levels, d=10, spacing=200, steel="s", h=150):
    """The y bars lie just above the x bars."""
    placed = [(way, z + d * (way == "y")) for z in levels for way in "xy"]
    layers = [{"steel": steel, "d": d, "spacing": spacing, "z": z, "direction": way} for way, z in placed]
    return {"shape": "slab", "h": h, "concrete": "c", "layers": layers}


def slab(plan, *loads, sections=None, cases=CASES, project=None, options=None, **member):
    plan = plan | {"loads": [{"case": "g"} | load for load in loads]}
    plan |= {"limit_equilibrium": {"divisions": 6} | (options or {})}
    head = {"name": "Test", "code": "dbn-2009", "language": "en", "scope": ["strength.plate"]}
    return {
        "format": 1,
        "project": head | (project or {"apply_gamma_n": False}),
        "materials": {
            "c": {"type": "concrete", "base": "C25/30", "strength": 15},
            "s": {"type": "steel", "base": "A500C", "strength": 400},
        },
        "sections": {"S": section(30)} | (sections or {}),
        "load_cases": cases,
        "members": [{"id": "P", "kind": "slab", "section": "S", "plan": plan} | member],
    }


def collapse(data):
    return run(data).members[0].collapse


def test_an_overloaded_slab_fails_and_the_report_shows_why():
    result = run(slab(STRIP, {"self_weight": True}, {"case": "p", "p": 6}))
    found, exact = result.members[0].collapse, 8 * M / 4**2 / (1.1 * 0.15 * 25 + 1.2 * 6)
    assert (found.upper, found.lower, found.patterns["one_way"]) == pytest.approx((exact,) * 3, rel=1e-3)
    assert (result.verdict, check(result, UPPER).status, check(result, LOWER).status) == ("fail", "fail", "advice")
    assert check(result, UPPER).utilisation == pytest.approx(1 / exact, rel=1e-3)
    page = render_member(result, result.members[0], [], "en")
    assert "1.1×[g] + 1.2×[p]" in page and "yield lines" in page and "<svg" in page


def test_an_upper_bound_above_the_load_passes_nothing():
    entry = check(slab(STRIP, {"p": 2}, options={"lower_bound": False}), UPPER)
    assert (entry.status, entry.comparison) == ("advice", "met")


def test_gamma_n_is_in_the_combination():
    found = collapse(slab(STRIP, {"p": 5}, project={"consequence_class": "CC2"}))
    assert found.combination == "1.1×(1.1×[g])"
    assert (found.upper, found.lower) == pytest.approx((8 * M / 16 / 5 / 1.21,) * 2, rel=1e-3)


def test_a_patterned_load_leaves_the_overhang_that_helps_unloaded():
    plan = {"size": [5000, 1000], "edges": {"left": "simple"}, "walls": [{"from": [4000, 0], "to": [4000, 1000]}]}
    loads = [
        {"case": "p", "p": 5, "x": x, "y": [0, 1000], "part": name}
        for name, x in (("a", [0, 4000]), ("b", [4000, 5000]))
    ]
    cases, both = [CASES[1] | {"pattern": True}], {"S": section(30, 120)}
    found = collapse(slab(plan, *loads, cases=cases, sections=both))
    assert found.combination == "1.2×[p/a]"
    assert found.lower == pytest.approx(8 * M / 16 / 6, rel=1e-3)


def test_a_patch_counts_where_it_lies():
    patches = [{"section": "T", "x": [1000, 3000], "y": [0, 1000]}]
    found = collapse(slab(STRIP, {"p": 5}, sections={"T": section(30, spacing=100)}, patches=patches))
    assert (found.upper, found.lower) == pytest.approx((M / (5.5 * 1 * 3 / 2),) * 2, rel=1e-3)


def test_a_patch_with_no_place_widens_both_bounds():
    patches = [{"section": "T", "elements": [1]}]
    found = collapse(slab(STRIP, {"p": 5}, sections={"T": section(30, spacing=100)}, patches=patches, elements=[1]))
    doubled = 2 * FORCE * (120 - FORCE / 15) / 1000
    assert (found.lower, found.upper) == pytest.approx((M / 11, doubled / 11), rel=1e-3)


def test_arching_is_shown_and_decides_nothing():
    result = run(slab(STRIP, {"p": 9}, options={"arching": {"compliance": 0.6, "deflection": 20}}))
    assert result.members[0].collapse.patterns["arching"] > 1
    assert check(result, UPPER).status == "fail"


def test_a_panel_gets_advice_on_its_proportions():
    result = run(slab({"size": [3000, 6000], "edges": "fixed"}, {"p": 5}, options={"lower_bound": False}))
    assert [check(result, f"limit-equilibrium/{name}-steel").status for name in ("span", "support")] == ["advice"] * 2
    assert set(result.members[0].collapse.patterns) == {"johansen", "bisectors"}


def test_an_over_reinforced_slab_breaks_the_condition():
    result = run(slab(STRIP, {"p": 5}, sections={"S": section(30, d=20, spacing=100)}))
    entry = check(result, "limit-equilibrium/compressed-depth")
    assert (entry.status, entry.demand) == ("fail", pytest.approx(400 * math.pi / 15 / 100))
    assert check(result, "limit-equilibrium/ductile-steel").status == "pass"


RAFT = {"diameter": 6000, "bed": 20000}


def test_a_round_raft():
    found = collapse(
        slab(RAFT, {"P": 300, "at": [300, 0]}, {"self_weight": True}, options={"ring": 3000, "lower_bound": False})
    )
    pressure = 1.1 * (300 / (math.pi * 9) + 90 * 2.25 / (math.pi * 81 / 4))
    moment, force = pressure * (9 - 1.5 * 9 / 2 + 1.5**3 / 6) / 1.5, 2 * FORCE
    assert found.upper == pytest.approx(force * (115 - force / 30) / 1000 / moment, rel=1e-3)


@pytest.mark.parametrize(
    ("plan", "load", "options", "reason"),
    [
        ({"size": [4000, 4000], "bed": 20000}, {"P": 100, "at": [2000, 2000]}, {}, "only for a round raft"),
        (RAFT, {"P": 300, "at": [1400, 0]}, {"ring": 3000}, "lifts off"),
    ],
)
def test_a_plan_that_no_pattern_fits_says_so(plan, load, options, reason):
    entry = check(slab(plan, load, options=options), UPPER)
    assert entry.status == "not_checked" and reason in entry.reason


@pytest.mark.parametrize(("key", "name"), [("deformed_geometry", "7.50"), ("point_load_formula", "7.29")])
def test_irrecoverable_formulas_are_refused_by_name(key, name):
    with pytest.raises(InputError, match=name):
        run(slab(STRIP, {"p": 5}, options={key: True}))


def test_the_example_has_both_bounds_in_order():
    result = run((Path(__file__).parents[2] / "examples/yield-lines.yaml").read_text())
    panel, raft = (member["collapse"] for member in json.loads(result.model_dump_json())["members"])
    assert 1 < panel["lower"] < panel["upper"] and 1 < raft["lower"] <= raft["upper"]
