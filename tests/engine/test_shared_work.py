"""Short cuts that share work, or skip it, must not change the answer of an office's unusual rule."""

import pytest

from checker.jobs import steps
from tests.engine.test_together import together
from tests.fire.members import beam
from tests.models import check, model, office_rule, request, run, uls, write_yaml

WORDS = {"uk": "Так", "ru": "Так", "en": "So"}
MOMENT, FIRE = {"rows": "uls", "require": "My <= 100e6"}, {"topic": "fire.R", "rows": "fire"}
SAGGING, LIGHT = (dict.fromkeys(WORDS, text) for text in ("It hogs.", "It is heavy."))
RANGE = [{"that": "My > 0", "otherwise": SAGGING}, {"that": "My < 100e6", "otherwise": LIGHT}]
RULES = {
    "moment": MOMENT,
    "known": MOMENT | {"applies": "known(braced or My > 0)"},
    "default": MOMENT
    | {"applies": "loaded", "let": {"loaded": {"is": "braced or My > 0", "default": "false", "assumption": WORDS}}},
    "final": MOMENT | {"require": 'My <= (200e6 if final("strength" if precast else "modulus") else 100e6)'},
    "ranged": MOMENT
    | {"severity": "advice", "let": {"limit": {"is": "90e6", "needs": RANGE}}, "require": "abs(My) <= limit"},
    "truths": {"for_each": {"turn": ["false", "true"]}, "require": "h >= (300 if turn else 200)"},
    "numbers": {"for_each": {"turn": ["0", "1"]}, "require": "h >= (300 if turn > 0 else 200)"},
    "twisted": FIRE | {"applies": "has_torque", "require": "b >= 400"},
    "defined": FIRE | {"let": {"t_tables": "7"}, "require": {"that": "R_tables >= 14", "unit": "min"}},
    "replaced": FIRE | {"require": {"that": "R_tables(t_tables=7) >= 14", "unit": "min"}},
}
FACTORED = {"apply_gamma_n": True, "consequence_class": "CC2"}


@pytest.fixture(scope="module")
def overlay(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    factors = {"uls": '1.25 if importance == "A" and has_moment else 1'}
    write_yaml(folder / "dbn-2009" / "pack.yaml", {"amend": True, "gamma_n": factors})
    for name, fields in RULES.items():
        office_rule(folder, f"office/{name}", **fields)
    return folder


def own(member, name):
    return next(entry for entry in member.checks if entry.rule.endswith(f"office/{name}"))


@pytest.mark.parametrize("name", ["known", "default"])
def test_a_rule_applies_where_a_row_settles_what_a_missing_input_leaves_open(overlay, name):
    entry = check(model(uls(My=150)), f"office/{name}", overlay=overlay, only=("stress",))
    assert (entry.status, entry.utilisation) == ("fail", 1.5)


def test_a_fact_takes_each_member_s_own_argument(overlay):
    surveyed = {"found": {"type": "concrete", "base": "C25/30", "strength": 15}}
    data = model(uls(My=150), materials=surveyed, section={"concrete": "found"})
    data["members"] = [data["members"][0] | {"id": f"B-{n}", "precast": n != 2} for n in range(4)]
    members, _ = together(steps.plan(request(data, overlay=overlay, only=("stress",))))
    assert [own(member, "final").status for member in members] == ["pass", "pass", "fail", "pass"]


def test_advice_that_is_left_open_gives_the_same_reason_whatever_it_is_joined_to(overlay):
    data = model()
    loads = ([uls(My=-10), uls(My=150)], [uls(My=50)], [uls(My=60)])
    data["members"] = [data["members"][0] | {"id": f"B-{n}", "forces": rows} for n, rows in enumerate(loads)]
    plan = steps.plan(request(data, overlay=overlay, only=("stress",)))
    assert own(together(plan)[0][0], "ranged").reason == own(steps.sheet(plan, 0), "ranged").reason == "It hogs."


def test_loops_over_truths_and_over_numbers_are_kept_apart(overlay):
    member = run(model(), overlay=overlay, only=("stress",)).members[0]
    assert [own(member, name).utilisation for name in ("truths", "numbers")] == [0.5, 0.5]


def test_a_factor_that_depends_on_the_forces_is_still_applied_to_them(overlay):
    data = model(uls(My=90), project=FACTORED, importance="A")
    assert check(data, "office/moment", overlay=overlay, only=("stress",)).utilisation == 1.125


def test_a_member_that_cannot_be_examined_leaves_its_supports_open(overlay):
    data = beam(building={"fire_degree": "II"}, project=FACTORED)
    supports = [data["members"][0] | {"id": f"B-{n}", "importance": "B"} for n in range(10)]
    above = {"id": "top", "fire": {"required": "R240", "supports": [member["id"] for member in supports]}}
    data["members"] = [*supports, data["members"][0] | above]
    for member in run(data, overlay=overlay).members[-2::-1]:
        assert not [entry.rule for entry in member.checks if entry.status == "pass" and entry.demand_formula == "R_req"]
        assert any("top: γn" in (entry.reason or "") for entry in member.checks)


def test_a_worst_case_follows_the_rule_s_own_names(overlay):
    data = beam(building={"fire_degree": "II"})
    member = run(data, overlay=overlay).members[0]
    assert [own(member, name).capacity for name in ("defined", "replaced")] == [7, 7]
    assert member.fire.methods == run(data).members[0].fire.methods


def test_fire_rows_which_drop_the_torque_do_not_say_that_there_is_none(overlay):
    member = run(beam(uls(My=90, T=20), building={"fire_degree": "II"}), overlay=overlay).members[0]
    assert own(member, "twisted").status == "not_checked"
