"""What the worked examples leave out: the two loads, working factors, tendons and service with axial force."""

import pytest
from pytest import approx

from tests.engine.formulas import area
from tests.models import COLUMN, bar_row, model, run, sls, uls, worked

BARS = [bar_row(area(20, 4), 45, 300, n=4, steel="A500")]
LINKS = {"steel": "A240", "d": 8, "legs": 2, "spacing": 150}


def sp(*rows, section=None, method=None, **member):
    section = {"concrete": "B25", "bars": BARS, "links": LINKS} | (section or {})
    return model(*rows, section=section, project={"code": "sp63-2018", "method": method}, **member)


def block_moment(concrete):
    steel = 435 * area(20, 4)
    return steel * (555 - steel / (2 * concrete * 300)) / 1e6


@pytest.mark.parametrize(
    ("long", "factor", "demand"), [(None, 0.9, 250), ({"My": 100}, 1, 250), ({"My": 249}, 0.9, 249)]
)
def test_the_whole_row_and_its_long_term_part_have_their_own_factors(long, factor, demand):
    row = uls(My=250) | ({"long": long} if long else {})
    entry, _ = worked(sp(row, method="limit_forces"), "strength/limit-bending")
    assert (entry.demand, entry.capacity) == approx((demand, block_moment(factor * 14.5)))


def test_the_deformation_model_decides_unless_limit_forces_are_chosen():
    for method, statuses in ((None, ["pass", "advice"]), ("limit_forces", ["advice", "pass"])):
        data = sp(uls(My=200), method=method)
        assert [worked(data, f"strength/{rule}")[0].status for rule in ("normal", "limit-bending")] == statuses


def test_a_flange_that_is_too_wide_is_left_to_limit_forces():
    section = {"shape": "tee", "bf": 2000, "hf": 25, "bars": [BARS[0] | {"y": [890, 1110]}]}
    data = sp(uls(My=270), section=section)
    assert worked(data, "strength/limit-bending")[0].capacity == approx(block_moment(13.05))
    assert run(data, only=("strength.normal",)).verdict == "fail"


def test_a_column_cast_in_place_is_weaker():
    section = {"bars": [bar_row(628, z, 300, steel="A500") for z in (45, 555)]}
    cast, precast = (
        worked(sp(uls(N=-2000), section=section, precast=made, **COLUMN), "strength/compression")[1]["gamma_b"]
        for made in (None, True)
    )
    assert (cast, precast) == approx((0.9 * 0.85, 0.9))


def test_a_tie_s_cracks_by_hand():
    """N_crc = 1.55·(62 500 + 6.667·1520.5), and each half of the section is in tension round its own bars."""
    section = {"b": 250, "h": 250, "bars": [bar_row(area(22, 2), z, 250, steel="A500") for z in (50, 200)]}
    entry, _ = worked(sp(sls(N=300), section=section, kind="tie"), "cracks/width-long")
    psi = 1 - 0.8 * 1.55 * (62500 + 200 / 30 * area(22, 4)) / 300e3
    assert entry.demand == approx(1.4 * 0.5 * 1.2 * psi * 300e3 / area(22, 4) / 2e5 * 400, rel=0.001)


TENDONS = {
    "concrete": "B35",
    "bars": [bar_row(area(18, 4), 60, 300, n=4, steel="A800", prestress=450), bar_row(226, 560, 300, steel="A500")],
}


def test_prestress_delays_cracks_and_lessens_deflection():
    plain = TENDONS | {"bars": [TENDONS["bars"][0] | {"prestress": 0}, TENDONS["bars"][1]]}
    for rule in ("cracks/width-long", "deflection/appearance"):
        stressed, unstressed = (
            worked(sp(sls(My=260), section=s, length=9000), rule)[0].demand for s in (TENDONS, plain)
        )
        assert 0 < stressed < 0.7 * unstressed


def test_the_cracked_curvature_with_axial_force_agrees_with_the_solver(tmp_path):
    """With ψ_s = 1 the code's section is the elastic cracked one."""
    (tmp_path / "deflection").mkdir()
    (tmp_path / "deflection" / "appearance.yaml").write_text('amend: true\nlet: {psi_s: "1"}\n')
    data = sp(sls(My=260, N=-100), section=TENDONS, length=9000)
    by_formula = worked(data, "deflection/appearance", overlay=tmp_path)[0].demand
    (tmp_path / "deflection" / "appearance.yaml").write_text('amend: true\nlet: {has_axis: "false"}\n')
    assert by_formula == approx(worked(data, "deflection/appearance", overlay=tmp_path)[0].demand, rel=1e-4)


@pytest.mark.parametrize(
    ("data", "rule"),
    [
        (sp(uls(My=100, Qz=50), length=1500), "strength/deep-beam"),
        (sp(uls(My=10), section={"bars": []}), "strength/plain-concrete"),
        (sp(uls(My=100), repeated_load=True), "strength/fatigue"),
        (sp(sls(My=100), exposure="XD2"), "cracks/aggressive"),
        (sp(exposure="XF1"), "durability/frost"),
        (sp(uls(My=100)), "shear/links"),
        (sp(uls(My=100, Qz=10, T=10), section={"bars": [*BARS, BARS[0] | {"z": 555}]}), "torsion/with-bending"),
        (sp(sls(My=-100)), "cracks/width-long"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_no_pass(data, rule):
    assert {c.status for c in run(data).members[0].checks if c.rule == f"sp63-2018/{rule}"} == {"not_checked"}
