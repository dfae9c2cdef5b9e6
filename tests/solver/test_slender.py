"""The model column against closed forms and against strips."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from checker.solver import laws
from checker.solver.capacity import capacity
from checker.solver.section import Bar, Section
from checker.solver.slender import column_utilisation
from tests.solver.builders import LAWS, NEUTRAL, random_sample, rectangle
from tests.solver.test_code_laws import MILD, square

AREA, INERTIA = 400**2, 400**4 / 12
LINEAR = laws.bilinear(60, 0.002, 0.002)


def assert_just_under(section, row, levers, factor, slack=1e-5):
    """The answer is the true factor, rounded down to a 4096th of the section's own."""
    found = 1 / column_utilisation(section, row, levers)[0]
    assert -slack * factor <= factor - found <= 1 / capacity(section, row).utilisation[0] / 4096 + slack * factor


@pytest.mark.parametrize("creep", [0, 1.5])
def test_a_straight_elastic_column_buckles_at_the_euler_load(creep, compare):
    concrete = laws.bilinear(30, 0.001, 0.0035).scaled(strain=1 + creep)
    stiffness = 30_000 / (1 + creep) * 400**4 / 12 + 200_000 * 1256 * 160**2
    lever = 16_000**2 / math.pi**2
    found = column_utilisation(square(concrete), [-stiffness / lever, 0, 0], [lever / 4, lever])[0]
    compare("model-column-euler", {"Utilisation": (found, 1)}, between=(1, 1.001))


def test_a_cracked_column_against_strips(compare):
    """The most first-order moment at this axial force, from 400 strips and a scan over the curvature."""
    axial, lever, levels = 900e3, 8000**2 / 10, np.arange(400) - 199.5

    def forces(centre, curvature):
        concrete = 400 * np.clip((centre + curvature * levels) / 0.0015, 0, 1) * 17
        steel = 628 * np.clip(200_000 * (centre + curvature * np.array([-160, 160])), -435, 435)
        return concrete.sum() + steel.sum(), concrete @ levels + steel @ [-160, 160]

    def spare(curvature):
        centre = brentq(lambda strain: forces(strain, curvature)[0] - axial, -0.01, 0.01)
        return forces(centre, curvature)[1] - axial * lever * curvature

    moment = max(map(spare, np.linspace(1e-7, 1.5e-5, 600)))
    found = column_utilisation(square(), [-axial, moment, 0], [lever, 0])[0]
    compare("model-column-strips", {"Utilisation": (found, 1.001)}, abs=3e-3)
    assert capacity(square(), [-axial, moment, 0]).utilisation[0] < 0.65


def test_tension_and_a_stocky_member_keep_the_sections_utilisation():
    rows = [[2e5, 3e7, 0], [-1e6, 5e7, 2e7]]
    assert column_utilisation(square(), rows, [[1e7, 1e7], [0, 0]]) == approx(capacity(square(), rows).utilisation)


@pytest.mark.parametrize("share", [0.2, 0.5, 0.9])
@pytest.mark.parametrize("law", ["polynomial", "rational"])
def test_a_straight_column_buckles_at_engessers_tangent_modulus_load(law, share):
    concrete, stress = LAWS[law]
    strain = share * concrete.softens_at
    tangent = (stress(strain + 1e-8) - stress(strain - 1e-8)) / 2e-8
    axial = stress(strain) * AREA + 1256 * 200_000 * strain
    lever = (tangent * INERTIA + 200_000 * 1256 * 160**2) / axial
    assert_just_under(square(concrete), [-axial, 0, 0], [0, lever], 1.0)


@pytest.mark.parametrize("eccentricities", [(20, 0), (0, -20), (12, 8)])
def test_an_uncracked_column_crushes_by_perrys_formula(eccentricities):
    lever, section = 6000**2 / math.pi**2, Section(LINEAR, [], outline=rectangle(400, 400))
    euler, offset = 30_000 * INERTIA / lever, np.abs(eccentricities).sum()
    axial = brentq(lambda n: n / AREA + n * offset / (1 - n / euler) * 200 / INERTIA - 60, 0, 0.999 * euler)
    assert_just_under(section, 1e6 * np.array([-1, *eccentricities]), [lever, lever], axial / 1e6)


@pytest.mark.parametrize("eccentricity", [80, 120, 170])
def test_a_pier_with_no_tension_has_its_limit_point(eccentricity):
    """With the force at u from the face, N = 4.5·E·b·u²·κ and u = h/2 − e − lever·κ: greatest at u = ⅔·(h/2 − e)."""
    lever, section = 2e7, Section(LINEAR, [], outline=rectangle(400, 400))
    axial = 2 / 3 * 30_000 * 400 * (200 - eccentricity) ** 3 / lever
    assert_just_under(section, [-axial, axial * eccentricity, 0], [lever, 0], 1.0)


def test_a_column_bent_in_one_plane_buckles_in_the_other():
    section, lever = Section(LINEAR, [], outline=rectangle(200, 600)), 4e6
    euler = 30_000 * 600 * 200**3 / 12 / lever
    assert_just_under(section, [-euler, 50 * euler, 0], [lever, lever], 1.0)


def test_bonded_prestress_does_not_lower_the_euler_load():
    tendon = laws.SteelLaw(1200, 200_000, 0.02)
    bars = [Bar(y, z, 200, tendon, prestress=900) for y in (-150, 150) for z in (-150, 150)]
    euler = (30_000 * INERTIA + 200_000 * 800 * 150**2) / 3e7
    assert_just_under(Section(LINEAR, bars, outline=rectangle(400, 400)), [-euler, 0, 0], [3e7, 0], 1.0)


def test_bars_alone_do_not_decide_before_a_shrinkage_gap_closes():
    bars = [Bar(0, 0, 1000, MILD, mismatch=-3e-4)]
    euler = 17 / 0.0015 * INERTIA / 2e7
    assert_just_under(Section(NEUTRAL, bars, outline=rectangle(400, 400)), [-euler, 0, 0], [2e7, 2e7], 1.0)


@pytest.mark.parametrize("law", LAWS)
def test_a_row_depends_on_no_other_and_never_beats_its_section(law):
    random = np.random.default_rng(3)
    section = random_sample(random, "L", law, prestress=True).section()
    rows, levers = random.uniform([-2e6, -2e8, -2e8], [2e5, 2e8, 2e8], (30, 3)), random.uniform(0, 2e7, (30, 2))
    rows[20:], levers[25:] = rows[:10], levers[5:10]
    together = column_utilisation(section, rows, levers)
    assert together.tolist() == [column_utilisation(section, *case)[0] for case in zip(rows, levers, strict=True)]
    assert (together >= capacity(section, rows).utilisation).all()


def test_what_did_not_converge_is_not_a_number():
    row = [-1e6, 5e7, 0]
    assert np.isnan(column_utilisation(square(), row, [1e7, 0], iterations=1)).all()
    assert np.isnan(column_utilisation(square(), [row, [np.nan, 0, 0]], [[np.nan, 0], [1e7, 0]])).all()
    assert column_utilisation(square(), np.empty((0, 3)), [1e7, 0]).shape == (0,)
