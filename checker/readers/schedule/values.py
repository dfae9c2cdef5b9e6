"""From a cell to what YAML would give for the same key: text, or lists and mappings of it."""

import re
from typing import Any

from checker.documents.faults import InputError, suggestion
from checker.documents.tree import parse
from checker.readers.schedule import words
from checker.readers.schedule.notation import read_one
from checker.readers.schedule.slots import Slot
from checker.readers.sheets.cells import text_of

_HAS_UNIT = re.compile(r"[^-+−–\d\s.,_eE]")
_RANGE = r" ?(?:\.\.\.?|…) ?"
_STATION = r"([0-9][0-9 ]*(?:[.,][0-9]+)?) ?([^\W\d]*)"
_PLACED = re.compile(rf"(.+?) ?\({_STATION}(?:{_RANGE}| ?[-–—] ?){_STATION}\)")


def value_of(cell: object, slot: Slot, unit: str = "") -> Any:
    """`unit` is that of the column, for numbers that have none. Raises `ValueError`."""
    text = text_of(cell)
    if slot.kind == "text":
        # A line break parts rows of bars.
        return cell if slot.path[0] == "drawn" and isinstance(cell, str) else text
    if text.startswith(("[", "{")):
        return _settled(_flow(text), slot, unit)
    if slot.path[-1] in ("elements", "ignored_elements") and slot.kind == "list":
        return _elements(cell, text)
    if slot.kind == "list" and slot.item.kind not in ("list", "record"):
        marks = rf";|, |{_RANGE}" if slot.is_numeric else "[;,]"
        return [_scalar(item.strip(), slot.item, unit) for item in re.split(marks, text) if item.strip()]
    if takes_notation(slot):
        return _bars(text, slot)
    if slot.item.kind == "record" and not slot.is_numeric:
        sample = "{key: value, …}" if slot.kind == "record" else "[{key: value, …}, …]"
        raise ValueError(f"takes several values; give each its own column or sheet, or write {sample}")
    return _scalar(text, slot, unit)


def takes_notation(slot: Slot) -> bool:
    return {"steel", "d", "spacing"} <= slot.children.keys()


def _scalar(text: str, slot: Slot, unit: str) -> str:
    if slot.kind in ("flag", "choice") and (options := words.options_by_name(slot)):
        if (option := options.get(words.plain(text))) is None:
            languages = ("en",) if text.isascii() else ("uk", "ru")
            known = (words.option_name(slot, each, language) for language in languages for each in words.choices(slot))
            raise ValueError(f"{text[:40]!r} is not known; {suggestion(text, known)}")
        return option
    return f"{text} {unit}" if unit and not _HAS_UNIT.search(text) else text


def _flow(text: str) -> Any:
    try:
        document = parse(f"value: {text}".encode(), "cell")
        if document.faults:
            raise InputError(document.faults)
    except InputError as error:
        raise ValueError(error.faults[0].message) from None
    return document.data["value"]


def _settled(node: Any, slot: Slot | None, unit: str) -> Any:
    """The column's unit and the three languages hold inside brackets too."""
    if slot is None or node is None:
        return node
    if isinstance(node, list):
        return [_settled(item, slot.item if slot.kind == "list" else None, unit) for item in node]
    if isinstance(node, dict):
        keys = {key.casefold(): child for key, child in slot.item.children.items() if slot.kind != "named"}
        return {key: _settled(value, keys.get(key.casefold()), unit) for key, value in node.items()}
    return _scalar(node, slot.item, unit)


def _bars(text: str, slot: Slot) -> dict[str, str]:
    bars = read_one(text)
    counted = next((key for key in ("legs", "n") if key in slot.children), None)
    if bars.count and not counted:
        raise ValueError("takes a spacing and no count, as in Ø8 A240C/200")
    given = {"steel": bars.steel, "d": bars.d, "spacing": bars.spacing, str(counted): bars.count}
    return {key: text_of(value) for key, value in given.items() if value is not None}


def _elements(cell: object, text: str) -> list[Any]:
    if isinstance(cell, float) and not cell.is_integer():
        raise ValueError(f"the spreadsheet has made this the number {text}; put a space after each comma")
    found: list[Any] = []
    for item in re.findall(r"(?:[^,;(]|\([^()]*\)|\()+", re.sub(r"\)", "),", str(cell).replace("\n", ","))):
        item = re.sub(_RANGE, "..", text_of(item))
        if placed := _PLACED.fullmatch(item):
            name, start, start_unit, end, end_unit = placed.groups()
            if " " in name and re.fullmatch(r"[0-9. ]+", name):
                raise ValueError(f"{item[:40]!r} places several elements at once; part them by commas")
            stations = f"{start.strip()} {start_unit or end_unit}", f"{end.strip()} {end_unit or start_unit}"
            found.append({"id": name, "from": stations[0].strip(), "to": stations[1].strip()})
        elif "(" in item or ")" in item:
            raise ValueError(f"{item[:40]!r} is not an element and its place, such as 12 (0..3000)")
        elif item:
            found += item.split() if re.fullmatch(r"[-0-9. ]+", item) else [item]
    return found
