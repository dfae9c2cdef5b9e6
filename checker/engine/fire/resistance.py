"""How long a heated member carries its load."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.engine.fire.loads import held_ends
from checker.engine.fire.spans import spans
from checker.engine.fire.times import narrowed
from checker.engine.subject import Subject
from checker.solver.fire import equilibrium
from checker.solver.fire.fibres import Fibres
from checker.solver.fire.hinges import Span
from checker.solver.fire.hot_section import HotSection, moment_capacity
from checker.solver.fire.mesh import Array, Index

# A span is cleared by the moments that its sections keep for all members only if their rounding cannot matter.
_SPAN_MARGIN = 1 + 4 * equilibrium.FACTOR_PRECISION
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
        self._cleared: dict[float, bool] = {}

    def factor(self, instant: Instant) -> float:
        if instant.minutes not in self._factors:
            ways = filter(None, dict.fromkeys(self._ways))
            found = {way: moment_capacity(instant[way[0]], way[1] * self._near) for way in ways}
            self._factors[instant.minutes] = self._collapse([found[way] if way else 0.0 for way in self._ways])
        return self._factors[instant.minutes]

    def is_cleared(self, minutes: float) -> bool:
        if minutes not in self._cleared:
            factor = self._collapse([way[0].moment(minutes, way[1]) if way else 0.0 for way in self._ways])
            self._cleared[minutes] = factor >= _SPAN_MARGIN
        return self._cleared[minutes]

    def _collapse(self, capacities: list[float]) -> float:
        return self.span.collapse(np.array(capacities).reshape(-1, 2))[0]


class Case:
    """The rows of a zone that belong to one span, or to none. A row has a load for each of its imperfections."""

    def __init__(self, zone: HotZone, rows: list[int], loads: Array, hinges: Hinges | None) -> None:
        self.zone, self.rows, self.loads, self.hinges = zone, rows, loads, hinges
        self.all = np.arange(len(loads))
        self._planes = np.full((len(loads), 3), np.nan)

    def is_cleared(self, minutes: float) -> bool:
        # A row that is too much even cold may be an overhang's, which cannot be shed.
        return self.hinges is not None and minutes > 0 and self.hinges.is_cleared(minutes)

    def in_doubt(self, minutes: float) -> Index:
        return self.zone.section.in_doubt(minutes, self.loads, self._planes)

    def failing(self, instant: Instant, chosen: Index) -> int | None:
        """The first of the chosen loads that is too much."""
        failed = equilibrium.first_failing(instant[self.zone.section], self.loads, chosen)
        if failed < 0 or (self.hinges and instant.minutes > 0 and self.hinges.factor(instant) >= 1):
            return None
        return failed


@dataclass(frozen=True)
class Failure:
    minutes: float  # the last time at which the load was seen to be carried
    case: Case
    load: int
    reached: bool  # false if nothing failed before the end

    @property
    def row(self) -> str:
        return self.case.zone.subject.rows("fire").names[self.case.rows[self.load]]

    @property
    def loads(self) -> Array:
        """Those of its row."""
        return np.asarray(self.case.loads[np.equal(self.case.rows, self.case.rows[self.load])])

    def load_factor(self, minutes: float) -> float:
        hinges = self.case.hinges
        return hinges.factor(Instant(minutes)) if hinges else self.case.zone.load_factor(minutes, self.loads)


def cases(zones: Sequence[HotZone], settings: Settings) -> Iterator[Case]:
    subjects = [zone.subject for zone in zones]
    held = held_ends(subjects, settings.hinge_top_steel)
    hinged = {name: Hinges(span, zones) for name, span in spans(subjects, held)}
    levers = (settings.length_y**2 / np.pi**2, settings.length_z**2 / np.pi**2)
    offsets = ((settings.eccentricity_y, 0.0), (0.0, settings.eccentricity_z))
    leaning = [(sense * y, sense * z) for sense in (1, -1) for y, z in offsets if y or z]
    for zone in zones:
        rows = zone.subject.rows("fire")
        groups: dict[Hinges | None, list[tuple[int, tuple[float, ...]]]] = {}
        for row, (n, my, mz) in enumerate(zip(*(rows.total(key).tolist() for key in ("N", "My", "Mz")), strict=True)):
            if n or my or mz:
                own = groups.setdefault(hinged.get(rows.names[row]), [])
                own += [(row, (n, my - n * y, mz - n * z, *levers)) for y, z in (n < 0 and leaning) or [(0.0, 0.0)]]
        for hinges, own in groups.items():
            yield Case(zone, [row for row, _ in own], np.array([load for _, load in own]), hinges)


def first_failure(all_cases: Sequence[Case], scan: Sequence[float]) -> Failure:
    """Sketches of the sections pick the loads worth a full search. If they prove wrong, every load gets one."""
    failure = _searched(all_cases, scan, sketched=True) or _searched(all_cases, scan, sketched=False)
    assert failure
    return failure


def _searched(all_cases: Sequence[Case], scan: Sequence[float], sketched: bool) -> Failure | None:
    """None if a load that a sketch had cleared is not carried at the time found."""
    failure, seen = Failure(scan[-1], all_cases[0], 0, reached=False), True
    for before, minutes in pairwise((scan[0], *scan)):
        open_cases = [case for case in all_cases if not case.is_cleared(minutes)]
        suspects = _Suspects({case: case.in_doubt(minutes) if sketched else case.all for case in open_cases})
        if suspects.fail(minutes):
            held, after = narrowed(before, minutes, suspects.fail)
            failure, seen = Failure(held, *suspects.first_to_fail(after), reached=True), held > before
            break
    unseen = {case: np.delete(case.all, chosen) if seen else case.all for case, chosen in suspects.chosen.items()}
    return None if sketched and failure.minutes > 0 and _Suspects(unseen).fail(failure.minutes) else failure


class _Suspects:
    def __init__(self, chosen: Mapping[Case, Index]) -> None:
        self.chosen = chosen
        self._culprit: tuple[Case, int] | None = None

    def fail(self, minutes: float) -> bool:
        """The load that failed last is tried first, as it is likely to spare the search for the rest."""
        instant = Instant(minutes)
        if self._culprit and self._culprit[0].failing(instant, np.array([self._culprit[1]])) is not None:
            return True
        for case, chosen in self.chosen.items():
            if len(chosen) and (load := case.failing(instant, chosen)) is not None:
                self._culprit = case, load
                return True
        return False

    def first_to_fail(self, minutes: float) -> tuple[Case, int]:
        """In the order of the zones and their rows, at the last time that `fail` said so."""
        assert self._culprit
        instant, (culprit, load), met = Instant(minutes), self._culprit, False
        for case, chosen in self.chosen.items():
            if case.zone is culprit.zone:
                met, chosen = True, chosen[np.less(case.rows, culprit.rows[load])[chosen]]
            elif met:
                break
            if len(chosen) and (found := case.failing(instant, chosen)) is not None:
                culprit, load, met = case, found, True
        return culprit, load
