"""All that a report says of its members outside their sheets, gathered in one pass over them."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from checker.engine.result import DECIDED, Check, MemberResult, Result, Status
from checker.report import findings, ratings
from checker.report.groups import Group, Groups, Line, gathered, limited
from checker.report.numbers import Style

# Typesetting costs time and memory by the row. Past these a table merges its rows, and says so.
MOST_BREACHES, MOST_ADVICE, MOST_OPEN, MOST_RATINGS, MOST_ASSUMPTIONS = 600, 100, 200, 300, 200
MOST_GOVERNING = 6


class Synopsis:
    """`grouped` gathers findings by section; otherwise each member keeps its own rows, and none is merged."""

    def __init__(self, result: Result, members: Iterable[tuple[int, MemberResult]], grouped: bool) -> None:
        self._result, self._style, self.grouped = result, Style(result.language), grouped
        self.lines: list[Line] = []
        self.untouched: list[str] = []  # members to which no requirement within the scope applied
        self.recalled: dict[str, tuple[Check, set[str]]] = {}  # by rule: one answer, and the recalled names of all
        self._assumed: dict[str, list[str]] = defaultdict(list)
        self._breaches, self._advice, self._open, self._ratings = Groups(), Groups(), Groups(), Groups()
        for position, member in members:
            self._add(position, member)
        self.verdicts = Counter(line.verdict for line in self.lines)

    def _add(self, position: int, member: MemberResult) -> None:
        idle = Status.NOT_APPLICABLE
        checks = [check for check in member.checks if check.status is not idle]
        self.lines.append(line := line_of(position, member, checks, self._style))
        if all(check.status is Status.ADVICE for check in checks):
            self.untouched.append(member.id)
        assumed = (text for check in member.checks for text in check.assumptions)
        for text in dict.fromkeys((*self._result.assumptions, *assumed)):
            self._assumed[text].append(member.id)
        for check in checks:
            if check.evidence == "recalled" and check.status in DECIDED:
                self.recalled.setdefault(check.rule, (check, set()))[1].update(check.recalled)
            if check.status in findings.OPEN:
                self._open.add((check.status, check.rule, check.reason), line, check)
            elif not check.is_met:
                key = check.rule, (check.section or line.sections) if self.grouped else position
                groups = self._breaches if check.status is Status.FAIL else self._advice
                groups.add(key, line, check, findings.excess(check))
        if self._result.fire and member.kind != "joint":
            self._rate(line, ratings.weakest_check(member))

    def _rate(self, line: Line, check: Check) -> None:
        """Members that meet their class are gathered by the class they reach, and the others by their sections."""
        fire = line.fire
        like = fire.actual if fire and line.fire_verdict == "pass" else line.sections
        least = min((time or 0 for time in fire.minutes.values()), default=math.inf) if fire else 0
        self._ratings.add((like, *_class_asked(line)) if self.grouped else line.position, line, check, -least)

    def breaches(self) -> list[Group]:
        return self._limited(self._breaches.worst_first(), MOST_BREACHES)

    def advice(self) -> list[Group]:
        return self._limited(self._advice.worst_first(), MOST_ADVICE)

    def _limited(self, groups: list[Group], most: int) -> list[Group]:
        return limited(groups, most, lambda group: group.check.rule) if self.grouped else groups

    def unchecked(self) -> list[list[Group]]:
        """A row for the rules that one reason leaves open on the same members.

        Errors come first, then what the model could supply, then what the pack lacks.
        """
        groups = sorted(self._open.values(), key=lambda group: (_urgency(group), -len(group.members)))
        if self.grouped:
            groups = limited(groups, MOST_OPEN, lambda group: (group.check.status, group.check.rule))
        reasons = gathered(sorted(groups, key=_urgency), lambda g: (g.check.status, g.check.reason, g.merged))
        return [row for same in reasons.values() for row in gathered(same, lambda g: tuple(g.members)).values()]

    def fire_classes(self) -> list[Group]:
        if not self.grouped:
            return list(self._ratings.values())
        groups = sorted(self._ratings.worst_first(), key=lambda group: group.member.fire_verdict)
        return limited(groups, MOST_RATINGS, lambda group: _class_asked(group.member))

    def assumptions(self) -> tuple[list[tuple[str, list[str]]], int]:
        """Those shown, each with the members it was used for, and how many there are."""
        found = list(self._assumed.items())
        if self.grouped:
            found = sorted(found, key=lambda pair: -len(pair[1]))[:MOST_ASSUMPTIONS]
        return found, len(self._assumed)

    def governing(self) -> list[Line]:
        """The worst member of each kind, then the worst under each broken rule, then the worst of the rest."""
        ranked = sorted(self.lines, key=lambda line: line.gravity, reverse=True)
        of_kinds = {line.kind: line for line in reversed(ranked)}.values()
        of_rules = (groups[0].member for groups in by_rule(self._breaches.worst_first()))
        chosen = list({line.position: line for line in (*of_kinds, *of_rules, *ranked)}.values())[:MOST_GOVERNING]
        return sorted(chosen, key=lambda line: line.gravity, reverse=True)


def line_of(position: int, member: MemberResult, checks: Sequence[Check], style: Style) -> Line:
    """`checks` are those that apply to it."""
    statuses, strength = [check.status for check in checks], findings.governing_strength(checks)
    deciding = (check for check in checks if check.status in (Status.PASS, Status.FAIL))
    fire = member.fire
    return Line(
        position=position,
        id=member.id,
        kind=member.kind,
        verdict=member.verdict,
        sections=", ".join(dict.fromkeys(zone.section for zone in member.zones)),
        strength=style.utilisation(strength) if strength else "—",
        failed=statuses.count(Status.FAIL),
        open=sum(map(statuses.count, findings.OPEN)),
        gravity=(Status.FAIL in statuses, Status.ERROR in statuses, max(map(findings.excess, deciding), default=0)),
        fire=fire.model_copy(update={"picture": None}) if fire and fire.picture else fire,
        fire_verdict=ratings.fire_verdict(checks),
    )


def by_rule(groups: Iterable[Group]) -> list[list[Group]]:
    return list(gathered(groups, lambda group: group.check.rule).values())


def _urgency(group: Group) -> tuple[bool, bool]:
    return group.check.status != Status.ERROR, group.check.clause is None


def _class_asked(line: Line) -> tuple[str | None, ...]:
    return (line.fire_verdict, line.fire.role, line.fire.required) if line.fire else (line.fire_verdict,)
