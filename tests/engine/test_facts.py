"""Facts against values worked by hand, on unequal data (R9)."""

import math

import pytest
from pytest import approx

from tests.engine.formulas import area, evaluator
from tests.models import model, uls

TEE = {
    "shape": "tee", "b": 200, "h": 600, "bf": 500, "hf": 100, "links": None,
    "bars": [
        {"steel": "A500C", "d": 25, "n": 2, "y": [200, 300], "z": 50},
        {"steel": "A400C", "d": 16, "n": 2, "y": [200, 300], "z": 100},
        {"steel": "A400C", "d": 10, "n": 2, "y": [190, 310], "z": 330},
        {"steel": "A400C", "d": 12, "n": 2, "y": [50, 450], "z": 565},
    ],
}  # fmt: skip
ONE_LAYER = {"bars": [{"steel": "A500C", "d": 20, "n": 4, "y": [45, 255], "z": 50}], "links": None}
A_S = area(20, 4)


def test_chords_of_a_tee():
    fact = evaluator(model(uls(My=100), section=TEE))
    main, second = area(25, 2), area(16, 2)
    assert fact("d") == approx(600 - (50 * main + 100 * second) / (main + second))
    assert fact("f_yd_t") == approx((500 / 1.2 * main + 400 / 1.1 * second) / (main + second))
    assert [fact(name) for name in ("A_sc", "a_sc", "A_side")] == approx([area(12, 2), 35, area(10, 2)])
    assert [fact(name) for name in ("b_f", "h_f", "b_ft", "h_ft")] == [500, 100, 200, 0]
    assert [fact(name) for name in ("n_t", "n_layers", "a_t", "c_t", "s_t", "a_side")] == [4, 2, 50, 37.5, 100, 235]
    assert fact("dia_t") == approx((625 + 256) / 41)
    assert fact("y_c") == approx((100_000 * 250 + 50_000 * 550) / 150_000)
    assert fact("symmetric") is True


def test_hogging_turns_the_tee_over():
    fact = evaluator(model(uls(My=-100), section=TEE))
    assert [fact(name) for name in ("d", "b_f", "h_f", "b_ft", "h_ft", "M_side")] == [565, 200, 0, 500, 100, 100e6]
    assert fact("A_within(150)") == approx(200 * 150)


def test_all_sides_carry_signed_moments():
    fact = evaluator(model(uls(My=100, Mz=-30), section=TEE), sides="all")
    assert fact("M_side") == [100e6, -100e6, -30e6, 30e6]
    assert fact("h_side") == [600, 600, 500, 500]


def test_concrete_within_a_depth():
    fact = evaluator(model(uls(My=100), section=TEE))
    assert fact("A_within(160)") == approx(50_000 + 200 * 60)
    assert fact("S_within(160)") == approx(50_000 * 50 + 12_000 * 130)
    assert fact("I_within(160)") == approx(500 * 100**3 / 3 + 200 * (160**3 - 100**3) / 3)
    assert [fact("A_within(-5)"), fact("A_within(900)")] == approx([0, 150_000])


def test_voids_and_circles_are_measured_as_they_are():
    bars = [{"steel": "A500C", "d": 12, "n": 2, "y": [25, 1165], "z": 25}]
    unit = {"shape": "hollow_core", "b": 1190, "h": 220, "voids": {"n": 6, "d": 159, "spacing": 185}}
    fact = evaluator(model(uls(My=10), section=unit | {"bars": bars, "links": None}))
    assert fact("A_within(110)") == approx(1190 * 110 - 3 * area(159), rel=2e-4)
    assert [fact("t_shell"), fact("t_rib"), fact("n_voids")] == approx([30.5, 26, 6])
    ring = [{"steel": "A500C", "d": 20, "n": 8, "face": "around", "cover": 30}]
    fact = evaluator(model(uls(My=10), section={"shape": "circle", "d": 400, "b": None, "h": None, "bars": ring}))
    assert fact("S_within(200)") == approx(area(400) / 2 * (200 - 800 / (3 * math.pi)), rel=3e-4)
    assert [fact("r_s"), fact("even_ring"), fact("s_t")] == approx([152, True, 2 * math.pi * 152 / 8])


def test_uncracked_section_with_prestress():
    bars = [{"steel": "A800", "d": 20, "n": 4, "y": [45, 255], "z": 50, "prestress": 400}]
    fact = evaluator(model(uls(N=-100, My=150), section=ONE_LAYER | {"bars": bars}), rows="uls")
    steel = A_S * 190_000 / 30_000
    total = 180_000 + steel
    level = (180_000 * 300 + steel * 50) / total
    inertia = 5.4e9 + 180_000 * (300 - level) ** 2 + steel * (level - 50) ** 2
    assert [fact(f"{name}(30000)") for name in ("A_red", "y_red", "I_red")] == approx([total, level, inertia])
    moment = 150e6 + 100e3 * (300 - level) - 400 * A_S * (level - 50)
    mean = -(100e3 + 400 * A_S) / total
    assert fact("uncracked_tension(N, My, Mz, 30000)") == approx(mean + moment * level / inertia)
    assert fact("uncracked_compression(N, My, Mz, 30000)") == approx(-mean + moment * (600 - level) / inertia)
    assert fact("e_p") == approx(250)


def test_cracked_rectangle():
    fact = evaluator(model(uls(My=150), section=ONE_LAYER))
    ratio = 10 * A_S / (300 * 550)
    x = 550 * (math.sqrt(ratio**2 + 2 * ratio) - ratio)
    steel = 150e6 / (A_S * (550 - x / 3))
    for name, expected in {
        "depth": x,
        "steel_stress": steel,
        "chord_stress": steel,
        "bar_stress": [steel] * 4,
        "concrete_stress": steel / 10 * x / (550 - x),
        "curvature": steel / 200_000 / (550 - x),
    }.items():
        assert fact(f"cracked_{name}(N, My, Mz, 20000)") == approx(expected, rel=1e-5), name
    assert fact("law_curvature(N, My, Mz, 22, 20000)") == approx(steel / 200_000 / (550 - x), rel=1e-5)
    assert "does not carry" in fact("law_curvature(N, 3 * My, Mz, 22, 20000)")


def test_cracked_tie_and_strut():
    bars = [{"steel": "A500C", "d": 20, "n": 2, "y": [45, 255], "z": z} for z in (50, 550)]
    fact = evaluator(model(uls(N=200, My=1), uls(N=-900, My=1), section=ONE_LAYER | {"bars": bars}))
    assert fact("cracked_steel_stress(N, 0, 0, 20000)") == approx([200e3 / A_S, -9e6 / (180_000 + 10 * A_S)], rel=1e-5)
    assert fact("cracked_depth(N, My, 0, 20000)") == [0, 600]


def test_encased_profile():
    profile = {"steel": "A240C", "h": 300, "bf": 135, "tf": 10, "tw": 6.5, "z": 250}
    fact = evaluator(model(uls(My=100), section=ONE_LAYER | {"profile": profile}))
    assert [fact("A_r"), fact("d_r"), fact("c_r")] == approx([2700 + 280 * 6.5, 350, 82.5])
    assert fact("A_r_within(250)") == approx(1350 + 40 * 6.5)
    assert fact("I_r") == approx((135 * 300**3 - 128.5 * 280**3) / 12 + 4520 * 50**2)


def test_a_member_overrides_the_projects_conditions():
    project = {"humidity": 50, "crack_limits": {"short": 0.3, "long": 0.2}, "frost_grade": "F100", "precast": True}
    fact = evaluator(model(project=project, humidity="80 %", crack_limits={"long": 0.1}, precast=False))
    names = ("humidity", "w_short_limit", "w_long_limit", "frost_grade", "precast", "crack_category")
    assert [fact(name) for name in names] == [80, 0.3, 0.1, 100, False, 0]
    assert fact("creep") == "The model does not give creep."


def test_an_entry_that_lacks_a_field_leaves_the_others_known():
    first = {"steel": "A500C", "d": 20, "length": 600}
    fact = evaluator(model(anchorages=[first | {"bond": "good"}, first]))
    assert fact("bond_an") == ["good", "The model does not give anchorages[1].bond."]
    assert fact("l_lap") == "The model does not give laps."


def test_end_moments_come_only_from_one_named_combination():
    rows = [uls(name="1", at=0, My=-40), uls(name="1", at=6000, My=80), uls(name="2", at=0, My=5)]
    fact = evaluator(model(*rows))
    assert fact("My_start") == [-40e6, -40e6, 5e6]
    assert fact("My_end")[1:] == [80e6, "The model does not give My (at: length)."]
    assert fact("My_peak") == [80e6, 80e6, 5e6]


@pytest.mark.parametrize(("face", "depths"), [("top", [170, 156]), ("bottom", [175, "no layer"])])
def test_a_joint_takes_the_layers_at_its_tension_face(face, depths):
    layers = [
        {"steel": "A500C", "d": d, "spacing": 150, "z": z, "direction": direction}
        for d, z, direction in ((16, 170, "x"), (12, 156, "y"), (10, 25, "x"))
    ]
    slab = {"shape": "slab", "h": 200, "layers": layers, "b": None, "bars": None, "links": None}
    joint = {"cx": 300, "cy": 500, "edge_y": 0, "tension_face": face}
    fact = evaluator(model(uls(F=400, Mx=20), section=slab, kind="joint", joint=joint))
    assert fact("d_x") == approx(depths[0])
    assert fact("d_y") == approx(depths[1]) if face == "top" else depths[1] in fact("d_y")
    assert [fact("F_Ed"), fact("M_jx"), fact("position"), fact("c_y")] == [400e3, 20e6, "edge", 500]
    assert fact("c_bar") == [22, 38, 20]
