"""Required classes, and the building's degree."""

import copy

import pytest
import yaml

from checker.documents.files import shipped
from tests.fire.members import asked, beam, column, deciding, in_fire, plate, rated, slab
from tests.models import run

DBN, SP, SNIP = "dbn-2009", "sp63-2018", "snip-1984"


def member(kind, code, degree=None, building=None, **fire):
    building = ({"fire_degree": degree} if degree else {}) | (building or {})
    if kind == "wall":
        return rated(plate(200, 36, direction="y", code=code), code=code, kind="wall", building=building, fire=fire)
    return {"beam": beam, "slab": slab, "column": column}[kind](code=code, building=building, fire=fire)


def required(data):
    fire = in_fire(data)
    return [asked(fire, f"{letter}_req", ()) for letter in "REI"]


@pytest.mark.parametrize(
    ("code", "degree", "kind", "role", "minutes"),
    [
        (DBN, "I", "wall", "bearing_wall", [150, 150, 150]), (DBN, "I", "wall", "self_bearing_wall", [90, 90, 90]),
        (DBN, "I", "wall", "external_wall", [0, 30, 0]), (DBN, "II", "wall", "partition", [0, 15, 15]),
        (DBN, "II", "wall", "stair_wall", [120, 120, 120]), (DBN, "II", "column", None, [120, 0, 0]),
        (DBN, "IIIa", "column", "column", [15, 0, 0]), (DBN, "IIIb", "slab", "stair", [45, 0, 0]),
        (DBN, "II", "slab", None, [45, 45, 45]), (DBN, "I", "beam", "floor", [60, 0, 0]),
        (DBN, "II", "slab", "roof", [15, 15, 0]), (DBN, "II", "beam", "roof", [30, 0, 0]),
        (DBN, "III", "beam", "roof", [0, 0, 0]), (DBN, "V", "column", None, [0, 0, 0]),
        (SP, "I", "wall", "bearing_wall", [120, 0, 0]), (SP, "II", "column", None, [90, 0, 0]),
        (SP, "III", "wall", "stair_wall", [60, 60, 60]), (SP, "I", "wall", "external_wall", [0, 30, 0]),
        (SP, "I", "wall", "self_bearing_wall", [120, 30, 0]), (SP, "I", "wall", "partition", [0, 0, 0]),
        (SP, "I", "slab", "floor", [60, 60, 60]), (SP, "IV", "slab", "stair", [15, 0, 0]),
        (SP, "I", "slab", "roof", [30, 30, 0]), (SP, "II", "beam", "roof", [15, 0, 0]),
        (SNIP, "II", "column", None, [120, 0, 0]),
    ],
)  # fmt: skip
def test_by_degree_and_role(code, degree, kind, role, minutes):
    assert required(member(kind, code, degree, role=role)) == minutes


@pytest.mark.parametrize(
    ("data", "minutes"),
    [
        (member("column", SNIP, "II", {"fire_code": "123-fz"}), [90, 0, 0]),
        (member("slab", SP, "I", stability=True), [120, 60, 60]),
        (member("wall", DBN, "II", role="self_bearing_wall", stability=True), [120, 120, 120]),
        (member("wall", DBN, "IV", barrier=2), [60, 60, 60]),
        (member("wall", SP, "IV", barrier=2), [45, 45, 45]),
        (member("wall", DBN, "II", role="partition", barrier=1), [0, 45, 45]),
        (member("slab", DBN, barrier=1), [150, 150, 150]),
        (member("wall", DBN, "III", role="external_wall", spread="M1"), [0, 30, 0]),
        (member("slab", DBN, required="R60"), [60, 0, 0]),
        (member("slab", DBN, "II", required="R60"), [60, 45, 45]),
    ],
)
def test_barriers_stability_and_stated_classes(data, minutes):
    assert required(data) == minutes


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (member("column", DBN), "building.fire_degree"),
        (member("column", SP, "IIIa"), "IIIa"),
        (member("column", DBN, "I", {"height": "80 m"}), "73.5"),
        (member("column", DBN, "I", {"fire_code": "123-fz"}), "123-FZ"),
        (member("column", SP, "I", {"fire_code": "dbn"}), "DBN"),
        (member("wall", SP, "I", barrier=3), "type = 3"),
    ],
)
def test_a_class_that_cannot_be_told_leaves_the_member_open(data, why):
    entry = deciding(data)
    assert entry.status == "not_checked"
    assert why in entry.reason


def test_a_stated_class_below_the_table_s_is_a_finding_and_the_table_s_is_checked():
    checks = {c.rule.rpartition("/")[2]: c for c in run(member("beam", DBN, "I", required="R45")).members[0].checks}
    assert checks["class"].status == "fail"
    assert (checks["numerical"].status, checks["numerical"].demand) == ("pass", 60)
    assert checks["numerical"].evidence == "recalled"


def test_a_member_of_which_nothing_is_asked_passes():
    assert run(member("beam", DBN, "III", role="roof")).verdict == "pass"


@pytest.mark.parametrize(("spread", "status"), [(None, "not_checked"), ("M1", "fail"), ("M0", "pass")])
def test_a_combustible_layer_needs_its_spread_group_and_protects_nothing(spread, status):
    layer = {"material": "board", "thickness": 20, "combustible": True}
    result = run(member("slab", DBN, "II", protection=layer, spread=spread))
    assert deciding(result).status == status
    assert result.members[0].fire.minutes == run(member("slab", DBN, "II")).members[0].fire.minutes


def load_path(top):
    """The first member rests on a beam, and that on another."""
    data = beam(building={"fire_degree": "II"})
    lower = data["members"][0]
    data["sections"]["T"] = top["sections"]["S"]
    upper = top["members"][0] | {"id": "top", "section": "T"}
    upper["fire"] |= {"supports": ["middle"]}
    data["members"] = [lower, copy.deepcopy(lower) | {"id": "middle", "fire": {"supports": ["B-1"]}}, upper]
    return data


@pytest.mark.parametrize(
    ("top", "minutes"),
    [
        (member("column", DBN), 120),
        (member("slab", DBN, barrier=1), 150),
        (member("slab", DBN, required="REI 90"), 90),
        (member("wall", DBN, role="partition"), 45),
    ],
)
def test_supports_last_as_long_as_what_they_carry(top, minutes):
    assert required(load_path(top))[0] == minutes


def test_an_unknown_class_above_leaves_its_supports_open():
    assert "type = 4" in required(load_path(member("wall", DBN, barrier=4)))[0]


def test_a_time_is_never_rounded_up_to_a_class():
    rating = run(slab(h=80, fire={"required": "REI 60"})).members[0].fire
    assert 60 < rating.minutes["I"] < 90
    assert rating.actual.endswith("EI 60")


@pytest.fixture(scope="module")
def nine_storeys():
    return yaml.safe_load((shipped("rules").parent / "examples" / "nine-storeys.yaml").read_text("utf-8"))


def test_the_nine_storey_building_fails_on_one_slab_and_one_column(nine_storeys):
    assert not any("forces" in each for each in nine_storeys["members"])
    result = run(nine_storeys, language="en")
    assert {m.id: m.verdict for m in result.members if m.verdict != "pass"} == {"П-3": "fail", "К-2": "fail"}
    assert (result.fire.required, result.fire.actual, result.fire.settled) == ("II", "IIIa", True)
    assert result.fire.holding_down == ("П-3", "К-2")
    assert any("cold capacity" in text for text in deciding(result, member=7).assumptions)


def test_without_its_two_weak_members_it_is_of_degree_ii(nine_storeys):
    sound = copy.deepcopy(nine_storeys)
    sound["members"] = [each for each in sound["members"] if each["id"] not in ("П-3", "К-2")]
    sound["members"][4]["fire"]["supports"] = ["К-1"]
    result = run(sound)
    assert (result.verdict, result.fire.actual, result.fire.next_degree) == ("pass", "II", "I")
    assert "С-1" in result.fire.holding_down


def test_a_member_that_cannot_be_rated_holds_the_degree_open():
    fire = run(member("column", DBN, "II", moisture=4)).fire
    assert (fire.actual, fire.settled, fire.undecided) == ("V", False, ("B-1",))
