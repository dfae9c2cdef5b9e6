"""Users, passwords, tokens and the throttle on signing in."""

import hashlib
import secrets
from datetime import timedelta
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import delete, func, or_, select, update
from sqlalchemy.orm import Session

from checker.jobs.columns import now, storable
from checker.jobs.database import Database, record
from checker.jobs.denial import DenialError
from checker.jobs.records import SignIn, Token, User
from checker.model.fields import fold

ROLES = ("submitter", "reviewer", "admin")
SESSION = timedelta(hours=12)
THROTTLE = timedelta(minutes=15)
_SHORTEST_PASSWORD = 10
# Failures allowed within the throttle's time. A name's own limit is higher, so that one stranger cannot lock it.
_FOR_NAME_AT_ADDRESS, _FOR_ADDRESS, _FOR_NAME = 5, 50, 100

_hasher = PasswordHasher()


def digest(secret: str) -> str:
    return hashlib.sha256(storable(secret).encode()).hexdigest()


def new_password() -> str:
    return secrets.token_urlsafe(12)


def named(session: Session, name: str) -> User | None:
    return session.scalar(select(User).where(User.folded_name == fold(name)))


def add_user(session: Session, actor: User | None, name: str, role: str, password: str) -> User:
    name = " ".join(name.split())
    if not 0 < len(name) <= 100 or not name.isprintable():
        raise DenialError(422, "user_name")
    if named(session, name):
        raise DenialError(409, "user_exists", name=name)
    user = User(name=name, folded_name=fold(name), role=role, password_hash=_hashed(password))
    session.add(user)
    session.flush()
    record(session, actor, "user.add", name, role)
    return user


def change_user(session: Session, actor: User, user: User, role: str, active: bool) -> None:
    """An administrator cannot change their own account, so one always remains."""
    if user.id == actor.id:
        raise DenialError(409, "own_account")
    user.role, user.active = role, active
    record(session, actor, "user.change", user.name, role if active else "disabled")


def set_password(session: Session, actor: User | None, user: User, password: str) -> None:
    """Ends the user's sessions, and lifts the throttle from their name."""
    session.execute(update(User).where(User.id == user.id).values(password_hash=_hashed(password)))
    session.execute(delete(Token).where(Token.user_id == user.id, Token.expires.is_not(None)))
    session.execute(delete(SignIn).where(SignIn.name == digest(user.folded_name)))
    record(session, actor, "user.password", user.name)


def _hashed(password: str) -> str:
    if not _SHORTEST_PASSWORD <= len(password) <= 1000:
        raise DenialError(422, "short_password", least=_SHORTEST_PASSWORD)
    return _hasher.hash(storable(password))


def issue_token(session: Session, user: User, label: str, lasts: timedelta | None = None) -> str:
    """The secret is shown once; only its hash is kept."""
    secret = f"nc_{secrets.token_urlsafe(32)}"
    session.add(Token(user_id=user.id, digest=digest(secret), label=label, expires=now() + lasts if lasts else None))
    record(session, user, "sign_in" if lasts else "token.add", user.name, label)
    return secret


def revoke_token(session: Session, actor: User, token_id: str) -> None:
    token = session.get(Token, token_id)
    if token is None or (token.user_id != actor.id and actor.role != "admin"):
        raise DenialError(404, "not_found")
    token.revoked = True
    record(session, actor, "token.revoke", token.user.name, token.label)


def holder(session: Session, secret: str, in_browser: bool) -> User | None:
    """A session's cookie is no API token, and the other way round."""
    live = Token.expires > now() if in_browser else Token.expires.is_(None)
    return session.scalar(
        select(User).join(Token).where(Token.digest == digest(secret), live, ~Token.revoked, User.active)
    )


def sign_out(session: Session, secret: str) -> None:
    session.execute(delete(Token).where(Token.digest == digest(secret)))


def verified(database: Database, name: str, password: str, address: str) -> User:
    """The attempt is counted before it is tried, so that many at once gain nothing."""
    # People type passwords into the name's field.
    by_name, by_address = SignIn.name == digest(fold(name)), SignIn.address == address
    with database.writing() as session:
        session.add(attempt := SignIn(name=digest(fold(name)), address=address))
    with database.writing() as session:
        recent = select(func.count()).where(SignIn.created > now() - THROTTLE)
        limits = ((by_name & by_address, _FOR_NAME_AT_ADDRESS), (by_address, _FOR_ADDRESS), (by_name, _FOR_NAME))
        throttled = any((session.scalar(recent.where(which)) or 0) > most for which, most in limits)
        if throttled:
            session.execute(delete(SignIn).where(SignIn.id == attempt.id))
        user = named(session, name)
    if throttled:
        raise DenialError(429, "throttled", minutes=THROTTLE.seconds // 60)
    try:
        _hasher.verify(user.password_hash if user else _decoy(), storable(password))
    except VerificationError:
        user = None
    with database.writing() as session:
        if user and user.active:
            session.execute(delete(SignIn).where(or_(by_name & by_address, SignIn.created < now() - THROTTLE)))
            return user
        record(session, None, "sign_in.refused", address)
    raise DenialError(401, "wrong_password")


@cache
def _decoy() -> str:
    """An unknown name takes as long to refuse as a wrong password."""
    return _hasher.hash(new_password())
