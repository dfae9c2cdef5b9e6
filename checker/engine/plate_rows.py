"""A plate's forces as arrays, since it may have a million rows. Forces are in kN/m and kN·m/m."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.model.fields import fold
from checker.model.force_tables import element_numbers
from checker.model.members import PLATE_COMPONENTS, ForceRow, Member

Array = NDArray[np.float64]
Index = NDArray[np.intp]

NOWHERE = -1  # the place of a row that has none, and so meets every patch


@dataclass(frozen=True)
class Places:
    """Where the forces are given: finite elements, as a rule."""

    names: Sequence[str]
    points: Array  # [place, (x, y)] in mm; NaN where it is not known
    cells: Array | None = None  # [place, corner, (x, y)]

    def followed_by(self, other: "Places") -> "Places":
        if not self.names:
            return other
        if not other.names:
            return self
        cells = None if self.cells is None or other.cells is None else np.vstack([self.cells, other.cells])
        return Places([*self.names, *other.names], np.vstack([self.points, other.points]), cells)


NO_PLACES = Places((), np.zeros((0, 2)))


@dataclass(frozen=True)
class PlateRows:
    state: str
    names: Sequence[str]
    name: Index  # [row], into `names`
    place: Index  # [row], into the places
    total: Array  # [row, component]
    long: Array  # the same; NaN where it is not given

    def shifted(self, places: int) -> "PlateRows":
        return replace(self, place=np.where(self.place == NOWHERE, NOWHERE, self.place + places))

    def among(self, chosen: NDArray[np.bool_]) -> "PlateRows":
        columns: Iterator[Any] = (column[chosen] for column in (self.name, self.place, self.total, self.long))
        return self if chosen.all() else PlateRows(self.state, self.names, *columns)


def of_typed(rows: Sequence[ForceRow], state: str) -> PlateRows:
    own = [(number, row) for number, row in enumerate(rows, 1) if row.state == state]

    def lasting(row: ForceRow, key: str) -> float:
        return float(getattr(row.long, key)) if row.long and key in row.long.model_fields_set else np.nan

    total, long = (
        np.array([[value(row, key) for key in PLATE_COMPONENTS] for _, row in own]).reshape(-1, len(PLATE_COMPONENTS))
        for value in (getattr, lasting)
    )
    names = [row.name or f"#{number}" for number, row in own]
    return PlateRows(state, names, np.arange(len(own)), np.full(len(own), NOWHERE), total, long)


def joined(parts: Sequence[PlateRows]) -> PlateRows:
    if len(filled := [part for part in parts if len(part.name)]) < 2:
        return (filled or parts)[0]
    starts = np.cumsum([0, *(len(part.names) for part in filled)])
    return PlateRows(
        parts[0].state,
        [name for part in filled for name in part.names],
        np.concatenate([part.name + start for part, start in zip(filled, starts, strict=False)]),
        *(np.concatenate([getattr(part, key) for part in filled]) for key in ("place", "total", "long")),
    )


def patches_of(member: Member, places: Places) -> Index:
    """For each place, the number of the last patch that holds it, from 1; else 0, or `NOWHERE` if that is in doubt."""
    patches, numbers = np.zeros(len(places.names), dtype=np.intp), None
    patches[np.isnan(places.points).any(axis=1) & any(patch.x for patch in member.patches)] = NOWHERE
    for number, patch in enumerate(member.patches, 1):
        if patch.x and patch.y:
            low, high = np.transpose([patch.x, patch.y])
            patches[((places.points >= low) & (places.points <= high)).all(axis=1)] = number
        else:
            numbers = numbers or [fold(name) for name in places.names]
            listed = {fold(name) for entry in patch.elements for name in element_numbers(entry)}
            patches[np.array([name in listed for name in numbers], dtype=bool)] = number
    return patches
