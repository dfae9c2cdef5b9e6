"""What single fields of a section cannot show: impossible geometry."""

import math
from itertools import combinations

import numpy as np
import shapely

from checker.documents.faults import Problems
from checker.model import sections
from checker.model.fields import pitch_problem
from checker.model.layout import TOUCHING, Layout, PlacedBar, concrete_layout, place, profile_outline, within_links
from checker.model.sections import BarSection, Plate, Section

MAX_BARS = 2000


def geometry_faults(section: Section) -> Problems:
    if isinstance(section, Plate):
        yield from _layer_faults(section)
        return
    if problems := list(_proportion_faults(section)) or list(_outline_faults(section)):
        yield from problems
        return
    if sum(group.n for group in section.bars) > MAX_BARS:
        yield ("bars",), f"a section holds at most {MAX_BARS} bars"
        return
    layout, bars = concrete_layout(section), []
    for index, group in enumerate(section.bars):
        try:
            placed = place(group, index, layout, section.links)
        except ValueError as error:
            yield ("bars", index), str(error)
            continue
        bars += placed
        if message := next(filter(None, (_misplacement(bar, layout, section) for bar in placed)), None):
            yield ("bars", index), message
    yield from _overlaps([bar for bar in bars if bar.d])
    if sum(bar.area for bar in bars) > layout.concrete.area:
        yield ("bars",), "the steel area exceeds the whole section; check the unit of `area`"
    yield from _part_faults(section, layout, bars)
    y0, _, y1, _ = layout.outer.bounds
    if section.links and section.links.legs * section.links.d >= getattr(section, "b", y1 - y0):
        yield ("links", "legs"), "so many legs do not fit in the width; count the legs of one link"


def _part_faults(section: BarSection, layout: Layout, bars: list[PlacedBar]) -> Problems:
    y0, z0, y1, z1 = layout.outer.bounds
    mesh = section.meshes
    if mesh and (mesh.lx >= y1 - y0 or mesh.ly >= z1 - z0 or mesh.lx * mesh.ly >= layout.concrete.area):
        yield ("meshes",), "the mesh does not fit in the section; `lx` runs along its width and `ly` along its depth"
    if section.spiral and layout.concrete.buffer(-section.spiral.core / 2 - section.spiral.d).is_empty:
        yield ("spiral", "core"), "the spiral does not fit in the section; `core` is the solid concrete inside it"
    if prestressing := section.prestressing:
        if not (tendons := [group for group in section.bars if group.prestress]):
            yield ("prestressing",), "no bar has `prestress`; give each tendon its stress after losses"
        elif (prestressing.initial or math.inf) < max(group.prestress for group in tendons):
            yield ("prestressing", "initial"), "is below a tendon's `prestress`, which is the stress after losses"
        elif (prestressing.duct or math.inf) < max(group.d or 0 for group in tendons):
            yield ("prestressing", "duct"), "is narrower than a tendon; check the unit"
    if section.profile:
        steel = profile_outline(section.profile, layout)
        if not layout.concrete.contains(steel):
            yield ("profile",), "the profile sticks out of the concrete; `z` locates its centre"
        elif bar := next(
            (b for b in bars if b.d and steel.distance(shapely.Point(b.y, b.z)) < b.d / 2 - TOUCHING), None
        ):
            yield ("profile",), f"the profile cuts the bar {bar}; move one of them"


def _proportion_faults(section: BarSection) -> Problems:
    if isinstance(section, sections.Tee | sections.IShape):
        flanges = section.hf + ((section.hf_bottom or section.hf) if isinstance(section, sections.IShape) else 0)
        if flanges >= section.h:
            yield ("hf",), f"{flanges:g} mm of flange leaves no web in h = {section.h:g}; `h` is the whole depth"
        for key in ("bf", "bf_bottom"):
            if (getattr(section, key, None) or math.inf) < section.b:
                yield (key,), f"the flange is narrower than the web, b = {section.b:g}; give its whole width"
    if isinstance(section, sections.Annulus) and section.d_inner >= section.d:
        yield ("d_inner",), f"must be less than the outer diameter d = {section.d:g}"


def _outline_faults(section: BarSection) -> Problems:
    layout = concrete_layout(section)
    if not layout.outer.is_valid:
        reason = shapely.is_valid_reason(layout.outer)
        yield ("outline",), f"the outline crosses or touches itself ({reason}); list its corners in order around it"
    elif isinstance(section, sections.Polygon) and layout.outer.area < 100:
        yield ("outline",), f"encloses only {layout.outer.area:g} mm²; bare coordinates are millimetres"
    elif not layout.concrete.is_valid or any(layout.outer.exterior.intersects(v) for v in layout.concrete.interiors):
        key = "voids" if isinstance(section, sections.HollowCore) else "holes"
        yield (key,), "every void must lie inside the outline, clear of it and of the others; check sizes and places"


def _misplacement(bar: PlacedBar, layout: Layout, section: BarSection) -> str | None:
    links = section.links if within_links(section, bar) else None
    radius = (bar.d or 0) / 2
    cover = layout.depth_below_surface(bar.y, bar.z) - radius
    if cover < -TOUCHING:
        return f"the bar {bar} sticks out of the concrete by {-cover:.3g} mm; y and z locate its axis"
    if bar.d and layout.distance_to_voids(bar.y, bar.z) < radius - TOUCHING:
        return f"the bar {bar} cuts into a void; move it"
    if bar.d and links and links.cover and cover < links.cover + links.d - TOUCHING:
        return f"the bar {bar} has {cover:.3g} mm of cover and cuts the links; correct it or `links.cover`"
    return None


def _overlaps(bars: list[PlacedBar]) -> Problems:
    y, z, d = np.array([(bar.y, bar.z, bar.d) for bar in bars], dtype=float).reshape(-1, 3).T
    gap = np.hypot(y - y[:, None], z - z[:, None]) - (d + d[:, None]) / 2
    told = set()
    for i, j in np.argwhere(np.tril(gap < -TOUCHING, -1)):
        if bars[i].group not in told:
            told.add(bars[i].group)
            advice = "move one, or use `corners: false` if a corner bar is given twice"
            yield ("bars", bars[i].group), f"the bar {bars[i]} overlaps the bar {bars[j]}; {advice}"


def _layer_faults(plate: Plate) -> Problems:
    for index, layer in enumerate(plate.layers):
        if not layer.d / 2 <= layer.z <= plate.h - layer.d / 2:
            yield ("layers", index, "z"), f"Ø{layer.d:g} at z = {layer.z:g} sticks out of h = {plate.h:g}; move it"
        if problem := pitch_problem(layer.d, layer.spacing):
            yield ("layers", index, "spacing"), problem
    for (first, a), (second, b) in combinations(enumerate(plate.layers), 2):
        if abs(a.degrees - b.degrees) > 1e-6 and abs(a.z - b.z) < (a.d + b.d) / 2 - TOUCHING:
            yield ("layers", second, "z"), f"these bars cross layers[{first}] at its own level; move one layer"
