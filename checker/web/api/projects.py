from fastapi import APIRouter, Response
from sqlalchemy import select

from checker.jobs import access, office_rules
from checker.jobs.denial import DenialError
from checker.jobs.records import Project, Revision
from checker.web import downloads, schemas
from checker.web.context import ApiForm, Caller, Reader, Store, sliced
from checker.web.schemas import Listing

router = APIRouter(tags=["projects"])


@router.get("/projects")
def projects(user: Caller, session: Reader, asked: schemas.Paged) -> Listing[schemas.Project]:
    found, total = sliced(
        session, access.visible(user, Project).order_by(Project.created, Project.id), asked.offset, asked.limit
    )
    return Listing(items=[schemas.Project.model_validate(project) for project in found], total=total)


@router.get("/projects/{project_id}/revisions")
def revisions(user: Caller, session: Reader, project_id: str, asked: schemas.Paged) -> Listing[schemas.Revision]:
    query = select(Revision).where(Revision.project_id == access.find(session, user, Project, project_id).id)
    found, total = sliced(session, query.order_by(Revision.number), asked.offset, asked.limit)
    return Listing(items=[schemas.Revision.model_validate(revision) for revision in found], total=total)


@router.get("/projects/{project_id}/files/{file_id}", response_class=Response)
def file(user: Caller, database: Store, project_id: str, file_id: schemas.Number) -> Response:
    """As it was uploaded."""
    return downloads.uploaded_file(database, user, project_id, file_id)


@router.put("/rules", status_code=204, tags=["rules"], openapi_extra=schemas.multipart(None, ["rules"], rules=False))
def adopt_rules(user: Caller, posted: ApiForm, database: Store) -> None:
    """For administrators: the office's own rules, as a zip archive with a folder for each pack."""
    access.require(user, "admin")
    if len(posted.files) != 1:
        raise DenialError(422, "one_archive")
    office_rules.adopt(database, user, posted.files[0])


@router.delete("/rules", status_code=204, tags=["rules"])
def drop_rules(user: Caller, database: Store) -> None:
    """For administrators: back to the shipped rules."""
    access.require(user, "admin")
    office_rules.adopt(database, user, None)
