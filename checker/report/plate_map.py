"""A plate's utilisation in plan, with its failing zones outlined."""

from itertools import groupby

import numpy as np
import shapely
from markupsafe import Markup
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from checker.engine.plate_results import Raster
from checker.report.drawing import INK, inline_svg, label_axes, new_figure
from checker.report.numbers import Style

_LIMITS = (0.25, 0.5, 0.75, 0.9, 1.0, 1.25)
_COLOURS = ("#f1f6fb", "#d3e3f2", "#a6c6e3", "#6b9fcc", "#f2d375", "#ee8b6e", "#c0392b", "#b9bec6")
_FAILING, _OPEN = (5, 6), 7


def plate_map(raster: Raster, style: Style) -> Markup:
    regions = _regions(raster)
    across, up = len(raster.lines[0]), len(raster.lines)
    with new_figure(6.9, float(np.clip(0.5 + 5.2 * up / across, 1.5, 3.4))) as figure:
        figure.set_layout_engine("constrained")
        axes = figure.add_subplot()
        for band, region in regions.items():
            axes.add_patch(PathPatch(_path(region, raster), facecolor=_COLOURS[band], linewidth=0))
        for bands, colour, width in ((regions, INK, 0.5), (_FAILING, "#7a1408", 1.1)):
            if parts := [regions[band] for band in bands if band in regions]:
                axes.add_patch(PathPatch(_path(shapely.union_all(parts), raster), fill=False, ec=colour, lw=width))
        labels = [f"≤ {style.number(limit)}" for limit in _LIMITS]
        labels += [f"> {style.number(_LIMITS[-1])}", style.say("terms.status.not_checked")]
        keys = [Patch(facecolor=colour, label=label) for colour, label in zip(_COLOURS, labels, strict=True)]
        axes.legend(
            handles=keys[: _OPEN + (_OPEN in regions)], loc="center left", bbox_to_anchor=(1.01, 0.5), frameon=False
        )
        label_axes(axes, style.say("analysis.metres"), style.say("maps.y"), style)
        (left, bottom), size = np.array(raster.origin) / 1000, raster.size / 1000
        axes.set(xlim=(left - size, left + (across + 1) * size), ylim=(bottom - size, bottom + (up + 1) * size))
        axes.set_aspect("equal")
        return inline_svg(figure)


def _regions(raster: Raster) -> dict[int, shapely.Geometry]:
    """By band, in cells. Merged into outlines, since a rectangle for each cell would be slow to typeset."""
    runs: dict[int, list[shapely.Polygon]] = {}
    for line, values in enumerate(raster.lines):
        start = 0
        for band, run in groupby(map(_band, values)):
            end = start + len(list(run))
            if band is not None:
                runs.setdefault(band, []).append(shapely.box(start, line, end, line + 1))
            start = end
    return {band: shapely.union_all(boxes) for band, boxes in sorted(runs.items())}


def _band(value: float | None) -> int | None:
    return None if value is None else _OPEN if value < 0 else int(np.searchsorted(_LIMITS, value))


def _path(region: shapely.Geometry, raster: Raster) -> Path:
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shapely.simplify(region, 0))))
    corners = ((raster.origin + raster.size * np.array(ring.coords)) / 1000 for ring in rings)
    return Path.make_compound_path(*(Path(ring, closed=True) for ring in corners))
