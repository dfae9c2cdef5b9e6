"""A job's outputs and a project's files, for the API and the pages alike."""

import asyncio
import re
import time
from collections.abc import Callable
from functools import partial
from urllib.parse import quote

from fastapi.concurrency import run_in_threadpool
from fastapi.responses import Response, StreamingResponse
from sqlalchemy import select

from checker.jobs import access, results, uploads, volumes
from checker.jobs.database import Database
from checker.jobs.denial import DenialError
from checker.jobs.records import File, Job, Project, Revision, User
from checker.jobs.upkeep import Keeper
from checker.report.volumes import is_large

WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_PDF = "application/pdf"
_REPORT_WAIT = 60  # seconds


def _saved_as(name: str) -> dict[str, str]:
    name = re.sub(r'[\\/:*?"<>|\x00-\x1f\x7f]', "_", name)[-150:]
    plain = re.sub(r"[^A-Za-z0-9._-]", "_", name)
    return {"Content-Disposition": f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"}


def _name(job: Job, ending: str) -> str:
    return f"{job.project.name[:100]}-{job.revision.number}{ending}"


def result_json(database: Database, user: User, job_id: str) -> Response:
    with database.reading() as session:
        job = access.find(session, user, Job, job_id)
        return StreamingResponse(
            results.as_json(database, job), headers=_saved_as(_name(job, ".json")), media_type="application/json"
        )


async def report_xlsx(database: Database, keeper: Keeper, user: User, job_id: str) -> Response:
    def at_once() -> Response | None:
        with database.reading() as session:
            results.head(job := access.find(session, user, Job, job_id))
            name, notes = _name(job, ".xlsx"), results.notes(session, job.id)
        return None if is_large(job.members) else workbook(name, results.as_workbook(database, job, notes))

    kept = partial(_kept, database, keeper, user, job_id, volumes.WORKBOOK, ".xlsx", WORKBOOK)
    return await run_in_threadpool(at_once) or await _awaited(kept)


def workbook(name: str, content: bytes) -> Response:
    return Response(content, headers=_saved_as(name), media_type=WORKBOOK)


async def report_pdf(database: Database, keeper: Keeper, user: User, job_id: str) -> Response:
    def ready() -> Response | None:
        with database.reading() as session:
            job = access.find(session, user, Job, job_id)
            if job.report_state == "ready":
                return Response(job.report, headers=_saved_as(_name(job, ".pdf")), media_type=_PDF)
        if job.report_state == "failed":
            raise DenialError(409, "report_failed", cause=job.report_failure)
        if job.report_state == "none":
            with database.writing() as session:
                results.ask_for_report(session, job_id)
            keeper.wake()
        return None

    return await _awaited(ready)


async def volume_pdf(database: Database, keeper: Keeper, user: User, job_id: str, number: int) -> Response:
    if number == volumes.WORKBOOK:
        raise DenialError(404, "not_found")
    return await _awaited(partial(_kept, database, keeper, user, job_id, number, f"-vol{number}.pdf", _PDF))


def _kept(
    database: Database, keeper: Keeper, user: User, job_id: str, number: int, ending: str, media_type: str
) -> Response | None:
    """None while it is being made. A failure is told once, and the next request tries again."""
    with database.reading() as session:
        job = access.find(session, user, Job, job_id)
        volume, step = volumes.find(session, job, number) or (None, None)
        if volume and volume.content:
            return Response(volume.content, headers=_saved_as(_name(job, ending)), media_type=media_type)
    if step is None:
        with database.writing() as session:
            volumes.ask_for(session, job_id, number)
        keeper.wake()
    elif step.state == "failed":
        with database.writing() as session:
            volumes.discard(session, job_id, number)
        raise DenialError(409, "report_failed", cause=step.cause)
    return None


async def _awaited(ready: Callable[[], Response | None]) -> Response:
    """Waits a while for a document that is being made."""
    deadline = time.monotonic() + _REPORT_WAIT
    while (response := await run_in_threadpool(ready)) is None:
        if time.monotonic() > deadline:
            raise DenialError(409, "report_pending")
        await asyncio.sleep(0.3)
    return response


def uploaded_file(database: Database, user: User, project_id: str, file_id: int) -> Response:
    with database.reading() as session:
        project = access.find(session, user, Project, project_id)
        file = session.scalar(select(File).join(Revision).where(Revision.project_id == project.id, File.id == file_id))
        if file is None:
            raise DenialError(404, "not_found")
        content = uploads.content_of(session, file.digest)
        return Response(content, headers=_saved_as(file.name), media_type="application/octet-stream")
