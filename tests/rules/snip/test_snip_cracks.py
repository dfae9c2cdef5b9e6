from itertools import pairwise

import pytest
from pytest import approx

from tests.models import COLUMN, check, run, sls, uls, values
from tests.rules.snip.service_models import COLUMN_SECTION, HOLLOW_CORE, TIE_SECTION, bars, entry, snip

CASE = sls(My=160, Qz=100, long={"My": 120})
TEE = {"shape": "tee", "b": 300, "bf": 900, "hf": 60, "bars": [bars(4, 25, 50, y=(350, 550))]}


def test_constructed_crack_normal(compare):
    result = run(snip(CASE), only=("crack.width",))
    short, long = check(result, "cracks/width-short"), check(result, "cracks/width-long")
    assert any("Crack category 3" in text for text in short.assumptions)
    assert (short.capacity, long.capacity) == (0.4, 0.3)
    pairs = {
        "Short-term width, mm": (short.demand, 0.263),
        "Long-term width, mm": (long.demand, 0.2158),
        "σ_s, MPa": (values(long)["a_2.sigma_s"], 195.4),
        "M_crc, kN·m": (entry(snip(uls(My=50), crack_category=1), "cracks/formation").capacity, 57.19),
    }
    compare("constructed-crack-normal", pairs, rel=0.01)


def test_constructed_crack_inclined(compare):
    found = entry(snip(sls(Qz=250)), "cracks/inclined-long")
    pairs = {
        "Width, mm": (found.demand, 0.218),
        "Q_b1, kN": (values(found)["a_2.Q_b1"], 158.4),
        "σ_sw, MPa": (values(found)["a_2.sigma_sw_ser"], 159.1),
    }
    compare("constructed-crack-inclined", pairs, rel=0.01)


def test_e31_category_1_is_judged_under_design_loads():
    data = snip(uls(My=62, Qz=40), sls(My=52, Qz=34), crack_category=1)
    assert entry(data, "cracks/formation").status == "fail"
    assert entry(data, "cracks/formation-service").status == "pass"
    assert entry(snip(sls(My=52, Qz=34), crack_category=1), "cracks/formation").status == "not_checked"


def test_e32_e33_light_steel_takes_the_cube_root_of_the_diameter_and_the_larger_long_term_factor():
    found = entry(snip(sls(My=80), section={"bars": [bars(4, 14, 50)]}), "cracks/width-long")
    mu, stress = 615.75 / (300 * 550), values(found)["a_2.sigma_s"]
    assert found.demand == approx((1.6 - 15 * mu) * stress / 2e5 * 20 * (3.5 - 100 * mu) * 14 ** (1 / 3), rel=1e-3)


@pytest.mark.parametrize(
    ("steel", "d", "conditions", "category", "limit"),
    [
        ("A-III", 20, {}, 3, 0.4),
        ("A-III", 20, {"exposure": "XC2"}, 3, 0.3),
        ("A-III", 20, {"retains": "liquid"}, 3, 0.3),
        ("A-III", 20, {"crack_category": 2}, 2, 0.2),
        ("A-III", 20, {"crack_limits": {"short": 0.5}}, 3, 0.4),
        ("A-III", 20, {"crack_limits": {"short": 0.15}}, 3, 0.15),
        ("A-V", 20, {"exposure": ["XC1", "XC4"]}, 3, 0.2),
        ("A-V", 20, {"environment": "groundwater", "crack_category": 3}, 2, 0.2),
        ("K-7", 12, {"environment": "outdoor"}, 3, 0.2),
        ("K-7", 9, {"environment": "outdoor"}, 2, 0.2),
        ("Vr-II", 3, {"environment": "groundwater"}, 2, 0.1),
    ],
)
def test_category_and_limit(steel, d, conditions, category, limit):
    found = entry(snip(sls(My=20), section={"bars": [bars(4, d, 50, steel)]}, **conditions), "cracks/width-short")
    assert (values(found)["crack_class"], found.capacity) == (category, limit)


def test_a_tie_under_liquid_pressure_must_not_crack():
    # Rbt,ser (A + 2 α As) = 132 kN, less shrinkage.
    for force, status in ((50, "pass"), (135, "fail")):
        data = snip(uls(N=force), section=TIE_SECTION, kind="tie", retains="liquid")
        assert entry(data, "cracks/formation").status == status


def test_a_tie_takes_the_whole_force_on_its_bars_and_the_factor_for_tension():
    found = entry(snip(sls(N=400), section=TIE_SECTION, kind="tie"), "cracks/width-long")
    mu, stress = 760.27 / (250 * 200), 400e3 / 1520.53
    expected = 1.2 * (1.6 - 15 * mu) * stress / 2e5 * 20 * (3.5 - 100 * mu) * 22 ** (1 / 3)
    assert found.demand == approx(expected, rel=2e-3)


def test_cracks_in_a_face_without_bars_fail():
    assert entry(snip(sls(My=-100)), "cracks/width-short").status == "fail"
    assert entry(snip(sls(My=20, long={"My": -100})), "cracks/width-short").status == "fail"
    assert entry(snip(sls(My=-100)), "stress/steel").status == "fail"


def test_slight_other_forces_do_not_crack_the_compressed_face():
    found = entry(snip(sls(My=160, Mz=0.5, N=-1, long={"My": 120})), "cracks/width-short")
    assert found.demand == approx(0.263, rel=0.03)


def test_a_second_moment_widens_a_column_s_cracks():
    def width(mz):
        data = snip(sls(N=-300, My=80, Mz=mz), section=COLUMN_SECTION, **COLUMN)
        return entry(data, "cracks/width-short").demand

    assert 0 < width(0) < width(20) < width(60)


def test_a_stretched_flange_dilutes_the_steel():
    section = TEE | {"hf": 150, "bars": [bars(4, 20, 550, y=(350, 550))]}
    found = entry(snip(sls(My=-170), section=section), "cracks/width-long")
    assert values(found)["mu_ser"] == approx(100 * 1256.6 / (300 * 550 + 600 * 100), rel=1e-3)


@pytest.mark.parametrize(("section", "force"), [({}, 0), (TEE, 0), ({}, 150), ({}, -300)])
def test_more_moment_never_narrows_a_crack(section, force):
    data = snip(section=section)
    usual = data["members"][0]
    data["members"] = [usual | {"id": str(m), "forces": [sls(My=m, N=force)]} for m in range(0, 330, 22)]
    members = run(data, only=("crack.width",)).members
    found = [next(c for c in m.checks if c.rule.endswith("width-short")) for m in members]
    widths = [float("inf") if c.demand is None else c.demand for c in found]
    assert all(a <= b for a, b in pairwise(widths))
    assert (found[0].status, found[-1].status) == ("pass", "fail") or section


def test_design_shear_stands_in_for_service_shear_only_to_pass():
    assert entry(snip(uls(Qz=200), sls(My=100)), "cracks/inclined-long").status == "pass"
    assert entry(snip(uls(Qz=330), sls(My=100)), "cracks/inclined-long").status == "not_checked"
    assert entry(snip(sls(My=100, Qz=330)), "cracks/inclined-long").status == "fail"
    assert entry(snip(sls(My=100, Qz=330)), "stress/links").status == "fail"


@pytest.mark.parametrize(
    ("design", "long", "status"), [(55, 12, "pass"), (55, 24, "fail"), (30, 24, "pass"), (None, 24, "fail")]
)
def test_closure_is_needed_where_design_loads_crack(design, long, status):
    rows = [sls(My=26, long={"My": long}), *([uls(My=design, Qz=20)] if design else [])]
    assert entry(snip(*rows, section=HOLLOW_CORE, kind="slab", crack_category=2), "cracks/closure").status == status


def test_inclined_cracks_are_forbidden_in_categories_1_and_2():
    assert entry(snip(uls(Qz=170), crack_category=2), "cracks/formation-inclined").status == "pass"
    assert entry(snip(uls(Qz=210), crack_category=2), "cracks/formation-inclined").status == "fail"


def test_the_general_plastic_modulus_agrees_with_the_rectangle_s():
    outline = {"shape": "polygon", "b": None, "h": None, "outline": [[0, 0], [300, 0], [300, 600], [0, 600]]}
    found = entry(snip(uls(My=50), section=outline, crack_category=1), "cracks/formation")
    assert found.capacity == approx(57.19, rel=0.04)


def test_service_stress_of_the_bars():
    assert entry(snip(CASE), "stress/steel").demand == approx(258.9, rel=0.01)
    assert entry(snip(sls(My=260)), "stress/steel").status == "fail"


def test_aggressive_exposure_is_not_checked():
    data = snip(CASE, exposure="XD1", environment="indoor")
    for folder in ("cracks", "durability", "cover"):
        assert entry(data, f"{folder}/aggressive").status == "not_checked"
