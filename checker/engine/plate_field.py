"""All the rows of one plate, patch by patch, and what the rules have made of each place."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from checker.engine.plate_rows import NOWHERE, Array, Index, Places, PlateRows, patches_of
from checker.engine.rows import PLATE_UNITS, Column, Lazy, Origin, PlacedRow, Point, Rows, StatedRows
from checker.model.members import PLATE_COMPONENTS, ForceRow, Member

_TURNS = np.linspace(0, 2 * np.pi, 16, endpoint=False).reshape(-1, 1, 1)
_TWISTS, _SHEARS = np.array([[1, 1, -1, -1], [1, -1, 1, -1]]).reshape(2, 4, 1)
_ROWS_AT_ONCE = 10_000  # for which all turns are tried in one array
_NO_ROWS = StatedRows(())


class PlateField:
    def __init__(self, member: Member, places: Places, rows: Mapping[str, PlateRows]) -> None:
        self.places, self._rows = places, rows
        self.patches = patches_of(member, places)
        # By topic: the greatest utilisation at each place, and the rank of its gravest status.
        self.outcomes: dict[str, tuple[Array, Index]] = {}

    def rows(self, state: str, patch: int | None, factor: float = 1.0) -> "FieldRows":
        """Of one patch, or with None of the whole plate."""
        rows = self._rows[state]
        if patch is not None:
            rows = rows.among(np.isin(np.append(self.patches, NOWHERE)[rows.place], (patch, NOWHERE)))
        return FieldRows(rows, self.places, factor)

    def note(self, topic: str, places: Index, ratios: Array, ranks: Index) -> None:
        count, placed = len(self.places.names), places != NOWHERE
        worst = self.outcomes.setdefault(topic, (np.zeros(count), np.zeros(count, dtype=np.intp)))
        np.maximum.at(worst[0], places[placed], ratios[placed])
        np.maximum.at(worst[1], places[placed], ranks[placed])


class FieldRows(Rows):
    """A row becomes an object only when it is asked for."""

    def __init__(self, rows: PlateRows, places: Places, factor: float) -> None:
        super().__init__(_NO_ROWS, np.arange(len(rows.name)), PLATE_UNITS, factor)
        self.arrays, self._places = rows, places

    def name(self, position: int) -> str:
        return self.arrays.names[self.arrays.name[position]] or f"#{position + 1}"

    @cached_property
    def names(self) -> Sequence[str]:
        return Lazy(len(self), self.name)

    @cached_property
    def given_names(self) -> Sequence[str | None]:
        return self.names

    def row(self, position: int) -> ForceRow:
        rows = self.arrays
        parts = rows.total[position].tolist(), rows.long[position].tolist()
        total, long = (dict(zip(PLATE_COMPONENTS, part, strict=True)) for part in parts)
        origin, point = self.origin(position)
        given = {key: value for key, value in long.items() if value == value}
        return PlacedRow.of(total, given, state=rows.state, name=self.name(position), origin=origin, point=point)

    def origin(self, position: int) -> tuple[Origin | None, Point | None]:
        if (place := self.arrays.place.item(position)) == NOWHERE:
            return None, None
        name, (x, y) = self._places.names[place], self._places.points[place].tolist()
        return (name, 0) if name else None, None if math.isnan(x + y) else (x, y)

    def as_stated(self, key: str) -> Column:
        if key in PLATE_COMPONENTS:
            return self.arrays.total[:, PLATE_COMPONENTS.index(key)]
        return np.full(len(self), ForceRow.model_fields[key].default, dtype=float)

    def long_term(self, key: str) -> tuple[Column, bool]:
        if key not in self._long:
            total, long = self.total(key), self._scaled(key, self.arrays.long)
            self._long[key] = np.where(np.isnan(long), total, long), bool(total[np.isnan(long)].any())
        return self._long[key]

    def _scaled(self, key: str, forces: Array) -> Column:
        if key not in PLATE_COMPONENTS:
            return np.zeros(len(self))
        return np.asarray(self.factor * self.units[key] * forces[:, PLATE_COMPONENTS.index(key)])

    def extremes(self) -> list[ForceRow]:
        """The rows that load a strip along x or y the most, in any proportion of its moment and axial force."""
        if not len(self):
            return []
        chosen: set[int] = set()
        for axis in "xy":
            moment = self.total(f"M{axis}") + _TWISTS * self.total("Mxy")
            force = self.total(f"N{axis}") + _SHEARS * self.total("Nxy")
            moment, force = (part / _or_one(np.abs(part).max(axis=1, keepdims=True)) for part in (moment, force))
            for turns in np.array_split(_TURNS, min(1 + len(self) // _ROWS_AT_ONCE, len(_TURNS))):
                chosen.update((np.cos(turns) * moment + np.sin(turns) * force).argmax(axis=-1).ravel().tolist())
        return list(map(self.row, sorted(chosen)))


def _or_one(sizes: Array) -> Array:
    return np.where(sizes > 0, sizes, 1.0)
