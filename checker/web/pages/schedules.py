"""Workbooks to start from: the template, or the members of a SAF or IFC file."""

from fastapi import APIRouter, Request, Response

from checker.documents.faults import refusal
from checker.jobs import uploads
from checker.jobs.denial import DenialError
from checker.jobs.drafts import make_draft, render_draft
from checker.readers.schedule.writer import write_template
from checker.web import downloads
from checker.web.context import PageForm, Store, Visitor
from checker.web.pages.rendering import language_of

router = APIRouter()


@router.get("/template.xlsx")
def template(request: Request, _: Visitor) -> Response:
    return downloads.workbook("model.xlsx", write_template(language_of(request)))


@router.post("/import")
def import_design(request: Request, _: Visitor, posted: PageForm, database: Store) -> Response:
    if len(posted.files) != 1:
        raise DenialError(422, "one_design")
    uploads.vet_sizes(posted.files, database.settings)
    file = posted.files[0]
    draft = make_draft(file.content, file.name, posted.text("code") or None, language_of(request))
    if draft.is_empty:
        raise refusal(file.name, " ".join(draft.lines))
    return downloads.workbook(f"{file.name.rpartition('.')[0]}-schedule.xlsx", render_draft(draft, ".xlsx"))
