"""A planned job in the database, as a parcel for each chunk. They are deleted when the job ends."""

from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from checker.engine.examiner import Examiner
from checker.engine.summary import Context
from checker.engine.tally import Tally
from checker.jobs import office_rules, steps
from checker.jobs.parcels import Basis, Parcel, unwrap, wrap
from checker.jobs.records import Job, ParcelRecord, Step
from checker.version import __version__

_BASIS, _CONTEXT = -1, -2  # their positions among the chunks


@dataclass(frozen=True)
class Deal:
    members: int
    parcels: dict[int, bytes]

    @classmethod
    def of(cls, plan: steps.Plan) -> "Deal":
        parcels = {index: wrap(plan.parcel(chunk)) for index, chunk in enumerate(plan.chunks)}
        shared = {_BASIS: wrap(Basis.of(plan.examiner)), _CONTEXT: wrap(plan.context)}
        return cls(len(plan.examiner.model.members), parcels | shared)

    def store(self, session: Session, job: Job, lane: str) -> None:
        """And queues the chunks."""
        job.edition, job.members = __version__, self.members
        session.add_all(ParcelRecord(job_id=job.id, position=at, content=each) for at, each in self.parcels.items())
        session.add_all(Step(job_id=job.id, kind="chunk", position=at, lane=lane) for at in self.parcels if at >= 0)


def examiner_of(session: Session, job_id: str) -> Examiner:
    """All parts of one result must come from one program."""
    job = session.get_one(Job, job_id)
    if job.edition != __version__:
        raise RuntimeError(
            f"the job was begun by normcheck {job.edition}, and this worker has normcheck {__version__}; send it again"
        )
    return unwrap(Basis, _content(session, job_id, _BASIS)).examiner(office_rules.folder_of(session, job.rules))


def parcel(session: Session, job_id: str, index: int) -> Parcel:
    return unwrap(Parcel, _content(session, job_id, index))


def context(session: Session, job_id: str) -> Context:
    return unwrap(Context, _content(session, job_id, _CONTEXT))


def keep_tally(session: Session, job_id: str, index: int, tally: Tally) -> None:
    session.get_one(ParcelRecord, (job_id, index)).tally = tally.model_dump_json().encode()


def tallies(session: Session, job_id: str) -> dict[int, Tally | None]:
    """By chunk; None for one that gave no result."""
    own = ParcelRecord.job_id == job_id, ParcelRecord.position >= 0
    found = session.execute(select(ParcelRecord.position, ParcelRecord.tally).where(*own))
    return {index: Tally.model_validate_json(tally) if tally else None for index, tally in found}


def _content(session: Session, job_id: str, position: int) -> bytes:
    own = ParcelRecord.job_id == job_id, ParcelRecord.position == position
    return session.scalars(select(ParcelRecord.content).where(*own)).one()
