from collections import Counter

from fastapi import APIRouter, Request, Response
from sqlalchemy import select

from checker.jobs import access, audits
from checker.jobs.records import OPEN, Audit, Job, Project, Schedule
from checker.web import schemas, submissions
from checker.web.context import PageForm, Reader, Store, Upkeep, Visitor
from checker.web.pages.rendering import PageNumber, page_of, render, see

router = APIRouter()


def _outcome(job: Job) -> str:
    return job.verdict or ("running" if job.state in OPEN else job.state)


@router.get("/audits")
def board(request: Request, user: Visitor, session: Reader, page: PageNumber = 1) -> Response:
    found = page_of(session, access.visible(user, Audit).order_by(Audit.created.desc()), page)
    return render(
        request,
        "audits",
        audits=found,
        outcomes={
            a.id: Counter(map(_outcome, session.scalars(select(Job).where(Job.audit_id == a.id)))) for a in found.rows
        },
        schedules=session.scalars(access.visible(user, Schedule).order_by(Schedule.created)).all(),
        projects=session.scalars(access.visible(user, Project).order_by(Project.name)).all(),
        zones=audits.zones(),
    )


@router.post("/audits")
def start(user: Visitor, posted: PageForm, database: Store, keeper: Upkeep) -> Response:
    audit = submissions.start_audit(database, user, posted)
    keeper.wake()
    return see(f"/audits/{audit.id}")


@router.get("/audits/{audit_id}")
def digest(request: Request, user: Visitor, session: Reader, audit_id: str) -> Response:
    audit = access.find(session, user, Audit, audit_id)
    entries = audits.digest(session, user, audit)
    return render(request, "digest", audit=audit, entries=entries, outcomes=Counter(_outcome(e.job) for e in entries))


@router.post("/audits/{audit_id}/cancel")
def cancel(user: Visitor, _: PageForm, database: Store, audit_id: str) -> Response:
    audits.cancel(database, user, audit_id)
    return see(f"/audits/{audit_id}")


@router.post("/schedules")
def add_schedule(user: Visitor, posted: PageForm, database: Store) -> Response:
    new = posted.read(schemas.NewSchedule, projects=posted.every("projects"))
    with database.writing() as session:
        audits.add_schedule(session, user, new.name, new.time, new.zone, new.daily, new.projects)
    return see("/audits")


@router.post("/schedules/{schedule_id}/remove")
def remove_schedule(user: Visitor, _: PageForm, database: Store, schedule_id: str) -> Response:
    with database.writing() as session:
        audits.remove_schedule(session, user, schedule_id)
    return see("/audits")
