"""Members of one section that differ in one thing each. None may be given an answer that was found for another."""

from itertools import product

import pytest

from checker.engine.facts import FACTS
from checker.engine.facts.answers import ask
from checker.engine.items import Items
from checker.engine.kinship import DESCRIBING
from checker.jobs import steps
from tests.engine.test_shared_work import own
from tests.engine.test_together import assert_as_alone, briefly
from tests.fire.members import hot
from tests.models import model, office_rule, request, sls, uls

BAR = {"steel": "A500C", "d": 20, "stress": "tension", "bond": "good"}
SOUND, SHORT = (BAR | {"end": "straight", "length": length, "at": at} for length, at in ((900, 1000), (150, 2000)))
ROWS = [uls(at=3000, My=195), uls(at=0, Qz=130), sls(at=3000, My=150, long={"My": 100}), hot(at=3000, My=100)]
USUAL = {"anchorages": [SOUND, SHORT], "laps": [BAR | {"length": 1200, "at": 2000}], "importance": "B"}
PROJECT = {"apply_gamma_n": True, "consequence_class": "CC2"}


def zones(border):
    return {"zones": [{"from": a, "to": b, "section": "S"} for a, b in ((0, border), (border, 6000))]}


INDIVIDUAL = {
    "usual": {},
    "carrying": {},
    "longer": {"length": 7000},
    "buckling": {"effective_length": 5000},
    "heavier": {"forces": [uls(at=3000, My=400, N=-50, T=9), *ROWS[1:3], hot(at=3000, My=120, N=-20)]},
    "hogging": {"forces": [uls(at=0, My=-40, Qz=60)]},
    "unloaded": {"forces": []},
    # Each zone holds other anchorages and laps.
    **{f"zoned at {border}": zones(border) for border in (500, 1500, 2500)},
}
DESCRIBED = {
    "humidity": 30, "environment": "outdoor", "retains": "liquid", "crack_category": 1, "crack_limits": {"long": 0.05},
    "precast": True, "curing": "heat", "cast_upright": True, "repeated_load": True, "creep": 4, "gamma_b2": 0.7,
    "room_height": 8000, "frost": "freeze_thaw", "frost_grade": 50, "water_grade": 2, "winter_temperature": -40,
    "consequence_class": "CC3", "kind": "tie", "support": "cantilever", "exposure": ["XC4", "XD3"], "use": "roof",
    "importance": "A", "blinding": False, "braced": True, "on_columns": True, "deep_beam": True, "loading": "point",
    "span_position": "end", "brittle_finishes": True, "deflection_limit": 5, "precamber": 10,
    "end_support": {"embedment": 30}, "anchorages": [SOUND], "laps": [],
    "bearings": [{"force": 900, "a1": 100, "a2": 100}], "survey": {"lost_cover": 10},
    "fire": {"sides": ["bottom"], "required": "R180", "supports": ["carrying"]},
}  # fmt: skip
NOT_OF_THIS_BEAM = {"axes_aligned", "flange", "joint"}


def planned(changes, only, overlay=None, **usual):
    data = model(project=PROJECT) | {"building": {"fire_degree": "II"}}
    data["members"] = [model(*ROWS, id=name, **USUAL | usual | new)["members"][0] for name, new in changes.items()]
    for member in (member for member in data["members"] if "zones" in member):
        del member["section"]
    return steps.plan(request(data, only=only, overlay=overlay))


def facts_of(examiner, member):
    """All that take no arguments, in each zone, cold and in fire. `examiner` is called anew for each of those."""
    found = {}
    for state, number in product(("uls", "fire"), range(len(member.section_names))):
        candidate = examiner().admit(member)
        zone = (candidate.zones if state == "uls" else candidate.fires[0].zones)[number]
        for name, fact in FACTS.items():
            if not fact.arguments and (items := Items.of(zone, state, fact.axes)).count:
                answer = ask(items, name)
                basis = answer.ledger and answer.ledger.key()
                found[state, number, name] = answer.value.data.tobytes(), answer.value.gap_list(), basis
    return found


def assert_facts_as_alone(plan):
    """Gives the names of those that differ from the first member's."""
    members = plan.examiner.model.members
    shared = [facts_of(lambda: plan.examiner, member) for member in members]
    for member, found in zip(members, shared, strict=True):
        alone = facts_of(lambda: briefly(plan), member)
        assert [key for key in found | alone if found.get(key) != alone.get(key)] == [], member.id
    return {key[2] for found in shared for key in found.keys() & shared[0].keys() if found[key] != shared[0][key]}


def test_every_describing_field_is_varied_here():
    assert DESCRIBED.keys() | NOT_OF_THIS_BEAM == DESCRIBING


def test_no_fact_of_one_member_is_given_to_another():
    plan = planned(INDIVIDUAL | {key: {key: value} for key, value in DESCRIBED.items()}, ("fire",))
    usual, longer = (plan.examiner.subjects(plan.member(position))[0] for position in (0, 2))
    assert usual.kin is longer.kin
    assert assert_facts_as_alone(plan) >= {"R_carried", "length", "l_0_y", "My_member", "N_c_fire", "l_an", "a_fi"}


@pytest.mark.parametrize("kind", ["slab", "wall"])
def test_nor_where_the_rows_have_a_say_in_the_exposure(kind):
    changes = {"usual": {}, "sideways": {"forces": [hot(My=50, Mz=20)]}, "cooler": {"fire": {"sides": ["top"]}}}
    assert assert_facts_as_alone(planned(changes, ("fire",), kind=kind)) >= {"Mz_member", "heated_top"}


def test_kept_entries_and_idle_rules_are_each_member_s_own(tmp_path):
    office_rule(tmp_path, "office/span", require="length <= 7500")
    office_rule(tmp_path, "office/long", applies="length > 6500", require="h >= length / 10")
    lengths = (6000, 6000, 7000, 6000, 8000, 6250, 7000, 6000)
    changes = {f"B-{number}": {"length": length} for number, length in enumerate(lengths)}
    described = {key: {key: DESCRIBED[key]} for key in ("exposure", "anchorages", "bearings", "end_support", "use")}
    plan = planned(changes | INDIVIDUAL | described, ("stress", "detailing", "durability"), tmp_path)
    one_by_one = [plan.examiner.examine(plan.member(position)) for position in range(len(lengths))]
    for results in (assert_as_alone(plan, least_joined=50), one_by_one):
        for length, result in zip(lengths, results, strict=False):
            assert own(result, "span").utilisation == pytest.approx(length / 7500)
            assert own(result, "long").status == ("fail" if length > 6500 else "not_applicable")
