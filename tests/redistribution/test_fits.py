"""Mailyan's interpolation, and Andriichuk and Ninichuk's correction and cracking moment."""

import numpy as np
import pytest

from checker.solver.frame.fits import FibreConcrete, andriichuk, fibre_cracking_moment, mailyan
from tests.models import run
from tests.redistribution.beams import beam, collapse

# Their Table 1, in kN and kN·m. The span, the cracking moment and the collapse loads are inferred from it.
SPAN, CRACKING = 1.4, 2.21
FORCES = [8, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 54]
PRINTED = {
    (56.1, "support"): [2.79, 5.02, 6.22, 7.41, 8.58, 9.68, 10.69, 11.56, 12.27, 12.77, 13.04, 13.08],
    (56.1, "span"): [1.23, 2.55, 3.34, 4.11, 4.88, 5.68, 6.53, 7.46, 8.52, 9.73, 11.19, 12.05],
    (55.1, "support"): [2.79, 5.02, 6.21, 7.4, 8.56, 9.65, 10.63, 11.47, 12.14, 12.6, 12.81, 12.82],
    (55.1, "span"): [1.23, 2.55, 3.34, 4.11, 4.88, 5.69, 6.55, 7.5, 8.57, 9.83, 11.36, 12.26],
}
RECOMPUTED = {
    (56.1, "support"): [2.793, 5.018, 6.207, 7.4, 8.564, 9.666, 10.67, 11.54, 12.25, 12.76, 13.03, 13.07],
    (56.1, "span"): [1.232, 2.548, 3.339, 4.108, 4.882, 5.681, 6.533, 7.464, 8.513, 9.729, 11.18, 12.03],
    (55.1, "support"): [2.793, 5.02, 6.207, 7.397, 8.553, 9.642, 10.63, 11.47, 12.14, 12.61, 12.83, 12.83],
    (55.1, "span"): [1.232, 2.548, 3.339, 4.111, 4.889, 5.696, 6.559, 7.509, 8.586, 9.845, 11.37, 12.26],
}
FIBRE = {"strength": 20, "peak_strain": 0.002, "tensile_strength": 2.5, "tensile_peak_strain": 0.0002,
         "coefficients": [2, -1]}  # fmt: skip


@pytest.mark.parametrize(("ultimate", "place"), PRINTED)
def test_table_1(ultimate, place, compare):
    arm = SPAN * (0.279 if place == "support" else 0.11)
    plastic = 0.166 * ultimate * SPAN
    found = [andriichuk(arm * force, CRACKING, arm * ultimate, plastic, place == "support") for force in FORCES]
    quantity = f"M, {place}, F_u = {ultimate} kN, kN·m"
    compare("andriichuk-tests", {quantity: (found, RECOMPUTED[ultimate, place])}, abs=0.01)
    compare("andriichuk-table-1", {"M, kN·m": (found, PRINTED[ultimate, place])}, abs=0.021)


def test_mailyan_is_elastic_until_cracking_and_plastic_at_collapse():
    assert [mailyan(elastic, 2, 22, 12) for elastic in (1, 2, 12, 22)] == pytest.approx([1, 2, 7, 12])


def test_a_linear_law_gives_the_elastic_cracking_moment():
    """E = 30 000 MPa on both sides. The bars, with n·A = 10 000 mm², lower the centroid by 10 mm."""
    linear = FibreConcrete(60, 0.002, 3, 0.0001, [1])
    inertia = 300 * 500**3 / 12 + 150_000 * 10**2 + 10_000 * 150**2
    assert fibre_cracking_moment(linear, 300, 500, 410, 0) == pytest.approx(3 * 300 * 500**2 / 6)
    assert fibre_cracking_moment(linear, 300, 500, 410, 3e8) == pytest.approx(3 * inertia / 240)


def test_the_cracking_moment_agrees_with_a_sum_over_layers():
    depths = np.arange(0.05, 600, 0.1)

    def resultants(x):
        strains = 0.0002 * (depths - x) / (600 - x)
        levels = np.abs(strains) / np.where(strains > 0, 0.0002, 0.002)
        forces = 30 * np.where(strains > 0, 2.5, -20) * levels * (2 - levels)
        steel = 942.48 * 200_000 * 0.0002 * (540 - x) / (600 - x)
        return forces.sum() + steel, forces @ depths + steel * 540

    forces, moments = np.array([resultants(x) for x in range(400, 200, -1)]).T
    hinges = collapse(beam([6, 6], {"q": 40}, steel_fibre=FIBRE)).hinges
    assert [each.estimate.cracking for each in hinges] == pytest.approx(
        [np.interp(0, forces, moments) / 1e6] * 2, rel=1e-3
    )


def test_the_estimates_are_of_the_design_load():
    found = collapse(beam([6, 6], {"q": 40}, steel_fibre=FIBRE))
    support, level = found.hinges[1], 1 / found.factor
    cracking = support.estimate.cracking
    gain = (-support.capacity - cracking) * (180 - cracking) / (180 * found.factor - cracking)
    assert support.estimate.mailyan == pytest.approx(cracking + gain, rel=1e-4)
    assert support.estimate.andriichuk == pytest.approx(cracking + gain * (1 + 1.3 * level - 1.3 * level**2), rel=1e-4)


def test_there_is_no_estimate_past_collapse():
    assert {hinge.estimate for hinge in collapse(beam([6, 6], {"q": 80}, steel_fibre=FIBRE)).hinges} == {None}


def test_the_estimates_decide_nothing():
    plain, fibred = (run(beam([6, 6], {"q": 50}, **more), only=("strength",)) for more in ({}, {"steel_fibre": FIBRE}))
    assert fibred.verdict == "fail"
    assert fibred.members[0].checks == plain.members[0].checks
