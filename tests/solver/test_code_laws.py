"""Steel that is weaker in compression or three-linear, the limit on one-signed strain, and slender members."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from checker.solver import laws
from checker.solver.capacity import capacity
from checker.solver.section import Bar, Section
from checker.solver.slender import column_utilisation

SQUARE = [(0, 0), (400, 0), (400, 400), (0, 400)]
PLAIN = laws.bilinear(17, 0.0015, 0.0035)
MILD = laws.SteelLaw(435, 200_000, 0.025)
PROOF = laws.SteelLaw(695, 200_000, 0.015, 764.5, compressive_strength=400, elastic_limit=0.9, proof_strain=0.002)


def square(concrete=PLAIN, steel=MILD, area=314.0):
    return Section(concrete, [Bar(y, z, area, steel) for y in (40, 360) for z in (40, 360)], outline=SQUARE)


def utilisation(section, *row):
    return capacity(section, row).utilisation[0]


@pytest.mark.parametrize(
    ("strain", "stress"),
    [
        (0.003, 600),
        (0.0031275, 625.5),
        (0.005475, 695),
        (0.0078225, 764.5),
        (0.014, 764.5),
        (-0.0015, -300),
        (-0.003, -400),
    ],
)
def test_three_linear_steel(strain, stress):
    section = square(steel=PROOF)
    concrete = 160_000 * max(-17, 17 * min(strain, 0) / 0.0015)
    assert PROOF.stress(strain) == approx(stress)
    assert section.forces([strain, 0, 0])[0, 0] == approx(4 * 314 * stress + concrete)


def test_compressive_strength_limits_only_compression():
    section = square(steel=replace(MILD, compressive_strength=400))
    assert utilisation(section, -(17 * 160_000 + 400 * 1256), 0, 0) == approx(1, rel=1e-5)
    assert utilisation(section, 435 * 1256, 0, 0) == approx(1, rel=1e-5)


def test_uniform_compression_ends_at_the_uniform_strain():
    section = square(replace(PLAIN, uniform_strain=0.002))
    assert utilisation(section, -(17 * 160_000 + 400 * 1256), 0, 0) == approx(1, rel=1e-5)


def test_the_limit_on_one_signed_strain_always_converges_and_never_helps():
    concrete = laws.trilinear(14.5, 0.002, 0.0035, 30_000, 0.6)
    rows = np.random.default_rng(1).normal(size=(3000, 3)) * (3e5, 3e7, 2e7) - (2.4e6, 0, 0)
    limited = capacity(square(replace(concrete, uniform_strain=0.002)), rows)
    free = capacity(square(concrete), rows).utilisation
    assert (limited.utilisation >= free * (1 - 1e-5)).all()
    reach = 200 * np.abs(limited.plane[:, 1:]).sum(axis=1)
    most, least = reach - limited.plane[:, 0], np.maximum(-reach - limited.plane[:, 0], 0)
    assert most == approx(0.0035 - 0.0015 * least / most, rel=2e-3)


@pytest.mark.parametrize("creep", [0, 1.5])
def test_a_straight_elastic_column_buckles_at_the_euler_load(creep, compare):
    concrete = laws.bilinear(30, 0.001, 0.0035).scaled(strain=1 + creep)
    stiffness = 30_000 / (1 + creep) * 400**4 / 12 + 200_000 * 1256 * 160**2
    lever = 16_000**2 / math.pi**2
    found = column_utilisation(square(concrete), [-stiffness / lever, 0, 0], [lever / 4, lever])[0]
    compare("model-column-euler", {"Utilisation": (found, 1)}, between=(0.999, 1.03))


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
    assert utilisation(square(), -axial, moment, 0) < 0.65


def test_tension_and_a_stocky_member_keep_the_sections_utilisation():
    rows = [[2e5, 3e7, 0], [-1e6, 5e7, 2e7]]
    assert column_utilisation(square(), rows, [[1e7, 1e7], [0, 0]]) == approx(capacity(square(), rows).utilisation)
