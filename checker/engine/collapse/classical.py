"""The classical patterns that fit a plan, and the proportions that the manual advises on. None of them decides."""

from collections.abc import Iterator, Sequence
from math import pi, sqrt

import numpy as np
import shapely
from scipy.optimize import brentq

from checker.engine.collapse.floor import Floor
from checker.model.limit_equilibrium import Arching
from checker.solver.yield_lines import formulas
from checker.solver.yield_lines.formulas import Strip
from checker.solver.yield_lines.slab import Load

_ENDS = ((3, 1), (0, 2))  # a rectangle's sides at the ends of the x strip and of the y strip


def _strips(floor: Floor) -> dict[int, Strip]:
    """By axis, those that are held at both ends of a rectangular panel that has no other support."""
    plan, found = floor.plan, {}
    if plan.size and not (plan.walls or plan.columns):
        kinds = [kind for _, kind in plan.sides]
        for axis, ends in enumerate(_ENDS):
            if all(kinds[end] != "free" for end in ends):
                most = floor.strengths[0].most
                found[axis] = Strip(
                    plan.size[axis], most[axis], *(most[2 + axis] * (kinds[e] == "fixed") for e in ends)
                )
    return found


def _pressure(floor: Floor, loads: Sequence[Load]) -> float:
    """Zero unless the loads add up to one pressure over the whole slab."""
    if not all(load.place.area for load in loads):
        return 0.0
    cells = shapely.polygonize([shapely.union_all([floor.shape.boundary, *(load.place.boundary for load in loads)])])
    spots = [spot for cell in cells.geoms if floor.shape.contains(spot := cell.representative_point())]
    sums = [sum(value for place, value in loads if place.contains(spot)) for spot in spots]
    return max(sums[0], 0.0) if np.allclose(sums, sums[0], atol=0) else 0.0


def patterns(floor: Floor, loads: Sequence[Load], arching: Arching | None) -> dict[str, float]:
    """Load factors by the pattern's name."""
    found = {}
    if pressure := _pressure(floor, loads):
        fitting = (*_panel(floor, arching), *_disc(floor), *_flat_slab(floor))
        found = {name: value / pressure for name, value in fitting}
    points = [value for place, value in loads if not place.length and value > 0]
    if points and floor.is_even:
        most = floor.strengths[0].most
        found["fan"] = formulas.fan(sum(most[:2]) / 2, sum(most[2:]) / 2) / max(points)
    return found


def _panel(floor: Floor, arching: Arching | None) -> Iterator[tuple[str, float]]:
    plan, strips = floor.plan, _strips(floor)
    if not (strips and plan.size) or any(s[1] != "free" for a in {0, 1} - set(strips) for s in plan.sides[1 - a :: 2]):
        return
    both, centre = len(strips) == 2, shapely.Point(plan.size[0] / 2, plan.size[1] / 2)
    inner = [each.shape for each in plan.openings] + [shape for shape, _ in floor.parts[:-1]]
    if floor.is_even and not inner:
        if both:
            yield from (
                ("johansen", formulas.johansen(*strips.values())),
                ("bisectors", formulas.bisectors(*strips.values())),
            )
        else:
            yield "one_way", formulas.one_way(*strips.values())
        if arching and all(strip.span for strip in strips.values()):
            raised = [_arched(floor, axis, strip, arching) for axis, strip in strips.items()]
            yield "arching", formulas.johansen(*raised) if both else formulas.one_way(*raised)
    elif (
        both and len(inner) == 1 and (box := inner[0]) and box.equals(box.envelope) and box.centroid.dwithin(centre, 1)
    ):
        left, bottom, right, top = box.bounds
        if not plan.openings and min(left, bottom) > 0:
            yield "flat_centre", formulas.flat_centre(strips[0], strips[1], left, bottom)
        elif floor.is_even and abs(right - left - top + bottom) < 1 and "fixed" not in plan.edges:
            yield "square_opening", formulas.square_opening(strips[0], strips[1], right - left)


def _arched(floor: Floor, axis: int, strip: Strip, arching: Arching) -> Strip:
    own = floor.strengths[0]
    compressed = own.meshes[axis].compressed + own.meshes[2 + axis].compressed * bool(strip.left or strip.right)
    added = formulas.arching_moment(
        own.meshes[axis].depth, compressed, own.concrete, arching.compliance, arching.deflection
    )
    return strip._replace(span=strip.span + added)


def _disc(floor: Floor) -> Iterator[tuple[str, float]]:
    plan, most = floor.plan, floor.strengths[0].most
    holes = [(each.diameter or 0) / 2 for each in plan.openings if each.at == (0, 0) and each.diameter]
    plain = floor.is_even and len(holes) == len(plan.openings) and not (plan.walls or plan.columns)
    if plan.diameter and plain and plan.edges[0] != "free":
        edge = sum(most[2:]) / 2 * (plan.edges[0] == "fixed")
        yield "cone", formulas.cone(plan.diameter / 2, sum(most[:2]) / 2, edge, max(holes, default=0.0))


def _flat_slab(floor: Floor) -> Iterator[tuple[str, float]]:
    """Of an inner bay and an inner column of a full grid of like columns."""
    plan, most = floor.plan, floor.strengths[0].most
    lines = [np.unique([column.at[axis] for column in plan.columns]) for axis in (0, 1)]
    full = len(lines[0]) * len(lines[1]) == len(plan.columns) and min(map(len, lines)) >= 3
    alike = len({(column.size, column.diameter) for column in plan.columns}) == 1
    if not (full and alike and floor.is_even and not plan.walls and not plan.openings):
        return
    shape = plan.columns[0].shape
    assert shape
    widths, bays = np.ptp(np.reshape(shape.bounds, (2, 2)), axis=0), [np.diff(each) for each in lines]
    inner = [
        Strip(bays[a][1:-1].max() - widths[a], most[a], most[2 + a], most[2 + a]) for a in (0, 1) if len(bays[a]) > 2
    ]
    if inner:
        yield "folding", min(map(formulas.one_way, inner))
    area = float(np.prod([(bay[1:] + bay[:-1]).max() / 2 for bay in bays]))
    radius, reach = sqrt(shape.area / pi), min(bay.min() for bay in bays) / 2

    def spare(pressure: float) -> float:
        return formulas.column_fan(sum(most[:2]) / 2, sum(most[2:]) / 2, radius, pressure, reach)[0] - pressure * area

    if radius < reach and spare(0.0) > 0 > spare(100.0):
        yield "column_fan", brentq(spare, 0.0, 100.0)


def proportions(floor: Floor) -> dict[str, float]:
    """Facts of a rectangular panel: the steel at its centre, and at the middle of its fixed edges."""
    strips, centre = _strips(floor), floor.shape.envelope.centroid
    span, found = [mesh.area for mesh in floor.strength_at(centre).meshes], {}
    if len(strips) == 2:
        short, long = sorted(strips, key=lambda axis: (strips[axis].length, -span[axis]))
        if span[short]:
            found = {
                "k_sides": strips[long].length / strips[short].length,
                "k_panel": span[long] / span[short],
            }
        ratios = [
            floor.strength_at(line.centroid).meshes[2 + axis].area / span[axis]
            for axis in strips
            for line, kind in (floor.plan.sides[end] for end in _ENDS[axis])
            if kind == "fixed" and span[axis]
        ]
        if ratios:
            found |= {"k_edge_min": min(ratios), "k_edge_max": max(ratios)}
    return found
