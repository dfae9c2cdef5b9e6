import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import Data
from checker.cli.service import opened
from checker.documents.faults import refusal

if TYPE_CHECKING:
    from sqlalchemy.orm import Session

app = typer.Typer(help="The service's users.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(show_default=False)]
FromInput = Annotated[bool, typer.Option("--password-stdin", help="Read the password, and do not make one up.")]


class Role(StrEnum):
    SUBMITTER = "submitter"
    REVIEWER = "reviewer"
    ADMIN = "admin"


@contextmanager
def _transaction(data: Path | None, name: str) -> Iterator["Session"]:
    from checker.jobs.denial import DenialError
    from checker.wording import say

    try:
        with opened(data).writing() as session:
            yield session
    except DenialError as denial:
        raise refusal(name, say("en", denial.key, **denial.values)) from None


def _password(from_input: bool) -> str:
    from checker.jobs.accounts import new_password

    return sys.stdin.readline().rstrip("\r\n") if from_input else new_password()


@app.command()
def add(
    name: Name,
    role: Annotated[Role, typer.Option(case_sensitive=False)],
    data: Data = None,
    password_stdin: FromInput = False,
) -> None:
    """Add a user. Prints their password, and an API token as the last line."""
    from checker.jobs import accounts

    secret = _password(password_stdin)
    with _transaction(data, name) as session:
        user = accounts.add_user(session, None, name, role.value, secret)
        token = accounts.issue_token(session, user, "first token")
    typer.echo(f"Added {user.name} as {role.value}." + ("" if password_stdin else f"\nPassword: {secret}"))
    typer.echo(f"API token:\n{token}")


@app.command()
def password(name: Name, data: Data = None, password_stdin: FromInput = False) -> None:
    """Give a user a new password, and end their sessions."""
    from checker.jobs import accounts

    secret = _password(password_stdin)
    with _transaction(data, name) as session:
        if (user := accounts.named(session, name)) is None:
            raise refusal(name, "there is no such user")
        accounts.set_password(session, None, user, secret)
    typer.echo("The password is changed." if password_stdin else f"Password: {secret}")
