"""Force rows of one state, as columns in N and mm."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING, Any, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from checker.documents.schema import unvalidated
from checker.model.members import Components, ForceRow
from checker.model.row_columns import RowColumns

if TYPE_CHECKING:
    from checker.engine.combinations import Combinations

BAR_UNITS = {"N": 1e3, "My": 1e6, "Mz": 1e6, "Qy": 1e3, "Qz": 1e3, "T": 1e6}
PLATE_UNITS = {"Mx": 1e3, "My": 1e3, "Mxy": 1e3, "Nx": 1.0, "Ny": 1.0, "Nxy": 1.0, "Qx": 1.0, "Qy": 1.0}
JOINT_UNITS = {"F": 1e3, "Mx": 1e6, "My": 1e6}

Column = NDArray[np.float64]
Index = NDArray[np.intp]

_Item = TypeVar("_Item")
_UNSTATED = {name: field.default for name, field in ForceRow.model_fields.items()}

Origin = tuple[str, int]  # an element, and its station's number: 0 for none, and below 0 for a node's
Point = tuple[float, float]


class PlacedRow(ForceRow):
    origin: Origin | None = None
    point: Point | None = None  # on a plate

    @classmethod
    def of(cls, forces: Mapping[str, Any], long: Mapping[str, Any] | None, **place: Any) -> "PlacedRow":
        """Not validated again."""
        return unvalidated(cls, {"long": unvalidated(Components, dict(long)) if long else None, **place, **forces})


@dataclass(frozen=True, eq=False)
class PlacedColumns(RowColumns):
    origins: Sequence[Origin | None]

    def _row(self, position: int) -> PlacedRow:
        return unvalidated(PlacedRow, self._fields(position) | {"origin": self.origins[position]})


class Lazy(Sequence[_Item]):
    """Makes each item when it is asked for."""

    def __init__(self, count: int, make: Callable[[int], _Item]) -> None:
        self._range, self._make = range(count), make

    def __len__(self) -> int:
        return len(self._range)

    @overload
    def __getitem__(self, index: int) -> _Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[_Item]: ...
    def __getitem__(self, index: Any) -> Any:
        chosen = self._range[index]
        return list(map(self._make, chosen)) if isinstance(chosen, range) else self._make(chosen)


class StatedRows:
    """All of a member's rows, of every state and in the model's units, whether they came as objects or as columns."""

    def __init__(self, rows: Sequence[ForceRow]) -> None:
        self.rows, self._columns, self._long = rows, dict[str, Column](), dict[str, Column]()
        self._given = given = rows if isinstance(rows, RowColumns) else None
        self.states = np.array(given.states if given else [row.state for row in rows], dtype=str)
        self.names: Sequence[str | None] = given.names if given else [row.name for row in rows]

    def column(self, key: str) -> Column:
        """Where a row does not give it, a force is zero, a flag is false and anything else is NaN."""
        if key not in self._columns:
            unstated = _UNSTATED[key]
            if self._given is None:
                found = np.array(list(map(attrgetter(key), self.rows)), dtype=float)
            elif key not in self._given.values:
                found = np.full(len(self.names), unstated, dtype=float)
            else:
                found = self._given.values[key]
                found = found if unstated is None else np.where(found == found, found, unstated)
            self._columns[key] = found
        return self._columns[key]

    def long(self, key: str) -> Column:
        """NaN where a row does not give it."""
        if key not in self._long:
            if self._given is None:
                parts = (row.long for row in self.rows)
                found = [getattr(part, key) if part and key in part.model_fields_set else None for part in parts]
                self._long[key] = np.array(found, dtype=float)
            else:
                self._long[key] = self._given.long.get(key, np.full(len(self.names), np.nan))
        return self._long[key]


class Rows:
    def __init__(self, source: StatedRows, chosen: Index, units: Mapping[str, float], factor: float = 1.0) -> None:
        self._source, self.chosen = source, chosen  # positions among all the member's rows, in order
        self.units, self.factor = units, factor
        self._totals: dict[str, Column] = {}
        self.combinations: Combinations | None = None  # of a whole member's rows, once they are asked for
        self._largest: dict[str, float] = {}
        self._long: dict[str, tuple[Column, bool]] = {}

    def __len__(self) -> int:
        return len(self.chosen)

    @property
    def stated(self) -> Sequence[ForceRow]:
        return Lazy(len(self), self.row)

    def row(self, position: int) -> ForceRow:
        return self._source.rows[self.chosen.item(position)]

    def origin(self, position: int) -> tuple[Origin | None, Point | None]:
        rows, at = self._source.rows, self.chosen.item(position)
        if type(rows) is PlacedColumns:
            return rows.origins[at], None
        return (row.origin, row.point) if isinstance(row := rows[at], PlacedRow) else (None, None)

    def name(self, position: int) -> str:
        return self._source.names[at := self.chosen.item(position)] or f"#{at + 1}"

    @cached_property
    def names(self) -> Sequence[str]:
        return [self._source.names[at] or f"#{at + 1}" for at in self.chosen.tolist()]

    @cached_property
    def given_names(self) -> Sequence[str | None]:
        return list(map(self._source.names.__getitem__, self.chosen.tolist()))

    @cached_property
    def stations(self) -> Column:
        """NaN where a row has none."""
        return self.as_stated("at")

    def as_stated(self, key: str) -> Column:
        return self._source.column(key)[self.chosen]

    def total(self, key: str) -> Column:
        if key not in self._totals:
            self._totals[key] = self.factor * self.units.get(key, 0.0) * self.as_stated(key)
        return self._totals[key]

    def largest(self, key: str) -> float:
        if key not in self._largest:
            self._largest[key] = float(np.abs(self.total(key)).max(initial=0.0))
        return self._largest[key]

    def long_term(self, key: str) -> tuple[Column, bool]:
        """The long-term part, and whether any row left it out and so counts whole."""
        if key not in self._long:
            whole, part = self.as_stated(key), self._source.long(key)[self.chosen]
            left_out, scale = part != part, self.factor * self.units.get(key, 0.0)
            self._long[key] = scale * np.where(left_out, whole, part), bool(np.count_nonzero(whole[left_out]))
        return self._long[key]


class MovedRows(Rows):
    """Copies of the rows at `origins`, at other stations. `forces` gives a total there, or its long-term part."""

    def __init__(self, rows: Rows, origins: Index, stations: Column, forces: Callable[[str, bool], Column]) -> None:
        super().__init__(rows._source, rows.chosen[origins], rows.units, rows.factor)
        self.stations, self._unmoved, self._forces = stations, rows, forces

    def total(self, key: str) -> Column:
        if key not in self._totals:
            self._totals[key] = self._forces(key, False)
        return self._totals[key]

    def long_term(self, key: str) -> tuple[Column, bool]:
        if key not in self._long:
            self._long[key] = self._forces(key, True), self._unmoved.long_term(key)[1]
        return self._long[key]
