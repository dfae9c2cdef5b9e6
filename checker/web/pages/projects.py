from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from fastapi import APIRouter, Request, Response
from sqlalchemy import select

from checker.documents.faults import MOST_FAULTS, Fault, InputError
from checker.documents.files import decode
from checker.jobs import access
from checker.jobs.columns import storable
from checker.jobs.intake import TABLE_FIELDS
from checker.jobs.records import Job, Project
from checker.jobs.uploads import Upload
from checker.model.topics import TOPICS
from checker.web import downloads, submissions
from checker.web.context import PageForm, Posted, Reader, Store, Upkeep, Visitor
from checker.web.pages.rendering import PageNumber, page_of, render, see
from checker.web.schemas import Number

router = APIRouter()

_CHOICES: dict[str, Any] = {
    "groups": tuple(dict.fromkeys(topic.partition(".")[0] for topic in TOPICS)),
    "table_fields": TABLE_FIELDS,
}


@router.get("/")
def projects(request: Request, user: Visitor, session: Reader, page: PageNumber = 1, name: str = "") -> Response:
    query = access.visible(user, Project).order_by(Project.updated.desc(), Project.id)
    # SQLite folds the case of Latin letters only.
    spellings = [Project.name.icontains(each, autoescape=True) for each in (name, name.capitalize(), name.upper())]
    found = page_of(session, query.where(spellings[0] | spellings[1] | spellings[2]), page)
    newest = select(Job).order_by(Job.created.desc()).limit(1)
    latest = {project.id: session.scalar(newest.where(Job.project_id == project.id)) for project in found.rows}
    return render(request, "projects", projects=found, latest=latest)


@router.get("/projects/{project_id}")
def project(request: Request, user: Visitor, session: Reader, project_id: str, page: PageNumber = 1) -> Response:
    found = access.find(session, user, Project, project_id)
    jobs = page_of(session, select(Job).where(Job.project_id == found.id).order_by(Job.created.desc()), page)
    return render(request, "project", project=found, jobs=jobs)


@router.get("/projects/{project_id}/files/{file_id}")
def file(user: Visitor, database: Store, project_id: str, file_id: Number) -> Response:
    return downloads.uploaded_file(database, user, project_id, file_id)


@router.get("/upload")
def upload_form(request: Request, user: Visitor, session: Reader, project: str = "") -> Response:
    into = access.find(session, user, Project, project) if project else None
    return render(request, "upload", project=into, chosen=Posted([], []), faults=[], count=0, **_CHOICES)


@router.post("/upload")
def upload(
    request: Request, user: Visitor, posted: PageForm, database: Store, session: Reader, keeper: Upkeep
) -> Response:
    texts = [*(pair for pair in posted.texts if pair[0] != "only"), ("only", ",".join(posted.every("only")))]
    try:
        job = submissions.start_job(database, user, Posted(texts, posted.files))
    except InputError as error:
        into = access.find(session, user, Project, posted.text("project")) if posted.text("project") else None
        faults = _with_lines(error.faults[:MOST_FAULTS], posted.files)
        return render(
            request, "upload", 422, project=into, chosen=posted, faults=faults, count=len(error.faults), **_CHOICES
        )
    keeper.wake()
    return see(f"/jobs/{job.id}")


def _with_lines(faults: Sequence[Fault], files: Sequence[Upload]) -> list[tuple[Fault, str]]:
    """Each with the text of its line."""
    lines: dict[str, dict[int | None, str]] = {}
    for file in (file for file in files if any(fault.file == file.name for fault in faults)):
        with suppress(InputError):
            lines[file.name] = dict(enumerate(decode(file.content, file.name).split("\n"), 1))
    return [(fault, storable(lines.get(fault.file, {}).get(fault.line, "").strip()[:300])) for fault in faults]
