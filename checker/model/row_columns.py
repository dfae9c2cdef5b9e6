"""A member's force rows as columns, since a project may have a million. A row is an object only while it is used."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, compress
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from checker.documents.schema import Vetted, unvalidated
from checker.model.members import Components, ForceRow

Columns = Mapping[str, NDArray[np.float64]]  # NaN where a row does not give the key

FORCES = tuple(Components.model_fields)
NUMBERS = (*FORCES, "at", "q", "shear_span")


@dataclass(frozen=True, eq=False)
class RowColumns(Vetted, Sequence[ForceRow]):
    states: Sequence[str]
    names: Sequence[str | None]
    values: Columns  # in the units of `ForceRow`
    long: Columns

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
    given = {**own.values, **{f"long.{key}": column for key, column in own.long.items()}}
    keys = sorted(given)
    table = np.array([given[key] for key in keys], dtype="<f8").reshape(len(keys), len(own))
    # A force that is left out is nil, and any other value differs from every number.
    absent = np.array([0.0 if key in FORCES else np.inf for key in keys])[:, None]
    table = np.where(np.isnan(table), absent, table) + 0.0
    kept = (table != absent).any(axis=1)
    head = json.dumps([own.states, own.names, short, list(compress(keys, kept))]).encode()
    return head + bytes(table[kept].astype("<f8").tobytes())


def _of_objects(rows: Sequence[ForceRow]) -> RowColumns:
    parts = [row.long.model_dump(exclude_unset=True) if row.long else {} for row in rows]
    return RowColumns(
        [row.state for row in rows],
        [row.name for row in rows],
        {key: np.array([getattr(row, key) for row in rows], dtype=float) for key in NUMBERS},
        {key: np.array([part.get(key) for part in parts], dtype=float) for key in set(chain(*parts))},
    )


def _given(columns: Columns, position: int) -> dict[str, Any]:
    return {key: value for key, column in columns.items() if (value := column.item(position)) == value}  # not NaN
