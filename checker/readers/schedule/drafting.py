"""Puts a section's bars into the columns of a drawing, where those give back exactly the same bars."""

from typing import Any

from checker.model import units
from checker.readers.schedule.cells import as_text
from checker.readers.schedule.drawn import Drawn, Entry, reinforcement
from checker.readers.schedule.notation import Bars, written
from checker.readers.schedule.slots import Slot
from checker.readers.schedule.values import value_of


def drafted(section: Entry, key: str, step: str) -> Entry | None:
    """The columns that stand for `bars` or `layers`. `step` is the word before a spacing."""
    try:
        columns = _bar_columns(section[key]) if key == "bars" else _layer_columns(section, step)
        again = [as_text(entry, None) for _, entry in reinforcement(Drawn.model_validate(columns), section)]
    except (ValueError, LookupError, TypeError, AttributeError):
        return None
    given = [({"n": "1"} if key == "bars" else {}) | entry for entry in section[key]]
    return as_text(columns, None) if again == given else None


def drafted_links(links: Any, slot: Slot, step: str) -> tuple[str, Entry] | None:
    """The cell of `links` as a drawing has it, and the keys that it does not say."""
    try:
        text = written(_bars(links), step)
        said = value_of(text, slot)
    except (ValueError, LookupError, TypeError, AttributeError):
        return None
    rest = {key: value for key, value in links.items() if key not in said}
    return (text, rest) if said | rest == links else None


def _bars(entry: Entry, count: int | None = None) -> Bars:
    spacing = units.LENGTH.read(entry["spacing"]) if "spacing" in entry else None
    return Bars(units.LENGTH.read(entry["d"]), count, entry.get("steel"), spacing)


def _bar_columns(groups: list[Entry]) -> Entry:
    columns: Entry = {"cover": groups[0]["cover"]}
    for group in groups:
        face, count = group["face"], int(group.get("n", 1))
        if face in ("left", "right"):
            face, count = "side", 2 * count
        key = f"{face.replace('around', 'perimeter')}_bars"
        text = written(_bars(group, count), "")
        columns[key] = f"{columns[key]} + {text}" if key in columns and face != "side" else text
        if group["cover"] != columns["cover"]:
            columns["top_cover" if face == "top" else "side_cover"] = group["cover"]
        if "side_cover" in group and group["side_cover"] != columns["cover"]:
            columns["side_cover"] = group["side_cover"]
    return columns


def _layer_columns(section: Entry, step: str) -> Entry:
    columns: Entry = {}
    covers: dict[str, tuple[float, str]] = {}
    thickness = units.LENGTH.read(section["h"])
    for layer in section["layers"]:
        bars, z = _bars(layer), units.LENGTH.read(layer["z"])
        face, depth = ("bottom", z) if 2 * z <= thickness else ("top", thickness - z)
        columns[f"{face}_{layer['direction']}"] = written(bars, step)
        own = round(depth - bars.d / 2, 6), layer["direction"]
        covers[face] = min(own, covers.get(face, own))
    columns["cover"], columns["outer_layer"] = covers.get("bottom") or covers["top"]
    if "top" in covers and covers["top"][0] != columns["cover"]:
        columns["top_cover"] = covers["top"][0]
    return columns
