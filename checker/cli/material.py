from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import Exit, JsonPath, Language, ModelPath, Overlay, request_for

if TYPE_CHECKING:
    from checker.engine.diagram_method.sheet import MaterialSheet
    from checker.report.numbers import Style

_STRESSES = ("strength", "slope", "modulus", "tension", "compression")
_MOST_SHOWN = 40  # rows of a history on the terminal


def material(
    model: ModelPath,
    name: Annotated[str, typer.Argument(help="A material of the model, or a class of its pack.", show_default=False)],
    history: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A table of age,stress for creep, or of strain for cycles.")
    ] = None,
    normative: Annotated[bool, typer.Option("--normative", help="Normative strengths, not design ones.")] = False,
    diameter: Annotated[float | None, typer.Option(metavar="MM", min=2, max=100, help="Of a steel's bars.")] = None,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the curves, or the history's rows.")] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE", help="Draw them: .png, .svg or .pdf.")] = None,
    json: JsonPath = None,
    lang: Language = None,
    rules: Overlay = None,
) -> None:
    """A material's stress–strain diagram, and its response to a history. Exit 3 if a part could not be given."""
    from checker.cli import output
    from checker.documents.faults import refusal
    from checker.documents.files import read_bytes
    from checker.jobs.material import describe_material
    from checker.report.numbers import Style

    if csv == json == output.STDOUT:
        raise refusal("material", "only one of --csv and --json can go to standard output; give the other a file")
    ending = output.ending_of(plot, output.PLOT_ENDINGS) if plot else ""
    output.vet_outputs([csv, plot, json], inputs=[model, history])
    request = request_for(model, rules, lang)
    table = (read_bytes(history), str(history)) if history else None
    sheet, language = describe_material(request, name, normative, diameter, table)
    style = Style(language)
    diagram = [style.say(f"terms.diagram.{sheet.diagram}")] if sheet.diagram else []
    title = " · ".join([sheet.name, *diagram, style.say(f"materials.strengths_{sheet.strengths}")])
    if json:
        output.deliver_json(json, sheet)
    if csv:
        output.deliver(csv, _csv(sheet, of_history=bool(history)).encode())
    if plot:
        from checker.report.material_figure import material_plot

        output.deliver(plot, material_plot(sheet, title, language, ending[1:]))
    _show(sheet, title, style, stderr=output.STDOUT in (csv, json))
    if sheet.reasons:
        raise typer.Exit(Exit.INCOMPLETE)


def _csv(sheet: "MaterialSheet", of_history: bool) -> str:
    rows: list[tuple[str | float, ...]] = []
    if not of_history:
        rows = [("curve", "strain", "stress"), *((key, *at) for key, curve in sheet.curves.items() for at in curve)]
    elif sheet.history:
        rows = [sheet.history.columns, *sheet.history.rows]
    return "".join(",".join(x if isinstance(x, str) else f"{x:.7g}" for x in row) + "\n" for row in rows)


def _show(sheet: "MaterialSheet", title: str, style: "Style", stderr: bool) -> None:
    from rich.table import Table

    from checker.cli import output

    console, values = output.console(stderr), Table(box=None, show_header=False)
    console.print(title, style="bold")
    for key, value in sheet.values.items():
        values.add_row(style.say(f"materials.value.{key}"), _shown(key, value, style))
    console.print(values)
    if sheet.history and sheet.history.rows:
        columns, rows = sheet.history.columns, sheet.history.rows
        table = Table(*columns, box=None, header_style="dim")
        for row in rows[:_MOST_SHOWN]:
            table.add_row(*(_shown(key, value, style) for key, value in zip(columns, row, strict=True)))
        if len(rows) > _MOST_SHOWN:
            table.add_row(f"… +{len(rows) - _MOST_SHOWN}")
        console.print(table)
    for text in sheet.assumptions:
        console.print(text, style="dim")
    if sheet.recalled:
        console.print(f"† {', '.join(sheet.recalled)}: {style.say('terms.evidence.recalled')}", style="dim")
    for text in sheet.reasons:
        console.print(text)


def _shown(key: str, value: float, style: "Style") -> str:
    if key.endswith(("strain", "shrinkage", "linear", "transformed")):
        return style.quantity(1e3 * value, "permil")
    if key == "creep_measure":
        return f"{style.number(1e6 * value)}·10⁻⁶/{style.say('units.MPa')}"
    return style.quantity(value, "MPa" if key.endswith((*_STRESSES, "stress")) else None, digits=5)
