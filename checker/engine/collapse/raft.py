"""A round raft under a tower's ring wall, on soil whose pressure is linear."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely

from checker.engine.collapse.floor import Floor
from checker.engine.load_factors import Array, Factors
from checker.engine.values import Gap, UnknownError
from checker.solver.yield_lines import formulas
from checker.solver.yield_lines.kinematic import Mechanism
from checker.solver.yield_lines.slab import Load, total

_RAYS = np.exp(2j * np.pi * np.arange(25) / 24)


def weakest(floor: Floor, factors: Factors, ring: float | None) -> tuple[Array, Mechanism]:
    plan, own = floor.plan, floor.strengths[0]
    supported = plan.walls or plan.columns or plan.edges != ("free",)
    if not (plan.diameter and ring and ring < plan.diameter and floor.is_even) or plan.openings or supported:
        raise UnknownError(Gap("collapse_bed"))
    wall, radius = ring / 2, plan.diameter / 2
    tower, spread, moments = np.zeros(len(floor.cases)), np.zeros(len(floor.cases)), np.zeros(len(floor.cases), complex)
    for case, loads in enumerate(floor.loads):
        for load in loads:
            if load.place.equals(floor.shape):  # it goes straight to the soil
                spread[case] += load.value
            elif np.hypot(*shapely.get_coordinates(load.place).T).max() > wall + 1:
                raise UnknownError(Gap("collapse_bed"))
            else:
                tower[case] += total(load)
                moments[case] += total(load) * complex(*load.place.centroid.coords[0])
    turned = (moments * _RAYS[:, None]).real

    def pressures(at: float) -> Array:
        return np.array(
            [[formulas.raft_pressure(*pair, radius, at) for pair in zip(tower, row, strict=True)] for row in turned]
        )

    lifting = -pressures(radius) - spread
    if (factors.worst(lifting)[0] * lifting).sum(axis=1).max() > 0:
        raise UnknownError(Gap("collapse_lifts"))
    bottom, top = sum(own.most[:2]) / 2, sum(own.most[2:]) / 2
    force, depth = (float(np.mean([getattr(mesh, key) for mesh in own.meshes[:2]])) for key in ("force", "depth"))
    outside = formulas.raft_capacity(force, depth, own.concrete, wall, radius)
    # Each way to fail: the pressure that it takes, where that is read, its rays' ends and sign, and the ring's sign.
    ways = [
        (outside / formulas.raft_moment(1.0, wall, radius), (wall + radius) / 2, (wall, radius), 1.0, 1.0),
        (formulas.cone(wall, top, bottom), 0.0, (0.0, wall), -1.0, 1.0),
    ]
    if (lever := radius * (wall / 2 - radius / 3)) > 0:
        ways.append((top / lever, 0.0, (0.0, radius), -1.0, 0.0))
    found = []
    for carried, at, ends, rays, hoop in ways:
        effects = pressures(at)
        options = factors.worst(effects)[0]
        worst = int((sums := (options * effects).sum(axis=1)).argmax())
        if sums[worst] <= 0:
            raise UnknownError(Gap("collapse_unloaded"))
        lines = np.vstack([np.outer(_RAYS[1:], ends), wall * np.column_stack([_RAYS[:-1], _RAYS[1:]])])
        rotations = np.repeat([rays * 0.3, hoop], len(_RAYS) - 1)
        drawn = np.stack([lines.real, lines.imag], axis=-1)[rotations != 0], rotations[rotations != 0]
        found.append((options[worst], Mechanism(carried / sums[worst], effects[worst] / sums[worst], *drawn)))
    return min(found, key=lambda pair: pair[1].factor)


def on_ring(shape: shapely.Polygon, loads: Sequence[Load], ring: float) -> list[Load]:
    """The tower's force and moment as line loads on the sides of a polygon that has the ring's area."""
    tower = [load for load in loads if not load.place.equals(shape)]
    force = sum(map(total, tower))
    moment = sum(total(load) * complex(*load.place.centroid.coords[0]) for load in tower)
    count = len(_RAYS) - 1
    corners = (ring / 2 * _RAYS / np.sqrt(np.sinc(2 / count))).round(3)
    middles = (corners[:-1] + corners[1:]) / 2
    shares = (force + 2 * (moment / middles).real) / count
    sides = (shapely.LineString([(end.real, end.imag) for end in ends]) for ends in pairwise(corners))
    return [Load(side, share / side.length) for side, share in zip(sides, shares.tolist(), strict=True)]
