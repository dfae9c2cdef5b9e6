from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import VERDICT_EXITS, Exit, Forces, Full, JsonPath, Language, ModelPath, Only, Overlay, Strict

Volumes = Annotated[
    str | None,
    typer.Option(metavar="all|1,4-6", help="Beside a large project's report, write these volumes of member sheets."),
]
Jobs = Annotated[
    int | None, typer.Option(min=1, max=256, metavar="N", help="Processes; a large project takes every core.")
]
Sheets = Annotated[
    list[str] | None, typer.Option(metavar="ID", help="Beside the report, write this member's sheet. May be repeated.")
]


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
    jobs: Jobs = None,
    volumes: Volumes = None,
    sheet: Sheets = None,
) -> None:
    """Check a model. Exit 0 pass, 1 fail, 2 bad input, 3 incomplete."""
    from rich.progress import MofNCompleteColumn, Progress
    from rich.text import Text

    from checker.cli import output
    from checker.cli.reports import with_extracts
    from checker.cli.summary import print_summary
    from checker.documents.files import read_bytes
    from checker.jobs import packed, steps
    from checker.jobs.processes import Processes
    from checker.jobs.reports import REPORT_ENDINGS, write_report

    endings = {path: output.ending_of(path, REPORT_ENDINGS) for path in report or ()}
    tables = tuple(map(steps.table_at, forces or ()))
    inputs = [model, *(Path(table.name) for table in tables)]
    output.vet_outputs([json, *endings], inputs)
    topics = tuple(topic for given in only or () for topic in given.split(","))
    request = steps.Request(
        str(model), read_bytes(model), rules, topics, lang.value if lang else None, strict, tables, full
    )

    messages = output.console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    bar = Progress(*columns, console=messages, transient=True, disable=not messages.is_terminal)
    with Processes(request, jobs) as processes, bar:
        task = bar.add_task("Checking", total=None)

        def advance(done: int, total: int) -> None:
            bar.update(task, completed=done, total=total)

        plan = steps.plan(request)
        documents = with_extracts(
            list(endings), volumes, sheet or (), [each.id for each in plan.examiner.model.members]
        )
        output.vet_outputs([json, *(path for path, _ in documents)], inputs)
        result = steps.carry_out(plan, advance, processes.outcomes)

    # The verdicts go out first: a report that cannot be written must not lose them.
    try:
        if json:
            output.deliver(json, packed.json_of(result))
    finally:
        print_summary(result, output.console(stderr=json == output.STDOUT))
    code = VERDICT_EXITS[result.verdict]
    for path, extract in documents:
        try:
            with messages.status(Text(f"Writing {path.name}")):
                output.deliver(path, write_report(result, request, path.suffix.lower(), (), plan, extract))
        except Exception as error:  # the other reports may still succeed
            messages.print(f"{path}: not written: {error}", soft_wrap=True)
            code = Exit.BAD_INPUT
    raise typer.Exit(code)
