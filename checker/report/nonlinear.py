"""The nonlinear analysis in words and as a curve."""

import math

from markupsafe import Markup

from checker.engine.nonlinear_results import Curve, Outcome
from checker.report.drawing import AMBER, BLUE, columns, inline_svg, label_axes, new_figure
from checker.report.numbers import Style


def factor(found: Outcome, style: Style) -> str:
    """Rounded down, so that a collapse never reads 1. Without one it is a lower bound; service runs seek none."""
    text = style.number(math.floor(found.factor * 1000 + 1e-6) / 1000)
    if found.ending == "not_converged" or (found.ending == "carried" and found.state == "sls"):
        return "—"
    return f"≥ {text}" if found.ending == "carried" else text


def outcome(found: Outcome, style: Style) -> str:
    key = "unreached" if (found.ending, found.state) == ("carried", "uls") else found.ending
    at, last = style.number((found.at or 0) / 1000, 3), style.number(math.floor(found.factor * 1000) / 1000)
    return style.say(f"nonlinear.{key}", member=found.member, at=at, factor=last)


def curve_figure(curve: Curve, style: Style) -> Markup:
    with new_figure(3.1, 1.75) as figure:
        figure.set_layout_engine("constrained")
        axes, (moved, factors) = figure.add_subplot(), columns(curve.points)
        axes.plot(moved, factors, color=BLUE, marker="o", markevery=[len(moved) - 1], markersize=3)
        axes.axhline(1, color=AMBER, linestyle=":")
        axes.set_title(style.say("nonlinear.curve", member=curve.member[:20], at=style.number(curve.at / 1000, 3)))
        label_axes(axes, style.say("nonlinear.movement"), "λ", style)
        return inline_svg(figure)
