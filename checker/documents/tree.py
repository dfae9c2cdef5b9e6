"""YAML and JSON as plain lists and mappings that remember their lines.

Scalars stay text, as typed, until a field's type says what they mean: a mark `007` or a clause `4.10` survives,
and `1:30` or `no` never turns into a number or a boolean.
"""

import json
import pickle
import re
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

import yaml

from checker.documents.faults import Fault, InputError, Location, field_name, refusal
from checker.documents.files import decode
from checker.documents.json_tokens import ENTRY_DEPTH, Condenser, tokens

MAX_DEPTH = 32
MAX_ALIASED_VALUES = 5_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


class _Mapping(dict[str, Any]):
    __slots__ = ("lines",)
    lines: dict[str, int]


class _List(list[Any]):
    __slots__ = ("lines",)
    lines: list[int]


class _Folded(dict[str, Any]):
    """An entry without its lines. They are worked out only if it has a fault."""

    __slots__ = ("unfolded",)

    def __init__(self, entry: dict[str, Any], unfolded: Callable[[], Any]) -> None:
        super().__init__(entry)
        self.unfolded = unfolded


@dataclass
class Document:
    file: str
    data: Any
    faults: list[Fault]  # those that did not stop the reading, such as a repeated key

    def fault(self, location: Location, message: str) -> Fault:
        """Placed at the deepest part of the location that the file has."""
        node, line = self.data, 1
        for part in location:
            node = _unfolded(node.unfolded) if isinstance(node, _Folded) else node
            if isinstance(node, _Mapping) and (key := key_like(node, str(part))) is not None:
                node, line = node[key], node.lines[key]
            elif isinstance(node, _List) and isinstance(part, int) and part < len(node):
                node, line = node[part], node.lines[part]
            else:
                break
        return Fault(self.file, line, field_name(location), message)


@lru_cache(maxsize=1)
def _unfolded(unfold: Callable[[], Any]) -> Any:
    """One entry may have hundreds of faults."""
    return unfold()


def key_like(mapping: dict[str, Any], key: str) -> str | None:
    return key if key in mapping else next((k for k in mapping if k.casefold() == key.casefold()), None)


def child(node: Any, key: str) -> Any:
    """A mapping's value under a key in any letter case; None for anything else."""
    found = key_like(node, key) if isinstance(node, dict) else None
    return None if found is None else node[found]


def parse(content: bytes, file: str, condense: Condenser | None = None) -> Document:
    text = decode(content, file)
    builder = _Builder(file, condense)
    if file.casefold().endswith(".json"):
        _feed_json(builder, text)
    else:
        _feed_yaml(builder, text)
    if not isinstance(builder.root, dict):
        found = "is empty" if builder.root is None else "is not a mapping"
        raise refusal(file, f"{found}; the file must consist of `key: value` entries", 1)
    return Document(file, builder.root, builder.faults)


@dataclass
class _Open:
    node: _Mapping | _List
    line: int
    anchor: str | None
    key: str | None = None
    key_line: int = 0
    size: int = 1
    merged: list[_Mapping] = field(default_factory=list)


class _Builder:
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
        node: _Mapping | _List
        if mapping:
            node = _Mapping()
            node.lines = {}
        else:
            node = _List()
            node.lines = []
        self._stack.append(_Open(node, line, anchor))

    def close(self) -> None:
        done = self._stack.pop()
        if isinstance(done.node, _Mapping):
            for source in done.merged:
                for key in source:
                    if key not in done.node:
                        done.node[key], done.node.lines[key] = source[key], source.lines[key]
        self.add(self._folded(done), done.line, done.anchor, done.size)

    def _folded(self, done: _Open) -> Any:
        """Only an item of a list, and with no anchor, since a merge needs the lines."""
        node, listed = done.node, len(self._stack) == ENTRY_DEPTH and isinstance(self._stack[-1].node, _List)
        if not (self.condense and listed and isinstance(node, _Mapping)) or done.anchor:
            return node
        if (entry := self.condense.applied(node)) is node:
            return node
        packed = zlib.compress(pickle.dumps(node), 1)
        return _Folded(entry, lambda: pickle.loads(zlib.decompress(packed)))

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
        if isinstance(top.node, _List):
            top.node.append(value)
            top.node.lines.append(line)
        elif top.key is None:
            if not isinstance(value, str):
                raise refusal(self.file, "a key must be plain text; check the brackets and colons", line)
            top.key, top.key_line = value.strip(), line
        else:
            self._store(top, top.node, top.key, value)
            top.key = None

    def _store(self, top: _Open, node: _Mapping, key: str, value: Any) -> None:
        sources = value if isinstance(value, list) else [value]
        if key == "<<" and all(isinstance(source, _Mapping) for source in sources):
            top.merged += sources
        elif key in node:
            location = tuple(len(o.node) if isinstance(o.node, _List) else o.key or "" for o in self._stack)
            message = f"duplicate key, first given on line {node.lines[key]}; keep one of them"
            self.faults.append(Fault(self.file, top.key_line, field_name(location), message))
        else:
            node[key], node.lines[key] = value, top.key_line


def _feed_yaml(builder: _Builder, text: str) -> None:
    for event, line in _yaml_events(builder, text):
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in _NULLS
            builder.add(None if is_null else event.value, line, event.anchor)
        elif isinstance(event, yaml.CollectionStartEvent):
            builder.open(isinstance(event, yaml.MappingStartEvent), line, event.anchor)
        elif isinstance(event, yaml.CollectionEndEvent):
            builder.close()
        elif isinstance(event, yaml.AliasEvent):
            builder.alias(event.anchor or "", line)


def _yaml_events(builder: _Builder, text: str) -> Iterator[tuple[yaml.Event, int]]:
    if control := re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text):
        line = text.count("\n", 0, control.start()) + 1
        raise refusal(builder.file, f"holds the control character U+{ord(control[0]):04X}; delete it", line)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            line = event.start_mark.line + 1 if event.start_mark else 1
            if (tag := getattr(event, "tag", None)) not in (None, "tag:yaml.org,2002:str"):
                raise refusal(builder.file, f"the YAML tag {tag} is not supported; remove it", line)
            yield event, line
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        context = f" ({error.context}, line {error.context_mark.line + 1})" if error.context_mark else ""
        message = f"not valid YAML: {error.problem}{context}; check brackets, quotes and indentation (no tabs)"
        raise InputError([*builder.faults, Fault(builder.file, line, "", message)]) from None


def _feed_json(builder: _Builder, text: str) -> None:
    try:
        found = list(tokens(text, condense=builder.condense))
        # The entries that came whole are valid already, so the rest is checked without them.
        borders = [0, *(at for token, _, *span in found if isinstance(token, dict) for at in span), len(text)]
        error = _json_error("{}".join(text[start:end] for start, end in zip(borders[::2], borders[1::2], strict=True)))
    except json.JSONDecodeError as raised:
        error = raised
    if error:
        first = _json_error(text) or error
        raise refusal(builder.file, f"not valid JSON: {first.msg} at column {first.colno}", first.lineno)
    for token, line, start, end in found:
        if isinstance(token, dict):
            builder.add(_Folded(token, partial(_with_lines, text, start, end, line)), line)
        else:
            _add_token(builder, token, line)


def _json_error(text: str) -> json.JSONDecodeError | None:
    try:
        json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=len)
    except json.JSONDecodeError as error:
        return error
    except RecursionError:
        pass  # the builder refuses it, with the line
    return None


def _with_lines(text: str, start: int, end: int, first_line: int) -> Any:
    builder = _Builder("")
    for token, line, _, _ in tokens(text[start:end], first_line):
        _add_token(builder, token, line)
    return builder.root


def _add_token(builder: _Builder, token: str, line: int) -> None:
    if token in ("{", "["):
        builder.open(token == "{", line)
    elif token in ("}", "]"):
        builder.close()
    elif token[0] == '"':
        # A lone surrogate is valid JSON but cannot be written out again.
        builder.add(json.loads(token).encode("utf-8", "replace").decode(), line)
    else:
        builder.add(None if token == "null" else token, line)
