"""Worked cases of the classical patterns, in kN and m unless they say otherwise."""

import pytest
from scipy.optimize import brentq

from checker.solver.yield_lines import formulas
from checker.solver.yield_lines.formulas import Strip
from checker.solver.yield_lines.slab import yield_moment


def near(value):
    return pytest.approx(value, rel=0.002)


@pytest.mark.parametrize(
    ("left", "right", "span"),
    [
        (1 / 8, 0, 14.222),
        (1 / 16, 1 / 16, 16),
        (1 / 12, 1 / 24, 15.781),
        (1 / 14, 0, 10.889),
        (1 / 17, 1 / 21, 13.92),
        (0, 0, 8),
    ],
)
def test_the_moments_of_table_7_1_carry_the_load_exactly(left, right, span, compare):
    assert formulas.one_way(Strip(1, 1 / span, left, right)) == near(1)
    divisor = brentq(lambda n: formulas.one_way(Strip(1, 1 / n, left, right)) - 1, 4, 40)
    compare("one-way-table-7-1", {"p·l²/m in the span": (divisor, span)}, rel=0.002)


def test_a_propped_strip_fails_below_the_midspan_rule(compare):
    compare("one-way-collapse", {"p, kPa": (formulas.one_way(Strip(4, 10, 0, 20)), 9.3301)}, rel=0.002)


@pytest.mark.parametrize(
    ("short", "long", "at_45_degrees", "optimised"),
    [
        (Strip(5, 20), Strip(5, 20), 19.2, 19.2),
        (Strip(5, 20, 20, 20), Strip(5, 20, 20, 20), 38.4, 38.4),
        (Strip(4, 20), Strip(8, 20), 18.0, 17.676),
        (Strip(4, 20, 50), Strip(8, 3), 27.9, 24.074),
        (Strip(4.5, 18, 36), Strip(6, 10, 20), 26.864, 25.034),
    ],
)
def test_two_way_panels(short, long, at_45_degrees, optimised, compare):
    for strips in ((short, long), (long, short)):
        compare("two-way-panels", {"p by (7.22), kPa": (formulas.bisectors(*strips), at_45_degrees)}, rel=0.002)
        compare("two-way-panels", {"p, optimised, kPa": (formulas.johansen(*strips), optimised)}, rel=0.002)


def test_curtailed_bottom_bars(compare):
    found = formulas.flat_centre(Strip(4, 10), Strip(6, 5), 1, 1)
    compare("two-way-curtailed-bottom-bars", {"p, kPa": (found, 10.435)}, rel=0.002)


@pytest.mark.parametrize(("long", "hole", "load"), [(5, 2, 17.778), (7.5, 1.5, 13.89), (5.5, 2, 17.242)])
def test_central_openings(long, hole, load, compare):
    found = formulas.square_opening(Strip(long, 20), Strip(5, 20), hole)
    compare("central-openings", {"p, kPa": (found, load)}, rel=0.002)


def test_round_slabs(compare):
    found = formulas.cone(3, 20), formulas.cone(3, 20, hole=0.9)
    compare("circular-slab", {"p, kPa": (found, (13.333, 11.905))}, rel=0.002)


def test_fans(compare):
    compare("point-load-fan", {"P, kN": ((formulas.fan(20, 0), formulas.fan(20, 20)), (125.66, 251.33))}, rel=0.002)


def test_flat_slab(compare):
    folding, (reaction, radius) = formulas.one_way(Strip(5.5, 50, 100, 100)), formulas.column_fan(50, 100, 0.25, 12, 3)
    pairs = {"p, kPa": (folding, 39.669), "Reaction, kN": (reaction, 1131.8), "Radius of the fan, m": (radius, 2.2407)}
    compare("flat-slab-mechanisms", pairs, rel=0.002)


def test_arching_of_a_strip(compare):
    added = formulas.arching_moment(100, 24, 14.5, 0.6, 20) / 1000
    load = formulas.one_way(Strip(3, 16.356 + added, 16.356, 16.356))
    compare("one-way-arching", {"ΔM, kN·m/m": (added, 4.5553), "p, kPa": (load, 33.127)}, rel=0.002)


def test_round_raft(compare):
    middle, edge = (formulas.raft_pressure(20000, 15000, 7, at) for at in (5.5, 7))
    moment = formulas.raft_moment(middle, 4, 7)
    area = brentq(lambda area: formulas.raft_capacity(0.435 * area, 1100, 14.5, 4, 7) / 1000 - moment, 0, 5000)
    pairs = {"p, kPa": ((middle, edge), (173.67, 185.6)), "m, kN·m/m": (moment, 1172.3), "a_s, mm²/m": (area, 1450.1)}
    compare("round-raft", pairs, rel=0.002)


def test_a_mesh_at_the_compressed_face_adds_its_own_lever_arm():
    assert yield_moment([200], [150], 20) == near(200 * (150 - 5))
    assert yield_moment([200, 200], [150, 30], 20) == near(200 * (150 - 10) + 200 * (30 - 10))
    assert yield_moment([], [], 20) == 0
