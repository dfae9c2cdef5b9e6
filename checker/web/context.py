"""What routes depend on: the database, the user, and the form that was posted."""

import hmac
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Request
from fastapi.exceptions import RequestValidationError
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from pydantic import BaseModel, ValidationError
from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from checker.jobs import accounts
from checker.jobs.columns import storable
from checker.jobs.database import Database
from checker.jobs.denial import DenialError
from checker.jobs.records import User
from checker.jobs.upkeep import Keeper
from checker.jobs.uploads import Upload, file_name

_Shape = TypeVar("_Shape", bound=BaseModel)

COOKIE = "normcheck_session"


async def _database(request: Request) -> Database:
    found: Database = request.app.state.database
    return found


async def _keeper(request: Request) -> Keeper:
    found: Keeper = request.app.state.keeper
    return found


Store = Annotated[Database, Depends(_database)]
Upkeep = Annotated[Keeper, Depends(_keeper)]


def _reader(database: Store) -> Iterator[Session]:
    with database.reading() as session:
        yield session


Reader = Annotated[Session, Depends(_reader, scope="function")]


def _caller(
    database: Store, given: Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]
) -> User:
    with database.reading() as session:
        if given and (user := accounts.holder(session, given.credentials, in_browser=False)):
            return user
    raise DenialError(401, "token")


def _visitor(request: Request, database: Store) -> User:
    with database.reading() as session:
        if user := accounts.holder(session, request.cookies.get(COOKIE, ""), in_browser=True):
            request.state.user = user
            return user
    raise DenialError(401, "signed_out")


Caller = Annotated[User, Depends(_caller)]
Visitor = Annotated[User, Depends(_visitor)]


def browser_secret(request: Request) -> str:
    """The session's cookie. Before signing in it is a random one, which only serves the form's token."""
    if not hasattr(request.state, "secret"):
        request.state.secret = request.cookies.get(COOKIE) or secrets.token_urlsafe(32)
    return str(request.state.secret)


def form_token(request: Request) -> str:
    return accounts.digest(f"form:{browser_secret(request)}")


@dataclass(frozen=True)
class Posted:
    texts: list[tuple[str, str]]
    files: list[Upload]

    def text(self, name: str) -> str:
        return next(iter(self.every(name)), "")

    def every(self, name: str) -> list[str]:
        return [value for key, value in self.texts if key == name]

    def read(self, shape: type[_Shape], **more: Any) -> _Shape:
        """An empty field counts as one left out."""
        try:
            return shape.model_validate({key: value for key, value in self.texts if value} | more)
        except ValidationError as error:
            raise RequestValidationError(error.errors()) from None


async def _posted(request: Request) -> Posted:
    posted = Posted([], [])
    async with request.form(max_fields=5000) as form:
        for field, value in form.multi_items():
            if isinstance(value, str):
                posted.texts.append((storable(field), storable(value)))
            elif (content := await value.read()) or value.filename:  # a browser sends an empty chooser too
                posted.files.append(Upload(storable(field), file_name(value.filename or ""), content))
    return posted


# The user comes first in each, so that a stranger's upload is never read.
async def _api_form(request: Request, _: Caller) -> Posted:
    return await _posted(request)


async def open_form(request: Request) -> Posted:
    if request.headers.get("sec-fetch-site", "same-origin") not in ("same-origin", "none"):
        raise DenialError(403, "forged")
    posted = await _posted(request)
    if not hmac.compare_digest(posted.text("csrf").encode(), form_token(request).encode()):
        raise DenialError(403, "forged")
    return Posted([pair for pair in posted.texts if pair[0] != "csrf"], posted.files)


async def _page_form(request: Request, _: Visitor) -> Posted:
    return await open_form(request)


ApiForm = Annotated[Posted, Depends(_api_form)]
PageForm = Annotated[Posted, Depends(_page_form)]


def sliced(session: Session, query: Select[*tuple[Any, ...]], offset: int, limit: int) -> tuple[list[Any], int]:
    """Some of the rows, and how many there are in all. A row of one column is that value."""
    rows = session.execute(query.offset(offset).limit(limit)).all()
    total = session.scalar(select(func.count()).select_from(query.order_by(None).subquery())) or 0
    return [row[0] if len(row) == 1 else row for row in rows], total
