"""The elastic forces of planned plates as CSV, and their summary."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.engine.analysis.plates.solution import Solution
from checker.model.members import PLATE_COMPONENTS
from checker.report.frame_forces import cells
from checker.report.numbers import Style


def forces_csv(plates: Sequence[Solution]) -> bytes:
    """An element's first station is its own, and any further ones are nodes of it."""
    lines = [f"member,element,station,x,y,case,{','.join(PLATE_COMPONENTS)}\n"]
    for plate in plates:
        member, *cases = cells([plate.member.id, *(case.id for case in plate.scheme.cases)])
        places, order = plate.scheme.places, np.argsort(plate.readings.cells, kind="stable")
        owners, points = plate.readings.cells[order], places.points.round(1).tolist()
        stations = np.arange(len(owners)) - np.searchsorted(owners, owners) + 1
        heads = [
            f"{member},{places.names[cell]},{station},{points[cell][0]:.8g},{points[cell][1]:.8g}"
            for cell, station in zip(owners.tolist(), stations.tolist(), strict=True)
        ]
        for case, forces in zip(cases, plate.by_case.rows[:, order].tolist(), strict=True):
            lines += (
                f"{head},{case},{','.join(f'{value:.8g}' for value in row)}\n"
                for head, row in zip(heads, forces, strict=True)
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
