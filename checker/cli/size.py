from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.cli.options import Exit, Language, Overlay, request_for

if TYPE_CHECKING:
    from checker.engine.sizing import Sizing


def _value(name: str, unit: str, meaning: str) -> Any:
    return typer.Option(f"--{name}", metavar=unit, help=meaning, show_default=False)


def size(
    b: Annotated[str, _value("b", "MM", "Width.")],
    h: Annotated[str, _value("h", "MM", "Depth.")],
    a: Annotated[str, _value("a", "MM", "From the stretched face to the centroid of the steel.")],
    concrete: Annotated[str, _value("concrete", "CLASS", "Concrete.")],
    steel: Annotated[str, _value("steel", "CLASS", "Tension steel.")],
    my: Annotated[str, _value("my", "KNM", "Design moment.")],
    code: Annotated[str | None, _value("code", "PACK", "The rule pack.")] = None,
    model: Annotated[Path | None, _value("model", "FILE", "Take the project and materials from a model.")] = None,
    long: Annotated[str | None, _value("long", "KNM", "Long-term part of the moment; all of it by default.")] = None,
    n: Annotated[str | None, _value("n", "KN", "Axial force, positive in tension.")] = None,
    length: Annotated[str | None, _value("length", "MM", "Length and effective length, under compression.")] = None,
    d: Annotated[str | None, _value("d", "MM", "Bar diameter, if it is already chosen.")] = None,
    prestress: Annotated[str | None, _value("prestress", "MPA", "Stress after losses.")] = None,
    top_area: Annotated[str | None, _value("top-area", "MM2", "Compression steel provided.")] = None,
    top_a: Annotated[str | None, _value("top-a", "MM", "Its depth; as --a by default.")] = None,
    top_steel: Annotated[str | None, _value("top-steel", "CLASS", "Its class; as --steel by default.")] = None,
    json: Annotated[Path | None, _value("json", "FILE", "Write the answer; - for standard output.")] = None,
    lang: Language = None,
    rules: Overlay = None,
) -> None:
    """Required tension steel of a rectangle, for normal strength alone. Exit 1 if no area passes."""
    options = {name: value for name, value in locals().items() if name not in ("model", "json", "lang", "rules")}

    from checker.cli import output
    from checker.documents.faults import refusal
    from checker.jobs.sizing import required_steel

    if bool(code) == bool(model):
        raise refusal("size", "give either --code or --model")
    output.vet_outputs([json], inputs=[model])
    base = request_for(model, rules, None) if model else None
    sizing, language = required_steel(options, base, rules, lang.value if lang else None)
    output.console(stderr=json == output.STDOUT).print("\n".join(_lines(sizing, language)), soft_wrap=True)
    if json:
        output.deliver_json(json, sizing)
    raise typer.Exit(Exit.PASS if sizing.required else Exit.FAIL)


def _lines(sizing: "Sizing", language: str) -> list[str]:
    from checker.report.numbers import Style

    style = Style(language)
    guess = [style.say("sizing.guess", area=style.quantity(sizing.first_guess, "mm2"))] if sizing.first_guess else []
    if sizing.required is None:
        return [*guess, style.say("sizing.none"), *sizing.reasons]
    return [
        *guess,
        style.say("sizing.required", area=style.quantity(sizing.required, "mm2")),
        *(
            f"  {each.count}Ø{each.diameter:g}: {style.quantity(each.area, 'mm2')}, "
            f"{style.say('sizing.utilisation')} {style.number(each.utilisation, 3)}"
            for each in sizing.choices
        ),
        *([] if sizing.steel_yields else [style.say("sizing.no_yield")]),
        style.say("sizing.scope"),
        *([style.say("sizing.recalled")] if sizing.recalled else []),
        *(f"- {text}" for text in sizing.assumptions),
    ]
