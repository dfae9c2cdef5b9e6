"""How a job and its steps change state. Each change locks the job first, so no two can cross."""

import logging
from datetime import timedelta

from sqlalchemy import delete, exists, func, select, update
from sqlalchemy.orm import Session

from checker.jobs.columns import now
from checker.jobs.database import record
from checker.jobs.denial import DenialError
from checker.jobs.processes import DIED, MAX_ATTEMPTS
from checker.jobs.records import OPEN, Job, ParcelRecord, Step, User

_MOST_QUICK_MEMBERS = 5  # a report on so few takes seconds, and does not wait behind those of audits

log = logging.getLogger("normcheck")


def locked(session: Session, job_id: str) -> Job:
    return session.get_one(Job, job_id, with_for_update={"key_share": True}, populate_existing=True)


def locked_step(session: Session, step_id: int) -> tuple[Job, Step] | None:
    if (job_id := session.scalar(select(Step.job_id).where(Step.id == step_id))) is None:
        return None
    return locked(session, job_id), session.get_one(Step, step_id, populate_existing=True)


def claim(session: Session, step_id: int, worker: str, lease: float) -> Step | None:
    """None if the step is taken or settled, as it is when a message comes twice."""
    if not (found := locked_step(session, step_id)) or found[1].state != "queued":
        return None
    job, step = found
    step.state, step.worker, step.attempts = "running", worker, step.attempts + 1
    step.lease_until = now() + timedelta(seconds=lease)
    if job.state == "queued":
        job.state = "running"
    return step


def renew(session: Session, step: Step, lease: float) -> None:
    still_ours = (Step.id == step.id, Step.state == "running", Step.attempts == step.attempts)
    session.execute(update(Step).where(*still_ours).values(lease_until=now() + timedelta(seconds=lease)))


def give_back(session: Session, held: Step, cause: str | None, final: bool = False) -> None:
    """After an attempt that gave nothing. Without a `cause` it was stopped on purpose, and does not count."""
    found = locked_step(session, held.id)
    if not found or (found[1].state, found[1].attempts) != ("running", held.attempts):
        return
    job, step = found
    step.state, step.sent, step.cause = "queued", None, cause
    if cause is None:
        step.attempts -= 1
        return
    log.warning("%s %d, attempt %d: %s", step.kind, step.position, step.attempts, cause, extra={"job": job.id})
    if final or step.attempts >= MAX_ATTEMPTS:
        step.state, step.cause = "failed", f"{DIED} {step.attempts} times" if cause == DIED else cause
        record(session, None, "step.failed", job.id, f"{step.kind} {step.position}: {step.cause}"[:1000])
        advance(session, job, step)


def advance(session: Session, job: Job, step: Step) -> None:
    """Queues what follows a step that is done or has failed for good."""
    session.flush()
    if step.kind == "volume":
        return
    if step.kind == "report":
        if not _any_open(session, job, "report"):
            if step.state == "failed":
                job.report_state, job.report_failure, job.report = "failed", step.cause, None
            _close(session, job, "done")
    elif step.state == "failed" and step.kind != "chunk":
        job.failure = step.cause
        _close(session, job, "failed")
    elif step.kind == "finish":
        if job.options["report"]:
            queue_report(session, job)
        else:
            _close(session, job, "done")
    elif not _any_open(session, job, "chunk"):
        session.add(Step(job_id=job.id, kind="finish", lane=step.lane))


def queue_report(session: Session, job: Job) -> None:
    """Sets aside any report that is being made, since it may lack a note."""
    reports = (Step.job_id == job.id, Step.kind == "report")
    session.execute(update(Step).where(*reports, Step.state.in_(OPEN)).values(state="dropped"))
    position = session.scalar(select(func.count()).where(*reports)) or 0
    lane = "interactive" if job.members <= _MOST_QUICK_MEMBERS and not job.audit_id else "reports"
    session.add(Step(job_id=job.id, kind="report", position=position, lane=lane))
    job.report_state, job.report_failure, job.report = "pending", None, None


def cancel(session: Session, user: User, job_id: str) -> None:
    """A job that already has its verdicts keeps them, and only goes without its report."""
    job = locked(session, job_id)
    if job.state == "cancelled":
        return
    if job.state not in OPEN:
        raise DenialError(409, "ended")
    session.execute(update(Step).where(Step.job_id == job.id, Step.state.in_(OPEN)).values(state="dropped"))
    job.report_state = "none"
    _close(session, job, "done" if job.verdict else "cancelled", user)


def _any_open(session: Session, job: Job, kind: str) -> bool:
    return bool(session.scalar(select(exists().where(Step.job_id == job.id, Step.kind == kind, Step.state.in_(OPEN)))))


def _close(session: Session, job: Job, state: str, actor: User | None = None) -> None:
    if job.state in OPEN:
        job.state, job.finished = state, now()
        session.execute(delete(ParcelRecord).where(ParcelRecord.job_id == job.id))
        record(session, actor, f"job.{state}", job.id, job.verdict or "")
        log.info("the job is %s", state, extra={"job": job.id})
