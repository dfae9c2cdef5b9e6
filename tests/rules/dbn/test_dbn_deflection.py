"""Deflection under dbn-2009, against f = km · l² · κ for a rectangle."""

from math import pi, sqrt

import pytest

from tests.models import NEUTRAL_MATERIALS, check, model, rules_with, run, values

E_CK, E_S, AREA, SPAN = 29000, 200000, 4 * pi * 100, 6000
BOTTOM = {"steel": "A500C", "d": 20, "n": 4, "face": "bottom", "cover": 25}
TOP = BOTTOM | {"face": "top"}


def sls(moment, long=None, **more):
    return {"state": "sls", "My": moment, **more} | ({} if long is None else {"long": {"My": long}})


def entry(rule, *rows, bars=(BOTTOM,), section=None, **member):
    data = model(*rows, section={"bars": list(bars)} | (section or {}), **{"creep": 2.5} | member)
    return check(data, f"deflection/{rule}", only=("deflection",))


def cracked(moment, creep=0.0):
    ratio = E_S * (1 + creep) / E_CK * AREA / (300 * 557)
    x = 557 * (sqrt(ratio**2 + 2 * ratio) - ratio)
    return moment * 1e6 / (E_S * AREA * (557 - x) * (557 - x / 3))


def uncracked(modulus, height=43, area=AREA, steel=E_S):
    """The stiffness, and the bars' distance below the centroid."""
    added = area * steel / modulus
    arm = (300 - height) * 180000 / (180000 + added)
    return modulus * (5.4e9 + 180000 * (300 - height - arm) ** 2 + added * arm**2), arm


def test_long_and_short_term_parts_under_a_constant_moment(compare):
    row, k = sls(150, 100), SPAN**2 / 8
    sag, whole = entry("sag", row), entry("whole-load", row)
    assert (sag.status, sag.capacity, sag.unit, whole.capacity) == ("pass", 24, "mm", 40)
    case = "dbn-cracked-deflection"
    compare(case, {"f, long-term, mm": (sag.demand, k * cracked(100, 2.5))}, rel=1e-3)
    compare(case, {"f, whole load, mm": (whole.demand, k * (cracked(100, 2.5) + cracked(50)))}, rel=1e-3)
    assert entry("creep-multiplier", row).demand == pytest.approx(k * cracked(100) * 3.5, rel=1e-3)


@pytest.mark.parametrize(
    ("support", "loading", "k_m"),
    [
        ("simple", "uniform", 5 / 48),
        ("simple", "point", 1 / 12),
        ("cantilever", "uniform", 1 / 4),
        ("cantilever", "point", 1 / 3),
    ],
)
def test_an_uncracked_beam_gives_the_coefficients_of_table_5_5(support, loading, k_m, compare):
    moment, bars = (30, BOTTOM) if support == "simple" else (-30, TOP)
    found = entry("sag", sls(moment), bars=[bars], support=support, loading=loading)
    expected = k_m * SPAN**2 * 30e6 / uncracked(E_CK / 3.5)[0]
    compare("dbn-uncracked-deflection", {"f, mm": (found.demand, expected)}, rel=2e-3)


def test_dbn_deflection_limit_15m(compare):
    limit = entry("appearance", sls(30), length=15000, room_height=8000).capacity
    compare("dbn-deflection-limit-15m", {"Limit, mm": (limit, 63.0)}, rel=0.001)
    assert entry("appearance", sls(30), length=15000).capacity == pytest.approx(56)


def test_without_creep_a_verdict_stands_only_if_no_creep_could_change_it():
    in_doubt = entry("sag", sls(150), creep=None, length=7500)
    assert (in_doubt.status, "creep" in in_doubt.reason) == ("not_checked", True)
    assert entry("sag", sls(150), creep=None, length=3000).status == "pass"
    assert entry("sag", sls(150), creep=None, length=12000).status == "fail"


def test_span_to_depth_is_only_a_guide():
    """The root of fck is divided by 1000 in the reference ratio, which the typed copy leaves out."""
    short, long = (entry("span-depth", sls(150), creep=None, length=length) for length in (6000, 14000))
    assert (short.status, long.status) == ("pass", "advice")
    assert values(short)["basic_ratio"] == pytest.approx(11 + 1.5 * 22 / 1000 / (AREA / 300 / 557))
    assert run(model(sls(150), length=7500), only=("deflection",)).verdict == "incomplete"


def test_precamber_counts_only_up_to_its_own_limit():
    plain, raised = (entry("sag", sls(150), length=10000, precamber=p) for p in (0, 60))
    assert (plain.status, raised.status) == ("fail", "pass")
    assert raised.demand == pytest.approx(plain.demand - 40)
    assert entry("precamber", sls(150), length=10000, precamber=60).status == "fail"


def test_brittle_finishes_and_a_stated_limit():
    data = model(sls(150), creep=2.5, brittle_finishes=True, deflection_limit=10)
    assert rules_with(run(data, only=("deflection",)), "fail") == {"deflection/finishes", "deflection/stated-limit"}


def test_prestress_lessens_the_sag_but_not_what_the_finishes_feel():
    tendons = {"steel": "A800", "d": 20, "n": 4, "y": [60, 240], "z": 70, "prestress": 400}
    more = {"bars": [tendons], "brittle_finishes": True}
    (late, late_arm), (early, early_arm) = (uncracked(e, 70, steel=190000) for e in (E_CK / 3.5, E_CK))
    sag = SPAN**2 / 8 * (150e6 - 400 * AREA * late_arm) / late
    camber = SPAN**2 / 8 * 400 * AREA * early_arm / early
    assert entry("sag", sls(150), **more).demand == pytest.approx(sag, rel=1e-3)
    assert entry("finishes", sls(150), **more).demand == pytest.approx(sag + camber, rel=1e-3)
    assert entry("sag", sls(150), creep=None, **more).status == "not_checked"


def test_more_moment_never_lessens_the_deflection_of_a_fixed_span():
    def sag(scale):
        rows = [sls(scale * m, name="1", at=at) for at, m in ((0, -2), (3000, 1), (6000, -2))]
        return entry("sag", *rows, bars=[BOTTOM, TOP], support="fixed").demand

    found = [sag(scale) for scale in (10, 17, 22, 30, 45, 100)]
    assert found == sorted(found)


def test_concrete_past_its_strength_softens():
    heavy = BOTTOM | {"d": 32}
    low, high = (entry("sag", sls(moment), bars=[heavy], creep=0).demand for moment in (200, 500))
    assert high > 1.01 * 2.5 * low


def test_a_section_that_yields_or_breaks_is_no_pass():
    assert entry("sag", sls(100), bars=[]).status == "not_checked"
    assert entry("sag", sls(400), length=2000).status == "not_checked"


def test_bare_materials_get_a_verdict():
    more = {"bars": [BOTTOM | {"steel": "bar"}], "section": {"concrete": "law"}, "materials": NEUTRAL_MATERIALS}
    found = entry("sag", sls(100), **more)
    assert found.status == "pass"
    assert found.demand > SPAN**2 / 8 * cracked(100, 2.5)
