"""A pack's tables. A key between or beyond the rows is refused unless the table says what to do with it."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import pairwise, product
from math import isclose, isfinite, prod
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from checker.documents.schema import Strict
from checker.engine.values import Evidence, Gap, Value, first_gaps, weakest
from checker.model.fields import Number, Text, fold, one_or_more

_KEY_TOLERANCE = 1e-6  # so that 90.0000001 from a unit conversion is the row 90
_FEW_ITEMS = 64


class Key(Strict):
    """A numeric key states `between` and `beyond`; a key of names states neither."""

    name: Text
    between: Literal["refuse", "linear", "lower", "upper"] | None = None
    beyond: Literal["refuse", "nearest"] | None = None

    def check(self, labels: Sequence[str]) -> None:
        numbers = [_number(label) for label in labels]
        if len({fold(label) for label in labels}) < len(labels):
            raise ValueError(f"the key {self.name} repeats a value")
        if None not in numbers and not (self.between and self.beyond):
            raise ValueError(f"the key {self.name} is numeric, so it must say what happens `between` and `beyond` rows")
        if self.between or self.beyond:
            if None in numbers:
                raise ValueError(f"the key {self.name} has `between` or `beyond`, so its values must be numbers")
            if any(float(a) >= float(b) for a, b in pairwise(labels)):
                raise ValueError(f"the values of the key {self.name} must increase")

    def locate(self, labels: tuple[str, ...], key: Any) -> list[tuple[int, float]]:
        """Positions with their weights; none if the table does not cover the key."""
        if not self.between:
            return _named(labels, str(key))
        knots = _knots(labels)
        upper = bisect_left(knots, key)
        for near in range(max(upper - 1, 0), min(upper + 1, len(knots))):
            if isclose(knots[near], key, rel_tol=_KEY_TOLERANCE):
                return [(near, 1.0)]
        if not isfinite(key):
            return []
        if upper in (0, len(knots)):
            return [(min(upper, len(knots) - 1), 1.0)] if self.beyond == "nearest" else []
        share = (key - knots[upper - 1]) / (knots[upper] - knots[upper - 1])
        return {
            "refuse": [],
            "lower": [(upper - 1, 1.0)],
            "upper": [(upper, 1.0)],
            "linear": [(upper - 1, 1 - share), (upper, share)],
        }[self.between]


class Table(Strict):
    document: Text
    clause: Text
    evidence: Evidence
    column_evidence: dict[Text, Evidence] = Field(default_factory=dict)
    row_key: Key
    column_key: Key | None = None
    columns: tuple[Text, ...] = ()
    rows: dict[Text, Annotated[tuple[Number | None, ...], one_or_more(Number)]] = Field(min_length=1)

    @model_validator(mode="after")
    def _is_rectangular(self) -> Self:
        if bool(self.column_key) != bool(self.columns):
            raise ValueError("give both `column_key` and `columns`, or neither")
        for label, cells in zip(self.rows, self._cells, strict=True):
            if len(cells) != (len(self.columns) or 1):
                raise ValueError(f"row {label} has {len(cells)} values for {len(self.columns) or 1} columns")
        if strays := self.column_evidence.keys() - set(self.columns):
            raise ValueError(f"`column_evidence` names {', '.join(sorted(strays))}, which is not among `columns`")
        for key, labels in self.keys:
            key.check(labels)
        return self

    @cached_property
    def keys(self) -> list[tuple[Key, tuple[str, ...]]]:
        return [(self.row_key, tuple(self.rows)), *([(self.column_key, self.columns)] if self.column_key else [])]

    @cached_property
    def _cells(self) -> list[tuple[float | None, ...]]:
        return list(self.rows.values())

    def cell(self, *keys: Any) -> tuple[float | None, Evidence]:
        """None where the table has no value."""
        places = [key.locate(labels, given) for (key, labels), given in zip(self.keys, keys, strict=True)]
        total, marks = 0.0, []
        for (row, row_share), (column, column_share) in product(*places, *([] if self.columns else [[(0, 1.0)]])):
            if (cell := self._cells[row][column]) is None:
                return None, self.evidence
            total += prod((cell, row_share, column_share))
            marks.append(self.column_evidence.get(self.columns[column] if self.columns else "", self.evidence))
        return (total, weakest(marks)) if marks else (None, self.evidence)

    def look_up(self, name: str, arguments: Sequence[Value]) -> tuple[Value, set[tuple[Evidence, str]]]:
        keys, spread = _changes([argument.data for argument in arguments])
        columns = [data.tolist() for data in keys]
        count, shape = max(data.size for data in keys), max(data.shape for data in keys)
        items = list(zip(*[each if type(each) is list else [each] * count for each in columns], strict=True))
        found = {item: self.cell(*item) for item in set(items)}
        cells = [found[item][0] for item in items]
        gaps = None
        if None in cells:
            refusals = {item: self._refusal(name, item) for item, (cell, _) in found.items() if cell is None}
            gaps = np.array([refusals.get(item) for item in items], dtype=object).reshape(shape)
        data = np.array(cells, dtype=float).reshape(shape)[()]
        marks = {(mark, name if mark == self.evidence else f"{name}.{item[-1]}") for item, (_, mark) in found.items()}
        value = Value(data, gaps) if spread is None else Value(data, gaps).taken(spread)
        return Value(value.data, first_gaps(*(argument.gaps for argument in arguments), value.gaps)), marks

    def _refusal(self, name: str, keys: tuple[Any, ...]) -> Gap:
        asked = (f"{key.name} = {k:g}" if isinstance(k, float) else f"{key.name} = {k}"
                 for (key, _), k in zip(self.keys, keys, strict=True))  # fmt: skip
        return Gap("beyond_table", f"{name} ({self.clause}), {', '.join(asked)}")


def _changes(keys: list[Any]) -> tuple[list[Any], Any]:
    """Long runs of items have the same keys. Gives the first of each run, and for each item its run."""
    varying = [data for data in keys if data.ndim]
    if not varying or len(varying[0]) < _FEW_ITEMS:
        return keys, None
    new = np.append(True, np.any([data[1:] != data[:-1] for data in varying], axis=0))
    return [data[new] if data.ndim else data for data in keys], new.cumsum() - 1


@lru_cache(maxsize=4096)
def _named(labels: tuple[str, ...], name: str) -> list[tuple[int, float]]:
    return [(i, 1.0) for i, label in enumerate(labels) if fold(label) == fold(name)]


@lru_cache(maxsize=1024)
def _knots(labels: tuple[str, ...]) -> list[float]:
    return [float(label) for label in labels]


def _number(label: str) -> float | None:
    try:
        return float(label)
    except ValueError:
        return None
