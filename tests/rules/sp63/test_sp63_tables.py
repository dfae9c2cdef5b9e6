"""Corner values and direction of every table."""

import numpy as np
import pytest

from tests.models import cold_tables

TABLES = cold_tables("sp63-2018")
CORNERS = {
    "concrete": {("B3.5", "R_b"): 2.1, ("B3.5", "E_b"): 9500, ("B100", "R_b"): 47.5, ("B100", "E_b"): 43000},
    "bars": {("A240", "R_s"): 210, ("A400", "R_s"): 340, ("A500", "R_sc_short"): 400, ("Bp500", "R_sc_short"): 360},
    "strong_bars": {("A600", "R_s"): 520, ("A600", "R_sc_long"): 470, ("A1000", "R_s"): 870},
    "wire": {("Bp1200", "R_s"): 1000, ("K1400", "R_s"): 1170, ("K1500", "E_s"): 195000},
    "strong_strand": {("K1550",): 1550, ("K1900",): 1900},
    "link_steel": {("A240",): 170, ("B500",): 300, ("A600",): None},
    "long_strains": {
        ("humid", "eps_b0"): 0.003,
        ("humid", "eps_bt1_red"): 0.00019,
        ("dry", "eps_b0"): 0.004,
        ("dry", "eps_bt1_red"): 0.00026,
    },
    "creep_coefficient": {("humid", 10): 2.8, ("humid", 100): 1, ("dry", 14): 5.6, ("dry", 60): 2, ("dry", 7.5): None},
    "buckling": {("short", 10): 0.9, ("short", 20): 0.85, ("B80", 6): 0.9, ("B80", 20): 0.64, ("B60", 21): None},
    "buckling_plain": {(6,): 0.92, (20,): 0.6, (21,): None},
    "least_cover": {("indoor",): 20, ("groundwater",): 40},
    "sag_high_room": {(3000,): 20, (24000,): 96, (36000,): 120},
    "sag_low_room": {(3000,): 20, (12000,): 48, (24000,): 80},
}


@pytest.mark.parametrize("name", TABLES)
def test_corners(name):
    assert {keys: TABLES[name].cell(*keys)[0] for keys in CORNERS[name]} == CORNERS[name]


def grid(name):
    return np.array([np.atleast_1d(row) for row in TABLES[name].rows.values()], dtype=float)


@pytest.mark.parametrize("name", sorted(TABLES.keys() - {"bars", "wire", "buckling", "buckling_plain"}))
def test_values_rise_down_the_rows(name):
    assert (np.diff(grid(name), axis=0) >= 0).all()


@pytest.mark.parametrize("name", ["buckling", "creep_coefficient"])
def test_values_fall_along_the_rows(name):
    assert (np.diff(grid(name), axis=1) <= 0).all()


def test_slender_plain_concrete_carries_less():
    assert (np.diff(grid("buckling_plain"), axis=0) < 0).all()


def test_design_strengths_follow_from_the_partial_factors():
    """6.2.8; the printed values are rounded to 5 MPa."""
    for name, factors in (("bars", [1.15, 1.15, 1.15, 1.2, 1.2]), ("strong_bars", 1.15), ("wire", 1.2)):
        assert grid(name)[:, 1] == pytest.approx(grid(name)[:, 0] / factors, abs=4)
    assert (np.diff(grid("bars")[:, 1:], axis=1) <= 0).all()
