"""What all figures share: their look, their axes, and the drawing of a section."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from threading import Lock
from typing import Any

import matplotlib.style
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon
from matplotlib.ticker import FuncFormatter, MaxNLocator
from matplotlib.transforms import Bbox, TransformedBbox

from checker.engine.records import Pair
from checker.engine.result import SectionResult, StrainProfile
from checker.report.numbers import Style

INK, GREY, CONCRETE, BLUE, PALE_BLUE, AMBER = "#1c2430", "#69727f", "#e6e8eb", "#23568c", "#e3edf7", "#c77700"
_LOOK: dict[str, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 7,
    "axes.titlesize": 7.5,
    "axes.titlepad": 3,
    "axes.titley": 1.0,  # or else its place is sought by measuring every tick
    "axes.linewidth": 0.5,
    "axes.edgecolor": GREY,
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


_drawing = Lock()  # the style is global, and pages are drawn in threads


@contextmanager
def new_figure(width: float, height: float) -> Iterator[Figure]:
    # "default" shuts out the user's own matplotlib settings.
    with _drawing, matplotlib.style.context(["default", _LOOK]):
        yield Figure(figsize=(width, height))


def inline_svg(figure: Figure) -> Markup:
    stream = io.StringIO()
    figure.savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    document = stream.getvalue()
    svg = document[document.index("<svg") :].replace("DejaVu Sans", "Report Sans")
    # Every figure numbers its groups alike, and its one style rule would apply to the whole page.
    svg = re.sub(r'(?<=<g) id="[^"]*"|<style.*?</style>', "", svg)
    # As attributes, the styles are not also parsed, slowly and with warnings, as the page's CSS.
    svg = re.sub(r'style="([^"]*)"', lambda style: re.sub(r"([\w-]+): ([^;]+);?", r'\1="\2"', style[1]), svg)
    svg = re.sub(r' (?:d|x|y)="[^"]*"', lambda place: re.sub(r"(\.\d\d)\d+", r"\1", place[0]), svg)
    return Markup(re.sub(r"\s+", " ", _ungrouped(svg)))


def _ungrouped(svg: str) -> str:
    """Without the groups that set nothing, which are most of a figure's elements."""
    needed: list[bool] = []

    def kept(tag: re.Match[str]) -> str:
        if tag[0] == "</g>":
            return tag[0] * needed.pop()
        if tag[0].endswith("/>"):
            return ""
        needed.append(tag[0] != "<g>")
        return tag[0] * needed[-1]

    return re.sub(r"</?g\b[^>]*>", kept, svg)


def columns(points: Sequence[Pair]) -> tuple[list[float], list[float]]:
    return [point[0] for point in points], [point[1] for point in points]


def draw_section(axes: Axes, section: SectionResult, strains: StrainProfile | None, style: Style) -> None:
    if section.disc:
        y, z, radius = section.disc
        axes.add_patch(Circle((y, z), radius, facecolor=CONCRETE, edgecolor=INK))
        left, bottom, right, top = y - radius, z - radius, y + radius, z + radius
    else:
        axes.add_patch(Polygon(section.outline, facecolor=CONCRETE, edgecolor=INK))
        ys, zs = columns(section.outline)
        left, bottom, right, top = min(ys), min(zs), max(ys), max(zs)
    for hole in section.holes:
        axes.add_patch(Polygon(hole, facecolor="white", edgecolor=INK))
    for y, z, radius in section.round_holes:
        axes.add_patch(Circle((y, z), radius, facecolor="white", edgecolor=INK))
    size = max(right - left, top - bottom)
    for y, z, diameter in section.bars:
        if diameter:
            axes.add_patch(Circle((y, z), diameter / 2, facecolor=INK, edgecolor="none"))
        else:
            axes.plot([y - size / 8, y + size / 8], [z, z], color=INK, linewidth=2)
    if strains and strains.neutral_axis:
        line = axes.axline(*strains.neutral_axis, color=BLUE, linestyle=(0, (4, 2)), linewidth=0.7)
        line.set_clip_box(TransformedBbox(Bbox([[left, bottom], [right, top]]).padded(0.03 * size), axes.transData))

    gap = 0.06 * size
    ticks: dict[str, Any] = {"color": GREY, "linewidth": 0.5, "marker": "+", "markersize": 4, "markeredgewidth": 0.5}
    axes.plot([left, right], [bottom - gap] * 2, **ticks)
    axes.plot([left - gap] * 2, [bottom, top], **ticks)
    axes.text((left + right) / 2, bottom - 1.4 * gap, style.number(right - left), ha="center", va="top")
    axes.text(left - 1.4 * gap, (bottom + top) / 2, style.number(top - bottom), ha="right", va="center", rotation=90)
    axes.set(xlim=(left - 3 * gap, right + gap), ylim=(bottom - 3 * gap, top + gap / 2), aspect="equal")
    axes.set_axis_off()


def label_axes(axes: Axes, across: str, up: str, style: Style) -> None:
    axes.set_xlabel(across, labelpad=1)
    axes.set_ylabel(up, labelpad=1)
    axes.axhline(0, color=GREY, linewidth=0.4)
    axes.axvline(0, color=GREY, linewidth=0.4)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(5))
        axis.set_major_formatter(FuncFormatter(lambda value, _: style.number(round(value, 9))))
