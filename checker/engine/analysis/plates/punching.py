"""The places of a plan whose punching no joint checks."""

import numpy as np
import shapely

from checker.engine.analysis.plates.solution import Solution
from checker.engine.plan_loads import ACROSS, PlacedLoad
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError

# These screen loads and are no clause. Round a larger place, the elements' shear is checked in place of punching.
_SMALL_IN_THICKNESSES, _SMALL_IN_ELEMENTS = 10, 4
_SLIGHT = 0.125  # of the design tensile strength, on the load's own outline and the whole depth
_TOGETHER = 2.0  # thicknesses, within which loads share a cone
_MOST_LISTED = 10


def unchecked(solution: Solution) -> float | Gap:
    plan = solution.scheme.plan
    across = {load.number: load for loads in solution.scheme.placed for load in loads if load.axis == ACROSS}
    places = [f"columns[{index}]" for index, column in enumerate(plan.columns) if not column.joint]
    places += [f"loads[{i}]" for i in sorted(across) if plan.loads[i].P or _may_punch(solution, across[i])]
    if solution.member.on_columns and not (places or plan.columns):
        places = ["on_columns"]
    listed = ", ".join(places[:_MOST_LISTED]) + ", …" * (len(places) > _MOST_LISTED)
    return Gap("plate_punching", listed) if places else 0.0


def _may_punch(solution: Solution, load: PlacedLoad) -> bool:
    """Whether a pressure or a line load is both small and heavy, with all that lies beside it."""
    scheme, stated = solution.scheme, solution.scheme.plan.loads
    small = max(_SMALL_IN_THICKNESSES * scheme.depths.max(), _SMALL_IN_ELEMENTS * scheme.mesh.size)
    if not (stated[load.number].place and load.value) or 2 * shapely.minimum_bounding_radius(load.place) > small:
        return False
    h = float(scheme.depths.min())
    cone = load.place.buffer(_TOGETHER * h)
    local = ([each for each in loads if each.axis == ACROSS and stated[each.number].place] for loads in scheme.placed)
    totals = np.array([sum(each.within(cone) for each in loads) for loads in local])
    effects = np.array([totals, -totals])
    force = solution.gamma_n.get("uls", 1.0) * (solution.factors("uls").worst(effects)[0] * effects).sum(axis=1).max()
    try:
        concretes = (solution.examiner.section(name).concrete for name in solution.member.section_names)
        strength = min(concrete.get("design_tensile_strength", Ledger()) for concrete in concretes)
    except UnknownError:
        return True
    outline = load.place.convex_hull
    return bool(force > _SLIGHT * strength * h * outline.length * (1 if outline.area else 2))
