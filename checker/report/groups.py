"""Like findings of many members, gathered under the worst of them."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from checker.engine.fire_results import FireRating
from checker.engine.result import Check, Cure, Verdict


@dataclass(frozen=True, slots=True)
class Line:
    """What the report's tables say of one member."""

    position: int
    id: str
    kind: str
    verdict: Verdict
    sections: str
    strength: str  # the governing utilisation, as it is printed
    failed: int
    open: int
    gravity: tuple[bool, bool, float]
    fire: FireRating | None
    fire_verdict: Verdict


@dataclass(slots=True)
class Group:
    """`member` and `check` are those of the highest `rank`, and the first of equals."""

    member: Line
    check: Check
    rank: float
    members: dict[str, Line] = field(default_factory=dict)  # by id
    cures: dict[tuple[str, str], Cure] = field(default_factory=dict)  # the largest of each section and change
    recalled: bool = False
    merged: int = 0  # how many groups it stands for, if a table had no room for them


class Groups(dict[Hashable, Group]):
    def add(self, key: Hashable, member: Line, check: Check, rank: float = 0.0) -> None:
        group = self.get(key)
        if group is None:
            group = self[key] = Group(member, _bare(check), rank)
        elif rank > group.rank:
            group.member, group.check, group.rank = member, _bare(check), rank
        group.members[member.id] = member
        group.recalled |= check.evidence == "recalled"
        for cure in check.cures:
            change = cure.section, cure.change
            group.cures[change] = max(group.cures.get(change, cure), cure, key=_size)

    def worst_first(self) -> list[Group]:
        return sorted(self.values(), key=lambda group: -group.rank)


def _bare(check: Check) -> Check:
    return check.model_copy(update={"steps": ()}) if check.steps else check


def _size(cure: Cure) -> float:
    return float("inf") if cure.needed is None else abs(cure.needed - cure.present)


def limited(groups: Sequence[Group], most: int, wider: Callable[[Group], Hashable]) -> list[Group]:
    """The first `most` as they are, and the rest merged by a `wider` key, so that none is dropped."""
    rests = gathered(groups[most:], wider).values()
    return [*groups[:most], *(_merged(rest) if len(rest) > 1 else rest[0] for rest in rests)]


def _merged(groups: Sequence[Group]) -> Group:
    worst = max(groups, key=lambda group: group.rank)
    members = {name: line for group in groups for name, line in group.members.items()}
    return replace(worst, members=members, recalled=any(group.recalled for group in groups), merged=len(groups))


def gathered(groups: Iterable[Group], key: Callable[[Group], Hashable]) -> dict[Hashable, list[Group]]:
    found: dict[Hashable, list[Group]] = {}
    for group in groups:
        found.setdefault(key(group), []).append(group)
    return found
