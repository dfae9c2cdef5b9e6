from typing import Annotated

import typer

from checker.cli.options import Exit, JsonPath, Language, ModelPath, Overlay, request_for

_LONGEST = 1440  # minutes


def fire(
    model: ModelPath,
    member: Annotated[str, typer.Argument(help="A member of the model.", show_default=False)],
    at: Annotated[str, typer.Option(metavar="MINUTES,…", help="When to give the bars' temperatures.")] = "30,60,90,120",
    json: JsonPath = None,
    lang: Language = None,
    rules: Overlay = None,
) -> None:
    """Bar temperatures and fire resistance of one member. Exit 3 if a time could not be computed."""
    from rich.table import Table

    from checker.cli import output
    from checker.documents.faults import refusal
    from checker.jobs.fire import heated_member
    from checker.model import fields, units
    from checker.report.numbers import Style

    try:
        minutes = [
            fields.quantity(units.TIME, 0, _LONGEST, "times are in minutes").func(part) for part in at.split(",")
        ]
    except ValueError as error:
        raise refusal("--at", str(error)) from None
    output.vet_outputs([json], inputs=[model])
    request = request_for(model, rules, lang)
    found, language = heated_member(request, member, minutes)
    if json:
        output.deliver_json(json, found)

    style, console = Style(language), output.console(stderr=json == output.STDOUT)
    table = Table("y", "z", *(style.quantity(time, "min") for time in minutes), box=None, header_style="dim")
    for bar in found.bars:
        table.add_row(*map(style.number, (bar.y, bar.z)), *(f"{value:.0f} °C" for value in bar.temperature))
    console.print(f"{member} · {style.say('report.section')} {found.section}", style="bold")
    console.print(table)
    for criterion, lasts in found.resistance.items():
        if lasts is not None:
            console.print(f"{criterion} {'≥' if lasts >= found.followed_to else '='} {style.quantity(lasts, 'min')}")
        elif criterion in found.reasons:
            console.print(f"{criterion}: {found.reasons[criterion]}")
    console.print(style.say("fire.no_spalling"), style="dim")
    if found.reasons:
        raise typer.Exit(Exit.INCOMPLETE)
