"""Lists and mappings that remember their lines, built from a parser's events."""

import pickle
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from checker.documents.faults import Fault, field_name, refusal
from checker.documents.json_tokens import ENTRY_DEPTH, Condenser

MAX_DEPTH = 32
MAX_ALIASED_VALUES = 5_000_000


class LinedMapping(dict[str, Any]):
    __slots__ = ("lines",)
    lines: dict[str, int]


class LinedList(list[Any]):
    __slots__ = ("lines",)
    lines: list[int]


class Folded(dict[str, Any]):
    """An entry without its lines. They are worked out only if it has a fault."""

    __slots__ = ("unfolded",)

    def __init__(self, entry: dict[str, Any], unfolded: Callable[[], Any]) -> None:
        super().__init__(entry)
        self.unfolded = unfolded


@dataclass
class _Open:
    node: LinedMapping | LinedList
    line: int
    anchor: str | None
    key: str | None = None
    key_line: int = 0
    size: int = 1
    merged: list[LinedMapping] = field(default_factory=list)


class Builder:
    """Builds the tree without recursion, so that depth and alias growth are refused before they cost anything."""

    def __init__(self, file: str, condense: Condenser | None = None) -> None:
        self.file, self.condense = file, condense
        self.root: Any = None
        self.faults: list[Fault] = []
        self._stack: list[_Open] = []
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._aliased = 0

    def open(self, mapping: bool, line: int, anchor: str | None = None) -> None:
        if len(self._stack) >= MAX_DEPTH:
            raise refusal(self.file, f"is nested more than {MAX_DEPTH} levels deep; check the brackets", line)
        node: LinedMapping | LinedList
        if mapping:
            node = LinedMapping()
            node.lines = {}
        else:
            node = LinedList()
            node.lines = []
        self._stack.append(_Open(node, line, anchor))

    def close(self) -> None:
        done = self._stack.pop()
        if isinstance(done.node, LinedMapping):
            for source in done.merged:
                for key in source:
                    if key not in done.node:
                        done.node[key], done.node.lines[key] = source[key], source.lines[key]
        self.add(self._folded(done), done.line, done.anchor, done.size)

    def _folded(self, done: _Open) -> Any:
        """Only an item of a list, and with no anchor, since a merge needs the lines."""
        node, listed = done.node, len(self._stack) == ENTRY_DEPTH and isinstance(self._stack[-1].node, LinedList)
        if not (self.condense and listed and isinstance(node, LinedMapping)) or done.anchor:
            return node
        if (entry := self.condense.applied(node)) is node:
            return node
        packed = zlib.compress(pickle.dumps(node), 1)
        return Folded(entry, lambda: pickle.loads(zlib.decompress(packed)))

    def alias(self, anchor: str, line: int) -> None:
        if anchor not in self._anchors:
            raise refusal(self.file, f"the alias *{anchor} has no finished anchor &{anchor} above it", line)
        value, size = self._anchors[anchor]
        self._aliased += size
        if self._aliased > MAX_ALIASED_VALUES:
            raise refusal(self.file, f"aliases expand to more than {MAX_ALIASED_VALUES} values; use fewer", line)
        self.add(value, line, None, size)

    def add(self, value: Any, line: int, anchor: str | None = None, size: int = 1) -> None:
        if anchor:
            self._anchors[anchor] = value, size
        if not self._stack:
            if self.root is not None and value is not None:
                raise refusal(self.file, "holds a second YAML document; remove the `---` line", line)
            self.root = self.root if value is None else value
            return
        top = self._stack[-1]
        top.size += size
        if isinstance(top.node, LinedList):
            top.node.append(value)
            top.node.lines.append(line)
        elif top.key is None:
            if not isinstance(value, str):
                raise refusal(self.file, "a key must be plain text; check the brackets and colons", line)
            top.key, top.key_line = value.strip(), line
        else:
            self._store(top, top.node, top.key, value)
            top.key = None

    def _store(self, top: _Open, node: LinedMapping, key: str, value: Any) -> None:
        sources = value if isinstance(value, list) else [value]
        if key == "<<" and all(isinstance(source, LinedMapping) for source in sources):
            top.merged += sources
        elif key in node:
            location = tuple(len(o.node) if isinstance(o.node, LinedList) else o.key or "" for o in self._stack)
            message = f"duplicate key, first given on line {node.lines[key]}; keep one of them"
            self.faults.append(Fault(self.file, top.key_line, field_name(location), message))
        else:
            node[key], node.lines[key] = value, top.key_line
