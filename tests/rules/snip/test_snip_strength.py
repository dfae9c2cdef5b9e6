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


def test_bend_rect_design_single(compare):
    def beam(area, z=30, gamma_b2=1.0):
        return snip(uls(My=314), section=rectangle(300, 650, "B15", ("A-II", area, z)), gamma_b2=gamma_b2)

    _, found = worked(beam(2262), "strength/over-reinforced")
    xi = found["xi"]
    pairs = {"α_m": (xi * (1 - xi / 2), 0.3203), "ξ": (xi, 0.4006), "ξ_R": (found["xi_R"], 0.6504)}
    compare("bend-rect-design-single", pairs | {"A_s, mm²": (least_area(beam), 2262)}, rel=0.005)
    assert [worked(beam(2413, 48, factor), "strength/bending")[0].status for factor in (1.0, 0.9)] == ["pass", "fail"]


def test_bend_rect_capacity_single(compare):
    """E9: the print leaves out γb2 and gives 323.4."""
    data = snip(uls(My=300), section=rectangle(250, 600, "B25", ("A-II", 2463, 72)))
    entry, _ = worked(data, "strength/bending")
    _, found = worked(data, "strength/over-reinforced")
    assert entry.status == "fail"
    pairs = {"ξ": (found["xi"], 0.4003), "ξ_R": (found["xi_R"], 0.6316), "M_u, kN·m": (entry.capacity, 291.2)}
    compare("bend-rect-capacity-single", pairs, rel=0.005)


def test_bend_rect_over_reinforced(compare):
    """E1: the design strength of B15 is 8.5, not 11."""
    data = snip(uls(My=250), section=rectangle(250, 600, "B15", ("A-III", 3695, 72)), gamma_b2=1.0)
    entry, found = worked(data, "strength/over-reinforced")
    assert entry.status == "advice"
    limit, moment = found["xi_R"], worked(data, "strength/bending")[0].capacity
    pairs = {"ξ": (found["xi"], 1.202), "ξ_R": (limit, 0.6188), "α_R": (limit * (1 - limit / 2), 0.4273)}
    compare("bend-rect-over-reinforced", pairs | {"M_u, kN·m": (moment, 253.2)}, rel=0.005)


def test_bend_rect_design_double(compare):
    def beam(area, top):
        data = snip(uls(My=170), section=rectangle(200, 500, "B20", ("A-III", area, 70)))
        data["sections"]["S"]["bars"].append({"steel": "A-III", "d": 10, "area": top, "y": 100, "z": 470})
        return data

    assert least_area(lambda area: beam(area, 78)) > 1422
    data = snip(uls(My=170), section=rectangle(200, 500, "B20", ("A-III", 1422, 70), ("A-III", 157.1, 470)))
    case = "bend-rect-design-double"
    compare(case, {"M_u with the printed A_s, kN·m": (worked(data, "strength/bending")[0].capacity, 170)}, rel=0.002)
    compare(case, {"ξ_R": (worked(data, "strength/over-reinforced")[1]["xi_R"], 0.6284)}, rel=0.005)
    compare(case, {"A′_s, mm²": (least_area(lambda top: beam(2000, top), low=25, high=78), 34.61)}, rel=0.1)


def test_bend_rect_capacity_double(compare):
    section = rectangle(300, 700, "B20", ("A-III", 1232, 42), ("A-II", 226, 674))
    entry, found = worked(snip(uls(My=270), section=section), "strength/bending")
    compare(
        "bend-rect-capacity-double", {"x, mm": (found["x"], 124.4), "M_u, kN·m": (entry.capacity, 270.2)}, rel=0.005
    )


def test_bend_tee_design_web(compare):
    def beam(area):
        return snip(uls(My=270), section=tee(120, "B15", area, 60))

    _, found = worked(beam(1794), "strength/over-reinforced")
    flange_alone = 7.65 * 400 * 120 / 365
    pairs = {
        "M of the flange, kN·m": (worked(beam(flange_alone), "strength/bending")[0].capacity, 176.3),
        "ξ": (found["xi"], 0.5702),
        "α_R": (found["xi_R"] * (1 - found["xi_R"] / 2), 0.4401),
        "A_s, mm²": (least_area(beam), 1794),
    }
    compare("bend-tee-design-web", pairs, rel=0.005)


def test_bend_tee_capacity_web(compare):
    entry, found = worked(snip(uls(My=300), section=tee(100, "B25", 1963, 70)), "strength/bending")
    compare("bend-tee-capacity-web", {"x, mm": (found["x"], 174.5), "M_u, kN·m": (entry.capacity, 326.9)}, rel=0.005)


def encased(row, b, profile, **member):
    section = rectangle(b, 500, "B25", ("A-III", 157.1, 35), ("A-III", 157.1, 465))
    return worked(
        snip(row, section=section | {"profile": {"steel": "rolled", **profile}}, **member), "strength/encased"
    )


def test_bend_encased_profile_in_tension(compare):
    entry, found = encased(uls(My=160), 250, {"h": 200, "bf": 100, "tf": 8.6, "tw": 5.2516, "z": 150})
    assert entry.status == "pass"
    pairs = {"x, mm": (found["x"], 188.9), "h_0, mm": (found["h_0t"], 356.4), "ξ_R": (found["xi_R"], 0.6036)}
    compare("bend-encased-profile-in-tension", pairs | {"M_u, kN·m": (entry.capacity, 179.8)}, rel=0.005)


I_300 = {"h": 300, "bf": 135, "tf": 10, "tw": 6.5, "z": 250}


def test_constructed_encased_axis_in_web(compare):
    """E13"""
    entry, found = encased(uls(My=160), 200, I_300)
    pairs = {"x, mm": (found["x"], 133.5), "M_u, kN·m": (entry.capacity, 187.5)}
    compare("constructed-encased-axis-in-web", pairs, rel=0.005)


def test_constructed_encased_column(compare):
    """E27: the printed formula gives 454.6."""
    entry, found = encased(uls(N=-400, My=220), 300, I_300, **COLUMN | {"effective_length": 1000})
    compare(
        "constructed-encased-column", {"x, mm": (found["x"], 169.5), "M_u, kN·m": (entry.capacity, 326.8)}, rel=0.01
    )


def column_400x500(row):
    return snip(
        row, section=rectangle(400, 500, "B20", ("A-III", 982, 40), ("A-III", 982, 460)), curing="heat", **COLUMN
    )


def test_column_large_eccentricity(compare):
    entry, found = worked(column_400x500(uls(N=-800, My=200)), "strength/compression")
    assert entry.status == "pass"
    case = "column-large-eccentricity"
    compare(case, {"N_cr, kN": (found["N_cr"], 8747)}, rel=0.01)
    compare(case, {"η": (found["eta"], 1.102), "x, mm": (found["x"], 193.2)}, rel=0.005)
    compare(case, {"N·e, kN·m": (entry.demand, 388.3), "M_u, kN·m": (entry.capacity, 441.2)}, rel=0.005)


def test_column_out_of_plane_axial(compare):
    """E28: the side is 400, not 500."""
    entry, found = worked(column_400x500(uls(N=-800, My=200)), "strength/near-axial")
    assert entry.comparison == "met"
    pairs = {"l_0/h": (found["l_0_h"], 12), "φ_b": (found["phi_b"], 0.86), "φ_sb": (found["phi_sb"], 0.88)}
    pairs |= {"φ": (found["phi"], 0.8739), "N_u, kN": (found["N_u"], 2435)}
    compare("column-out-of-plane-axial", pairs, rel=0.005)


def test_constructed_column_small_eccentricity(compare):
    data = snip(
        uls(N=-1800, My=70, long={"N": -1400, "My": 50}),
        section=rectangle(400, 400, "B25", ("A-III", 1232, 40), ("A-III", 1232, 360)),
        curing="natural",
        **COLUMN | {"length": 6000, "effective_length": {"y": 6000, "z": 1000}},
    )
    entry, found = worked(data, "strength/compression")
    pairs = {"φ_l": (found["phi_l"], 1.765), "δ_e": (found["delta_e"], 0.2195), "N_cr, kN": (found["N_cr"], 5106)}
    pairs |= {"η": (found["eta"], 1.544), "ξ": (found["x"] / 360, 0.7641)}
    pairs |= {"N·e, kN·m": (entry.demand, 396.1), "M_u, kN·m": (entry.capacity, 463.3)}
    compare("constructed-column-small-eccentricity", pairs, rel=0.005)
    assert entry.status == "pass"


def tie(row, h, steel, bottom, top, gamma_b2=1.0):
    section = rectangle(400, h, "B20", (steel, bottom, 40), (steel, top, h - 40))
    return snip(row, section=section, gamma_b2=gamma_b2, kind="tie")


def test_tension_axial(compare):
    least = 2 * least_area(lambda area: tie(uls(N=120), 400, "A-II", area, area))
    compare("snip-tension-axial", {"A_s, mm²": (least, 428.6)}, rel=0.005)


def test_tension_small_eccentricity(compare):
    """E30: the printed formula asks for 152 mm². Steel of 122 mm² is thin A-III, so it is compared by force."""
    row = uls(N=200, My=20)
    near = least_area(lambda area: tie(row, 440, "A-III", area, 400))
    far = least_area(lambda area: tie(row, 440, "A-II", 800, area)) * 280 / 365
    compare("tension-small-eccentricity", {"A_s, mm²": (near, 426.2), "A′_s, mm²": (far, 121.8)}, rel=0.005)


def test_tension_large_eccentricity(compare):
    def member(area):
        return tie(uls(N=300, My=120), 400, "A-II", area, 157)

    pairs = {
        "e, mm": (worked(member(1834), "strength/tension")[1]["e"], 240),
        "Least A′_s, mm²": (worked(member(1834), "ratio/bending")[0].demand, 72),
        "A_s, mm²": (least_area(member), 1834),
    }
    compare("tension-large-eccentricity", pairs, rel=0.005)


def test_e29_tendons_of_a_tie_count_once():
    bars = [bar_row(400, z, 400, steel="A-V", prestress=400) for z in (40, 360)]
    entry, _ = worked(snip(uls(N=500), section={"b": 400, "h": 400, "bars": bars}, kind="tie"), "strength/tension")
    assert 500 / entry.utilisation == approx(1.15 * 680 * 0.8, rel=0.001)


def test_e39_the_accidental_eccentricity_is_at_least_10_mm():
    section = rectangle(250, 250, "B25", ("A-III", 402, 40), ("A-III", 402, 210))
    data = snip(uls(N=-500), section=section, **COLUMN | {"length": 3000, "effective_length": 3000})
    assert worked(data, "strength/compression")[1]["e_a"] == 10


def test_constructed_shear_point_load(compare):
    """E12: formula 3.47 alone gives 354.5 and would pass."""
    links = {"steel": "A-I", "d": math.sqrt(2 * 157 / math.pi), "legs": 2, "spacing": 150}
    section = rectangle(300, 600, "B25", ("A-III", 2000, 50)) | {"links": links}
    data = snip(uls(at=0, Qz=300, shear_span=2000), uls(at=2000, My=300), section=section, curing="natural")
    entry, found = worked(data, "shear/links")
    assert entry.status == "fail"
    pairs = {
        "Q_b,min, kN": (found["Q_b_min"], 93.56),
        "c_0, mm": (found["c_0"], 967.7),
        "Q_u, kN": (entry.capacity, 270.8),
        "s_max, mm": (found["M_b4"] * 1000 / 300, 428.8),
        "Strut, kN": (worked(data, "shear/strut")[0].capacity, 630.3),
    }
    compare("constructed-shear-point-load", pairs, rel=0.005)


MESHES = {"meshes": {"steel": "A-III", "d": 8, "nx": 5, "ny": 5, "lx": 360, "ly": 360, "spacing": 100}}
SPIRAL = {"spiral": {"steel": "A-III", "d": 10, "core": 340, "spacing": 60}}


@pytest.mark.parametrize(
    ("confinement", "expected"),
    [(MESHES, {"mu_xy": 0.01397, "R_b_red": 24.19}), (SPIRAL, {"mu_cir": 0.01539, "R_b_red": 20.57})],
)
def test_constructed_indirect_reinforcement(confinement, expected, compare):
    bars = [bar_row(982, z, 400, steel="A-III") | {"y": [100, 300]} for z in (100, 300)]
    data = snip(
        uls(N=-2000, My=30),
        section={"b": 400, "h": 400, "bars": bars} | confinement,
        **COLUMN | {"length": 1000, "effective_length": 1000},
    )
    _, found = worked(data, "strength/confined")
    compare("constructed-indirect-reinforcement", {name: (found[name], expected[name]) for name in expected}, rel=0.005)
