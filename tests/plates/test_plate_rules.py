"""Whole models of slabs and walls."""

import pytest
from pytest import approx

from checker.solver.plate import strength as budgeted
from tests.models import rules_with, run, sls, uls, worked
from tests.plates.plate_models import MESHES, WALL, layer, plate

both_codes = pytest.mark.parametrize("code", ["dbn-2009", "sp63-2018"])


def entry(rule, *rows, **changes):
    return worked(plate(*rows, **changes), f"plates/{rule}")[0]


def strip(code, layers, *rows, **member):
    bars = [
        {
            "steel": x["steel"],
            "d": x["d"],
            "n": 1000 // x["spacing"],
            "y": [x["spacing"] / 2, 1000 - x["spacing"] / 2],
            "z": x["z"],
        }
        for x in layers
        if x["direction"] == "x"
    ]
    section = {"shape": "rectangle", "b": 1000, "bars": bars, "layers": None}
    return plate(*rows, code=code, section=section, **member)


@both_codes
@pytest.mark.parametrize("layers", [MESHES, MESHES[:2], MESHES[:1], [layer("x", 40, 25, 100)], [layer("x", 100)]])
def test_pure_bending_agrees_with_the_strip(code, layers):
    expected = worked(strip(code, layers, uls(My=30, Qz=10)), "strength/normal")[0].utilisation
    assert entry("strength", uls(Mx=30), code=code, section={"layers": layers}).utilisation == approx(
        expected, rel=0.01
    )


@pytest.mark.parametrize(
    ("code", "own", "strips"),
    [("dbn-2009", "crack-width", "cracks/width"), ("sp63-2018", "crack-width-long", "cracks/width-long")],
)
def test_a_straight_crack_agrees_with_the_strip(code, own, strips):
    layers = [layer("x", 36, 12, 125), layer("y", 48)]
    expected = worked(strip(code, layers, sls(My=35)), strips)[0].demand
    assert entry(own, sls(Mx=35), code=code, section={"layers": layers}).demand == approx(expected, rel=0.02)


@pytest.mark.parametrize(("code", "rule"), [("dbn-2009", "crack-width"), ("sp63-2018", "crack-width-long")])
def test_a_skew_crack_is_wider_and_the_top_face_is_examined(code, rule):
    straight, hogging, skew = (
        entry(rule, row, code=code).demand for row in (sls(Mx=24), sls(Mx=-24), sls(Mx=12, My=12, Mxy=12))
    )
    assert hogging == approx(straight, rel=1e-3)
    assert skew > 1.2 * straight


@both_codes
@pytest.mark.parametrize(
    "forces",
    [
        {"Mx": 30, "My": 30, "Mxy": 15},  # each moment alone is carried
        {"Mx": 60, "My": 60},  # two negative brackets
        {"Mx": 30, "Nx": 200},
        {"Nxy": 520},
        {"Nx": 400, "Nxy": 300},
        {"My": -45},
    ],
)
def test_forces_that_are_not_carried_together_fail(code, forces):
    assert entry("strength", uls(**forces), code=code).status == "fail"


@both_codes
def test_hogging_fails_without_top_bars_and_corrosion_counts(code):
    assert entry("strength", uls(Mx=-12), code=code, section={"layers": MESHES[:2]}).status == "fail"
    sound, rusty = (entry("strength", uls(Nx=300), code=code, survey=s) for s in (None, {"corrosion": 0.4}))
    assert rusty.utilisation == approx(sound.utilisation / 0.6, rel=0.005)


def test_heavy_steel_in_shear_is_limited_by_the_softened_concrete():
    layers = [layer(way, z, 20, 100) for way, z in (("x", 40), ("y", 60), ("x", 160), ("y", 140))]
    found = entry("strength", uls(Nxy=1000), section={"layers": layers})
    assert found.utilisation == approx(1000 / (0.6 * (1 - 22 / 250) * 17 * 200 / 2), rel=0.005)


def test_bars_that_cannot_yield_are_not_counted_as_yielding_under_twist():
    layers = [layer("x", 40, 25, 100), layer("y", 65, 25, 100)]
    alone = entry("strength", uls(Mx=100), section={"layers": layers}).utilisation
    both = entry("strength", uls(Mx=100, My=60, Mxy=20), section={"layers": layers}).utilisation
    assert both > 1.05 * alone


def test_a_spent_budget_is_never_a_pass(monkeypatch):
    monkeypatch.setattr(budgeted, "BUDGET", 1)
    rows = [uls(Mxy=twist) for twist in (31, 31.5)]
    assert entry("strength", rows[1]).status == "pass"
    found = entry("strength", *rows)
    assert (found.status, "sandwich" in found.reason) == ("not_checked", True)


@both_codes
def test_a_wall_needs_its_lengths_and_a_slender_one_fails(code):
    row = uls(Ny=-1500, My=15, Qy=5)
    assert "effective_length" in entry("strength", row, code=code, kind="wall").reason
    assert run(plate(row, code=code, **WALL), only=("strength",)).verdict == "pass"
    tall = WALL | {"length": 8000, "effective_length": 8000}
    assert run(plate(row, code=code, **tall), only=("strength",)).verdict == "fail"


def test_a_wall_agrees_with_a_column_a_metre_wide():
    layers = [layer("x", 36), layer("x", 164)]
    lengths = WALL | {"effective_length": {"y": 4000, "z": 500}}
    column = worked(strip("sp63-2018", layers, uls(N=-1200, My=25, Qz=5), **lengths), "strength/compression")[0]
    wall = entry(
        "strength",
        uls(Ny=-1200, My=25),
        code="sp63-2018",
        section={"layers": [x | {"direction": "y"} for x in layers]},
        **lengths,
    )
    assert wall.utilisation == approx(column.utilisation, rel=0.03)


def test_a_plain_wall_carries_its_eccentric_block():
    stocky = WALL | {"length": 800, "effective_length": 800, "cast_upright": False}
    found = entry("strength", uls(Ny=-1000, My=20), code="sp63-2018", section={"layers": []}, **stocky)
    assert 1 <= found.utilisation / (1000 / (0.81 * 14.5 * (200 - 2 * 20))) <= 1.05


@both_codes
@pytest.mark.parametrize(("moment", "status"), [(2, "not_checked"), (30, "fail")])
def test_plain_concrete_never_passes_in_bending(code, moment, status):
    assert entry("strength", uls(Mx=moment), code=code, section={"layers": []}).status == status


def test_shear_is_that_of_the_strip_and_takes_both_directions():
    expected = worked(strip("dbn-2009", MESHES, uls(My=10, Qz=80)), "shear/no-links")[0].capacity
    assert entry("shear", uls(Mx=10, Qx=80)).capacity == approx(expected)
    assert entry("shear", uls(Mx=10, Qx=80, Qy=80)).status == "fail"
    found = entry("shear", uls(Mx=10, Qx=40, Qy=-30), code="sp63-2018")
    assert found.utilisation == approx((40 / 164 + 30 / 152) / (0.5 * 0.9 * 1.05))


@both_codes
def test_shear_steel_counts_only_if_it_is_close_enough(code):
    def status(spacing):
        section = {"shear_steel": {"steel": "A240C", "d": 8, "spacing": spacing}}
        return entry("shear", uls(Mx=10, Qx=150), code=code, section=section).status

    assert (status(75), status(200)) == ("pass", "fail")


@both_codes
def test_corrosion_takes_its_share_of_the_shear_steel(code):
    section = {"shear_steel": {"steel": "A240C", "d": 8, "spacing": 75}}
    sound, rusty = (
        entry("shear", uls(Mx=10, Qx=150), code=code, section=section, survey=s) for s in (None, {"corrosion": 0.8})
    )
    assert (sound.status, rusty.status) == ("pass", "fail")
    assert [any("same share" in text for text in found.assumptions) for found in (sound, rusty)] == [False, True]


@both_codes
def test_moments_without_shear_are_not_checked_for_it(code):
    assert entry("shear", uls(Mx=10), code=code).status == "not_checked"


@pytest.mark.parametrize("code", ["dbn-2009", "sp63-2018", "snip-1984"])
def test_punching_is_waived_only_by_a_statement(code):
    def left_open(stated):
        data = plate(uls(Mx=10), code=code, section={"layers": []}, on_columns=stated)
        return rules_with(run(data, only=("strength.punching",)), "not_checked")

    assert [left_open(stated) for stated in (None, True, False)] == [{"strength.punching"}] * 2 + [set()]


@both_codes
def test_a_sound_slab_and_wall_pass_all_that_forces_can_show(code):
    scope = {
        "scope": [
            "strength",
            "stress",
            "crack",
            "durability",
            "detailing.cover",
            "detailing.spacing",
            "detailing.ratio",
            "detailing.links",
        ]
    }
    slab = plate(uls(Mx=25, My=10, Mxy=4, Qx=40), sls(Mx=18, My=8, Mxy=3), code=code, project=scope, on_columns=False)
    ties = {"shear_steel": {"steel": "A240C", "d": 6, "spacing": 400}}
    wall = plate(uls(Ny=-900, Nxy=100), sls(Ny=-700, Nxy=80), code=code, project=scope, section=ties, **WALL)
    assert (run(slab).verdict, run(wall).verdict) == ("pass", "pass")


@both_codes
@pytest.mark.parametrize(
    ("layers", "member", "rule"),
    [
        ([layer("x", 36, 6, 200), *MESHES[1:]], {}, "slab-ratio"),
        ([layer("x", 30, 20, 450), *MESHES[1:]], {}, "spacing"),
        ([layer("x", 30, 20, 40), *MESHES[1:]], {}, "clear-gap"),
        ([layer("x", 94), layer("y", 106)], WALL | {"deep_beam": True}, "wall-ratio"),
    ],
)
def test_detailing_faults_fail(code, layers, member, rule):
    assert entry(rule, uls(Mx=5, Qx=5), code=code, section={"layers": layers}, **member).status == "fail"


def test_the_manual_is_shown_on_request_and_decides_nothing():
    row = uls(Nx=50, Mxy=25, Qx=10)
    asked, usual = (
        run(plate(row, project={"show_manual": on}, on_columns=False), only=("strength",)) for on in (True, False)
    )
    assert rules_with(asked, "advice") >= {"plates/manual/membrane", "plates/manual/shell"}
    assert (rules_with(usual, "advice"), asked.verdict) == (set(), usual.verdict)


@pytest.mark.parametrize(("force", "member"), [("Nx", {}), ("Ny", {"deep_beam": True})])
def test_a_slight_force_buckles_a_very_slender_wall(force, member):
    # D = 0.15·30 000·200³/12/(2·0.45) + 0.7·200 000·2·0.565·64² = 3.98·10⁹ N·mm, so N_cr is 121 kN/m at most.
    slender = WALL | {"length": 18_000, "effective_length": 18_000} | member
    result = run(plate(uls(**{force: -140}), code="sp63-2018", **slender), only=("strength.plate",))
    statuses = {check.rule.partition("/")[2]: check.status for check in result.members[0].checks}
    assert (statuses["plates/buckling"], statuses["plates/strength"]) == ("fail", "not_checked")


@pytest.mark.parametrize("topic", ["strength.plate", "strength.shear", "crack.width"])
def test_snip_leaves_a_plates_forces_open_in_a_narrow_scope(topic):
    layers = [each | {"steel": "A-III"} for each in MESHES]
    slab = plate(uls(Mx=10, Qx=900), sls(Mx=90), code="snip-1984", section={"layers": layers})
    checks = run(slab, only=(topic, "detailing.spacing")).members[0].checks
    assert any(check.topic == topic and check.status == "not_checked" for check in checks)
