"""Two published beam tests. What the model misses is an expected failure, and docs/verification.md shows it."""

from functools import cache

import pytest

from benchmarks import plate_trials

leonhardt_walther, vecchio_shim = cache(plate_trials.leonhardt_walther), cache(plate_trials.vecchio_shim)


def missed(*values, why):
    return pytest.param(*values, marks=pytest.mark.xfail(reason=why, raises=AssertionError, strict=True))


def test_the_peak_loads(compare):
    compare("test-leonhardt-walther-beam-5", {"Peak, kN": (100 * leonhardt_walther()[1].peak.factor, 60)}, rel=0.2)
    compare("test-vecchio-shim-c3", {"Peak, kN": (300 * vecchio_shim()[1].peak.factor, 265)}, rel=0.15)


@pytest.mark.parametrize(("point", "mm"), [(0, 0.88), (1, 1.39), missed(2, 1.92, why="too soft once cracked in shear")])
def test_deflections_of_leonhardt_and_walthers_beam_5(point, mm, compare):
    quantity = f"Deflection at {30 + 10 * point} kN, mm"
    compare("test-leonhardt-walther-beam-5", {quantity: (leonhardt_walther()[0][point], mm)}, rel=0.25)


@pytest.mark.parametrize(("point", "load"), [(0, 82), (1, 159), (2, 221), missed(3, 251, why="40 mm is not reached")])
def test_loads_of_vecchio_and_shims_beam_c3(point, load, compare):
    compare("test-vecchio-shim-c3", {f"Load at {10 + 10 * point} mm, kN": (vecchio_shim()[0][point], load)}, rel=0.2)
