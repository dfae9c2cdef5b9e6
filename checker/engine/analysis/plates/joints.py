"""Column reactions as rows for the joints that the columns name."""

from itertools import product
from typing import Any

import numpy as np
import shapely

from checker.engine.analysis.plates import fineness
from checker.engine.analysis.plates.scheme import Scheme
from checker.engine.analysis.plates.solution import Solution
from checker.engine.load_cases import combination_premises, formula
from checker.engine.load_factors import Array
from checker.engine.rows import PlacedRow
from checker.engine.supply import Doubt, Supply
from checker.engine.values import Gap
from checker.model.details import Joint
from checker.model.fields import fold
from checker.model.frame import NEAR
from checker.model.members import JOINT_COMPONENTS, Member
from checker.model.plan import Column, Plan

_PUNCHING = ("strength.punching",)
_CONE = 2.0  # thicknesses from a column, within which the joint stands for the slab
# F alone, each moment alone, and F with the moments at levers from 0.25 to 1 m.
_DIRECTIONS = np.array(
    [(f, x * k, y * k) for f, k in ((1, 1), (1, 4), (0, 1)) for x, y in product((0, 1, -1), repeat=2)]
)


def reactions(solution: Solution, index: int) -> list[tuple[str, Array]]:
    """A column's F, Mx and My under each combination that may govern, with γn."""
    if solution.nonlinear:
        return [(run.combination.name, run.whole.columns[index]) for run in solution.ultimate]
    cases, gamma_n = solution.by_case.columns[:, index], solution.gamma_n.get("uls", 1.0)
    directions = np.vstack([_DIRECTIONS[_DIRECTIONS.any(axis=1)], [-1, 0, 0]])
    totals = np.unique(solution.factors("uls").worst(directions @ cases.T)[0], axis=0)
    return [(formula(solution.scheme.cases, total, gamma_n), gamma_n * total @ cases) for total in totals]


def inherited(solution: Solution, member: Member) -> dict[str, Any]:
    """The slab's survey, and its nearest opening unless the joint states a nearer. The rules say what is near."""
    assert member.joint
    plan, fields = solution.scheme.plan, dict[str, Any](survey=solution.member.survey)
    columns = [column.footprint for column in plan.columns if fold(column.joint or "") == fold(member.id)]
    gaps = [column.distance(opening.shape) for column in columns for opening in plan.openings]
    if gaps and (member.joint.opening is None or min(gaps) < member.joint.opening):
        fields["joint"] = member.joint.model_copy(update={"opening": min(gaps)})
    return fields


def supply(solution: Solution, member: Member, later: float) -> Supply:
    """`later` is the γn that the rows have yet to take."""
    assert member.joint
    plan, found, h = solution.scheme.plan, Supply(), float(solution.scheme.depths.max())
    for index, column in enumerate(plan.columns):
        if fold(column.joint or "") != fold(member.id):
            continue
        place = f"{solution.member.id} ({column.at[0]:g}; {column.at[1]:g})"
        edges = [_free_edge(plan, column, axis) for axis in (0, 1)]
        for name, forces in reactions(solution, index):
            values = (forces * [1, *(mirror for _, mirror in edges)] / later).round(6) + 0.0
            if values[0] < 0:
                found.doubts.append(Doubt(("uls",), Gap("column_pulls", place), _PUNCHING))
            named = dict(zip(JOINT_COMPONENTS, [abs(values[0]), *values[1:]], strict=True))
            found.rows.append(PlacedRow.of(named, None, state="uls", name=f"{place}: {name}"))
        reach = _edge_reach(column, _CONE * h + solution.scheme.links_reach(column))
        if key := _understated(member.joint, [gap for gap, _ in edges], reach):
            found.doubts.append(Doubt(("uls",), Gap("joint_place", f"joint.{key}, {place}"), _PUNCHING))
        elif _other_edge(plan, column, edges, reach):
            found.doubts.append(Doubt(("uls",), Gap("joint_edges", place), _PUNCHING))
        if _section_changes(solution.scheme, column):
            found.doubts.append(Doubt(("uls",), Gap("joint_patch", place), _PUNCHING))
        if not (column.height or column.height_above):
            found.assumptions.append(Gap("pinned_column"))
    if size := fineness.size_needed(solution.scheme):
        found.doubts.append(Doubt(("uls",), Gap("plate_coarse", str(size)), _PUNCHING))
    if solution.member.survey and solution.member.survey.corrosion:
        found.assumptions.append(Gap("joint_corroded", solution.member.id))
    found.ledger.include(solution.ledger)
    found.ledger.include(combination_premises(solution.scheme.cases, solution.factors("uls")))
    if "uls" in solution.incomplete:
        found.doubts.append(Doubt(("uls",), Gap("plate_many_runs")))
    return found


def _free_edge(plan: Plan, column: Column, axis: int) -> tuple[float, int]:
    """From the column's face to the nearest free edge along an axis, and −1 if the joint's axis must be mirrored."""
    free = shapely.union_all([line for line, support in plan.sides if support == "free"])
    half, gaps = (column.footprint.bounds[axis + 2] - column.footprint.bounds[axis]) / 2, [(np.inf, 1)]
    for sign in (-1, 1):
        ray = shapely.LineString([column.at, np.add(column.at, sign * 1e7 * np.eye(2)[axis])])
        if not (met := ray.intersection(free)).is_empty:
            gaps.append((met.distance(shapely.Point(column.at)) - half, -sign))
    return min(gaps)


def _edge_reach(column: Column, perimeter: float) -> float:
    """Within it, two legs run out to a free edge are shorter than the side and the two arcs that they replace."""
    return float(max(column.size or (column.diameter or 0.0,)) + np.pi * perimeter) / 2


def _other_edge(plan: Plan, column: Column, edges: list[tuple[float, int]], reach: float) -> bool:
    """Whether a free edge is near that a joint cannot state: an opposite one, a skew one, or that of a notch."""
    free = shapely.union_all([line for line, support in plan.sides if support == "free"])
    low, high = np.reshape(column.footprint.bounds, (2, 2))
    back = np.array(
        [[min(gap - NEAR, reach) if mirror == side else reach for gap, mirror in edges] for side in (1, -1)]
    )
    inside = shapely.box(*(low - back[0]), *(high + back[1]))
    return bool(free.intersects(inside.intersection(column.footprint.buffer(reach))))


def _section_changes(scheme: Scheme, column: Column) -> bool:
    mesh, names = scheme.mesh, np.array([fold(name) for name in scheme.member.section_names])[scheme.zones]
    away = shapely.distance(column.footprint, mesh.polygons)
    return len(set(names[away < _CONE * scheme.depths[scheme.zones[away.argmin()]] - NEAR])) > 1


def _understated(joint: Joint, gaps: list[float], reach: float) -> str | None:
    """The key of the joint that leaves out an edge which the plan has near the column."""
    reach = np.inf if sum(gaps) < 4 * reach else reach  # at a corner, the two legs replace two sides and three arcs
    for key, gap in zip(("edge_x", "edge_y"), gaps, strict=True):
        if gap < reach and (getattr(joint, key) is None or getattr(joint, key) > gap + NEAR):
            return key
    return None
