"""What changed between two results. A breach is fixed only if it was checked again."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from checker.engine.records import Record
from checker.engine.result import Check, Result, Status
from checker.model.fields import fold

Kind = Literal["new", "unconfirmed", "remaining", "fixed"]
KINDS: tuple[Kind, ...] = ("new", "unconfirmed", "remaining", "fixed")
_OPEN = (Status.NOT_CHECKED, Status.ERROR)


@dataclass(frozen=True)
class Outline:
    """A result, and for each member its verdict and at least its failed and open checks."""

    head: Result
    members: Mapping[str, tuple[str, Sequence[Check]]]

    @classmethod
    def of(cls, result: Result) -> "Outline":
        return cls(result, {member.id: (member.verdict, member.checks) for member in result.members})


class Change(Record):
    """One breach. `unconfirmed`: it is gone, but so is its member or its topic, or its check is now open."""

    kind: Kind
    member: str
    rule: str
    title: str
    before: float | None  # utilisation, where it failed
    after: float | None
    reason: str | None


class Move(Record):
    """A member's verdict; null where the member is absent."""

    member: str
    before: str | None
    after: str | None


class Changes(Record):
    before: str  # the verdicts
    after: str
    model_changed: bool
    rules_changed: bool
    counts: dict[Kind, int]
    breaches: tuple[Change, ...]
    moved: tuple[Move, ...]


def between(earlier: Outline, later: Outline) -> Changes:
    """Members are matched by id, in any letter case and alphabet."""
    names = {fold(name): name for outline in (earlier, later) for name in outline.members}
    sides = [{fold(name): member for name, member in outline.members.items()} for outline in (earlier, later)]
    rules = earlier.head.rules | later.head.rules
    other_code = earlier.head.pack.name != later.head.pack.name
    breaches, moved = [], []
    for key, name in names.items():
        (was, old), (now, new) = (side.get(key, (None, ())) for side in sides)
        if was != now:
            moved.append(Move(member=name, before=was, after=now))
        failed, failing = ({c.rule: c for c in checks if c.status == Status.FAIL} for checks in (old, new))
        # An entry for a whole topic may stand for any zone, or for a crash, so it is a doubt even if it is not new.
        were_open = {c.rule for c in old if c.status in _OPEN and c.rule.partition("/")[2] != c.topic}
        doubts = {c.topic: c for c in new if c.status in _OPEN and c.rule not in were_open}
        for rule, check in (failed | failing).items():
            kind: Kind = "remaining" if rule in failed else "new"
            reason = check.reason
            if rule not in failing:
                unseen = now is None or other_code or check.topic in later.head.excluded
                kind = "unconfirmed" if unseen or check.topic in doubts else "fixed"
                reason = doubts[check.topic].reason if check.topic in doubts else None
            before, after = (side[rule].utilisation if rule in side else None for side in (failed, failing))
            title = rules[rule].title
            breaches.append(
                Change(kind=kind, member=name, rule=rule, title=title, before=before, after=after, reason=reason)
            )
    return Changes(
        before=earlier.head.verdict,
        after=later.head.verdict,
        model_changed=earlier.head.input_hash != later.head.input_hash,
        rules_changed=earlier.head.pack.hash != later.head.pack.hash,
        counts={kind: sum(change.kind == kind for change in breaches) for kind in KINDS},
        breaches=tuple(sorted(breaches, key=lambda change: (KINDS.index(change.kind), change.rule))),
        moved=tuple(moved),
    )
