"""A result's checks, ordered and grouped as a reader wants them."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from checker.engine.result import DECIDED, Check, MemberResult, RejectedRows, Result, Status
from checker.report.numbers import Style


@dataclass(frozen=True)
class Group:
    title: str
    reason: str
    status: Status
    members: list[str]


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


def with_status(result: Result, status: Status) -> list[tuple[MemberResult, Check]]:
    found = [(member, check) for member in result.members for check in member.checks if check.status == status]
    return sorted(found, key=lambda pair: -excess(pair[1]))


def unchecked(result: Result) -> list[Group]:
    """Errors first, then what the model could supply, then what the pack lacks."""
    members: dict[tuple[Status, bool, str, str], list[str]] = defaultdict(list)
    for status in (Status.ERROR, Status.NOT_CHECKED):
        for member, check in with_status(result, status):
            members[status, check.clause is None, check.rule, check.reason or ""].append(member.id)
    ordered = sorted(members.items(), key=lambda item: (item[0][0] != Status.ERROR, item[0][1]))
    return [Group(result.rules[rule].title, reason, status, ids) for (status, _, rule, reason), ids in ordered]


def untouched(result: Result) -> list[str]:
    """Members to which no requirement within the scope applied."""
    idle = {Status.NOT_APPLICABLE, Status.ADVICE}
    return [member.id for member in result.members if {check.status for check in member.checks} <= idle]


def assumptions(result: Result) -> dict[str, list[str]]:
    """The members that each assumption was used for."""
    members: dict[str, dict[str, None]] = defaultdict(dict)
    for member in result.members:
        for text in (*result.assumptions, *(text for check in member.checks for text in check.assumptions)):
            members[text][member.id] = None
    return {text: list(ids) for text, ids in members.items()}


def recalled(result: Result) -> list[tuple[Check, list[str]]]:
    """One check of each rule that gave an answer on recalled values, with the names of those values."""
    found: dict[str, tuple[Check, set[str]]] = {}
    for check in (check for member in result.members for check in member.checks):
        if check.evidence == "recalled" and check.status in DECIDED:
            found.setdefault(check.rule, (check, set()))[1].update(check.recalled)
    return [(check, sorted(names)) for check, names in found.values()]


def worst_members(result: Result, most: int) -> list[MemberResult]:
    """In the model's order if they all fit, else the worst first."""
    if len(result.members) <= most:
        return list(result.members)
    return sorted(result.members, key=lambda m: (m.verdict != "fail", -max(map(excess, m.checks), default=0)))[:most]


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


def governing_strength(member: MemberResult) -> Check | None:
    """None unless the figure is final: a failure, or every strength check made."""
    checks = [check for check in member.checks if check.topic.startswith("strength")]
    statuses = {check.status for check in checks}
    if Status.FAIL not in statuses and statuses & {Status.NOT_CHECKED, Status.ERROR}:
        return None
    return max((c for c in checks if c.status in (Status.PASS, Status.FAIL)), key=excess, default=None)


def roll(ids: Sequence[str], result: Result, style: Style, most: int = 40) -> str:
    if len(ids) == len(result.members) > 1:
        return style.say("report.all_members", count=len(ids))
    return some(ids, style, most)


def some(names: Sequence[str], style: Style, most: int = 40) -> str:
    rest = f" {style.say('report.and_more', count=len(names) - most)}" if len(names) > most else ""
    return ", ".join(names[:most]) + rest


def rejection(rows: RejectedRows, style: Style) -> str:
    return f"{rows.text} — {style.say('forces.rows')} {', '.join(rows.first)}{', …' * (rows.count > len(rows.first))}"
