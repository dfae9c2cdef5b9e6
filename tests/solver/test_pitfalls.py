"""Faults seen in other section checkers. Values were found with 400×400 fibres and hold to 0.5 %."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from checker.solver import laws
from checker.solver.capacity import Outcome, boundary, capacity, strain_planes
from checker.solver.curves import interaction, moment_curvature
from checker.solver.laws import SteelLaw
from checker.solver.section import Bar, Section
from tests.solver.builders import A25, C25, KN, NEUTRAL, UNLIMITED, rectangle, section_a, section_b


def utilisation(section, *row):
    return capacity(section, KN * row).utilisation[0]


def close(expected):
    return pytest.approx(expected, rel=0.005)


def test_s1_the_neutral_axis_is_searched_for():
    section = section_a()
    assert utilisation(section, -1000, 170, 170) == close(1.205)
    limits = boundary(section, KN * [-1000, 0, 0], [[0, 1, 1], [0, 1, 0], [0, 0, 1]]) / KN
    assert limits[0, 1:] == close([145.5, 145.5])
    assert (limits[1, 1], limits[2, 2]) == close((413.1, 184.6))
    _, about_y, about_z = capacity(section, limits[0] * KN).plane[0]
    assert np.degrees(np.arctan2(about_z, about_y)) == close(76.8)


def test_s2_the_sign_of_the_moment_counts():
    assert utilisation(section_b(), 0, -100, 0) == close(100 / 55.0)
    assert utilisation(section_b(), 0, 100, 0) == close(100 / 317.9)


def test_s3_zero_moment_is_not_safe():
    section = section_b()
    assert utilisation(section, 400, 0, 0) > 1
    limits = boundary(section, KN * [400, 100, 0], [[0, -1, 0], [0, 1, 0]]) / KN
    assert limits[:, 1] == close([45.8, 226.5])


@pytest.mark.parametrize(("axial", "limit"), [(-4000, 3914), (900, 854), (-3900, 3914), (850, 854)])
def test_s4_axial_force_near_and_past_the_ends_of_the_domain(axial, limit):
    assert utilisation(section_a(), axial, 0, 0) == close(abs(axial) / limit)
    expected = Outcome.SOLVED if abs(axial) < limit else Outcome.NOT_CARRIED
    assert strain_planes(section_a(), KN * [axial, 0.1, 0]).outcome[0] == expected


def test_s5_an_unfinished_search_is_no_answer():
    rows = KN * [[-1000, 170, 170], [0, 10, 0]]
    assert np.isnan(capacity(section_a(), rows, iterations=1).utilisation).all()
    assert (strain_planes(section_a(), rows, iterations=1).outcome == Outcome.NOT_CONVERGED).all()


BOASTING = """
from checker.solver.capacity import capacity
from checker.solver.kernel import rows
from tests.solver.builders import section_a

def boasting(*arguments, honest=rows.walk):
    end, load, plane = honest(*arguments)
    return end, load * 1.0001, plane

print(capacity(section_a(), [0, 240e6, 0]).utilisation[0])
rows.walk = boasting
print(capacity(section_a(), [0, 240e6, 0]).utilisation[0])
"""


def test_s5_a_plane_out_of_equilibrium_is_no_answer():
    """The search can be swapped only where the kernel runs as plain Python."""
    environment, root = os.environ | {"NUMBA_DISABLE_JIT": "1"}, Path(__file__).parents[2]
    honest, boasted = subprocess.check_output([sys.executable, "-c", BOASTING], cwd=root, env=environment).split()
    assert float(honest) == close(240 / 219.7)
    assert np.isnan(float(boasted))


def test_s6_the_section_ends_with_its_first_bar():
    brittle = section_a(SteelLaw(435, 200000, 0.004, ultimate_strength=500))
    result = capacity(brittle, KN * [0, 100, 0])
    assert brittle.strain_at(result.plane[0], (0, -250))[0] == pytest.approx(0.004, rel=1e-4)
    assert -brittle.concrete_strain(result.plane)[0] < 0.0035
    assert utilisation(brittle, 1000, 0, 0) == pytest.approx(1000e3 / (4 * A25 * 500), rel=1e-4)
    assert np.isnan(brittle.forces([[0.0041, 0, 0], [-0.0036, 0, 0]])).all()


def test_s7_moments_are_about_the_centroid_wherever_the_section_lies():
    turn = np.radians(30)
    matrix = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])
    bars = [Bar(*(matrix @ (bar.y, bar.z) + (1000, 500)), bar.area, bar.steel) for bar in section_a().bars]
    moved = Section(NEUTRAL, bars, outline=[matrix @ corner + (1000, 500) for corner in rectangle(300, 600)])
    about_z, about_y = matrix @ (170, 170)
    assert moved.centroid == pytest.approx((1000, 500))
    assert utilisation(moved, -1000, about_y, about_z) == close(1.205)
    here = strain_planes(section_a(), KN * [-500, 85, 85]).plane[0]
    there = strain_planes(moved, KN * [-500, about_y / 2, about_z / 2]).plane[0]
    assert there[[2, 1]] == pytest.approx(matrix @ here[[2, 1]], rel=1e-6)


def test_positive_mz_stretches_the_left():
    section = section_a()
    left, right = section.strain_at(strain_planes(section, KN * [0, 0, 20]).plane[0], [(-150, 0), (150, 0)])
    assert left > 0 > right


def test_plain_concrete_carries_compression_only():
    plain = Section(NEUTRAL, [], outline=rectangle(300, 600))
    assert utilisation(plain, -1000, 0, 0) == close(1000e3 / (17 * 300 * 600))
    # A linear block over three times the 100 mm to the edge is carried, and a uniform one over twice is not.
    assert 100e3 / (17 * 300 * 200) < utilisation(plain, -100, 20, 0) < 100e3 / (17 * 300 * 300 / 2)
    assert utilisation(Section(C25, [], outline=rectangle(400, 400)), -2000, 0, 0) == close(2000 / 2720)
    for row in [(10, 0, 0), (0, 5, 0), (0, 3, 4), (-100, 31, 0)]:
        assert utilisation(plain, *row) == np.inf


def test_heavy_prestress_fails_under_too_small_a_moment():
    tendon = Bar(0, -270, 2500, SteelLaw(1100, 190000, 0.02), prestress=1000)
    section = Section(NEUTRAL, [tendon], outline=rectangle(300, 600))
    curve = moment_curvature(section)
    assert strain_planes(section, KN * [[0, 0, 0], [0, 400, 0]]).outcome.tolist() == [1, 0]
    assert utilisation(section, 0, 0, 0) == np.inf
    assert utilisation(section, 0, 5, 0) > 1
    assert utilisation(section, 0, -5, 0) == np.inf
    assert utilisation(section, 0, 400, 0) == close(400e6 / curve.moment.max())
    assert utilisation(section, 0, 2000, 0) == close(2000e6 / curve.moment.max())


def test_a_row_that_is_not_a_number_is_no_answer():
    result = capacity(section_a(), [[np.nan, 0, 0], [0, np.inf, 0], [0, 240e6, 0]])
    assert np.isnan(result.utilisation[:2]).all()
    assert result.utilisation[2] == close(240 / 219.7)


def test_no_curve_where_the_axial_force_is_not_carried():
    assert moment_curvature(Section(C25, section_a().bars, outline=rectangle(300, 600)), -5e6).moment.size == 0


@pytest.mark.parametrize(
    ("build", "complaint"),
    [
        (lambda: laws.polynomial(33, 0.00191, 0.00229, [2.1653, -2.2379, 2.2202, -1.3876, 0.4008]), "sum to 1.161"),
        (lambda: laws.polynomial(17, 0.001, 0.0035, [2, -1]), "turns to tension"),
        (lambda: laws.rational(17, 0.002, 0.0035, 1.5), "falls to zero"),
        (lambda: laws.bilinear(17, 0.004, 0.0035), "not be less than peak_strain"),
        (lambda: laws.trilinear(17, 0.002, 0.0035, 5000, 0.6), "at least"),
        (lambda: SteelLaw(435, 200000, 0.002), "must exceed"),
        (lambda: SteelLaw(435, 200000, 0.02, ultimate_strength=400), "must lie between"),
    ],
)
def test_impossible_laws_are_refused(build, complaint):
    with pytest.raises(ValueError, match=complaint):
        build()


def test_a_bar_that_shrinkage_has_compressed_works_once_the_concrete_closes():
    def beam(shrinkage):
        return Section(NEUTRAL, [Bar(0, -250, 2 * A25, UNLIMITED, mismatch=shrinkage)], outline=rectangle(300, 600))

    # The bar yields either way, so the strength is the same.
    assert utilisation(beam(-0.0008), 0, 100, 0) == close(utilisation(beam(0.0), 0, 100, 0))


def test_a_lone_bar_outside_the_concrete_takes_no_pull():
    section = Section(NEUTRAL, [Bar(0, -320, A25, UNLIMITED)], outline=rectangle(300, 600))
    assert utilisation(section, 10, 0, 0) == np.inf


def test_the_curve_of_plain_concrete_reaches_its_greatest_moment():
    # Half the depth at the full strength gives f·b·h²/8; the law's rising part takes a little off.
    assert (
        0.9 < interaction(Section(NEUTRAL, [], outline=rectangle(300, 600)))[:, 1].max() / (17 * 300 * 600**2 / 8) < 1
    )
