"""The rows that are checked reach the peaks of exact strips and of Timoshenko's plates, on coarse meshes."""

import numpy as np
import pytest

from checker.jobs.analysis import analysed_forces
from checker.jobs.steps import plan
from tests.plate_fem.test_planned_members import request

LONG = {"size": [8000, 4200], "edges": {"left": "simple", "right": "simple"}, "mesh": 1000}


def checked(own, p=5, **more):
    """Each row's place, and its forces without the load factor."""
    plate = plan(request(own, p, **more)).member(0).plate
    rows = plate.rows("uls", None).arrays
    return plate.places.points[rows.place], rows.total / 1.2


def over_cuts(own, component):
    """The elements' own rows, as the greatest mean over a cut across the strip."""
    plate = analysed_forces(request(own)).plates[0]
    x = plate.scheme.mesh.centres[:, 0]
    return max(plate.by_case.forces[0, x == at, component].mean() for at in set(x))


@pytest.mark.parametrize(("count", "least"), [(4, 0.96), (8, 0.99)])
def test_a_deep_beam_is_checked_at_its_edge(count, least):
    """Timoshenko and Goodier: M/W and a fifth of the load. The elements' means are 29 and 14 % short."""
    bearings = [{"from": [0, 0], "to": [400, 0], "holds": ["x", "y"]}, {"from": [6000, 0], "to": [6400, 0]}]
    loads = [{"case": "G", "q": 100, "from": [0, 1600], "to": [6400, 1600]}]
    wall = {"size": [6400, 1600], "mesh": 1600 / count, "bearings": bearings, "loads": loads}
    exact = 6 * (320 * 3 - 100 * 3.2**2 / 2) / 1.6**2 + 100 / 5
    assert least < checked(wall, kind="wall")[1][:, 3].max() / exact < 1.01


@pytest.mark.parametrize("count", [4, 8, 16])
def test_a_shear_wall_is_checked_at_the_ends_of_its_base(count):
    loads = [{"case": "G", "P": 100, "from": [0, 8000], "to": [2000, 8000], "direction": "+x"}]
    wall = {"size": [2000, 8000], "mesh": 2000 / count, "edges": {"bottom": "fixed"}, "loads": loads}
    assert 0.99 < checked(wall, kind="wall")[1][:, 4].max() / (6 * 100 * 8 / 2**2) < 1.06


@pytest.mark.parametrize("count", [8, 9])
def test_a_strip_reaches_its_span_moment_and_its_reaction(count):
    """Poisson's ratio gathers a little more at the free edges. The means are 3.1 and 1.2 % short."""
    strip = LONG | {"mesh": 8000 / count}
    assert 5 * 64 / 8 <= checked(strip)[1][:, 0].max() < 1.03 * 5 * 64 / 8
    assert over_cuts(strip, 6) == pytest.approx(5 * 4, rel=1e-4)


def test_the_nonlinear_method_has_the_same_peaks():
    forces = checked(LONG | {"method": "nonlinear"}, 1)[1]
    assert 64 / 8 <= forces[:, 0].max() < 1.05 * 64 / 8 and forces[:, 6].max() >= 4


def test_a_patch_is_checked_up_to_its_border():
    places, forces = checked(LONG, patches=[{"section": "S", "x": [2000, 6000], "y": [0, 4200]}])
    assert forces[places[:, 0] < 2000, 0].max() == pytest.approx(5 * 2 * 6 / 2, rel=0.03)


@pytest.mark.parametrize(
    ("load", "exact"),
    [({"P": 100, "at": [4000, 2000]}, 100 * 8 / 4), ({"p": 100, "x": [3200, 4200], "y": [0, 4000]}, 215 * 3.46875)],
)
def test_the_cut_under_a_point_load_or_a_narrow_one(load, exact):
    strip = LONG | {"size": [8000, 4000], "loads": [{"case": "G"} | load]}
    assert 4 * over_cuts(strip, 0) == pytest.approx(exact, rel=0.005)


@pytest.mark.parametrize(("count", "above"), [(8, 1.025), (16, 1.01)])
def test_timoshenkos_simply_supported_square(count, above):
    """At ν = 0.2, from 0.047886, 0.032482 and 0.338 at 0.3: the centre's moment, the corner's twist and the shear."""
    forces = np.abs(checked({"size": [12_000, 12_000], "edges": "simple", "mesh": 12_000 / count})[1]).max(axis=0)
    exact = 5 * 12 * np.array([12 * 0.047886 * 1.2 / 1.3, 12 * 0.032482 * 0.8 / 0.7, 0.338])
    assert (forces[[0, 2, 6]] / exact >= 1).all() and (forces[[0, 2, 6]] / exact < above).all()


@pytest.mark.parametrize("mesh", [300, 400])
def test_a_round_slab_on_split_triangles(mesh):
    moments = checked({"diameter": 6000, "edges": "simple", "mesh": mesh})[1][:, 0]
    assert moments.max() == pytest.approx(3.2 * 5 * 9 / 16, rel=0.01) and moments.min() > -0.02 * moments.max()


def test_a_line_load_on_winklers_bed():
    loads = [{"case": "G", "q": 100, "from": [8000, 0], "to": [8000, 2100]}]
    raft = {"size": [16_000, 2100], "bed": 50_000, "mesh": 290, "loads": loads}
    decay = (50_000 / (4 * 30e6 * 0.2**3 / 12)) ** 0.25
    assert (over_cuts(raft, 0), over_cuts(raft, 6)) == pytest.approx((100 / 4 / decay, 50), rel=0.01)
