"""Force rows of one state, as columns in N and mm."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from checker.documents.schema import unvalidated
from checker.model.members import Components, ForceRow

if TYPE_CHECKING:
    from checker.engine.combinations import Combination

BAR_UNITS = {"N": 1e3, "My": 1e6, "Mz": 1e6, "Qy": 1e3, "Qz": 1e3, "T": 1e6}
PLATE_UNITS = {"Mx": 1e3, "My": 1e3, "Mxy": 1e3, "Nx": 1.0, "Ny": 1.0, "Nxy": 1.0, "Qx": 1.0, "Qy": 1.0}
JOINT_UNITS = {"F": 1e3, "Mx": 1e6, "My": 1e6}

Column = NDArray[np.float64]


Origin = tuple[str, int]  # an element, and its station's number: 0 for none, and below 0 for a node's


class PlacedRow(ForceRow):
    origin: Origin | None = None
    point: tuple[float, float] | None = None  # on a plate

    @classmethod
    def of(cls, forces: Mapping[str, Any], long: Mapping[str, Any] | None, **place: Any) -> "PlacedRow":
        """Not validated again."""
        return unvalidated(cls, {"long": unvalidated(Components, dict(long)) if long else None, **place, **forces})


class Rows:
    def __init__(self, numbered: list[tuple[int, ForceRow]], units: Mapping[str, float], factor: float = 1.0) -> None:
        self.numbers: Sequence[int] = [number for number, _ in numbered]
        self.stated: Sequence[ForceRow] = [row for _, row in numbered]
        self.names: Sequence[str] = [row.name or f"#{number}" for number, row in numbered]
        self.units, self.factor = units, factor
        self._totals: dict[str, Column] = {}
        self.combinations: list[Combination] | None = None  # of a whole member's rows, once they are asked for
        self._largest: dict[str, float] = {}
        self._long: dict[str, tuple[Column, bool]] = {}

    def __len__(self) -> int:
        return len(self.stated)

    @cached_property
    def stations(self) -> Column:
        """NaN where a row has none."""
        return np.array([row.at for row in self.stated], dtype=float)

    def total(self, key: str) -> Column:
        if key not in self._totals:
            self._totals[key] = self._column(key, self.stated)
        return self._totals[key]

    def largest(self, key: str) -> float:
        if key not in self._largest:
            self._largest[key] = float(np.abs(self.total(key)).max(initial=0.0))
        return self._largest[key]

    def long_term(self, key: str) -> tuple[Column, bool]:
        """The long-term part, and whether any row left it out and so counts whole."""
        if key not in self._long:
            parts: list[Components] = [r.long if r.long and key in r.long.model_fields_set else r for r in self.stated]
            whole = any(isinstance(part, ForceRow) and getattr(part, key) for part in parts)
            self._long[key] = self._column(key, parts), whole
        return self._long[key]

    def moved(
        self, origins: NDArray[np.intp], stations: Column, totals: dict[str, Column], long: dict[str, Column]
    ) -> "Rows":
        """Copies of the rows at `origins`, at other stations and with other forces."""
        rows = Rows([(self.numbers[i], self.stated[i]) for i in origins], self.units, self.factor)
        rows.stations, rows._totals = stations, totals
        rows._long = {key: (column, self.long_term(key)[1]) for key, column in long.items()}
        return rows

    def _column(self, key: str, parts: Sequence[Components]) -> Column:
        stated: Column = np.fromiter(map(attrgetter(key), parts), float, len(parts))
        return self.factor * self.units.get(key, 0.0) * stated
