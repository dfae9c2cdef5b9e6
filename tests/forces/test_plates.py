"""A plate's rows as arrays: patches, maps, coordinates and combinations. The rule here is the test's own."""

import itertools

import numpy as np
import pytest
from pytest import approx

from checker.report.document import render_html
from tests.forces.tables import SLAB, checked, complaint, rows, schedule, xlsx
from tests.forces.test_load_cases import CASES, every_combination
from tests.models import check, office_rule

GRID = list(itertools.product(range(20), range(10)))
PATCH = {"section": "thick", "x": [0, 1500], "y": [0, 1500]}


def slab(**member):
    data = schedule(kind="slab", section=SLAB, **{"elements": ["1..200"], "axes_aligned": True} | member)
    data["sections"]["thick"] = data["sections"]["S"] | {"h": 400}
    return data


def moment(column, line):
    return 30 if column < 3 and line < 3 else 25 if (column, line) == (15, 5) else 10


def table(coordinates=True):
    lines = (
        f"{number},{moment(*at)},0" + f",{500 * at[0] + 250},{500 * at[1] + 250}" * coordinates
        for number, at in enumerate(GRID, 1)
    )
    return "uls", "element,Mx,Mxy" + ",x,y" * coordinates + "\n" + "\n".join(lines)


@pytest.fixture
def examined(tmp_path):
    """The capacity is 20 kN·m/m at a thickness of 200."""
    overlay = office_rule(tmp_path, topic="durability", rows="uls", require="m_x <= 100 * h")
    return lambda data, *tables: checked(data, *tables, only=("durability",), overlay=overlay)


def cell_at(raster, x, y):
    return raster.lines[int((y - raster.origin[1]) // raster.size)][int((x - raster.origin[0]) // raster.size)]


def test_a_plate_is_one_finding_with_a_map(examined):
    result = examined(slab(), table())
    own, (plan,) = check(result, "office/own"), result.members[0].maps
    assert (own.status, own.utilisation, own.where) == ("fail", 1.5, "element 1; x = 250, y = 250 mm")
    assert (plan.places, plan.failing, plan.unsettled) == (200, 10, 0)
    assert [cell_at(plan.raster, *at) for at in ((100, 1400), (100, 1700), (7750, 2750))] == [1.5, 0.5, 1.25]
    assert "failing: 10" in render_html(result)


@pytest.mark.parametrize("patch", [PATCH, {"section": "thick", "elements": ["1..3", "11..13", "21..23"]}])
def test_a_patch_has_its_own_section_and_rows(examined, patch):
    result = examined(slab(patches=[patch]), table())
    assert (check(result, "office/own").utilisation, result.members[0].maps[0].failing) == (1.25, 1)
    assert cell_at(result.members[0].maps[0].raster, 100, 100) == 0.75


def test_rows_with_no_coordinates_gain_nothing_from_a_patch(examined):
    result = examined(slab(patches=[PATCH]), table(coordinates=False))
    assert (check(result, "office/own").utilisation, result.members[0].maps[0].raster) == (1.5, None)


def test_a_patch_with_no_rows_is_not_passed(examined):
    data = slab(patches=[PATCH | {"x": [50_000, 51_000]}])
    assert check(
        examined(data, ("uls", table()[1].replace(",30,", ",1,").replace(",25,", ",1,"))), "office/own"
    ).status == ("not_checked")


def test_one_failing_element_among_many_shows_on_the_map(examined):
    lines = (f"B-1,{10 * x},{10 * y},{21 if (x, y) == (7, 7) else 1},0" for x in range(400) for y in range(20))
    result = examined(slab(), ("uls", "member,x,y,Mx,Mxy\n" + "\n".join(lines)))
    cells = [cell for line in result.members[0].maps[0].raster.lines for cell in line]
    assert cells.count(1.05) == 1


def test_coordinates_in_metres_are_not_taken_for_millimetres():
    assert "if these are metres" in complaint(("uls", "member,x,y,Mx,Mxy\nB-1,1.5,3,1,0\n"), data=slab())


def test_lira_nodes_and_elements_place_a_wall():
    nodes = [[1 + x + 3 * z, 5, 2 * x, 3 * z, "+", "-", "-"] for x in range(3) for z in range(2)]
    mesh = xlsx({
        "Узлы": [["Узлы"], [], ["№ узла", "X\n(м)", "Y\n(м)", "Z\n(м)", "X", "Y", "Z"], *nodes],
        "Элементы": [["№ элем", "Тип элем", "№№ узлов"], [1, 41, "1,2,4,5"], [2, 42, "2,3,5"]],
    })  # fmt: skip
    found = rows(("uls", "element,Mx,Mxy\n1,1,0\n2,1,0\n"), ("uls", mesh), data=slab(elements=[1, 2]))
    assert [row.point for row in found] == [approx((1000, 1500)), approx((8000 / 3, 1000))]
    assert "nodes or elements only" in complaint(mesh)


@pytest.mark.parametrize("seed", range(5))
def test_the_combination_that_loads_a_skin_the_most_is_kept(seed):
    values = np.random.default_rng(seed).normal(size=(7, 6)).round(3) * [10, 10, 5, 100, 100, 50]
    lines = (f"1,{case['id']},{','.join(map(str, each))}\n" for case, each in zip(CASES, values, strict=True))
    data = slab(elements=[1], project={"apply_gamma_n": False}) | {"load_cases": CASES}
    found = rows(("cases", "element,case,Mx,My,Mxy,Nx,Ny,Nxy\n" + "".join(lines)), data=data)
    kept = np.array([[row.Mx, row.My, row.Mxy, row.Nx, row.Ny, row.Nxy] for row in found if row.state == "uls"])
    everything = np.array(list(every_combination())) @ values

    def principal(forces, face):
        xx, yy, xy = (face * forces[:, :3] / 0.14 + forces[:, 3:] / 2).T
        return ((xx + yy) / 2 + np.hypot((xx - yy) / 2, xy)).max()

    assert [principal(kept, face) for face in (1, -1)] == approx([principal(everything, f) for f in (1, -1)], rel=0.01)
    assert all(np.abs(everything - row).max(axis=1).min() < 1e-6 for row in kept)


def test_in_fire_the_worst_patch_gives_the_class():
    def minutes(patches):
        data = slab(patches=patches, support="simple", fire={"role": "floor", "required": "R60"})
        data["sections"]["thin"] = data["sections"]["S"] | {"layers": [SLAB["layers"][0] | {"z": 15}]}
        loads = "fire", table()[1].replace(",30,", ",20,").replace(",25,", ",20,")
        return checked(data, loads, only=("fire.R",)).members[0].fire.minutes["R"]

    assert minutes([PATCH | {"section": "thin"}]) < 0.7 * minutes([])


def test_in_fire_a_patch_that_fails_one_criterion_does_not_hide_another():
    patches = [PATCH | {"section": "bare"}, PATCH | {"section": "thin", "x": [5000, 6500]}]
    data = slab(patches=patches, support="simple", fire={"role": "floor", "required": "REI60"})
    data["sections"]["bare"] = data["sections"]["S"] | {"layers": [SLAB["layers"][0] | {"z": 8}]}
    data["sections"]["thin"] = data["sections"]["S"] | {"h": 65}
    loads = "fire", table()[1].replace(",30,", ",40,").replace(",25,", ",1,").replace(",10,", ",1,")
    member = checked(data, loads, only=("fire",)).members[0]
    assert {each.topic for each in member.checks if each.status == "fail"} >= {"fire.R", "fire.I"}
    alone = slab(support="simple", fire=data["members"][0]["fire"])
    alone["sections"]["S"] = data["sections"]["thin"]
    thin = checked(alone, loads, only=("fire",)).members[0].fire
    assert member.fire.minutes["I"] == thin.minutes["I"] < 60


def test_the_map_of_an_uneven_grid_has_straight_edges_and_keeps_its_opening(examined):
    xs, ys = (100, 300, 500, 900, 1500, 2100, 2700), (100, 300, 700, 1300, 1900)
    lines = (f"B-1,{x},{y},10,0" for x in xs for y in ys if (x, y) != (1500, 1300))
    raster = examined(slab(), ("uls", "member,x,y,Mx,Mxy\n" + "\n".join(lines))).members[0].maps[0].raster
    assert raster.origin == (0, 0) and raster.size * len(raster.lines[0]) == pytest.approx(3000)
    empty = sum(cell is None for line in raster.lines for cell in line)
    assert cell_at(raster, 1500, 1300) is None and empty * raster.size**2 == pytest.approx(600 * 600, rel=0.05)
