import gc
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import Language, Overlay, request_for

_MOST_CASES_SHOWN = 30


def analyse(
    model: Annotated[
        Path,
        typer.Argument(
            metavar="MODEL", help="A model with a frame or plates, or a LIRA or SCAD text file.", show_default=False
        ),
    ],
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the forces; - for standard output.")] = None,
    reactions: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the reactions, as CSV.")] = None,
    all_stations: Annotated[
        bool, typer.Option("--all-stations", help="Give every case the same stations, so that rows can be combined.")
    ] = False,
    plates: Annotated[bool, typer.Option("--plates", help="Of a model with a frame too, give the plates.")] = False,
    nonlinear: Annotated[
        bool | None,
        typer.Option(
            "--nonlinear/--linear", help="Run combinations with cracking and yield, or not, whatever the model says."
        ),
    ] = None,
    lang: Language = None,
    rules: Overlay = None,
) -> None:
    """Forces of a frame, beam or plate, in mm, kN and kN·m: linear by case, or nonlinear by combination."""
    gc.disable()  # a large frame is millions of small objects that all stay in use, so collecting only costs time
    from rich.table import Column, Table

    from checker.cli import output
    from checker.documents.faults import refusal
    from checker.jobs.analysis import PlateForces, analysed_forces
    from checker.report import frame_forces as report
    from checker.report import plate_forces
    from checker.report.limit_equilibrium import summary
    from checker.report.numbers import Style

    if csv == reactions == output.STDOUT:
        raise refusal("analyse", "only one of --csv and --reactions can go to standard output")
    output.vet_outputs([csv, reactions], inputs=[model])
    request = request_for(model, rules, lang)
    found = analysed_forces(request, nonlinear, plates)
    style, console = Style(found.language), output.console(stderr=output.STDOUT in (csv, reactions))

    def show(title: str, rows: list[tuple[str, ...]]) -> None:
        console.print(title, style="bold")
        heads = [*(style.say("analysis.reaction", axis=axis) for axis in "XYZ"), style.say("analysis.movement")]
        columns = (Column(head, justify="right") for head in heads)
        table = Table(style.say("analysis.case"), *columns, box=None, header_style="dim")
        for row in rows[:_MOST_CASES_SHOWN] + [("…",)] * (len(rows) > _MOST_CASES_SHOWN):
            table.add_row(*row)
        console.print(table)

    if isinstance(found, PlateForces):
        if csv:
            output.deliver(csv, plate_forces.forces_csv(found.plates))
        if reactions:
            output.deliver(reactions, plate_forces.reactions_csv(found.plates))
        for plate in found.plates:
            sizes = {"member": plate.member.id, "elements": len(plate.scheme.zones), "cases": len(plate.scheme.cases)}
            show(style.say("plate_analysis.counts", **sizes), list(plate_forces.case_rows(plate, style)))
        return
    analysis, scheme = found.analysis, found.analysis.scheme
    if found.study:
        from checker.cli.nonlinear import run_combinations

        gc.enable()
        raise typer.Exit(run_combinations(found, found.study, csv, reactions))
    if csv:
        output.deliver(csv, report.forces_csv(analysis, all_stations))
    if reactions:
        output.deliver(reactions, report.reactions_csv(analysis))
    counts = {"nodes": len(scheme.nodes), "bars": len(scheme.bars), "cases": len(scheme.cases)}
    show(style.say("analysis.counts", **counts), list(report.case_rows(analysis, style)))
    notes = report.notes(analysis.imbalance, analysis.ledger, style, found.outside, found.unloaded)
    for note in (*summary(found.yielding, style), *notes):
        console.print(note, soft_wrap=True)
