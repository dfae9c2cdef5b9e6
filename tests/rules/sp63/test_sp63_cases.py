"""Worked examples, each through a whole model.

From Krakovsky's guide to SP 63.13330.2012, the guide to SP 63.13330.2018 and Doan Thi Quynh Mai's textbook on
TCVN 5574:2018, recomputed where the print errs; the rest were worked independently.
"""

import math

import numpy as np
import pytest
from pytest import approx

from checker.jobs import steps
from checker.solver.capacity import capacity, strain_planes
from tests.models import bar_row, model, request, sls, uls, worked

STOCKY = {"kind": "column", "support": "continuous", "length": 3000, "effective_length": 1000}
SHORT_TERM = {"long": {"N": 0, "My": 0, "Mz": 0}}


def sp(*rows, section, concrete, steel=None, method=None, **member):
    materials = {
        "concrete": {"type": "concrete", "base": "B25"} | concrete,
        "bar": {"type": "steel", "base": "A500", "strength": 350, "compressive_strength": 350} | (steel or {}),
    }
    project = {"code": "sp63-2018", "method": method}
    section = {"concrete": "concrete", "links": None} | section
    return model(*rows, section=section, materials=materials, project=project, **member)


def symmetric(b, h, a, area):
    return {"b": b, "h": h, "bars": [bar_row(area, z, b) for z in (a, h - a)]}


def solver_section(data):
    examiner = steps.plan(request(data)).examiner
    return examiner.section("S").mechanics()[0]


def test_bend_rect_single(compare):
    data = sp(
        uls(My=200), section={"bars": [bar_row(1236, 40, 300)]}, concrete={"strength": 7.65}, method="limit_forces"
    )
    entry, found = worked(data, "strength/limit-bending")
    assert entry.status == "pass"
    compare("bend-rect-single", {"x, mm": (found["x"], 188.5), "M_ult, kN·m": (entry.capacity, 201.5)}, rel=0.005)


TEE = {"shape": "tee", "b": 200, "bf": 400, "hf": 120}
TEE_BARS = [bar_row(981.5, z, 200) | {"y": [140, 260]} for z in (40, 80)]


@pytest.mark.parametrize(
    ("case", "method", "rule", "moment"),
    [
        ("bend-tee-over-reinforced", "limit_forces", "strength/limit-bending", 262.6),
        ("ndm-tee-capacity", None, "strength/normal", 262.8),
    ],
)
def test_the_over_reinforced_tee_that_passes_in_print_fails(case, method, rule, moment, compare):
    data = sp(uls(My=270), section=TEE | {"bars": TEE_BARS}, concrete={"strength": 7.65}, method=method)
    entry, _ = worked(data, rule)
    assert entry.status == "fail"
    compare(case, {"M_ult, kN·m": (entry.capacity, moment)}, rel=0.005)


def test_column_in_plane(compare):
    data = sp(
        uls(N=-1700, My=382, **SHORT_TERM),
        section=symmetric(400, 500, 40, 1231.5),
        concrete={"base": "B30", "strength": 17},
        steel={"strength": 435, "compressive_strength": 400},
        method="limit_forces",
        **STOCKY,
    )
    entry, found = worked(data, "strength/limit-compression")
    assert entry.status == "pass"
    pairs = {"x, mm": (found["x"], 244.5), "N·e, kN·m": (entry.demand, 739.0), "M_ult, kN·m": (entry.capacity, 768.4)}
    compare("column-in-plane", pairs, rel=0.005)


def test_column_slender_large_eccentricity(compare):
    data = sp(
        uls(N=-750, My=220, long={"N": -562.5, "My": 99}),
        section=symmetric(400, 400, 37.5, 1473),
        concrete={"strength": 12.325, "modulus": 30000},
        method="limit_forces",
        **STOCKY | {"length": 3600, "effective_length": 3600},
    )
    entry, found = worked(data, "strength/limit-compression")
    assert entry.status == "pass"
    case = "column-slender-large-eccentricity"
    compare(case, {"N_cr, kN": (found["N_cr"], 12840)}, rel=0.01)
    compare(case, {"η": (found["eta"], 1.062)}, rel=0.003)
    compare(case, {"x, mm": (found["x"], 152.1), "M_ult, kN·m": (entry.capacity - 750 * 0.1625, 260.5)}, rel=0.005)


def test_column_near_axial_short(compare):
    data = sp(
        uls(N=-2000, **SHORT_TERM),
        section=symmetric(400, 400, 40, 571.3 / 2),
        concrete={"strength": 14.5},
        steel={"strength": 340, "compressive_strength": 340},
        **STOCKY | {"length": 6000, "effective_length": 6000},
    )
    entry, found = worked(data, "strength/near-axial")
    compare("column-near-axial-short", {"φ": (found["phi"], 0.875)}, rel=0.001)
    compare("column-near-axial-short", {"N_ult, kN": (entry.capacity, 2200)}, rel=0.003)


def circular_column(count, diameter, method):
    ring = {"steel": "bar", "d": diameter, "n": count, "face": "around", "cover": 35 - diameter / 2}
    return sp(
        uls(N=-600, My=140, long={"N": -400, "My": 100}),
        section={"shape": "circle", "d": 400, "b": None, "h": None, "bars": [ring]},
        concrete={"strength": 14.5},
        method=method,
        **STOCKY | {"length": 4000, "effective_length": 4000},
    )


def test_column_circular_slender_d25(compare):
    """The formula is tried on eight bars of the same area, since appendix D needs seven."""
    entry, found = worked(circular_column(8, 25 * math.sqrt(6 / 8), "limit_forces"), "strength/limit-circle")
    assert entry.status == "pass"
    compare("column-circular-slender-d25", {"η": (found["eta"], 1.116)}, rel=0.003)
    compare("column-circular-slender-d25", {"M_ult, kN·m": (entry.capacity, 160)}, rel=0.005)


def test_six_bars_in_a_circle_go_to_the_deformation_model(compare):
    data = circular_column(6, 25, "limit_forces")
    assert worked(data, "strength/limit-circle")[0].status == "not_applicable"
    entry, found = worked(data, "strength/compression")
    assert entry.status == "pass"
    compare("column-circular-slender-d25", {"η·M, kN·m": (abs(found["M_y"]), 156.2)}, rel=0.003)


@pytest.mark.parametrize(("method", "rule"), [("limit_forces", "strength/limit-tension"), (None, "strength/normal")])
def test_tension_axial(method, rule, compare):
    section = symmetric(500, 300, 40, 402)
    data = sp(uls(N=310), section=section, concrete={}, steel={"strength": 435}, method=method, kind="tie")
    entry, _ = worked(data, rule)
    assert entry.status == "pass"
    compare("sp63-tension-axial", {"N_ult, kN": (310 / entry.utilisation, 349.7)}, rel=0.002)


def test_ndm_rect_side_bars(compare):
    bars = [bar_row(area, z, 300) for area, z in ((1140, 40), (226, 200), (226, 400), (339, 560))]
    data = sp(uls(My=200), section={"bars": bars}, concrete={"strength": 7.65})
    entry, _ = worked(data, "strength/normal")
    centre, curvature, _ = strain_planes(solver_section(data), [0, 200e6, 0]).plane[0]
    assert entry.status == "pass"
    compare("ndm-rect-side-bars", {"M_ult, kN·m": (entry.capacity, 221.5)}, rel=0.005)
    strains = {"ε_b": (300 * curvature - centre, 0.001583), "ε_s": (centre + 260 * curvature, 0.001737)}
    compare("ndm-rect-side-bars", {"κ, 1/m": (curvature * 1000, 0.005928)} | strains, rel=0.01)


def test_ndm_tension_large_eccentricity(compare):
    steel = {"strength": 435, "compressive_strength": 435}
    data = sp(uls(N=97, My=80), section=symmetric(500, 300, 40, 981.5), concrete={"strength": 13.05}, steel=steel)
    assert worked(data, "strength/normal")[0].status == "pass"
    centre, curvature, _ = strain_planes(solver_section(data), [97e3, 80e6, 0]).plane[0]
    strains = {"ε_0": (centre, 0.0007456), "ε_s": (centre + 110 * curvature, 0.00205)}
    compare("ndm-tension-large-eccentricity", {"κ, 1/m": (curvature * 1000, 0.01186)} | strains, rel=0.01)


def moment_factor(section, forces):
    """On the moments alone, at a constant axial force."""
    factors = np.linspace(0.5, 1.5, 2001)
    rows = np.array(forces) * np.column_stack([np.ones_like(factors), factors, factors])
    return factors[capacity(section, rows).utilisation <= 1].max()


def test_ndm_biaxial_corner_bars(compare):
    data = sp(
        uls(N=-1700, My=250, Mz=150),
        section=symmetric(400, 500, 40, 1232),
        concrete={"base": "B30", "strength": 17, "diagram": "trilinear"},
        steel={"strength": 435, "compressive_strength": 435},
        **STOCKY,
    )
    assert worked(data, "strength/compression")[0].status == "pass"
    factor = moment_factor(solver_section(data), [-1700e3, 250e6, 150e6])
    compare("ndm-biaxial-corner-bars", {"Factor on the moments": (factor, 1.086)}, rel=0.01)


def test_ndm_one_signed_strain(compare):
    """Without (8.53) the moment would be 29.39."""
    data = sp(
        section=symmetric(400, 400, 40, 628),
        concrete={"strength": 14.5, "diagram": "trilinear"},
        steel={"strength": 340, "compressive_strength": 340},
    )
    section = solver_section(data)
    moment = 28e6 * moment_factor(section, [-2550e3, 28e6, 0])
    centre, curvature, _ = capacity(section, [-2550e3, moment, 0]).plane[0]
    compare("ndm-one-signed-strain", {"M_ult, kN·m": (moment / 1e6, 27.94)}, rel=0.005)
    compare("ndm-one-signed-strain", {"ε_b,ult": (200 * curvature - centre, 0.002997)}, rel=0.01)


def links(force_per_mm, spacing, legs=2, **more):
    """Of steel `bar`, whose strength in links the tests set to 170."""
    diameter = math.sqrt(4 * force_per_mm * spacing / (170 * legs * math.pi))
    return {"steel": "bar", "d": diameter, "legs": legs, "spacing": spacing, **more}


def test_shear_udl_stirrups(compare):
    data = sp(
        uls(at=0, Qz=137.5, q=50),
        uls(at=3000, My=100),
        section={"b": 200, "h": 400, "bars": [bar_row(1232, 40, 200)], "links": links(171.02, 150)},
        concrete={"strength": 10.35, "design_tensile_strength": 0.81},
        steel={"link_strength": 170},
    )
    entry, _ = worked(data, "shear/links")
    assert entry.status == "pass"
    compare("shear-udl-stirrups", {"Utilisation": (entry.utilisation, 0.9042)}, rel=0.005)
    compare("shear-udl-stirrups", {"Strut, kN": (worked(data, "shear/strut")[0].capacity, 223.6)}, rel=0.002)
    for spacing, status in ((152, "pass"), (153.5, "fail")):  # s_w,max is 152.7
        data["sections"]["S"]["links"] = links(171.02, spacing)
        assert worked(data, "shear/links")[0].status == status


def test_inclined_moment_passes(compare):
    """The embedment gives the example's N_s, and the load makes C = h0 the worst section."""
    area, bond = 1232, 2.5 * 1.05
    embedment = 169312 / (350 * area) * 350 * math.sqrt(2 * area / math.pi) / (4 * bond)
    data = sp(
        uls(at=0, Qz=150, q=400),
        uls(at=3000, My=100),
        section={"b": 200, "h": 400, "bars": [bar_row(area, 40, 200)], "links": links(85.85, 150)},
        concrete={},
        steel={"link_strength": 170},
        end_support={"embedment": embedment, "width": 592.4, "bottom_share": 1},
    )
    entry, _ = worked(data, "anchorage/inclined-moment")
    assert (entry.status, entry.demand) == ("pass", approx(57.7, rel=0.003))
    compare("inclined-moment-passes", {"M_ult, kN·m": (entry.capacity, 60.42)}, rel=0.003)


def test_torsion_pure(compare):
    bars = [bar_row(942, z, 300, n=3) for z in (40, 360)] + [bar_row(640, 200, 300)]
    section = {"h": 400, "bars": bars, "links": links(2 * 109.9, 100, closed=True)}

    def torsion(rule, **forces):
        data = sp(
            uls(T=15, **forces), section=section, concrete={"base": "B30", "strength": 17}, steel={"link_strength": 170}
        )
        return worked(data, f"torsion/{rule}")

    compare("torsion-pure", {"Strut, kN·m": (torsion("strut")[0].capacity, 61.2)}, rel=0.002)
    short, long = torsion("with-bending")[0].capacity, torsion("with-shear", Qz=60, My=1)[1]["T_0"]
    compare("torsion-pure", {"T_0, short face, kN·m": (short, 17.53), "T_0, long face, kN·m": (long, 21.23)}, rel=0.005)


def joint(row, column, link_area, spacing):
    """A joint's moments are twice those on the contour, which takes half."""
    layers = [
        {"steel": "A500", "d": 10, "spacing": 100, "z": z, "direction": way} for z, way in ((170, "x"), (160, "y"))
    ]
    legs = {"steel": "A240", "d": math.sqrt(2 * link_area / math.pi), "first": 55, "radial_spacing": 55, "rows": 5}
    return sp(
        row,
        section={"shape": "slab", "h": 200, "layers": layers, "b": None, "bars": None},
        concrete={"design_tensile_strength": 1.05},
        kind="joint",
        support=None,
        length=None,
        joint=column | {"links": legs | {"spacing": spacing}},
    )


@pytest.mark.parametrize(
    ("case", "data", "perimeter", "concrete", "moment_term", "utilisation"),
    [
        (
            "punching-interior-links",
            joint(uls(F=300, My=20, Mx=10), {"cx": 400, "cy": 400}, 56.55, 50),
            2260,
            391.5,
            0.1078,
            0.5136,
        ),
        (
            "punching-edge",
            joint(uls(F=600, My=-60, Mx=40), {"cx": 250, "cy": 800, "edge_y": 0}, 56.55, 50),
            2180,
            377.7,
            1.093,
            1.262,
        ),
        (
            "punching-links-too-weak",
            joint(uls(F=600, My=60, Mx=40), {"cx": 250, "cy": 800}, 7.069, 200),
            2760,
            478.2,
            0.4957,
            1.75,
        ),
    ],
)
def test_punching(case, data, perimeter, concrete, moment_term, utilisation, compare):
    entry, found = worked(data, "punching/contour")
    compare(case, {"u, mm": (found["u_j"], perimeter)}, rel=0.001)
    compare(case, {"F_b,ult, kN": (found["F_b_ult"], concrete)}, rel=0.002)
    compare(case, {"Moment term": (found["F_M"] / entry.capacity, moment_term)}, rel=0.005)
    compare(case, {"Utilisation": (entry.utilisation, utilisation)}, rel=0.005)


def test_local_compression_meshes(compare):
    pad = {"force": 2000, "a1": 200, "a2": 300, "edge1": 500, "edge2": 500, "uniform": True}
    meshes = {"steel": "A400", "d": 6, "nx": 6, "ny": 6, "lx": 500, "ly": 500, "spacing": 100, "count": 4}
    for bearing, force in ((pad, 2126), (pad | {"meshes": meshes}, 2692)):
        data = sp(section={"bars": [bar_row(600, 40, 300)]}, concrete={"strength": 14.5}, bearings=[bearing])
        entry, found = worked(data, "bearing/local")
        compare("local-compression-meshes", {"φ_b": (found["phi_b"], 2.444)}, rel=0.002)
        compare("local-compression-meshes", {"N_ult, kN": (entry.capacity, force)}, rel=0.003)


def test_cracking_moment(compare):
    section = {"b": 220, "h": 500, "bars": [bar_row(603, 28, 220), bar_row(402, 472, 220)]}
    data = sp(uls(My=18), section=section, concrete={"base": "B20"}, crack_category=1)
    entry, found = worked(data, "cracks/formation")
    compare("cracking-moment", {"M_crc, kN·m": (entry.capacity, 18.82)}, rel=0.005)
    compare("cracking-moment", {"I_red, mm⁴": (found["W_red"] * 247.2, 2.651e9)}, rel=0.003)


@pytest.mark.parametrize(
    ("case", "section", "concrete", "moments", "expected"),
    [
        (
            "crack-width-beam",
            {"b": 250, "bars": [bar_row(942, 30, 250, n=3), bar_row(402, 572, 250)]},
            "B25",
            (98, 82.5),
            (35.31, 170.9, 0.1124, 0.1574, 0.1895),
        ),
        (
            "crack-width-slab",
            {"b": 1150, "h": 300, "bars": [bar_row(923, 42, 1150, n=6)]},
            "B15",
            (60, 50),
            (25.91, 236.4, 0.1384, 0.1938, 0.2411),
        ),
    ],
)
def test_crack_width(case, section, concrete, moments, expected, compare):
    data = sp(sls(My=moments[0], long={"My": moments[1]}), section=section, concrete={"base": concrete})
    (long, found), (short, _) = (worked(data, f"cracks/width-{term}") for term in ("long", "short"))
    compare(case, {"M_crc, kN·m": (found["a_crc3.M_crc"], expected[0])}, rel=0.005)
    compare(case, {"σ_s, MPa": (found["a_crc3.sigma_s"], expected[1])}, rel=0.005)
    compare(case, {"a_crc3, mm": (found["a_crc3"], expected[2])}, rel=0.01)
    compare(case, {"Long-term width, mm": (long.demand, expected[3])}, rel=0.01)
    compare(case, {"Short-term width, mm": (short.demand, expected[4])}, rel=0.01)


def test_deflection_slab(compare):
    """The tensile strength is set to give the guide's cracking moment, 13.51."""
    steel, arm = 769 * 200000 / 24000, 73
    shift = steel * arm / (200000 + steel)
    modulus = (1000 * 200**3 / 12 + steel * arm**2 - (200000 + steel) * shift**2) / (100 - shift)
    data = sp(
        sls(My=25.5),
        section={"b": 1000, "h": 200, "bars": [bar_row(769, 27, 1000, n=5)]},
        concrete={"base": "B15", "characteristic_tensile_strength": 13.51e6 / (1.3 * modulus)},
        kind="slab",
        length=5600,
        loading="uniform",
        humidity=60,
    )
    entry, found = worked(data, "deflection/appearance")
    pairs = {"x_m, mm": (found["kappa_3.x_m"], 99.76), "κ, 1/km": (found["kappa_3"], 9.334)}
    compare("deflection-slab", pairs | {"f, mm": (entry.demand, 30.49)}, rel=0.005)
    assert entry.status == "fail"


def test_prestress_first_losses(compare):
    strands = {"steel": "K1400", "d": 15, "n": 15, "y": [40, 760], "z": 100, "prestress": 600}
    tensioning = {"initial": 980, "method": "pretensioned", "tensioning": "mechanical", "transfer_strength": 28}
    section = {"b": 800, "h": 800, "bars": [strands], "prestressing": tensioning | {"bed_length": 20000}}
    _, found = worked(sp(section=section, concrete={"base": "B40"}), "prestress/losses")
    case = "prestress-first-losses"
    compare(case, {"First losses, MPa": (found["Delta_sigma_I"], 183.7), "P_1, kN": (found["P_1"], 2111)}, rel=0.002)
    compare(case, {"Shrinkage loss, MPa": (found["Delta_sigma_5"], 48.75)}, rel=0.003)
