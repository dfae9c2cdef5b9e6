"""Says where on a member an item is, for a reader."""

import math
from collections.abc import Mapping
from functools import partial

from checker import wording
from checker.engine.axes import LISTS, entries
from checker.engine.bending import SIDES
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
    rows = subject.rows(state or "uls") if "row" in at else None
    if rows is not None and not math.isnan(station := rows.stations.item(at["row"])):
        parts.append(say(language, "places.station", at=number(station)))
    if subject.patch:
        parts.append(say(language, "places.patch", section=subject.section.name))
    origin, point = (None, None) if rows is None else rows.origin(at["row"])
    if origin and origin[0]:
        key = "element_station" if origin[1] > 0 else "element_node" if origin[1] else "element"
        parts.append(say(language, f"places.{key}", element=origin[0], number=abs(origin[1])))
    if point:
        parts.append(say(language, "places.point", x=round(point[0]), y=round(point[1])))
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
