"""The corners and the direction of every fire table."""

import numpy as np
import pytest

from checker.engine.packs import load_pack
from tests.models import FIRE_DOCUMENTS

DBN, SP, SNIP = "dbn-2009", "sp63-2018", "snip-1984"
UP, DOWN, NEITHER = 1, -1, 0
_ = None

# The first and last cells of the first row and of the last, and how values move down the rows.
TABLES = {
    DBN: {
        "ua_class": ([150, 30, 0, 0], NEITHER),
        "ua_spread": ([0, 0, 2, 2], NEITHER),
        "ua_barrier": ([150, _, 150, 15], NEITHER),
        "ua_area_public": ([6000, 2500, 1200, 0], NEITHER),
        "ua_area_dwellings": ([6000, 2500, 800, 0], NEITHER),
        "ua_area_dwellings_2005": ([2200, 2200, 1200, 0], NEITHER),
        "fire_classes": ([0, 0, 240, 240], UP),
        "separating_minutes": ([0, 0, 240, 240], UP),
        "book_concrete": ([1.2, 9.5, 1.14, 6.8], NEITHER),
        "book_layer": ([33, 33, 39, 39], UP),
        "book_steel": ([1, 0.05, 1, 0.01], NEITHER),
        "book_modulus": ([1, 1, 0.09, 0.09], DOWN),
        "book_buckling": ([1, 1, 0.44, 0.44], DOWN),
        "hot_concrete": ([1, 0.02, 0, 0.0475], NEITHER),
        "hot_steel": ([1, 1, 0, 0], DOWN),
        "hot_steel_small_strain": ([1, 1, 0, 0], DOWN),
        "hot_tendons": ([1, 1, 0, 0], DOWN),
        "dry_heat": ([900, 900, 1100, 1100], UP),
        "peak_heat": ([900, 900, 2020, 2020], UP),
        "hot_density": ([1, 1, 0.88, 0.88], DOWN),
        "isotherm_minutes": ([0, 0, 240, 240], UP),
        "columns_a": ([200, _, 295, _], NEITHER),
        "columns_b": ([150, _, _, _], NEITHER),
        "bearing_walls": ([100, 10, 350, 60], NEITHER),
        "simple_beams": ([80, 15, 280, 70], UP),
        "continuous_beams": ([80, _, 280, 50], UP),
        "slabs": ([60, 10, 175, 50], UP),
        "flat_slabs": ([150, 10, 200, 50], UP),
    },
    SP: {
        "ru_class": ([120, 60, 0, 0], DOWN),
        "ru_hazard": ([0, 0, 3, 3], UP),
        "ru_barrier": ([150, _, 150, 15], NEITHER),
        "ru_area_public": ([6000, 2500, 1200, 0], DOWN),
        "ru_height_public": ([50, 50, 6, 6], DOWN),
        "ru_dwellings": ([75, 2500, 15, 1800], DOWN),
        "fire_classes": ([0, 0, 360, 360], UP),
        "alpha_bt": ([9, 10, 14.5, 15.5], NEITHER),
        "alpha_st": ([11.5, 11.5, 15.5, 15.5], UP),
        "eps_b2_hot": ([0.0035, 0.0035, 0.0158, 0.0158], UP),
        "gamma_bt": ([1, 1, 0, 0.15], DOWN),
        "gamma_st": ([1, 1, 0.1, 0.02], DOWN),
        "beta_s": ([1, 1, 0.65, 0.35], DOWN),
    },
    SNIP: {"gamma_bt": ([1, 1, 0.05, 0.06], NEITHER)},
}


def grid(code, name):
    return np.array(list(load_pack(code).tables[name].rows.values()), dtype=float)


@pytest.mark.parametrize(("code", "name"), [(code, name) for code, names in TABLES.items() for name in names])
def test_corners_and_direction(code, name):
    corners, direction = TABLES[code][name]
    cells = grid(code, name)
    np.testing.assert_array_equal(cells[[0, 0, -1, -1], [0, -1, 0, -1]], np.array(corners, dtype=float))
    assert not (direction * np.diff(cells, axis=0) < 0).any()


def test_no_fire_table_is_left_out():
    held = {
        name for code in (DBN, SP) for name, table in load_pack(code).tables.items() if table.document in FIRE_DOCUMENTS
    }
    assert held == TABLES[DBN].keys() | TABLES[SP].keys()


@pytest.mark.parametrize("name", ["book_steel", "ua_area_public", "ua_area_dwellings", "ua_barrier"])
def test_values_fall_along_the_rows(name):
    assert not (np.diff(grid(DBN, name), axis=1) > 0).any()


@pytest.mark.parametrize("name", ["columns_a", "columns_b", "bearing_walls"])
def test_a_longer_fire_never_asks_a_smaller_member(name):
    assert not (np.diff(grid(DBN, name)[:, 0].reshape(-1, 6), axis=1) < 0).any()
