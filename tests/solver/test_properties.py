import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from checker.solver import kernel
from checker.solver.capacity import Outcome, capacity, strain_planes
from checker.solver.section import Section
from checker.solver.slender import column_utilisation
from tests.solver.builders import KN, LAWS, Fibres, random_sample, rectangle, section_b

SHAPES = ["L", "T", "box"]
seeded = settings(max_examples=60, derandomize=True, deadline=None, database=None)
cases = st.tuples(st.integers(0, 10**6), st.sampled_from(SHAPES), st.sampled_from(list(LAWS)), st.booleans())


def drawn(case, count=20):
    seed, *choices = case
    rng = np.random.default_rng(seed)
    return random_sample(rng, *choices), rng.normal(size=(count, 3)) * KN * [1000, 200, 200]


@seeded
@given(cases, st.floats(0, 2 * np.pi), st.booleans(), st.tuples(st.floats(-1e5, 1e5), st.floats(-1e5, 1e5)))
def test_rotating_mirroring_and_shifting_change_nothing(case, turn, mirror, shift):
    sample, rows = drawn(case)
    matrix = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]]) * [-1 if mirror else 1, 1]
    moved_rows = rows.copy()
    moved_rows[:, [2, 1]] = rows[:, [2, 1]] @ matrix.T
    moved = capacity(sample.mapped(matrix, shift).section(), moved_rows).utilisation
    assert moved == pytest.approx(capacity(sample.section(), rows).utilisation, rel=1e-5)


@seeded
@given(cases, st.floats(1e-3, 1e3))
def test_k_times_the_forces_gives_k_times_the_utilisation(case, k):
    sample, rows = drawn(case)
    section = sample.section()
    assert capacity(section, k * rows).utilisation == pytest.approx(k * capacity(section, rows).utilisation, rel=1e-5)


@seeded
@given(cases)
def test_a_row_does_not_depend_on_its_batch(case):
    sample, rows = drawn(case)
    section = sample.section()
    assert capacity(section, rows).utilisation.tolist() == [capacity(section, row).utilisation[0] for row in rows]


@seeded
@given(cases)
def test_a_plane_exists_just_inside_the_capacity_and_not_just_outside(case):
    sample, rows = drawn(case)
    section = sample.section()
    limits = rows / capacity(section, rows).utilisation[:, None]
    assert (strain_planes(section, 0.99 * limits).outcome == Outcome.SOLVED).all()
    assert (strain_planes(section, 1.01 * limits).outcome == Outcome.NOT_CARRIED).all()


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("shape", SHAPES)
def test_utilisation_agrees_with_fibres_from_pure_tension_to_pure_compression(shape, law, compare):
    rng = np.random.default_rng([SHAPES.index(shape), list(LAWS).index(law)])
    sample = random_sample(rng, shape, law, prestress=shape == "T")
    sweep, turn = np.linspace(0, np.pi, 7), rng.uniform(0, 2 * np.pi, 7)
    rows = KN * np.column_stack([1000 * np.cos(sweep), *(150 * np.sin(sweep) * [np.cos(turn), np.sin(turn)])])
    fibres = Fibres(sample)
    expected = [fibres.utilisation(row) for row in rows]
    compare("random-sections", {"Utilisation": (capacity(sample.section(), rows).utilisation, expected)}, rel=0.005)


@pytest.mark.parametrize("law", ["bilinear", "trilinear"])
@pytest.mark.parametrize("shape", SHAPES)
def test_forces_of_any_ultimate_plane_have_utilisation_one(shape, law):
    """Without a falling branch every ultimate plane lies on the boundary, so the fibres need no search."""
    rng = np.random.default_rng([7, SHAPES.index(shape)])
    sample = random_sample(rng, shape, law)
    fibres = Fibres(sample, size=2.0)
    sweep, turn = np.linspace(0, np.pi, 40), rng.uniform(0, 2 * np.pi, 40)
    directions = np.column_stack([np.cos(sweep), *(np.sin(sweep) / 300 * [np.cos(turn), np.sin(turn)])])
    rows = [fibres.forces(fibres.ultimate_plane(direction)) for direction in directions]
    assert capacity(sample.section(), rows).utilisation == pytest.approx(1, rel=0.005)


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("depth", [60, 330, 550])
@pytest.mark.parametrize("shape", ["rectangle", "ring", "voided"])
def test_outline_integration_is_exact(shape, depth, law):
    concrete, stress = LAWS[law]

    def chord(z, centre, radius):
        return 2 * np.sqrt(max(radius**2 - (z - centre) ** 2, 0))

    geometry, width = {
        "rectangle": ({"outline": rectangle(300, 400)}, lambda z: 300),
        "ring": ({"disc": (0, 0, 200), "round_holes": [(0, 0, 120)]}, lambda z: chord(z, 0, 200) - chord(z, 0, 120)),
        "voided": (
            {"outline": rectangle(600, 400), "round_holes": [(-150, 0, 120), (150, 0, 120)]},
            lambda z: 600 - 2 * chord(z, 0, 120),
        ),
    }[shape]
    curvature = 0.0032 / depth
    bottom = max(200 - depth, -200)
    kinks = [200 - depth + strain / curvature for strain in (8.7 / 30000, 0.0015, 0.002)]
    breaks = [z for z in (*kinks, -120, 120) if bottom < z < 200]

    def moment(power):
        def strip(z):
            return stress(curvature * (z - 200 + depth)) * width(z) * z**power

        return quad(strip, bottom, 200, points=breaks or None, epsrel=1e-11, limit=200)[0]

    forces = Section(concrete, [], **geometry).forces([curvature * (200 - depth), curvature, 0])[0]
    assert forces[:2] == pytest.approx([-moment(0), moment(1)], rel=1e-8)


@pytest.mark.parametrize("law", LAWS)
def test_the_stiffness_is_the_derivative_of_the_forces(law):
    voids = [(-150, 20, 90), (140, -40, 110)]
    section = Section(LAWS[law][0], section_b().bars, outline=rectangle(600, 600), round_holes=voids)
    for plane in np.random.default_rng(3).uniform(-0.5, 0.7, (20, 3)):
        planes = plane + 1e-7 * np.vstack([np.zeros(3), np.eye(3), -np.eye(3)])
        forces, stiffness, _ = kernel.respond_each(section.packed, np.tile(section.packed.bars, (7, 1, 1)), planes)
        assert stiffness[0] == pytest.approx(((forces[1:4] - forces[4:]) / 2e-7)[np.triu_indices(3)], abs=1e-6)


@pytest.mark.parametrize("law", LAWS)
def test_a_column_stands_just_under_its_load_factor_and_not_just_over(law):
    sample, rows = drawn((5, "box", law, False), count=6)
    section, lever = sample.section(), (12_000 / np.pi) ** 2
    rows[:, 0] = -np.abs(rows[:, 0]) - 500e3

    def stands(row):
        load = row
        for _ in range(600):
            if np.isnan(plane := strain_planes(section, load).plane[0]).any():
                return False
            load = row - row[0] * lever * plane * (0, 1, 1)
        return True

    for limit in rows / column_utilisation(section, rows, lever)[:, None]:
        assert stands(0.999 * limit)
        assert not stands(1.003 * limit)
