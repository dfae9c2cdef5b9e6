"""Takes a model in. Once the transaction here is committed, the job cannot be lost."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from checker.documents.tree import child
from checker.jobs import access, chunks, office_rules, steps, uploads
from checker.jobs.columns import now, storable
from checker.jobs.database import Database, record
from checker.jobs.dealing import Deal
from checker.jobs.denial import DenialError
from checker.jobs.records import OPEN, Audit, File, Job, Project, Revision, Step, User
from checker.jobs.settings import Settings
from checker.jobs.uploads import Upload
from checker.model.fields import Language
from checker.readers.forces.labels import STATES
from checker.readers.forces.tables import TableFile
from checker.readers.model_file import read_document
from checker.readers.sheets.workbooks import is_workbook

MOST_INTERACTIVE_WORK = 3 * chunks.LEAST_WORK  # a larger job waits with the audits
TABLE_FIELDS = {"forces": None} | {f"forces.{state}": state for state in STATES}


class Options(BaseModel):
    model_config = ConfigDict(frozen=True)

    only: tuple[str, ...] = ()
    language: Language | None = None
    strict: bool = False
    full: bool = False
    report: bool = True
    usual: "Options | None" = None  # the project's own, where an audit has changed them for one job

    def changed(self, changes: Mapping[str, Any]) -> "Options":
        usual = self.usual or self
        return usual.model_copy(update={**changes, "usual": usual}) if changes else usual


@dataclass(frozen=True)
class Order:
    files: tuple[Upload, ...]  # the model first
    options: Options
    project: str | None = None  # otherwise the author's project of the model's name

    def request(self, overlay: Path | None) -> steps.Request:
        model, options = self.files[0], self.options
        tables = tuple(TableFile(file.name, file.content, TABLE_FIELDS[file.field]) for file in self.files[1:])
        return steps.Request(
            model.name, model.content, overlay, options.only, options.language, options.strict, tables, options.full
        )

    @property
    def fingerprint(self) -> str:
        parts = [(file.field, file.name, file.digest) for file in self.files]
        return hashlib.sha256(ascii((parts, self.options.model_dump_json(), self.project)).encode()).hexdigest()


def submit(database: Database, user: User, order: Order, key: str | None = None) -> Job:
    """Raises `InputError` for a faulty model. The same `key` with the same order gives the same job."""
    with database.reading() as session:
        if earlier := _with_key(session, user, order, key):
            return earlier
        vet_queue(session, user, database.settings, 1)
        if order.project:
            access.find(session, user, Project, order.project)
        rules = office_rules.in_force(session)
        overlay = office_rules.folder_of(session, rules)
    uploads.vet_sizes(list(order.files), database.settings)
    plan = vetted_plan(order.request(overlay), database.settings)
    # The plan is not made twice, unless it has a frame to analyse, which may take far longer than a request.
    deal = Deal.of(plan) if plan.chunks and not plan.frame else None
    with database.writing() as session:
        lock_user(session, user)
        if earlier := _with_key(session, user, order, key):
            return earlier
        vet_queue(session, user, database.settings, 1)
        revision = add_revision(session, user, order, plan.examiner.model.project.name)
        lane = "interactive" if plan.work <= MOST_INTERACTIVE_WORK else "audit"
        job = add_job(session, user, revision, order.options, rules, lane, deal=deal)
        job.idempotency_key, job.fingerprint = key, key and order.fingerprint
        job.members = len(plan.examiner.model.members)
        return job


def vetted_plan(request: steps.Request, settings: Settings) -> steps.Plan:
    """The members are counted before they are read, which takes far longer. Each has the key `kind`."""
    content, most = request.content, settings.max_members
    if len(content) > 10 * most and (is_workbook(content) or content.count(b"kind") > most):
        members = child(read_document(request.content, request.file).data, "members")
        _vet_members(len(members) if isinstance(members, list) else 0, settings)
    plan = steps.plan(request)
    _vet_members(len(plan.examiner.model.members), settings)
    return plan


def _vet_members(count: int, settings: Settings) -> None:
    if count > settings.max_members:
        raise DenialError(413, "members", count=count, most=settings.max_members)


def _with_key(session: Session, user: User, order: Order, key: str | None) -> Job | None:
    job = session.scalar(select(Job).where(Job.author_id == user.id, Job.idempotency_key == key)) if key else None
    if job and job.fingerprint != order.fingerprint:
        raise DenialError(409, "key_reused")
    return job


def lock_user(session: Session, user: User) -> None:
    """One user's submissions take turns, which keeps their keys, limits and project names consistent."""
    session.execute(select(User.id).where(User.id == user.id).with_for_update(key_share=True))


def vet_queue(session: Session, user: User, settings: Settings, more: int) -> None:
    waiting = session.scalar(select(func.count()).where(Job.author_id == user.id, Job.state.in_(OPEN))) or 0
    if waiting + more > settings.max_queued_jobs:
        raise DenialError(429, "queue", waiting=waiting, more=more, most=settings.max_queued_jobs)


def add_revision(session: Session, user: User, order: Order, name: str) -> Revision:
    """Files that are those of the latest revision make no new one."""
    name = storable(name)[:300]
    wanted = Project.id == order.project if order.project else (Project.owner_id == user.id) & (Project.name == name)
    project = session.scalar(select(Project).where(wanted).with_for_update(key_share=True))
    if project is None:
        session.add(project := Project(owner_id=user.id, name=name))
        session.flush()
    project.updated = now()
    latest = session.scalar(
        select(Revision).where(Revision.project_id == project.id).order_by(Revision.number.desc()).limit(1)
    )
    if latest and [(f.field, f.name, f.digest) for f in latest.files] == [
        (f.field, f.name, f.digest) for f in order.files
    ]:
        return latest
    files = [File(field=file.field, name=file.name, digest=uploads.keep(session, file)) for file in order.files]
    session.add(revision := Revision(project_id=project.id, number=latest.number + 1 if latest else 1, files=files))
    session.flush()
    return revision


def add_job(
    session: Session,
    user: User,
    revision: Revision,
    options: Options,
    rules: str | None,
    lane: str,
    audit: Audit | None = None,
    deal: Deal | None = None,
) -> Job:
    job = Job(project_id=revision.project_id, revision_id=revision.id, author_id=user.id, rules=rules)
    job.options, job.audit_id = options.model_dump(mode="json"), audit.id if audit else None
    session.add(job)
    session.flush()
    if deal:
        deal.store(session, job, lane)
    else:
        session.add(Step(job_id=job.id, kind="plan", lane=lane))
    record(session, user, "job.submit", job.id, f"project {revision.project_id}, revision {revision.number}")
    return job


def order_of(session: Session, job: Job) -> Order:
    files = (Upload(file.field, file.name, uploads.content_of(session, file.digest)) for file in job.revision.files)
    return Order(tuple(files), Options.model_validate(job.options))


def model_first(files: Sequence[Upload]) -> tuple[Upload, ...]:
    models = [file for file in files if file.field == "model"]
    if len(models) != 1:
        raise DenialError(422, "one_model")
    if strays := [file.field for file in files if file.field not in ("model", *TABLE_FIELDS)]:
        raise DenialError(422, "unknown_field", name=strays[0][:50])
    return (models[0], *(file for file in files if file.field != "model"))
