"""Whether a mesh is fine enough for its forces to pass a plate."""

import math

import numpy as np
import shapely

from checker.engine.analysis.plates.scheme import Scheme
from checker.engine.analysis.plates.spans import IN_ANY_SPAN

_IN_THE_LONGEST = 8  # elements, in the span that deflects most
_IN_A_SKEW_SPAN = 15  # with half as many, a cracked slab deflects 15 % too little
_IN_A_STRIP = 3  # with fewer, the means of a lintel or a pier hide more of its bending than plasticity gives back


def size_needed(scheme: Scheme) -> int | None:
    """A `mesh` that would do, if the present one is too coarse."""
    size = scheme.mesh.size
    needed = min(_for_spans(scheme) if scheme.bends else size, _for_strips(scheme) if scheme.stretches else size)
    needed = min(needed, scheme.shortest_span / IN_ANY_SPAN)
    return math.floor(needed) if needed < 0.99 * size else None


def size_for_deflection(scheme: Scheme) -> int | None:
    """Skew edges are meshed in triangles, which are too stiff once cracked unless they are small."""
    sides = np.abs(np.diff(scheme.shape.exterior.coords, axis=0))
    skew = scheme.bends and (sides.min(axis=1) > 0.01 * sides.max(axis=1)).any()
    needed = _for_spans(scheme, _IN_A_SKEW_SPAN) if skew else math.inf
    return math.floor(needed) if needed < 0.97 * scheme.mesh.size else None


def _for_spans(scheme: Scheme, elements: int = _IN_THE_LONGEST) -> float:
    """Of the longest, which may be an overhang."""
    if not (supports := scheme.bearers):
        return math.inf
    reach = shapely.distance(shapely.union_all(supports), shapely.points([*scheme.mesh.points, *scheme.mesh.centres]))
    return float(2 * reach.max() / elements)


def _for_strips(scheme: Scheme) -> float:
    size, shape = scheme.mesh.size, scheme.shape
    while size > 1:
        half = (_IN_A_STRIP - 1) * size / 2 + 0.5  # a width just over two sizes is cut in three
        wide = shape.buffer(-half, join_style="mitre").buffer(half + 1, join_style="mitre")
        if shapely.area(shapely.get_parts(shape.difference(wide))).max(initial=0) < size**2 / 4:
            break
        size *= 0.8
    return size
