"""Loads, ranges, surveys and cures, and what must hold for any member."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.documents.faults import InputError
from tests.fire.members import CLASSES, beam, column, deciding, heated, hot, in_fire, lasts, plate, rated, slab, square
from tests.models import run, uls

CODES = st.sampled_from(list(CLASSES))
FEW = settings(max_examples=8, deadline=None)
BOARD = {"material": "board", "conductivity": 0.2, "density": 800, "specific_heat": 1700}


def plaster(thickness):
    return {"material": "plaster", "thickness": thickness}


def hottest(data, minutes):
    return max(bar.temperature[0] for bar in heated(data, minutes).bars)


@FEW
@given(
    code=CODES,
    build=st.sampled_from([beam, slab]),
    axis=st.floats(20, 55),
    more=st.floats(0.5, 15),
    minutes=st.floats(5, 200),
)
def test_more_cover_never_heats_a_bar_more(code, build, axis, more, minutes):
    assert hottest(build(code=code, axis=axis + more), minutes) <= hottest(build(code=code, axis=axis), minutes)


@FEW
@given(
    code=CODES, build=st.sampled_from([column, slab]), layer=st.sampled_from([BOARD, {"material": "plaster"}]),
    thickness=st.floats(5, 30), more=st.floats(1, 15), minutes=st.floats(5, 200),
)  # fmt: skip
def test_more_protection_never_heats_a_bar_more(code, build, layer, thickness, more, minutes):
    fires = [{}, *({"protection": layer | {"thickness": t}} for t in (thickness, thickness + more))]
    bare, thin, thick = (hottest(build(code=code, fire=fire), minutes) for fire in fires)
    assert thick <= thin <= bare


@settings(max_examples=20, deadline=None)
@given(
    code=CODES,
    kind=st.sampled_from(["beam", "column", "bent", "wall"]),
    share=st.floats(0.1, 1.2),
    factor=st.floats(1.01, 1.5),
)
def test_more_load_never_lengthens_r(code, kind, share, factor):
    def loaded(k):
        if kind == "wall":
            return rated(
                plate(180, 30, 150, direction="y", code=code), hot(Ny=-2000 * k), code=code, kind="wall", length=3000
            )
        rows = {"beam": hot(My=250 * k), "column": hot(N=-1500 * k), "bent": hot(N=-700 * k, My=40 * k, Mz=15 * k)}
        return (beam if kind == "beam" else column)(rows[kind], code=code)

    lighter, heavier = (heated(loaded(k)).methods for k in (share, share * factor))
    assert all(minutes <= lighter[method] for method, minutes in heavier.items())


def test_a_load_that_is_not_carried_cold_fails_at_once():
    entry = deciding(beam(hot(My=400), fire={"required": "R15"}))
    assert (entry.status, entry.capacity) == ("fail", 0)
    assert [cure.needed for cure in entry.cures] == [None, None]


def test_the_governing_row_is_named():
    entry = deciding(beam(hot(name="light", My=100), hot(name="heavy", My=250), fire={"required": "R60"}))
    assert (entry.row, entry.unit, entry.demand) == ("heavy", "min", 60)


def test_without_fire_rows_the_design_rows_are_scaled_and_that_is_said():
    entry = deciding(beam(uls(My=300), fire={"required": "R60"}))
    assert entry.capacity == pytest.approx(lasts(beam(hot(My=210))), abs=0.1)
    assert any("uls rows" in text for text in entry.assumptions)


@pytest.mark.parametrize("rows", [(), (hot(Qz=100),), (hot(My=0),)])
def test_without_forces_the_load_is_a_share_of_the_cold_capacity(rows):
    # 4Ø20 at 435 MPa on 17 MPa: x = 107 mm, so 546.4 kN·(555 − 54) mm = 274 kN·m.
    assert in_fire(beam(*rows)).zones[0].member.forces[0].My == pytest.approx(0.7 * 274, rel=0.01)


def test_a_zone_with_no_fire_row_is_loaded_all_the_same():
    zones = [{"from": 0, "to": 3000, "section": "S"}, {"from": 3000, "to": 6000, "section": "S"}]
    data = beam(hot(at=1500, My=20), zones=zones)
    del data["members"][0]["section"]
    assert lasts(data) == lasts(beam())


def test_what_a_survey_finds_lost_takes_nothing_from_the_load():
    weak = {"weak": {"type": "concrete", "base": "C25/30", "strength": 11}}
    surveyed = column(section=square(300, 45, concrete="weak"), materials=weak, survey={"corrosion": 0.2})
    assert list(in_fire(surveyed).zones[0].member.forces) == list(in_fire(column()).zones[0].member.forces)
    assert lasts(surveyed) < 0.7 * lasts(column())


def test_lost_cover_is_a_thinner_slab_and_leaves_the_cold_checks_open():
    assert lasts(slab(hot(Mx=25), survey={"lost_cover": 10})) == pytest.approx(
        lasts(slab(hot(Mx=25), h=190, axis=20)), abs=0.2
    )
    result = run(beam(uls(My=100), survey={"lost_cover": 10}), only=("strength.normal", "detailing.cover"))
    assert {c.topic for c in result.members[0].checks if "survey/" in c.rule} == {"strength.normal", "detailing.cover"}


def test_a_bar_keeps_the_strength_of_its_hottest_time_when_the_fire_dies_down():
    cooling = {"curve": [[0, 20], [5, 1000], [60, 1100], [61, 20], [300, 20]], "required": "R240"}
    picture = run(slab(hot(Mx=20), fire=cooling)).members[0].fire.picture
    assert picture.temperatures[0][-1] < max(picture.temperatures[0]) - 200
    assert picture.capacity[-1] == min(picture.capacity) < 0.9 * picture.capacity[0]


@pytest.mark.parametrize("code", CLASSES)
def test_a_slender_column_fails_sooner_and_a_fiercer_fire_too(code):
    def minutes(**options):
        return heated(column(hot(N=-600), code=code, **options)).methods["numerical"]

    assert minutes(l_0=6000) < 0.6 * minutes(l_0=2000)
    assert minutes(fire={"curve": "hydrocarbon"}) < minutes() < minutes(fire={"curve": "external"})


def strong(code="dbn-2009", **options):
    return column(hot(N=-500), section=square(400, 50, code=code, concrete="B70"), code=code, **options)


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (strong("sp63-2018", fire={}), "C50/60"),
        (beam(fire={"moisture": 3.5}), "spalling"),
        (beam(fire={"density": 1700}), "normal-weight"),
        (beam(hot(My=20), fire={"curve": [[0, 20], [30, 840]]}), "ends before"),
        (beam(fire={}, survey={"lost_cover": 50}), "repair"),
        (beam(fire={}, survey={"category": "III"}), "measured losses"),
        (beam(fire={}, survey={"category": "IV", "corrosion": 0.2}), "category IV"),
        (column(fire={}, building={"added_storeys": 2}), "give the forces"),
        (column(hot(N=-500), fire={}, effective_length=None), "effective_length"),
        (column(hot(N=-100), l_0=6000, fire={"method": "reduced_section"}), "choose numerical"),
    ],
)
def test_outside_the_range_nothing_passes_and_the_reason_is_given(data, why):
    data["members"][0]["fire"]["required"] = "R60"
    entry = deciding(data)
    assert entry.status == "not_checked"
    assert why in entry.reason


@pytest.mark.parametrize("code", ["dbn-2009", "sp63-2018"])
def test_a_cure_is_the_least_that_works(code):
    def status(h=200, axis=20, **fire):
        return deciding(slab(hot(Mx=28), h=h, axis=axis, code=code, fire={"required": "R120"} | fire))

    cover, layer = (cure.needed for cure in status().cures)
    assert [status(200 + c, 20 + c).status for c in (cover, cover - 1)] == ["pass", "fail"]
    assert [status(protection=plaster(t)).status for t in (layer, layer - 1)] == ["pass", "fail"]
    assert status(protection=plaster(5)).cures[1].needed == layer


def test_insulation_is_separate_from_bearing_and_a_screed_counts():
    def statuses(**fire):
        result = run(slab(h=80, axis=35, fire={"required": "REI 90"} | fire))
        return [deciding(result, f"fire.{letter}").status for letter in "REI"]

    assert statuses() == ["pass", "not_checked", "fail"]
    assert statuses(screed=25) == ["pass", "pass", "pass"]


def test_a_portal_s_girder_is_given_its_thermal_moments():
    portal = {"height": 4000, "base": "fixed", "column_stiffness": 40000}
    checks = run(beam(fire={"required": "R60", "portal": portal})).members[0].checks
    steps = {s.symbol: s.value for c in checks if "portal" in c.rule for s in c.steps}
    assert 150 < steps["Delta_T_girder"] < 300
    assert min(steps[name] for name in ("Delta_t_girder", "M_rise", "M_gradient", "M_base")) > 0


def test_the_result_is_the_same_each_time_and_holds_only_numbers():
    data = column(fire={"required": "R60"})
    text = run(data).to_json()
    assert text == run(data).to_json()
    picture = json.loads(text, parse_constant=pytest.fail)["members"][0]["fire"]["picture"]
    assert picture["capacity"] == sorted(picture["capacity"], reverse=True)
    assert picture["capacity"][0] > picture["load"] > picture["capacity"][-1]


@pytest.mark.parametrize(
    ("fire", "message"),
    [
        ({"required": "60"}, "such as R60"),
        ({"required": "R2"}, "in minutes"),
        ({"required": "EI 60"}, "needs an R"),
        ({"supports": ["K-9"]}, "no member 'K-9'"),
        ({"supports": ["B-1"]}, "in a circle"),
        ({"sides": []}, "sides"),
        ({"screed": 40}, "is for slabs"),
        ({"role": "partition"}, "is for walls"),
        ({"curve": [[5, 20], [30, 840]]}, "start at 0"),
        ({"curve": [[0, 20], [0, 840]]}, "must increase"),
        ({"protection": {"material": "board", "thickness": 20}}, "needs all three"),
    ],
)
def test_bad_input_names_its_place_and_cause(fire, message):
    with pytest.raises(InputError, match=message) as raised:
        run(beam(fire=fire))
    assert "fire" in str(raised.value)


@pytest.mark.parametrize(("degree", "read"), [("ІІ", "II"), (2, "II"), ("IIIб", "IIIb"), ("3а", "IIIa")])
def test_a_degree_is_read_as_people_write_it(degree, read):
    assert in_fire(beam(building={"fire_degree": degree})).fires.model.building.fire_degree == read
