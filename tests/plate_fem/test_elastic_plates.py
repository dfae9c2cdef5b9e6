"""The elements against closed forms: Timoshenko's plates and deep beam, and patch tests on irregular meshes."""

import numpy as np
import pytest
import shapely

from benchmarks.plate_trials import force
from checker.solver.plate.fem import peaks
from checker.solver.plate.fem.layers import Concrete, Laminate
from checker.solver.plate.fem.mesh import meshed
from checker.solver.plate.fem.structure import BX, BY, FREEDOMS, Structure, U, V, W
from checker.solver.plate.fem.supports import Holding

SKEWED = shapely.Polygon([(0, 0), (3000, 300), (2600, 2100), (1200, 1500), (200, 2400)]) - shapely.box(
    600, 500, 1100, 900
)


def structure_of(mesh, holding, h=10.0, poisson=0.3, freedoms=(W, BX, BY)):
    laminate = Laminate(h, Concrete(30_000, 20, 2, poisson=poisson))
    return Structure(mesh, [laminate], np.zeros(len(mesh.cells), int), holding.supports(), freedoms)


def edges(shape):
    return [shapely.LineString(pair) for pair in zip(shape.exterior.coords, shape.exterior.coords[1:], strict=False)]


def bent(shape, size, fixed, place=None, twists=False):
    """w·D at the nodes and the elements' forces, under a unit pressure or a unit force."""
    holding = Holding(mesh := meshed(shape, size))
    for edge in edges(shape):
        holding.line(edge, fixed, twists=twists)
    structure = structure_of(mesh, holding, h=20.0 if twists else 2.0)
    moved = structure.solve_elastic(force(mesh, place or shape, W, 1.0 if place else shape.area))
    forces = structure.forces(structure.stresses(structure.elastic, moved))
    return mesh, moved[W::FREEDOMS] * structure.elastic[0, 0, 3, 3], forces


def test_an_irregular_mesh_fills_its_shape_and_follows_a_wall():
    wall = shapely.LineString([(1400, 300), (2400, 1500)])
    mesh = meshed(SKEWED, 150, [wall])
    assert mesh.areas.sum() == pytest.approx(SKEWED.area, rel=1e-4)
    assert shapely.is_ccw(shapely.linearrings(mesh.corners)).all()
    assert len(mesh.nodes_on(wall)) >= wall.length / 200


@pytest.mark.parametrize("place", [shapely.box(1310, 410, 1990, 1230), shapely.LineString([(300, 1300), (2500, 1000)])])
def test_a_load_keeps_its_size_and_centroid(place):
    mesh = meshed(SKEWED, 150)
    shares = mesh.shares(place)
    assert shares.sum() == pytest.approx(place.area or place.length)
    assert shares @ mesh.points / shares.sum() == pytest.approx(place.centroid.coords[0])


def test_patch_of_constant_strain_and_curvature():
    mesh = meshed(SKEWED, 300)
    structure, (x, y) = structure_of(mesh, Holding(mesh), freedoms=range(FREEDOMS)), mesh.points.T
    a, b, c = 1e-6, -2e-6, 3e-6
    w = -(a * x**2 + b * y**2 + c * x * y) / 2
    moved = np.column_stack([1e-4 * x + 5e-4 * y, -2e-4 * y, w, a * x + c * y / 2, b * y + c * x / 2]).ravel()
    assert np.abs(structure.strains(moved) - [1e-4, -2e-4, 5e-4, a, b, c, 0, 0]).max() < 1e-12
    taken = structure.resisted(structure.stresses(structure.elastic, moved)).reshape(-1, FREEDOMS)
    inner = np.setdiff1d(np.arange(len(x)), mesh.nodes_on(SKEWED.boundary))
    assert len(inner) > 20 and np.abs(taken[inner]).max() < 1e-7 * np.abs(taken).max()


@pytest.mark.parametrize(
    ("case", "ratio", "fixed", "w", "mx", "my"),
    [
        ("plate-simply-supported", 1, False, 0.0040624, 0.047886, 0.047886),
        ("plate-simply-supported", 2, False, 0.010129, 0.10168, 0.04635),
        ("plate-clamped-square", 1, True, 0.0012653, 0.022905, 0.022905),
    ],
)
def test_rectangles_converge_to_timoshenko(case, ratio, fixed, w, mx, my, compare):
    shape = shapely.box(0, 0, 1000, 1000 * ratio)
    coarse, (mesh, fine, forces) = bent(shape, 125, fixed)[1], bent(shape, 1000 / 32, fixed)
    compare(case, {"w·D/(q·a⁴)": (fine.max() / 1e12, w)}, rel=0.01)
    assert abs(fine.max() / 1e12 - w) < abs(coarse.max() / 1e12 - w)
    middle = np.hypot(*(mesh.centres - [500, 500 * ratio]).T).argmin()
    compare(case, {"M/(q·a²) at the centre": (forces[middle, :2] / 1e6, [mx, my])}, rel=0.01)
    if fixed:
        root = shapely.LineString([(0, 0), (0, 1000)])
        peaks.carry_to_line(mesh, forces, peaks.cells_along(mesh, root), root)
        compare(case, {"M/(q·a²) at the edge": (forces[:, 0].min() / 1e6, -0.051334)}, rel=0.01)


@pytest.mark.parametrize(("ratio", "expected"), [(1, 0.032482), (2, 0.046267)])
def test_the_twist_at_a_corner(ratio, expected, compare):
    """It is read at an element's centre, so the mesh is finer."""
    forces = bent(shapely.box(0, 0, 1000, 1000 * ratio), 1000 / 48, False)[2]
    compare("plate-simply-supported", {"Mxy/(q·a²) at a corner": (abs(forces[:, 2]).max() / 1e6, expected)}, rel=0.01)


@pytest.mark.parametrize(("ratio", "expected"), [(1, 0.011601), (2, 0.016524)])
def test_a_central_force(ratio, expected, compare):
    w = bent(shapely.box(0, 0, 1000, 1000 * ratio), 1000 / 32, False, shapely.Point(500, 500 * ratio))[1]
    compare("plate-simply-supported", {"w·D/(P·a²), central force": (w.max() / 1e6, expected)}, rel=0.01)


def test_a_turned_square_on_split_triangles(compare):
    w = bent(shapely.affinity.rotate(shapely.box(0, 0, 1000, 1000), 25), 30, False)[1]
    compare("plate-simply-supported", {"w·D/(q·a⁴), turned by 25°": (w.max() / 1e12, 0.0040624)}, rel=0.01)


@pytest.mark.parametrize(("fixed", "factor"), [(True, 1.0), (False, 5.3 / 1.3)])
def test_a_round_plate(fixed, factor, compare):
    w = bent(shapely.Point(0, 0).buffer(1000, quad_segs=24), 60, fixed, twists=True)[1]
    compare("round-plate", {"w·D/(q·r⁴)": (w.max() / 1e12, factor / 64)}, rel=0.01)


def test_the_deep_beam_of_timoshenko_and_goodier(compare):
    mesh = meshed(shapely.box(-2000, -1000, 2000, 1000), 50)
    holding, inertia = Holding(mesh), 2000**3 / 12
    holding.steady(holding.loose(across=False))
    load = force(mesh, shapely.LineString([(-2000, 1000), (2000, 1000)]), V, -200 * 4000)
    for x in (-2000, 2000):
        for y in np.arange(-995, 1000, 10):
            load += force(mesh, shapely.Point(x, y), V, 10 * 200 * 2000 / (2 * inertia) * (1000**2 - y**2))
            normal = 200 / (2 * inertia) * (-2 * y**3 / 3 + 2 * 1000**2 * y / 5)
            load += force(mesh, shapely.Point(x, y), U, 10 * normal * np.sign(x))
    structure = structure_of(mesh, holding, 200, 0.2, (U, V))
    moved = structure.solve_elastic(load)
    left, middle, right = (force(mesh, shapely.Point(x, 0), V, 1) @ moved for x in (-2000, 0, 2000))
    compare("elastic-deep-beam", {"Deflection, mm": ((left + right) / 2 - middle, 0.25667)}, rel=0.01)
    stress = structure.forces(structure.stresses(structure.elastic, moved))[mesh.centres[:, 0] == 25, 3] / 200
    compare("elastic-deep-beam", {"σ_x at the bottom, MPa": (1.5 * stress[0] - 0.5 * stress[1], 3.2)}, rel=0.01)


def test_spreading_a_peak_keeps_what_each_cut_carries():
    mesh = meshed(shapely.box(0, 0, 2000, 2000), 100)
    forces = np.repeat(1e3 / (10 + np.hypot(*(mesh.centres - 1000).T))[:, None], 8, axis=1)
    before = forces.copy().reshape(20, 20, 8)
    peaks.spread(mesh, forces, shapely.Point(1000, 1000), 300)
    after = forces.reshape(20, 20, 8)
    assert after[..., 0].max() < 0.7 * before[..., 0].max()
    assert after[..., 0].sum(axis=0) == pytest.approx(before[..., 0].sum(axis=0))
    assert after[..., 1].sum(axis=1) == pytest.approx(before[..., 1].sum(axis=1))
