"""Service stresses and cracks under dbn-2009, against the closed forms for a rectangle."""

from math import pi, sqrt

import pytest

from tests.models import COLUMN, NEUTRAL_MATERIALS, check, model, rules_with, run, uls, values

E_CM, E_S, F_CTM = 32500, 200000, 2.6


def sls(long=None, **components):
    return {"state": "sls", **components} | ({} if long is None else {"long": long})


def bars(d, n, face, **more):
    return {"steel": "A500C", "d": d, "n": n, "face": face, "cover": 25, **more}


SINGLY = {"bars": [bars(20, 4, "bottom")]}
TIE = {"b": 300, "h": 300, "bars": [bars(20, 3, "bottom"), bars(20, 3, "top")]}
TENDONS = {"steel": "A800", "d": 20, "n": 4, "y": [60, 240], "z": 70, "prestress": 450}
PRESTRESSED = {"concrete": "C32/40", "bars": [TENDONS, bars(12, 2, "top")]}


def entry(rule, *rows, section=SINGLY, **more):
    topic = "stress" if rule.startswith("stress") else "crack"
    return check(model(*rows, section=section, **more), rule, only=(topic,))


def by_hand(moment, k_t=0.4):
    """4Ø20 in 300 × 600 with 33 mm of cover: the steel's and concrete's stress, and the crack width."""
    area, d, n = 4 * pi * 100, 557, E_S / E_CM
    ratio = n * area / (300 * d)
    x = d * (sqrt(ratio**2 + 2 * ratio) - ratio)
    stress = moment * 1e6 / (area * (d - x / 3))
    rho = area / (300 * min(2.5 * 43, (600 - x) / 3))
    strain = max(stress - k_t * F_CTM * (1 + n * rho) / rho, 0.6 * stress) / E_S
    return stress, 2 * stress * area / (300 * x), (3.4 * 33 + 0.17 * 20 / rho) * strain


def test_a_beams_stresses_and_crack_width(compare):
    row = sls(My=160, long={"My": 120})
    width = entry("cracks/width", row)
    assert (width.status, width.capacity, width.unit) == ("pass", 0.4, "mm")
    pairs = {
        "σ_s, MPa": (entry("stress/bars", row).demand, by_hand(160)[0]),
        "σ_c, MPa": (entry("stress/concrete", row, exposure="XD1").demand, by_hand(160)[1]),
        "σ_c, long-term, MPa": (entry("stress/linear-creep", row).demand, by_hand(120)[1]),
        "w_k, mm": (width.demand, by_hand(120)[2]),
    }
    compare("dbn-cracked-rectangle", pairs, rel=1e-3)


def test_the_exposure_sets_the_limit():
    assert 0.3 < by_hand(230)[2] < 0.4
    assert entry("cracks/width", sls(My=230)).status == "pass"
    assert entry("cracks/width", sls(My=230), exposure=["XC1", "XD1"]).status == "fail"
    assert entry("stress/concrete", sls(My=230), exposure=["XC1", "XD1"]).status == "fail"
    assert entry("stress/bars", sls(My=260)).status == "fail"


def test_hogging_mirrors_sagging():
    hogging = entry("cracks/width", sls(My=-150), section={"bars": [bars(20, 4, "top")]}, support="cantilever")
    assert hogging.demand == pytest.approx(by_hand(150)[2], rel=1e-3)


def test_dbn_crack_width_formula(compare):
    """A tie made to the case: Ø20 with 19 mm of cover, 2.51 % of steel, 190.2 MPa. k2 is 1, not the misprinted 1.05."""
    area = 2 * pi * 100
    b = area / 0.0251 / 72.5
    layer = {"steel": "A500C", "d": 20, "n": 2, "y": [b / 2 - 70, b / 2 + 70]}
    section = {"b": b, "h": 200, "concrete": "own", "links": None, "bars": [layer | {"z": 29}, layer | {"z": 171}]}
    materials = {"own": {"type": "concrete", "base": "C25/30", "mean_modulus": E_S / 7}}
    found = entry("cracks/width", sls(N=2 * area * 190.2 / 1e3), section=section, materials=materials, kind="slab")
    assert values(found)["k_2"] == pytest.approx(1)
    compare("dbn-crack-width-formula", {"s_r,max, mm": (values(found)["s_r_max"], 335.5)}, rel=0.002)
    compare("dbn-crack-width-formula", {"w_k, mm": (found.demand, 0.2374)}, rel=0.003)


def test_a_tie_cracks_widest_on_the_faces_with_the_fewest_bars():
    found = entry("cracks/width", sls(N=400), section=TIE, kind="tie")
    assert values(found)["s_r_max"] == pytest.approx(3.4 * 33 + 0.34 * 20 * 300 * 2.5 * 43 / (2 * pi * 100))


def test_a_column_is_checked_in_the_plane_that_bends_it():
    square = {"b": 400, "h": 400, "bars": [bars(20, 2, "bottom"), bars(20, 2, "top")]}
    uncracked, about_y, about_z, both = (
        entry("cracks/width", sls(N=-300, **moments), section=square, **COLUMN).demand
        for moments in ({"My": 10}, {"My": 90}, {"Mz": -90}, {"My": 90, "Mz": 60})
    )
    assert uncracked == 0
    assert 0 < about_y == pytest.approx(about_z, rel=1e-3)
    assert both > about_y


def test_a_little_sideways_moment_changes_little():
    assert entry("cracks/width", sls(My=150, Mz=0.1)).demand == pytest.approx(by_hand(150)[2], rel=0.01)


def test_a_crack_opened_by_one_row_is_there_for_the_others():
    assert entry("cracks/width", sls(My=30)).demand == 0
    both = entry("cracks/width", sls(My=30), sls(My=100, long={"My": 10}))
    assert both.demand == pytest.approx(by_hand(30)[2], rel=1e-3)


@pytest.mark.parametrize(
    ("section", "member", "axial"), [(SINGLY, {}, 0), (TIE, {"kind": "tie"}, 300), (TIE, COLUMN, -300)]
)
def test_more_moment_never_narrows_the_cracks(section, member, axial):
    moments = (1, 5, 20, 35, 50, 80, 300)
    widths = [entry("cracks/width", sls(N=axial, My=m), section=section, **member).demand for m in moments]
    assert widths == sorted(widths)


@pytest.mark.parametrize(
    ("rows", "more", "status"),
    [
        ([sls(My=-60)], {}, "fail"),
        ([sls(N=400)], {}, "fail"),
        ([sls(Qz=50)], {}, "not_checked"),
        ([uls(My=100)], {}, "not_checked"),
        ([sls(My=100)], {"exposure": None}, "not_checked"),
        ([uls(My=150), uls(My=-150), sls(My=100)], {"support": "continuous"}, "not_checked"),
        ([sls(My=100, long={"My": -60})], {}, "fail"),
    ],
)
def test_no_false_pass_of_the_width(rows, more, status):
    assert entry("cracks/width", *rows, **more).status == status


def test_bare_materials_get_a_verdict_that_is_no_kinder():
    section = {"concrete": "law", "bars": [bars(20, 4, "bottom", steel="bar")]}
    more = {"section": section, "materials": NEUTRAL_MATERIALS}
    width, stress = (entry(rule, sls(My=120), **more) for rule in ("cracks/width", "stress/bars"))
    assert (width.status, stress.status, stress.capacity) == ("pass", "pass", 0.8 * 435)
    assert width.demand > by_hand(120)[2]


@pytest.mark.parametrize(("axial", "cracking"), [(0, 72.72), (-500, 134.60)])
def test_category_1_holds_up_to_the_cracking_moment(axial, cracking, compare):
    """By 6000 fibres: tension flat at 1.8 MPa up to 2 × 2.6 / 29 000, with the usual beam's bars."""
    below, above = (
        entry("cracks/formation", sls(N=axial, My=share * cracking), section={}, crack_category=1)
        for share in (0.995, 1.005)
    )
    assert (below.status, above.status) == ("pass", "fail")
    compare("dbn-cracking-moment", {"M_crc, kN·m": (values(below)["M_crc"], cracking)}, rel=1e-3)


def test_category_1_in_tension_and_shear():
    tie = {"section": TIE, "kind": "tie", "crack_category": 1}
    assert [entry("cracks/formation", sls(N=n), **tie).status for n in (150, 240)] == ["pass", "fail"]
    shear = [entry("cracks/inclined", sls(My=10, Qz=q), crack_category=1) for q in (210, 220)]
    assert [(found.status, found.demand) for found in shear] == [
        ("pass", pytest.approx(1.5 * 210 / 180)),
        ("fail", pytest.approx(1.5 * 220 / 180)),
    ]


def test_category_2_needs_cracks_to_close():
    more = {"section": PRESTRESSED, "project": {"crack_category": 2}}
    assert entry("cracks/closure", sls(My=260, long={"My": 170}), sls(My=60), **more).status == "pass"
    assert entry("cracks/closure", sls(My=260, long={"My": 200}), **more).status == "fail"
    assert entry("cracks/closure", sls(My=260, long={"My": 170}), sls(My=200), **more).status == "fail"
    assert entry("cracks/closure", sls(My=100, long={"My": 20}), crack_category=2).status == "fail"
    assert entry("cracks/closure", sls(My=20), crack_category=2).status == "pass"


def test_a_project_may_set_its_own_widths():
    row, more = sls(My=200, long={"My": 120}), {"crack_category": 3, "crack_limits": {"short": 0.25, "long": 0.2}}
    short, long = (entry(f"cracks/width-{term}", row, **more) for term in ("short", "long"))
    assert (short.status, long.status) == ("fail", "pass")
    assert (short.demand, long.demand) == pytest.approx((by_hand(200, 0.6)[2], by_hand(120)[2]), rel=1e-3)


def test_tendons_are_checked_under_the_whole_row_and_kept_in_compression():
    row = sls(My=330, long={"My": 150})
    width = entry("cracks/width", row, section=PRESTRESSED)
    assert (width.capacity, values(width)["My_k"]) == (0.2, 330)
    assert values(width)["A_s_eff"] == pytest.approx(0.7 * 4 * pi * 100)
    statuses = [entry("cracks/decompression", row, section=PRESTRESSED, exposure=x) for x in ("XC1", "XC3", "XD1")]
    assert [found.status for found in statuses] == ["not_applicable", "pass", "fail"]
    assert entry("stress/bars", row, section=PRESTRESSED).capacity == pytest.approx(0.75 * 840)


def test_a_top_cracked_by_prestress_needs_steel():
    bare_top = PRESTRESSED | {"bars": [TENDONS | {"prestress": 600}]}
    assert entry("stress/first-crack", sls(My=1), section=bare_top).status == "fail"
    assert entry("stress/first-crack", sls(My=150), section=bare_top).status == "not_applicable"
    assert entry("stress/first-crack", sls(My=300), section=PRESTRESSED).status == "pass"


@pytest.mark.parametrize("member", [{"exposure": ["XC1", "XA2"]}, {"retains": "liquid"}])
def test_limits_that_the_pack_lacks_must_come_from_the_project(member):
    open_, stated = (
        rules_with(run(model(sls(My=100), **member, **more), only=("crack.width",)), "not_checked")
        for more in ({}, {"crack_limits": {"long": 0.2}})
    )
    assert (len(open_), stated) == (1, set())
