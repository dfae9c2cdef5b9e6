"""Both bounds against exact solutions. With m = 25 kN·m/m, a span of 5 m and 1 kPa, a factor is p·l²/m."""

import numpy as np
import pytest
import shapely

from checker.engine.collapse.raft import on_ring
from checker.solver.yield_lines.kinematic import upper_bound
from checker.solver.yield_lines.slab import Capacity, Column, Load, Slab, Support, Zone, segments, total
from checker.solver.yield_lines.static import lower_bound

M, KPA = 25e3, 1e-3
EVEN, SQUARE = Capacity(M, M, M, M), shapely.box(0, 0, 5000, 5000)


def slab(shape, edges, capacity=EVEN, walls=(), columns=(), patch=None):
    """`edges` run anticlockwise, for a box from its right side: s simple, f fixed, - free."""
    sides = zip(segments(shapely.Polygon(shape.exterior)), edges, strict=True)
    supports = [Support(shapely.LineString(ends), kind == "f") for ends, kind in sides if kind != "-"]
    zones = [Zone(shape, capacity)]
    if patch:
        zones = [Zone(shape - patch.shape, capacity), Zone(shape & patch.shape, patch.capacity)]
    return Slab(shape, zones, [*supports, *walls], columns)


def bounds(plate, loads=None, cells=(16, 64)):
    loads = loads or [Load(plate.shape, KPA)]
    return lower_bound(plate, loads, cells[0]).factor, upper_bound(plate, loads, cells[1]).factor


@pytest.mark.parametrize(
    ("edges", "load", "exact"),
    [
        ("ssss", Load(SQUARE, KPA), 24),
        ("s-s-", Load(SQUARE, KPA), 8),
        ("-f-f", Load(SQUARE, KPA), 16),
        ("f---", Load(SQUARE, KPA), 2),
        ("ssss", Load(shapely.Point(2500, 2500), M), 8),
        ("s-s-", Load(shapely.LineString([(2500, 0), (2500, 5000)]), M / 5000), 4),
        ("-f--", Load(shapely.LineString([(0, 0), (5000, 0)]), M / 5000), 1),
        ("s---", Load(SQUARE, KPA), 0),
    ],
)
def test_both_bounds_meet_at_exact_solutions(edges, load, exact, compare):
    lower, upper = bounds(slab(SQUARE, edges), [load], (4, 16))
    compare("exact-squares", {"Lower bound": (lower, exact), "Upper bound": (upper, exact)}, rel=1e-5, abs=1e-6)


def test_the_bounds_of_a_clamped_square_enclose_fox_and_beat_johansen(compare):
    lower, upper = bounds(slab(SQUARE, "ffff"), cells=(25, 144))
    compare("clamped-square", {"Lower bound": (lower, 42.851)}, between=(0.96, 1))
    compare("clamped-square", {"Upper bound": (upper, 42.851)}, between=(1, 1.02))


def test_a_simply_supported_square_breaks_along_its_diagonals():
    found = upper_bound(slab(SQUARE, "ssss"), [Load(SQUARE, KPA)], 16)
    assert np.abs(found.lines[..., 0] - 2500) == pytest.approx(np.abs(found.lines[..., 1] - 2500))
    assert shapely.length(shapely.linestrings(found.lines)).sum() == pytest.approx(2 * 5000 * 2**0.5)
    assert found.rotations == pytest.approx(1)


def test_an_orthotropic_panel_is_no_stronger_than_johansen_says(compare):
    panel = slab(shapely.box(0, 0, 4000, 8000), "ssfs", Capacity(20e3, 3e3, 50e3, 3e3))
    lower, upper = bounds(panel, cells=(16, 144))
    assert lower < upper
    pairs = {"Lower bound, kPa": (lower, 24.074), "Upper bound, kPa": (upper, 24.074)}
    compare("orthotropic-panel", pairs, between=(0.85, 1.005))


def test_a_central_opening(compare):
    holed = SQUARE - shapely.box(1500, 1500, 3500, 3500)
    found = bounds(slab(holed, "ssss"), cells=(25, 25))
    compare("bounds-with-opening", {"Both bounds": (found, 17.778 * 25 / 20)}, rel=1e-3)


def test_a_regular_polygon_breaks_as_a_pyramid(compare):
    shape = shapely.Point(0, 0).buffer(2500, quad_segs=4)
    lower, upper = bounds(slab(shape, "s" * 16))
    compare("regular-polygon", {"Upper bound": (upper, 24 / np.cos(np.pi / 16) ** 2)}, rel=1e-4)
    assert 0.95 * upper < lower <= upper


def test_a_point_load_on_a_clamped_slab_makes_a_fan(compare):
    lower, upper = bounds(slab(SQUARE, "ffff"), [Load(shapely.Point(2000, 2700), M)])
    compare("clamped-fan", {"Lower bound": (lower, 4 * np.pi)}, between=(0, 1))
    compare("clamped-fan", {"Upper bound": (upper, 4 * np.pi)}, between=(1, 1.02))


@pytest.mark.parametrize("fixed", [False, True])
def test_two_continuous_spans(fixed, compare):
    wall = Support(shapely.LineString([(5000, 0), (5000, 1000)]), fixed)
    lower, upper = bounds(slab(shapely.box(0, 0, 10000, 1000), "s-s-", walls=[wall]))
    exact = 2 * (1 + 2**0.5) ** 2
    compare("two-span-slab", {"Lower bound": (lower, exact)}, between=(0.98, 1))
    compare("two-span-slab", {"Upper bound": (upper, exact)}, between=(1, 1.005))


def test_curtailed_bars_break_where_they_end(compare):
    patch = Zone(shapely.box(1000, 0, 4000, 5000), Capacity(3 * M, M, M, M))
    exact = M / (KPA * 1000 * 4000 / 2)
    lower, upper = bounds(slab(SQUARE, "s-s-", patch=patch))
    compare("curtailed-strip", {"Both bounds": ((lower, upper), exact)}, rel=1e-4)


def test_a_slab_on_corner_columns_folds_between_them(compare):
    columns = [Column(shapely.box(x, y, x + 400, y + 400)) for x in (0, 4600) for y in (0, 4600)]
    found = bounds(slab(SQUARE, "----", columns=columns), cells=(16, 16))
    compare("corner-columns", {"Both bounds": (found, M / (KPA * 2500 * (2300 - 1250)))}, rel=1e-4)


def test_a_line_load_that_ends_inside_a_cell_is_carried_in_full():
    load = Load(shapely.LineString([(600, 2100), (1400, 2900)]), M / 800 / 2**0.5)
    lower, upper = bounds(slab(SQUARE, "f---"), [load], (4, 16))
    assert 0.5 * upper < lower <= upper * (1 + 1e-6) < 1.0001 * 5000 / 4000


def test_turning_the_slab_changes_little():
    turned = shapely.affinity.rotate(SQUARE, 27)
    lower, upper = bounds(slab(turned, "s-s-"))
    assert 0.95 * 8 < lower <= 8.00001 and 7.99999 <= upper < 1.01 * 8


@pytest.mark.parametrize("seed", range(6))
def test_the_lower_bound_never_exceeds_the_upper(seed):
    plate, loads = random_panel(seed)
    lower, upper = bounds(plate, loads, (6, 36))
    assert 0 < lower <= upper * (1 + 1e-6)


def random_panel(seed):
    random = np.random.default_rng(seed)
    size = random.uniform(3000, 7000, 2)

    def spot(half):
        centre = random.uniform(0.2, 0.8, 2) * size
        return shapely.box(*centre - half, *centre + half)

    shape = shapely.Polygon(np.array([(0, 0), (1, 0), (random.uniform(0.8, 1), 1), (0, 1)]) * size) - spot(250)
    first, second = (Capacity(*random.uniform(0.2, 2, 4) * M) for _ in range(2))
    edges = "".join(random.choice(list("sf"), 2)) + "".join(random.choice(list("sf-"), 2))
    columns = [Column(spot(150) & shape, seed % 2 == 0)] if seed % 3 == 0 else []
    plate = slab(shape, edges, first, columns=columns, patch=Zone(spot(900), second))
    line = shapely.LineString(random.uniform(0.1, 0.7, (2, 2)) * size) & shape
    point = (spot(400) & shape).representative_point()
    return plate, [Load(shape, KPA), [Load(spot(500) & shape, 5 * KPA), Load(line, 3), Load(point, 1e4)][seed % 3]]


def test_a_raft_is_an_upturned_slab():
    """A wall at the middle leaves two cantilevers; off the middle, the soil's pressure is a triangle."""
    raft = Slab(SQUARE, [Zone(SQUARE, EVEN)], on_soil=True)

    def carried(x):
        return lower_bound(raft, [Load(shapely.LineString([(x, 0), (x, 5000)]), M / 5000)], 36).factor

    assert carried(2500) == pytest.approx(8, rel=1e-5)
    assert carried(5000 * 2 / 3) == pytest.approx(81 / 8, rel=0.02)


def test_a_round_raft_carries_nearly_the_load_of_its_cone():
    """Outside a ring of half its radius, the cone takes N·(1/3 − 1/4 + 1/48)/π of the moment per width."""
    disc = shapely.Point(0, 0).buffer(3000, quad_segs=6)
    found = lower_bound(Slab(disc, [Zone(disc, EVEN)], on_soil=True), on_ring(disc, [Load(disc.centroid, M)], 3000), 4)
    assert found.factor == pytest.approx(np.pi * 48 / 5, rel=0.03)


def test_a_ring_keeps_the_force_and_moment_of_its_tower():
    sides = on_ring(SQUARE, [Load(shapely.Point(300, -200), 1000), Load(SQUARE, KPA)], 3000)
    assert sum(map(total, sides)) == pytest.approx(1000, rel=1e-5)
    moment = sum(total(side) * np.array(side.place.centroid.coords[0]) for side in sides)
    assert moment == pytest.approx([300e3, -200e3], rel=1e-4)
