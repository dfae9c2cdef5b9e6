"""The worked examples of Tyshchenko and others (2019), recomputed, and cases worked for what it has none of."""

import math

import pytest
from pytest import approx

from checker.engine.cures import first_passing
from tests.models import bar_row, model, run, uls, worked

COLUMN = {"kind": "column", "support": "continuous", "length": 4800, "effective_length": 4800, "precast": True}
PROFILE_STEEL = {"rolled": {"type": "steel", "strength": 230, "modulus": 210000, "ultimate_strain": 0.025}}


def snip(*rows, section, gamma_b2=0.9, **member):
    section = {"concrete": "B25", "links": None} | section
    project = {"code": "snip-1984", "gamma_b2": gamma_b2}
    return model(*rows, section=section, project=project, materials=PROFILE_STEEL, **member)


def rectangle(b, h, concrete, *rows):
    return {"b": b, "h": h, "concrete": concrete, "bars": [bar_row(area, z, b, steel=steel) for steel, area, z in rows]}


def tee(hf, concrete, area, z):
    bars = [bar_row(area, z, 200, steel="A-III") | {"y": [140, 260]}]
    return {"shape": "tee", "b": 200, "bf": 400, "hf": hf, "concrete": concrete, "bars": bars}


def least_area(member, low=20, high=3000):
    """The least whole area with which the member passes."""
    return first_passing(range(low, high), lambda area: run(member(area), only=("strength.normal",)).verdict == "pass")


def test_bend_rect_design_single():
    def beam(area, z=30, gamma_b2=1.0):
        return snip(uls(My=314), section=rectangle(300, 650, "B15", ("A-II", area, z)), gamma_b2=gamma_b2)

    assert least_area(beam) == approx(2262, rel=0.005)
    _, found = worked(beam(2262), "strength/over-reinforced")
    assert (found["xi"], found["xi_R"]) == approx((0.4006, 0.6504), rel=0.005)  # E5, E8
    assert found["xi"] * (1 - found["xi"] / 2) == approx(0.3203, rel=0.005)
    assert [worked(beam(2413, 48, factor), "strength/bending")[0].status for factor in (1.0, 0.9)] == ["pass", "fail"]


def test_bend_rect_capacity_single():
    """E9: the print leaves out γb2 and gives 323.4."""
    data = snip(uls(My=300), section=rectangle(250, 600, "B25", ("A-II", 2463, 72)))
    entry, _ = worked(data, "strength/bending")
    assert (entry.status, entry.capacity) == ("fail", approx(291.2, rel=0.005))
    _, found = worked(data, "strength/over-reinforced")
    assert (found["xi"], found["xi_R"]) == approx((0.4003, 0.6316), rel=0.005)


def test_bend_rect_over_reinforced():
    """E1: the design strength of B15 is 8.5, not 11."""
    data = snip(uls(My=250), section=rectangle(250, 600, "B15", ("A-III", 3695, 72)), gamma_b2=1.0)
    assert worked(data, "strength/bending")[0].capacity == approx(253.2, rel=0.005)
    entry, found = worked(data, "strength/over-reinforced")
    assert (entry.status, found["xi"], found["xi_R"]) == ("advice", approx(1.202, rel=0.005), approx(0.6188, rel=0.005))
    assert found["xi_R"] * (1 - found["xi_R"] / 2) == approx(0.4273, rel=0.005)


def test_bend_rect_design_double():
    def beam(area, top):
        data = snip(uls(My=170), section=rectangle(200, 500, "B20", ("A-III", area, 70)))
        data["sections"]["S"]["bars"].append({"steel": "A-III", "d": 10, "area": top, "y": 100, "z": 470})
        return data

    assert least_area(lambda area: beam(area, 78)) > 1422
    data = snip(uls(My=170), section=rectangle(200, 500, "B20", ("A-III", 1422, 70), ("A-III", 157.1, 470)))
    assert worked(data, "strength/bending")[0].capacity == approx(170, rel=0.002)
    assert worked(data, "strength/over-reinforced")[1]["xi_R"] == approx(0.6284, rel=0.005)
    assert least_area(lambda top: beam(2000, top), low=25, high=78) == approx(34.61, rel=0.1)


def test_bend_rect_capacity_double():
    section = rectangle(300, 700, "B20", ("A-III", 1232, 42), ("A-II", 226, 674))
    entry, found = worked(snip(uls(My=270), section=section), "strength/bending")
    assert (found["x"], entry.capacity) == approx((124.4, 270.2), rel=0.005)


def test_bend_tee_design_web():
    def beam(area):
        return snip(uls(My=270), section=tee(120, "B15", area, 60))

    assert least_area(beam) == approx(1794, rel=0.005)
    _, found = worked(beam(1794), "strength/over-reinforced")
    assert (found["xi"], found["xi_R"] * (1 - found["xi_R"] / 2)) == approx((0.5702, 0.4401), rel=0.005)
    flange_alone = 7.65 * 400 * 120 / 365
    assert worked(beam(flange_alone), "strength/bending")[0].capacity == approx(176.3, rel=0.005)


def test_bend_tee_capacity_web():
    entry, found = worked(snip(uls(My=300), section=tee(100, "B25", 1963, 70)), "strength/bending")
    assert (found["x"], entry.capacity) == approx((174.5, 326.9), rel=0.005)


def encased(row, b, profile, **member):
    section = rectangle(b, 500, "B25", ("A-III", 157.1, 35), ("A-III", 157.1, 465))
    return worked(
        snip(row, section=section | {"profile": {"steel": "rolled", **profile}}, **member), "strength/encased"
    )


def test_bend_encased_profile_in_tension():
    entry, found = encased(uls(My=160), 250, {"h": 200, "bf": 100, "tf": 8.6, "tw": 5.2516, "z": 150})
    assert entry.status == "pass"
    assert (found["x"], found["h_0t"], found["xi_R"], entry.capacity) == approx(
        (188.9, 356.4, 0.6036, 179.8), rel=0.005
    )


I_300 = {"h": 300, "bf": 135, "tf": 10, "tw": 6.5, "z": 250}


def test_constructed_encased_axis_in_web():
    """E13"""
    entry, found = encased(uls(My=160), 200, I_300)
    assert (found["x"], entry.capacity) == approx((133.5, 187.5), rel=0.005)


def test_constructed_encased_column():
    """E27: the printed formula gives 454.6."""
    entry, found = encased(uls(N=-400, My=220), 300, I_300, **COLUMN | {"effective_length": 1000})
    assert (found["x"], entry.capacity) == approx((169.5, 326.8), rel=0.01)


def column_400x500(row):
    return snip(
        row, section=rectangle(400, 500, "B20", ("A-III", 982, 40), ("A-III", 982, 460)), curing="heat", **COLUMN
    )


def test_column_large_eccentricity():
    entry, found = worked(column_400x500(uls(N=-800, My=200)), "strength/compression")
    assert (entry.status, found["N_cr"]) == ("pass", approx(8747, rel=0.01))
    assert (found["eta"], found["x"], entry.demand, entry.capacity) == approx((1.102, 193.2, 388.3, 441.2), rel=0.005)


def test_column_out_of_plane_axial():
    """E28: the side is 400, not 500."""
    entry, found = worked(column_400x500(uls(N=-800, My=200)), "strength/near-axial")
    assert entry.comparison == "met"
    assert [found[name] for name in ("l_0_h", "phi_b", "phi_sb", "phi", "N_u")] == approx(
        [12, 0.86, 0.88, 0.8739, 2435], rel=0.005
    )


def test_constructed_column_small_eccentricity():
    data = snip(
        uls(N=-1800, My=70, long={"N": -1400, "My": 50}),
        section=rectangle(400, 400, "B25", ("A-III", 1232, 40), ("A-III", 1232, 360)),
        curing="natural",
        **COLUMN | {"length": 6000, "effective_length": {"y": 6000, "z": 1000}},
    )
    entry, found = worked(data, "strength/compression")
    assert [found[name] for name in ("phi_l", "delta_e", "N_cr", "eta")] == approx(
        [1.765, 0.2195, 5106, 1.544], rel=0.005
    )
    assert (found["x"] / 360, entry.demand, entry.capacity) == approx((0.7641, 396.1, 463.3), rel=0.005)
    assert entry.status == "pass"


def tie(row, h, steel, bottom, top, gamma_b2=1.0):
    section = rectangle(400, h, "B20", (steel, bottom, 40), (steel, top, h - 40))
    return snip(row, section=section, gamma_b2=gamma_b2, kind="tie")


def test_tension_axial():
    assert 2 * least_area(lambda area: tie(uls(N=120), 400, "A-II", area, area)) == approx(428.6, rel=0.005)


def test_tension_small_eccentricity():
    """E30: the printed formula asks for 152 mm². Steel of 122 mm² is thin A-III, so it is compared by force."""
    row = uls(N=200, My=20)
    assert least_area(lambda area: tie(row, 440, "A-III", area, 400)) == approx(426.2, rel=0.005)
    assert least_area(lambda area: tie(row, 440, "A-II", 800, area)) * 280 / 365 == approx(121.8, rel=0.005)


def test_tension_large_eccentricity():
    def member(area):
        return tie(uls(N=300, My=120), 400, "A-II", area, 157)

    assert least_area(member) == approx(1834, rel=0.005)
    assert worked(member(1834), "strength/tension")[1]["e"] == approx(240, rel=0.005)
    assert worked(member(1834), "ratio/bending")[0].demand == approx(72, rel=0.005)


def test_e29_tendons_of_a_tie_count_once():
    bars = [bar_row(400, z, 400, steel="A-V", prestress=400) for z in (40, 360)]
    entry, _ = worked(snip(uls(N=500), section={"b": 400, "h": 400, "bars": bars}, kind="tie"), "strength/tension")
    assert 500 / entry.utilisation == approx(1.15 * 680 * 0.8, rel=0.001)


def test_e39_the_accidental_eccentricity_is_at_least_10_mm():
    section = rectangle(250, 250, "B25", ("A-III", 402, 40), ("A-III", 402, 210))
    data = snip(uls(N=-500), section=section, **COLUMN | {"length": 3000, "effective_length": 3000})
    assert worked(data, "strength/compression")[1]["e_a"] == 10


def test_constructed_shear_point_load():
    """E12: formula 3.47 alone gives 354.5 and would pass."""
    links = {"steel": "A-I", "d": math.sqrt(2 * 157 / math.pi), "legs": 2, "spacing": 150}
    section = rectangle(300, 600, "B25", ("A-III", 2000, 50)) | {"links": links}
    data = snip(uls(at=0, Qz=300, shear_span=2000), uls(at=2000, My=300), section=section, curing="natural")
    entry, found = worked(data, "shear/links")
    assert entry.status == "fail"
    assert (found["Q_b_min"], found["c_0"], entry.capacity, found["M_b4"] * 1000 / 300) == approx(
        (93.56, 967.7, 270.8, 428.8), rel=0.005
    )
    assert worked(data, "shear/strut")[0].capacity == approx(630.3, rel=0.005)


MESHES = {"meshes": {"steel": "A-III", "d": 8, "nx": 5, "ny": 5, "lx": 360, "ly": 360, "spacing": 100}}
SPIRAL = {"spiral": {"steel": "A-III", "d": 10, "core": 340, "spacing": 60}}


@pytest.mark.parametrize(
    ("confinement", "expected"),
    [(MESHES, {"mu_xy": 0.01397, "R_b_red": 24.19}), (SPIRAL, {"mu_cir": 0.01539, "R_b_red": 20.57})],
)
def test_constructed_indirect_reinforcement(confinement, expected):
    bars = [bar_row(982, z, 400, steel="A-III") | {"y": [100, 300]} for z in (100, 300)]
    data = snip(
        uls(N=-2000, My=30),
        section={"b": 400, "h": 400, "bars": bars} | confinement,
        **COLUMN | {"length": 1000, "effective_length": 1000},
    )
    _, found = worked(data, "strength/confined")
    assert {name: found[name] for name in expected} == approx(expected, rel=0.005)
