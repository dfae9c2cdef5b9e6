"""The documents that `check` is asked for, and their names."""

import re
from collections.abc import Sequence
from pathlib import Path

from checker.documents.faults import refusal, suggestion
from checker.model.fields import fold
from checker.report.volumes import MOST_IN_ONE, Extract, volumes


def with_extracts(
    reports: Sequence[Path], numbers: str | None, chosen: Sequence[str], ids: Sequence[str]
) -> list[tuple[Path, Extract | None]]:
    """The main reports, and beside each .pdf or .html one the volumes and the chosen members' sheets."""
    paged = [path for path in reports if path.suffix.lower() != ".xlsx"]
    if (numbers is not None or chosen) and not paged:
        raise refusal("--sheet" if chosen else "--volumes", "needs a --report that ends in .pdf or .html")
    every = volumes(len(ids))
    extracts = {"sheets": Extract(_positions(chosen, ids))} if chosen else {}
    for number in _numbers(numbers, len(every)) if numbers is not None else ():
        extracts[f"vol{number:0{len(str(len(every)))}}"] = every[number - 1]
    beside = ((path.with_stem(f"{path.stem}-{name}"), extract) for name, extract in extracts.items() for path in paged)
    return [*((path, None) for path in reports), *beside]


def _numbers(given: str, count: int) -> list[int]:
    if given.strip().casefold() == "all":
        return list(range(1, count + 1))
    if not count:
        raise refusal("--volumes", f"a project of up to {MOST_IN_ONE} members has none; its report holds every sheet")
    numbers: list[int] = []
    for part in given.split(","):
        found = re.fullmatch(r"\s*([0-9]{1,9})\s*(?:-\s*([0-9]{1,9})\s*)?", part)
        if not found or not 1 <= (first := int(found[1])) <= (last := int(found[2] or first)) <= count:
            raise refusal("--volumes", f"{part!r} is not a volume; give all, or numbers and ranges within 1-{count}")
        numbers += range(first, last + 1)
    return numbers


def _positions(chosen: Sequence[str], ids: Sequence[str]) -> list[int]:
    positions = {fold(name): position for position, name in enumerate(ids)}
    for name in chosen:
        if fold(name) not in positions:
            raise refusal("--sheet", f"the model has no member {name!r}; {suggestion(name, ids)}")
    return sorted({positions[fold(name)] for name in chosen})
