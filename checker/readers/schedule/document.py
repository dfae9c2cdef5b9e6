"""A model's tree that remembers the cell of every value."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.documents.faults import Fault, Location, field_name
from checker.documents.tree import Document, child
from checker.model.fields import fold
from checker.readers.schedule.headers import Column
from checker.readers.sheets.cells import Sheet, column_letters


@dataclass(frozen=True, slots=True)
class Place:
    """The row that gave an entry. `main` is its own cell: the mark, or the one that gave the whole of it."""

    sheet: Sheet
    row: int | None = None
    main: Column | None = None
    columns: Sequence[Column] = ()
    cells: Sequence[Any] = ()


@dataclass
class Schedule(Document):
    places: dict[Location, Place] = field(default_factory=dict)
    _told: dict[tuple[str | None, int | None], dict[int | None, Fault]] = field(default_factory=dict)

    def complain(self, place: Place, column: Column | None, message: str) -> None:
        """Records a fault of the reading itself. The cell's value is then left out of the tree."""
        fault = _fault(place, column, message)
        self._told.setdefault((place.sheet.name, place.row), {}).setdefault(column.index if column else None, fault)
        self.faults.append(fault)

    def fault(self, location: Location, message: str) -> Fault:
        given = _holds(self.data, location)
        cells = [cell for cell in self._cells(location) if cell[1] or not given]
        if not cells:
            return Fault(self.file, None, field_name(location), message)
        depth, _, place, column = max(cells, key=lambda cell: cell[:2])
        # What follows from a cell that could not be read is no second fault.
        told = self._told.get((place.sheet.name, place.row), {})
        if told and (column is place.main or column is None or column.index in told):
            return told.get(column.index if column else None) or next(iter(told.values()))
        if rest := location[int(depth) :]:
            message = message if isinstance(rest[-1], int) else f"`{field_name(rest)}`: {message}"
        elif message.startswith("unknown key"):
            message = "does not go with the shape or type of this row; clear the cell"
        return _fault(place, column, re.sub(r"\b(members|bars|layers)\[(\d+)\]", self._addresser(location), message))

    def _cells(self, location: Location) -> Iterator[tuple[float, bool, Place, Column | None]]:
        """The cells that a location may lie in: how much of it each accounts for, and whether it is filled."""
        for depth in range(len(location) + 1):
            if not (place := self.places.get(location[:depth])):
                continue
            rest = location[depth:]
            yield depth, True, place, None if rest and place.columns else place.main
            for column in place.columns if rest else ():
                if column.path and column.path[: len(rest)] == rest[: len(column.path)]:
                    filled = column.index < len(place.cells) and place.cells[column.index] != ""
                    reach = depth + min(len(rest), len(column.path))
                    yield reach + 0.5 * (len(column.path) <= len(rest)), filled, place, column

    def _addresser(self, location: Location) -> Callable[[re.Match[str]], str]:
        def address(match: re.Match[str]) -> str:
            place = self.places.get((*(() if match[1] == "members" else location[:2]), match[1], int(match[2])))
            if not place or not place.main:
                return match[0]
            return f"{place.sheet.name}!{column_letters(place.main.index)}{place.row}"

        return address


def _fault(place: Place, column: Column | None, message: str) -> Fault:
    return place.sheet.fault(
        place.row, column.index if column else None, message, column.heading[:60] if column else ""
    )


def _holds(node: Any, location: Location) -> bool:
    for step in location:
        if isinstance(step, int):
            node = node[step] if isinstance(node, list) and step < len(node) else None
        else:
            node = child(node, step)
    return node is not None


def put(node: Any, path: Location, value: Any) -> Any:
    """The node with a value added. Raises `ValueError` where another cell has said otherwise."""
    if not path:
        if isinstance(node, dict) and isinstance(value, dict):
            for key, inner in value.items():
                put(node, (key,), inner)
        elif node is not None and fold(str(node)) != fold(str(value)):
            raise ValueError(f"contradicts {str(node)[:40]!r}, given in another cell; keep one of them")
        return value if node is None else node
    step = path[0]
    if node is None:
        node = [] if isinstance(step, int) else {}
    if isinstance(step, int) and isinstance(node, list):
        node += [None] * (step + 1 - len(node))
        node[step] = put(node[step], path[1:], value)
    elif isinstance(step, str) and isinstance(node, dict):
        node[step] = put(node.get(step), path[1:], value)
    else:
        raise ValueError("is part of a value that another cell gives whole; keep one of them")
    return node
