"""Outlines of the usual sections, and the model's own name for an outline."""

from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from shapely import affinity

from checker.readers.designs.parts import LeftOutError, mm

EXACT = 0.1  # mm
_ROUND = 48  # corners, from which a regular polygon is within 0.3 % of its circle's area

Shape = dict[str, Any]


def stacked(*blocks: tuple[float, float], flush: bool = False) -> shapely.Polygon:
    """Rectangles of (width, height), bottom first: on one vertical axis, or flush on the left."""
    if min(size for block in blocks for size in block) <= 0:
        raise LeftOutError("sizes")
    levels = pairwise(np.cumsum([0.0, *(height for _, height in blocks)]))
    right = [(width, z) for (width, _), level in zip(blocks, levels, strict=True) for z in level]
    if flush:
        return shapely.Polygon([(0, 0), *right, (0, right[-1][1])])
    return shapely.Polygon([*((y / 2, z) for y, z in right), *((-y / 2, z) for y, z in reversed(right))])


def at_origin(outline: shapely.Polygon) -> shapely.Polygon:
    return affinity.translate(outline, -outline.bounds[0], -outline.bounds[1])


def shape_of(outline: shapely.Polygon) -> Shape:
    """Its coordinates start at the lower left of the bounding box."""
    if not outline.is_valid or outline.is_empty:
        raise LeftOutError("sizes")
    outline = at_origin(outline)
    outer, holes = shapely.Polygon(outline.exterior), [_disc(hole) for hole in outline.interiors]
    shape = _solid_shape(outer)
    if shape and not holes:
        return shape
    if shape and all(holes) and (hollow := _hollow_shape(shape, sorted(filter(None, holes)))):
        return hollow
    rings = shapely.get_rings(outline.simplify(EXACT / 10).normalize())
    outside, *inside = ([[mm(y), mm(z)] for y, z in ring.coords[:-1]] for ring in rings)
    return {"shape": "polygon", "outline": outside} | ({"holes": inside} if inside else {})


def _solid_shape(outline: shapely.Polygon) -> Shape | None:
    if disc := _disc(outline.exterior):
        return {"shape": "circle", "d": mm(disc[2])}
    _, _, width, height = outline.bounds
    corners = shapely.get_coordinates(outline.simplify(EXACT))[:, 1]
    levels = [0.0, *(upper for lower, upper in pairwise(sorted(corners)) if upper - lower > EXACT)]
    if not 2 <= len(levels) <= 4:
        return None
    blocks = [
        (outline.intersection(shapely.box(0, lower, width, upper)).area / (upper - lower), upper - lower)
        for lower, upper in pairwise(levels)
    ]
    if outline.hausdorff_distance(at_origin(stacked(*blocks))) > 2 * EXACT:
        return None
    match [(mm(across), mm(up)) for across, up in blocks]:
        case [_]:
            return {"shape": "rectangle", "b": mm(width), "h": mm(height)}
        case [(b, _), (bf, hf)] if bf > b:
            return {"shape": "tee", "b": b, "h": mm(height), "bf": bf, "hf": hf}
        case [lower, (b, _), (bf, hf)] if min(bf, lower[0]) > b:
            unequal = {} if lower == (bf, hf) else {"bf_bottom": lower[0], "hf_bottom": lower[1]}
            return {"shape": "i", "b": b, "h": mm(height), "bf": bf, "hf": hf} | unequal
    return None


def _hollow_shape(solid: Shape, holes: list[tuple[float, float, float]]) -> Shape | None:
    y, z, d = np.array(holes).T
    if solid["shape"] == "circle" and len(holes) == 1 and np.hypot(*(np.r_[y, z] - solid["d"] / 2)) < EXACT:
        return {"shape": "ring", "d": solid["d"], "d_inner": mm(d[0])}
    if solid["shape"] != "rectangle" or len(holes) < 2:
        return None
    if max(np.ptp(z), np.ptp(d), np.ptp(np.diff(y)), abs(y.mean() - solid["b"] / 2)) > EXACT:
        return None
    voids = {"n": len(holes), "d": mm(d[0]), "spacing": mm(y[1] - y[0]), "z": mm(z[0])}
    return solid | {"shape": "hollow_core", "voids": voids}


def _disc(ring: shapely.LinearRing) -> tuple[float, float, float] | None:
    """The centre and the diameter, if the ring is a circle."""
    inside = shapely.Polygon(ring)
    centre = inside.centroid
    radii = np.hypot(*(np.array(ring.coords) - (centre.x, centre.y)).T)
    if len(radii) < _ROUND or np.ptp(radii) > EXACT or inside.area < 0.997 * np.pi * radii.mean() ** 2:
        return None
    return centre.x, centre.y, 2 * float(radii.mean())
