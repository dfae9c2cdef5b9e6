import asyncio
import time
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Header, Query, Response
from fastapi.concurrency import run_in_threadpool
from sqlalchemy import select

from checker.engine.result import Check
from checker.jobs import access, intake, lifecycle, results, volumes
from checker.jobs.denial import DenialError
from checker.jobs.records import OPEN, Job
from checker.report.changes import Changes
from checker.web import downloads, schemas, submissions
from checker.web.context import ApiForm, Caller, Reader, Store, Upkeep, sliced
from checker.web.schemas import Listing

router = APIRouter(prefix="/jobs", tags=["jobs"])

_FILES = {"model": False} | dict.fromkeys(intake.TABLE_FIELDS, True)
_PDF: dict[int | str, dict[str, Any]] = {200: {"content": {"application/pdf": {}}}}


class _JobFilter(schemas.Paging):
    project: str | None = None
    state: schemas.State | None = None


class _FindingFilter(schemas.Paging):
    status: Literal["", "fail", "error", "not_checked", "advice"] = ""
    topic: str = ""
    member: str = ""
    order: results.Order = "severity"


@router.post("", status_code=202, openapi_extra=schemas.multipart(submissions.JobForm, ["model"], **_FILES))
def submit(
    user: Caller,
    posted: ApiForm,
    database: Store,
    keeper: Upkeep,
    session: Reader,
    response: Response,
    idempotency_key: Annotated[str | None, Header(max_length=200)] = None,
) -> schemas.Job:
    """Stores the job before it answers. Sent again with the same `Idempotency-Key`, it gives the same job."""
    job = submissions.start_job(database, user, posted, idempotency_key or None)
    keeper.wake()
    response.headers["Location"] = f"/api/v1/jobs/{job.id}"
    return schemas.Job.of(session.get_one(Job, job.id))


@router.get("")
def jobs(user: Caller, session: Reader, asked: Annotated[_JobFilter, Query()]) -> Listing[schemas.Job]:
    """The newest first."""
    query = access.visible(user, Job).order_by(Job.created.desc(), Job.id)
    for column, value in ((Job.project_id, asked.project), (Job.state, asked.state)):
        query = query.where(column == value) if value else query
    found, total = sliced(session, query, asked.offset, asked.limit)
    return Listing(items=[schemas.Job.of(job) for job in found], total=total)


@router.get("/{job_id}")
async def job(
    user: Caller, database: Store, job_id: str, wait: Annotated[float, Query(ge=0, le=30)] = 0
) -> schemas.Job:
    """Answers once the job has a verdict or has ended, or after `wait` seconds. That costs less than asking often."""

    def stated() -> schemas.Job:
        with database.reading() as session:
            return schemas.Job.of(access.find(session, user, Job, job_id))

    def is_undecided() -> bool:
        with database.reading() as session:
            return bool(session.scalar(undecided))

    undecided = select(Job.id).where(Job.id == job_id, Job.state.in_(OPEN), Job.verdict.is_(None))
    found, started = await run_in_threadpool(stated), time.monotonic()
    if not wait or found.verdict or found.state not in OPEN:
        return found
    while (waited := time.monotonic() - started) < wait and await run_in_threadpool(is_undecided):
        await asyncio.sleep(min(0.05 + waited / 5, 0.25))
    return await run_in_threadpool(stated)


@router.post("/{job_id}/cancel")
def cancel(user: Caller, database: Store, job_id: str) -> schemas.Job:
    with database.writing() as session:
        found = access.find(session, user, Job, job_id)
        lifecycle.cancel(session, user, job_id)
        return schemas.Job.of(found)


@router.get("/{job_id}/result.json")
def result(user: Caller, database: Store, job_id: str) -> Response:
    """The same bytes as `normcheck check --json` writes."""
    return downloads.result_json(database, user, job_id)


@router.get("/{job_id}/report.pdf", response_class=Response, responses=_PDF)
async def report(user: Caller, database: Store, keeper: Upkeep, job_id: str) -> Response:
    """Waits up to a minute for a report that is being made, and then answers 409 with `Retry-After`."""
    return await downloads.report_pdf(database, keeper, user, job_id)


@router.get("/{job_id}/volumes")
def list_volumes(user: Caller, session: Reader, job_id: str) -> dict[int, list[str]]:
    """The members' ids by volume. It is empty for a small project, whose report holds every sheet."""
    results.head(found := access.find(session, user, Job, job_id))
    return {number: list(marks) for number, marks in volumes.contents(session, found).items()}


@router.get("/{job_id}/volumes/{number}.pdf", response_class=Response, responses=_PDF)
async def volume(user: Caller, database: Store, keeper: Upkeep, job_id: str, number: schemas.Number) -> Response:
    """Made by a worker when it is first asked for, and then kept. Waits as the report does."""
    return await downloads.volume_pdf(database, keeper, user, job_id, number)


@router.get("/{job_id}/report.xlsx", response_class=Response, responses={200: {"content": {downloads.WORKBOOK: {}}}})
async def workbook(user: Caller, database: Store, keeper: Upkeep, job_id: str) -> Response:
    """Every member and check. A large project's is made and awaited as a volume is."""
    return await downloads.report_xlsx(database, keeper, user, job_id)


@router.get("/{job_id}/findings")
def findings(
    user: Caller, session: Reader, job_id: str, asked: Annotated[_FindingFilter, Query()]
) -> Listing[schemas.Finding]:
    """Checks that fail, are open or give advice, without their arithmetic."""
    results.head(found := access.find(session, user, Job, job_id))
    query = results.findings(found, asked.status, asked.topic, asked.member, asked.order)
    rows, total = sliced(session, query, asked.offset, asked.limit)
    items = [schemas.Finding(member=mark, check=Check.model_validate_json(finding.summary)) for finding, mark in rows]
    return Listing(items=items, total=total)


@router.get("/{job_id}/changes")
def changes(user: Caller, session: Reader, job_id: str, since: str | None = None) -> Changes:
    """Since another job; by default, the project's last one before it."""
    later = access.find(session, user, Job, job_id)
    if (earlier := access.find(session, user, Job, since) if since else results.previous(session, later)) is None:
        raise DenialError(409, "first_job")
    return results.compare(session, earlier, later)


@router.get("/{job_id}/notes")
def notes(user: Caller, session: Reader, job_id: str, asked: schemas.Paged) -> Listing[schemas.Note]:
    found = results.notes(session, access.find(session, user, Job, job_id).id)
    return Listing(
        items=[schemas.Note.model_validate(each) for each in found[asked.offset :][: asked.limit]], total=len(found)
    )


@router.post("/{job_id}/notes", status_code=201)
def add_note(user: Caller, database: Store, keeper: Upkeep, job_id: str, note: schemas.NewNote) -> schemas.Note:
    """For reviewers. It is printed with its author, cannot be changed, and changes no status."""
    with database.writing() as session:
        results.add_note(session, user, job_id, note.member, note.rule, note.kind, note.text)
        added = schemas.Note.model_validate(results.notes(session, job_id)[-1])
    keeper.wake()
    return added
