"""Members that a method could rate above what they carry."""

import pytest

from tests.fire.members import (
    CLASSES,
    asked,
    beam,
    column,
    deciding,
    heated,
    hot,
    in_fire,
    lasts,
    plate,
    rated,
    rectangle,
    slab,
    square,
)
from tests.models import run, uls

SNIP = "snip-1984"
HELD = {"support": "continuous"}
AMPLE = HELD | {"end_support": {"top_length": 2000}}


def doubly(code="dbn-2009", d=20):
    return rectangle(300, 600, *((y, z) for y in (45, 115, 185, 255) for z in (30, 550)), d=d, code=code)


def span(*moments, code="dbn-2009", **options):
    rows = (hot(name="1", at=at, My=my) for at, my in zip((0, 3000, 6000), moments, strict=True))
    return rated(doubly(code), *rows, code=code, **HELD | options)


def simply(moment, code="dbn-2009"):
    return lasts(rated(doubly(code), hot(My=moment), code=code))


def panel(*rows, b=600, h=140, **options):
    along, across = max(b, h), min(b, h)
    places = [(y, z) for y in (50, along / 2, along - 50) for z in (35, across - 35)]
    section = rectangle(b, h, *(place if b > h else place[::-1] for place in places), d=10)
    return rated(section, *rows, kind="wall", **{"length": 3000} | options)


def methods(data):
    return heated(data).methods


@pytest.mark.parametrize("code", CLASSES)
def test_a_stray_moment_at_a_pin_does_not_make_it_a_hinge(code):
    pinned, stray = (methods(span(start, 150, -120, code=code, **AMPLE)) for start in (0, -0.01))
    assert stray == pytest.approx(pinned, abs=0.2)


@pytest.mark.parametrize("code", CLASSES)
def test_a_sagging_end_is_not_redistributed_away(code):
    found = methods(span(100, 150, -50, code=code))
    assert "book" not in found
    assert found["numerical"] == pytest.approx(
        methods(rated(doubly(code), hot(My=150), code=code))["numerical"], abs=0.2
    )


@pytest.mark.parametrize("code", CLASSES)
def test_a_support_moment_that_is_not_carried_cold_is_not_shed(code):
    # 4Ø20 at 500 MPa on a lever of 550 mm carry 346 kN·m at the most.
    entry = deciding(span(-600, -200, 0.5, code=code, fire={"required": "R15"}))
    assert (entry.status, entry.capacity) == ("fail", 0)


def test_top_bars_that_are_stated_to_be_short_form_no_hinge():
    assert lasts(span(-120, 100, -120, end_support={"top_length": 600})) == pytest.approx(simply(100), abs=0.2)


@pytest.mark.parametrize("code", CLASSES)
def test_rows_of_the_supports_alone_leave_the_span_at_its_load_level(code):
    ends = (hot(at=0, My=-100), hot(at=6000, My=-100))
    given, none = (methods(rated(doubly(code), *rows, code=code, **HELD))["numerical"] for rows in (ends, ()))
    assert given == pytest.approx(none, abs=0.2)
    assert lasts(beam(uls(at=0, My=0.01, Qz=130), code=code)) == pytest.approx(lasts(beam(code=code)), abs=0.2)


def test_a_wall_s_moment_in_its_own_plane_counts():
    # 6Ø10 at 500 MPa, and 100 kN, on a lever of the whole 600 mm: under 202 kN·m.
    assert lasts(panel(hot(N=-100, Mz=250))) == 0


@pytest.mark.parametrize("code", CLASSES)
def test_a_wall_may_be_heated_on_either_face(code):
    def wall(moment, **fire):
        section = plate(160, 25, 135, direction="y", code=code)
        return rated(section, hot(Ny=-50, My=moment), code=code, kind="wall", length=3000, fire=fire)

    assert lasts(wall(-25)) == pytest.approx(lasts(wall(25, sides=["bottom"])), abs=0.2)
    assert run(wall(-25, required="R30")).members[0].fire.sides == ("top",)


def test_a_wall_s_table_takes_the_face_with_less_cover():
    # Table 5.4, one side, μ = 0.35: 15 mm is enough for 60 minutes, and 90 needs 20.
    assert methods(rated(plate(200, 45, 185, direction="y"), hot(Ny=-300), kind="wall", length=3000))["tables"] == 60


def test_a_wall_that_is_heated_only_on_its_edge_is_not_rated():
    entry = deciding(panel(hot(N=-300), fire={"sides": ["left"], "required": "R60"}))
    assert entry.status == "not_checked"
    assert "fire.sides" in entry.reason


def test_a_wall_has_one_load_level_whichever_way_it_is_drawn():
    flat, upright = (in_fire(panel(hot(N=-300), b=b, h=h, length=5000)) for b, h in ((600, 140), (140, 600)))
    assert asked(upright, "mu_fi") == pytest.approx(asked(flat, "mu_fi"), rel=0.01)
    flat, upright = (in_fire(panel(b=b, h=h)).zones[0].member.forces[0].N for b, h in ((600, 140), (140, 600)))
    assert upright == pytest.approx(flat, rel=0.01)


def test_one_effective_length_does_not_stand_for_the_other():
    entry = deciding(column(hot(N=-700), length=6000, effective_length={"y": 2000}, fire={"required": "R60"}))
    assert entry.status == "not_checked"
    assert "effective_length.z" in entry.reason


def test_a_slab_with_bars_one_way_takes_the_one_way_column():
    # Table 5.8: 20 mm gives a one-way slab 60 minutes.
    assert methods(slab(axis=20, fire={"span_ratio": 1.2}))["tables"] == 60


def test_an_overhang_is_not_rated_by_its_bottom_bars():
    section = rectangle(300, 600, (60, 60), (150, 60), (240, 60), (20, 560), (280, 560))
    assert deciding(rated(section, hot(My=-95), fire={"required": "R90"})).status == "fail"


def test_method_b_meets_the_rows_on_both_sides_of_its_steel_ratio():
    # Table 5.2b, n = 0.5, R 60: 350/25 is enough at ω = 0.5, but ω = 1 asks 400/25. Here ω = 0.92 and n = 0.46.
    middles = [(25, 175), (325, 175), (175, 25), (175, 325)]
    data = column(hot(N=-1280), section=square(350, 25, middles, d=27), l_0=2000, braced=True)
    fire = in_fire(data)
    assert (asked(fire, "omega_fi"), asked(fire, "n_fi")) == pytest.approx((0.92, 0.46), abs=0.01)
    assert asked(fire, 't_listed(column_method="B")') >= 60
    assert asked(fire, "t_method_b") == 30


def test_a_column_that_has_lost_concrete_is_not_given_the_load_level_of_a_whole_one():
    options = {"l_0": 2000, "braced": True}
    surveyed = column(hot(N=-1250), axis=65, survey={"lost_cover": 25}, **options)
    assert methods(surveyed) == pytest.approx(methods(column(hot(N=-1250), side=250, axis=40, **options)), abs=0.5)


def test_the_textbook_does_not_pass_a_tension_above_that_of_the_bars():
    # 4Ø20 at 390 / 0.9 MPa carry 545 kN.
    assert deciding(beam(hot(N=900, My=50), code=SNIP, fire={"required": "R15"})).status == "fail"


def test_the_hot_bars_of_a_tie_get_no_help_from_its_cold_ones():
    # Each pair takes half of 260 kN, which is 0.48 of its strength: 595 °C at 30 mm, reached in under two hours.
    tie = rated(square(300, 30, code=SNIP), hot(N=260), code=SNIP, kind="tie", fire={"sides": ["bottom"]})
    assert methods(tie)["book"] < 120


@pytest.mark.parametrize("code", CLASSES)
@pytest.mark.parametrize(("support", "end"), [("continuous", -20), ("simple", 0)])
def test_a_weak_zone_carries_the_moment_at_its_border(code, support, end):
    # The chord gives at least 130 kN·m at the border. 4Ø8 above and below carry under 2 · 201 · 500 · 570 = 115.
    data = span(end, 160, end, code=code, support=support, fire={"required": "R15"})
    data["sections"]["W"] = doubly(code, d=8)
    data["members"][0]["zones"] = [{"from": 0, "to": 2500, "section": "W"}, {"from": 2500, "to": 6000, "section": "S"}]
    del data["members"][0]["section"]
    entry = deciding(data)
    assert (entry.status, entry.capacity) == ("fail", 0)


def degree(data, **options):
    return run(data | {"building": {"fire_degree": "II"}}, **options).fire.actual


def test_a_member_that_spreads_fire_holds_the_degree_down():
    # Table 1: floors are M0 in degrees I and II, M1 in III, and free only in V.
    assert [degree(slab(fire={"spread": group})) for group in ("M0", "M1", "M2")] == ["I", "III", "V"]


@pytest.mark.filterwarnings("error")
def test_a_mild_fire_of_one_s_own_earns_no_degree():
    assert degree(column(hot(N=-1500), fire={"curve": [[0, 20], [360, 200]]})) == "V"


def test_strict_withholds_the_degree_with_the_checks():
    assert degree(slab(), strict=True) is None


def standing(code, fire, **member):
    data = column(hot(N=-300, My=10), side=400, code=code, fire={"required": "R30"} | fire, **member)
    return deciding(data)


@pytest.mark.parametrize("code", ["dbn-2009", "sp63-2018", "snip-1984"])
@pytest.mark.parametrize(
    ("fire", "member", "why"),
    [
        ({}, {"support": "cantilever"}, "twice its length"),
        ({"effective_length": 1500}, {"support": "cantilever", "l_0": 6000}, "twice its length"),
        ({"effective_length": 1500}, {"l_0": 4500}, "sways"),
        ({"effective_length": 1500}, {"braced": False, "effective_length": None}, "sways"),
        ({}, {"braced": False, "l_0": 2100}, "sways"),
    ],
)
def test_too_short_an_effective_length_is_challenged_in_fire(code, fire, member, why):
    entry = standing(code, fire, **member)
    assert entry.status == "not_checked" and why in entry.reason


@pytest.mark.parametrize(
    ("fire", "member"),
    [
        ({}, {"support": "cantilever", "effective_length": {"y": 6000, "z": 3000}}),  # it bends in one plane only
        ({"effective_length": 4500}, {"l_0": 4500, "braced": False}),
        ({"effective_length": 1500}, {"braced": True}),
    ],
)
def test_an_effective_length_that_suits_the_supports_passes_in_fire(fire, member):
    assert standing("sp63-2018", fire, **member).status == "pass"


def test_a_cantilever_wall_is_held_to_twice_its_height_in_fire():
    def status(l_0):
        wall = {"kind": "wall", "length": 3000, "support": "cantilever", "braced": True, "effective_length": l_0}
        return deciding(
            rated(plate(300, 40, 260, direction="y"), hot(Ny=-200), fire={"required": "R30"}, **wall)
        ).status

    assert (status(3000), status(6000)) == ("not_checked", "pass")
