from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import Exit, Language

_NAMES_SHOWN = 20


def import_design(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A SAF workbook or an IFC file.", show_default=False)],
    to: Annotated[
        Path | None,
        typer.Option(
            metavar="SCHEDULE",
            help="A new .xlsx, .yaml or .json, or - for YAML on standard output. NAME-schedule.xlsx by default.",
        ),
    ] = None,
    code: Annotated[str | None, typer.Option(metavar="PACK", help="The rule pack to name in the schedule.")] = None,
    lang: Language = None,
) -> None:
    """Start a schedule from SAF or IFC. Exit 3 if there is no member to put in it."""
    from checker.cli import output
    from checker.documents.faults import refusal
    from checker.documents.files import read_bytes
    from checker.jobs.drafts import DRAFT_ENDINGS, make_draft, render_draft
    from checker.wording import say

    content = read_bytes(file)
    target = to or file.with_name(f"{file.stem}-schedule.xlsx")
    piped = target == output.STDOUT
    ending = ".yaml" if piped else output.ending_of(target, DRAFT_ENDINGS)
    if not piped and target.exists():
        raise refusal(str(target), "already exists; give another name with --to")

    draft = make_draft(content, str(file), code, lang.value if lang else None)
    if not draft.is_empty:
        output.deliver(target, render_draft(draft, ending))
    # Long lists are cut only where the schedule keeps them whole.
    kept = not draft.is_empty and ending != ".json"
    lines = [note.brief(_NAMES_SHOWN) for note in draft.notes] if kept else draft.lines
    if not draft.is_empty and not piped:
        lines.append(say(draft.language, "drafts.written", file=target))
    output.console(stderr=piped).print("\n".join(lines), soft_wrap=True)
    raise typer.Exit(Exit.INCOMPLETE if draft.is_empty else Exit.PASS)
