"""A slab seen from above, or a wall from the front with y up. A rectangle's lower left corner is at [0, 0]."""

from typing import Annotated, Any, Literal, Self, cast

import shapely
from pydantic import BeforeValidator, Field, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import FORCE_LIMIT, Coordinate, Size, Span, Text, choice, one_or_more, quantity
from checker.model.frame_loads import NO_SIGN, Sense
from checker.model.limit_equilibrium import LimitEquilibrium

EdgeSupport = Literal["free", "simple", "fixed"]
WallSupport = Literal["simple", "fixed"]
PlanMethod = Literal["linear", "nonlinear"]
Axis = Literal["x", "y"]
XY = tuple[Coordinate, Coordinate]
Corners = Annotated[tuple[XY, ...], Field(min_length=3, max_length=200)]
_Edge = Annotated[EdgeSupport, choice(EdgeSupport)]
_Axis = Annotated[Axis, choice(Axis)]
_RIM = 96  # sides of a round plate, whose area is then 0.07 % short
_ROUND = 16  # sides of a round opening, column or patch


def _disc(at: tuple[float, float], diameter: float, sides: int) -> shapely.Polygon:
    return shapely.Point(at).buffer(diameter / 2, quad_segs=sides // 4)


class Region(Strict):
    """A rectangle by `x` and `y` or by `at` and `size`, a circle by `at` and `diameter`, or an `outline`."""

    x: XY | None = None
    y: XY | None = None
    at: XY | None = None
    size: tuple[Size, Size] | None = None
    diameter: Size | None = None
    outline: Corners | None = None

    @property
    def place_keys(self) -> set[str]:
        return {key for key in Region.model_fields if getattr(self, key) is not None}

    @property
    def shape(self) -> shapely.Polygon | None:
        if self.x and self.y:
            return shapely.box(min(self.x), min(self.y), max(self.x), max(self.y))
        if self.at and self.size:
            (x, y), (a, b) = self.at, self.size
            return shapely.box(x - a / 2, y - b / 2, x + a / 2, y + b / 2)
        if self.at and self.diameter:
            return _disc(self.at, self.diameter, _ROUND)
        return shapely.Polygon(self.outline) if self.outline else None


_CENTRED = ({"at", "size"}, {"at", "diameter"})
_SHAPES = ({"x", "y"}, *_CENTRED, {"outline"})
_AS_SHAPE = "`x` and `y`, each [from, to]; or the centre `at` with `size` or `diameter`; or an `outline`"


class Opening(Region):
    @model_validator(mode="after")
    def _has_one_shape(self) -> Self:
        if self.place_keys not in _SHAPES:
            raise ValueError(f"give {_AS_SHAPE}")
        return self


class Column(Region):
    """With no `height` it is a pin. With one it resists turning, as a column whose far end is fixed."""

    at: XY
    joint: Text | None = None  # the `kind: joint` member that takes its reactions
    height: Span | None = None
    height_above: Span | None = None

    @model_validator(mode="after")
    def _has_one_shape(self) -> Self:
        if self.place_keys not in _CENTRED:
            raise ValueError("give the centre `at`, and `size: [cx, cy]` or `diameter`")
        return self

    @property
    def footprint(self) -> shapely.Polygon:
        assert self.shape
        return self.shape


class Line(Strict):
    start: XY = Field(alias="from")
    end: XY = Field(alias="to")

    @property
    def line(self) -> shapely.LineString:
        return shapely.LineString([self.start, self.end])


class Wall(Line):
    """A line that holds the plate across its plane."""

    support: Annotated[WallSupport, choice(WallSupport)] = "simple"
    thickness: Size | None = None


class PlaneBearing(Line):
    """Holds the plate in its plane, with an even pressure over its width. It lets the plate turn."""

    holds: Annotated[tuple[_Axis, ...], Field(min_length=1), one_or_more(_Axis)] = ("y",)


class Sides(Strict):
    bottom: _Edge = "free"
    right: _Edge = "free"
    top: _Edge = "free"
    left: _Edge = "free"


def _edges(given: Any) -> Any:
    if isinstance(given, dict):
        if unknown := [key for key in given if str(key).casefold() not in Sides.model_fields]:
            raise ValueError(f"{str(unknown[0])[:40]!r} is not a side; use bottom, right, top and left")
        named = {str(key).casefold(): value for key, value in given.items()}
        return [named.get(side, "free") for side in Sides.model_fields]
    return given if isinstance(given, list | tuple) else [given]


class PlanLoad(Region):
    """A magnitude. It acts down, which is across a slab and along −y in a wall, unless `direction` says otherwise."""

    case: Text
    p: Annotated[float, quantity(units.PLATE_STRESS, 0, 1e6, if_negative=NO_SIGN)] | None = None
    q: Annotated[float, quantity(units.LINE_FORCE, 0, FORCE_LIMIT, if_negative=NO_SIGN)] | None = None
    P: Annotated[float, quantity(units.FORCE, 0, FORCE_LIMIT, if_negative=NO_SIGN)] | None = None
    self_weight: bool | None = None
    start: XY | None = Field(None, alias="from")
    end: XY | None = Field(None, alias="to")
    direction: Sense | None = None
    part: Text | None = None

    @model_validator(mode="before")
    @classmethod
    def _down_is_the_default(cls, given: Any) -> Any:
        """`down` and `up` are not along z in a wall, so they are kept apart from the axes."""
        word = str(given.get("direction")).strip().casefold() if isinstance(given, dict) else ""
        if word == "up":
            raise ValueError("write `+z` for up on a slab, or `+y` for up in a wall")
        return {key: value for key, value in given.items() if key != "direction"} if word == "down" else given

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        kinds = [key for key in ("p", "q", "P", "self_weight") if getattr(self, key) is not None]
        if len(kinds) != 1 or self.self_weight is False:
            raise ValueError("give one of `p` (kPa), `q` (kN/m), `P` (kN) and `self_weight`; each load is an entry")
        place = self.place_keys | {key for key in ("start", "end") if getattr(self, key)}
        allowed, advice = {
            "p": ((set(), *_SHAPES), f"`p` covers the whole plate, or a patch: {_AS_SHAPE}"),
            "q": (({"start", "end"},), "`q` runs along a line; give `from` and `to`, each [x, y]"),
            "P": (({"at"}, {"start", "end"}, *_SHAPES), f"`P` acts `at` a point, `from` and `to`, or on {_AS_SHAPE}"),
            "self_weight": ((set(),), "`self_weight` takes no place"),
        }[kinds[0]]
        if place not in allowed:
            raise ValueError(advice)
        if self.direction and (self.self_weight or self.direction.startswith("local")):
            raise ValueError("`direction` is one of ±x, ±y and ±z, and does not go with `self_weight`")
        return self

    @property
    def line(self) -> shapely.LineString | None:
        return shapely.LineString([self.start, self.end]) if self.start and self.end else None

    @property
    def place(self) -> shapely.Polygon | shapely.LineString | shapely.Point | None:
        """None for a load on the whole plate."""
        return self.shape or self.line or (shapely.Point(self.at) if self.at else None)

    def sense(self, kind: str) -> tuple[int, int]:
        """The axis and the sign, on a member of this kind. z is up on a slab, and towards the viewer on a wall."""
        text = self.direction or ("-y" if kind == "wall" else "-z")
        return "xyz".index(text[-1]), -1 if text[-2] == "-" else 1


class Plan(Strict):
    size: tuple[Span, Span] | None = None
    diameter: Span | None = None  # about [0, 0]
    outline: Corners | None = None
    openings: Annotated[tuple[Opening, ...], Field(max_length=200)] = ()
    # One word for all edges, or one for each: of a rectangle bottom, right, top and left; of an outline, in its order.
    edges: Annotated[tuple[_Edge, ...], BeforeValidator(_edges, json_schema_input_type=_Edge | list[_Edge] | Sides)] = (
        "free",
    )
    walls: Annotated[tuple[Wall, ...], Field(max_length=200)] = ()
    columns: Annotated[tuple[Column, ...], Field(max_length=500)] = ()
    bearings: Annotated[tuple[PlaneBearing, ...], Field(max_length=200)] = ()
    bed: Annotated[float, quantity(units.UNIT_WEIGHT, 100, 1e8, "bare numbers are kN/m³")] | None = None
    loads: Annotated[tuple[PlanLoad, ...], Field(min_length=1, max_length=1000)]
    mesh: Size | None = None
    method: Annotated[PlanMethod, choice(PlanMethod)] = "linear"
    limit_equilibrium: LimitEquilibrium | None = None

    @model_validator(mode="before")
    @classmethod
    def _only_a_rectangle_names_its_sides(cls, given: Any) -> Any:
        if isinstance(given, dict) and isinstance(given.get("edges"), dict) and not given.get("size"):
            raise ValueError("named `edges` go with `size`; give one word, or a list in the order of the outline")
        return given

    @model_validator(mode="after")
    def _has_one_outline(self) -> Self:
        if sum(map(bool, (self.size, self.diameter, self.outline))) != 1:
            raise ValueError("give one of `size: [lx, ly]`, `diameter` and `outline`")
        count = 1 if self.diameter else len(self.corners)
        if len(self.edges) not in (1, count):
            raise ValueError(f"`edges` has {len(self.edges)} entries for {count} edges; give one word, or one for each")
        return self

    @property
    def corners(self) -> list[tuple[float, float]]:
        if self.size:
            return [(0, 0), (self.size[0], 0), self.size, (0, self.size[1])]
        if self.diameter:
            return [(x, y) for x, y in _disc((0, 0), self.diameter, _RIM).exterior.coords[:-1]]
        corners = list(self.outline or ())
        return corners[:-1] if corners[0] == corners[-1] and len(corners) > 3 else corners

    @property
    def sides(self) -> list[tuple[shapely.LineString, EdgeSupport]]:
        corners = self.corners
        return [
            (shapely.LineString([corner, corners[(index + 1) % len(corners)]]), self.edges[index % len(self.edges)])
            for index, corner in enumerate(corners)
        ]

    @property
    def spans_in_plane(self) -> bool:
        """Whether bearings and fixed edges hold it up along less than half of its width."""
        held = [each.line for each in self.bearings if "y" in each.holds]
        held += [line for line, support in self.sides if support == "fixed"]
        under = shapely.union_all([shapely.box(line.bounds[0], 0, line.bounds[2], 1).buffer(0) for line in held])
        left, _, right, _ = self.shape.bounds
        return bool(held) and bool(under.area < (right - left) / 2)

    @property
    def shape(self) -> shapely.Polygon:
        """The concrete: the outline less the openings."""
        openings = shapely.union_all([each.shape for each in self.openings])
        return cast(shapely.Polygon, shapely.Polygon(self.corners).difference(openings))
