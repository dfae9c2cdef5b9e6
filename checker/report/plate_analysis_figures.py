"""A plate's deflection, its cracks and its way to collapse."""

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.ticker import FuncFormatter
from matplotlib.tri import Triangulation

from checker.engine.plate_analysis_results import Collapse, FaceCracks, PlateAnalysis, PlateService
from checker.report.drawing import AMBER, BLUE, GREY, INK, inline_svg, label_axes, new_figure
from checker.report.numbers import Style


def plate_figures(analysis: PlateAnalysis, style: Style) -> Markup:
    service, collapse = analysis.service, analysis.collapse
    count = (1 + len(service.cracks) if service else 0) + bool(collapse)
    width, height = np.ptp(analysis.outlines[0], axis=0)
    lines = -(-count // 2)
    with new_figure(6.9, lines * float(np.clip(0.6 + 2.7 * height / width, 1.6, 3.2))) as figure:
        figure.set_layout_engine("constrained")
        plots = iter([figure.add_subplot(lines, min(count, 2), number + 1) for number in range(count)])
        if service:
            _deflection(_plan(next(plots), analysis, style), service, style)
            for cracks in service.cracks:
                _cracks(_plan(next(plots), analysis, style), cracks, analysis.element_size, style)
        if collapse:
            _curve(next(plots), collapse, style)
        return inline_svg(figure)


def _plan(axes: Axes, analysis: PlateAnalysis, style: Style) -> Axes:
    for lines, colour, width in ((analysis.outlines, INK, 0.7), (analysis.supports, AMBER, 1.8)):
        axes.add_collection(LineCollection([np.array(line) for line in lines], colors=colour, lw=width, zorder=3))
    axes.set_aspect("equal")
    axes.use_sticky_edges = False
    axes.margins(0.03)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: style.number(round(value / 1000, 9))))
    return axes


def _deflection(axes: Axes, service: PlateService, style: Style) -> None:
    cells, values = np.array(service.cells), np.array(service.deflections)
    triangles = np.vstack([cells[:, :3], cells[:, [0, 2, 3]]])
    x, y = np.transpose(service.points)
    filled = axes.tricontourf(Triangulation(x, y, triangles), values, levels=8, cmap="Blues")
    axes.figure.colorbar(filled, ax=axes, shrink=0.8, format=FuncFormatter(lambda v, _: style.number(round(v, 6))))
    axes.set_title(style.say("plate_analysis.deflection", most=style.number(np.abs(values).max(), 3)))


def _cracks(axes: Axes, cracks: FaceCracks, size: float, style: Style) -> None:
    """A stroke for each cracked element, the heavier the wider the crack."""
    face = style.say(f"plate_analysis.faces.{cracks.face}")
    if not cracks.points:
        axes.set_title(style.say("plate_analysis.no_cracks", face=face))
        return
    widths, angles = np.array(cracks.widths, float), np.radians(cracks.angles)
    half = 0.4 * size * np.column_stack([np.cos(angles), np.sin(angles)])
    strokes = np.stack([cracks.points - half, cracks.points + half], axis=1)
    bare, widest = np.isnan(widths), np.nan_to_num(widths).max()
    weights = 0.25 + 1.2 * np.where(bare, 1.0, widths / max(widest, 0.1))
    axes.add_collection(LineCollection(list(strokes), colors=[INK if each else BLUE for each in bare], lw=weights))
    key = "bare_cracks" if bare.any() else "cracks"
    axes.set_title(style.say(f"plate_analysis.{key}", face=face, most=style.number(round(widest, 2))))


def _curve(axes: Axes, collapse: Collapse, style: Style) -> None:
    axes.plot(*np.transpose([(0.0, 0.0), *collapse.curve]), ".-", color=BLUE, markersize=3)
    axes.axhline(1, color=GREY, linestyle="--", linewidth=0.7)
    label_axes(axes, style.say("plate_analysis.movement"), style.say("plate_analysis.factor"), style)
