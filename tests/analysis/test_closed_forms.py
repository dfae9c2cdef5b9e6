"""Each kind of load and support against its textbook formula, through the model file."""

import math

import numpy as np
import pytest
import shapely

from checker.solver.frame import torsion
from tests.analysis.frames import (
    EA,
    EI,
    EIZ,
    MY,
    MZ,
    QY,
    QZ,
    E,
    N,
    T,
    analyse,
    bar,
    beam,
    force,
    frame,
    model,
    rectangle,
    sag,
)  # fmt: skip

EXACT = {"rel": 1e-8, "abs": 1e-9}
FIXED = ["fixed", "fixed"]
LINE = {"A": (0, 0, 0), "B": (4, 0, 0)}


def exactly(expected):
    return pytest.approx(expected, **EXACT)


@pytest.mark.parametrize("seed", range(4))
def test_the_three_moment_equation(seed, compare):
    rng = np.random.default_rng(seed)
    count = 2 + seed
    spans, q, point = rng.integers(3, 9, count), rng.integers(5, 40, count), rng.integers(10, 90, count)
    depths, a = 100 * rng.integers(4, 9, count), spans * 0.25
    b, flexible = spans - a, spans / depths**3.0
    matrix = np.diag(2 * (flexible[:-1] + flexible[1:])) + np.diag(flexible[1:-1], 1) + np.diag(flexible[1:-1], -1)
    right, left = ((q * spans**3 / 4 + point * a * b * (spans + near) / spans) / depths**3.0 for near in (a, b))
    expected = np.linalg.solve(matrix, -right[:-1] - left[1:])

    loads = [{"spans": i + 1, "q": int(q[i])} for i in range(count)]
    loads += [{"spans": i + 1, "P": int(point[i]), "at": 1000 * a[i]} for i in range(count)]
    sections = {f"S{i}": rectangle(h=int(depths[i])) for i in range(count)}
    members = [{"id": f"B-{i + 1}", "kind": "beam", "section": f"S{i}"} for i in range(count)]
    analysis = analyse(beam(spans.tolist(), *loads, members=members, sections=sections))
    found = [force(analysis, f"B-{i + 2}", MY, 0)[0] for i in range(count - 1)]
    compare("three-moments", {"M over the supports, kN·m": (found, expected)}, **EXACT)


@pytest.mark.parametrize(
    ("load", "start", "end"),
    [
        ({"q": 10}, -10 * 36 / 12, -10 * 36 / 12),
        ({"q": 10, "direction": "up"}, 30, 30),
        ({"q": "1 тс/м"}, -9.80665 * 3, -9.80665 * 3),
        ({"q": [0, 10]}, -10 * 36 / 30, -10 * 36 / 20),
        ({"q": 10, "to": "3 m"}, -11 * 360 / 192, -5 * 360 / 192),
        ({"q": [0, 10], "from": 3000}, -7 * 360 / 960, -23 * 360 / 960),
        ({"P": 90, "at": "2 m"}, -90 * 2 * 16 / 36, -90 * 4 * 4 / 36),
        ({"M": 40, "at": "3 m", "about": "+y"}, 10, -10),
        ({"self_weight": True}, -4.5 * 3, -4.5 * 3),
        ({"supports": 2, "settlement": 10}, -6 * EI * 0.01 / 36, 6 * EI * 0.01 / 36),
        ({"supports": 1, "rotation": 0.001, "about": "+y"}, 4 * EI * 0.001 / 6, -2 * EI * 0.001 / 6),
        ({"top_warmer": 20}, EI * 2e-4 / 0.6, EI * 2e-4 / 0.6),
    ],
)
def test_fixed_end_moments(load, start, end, compare):
    found = force(analyse(beam([6], load, supports=FIXED)), "B-1", MY, 0, 6)
    compare("fixed-end-moments", {"M, kN·m": (found, [start, end])}, **EXACT)


def test_deflections(compare):
    x = np.array([0, 0.7, 3, 5.5, 6])
    uniform = 10 * x * (216 - 12 * x**2 + x**3) / (24 * EI)
    compare("elastic-lines", {"Uniform load, m": (sag(analyse(beam([6], {"q": 10})), "B-1", *x), uniform)}, **EXACT)
    triangle = 10 * x * (7 * 6**4 - 360 * x**2 + 3 * x**4) / (360 * 6 * EI)
    found = sag(analyse(beam([6], {"q": [0, 10]})), "B-1", *x)
    compare("elastic-lines", {"Triangular load, m": (found, triangle)}, **EXACT)
    overhung = analyse(beam([6], {"spans": "left", "P": 20, "at": 0}, overhangs={"left": 2000}))
    assert sag(overhung, "B-left", 0, 2) == exactly([20 * 4 * 8 / (3 * EI), 0])
    assert force(overhung, "B-left", QZ, 0, 2) == exactly([-20, -20])


def test_temperature_strains_a_free_beam_and_stresses_a_held_one():
    free = analyse(beam([6], {"temperature": 30, "top_warmer": 20}))
    assert not free.member("B-1").forces.any()
    assert sag(free, "B-1", 3) == exactly([-2e-4 / 0.6 * 36 / 8])
    held = analyse(beam([6], {"temperature": 30, "right_warmer": 10}, supports=FIXED))
    assert held.member("B-1").forces[0, 1] == exactly([-EA * 3e-4, 0, EIZ * 1e-4 / 0.3, 0, 0, 0])


def test_springs(compare):
    k, bending = 20000, 8**3 / (48 * EI)
    supports = ["pinned", {"spring": "20 kN/mm"}, "roller"]
    loaded = analyse(beam([4, 4], {"q": 10}, supports=supports))
    reaction = 5 * 10 * 8**4 / (384 * EI) / (bending + 1 / k)
    compare("beam-on-a-spring", {"Reaction, kN": (loaded.reactions["B/2"][0, 2], reaction)}, **EXACT)
    sunk = analyse(beam([4, 4], {"supports": 2, "settlement": 10}, supports=supports))
    assert sunk.reactions["B/2"][0, 2] == exactly(-0.01 / (bending + 1 / k))
    restrained = analyse(beam([6], {"q": 10}, supports=[{"rotation_spring": 50000}, "pinned"]))
    assert force(restrained, "B-1", MY, 0) == exactly([-45 / (1 + 3 * EI / (50000 * 6))])


def test_a_hinge_and_a_shear_release():
    hinged = [{"id": "B-2", "kind": "beam", "section": "S", "releases": "start"}]
    gerber = analyse(beam([2, 6], {"spans": 2, "q": 10}, supports=["fixed", "free", "pinned"], members=hinged))
    assert force(gerber, "B-1", MY, 0, 2) == exactly([-60, 0])
    assert sag(gerber, "B-2", 3) == exactly([30 * 8 / (3 * EI) / 2 + 5 * 10 * 6**4 / (384 * EI)])
    # Half of a fixed beam 12 m long.
    sliding = [{"id": "B-1", "kind": "beam", "section": "S", "releases": {"end": "Qz"}}]
    half = analyse(beam([6], {"q": 10}, supports=FIXED, members=sliding))
    assert force(half, "B-1", MY, 0, 6) == exactly([-120, 60])
    assert sag(half, "B-1", 6) == exactly([10 * 12**4 / (384 * EI)])


def test_zones_of_different_depth_and_a_stiffness_factor():
    zones = [{"from": 2000, "to": 4000, "section": "S"}, {"from": 0, "to": 2000, "section": "deep"}]
    options = {"sections": {"deep": rectangle(h=1200)}}
    stepped = analyse(frame(LINE, [bar("AB", zones=zones)], {"A": "fixed"}, {"nodes": "B", "P": 10}, **options))
    assert sag(stepped, "AB", 4) == exactly([10 * (56 / 8 + 8) / (3 * EI)])
    weighed = analyse(frame(LINE, [bar("AB", zones=zones)], {"A": "fixed"}, {"self_weight": True}, **options))
    assert weighed.reactions["A"][0] == exactly([0, 0, 27, 0, -(18 * 1 + 9 * 3), 0])
    softened = analyse(frame(LINE, [bar("AB", stiffness=0.25)], {"A": "fixed"}, {"nodes": "B", "P": 10}))
    assert sag(softened, "AB", 4) == exactly([4 * 10 * 64 / (3 * EI)])


def test_signs_in_space():
    """A cantilever along X: its y is Y. A push towards +y stretches the left at the root."""
    loads = [{"nodes": "B", "P": 3, "direction": "+y"}, {"nodes": "B", "P": 5, "direction": "+x"}]
    loads += [{"nodes": "B", "P": 2}, {"members": "AB", "torque": 1.5, "about": "local +x"}]
    member = analyse(frame(LINE, ["AB"], {"A": "fixed"}, *loads)).member("AB")
    assert member.forces[0, 0] == exactly([5, -8, 12, -3, 2, 6])
    assert member.deflections[0, -1] == exactly([1000 * 3 * 64 / (3 * EIZ), -1000 * 2 * 64 / (3 * EI)])


@pytest.mark.parametrize("lean", [0, 0.002])
def test_a_column_has_its_top_towards_x_even_if_a_little_out_of_plumb(lean):
    nodes = {"A": (0, 0, 0), "B": (0, lean, 4)}
    analysis = analyse(frame(nodes, ["AB"], {"A": "fixed"}, {"nodes": "B", "P": 5, "direction": "+x"}))
    assert force(analysis, "AB", MY, 0) == pytest.approx([20], rel=1e-6)


def test_a_turned_section():
    """At +90° its y points up, so a load down stretches the +y side at the root."""
    analysis = analyse(frame(LINE, [bar("AB", angle=90)], {"A": "fixed"}, {"nodes": "B", "P": 2}))
    assert analysis.member("AB").forces[0, 0] == exactly([0, 0, -8, 2, 0, 0])
    assert analysis.member("AB").deflections[0, -1] == exactly([-1000 * 2 * 64 / (3 * EIZ), 0])


def test_an_unsymmetric_section_moves_sideways():
    """A right triangle: Iy = b·h³/36, Iz = h·b³/36, Iyz = −b²·h²/72."""
    section = {"shape": "polygon", "outline": [[0, 0], [300, 0], [0, 600]], "concrete": "c"}
    iy, iz, iyz = 0.3 * 0.6**3 / 36, 0.6 * 0.3**3 / 36, -(0.18**2) / 72
    member = analyse(beam([6], {"q": 10}, sections={"S": section})).member("B-1")
    down = 1000 * 5 * 10 * 6**4 / (384 * E * (iy * iz - iyz**2))
    assert member.deflections_at(3000)[0, 0] == exactly([down * iyz, -down * iz])
    assert not member.forces[..., [MZ, QY]].any()


def test_a_rafter_under_each_measure_of_load():
    def reactions(**load):
        data = frame(
            {"A": (0, 0), "B": (4, 3)}, ["AB"], {"A": "pinned", "B": "roller"}, {"members": "AB", "q": 10} | load
        )
        return sum(analyse(data).reactions.values())[0, [0, 2]]

    assert reactions() == exactly([0, 50])
    assert reactions(projected=True) == exactly([0, 40])
    assert reactions(projected=True, direction="+x") == exactly([-30, 0])
    assert reactions(direction="local -z") == exactly([-30, 40])


def test_torsion_in_a_bent_cantilever(compare):
    nodes, ring = LINE | {"C": (4, 3, 0)}, {"S": {"shape": "ring", "d": 400, "d_inner": 200, "concrete": "c"}}
    analysis = analyse(frame(nodes, ["AB", "BC"], {"A": "fixed"}, {"nodes": "C", "P": 10}, sections=ring))
    inertia = math.pi * (0.4**4 - 0.2**4) / 64
    assert force(analysis, "AB", T, 1) == exactly([-30])
    tip = 10 * (64 + 27) / (3 * E * inertia) + 30 * 4 * 3 / (E / 2.4 * 2 * inertia)
    compare("bent-cantilever", {"Deflection, m": (sag(analysis, "BC", 3), tip)}, **EXACT)


def test_a_steel_tie_that_is_not_checked():
    tie = {"id": "tie", "nodes": ["B", "C"], "E": "200 GPa", "A": "5 cm²", "Iy": "10 cm4", "releases": "both"}
    nodes, supports = {"A": (0, 0), "B": (4, 0), "C": (4, 3)}, {"A": "fixed", "C": "pinned"}
    analysis = analyse(frame(nodes, ["AB"], supports, {"members": "AB", "q": 10}, bars=[tie]))
    assert force(analysis, "tie", N, 1) == exactly([10 * 4**4 / (8 * EI) / (64 / (3 * EI) + 3 / 1e5)])


@pytest.mark.parametrize(("code", "concrete", "modulus"), [("dbn-2009", "C25/30", 32.5e6), ("sp63-2018", "B25", 30e6)])
def test_the_modulus_is_the_packs_mean(code, concrete, modulus):
    data = model(beam([6], {"q": 10})["analysis"], sections={"S": rectangle() | {"concrete": concrete}}, code=code)
    assert sag(analyse(data), "B-1", 3) == exactly([5 * 10 * 6**4 / (384 * EI) * E / modulus])


@pytest.mark.parametrize(("ratio", "beta"), [(1, 0.1406), (2, 0.229), (3, 0.263), (10, 0.312)])
def test_the_torsion_constant_of_a_rectangle(ratio, beta, compare):
    """The coefficients of Timoshenko and Goodier."""
    by_formula, by_mesh = torsion.of_rectangle(100 * ratio, 100), torsion.of_shape(shapely.box(0, 0, 100, 100 * ratio))
    compare("torsion-constants", {"Rectangles by formula, mm⁴": (by_formula, beta * ratio * 1e8)}, rel=2e-3)
    compare("torsion-constants", {"Rectangles as any shape, mm⁴": (by_mesh, beta * ratio * 1e8)}, rel=0.01)


def test_the_torsion_constant_of_other_shapes(compare):
    triangle = shapely.Polygon([(0, 0), (600, 0), (300, 300 * 3**0.5)])
    compare("torsion-constants", {"Triangle, mm⁴": (torsion.of_shape(triangle), 3**0.5 * 600**4 / 80)}, rel=0.01)
    ring = shapely.Point(0, 0).buffer(200, 64) - shapely.Point(0, 0).buffer(140, 64)
    compare("torsion-constants", {"Ring, mm⁴": (torsion.of_shape(ring), math.pi * (200**4 - 140**4) / 2)}, rel=0.01)
    # Thin walls: Bredt's formula for a box, and a third of b·t³ for an angle.
    box = shapely.box(0, 0, 1000, 1000) - shapely.box(20, 20, 980, 980)
    compare("torsion-constants", {"Thin box, mm⁴": (torsion.of_shape(box), 980**3 * 20)}, rel=0.02)
    angle = shapely.box(0, 0, 1000, 1000) - shapely.box(50, 50, 1000, 1000)
    compare("torsion-constants", {"Thin angle, mm⁴": (torsion.of_shape(angle), 1950 * 50**3 / 3)}, rel=0.03)
