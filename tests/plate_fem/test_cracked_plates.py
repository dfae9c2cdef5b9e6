"""Stiffness by the manual's formulas, and collapse against plastic theory and tests."""

import math

import numpy as np
import pytest

from benchmarks.plate_trials import Y, bars, mcneice, panel, simple_square
from checker.solver.plate.fem import cracks, nonlinear, secants
from checker.solver.plate.fem.layers import Concrete, Laminate

CONCRETE = Concrete(30_000, 17, 1.15)
SLAB = Laminate(200, CONCRETE, [bars(0.5, z, angle, 435) for z in (70, -70) for angle in (0, Y)])


def compliance(d, alpha):
    """In 1e-6/MPa along x and y, for a crack at `alpha` degrees from x."""
    twice, matrix = 2 * math.radians(90 - alpha), np.zeros((3, 3))
    matrix[np.triu_indices(3)] = secants.turned(d, math.cos(twice), math.sin(twice))
    return 1e6 * np.linalg.inv(matrix + np.triu(matrix, 1).T)[np.triu_indices(3)]


def test_the_secant_by_strain_meets_that_by_stress(compare):
    compare("secant-coefficient-round-trip", {"ν": (secants.rising_secant(0.33846, 0.35917), 0.65964)}, rel=0.002)


def test_uncracked_compliance(compare):
    d = secants.orthotropic(0.8 * 30_000, 0.6 * 30_000, 0.2 / (0.6 * 30_000))
    expected = [52.083, -11.111, -6.0141, 45.139, -6.0141, 119.44]
    compare("uncracked-compliance", {"C, 10⁻⁶/MPa": (compliance(d, 30), expected)}, rel=0.002)


@pytest.mark.parametrize(
    ("psi", "dowel", "expected"),
    [(1, 0, [500, 0, 714.07, 833.33, 583.51, 1654.9]), (0.7, 1 / 15, [327.68, 0, 443.36, 555.04, 376.95, 1076.3])],
)
def test_cracked_compliance(psi, dowel, expected, compare):
    d = np.diag([0.0, 20_000, 0, 20_000])
    for ratio, angle in ((0.01, 0), (0.006, Y)):
        turn = angle - math.radians(90 - 35)
        secants.add_bars(d, math.cos(turn), math.sin(turn), ratio * 2e5, ratio * 2e5 / psi, dowel, 0.0)
    found = compliance(secants.condensed(d), 35)
    compare("cracked-compliance", {"C, 10⁻⁶/MPa": (found, expected)}, rel=0.002, abs=1e-6)


def test_a_cracked_strip_has_the_stiffness_of_its_transformed_section(compare):
    strip = Laminate(200, Concrete(30_000, 1e4, 1e-9, 0.34, 1, poisson=0), [bars(0.85, 70, 0, 1e4)])
    d = strip.secant(np.array([[(100 - 38.591) * 1e-6, 0, 0, 1e-6, 0, 0, 0, 0]]))[0]
    stiffness = (d[3, 3] - d[0, 3] ** 2 / d[0, 0]) / 1e6
    compare("layered-stiffness-condensation", {"D of the elements, kN·m²/m": (stiffness, 3510.3)}, rel=0.01)


def test_crack_spacing(compare):
    tie = cracks.spacing(np.zeros(1), [bars(1, 0, 0, 500)], 100)
    compare("crack-spacing-tie", {"Spacing by (5.141), mm": (tie, 178.01)}, rel=0.002)
    mesh = [bars(1.2, 0, 0, 500), bars(0.8, 0, Y, 500)]
    skew = cracks.spacing(np.radians([90 - 61.003]), mesh, 100)
    compare("membrane-crack-width", {"Spacing by (5.141), mm": (skew, 137.47)}, rel=0.002)


def test_turning_strains_and_bars_together_changes_nothing():
    strains, cos, sin = np.array([8e-4, 2e-4, 9e-4, 2e-5, -1e-5, 1e-5, 0, 0]), math.cos(0.6), math.sin(0.6)
    plane = [
        [cos**2, sin**2, -sin * cos],
        [sin**2, cos**2, sin * cos],
        [2 * sin * cos, -2 * sin * cos, cos**2 - sin**2],
    ]
    turn = np.eye(8)
    turn[:3, :3] = turn[3:6, 3:6] = plane
    straight = Laminate(200, CONCRETE, SLAB.bars, 1 / 15)
    skew = Laminate(200, CONCRETE, [each._replace(angle=each.angle + 0.6) for each in SLAB.bars], 1 / 15)
    turned = turn.T @ skew.secant((turn @ strains)[None])[0] @ turn @ strains
    assert turned == pytest.approx(straight.secant(strains[None])[0] @ strains)


def test_a_square_slab_collapses_near_johansens_load(compare):
    moment = 0.5 * 435 * (170 - 0.5 * 435 / (2 * 17))
    run = simple_square(5000, 12, SLAB, 24 * moment / 5000**2 / 1.5)
    path = run.follow(to_collapse=True)
    compare("nonlinear-square-slab", {"Load factor": (path.collapse, 1.5)}, rel=0.1)
    moved = run.solver(path.loaded)(run.load)
    assert run.structure.supported(moved)[2::5].sum() == pytest.approx(run.load[2::5].sum())


def test_an_overload_is_a_collapse_and_a_lack_of_iterations_is_not(monkeypatch):
    overloaded = simple_square(5000, 8, SLAB, 0.05).follow()
    assert overloaded.loaded is None and overloaded.collapse < 0.8
    monkeypatch.setattr(nonlinear, "_MOST_ITERATIONS", 2)
    starved = simple_square(5000, 8, SLAB, 0.03).follow()
    assert (starved.ending, starved.collapse) == ("diverged", None)


@pytest.mark.parametrize(
    ("fc", "ratio", "yields", "measured"), [(19, 0.0071, (458, 299), 3.95), (19.6, 0.0089, (460, 297), 4.26)]
)
def test_panels_pv19_and_pv20(fc, ratio, yields, measured, compare):
    strength = 10 * panel(fc, (0.0179, ratio), yields).reached
    compare("panels-by-elements", {"τ_u, MPa": (strength, measured)}, rel=0.15)
    assert strength <= math.sqrt(0.0179 * yields[0] * ratio * yields[1])


def test_mcneices_slab(compare):
    compare("test-mcneice-slab", {"Load at 1 to 5 mm, kN": (mcneice(), [5.73, 7.54, 9.03, 9.94, 10.83])}, rel=0.15)
