"""Which members are examined together. Caches are kept by section, so a chunk gathers members that share one."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from checker.model.fields import fold
from checker.model.members import Member
from checker.model.submission import Model

Chunk = tuple[int, ...]  # members' positions

# Work is counted in force rows, and a member is 50 on top of its own. A chunk is a share of the whole, within limits.
LEAST_WORK, _MOST_WORK, _SHARES = 1000, 12_000, 32
_STRETCH = 1.5  # of the limit, by which the members of one section may stay together
_TAIL = 8  # one chunk in so many is kept for the end
_MEMBER_WORK = 50
_FRAMED_WORK, _NONLINEAR_WORK, _PLAN_WORK = 100, 1000, 5000


def work_of(model: Model, member: Member) -> int:
    """Without the rows of the tables."""
    framed = _NONLINEAR_WORK if model.analysis and model.analysis.nonlinear else _FRAMED_WORK
    return _MEMBER_WORK + len(member.forces) + framed * bool(member.nodes) + _PLAN_WORK * bool(member.plan)


def plans_with_joints(members: Sequence[Member]) -> list[Chunk]:
    """Each member that has a plan, with the joints that its columns name."""
    joints = {fold(member.id): position for position, member in enumerate(members) if member.joint}
    return [
        (position, *sorted({joints[fold(column.joint)] for column in member.plan.columns if column.joint}))
        for position, member in enumerate(members)
        if member.plan
    ]


def divide(members: Sequence[Member], works: Sequence[int]) -> tuple[Chunk, ...]:
    """A plan goes with its joints, which need its analysis, and goes first, since it takes longest."""
    planned = plans_with_joints(members)
    taken = {position for chunk in planned for position in chunk}
    alike: dict[str, dict[frozenset[str], list[int]]] = defaultdict(lambda: defaultdict(list))
    for position, member in enumerate(members):
        if position not in taken:
            alike[member.kind][frozenset(map(fold, member.section_names))].append(position)
    limit = max(LEAST_WORK, min(sum(works) // _SHARES, _MOST_WORK))
    groups = [_in_order(of_kind) for of_kind in alike.values()]
    if limit == LEAST_WORK:  # a small project is not split further by kind
        groups = [[group for of_kind in groups for group in of_kind]]
    chunks = [chunk for of_kind in groups for chunk in _filled(of_kind, works, limit)]
    return (*planned, *_cheapest_last(chunks, members, works))


def _cheapest_last(chunks: list[Chunk], members: Sequence[Member], works: Sequence[int]) -> list[Chunk]:
    """So that the workers finish together. The others keep their order, in which like sections are neighbours."""

    def cost(chunk: Chunk) -> int:
        return sum(works[position] * (len(members[position].zones) or 1) for position in chunk)

    last = dict.fromkeys(reversed(sorted(chunks, key=cost)[: len(chunks) // _TAIL]))
    return [*(chunk for chunk in chunks if chunk not in last), *last]


def _in_order(groups: Mapping[frozenset[str], list[int]]) -> list[list[int]]:
    return [groups[sections] for sections in sorted(groups, key=sorted)]


def _filled(groups: Iterable[list[int]], works: Sequence[int], limit: int) -> Iterator[Chunk]:
    chunk: list[int] = []
    work = 0
    for part in (part for group in groups for part in _parts(group, works, limit)):
        more = sum(works[position] for position in part)
        if chunk and work + more > limit:
            yield tuple(chunk)
            chunk, work = [], 0
        chunk, work = chunk + part, work + more
    if chunk:
        yield tuple(chunk)


def _parts(group: list[int], works: Sequence[int], limit: int) -> Iterator[list[int]]:
    whole = sum(works[position] for position in group)
    share = whole / math.ceil(whole / limit) if whole > _STRETCH * limit else whole
    start = work = 0
    for end, position in enumerate(group, 1):
        work += works[position]
        if work >= share or end == len(group):
            yield group[start:end]
            start, work = end, 0
