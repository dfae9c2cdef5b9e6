"""A member's force rows as columns, since a project may have a million. A row is an object only while it is used."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, repeat
from typing import Any, Self, overload

import numpy as np
from numpy.typing import NDArray

from checker.documents.schema import Vetted, unvalidated
from checker.model.members import Components, ForceRow

Columns = Mapping[str, NDArray[np.float64]]  # NaN where a row does not give the key

_FORCES = tuple(Components.model_fields)
_NUMBERS = (*_FORCES, "at", "q", "shear_span")
_ABSENT = "+NAN"


@dataclass(frozen=True, eq=False)
class RowColumns(Vetted, Sequence[ForceRow]):
    states: Sequence[str]
    names: Sequence[str | None]
    values: Columns  # in the units of `ForceRow`
    long: Columns

    @classmethod
    def read(cls, given: Sequence[Any]) -> Self | None:
        """Of rows as a document has them. None unless all are valid and hold only bare numbers, a name and a state."""
        try:
            keys = set(chain.from_iterable(map(dict.keys, given))) - {"name", "state"}
            parts = [row.get("long", {}) for row in given] if "long" in keys else []
            if sum(map(bool, parts)) != sum("long" in row for row in given if parts):
                return None
            values = _numbers(given, keys - {"long"}, _NUMBERS)
            long = _numbers(parts, set(chain.from_iterable(map(dict.keys, parts))), _FORCES)
            states, names = zip(*(_label(row["state"], row.get("name")) for row in given), strict=True)
            # Each limit is a range, so the least and the greatest values answer for all.
            for bound in (np.fmin, np.fmax):
                whole, part = ({key: float(bound.reduce(own[key])) for key in own} for own in (values, long))
                ForceRow.model_validate(whole | {"state": "uls", "long": part})
        except (TypeError, ValueError, KeyError, AttributeError):
            return None
        return cls(states, names, values, long)

    def __len__(self) -> int:
        return len(self.states)

    def __iter__(self) -> Iterator[ForceRow]:
        return map(self._row, range(len(self)))

    @overload
    def __getitem__(self, index: int) -> ForceRow: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[ForceRow]: ...
    def __getitem__(self, index: Any) -> Any:
        chosen = range(len(self))[index]
        return tuple(map(self._row, chosen)) if isinstance(chosen, range) else self._row(chosen)

    def _row(self, position: int) -> ForceRow:
        return unvalidated(ForceRow, self._fields(position))

    def _fields(self, position: int) -> dict[str, Any]:
        fields = _given(self.values, position) | {"state": self.states[position]}
        if (name := self.names[position]) is not None:
            fields["name"] = name
        if part := _given(self.long, position):
            fields["long"] = unvalidated(Components, part)
        return fields


def stations_of(rows: Sequence[ForceRow], state: str | None = None) -> NDArray[np.float64]:
    """Of all rows, or of those of one state. NaN where a row has none."""
    if not isinstance(rows, RowColumns):
        return np.array([row.at for row in rows if state in (None, row.state)], dtype=float)
    stations = rows.values.get("at", np.full(len(rows), np.nan))
    return stations[np.array(rows.states) == state] if state else stations


def fingerprint(rows: Sequence[ForceRow]) -> bytes:
    """The same for rows that mean the same, whether they are objects or columns."""
    short = [] if isinstance(rows, RowColumns) else [at for at, row in enumerate(rows) if row.short_duration]
    own = rows if isinstance(rows, RowColumns) else _of_objects(rows)
    forces = {key: np.nan_to_num(column) for key, column in own.values.items() if key in _FORCES}
    columns = {key: column for key, column in forces.items() if column.any()}
    rest = {key: own.values[key] for key in own.values.keys() - forces} | {f"long.{k}": c for k, c in own.long.items()}
    columns |= {key: np.where(np.isnan(c), np.inf, c) for key, c in rest.items() if not np.isnan(c).all()}
    head = json.dumps([own.states, own.names, short, sorted(columns)]).encode()
    return head + b"".join((columns[key] + 0.0).astype("<f8").tobytes() for key in sorted(columns))


def _of_objects(rows: Sequence[ForceRow]) -> RowColumns:
    parts = [row.long.model_dump(exclude_unset=True) if row.long else {} for row in rows]
    return RowColumns(
        [row.state for row in rows],
        [row.name for row in rows],
        {key: np.array([getattr(row, key) for row in rows], dtype=float) for key in _NUMBERS},
        {key: np.array([part.get(key) for part in parts], dtype=float) for key in set(chain(*parts))},
    )


def _numbers(rows: Sequence[dict[str, Any]], keys: set[str], known: Sequence[str]) -> Columns:
    if not keys.issubset(known):
        raise KeyError
    ordered = sorted(keys)
    texts = [text for key in ordered for text in map(dict.get, rows, repeat(key), repeat(_ABSENT))]
    values = np.fromiter(map(float, texts), float, len(texts))
    if np.isnan(values).sum() != sum(len(rows) - sum(map(dict.__contains__, rows, repeat(key))) for key in keys):
        raise ValueError
    "".join(texts)  # refuses true and false, which `float` takes
    return dict(zip(ordered, values.reshape(len(ordered), len(rows)), strict=True))


@lru_cache(maxsize=4096)
def _label(state: Any, name: Any) -> tuple[str, str | None]:
    if not isinstance(name, str | None):
        raise TypeError
    row = ForceRow.model_validate({"state": state, "name": name})
    return row.state, row.name


def _given(columns: Columns, position: int) -> dict[str, Any]:
    return {key: value for key, column in columns.items() if (value := column.item(position)) == value}  # not NaN
