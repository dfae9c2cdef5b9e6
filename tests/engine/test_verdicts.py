"""Ways in which a checker comes to pass what it should not."""

import json
import math
from functools import partial
from pathlib import Path

import pytest

from checker.engine.facts import FACTS, response
from checker.model.topics import TOPICS
from checker.solver.capacity import capacity
from checker.wording import catalogue
from tests.models import (
    COLUMN,
    COVERED,
    NEUTRAL_MATERIALS,
    SECTION_A,
    check,
    model,
    office_rule,
    rules_with,
    run,
    uls,
    values,
    write_yaml,
)

SLAB = {"shape": "slab", "b": None, "h": 200, "bars": None, "links": None}


def own(folder, data=None, **rule):
    return check(data or model(), "office/own", overlay=office_rule(folder, **rule), only=("stress",))


def test_r1_no_resistance_fails_and_keeps_its_numbers():
    entry = check(model(uls(N=900, My=1, Qz=50), section={"links": None}), "shear/no-links")
    assert (entry.status, entry.demand, entry.utilisation) == ("fail", 50, None)
    assert entry.capacity < 0


def test_r1_zero_capacity_fails(tmp_path):
    assert own(tmp_path, require="0 * h <= 0 * h").status == "fail"


@pytest.mark.parametrize("require", ["sqrt(-h) <= 1", "1 <= h / 0", "max(0 / 0, 0) <= 1", "kind <= h", "h"])
def test_r2_what_is_not_a_number_is_an_error(tmp_path, require):
    assert own(tmp_path, require=require).status == "error"


def test_r2_infinity_fails_and_stays_out_of_the_json():
    result = run(model(section={"bars": []}))
    entry = check(result, "strength/normal")
    assert (entry.status, entry.capacity, entry.utilisation) == ("fail", 0, None)
    json.loads(result.to_json(), parse_constant=pytest.fail)


def test_r3_a_magnifier_past_its_range(tmp_path):
    column = model(uls(N=-1200, My=10))
    rule = {"rows": "uls", "let": {"N_cr": {"is": "1e6", "unit": "kN"}, "eta": "1 / (1 + N / N_cr)"}}
    assert own(tmp_path, column, **rule, require="eta * My <= 1e8").status == "error"
    entry = own(tmp_path, column, **rule, require=["-N < N_cr", "eta * My <= 1e8"])
    assert (entry.status, entry.utilisation) == ("fail", 1.2)


def test_r4_beyond_a_table_is_not_checked(tmp_path):
    key = {"name": "minutes", "between": "linear", "beyond": "refuse"}
    table = {"document": "dbn-98", "clause": "X", "evidence": "text", "row_key": key, "rows": {30: 25, 60: 40, 90: 55}}
    write_yaml(tmp_path / "dbn-2009" / "tables" / "made-up.yaml", table)
    entry = own(tmp_path, require="h >= made_up(120)")
    assert entry.status == "not_checked"
    assert "minutes = 120" in entry.reason


@pytest.mark.parametrize(
    ("data", "rule", "field"),
    [
        (model(uls(N=-500), kind="column"), "strength/normal", "effective_length"),
        (model(uls(N=-500), kind="column", effective_length={"y": 1000}), "strength/normal", "effective_length.z"),
        (model(exposure=None), "cover/bars", "exposure"),
        (model(exposure=None), "durability/concrete-class", "exposure"),
        (model(section={"links": None}), "links/present", "links"),
        (model(section={"concrete": "law"}, materials=NEUTRAL_MATERIALS), "shear/links", "law.characteristic_strength"),
        (model(uls(My=100)), "shear/links", "Qz"),
        (model(uls(Qz=100)), "strength/normal", "My"),
        (model(uls(Mz=10, Qy=100)), "shear/links", "legs_y"),
    ],
)
def test_r5_missing_input_is_named(data, rule, field):
    result = run(data)
    assert check(result, rule).status == "not_checked"
    assert field in check(result, rule).reason
    assert "spacing/clear-gap" in rules_with(result, "pass")


def test_r5_defaults_are_printed_as_assumptions(tmp_path):
    assert any("50 years" in text for text in check(model(), "cover/bars").assumptions)
    assert not any("50 years" in text for text in check(model(project={"design_life": 50}), "cover/bars").assumptions)
    rule = {"rows": "sls", "require": "My_long <= 1e9"}
    whole = own(tmp_path, model({"state": "sls", "My": 400}), **rule)
    part = own(tmp_path, model({"state": "sls", "My": 400, "long": {"My": 300}}), **rule)
    assert (whole.demand, len(whole.assumptions), part.demand, part.assumptions) == (400, 1, 300, ())


def test_r6_nothing_checked_is_not_a_pass():
    assert run(model() | {"members": []}).verdict == "incomplete"
    assert run(model(), only=("strength.torsion",)).verdict == "incomplete"
    assert run(model(forces=[]), only=("strength",)).verdict == "incomplete"


def test_r6_every_topic_is_accounted_for():
    result = run(model(uls(My=100, Qz=100, T=5)))
    checks = result.members[0].checks
    assert {entry.topic for entry in checks} == set(TOPICS)
    open_checks = [entry for entry in checks if entry.status == "not_checked"]
    assert {entry.topic for entry in open_checks} >= {"stress", "crack.width", "deflection", "fire.R"}
    assert all(entry.reason for entry in open_checks)
    assert (result.scope, result.excluded) == ("all", ())
    assert run(model(uls(My=100, Qz=100))).verdict == "incomplete"
    assert (result.counts["not_checked"], sum(result.counts.values())) == (len(open_checks), len(checks))


def test_a_verdict_holds_for_its_scope():
    assert run(model(), only=COVERED).verdict == "pass"
    result = run(model(project={"scope": ["Strength"]}))
    assert (result.verdict, result.scope) == ("pass", ("strength",))
    assert set(result.excluded) == {topic for topic in TOPICS if not topic.startswith("strength")}


@pytest.mark.parametrize("kind", ["slab", "wall"])
@pytest.mark.parametrize("topic", ["strength", "crack.width", "detailing.links"])
def test_plates_pass_nothing_that_has_no_rule_for_them(kind, topic):
    section = SLAB | {"concrete": "B25", "layers": []}
    data = model(uls(Mx=10), kind=kind, section=section, project={"code": "snip-1984"})
    assert run(data, only=(topic,)).verdict == "incomplete"


def test_r7_rows_are_not_enveloped():
    rows = uls(name="1", N=-1000, My=250), uls(name="2", My=240)
    entry = check(model(*rows, section=SECTION_A, materials=NEUTRAL_MATERIALS), "strength/normal")
    assert (entry.status, entry.row) == ("fail", "2")
    assert entry.utilisation == pytest.approx(240 / 219.7, rel=0.005)


def test_r8_kinds_of_forces_are_not_substituted(tmp_path):
    entry = own(tmp_path, rows="sls", require="My <= 1e9")
    assert (entry.status, "sls" in entry.reason) == ("not_checked", True)
    entry = check(model({"state": "sls", "My": 10}, {"state": "fire", "My": 10}), "strength/normal")
    assert (entry.status, "uls" in entry.reason) == ("not_checked", True)


def test_r11_one_failure_fails_everything_above_it():
    result = run(model(uls(My=150, Qz=50), section={"links": {"steel": "A240C", "d": 6, "legs": 2, "spacing": 150}}))
    assert check(result, "strength/normal").status == "pass"
    assert (result.members[0].verdict, result.verdict) == ("fail", "fail")


def test_r11_the_comparison_comes_before_rounding(tmp_path):
    entry = own(tmp_path, require="h * 1.00000001 <= 600")
    assert entry.status == "fail"
    assert entry.utilisation > 1


def test_r12_every_printed_line_gives_its_printed_result():
    """Python itself evaluates the substituted text."""
    scale = {"kN": 1e3, "kNm": 1e6, "%": 0.01, "1/km": 1e-6, "permil": 1e-3, "kNm2": 1e9}
    functions = {"sqrt": math.sqrt, "pi": math.pi, "true": True, "false": False}
    result = run((Path(__file__).parents[2] / "examples" / "frame.yaml").read_text("utf-8"))
    lines = {step for m in result.members for c in m.checks for step in c.steps if step.numbers and step.symbol}
    worked = set()
    for step in (step for step in lines if not isinstance(step.value, str)):
        try:
            value = eval(step.numbers, functions)
        except NameError:  # a table or the solver
            continue
        assert value == pytest.approx(step.value * scale.get(step.unit, 1), rel=2e-5, abs=1e-9), step
        worked.add(step.symbol)
    assert worked >= {"V_Rd_c", "V_Rd_max", "M_Rd", "e_0", "slenderness_lim", "c_nom", "A_s_min", "rho_w"}


def test_r12_a_plate_prints_its_unit_per_metre(tmp_path):
    entry = own(tmp_path, model(uls(Mx=45), kind="slab", section=SLAB), rows="uls", require="m_x <= 50000")
    assert (entry.demand, entry.capacity, entry.unit) == (45, 50, "kNm/m")


def test_s5_an_unconverged_row_is_no_verdict(monkeypatch):
    monkeypatch.setattr(response, "capacity", partial(capacity, iterations=1))
    result = run(model(uls(My=100, Qz=10)), only=("strength",))
    assert (check(result, "strength/normal").status, result.verdict) == ("error", "incomplete")


def test_s10_a_bare_area_serves_plain_bending_only():
    section = {"bars": [{"steel": "A500C", "area": "19.6 cm²", "z": 50}]}
    result = run(model(uls(My=300, Qz=10), section=section))
    assert check(result, "strength/normal").status == "pass"
    assert rules_with(result, "not_checked") >= {"spacing/clear-gap", "cover/bars", "cracks/width"}
    assert check(model(uls(My=300, Mz=1), section=section), "strength/normal").status == "not_checked"


def zoned(*rows):
    data = model(*rows)
    data["sections"]["weak"] = data["sections"]["S"] | {"bars": data["sections"]["S"]["bars"][1:]}
    del data["members"][0]["section"]
    data["members"][0]["zones"] = [
        {"from": 0, "to": 1500, "section": "weak"},
        {"from": 1500, "to": 6000, "section": "S"},
    ]
    return check(data, "strength/normal")


def test_rows_meet_the_zones_they_lie_in():
    assert zoned(uls(at=0, My=-10), uls(at=3000, My=195)).status == "pass"
    for row in (uls(at=1500, My=195), uls(My=195)):
        assert (zoned(row).status, zoned(row).section) == ("fail", "weak")
    assert zoned(uls(at=3000, My=195)).status == "not_checked"


def test_facts_are_computed_only_when_reached(monkeypatch):
    monkeypatch.setattr(response, "capacity", None)
    assert run(model(uls(N=-500, My=10), **COLUMN), only=("durability", "detailing.cover")).verdict == "pass"
    assert values(check(model(), "cover/bars"))["c_nom"] == 30


def test_every_fact_is_explained():
    assert {key.removeprefix("facts.") for key in catalogue() if key.startswith("facts.")} == set(FACTS)
