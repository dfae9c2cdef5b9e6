import logging
from typing import Any
from urllib.parse import quote

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, RedirectResponse, Response
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from checker.documents.faults import MOST_FAULTS, Fault, InputError, field_name
from checker.jobs.database import OUTAGES, Database, cause_of
from checker.jobs.denial import DenialError
from checker.jobs.upkeep import Keeper
from checker.version import __version__
from checker.web import operation, schemas
from checker.web.api import audits as audits_api
from checker.web.api import jobs as jobs_api
from checker.web.api import projects as projects_api
from checker.web.guards import Guards
from checker.web.pages import accounts, audits, inspector, jobs, projects, rendering, rules, schedules
from checker.wording import say

_PROBLEMS: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": schemas.Problem, "description": "Refused, with the reason"}
}

log = logging.getLogger("normcheck")


def create_app(database: Database, keeper: Keeper) -> FastAPI:
    # The interactive documentation is off, because it loads its scripts from elsewhere.
    app = FastAPI(title="normcheck", version=__version__, docs_url=None, redoc_url=None, redirect_slashes=False)
    app.state.database, app.state.keeper = database, keeper
    for part in (jobs_api, projects_api, audits_api):
        app.include_router(part.router, prefix="/api/v1", responses=_PROBLEMS)
    app.include_router(operation.router)
    for page in (rendering, accounts, projects, jobs, audits, rules, inspector, schedules):
        app.include_router(page.router, include_in_schema=False)
    for kind in (DenialError, InputError, RequestValidationError, HTTPException, ClientDisconnect, *OUTAGES):
        app.add_exception_handler(kind, _refuse)
    app.add_middleware(Guards, settings=database.settings)
    return app


def _refuse(request: Request, error: Exception) -> Response:
    denial, faults = _explained(error)
    headers = dict(error.headers or {}) if isinstance(error, HTTPException) else {}
    if denial.status in (429, 503) or denial.key == "denials.report_pending":
        headers["Retry-After"] = "10"
    if not request.url.path.startswith(("/api/", "/metrics", "/healthz")):
        if denial.key == "denials.signed_out":
            back = rendering.address_of(request) if request.method == "GET" else "/"
            return RedirectResponse(f"/sign-in?next={quote(back)}", 303)
        page = rendering.render(request, "refusal", denial.status, denial=denial, faults=faults[:MOST_FAULTS])
        if denial.key == "denials.report_pending":
            headers["Refresh"] = "5"
        page.headers.update(headers)
        return page
    if denial.status == 401:
        headers["WWW-Authenticate"] = "Bearer"
    listed = [schemas.Fault.of(fault) for fault in faults[:MOST_FAULTS]]
    problem = schemas.Problem(detail=say("en", denial.key, **denial.values), faults=listed)
    return JSONResponse(problem.model_dump(), denial.status, headers)


def _explained(error: Exception) -> tuple[DenialError, list[Fault]]:
    match error:
        case DenialError():
            return error, []
        case InputError():
            return DenialError(422, "faults", count=len(error.faults)), list(error.faults)
        case RequestValidationError():
            faults = [Fault("", None, field_name(each["loc"]), each["msg"]) for each in error.errors()]
            return DenialError(422, "faults", count=len(faults)), faults
        case HTTPException(status_code=404):
            return DenialError(404, "not_found"), []
        case HTTPException() if isinstance(error.__cause__, DenialError):
            return error.__cause__, []
        case HTTPException():
            return DenialError(error.status_code, "request", cause=error.detail), []
        case ClientDisconnect():
            return DenialError(400, "request", cause="it was cut short"), []
    log.warning("the database does not answer: %s", cause_of(error))
    return DenialError(503, "outage"), []
