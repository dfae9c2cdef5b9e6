"""R10: corner values and direction of the tables."""

import numpy as np
import pytest

from tests.models import cold_tables

TABLES = cold_tables("dbn-2009")
CORNERS = {
    "concrete": {("C8/10", "f_cd"): 6, ("C50/60", "f_cd"): 33, ("C8/10", "eps_cu3"): 3.38, ("C50/60", "eps_cu3"): 2.06},
    "polynomial": {
        ("C8/10", "a1"): 3.6082,
        ("C8/10", "a5"): 0.1663,
        ("C50/60", "a1"): 2.1653,
        ("C50/60", "a5"): 0.24008,
    },
    "steel": {("A240C", "f_yk"): 240, ("A240C", "eps_ud"): 0.025, ("B500", "f_yk"): 500, ("B500", "eps_ud"): 0.012},
    "gamma_s": {("A240C", 6): 1.05, ("A500C", 22): 1.15, ("A500C", 25): 1.2, ("B500", 40): 1.2, ("A400C", 50): None},
    "prestressing_steel": {("A600", "f_pk"): 630, ("A800", "f_p01k"): 765, ("K1500", "eps_uk"): 0.014},
    "least_class": {("X0",): 10, ("XC4",): 30, ("XF2",): 25, ("XA3",): 35, ("XS1",): None},
    "class_for_less_cover": {("X0",): 37, ("XC3",): 45, ("XD2",): 50, ("XS2",): 55},
    "cover_reinforcing": {
        ("X0", 1): 10,
        ("X0", 5): 10,
        ("X0", 6): 20,
        ("XS3", 1): 30,
        ("XD3", 6): 55,
        ("XC1", 7): None,
    },
    "cover_prestressing": {("X0", 1): 10, ("X0", 6): 20, ("XS3", 1): 40, ("XD3", 6): 65},
    "crack_width": {("X0",): 0.4, ("XC1",): 0.4, ("XC2",): 0.3, ("XS3",): 0.3, ("XA3",): 0.3},
    "size_factor": {(100,): 1, (300,): 1, (800,): 0.65, (2000,): 0.65},
    "bond_ratio": {
        ("plain", "pretensioned"): None,
        ("plain", "post_tensioned"): 0.35,
        ("ribbed", "pretensioned"): 0.8,
        ("ribbed", "post_tensioned"): 0.7,
    },
    "sag_in_view": {(999,): None, (3000,): 20, (15000,): 63, (36000,): 120, (36001,): None},
    "sag_in_low_rooms": {(6000,): 30, (24000,): 80, (24001,): None},
    "frost_cycles": {
        ("XC4", "cold CC3"): 200,
        ("XC4", "mild CC1"): 75,
        ("XD1", "cold CC3"): 75,
        ("XD1", "mild CC1"): 0,
        ("XD2", "cold CC3"): None,
    },
    "gamma_n": {("CC1", "A"): 1, ("CC1", "accidental"): 0.95, ("CC3", "A"): 1.25, ("CC3", "accidental"): 1.05},
    "punching_k": {(0.2,): 0.45, (1,): 0.6, (3,): 0.8, (5,): 0.8},
    "frost_episodes": {("XC2", "cold CC3"): 100, ("XC4", "cold CC2"): 75, ("XC3", "mild CC3"): 0},
    "water_tightness": {("XC4", "cold CC3"): 4, ("XF4", "mild CC3"): 2, ("XF2", "cold CC3"): 2, ("XD1", "cold CC3"): 0},
    "frost_of_walls": {(60, "cold CC3"): 0, (61, "cold CC3"): 50, (76, "cold CC3"): 100, (100, "mild CC1"): 0},
}
HARSHER = ["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3"]


def column(table, name):
    return [TABLES[table].cell(row, name)[0] for row in TABLES[table].rows]


@pytest.mark.parametrize("name", CORNERS)
def test_corners(name):
    assert CORNERS.keys() == TABLES.keys()
    assert {keys: TABLES[name].cell(*keys)[0] for keys in CORNERS[name]} == CORNERS[name]


@pytest.mark.parametrize("name", ["least_class", "class_for_less_cover", "cover_reinforcing", "cover_prestressing"])
def test_harsher_exposure_and_a_higher_structural_class_never_ask_less(name):
    grid = np.array([np.atleast_1d(TABLES[name].rows[exposure]) for exposure in HARSHER])
    assert (np.diff(grid, axis=0) >= 0).all()
    assert (np.diff(grid, axis=1) >= 0).all()


@pytest.mark.parametrize("name", ["frost_cycles", "frost_episodes", "water_tightness", "frost_of_walls"])
def test_drier_milder_and_less_important_never_ask_more(name):
    grid = np.array(list(TABLES[name].rows.values())).reshape(-1, 2, 3)[:: -1 if name == "frost_of_walls" else 1]
    assert all((np.diff(grid, axis=axis) <= 0).all() for axis in range(3))


def test_service_tables_run_the_right_way():
    assert (np.diff([TABLES["crack_width"].cell(exposure)[0] for exposure in HARSHER]) <= 0).all()
    assert (np.diff(column("bond_ratio", "post_tensioned")) > 0).all()
    for name in ("sag_in_view", "sag_in_low_rooms"):
        spans, limits = np.array([(float(span), *limit) for span, limit in TABLES[name].rows.items()]).T
        assert (np.diff(limits) > 0).all()
        assert (np.diff(limits / spans) < 0).all()


def test_stronger_concrete_is_stiffer_and_more_brittle():
    for name in TABLES["concrete"].columns:
        assert (np.sign(np.diff(column("concrete", name))) == (-1 if name.startswith("eps_cu") else 1)).all(), name


def test_each_polynomial_peaks_at_the_strength():
    coefficients = np.array(list(TABLES["polynomial"].rows.values()))
    assert list(TABLES["polynomial"].rows) == list(TABLES["concrete"].rows)
    assert coefficients.sum(axis=1) == pytest.approx(1, abs=2e-4)
    assert coefficients @ [1, 2, 3, 4, 5] == pytest.approx(0, abs=5e-4)
    assert (np.diff(coefficients[:, 0]) < 0).all()


def test_steel_strengths_are_in_order():
    assert column("steel", "f_yk") == sorted(column("steel", "f_yk"))
    assert all(np.less(column("steel", "f_ywd"), np.divide(column("steel", "f_yk"), column("gamma_s", 40))))
    assert all(np.less_equal(column("gamma_s", 22), column("gamma_s", 40)))
    assert all(np.less(column("prestressing_steel", "f_p01k"), column("prestressing_steel", "f_pk")))


def test_graver_consequences_and_longer_columns_never_ask_less():
    factors = np.array([TABLES["gamma_n"].rows[name] for name in ("CC1", "CC2", "CC3")])
    assert (np.diff(factors, axis=0) > 0).all()
    assert (np.diff(factors[:, :3], axis=1) < 0).all()
    assert (np.diff([TABLES["punching_k"].cell(ratio)[0] for ratio in (0.5, 0.7, 1, 1.5, 2.5, 3)]) > 0).all()
