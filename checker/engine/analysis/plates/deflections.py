"""A slab's deflections, each beside the span that its limit is a share of."""

from collections.abc import Callable

import numpy as np
import shapely

from checker.engine.analysis.plates.scheme import Scheme
from checker.engine.analysis.plates.solution import Solution
from checker.engine.definitions import defined
from checker.engine.load_factors import Array
from checker.engine.supply import SuppliedMember
from checker.engine.values import Gap
from checker.solver.plate.fem.structure import FREEDOMS, W

NAMES = tuple(f"{kind}_plate_{part}" for part in ("seen", "basic", "total") for kind in "fl")
_SLIGHT = 0.1  # of the greatest deflection; a lesser crest is a ripple beside a support
_OFF_CENTRE = 1.2  # a propped span is 1.19 times twice the way from its crest to the prop


def span_at(scheme: Scheme, point: Array) -> float:
    """Twice the way to the nearest support, as for a cantilever, but in a bay of columns its shorter side.

    The member's `length` counts only where it can be this bay's span.
    """
    length = scheme.member.length
    if length and not (scheme.held_lines or scheme.plan.columns):
        return length
    here, columns = shapely.Point(point), np.array([column.at for column in scheme.plan.columns]).reshape(-1, 2)
    to_columns = np.hypot(*(columns - point).T)
    nearest = min([*(line.distance(here) for line, _, _ in scheme.held_lines), *to_columns])
    around = columns[to_columns <= 1.5 * nearest]
    sides = np.hypot(*(around[:, None] - around).T)
    span = float(round(sides[sides >= nearest].min(initial=2 * nearest)))
    return length if length and length <= _OFF_CENTRE * span else span


def _crests(scheme: Scheme, moved: Array) -> list[tuple[float, float]]:
    """The deflection and the span wherever the slab has moved further than all around."""
    size, cells = np.abs(moved[W::FREEDOMS]), scheme.mesh.cells
    around = np.zeros_like(size)
    np.maximum.at(around, cells, size[cells].max(axis=1, keepdims=True))
    nodes = np.flatnonzero((size >= around) & (size >= _SLIGHT * size.max()))
    return [(float(size[node]), max(span_at(scheme, scheme.mesh.points[node]), scheme.mesh.size)) for node in nodes]


def measures(solution: Solution) -> dict[str, float | Gap]:
    """For each kind of limit, the place that comes nearest to it."""
    scheme, member, examiner, runs = solution.scheme, solution.member, solution.examiner, solution.service
    if not all(run.settled for run in runs):
        return dict.fromkeys((*NAMES, "f_plate_most"), Gap("plate_unsettled"))
    most: dict[str, float | Gap] = {"f_plate_most": max(np.abs(run.total_movement[W::FREEDOMS]).max() for run in runs)}
    if not (member.length or scheme.held_lines or scheme.plan.columns):
        return most | dict.fromkeys(NAMES, Gap("plate_no_span"))

    def value(name: str, span: float = 0.0) -> float:
        probe = SuppliedMember.model_construct(member.model_fields_set, **dict(member), measures={"l_plate_seen": span})
        return float(defined(examiner.pack, examiner.subjects(probe)[0], name, solution.service_ledger))

    total = [crest for run in runs for crest in _crests(scheme, run.total_movement)]
    lasting = [crest for run in runs for crest in _crests(scheme, run.long_movement)]
    basic = lasting if value("plate_lasting_only") else total
    spans = {span for _, span in basic}
    cambers, limits = ({span: value(name, span) for span in spans} for name in ("plate_precamber", "plate_sag_limit"))
    seen = [(max(f - cambers[span], 0.0), span) for f, span in basic]
    shares: list[Callable[[float], float]] = [limits.__getitem__, float, float]
    worst = (
        max((f / limit(span), f, span) for f, span in crests)[1:]
        for crests, limit in zip((seen, basic, total), shares, strict=True)
    )
    return most | dict(zip(NAMES, (number for pair in worst for number in pair), strict=True))
