"""Where the columns of a drawing put the bars. Coordinates are worked out from covers and diameters."""

import pytest

from checker.model.layout import lay_out
from tests.readers.schedule.books import faults, read, section

LINKS = {"links": "Ø8 A240C/150", "links__legs": 2}
SLAB = {"shape": "slab", "b": None, "h": 200, "steel": "A500C"}


def placed(**cells):
    bars = lay_out(read(**section(**cells)).sections["B1"]).bars
    return sorted((round(bar.y, 1), round(bar.z, 1), bar.d) for bar in bars)


def test_two_rows():
    # 25 + 8 + 12.5 = 45.5, and 25 + 8 + 25 + 30 + 10 = 98.
    assert placed(bottom_bars="3Ø25\n2Ø20 A500C", row_gap=30, **LINKS) == [
        (43, 98, 20), (45.5, 45.5, 25), (150, 45.5, 25), (254.5, 45.5, 25), (257, 98, 20),
    ]  # fmt: skip


def test_mixed_bars_stand_evenly_in_one_row():
    assert placed(bottom_bars="3Ø20+2Ø16 A500C", **LINKS) == [
        (43, 43, 20), (96.5, 41, 16), (150, 43, 20), (203.5, 41, 16), (257, 43, 20),
    ]  # fmt: skip
    assert placed(top_bars="1Ø16+2Ø20 A500C", top_cover=40) == [(35, 550, 20), (150, 552, 16), (265, 550, 20)]


def test_top_bars_of_a_tee_use_its_flange():
    bars = placed(shape="tee", bf=870, hf=100, top_bars="3Ø20+2Ø16 A500C")
    assert [y for y, _, _ in bars] == [35, 235, 435, 635, 835]


def test_side_bars_are_counted_over_both_sides():
    bars = placed(bottom_bars="2Ø20", top_bars="2Ø20", side_bars="4Ø10", steel="A500C")
    assert [bar for bar in bars if bar[2] == 10] == [(30, 210, 10), (30, 390, 10), (270, 210, 10), (270, 390, 10)]


def test_bars_round_a_square_and_a_circle():
    grid = [(y, z, 20) for y in (35, 200, 365) for z in (35, 200, 365) if (y, z) != (200, 200)]
    assert placed(b=None, h=None, size="40х40 см", perimeter_bars="8Ø20 A500C") == grid
    ring = placed(shape="circle", b=None, h=None, d=400, perimeter_bars="4Ø20 A500C")
    assert ring == [grid[index] for index in (1, 3, 4, 6)]


@pytest.mark.parametrize(("outer", "levels"), [("x", [31, 42, 176, 168]), ("y", [41, 30, 168, 176])])
def test_layers_of_a_slab(outer, levels):
    cells = {"bottom_x": "d12/200", "bottom_y": "d10/150", "top_y": "d8/250", "top_x": "d8/100"}
    layers = read(**section(**SLAB, **cells, top_cover=20, outer_layer=outer)).sections["B1"].layers
    assert [(layer.direction, layer.spacing, layer.z) for layer in layers] == [
        ("x", 200, levels[0]), ("y", 150, levels[1]), ("x", 100, levels[2]), ("y", 250, levels[3]),
    ]  # fmt: skip


def test_links_and_other_spaced_bars():
    found = read(**section(links="4Ø8/150", links__steel="A240C", cross_bars="Ø6 A400C шаг 250")).sections["B1"]
    assert (found.links.legs, found.links.steel, found.cross_bars.spacing) == (4, "A240C", 250)
    assert read(**section(links="немає")).sections["B1"].without_links
    assert not read(**section(links="—")).sections["B1"].without_links


@pytest.mark.parametrize(
    ("cells", "place", "cause"),
    [
        ({"bottom_bars": "3Ø25"}, "G (bottom_bars)", "has no class"),
        ({"bottom_bars": "Ø25 A500C"}, "G (bottom_bars)", "take a count"),
        ({"bottom_bars": "3Ø25 A550C"}, "G (bottom_bars)", "there is no steel 'A550C'"),
        ({"bottom_bars": "12Ø25 A500C"}, "G (bottom_bars)", "(Sections!G2) overlaps"),
        ({"bottom_bars": "3Ø25 A500C", "cover": None}, "row 2", "`cover`: is needed"),
        ({"bottom_bars": "3Ø25 A500C", "cover": "many"}, "F (cover)", "not a number"),
        ({"bottom_bars": "3Ø25; 2Ø25 A500C", "row_gap": ""}, "H (row_gap)", "is needed for a second row"),
        ({"bottom_bars": "2Ø25+2Ø25 A500C", "row_gap": 30}, "H (row_gap)", "there is no second row"),
        ({"bottom_bars": "3Ø25+1Ø20 A500C"}, "G (bottom_bars)", "symmetrically"),
        ({"side_bars": "3Ø12 A500C"}, "G (side_bars)", "must be even"),
        ({"side_bars": "2Ø12 A500C", "shape": "tee", "bf": 900, "hf": 99}, "G (side_bars)", "such a shape"),
        ({"perimeter_bars": "8Ø20 A500C"}, "G (perimeter_bars)", "shared among the faces"),
        ({"links": "Ø8 A240C/150"}, "G (links)", "`legs`: is required"),
        ({"links": "2Ø8/150", "steel": "A500C"}, "G (links)", "`steel`: is required"),
        ({"links": "4Ø8 A240C/150", "links__legs": 2}, "H (links.legs)", "contradicts '4'"),
        ({"bottom_x": "d12/200 A500C"}, "G (bottom_x)", "other shapes by face"),
        (SLAB | {"bottom_x": "d12/200", "bottom_y": "d12/200"}, "row 2", "`outer_layer`: is needed"),
        (SLAB | {"bottom_x": "5d12"}, "G (bottom_x)", "take a spacing"),
        ({"shape": "circle", "b": None, "d": 400}, "C (h)", "does not go with the shape"),
    ],
)
def test_nothing_is_guessed(cells, place, cause):
    (fault,) = faults(**section(**cells))
    assert f"{place}: " in fault
    assert cause in fault
