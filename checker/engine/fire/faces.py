"""Which faces of a member the fire reaches, and what covers them."""

from collections.abc import Hashable
from functools import cached_property

from checker.engine.fire.exposure import THERMAL_FIELDS, Exposure, outline_of, shared_exposure
from checker.engine.subject import NOISE, Subject
from checker.engine.values import UnknownError, missing
from checker.model.fire import Fire, Protection

_SIDES = {"beam": ("bottom", "left", "right"), "slab": ("bottom",), "wall": ("bottom",)}
_PLATE_FACES = {"left": "bottom", "right": "top"}
_OPPOSITE = {"bottom": "top", "left": "right"}


class Faces:
    """Of the member whose first zone this is. A trial in the search for a cure adds cover or protection."""

    def __init__(self, first: Subject, stated: Fire, more_cover: float, more_protection: float) -> None:
        self._first, self._member, self._stated, self._is_plate = first, first.member, stated, first.section.is_plate
        self._more_cover, self._more_protection = more_cover, more_protection
        self._exposures: dict[Hashable, Exposure] = {}

    @cached_property
    def sides(self) -> tuple[str, ...]:
        sides = self._stated.sides or _SIDES.get(self._member.kind, ("bottom", "top", "left", "right"))
        if self._is_plate and self._member.kind == "wall":
            return tuple(_PLATE_FACES.get(side, side) for side in sides)
        return ("left",) if not self._stated.sides and self._is_upright(self._first) else sides

    @cached_property
    def fire_sides(self) -> list[tuple[str, ...]]:
        """One entry for each fire to try. Unless the model says which, it may be on either face of a wall."""
        if self._member.kind == "wall" and not self._stated.sides:
            return [self.sides, (_OPPOSITE[self.sides[0]],)]
        return [self.sides]

    def _is_upright(self, zone: Subject) -> bool:
        """A wall drawn with its thickness along y."""
        if self._member.kind != "wall" or self._is_plate:
            return False
        width, depth = zone.section.geometry.size
        return bool(width < depth)

    @cached_property
    def cover_change(self) -> float:
        return self._more_cover - ((self._member.survey and self._member.survey.lost_cover) or 0.0)

    @cached_property
    def layers(self) -> tuple[Protection, ...]:
        """A combustible layer burns away, and takes with it those outside it."""
        layers = list(self._stated.protection)
        layers = layers[: next((i for i, layer in enumerate(layers) if layer.combustible), len(layers))]
        if added := self._more_protection:
            outer = layers.pop() if layers else Protection.model_construct(material="plaster", thickness=0.0)
            layers.append(outer.model_copy(update={"thickness": outer.thickness + added}))
        return tuple(layers)

    def exposure(self, zone: Subject, one_side: bool = False, sides: tuple[str, ...] = ()) -> Exposure:
        if (key := (zone, one_side, sides or self.sides)) not in self._exposures:
            self._exposures[key] = self._exposed(*key)
        return self._exposures[key]

    def _exposed(self, zone: Subject, one_side: bool, sides: tuple[str, ...]) -> Exposure:
        edges = frozenset(("bottom", "top") if self._is_upright(zone) else ("left", "right"))
        edges = edges if self._member.kind in ("slab", "wall") else frozenset()
        heated = frozenset(sides) - (edges if self._is_plate else frozenset())
        if one_side:
            heated = frozenset(sorted(heated - edges)[:1])
        if heated <= edges:
            raise UnknownError(missing("fire.sides"))
        geometry, sideways = zone.section.geometry, False
        if edges and not self._is_plate:
            rows = zone.rows("fire")
            sideways = rows.largest("Mz") > NOISE * max(rows.largest("My"), geometry.size[0] * rows.largest("N"))
        conditions = tuple(getattr(self._stated, key) for key in THERMAL_FIELDS)
        coats = self.cover_change, self.layers, self._stated.screed or 0.0
        return shared_exposure(outline_of(geometry), heated, edges - heated, *coats, conditions, sideways)
