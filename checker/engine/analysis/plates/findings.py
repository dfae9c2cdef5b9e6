"""What the result and the report say of a plate's analysis."""

import math

import numpy as np

from checker.engine.analysis.plates.joints import reactions
from checker.engine.analysis.plates.solution import Service, Solution
from checker.engine.load_factors import Array
from checker.engine.plate_analysis_results import Collapse, ColumnReaction, FaceCracks, PlateAnalysis, PlateService
from checker.solver.plate.fem.cracks import face_cracks
from checker.solver.plate.fem.nonlinear import face_strains
from checker.solver.plate.fem.structure import FREEDOMS, V, W


def _listed(values: Array, digits: int) -> list[float]:
    return list((values.round(digits) + 0.0).tolist())


def cracks_elastically(solution: Solution) -> bool:
    """Whether a face's elastic stress passes the normative tensile strength, under any service combination."""
    zones = solution.scheme.zones[solution.readings.cells]
    strengths = np.array([each.concrete.tensile_strength for each in solution.service_laminates[0]])[zones]
    h = solution.scheme.depths[zones, None]
    for run in solution.service:
        bending, stretching = 1000 * run.whole.rows[:, :3] * 12 / h**3, run.whole.rows[:, 3:6] / h
        # As strains of a plate of unit depth, whose shear is twice the tensor's.
        if (face_strains(np.hstack([stretching, bending * h]) * [1, 1, 2, 1, 1, 2], 1.0)[0] > strengths).any():
            return True
    return False


def _cracks(solution: Solution, side: int) -> FaceCracks:
    """Each element's widest crack over the combinations."""
    scheme = solution.scheme
    normals, widths = np.zeros((2, len(solution.service), len(scheme.zones)))
    for number, run in enumerate(solution.service):
        whole, lasting = (np.abs(part @ scheme.loads).sum() for part in (run.combination.total, run.combination.long))
        for zone, laminate in enumerate(solution.service_laminates[0]):
            own = scheme.zones == zone
            found = face_cracks(laminate, run.strains[own], side, scheme.bends, min(lasting / (whole or 1), 1))
            normals[number, own], widths[number, own] = found
    worst = np.nan_to_num(widths, nan=np.inf).argmax(axis=0), np.arange(len(scheme.zones))
    cracked = np.flatnonzero(widths[worst] != 0)
    return FaceCracks(
        face=("bottom" if side > 0 else "top") if scheme.bends else "through",
        points=[_listed(point, 0) for point in scheme.mesh.centres[cracked]],
        angles=_listed((np.degrees(normals[worst][cracked]) + 90) % 180, 0),
        widths=[None if np.isnan(width) else width for width in _listed(widths[worst][cracked], 3)],
    )


def service(solution: Solution) -> PlateService | None:
    if not all(run.settled for run in solution.service):
        return None
    scheme = solution.scheme

    def down(run: Service) -> Array:
        return run.total_movement[W::FREEDOMS] if scheme.bends else -run.total_movement[V::FREEDOMS]

    worst = max(solution.service, key=lambda run: np.abs(down(run)).max())
    sides = () if not solution.nonlinear else (1, -1) if scheme.bends else (1,)
    return PlateService(
        combination=worst.combination.name,
        points=[_listed(point, 0) for point in scheme.mesh.points],
        cells=scheme.mesh.cells.tolist(),
        deflections=_listed(down(worst), 3),
        cracks=[_cracks(solution, side) for side in sides],
    )


def collapse(solution: Solution) -> Collapse:
    """Of the run that carried least, among those that were followed to their end."""
    ended = [run for run in solution.ultimate if run.path.ending != "carried"] or solution.ultimate
    run = min(ended, key=lambda each: (each.path.collapse is None or bool(each.path.loaded), each.path.reached))
    return Collapse(
        combination=run.combination.name,
        factor=math.floor(1000 * run.path.reached + 1e-6) / 1000,
        at_least=run.path.collapse is None,
        ending=run.path.ending,
        curve=[(round(movement, 3), round(factor, 4)) for factor, movement in run.path.curve],
    )


def summary(solution: Solution, in_service: PlateService | None, ultimate: Collapse | None) -> PlateAnalysis:
    scheme, plan, columns = solution.scheme, solution.scheme.plan, []
    for index, column in enumerate(plan.columns):
        name, forces = max(reactions(solution, index), key=lambda pair: pair[1][0])
        columns.append(ColumnReaction(at=column.at, joint=column.joint, combination=name, forces=_listed(forces, 1)))
    rings = [scheme.shape.exterior, *scheme.shape.interiors]
    supports = [line for line, _, _ in scheme.held_lines] + [bearing.line for bearing in plan.bearings]
    supports += [column.footprint.exterior for column in plan.columns]
    return PlateAnalysis(
        method=plan.method,
        elements=len(scheme.zones),
        element_size=round(scheme.mesh.size),
        outlines=[np.round(ring.coords).tolist() for ring in rings],
        supports=[np.round(line.coords).tolist() for line in supports],
        loads={case.id: _listed(total, 2) for case, total in zip(scheme.cases, scheme.totals, strict=True)},
        columns=columns,
        service=in_service,
        collapse=ultimate,
    )
