"""A model with its continuous beams written out as nodes and members, and with what the frame tells of each member."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any

from checker.documents.faults import Location
from checker.model.analysis import AnalysisBlock, BeamSupport, ContinuousBeam
from checker.model.consistency import Problems, load_path_faults, member_faults
from checker.model.fields import fold
from checker.model.frame import FREEDOMS, NEAR, Placed, Springs
from checker.model.frame_faults import Parts, frame_faults, load_faults, stated_node_faults
from checker.model.frame_loads import Action, Load
from checker.model.members import Member
from checker.model.span_supports import SpanSupports
from checker.model.submission import Model
from checker.model.yielding_beams import WrittenOutBlock, yielding_faults

_SHORTEST, _LONGEST = 150.0, 500_000.0  # mm, as for a stated length


def framed(model: Model) -> tuple[Model, list[tuple[Location, str]]]:
    """In the model returned, the spans come last and no `analysis.beams` are left. Faults leave it unsound."""
    if model.analysis is None or not model.has_frame:
        advice = "need an `analysis` block that says where they are; add it"
        orphans = [(("members", index, "nodes"), advice) for index, each in enumerate(model.members) if each.nodes]
        return model, [*orphans, *_unplaced_faults(model.members)]
    growing = _Growing(model.analysis, list(model.members))
    problems = list(stated_node_faults(model.analysis))
    for index, beam in enumerate(model.analysis.beams):
        problems += growing.add(beam, ("analysis", "beams", index))
    block, members = growing.block(), growing.members
    parts = Parts(block, members, growing.member_places, growing.load_places)
    problems += [*_unplaced_faults(members), *frame_faults(parts, model), *yielding_faults(model.analysis, members)]
    if not problems:
        problems += _complete(parts, model)
        problems += load_faults(parts, model)
    order = [*sorted(set(range(len(members))) - set(growing.spans)), *growing.spans]
    return model.model_copy(update={"analysis": block, "members": tuple(members[index] for index in order)}), problems


def _unplaced_faults(members: Sequence[Member]) -> Problems:
    for index, member in enumerate(members):
        for key in sorted(member.model_fields_set & Placed.model_fields.keys()) if not member.nodes else ():
            yield ("members", index, key), "is for a member of the frame; give its `nodes`, or remove this"


def _complete(parts: Parts, model: Model) -> Problems:
    """Fills in the members' lengths and supports, and examines them anew."""
    spans, sections = SpanSupports(parts), {fold(name): section for name, section in model.sections.items()}
    for index, (member, place) in enumerate(zip(parts.members, parts.member_places, strict=True)):
        if not member.nodes:
            continue
        between, zoned = parts.length(member), max((zone.end for zone in member.zones), default=0.0)
        length = member.length or (zoned if abs(zoned - between) <= NEAR else round(between, 2))
        if abs(length - between) > NEAR:
            yield (*place, "length"), f"is {length:g} mm, but its nodes are {between:g} mm apart; correct or remove it"
        elif not _SHORTEST <= length <= _LONGEST:
            yield (*place, "nodes"), f"are {between:g} mm apart; bare coordinates are millimetres, so write 6 m"
            continue
        support, interior = spans.of(member)
        if member.support not in (None, support) and (
            support in ("simple", "cantilever") or (support and member.support == "cantilever")
        ):
            yield (*place, "support"), f"contradicts the frame, where it is `{support}`; correct or remove it"
        found: dict[str, Any] = {"length": length, "support": member.support or support}
        if interior and found["support"] == "continuous":
            found["span_position"] = member.span_position or "interior"
        parts.members[index] = member.model_copy(update=found)
        yield from (((*place, *at), message) for at, message in member_faults(parts.members[index], sections))
    if model.analysis and model.analysis.beams:
        for at, message in load_path_faults(dict(enumerate(parts.members)), [each.id for each in parts.members]):
            yield (*parts.member_places[int(at[0])], *at[1:]), message


@dataclass
class _Growing:
    """The stated frame, as continuous beams are added to it."""

    stated: AnalysisBlock
    members: list[Member]
    nodes: dict[str, tuple[float, ...]] = field(default_factory=dict)
    supports: dict[str, tuple[str, ...]] = field(default_factory=dict)
    springs: dict[str, Springs] = field(default_factory=dict)
    loads: list[Load] = field(default_factory=list)
    spans: list[int] = field(default_factory=list)  # their positions among the members

    def __post_init__(self) -> None:
        self.member_places: list[Location] = [("members", index) for index in range(len(self.members))]
        self.load_places: list[Location] = [("analysis", "loads", index) for index in range(len(self.stated.loads))]
        self._listed = {fold(member.id): index for index, member in enumerate(self.members)}
        self._node_names = {fold(name) for name in self.stated.nodes}

    def block(self) -> AnalysisBlock:
        joined = {key: getattr(self.stated, key) | getattr(self, key) for key in ("nodes", "supports", "springs")}
        whole = self.stated.model_copy(update=joined | {"loads": (*self.stated.loads, *self.loads), "beams": ()})
        yielding = tuple(beam for beam in self.stated.beams if beam.asks_for_collapse)
        return WrittenOutBlock.model_construct(whole.model_fields_set, **dict(whole), yielding=yielding)

    def add(self, beam: ContinuousBeam, place: Location) -> Problems:
        left, right = beam.overhangs.left, beam.overhangs.right
        over = [f"{beam.id}/{number}" for number in range(1, len(beam.spans) + 2)]
        nodes = dict(zip(over, accumulate(beam.spans, initial=0.0), strict=True))
        spans = {str(number): ends for number, ends in enumerate(pairwise(over), 1)}
        if left:
            nodes, spans = {f"{beam.id}/left": -left} | nodes, {"left": (f"{beam.id}/left", over[0])} | spans
        if right:
            nodes[f"{beam.id}/right"], spans["right"] = nodes[over[-1]] + right, (over[-1], f"{beam.id}/right")
        if taken := next((name for name in nodes if fold(name) in self._node_names), None):
            yield (*place, "id"), f"its node {taken!r} is there already; give the beam another id"
            return
        self._node_names.update(map(fold, nodes))
        self.nodes.update((name, (x, 0.0, 0.0)) for name, x in nodes.items())
        self._support(dict(zip(over, beam.supports or [BeamSupport()] * len(over), strict=True)))
        for name, ends in spans.items():
            yield from self._add_span(beam, f"{beam.id}-{name}", ends, place)
        for index, load in enumerate(beam.loads):
            at = (*place, "loads", index)
            if absent := [name for name in load.spans or () if name not in spans]:
                yield (*at, "spans"), f"the beam has no span {absent[0]}; use {', '.join(spans)}"
            elif max(load.supports or (0,)) > len(over):
                yield (*at, "supports"), f"the beam's supports are numbered from 1 to {len(over)}"
            else:
                values = {key: getattr(load, key) for key in load.model_fields_set & Action.model_fields.keys()}
                if load.supports:
                    values["nodes"] = tuple(over[number - 1] for number in load.supports)
                else:
                    values["members"] = tuple(f"{beam.id}-{name}" for name in load.spans or spans)
                self.loads.append(Load.model_construct(**values))
                self.load_places.append(at)

    def _support(self, supports: dict[str, BeamSupport]) -> None:
        """All hold the beam sideways and against twist. Lengthwise the fixed ones do, or else the first."""
        there = {name: support for name, support in supports.items() if support.type != "free"}
        anchors = [name for name, support in there.items() if support.type == "fixed"] or list(there)[:1]
        for name, support in there.items():
            fixed = support.type == "fixed"
            holds = (name in anchors, True, not support.spring, True, fixed, fixed)
            self.supports[name] = tuple(freedom for freedom, held in zip(FREEDOMS, holds, strict=True) if held)
            if support.spring or support.rotation_spring:
                self.springs[name] = Springs(z=support.spring, ry=support.rotation_spring)

    def _add_span(self, beam: ContinuousBeam, name: str, ends: tuple[str, str], place: Location) -> Problems:
        """A member that is listed under the span's name gives that span its own values."""
        values: dict[str, Any] = beam.shared | {"id": name, "nodes": ends}
        self.spans.append(self._listed.get(fold(name), len(self.members)))
        if (index := self._listed.get(fold(name))) is None:
            self.members.append(Member.model_construct(**values))
            self.member_places.append(place)
        elif (own := self.members[index]).nodes:
            yield ("members", index, "nodes"), f"is a span of the beam {beam.id}, which gives its nodes; remove them"
        else:
            values = {key: value for key, value in values.items() if key not in ("section", "zones")}
            self.members[index] = Member.model_construct(
                **values | {key: getattr(own, key) for key in own.model_fields_set}
            )
