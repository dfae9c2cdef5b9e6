"""The loads of a heated member, grouped by zone and span, and whether a group is carried at some time."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.engine.fire.loads import held_ends
from checker.engine.fire.spans import spans
from checker.engine.subject import Subject
from checker.solver.fire import equilibrium
from checker.solver.fire.fibres import Fibres
from checker.solver.fire.hinges import Span
from checker.solver.fire.hot_section import HotSection, moment_capacity, no_planes
from checker.solver.fire.mesh import Array, Index

# A span is judged by the moments that its sections keep for all members only if their rounding cannot matter.
_SPAN_MARGIN = 1 + 4 * equilibrium.FACTOR_PRECISION
_NONE = np.empty(0, dtype=np.intp)
_SENSES = {"bottom": 1, "top": -1}


@dataclass(frozen=True)
class Settings:
    """What a rule asks of the numerical method. Lengths and eccentricities go with My and with Mz."""

    length_y: float
    length_z: float
    eccentricity_y: float
    eccentricity_z: float
    hinge_top_steel: float
    reduced: bool


@dataclass(frozen=True, eq=False)
class HotZone:
    subject: Subject
    section: HotSection
    sides: tuple[str, ...]

    def load_factor(self, minutes: float, loads: Array) -> float:
        return equilibrium.load_factor(self.section.at(minutes), np.atleast_2d(loads))


class Instant(dict[HotSection, Fibres]):
    """The sections at one time, each heated when it is first asked for."""

    def __init__(self, minutes: float) -> None:
        self.minutes = minutes

    def __missing__(self, section: HotSection) -> Fibres:
        return self.setdefault(section, section.at(self.minutes))


class Hinges:
    """A span that may still hold, by forming hinges, when one of its rows is too much for a section."""

    def __init__(self, span: Span, zones: Sequence[HotZone]) -> None:
        self.span, self._near = span, float(span.most.max())
        # For each zone and sense, its section; or None if that has no bars to stretch.
        self._ways = [
            (zone.section, sense) if zone.subject.section.geometry.bending(side).area else None
            for zone in zones
            for side, sense in _SENSES.items()
        ]
        self._factors: dict[float, float] = {}
        self._shared_factors: dict[float, float] = {}
        self._cleared_steps: int | None = None

    def factor(self, instant: Instant) -> float:
        if instant.minutes not in self._factors:
            ways = filter(None, dict.fromkeys(self._ways))
            found = {way: moment_capacity(instant[way[0]], way[1] * self._near) for way in ways}
            self._factors[instant.minutes] = self._collapse([found[way] if way else 0.0 for way in self._ways])
        return self._factors[instant.minutes]

    def shared_factor(self, minutes: float) -> float:
        """For a time of the scan."""
        if minutes not in self._shared_factors:
            moments = [way[0].moment(minutes, way[1]) if way else 0.0 for way in self._ways]
            self._shared_factors[minutes] = self._collapse(moments)
        return self._shared_factors[minutes]

    def holds(self, instant: Instant) -> bool:
        return self._shared_factors.get(instant.minutes, 1.0) * _SPAN_MARGIN >= 1 and self.factor(instant) >= 1

    def cleared_to(self, scan: Sequence[float], step: int) -> int:
        """The last of the steps from this one on that are known to be cleared; an earlier one if this one is not."""
        if self._cleared_steps is None:
            least = [way[0].least_moments(scan, way[1]) if way else [0.0] * len(scan) for way in self._ways]

            def is_open(step: int) -> bool:
                return self._collapse([moments[step] for moments in least]) < _SPAN_MARGIN

            known = range(1, min(len(scan), *map(len, least)))
            self._cleared_steps = bisect_left(known, True, key=is_open) if known and is_open(known[-1]) else len(known)
        if step <= self._cleared_steps:
            return self._cleared_steps
        return step if self.shared_factor(scan[step]) >= _SPAN_MARGIN else step - 1

    def _collapse(self, capacities: list[float]) -> float:
        return self.span.collapse(np.array(capacities).reshape(-1, 2))[0]


class Case:
    """The rows of a zone that belong to one span, or to none. A row has a load for each of its imperfections."""

    def __init__(self, zone: HotZone, rows: Index, loads: Array, hinges: Hinges | None) -> None:
        self.zone, self.rows, self.loads, self.hinges = zone, rows, loads, hinges
        self.all = np.arange(len(loads))
        self.outermost = self.all if zone.section.is_prestressed else _outermost(loads, zone.section.is_strip)
        self._screened, self._planes = loads[self.outermost], no_planes(self.outermost)
        self._step, self._doubts = -1, _NONE

    def is_cleared(self, scan: Sequence[float], step: int) -> bool:
        # A row that is too much even cold may be an overhang's, which cannot be shed.
        return self.hinges is not None and step > 0 and self.hinges.cleared_to(scan, step) >= step

    def next_look(self, scan: Sequence[float], step: int) -> int:
        """Up to this step, from the one given, none of its loads is in doubt."""
        if self._step < step:
            if self.hinges and self.is_cleared(scan, step):
                self._step, self._doubts = self.hinges.cleared_to(scan, step), _NONE
            else:
                steps = range(step, step + 1 if self.hinges else len(scan))
                self._step, doubts = self.zone.section.in_doubt(scan, steps, self._screened, self._planes)
                self._doubts = self.outermost[doubts]
        return self._step

    def in_doubt(self, step: int) -> Index:
        """Of the outermost loads, at a step that `next_look` has reached."""
        return self._doubts if step == self._step else _NONE

    def all_in_doubt(self, scan: Sequence[float], step: int) -> Index:
        if not len(found := self.in_doubt(step)) or len(self.outermost) == len(self.all):
            return found
        more = self.zone.section.in_doubt(scan, range(step, step + 1), self.loads, no_planes(self.all))[1]
        return np.array(sorted({*found.tolist(), *more.tolist()}))

    def failing(self, instant: Instant, chosen: Index, guesses: Array | None = None) -> int | None:
        """The first of the chosen loads that is too much."""
        failed = equilibrium.first_failing(instant[self.zone.section], self.loads, chosen, guesses)
        if failed < 0 or (self.hinges and instant.minutes > 0 and self.hinges.holds(instant)):
            return None
        return failed

    def shared_factor(self, minutes: float, load: int) -> float | None:
        """On a load at a time of the scan, where the moments that sections keep can tell it."""
        if self.hinges:
            return self.hinges.shared_factor(minutes)
        axial, moment, sideways = self.loads[load, :3].tolist()
        return None if axial or sideways else self.zone.section.moment(minutes, 1 if moment > 0 else -1) / abs(moment)


def _outermost(loads: Array, is_strip: bool) -> Index:
    """Of loads that differ in My alone, the least and the greatest. A section that carries both carries the rest."""
    others = loads[:, 0] + (0j if is_strip else 1j * loads[:, 2])
    order = np.lexsort((loads[:, 1], others))
    others, between = others[order], np.zeros(len(loads), dtype=bool)
    between[order[1:-1]] = others[:-2] == others[2:]
    return (~between).nonzero()[0]


def cases(zones: Sequence[HotZone], settings: Settings) -> Iterator[Case]:
    subjects = [zone.subject for zone in zones]
    held = held_ends(subjects, settings.hinge_top_steel)
    hinged = {name: Hinges(span, zones) for name, span in spans(subjects, held)}
    for zone in zones:
        rows, loads = _loads(zone.subject, settings)
        names = zone.subject.rows("fire").names
        owners = [hinged.get(names[row]) for row in rows.tolist()] if hinged else [None] * bool(len(rows))
        for hinges in dict.fromkeys(owners):
            own = np.array([owner is hinges for owner in owners]) if hinged else slice(None)
            yield Case(zone, rows[own], loads[own], hinges)


def _loads(zone: Subject, settings: Settings) -> tuple[Index, Array]:
    """Each load's row, and the loads. A compressed row leans each way in turn, and a row of zeros has no load."""
    stated = zone.rows("fire")
    axial, my, mz = map(stated.total, ("N", "My", "Mz"))
    loaded = (axial != 0) | (my != 0) | (mz != 0)
    offsets = ((settings.eccentricity_y, 0.0), (0.0, settings.eccentricity_z))
    if leaning := [(sense * y, sense * z) for sense in (1, -1) for y, z in offsets if y or z]:
        rows, ways = np.column_stack([loaded & (axial >= 0), *[axial < 0] * len(leaning)]).nonzero()
    else:
        rows = loaded.nonzero()[0]
    loads = np.empty((len(rows), 5))
    loads[:, 0], loads[:, 1], loads[:, 2] = axial[rows], my[rows], mz[rows]
    loads[:, 3:] = settings.length_y**2 / np.pi**2, settings.length_z**2 / np.pi**2
    if leaning:
        loads[:, 1:3] -= loads[:, :1] * np.array([(0.0, 0.0), *leaning])[ways]
    return rows, loads
