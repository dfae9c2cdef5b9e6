"""The database, on SQLite or PostgreSQL, brought to the present schema when it is opened."""

import logging
import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Engine, create_engine, event, exc, make_url, text
from sqlalchemy.orm import Session

from checker.documents.faults import refusal
from checker.jobs.records import Event, User
from checker.jobs.settings import Settings

_Outcome = TypeVar("_Outcome")

OUTAGES = (exc.OperationalError, exc.InterfaceError, exc.TimeoutError)
_PATIENCE = 300  # seconds
_SCHEMA_LOCK = 1

log = logging.getLogger("normcheck")


class Database:
    def __init__(self, settings: Settings) -> None:
        self.settings, self._url = settings, _address(settings)
        self._engines: dict[int, Engine] = {}

    @property
    def engine(self) -> Engine:
        """A forked worker must not share its parent's connections."""
        if (process := os.getpid()) not in self._engines:
            self._engines[process] = _engine(self._url)
        return self._engines[process]

    def reading(self) -> Session:
        return Session(self.engine, expire_on_commit=False)

    @contextmanager
    def writing(self) -> Iterator[Session]:
        with Session(self.engine.execution_options(writes=True), expire_on_commit=False) as session, session.begin():
            yield session

    def patiently(self, work: Callable[[Session], _Outcome], writes: bool = True) -> _Outcome:
        """One transaction, tried again through a restart of the server. It must be safe to repeat."""
        deadline = time.monotonic() + _PATIENCE
        while True:
            try:
                with self.writing() if writes else self.reading() as session:
                    return work(session)
            except OUTAGES as error:
                if time.monotonic() > deadline:
                    raise
                log.warning("the database does not answer: %s", cause_of(error))
                time.sleep(1)

    def upgrade(self) -> "Database":
        config = Config()
        config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
        place = self._url.render_as_string(hide_password=True)
        try:
            with self.writing() as session:
                if self._url.get_backend_name() == "postgresql":
                    session.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _SCHEMA_LOCK})
                config.attributes["connection"] = session.connection()
                command.upgrade(config, "head")
        except CommandError as error:
            raise refusal(place, f"was written by a newer normcheck; install that release ({error})") from None
        except exc.DatabaseError as error:
            raise refusal(place, f"cannot be opened: {cause_of(error)}") from None
        return self


def cause_of(error: Exception) -> str:
    """Without the statement, which may hold users' data."""
    return str(getattr(error, "orig", error)).partition("\n")[0]


def record(session: Session, actor: User | None, action: str, subject: str, detail: str = "") -> None:
    session.add(Event(actor=actor.name if actor else None, action=action, subject=subject, detail=detail))


def _address(settings: Settings) -> URL:
    if not settings.database_url:
        try:
            settings.data.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise refusal(str(settings.data), f"cannot be made: {error.strerror}; choose another --data") from None
        return URL.create("sqlite", database=str(settings.data.resolve() / "normcheck.db"))
    try:
        url = make_url(settings.database_url)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unknown")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise refusal("NORMCHECK_DATABASE_URL", "must be like postgresql://USER:PASSWORD@HOST/NAME or sqlite:///FILE")
    return url


def _engine(url: URL) -> Engine:
    shared: dict[str, Any] = {"hide_parameters": True, "max_overflow": 40}
    if url.get_backend_name() == "postgresql":
        return create_engine(url, pool_pre_ping=True, connect_args={"connect_timeout": 5}, **shared)
    engine = create_engine(url, connect_args={"timeout": 60, "isolation_level": None}, **shared)

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: object) -> None:
        connection.executescript("PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA foreign_keys=ON")

    @event.listens_for(engine, "begin")
    def begin(connection: Any) -> None:
        # A writer takes the lock first: SQLite will not wait to turn a reader into one.
        connection.exec_driver_sql("BEGIN IMMEDIATE" if connection.get_execution_options().get("writes") else "BEGIN")

    return engine
