"""Templates, languages, paging and the three static files."""

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, get_args
from urllib.parse import urlencode

from fastapi import APIRouter, Query, Request
from fastapi.responses import HTMLResponse, RedirectResponse, Response
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from sqlalchemy import Select
from sqlalchemy.orm import Session

from checker.documents.files import shipped
from checker.jobs.denial import DenialError
from checker.model.fields import Language
from checker.report.numbers import Style
from checker.version import __version__
from checker.web.context import COOKIE, browser_secret, form_token, sliced

router = APIRouter()

PageNumber = Annotated[int, Query(ge=1, le=10**6)]
_ROWS = 50
_LANGUAGE_COOKIE = "normcheck_language"
_STATIC = {
    "pages.css": ("text/css", "report/member.css", "web/pages.css"),
    "pages.js": ("text/javascript", "web/pages.js"),
    "icon.svg": ("image/svg+xml", "web/icon.svg"),
}


@dataclass(frozen=True)
class Slice:
    rows: list[Any]
    total: int
    number: int

    @property
    def last(self) -> int:
        return max(math.ceil(self.total / _ROWS), 1)


def page_of(session: Session, query: Select[*tuple[Any, ...]], number: int) -> Slice:
    return Slice(*sliced(session, query, (number - 1) * _ROWS, _ROWS), number)


def language_of(request: Request) -> str:
    wishes = [
        request.cookies.get(_LANGUAGE_COOKIE),
        *re.findall(r"\b[a-z]{2}\b", request.headers.get("accept-language", "")),
    ]
    return next((wish for wish in wishes if wish and wish in get_args(Language)), "uk")


def address_of(request: Request, **changed: object) -> str:
    query = urlencode(dict(request.query_params) | changed)
    return request.url.path + (f"?{query}" if query else "")


def see(address: str) -> Response:
    """Only ever a page of this site."""
    return RedirectResponse(address if re.fullmatch(r"/(?![/\\])[!-~]*", address) else "/", 303)


def set_cookie(request: Request, response: Response, name: str, value: str, seconds: int | None = None) -> None:
    response.set_cookie(name, value, seconds, httponly=True, samesite="lax", secure=request.url.scheme == "https")


@cache
def _templates(language: str) -> Environment:
    loader, style = FileSystemLoader(shipped("templates") / "web"), Style(language)
    templates = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    templates.globals.update(style=style, say=style.say, language=language, version=__version__)
    return templates


def render(request: Request, template: str, status: int = 200, /, **values: object) -> Response:
    frame = {
        "user": getattr(request.state, "user", None),
        "csrf": form_token(request),
        "path": request.url.path,
        "query": request.query_params,
        "here": lambda **changed: address_of(request, **changed),
        "back": address_of(request) if request.method == "GET" else "/",
    }
    response = HTMLResponse(
        _templates(language_of(request)).get_template(f"{template}.html").render(frame | values), status
    )
    if not request.cookies.get(COOKIE) and template == "sign-in":
        set_cookie(request, response, COOKIE, browser_secret(request))
    return response


@router.get("/language/{language}")
def choose_language(request: Request, language: Language, next: str = "/") -> Response:
    response = see(next)
    set_cookie(request, response, _LANGUAGE_COOKIE, language, 365 * 86400)
    return response


@router.get("/static/{name}")
def static(name: str) -> Response:
    if name not in _STATIC:
        raise DenialError(404, "not_found")
    media_type, *parts = _STATIC[name]
    content = b"\n".join((shipped("templates") / part).read_bytes() for part in parts)
    return Response(content, media_type=media_type, headers={"Cache-Control": "max-age=3600"})
