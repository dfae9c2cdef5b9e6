"""From an extruded body to a member's axis and section, or to a plate's thickness."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import shapely

from checker.readers.designs.axes import ALIGNED, Array, angle_between, square_to, unit
from checker.readers.designs.ifc_file import Source
from checker.readers.designs.ifc_solids import Body, Extrusion, Item, extrusion
from checker.readers.designs.outlines import EXACT, at_origin, shape_of
from checker.readers.designs.parts import LeftOutError, Part, mm

_, _Y, _UP = np.eye(3)
_STEEP = math.cos(math.radians(45))
_PAST_A_MITRE = math.cos(math.radians(35))
_SQUARE = math.sin(math.radians(1))


@dataclass(frozen=True)
class Prism:
    """A straight member. Its coordinates are the station, and y and z of the section."""

    origin: Array
    axes: Array  # x, y and z as rows
    length: float
    outline: shapely.Polygon
    corners: Array

    def local(self, points: Array) -> Array:
        return (points - self.origin) @ self.axes.T


def take_prism(part: Part, body: Body, source: Source) -> Prism:
    solid = _lengthwise(body.solid, upright=part.member["kind"] == "column")
    x, length = unit(solid.sweep), float(np.linalg.norm(solid.sweep))
    standing = abs(x @ _UP) > ALIGNED
    wanted = square_to(x, _Y if standing else _UP)
    z = _along_a_side(solid, x, wanted)
    y = np.cross(z, x)
    outline = solid.outline(y, z, solid.rings[0][0])
    part.section = shape_of(outline) | part.section
    if any(abs(normal @ x) < 0.5 for normal in body.planes):
        raise LeftOutError("varying")
    for void in _measurable(body.voids, source):
        if np.ptp(((void.corners - solid.rings[0][0]) @ x).clip(0, length)) > length / 2:
            raise LeftOutError("hollowed")
    if not standing and (angle := angle_between(z, wanted)):
        part.note("ifc.rolled", angle=angle)
    if body.planes:
        part.note("ifc.cut")
    else:
        part.member["length"] = mm(length)
    start = solid.rings[0][0] + ((solid.rings[0] - solid.rings[0][0]) @ x).mean() * x
    origin = start + outline.bounds[0] * y + outline.bounds[1] * z
    return Prism(origin, np.array([x, y, z]), length, at_origin(outline), solid.corners)


def plate_thickness(part: Part, body: Body) -> float | None:
    """None for a slab drawn as a shaped section along its span, such as a hollow-core unit."""
    solid, wall = body.solid, part.member["kind"] == "wall"
    depth, flat = abs(float(solid.sweep @ solid.normal)), abs(solid.normal @ _UP) > (_STEEP if wall else 0.5)
    outline, (long, short) = _plan(solid, solid.normal)
    if flat != wall and (flat or depth < np.linalg.norm(short)):
        thickness, across = depth, solid.normal
    else:
        outline, (long, short) = _plan(solid, unit(solid.sweep))
        thickness, across = float(np.linalg.norm(short)), unit(short)
        if not wall and shape_of(outline)["shape"] != "rectangle":
            return None
        # Walls are mitred and stepped where they meet, so the ends do not count.
        left, bottom, right, top = outline.bounds
        end = min(2 * thickness, float(np.linalg.norm(long)) / 4)
        middle = shapely.box(left + end, bottom, right - end, top)
        if not outline.is_valid or not outline.buffer(5 * EXACT).contains(middle):
            raise LeftOutError("thickness_varies")
        if wall and flat and not body.planes:
            part.member["length"] = mm(math.hypot(*solid.sweep))
    if any(abs(normal @ across) > _PAST_A_MITRE for normal in body.planes):
        raise LeftOutError("thickness_varies")
    return thickness


def _measurable(voids: list[Item], source: Source) -> Iterator[Extrusion]:
    """The others are still remarked on, as every opening is."""
    for item, matrix in voids:
        with suppress(LeftOutError):
            yield extrusion(item, matrix, source)


def _plan(solid: Extrusion, axis: Array) -> tuple[shapely.Polygon, tuple[Array, Array]]:
    """The profile seen along `axis` with its longest side first, and the two sides of the box around it."""
    sides = _sides(solid, axis)
    y = unit(sides[np.argmax(np.linalg.norm(sides, axis=1))])
    z = np.cross(axis, y)
    outline = solid.outline(y, z, solid.rings[0][0])
    left, bottom, right, top = outline.bounds
    return outline, (y * (right - left), z * (top - bottom))


def _sides(solid: Extrusion, axis: Array) -> Array:
    sides = np.roll(solid.rings[0], -1, axis=0) - solid.rings[0]
    sides -= np.outer(sides @ axis, axis)
    kept: Array = sides[np.linalg.norm(sides, axis=1) > EXACT]
    return kept


def _lengthwise(solid: Extrusion, upright: bool) -> Extrusion:
    """Exporters also sweep a beam's plan upwards or its side across. A plain box is then swept along its length."""
    axis = unit(solid.sweep)
    outline, sides = _plan(solid, axis)
    edges = [solid.sweep, *sides]
    steep = [abs(unit(edge) @ _UP) > _STEEP for edge in edges]
    lengths = [float(np.linalg.norm(edge)) for edge in edges]
    if (upright and steep[0]) or lengths[0] >= max(lengths):
        return solid
    if abs(axis @ solid.normal) < ALIGNED or shape_of(outline)["shape"] != "rectangle":
        raise LeftOutError("sideways")
    along = max(range(3), key=lambda index: (steep[index] == upright, lengths[index]))
    first, second = (edge for index, edge in enumerate(edges) if index != along)
    corner = solid.rings[0][0] + outline.bounds[0] * unit(sides[0]) + outline.bounds[1] * unit(sides[1])
    if upright and edges[along] @ _UP < 0:
        corner, edges[along] = corner + edges[along], -edges[along]
    ring = corner + np.array([0 * first, first, first + second, second])
    return Extrusion([ring], unit(edges[along]), edges[along])


def _along_a_side(solid: Extrusion, x: Array, wanted: Array) -> Array:
    """`wanted` if the section has a side along it or square to it, else the nearest direction that has."""
    sides = _sides(solid, x)
    lengths = np.linalg.norm(sides, axis=1)
    cosines = np.abs(sides @ wanted) / lengths
    square = (cosines < _SQUARE) | (cosines > ALIGNED)
    if lengths.max() < lengths.sum() / 40:  # round
        return wanted
    side = unit(sides[np.argmax(lengths * square if square.any() else lengths)])
    turns = (side, -side, np.cross(x, side), -np.cross(x, side))
    return max(turns, key=lambda turn: round(float(turn @ wanted), 6))
