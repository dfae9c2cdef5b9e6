"""From a value of the model to a cell that reads back as the same value."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from checker.documents.faults import Location
from checker.documents.tree import key_like
from checker.readers.schedule import words
from checker.readers.schedule.slots import Slot
from checker.readers.schedule.values import value_of

Cell = str | float

LONGEST_CELL = 32_767


def as_text(node: Any, slot: Slot | None) -> Any:
    """Plain data in the form that YAML is read into: scalars as text, keys as the model spells them, no nulls."""
    if isinstance(node, Mapping):
        named = slot is not None and slot.kind == "named"
        known = slot.item.children if slot and not named else {}
        keys = {key: key_like(known, str(key)) or str(key) for key in node if node[key] is not None}
        return {new: as_text(node[old], slot.item if slot and named else known.get(new)) for old, new in keys.items()}
    if isinstance(node, list | tuple):
        return [as_text(item, slot.item if slot and slot.kind == "list" else None) for item in node if item is not None]
    if isinstance(node, bool):
        return str(node).lower()
    return repr(float(node)).removesuffix(".0") if isinstance(node, float) else str(node)


def cells_of(node: Any, slot: Slot | None, language: str, path: Location = ()) -> Iterator[tuple[Location, Cell]]:
    """A record spreads over a cell for each key. A list takes one cell, unless it is too long for one."""
    if isinstance(node, dict) and node and slot and slot.kind == "record":
        for key, value in node.items():
            yield from cells_of(value, slot.children.get(key), language, (*path, key))
        return
    cell = cell_of(node, slot, language)
    if isinstance(cell, str) and len(cell) > LONGEST_CELL and isinstance(node, list):
        for index, item in enumerate(node):
            yield from cells_of(item, slot and slot.item, language, (*path, index))
    elif cell != "":
        yield path, cell


def cell_of(node: Any, slot: Slot | None, language: str) -> Cell:
    if isinstance(node, str):
        return _scalar(node, slot.item, language) if slot else node
    if isinstance(node, list) and node and slot and slot.kind == "list":
        listed = ("; " if slot.is_numeric else ", ").join(_item(item, slot.item, language) for item in node)
        try:
            if value_of(listed, slot) == [_option(item, slot.item) for item in node]:
                return listed
        except ValueError:
            pass  # brackets can say anything
    return _flow(node)


def _option(item: Any, slot: Slot) -> Any:
    if isinstance(item, dict) and item.keys() == {"id"}:
        return item["id"]
    named = isinstance(item, str) and slot.kind in ("flag", "choice")
    return words.options_by_name(slot).get(words.plain(item), item) if named else item


def _item(item: Any, slot: Slot, language: str) -> str:
    if isinstance(item := _option(item, slot), dict):
        return f"{item.get('id')} ({item.get('from')}..{item.get('to')})"
    return words.option_name(slot, item, language) if isinstance(item, str) else _flow(item)


def _scalar(text: str, slot: Slot, language: str) -> Cell:
    if slot.kind in ("flag", "choice"):
        return words.option_name(slot, _option(text, slot), language)
    # A spreadsheet keeps 15 digits of a number.
    if (
        slot.is_numeric
        and re.fullmatch(r"-?[0-9]{1,15}(\.[0-9]+)?", text)
        and float(f"{float(text):.15g}") == float(text)
    ):
        return float(text)
    return text


def _flow(node: Any) -> str:
    if isinstance(node, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(value)}" for key, value in node.items()) + "}"
    if isinstance(node, list):
        return "[" + ", ".join(map(_flow, node)) + "]"
    is_plain = re.fullmatch(r"-?\w[\w./·-]*(?: [\w./·%-]+)*", node) and node.casefold() != "null"
    return str(node) if is_plain else json.dumps(node, ensure_ascii=False)
