"""What single fields of a frame cannot show: names that lead nowhere, bars that do not meet, loads off their bars."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from checker.documents.faults import Location, Problems, suggestion
from checker.model.analysis import AnalysisBlock, in_space
from checker.model.fields import IN_MM_COORDINATES, SHORTEST_SPAN, fold, repeats
from checker.model.frame import FREEDOMS, NEAR, Bar, Freedom
from checker.model.frame_loads import Load
from checker.model.members import Member
from checker.model.sections import Plate
from checker.model.submission import Model

OUT_OF_PLANE: tuple[Freedom, ...] = ("y", "rx", "rz")
_OFF_THE_PLANE = "acts out of the frame's plane; correct its direction, or give the nodes as [x, y, z]"
_MOST_SUGGESTIONS = 20  # each one searches all the names


@dataclass
class Parts:
    """A frame with its beams written out, and where each member and load stands in the file. Keys are folded names."""

    block: AnalysisBlock
    members: list[Member]
    member_places: list[Location]
    load_places: list[Location]
    _suggested: int = 0
    _lengths: dict[tuple[str, str] | None, float] = field(default_factory=dict)

    @cached_property
    def points(self) -> dict[str, tuple[float, ...]]:
        return {fold(name): in_space(point) for name, point in self.block.nodes.items()}

    @cached_property
    def plane(self) -> set[str]:
        return {fold(name) for name, point in self.block.nodes.items() if len(point) == 2}

    @cached_property
    def held(self) -> dict[str, set[Freedom]]:
        return {fold(name): set(freedoms) for name, freedoms in self.block.supports.items()}

    @cached_property
    def sprung(self) -> dict[str, set[Freedom]]:
        return {fold(name): springs.freedoms for name, springs in self.block.springs.items()}

    def bars(self) -> Iterator[tuple[Location, Member | Bar]]:
        yield from ((at, member) for at, member in zip(self.member_places, self.members, strict=True) if member.nodes)
        yield from ((("analysis", "bars", index), bar) for index, bar in enumerate(self.block.bars))

    def length(self, bar: Member | Bar) -> float:
        if bar.nodes not in self._lengths:
            self._lengths[bar.nodes] = math.dist(*(self.points[node] for node in ends_of(bar)))
        return self._lengths[bar.nodes]

    def unknown(self, kind: str, name: str, known: Iterable[str]) -> str:
        self._suggested += 1
        advice = suggestion(name, known) if self._suggested <= _MOST_SUGGESTIONS else "correct the name"
        return f"there is no {kind} {name!r}; {advice}"


def ends_of(bar: Member | Bar) -> list[str]:
    return [fold(name) for name in bar.nodes or ()]


def stated_node_faults(block: AnalysisBlock) -> Problems:
    for key in ("nodes", "supports", "springs"):
        for name, earlier in repeats(getattr(block, key)):
            yield ("analysis", key, name), f"duplicate of {earlier!r}; rename one"
    sizes = {len(point): name for name, point in block.nodes.items()}
    if len(sizes) > 1:
        yield ("analysis", "nodes", sizes[2]), "give all nodes as [x, z] for a plane frame, or all as [x, y, z]"
    elif sizes and (size := np.ptp(list(block.nodes.values()), axis=0).max()) < SHORTEST_SPAN:
        yield ("analysis", "nodes"), f"span only {size:g} mm; {IN_MM_COORDINATES}"


def frame_faults(parts: Parts, model: Model) -> Problems:
    block, used = parts.block, set()
    ids = {fold(member.id) for member in parts.members}
    for place, bar in parts.bars():
        used.update(ends := ends_of(bar))
        if absent := [name for name in bar.nodes or () if fold(name) not in parts.points]:
            yield (*place, "nodes"), parts.unknown("node", absent[0], block.nodes)
        elif parts.length(bar) < NEAR:
            yield (*place, "nodes"), "are at one place; a bar joins two"
        for name in bar.section_names if isinstance(bar, Member) else filter(None, [bar.section]):
            if isinstance(model.section(name), Plate):
                yield (*place, "section"), "`shape: slab` is not a bar; use a strip, such as a 1000 mm rectangle"
        if isinstance(bar, Bar):
            if fold(bar.id) in ids:
                yield (*place, "id"), f"duplicate id {bar.id!r}; rename one"
            ids.add(fold(bar.id))
            if not (bar.section or (bar.Iz and bar.J) or (ends[0] in parts.plane and not bar.angle)):
                yield place, "give `Iz` and `J` too, which a space frame or an `angle` calls on"
    if not used:
        yield ("analysis",), "has no bars; give members their `nodes`, or add `beams`"
    for name in block.nodes if used else ():
        if fold(name) not in used:
            yield ("analysis", "nodes", name), "no member or bar ends here; members join only at their ends"
    for key in ("supports", "springs"):
        for name in getattr(block, key):
            if fold(name) not in parts.points:
                yield ("analysis", key, name), parts.unknown("node", name, block.nodes)
    for name, springs in block.springs.items():
        held = parts.held.get(fold(name), set()).union(OUT_OF_PLANE if fold(name) in parts.plane else ())
        for freedom in sorted(springs.freedoms & held):
            yield (
                ("analysis", "springs", name, freedom),
                "is held rigidly, by a support or the frame's plane; remove one",
            )
    if model.analysis and model.analysis.nodes and used <= parts.points.keys():
        yield from _missed_joints(parts, list(model.analysis.nodes))


def _missed_joints(parts: Parts, names: list[str]) -> Problems:
    """What looks joined on a drawing and would not be in the analysis."""
    from scipy.spatial import cKDTree

    numbers = {fold(name): number for number, name in enumerate(names)}
    points = np.array([parts.points[fold(name)] for name in names])
    tree = cKDTree(points)
    for first, second in sorted(tree.query_pairs(NEAR)):
        yield ("analysis", "nodes", names[second]), f"is at the same place as {names[first]!r}; use one node"
    bars = [(place, bar) for place, bar in parts.bars() if numbers.keys() >= set(ends_of(bar))]
    ends = points[np.array([[numbers[node] for node in ends_of(bar)] for _, bar in bars], dtype=int).reshape(-1, 2)]
    radii = np.maximum(np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) / 2 - NEAR, 0)
    for (place, _), (a, b), near in zip(bars, ends, tree.query_ball_point(ends.mean(axis=1), radii), strict=True):
        if near and (length := math.dist(a, b)) >= NEAR:
            for node in np.array(near)[np.linalg.norm(np.cross(points[near] - a, b - a), axis=1) < NEAR * length][:1]:
                yield (*place, "nodes"), f"passes through the node {names[node]!r} without joining it; split it there"


def load_faults(parts: Parts, model: Model) -> Problems:
    cases = {fold(case.id): case for case in model.load_cases}
    bars = {fold(bar.id): bar for _, bar in parts.bars()}
    weighed: dict[tuple[str, str], Location] = {}
    if not parts.block.loads:
        yield ("analysis",), "has no `loads`; add them"
    for load, place in zip(parts.block.loads, parts.load_places, strict=True):
        if (case := cases.get(fold(load.case))) is None:
            yield (*place, "case"), parts.unknown("load case", load.case, (each.id for each in model.load_cases))
        elif load.part and not case.pattern:
            yield (*place, "part"), f"is for a case with `pattern: true`, which {case.id!r} is not"
        named = load.nodes or load.members or tuple(bars)
        keys = list(map(fold, named))
        if len(set(keys)) < len(keys):
            yield place, "names one place twice, which would double the load"
        for name in load.nodes or ():
            if fold(name) not in parts.points:
                yield (*place, "nodes"), parts.unknown("node", name, parts.block.nodes)
            elif message := _node_load_fault(parts, load, name):
                yield place, message
        for name, key in () if load.nodes else zip(named, keys, strict=True):
            if key not in bars:
                yield (*place, "members"), parts.unknown("member of the frame", name, (b.id for b in bars.values()))
            elif message := _bar_load_fault(parts, load, bars[key]):
                yield place, message
            elif load.self_weight and weighed.setdefault((fold(load.case), key), place) != place:
                yield place, f"gives {bars[key].id} its own weight a second time in this case; remove one"


def _node_load_fault(parts: Parts, load: Load, name: str) -> str | None:
    freedom, node = FREEDOMS[load.freedom], fold(name)
    if node in parts.plane and freedom in OUT_OF_PLANE:
        return _OFF_THE_PLANE
    if load.moves_support and freedom not in parts.held.get(node, set()) | parts.sprung.get(node, set()):
        return f"the node {name!r} has no support or spring in {freedom} that could move"
    return None


def _bar_load_fault(parts: Parts, load: Load, bar: Member | Bar) -> str | None:
    length = parts.length(bar)
    furthest = max(load.at or 0, load.end or 0)
    if furthest > length + NEAR or (load.start or 0) > length - NEAR:
        return f"is past the end of {bar.id}, which is {length:g} mm long; places count from each member's start"
    if parts.plane and ends_of(bar)[0] in parts.plane and _leaves_the_plane(load, bar.angle):
        return _OFF_THE_PLANE
    if isinstance(bar, Bar) and not bar.section:
        if load.self_weight and bar.weight is None:
            return f"the bar {bar.id} has no `weight`; give it in kN/m, or 0"
        if load.temperature is not None and bar.expansion is None:
            return f"the bar {bar.id} has no `expansion`; give it per °C"
        if load.top_warmer or load.right_warmer:
            return f"the bar {bar.id} has no depth for a difference of temperature; give it a `section`"
    return None


def _leaves_the_plane(load: Load, angle: float) -> bool:
    """A section's `angle` turns its own y and z: by 90° they change places."""
    if load.sense.local and load.sense.axis and angle % 180:
        return bool(angle % 90) or FREEDOMS[load.freedom] not in OUT_OF_PLANE
    return FREEDOMS[load.freedom] in OUT_OF_PLANE
