"""Members at the edges of the strength rules, and the factor γn."""

import math

import pytest
from pytest import approx

from tests.models import COLUMN, bar_row, model, run, sls, uls, worked
from tests.rules.dbn.test_dbn_strength import column, joint

CLOSED = {"steel": "A400C", "d": 10, "legs": 2, "spacing": 100, "closed": True}
LIMIT_FORCES = {"method": "limit_forces"}


def cage(diameter, count):
    return [{"steel": "A500C", "d": diameter, "n": count, "face": face, "cover": 25} for face in ("bottom", "top")]


def test_the_block_leaves_tension_between_the_bars_to_the_deformation_method():
    """The top bars take about 140 kN of the 300, and 2Ø12 carry 98."""
    data = model(uls(N=300, My=5), project=LIMIT_FORCES)
    assert [worked(data, f"strength/{rule}")[0].status for rule in ("block", "normal")] == ["not_applicable", "fail"]


def test_the_block_still_decides_tension_outside_the_bars():
    assert worked(model(uls(N=100, My=150), project=LIMIT_FORCES), "strength/block")[0].status == "pass"


def test_the_block_leaves_a_section_that_its_prestress_breaks():
    """1767 kN of prestress, far below the kern, on concrete that carries 1360 kN at its centre."""
    bars = [{"steel": "K1400", "d": 15, "n": 5, "y": [30, 170], "z": z, "prestress": 1000} for z in (30, 65)]
    data = model(uls(My=5), project=LIMIT_FORCES, section={"b": 200, "h": 400, "bars": bars})
    assert [worked(data, f"strength/{rule}")[0].status for rule in ("block", "normal")] == ["not_applicable", "fail"]


def test_a_cantilever_in_a_braced_building_still_sways():
    rows = uls(name="1", at=0, N=-1100, My=130), uls(name="1", at=4000, N=-1100)
    data = column(*rows, lengths={"y": 8000, "z": 2000}, creep=2, braced=True, support="cantilever")
    entry, found = worked(data, "strength/compression")
    assert (entry.status, found["M_2y"]) == ("fail", approx(130 + 1100 * 0.02))


def test_more_compression_does_not_relieve_a_slender_column():
    """At 1500 kN the imperfection's moment overtakes the row's."""
    members = (column(uls(N=-force, My=30), lengths={"y": 8000, "z": 1000}, creep=2) for force in (1490, 1510))
    lighter, heavier = (worked(data, "strength/compression")[0].utilisation for data in members)
    assert lighter < heavier


@pytest.mark.parametrize(
    ("force", "moment", "length", "exact"), [(2000, 0, 8000, 0.906), (1900, 31, 8000, 1.007), (800, 120, 8000, 0.927)]
)
def test_the_model_column_is_on_the_safe_side_of_the_integrated_one(force, moment, length, exact):
    """`exact` is from 80 fibres and 40 segments of a pinned column with a sine bow, without the solver."""
    bars = [
        bar_row(area, z, 400, n=n, steel="A500C") for area, z, n in ((942.5, 40, 3), (628.3, 200, 2), (942.5, 360, 3))
    ]
    member = COLUMN | {"length": length, "effective_length": {"y": length, "z": 500}, "creep": 2}
    data = model(uls(N=-force, My=moment), section={"b": 400, "h": 400, "bars": bars}, **member)
    assert exact <= worked(data, "strength/compression")[0].utilisation <= 1.06 * exact


def test_a_stray_torque_does_not_fail_a_heavily_loaded_column():
    """N is over A_c·f_cd = 2720 kN, which the bars allow. T_Rd,max = 0.5472·17·300²·100."""
    data = model(uls(N=-2900, My=20, Qz=8, T=0.05), section={"b": 400, "h": 400, "bars": cage(28, 4)}, **COLUMN)
    entry, found = worked(data, "torsion/strut")
    assert (entry.status, found["T_Rd_max"]) == ("pass", approx(83.72, rel=0.001))


def test_the_pull_of_torsion_acts_at_the_web_of_a_tee():
    """The centroid is 112.5 mm above the web's centre. The bottom bars carry 546 kN, and need 262/0.54 + 210/2."""
    bars = [{"steel": "A500C", "d": d, "n": n, "y": [650, 850], "z": z} for d, n, z in ((20, 4, 45), (16, 2, 555))]
    section = {"shape": "tee", "bf": 1500, "hf": 150, "links": CLOSED, "bars": bars}
    entry, found = worked(model(uls(My=262, Qz=10, T=30), section=section), "torsion/bars")
    assert (entry.status, found["M_T"]) == ("fail", approx(262 + 210 * 0.1125, rel=0.001))


def test_shear_and_torsion_pull_on_the_same_bars_at_a_support():
    """cot θ = 2.3, so the bottom needs 290 kN for torsion and 195 for shear; 3Ø16 carry 262."""
    section = {"links": CLOSED | {"spacing": 165}, "bars": cage(16, 3)}
    data = model(uls(at=0, Qz=170, T=28), uls(at=1500, My=130), length=3000, section=section)
    assert worked(data, "torsion/bars")[0].status == "fail"


@pytest.mark.parametrize("shape", [{}, {"shape": "tee", "bf": 320, "hf": 100}])
def test_closed_links_carry_a_stray_sideways_shear_in_torsion(shape):
    """25/(2·0.1) + 100/(0.9·0.555·2) kN/m; the sideways case is the lesser."""
    bars = [bar_row(1256, 45, 300, n=4, steel="A500C"), bar_row(402, 555, 300, steel="A500C")]
    data = model(uls(My=60, Qz=100, Mz=2, Qy=2, T=25), section={"links": CLOSED, "bars": bars} | shape)
    entry = worked(data, "torsion/links")[0]
    assert (entry.status, entry.demand) == ("pass", approx(225.1, rel=0.001))


def test_closed_links_carry_a_stray_sideways_shear_in_a_tie():
    section = {"b": 250, "h": 250, "bars": cage(25, 2), "links": CLOSED}
    data = model(uls(N=600, My=1, Qz=1, Mz=0.3, Qy=0.3), kind="tie", section=section)
    assert worked(data, "shear/links")[0].status == "pass"


def test_each_eccentricity_goes_with_the_perimeter_across_it():
    """The perimeter is 1600 along x and 1100 along y; e_x = 200 and e_y = 100."""
    _, found = worked(joint(uls(F=500, Mx=100, My=50), cx=800, cy=300), "punching/perimeter")
    assert found["beta"] == approx(1 + 1.8 * math.hypot(200 / 1100, 100 / 1600), rel=0.001)


def test_a_moment_with_no_force_still_punches():
    """v = k·M/(W_1·d), with W_1 = 1.703 m²."""
    entry = worked(joint(uls(F=0, Mx=500)), "punching/perimeter")[0]
    assert (entry.status, entry.demand) == ("fail", approx(0.6 * 500e6 / (1.7027e6 * 200), rel=0.001))


@pytest.mark.parametrize(
    ("consequence", "member", "first", "second"),
    [("CC3", {}, 1.25, 1), ("CC2", {"importance": "B"}, 1.05, 0.975), ("CC1", {"importance": "V"}, 0.95, 0.95)],
)
def test_gamma_n_scales_the_forces_by_its_table(consequence, member, first, second):
    def demands(**project):
        data = model(uls(My=150, Qz=100), sls(My=120), project={"consequence_class": consequence} | project, **member)
        found = {entry.rule: entry.demand for entry in run(data, only=("strength", "stress")).members[0].checks}
        return [found[f"dbn-2009/{rule}"] for rule in ("strength/normal", "shear/links", "stress/bars")]

    moment, shear, stress = demands()
    assert (moment, shear) == approx((150, 100))
    assert demands(apply_gamma_n=True) == approx([150 * first, 100 * first, stress * second], rel=1e-4)
