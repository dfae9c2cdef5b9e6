"""Steel that is weaker in compression or three-linear, and the limit on one-signed strain."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from checker.solver import laws
from checker.solver.capacity import capacity
from checker.solver.section import Bar, Section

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
