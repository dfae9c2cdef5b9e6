"""Section drawings, strain diagrams and capacity curves."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib.style
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon
from matplotlib.ticker import FuncFormatter, MaxNLocator
from matplotlib.transforms import Bbox, TransformedBbox

from checker.engine.result import Diagram, Pair, SectionCurves, SectionResult, StrainProfile
from checker.report.numbers import Style

_INK, _GREY, _CONCRETE, _BLUE, _PALE_BLUE, _AMBER = "#1c2430", "#69727f", "#e6e8eb", "#23568c", "#e3edf7", "#c77700"
_LOOK: dict[str, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 7,
    "axes.titlesize": 7.5,
    "axes.titlepad": 3,
    "axes.linewidth": 0.5,
    "axes.edgecolor": _GREY,
    "xtick.major.size": 2,
    "ytick.major.size": 2,
    "xtick.major.width": 0.5,
    "ytick.major.width": 0.5,
    "lines.linewidth": 0.9,
    "patch.linewidth": 0.7,
    "svg.fonttype": "none",
    "svg.hashsalt": "normcheck",
    "text.parse_math": False,
}


@contextmanager
def _figure(width: float, height: float) -> Iterator[Figure]:
    # "default" shuts out the user's own matplotlib settings.
    with matplotlib.style.context(["default", _LOOK]):
        yield Figure(figsize=(width, height))


def zone_figure(section: SectionResult, diagram: Diagram | None, style: Style) -> Markup:
    """Inline SVG of the section to scale, with the strains and the N–M domain where there are any."""
    with _figure(6.9, 1.85) as figure:
        strains = diagram.strains if diagram else None
        _draw_section(figure.add_axes((0.0, 0.02, 0.3, 0.95)), section, strains, style)
        if strains:
            _draw_strains(figure.add_axes((0.34, 0.13, 0.22, 0.69)), strains, style)
        if diagram:
            _draw_domain(figure.add_axes((0.68, 0.19, 0.31, 0.71)), diagram, style)
        stream = io.StringIO()
        figure.savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return _inline(stream.getvalue())


def _inline(document: str) -> Markup:
    svg = document[document.index("<svg") :].replace("DejaVu Sans", "Report Sans")
    # Every figure numbers its groups alike, and its one style rule would apply to the whole page.
    svg = re.sub(r'(?<=<g) id="[^"]*"|<style.*?</style>', "", svg)
    # As attributes, the styles are not also parsed, slowly and with warnings, as the page's CSS.
    svg = re.sub(r'style="([^"]*)"', lambda style: re.sub(r"([\w-]+): ([^;]+);?", r'\1="\2"', style[1]), svg)
    return Markup(re.sub(r"\s+", " ", svg))


def section_plot(name: str, curves: SectionCurves, language: str, file_format: str) -> bytes:
    style = Style(language)
    with _figure(7.5, 3.2) as figure:
        figure.set_layout_engine("constrained")
        figure.suptitle(f"{style.say('report.section')} {name}")
        left, right = figure.subplots(1, 2)
        left.plot(*_columns(curves.moment_curvature), color=_BLUE)
        if not curves.moment_curvature:
            left.text(0.5, 0.5, style.say("report.no_curve"), ha="center", transform=left.transAxes)
        axial = style.quantity(curves.diagram.forces[0], "kN")
        left.set_title(f"{style.say('report.moment_curvature')}, N = {axial}")
        _label(left, style.say("report.curvature"), f"M, {style.say('units.kNm')}", style)
        _draw_domain(right, curves.diagram, style)
        stream = io.BytesIO()
        figure.savefig(stream, format=file_format, dpi=200)
    return stream.getvalue()


def _columns(points: Sequence[Pair]) -> tuple[list[float], list[float]]:
    return [point[0] for point in points], [point[1] for point in points]


def _draw_section(axes: Axes, section: SectionResult, strains: StrainProfile | None, style: Style) -> None:
    if section.disc:
        y, z, radius = section.disc
        axes.add_patch(Circle((y, z), radius, facecolor=_CONCRETE, edgecolor=_INK))
        left, bottom, right, top = y - radius, z - radius, y + radius, z + radius
    else:
        axes.add_patch(Polygon(section.outline, facecolor=_CONCRETE, edgecolor=_INK))
        ys, zs = _columns(section.outline)
        left, bottom, right, top = min(ys), min(zs), max(ys), max(zs)
    for hole in section.holes:
        axes.add_patch(Polygon(hole, facecolor="white", edgecolor=_INK))
    for y, z, radius in section.round_holes:
        axes.add_patch(Circle((y, z), radius, facecolor="white", edgecolor=_INK))
    size = max(right - left, top - bottom)
    for y, z, diameter in section.bars:
        if diameter:
            axes.add_patch(Circle((y, z), diameter / 2, facecolor=_INK, edgecolor="none"))
        else:
            axes.plot([y - size / 8, y + size / 8], [z, z], color=_INK, linewidth=2)
    if strains and strains.neutral_axis:
        line = axes.axline(*strains.neutral_axis, color=_BLUE, linestyle=(0, (4, 2)), linewidth=0.7)
        line.set_clip_box(TransformedBbox(Bbox([[left, bottom], [right, top]]).padded(0.03 * size), axes.transData))

    gap = 0.06 * size
    ticks: dict[str, Any] = {"color": _GREY, "linewidth": 0.5, "marker": "+", "markersize": 4, "markeredgewidth": 0.5}
    axes.plot([left, right], [bottom - gap] * 2, **ticks)
    axes.plot([left - gap] * 2, [bottom, top], **ticks)
    axes.text((left + right) / 2, bottom - 1.4 * gap, style.number(right - left), ha="center", va="top")
    axes.text(left - 1.4 * gap, (bottom + top) / 2, style.number(top - bottom), ha="right", va="center", rotation=90)
    axes.set(xlim=(left - 3 * gap, right + gap), ylim=(bottom - 3 * gap, top + gap / 2), aspect="equal")
    axes.set_axis_off()


def _draw_strains(axes: Axes, strains: StrainProfile, style: Style) -> None:
    # The compressed fibre is drawn at the bottom when that is where it lies.
    first, last = (0.0, strains.depth) if strains.compressed_below else (strains.depth, 0.0)
    outline = [(0, first), (strains.least, first), (strains.most, last), (0, last)]
    axes.add_patch(Polygon(outline, facecolor=_PALE_BLUE, edgecolor=_BLUE))
    axes.plot([0, 0], [first, last], color=_INK)
    levels = [abs(first - offset) for offset, _ in strains.bars]
    axes.plot([strain for _, strain in strains.bars], levels, "o", color=_INK, markersize=2.2)
    for strain, level in ((strains.least, first), (strains.most, last)):
        text = style.number(round(strain, 2))
        axes.annotate(text, (strain, level), (0, 3 if level else -9), textcoords="offset points", ha="center")
    low, high = min(strains.least, 0), max(strains.most, 0)
    margin = 0.2 * (high - low) or 1
    axes.set(xlim=(low - margin, high + margin), ylim=(-0.01 * strains.depth, 1.01 * strains.depth))
    axes.set_title(style.say("report.strains_at_limit" if strains.at_limit else "report.strains"), y=1.11)
    axes.set_axis_off()


def _draw_domain(axes: Axes, diagram: Diagram, style: Style) -> None:
    axial, moment = _columns(diagram.curve)
    axes.fill(moment, axial, facecolor=_PALE_BLUE, edgecolor=_BLUE)
    axes.plot(*_columns(diagram.loads_off_plane)[::-1], "o", color=_GREY, fillstyle="none", markersize=3, mew=0.6)
    axes.plot(*_columns(diagram.loads_in_plane)[::-1], "o", color=_INK, markersize=2.5)
    axes.plot(*diagram.governing[::-1], "D", color=_AMBER, markersize=4, markeredgecolor=_INK, markeredgewidth=0.4)
    name = {0: "My", 90: "Mz"}.get(abs(round(diagram.angle)), f"M ({style.number(diagram.angle, 3)}°)")
    axes.set_title(style.say("report.domain"))
    _label(axes, f"{name}, {style.say('units.kNm')}", f"N, {style.say('units.kN')}", style)
    axes.invert_yaxis()


def _label(axes: Axes, across: str, up: str, style: Style) -> None:
    axes.set_xlabel(across, labelpad=1)
    axes.set_ylabel(up, labelpad=1)
    axes.axhline(0, color=_GREY, linewidth=0.4)
    axes.axvline(0, color=_GREY, linewidth=0.4)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(5))
        axis.set_major_formatter(FuncFormatter(lambda value, _: style.number(round(value, 9))))
