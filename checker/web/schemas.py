"""What the API takes and gives."""

from datetime import datetime
from typing import Annotated, Any, Generic, Literal, Self, TypeVar

from fastapi import Path, Query
from pydantic import BaseModel, ConfigDict, Field

from checker.documents import faults
from checker.engine.result import Check, Verdict
from checker.jobs import audits, records
from checker.jobs.columns import storable
from checker.report.changes import Changes

_Item = TypeVar("_Item")

Number = Annotated[int, Path(ge=0, le=2**31 - 1)]
State = Literal["queued", "running", "done", "failed", "cancelled"]


class Paging(BaseModel):
    offset: int = Field(0, ge=0, le=10**9)
    limit: int = Field(100, ge=1, le=1000)


Paged = Annotated[Paging, Query()]


class Listing(BaseModel, Generic[_Item]):
    items: list[_Item]
    total: int


class Fault(BaseModel):
    file: str
    line: int | None
    field: str
    message: str

    @classmethod
    def of(cls, fault: faults.Fault) -> Self:
        file, field, message = map(storable, (fault.file, fault.field, fault.message))
        return cls(file=file, line=fault.line, field=field, message=message)


class Problem(BaseModel):
    detail: str
    faults: list[Fault]


class _Stored(BaseModel):
    model_config = ConfigDict(from_attributes=True)


class Progress(BaseModel):
    """In members."""

    done: int
    total: int


class Job(BaseModel):
    id: str
    state: State
    progress: Progress
    verdict: Verdict | None = Field(description="Once it is set, result.json is ready")
    excluded: list[str] | None = Field(description="The topics that the verdict leaves out")
    failure: str | None
    report: Literal["none", "pending", "ready", "failed"]
    report_failure: str | None
    project: str
    revision: int
    audit: str | None
    created: datetime
    finished: datetime | None

    @classmethod
    def of(cls, job: records.Job) -> Self:
        plain = ("id", "state", "verdict", "excluded", "failure", "report_failure", "created", "finished")
        fields = {key: getattr(job, key) for key in plain} | {"project": job.project_id, "audit": job.audit_id}
        progress = Progress(done=job.members_done, total=job.members)
        return cls(**fields, progress=progress, report=job.report_state, revision=job.revision.number)


class Finding(BaseModel):
    member: str
    check: Check


class NewNote(BaseModel):
    member: str = Field(max_length=1000)
    rule: str = Field(max_length=1000)
    kind: Literal["note", "waiver"] = "note"
    text: str = Field(min_length=1, max_length=4000)


class Note(_Stored, NewNote):
    author: str
    time: datetime


class File(_Stored):
    id: int
    field: str
    name: str
    digest: str


class Revision(_Stored):
    number: int
    created: datetime
    files: list[File]


class Project(_Stored):
    id: str
    name: str
    created: datetime
    updated: datetime


class Audit(_Stored):
    id: str
    name: str
    created: datetime


class DigestEntry(BaseModel):
    name: str
    job: Job
    errors: int
    earlier_job: str | None
    changes: Changes | None


class Digest(Audit):
    complete: bool
    projects: list[DigestEntry]

    @classmethod
    def of(cls, audit: records.Audit, entries: list[audits.Entry]) -> Self:
        projects = [
            DigestEntry(
                name=e.job.project.name,
                job=Job.of(e.job),
                errors=e.errors,
                earlier_job=e.earlier.id if e.earlier else None,
                changes=e.changes,
            )
            for e in entries
        ]
        complete = all(entry.job.state not in records.OPEN for entry in entries)
        return cls(id=audit.id, name=audit.name, created=audit.created, complete=complete, projects=projects)


class NewSchedule(BaseModel):
    name: str = Field(min_length=1, max_length=200)
    time: str = Field(pattern=r"^([01][0-9]|2[0-3]):[0-5][0-9]$", examples=["22:00"])
    zone: str = Field(examples=["Europe/Kyiv"])
    daily: bool = False
    projects: list[str] = Field([], max_length=5000, description="By default, all that the caller then sees")


class Schedule(_Stored, NewSchedule):
    id: str
    next_run: datetime | None
    failure: str | None


def multipart(form: type[BaseModel] | None, required: list[str], **files: bool) -> dict[str, Any]:
    """Describes a form that is read by hand, once its sender is known. A file field is true if it may repeat."""
    one = {"type": "string", "format": "binary"}
    properties = {name: {"type": "array", "items": one} if many else one for name, many in files.items()}
    properties |= form.model_json_schema()["properties"] if form else {}
    schema = {"type": "object", "properties": properties, "required": required}
    return {"requestBody": {"required": True, "content": {"multipart/form-data": {"schema": schema}}}}
