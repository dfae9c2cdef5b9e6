"""A large job's volumes and workbook. A worker makes each when first asked, and it is kept until a note changes it."""

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from checker.jobs import lifecycle
from checker.jobs.denial import DenialError
from checker.jobs.records import Job, MemberRecord, Step, Volume
from checker.report.volumes import volume_of, volumes

WORKBOOK = 0  # its number among the volumes


def _current(job_id: str, number: int) -> Select[Volume, Step]:
    its_step = (Step.job_id == Volume.job_id) & (Step.kind == "volume") & (Step.position == Volume.id)
    query = select(Volume, Step).join(Step, its_step)
    return query.where(Volume.job_id == job_id, Volume.number == number, Step.state != "dropped")


def find(session: Session, job: Job, number: int) -> tuple[Volume, Step] | None:
    """None if it has not been asked for."""
    if not job.verdict:
        raise DenialError(409, "no_result", state=job.state)
    if not WORKBOOK <= number <= len(volumes(job.members)):
        raise DenialError(404, "not_found")
    row = session.execute(_current(job.id, number)).first()
    return (row[0], row[1]) if row else None


def ask_for(session: Session, job_id: str, number: int) -> None:
    if not find(session, lifecycle.locked(session, job_id), number):
        session.add(volume := Volume(job_id=job_id, number=number))
        session.flush()
        session.add(Step(job_id=job_id, kind="volume", position=volume.id, lane="reports"))


def discard(session: Session, job_id: str, number: int) -> None:
    """Also one that is being made. The next request makes it again."""
    lifecycle.locked(session, job_id)
    for volume, step in session.execute(_current(job_id, number)).all():
        volume.content, step.state = None, "dropped"


def contents(session: Session, job: Job) -> dict[int, dict[str, str]]:
    """By volume, the members' ids with their verdicts."""
    found: dict[int, dict[str, str]] = {}
    own = select(MemberRecord.position, MemberRecord.mark, MemberRecord.verdict).where(MemberRecord.job_id == job.id)
    for position, mark, verdict in session.execute(own.order_by("position")).all() if volumes(job.members) else ():
        found.setdefault(volume_of(position), {})[mark] = verdict
    return found
