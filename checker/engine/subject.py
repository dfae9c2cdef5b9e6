"""What rules are run on: one zone of one member, with its section and force rows in N and mm."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress, pairwise
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.bending import SIDES
from checker.engine.combinations import Combinations
from checker.engine.kinship import description
from checker.engine.prepared import PreparedSection
from checker.engine.rows import BAR_UNITS, JOINT_UNITS, PLATE_UNITS, Rows, StatedRows
from checker.engine.sources import Ledger
from checker.engine.supply import field_of, measures_of
from checker.engine.values import Gap, UnknownError
from checker.model.layout import TOUCHING
from checker.model.members import ForceRow, Member, Zone
from checker.model.submission import Project
from checker.solver import section as solver

if TYPE_CHECKING:
    from checker.engine.fire.member import FireMember

NOISE = 1e-3  # of the largest force of its kind on the member
_MOST_KINS = 64  # of one section


@dataclass(frozen=True)
class Probe:
    """A row as it was put to the section solver."""

    utilisation: float
    forces: tuple[float, float, float]
    row: str | None
    section: solver.Section


@dataclass(eq=False)
class Subject:
    project: Project
    member: Member
    zone: Zone | None
    section: PreparedSection
    gamma_n: Mapping[str, float] = field(default_factory=dict)  # the factor on the forces of each state
    floors: Mapping[str, float] = field(default_factory=dict)  # least values of facts, in a search for a cure
    patch: int = 0  # of a plate, from 1; 0 is the rest of it
    worst_probe: Probe | None = None
    zones: list["Subject"] = field(default_factory=list)  # all those of the member
    fire: "FireMember | None" = None  # this and the next three serve the fire topics only
    direction: str = ""  # of a plate's strip
    lacking: Gap | None = None  # why there are no fire rows
    basis: Ledger = field(default_factory=Ledger)  # what the fire rows rest on
    _rows: dict[tuple[str, bool], Rows] = field(default_factory=dict)
    _borders: dict[tuple[str, ...], "Subject | None"] = field(default_factory=dict)

    @cached_property
    def own(self) -> dict[Hashable, Any]:
        """What has been worked out for this zone."""
        return {}

    @cached_property
    def shared(self) -> dict[Hashable, Any]:
        """What has been worked out for any member of this section, kind and corrosion."""
        return self.section.shared.setdefault((self.member.kind, self.corrosion), {})

    @cached_property
    def kin(self) -> dict[Hashable, Any]:
        """What has been worked out for those among them that agree in description, project, γn and part in a fire."""
        member, kins = self.member, self.shared.setdefault("kins", {})
        lists = (member.bearings, member.anchorages, member.laps) if self.zone else ()
        held = tuple(self.holds(entry.at) for entries in lists for entry in entries or ())
        fire = self.fire and self.fire.change
        key = self._description, id(self.project), held, fire, self.direction, bool(measures_of(member))
        if len(kins) >= _MOST_KINS:
            kins.clear()
        # It holds the project, so that no other takes its id.
        found: dict[Hashable, Any] = kins.setdefault((*key, *self.gamma_n.items()), {Project: self.project})
        return found

    @cached_property
    def _description(self) -> Hashable:
        first = self.zones[0] if self.zones else self
        return first._description if first is not self and first.member is self.member else description(self.member)

    @cached_property
    def stated_rows(self) -> StatedRows:
        return StatedRows(self.member.forces)

    @property
    def corrosion(self) -> float:
        return self.member.corrosion

    def holds(self, station: float | None) -> bool:
        """What has no station belongs to every zone, and what lies on a border to both."""
        return self.zone is None or station is None or self.zone.start - TOUCHING <= station <= self.zone.end + TOUCHING

    def holding(self, stations: NDArray[np.float64]) -> NDArray[np.intp]:
        """The positions of those that it holds."""
        start, end = (self.zone.start - TOUCHING, self.zone.end + TOUCHING) if self.zone else (-np.inf, np.inf)
        return (~((stations < start) | (stations > end))).nonzero()[0]

    def with_section(self, section: PreparedSection) -> "Subject":
        return replace(self, section=section, worst_probe=None, _borders={})

    def with_rows(self, state: str, rows: Rows) -> "Subject":
        kept = {(state, True): self.rows(state, whole_member=True), (state, False): rows}
        return replace(self, worst_probe=None, _rows=self._rows | kept, _borders={})

    def rows(self, state: str, whole_member: bool = False) -> Rows:
        if (found := self._rows.get((state, whole_member))) is not None:
            return found
        first = self.zones[0] if self in self.zones else self
        if whole_member and first is not self and first.member is self.member and first.gamma_n == self.gamma_n:
            self._rows[state, True] = first.rows(state, whole_member=True)
        elif plate := field_of(self.member):
            patch = None if whole_member else self.patch
            self._rows[state, whole_member] = plate.rows(state, patch, self.gamma_n.get(state, 1.0))
        elif whole_member and self.zone is None:
            self._rows[state, True] = self.rows(state)
        else:
            stated = first.stated_rows if first.member is self.member else self.stated_rows
            chosen = (stated.states == state).nonzero()[0]
            if self.zone and not whole_member:
                chosen = chosen[self.holding(stated.column("at")[chosen])]
            units = JOINT_UNITS if self.member.joint else PLATE_UNITS if self.section.is_plate else BAR_UNITS
            self._rows[state, whole_member] = Rows(stated, chosen, units, self.gamma_n.get(state, 1.0))
        return self._rows[state, whole_member]

    def loaded_rows(self, keys: tuple[str, ...]) -> set[int]:
        return set().union(*[self.rows("uls").total(key).nonzero()[0].tolist() for key in keys])

    def combinations(self, state: str) -> Combinations:
        whole = self.rows(state, whole_member=True)
        if whole.combinations is None:
            whole.combinations = Combinations(self.member, whole)
        return whole.combinations

    def positions_of_rows(self, state: str) -> NDArray[np.intp]:
        """For each of the zone's rows, its position among those of the whole member."""
        return self.rows(state, whole_member=True).chosen.searchsorted(self.rows(state).chosen)

    def combination_of_rows(self, state: str) -> NDArray[np.intp]:
        """For each of the zone's rows, its combination's position among `combinations`."""
        return self.combinations(state).owners[self.positions_of_rows(state)]

    def without_noise(self, moments: NDArray[np.float64]) -> NDArray[np.float64]:
        """Analysis programs leave tiny moments at hinges, and their sign says nothing about the stretched side."""
        whole = self.rows("uls", whole_member=True)
        return np.where(np.abs(moments) > NOISE * max(whole.largest("My"), whole.largest("Mz")), moments, 0.0)

    def at_borders(self, keys: tuple[str, ...]) -> "Subject | None":
        """The zone under rows interpolated to its borders, for each combination that gives it none of these forces."""
        if keys not in self._borders:
            self._borders[keys] = self._interpolated(keys)
        return self._borders[keys]

    def _interpolated(self, keys: tuple[str, ...]) -> "Subject | None":
        if self.zone is None:
            return None
        whole = self.rows("uls", whole_member=True)
        noise = NOISE * max(map(whole.largest, keys))
        own = self.rows("uls")
        loaded = set(compress(own.given_names, (np.abs([*map(own.total, keys)]).max(axis=0) > noise).tolist()))
        bare = dict.fromkeys(name for name in own.given_names if name not in loaded)
        if loaded and not bare:
            return None
        placed = sorted((row for row in whole.stated if row.at is not None), key=lambda row: row.at or 0)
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
        return Subject(self.project, member, self.zone, self.section, self.gamma_n) if rows else None

    def stretched_sides(self, moment: str) -> list[int]:
        """The sides that My or Mz may stretch where a row's own moment does not say."""
        sides: list[int] = self.own.get(moment) or self.own.setdefault(moment, self._stretched_sides(moment))
        return sides

    def _stretched_sides(self, moment: str) -> list[int]:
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
    forces = {key: (1 - share) * getattr(before, key) + share * getattr(after, key) for key in BAR_UNITS}
    return before.model_copy(update=forces | {"at": station, "long": None})
