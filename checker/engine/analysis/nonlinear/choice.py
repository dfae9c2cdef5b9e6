"""The combinations to run, and the members whose governing ones are not among them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.documents.faults import Fault, InputError, suggestion
from checker.engine.analysis import Analysis, MemberForces
from checker.engine.analysis.nonlinear.sections import Piece
from checker.engine.load_cases import TOLERANCE
from checker.engine.load_factors import Array, Factors
from checker.model.fields import fold
from checker.model.frame import Bar
from checker.model.members import Member
from checker.model.nonlinear import Nonlinear
from checker.model.submission import Model

_MINOR = 0.02  # an extreme below this share of its force on the member, or a force below it of the largest, is left out
_MOST_CANDIDATES = 500
_LEVER = 1e-4  # metres for each mm of the member's length: makes forces comparable with moments


@dataclass(frozen=True, eq=False)
class Combination:
    name: str | None  # the user's own
    state: str
    factors: Array  # on the cases as given, without γn
    lasting: Array  # the long-term part of them
    long_term: bool  # whether concrete creeps


@dataclass(frozen=True)
class Choice:
    combinations: list[Combination]
    uncovered: frozenset[str]  # bars


def stated(model: Model, analysis: Analysis, options: Nonlinear) -> list[Combination]:
    """Raises `InputError`. A factor on a patterned case goes on all its parts, but for those that have their own."""
    cases, combinations, faults = analysis.cases, [], []
    known = {fold(case.id): [number] for number, case in enumerate(cases)}
    parents = {
        fold(parent.id): [number for number, case in enumerate(cases) if case.id.startswith(f"{parent.id}/")]
        for parent in model.load_cases
        if parent.pattern
    }
    for index, each in enumerate(options.combinations):
        factors, place = np.zeros(len(cases)), f"analysis.nonlinear.combinations[{index}].factors"
        for name, factor in sorted(each.factors.items(), key=lambda item: fold(item[0]) in known):
            if numbers := known.get(fold(name)) or parents.get(fold(name)):
                factors[numbers] = factor
            else:
                advice = suggestion(name, [case.id for case in cases])
                faults.append(Fault(analysis.scheme.file, None, place, f"no case {name!r} loads the frame; {advice}"))
        creeps = options.long_term and each.state == "sls" if each.long_term is None else each.long_term
        lasting = factors * [case.lasting_share for case in cases]
        combinations.append(Combination(each.name, each.state, factors, lasting, creeps))
    if faults:
        raise InputError(faults)
    return combinations


def choose(
    pieces: Sequence[Piece],
    analysis: Analysis,
    factors: Factors,
    state: str,
    given: list[Combination],
    options: Nonlinear,
) -> Choice:
    """The user's combinations of this state, or else few that give the linear extremes of all the bars."""
    bars, cases = {piece.owner.id: piece.owner for piece in pieces}, len(analysis.cases)
    tensioned = {piece.owner.id for piece in pieces if piece.prestressed}
    # An extreme weighs the total factors or else the long-term ones, and a combination has both, side by side.
    weights, extremes, names = [], [], []
    for name, bar in bars.items():
        forces = analysis.member(name)
        for long_term in (False, True):
            own = np.reshape([*_effects(bar, forces, factors, name in tensioned, long_term)], (-1, cases))
            if len(own):
                weights.append(np.hstack([own * (not long_term), own * long_term]))
                extremes.append(np.hstack(factors.worst(own, long_term)))
                names += [name] * len(own)
    effects, worst = (np.vstack([np.empty((0, 2 * cases)), *each]) for each in (weights, extremes))
    owners, needed = np.array(names), (worst * effects).sum(axis=1) - TOLERANCE
    chosen = [each for each in given if each.state == state]
    if not chosen:
        creeps = options.long_term and state == "sls"
        rows = _covering(effects, worst, needed, options.most_combinations)
        chosen = [Combination(None, state, worst[row, :cases] + 0.0, worst[row, cases:] + 0.0, creeps) for row in rows]
    reaches = (effects @ np.append(each.factors, each.lasting) for each in chosen)
    reached = np.max([np.full(len(needed), -np.inf), *reaches], axis=0)
    return Choice(chosen, frozenset(owners[reached < needed].tolist() if chosen else bars))


def _covering(effects: Array, total: Array, needed: Array, most: int) -> list[int]:
    """Rows of `total`, each of which reaches the most of the extremes that are left."""
    _, firsts, counts = np.unique(total.round(12) + 0.0, axis=0, return_index=True, return_counts=True)
    candidates = firsts[np.argsort(-counts, kind="stable")[:_MOST_CANDIDATES]]
    reaches, left = total[candidates] @ effects.T >= needed, np.abs(needed) + _MINOR
    rows: list[int] = []
    while len(rows) < most and (gains := reaches @ left).any():
        best = int(np.argmax(gains.round(9)))
        rows.append(int(candidates[best]))
        left = left * ~reaches[best]
    return rows


def _effects(
    bar: Member | Bar, found: MemberForces, factors: Factors, prestressed: bool, long_term: bool
) -> Iterator[Array]:
    """For each extreme that can govern: the cases' effects, as shares of that force's largest size on the member."""
    x, forces = found.stations, found.forces
    comparable = forces * np.where([1, 0, 0, 1, 1, 0], _LEVER * x[-1], 1.0)
    n, my, mz, qy, qz, t = comparable.transpose(2, 1, 0)
    sizes = np.abs(comparable).sum(axis=0).max(axis=0)
    notable = sizes > max(_MINOR * sizes[1:].max(), 1e-3 * sizes[0], 1e-6)
    borders = sorted({0.0, x[-1], *(zone.start for zone in getattr(bar, "zones", ()))})
    marks = [int(np.abs(x - at).argmin()) for at in (*borders, x[-1] / 2)]
    # Moments count at the ends, borders and middle too, with the axial force that helps or hinders them.
    others = zip((n, qy, qz, t), notable[[0, 3, 4, 5]], strict=True)
    watched: list[tuple[Array, list[int]]] = [(force, []) for force, own in others if own]
    for moment in (force for force, own in zip((my, mz), notable[1:3], strict=True) if own):
        watched += [(moment, marks), *((moment + lever * n, []) for lever in (-0.3, 0.3) if notable[0])]
        # Once both ends yield, the span fails by its moment over the chord, which no elastic extreme need show.
        free = moment - np.outer(1 - x / x[-1], moment[0]) - np.outer(x / x[-1], moment[-1])
        if np.abs(free).max() > _MINOR * np.abs(moment).max():
            watched.append((free, []))
    for force, places in watched:
        both = np.stack([force, -force])
        peaks = np.array([(factors.worst(side, long_term)[long_term] * side).sum(axis=1) for side in both])
        size = max((factors.worst(side)[0] * side).sum(axis=1).max() for side in both) if long_term else peaks.max()
        for side, own in zip(both, peaks, strict=True):
            zones = (np.flatnonzero((x >= start - 1) & (x <= end + 1)) for start, end in pairwise(borders))
            for station in sorted({*places, *(int(zone[own[zone].argmax()]) for zone in zones)}):
                # Under prestress the least moment can govern as well as the greatest.
                if size > 0 and (own[station] > _MINOR * size or (prestressed and station in places)):
                    yield side[station] / size
