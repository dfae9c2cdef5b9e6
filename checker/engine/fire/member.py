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
from checker.engine.fire.exposure import THERMAL_FIELDS, Exposure, outline_of, shared_exposure
from checker.engine.fire.heated import Heated, kept
from checker.engine.fire.loads import Loads
from checker.engine.fire.resistance import Failure
from checker.engine.fire.times import scan_times
from checker.engine.prepared import PreparedSection
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.subject import NOISE, Subject
from checker.engine.together.peers import Peers
from checker.engine.values import Gap, UnknownError, Value, missing
from checker.model.fire import Fire, Protection
from checker.model.members import Member
from checker.model.submission import Model
from checker.solver.fire.heat import Heating

LONGEST = 360.0  # minutes; the highest class of any code
_SIDES = {"beam": ("bottom", "left", "right"), "slab": ("bottom",), "wall": ("bottom",)}
_PLATE_FACES = {"left": "bottom", "right": "top"}
_OPPOSITE = {"bottom": "top", "left": "right"}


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
        self._exposures: dict[Hashable, Exposure] = {}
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
            member = self.member.model_copy(update={"forces": tuple(own.rows), "loading": loading})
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

    @cached_property
    def _stated_loads(self) -> Loads:
        return loads.stated_loads(replace(self._cold[0], fire=self), self.defined)

    def _loads(self, direction: str) -> Loads:
        if skew := [zone.section.name for zone in self._cold if strips.is_skew(zone.section)]:
            return Loads(lacking=Gap("skew_layers", skew[0]))
        try:
            own = Loads(list(self._stated_loads.rows), self._stated_loads.basis)
            own.ledger.include(self._stated_loads.ledger)
            unloaded = loads.lacks_span(self._cold[0], own.basis) and self._spans(direction)
            if self.is_plate:
                own.rows = [part for row in own.rows for part in strips.strip_rows(row, direction) if part.My or part.N]
                if not own.rows and not unloaded and (own.basis != "capacity" or not self._spans(direction)):
                    return own
            # What a member has lost since it was built takes nothing from its load.
            sound = self.member.model_copy(update={"forces": tuple(own.rows), "survey": None})
            zones = (FireMember(self.fires, sound) if self.member.survey else self)._subjects(direction, sound)
            for zone in zones:
                zone.section = zone.section.as_designed
            # A chord is only the least moment, so it does not save an idle zone from its share of the capacity.
            own.rows += list(loads.border_rows(self.member, own.rows))
            if idle := [zone for zone in zones if unloaded or not loads.is_loaded(zone)]:
                own.rows += loads.capacity_rows(zones, idle, self.defined, own.ledger)
            return own
        except UnknownError as error:
            return Loads(lacking=error.gap)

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

    @cached_property
    def sides(self) -> tuple[str, ...]:
        sides = self.stated.sides or _SIDES.get(self.member.kind, ("bottom", "top", "left", "right"))
        if self.is_plate and self.member.kind == "wall":
            return tuple(_PLATE_FACES.get(side, side) for side in sides)
        return ("left",) if not self.stated.sides and self._is_upright(self.bare) else sides

    @cached_property
    def fire_sides(self) -> list[tuple[str, ...]]:
        """One entry for each fire to try. Unless the model says which, it may be on either face of a wall."""
        if self.member.kind == "wall" and not self.stated.sides:
            return [self.sides, (_OPPOSITE[self.sides[0]],)]
        return [self.sides]

    def _is_upright(self, zone: Subject) -> bool:
        """A wall drawn with its thickness along y."""
        width, depth = zone.section.geometry.size
        return self.member.kind == "wall" and not self.is_plate and bool(width < depth)

    @cached_property
    def cover_change(self) -> float:
        return self.change.cover - ((self.member.survey and self.member.survey.lost_cover) or 0.0)

    @cached_property
    def layers(self) -> tuple[Protection, ...]:
        """A combustible layer burns away, and takes with it those outside it."""
        layers = list(self.stated.protection)
        layers = layers[: next((i for i, layer in enumerate(layers) if layer.combustible), len(layers))]
        if added := self.change.protection:
            outer = layers.pop() if layers else Protection.model_construct(material="plaster", thickness=0.0)
            layers.append(outer.model_copy(update={"thickness": outer.thickness + added}))
        return tuple(layers)

    def exposure(self, zone: Subject, one_side: bool = False, sides: tuple[str, ...] = ()) -> Exposure:
        if (key := (zone, one_side, sides or self.sides)) not in self._exposures:
            self._exposures[key] = self._exposed(*key)
        return self._exposures[key]

    def _exposed(self, zone: Subject, one_side: bool, sides: tuple[str, ...]) -> Exposure:
        edges = frozenset(("bottom", "top") if self._is_upright(zone) else ("left", "right"))
        edges = edges if self.member.kind in ("slab", "wall") else frozenset()
        heated = frozenset(sides) - (edges if self.is_plate else frozenset())
        if one_side:
            heated = frozenset(sorted(heated - edges)[:1])
        if heated <= edges:
            raise UnknownError(missing("fire.sides"))
        geometry, sideways = zone.section.geometry, False
        if edges and not self.is_plate:
            rows = zone.rows("fire")
            sideways = rows.largest("Mz") > NOISE * max(rows.largest("My"), geometry.size[0] * rows.largest("N"))
        conditions = tuple(getattr(self.stated, key) for key in THERMAL_FIELDS)
        coats = self.cover_change, self.layers, self.stated.screed or 0.0
        return shared_exposure(outline_of(geometry), heated, edges - heated, *coats, conditions, sideways)

    def heating(self, zone: Subject, ledger: Ledger, sides: tuple[str, ...] = ()) -> Heating:
        return self._heated(self.exposure(zone, sides=sides), ledger).heating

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
                for sides in self.fire_sides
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
        heated = kept.heated(self.fires.pack, self.exposure(zone, sides=sides))
        return HotZone(zone, heated.section(zone.section, reduced, ledger), sides or self.sides)

    @property
    def governing_sides(self) -> tuple[str, ...]:
        return self.last_failure.case.zone.sides if self.last_failure else self.sides

    def insulation(self, zone: Subject, mean_rise: float, point_rise: float, ledger: Ledger) -> float:
        return self._heated(self.exposure(zone, one_side=True), ledger).insulation(mean_rise, point_rise, self._scan)
