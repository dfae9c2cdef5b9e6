"""The tables. A change here needs a migration in `migrations/versions`."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, LargeBinary, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from checker.jobs.columns import Named, Numbered, Prepacked, Record, now

LANES = ("interactive", "audit", "reports")  # from the most urgent
OPEN = ("queued", "running")


class User(Numbered, Record):
    __tablename__ = "users"
    name: Mapped[str]
    folded_name: Mapped[str] = mapped_column(unique=True)
    role: Mapped[str]
    password_hash: Mapped[str]
    active: Mapped[bool] = mapped_column(default=True)

    @property
    def sees_all(self) -> bool:
        return self.role in ("reviewer", "admin")


class Token(Named, Record):
    """An API token, or with `expires` a browser's session."""

    __tablename__ = "tokens"
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    digest: Mapped[str] = mapped_column(unique=True)
    label: Mapped[str]
    expires: Mapped[datetime | None]
    revoked: Mapped[bool] = mapped_column(default=False)
    user: Mapped[User] = relationship()


class SignIn(Numbered, Record):
    """An attempt that has not succeeded."""

    __tablename__ = "sign_ins"
    name: Mapped[str] = mapped_column(index=True)
    address: Mapped[str] = mapped_column(index=True)


class Blob(Record):
    __tablename__ = "blobs"
    digest: Mapped[str] = mapped_column(primary_key=True)
    content: Mapped[bytes]


class RuleSet(Numbered, Record):
    """The office's own rules, as an archive. The latest is in force; one with no `digest` means none."""

    __tablename__ = "rule_sets"
    digest: Mapped[str | None] = mapped_column(ForeignKey("blobs.digest"))


class Project(Named, Record):
    __tablename__ = "projects"
    __table_args__ = (UniqueConstraint("owner_id", "name"),)
    owner_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    name: Mapped[str]
    updated: Mapped[datetime] = mapped_column(default=now)
    owner: Mapped[User] = relationship()


class File(Numbered, Record):
    __tablename__ = "files"
    revision_id: Mapped[str] = mapped_column(ForeignKey("revisions.id"), index=True)
    field: Mapped[str]  # of the upload, such as `model`
    name: Mapped[str]
    digest: Mapped[str] = mapped_column(ForeignKey("blobs.digest"))


class Revision(Named, Record):
    __tablename__ = "revisions"
    __table_args__ = (UniqueConstraint("project_id", "number"),)
    project_id: Mapped[str] = mapped_column(ForeignKey("projects.id"))
    number: Mapped[int]
    files: Mapped[list[File]] = relationship(order_by=File.id)


class Audit(Named, Record):
    __tablename__ = "audits"
    owner_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    name: Mapped[str]
    owner: Mapped[User] = relationship()


class Schedule(Named, Record):
    __tablename__ = "schedules"
    owner_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    name: Mapped[str]
    time: Mapped[str]  # HH:MM in the zone
    zone: Mapped[str]
    daily: Mapped[bool]
    projects: Mapped[list[str]] = mapped_column(JSON)  # none means all that the owner sees on the night
    next_run: Mapped[datetime | None]
    failure: Mapped[str | None]  # why the last run could not start
    owner: Mapped[User] = relationship()


class Job(Named, Record):
    __tablename__ = "jobs"
    __table_args__ = (UniqueConstraint("author_id", "idempotency_key"),)
    project_id: Mapped[str] = mapped_column(ForeignKey("projects.id"), index=True)
    revision_id: Mapped[str] = mapped_column(ForeignKey("revisions.id"))
    author_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    audit_id: Mapped[str | None] = mapped_column(ForeignKey("audits.id"), index=True)
    idempotency_key: Mapped[str | None]
    fingerprint: Mapped[str | None]  # of the request that came with the key
    options: Mapped[dict[str, Any]] = mapped_column(JSON)
    rules: Mapped[str | None] = mapped_column(ForeignKey("blobs.digest"))
    edition: Mapped[str | None]  # the version of the program that planned it
    state: Mapped[str] = mapped_column(default="queued", index=True)
    members: Mapped[int] = mapped_column(default=0)
    members_done: Mapped[int] = mapped_column(default=0)
    verdict: Mapped[str | None]
    excluded: Mapped[list[str] | None] = mapped_column(JSON)  # the topics that the verdict leaves out
    head: Mapped[bytes | None] = mapped_column(deferred=True)  # the result without its members
    failure: Mapped[str | None]
    report_state: Mapped[str] = mapped_column(default="none")  # or pending, ready, failed
    report_failure: Mapped[str | None]
    report: Mapped[bytes | None] = mapped_column(deferred=True)
    finished: Mapped[datetime | None]
    project: Mapped[Project] = relationship()
    revision: Mapped[Revision] = relationship()
    author: Mapped[User] = relationship()


class Step(Numbered, Record):
    """What a worker does at one go: `plan`, one `chunk`, `finish`, a `report` or a `volume`."""

    __tablename__ = "steps"
    __table_args__ = (UniqueConstraint("job_id", "kind", "position"),)
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id"))
    kind: Mapped[str]
    position: Mapped[int] = mapped_column(default=0)
    lane: Mapped[str]
    state: Mapped[str] = mapped_column(default="queued", index=True)  # or running, done, failed, dropped
    attempts: Mapped[int] = mapped_column(default=0)
    worker: Mapped[str | None]
    lease_until: Mapped[datetime | None]
    sent: Mapped[datetime | None]
    cause: Mapped[str | None]


class ParcelRecord(Record):
    """What one chunk of a running job needs, and then its tally. Those below position 0 serve the whole job."""

    __tablename__ = "parcels"
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    content: Mapped[bytes] = mapped_column(LargeBinary, deferred=True)  # compressed already
    tally: Mapped[bytes | None]


class MemberRecord(Record):
    __tablename__ = "members"
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    mark: Mapped[str]
    folded_mark: Mapped[str]
    kind: Mapped[str]
    verdict: Mapped[str]
    content: Mapped[bytes] = mapped_column(Prepacked, deferred=True)  # its part of the result, byte for byte


class Volume(Numbered, Record):
    """One making of a volume or of the workbook. Its step has its `id` for a position, and tells its state."""

    __tablename__ = "volumes"
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id"), index=True)
    number: Mapped[int]
    content: Mapped[bytes | None] = mapped_column(deferred=True)


class Finding(Record):
    """A check that is failed, open or unmet advice, so that lists of them need not load a result."""

    __tablename__ = "findings"
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    rule: Mapped[str] = mapped_column(primary_key=True)
    topic: Mapped[str]
    status: Mapped[str]
    excess: Mapped[float]
    summary: Mapped[str]  # the check as JSON, without its arithmetic


class Note(Numbered, Record):
    __tablename__ = "notes"
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id"), index=True)
    member: Mapped[str]
    rule: Mapped[str]
    kind: Mapped[str]  # note or waiver
    text: Mapped[str]
    author_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    author: Mapped[User] = relationship()


class Event(Numbered, Record):
    """The log. Triggers refuse to change or delete a line of it, or a note."""

    __tablename__ = "events"
    actor: Mapped[str | None]
    action: Mapped[str]
    subject: Mapped[str]
    detail: Mapped[str] = mapped_column(default="")
