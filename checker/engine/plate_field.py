"""All the rows of one plate, patch by patch, and what the rules have made of each place."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import Any, TypeVar, overload

import numpy as np

from checker.engine.plate_rows import NOWHERE, Array, Index, Places, PlateRows, patches_of
from checker.engine.rows import PLATE_UNITS, Column, PlacedRow, Rows
from checker.model.members import PLATE_COMPONENTS, ForceRow, Member

_Item = TypeVar("_Item")
_TURNS = np.linspace(0, 2 * np.pi, 16, endpoint=False)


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


class _Lazy(Sequence[_Item]):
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


class FieldRows(Rows):
    """A row becomes an object only when it is asked for."""

    def __init__(self, rows: PlateRows, places: Places, factor: float) -> None:
        super().__init__([], PLATE_UNITS, factor)
        self.arrays, self._places, count = rows, places, len(rows.name)
        self.numbers, self.stated = range(1, count + 1), _Lazy(count, self._row)
        self.names = _Lazy(count, lambda row: rows.names[rows.name[row]] or f"#{row + 1}")

    def _row(self, row: int) -> ForceRow:
        rows, place = self.arrays, self.arrays.place[row]
        total, long = (dict(zip(PLATE_COMPONENTS, part[row].tolist(), strict=True)) for part in (rows.total, rows.long))
        point = None if place == NOWHERE or np.isnan(self._places.points[place]).any() else self._places.points[place]
        return PlacedRow.of(
            total,
            {key: value for key, value in long.items() if not np.isnan(value)},
            state=rows.state,
            name=self.names[row],
            origin=(self._places.names[place], 0) if place != NOWHERE and self._places.names[place] else None,
            point=None if point is None else tuple(point.tolist()),
        )

    @cached_property
    def stations(self) -> Column:
        return np.full(len(self), np.nan)

    def total(self, key: str) -> Column:
        if key not in self._totals:
            self._totals[key] = self._scaled(key, self.arrays.total)
        return self._totals[key]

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
        chosen: set[int] = set()
        for axis, twist, shear in product("xy", (1, -1), (1, -1)) if len(self) else ():
            strip = (
                self.total(f"M{axis}") + twist * self.total("Mxy"),
                self.total(f"N{axis}") + shear * self.total("Nxy"),
            )
            moment, force = (column / (np.abs(column).max() or 1.0) for column in strip)
            chosen |= {int(np.argmax(np.cos(turn) * moment + np.sin(turn) * force)) for turn in _TURNS}
        return [self.stated[row] for row in sorted(chosen)]
