"""Signing in, one's own password and tokens, and for administrators the users and the log."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Request, Response
from pydantic import BaseModel, Field
from sqlalchemy import select

from checker.jobs import access, accounts
from checker.jobs.denial import DenialError
from checker.jobs.records import Event, Token, User
from checker.web.context import COOKIE, PageForm, Posted, Reader, Store, Visitor, browser_secret, open_form
from checker.web.pages.rendering import PageNumber, page_of, render, see, set_cookie
from checker.web.schemas import Number

router = APIRouter()

_API_TOKENS = select(Token).where(Token.expires.is_(None), ~Token.revoked).order_by(Token.created)


class _UserForm(BaseModel):
    name: str = ""
    role: Literal["submitter", "reviewer", "admin"]
    active: bool = False


class _TokenForm(BaseModel):
    label: str = Field(max_length=100)


def _address(request: Request) -> str:
    return request.client.host if request.client else ""


@router.get("/sign-in")
def sign_in_form(request: Request, session: Reader, next: str = "/") -> Response:
    return render(
        request, "sign-in", next=next, name="", denial=None, first=session.scalar(select(User.id).limit(1)) is None
    )


@router.post("/sign-in")
def sign_in(request: Request, database: Store, posted: Annotated[Posted, Depends(open_form)]) -> Response:
    try:
        user = accounts.verified(database, posted.text("name"), posted.text("password"), _address(request))
    except DenialError as denial:
        values = {"next": posted.text("next"), "name": posted.text("name"), "denial": denial, "first": False}
        return render(request, "sign-in", denial.status, **values)
    with database.writing() as session:
        secret = accounts.issue_token(session, user, _address(request), accounts.SESSION)
    response = see(posted.text("next"))
    set_cookie(request, response, COOKIE, secret)
    return response


@router.post("/sign-out")
def sign_out(request: Request, database: Store, _: PageForm) -> Response:
    with database.writing() as session:
        accounts.sign_out(session, browser_secret(request))
    response = see("/sign-in")
    response.delete_cookie(COOKIE)
    return response


@router.get("/account")
def account(request: Request, user: Visitor, session: Reader) -> Response:
    return render(request, "account", tokens=session.scalars(_API_TOKENS.where(Token.user_id == user.id)).all())


@router.post("/account/password")
def change_password(request: Request, user: Visitor, posted: PageForm, database: Store) -> Response:
    accounts.verified(database, user.name, posted.text("current"), _address(request))
    with database.writing() as session:
        accounts.set_password(session, user, user, posted.text("password"))
    return see("/sign-in")


@router.post("/tokens")
def add_token(request: Request, user: Visitor, posted: PageForm, database: Store) -> Response:
    with database.writing() as session:
        secret = accounts.issue_token(session, user, posted.read(_TokenForm).label)
    return render(request, "secret", kind="token", name=user.name, secret=secret, onward="/account")


@router.post("/tokens/{token_id}/revoke")
def revoke_token(user: Visitor, posted: PageForm, database: Store, token_id: str) -> Response:
    with database.writing() as session:
        accounts.revoke_token(session, user, token_id)
    return see(posted.text("next"))


@router.get("/users")
def users(request: Request, user: Visitor, session: Reader) -> Response:
    access.require(user, "admin")
    people = session.scalars(select(User).order_by(User.folded_name)).all()
    return render(request, "users", people=people, tokens=session.scalars(_API_TOKENS).all(), roles=accounts.ROLES)


@router.post("/users")
def add_user(request: Request, user: Visitor, posted: PageForm, database: Store) -> Response:
    access.require(user, "admin")
    form, password = posted.read(_UserForm), accounts.new_password()
    with database.writing() as session:
        added = accounts.add_user(session, user, form.name, form.role, password)
    return render(request, "secret", kind="password", name=added.name, secret=password, onward="/users")


@router.post("/users/{user_id}")
def change_user(request: Request, user: Visitor, posted: PageForm, database: Store, user_id: Number) -> Response:
    access.require(user, "admin")
    with database.writing() as session:
        if (other := session.get(User, user_id)) is None:
            raise DenialError(404, "not_found")
        if not posted.text("reset"):
            form = posted.read(_UserForm)
            accounts.change_user(session, user, other, form.role, form.active)
            return see("/users")
        accounts.set_password(session, user, other, password := accounts.new_password())
    return render(request, "secret", kind="password", name=other.name, secret=password, onward="/users")


@router.get("/log")
def log(request: Request, user: Visitor, session: Reader, page: PageNumber = 1) -> Response:
    access.require(user, "admin")
    return render(request, "log", events=page_of(session, select(Event).order_by(Event.id.desc()), page))
