"""How long a heated member carries its load, and how long it insulates."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from checker.engine.fire.loads import held_ends
from checker.engine.fire.spans import spans, zone_limits
from checker.engine.subject import Subject
from checker.solver.fire.heat import Heating
from checker.solver.fire.hinges import Span
from checker.solver.fire.hot_section import HotSection
from checker.solver.fire.mesh import Array, Face

_SCAN = 10.0  # minutes
_PRECISION = 0.05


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
    heating: Heating
    section: HotSection
    sides: tuple[str, ...]

    def load_factor(self, minutes: float, load: Array) -> float:
        return self.section.load_factor(self.heating.at(minutes, hottest=True), load)

    def moment_capacity(self, minutes: float, side: str, near: float) -> float:
        if not self.subject.section.geometry.bending(side).area:
            return 0.0
        return near * self.load_factor(minutes, np.array([0, near if side == "bottom" else -near, 0, 0, 0]))


@dataclass(frozen=True, eq=False)
class Case:
    """One row in one zone, with each of its imperfections. If it fails, its span may still hold by forming hinges."""

    zone: HotZone
    row: str
    loads: Array
    span: Span | None
    zones: Sequence[HotZone]

    def span_factor(self, minutes: float) -> float:
        if not (span := self.span):
            return 0.0
        hot = {zone.subject: zone for zone in self.zones}

        def limits(side: str) -> Array:
            return zone_limits(list(hot), span.places, lambda z: hot[z].moment_capacity(minutes, side, span.most.max()))

        return span.collapse(limits("bottom"), limits("top"))[0]

    def load_factor(self, minutes: float) -> float:
        if self.span:
            return self.span_factor(minutes)
        return min(self.zone.load_factor(minutes, load) for load in self.loads)


@dataclass(frozen=True)
class Failure:
    minutes: float  # the last time at which the load was seen to be carried
    case: Case
    reached: bool  # false if nothing failed before the end


def cases(zones: Sequence[HotZone], settings: Settings) -> list[Case]:
    subjects = [zone.subject for zone in zones]
    by_name = dict(spans(subjects, held_ends(subjects, settings.hinge_top_steel)))
    levers = np.square([settings.length_y, settings.length_z]) / np.pi**2
    offsets = np.diag([0, settings.eccentricity_y, settings.eccentricity_z, 0, 0])
    offsets = np.vstack([offsets, -offsets])[np.tile(offsets.any(axis=1), 2)]
    found = []
    for zone in zones:
        rows = zone.subject.rows("fire")
        for name, *forces in zip(rows.names, *map(rows.total, ("N", "My", "Mz")), strict=True):
            load = np.array([*forces, *levers])
            loads = load - forces[0] * offsets if forces[0] < 0 and len(offsets) else load[None]
            if any(forces):
                found.append(Case(zone, name, loads, by_name.get(name), zones))
    return found


def first_failure(all_cases: Sequence[Case], end: float) -> Failure:
    def failing(minutes: float, among: Sequence[Case]) -> list[Case]:
        failed, holds = [], {}
        for zone in dict.fromkeys(case.zone for case in among):
            own = [case for case in among if case.zone is zone]
            carried = zone.section.carries(zone.heating.at(minutes, hottest=True), np.vstack([c.loads for c in own]))
            for case, part in zip(own, np.split(carried, np.cumsum([len(c.loads) for c in own])), strict=False):
                if not part.all():
                    if id(case.span) not in holds:
                        # A row that is too much even cold may be an overhang's, which cannot be shed.
                        holds[id(case.span)] = minutes > 0 and case.span_factor(minutes) >= 1
                    failed += [] if holds[id(case.span)] else [case]
        return failed

    before = 0.0
    for minutes in np.append(np.arange(0, end, _SCAN), end).tolist():
        if failed := failing(minutes, all_cases):
            while minutes - before > _PRECISION:
                middle = (before + minutes) / 2
                # A span is judged as a whole, so all of its rows stay in the search.
                suspects = [c for c in all_cases if c in failed or (c.span and any(c.span is f.span for f in failed))]
                if sooner := failing(middle, suspects):
                    minutes, failed = middle, sooner
                else:
                    before = middle
            return Failure(before, failed[0], reached=True)
        before = minutes
    return Failure(end, all_cases[0], reached=False)


def insulation_time(heating: Heating, mean_rise: float, point_rise: float, end: float) -> float:
    """Until the unexposed face has warmed by either amount."""
    mesh = heating.mesh
    cool = mesh.face_kind == Face.UNEXPOSED
    start = heating.at(0)[mesh.face_node[cool]]

    def share(minutes: float) -> float:
        rise = heating.at(minutes, hottest=True)[mesh.face_node[cool]] - start
        return float(max(np.average(rise, weights=mesh.face_length[cool]) / mean_rise, rise.max() / point_rise))

    return _crossing(share, end)


def _crossing(share: Callable[[float], float], end: float) -> float:
    """Of 1, by a share that never falls."""
    before = 0.0
    for minutes in np.append(np.arange(_SCAN, end, _SCAN), end).tolist():
        if share(minutes) > 1:
            while minutes - before > _PRECISION:
                middle = (before + minutes) / 2
                before, minutes = (before, middle) if share(middle) > 1 else (middle, minutes)
            return before
        before = minutes
    return end
