"""Who may see what. What a user may not see does not exist for them."""

from typing import TypeVar

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from checker.jobs.denial import DenialError
from checker.jobs.records import Audit, Job, Project, Schedule, User

_Owned = TypeVar("_Owned", Project, Job, Audit, Schedule)


def visible(user: User, kind: type[_Owned]) -> Select[_Owned]:
    if user.sees_all:
        return select(kind)
    if issubclass(kind, Job):
        return select(kind).join(Project).where(Project.owner_id == user.id)
    return select(kind).where(kind.owner_id == user.id)


def find(session: Session, user: User, kind: type[_Owned], key: str) -> _Owned:
    if (found := session.scalar(visible(user, kind).where(kind.id == key))) is None:
        raise DenialError(404, "not_found")
    return found


def require(user: User, *roles: str) -> None:
    if user.role not in roles:
        raise DenialError(403, "role")
