"""The forces that the analysis finds, beside the designer's."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import get_args

import numpy as np

from checker.engine.analysis_results import Comparison, Envelope, MemberAnalysis
from checker.engine.records import rounded
from checker.engine.supply import Supply
from checker.model.layout import TOUCHING
from checker.model.members import BAR_COMPONENTS, ForceRow, Member, State

_MINOR = 0.05  # of the member's largest force, with moments over a tenth of its length
_MOST_POINTS = 200


def side_by_side(
    member: Member,
    own: Sequence[ForceRow],
    given: Sequence[ForceRow],
    supply: Supply,
    tolerance: float,
    gamma_n: Mapping[str, float],
) -> MemberAnalysis:
    """`gamma_n` is what is yet to be put on both."""
    ultimate, factor = [row for row in own if row.state == "uls"], gamma_n.get("uls", 1.0)
    keys = _notable(member, ultimate)
    return MemberAnalysis(
        envelopes={key: _envelope(ultimate, key, factor) for key in keys},
        deflection=supply.deflection,
        given={key: _points([row for row in given if row.state == "uls"], key, factor) for key in keys},
        comparisons=tuple(_comparisons(member, own, given, gamma_n)),
        tolerance=tolerance,
        **supply.findings,
    )


def measures(analysis: MemberAnalysis) -> dict[str, float]:
    gaps = [comparison.gap for comparison in analysis.comparisons]
    return {"force_gap": max(gaps), "force_tolerance": analysis.tolerance} if gaps else {}


def _column(rows: Sequence[ForceRow], key: str) -> np.ndarray:
    return np.array([getattr(row, key) for row in rows])


def _notable(member: Member, rows: Sequence[ForceRow]) -> list[str]:
    lever = (member.length or 1000) / 10_000
    sizes = {
        key: np.abs(_column(rows, key)).max(initial=0) / (lever if key[0] in "MT" else 1) for key in BAR_COMPONENTS
    }
    # A column's moments matter however great its axial force is.
    largest = max(size for key, size in sizes.items() if key != "N")
    return [key for key, size in sizes.items() if size > max(_MINOR * largest, 1e-3 * sizes["N"], 1e-6)]


def _envelope(rows: Sequence[ForceRow], key: str, factor: float) -> Envelope:
    by_station = defaultdict(list)
    for row in rows:
        by_station[row.at or 0.0].append(factor * getattr(row, key))
    stations = sorted(by_station)
    return Envelope.of(stations, *([extreme(by_station[at]) for at in stations] for extreme in (min, max)))


def _points(rows: Sequence[ForceRow], key: str, factor: float) -> tuple[tuple[float | None, float], ...]:
    """The least and the greatest at each station."""
    by_station = defaultdict(list)
    for row in rows:
        by_station[row.at].append(rounded(factor * getattr(row, key), 5))
    points = ((at, value) for at, values in by_station.items() for value in sorted({min(values), max(values)}) if value)
    return tuple(points)[:_MOST_POINTS]


def _comparisons(
    member: Member, own: Sequence[ForceRow], given: Sequence[ForceRow], gamma_n: Mapping[str, float]
) -> Iterator[Comparison]:
    """Of each force's extremes, along the member and at its ends. A sign counts only where all programs agree on it."""
    for state in get_args(State):
        ours, theirs = ([row for row in rows if row.state == state] for rows in (own, given))
        for key in _notable(member, [*ours, *theirs]) if ours and theirs else ():
            columns = [gamma_n.get(state, 1.0) * _column(rows, key) for rows in (ours, theirs)]
            largest = max(np.abs(column).max() for column in columns)
            signed = key == "N" or (key == "My" and member.kind != "column")
            for at, parts, senses in (
                (None, columns, (1, -1) if signed else (1,)),
                *((at, parts, (-1 if signed else 1,)) for at, parts in _ends(member, key, (ours, theirs), columns)),
            ):
                for sense in senses:
                    first, second = (max((sense * each if signed else np.abs(each)).max(), 0.0) for each in parts)
                    if max(first, second) > 1e-3 * largest:
                        found = {
                            "analysed": sense * first,
                            "given": sense * second,
                            "gap": abs(first - second) / largest,
                        }
                        yield Comparison(state=state, force=key, at=at, **{k: rounded(v, 5) for k, v in found.items()})


def _ends(
    member: Member, key: str, both: Sequence[Sequence[ForceRow]], columns: Sequence[np.ndarray]
) -> Iterator[tuple[float, list[np.ndarray]]]:
    """The moments at each end that the designer gives one for. The greater end would hide a gap at the other."""
    for end in (0.0, member.length or 0.0) if key in ("My", "Mz") else ():
        there = [
            np.array(
                [row.at is not None and abs(row.at - end) <= TOUCHING and key in row.model_fields_set for row in rows]
            )
            for rows in both
        ]
        if all(each.any() for each in there):
            yield end, [column[each] for column, each in zip(columns, there, strict=True)]
