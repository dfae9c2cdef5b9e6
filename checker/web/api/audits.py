from fastapi import APIRouter

from checker.jobs import access, audits
from checker.jobs.records import Audit, Schedule
from checker.web import schemas, submissions
from checker.web.context import ApiForm, Caller, Reader, Store, Upkeep, sliced
from checker.web.schemas import Listing

router = APIRouter(tags=["audits"])


@router.post("/audits", status_code=202, openapi_extra=schemas.multipart(submissions.AuditForm, [], models=True))
def start(user: Caller, posted: ApiForm, database: Store, keeper: Upkeep) -> schemas.Audit:
    """Of the `models`, which may be zip archives of them; or else of stored projects, under the present rules."""
    audit = submissions.start_audit(database, user, posted)
    keeper.wake()
    return schemas.Audit.model_validate(audit)


@router.get("/audits")
def listing(user: Caller, session: Reader, asked: schemas.Paged) -> Listing[schemas.Audit]:
    """The newest first."""
    query = access.visible(user, Audit).order_by(Audit.created.desc(), Audit.id)
    found, total = sliced(session, query, asked.offset, asked.limit)
    return Listing(items=[schemas.Audit.model_validate(audit) for audit in found], total=total)


@router.get("/audits/{audit_id}")
def digest(user: Caller, session: Reader, audit_id: str) -> schemas.Digest:
    """Each project's verdict or failure, and what changed since its last check."""
    audit = access.find(session, user, Audit, audit_id)
    return schemas.Digest.of(audit, audits.digest(session, user, audit))


@router.post("/audits/{audit_id}/cancel", status_code=204)
def cancel(user: Caller, database: Store, audit_id: str) -> None:
    audits.cancel(database, user, audit_id)


@router.get("/schedules")
def schedules(user: Caller, session: Reader, asked: schemas.Paged) -> Listing[schemas.Schedule]:
    query = access.visible(user, Schedule).order_by(Schedule.created, Schedule.id)
    found, total = sliced(session, query, asked.offset, asked.limit)
    return Listing(items=[schemas.Schedule.model_validate(schedule) for schedule in found], total=total)


@router.post("/schedules", status_code=201)
def add_schedule(user: Caller, database: Store, new: schemas.NewSchedule) -> schemas.Schedule:
    with database.writing() as session:
        return schemas.Schedule.model_validate(
            audits.add_schedule(session, user, new.name, new.time, new.zone, new.daily, new.projects)
        )


@router.delete("/schedules/{schedule_id}", status_code=204)
def remove_schedule(user: Caller, database: Store, schedule_id: str) -> None:
    with database.writing() as session:
        audits.remove_schedule(session, user, schedule_id)
