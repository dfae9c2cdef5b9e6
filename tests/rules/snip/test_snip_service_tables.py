from itertools import pairwise

import pytest

from checker.engine.packs import load_pack

ENVIRONMENTS = ("indoor", "indoor_humid", "outdoor", "ground", "groundwater")
REGIMES = ("saturated", "wetted", "occasional_saturated", "occasional_dry")


@pytest.fixture(scope="module")
def cell():
    tables = load_pack("snip-1984").tables
    return lambda name, *keys: tables[name].cell(*keys)[0]


def falls(numbers):
    return all((a or 0) >= (b or 0) for a, b in pairwise(numbers))


@pytest.mark.parametrize(
    ("name", "rows", "columns", "corners"),
    [
        ("crack_categories", ENVIRONMENTS, (1, 2, 3), [3, 3, 3, 2]),
        ("crack_width_short", ENVIRONMENTS, (1, 2, 3), [0.4, 0.2, 0.3, 0.1]),
        ("crack_width_long", ENVIRONMENTS, (1, 2, 3), [0.3, 0.1, 0.2, None]),
        ("frost_grades", REGIMES, (11, 12, 13), [300, 150, 75, 35]),
        ("frost_grades", REGIMES, (11, 21, 31, 41), [300, 100, 75, 25]),
        ("frost_grades", REGIMES, (13, 23, 33, 43), [150, 50, 35, 0]),
        ("water_grades", REGIMES, (11, 12, 13), [6, 2, 0, 0]),
        ("water_grades", REGIMES, (11, 21, 31, 41), [6, 0, 0, 0]),
    ],
)
def test_corners_and_direction(cell, name, rows, columns, corners):
    grid = [[cell(name, row, column) for column in columns] for row in rows]
    assert [grid[i][j] for i in (0, -1) for j in (0, -1)] == corners
    assert all(map(falls, [*grid, *zip(*grid, strict=True)]))


def test_only_category_3_has_a_long_term_limit(cell):
    for place in ((environment, group) for environment in ENVIRONMENTS for group in (1, 2, 3)):
        assert (cell("crack_width_long", *place) is None) == (cell("crack_categories", *place) == 2)


def test_steel_in_service(cell):
    classes = ("A-I", "A-IV", "A-V", "At-VII", "V-II", "K-19")
    assert [cell("steel_in_service", name, "group") for name in classes] == [1, 1, 2, 3, 2, 2]
    assert [cell("steel_in_service", name, "eta") for name in classes] == [1.3, 1, 1, 1, 1.4, 1.2]


def test_deflection_limits(cell):
    for name, spans in (("deflection_low_room", (12, 24)), ("deflection_high_room", (24, 36))):
        divisors = [1000 * span / cell(name, 1000 * span) for span in (0.5, 1, 3, 6, *spans, 100)]
        assert divisors == pytest.approx([120, 120, 150, 200, 250, 300, 300], rel=1e-4)


def test_bond_lengths(cell):
    cases = ("lap_tension", "tension", "lap_compression", "compression")
    assert [cell("bond_lengths", f"ribbed_{case}", "omega") for case in cases] == [0.9, 0.7, 0.65, 0.5]
    assert [cell("bond_lengths", f"plain_{case}", "omega") for case in cases] == [1.55, 1.2, 1, 0.8]
    assert [cell("bond_lengths", f"plain_{case}", "least") for case in cases] == [250, 250, 200, 200]
