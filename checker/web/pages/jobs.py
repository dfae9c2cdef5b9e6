from fastapi import APIRouter, Request, Response
from sqlalchemy import func, select

from checker.engine.result import Check
from checker.jobs import access, lifecycle, results, volumes
from checker.jobs.denial import DenialError
from checker.jobs.records import Job, MemberRecord
from checker.model.fields import fold
from checker.model.topics import TOPICS
from checker.report import ratings
from checker.report.document import render_account, render_member
from checker.report.findings import is_finding
from checker.report.volumes import is_large, volume_of
from checker.web import downloads, schemas
from checker.web.context import PageForm, Reader, Store, Upkeep, Visitor
from checker.web.pages.rendering import PageNumber, language_of, page_of, render, see

router = APIRouter()

_MOST_RATINGS = 50
_MOST_CHANGES = 500


@router.get("/jobs/{job_id}")
def job(
    request: Request,
    user: Visitor,
    session: Reader,
    job_id: str,
    status: str = "",
    topic: str = "",
    member: str = "",
    order: results.Order = "severity",
    page: PageNumber = 1,
) -> Response:
    found = access.find(session, user, Job, job_id)
    if not found.verdict:
        return render(request, "progress", job=found)
    head, rows = results.head(found), page_of(session, results.findings(found, status, topic, member, order), page)
    verdicts = select(MemberRecord.verdict, func.count()).where(MemberRecord.job_id == job_id).group_by("verdict")
    return render(
        request,
        "job",
        job=found,
        result=head,
        verdicts=dict(session.execute(verdicts).all()),
        findings=rows,
        checks=[(finding.position, mark, Check.model_validate_json(finding.summary)) for finding, mark in rows.rows],
        noted={(note.member, note.rule): note.kind for note in results.notes(session, job_id)},
        rated=results.members(session, job_id) if head.fire and found.members <= _MOST_RATINGS else {},
        ratings=ratings,
        account=render_account(head, language_of(request)) if head.forces else None,
        earlier=results.previous(session, found),
        topics=TOPICS,
        has_volumes=is_large(found.members),
    )


@router.get("/jobs/{job_id}/state")
def state(user: Visitor, session: Reader, job_id: str) -> schemas.Job:
    return schemas.Job.of(access.find(session, user, Job, job_id))


@router.post("/jobs/{job_id}/cancel")
def cancel(user: Visitor, _: PageForm, database: Store, job_id: str) -> Response:
    with database.writing() as session:
        lifecycle.cancel(session, user, access.find(session, user, Job, job_id).id)
    return see(f"/jobs/{job_id}")


@router.get("/jobs/{job_id}/result.json")
def result(user: Visitor, database: Store, job_id: str) -> Response:
    return downloads.result_json(database, user, job_id)


@router.get("/jobs/{job_id}/report.pdf")
async def report(user: Visitor, database: Store, keeper: Upkeep, job_id: str) -> Response:
    return await downloads.report_pdf(database, keeper, user, job_id)


@router.get("/jobs/{job_id}/report.xlsx")
async def workbook(user: Visitor, database: Store, keeper: Upkeep, job_id: str) -> Response:
    return await downloads.report_xlsx(database, keeper, user, job_id)


@router.get("/jobs/{job_id}/volumes")
def list_volumes(request: Request, user: Visitor, session: Reader, job_id: str) -> Response:
    results.head(found := access.find(session, user, Job, job_id))
    return render(request, "volumes", job=found, contents=volumes.contents(session, found))


@router.get("/jobs/{job_id}/volumes/{number}.pdf")
async def volume(user: Visitor, database: Store, keeper: Upkeep, job_id: str, number: schemas.Number) -> Response:
    return await downloads.volume_pdf(database, keeper, user, job_id, number)


@router.post("/jobs/{job_id}/report")
def remake_report(user: Visitor, _: PageForm, database: Store, keeper: Upkeep, job_id: str) -> Response:
    with database.writing() as session:
        results.ask_for_report(session, access.find(session, user, Job, job_id).id)
    keeper.wake()
    return see(f"/jobs/{job_id}")


@router.get("/jobs/{job_id}/members")
def members(
    request: Request,
    user: Visitor,
    session: Reader,
    job_id: str,
    verdict: str = "",
    member: str = "",
    page: PageNumber = 1,
) -> Response:
    results.head(found := access.find(session, user, Job, job_id))
    query = select(MemberRecord).where(MemberRecord.job_id == job_id).order_by(MemberRecord.position)
    query = query.where(MemberRecord.folded_mark.contains(fold(member), autoescape=True))
    rows = page_of(session, query.where(MemberRecord.verdict == verdict) if verdict else query, page)
    return render(request, "members", job=found, members=rows)


@router.get("/jobs/{job_id}/members/{position}")
def member(request: Request, user: Visitor, session: Reader, job_id: str, position: schemas.Number) -> Response:
    head = results.head(found := access.find(session, user, Job, job_id))
    if (shown := results.members(session, job_id, position).get(position)) is None:
        raise DenialError(404, "not_found")
    sheet = render_member(head, shown, results.notes(session, job_id), language_of(request))
    checks = sorted(
        (check for check in shown.checks if check.status != "not_applicable"), key=lambda c: not is_finding(c)
    )
    place = {"position": position, "volume": is_large(found.members) and volume_of(position)}
    return render(request, "member", job=found, result=head, member=shown, sheet=sheet, checks=checks, **place)


@router.post("/jobs/{job_id}/notes")
def add_note(user: Visitor, posted: PageForm, database: Store, keeper: Upkeep, job_id: str) -> Response:
    with database.writing() as session:
        access.find(session, user, Job, job_id)
        note = posted.read(schemas.NewNote)
        results.add_note(session, user, job_id, note.member, note.rule, note.kind, note.text)
    keeper.wake()
    return see(f"{posted.text('next')}#{note.rule}")


@router.get("/compare")
def compare(request: Request, user: Visitor, session: Reader, earlier: str, later: str) -> Response:
    before, after = (access.find(session, user, Job, key) for key in (earlier, later))
    changes = results.compare(session, before, after)
    return render(request, "compare", before=before, job=after, changes=changes, most=_MOST_CHANGES)
