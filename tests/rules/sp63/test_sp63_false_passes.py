"""Models that tempt a wrong verdict. Expected values are worked by hand."""

import pytest
from pytest import approx

from tests.models import check, model, sls, uls, worked

BOTTOM = {"steel": "A500", "d": 20, "n": 4, "y": [45, 255], "z": 45}
TOP = {"steel": "A500", "d": 16, "n": 2, "y": [45, 255], "z": 555}
LINKS = {"steel": "A240", "d": 8, "legs": 2, "spacing": 150}
CLOSED = {"links": LINKS | {"closed": True}}
NO_LINKS = {"links": None, "without_links": True}


def sp(*rows, section=None, **member):
    section = {"concrete": "B25", "bars": [BOTTOM, TOP], "links": LINKS} | (section or {})
    return model(*rows, section=section, project={"code": "sp63-2018"}, **member)


def entry(data, rule):
    return worked(data, rule)[0]


def test_a_shear_span_does_not_help_sideways_shear():
    found = entry(sp(uls(Mz=10, Qy=150, shear_span=200), section=NO_LINKS), "shear/no-links")
    plain = entry(sp(uls(Mz=10, Qy=150), section=NO_LINKS), "shear/no-links")
    assert (found.status, found.capacity) == ("fail", plain.capacity)
    assert found.capacity < 0.5 * 0.945 * 600 * 0.255


def test_a_tie_s_closed_links_carry_its_sideways_shear():
    """With φ_n = 0 the links carry 0.75·q_sw·h_0, and h_0 is 255 mm."""
    section = {"bars": [BOTTOM | {"d": 25, "n": 2, "z": z} for z in (45, 555)]}
    row = uls(N=700, Mz=0.1, Qy=0.1)
    found = entry(sp(row, section=section | CLOSED, kind="tie"), "shear/links")
    assert (found.status, found.capacity) == ("pass", approx(0.75 * 170 * 100.53 / 150 * 0.255, rel=0.001))
    assert entry(sp(row, section=section, kind="tie"), "shear/links").status == "not_checked"


def test_a_long_term_torque_above_the_total_needs_steel():
    found = entry(sp(uls(My=10, Qz=10, T=0.1, long={"T": 40}), section=CLOSED), "torsion/with-bending")
    assert (found.status, found.demand) == ("fail", approx(40))


@pytest.mark.parametrize(
    ("rule", "demand"), [("cracks/formation", 140), ("cracks/formation-inclined", 1.5 * 400e3 / 180e3)]
)
def test_a_long_term_part_above_the_total_forms_cracks(rule, demand):
    found = entry(sp(uls(My=10, Qz=10, long={"My": 140, "Qz": 400}), crack_category=1), rule)
    assert (found.status, found.demand) == ("fail", approx(demand))


def test_a_long_term_shear_above_the_total_pulls_the_bars_from_a_support():
    end = {"embedment": 150, "width": 170, "bottom_share": 1}
    data = sp(uls(at=0, Qz=10, long={"Qz": 200}), uls(at=3000, My=100), end_support=end)
    assert entry(data, "anchorage/inclined-moment").status == "fail"


@pytest.mark.parametrize("loading", ["uniform", None])
def test_the_row_with_the_larger_long_term_moment_deflects_more(loading):
    both, alone = (
        entry(sp(*rows, length=8000, loading=loading), "deflection/appearance").demand
        for rows in ([sls(My=150, long={"My": 20}), sls(My=149)], [sls(My=149)])
    )
    assert both == approx(alone, rel=0.001)


def test_a_long_term_part_that_sags_under_a_hogging_total_deflects():
    reversed_, alone = (
        entry(sp(*rows, length=8000, loading="uniform"), "deflection/appearance").demand
        for rows in ([sls(name="a", My=-10, long={"My": 170}), sls(name="b", My=20)], [sls(My=170)])
    )
    assert reversed_ == approx(alone)


@pytest.mark.parametrize(
    ("row", "bars", "status"), [(sls(My=100), [TOP], "fail"), (sls(My=150, N=30, long={"My": -150}), [BOTTOM], "pass")]
)
def test_a_cracked_face_without_bars_gives_a_deflection(row, bars, status):
    assert entry(sp(row, section={"bars": bars}), "deflection/appearance").status == status


@pytest.mark.parametrize("noise", [{"N": -1}, {"Mz": 0.1}])
@pytest.mark.parametrize(("moment", "status"), [(120, "pass"), (275, "not_checked")])
def test_a_flange_that_is_too_wide_passes_only_on_its_counted_width(noise, moment, status):
    """No overhang counts, and the web carries 546.6·(555 − 69.8) = 265 kN·m."""
    tee = {"shape": "tee", "bf": 900, "hf": 25, "bars": [BOTTOM | {"y": [345, 555]}]}
    assert entry(sp(uls(My=moment, **noise), section=tee), "strength/normal").status == status


def test_an_estimated_class_does_not_fail():
    """8.5 MPa is the strength of B15, but 8.5/0.6 is less than 15."""
    own = {"type": "concrete", "diagram": "bilinear", "strength": 8.5, "peak_strain": 0.0015, "ultimate_strain": 0.0035}
    data = sp(section={"concrete": "own"}, materials={"own": own})
    assert check(data, "durability/class").status == "not_checked"


def test_a_hollow_core_unit_entered_as_a_beam_needs_no_links():
    bars = [{"steel": "A500", "d": 10, "n": 4, "y": [60, 1130], "z": 16}]
    unit = {"shape": "hollow_core", "b": 1190, "h": 220, "voids": {"n": 6, "d": 159}, "bars": bars}
    assert entry(sp(uls(My=10, Qz=10), section=unit | NO_LINKS), "links/required").status == "pass"
