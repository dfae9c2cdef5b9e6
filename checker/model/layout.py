"""From a section's description to its outline and the position of every bar."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from checker.model import sections
from checker.model.section_parts import Profile
from checker.model.sections import BarGroup, BarSection, Links

Point = tuple[float, float]
Disc = tuple[float, float, float]  # y, z, radius

TOUCHING = 0.01  # mm; coordinates rounded on a drawing may overlap by this much
# Distances to circles are computed exactly; their many-sided stand-ins serve only for widths and containment.
_QUARTER_SEGMENTS = 64


@dataclass(frozen=True)
class PlacedBar:
    group: int
    y: float
    z: float
    d: float | None  # None for a bare area of steel
    area: float
    steel: str
    prestress: float

    def __str__(self) -> str:
        size = f"Ø{self.d:g}" if self.d else f"{self.area:g} mm²"
        return f"{size} at y = {self.y:.6g}, z = {self.z:.6g} (bars[{self.group}])"


@dataclass(frozen=True)
class Layout:
    outline: tuple[Point, ...] = ()
    holes: tuple[tuple[Point, ...], ...] = ()
    disc: Disc | None = None
    round_holes: tuple[Disc, ...] = ()
    bars: tuple[PlacedBar, ...] = ()

    @cached_property
    def outer(self) -> shapely.Polygon:
        return _circle(self.disc) if self.disc else shapely.Polygon(self.outline)

    @cached_property
    def concrete(self) -> shapely.Polygon:
        voids = [*self.holes, *(tuple(_circle(hole).exterior.coords) for hole in self.round_holes)]
        return shapely.Polygon(self.outer.exterior, voids)

    def depth_below_surface(self, y: float, z: float) -> float:
        """From a point to the outer surface; negative outside it."""
        if self.disc:
            return self.disc[2] - math.dist((y, z), self.disc[:2])
        return _depth_within(self.outer, y, z)

    def distance_to_voids(self, y: float, z: float) -> float:
        """From a point to the nearest void; negative inside one."""
        round_ones = (math.dist((y, z), hole[:2]) - hole[2] for hole in self.round_holes)
        return min([math.inf, *round_ones, *(-_depth_within(shapely.Polygon(hole), y, z) for hole in self.holes)])


def concrete_layout(section: BarSection) -> Layout:
    match section:
        case sections.Rectangle(b=b, h=h):
            return Layout(_stacked((b, h)))
        case sections.Tee(b=b, h=h, bf=bf, hf=hf):
            return Layout(_stacked((b, h - hf), (bf, hf)))
        case sections.IShape(b=b, h=h, bf=bf, hf=hf):
            lower = (section.bf_bottom or bf, section.hf_bottom or hf)
            return Layout(_stacked(lower, (b, h - hf - lower[1]), (bf, hf)))
        case sections.Circle(d=d):
            return Layout(disc=(d / 2, d / 2, d / 2))
        case sections.Annulus(d=d, d_inner=inner):
            return Layout(disc=(d / 2, d / 2, d / 2), round_holes=((d / 2, d / 2, inner / 2),))
        case sections.HollowCore(b=b, h=h, voids=voids):
            pitch = voids.spacing or voids.d + (b - voids.n * voids.d) / (voids.n + 1)
            centres = (b / 2 + pitch * (i - (voids.n - 1) / 2) for i in range(voids.n))
            return Layout(_stacked((b, h)), round_holes=tuple((y, voids.z or h / 2, voids.d / 2) for y in centres))
        case sections.Polygon(outline=outline, holes=holes):
            return Layout(outline, holes)
    raise TypeError(section)


def lay_out(section: BarSection) -> Layout:
    """For a section that has passed `geometry_faults`."""
    layout = concrete_layout(section)
    groups = (place(group, index, layout, section.links) for index, group in enumerate(section.bars))
    return replace(layout, bars=tuple(bar for bars in groups for bar in bars))


def place(group: BarGroup, index: int, layout: Layout, links: Links | None) -> list[PlacedBar]:
    if group.face:
        points = _along_face(group, layout, links.d if links else 0.0)
    else:
        ys, zs = group.y or (layout.concrete.centroid.x,), group.z or ()
        points = _evenly((ys[0], zs[0]), (ys[-1], zs[-1]), group.n)
    area = group.area or math.pi * (group.d or 0) ** 2 / 4
    return [PlacedBar(index, round(y, 9), round(z, 9), group.d, area, group.steel, group.prestress) for y, z in points]


def profile_outline(profile: Profile, layout: Layout) -> shapely.Polygon:
    flange = (profile.bf, profile.tf)
    corners = np.array(_stacked(flange, (profile.tw, profile.h - 2 * profile.tf), flange))
    left, _, right, _ = layout.outer.bounds
    return shapely.Polygon(corners + np.array([(left + right - profile.bf) / 2, profile.z - profile.h / 2]))


def within_links(section: BarSection, bar: PlacedBar) -> bool:
    """Whether the links must go round this bar. They need not in a flange, and in other shapes it is unknown."""
    if isinstance(section, sections.Tee | sections.IShape):
        middle = max(section.bf, getattr(section, "bf_bottom", None) or 0) / 2
        return abs(bar.y - middle) < section.b / 2
    return isinstance(section, sections.Rectangle | sections.Circle | sections.Annulus)


def _along_face(group: BarGroup, layout: Layout, link: float) -> list[Point]:
    """Cover is measured to the outermost steel, so the link lies between it and the bar."""
    depth = (group.cover or 0) + link + (group.d or 0) / 2
    if (group.face == "around") != bool(layout.disc):
        raise ValueError("circles and rings take `face: around`; other shapes take bottom, top, left or right")
    if layout.disc:
        y, z, radius = layout.disc
        if depth >= radius:
            raise ValueError(f"the bars' axes lie {depth:g} mm deep, past the centre; reduce the cover")
        angles = [2 * math.pi * i / group.n for i in range(group.n)]
        return [(y + (radius - depth) * math.sin(a), z - (radius - depth) * math.cos(a)) for a in angles]

    y0, z0, y1, z1 = layout.outer.bounds
    line = {
        "bottom": [(y0, z0 + depth), (y1, z0 + depth)],
        "top": [(y0, z1 - depth), (y1, z1 - depth)],
        "left": [(y0 + depth, z0), (y0 + depth, z1)],
        "right": [(y1 - depth, z0), (y1 - depth, z1)],
    }[str(group.face)]
    chord = shapely.LineString(line).intersection(layout.outer)
    if chord.is_empty or chord.geom_type != "LineString":
        raise ValueError(f"{depth:g} mm from the {group.face} face is not one run of concrete; place by `y` and `z`")
    first, last = np.reshape(chord.bounds, (2, 2))
    inset = (group.side_cover or group.cover or 0) + link + (group.d or 0) / 2
    if group.n > 1 and 2 * inset >= chord.length:
        raise ValueError(f"the row does not fit between side covers in {chord.length:g} mm; give `side_cover`")
    offset = (last - first) * inset / chord.length
    ends = tuple(first + offset), tuple(last - offset)
    return _evenly(*ends, group.n) if group.corners and group.n > 1 else _evenly(*ends, group.n + 2)[1:-1]


def _evenly(first: Point, last: Point, count: int) -> list[Point]:
    return [(float(y), float(z)) for y, z in np.linspace(first, last, count)]


def _stacked(*blocks: tuple[float, float]) -> tuple[Point, ...]:
    """Rectangles of (width, height), bottom first, on one vertical axis."""
    middle, level = max(width for width, _ in blocks) / 2, 0.0
    right: list[Point] = []
    for width, height in blocks:
        right += [(middle + width / 2, level), (middle + width / 2, level + height)]
        level += height
    return tuple(dict.fromkeys([*right, *((2 * middle - y, z) for y, z in reversed(right))]))


def _circle(disc: Disc) -> shapely.Polygon:
    return shapely.Point(disc[:2]).buffer(disc[2], quad_segs=_QUARTER_SEGMENTS)


def _depth_within(polygon: shapely.Polygon, y: float, z: float) -> float:
    distance = float(polygon.exterior.distance(shapely.Point(y, z)))
    return distance if shapely.contains_xy(polygon, y, z) else -distance
