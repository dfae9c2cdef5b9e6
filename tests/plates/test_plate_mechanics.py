"""The solver against closed forms, worked cases and a plain linear program."""

import numpy as np
import pytest
from pytest import approx

from checker.solver.plate import strength as budgeted
from checker.solver.plate.cracked import strain_planes, strains_at
from checker.solver.plate.johansen import envelope_table
from checker.solver.plate.laminate import in_axes, principal
from checker.solver.plate.layered import layered_utilisation
from checker.solver.plate.manual import manual_utilisation
from checker.solver.plate.sandwich import membrane_utilisation, sandwich_utilisation, steel_utilisation
from tests.plates.plate_models import laminate, linear_program

UNITS = np.repeat([1, 1e3], 3)
RANDOM = np.random.default_rng(1).normal(size=(200, 6)) * np.repeat([300, 3e4], 3)


def uniform(strength, count=1):
    return np.full((count, 2), float(strength))


@pytest.mark.parametrize(
    ("forces", "capacities", "expected"),
    [
        ((3, 1, 2), (5.22, 3.48), 0.92179),
        ((6, 6, 0.5), (4.35, 4.35), 1.4943),  # two negative brackets have a positive product
        ((30, -15, 10), (40, 20), 0.82916),
        ((-30, 15, 10), (20, 25), 0.69127),
        ((30, 20, 10), (40, 30), 1),  # Wood and Armer's design moments are just enough
        ((30, -15, 10), (36.667, 1e-6), 1),
        ((-30, 15, 10), (1e-6, 18.333), 1),
        ((0, 0, 20), (20, 20), 1),
    ],
)
def test_the_yield_condition(forces, capacities, expected, compare):
    compare(
        "yield-condition", {"Utilisation": (steel_utilisation(*map(float, forces + capacities)), expected)}, rel=2e-4
    )


@pytest.mark.parametrize(
    ("forces", "steel", "concrete", "expected"),
    [
        ((0, 0, 2.8284), (4, 2), 8.7, 1),
        ((0, 0, 3.6606), (8, 2), 8.7, 1),
        ((0, 0, 4.35), (8, 6), 8.7, 1),
        ((3, 1, 2), (5, 3), 4, 1),
        ((1, -5, 2), (1.8, 0), 5.8, 1),
        ((-3, -5, 2), (0, 0), 6.2361, 1),
        ((-10, -6, 3), (0, 0), 14.5, 0.80038),
    ],
)
def test_nielsens_regimes(forces, steel, concrete, expected, compare):
    found = membrane_utilisation(np.array([forces], float), *map(float, steel), np.array([float(concrete)]))
    compare("nielsen-regimes", {"Utilisation": (found, expected)}, rel=1e-3)


@pytest.mark.parametrize(
    ("areas", "forces", "skins", "factors"),
    [
        ([1000, 1000, 500, 500], [0, 0, 0, 50, 0, 0], (0.6, 1), (1.131, 1.131, 1.3086)),
        ([1000, 1000, 500, 500], [-200, -100, 50, 50, 30, 15], (0.6, 1), (1.1376, 1.1376, 1.3167)),
        ([600] * 4, [0, 0, 0, 0, 0, 30], (0.6, 0.6), (1.131, 1.131, 1.4258)),
        ([1500] * 4, [0, 0, 0, 0, 0, 30], (0.6, 0.6), (0.84058, 1.3195, 2.3925)),
        ([1000] * 4, [300, 200, 100, 10, 5, 0], (0.6, 0.6), (1.7438, 1.7438, 1.9065)),
    ],
)
def test_six_resultants_by_the_manual_the_sandwich_and_the_layers(areas, forces, skins, factors, compare):
    section, row = laminate(areas), np.array([forces]) * UNITS.astype(float)
    found = (
        manual_utilisation(section, row, np.array([14.5]), np.array([0.49339]), 0.75),
        sandwich_utilisation(section, row, 14.5 * np.array([skins])),
        layered_utilisation(section, row, uniform(14.5)),
    )
    compare("six-resultants", {"Load factor": (1 / np.concatenate(found), factors)}, rel=0.01)


def test_the_layered_bound_agrees_with_a_linear_program(compare):
    section = laminate([1200, 400, 300, 800], turn=0.4)
    expected = [linear_program(section, row, 14.5) for row in RANDOM[:4]]
    found = layered_utilisation(section, RANDOM[:4], uniform(14.5, 4))
    compare("layered-linear-program", {"Utilisation": (found, expected)}, rel=0.01)


def test_plain_concrete_carries_a_moment_only_under_compression(compare):
    rows = np.array([[-1000, 0, 0, 65517, 0, 0], [0, 0, 0, 1000, 0, 0]], float)
    pressed, bent = layered_utilisation(laminate([0] * 4), rows, uniform(14.5, 2))
    compare("plain-concrete-no-tension", {"Utilisation": (pressed, 1)}, rel=0.005)
    assert not bent <= 1


def test_turning_forces_and_bars_together_changes_nothing():
    cos, sin = np.cos(0.6), np.sin(0.6)
    turn = np.array(
        [[cos**2, sin**2, -2 * sin * cos], [sin**2, cos**2, 2 * sin * cos], [sin * cos, -sin * cos, cos**2 - sin**2]]
    )
    turned = np.hstack([RANDOM[:, :3] @ turn.T, RANDOM[:, 3:] @ turn.T])
    before, after = (laminate([1200, 400, 300, 800], turn=angle) for angle in (0, 0.6))
    strengths = uniform(14.5, len(RANDOM))
    assert layered_utilisation(after, turned, strengths) == approx(
        layered_utilisation(before, RANDOM, strengths), rel=5e-4
    )
    strains = [
        principal(*strains_at(strain_planes(*each, 3e4), 0.5))[0] for each in ((before, RANDOM), (after, turned))
    ]
    assert strains[1] == approx(strains[0], rel=2e-3, abs=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_the_sandwich_never_carries_more_than_the_layers(seed):
    random = np.random.default_rng(seed)
    section = laminate(random.uniform(200, 3000, 4))
    section.z[:] = [*random.uniform(20, 100, 2), *random.uniform(100, 180, 2)]
    strengths = random.uniform(8, 17, (len(RANDOM), 2))
    ratios = sandwich_utilisation(section, RANDOM, strengths) / layered_utilisation(section, RANDOM, strengths)
    assert ratios.min() >= 0.998  # the layers have a finite thickness


@pytest.mark.parametrize(
    ("concrete", "steel", "measured", "ratios"),
    [(19.0, (8.1982, 2.1230), 3.95, (1.06, 1.00)), (19.6, (8.234, 2.6432), 4.26, (1.10, 1.02))],
)
def test_panels_pv19_and_pv20(concrete, steel, measured, ratios, compare):
    shear = np.array([[0, 0, measured]] * 2, float)
    strengths = measured / membrane_utilisation(shear, *steel, concrete * np.array([0.6, 0.5]))
    for nu, strength, ratio in zip((0.6, 0.5), strengths, ratios, strict=True):
        pairs = {f"τ_u at ν = {nu}, MPa": (strength, ratio * measured)}
        compare("panels-by-the-check", pairs, abs=0.006 * measured)


def test_a_cracked_strip_has_its_textbook_stiffness(compare):
    (plane,) = strain_planes(laminate([850, 0, 0, 0], a=30), np.array([[0, 0, 0, 2e4, 0, 0]]), 3e4)
    pairs = {"x, mm": (200 * (0.5 - plane[0] / plane[3]), 38.591), "D, kN·m²/m": (2e4 / (plane[3] / 200) / 1e6, 3510.3)}
    compare("layered-stiffness-condensation", pairs, rel=0.01)


def test_in_pure_shear_equal_bars_carry_the_shear_each_way():
    (plane,) = strain_planes(laminate([500] * 4), np.array([[0, 0, 200.0, 0, 0, 0]]), 3e4)
    assert 2e5 * plane[:2] == approx([200, 200], rel=1e-3)


def test_the_layers_are_spent_on_the_worst_rows_until_one_fails(monkeypatch):
    monkeypatch.setattr(budgeted, "BATCH", 2)
    rows = np.outer([60, 80, 61, 62, 10], [0, 0, 0, 1e3, 0, 0])  # the sandwich carries 56.6, the layers 65.4
    section = laminate([1000, 1000, 500, 500])
    failing = budgeted.strength(section, rows, uniform(14.5, 5), np.zeros(5))
    assert failing.sandwich_only.tolist() == [True, False, True, False, True]
    assert failing.utilisation[:2] == approx([60 / 56.55, 80 / 65.43], rel=0.01)
    passing = budgeted.strength(section, rows[[0, 2, 3, 4, 4]], uniform(14.5, 5), np.zeros(5))
    assert passing.utilisation.max() < 1
    assert passing.sandwich_only.sum() == 1


@pytest.mark.parametrize("turn", [0.0, 0.4, 1.1])
def test_a_plate_with_one_set_of_bars_never_carries_tension_across_them(turn):
    """Its equations are all but singular."""
    section = laminate([1000, 0, 0, 0], turn=turn)
    rows = RANDOM[in_axes(RANDOM, turn)[:, 1] > 50]
    found = layered_utilisation(section, rows, uniform(14.5, len(rows)))
    assert np.nanmin(found) > 1000
    assert np.isnan(found).mean() < 0.1


def test_the_layers_stop_early_only_where_the_necessary_condition_governs():
    section, strengths = laminate([1000, 1000, 500, 500]), uniform(14.5, len(RANDOM))
    whole = layered_utilisation(section, RANDOM, strengths)
    least = whole * np.resize([0.5, 0.999, 1.001, 1.1], len(whole))
    best = np.minimum(whole, sandwich_utilisation(section, RANDOM, strengths))
    assert budgeted.strength(section, RANDOM, strengths, least).utilisation == approx(np.maximum(best, least), rel=1e-9)


def test_an_envelopes_table_follows_its_chords():
    axial, moment = np.array([100.0, 0, -400, -400, -100]), np.array([0.0, 30, 10, -10, -40])
    forces, sagging, hogging = envelope_table(axial, moment)
    assert sagging == approx(np.interp(forces, [-400, 0, 100], [10, 30, 0]))
    assert hogging == approx(np.interp(forces, [-400, -100, 100], [10, 40, 0]))
