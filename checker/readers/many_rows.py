"""A member's many plain rows, read into columns. Any others are left to be read one by one, and their faults named."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, repeat
from typing import Any

import numpy as np
from pydantic_core import from_json

from checker.documents.json_tokens import Condenser
from checker.model.members import ForceRow
from checker.model.row_columns import FORCES, NUMBERS, RowColumns

_MANY_ROWS = 8
_NOT_NUMBERS = {"name", "state", "long"}


def _of_list(rows: Any) -> RowColumns | None:
    """None unless all are valid and hold only bare numbers, a name and a state."""
    if not isinstance(rows, list) or len(rows) < _MANY_ROWS:
        return None
    try:
        states, names = _labels(*(tuple(map(dict.get, rows, repeat(key))) for key in ("state", "name")))
        lasting = [index for index, row in enumerate(rows) if "long" in row]
        parts = [rows[index]["long"] for index in lasting]
        if not all(map(dict.__len__, parts)):
            return None
        count = sum(map(len, rows)) - 2 * len(rows) + names.count(None) - len(parts)
        keys, values, extremes = _numbers(rows, count, NUMBERS, _NOT_NUMBERS)
        long_keys, given, long_extremes = _numbers(parts, sum(map(len, parts)), FORCES, set())
        # Each limit is a range, so the least and the greatest values answer for all.
        for whole, part in zip(extremes, long_extremes, strict=True):
            ForceRow.model_validate(whole | {"state": "uls", "long": part})
    except (TypeError, ValueError, OverflowError):
        return None
    long = np.full((len(long_keys), len(rows)), np.nan)
    long[:, lasting] = given
    return RowColumns(states, names, dict(zip(keys, values, strict=True)), dict(zip(long_keys, long, strict=True)))


def _of_json(text: str) -> RowColumns | None:
    """This parser is several times quicker, but loses a repeated key and the spelling of a name such as 1.10."""
    try:
        rows = from_json(text, allow_inf_nan=False)
    except ValueError:
        return None
    if not (columns := _of_list(rows)):
        return None
    keys = sum(map(len, rows)) + sum(map(len, map(dict.get, rows, repeat("long"), repeat(()))))
    return columns if text.count(":") == keys else None


def _numbers(
    rows: Sequence[dict[str, Any]], count: int, known: Sequence[str], others: set[str]
) -> tuple[list[str], Any, list[dict[str, float]]]:
    """The keys, a column for each, and the least and the greatest values. The rows must hold `count` numbers."""
    keys = sorted(set[str]().union(*rows) - others)
    cells = list(chain.from_iterable(map(dict.get, rows, repeat(key), repeat(np.nan)) for key in keys))
    if not set(keys).issubset(known) or not (kinds := set(map(type, cells))) <= {float, int, str}:
        raise ValueError
    values = np.fromiter(map(float, cells) if str in kinds else cells, float, len(cells)).reshape(len(keys), len(rows))
    if np.count_nonzero(values == values) != count:
        raise ValueError
    extremes = (bound.reduce(values, axis=1, initial=np.nan).tolist() for bound in (np.fmin, np.fmax))
    return keys, values, [dict(zip(keys, each, strict=True)) for each in extremes]


def _labels(states: tuple[Any, ...], names: tuple[Any, ...]) -> tuple[tuple[str, ...], tuple[str | None, ...]]:
    if not set(map(type, names)) <= {str, int, type(None)}:
        raise TypeError
    return tuple(map(_state, states)), tuple(map(_name, names))


@lru_cache(maxsize=64)
def _state(given: Any) -> str:
    return ForceRow.model_validate({"state": given}).state


@lru_cache(maxsize=4096)
def _name(given: str | int | None) -> str | None:
    return ForceRow.model_validate({"state": "uls", "name": given}).name


AS_COLUMNS = Condenser("forces", _of_list, _of_json)
