"""A job's result in the database: a row for each member, so that a page never loads the whole."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any, Literal

from sqlalchemy import Select, case, insert, or_, select
from sqlalchemy.orm import Session

from checker.engine.result import Check, MemberResult, Result, Status
from checker.jobs import access, lifecycle, volumes
from checker.jobs.database import Database, record
from checker.jobs.denial import DenialError
from checker.jobs.packed import Packer
from checker.jobs.records import Finding, Job, MemberRecord, Note, User
from checker.model.fields import fold
from checker.report import changes
from checker.report.findings import Remark, excess, is_finding
from checker.report.volumes import volume_of
from checker.report.workbook import render_workbook

Order = Literal["severity", "member", "topic", "utilisation"]

_BATCH = 100
_SHORTEST_REASON = 10
_ARITHMETIC = {"steps", "assumptions"}


@dataclass(frozen=True)
class MemberRows:
    """Made before the job is locked, so that other workers need not wait for that."""

    members: list[dict[str, Any]]
    findings: list[dict[str, Any]]

    @classmethod
    def of(cls, job_id: str, members: Mapping[int, MemberResult]) -> "MemberRows":
        rows, packer = cls([], []), Packer()
        for position, member in members.items():
            place = {"job_id": job_id, "position": position}
            names = {"mark": member.id, "folded_mark": fold(member.id), "kind": member.kind, "verdict": member.verdict}
            rows.members.append(place | names | {"content": packer.whole(member)})
            for check in filter(is_finding, member.checks):
                found = {"rule": check.rule, "topic": check.topic, "status": check.status.value}
                summary, most = check.model_dump_json(exclude=_ARITHMETIC), min(excess(check), sys.float_info.max)
                rows.findings.append(place | found | {"excess": most, "summary": summary})
        return rows

    def store(self, session: Session, job: Job) -> None:
        for table, rows in ((MemberRecord, self.members), (Finding, self.findings)):
            if rows:
                session.execute(insert(table), rows)
        job.members_done += len(self.members)


def head(job: Job) -> Result:
    """The result without its members."""
    if job.head is None:
        raise DenialError(409, "no_result", state=job.state)
    return Result.model_validate_json(job.head)


def members(session: Session, job_id: str, *positions: int) -> dict[int, MemberResult]:
    query = select(MemberRecord.position, MemberRecord.content).where(MemberRecord.job_id == job_id)
    rows = session.execute(
        (query.where(MemberRecord.position.in_(positions)) if positions else query).order_by("position")
    )
    return {position: MemberResult.model_validate_json(content) for position, content in rows}


class _Stored(Sequence[MemberResult]):
    """A job's members, read as they are needed."""

    def __init__(self, database: Database, job: Job) -> None:
        self._database, self._job_id, self._count = database, job.id, job.members

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, position: Any) -> Any:
        with self._database.reading() as session:
            return members(session, self._job_id, position)[position]

    def __iter__(self) -> Iterator[MemberResult]:
        return map(
            MemberResult.model_validate_json, chain.from_iterable(_batches(self._database, self._job_id, self._count))
        )


def whole(database: Database, job: Job) -> Result:
    return head(job).model_copy(update={"members": _Stored(database, job)})


def as_json(database: Database, job: Job) -> Iterator[bytes]:
    """The bytes that the command line writes, a few members at a time."""
    pieces = head(job).around(chain.from_iterable(_batches(database, job.id, job.members)))
    return iter(lambda: b"".join(islice(pieces, _BATCH)), b"")


def as_workbook(database: Database, job: Job, remarks: Sequence[Remark]) -> bytes:
    return render_workbook(whole(database, job), remarks)


def _batches(database: Database, job_id: str, count: int) -> Iterator[Sequence[bytes]]:
    query = select(MemberRecord.content).where(MemberRecord.job_id == job_id).order_by(MemberRecord.position)
    for start in range(0, count, _BATCH):
        with database.reading() as session:
            batch = session.scalars(query.where(MemberRecord.position.between(start, start + _BATCH - 1))).all()
        yield batch


def findings(
    job: Job, status: str = "", topic: str = "", mark: str = "", order: Order = "severity"
) -> Select[Any, Any]:
    """Each with its member's mark."""
    same_member = (MemberRecord.job_id == Finding.job_id) & (MemberRecord.position == Finding.position)
    query = select(Finding, MemberRecord.mark).join(MemberRecord, same_member).where(Finding.job_id == job.id)
    if status:
        query = query.where(Finding.status == status)
    if topic:
        query = query.where(or_(Finding.topic == topic, Finding.topic.startswith(f"{topic}.", autoescape=True)))
    if mark:
        query = query.where(MemberRecord.folded_mark.contains(fold(mark), autoescape=True))
    gravity = case({status.value: rank for rank, status in enumerate(Status)}, value=Finding.status).desc()
    keys: dict[str, tuple[Any, ...]] = {
        "severity": (gravity, Finding.excess.desc()),
        "member": (Finding.position, gravity),
        "topic": (Finding.topic, gravity),
        "utilisation": (Finding.excess.desc(),),
    }
    return query.order_by(*keys[order], Finding.position, Finding.rule)


def outline(session: Session, job: Job) -> changes.Outline:
    checks: dict[str, list[Check]] = {}
    for finding, mark in session.execute(findings(job, order="member").where(Finding.status != Status.ADVICE.value)):
        checks.setdefault(mark, []).append(Check.model_validate_json(finding.summary))
    marks = select(MemberRecord.mark, MemberRecord.verdict).where(MemberRecord.job_id == job.id).order_by("position")
    return changes.Outline(
        head(job), {mark: (verdict, checks.get(mark, [])) for mark, verdict in session.execute(marks)}
    )


def compare(session: Session, earlier: Job, later: Job) -> changes.Changes:
    return changes.between(outline(session, earlier), outline(session, later))


def previous(session: Session, job: Job) -> Job | None:
    """The project's last job with a verdict before this one."""
    earlier = select(Job).where(Job.project_id == job.project_id, Job.created < job.created, Job.verdict.is_not(None))
    return session.scalar(earlier.order_by(Job.created.desc()).limit(1))


def notes(session: Session, job_id: str) -> list[Remark]:
    found = session.scalars(select(Note).where(Note.job_id == job_id).order_by(Note.id))
    return [Remark(n.member, n.rule, n.kind, n.text, n.author.name, n.created) for n in found]


def add_note(session: Session, user: User, job_id: str, mark: str, rule: str, kind: str, text: str) -> None:
    """It changes no status. The report is made again, with it."""
    access.find(session, user, Job, job_id)
    access.require(user, "reviewer", "admin")
    job = lifecycle.locked(session, job_id)
    head(job)
    row = session.scalar(
        select(MemberRecord).where(MemberRecord.job_id == job.id, MemberRecord.folded_mark == fold(mark))
    )
    checks = MemberResult.model_validate_json(row.content).checks if row else ()
    if not row or not (check := next((each for each in checks if each.rule == rule), None)):
        raise DenialError(422, "no_such_check")
    if kind == "waiver" and not is_finding(check):
        raise DenialError(422, "nothing_to_waive")
    if len(text := text.strip()) < (_SHORTEST_REASON if kind == "waiver" else 1):
        raise DenialError(422, "reason")
    session.add(Note(job_id=job.id, member=row.mark, rule=rule, kind=kind, text=text, author_id=user.id))
    record(session, user, f"job.{kind}", job.id, f"{row.mark}: {rule}")
    for number in (volume_of(row.position), volumes.WORKBOOK):
        volumes.discard(session, job.id, number)
    if job.report_state != "none":
        lifecycle.queue_report(session, job)


def ask_for_report(session: Session, job_id: str) -> None:
    """For a job that has none, or whose report failed."""
    job = lifecycle.locked(session, job_id)
    head(job)
    if job.report_state in ("none", "failed"):
        lifecycle.queue_report(session, job)
