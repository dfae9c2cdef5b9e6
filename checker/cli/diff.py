from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import Exit, JsonPath, Language

if TYPE_CHECKING:
    from checker.report.changes import Outline


def _outline(path: Path) -> "Outline":
    from pydantic import ValidationError

    from checker.documents.faults import field_name, refusal
    from checker.documents.files import opened
    from checker.jobs.packed import read_abridged
    from checker.report.changes import Outline

    try:
        with opened(path) as stream:
            return Outline.of(read_abridged(stream, str(path)))
    except ValidationError as error:
        first = error.errors()[0]
        cause = ": ".join(filter(None, (field_name(first["loc"]), first["msg"])))
        raise refusal(str(path), f"is not a result of `normcheck check --json` ({cause})") from None


def diff(
    earlier: Annotated[Path, typer.Argument(metavar="EARLIER", help="A JSON result.", show_default=False)],
    later: Annotated[Path, typer.Argument(metavar="LATER", help="Another.", show_default=False)],
    json: JsonPath = None,
    lang: Language = None,
) -> None:
    """Compare two results: breaches that are new, remaining, fixed, or gone unchecked. Exit 1 if any is new."""
    from checker.cli import output
    from checker.report import changes
    from checker.report.numbers import Style

    output.vet_outputs([json], inputs=[earlier, later])
    before, after = _outline(earlier), _outline(later)
    found, style = changes.between(before, after), Style(lang.value if lang else after.head.language)
    console = output.console(stderr=json == output.STDOUT)
    for kind, count in found.counts.items():
        console.print(f"{style.say(f'changes.{kind}')}: {count}", style="bold")
        for change in (change for change in found.breaches if change.kind == kind):
            ratios = " → ".join(map(style.ratio, (change.before, change.after)))
            console.print(f"  {change.member}  {change.title}  {ratios}", soft_wrap=True)
    if found.rules_changed:
        console.print(style.say("changes.rules_changed"))
    verdicts = " → ".join(style.say(f"terms.verdict.{verdict}") for verdict in (found.before, found.after))
    console.print(f"{style.say('report.verdict')}: {verdicts}", style="bold")
    if json:
        output.deliver(json, (found.model_dump_json() + "\n").encode())
    raise typer.Exit(Exit.FAIL if found.counts["new"] else Exit.PASS)
