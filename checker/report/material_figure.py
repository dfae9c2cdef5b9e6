"""A material's diagrams, and beside them its response to a history."""

import io

import numpy as np

from checker.engine.diagram_method.sheet import MaterialSheet
from checker.report.drawing import AMBER, BLUE, GREY, INK, label_axes, new_figure
from checker.report.numbers import Style

_LINES = {"short_term": (GREY, "--"), "creep_measure": (AMBER, "-"), "between_cracks": (AMBER, "-")}


def material_plot(sheet: MaterialSheet, title: str, language: str, file_format: str) -> bytes:
    style, history = Style(language), sheet.history
    strain, stress = f"ε, {style.say('units.permil')}", f"σ, {style.say('units.MPa')}"
    with new_figure(7.5 if history else 4.8, 3.4) as figure:
        figure.set_layout_engine("constrained")
        figure.suptitle(title)
        left, *others = figure.subplots(1, 2 if history else 1, squeeze=False)[0]
        for name, points in sheet.curves.items():
            colour, dashes = _LINES.get(name, (BLUE, "-"))
            label = None if name == "tension" else style.say(f"materials.curve.{name}")
            left.plot(*(np.array(points) * (1e3, 1)).T, dashes, color=colour, label=label)
        if sheet.curves.keys() & _LINES.keys():
            left.legend(frameon=False, loc="center left")
        label_axes(left, strain, stress, style)
        if history:
            creeps = history.columns[0] == "age"
            scale, shown = ((1, 1e3), [0, 2]) if creeps else ((1e3, 1), [0, 1])
            rows = np.reshape(history.rows, (-1, len(history.columns)))[:, shown]
            others[0].plot(*(np.reshape(history.trace, (-1, 2)) * scale).T, color=BLUE)
            others[0].plot(*(rows * scale).T, "o", color=INK, markersize=2.2)
            others[0].set_title(style.say("materials.history"))
            label_axes(others[0], *((style.say("materials.age"), strain) if creeps else (strain, stress)), style)
        stream = io.BytesIO()
        figure.savefig(stream, format=file_format, dpi=200)
    return stream.getvalue()
