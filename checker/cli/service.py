"""The commands that run the service."""

import os
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import Data, Exit, Overlay
from checker.documents.faults import refusal

if TYPE_CHECKING:
    from checker.jobs.database import Database
    from workers.app import CeleryBroker

_CORES = os.cpu_count() or 1
Processes = Annotated[int, typer.Option(min=0, max=256, help="Number of worker processes.")]


class Queue(StrEnum):
    INTERACTIVE = "interactive"
    AUDIT = "audit"
    REPORTS = "reports"


def opened(data: Path | None) -> "Database":
    from checker.jobs.database import Database
    from checker.jobs.settings import load_settings

    return Database(load_settings(data=data)).upgrade()


def _broker(database: "Database") -> "CeleryBroker | None":
    from workers.app import CeleryBroker

    return CeleryBroker(database) if database.settings.broker_url else None


def _distributed() -> tuple["Database", "CeleryBroker"]:
    from checker.jobs.settings import load_settings

    if not (load_settings().broker_url and (broker := _broker(database := opened(None)))):
        raise refusal("NORMCHECK_BROKER_URL", "is not set; give redis://HOST:6379/0, or run `normcheck serve` alone")
    return database, broker


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    data: Data = None,
    workers: Processes = _CORES,
    rules: Overlay = None,
) -> None:
    """Serve the pages and the API. With no NORMCHECK_BROKER_URL it also runs its own workers."""
    import shlex
    import signal
    import socket
    import sys
    import threading

    import uvicorn
    from sqlalchemy import select

    from checker.jobs import logs, office_rules
    from checker.jobs.local_workers import LocalWorkers
    from checker.jobs.records import User
    from checker.jobs.upkeep import Keeper
    from checker.web.app import create_app

    logs.configure()
    database = opened(data)
    if rules:
        office_rules.adopt(database, None, office_rules.archived(rules))
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise refusal(f"{host}:{port}", f"cannot be listened on: {error.strerror}; choose another --port") from None
    typer.echo(f"normcheck is at http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}")
    with database.reading() as session:
        if session.scalar(select(User.id).limit(1)) is None:
            place = f" --data {shlex.quote(str(data))}" if data else ""
            typer.echo(f"There is no user yet. To sign in, first run:\n  normcheck user add NAME --role admin{place}")

    keeper = Keeper(database, _broker(database))
    threading.Thread(target=keeper.run, daemon=True).start()
    local = LocalWorkers(database, 0 if keeper.broker else workers)
    config = uvicorn.Config(
        create_app(database, keeper), log_config=None, timeout_graceful_shutdown=15, server_header=False
    )
    # Uvicorn raises the signal again once it has stopped, and the workers must still be stopped after that.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_: sys.exit())
    try:
        uvicorn.Server(config).run([listener])
    finally:
        keeper.stop()
        local.stop()


def worker(
    concurrency: Processes = _CORES,
    queue: Annotated[list[Queue] | None, typer.Option(help="Serve only this queue. May be repeated.")] = None,
) -> None:
    """Run a Celery worker. Needs NORMCHECK_BROKER_URL and NORMCHECK_DATABASE_URL."""
    _distributed()[1].work([each.value for each in Queue if not queue or each in queue], max(concurrency, 1))


def beat() -> None:
    """Start scheduled audits and take up stalled work, as `serve` also does, so that neither needs the other."""
    import signal

    from checker.jobs import logs
    from checker.jobs.upkeep import Keeper

    logs.configure()
    keeper = Keeper(*_distributed())
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_: keeper.stop())
    keeper.run()


def health(data: Data = None) -> None:
    """Exit 0 if the database and the broker answer, and else 1."""
    from checker.jobs import upkeep
    from checker.jobs.database import Database
    from checker.jobs.settings import load_settings

    database = Database(load_settings(data=data))
    parts = upkeep.health(database, _broker(database))
    typer.echo(", ".join(f"{name}: {'ok' if answers else 'down'}" for name, answers in parts.items()))
    raise typer.Exit(Exit.PASS if all(parts.values()) else Exit.FAIL)
