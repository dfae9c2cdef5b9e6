"""JSON text as tokens with their lines. An entry of a long list is decoded at one go, which is many times quicker."""

import json
import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

ENTRY_DEPTH = 2  # as of a member in `members`

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"|[\[\]{}\n"]|[^\s,:\[\]{}"]+')
_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")
_KEY = re.compile(r'[{,][ \t\n]*"(\w+)"[ \t\n]*:[ \t\n]*')
_SPACE = re.compile(r"[ \t\n]*")
_MOST_DEPTH = 16


class Condenser(NamedTuple):
    """Makes a compact value of the list under one key of an entry, or gives None to leave it as it is."""

    key: str
    of_list: Callable[[Any], Any]
    of_json: Callable[[str], Any]  # is given the text up to the first `]`

    def applied(self, entry: dict[str, Any]) -> dict[str, Any]:
        return entry | {self.key: compact} if (compact := self.of_list(entry.get(self.key))) else entry


def tokens(text: str, line: int = 1, condense: Condenser | None = None) -> Iterator[tuple[Any, int, int, int]]:
    """Each with its line, start and end. With `condense`, a regular entry comes whole, as a dict.

    Some faults of syntax raise `JSONDecodeError`, and others pass.
    """
    depth = end = 0
    while match := _TOKEN.search(text, end):
        token, (start, end) = match[0], match.span()
        if token == '"':
            raise json.JSONDecodeError("Unterminated string", text, start)
        if token == "\n":
            line += 1
        elif token == "{" and depth == ENTRY_DEPTH and condense and (whole := _entry(text, start, condense)):
            entry, end = whole
            yield entry, line, start, end
            line += text.count("\n", start, end)
        else:
            depth += (token in ("{", "[")) - (token in ("}", "]"))
            yield token, line, start, end


def _mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(mapping := dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return mapping


_DECODER = json.JSONDecoder(object_pairs_hook=_mapping, parse_float=str, parse_int=str, parse_constant=str)


def _entry(text: str, start: int, condense: Condenser) -> tuple[dict[str, Any], int] | None:
    """None for one with a fault or an oddity, which is then read token by token."""
    try:
        entry, end = _by_keys(text, start, condense) or _DECODER.raw_decode(text, start)
        return None if _SURROGATE.search(text, start, end) else (_as_typed(condense.applied(entry), _MOST_DEPTH), end)
    except json.JSONDecodeError:
        raise
    except (ValueError, RecursionError):
        return None


def _by_keys(text: str, start: int, condense: Condenser) -> tuple[dict[str, Any], int] | None:
    """So that the long list is never decoded as text. None for an entry that is not written the usual way."""
    pairs, end = list[tuple[str, Any]](), start
    while (key := _KEY.match(text, end)) and (text[end] == ",") == bool(pairs):
        value, begin = None, key.end()
        if key[1] == condense.key and text.startswith("[", begin):
            value = condense.of_json(text[begin : (end := text.find("]", begin) + 1)])
        if not value:
            value, end = _DECODER.raw_decode(text, begin)
        pairs.append((key[1], value))
        end = space.end() if (space := _SPACE.match(text, end)) else end
    return (_mapping(pairs), end + 1) if pairs and text.startswith("}", end) else None


def _as_typed(node: Any, depth: int) -> Any:
    if isinstance(node, bool):
        return json.dumps(node)
    if not isinstance(node, (list, dict)):
        return node
    if not depth or (isinstance(node, dict) and ("<<" in node or list(map(str.strip, node)) != list(node))):
        raise ValueError("not a regular entry")
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if type(value) is not str:
            node[key] = _as_typed(value, depth - 1)
    return node
