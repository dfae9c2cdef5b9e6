"""From a model to the solver's frame and loads."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.documents.faults import Fault, InputError, refusal
from checker.engine.analysis.patterns import Applied, split
from checker.engine.analysis.sections import Elastic, ElasticSections
from checker.engine.materials import Materials
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.values import UnknownError
from checker.model.analysis import AnalysisBlock, in_space
from checker.model.fields import fold
from checker.model.frame import FREEDOMS, NEAR, RELEASABLE, Bar
from checker.model.frame_loads import Load
from checker.model.load_cases import LoadCase
from checker.model.members import Member
from checker.model.submission import Model
from checker.solver.frame.loads import LoadList, Loads
from checker.solver.frame.structure import OUT_OF_PLANE, Array, Frame, Mask, Pieces

KILO = np.array([1e3, 1e3, 1e3, 1e6, 1e6, 1e6])  # kN and kN·m along the six freedoms, in N and mm
_SPRING_UNITS = np.array([1, 1, 1, 1e6, 1e6, 1e6])  # kN/m and kN·m/rad


@dataclass(frozen=True)
class Scheme:
    """A frame ready for any solver, with the names that its numbers stand for."""

    file: str
    frame: Frame
    loads: Loads
    nodes: tuple[str, ...]
    bars: tuple[str, ...]
    cases: tuple[LoadCase, ...]
    supported: Mask  # [node]: has a support or spring of its own, beyond the hold of the frame's plane
    lengths: Array  # [bar]: as the model states them, which may be 1 mm from the frame's
    ledger: Ledger


class _Length(NamedTuple):
    start: float
    end: float
    section: Elastic


def scheme_of(model: Model, pack: Pack, file: str) -> Scheme:
    if (block := model.analysis) is None:
        raise refusal(file, "has no `analysis` block, so there is no frame to analyse")
    ledger = Ledger()
    ledger.assume("analysis.elastic")
    bars: list[Member | Bar] = [*(member for member in model.members if member.nodes), *block.bars]
    sections = ElasticSections(model, block, Materials(pack, model.materials), ledger)
    try:
        lengths = [_lengths(bar, sections) for bar in bars]
    except UnknownError as error:
        raise InputError([Fault(file, None, "analysis", f"needs a modulus. {error.gap.describe('en')}")]) from None
    frame, supported = _frame(block, bars, lengths)
    nodes, names = tuple(block.nodes), tuple(bar.id for bar in bars)
    try:
        cases = split(model.load_cases, _applied(block.loads, nodes, names), len(bars))
    except ValueError as error:
        raise InputError([Fault(file, None, "load_cases", str(error))]) from None

    loads = LoadList(frame, len(cases))
    for case, (_, applied) in enumerate(cases):
        for load, target, _ in applied:
            if load.nodes:
                _load_node(loads, case, target, load)
            else:
                _load_bar(loads, case, target, load, frame, lengths[target])
    _note_defaults(block, ledger)
    stated = [getattr(bar, "length", None) or length for bar, length in zip(bars, frame.lengths, strict=True)]
    expanded = tuple(case for case, _ in cases)
    return Scheme(file, frame, loads.loads(), nodes, names, expanded, supported, np.array(stated), ledger)


def within(x: float, length: float) -> float:
    """A place that is as good as the far end becomes that end."""
    return length if x >= length - NEAR else x


def _lengths(bar: Member | Bar, sections: ElasticSections) -> list[_Length]:
    if isinstance(bar, Member) and bar.zones:
        zones = sorted(bar.zones, key=lambda zone: zone.start)
        borders = pairwise([0.0, *(zone.start for zone in zones[1:]), math.inf])
        return [_Length(*ends, sections.named(zone.section)) for ends, zone in zip(borders, zones, strict=True)]
    if isinstance(bar, Bar) and not bar.section:
        return [_Length(0.0, math.inf, sections.stated(bar))]
    return [_Length(0.0, math.inf, sections.named(bar.section or ""))]


def _frame(block: AnalysisBlock, bars: Sequence[Member | Bar], lengths: list[list[_Length]]) -> tuple[Frame, Mask]:
    numbers = {fold(name): number for number, name in enumerate(block.nodes)}
    held, springs = np.zeros((len(numbers), 6), dtype=bool), np.zeros((len(numbers), 6))
    for name, freedoms in block.supports.items():
        held[numbers[fold(name)]] = [freedom in freedoms for freedom in FREEDOMS]
    for name, spring in block.springs.items():
        springs[numbers[fold(name)]] = _SPRING_UNITS * [getattr(spring, freedom) or 0.0 for freedom in FREEDOMS]
    supported = held.any(axis=1) | springs.any(axis=1)
    held[np.ix_([len(point) == 2 for point in block.nodes.values()], OUT_OF_PLANE)] = True
    pieces = [
        (number, length.start, length.section.factored(bar.stiffness))
        for number, bar in enumerate(bars)
        for length in lengths[number]
    ]
    frame = Frame(
        points=np.array([in_space(point) for point in block.nodes.values()]),
        held=held,
        springs=springs,
        ends=np.array([[numbers[fold(name)] for name in bar.nodes or ()] for bar in bars]),
        angles=np.radians([bar.angle for bar in bars]),
        releases=np.array([[f in end for end in (b.releases.start, b.releases.end) for f in RELEASABLE] for b in bars]),
        pieces=Pieces(*map(np.array, zip(*pieces, strict=True))),
    )
    return frame, np.asarray(supported)


def _applied(loads: Sequence[Load], nodes: Sequence[str], bars: Sequence[str]) -> list[Applied]:
    node_numbers, bar_numbers = ({fold(name): i for i, name in enumerate(names)} for names in (nodes, bars))
    applied = []
    for load in loads:
        names, numbers = (nodes, node_numbers) if load.nodes else (bars, bar_numbers)
        targets = (numbers[fold(name)] for name in load.nodes or load.members or bars)
        applied += [Applied(load, target, names[target]) for target in targets]
    return applied


def _load_node(loads: LoadList, case: int, node: int, load: Load) -> None:
    if load.moves_support:
        loads.settle(case, node, load.freedom, load.sense.sign * (load.settlement or load.rotation or 0.0))
    else:
        loads.on_node(case, node, load.freedom, _concentrated(load))


def _concentrated(load: Load) -> float:
    return float(load.sense.sign * KILO[load.freedom] * (load.P or load.M or 0.0))


def _load_bar(loads: LoadList, case: int, bar: int, load: Load, frame: Frame, lengths: list[_Length]) -> None:
    length, sense = float(frame.lengths[bar]), load.sense
    if load.at is not None:
        loads.at_point(case, bar, load.freedom, _concentrated(load), within(load.at, length), sense.local)
    elif load.q or load.torque is not None:
        values = load.q or (1e3 * (load.torque or 0.0),)
        factor = sense.sign * (math.sqrt(max(1 - frame.axes[bar, 0, sense.axis] ** 2, 0)) if load.projected else 1)
        between = load.start or 0.0, within(load.end or length, length)
        loads.spread(case, bar, load.freedom, (factor * values[0], factor * values[-1]), between, sense.local)
    else:
        for start, end, section in lengths:
            between = start, min(end, length)
            if load.self_weight:
                loads.spread(case, bar, 2, (-section.weight, -section.weight), between)
            # A warmer top makes the bar hog, and that is a negative curvature.
            warming = (
                (load.temperature, 1.0),
                (load.top_warmer, -section.size[1]),
                (load.right_warmer, -section.size[0]),
            )
            for component, (degrees, across) in enumerate(warming):
                if degrees:
                    loads.strain(case, bar, component, section.expansion * degrees / across, between)


def _note_defaults(block: AnalysisBlock, ledger: Ledger) -> None:
    stated = block.model_fields_set
    if not any(load.self_weight for load in block.loads):
        ledger.assume("analysis.no_self_weight")
    elif "unit_weight" not in stated:
        ledger.assume("analysis.unit_weight")
    if "expansion" not in stated and any(x.temperature or x.top_warmer or x.right_warmer for x in block.loads):
        ledger.assume("analysis.expansion")
