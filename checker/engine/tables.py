"""A pack's tables. A key between or beyond the rows is refused unless the table says what to do with it."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Annotated, Any, Literal, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from checker.documents.schema import Strict
from checker.engine.repeats import distinct, runs_of
from checker.engine.values import Evidence, Gap, Value, first_gaps, weakest
from checker.model.fields import Number, Text, fold, one_or_more

_KEY_TOLERANCE = 1e-6  # so that 90.0000001 from a unit conversion is the row 90
_MOST_ANSWERS, _MOST_KEYS = 4096, 8  # that a table keeps, and in each

Marks = set[tuple[Evidence, str]]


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

    def locate(self, labels: tuple[str, ...], keys: Any) -> "_Place":
        if not self.between:
            names, spread = distinct([keys])
            found = np.array([_named(labels, str(key)) for (key,) in names])[spread]
            return _Place(found, found, np.zeros(len(keys)), found >= 0)
        knots, keys = _knots(labels), _as_numbers(keys)
        after = knots.searchsorted(keys)
        lower, upper = np.maximum(after - 1, 0), np.minimum(after, len(knots) - 1)
        finite, inside = np.isfinite(keys), lower != upper
        on_lower, on_upper = (finite & _is_near(knots[side], keys) for side in (lower, upper))
        allowed = np.where(inside, self.between != "refuse", self.beyond == "nearest")
        lower = np.where(~on_lower & (on_upper | (self.between == "upper")), upper, lower)
        upper = np.where(on_lower | (self.between == "lower"), lower, upper)
        with np.errstate(all="ignore"):
            share = np.where(lower == upper, 0.0, (keys - knots[lower]) / (knots[upper] - knots[lower]))
        return _Place(lower, upper, share, on_lower | on_upper | (finite & allowed))


class _Place(NamedTuple):
    """For each key, the rows or columns on either side of it, and the second's weight."""

    lower: Any
    upper: Any
    share: Any
    covered: Any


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
        for label, cells in self.rows.items():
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
    def _cells(self) -> Any:
        """NaN where one is empty."""
        return np.array(list(self.rows.values()), dtype=float)

    @cached_property
    def _answers(self) -> dict[tuple[Any, ...], tuple[Value, Marks]]:
        return {}

    def cell(self, *keys: Any) -> tuple[float | None, Evidence]:
        """None where the table has no value."""
        value, marks = self.look_up("", [Value(np.asarray(key)[()]) for key in keys])
        return None if value.gaps is not None else value.at(0), weakest(mark for mark, _ in marks)

    def look_up(self, name: str, arguments: Sequence[Value]) -> tuple[Value, Marks]:
        keys = [argument.data for argument in arguments]
        if varying := [data for data in keys if data.ndim]:
            new, spread = runs_of(varying)
            count = np.count_nonzero(new)
            if count > _MOST_KEYS and any(data.dtype.kind == "f" for data in varying):
                value, marks = self._read(name, [data[new] if data.ndim else np.full(count, data) for data in keys])
            else:
                asked, spread = distinct(keys)
                value, marks = self._kept(name, tuple(asked))
            value = value.taken(spread)
        else:
            value, marks = self._kept(name, (tuple([data.item() for data in keys]),), single=True)
        return Value(value.data, first_gaps(*[argument.gaps for argument in arguments], value.gaps)), marks

    def _kept(self, name: str, asked: tuple[tuple[Any, ...], ...], single: bool = False) -> tuple[Value, Marks]:
        if (found := self._answers.get((name, asked, single))) is None:
            value, marks = self._read(name, list(map(np.array, zip(*asked, strict=True))))
            if single:
                value = Value(value.data[0], None if value.gaps is None else value.gaps.reshape(()))
            if len(self._answers) >= _MOST_ANSWERS:
                self._answers.clear()
            found = value, marks
            if len(asked) <= _MOST_KEYS:
                self._answers[name, asked, single] = found
        return found

    def _read(self, name: str, keys: Sequence[Any]) -> tuple[Value, Marks]:
        row, *more = (key.locate(labels, given) for (key, labels), given in zip(self.keys, keys, strict=True))
        column = more[0] if more else _Place(0, 0, 0.0, True)
        data = np.zeros(len(keys[0]))
        for rows, row_share in ((row.lower, 1 - row.share), (row.upper, row.share)):
            for columns, column_share in ((column.lower, 1 - column.share), (column.upper, column.share)):
                data += self._cells[rows, columns] * row_share * column_share
        refused = np.isnan(data) | ~(row.covered & column.covered)
        data[refused], gaps = np.nan, None
        if refused.any():
            asked = list(zip(*(given[refused].tolist() for given in keys), strict=True))
            refusals, gaps = {each: self._refusal(name, each) for each in set(asked)}, np.empty(len(data), object)
            gaps[refused] = [refusals[each] for each in asked]
        return Value(data, gaps), self._marks(name, keys[-1], column, refused)

    def _marks(self, name: str, keys: Any, column: _Place, refused: Any) -> Marks:
        if not self.column_evidence:
            return {(self.evidence, name)}
        marks = {(self.evidence, name)} if refused.any() else set()
        for key, *sides in set(zip(*(part[~refused].tolist() for part in (keys, *column[:2])), strict=True)):
            mark = weakest(self.column_evidence.get(self.columns[side], self.evidence) for side in sides)
            marks.add((mark, name if mark == self.evidence else f"{name}.{key}"))
        return marks

    def _refusal(self, name: str, keys: tuple[Any, ...]) -> Gap:
        asked = (f"{key.name} = {k:g}" if isinstance(k, float) else f"{key.name} = {k}"
                 for (key, _), k in zip(self.keys, keys, strict=True))  # fmt: skip
        return Gap("beyond_table", f"{name} ({self.clause}), {', '.join(asked)}")


@lru_cache(maxsize=4096)
def _named(labels: tuple[str, ...], name: str) -> int:
    return next((position for position, label in enumerate(labels) if fold(label) == fold(name)), -1)


@lru_cache(maxsize=1024)
def _knots(labels: tuple[str, ...]) -> Any:
    return np.array(labels, dtype=float)


def _as_numbers(keys: Any) -> Any:
    if keys.dtype.kind == "U":
        raise TypeError("a table's numeric key was given a text")
    return keys.astype(float)


def _is_near(knots: Any, keys: Any) -> Any:
    return np.abs(knots - keys) <= _KEY_TOLERANCE * np.maximum(np.abs(knots), np.abs(keys))


def _number(label: str) -> float | None:
    try:
        return float(label)
    except ValueError:
        return None
