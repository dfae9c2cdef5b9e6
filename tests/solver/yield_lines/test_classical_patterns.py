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
def test_the_moments_of_table_7_1_carry_the_load_exactly(left, right, span):
    assert formulas.one_way(Strip(1, 1 / span, left, right)) == near(1)


def test_a_propped_strip_fails_below_the_midspan_rule():
    assert formulas.one_way(Strip(4, 10, 0, 20)) == near(9.3301)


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
def test_two_way_panels(short, long, at_45_degrees, optimised):
    for strips in ((short, long), (long, short)):
        assert (formulas.bisectors(*strips), formulas.johansen(*strips)) == near((at_45_degrees, optimised))


def test_curtailed_bottom_bars():
    assert formulas.flat_centre(Strip(4, 10), Strip(6, 5), 1, 1) == near(10.435)


@pytest.mark.parametrize(("long", "hole", "load"), [(5, 2, 17.778), (7.5, 1.5, 13.89), (5.5, 2, 17.242)])
def test_central_openings(long, hole, load):
    assert formulas.square_opening(Strip(long, 20), Strip(5, 20), hole) == near(load)


def test_round_slabs():
    assert (formulas.cone(3, 20), formulas.cone(3, 20, hole=0.9)) == near((13.333, 11.905))


def test_fans():
    assert (formulas.fan(20, 0), formulas.fan(20, 20)) == near((125.66, 251.33))


def test_flat_slab():
    assert formulas.one_way(Strip(5.5, 50, 100, 100)) == near(39.669)
    assert formulas.column_fan(50, 100, 0.25, 12, 3) == near((1131.8, 2.2407))


def test_arching_of_a_strip():
    added = formulas.arching_moment(100, 24, 14.5, 0.6, 20) / 1000
    assert (added, formulas.one_way(Strip(3, 16.356 + added, 16.356, 16.356))) == near((4.5553, 33.127))


def test_round_raft():
    middle, edge = (formulas.raft_pressure(20000, 15000, 7, at) for at in (5.5, 7))
    moment = formulas.raft_moment(middle, 4, 7)
    area = brentq(lambda area: formulas.raft_capacity(0.435 * area, 1100, 14.5, 4, 7) / 1000 - moment, 0, 5000)
    assert (middle, edge, moment, area) == near((173.67, 185.6, 1172.3, 1450.1))


def test_a_mesh_at_the_compressed_face_adds_its_own_lever_arm():
    assert yield_moment([200], [150], 20) == near(200 * (150 - 5))
    assert yield_moment([200, 200], [150, 30], 20) == near(200 * (150 - 10) + 200 * (30 - 10))
    assert yield_moment([], [], 20) == 0
