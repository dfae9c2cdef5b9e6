"""What must hold for any frame."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from checker.solver.frame.linear import solve
from checker.solver.frame.loads import LoadList
from checker.solver.frame.stations import own_stations, shared_stations
from checker.solver.frame.structure import Frame, Pieces, rigidity
from tests.analysis.frames import random_frame, random_loads

SEEDS = range(12)
KILO = np.array([1e3, 1e6, 1e6, 1e3, 1e3, 1e6])


def solved(structure, seed, **options):
    return solve(structure, random_loads(structure, seed, **options)[0].loads())


def along(solution, bar, x, after=True):
    """[case, place, 6] in kN and kN·m."""
    pairs = np.repeat(3 * bar + np.arange(3), len(x))
    return solution.forces(pairs, np.tile(x, 3), np.full(len(pairs), after)).reshape(3, -1, 6) / KILO


@pytest.mark.parametrize("seed", SEEDS)
def test_reactions_balance_loads(seed):
    structure = random_frame(seed)
    loads, resultants = random_loads(structure, seed)
    loads.settle(0, 0, 2, -10.0)
    loads.on_node(1, 3, 0, 5e4)
    reactions = solve(structure, loads.loads()).reactions
    resultants.append((1, structure.points[3], np.array([5e4, 0, 0]), np.zeros(3)))
    for point, reaction in zip(structure.points, reactions, strict=True):
        resultants += [(case, point, reaction[:3, case], reaction[3:, case]) for case in range(3)]
    totals = np.zeros((3, 6))
    for case, point, force, couple in resultants:
        totals[case] += [*force / 1e3, *(couple + np.cross(point, force)) / 1e6]
    assert np.abs(totals).max() < 1e-6
    assert not reactions[~structure.held & (structure.springs == 0)].any()


@pytest.mark.parametrize("seed", SEEDS)
def test_releases_pass_nothing_and_bars_follow_their_nodes(seed):
    structure = random_frame(seed)
    solution = solved(structure, seed)
    for bar, (length, nodes, axes) in enumerate(zip(structure.lengths, structure.ends, structure.axes, strict=True)):
        released = structure.releases[bar].reshape(2, 6)
        ends = along(solution, bar, np.array([0, length]))[:, :, [0, 3, 4, 5, 1, 2]]
        assert np.abs(ends[:, released]).max(initial=0) < 1e-7
        step = 1e-3
        moved = solution.deflections(bar, np.array([0, length, step, length - step]))
        slopes = (moved[:, 2:] - moved[:, :2]) / np.array([[step], [-step]])
        shifts, turns = (np.einsum("ij,njc->cni", axes, solution.displacements[nodes, part]) for part in np.s_[:3, 3:])
        assert moved[:, :2][:, ~released[:, 1:3]] == pytest.approx(shifts[..., 1:][:, ~released[:, 1:3]], abs=1e-7)
        bent = ~released[:, [5, 4]]
        assert slopes[:, bent] == pytest.approx((turns[..., [2, 1]] * [1, -1])[:, bent], abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_and_moving_the_frame_changes_no_force(seed):
    structure = random_frame(seed)
    held = np.zeros_like(structure.held)
    held[0], held[4, :3] = True, True
    structure = replace(structure, held=held, springs=0 * structure.springs)
    turn = Rotation.random(rng=seed).as_matrix()
    moved = replace(structure, points=structure.points @ turn.T + 1e6, angles=0 * structure.angles)
    y = structure.axes[:, 1] @ turn.T
    moved = replace(moved, angles=np.arctan2((y * moved.axes[:, 2]).sum(1), (y * moved.axes[:, 1]).sum(1)))
    first, second = (solved(each, seed, local=True) for each in (structure, moved))
    assert second.at_start / KILO[:, None] == pytest.approx(first.at_start / KILO[:, None], abs=1e-6)
    assert second.displacements[:, :3] == pytest.approx(turn @ first.displacements[:, :3], abs=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_shear_is_the_slope_of_the_moment_and_no_extreme_is_missed(seed):
    structure = random_frame(seed)
    solution = solved(structure, seed)
    shared, own = shared_stations(solution), own_stations(solution)
    at_own = solution.forces(own.owner, own.x, own.after) / KILO
    for bar, length in enumerate(structure.lengths):
        x = np.linspace(0.003, 0.997, 400) * length
        dense = along(solution, bar, x)
        slopes = (along(solution, bar, x + 1e-4) - along(solution, bar, x - 1e-4))[..., 1:3] / 2e-7
        assert slopes == pytest.approx(dense[..., [4, 3]], abs=1e-4)
        for case in range(3):
            listed = at_own[own.owner == 3 * bar + case, 1:3]
            assert (listed.max(0) >= dense[case, :, 1:3].max(0) - 1e-5).all()
            assert (listed.min(0) <= dense[case, :, 1:3].min(0) + 1e-5).all()
        gaps = np.abs(own.x[own.owner // 3 == bar, None] - shared.x[shared.owner == bar])
        assert gaps.min(axis=1).max() <= 1


@pytest.mark.parametrize(("count", "contrast"), [(500, 1), (20, 1e6)])
def test_fine_division_and_rigid_links_are_not_taken_for_mechanisms(count, contrast):
    points = np.outer(np.linspace(0, 6000, count + 1), [1, 0, 0])
    held = np.zeros((count + 1, 6), dtype=bool)
    held[0] = True
    factors = np.where(np.arange(count) < count / 2, 1, contrast)[:, None, None]
    pieces = Pieces(np.arange(count), np.zeros(count), factors * rigidity(5e9, 1.6e14, 4e13, 5e13))
    ends = np.column_stack([np.arange(count), np.arange(1, count + 1)])
    structure = Frame(points, held, np.zeros(held.shape), ends, np.zeros(count), np.zeros((count, 12), bool), pieces)
    loads = LoadList(structure, 1)
    loads.on_node(0, count, 2, -1e4)
    solution = solve(structure, loads.loads())
    assert solution.at_start[:, 1, 0] == pytest.approx(-1e4 * (6000 - points[:-1, 0]), rel=1e-6)
    tip = 1e4 * 6000**3 * (7 / 8 + 1 / (8 * contrast)) / (3 * 1.6e14)
    assert solution.displacements[-1, 2, 0] == pytest.approx(-tip, rel=1e-6)
