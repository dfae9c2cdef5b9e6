"""Says where on a member an item is, for a reader."""

from collections.abc import Mapping
from functools import partial

from checker import wording
from checker.engine.bending import SIDES
from checker.engine.items import LISTS, entries
from checker.engine.rows import PlacedRow
from checker.engine.subject import Subject
from checker.wording import say


def whereabouts(subject: Subject, state: str | None, at: Mapping[str, int], language: str) -> str | None:
    """`at` holds the item's position on each axis."""
    parts = []
    number = partial(wording.number, language)
    if zone := subject.zone:
        parts.append(say(language, "places.zone", start=number(zone.start), end=number(zone.end)))
    if subject.direction:
        parts.append(say(language, "places.strip", direction=subject.direction))
    row = subject.rows(state or "uls").row(at["row"]) if "row" in at else None
    if row and row.at is not None:
        parts.append(say(language, "places.station", at=number(row.at)))
    if subject.patch:
        parts.append(say(language, "places.patch", section=subject.section.name))
    if isinstance(row, PlacedRow):
        element, count = row.origin or ("", 0)
        key = "element_station" if count > 0 else "element_node" if count else "element"
        parts += [say(language, f"places.{key}", element=element, number=abs(count))] if element else []
        if row.point:
            parts.append(say(language, "places.point", x=round(row.point[0]), y=round(row.point[1])))
    if "side" in at:
        parts.append(say(language, f"places.{SIDES[at['side']]}"))
    bars = [at["bar"]] if "bar" in at else []
    if "pair" in at:
        bars += [int(ends[at["pair"]]) for ends in subject.section.geometry.pairs[:2]]
    for bar in (subject.section.bars[position] for position in bars if subject.section.bars[position].d):
        key = "places.layer" if subject.section.is_plate else "places.bar"
        parts.append(say(language, key, d=number(bar.d or 0), y=number(round(bar.y, 1)), z=number(round(bar.z, 1))))
    for axis in filter(at.__contains__, LISTS):
        position, entry = entries(subject, axis)[at[axis]]
        parts.append(entry.name or f"{axis}s[{position}]")
    if "exposure" in at:
        parts.append(subject.member.exposure[at["exposure"]])
    return "; ".join(parts) or None
