"""The nonlinear analysis in words, as a curve and as CSV."""

import math
from collections.abc import Iterator, Mapping

from markupsafe import Markup

from checker.engine.analysis.nonlinear.members import BarRuns
from checker.engine.analysis.nonlinear.study import Runs, Study
from checker.engine.analysis.schemes import KILO
from checker.engine.nonlinear_results import Curve, Outcome
from checker.report.drawing import AMBER, BLUE, columns, inline_svg, label_axes, new_figure
from checker.report.frame_forces import SIX, cells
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


def forces_csv(study: Study, runs: Mapping[str, Runs]) -> bytes:
    lines = ["member,at,combination,state,N,My,Mz,Qy,Qz,T\n"]
    for name, cell in zip(study.linear.scheme.bars, cells(study.linear.scheme.bars), strict=True):
        for state, own in runs.items():
            bar = BarRuns(study, name, own.solved)
            for solved, whole, _ in bar.forces():
                (combination,) = cells([solved.outcome.combination])
                for at, row in zip(bar.stations.round(2).tolist(), (whole.round(6) + 0.0).tolist(), strict=True):
                    lines.append(f"%s,%.8g,%s,%s{SIX}" % (cell, at, combination, state, *row))
    return "".join(lines).encode()


def reactions_csv(study: Study, runs: Mapping[str, Runs]) -> bytes:
    return ("node,combination,state,X,Y,Z,MX,MY,MZ\n" + "".join(_reactions(study, runs))).encode()


def _reactions(study: Study, runs: Mapping[str, Runs]) -> Iterator[str]:
    scheme = study.linear.scheme
    carried = [each for own in runs.values() for each in own.solved if each.whole]
    forces = [(each.total("reactions") / KILO).round(4) + 0.0 for each in carried]
    for node, cell in enumerate(cells(scheme.nodes)):
        if scheme.supported[node] or any(each[node].any() for each in forces):
            for solved, own in zip(carried, forces, strict=True):
                yield f"%s,%s,%s{SIX}" % (cell, *cells([solved.outcome.combination]), solved.outcome.state, *own[node])
