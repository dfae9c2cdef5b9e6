"""The figure of a member in fire."""

from collections.abc import Iterator

from markupsafe import Markup
from matplotlib.axes import Axes

from checker.engine.fire_results import FirePicture
from checker.engine.result import SectionResult
from checker.report.drawing import AMBER, BLUE, GREY, INK, columns, draw_section, inline_svg, label_axes, new_figure
from checker.report.numbers import Style

_ISOTHERMS = {100: "#3b7bbf", 300: "#3f9b57", 500: "#d9a400", 700: "#e2661a", 900: "#b3261e"}


def fire_figure(section: SectionResult, picture: FirePicture, style: Style) -> Markup:
    """The isotherms at one time, and the bars' temperatures and the capacity against time."""
    with new_figure(6.9, 1.95) as figure:
        _draw_isotherms(figure.add_axes((0.0, 0.13, 0.34, 0.77)), section, picture, style)
        figure.legend(loc="lower left", ncols=5, frameon=False, handlelength=0.9, columnspacing=0.7, handletextpad=0.3)
        title = style.say("fire.isotherms", time=style.quantity(picture.shown_at, "min"))
        figure.text(0.17, 0.925, title, ha="center", fontsize=7.5)
        minutes = style.say("units.min")

        bars = figure.add_axes((0.42, 0.18, 0.23, 0.72), title=style.say("fire.bars"))
        for history in _distinct(picture.temperatures):
            bars.plot(picture.minutes, history, color=INK)
        label_axes(bars, minutes, "°C", style)

        strength = figure.add_axes((0.75, 0.18, 0.24, 0.72), title=style.say("fire.capacity"))
        strength.plot(picture.minutes, picture.capacity, color=BLUE)
        strength.axhline(picture.load, color=AMBER)
        label_axes(strength, minutes, style.say(f"units.{picture.unit}"), style)
        for axes in (bars, strength):
            axes.axvline(picture.shown_at, color=GREY, linestyle=(0, (4, 2)), linewidth=0.7)
            axes.set(xlim=(0, picture.minutes[-1]), ylim=(0, None))
        return inline_svg(figure)


def _draw_isotherms(axes: Axes, section: SectionResult, picture: FirePicture, style: Style) -> None:
    draw_section(axes, section, None, style)
    for level, lines in picture.isotherms.items():
        for number, line in enumerate(lines):
            axes.plot(*columns(line), color=_ISOTHERMS[level], linewidth=0.7, label=None if number else str(level))


def _distinct(histories: tuple[tuple[float, ...], ...]) -> Iterator[tuple[float, ...]]:
    """Bars that mirror each other would only thicken one line."""
    last = None
    for history in sorted(histories, key=max):
        if last is None or max(history) - max(last) > 3:
            yield (last := history)
