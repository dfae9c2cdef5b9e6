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


def test_first_example_as_computed():
    section = first_example(562.5)
    moment, curvature, depth, stress = states_at(section, [0.328, *STEPS])
    assert ultimate_moment(section) == close(516.9)
    assert moment == close([126.51, 231.15, 316.8, 386.12, 441.47, 482.15, 504.62, 516.38, 512.52, 506.1])
    assert curvature == close([1.4918, 2.8518, 4.0965, 5.241, 6.2989, 7.3269, 8.4402, 9.5271, 10.754, 11.818])
    assert depth == close([219.86, 230.03, 240.21, 250.33, 260.36, 268.6, 272.03, 275.43, 274.49, 277.54])
    assert stress[0] == close([-102.23, -189.63, -264.05, -327.21, -380.63, *[-416.6] * 5])
    assert stress[1] == close([-84.032, -154.84, -214.07, -263.27, -303.78, -341.28, -387.35, *[-416.6] * 3])
    assert stress[2] == close([55.157, 111.24, 168.12, 225.71, 283.91, 342.31, 400.12, 435, 435, 435])


def test_first_example_as_stated_peaks_before_the_ultimate_strain():
    section = first_example(552.5)
    result = capacity(section, [0, 1e6, 0])
    assert 1 / result.utilisation[0] == close(510.8)
    assert -section.concrete_strain(result.plane)[0] == close(0.00255, 0.01)
    assert moment_curvature(section).moment[-1] / 1e6 == close(500.0)


def test_second_example_as_computed():
    section = second_example()
    moment, curvature, depth, stress = states_at(section, [0.36, *STEPS])
    assert ultimate_moment(section) == close(553.0)
    assert moment == close([272.97, 359.72, 428.88, 484.63, 529.2, 545.79, 550.88, 552.93, 549.72, 543.48])
    assert curvature == close([0.61099, 1.6225, 2.8346, 4.0092, 5.1126, 6.4487, 7.8708, 9.2294, 10.392, 11.398])
    assert depth == close([589.21, 404.31, 347.13, 327.24, 320.77, 305.18, 291.71, 284.31, 284.07, 287.76])
    assert -stress[0] == close([394.74, 444.68, 509.61, 570.59, 624.1, 639.15, 641.38, 643.44, 644.96, 646.07])
    assert stress[1] == close([64.337, 113.85, 168.11, 222.62, 277.6, 331.04, 383.9, 435, 435, 435])


def test_second_example_with_the_stated_steel():
    section = second_example(top_modulus=200000, prestress=400)
    assert ultimate_moment(section) == close(553.5)
    assert section.bar_stresses(moment_curvature(section).plane[-1])[0] == close(646.1)


def test_second_example_with_the_stated_concrete():
    concrete = laws.polynomial(25, 0.0018, 0.00272, [2.40816, -1.9689, 0.6885, -0.10286, -0.02488])
    assert ultimate_moment(second_example(concrete)) == close(603.5)


@pytest.mark.parametrize(
    ("area", "moment"), [(559.29, 123.1), (1677.9, 335.8), (2830.0, 507.8), (3355.7, 550.8), (3915.0, 565.8)]
)
def test_single_layer_from_light_to_over_reinforced(area, moment):
    assert ultimate_moment(layered(C25, [(area, 552.5, THICK)])) == close(moment)


def test_symmetric_500_square():
    concrete = laws.polynomial(19.5, 0.00172, 0.0031, [2.6219, -2.4250, 0.98327, -0.17908, -0.001067])
    steel = SteelLaw(363.64, 210000, 0.025)
    section = layered(concrete, [(4310.6, 30, steel), (4310.6, 470, steel)], b=500, h=500)
    moment, curvature, _, _ = states_at(section, [0.31, 0.775, 1.55])
    assert ultimate_moment(section) == close(692.49, 0.002)
    assert moment == close([235.59, 548.78, 686.17], 0.002)
    assert curvature == close([1.9602, 4.6924, 16.6759], 0.005)
    assert strain_planes(section, [0, 548.78e6, 0]).plane[0, 1] * 1e6 == close(4.6924)


def test_400_column_gains_load_until_its_steel_yields():
    steel = SteelLaw(434.78, 200000, 0.02)
    bars = [Bar(y, z, 2513.3 / 8, steel) for y in (-150, 0, 150) for z in (-150, 0, 150) if y or z]
    section = Section(C25, bars, outline=rectangle(400, 400))
    assert section.forces([-0.00169, 0, 0])[0, 0] / 1e3 == close(-3569.5, 0.002)
    assert 1 / capacity(section, KN * [-1, 0, 0]).utilisation[0] == close(3712.9)
    assert interaction(section)[:, 0].min() / 1e3 == close(-3712.9)
    assert interaction(section)[:, 0].max() == close(2513.3 * 434.78)
