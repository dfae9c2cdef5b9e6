"""The load cases that an analysis solves: those that have loads, with each patterned one split into its parts."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from checker.model.fields import fold
from checker.model.frame_loads import Load
from checker.model.load_cases import LoadCase

MOST_CASES = 500
MOST_BAR_CASES = 2_000_000  # bars times cases, which sets the memory: about 1 GB


class Applied(NamedTuple):
    """A load on one node or bar."""

    load: Load
    target: int
    name: str


def split(stated: Sequence[LoadCase], applied: Sequence[Applied], bars: int) -> list[tuple[LoadCase, list[Applied]]]:
    """Raises ValueError if no case acts, the parts are too many, or their names are taken."""
    by_case: dict[str, list[Applied]] = defaultdict(list)
    for name, run in groupby(applied, key=lambda each: each.load.case):
        by_case[fold(name)] += run
    acting = [case for case in stated if fold(case.id) in by_case and case.kind != "ignored"]
    if not acting:
        raise ValueError("every case that loads the frame is `ignored`; give one of them another `kind`")
    groups = [(case, _parts(case, by_case[fold(case.id)])) for case in acting]
    cases = [part for _, parts in groups for part in parts]
    most = max(len(groups), min(MOST_CASES, MOST_BAR_CASES // bars))
    if len(cases) > most:
        case, parts = max(groups, key=lambda group: len(group[1]))
        raise ValueError(
            f"the pattern of {case.id!r} has {len(parts)} parts, which makes {len(cases)} cases, and this frame may"
            f" have {most}; give loads that act together one `part`, such as odd and even bays"
        )
    seen = {fold(case.id) for case in stated}
    for case, parts in groups:
        for part, _ in parts if case.pattern else ():
            if fold(part.id) in seen:
                raise ValueError(f"the part {part.id!r} has the name of another case; rename one")
            seen.add(fold(part.id))
    return cases


def _parts(case: LoadCase, applied: list[Applied]) -> list[tuple[LoadCase, list[Applied]]]:
    if not case.pattern:
        return [(case, applied)]
    parts: dict[str, tuple[LoadCase, list[Applied]]] = {}
    for each in applied:
        name = each.load.part or (f"node {each.name}" if each.load.nodes else each.name)
        if fold(name) not in parts:
            names = {"id": f"{case.id}/{name}", "name": case.name and f"{case.name}, {name}"}
            parts[fold(name)] = case.model_copy(update=names | {"source": case.source or case.id, "pattern": False}), []
        parts[fold(name)][1].append(each)
    return list(parts.values())
