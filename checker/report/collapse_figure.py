"""A slab in plan, with the yield lines of its weakest mechanism."""

import numpy as np
from markupsafe import Markup
from matplotlib.collections import LineCollection
from matplotlib.patches import Polygon

from checker.engine.collapse_results import Collapse
from checker.report.drawing import AMBER, BLUE, CONCRETE, GREY, INK, PALE_BLUE, inline_svg, new_figure
from checker.report.numbers import Style


def collapse_figure(collapse: Collapse, style: Style) -> Markup:
    plan = collapse.plan
    width, height = np.ptp(plan.outline, axis=0)
    with new_figure(6.4, float(np.clip(5.6 * height / width, 1.0, 3.2)) + 0.4) as figure:
        figure.set_layout_engine("constrained")
        axes = figure.add_subplot()
        axes.add_patch(slab := Polygon(plan.outline, facecolor=CONCRETE, edgecolor=GREY))
        for patch in plan.patches:
            axes.add_patch(Polygon(patch, facecolor=PALE_BLUE, edgecolor=GREY, linewidth=0.4, linestyle=":"))
        for shapes, colour in ((plan.openings, "white"), (plan.columns, INK)):
            for shape in shapes:
                axes.add_patch(Polygon(shape, facecolor=colour, edgecolor=GREY, zorder=4))
        for kind, thickness in (("simple", 1.4), ("fixed", 4.0)):
            axes.add_collection(LineCollection(plan.supports[kind], colors=INK, linewidths=thickness, zorder=2))
        for sign, colour, dashes in ((1, BLUE, "solid"), (-1, AMBER, "dashed")):
            lines = [line for line in collapse.lines if sign * line.rotation > 0]
            widths = [0.3 + 1.5 * abs(line.rotation) ** 0.5 for line in lines]
            ends = [(line.start, line.end) for line in lines]
            drawn = LineCollection(ends, colors=colour, linewidths=widths or 1, linestyles=dashes, zorder=3)
            axes.add_collection(drawn, autolim=False)
            drawn.set_clip_path(slab)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: style.number(round(value / 1000, 6)))
        axes.margins(0.03)
        axes.set_aspect("equal")
        axes.spines[["top", "right"]].set_visible(False)
        return inline_svg(figure)
