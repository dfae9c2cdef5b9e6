import atexit
import gc
import os
import sys
from typing import Annotated

import typer

from checker.cli import rules, service, users
from checker.cli.analyse import analyse
from checker.cli.check import check
from checker.cli.diff import diff
from checker.cli.fire import fire
from checker.cli.importing import import_design
from checker.cli.material import material
from checker.cli.options import Exit
from checker.cli.section import section
from checker.cli.size import size
from checker.cli.starting import init, schema
from checker.cli.submit import submit
from checker.documents.faults import MOST_FAULTS, InputError
from checker.jobs.garbage import collect_seldom
from checker.version import __version__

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
for command in (service.serve, service.worker, service.beat, service.health, submit, init, schema):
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


def run() -> None:
    collect_seldom()
    atexit.register(gc.freeze)  # the system frees the objects faster than Python does
    # The matrices are small, and a pool of BLAS threads only spins.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        # A console in a legacy code page lacks Ø and ≤.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="normcheck")
    except InputError as error:
        for fault in error.faults[:MOST_FAULTS]:
            typer.echo(fault, err=True)
        if len(error.faults) > MOST_FAULTS:
            typer.echo(f"… and {len(error.faults) - MOST_FAULTS} more faults", err=True)
        sys.exit(Exit.BAD_INPUT)
    except Exception as error:
        # Python's own exit code for a crash is 1, which would read as a verdict.
        if os.environ.get("NORMCHECK_TRACEBACK"):
            sys.excepthook(type(error), error, error.__traceback__)
        typer.echo(f"normcheck stopped without a result: {type(error).__name__}: {error}", err=True)
        sys.exit(Exit.INCOMPLETE)
