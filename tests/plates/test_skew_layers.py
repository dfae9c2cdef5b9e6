"""Layers at an angle to x, through the ordinary job."""

import numpy as np
import pytest
from pytest import approx

from checker.documents.faults import InputError
from tests.models import check, rules_with, run, sls, uls, worked
from tests.plates.plate_models import MESHES, WALL, layer, plate

both_codes = pytest.mark.parametrize("code", ["dbn-2009", "sp63-2018"])
FORCES = {"Nx": 60, "Ny": 20, "Nxy": 30, "Mx": 20, "My": -6, "Mxy": 7}
SQUARE, THREE_WAYS = [(0, 36), (90, 48), (0, 164), (90, 152)], [(0, 30), (60, 42), (120, 54), (0, 164), (75, 152)]


def at_angles(sets, turn=0, **bars):
    return [layer(None, z, **bars) | {"angle": angle + turn} for angle, z in sets]


def turned(forces, degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    turn, found = np.array([[cos, -sin], [sin, cos]]), {}
    for kind in "NM":
        x, y, xy = (forces.get(kind + part, 0) for part in ("x", "y", "xy"))
        (x, xy), (_, y) = (turn @ [[x, xy], [xy, y]] @ turn.T).round(9).tolist()
        found |= {f"{kind}x": x, f"{kind}y": y, f"{kind}xy": xy}
    return found


def entry(rule, row, layers, **changes):
    return worked(plate(row, section={"layers": layers}, **changes), f"plates/{rule}")[0]


@both_codes
@pytest.mark.parametrize("sets", [SQUARE, THREE_WAYS])
@pytest.mark.parametrize(("rule", "row"), [("strength", uls), ("steel-stress", sls)])
def test_turning_forces_and_bars_together_changes_nothing(code, sets, rule, row):
    before, after = (entry(rule, row(**turned(FORCES, turn)), at_angles(sets, turn), code=code) for turn in (0, 35))
    assert before.status == after.status != "not_checked"
    assert after.utilisation == approx(before.utilisation, rel=2e-3)


@pytest.mark.parametrize("light", [[], [(70, 150)]])
def test_turned_bars_that_cannot_yield_keep_their_cap(light):
    expected = entry("strength", uls(Mx=150), [layer("x", 40, 32, 100)]).utilisation
    layers = at_angles([(0, 40)], 30, d=32, spacing=100) + at_angles(light, 30, d=3, spacing=400)
    assert entry("strength", uls(**turned({"Mx": 150}, 30)), layers).utilisation == approx(expected, rel=5e-3)


def test_skew_bars_alone_do_not_carry_a_moment_along_x():
    assert entry("strength", uls(Mx=10), at_angles([(20, 36)])).status == "fail"


def test_three_equal_layers_carry_one_and_a_half_of_one_in_equal_tension():
    layers = at_angles([(angle, z) for angle, a in ((0, 30), (60, 42), (120, 54)) for z in (a, 200 - a)])
    one = entry("strength", uls(Nx=300), MESHES).utilisation
    assert entry("strength", uls(Nx=300, Ny=300), layers).utilisation == approx(one / 1.5, rel=2e-3)


def test_right_angles_are_the_axes():
    rows, layers = (uls(**FORCES, Qx=30), sls(**FORCES)), at_angles([(180, 36), (-90, 48), (0, 164), (90, 152)])
    by_angle, by_name = (run(plate(*rows, section={"layers": each})).members[0].checks for each in (layers, MESHES))
    assert [(c.rule, c.status, c.utilisation) for c in by_angle] == [(c.rule, c.status, c.utilisation) for c in by_name]


@both_codes
def test_what_knows_only_x_and_y_is_not_checked(code):
    layers = MESHES + at_angles([(45, 60)])
    result = run(plate(uls(Mx=30, Qx=20), sls(Mx=26), code=code, section={"layers": layers}, on_columns=False))
    width = "crack-width" if code == "dbn-2009" else "crack-width-long"
    left = {f"plates/{rule}" for rule in ("shear", "spacing", "clear-gap", "slab-ratio", width)}
    assert left <= rules_with(result, "not_checked")
    assert all("skew layers" in c.reason for c in result.members[0].checks if c.rule.partition("/")[2] in left)
    assert "plates/strength" in rules_with(result, "pass")
    slender = entry("strength", uls(Ny=-1500, My=15), layers, code=code, **WALL)
    assert (slender.status, "skew layers" in slender.reason) == ("not_checked", True)


@both_codes
def test_fire_and_punching_are_not_checked(code):
    section = {"layers": MESHES + at_angles([(45, 60), (45, 140)])}
    slab = plate(uls(Mx=10), code=code, section=section, fire={"required": "R 60"})
    joint = plate(uls(F=200), code=code, section=section, kind="joint", joint={"cx": 400, "cy": 400})
    for data, topic in ((slab, "fire.R"), (joint, "strength.punching")):
        checks = run(data, only=(topic,)).members[0].checks
        assert not any(c.status in ("pass", "fail") for c in checks)
        assert any("skew layers" in c.reason for c in checks if c.status == "not_checked")


def planned(turn, **plan):
    """A simply supported panel of 4 × 3 m, turned with its bars."""
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    outline = (np.array([[0, 0], [4000, 0], [4000, 3000], [0, 3000]]) @ [[cos, sin], [-sin, cos]]).tolist()
    plan |= {"outline": outline, "edges": "simple", "mesh": 200, "loads": [{"case": "G", "p": 34}]}
    layers = at_angles([(0, 48)], turn, d=8) + at_angles([(90, 36)], turn)
    data = plate(section={"layers": layers}, plan=plan, forces=None, project={"apply_gamma_n": False})
    return data | {"load_cases": [{"id": "G", "kind": "permanent", "gamma_f": 1.2}]}


def test_a_slab_turned_with_its_bars_cracks_and_deflects_the_same():
    straight, skew = (planned(turn, method="nonlinear") for turn in (0, 35))
    across = skew | {"sections": planned(-55)["sections"]}
    before, after, swapped = (worked(each, "deflection/plate-sag")[0].demand for each in (straight, skew, across))
    assert after == approx(before, rel=0.02)  # the meshes differ
    assert swapped > 1.2 * before  # so the slab is cracked, and its bars matter


def test_yield_lines_are_not_checked():
    found = check(planned(35, limit_equilibrium={}), "limit-equilibrium/upper-bound", only=("strength.plate",))
    assert (found.status, "layers along x and y" in found.reason) == ("not_checked", True)


@pytest.mark.parametrize("way", [{}, {"direction": "x", "angle": 0}])
def test_a_layer_lies_one_way(way):
    with pytest.raises(InputError, match="either `direction`"):
        run(plate(uls(Mx=1), section={"layers": [layer(None, 36) | way]}))


def test_skew_layers_may_not_cross_at_one_level():
    with pytest.raises(InputError, match="cross layers"):
        run(plate(uls(Mx=1), section={"layers": at_angles([(30, 36), (60, 40)])}))
