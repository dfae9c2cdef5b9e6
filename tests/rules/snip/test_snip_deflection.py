from pytest import approx

from tests.models import run, sls, values
from tests.rules.snip.service_models import HOLLOW_CORE, SLAB_SECTION, entry, snip

CASE = sls(My=160, long={"My": 120})


def test_constructed_deflection_cracked_beam(compare):
    """Also E35 and E36: the second curvature is subtracted, and is worked out in full."""
    data = snip(CASE, loading="uniform", deflection_limit=18)
    total = entry(data, "deflection/total")
    assert total.status == "fail"
    pairs = {
        "f, whole load, mm": (total.demand, 18.79),
        "κ, 1/km": ([values(total)[f"kappa_{i}"] for i in (1, 2, 3)], [3.142, 2.096, 3.965]),
        "f, long-term, mm": (entry(data, "deflection/appearance").demand, 14.87),
    }
    compare("constructed-deflection-cracked-beam", pairs, rel=0.01)


def test_deflection_slab_guide_example_57(compare):
    row = sls(My=8.409, long={"My": 7.207})
    data = snip(row, section=SLAB_SECTION, kind="slab", length=3100, loading="uniform")
    found = entry(data, "deflection/appearance")
    # The published figures come before the factor for a thin slab.
    compare("deflection-slab-guide-example-57", {"f, mm": (values(found)["f_m"], 12.5)}, rel=0.04)
    assert found.demand == approx(values(found)["f_m"] * (105 / 98) ** 3, rel=1e-4)


def test_an_uncracked_span_integrates_to_the_elastic_formula():
    rows = [sls(name="1", at=at, My=moment) for at, moment in ((0, 0), (3000, 50), (6000, 0))]
    expected = 5 / 48 * 6000**2 * 2 * 50e6 / (0.85 * 30000 * 5.90045e9)
    assert entry(snip(*rows), "deflection/appearance").demand == approx(expected, rel=5e-3)


def test_missing_conditions_only_add_to_the_deflection():
    def deflection(**member):
        return entry(snip(CASE, **member), "deflection/appearance").demand

    assert deflection(loading="uniform", humidity=None) == approx(5 / 48 * 36 * 5.1753, rel=5e-3)
    assert deflection() == approx(36 / 8 * 3.9646, rel=5e-3)
    assert deflection(curing=None) > deflection()


def test_a_long_span_fails():
    found = entry(snip(CASE, loading="uniform", length=12000), "deflection/appearance")
    assert (found.status, found.capacity) == ("fail", 48)


def test_prestress_lifts_a_hollow_core_unit():
    def deflection(prestress):
        section = HOLLOW_CORE | {"bars": [HOLLOW_CORE["bars"][0] | {"prestress": prestress}]}
        data = snip(sls(My=46, long={"My": 38}), section=section, kind="slab", loading="uniform")
        return entry(data, "deflection/appearance")

    assert deflection(450).demand < deflection(250).demand < deflection(0).demand
    assert (deflection(450).status, deflection(0).status) == ("pass", "fail")


def test_a_plate_never_passes():
    layers = [{"steel": "A-III", "d": 12, "spacing": 200, "z": 31, "direction": "x"}]
    section = {"shape": "slab", "b": None, "h": 200, "bars": None, "links": None, "layers": layers}
    for topic in ("stress", "crack", "deflection", "detailing.ratio"):
        assert run(snip(sls(Mx=5), section=section, kind="slab"), only=(topic,)).verdict == "incomplete"
