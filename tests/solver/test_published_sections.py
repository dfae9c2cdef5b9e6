"""Bambura and Sazonova (2017) and other DSTU B V.2.6-156 section analyses, at their recomputed values."""

import numpy as np
import pytest

from checker.solver import laws
from checker.solver.capacity import capacity, strain_planes
from checker.solver.curves import interaction, moment_curvature
from checker.solver.laws import SteelLaw
from checker.solver.section import Bar, Section
from tests.solver.builders import C25, KN, rectangle

THICK, THIN = SteelLaw(416.6, 200000, 0.02), SteelLaw(435, 200000, 0.02)
A800 = SteelLaw(637.5, 190000, 0.0162, ultimate_strength=700)
STEPS = [0.656, 0.984, 1.312, 1.64, 1.968, 2.296, 2.624, 2.952, 3.28]


def layered(concrete, layers, b=300, h=600):
    """Layers are (area, depth from the top, steel[, prestress])."""
    return Section(concrete, [Bar(0, h / 2 - z, area, *rest) for area, z, *rest in layers], outline=rectangle(b, h))


def first_example(lowest):
    return layered(C25, [(1473, lowest, THICK), (1473, 501.5, THICK), (226, 35, THIN)])


def second_example(concrete=C25, top_modulus=190000, prestress=0.0021 * 190000):
    return layered(concrete, [(1964, 552.5, A800, prestress), (226, 35, SteelLaw(435, top_modulus, 0.02))])


def ultimate_moment(section):
    return 1 / capacity(section, [0, 1e6, 0]).utilisation[0]


def states_at(section, top_permil):
    """Moment in kN·m, curvature per km, compressed depth and bar stresses (compression positive)."""
    curve = moment_curvature(section, points=4000)
    top = -section.concrete_strain(curve.plane) * 1e3
    planes = np.column_stack([np.interp(top_permil, top, component) for component in curve.plane.T])
    moment = np.interp(top_permil, top, curve.moment) / 1e6
    stresses = -np.array([section.bar_stresses(plane) for plane in planes]).T
    return moment, planes[:, 1] * 1e6, np.array(top_permil) / 1e3 / planes[:, 1], stresses


def close(expected, tolerance=0.003):
    return pytest.approx(expected, rel=tolerance)


def test_first_example_as_computed(compare):
    section = first_example(562.5)
    moment, curvature, depth, stress = states_at(section, [0.328, *STEPS])
    compare(
        "bambura-ex1-as-computed",
        {
            "M_u, kN·m": (ultimate_moment(section), 516.9),
            "M, kN·m": (moment, [126.51, 231.15, 316.8, 386.12, 441.47, 482.15, 504.62, 516.38, 512.52, 506.1]),
            "κ, 1/km": (curvature, [1.4918, 2.8518, 4.0965, 5.241, 6.2989, 7.3269, 8.4402, 9.5271, 10.754, 11.818]),
            "x, mm": (depth, [219.86, 230.03, 240.21, 250.33, 260.36, 268.6, 272.03, 275.43, 274.49, 277.54]),
            "σ_s1, MPa": (stress[0], [-102.23, -189.63, -264.05, -327.21, -380.63, *[-416.6] * 5]),
            "σ_s2, MPa": (stress[1], [-84.032, -154.84, -214.07, -263.27, -303.78, -341.28, -387.35, *[-416.6] * 3]),
            "σ_s3, MPa": (stress[2], [55.157, 111.24, 168.12, 225.71, 283.91, 342.31, 400.12, 435, 435, 435]),
        },
        rel=0.003,
    )


def test_first_example_as_stated_peaks_before_the_ultimate_strain(compare):
    section = first_example(552.5)
    result = capacity(section, [0, 1e6, 0])
    case = "bambura-ex1-as-stated"
    compare(case, {"M_u, kN·m": (1 / result.utilisation[0], 510.8)}, rel=0.003)
    compare(case, {"ε_c at the peak": (-section.concrete_strain(result.plane)[0], 0.00255)}, rel=0.01)
    compare(case, {"M at ε_cu1, kN·m": (moment_curvature(section).moment[-1] / 1e6, 500.0)}, rel=0.003)


def test_second_example_as_computed(compare):
    section = second_example()
    moment, curvature, depth, stress = states_at(section, [0.36, *STEPS])
    compare(
        "bambura-ex2-as-computed",
        {
            "M_u, kN·m": (ultimate_moment(section), 553.0),
            "M, kN·m": (moment, [272.97, 359.72, 428.88, 484.63, 529.2, 545.79, 550.88, 552.93, 549.72, 543.48]),
            "κ, 1/km": (curvature, [0.61099, 1.6225, 2.8346, 4.0092, 5.1126, 6.4487, 7.8708, 9.2294, 10.392, 11.398]),
            "x, mm": (depth, [589.21, 404.31, 347.13, 327.24, 320.77, 305.18, 291.71, 284.31, 284.07, 287.76]),
            "σ_p, MPa": (-stress[0], [394.74, 444.68, 509.61, 570.59, 624.1, 639.15, 641.38, 643.44, 644.96, 646.07]),
            "σ_s, MPa": (stress[1], [64.337, 113.85, 168.11, 222.62, 277.6, 331.04, 383.9, 435, 435, 435]),
        },
        rel=0.003,
    )


def test_second_example_with_the_stated_steel(compare):
    section = second_example(top_modulus=200000, prestress=400)
    stress = section.bar_stresses(moment_curvature(section).plane[-1])[0]
    pairs = {"M_u, kN·m": (ultimate_moment(section), 553.5), "σ_p at ε_cu1, MPa": (stress, 646.1)}
    compare("bambura-ex2-stated-steel", pairs, rel=0.003)


def test_second_example_with_the_stated_concrete(compare):
    concrete = laws.polynomial(25, 0.0018, 0.00272, [2.40816, -1.9689, 0.6885, -0.10286, -0.02488])
    compare(
        "bambura-ex2-as-stated-c35-45", {"M_u, kN·m": (ultimate_moment(second_example(concrete)), 603.5)}, rel=0.003
    )


@pytest.mark.parametrize(
    ("area", "moment"), [(559.29, 123.1), (1677.9, 335.8), (2830.0, 507.8), (3355.7, 550.8), (3915.0, 565.8)]
)
def test_single_layer_from_light_to_over_reinforced(area, moment, compare):
    found = ultimate_moment(layered(C25, [(area, 552.5, THICK)]))
    compare("bambura-eq6-is-not-a-check", {"M_u, kN·m": (found, moment)}, rel=0.003)


def test_symmetric_500_square(compare):
    concrete = laws.polynomial(19.5, 0.00172, 0.0031, [2.6219, -2.4250, 0.98327, -0.17908, -0.001067])
    steel = SteelLaw(363.64, 210000, 0.025)
    section = layered(concrete, [(4310.6, 30, steel), (4310.6, 470, steel)], b=500, h=500)
    moment, curvature, _, _ = states_at(section, [0.31, 0.775, 1.55])
    case = "dbn-section-500x500-symmetric"
    compare(case, {"M_u, kN·m": (ultimate_moment(section), 692.49)}, rel=0.002)
    compare(case, {"M, kN·m": (moment, [235.59, 548.78, 686.17])}, rel=0.002)
    compare(case, {"κ, 1/km": (curvature, [1.9602, 4.6924, 16.6759])}, rel=0.005)
    assert strain_planes(section, [0, 548.78e6, 0]).plane[0, 1] * 1e6 == close(4.6924)


def test_400_column_gains_load_until_its_steel_yields(compare):
    steel = SteelLaw(434.78, 200000, 0.02)
    bars = [Bar(y, z, 2513.3 / 8, steel) for y in (-150, 0, 150) for z in (-150, 0, 150) if y or z]
    section = Section(C25, bars, outline=rectangle(400, 400))
    case = "dbn-column-400-axial"
    compare(case, {"N at ε_c1, kN": (-section.forces([-0.00169, 0, 0])[0, 0] / 1e3, 3569.5)}, rel=0.002)
    compare(case, {"N_u, kN": (1 / capacity(section, KN * [-1, 0, 0]).utilisation[0], 3712.9)}, rel=0.003)
    assert interaction(section)[:, 0].min() / 1e3 == close(-3712.9)
    assert interaction(section)[:, 0].max() == close(2513.3 * 434.78)
