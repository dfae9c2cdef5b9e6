"""What rules are run on: one zone of one member, with its section and force rows in N and mm."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluation import Ledger
from checker.engine.geometry import SIDES, Geometry
from checker.engine.materials import Material, Materials
from checker.engine.values import Gap, UnknownError
from checker.model.consistency import TOUCHING
from checker.model.layout import PlacedBar, lay_out
from checker.model.members import Components, ForceRow, Member, Zone
from checker.model.sections import BarSection, Links, Section
from checker.model.submission import Project
from checker.solver import section as solver

NOISE = 1e-3  # of the largest force of its kind on the member

_BAR_UNITS = {"N": 1e3, "My": 1e6, "Mz": 1e6, "Qy": 1e3, "Qz": 1e3, "T": 1e6}
_PLATE_UNITS = {"Mx": 1e3, "My": 1e3, "Mxy": 1e3, "Nx": 1.0, "Ny": 1.0, "Nxy": 1.0, "Qx": 1.0, "Qy": 1.0}


class PreparedSection:
    def __init__(self, name: str, stated: Section, materials: Materials) -> None:
        self.name, self.stated, self.materials = name, stated, materials
        self._mechanics: dict[str | None, tuple[solver.Section, Ledger]] = {}

    @property
    def is_plate(self) -> bool:
        return not isinstance(self.stated, BarSection)

    @property
    def links(self) -> Links | None:
        return self.stated.links if isinstance(self.stated, BarSection) else None

    @cached_property
    def geometry(self) -> Geometry:
        if not isinstance(self.stated, BarSection):
            raise UnknownError(Gap("bars_only"))
        return Geometry(lay_out(self.stated))

    @property
    def bars(self) -> tuple[PlacedBar, ...]:
        return self.geometry.layout.bars

    @cached_property
    def concrete(self) -> Material:
        return self.materials.concrete(self.stated.concrete)

    def steel_of(self, bar: PlacedBar) -> Material:
        return self.materials.steel(bar.steel, bar.d)

    def mechanics(self, side: str | None = None) -> tuple[solver.Section, Ledger]:
        """The solver's section, and what its materials rest on. With a `side`, only the bars on that side count."""
        if side not in self._mechanics:
            layout, ledger = self.geometry.layout, Ledger()
            bars = self.geometry.bending(side).half if side else layout.bars
            section = solver.Section(
                self.concrete.concrete_law(ledger),
                [solver.Bar(b.y, b.z, b.area, self.steel_of(b).steel_law(ledger), b.prestress) for b in bars],
                outline=layout.outline,
                holes=layout.holes,
                disc=layout.disc,
                round_holes=layout.round_holes,
            )
            self._mechanics[side] = section, ledger
        return self._mechanics[side]


class Rows:
    def __init__(self, numbered: list[tuple[int, ForceRow]], plate: bool) -> None:
        self.stated = [row for _, row in numbered]
        self.names = [row.name or f"#{number}" for number, row in numbered]
        self._units = _PLATE_UNITS if plate else _BAR_UNITS
        self._columns: dict[str, NDArray[np.float64]] = {}

    def __len__(self) -> int:
        return len(self.stated)

    def total(self, key: str) -> NDArray[np.float64]:
        if key not in self._columns:
            self._columns[key] = self._column(key, list(self.stated))
        return self._columns[key]

    def largest(self, key: str) -> float:
        return float(np.abs(self.total(key)).max(initial=0.0))

    def long_term(self, key: str) -> tuple[NDArray[np.float64], bool]:
        """The long-term part, and whether any row left it out and so counts whole."""
        parts: list[Components] = [r.long if r.long and key in r.long.model_fields_set else r for r in self.stated]
        return self._column(key, parts), any(isinstance(part, ForceRow) and getattr(part, key) for part in parts)

    def _column(self, key: str, parts: list[Components]) -> NDArray[np.float64]:
        return np.array([getattr(part, key) * self._units.get(key, 0.0) for part in parts], dtype=float)


@dataclass(frozen=True)
class Probe:
    """A row as it was put to the section solver."""

    utilisation: float
    forces: tuple[float, float, float]
    row: str | None


@dataclass(eq=False)
class Subject:
    project: Project
    member: Member
    zone: Zone | None
    section: PreparedSection
    worst_probe: Probe | None = None
    _rows: dict[tuple[str, bool], Rows] = field(default_factory=dict)

    def rows(self, state: str, whole_member: bool = False) -> Rows:
        """A row with no station belongs to every zone, and one on a border to both."""
        zone = None if whole_member else self.zone
        if (state, zone is None) not in self._rows:
            numbered = [
                (number, row)
                for number, row in enumerate(self.member.forces, 1)
                if row.state == state
                and (zone is None or row.at is None or zone.start - TOUCHING <= row.at <= zone.end + TOUCHING)
            ]
            self._rows[state, zone is None] = Rows(numbered, self.section.is_plate)
        return self._rows[state, zone is None]

    def without_noise(self, moments: NDArray[np.float64]) -> NDArray[np.float64]:
        """Analysis programs leave tiny moments at hinges, and their sign says nothing about the stretched side."""
        whole = self.rows("uls", whole_member=True)
        return np.where(np.abs(moments) > NOISE * max(whole.largest("My"), whole.largest("Mz")), moments, 0.0)

    def at_borders(self, keys: tuple[str, ...]) -> "Subject | None":
        """The zone under rows interpolated to its borders, for each combination that gives it none of these forces."""
        if self.zone is None:
            return None
        whole = self.rows("uls", whole_member=True)
        noise = NOISE * max(map(whole.largest, keys))
        inside = self.rows("uls").stated
        loaded = {
            row.name for row, *forces in zip(inside, *map(self.rows("uls").total, keys), strict=True)
            if max(map(abs, forces)) > noise
        }  # fmt: skip
        placed = sorted((row for row in whole.stated if row.at is not None), key=lambda row: row.at or 0)
        bare = dict.fromkeys(row.name for row in inside if row.name not in loaded)
        # The rows of an envelope each have a name of their own.
        runs = [[row for row in placed if row.name == name] for name in bare] + ([] if loaded else [placed])
        rows = [
            _between(before, after, border)
            for run in runs
            for before, after in pairwise(run)
            for border in (self.zone.start, self.zone.end)
            if (before.at or 0) < border < (after.at or 0)
        ]
        member = self.member.model_copy(update={"forces": tuple(rows)})
        return Subject(self.project, member, self.zone, self.section) if rows else None

    def stretched_sides(self, moment: str) -> list[int]:
        """The sides that My or Mz may stretch where a row's own moment does not say."""
        positive, negative = (0, 1) if moment == "My" else (2, 3)
        for rows in (self.rows("uls"), self.rows("uls", whole_member=True)):
            values = self.without_noise(rows.total(moment))
            if sides := [side for side, found in ((positive, values > 0), (negative, values < 0)) if found.any()]:
                return sides
        if moment == "My" and self.member.kind != "column" and self.member.support in ("simple", "cantilever"):
            return [positive if self.member.support == "simple" else negative]
        try:
            reinforced = [side for side in (positive, negative) if self.section.geometry.bending(SIDES[side]).bars]
        except UnknownError:
            reinforced = []
        return reinforced or [positive]


def _between(before: ForceRow, after: ForceRow, station: float) -> ForceRow:
    share = (station - (before.at or 0)) / ((after.at or 0) - (before.at or 0))
    forces = {key: (1 - share) * getattr(before, key) + share * getattr(after, key) for key in _BAR_UNITS}
    return before.model_copy(update=forces | {"at": station})
