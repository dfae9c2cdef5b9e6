"""Carries out one step of a stored job. Celery's workers and the local ones both come here."""

import importlib
import logging
import os
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache

from sqlalchemy import select
from sqlalchemy.orm import Session

from checker.documents.faults import InputError
from checker.documents.files import shipped
from checker.engine.examiner import Examiner
from checker.engine.result import MemberResult
from checker.engine.tally import Tally
from checker.jobs import dealing, intake, lifecycle, office_rules, results, steps
from checker.jobs.database import OUTAGES, Database, cause_of
from checker.jobs.denial import DenialError
from checker.jobs.parcels import Parcel
from checker.jobs.records import OPEN, Job, Step, Volume
from checker.jobs.reports import write_report
from checker.jobs.volumes import WORKBOOK
from checker.report.volumes import volumes
from checker.wording import say

Store = Callable[[Session, Job], None]  # puts a step's outcome into the record

MOST_MEMORY = 2**30  # bytes; typesetting does not give its memory back, so a process past this is replaced
_MOST_FAULTS = 50

log = logging.getLogger("normcheck")


def worker_name(process: int | None = None) -> str:
    return f"{socket.gethostname()}:{process or os.getpid()}"


def warm_up() -> None:
    """So that the first job does not wait for the solver and the typesetter to load."""
    with suppress(Exception):  # whatever is wrong will be said of the job that meets it
        steps.run(steps.Request("model.yaml", (shipped("templates") / "model.yaml").read_bytes()))
        importlib.import_module("checker.report.document")


def is_bloated() -> bool:
    if sys.platform == "win32":
        return False
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) > MOST_MEMORY


def perform(database: Database, step_id: int) -> bool:
    """False if there was nothing to do. The first outcome to be stored stands, however often a step is tried."""
    lease = database.settings.lease_seconds
    step = database.patiently(lambda session: lifecycle.claim(session, step_id, worker_name(), lease))
    if step is None:
        return False
    started, context = time.monotonic(), {"job": step.job_id}
    log.info("%s %d started", step.kind, step.position, extra=context)
    try:
        with _lease_kept(database, step):
            store = _HANDLERS[step.kind](database, step)
            database.patiently(lambda session: _complete(session, step_id, store))
        log.info("%s %d done in %.2f s", step.kind, step.position, time.monotonic() - started, extra=context)
    except BaseException as error:
        cause, final = _diagnosis(error)
        database.patiently(lambda session: lifecycle.give_back(session, step, cause, final))
        if cause is None:
            raise
    return True


def _diagnosis(error: BaseException) -> tuple[str | None, bool]:
    """The cause, and whether trying again is in vain."""
    if isinstance(error, InputError):
        return "\n".join(map(str, error.faults[:_MOST_FAULTS])), True
    if isinstance(error, DenialError):
        return say("en", error.key, **error.values), True
    return f"{type(error).__name__}: {cause_of(error)}" if isinstance(error, Exception) else None, False


def _complete(session: Session, step_id: int, store: Store) -> None:
    if (found := lifecycle.locked_step(session, step_id)) and found[1].state in OPEN:
        job, step = found
        store(session, job)
        step.state, step.cause = "done", None
        lifecycle.advance(session, job, step)


@contextmanager
def _lease_kept(database: Database, step: Step) -> Iterator[None]:
    settings, over = database.settings, threading.Event()
    deadline = time.monotonic() + settings.step_seconds

    def keep() -> None:
        while not over.wait(settings.lease_seconds / 5):
            overdue = time.monotonic() > deadline
            with suppress(*OUTAGES), database.writing() as session:
                if overdue:
                    lifecycle.give_back(session, step, f"it took more than {settings.step_seconds:g} s")
                else:
                    lifecycle.renew(session, step, settings.lease_seconds)
            if overdue:
                os._exit(1)  # nothing less stops compiled code; the process is replaced

    threading.Thread(target=keep, daemon=True).start()
    try:
        yield
    finally:
        over.set()


def _request(session: Session, job_id: str) -> steps.Request:
    job = session.get_one(Job, job_id)
    return intake.order_of(session, job).request(office_rules.folder_of(session, job.rules))


def _planned(database: Database, job_id: str) -> steps.Plan:
    request = database.patiently(lambda session: _request(session, job_id), writes=False)
    return intake.vetted_plan(request, database.settings)


_plan_for_sheets = lru_cache(maxsize=1)(_planned)  # volumes are often asked for one after another


@lru_cache(maxsize=2)
def _examiner(database: Database, job_id: str) -> Examiner:
    """Kept, so that a job's chunks share what has been worked out for their sections."""
    return database.patiently(lambda session: dealing.examiner_of(session, job_id), writes=False)


def _parcel(database: Database, job_id: str, index: int) -> Parcel:
    return database.patiently(lambda session: dealing.parcel(session, job_id, index), writes=False)


def _plan(database: Database, step: Step) -> Store:
    deal = dealing.Deal.of(_planned(database, step.job_id))
    return lambda session, job: deal.store(session, job, step.lane)


def _chunk(database: Database, step: Step) -> Store:
    examiner, parcel = _examiner(database, step.job_id), _parcel(database, step.job_id, step.position)
    members = steps.evaluate_chunk(steps.loading_for(examiner, parcel), parcel)
    rows, tally = results.MemberRows.of(step.job_id, members), Tally.of(members)

    def store(session: Session, job: Job) -> None:
        rows.store(session, job)
        dealing.keep_tally(session, job.id, step.position, tally)

    return store


def _finish(database: Database, step: Step) -> Store:
    examiner, job_id = _examiner(database, step.job_id), step.job_id
    failed = select(Step).where(Step.job_id == job_id, Step.kind == "chunk", Step.state == "failed")
    causes, tallies, context = database.patiently(
        lambda session: (
            {each.position: each.cause for each in session.scalars(failed)},
            dealing.tallies(session, job_id),
            dealing.context(session, job_id),
        ),
        writes=False,
    )
    lost: dict[int, MemberResult] = {}
    for index in (index for index, tally in tallies.items() if tally is None):
        cause = causes.get(index) or "no result was stored"
        lost |= steps.abandon_chunk(examiner, _parcel(database, job_id, index), cause)
    head = steps.finish(examiner, context, [*filter(None, tallies.values()), Tally.of(lost)])
    rows, content = results.MemberRows.of(job_id, lost), head.to_json().encode()

    def store(session: Session, job: Job) -> None:
        rows.store(session, job)
        job.verdict, job.excluded, job.head = head.verdict, list(head.excluded), content

    return store


def _document(database: Database, job_id: str, volume: int | None = None) -> bytes:
    result, request, notes = database.patiently(
        lambda session: (
            results.whole(database, session.get_one(Job, job_id)),
            _request(session, job_id),
            results.notes(session, job_id),
        ),
        writes=False,
    )
    if volume == WORKBOOK:
        return write_report(result, request, ".xlsx", notes)
    plan = None
    if result.detail == "brief":
        with suppress(InputError, DenialError):  # a later release or limit may refuse it; the sheets then say so
            plan = _plan_for_sheets(database, job_id)
    extract = volumes(len(result.members))[volume - 1] if volume else None
    return write_report(result, request, ".pdf", notes, plan, extract)


def _volume(database: Database, step: Step) -> Store:
    number = database.patiently(lambda session: session.get_one(Volume, step.position).number, writes=False)
    document = _document(database, step.job_id, number)

    def store(session: Session, job: Job) -> None:
        session.get_one(Volume, step.position).content = document

    return store


def _report(database: Database, step: Step) -> Store:
    document = _document(database, step.job_id)

    def store(session: Session, job: Job) -> None:
        job.report, job.report_state = document, "ready"

    return store


_HANDLERS = {"plan": _plan, "chunk": _chunk, "finish": _finish, "report": _report, "volume": _volume}
