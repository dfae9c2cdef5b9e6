"""Many projects checked at once, now or on a schedule, and the digest of what came of it."""

import logging
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import UTC, datetime, time, timedelta
from functools import cache
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from sqlalchemy import select
from sqlalchemy.orm import Session

from checker.documents.faults import InputError
from checker.documents.tree import child
from checker.engine.result import Status
from checker.jobs import access, intake, lifecycle, office_rules, results, uploads
from checker.jobs.columns import now
from checker.jobs.database import Database, record
from checker.jobs.denial import DenialError
from checker.jobs.intake import Options, Order
from checker.jobs.records import OPEN, Audit, Job, Project, Revision, Schedule, User
from checker.jobs.settings import Settings
from checker.jobs.uploads import Upload
from checker.readers.forces.labels import STATES
from checker.readers.model_file import read_document
from checker.report.changes import Changes
from checker.wording import say

log = logging.getLogger("normcheck")


@dataclass(frozen=True)
class Entry:
    """One project in a digest."""

    job: Job
    earlier: Job | None
    changes: Changes | None
    errors: int  # checks that broke down


def audit_files(database: Database, user: User, name: str, files: Sequence[Upload], options: Options) -> Audit:
    """A model that cannot be read becomes a failed job, and is so listed."""
    uploads.vet_sizes(list(files), database.settings)
    orders = _with_their_tables(
        [each for file in files for each in (uploads.unpacked(file) if file.name.lower().endswith(".zip") else [file])]
    )
    models = [order[0] for order in orders]
    with database.reading() as session:
        intake.vet_queue(session, user, database.settings, len(models))
    names = [_project_name(model) for model in models]
    # Two models of one name in one audit are parts of a building, not its revisions.
    names = [f"{own} ({model.name})" if names.count(own) > 1 else own for own, model in zip(names, models, strict=True)]
    with database.writing() as session:
        audit, rules = _opened(session, user, name, len(models), database.settings), office_rules.in_force(session)
        for order, own in zip(orders, names, strict=True):
            revision = intake.add_revision(session, user, Order(order, options), own)
            intake.add_job(session, user, revision, options, rules, "audit", audit)
        return audit


def _with_their_tables(files: Sequence[Upload]) -> list[tuple[Upload, ...]]:
    """`school.uls.xlsx` and `school.forces.2.csv` are tables of the model `school`. Any other file is a model."""
    orders = [[Upload("model", uploads.file_name(file.name), file.content)] for file in files]
    stems = {file.name.rpartition(".")[0].casefold(): order for file, order in zip(files, orders, strict=True)}
    for file, order in zip(files, orders, strict=True):
        named = re.match(rf"(.*?)\.(forces|{'|'.join(STATES)})\.", file.name.casefold())
        if named and named[1] in stems:
            field = "forces" if named[2] == "forces" else f"forces.{named[2]}"
            stems[named[1]].append(replace(order.pop(), field=field))
    return [tuple(order) for order in orders if order]


def _project_name(model: Upload) -> str:
    with suppress(InputError):
        if isinstance(name := child(child(read_document(model.content, model.name).data, "project"), "name"), str):
            return name.strip() or model.name
    return model.name


def audit_projects(
    session: Session, user: User, name: str, chosen: Sequence[str], settings: Settings, **changes: Any
) -> Audit:
    """The latest revision of each, under the rules in force and its own options but for `changes`. None means all."""
    projects = [access.find(session, user, Project, key) for key in dict.fromkeys(chosen)]
    projects = projects or list(session.scalars(access.visible(user, Project).order_by(Project.name)))
    audit, rules = _opened(session, user, name, len(projects), settings), office_rules.in_force(session)
    for project in projects:
        jobs = select(Job).join(Revision).where(Job.project_id == project.id)
        last = session.scalars(jobs.order_by(Revision.number.desc(), Job.created.desc()).limit(1)).one()
        options = Options.model_validate(last.options).changed(changes)
        intake.add_job(session, user, last.revision, options, rules, "audit", audit)
    return audit


def _opened(session: Session, user: User, name: str, count: int, settings: Settings) -> Audit:
    if not count:
        raise DenialError(422, "empty_audit")
    intake.lock_user(session, user)
    intake.vet_queue(session, user, settings, count)
    session.add(audit := Audit(owner_id=user.id, name=name.strip() or f"{now():%Y-%m-%d %H:%M} UTC"))
    session.flush()
    record(session, user, "audit.start", audit.id, f"{count} projects")
    return audit


def cancel(database: Database, user: User, audit_id: str) -> None:
    with database.reading() as session:
        own = Job.audit_id == access.find(session, user, Audit, audit_id).id
        jobs = session.scalars(access.visible(user, Job).where(own, Job.state.in_(OPEN))).all()
    for job in jobs:
        with suppress(DenialError), database.writing() as session:  # it may have ended meanwhile
            lifecycle.cancel(session, user, job.id)


def digest(session: Session, user: User, audit: Audit) -> list[Entry]:
    """Failures first, then what moved. A reviewer who has become a submitter sees only their own part."""
    entries = []
    for job in session.scalars(access.visible(user, Job).where(Job.audit_id == audit.id).order_by(Job.created)).all():
        earlier = results.previous(session, job) if job.verdict else None
        errors = results.head(job).counts[Status.ERROR] if job.verdict else 0
        entries.append(Entry(job, earlier, results.compare(session, earlier, job) if earlier else None, errors))
    return sorted(
        entries,
        key=lambda e: (e.job.state != "failed", not e.errors, not (e.changes and e.changes.moved), e.job.verdict or ""),
    )


@cache
def zones() -> list[str]:
    return sorted(available_timezones())


def next_run(clock: str, zone: str, after: datetime) -> datetime:
    """A time that the clocks skip falls an hour later, and one that they repeat falls once."""
    today = after.astimezone(ZoneInfo(zone)).date()
    days = (datetime.combine(today + timedelta(n), time.fromisoformat(clock), ZoneInfo(zone)) for n in range(3))
    return next(moment for day in days if (moment := day.astimezone(UTC)) > after)


def add_schedule(
    session: Session, user: User, name: str, clock: str, zone: str, daily: bool, projects: Sequence[str]
) -> Schedule:
    if zone not in zones():
        raise DenialError(422, "zone", zone=zone[:50])
    chosen = [access.find(session, user, Project, key).id for key in projects]
    schedule = Schedule(owner_id=user.id, name=name.strip(), time=clock, zone=zone, daily=daily, projects=chosen)
    schedule.next_run = next_run(clock, zone, now())
    session.add(schedule)
    session.flush()
    record(session, user, "schedule.add", schedule.id, f"{clock} {zone}")
    return schedule


def remove_schedule(session: Session, user: User, key: str) -> None:
    schedule = access.find(session, user, Schedule, key)
    if schedule.owner_id != user.id:
        access.require(user, "admin")
    session.delete(schedule)
    record(session, user, "schedule.remove", key)


def start_due(database: Database) -> None:
    """Runs that were missed while the service was down are made up once."""
    due = select(Schedule).where(Schedule.next_run <= now())
    with database.reading() as session:
        keys = [schedule.id for schedule in session.scalars(due)]
    for key in keys:
        with database.writing() as session:
            if schedule := session.scalar(due.where(Schedule.id == key).with_for_update()):
                _start(session, schedule, database.settings)


def _start(session: Session, schedule: Schedule, settings: Settings) -> None:
    schedule.next_run = next_run(schedule.time, schedule.zone, now()) if schedule.daily else None
    name = f"{schedule.name} {now().astimezone(ZoneInfo(schedule.zone)):%Y-%m-%d}"
    try:
        if not schedule.owner.active:
            raise DenialError(403, "role")
        audit_projects(session, schedule.owner, name, schedule.projects, settings)
        schedule.failure = None
    except DenialError as denial:
        schedule.failure = say("en", denial.key, **denial.values)
        record(session, None, "schedule.failed", schedule.id, schedule.failure)
        log.warning("a scheduled audit did not start: %s", schedule.failure)
