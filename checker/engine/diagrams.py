"""The numbers behind a zone's figures: the N–M curve with its load points, and the strains of the governing row."""

import math

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from checker.engine.prepared import PreparedSection
from checker.engine.records import Pair, rounded
from checker.engine.result import Diagram, SectionCurves, StrainProfile
from checker.engine.subject import Subject
from checker.model.layout import Layout
from checker.solver.capacity import Outcome, capacity, strain_planes
from checker.solver.curves import interaction, moment_curvature
from checker.solver.section import Section

Forces = tuple[float, float, float]

MAX_LOAD_POINTS = 200

_IN_PLANE = math.sin(math.radians(1))
_KILO = np.array([1e3, 1e6])


def zone_diagram(subject: Subject) -> Diagram | None:
    if (probe := subject.worst_probe) is None:
        return None
    loads = np.column_stack([subject.rows("uls").total(key) for key in ("N", "My", "Mz")])
    return _diagram(probe.section, subject.section.geometry.layout, probe.forces, probe.row, loads)


def section_curves(prepared: PreparedSection, forces: Forces, loads: NDArray[np.float64]) -> SectionCurves:
    """With M–κ at the row's axial force, bending the way its moment does."""
    section, layout = prepared.mechanics()[0], prepared.geometry.layout
    curve = moment_curvature(section, forces[0], math.atan2(forces[2], forces[1]))
    points = np.column_stack([curve.curvature * 1e6, curve.moment / 1e6]).tolist()
    return SectionCurves(diagram=_diagram(section, layout, forces, None, loads), moment_curvature=points)


def _diagram(section: Section, layout: Layout, forces: Forces, row: str | None, loads: NDArray[np.float64]) -> Diagram:
    axial, my, mz = forces
    # Within ±90°, so that sagging is always drawn as positive.
    angle = math.atan(mz / my) if my else math.pi / 2 if mz else 0.0
    along, across = np.array([math.cos(angle), math.sin(angle)]), np.array([-math.sin(angle), math.cos(angle)])
    governing = axial, float(along @ (my, mz))
    loads = _distinct(loads)
    loads = loads[:: math.ceil(len(loads) / MAX_LOAD_POINTS) or 1]
    size = np.hypot(loads[:, 1], loads[:, 2])
    points = np.column_stack([loads[:, 0], np.copysign(size, loads[:, 1:] @ along)]) / _KILO
    in_plane = np.abs(loads[:, 1:] @ across) <= _IN_PLANE * size
    return Diagram(
        row=row,
        forces=(rounded(axial / 1e3), rounded(my / 1e6), rounded(mz / 1e6)),
        angle=round(math.degrees(angle), 1) + 0.0,
        governing=_pairs(governing / _KILO)[0],
        curve=_pairs(interaction(section, angle, governing) / _KILO),
        loads_in_plane=_pairs(points[in_plane]),
        loads_off_plane=_pairs(points[~in_plane]),
        strains=_strains(section, layout, forces),
    )


def _strains(section: Section, layout: Layout, forces: Forces) -> StrainProfile | None:
    state = strain_planes(section, forces)
    at_limit = bool(state.outcome[0] != Outcome.SOLVED)
    plane = (capacity(section, forces) if at_limit else state).plane[0]
    if not np.isfinite(plane).all():
        return None
    gradient = -plane[[2, 1]]
    slope = float(np.hypot(*gradient))
    normal = gradient / slope if slope > 1e-12 else np.array([0.0, -1.0])
    reach = (shapely.get_coordinates(layout.outer) - section.centroid) @ normal
    first, last = float(reach.min()), float(reach.max())
    least, most = plane[0] + slope * first, plane[0] + slope * last
    neutral_axis = None
    if least < 0 < most:
        foot, tangent = section.centroid - normal * plane[0] / slope, np.array([-normal[1], normal[0]])
        start, end = _pairs([foot - 100 * tangent, foot + 100 * tangent])
        neutral_axis = start, end
    offsets = (np.array([(bar.y, bar.z) for bar in layout.bars]).reshape(-1, 2) - section.centroid) @ normal
    return StrainProfile(
        at_limit=at_limit,
        compressed_below=bool(normal[1] > 1e-6),
        depth=round(last - first, 1),
        most=round(1e3 * most, 3) + 0.0,
        least=round(1e3 * least, 3) + 0.0,
        neutral_axis=neutral_axis,
        bars=tuple(dict.fromkeys(_pairs(np.column_stack([offsets - first, 1e3 * (plane[0] + slope * offsets)])))),
    )


def _pairs(points: ArrayLike) -> tuple[Pair, ...]:
    """To two decimals. Scaling by 100 can make or break a tie, so Python's own rounding settles those."""
    values = np.ravel(points)
    nearest = np.rint(hundredths := values * 100)
    cells = (nearest / 100 + 0.0).tolist()
    for tie in np.flatnonzero(np.abs(hundredths - nearest) > 0.499).tolist():
        cells[tie] = round(float(values[tie]), 2) + 0.0
    return tuple(zip(cells[::2], cells[1::2], strict=True))


def _distinct(rows: NDArray[np.float64]) -> NDArray[np.float64]:
    """As `np.unique` over rows, in a tenth of its time."""
    rows, new = rows[np.lexsort(rows.T[::-1])], np.ones(len(rows), dtype=bool)
    new[1:] = (rows[1:] != rows[:-1]).any(axis=1)
    return rows[new]
