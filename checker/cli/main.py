import atexit
import gc
import json
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli import rules, service, users
from checker.cli.analyse import analyse
from checker.cli.check import check
from checker.cli.diff import diff
from checker.cli.fire import fire
from checker.cli.importing import import_design
from checker.cli.material import material
from checker.cli.options import Exit, Language
from checker.cli.section import section
from checker.cli.size import size
from checker.cli.submit import submit
from checker.documents.faults import InputError, refusal
from checker.version import __version__

_MOST_FAULTS = 200
_OBJECTS_BETWEEN_COLLECTIONS = 20_000

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(check)
app.command()(section)
app.command()(material)
app.command()(fire)
app.command()(analyse)
app.command()(size)
app.command()(diff)
app.command("import")(import_design)
app.add_typer(rules.app, name="rules")
for command in (service.serve, service.worker, service.beat, service.health, submit):
    app.command()(command)
app.add_typer(users.app, name="user")


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"normcheck {__version__}")
        raise typer.Exit


@app.callback()
def main(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Check reinforced-concrete structures against building codes."""


@app.command()
def init(
    file: Annotated[
        Path | None,
        typer.Argument(help="A .yaml, .json or .xlsx name, or - for standard output; model.yaml by default."),
    ] = None,
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Write a workbook; model.xlsx by default.")] = False,
    lang: Language = None,
) -> None:
    """Write a small model to start from."""
    import yaml

    from checker.cli import output
    from checker.documents.files import shipped
    from checker.readers.schedule.writer import write_template

    endings = (".xlsx",) if xlsx else (".yaml", ".yml", ".json", ".xlsx")
    file, language = file or Path(f"model{endings[0]}"), str(lang or "uk")
    ending = endings[0] if file == output.STDOUT else output.ending_of(file, endings)
    if file != output.STDOUT and file.exists():
        raise refusal(str(file), "already exists; give another name")
    text = (shipped("templates") / "model.yaml").read_text("utf-8").replace("language: uk", f"language: {language}")
    if ending == ".json":
        text = json.dumps(yaml.safe_load(text), ensure_ascii=False, indent=2) + "\n"
    output.deliver(file, write_template(language) if ending == ".xlsx" else text.encode())
    if file != output.STDOUT:
        typer.echo(f"Wrote {file}. Edit it, then run: normcheck check {file} --report report.pdf")


@app.command()
def schema() -> None:
    """Print the JSON Schema of the model file."""
    from checker.cli import output
    from checker.model.submission import Model

    document = {"$schema": "https://json-schema.org/draft/2020-12/schema", **Model.model_json_schema()}
    output.deliver(output.STDOUT, (json.dumps(document, ensure_ascii=False, indent=2) + "\n").encode())


def run() -> None:
    # Start-up makes a million objects that all stay, and at exit the system frees them faster than Python does.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    # The matrices are small, and a pool of BLAS threads only spins.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        # A console in a legacy code page lacks Ø and ≤.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="normcheck")
    except InputError as error:
        for fault in error.faults[:_MOST_FAULTS]:
            typer.echo(fault, err=True)
        if len(error.faults) > _MOST_FAULTS:
            typer.echo(f"… and {len(error.faults) - _MOST_FAULTS} more faults", err=True)
        sys.exit(Exit.BAD_INPUT)
    except Exception as error:
        # Python's own exit code for a crash is 1, which would read as a verdict.
        if os.environ.get("NORMCHECK_TRACEBACK"):
            sys.excepthook(type(error), error, error.__traceback__)
        typer.echo(f"normcheck stopped without a result: {type(error).__name__}: {error}", err=True)
        sys.exit(Exit.INCOMPLETE)
