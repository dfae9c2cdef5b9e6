"""A member's longitudinal bars and links, told apart by geometry, since exporters seldom state a bar's role."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from checker.readers.designs.axes import Array
from checker.readers.designs.ifc_bars import Bar
from checker.readers.designs.ifc_sections import Prism
from checker.readers.designs.parts import Part, mm

_DRIFT = 2.0  # mm across the section, within which a bar keeps its place
_LEG_SLOPE = math.tan(math.radians(30))
_LEG_LEVELS = (0.35, 0.5, 0.65)  # a leg crosses all of them, and a hook does not

Placed = tuple[Bar, Array]  # in the member's coordinates


def take_cage(part: Part, prism: Prism, near: list[Bar], main_steel: str | None) -> set[Bar]:
    """Returns the bars that went into the section."""
    outer = shapely.Polygon(prism.outline.exterior)
    lengthwise, crosswise = [], []
    for bar in near:
        points = prism.local(bar.points)
        if np.ptp(points[:, 0]) > 4 * bar.d:
            lengthwise.append((bar, points))
        elif 0 <= points[0, 0] <= prism.length and shapely.contains_xy(outer, points[:, 1], points[:, 2]).all():
            crosswise.append((bar, points))
    return _take_bars(part, prism, lengthwise, main_steel) | _take_links(part, prism, crosswise)


def _take_bars(part: Part, prism: Prism, placed: list[Placed], main_steel: str | None) -> set[Bar]:
    """Only bars that run from end to end: where a shorter one starts to count is a matter of anchorage."""
    rows: dict[tuple[float, float, str], set[float]] = defaultdict(set)
    shorter: Counter[tuple[float, float, float, float]] = Counter()
    used = set()
    for bar, points in placed:
        end = max(100, 8 * bar.d)  # cover and a bend
        for start, stop, y, z in _straight_runs(points):
            start, stop = max(start, 0), min(stop, prism.length)
            if stop - start < min(2 * end, prism.length / 2) or not shapely.contains_xy(prism.outline, y, z):
                continue
            if start <= end and stop >= prism.length - end:
                rows[mm(z), bar.d, bar.steel or main_steel or ""].add(mm(y))
                used.add(bar)
            else:
                shorter[bar.d, mm(z), round(start), round(stop)] += 1
    if rows:
        part.section["bars"] = [group for key in sorted(rows) for group in _groups(*key, sorted(rows[key]))]
    for (d, z, start, stop), count in sorted(shorter.items()):
        part.note("ifc.short_bars", count=count, d=d, z=z, start=start, stop=stop)
    return used


def _straight_runs(points: Array) -> Iterator[tuple[float, float, float, float]]:
    """Stretches along the member: from, to, y and z."""
    first = 0
    for index in range(1, len(points) + 1):
        if index == len(points) or math.dist(points[index, 1:], points[first, 1:]) > _DRIFT:
            if index - first > 1:
                run = points[first:index]
                longest = np.argmax(np.abs(np.diff(run[:, 0])))
                yield run[:, 0].min(), run[:, 0].max(), *run[longest : longest + 2, 1:].mean(axis=0)
            # The point before may end a bend and also begin the next stretch.
            joins = index < len(points) and math.dist(points[index, 1:], points[index - 1, 1:]) <= _DRIFT
            first = index - joins


def _groups(z: float, d: float, steel: str, ys: list[float]) -> list[dict[str, Any]]:
    kind = ({"steel": steel} if steel else {}) | {"d": d}
    if len(ys) > 1 and np.ptp(np.diff(ys)) < 0.25:
        return [kind | {"n": len(ys), "y": [ys[0], ys[-1]], "z": z}]
    return [kind | {"y": y, "z": z} for y in ys]


def _take_links(part: Part, prism: Prism, placed: list[Placed]) -> set[Bar]:
    """One set stands for the whole member, so it takes the least of each thing and the widest gap."""
    height = prism.outline.bounds[3]
    sets = [(links, _legs(links, 2, 0, height)) for links in _sets(placed)]
    if not (sets := [(links, legs) for links, legs in sets if legs]):
        return set()
    links = [link for members, _ in sets for link in members]
    stations = [members[0][1][0, 0] for members, _ in sets]
    gaps = [round(after - before) for before, after in pairwise(stations)]
    spacing = max([*gaps, round(stations[0]), round(prism.length - stations[-1])])
    across = np.concatenate([points[:, 1] for _, points in links])
    steels = {bar.steel for bar, _ in links}
    part.section["links"] = ({"steel": steel} if len(steels) == 1 and (steel := min(steels, key=str)) else {}) | {
        "d": min(bar.d for bar, _ in links),
        "legs": min(legs for _, legs in sets),
        "legs_y": min(_legs(members, 1, across.min(), across.max()) for members, _ in sets),
        "spacing": spacing,
        "cover": mm(min(_depth(part, prism, points[:, 1:]) - bar.d / 2 for bar, points in links)),
    }
    part.note("ifc.links", count=len(links), first=round(stations[0]), last=round(stations[-1]))
    alike = len({bar.d for bar, _ in links}) == len({legs for _, legs in sets}) == 1
    if not alike or not gaps or spacing - min(gaps) > _DRIFT:
        part.note("ifc.links_vary")
    return {bar for bar, _ in links}


def _depth(part: Part, prism: Prism, line: Array) -> float:
    if diameter := part.section.get("d"):  # the chords that stand for a circle lie inside it
        return float(diameter / 2 - np.linalg.norm(line - diameter / 2, axis=1).max())
    return float(prism.outline.exterior.distance(shapely.LineString(line)))


def _sets(placed: list[Placed]) -> list[list[Placed]]:
    """Links that lie against one another act as one."""
    sets: list[list[Placed]] = []
    for bar, points in sorted(placed, key=lambda link: link[1][0, 0]):
        if not sets or points[0, 0] - sets[-1][0][1][0, 0] > 3 * bar.d:
            sets.append([])
        sets[-1].append((bar, points))
    return sets


def _legs(links: list[Placed], along: int, low: float, high: float) -> int:
    """Legs that run along the coordinate `along`. The lapped ends of one link are one leg."""
    counts = []
    for share in _LEG_LEVELS:
        level, places = low + share * (high - low), set()
        for bar, points in links:
            height, place = points[:, along] - level, points[:, 3 - along]
            crossing = (height[:-1] < 0) != (height[1:] < 0)
            steep = np.abs(np.diff(place)) <= _LEG_SLOPE * np.abs(np.diff(height))
            own = [-math.inf, *sorted(place[:-1][crossing & steep])]
            # By place and station, so that a link drawn twice counts once.
            places |= {(round(b), round(points[0, 0])) for a, b in pairwise(own) if b - a > 1.5 * bar.d}
        counts.append(len(places))
    return min(counts)
