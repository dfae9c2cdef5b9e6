"""Section drawings, strain diagrams and capacity curves."""

import io

from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.patches import Polygon

from checker.engine.result import Diagram, SectionCurves, SectionResult, StrainProfile
from checker.report.drawing import (
    AMBER,
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    columns,
    draw_section,
    inline_svg,
    label_axes,
    new_figure,
)
from checker.report.numbers import Style


def zone_figure(section: SectionResult, diagram: Diagram | None, style: Style) -> Markup:
    """Inline SVG of the section to scale, with the strains and the N–M domain where there are any."""
    with new_figure(6.9, 0.9 if section.shape == "slab" else 1.85) as figure:
        strains = diagram.strains if diagram else None
        draw_section(figure.add_axes((0.0, 0.02, 0.3, 0.95)), section, strains, style)
        if strains:
            _draw_strains(figure.add_axes((0.34, 0.13, 0.22, 0.69)), strains, style)
        if diagram:
            _draw_domain(figure.add_axes((0.68, 0.19, 0.31, 0.71)), diagram, style)
        return inline_svg(figure)


def section_plot(name: str, curves: SectionCurves, language: str, file_format: str) -> bytes:
    style = Style(language)
    with new_figure(7.5, 3.2) as figure:
        figure.set_layout_engine("constrained")
        figure.suptitle(f"{style.say('report.section')} {name}")
        left, right = figure.subplots(1, 2)
        left.plot(*columns(curves.moment_curvature), color=BLUE)
        if not curves.moment_curvature:
            left.text(0.5, 0.5, style.say("report.no_curve"), ha="center", transform=left.transAxes)
        axial = style.quantity(curves.diagram.forces[0], "kN")
        left.set_title(f"{style.say('report.moment_curvature')}, N = {axial}")
        label_axes(left, style.say("report.curvature"), f"M, {style.say('units.kNm')}", style)
        _draw_domain(right, curves.diagram, style)
        stream = io.BytesIO()
        figure.savefig(stream, format=file_format, dpi=200)
    return stream.getvalue()


def _draw_strains(axes: Axes, strains: StrainProfile, style: Style) -> None:
    # The compressed fibre is drawn at the bottom when that is where it lies.
    first, last = (0.0, strains.depth) if strains.compressed_below else (strains.depth, 0.0)
    outline = [(0, first), (strains.least, first), (strains.most, last), (0, last)]
    axes.add_patch(Polygon(outline, facecolor=PALE_BLUE, edgecolor=BLUE))
    axes.plot([0, 0], [first, last], color=INK)
    levels = [abs(first - offset) for offset, _ in strains.bars]
    axes.plot([strain for _, strain in strains.bars], levels, "o", color=INK, markersize=2.2)
    for strain, level in ((strains.least, first), (strains.most, last)):
        text = style.number(round(strain, 2))
        axes.annotate(text, (strain, level), (0, 3 if level else -9), textcoords="offset points", ha="center")
    low, high = min(strains.least, 0), max(strains.most, 0)
    margin = 0.2 * (high - low) or 1
    axes.set(xlim=(low - margin, high + margin), ylim=(-0.01 * strains.depth, 1.01 * strains.depth))
    axes.set_title(style.say("report.strains_at_limit" if strains.at_limit else "report.strains"), y=1.11)
    axes.set_axis_off()


def _draw_domain(axes: Axes, diagram: Diagram, style: Style) -> None:
    axial, moment = columns(diagram.curve)
    axes.fill(moment, axial, facecolor=PALE_BLUE, edgecolor=BLUE)
    axes.plot(*columns(diagram.loads_off_plane)[::-1], "o", color=GREY, fillstyle="none", markersize=3, mew=0.6)
    axes.plot(*columns(diagram.loads_in_plane)[::-1], "o", color=INK, markersize=2.5)
    axes.plot(*diagram.governing[::-1], "D", color=AMBER, markersize=4, markeredgecolor=INK, markeredgewidth=0.4)
    name = {0: "My", 90: "Mz"}.get(abs(round(diagram.angle)), f"M ({style.number(diagram.angle, 3)}°)")
    axes.set_title(style.say("report.domain"))
    label_axes(axes, f"{name}, {style.say('units.kNm')}", f"N, {style.say('units.kN')}", style)
    axes.invert_yaxis()
