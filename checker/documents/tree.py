"""YAML and JSON as plain lists and mappings that remember their lines.

Scalars stay text, as typed, until a field's type says what they mean: a mark `007` or a clause `4.10` survives,
and `1:30` or `no` never turns into a number or a boolean.
"""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

import yaml

from checker.documents.building import Builder, Folded, LinedList, LinedMapping
from checker.documents.faults import Fault, InputError, Location, field_name, refusal
from checker.documents.files import decode
from checker.documents.json_tokens import Condenser, tokens

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


@dataclass
class Document:
    file: str
    data: Any
    faults: list[Fault]  # those that did not stop the reading, such as a repeated key

    def fault(self, location: Location, message: str) -> Fault:
        """Placed at the deepest part of the location that the file has."""
        node, line = self.data, 1
        for part in location:
            node = _unfolded(node.unfolded) if isinstance(node, Folded) else node
            if isinstance(node, LinedMapping) and (key := key_like(node, str(part))) is not None:
                node, line = node[key], node.lines[key]
            elif isinstance(node, LinedList) and isinstance(part, int) and part < len(node):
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
    builder = Builder(file, condense)
    if file.casefold().endswith(".json"):
        _feed_json(builder, text)
    else:
        _feed_yaml(builder, text)
    if not isinstance(builder.root, dict):
        found = "is empty" if builder.root is None else "is not a mapping"
        raise refusal(file, f"{found}; the file must consist of `key: value` entries", 1)
    return Document(file, builder.root, builder.faults)


def _feed_yaml(builder: Builder, text: str) -> None:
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


def _yaml_events(builder: Builder, text: str) -> Iterator[tuple[yaml.Event, int]]:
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
        pasted = any("\xa0" in each for each in text.split("\n", line)[max(line - 2, 0) : line])
        advice = "check brackets, quotes and indentation (no tabs)"
        advice += ", and retype the no-break space on this line or the one above" * pasted
        message = f"not valid YAML: {error.problem}{context}; {advice}"
        raise InputError([*builder.faults, Fault(builder.file, line, "", message)]) from None


def _feed_json(builder: Builder, text: str) -> None:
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
            builder.add(Folded(token, partial(_with_lines, text, start, end, line)), line)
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
    builder = Builder("")
    for token, line, _, _ in tokens(text[start:end], first_line):
        _add_token(builder, token, line)
    return builder.root


def _add_token(builder: Builder, token: str, line: int) -> None:
    if token in ("{", "["):
        builder.open(token == "{", line)
    elif token in ("}", "]"):
        builder.close()
    elif token[0] == '"':
        # A lone surrogate is valid JSON but cannot be written out again.
        builder.add(json.loads(token).encode("utf-8", "replace").decode(), line)
    else:
        builder.add(None if token == "null" else token, line)
