"""The frame's scheme, and the diagrams of forces and deflection along a member."""

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from checker.engine.analysis_results import AnalysisSummary, Envelope, MemberAnalysis
from checker.report.drawing import AMBER, BLUE, GREY, INK, PALE_BLUE, inline_svg, label_axes, new_figure
from checker.report.numbers import Style

_ACROSS = 3
_MOST_NAMED = 40  # bars
_OBLIQUE = np.array([[1, 0], [0.45, 0.3], [0, 1]])  # how X, Y and Z fall on the page


def unit_of(force: str) -> str:
    return "kNm" if force[0] in "MT" else "kN"


def member_diagrams(analysis: MemberAnalysis, style: Style) -> Markup:
    """Moments are drawn on the stretched side, as on drawings."""
    keys = [key for key in ("My", "Qz", "Mz", "Qy", "N", "T") if key in analysis.envelopes]
    count = len(keys) + bool(analysis.deflection)
    lines = max(-(-count // _ACROSS), 1)
    with new_figure(6.9, 1.55 * lines) as figure:
        figure.set_layout_engine("constrained")
        plots = [figure.add_subplot(lines, _ACROSS, number + 1) for number in range(count)]
        for key, axes in zip(keys, plots, strict=False):
            envelope = analysis.envelopes[key]
            for at, value in analysis.given[key]:
                places = [envelope.stations[0] / 1000, envelope.stations[-1] / 1000] if at is None else [at / 1000]
                axes.plot(
                    places, [value] * len(places), ":" if at is None else "D", color=AMBER, markersize=3, zorder=3
                )
            _draw(axes, envelope, f"{key}, {style.say(f'units.{unit_of(key)}')}", style)
            if key == "My":
                axes.invert_yaxis()
        if analysis.deflection:
            _draw(plots[-1], analysis.deflection, f"{style.say('analysis.deflection')}, {style.say('units.mm')}", style)
        return inline_svg(figure)


def _draw(axes: Axes, envelope: Envelope, title: str, style: Style) -> None:
    x, low, high = np.array(envelope.stations) / 1000, np.array(envelope.low), np.array(envelope.high)
    axes.fill_between(x, np.minimum(low, 0), np.maximum(high, 0), color=PALE_BLUE, linewidth=0)
    axes.plot(x, low, x, high, color=BLUE)
    extremes = " … ".join(dict.fromkeys(style.number(value, 3) for value in (low.min(), high.max())))
    axes.set_title(f"{title}: {extremes}")
    label_axes(axes, style.say("analysis.metres"), "", style)
    axes.set_xlim(-0.02 * x[-1], 1.02 * x[-1])


def scheme_figure(summary: AnalysisSummary) -> Markup:
    places = {name: np.array(point) @ _OBLIQUE for name, point in summary.points.items()}
    width, height = np.ptp(list(places.values()), axis=0)
    with new_figure(6.9, float(np.clip(0.5 + 6 * height / max(width, 1), 0.7, 3.2))) as figure:
        axes, named = figure.add_axes((0.02, 0.02, 0.96, 0.96)), summary.bars <= _MOST_NAMED
        segments = {name: np.array([places[node] for node in ends]) for name, ends in summary.lines.items()}
        axes.add_collection(LineCollection(list(segments.values()), colors=INK, linewidths=1.1 if named else 0.4))
        axes.plot(*np.transpose([places[node] for node in summary.supported]), linestyle="", marker=6, color=BLUE)
        for name, ends in segments.items() if named else ():
            axes.annotate(name[:20], ends.mean(axis=0), (3, 3), textcoords="offset points", color=INK)
        for name, place in places.items() if named else ():
            axes.annotate(name[:20], place, (4, -9), textcoords="offset points", color=GREY, fontsize=6)
        margin = 0.06 * max(width, height)
        axes.update_datalim(
            [np.min(list(places.values()), axis=0) - margin, np.max(list(places.values()), axis=0) + margin]
        )
        axes.set_aspect("equal", "datalim")
        axes.autoscale_view()
        axes.set_axis_off()
        return inline_svg(figure)
