"""Which member sheets a document holds, and whether each may be trusted to belong to its result."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from checker.engine.result import MemberResult, Result, Status

MOST_IN_ONE = 100  # members; a larger project's findings are grouped, and its sheets come in volumes
VOLUME_SIZE = 25

Examine = Callable[[int], MemberResult]  # the member at a position, examined again in full


@dataclass(frozen=True)
class Extract:
    """Sheets bound apart from the main report: a numbered volume, or members that someone chose."""

    positions: Sequence[int]
    number: int | None = None


@dataclass(frozen=True)
class Sheet:
    member: MemberResult
    caveat: Literal["brief", "unavailable", "disagrees"] | None = None  # why it is shown as stored


def is_large(members: int) -> bool:
    return members > MOST_IN_ONE


def volumes(members: int) -> list[Extract]:
    """In the model's order, so that a member keeps its volume whatever its verdict. A small project has none."""
    starts = range(0, members if is_large(members) else 0, VOLUME_SIZE)
    return [Extract(range(start, min(start + VOLUME_SIZE, members)), volume_of(start)) for start in starts]


def volume_of(position: int) -> int:
    return position // VOLUME_SIZE + 1


def sheet(result: Result, position: int, examine: Examine | None) -> Sheet:
    """The stored answers always stand. A second examination only adds its figures and arithmetic to them."""
    stored = result.members[position]
    # One whose examination broke down has no zones. It may have killed its process, and would kill this one.
    if result.detail == "full" or not stored.zones:
        return Sheet(stored)
    if examine is None:
        return Sheet(stored, "unavailable")
    again = examine(position)
    return Sheet(again) if _answers(again) == _answers(stored) else Sheet(stored, "disagrees")


def _answers(member: MemberResult) -> tuple[object, ...]:
    checks = [
        (c.rule, c.status, c.comparison, c.utilisation, c.demand, c.capacity, c.row, c.reason, c.evidence, c.cures)
        for c in member.checks
        if c.status != Status.NOT_APPLICABLE
    ]
    return member.id, member.verdict, checks, member.fire and member.fire.model_dump(exclude={"picture"})
