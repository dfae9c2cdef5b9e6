"""One member as the fire rules see it: bar sections only, each zone with its fire rows and its exposure."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

from checker.engine.definitions import defined
from checker.engine.fire import loads, resistance, strips
from checker.engine.fire.cases import HotZone, Settings, cases
from checker.engine.fire.degrees import Degrees
from checker.engine.fire.exposure import Exposure
from checker.engine.fire.faces import Faces
from checker.engine.fire.heated import Heated, kept
from checker.engine.fire.loads import Loads
from checker.engine.fire.resistance import Failure
from checker.engine.fire.times import scan_times
from checker.engine.prepared import PreparedSection
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.together.peers import Peers
from checker.engine.values import Gap, UnknownError, Value, missing
from checker.model.fire import Fire
from checker.model.members import Member
from checker.model.submission import Model
from checker.solver.fire.heat import Heating

LONGEST = 360.0  # minutes; the highest class of any code


class Fires:
    """What the members of one model share: the load path, and the strips of its plates."""

    def __init__(self, model: Model, pack: Pack, subjects: Callable[[Member], list[Subject]]) -> None:
        self.model: Model = model
        self.pack, self.subjects = pack, subjects
        self.strips: WeakKeyDictionary[PreparedSection, dict[str, PreparedSection]] = WeakKeyDictionary()
        self.degrees: Degrees = Degrees(model, pack, lambda member: FireMember(self, member).bare)


@dataclass(frozen=True)
class Change:
    """A trial in the search for a cure. The loads stay those of the member as it is."""

    cover: float = 0.0
    protection: float = 0.0
    enough: float = LONGEST  # minutes; the trial need not tell how much longer than this the member lasts


_UNCHANGED, _UNSTATED = Change(), Fire.model_construct()


class FireMember:
    """`cold` gives the member's zones, if the caller has them already."""

    def __init__(
        self, fires: Fires, member: Member, cold: list[Subject] | None = None, change: Change = _UNCHANGED
    ) -> None:
        self.fires: Fires = fires
        self.member, self.change = member, change
        self.stated: Fire = member.fire or _UNSTATED
        self.worst_cases: dict[Hashable, tuple[Value, Ledger]] = {}
        self.peers: Peers | None = None
        self.last_failure: Failure | None = None
        self._cold = cold or fires.subjects(member)
        self.is_plate: bool = self._cold[0].section.is_plate
        self.faces: Faces = Faces(self._cold[0], self.stated, change.cover, change.protection)
        self._failures: dict[Settings, tuple[Failure, Ledger]] = {}

    def changed(self, change: Change) -> "FireMember":
        twin = FireMember(self.fires, self.member, self._cold, change)
        twin.loading = self.loading
        return twin

    def as_designed(self) -> "FireMember":
        twin = FireMember(self.fires, self.member.model_copy(update={"survey": None}))
        twin.loading = self.loading
        return twin

    @cached_property
    def bare(self) -> Subject:
        """For what needs no forces."""
        return self._subjects(self._directions[0], self.member)[0]

    @cached_property
    def parts(self) -> dict[str, list[Subject]]:
        """The zones of a bar member, or those of each of a plate's strips."""
        parts = {}
        for direction, own in self.loading.items():
            loading = "uniform" if own.basis == "capacity" else self.member.loading
            member = self.member.model_copy(update={"forces": own.columns(), "loading": loading})
            parts[direction] = self._subjects(direction, member, own)
        return parts

    @cached_property
    def zones(self) -> list[Subject]:
        return [zone for part in self.parts.values() for zone in part]

    @cached_property
    def compression(self) -> float:
        return max(-min(zone.rows("fire").total("N").tolist(), default=0.0) for zone in self.zones) + 0.0

    @cached_property
    def loading(self) -> dict[str, Loads]:
        found = {direction: self._loads(direction) for direction in self._directions}
        loaded = {direction: own for direction, own in found.items() if own.rows or own.lacking}
        return loaded or {self._directions[0]: Loads(lacking=missing("layers" if self.is_plate else "bars"))}

    @cached_property
    def _directions(self) -> tuple[str, ...]:
        return ("",) if not self.is_plate else ("y", "x") if self.member.kind == "wall" else ("x", "y")

    def _loads(self, direction: str) -> Loads:
        if skew := [zone.section.name for zone in self._cold if strips.is_skew(zone.section)]:
            return Loads(lacking=Gap("skew_layers", skew[0]))
        try:
            own = loads.stated_loads(self._cold[0], direction, self._defined_cold)
            unloaded = loads.lacks_span(self._cold[0], own.basis) and self._spans(direction)
            if self.is_plate and not (own.rows or unloaded or (own.basis == "capacity" and self._spans(direction))):
                return own
            # A chord is only the least moment, so it does not save an idle zone from its share of the capacity.
            loaded = [False] * len(self._cold) if unloaded else loads.are_loaded(self._cold, own.rows)
            zones = [] if all(loaded) else self._sound_zones(direction, own)
            own.rows += list(loads.border_rows(self.member, own.rows))
            if idle := [zone for zone, is_loaded in zip(zones, loaded, strict=False) if not is_loaded]:
                own.rows += loads.capacity_rows(zones, idle, self.defined, own.ledger)
            return own
        except UnknownError as error:
            return Loads(lacking=error.gap)

    def _sound_zones(self, direction: str, own: Loads) -> list[Subject]:
        """What a member has lost since it was built takes nothing from its load."""
        sound = self.member.model_copy(update={"forces": own.columns(), "survey": None})
        zones = (FireMember(self.fires, sound) if self.member.survey else self)._subjects(direction, sound)
        for zone in zones:
            zone.section = zone.section.as_designed
        return zones

    def _spans(self, direction: str) -> bool:
        """For a plate with no forces to tell: a wall carries its load upright, and a slab along its bars."""
        if self.member.kind == "wall":
            return direction == "y"
        return any(self._section(cold, direction).bars for cold in self._cold)

    def _subjects(self, direction: str, member: Member, own: Loads | None = None) -> list[Subject]:
        zones = [
            Subject(cold.project, member, cold.zone, self._section(cold, direction), fire=self, direction=direction)
            for cold in self._cold
        ]
        for zone in zones:
            zone.zones = zones
            if own:
                zone.lacking, zone.basis = own.lacking, own.ledger
        return zones

    def _section(self, cold: Subject, direction: str) -> PreparedSection:
        if not direction:
            return cold.section
        if direction not in (own := self.fires.strips.setdefault(cold.section, {})):
            own[direction] = strips.strip(cold.section, direction)
        return own[direction].corroded(self.member.corrosion)

    def crossing(self, zone: Subject) -> PreparedSection:
        """The strip across a plate's own."""
        cold = next(each for each in self._cold if each.zone is zone.zone)
        return self._section(cold, "y" if zone.direction == "x" else "x")

    def defined(self, zone: Subject, name: str, ledger: Ledger) -> Any:
        return defined(self.fires.pack, zone, name, ledger)

    def _defined_cold(self, zone: Subject, name: str, ledger: Ledger) -> Any:
        return self.defined(replace(zone, fire=self), name, ledger)

    def heating(self, zone: Subject, ledger: Ledger, sides: tuple[str, ...] = ()) -> Heating:
        return self._heated(self.faces.exposure(zone, sides=sides), ledger).heating

    def _heated(self, exposure: Exposure, ledger: Ledger) -> Heated:
        found = kept.heated(self.fires.pack, exposure)
        ledger.include(found.ledger)
        if not self.stated.sides:
            ledger.assume("assumptions.fire_sides")
        if not self.stated.model_fields_set >= {"moisture", "density", "aggregate"}:
            ledger.assume("assumptions.fire_concrete")
        return found

    @cached_property
    def end(self) -> float:
        """How long the fire is followed."""
        return LONGEST if isinstance(self.stated.curve, str) else min(self.stated.curve[-1][0], LONGEST)

    def failure(self, settings: Settings, ledger: Ledger) -> Failure:
        if settings not in self._failures:
            basis = Ledger()
            for zone in self.zones:
                if gap := zone.lacking or zone.section.geometry.bare_area:
                    ledger.include(basis)
                    raise UnknownError(gap)
                self.heating(zone, basis)
                basis.include(zone.basis)
            ledger.include(basis)
            hot = (
                [self.hot_zone(zone, settings.reduced, basis, sides) for zone in part]
                for sides in self.faces.fire_sides
                for part in self.parts.values()
            )
            loaded = [case for zones in hot for case in cases(zones, settings)]
            self._failures[settings] = resistance.first_failure(loaded, self._scan), basis
            if any(case.hinges for case in loaded):
                basis.assume("assumptions.fire_hinges")
        self.last_failure, basis = self._failures[settings]
        ledger.include(basis)
        return self.last_failure

    @property
    def _scan(self) -> tuple[float, ...]:
        return scan_times(self.end, self.change.enough)

    def hot_zone(self, zone: Subject, reduced: bool, ledger: Ledger, sides: tuple[str, ...] = ()) -> HotZone:
        heated = kept.heated(self.fires.pack, self.faces.exposure(zone, sides=sides))
        return HotZone(zone, heated.section(zone.section, reduced, ledger), sides or self.faces.sides)

    @property
    def governing_sides(self) -> tuple[str, ...]:
        return self.last_failure.case.zone.sides if self.last_failure else self.faces.sides

    def insulation(self, zone: Subject, mean_rise: float, point_rise: float, ledger: Ledger) -> float:
        heated = self._heated(self.faces.exposure(zone, one_side=True), ledger)
        return heated.insulation(mean_rise, point_rise, self._scan)
