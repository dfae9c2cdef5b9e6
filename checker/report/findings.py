"""What counts as a finding, how grave it is, and how lists of them are worded."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import islice

from checker.engine.result import Check, MemberResult, Status
from checker.engine.table_results import RejectedRows
from checker.report.numbers import Style

OPEN = (Status.NOT_CHECKED, Status.ERROR)
MOST_NAMES = 40


@dataclass(frozen=True)
class Remark:
    """A reviewer's note on a check, or their reasoned waiver of it."""

    member: str
    rule: str
    kind: str
    text: str
    author: str
    time: datetime


def is_finding(check: Check) -> bool:
    return check.status != Status.NOT_APPLICABLE and not check.is_met


def excess(check: Check) -> float:
    """A check with no capacity is the worst; one that is a plain yes or no comes after the measured ones."""
    if check.utilisation is not None:
        return check.utilisation
    return math.inf if check.capacity is not None else 0.0


def first_shown(members: Sequence[MemberResult]) -> dict[tuple[str, str], MemberResult]:
    """By member and rule, the earlier member whose sheet has the very same passed calculation."""
    first: dict[tuple[object, ...], MemberResult] = {}
    return {
        (member.id, check.rule): earlier
        for member in members
        for check in member.checks
        if check.status == Status.PASS
        and (earlier := first.setdefault((check.rule, check.steps), member)) is not member
    }


def governing_strength(checks: Iterable[Check]) -> Check | None:
    """None unless the figure is final: a failure, or every strength check made."""
    checks = [check for check in checks if check.topic.startswith("strength")]
    statuses = {check.status for check in checks}
    if Status.FAIL not in statuses and statuses.intersection(OPEN):
        return None
    deciding = Status.FAIL if Status.FAIL in statuses else Status.PASS
    return max((check for check in checks if check.status == deciding), key=excess, default=None)


def roll(ids: Collection[str], among: int, style: Style, most: int = MOST_NAMES) -> str:
    return style.say("report.all_members", count=among) if len(ids) == among > 1 else some(ids, style, most)


def some(names: Collection[str], style: Style, most: int = MOST_NAMES) -> str:
    rest = f" {style.say('report.and_more', count=len(names) - most)}" if len(names) > most else ""
    return ", ".join(islice(names, most)) + rest


def rejection(rows: RejectedRows, style: Style) -> str:
    return f"{rows.text} — {style.say('forces.rows')} {', '.join(rows.first)}{', …' * (rows.count > len(rows.first))}"
