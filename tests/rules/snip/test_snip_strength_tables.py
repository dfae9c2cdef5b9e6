"""Corner values and direction of the tables of materials and buckling."""

import numpy as np
import pytest

from checker.engine.packs import load_pack

TABLES = load_pack("snip-1984").tables
CORNERS = {
    "concrete": {("B7.5", "R_b"): 4.5, ("B15", "R_bt"): 0.75, ("B60", "R_b"): 33, ("B60", "E_b_heat"): 36000},
    "bars": {("A-I", "R_s"): 225, ("A-I", "E_s"): 210000, ("A-IIIv", "R_s"): 450, ("A-IIIv", "E_s"): 180000},
    "thin_bars": {("A-III", "R_s"): 355, ("A-III", "R_sc"): 355, ("A-II", "R_s"): None},
    "strong_bars": {("A-IV", "R_s"): 510, ("A-IV", "R_sc"): 450, ("At-VII", "R_s"): 980, ("At-VII", "E_s"): 190000},
    "mild_wire": {("Vr-I", "E_s"): 170000},
    "wire": {("V-II", "R_sc"): 400, ("V-II", "E_s"): 200000, ("K-19", "E_s"): 180000},
    "wire_design": {("Vr-I", 3): 375, ("Vr-I", 6): None, ("K-7", 15): 1080, ("K-19", 14): 1175},
    "wire_links": {("Vr-I", 3): 270, ("K-7", 15): 865, ("K-19", 14): 940},
    "wire_service": {("Vr-I", 3): 410, ("K-7", 15): 1295, ("K-19", 14): 1410},
    "steel_eta": {("A-I",): 1, ("A-IV",): 1.2, ("K-19",): 1.15},
    "buckling_concrete": {(0, 6): 0.93, (0, 20): 0.8, (1, 6): 0.92, (1, 20): 0.55, (1, 21): None},
    "buckling_steel_a": {(0, 6): 0.93, (0, 20): 0.81, (1, 6): 0.92, (1, 20): 0.7},
    "buckling_steel_b": {(0, 6): 0.92, (0, 20): 0.75, (1, 6): 0.92, (1, 20): 0.58},
}


@pytest.mark.parametrize("name", CORNERS)
def test_corners(name):
    assert {keys: TABLES[name].cell(*keys)[0] for keys in CORNERS[name]} == CORNERS[name]


def grid(name):
    return np.array([np.atleast_1d(row) for row in TABLES[name].rows.values()], dtype=float)


def test_a_higher_class_is_stronger_and_stiffer():
    assert (np.diff(grid("concrete"), axis=0) > 0).all()
    assert (np.diff([TABLES["strong_bars"].cell(name, "R_s")[0] for name in TABLES["strong_bars"].rows]) > 0).all()
    assert (np.diff([TABLES["steel_eta"].cell(name)[0] for name in ("A-IV", "A-V", "A-VI")]) < 0).all()


@pytest.mark.parametrize("name", ["buckling_concrete", "buckling_steel_a", "buckling_steel_b"])
def test_slenderness_and_long_term_load_lower_phi(name):
    assert (np.diff(grid(name), axis=1) <= 0).all()
    assert (grid(name)[0] >= grid(name)[-1]).all()


def test_wire_is_weaker_in_design_than_in_service_and_weakest_in_links():
    service, design, links = (grid(f"wire_{use}") for use in ("service", "design", "links"))
    known = ~np.isnan(service + design + links)
    assert (service[known] > design[known]).all()
    assert (design[known] > links[known]).all()
    assert all((np.diff(row[~np.isnan(row)]) <= 0).all() for row in design)


@pytest.mark.parametrize("name", ["bars", "strong_bars"])
def test_bars_are_weaker_in_design_than_in_service_and_weakest_in_links(name):
    for row in TABLES[name].rows:
        service, design, links = (TABLES[name].cell(row, key)[0] for key in ("R_s_ser", "R_s", "R_sw"))
        assert service > design > links
