"""The little that the head of a result needs to know of its members, so that they need not be held."""

from collections import Counter
from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

from checker.engine.records import Record
from checker.engine.result import DECIDED, Check, MemberResult, Status, Verdict


class Sketch(NamedTuple):
    id: str
    kind: str
    verdict: Verdict
    sections: tuple[str, ...]
    degrees: dict[str, bool | None] | None  # None if it has no fire rating

    @classmethod
    def of(cls, member: MemberResult) -> "Sketch":
        sections = tuple(zone.section for zone in member.zones)
        return cls(member.id, member.kind, member.verdict, sections, member.fire.degrees if member.fire else None)


class Tally(Record):
    counts: dict[Status, int]
    topics: dict[str, str]  # of each rule that has an entry
    answered: frozenset[str]  # the rules that decided something
    recalled: frozenset[str]
    members: dict[int, Sketch]  # by position

    @classmethod
    def of_checks(cls, checks: Sequence[Check], members: Mapping[int, Sketch]) -> "Tally":
        seen = Counter(map(attrgetter("rule", "topic", "status", "recalled"), checks))
        counts: Counter[Status] = Counter()
        for (_, _, status, _), count in seen.items():
            counts[status] += count
        return cls(
            counts=counts,
            topics={rule: topic for rule, topic, _, _ in seen},
            answered=frozenset(rule for rule, _, status, _ in seen if status in DECIDED),
            recalled=frozenset(name for *_, names in seen for name in names),
            members=dict(members),
        )

    @classmethod
    def of(cls, members: Mapping[int, MemberResult]) -> "Tally":
        sketches = {position: Sketch.of(member) for position, member in members.items()}
        return cls.of_checks([check for member in members.values() for check in member.checks], sketches)

    @classmethod
    def total(cls, parts: Sequence["Tally"]) -> "Tally":
        """Its members are in the model's order."""
        return cls(
            counts={status: sum(part.counts.get(status, 0) for part in parts) for status in reversed(Status)},
            topics={rule: topic for part in parts for rule, topic in part.topics.items()},
            answered=frozenset(rule for part in parts for rule in part.answered),
            recalled=frozenset(name for part in parts for name in part.recalled),
            members=dict(sorted(pair for part in parts for pair in part.members.items())),
        )
