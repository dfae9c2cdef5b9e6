"""SAF's cross-sections, as its annex "Supported shapes of parametric cross-section" draws them for ZYX."""

from collections.abc import Callable
from inspect import signature

import shapely

from checker.readers.designs.outlines import Shape, shape_of, stacked
from checker.readers.designs.parts import LeftOutError, mm, plain
from checker.readers.designs.saf_tables import Book, Record

_MOST_CONTOURS = 99


def _box(a: float, tha: float, b: float, thb1: float, thb2: float) -> Shape:
    if 2 * tha >= a or thb1 + thb2 >= b:
        raise LeftOutError("sizes")
    return shape_of(
        shapely.Polygon(shapely.box(0, 0, a, b).exterior, [shapely.box(tha, thb1, a - tha, b - thb2).exterior])
    )


_PARAMETRIC: dict[str, Callable[..., Shape]] = {
    "rectangle": lambda h, b: {"shape": "rectangle", "b": mm(b), "h": mm(h)},
    "circle": lambda d: {"shape": "circle", "d": mm(d)},
    "pipe": lambda d, t: {"shape": "ring", "d": mm(d), "d_inner": mm(d - 2 * t)},
    "t section": lambda h, b, th, sh: shape_of(stacked((sh, h - th), (b, th))),
    "i section": lambda h, bh, bs, ts, th, s: shape_of(stacked((bs, ts), (s, h - ts - th), (bh, th))),
    "l section": lambda h, b, th, sh: shape_of(stacked((b, th), (sh, h - th), flush=True)),
    "l section opposite": lambda h, b, th, sh: shape_of(stacked((sh, h - th), (b, th), flush=True)),
    "u section": lambda h, b, th, sh: shape_of(stacked((b, th), (sh, h - 2 * th), (b, th), flush=True)),
    "trapezoid": lambda h, bh, bs: shape_of(shapely.Polygon([(-bs / 2, 0), (bs / 2, 0), (bh / 2, h), (-bh / 2, h)])),
    "box": _box,
}


def section_materials(book: Book, section: Record) -> list[Record]:
    stated = [(section, "Material", name) for name in section.items("Material", required=not _is_general(section))]
    if _is_general(section):
        contours = book.follow(section, "Profile", "CompositeShapeDef")
        headings = (f"Material name {number}" for number in _numbers(contours))
        stated += [(contours, heading, name) for heading in headings if (name := contours.text(heading))]
    found = {name: book.follow(record, heading, "StructuralMaterial", name) for record, heading, name in stated}
    return list(found.values()) or [book.follow(section, "Material", "StructuralMaterial")]


def section_shape(book: Book, section: Record) -> Shape:
    if _is_general(section):
        return _general(book.follow(section, "Profile", "CompositeShapeDef"))
    kind, name = section.text("Cross-section Type", required=True), section.text("Shape")
    if kind.casefold() != "parametric" or not (build := _PARAMETRIC.get(name.casefold())):
        raise LeftOutError("shape", shape=plain(name or section.text("Profile") or kind))
    sizes = [section.length("Parameters", "mm", item) for item in section.items("Parameters", required=True)]
    if len(sizes) != len(symbols := signature(build).parameters) or min(sizes) <= 0:
        raise section.error("Parameters", f"{name} takes {len(symbols)} positive sizes: {'; '.join(symbols)}")
    return build(*sizes)


def _is_general(section: Record) -> bool:
    return section.text("Cross-section Type").casefold() == "general"


def _numbers(contours: Record) -> list[int]:
    return [number for number in range(1, _MOST_CONTOURS + 1) if contours.text(f"Polygon contour {number}")]


def _general(contours: Record) -> Shape:
    """Openings run clockwise or have no material. A lone contour is concrete whichever way it runs."""
    rings = {number: _contour(contours, f"Polygon contour {number}") for number in _numbers(contours) or [1]}
    outer = max(rings, key=lambda number: rings[number].area)
    openings = [
        ring
        for number, ring in rings.items()
        if number != outer
        and (
            not contours.text(f"Material name {number}") or (rings[outer].exterior.is_ccw and not ring.exterior.is_ccw)
        )
    ]
    if not all(ring.is_valid for ring in rings.values()):
        raise LeftOutError("sizes")
    solid = shapely.union_all([ring for ring in rings.values() if not any(ring is hole for hole in openings)])
    outline = solid.difference(shapely.union_all(openings)) if openings else solid
    if not isinstance(outline, shapely.Polygon):
        raise LeftOutError("pieces")
    return shape_of(outline)


def _contour(contours: Record, heading: str) -> shapely.Polygon:
    corners = [corner.split(";") for corner in contours.text(heading, required=True).split("|") if corner.strip()]
    if len(corners) < 3 or any(len(corner) != 2 for corner in corners):
        raise contours.error(heading, "give three or more corners, as in 0; 0| 200; 0| 0; 200")
    return shapely.Polygon([[contours.length(heading, "mm", value) for value in corner] for corner in corners])
