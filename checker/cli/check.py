from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import VERDICT_EXITS, Exit, Forces, Full, JsonPath, Language, ModelPath, Only, Overlay, Strict


def check(
    model: ModelPath,
    forces: Forces = None,
    report: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Write a .pdf, .html or .xlsx report. May be repeated.")
    ] = None,
    json: JsonPath = None,
    only: Only = None,
    lang: Language = None,
    rules: Overlay = None,
    strict: Strict = False,
    full: Full = False,
) -> None:
    """Check a model. Exit 0 pass, 1 fail, 2 bad input, 3 incomplete."""
    from rich.progress import MofNCompleteColumn, Progress

    from checker.cli import output
    from checker.cli.summary import print_summary
    from checker.documents.files import read_bytes
    from checker.jobs import steps
    from checker.jobs.reports import REPORT_ENDINGS, write_report

    endings = {path: output.ending_of(path, REPORT_ENDINGS) for path in report or ()}
    tables = tuple(map(steps.table_at, forces or ()))
    output.vet_outputs([json, *endings], inputs=[model, *(Path(table.name) for table in tables)])
    topics = tuple(topic for given in only or () for topic in given.split(","))
    language = lang.value if lang else None
    request = steps.Request(str(model), read_bytes(model), rules, topics, language, strict, tables, full)

    messages = output.console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=messages, transient=True, disable=not messages.is_terminal) as bar:
        task = bar.add_task("Checking", total=None)

        def advance(done: int, total: int) -> None:
            bar.update(task, completed=done, total=total)

        result = steps.run(request, advance)

    # The verdicts go out first: a report that cannot be written must not lose them.
    print_summary(result, output.console(stderr=json == output.STDOUT))
    if json:
        output.deliver(json, result.to_json().encode())
    code = VERDICT_EXITS[result.verdict]
    for path, ending in endings.items():
        try:
            with messages.status(f"Writing {ending[1:].upper()}"):
                output.deliver(path, write_report(result, request, ending))
        except Exception as error:  # the other reports may still succeed
            messages.print(f"{path}: not written: {error}", soft_wrap=True)
            code = Exit.BAD_INPUT
    raise typer.Exit(code)
