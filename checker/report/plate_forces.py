"""The elastic forces of planned plates as CSV, and their summary."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.engine.analysis.plates.solution import Solution
from checker.model.members import PLATE_COMPONENTS
from checker.report.frame_forces import cells
from checker.report.numbers import Style


def forces_csv(plates: Sequence[Solution]) -> bytes:
    lines = [f"member,element,x,y,case,{','.join(PLATE_COMPONENTS)}\n"]
    for plate in plates:
        member, *cases = cells([plate.member.id, *(case.id for case in plate.scheme.cases)])
        places = plate.scheme.places
        for case, forces in zip(cases, plate.by_case.forces.tolist(), strict=True):
            lines += (
                f"{member},{element},{x:.8g},{y:.8g},{case},{','.join(f'{value:.8g}' for value in row)}\n"
                for element, (x, y), row in zip(places.names, places.points.round(1).tolist(), forces, strict=True)
            )
    return "".join(lines).encode()


def reactions_csv(plates: Sequence[Solution]) -> bytes:
    lines = ["member,x,y,case,F,Mx,My\n"]
    for plate in plates:
        member, *cases = cells([plate.member.id, *(case.id for case in plate.scheme.cases)])
        for case, forces in zip(cases, (plate.by_case.columns.round(6) + 0.0).tolist(), strict=True):
            lines += (
                f"{member},{column.at[0]:.8g},{column.at[1]:.8g},{case},{','.join(f'{value:.8g}' for value in row)}\n"
                for column, row in zip(plate.scheme.plan.columns, forces, strict=True)
            )
    return "".join(lines).encode()


def case_rows(plate: Solution, style: Style) -> Iterator[tuple[str, ...]]:
    """Each case's name, the sums of its reactions along x, y and z, and its largest movement of a node."""
    for case, total, moved in zip(plate.scheme.cases, plate.scheme.totals, plate.largest_movements, strict=True):
        yield case.id, *map(style.number, np.round([*-total, moved], 3) + 0.0)
