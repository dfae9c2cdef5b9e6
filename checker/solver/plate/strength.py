"""The strength of many rows: the sandwich model for all, and the layered bound for the worst."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.solver.plate.laminate import Array, Laminate
from checker.solver.plate.layered import layered_utilisation
from checker.solver.plate.sandwich import sandwich_utilisation

BATCH, BUDGET = 2000, 100_000  # rows given to the layered bound at a time, and in all


@dataclass(frozen=True)
class Strength:
    utilisation: Array
    sandwich_only: NDArray[np.bool_]  # an upper estimate, which proves no failure


def strength(plate: Laminate, forces: Array, strengths: Array, least: Array) -> Strength:
    """`least` is each row's utilisation by a necessary condition. The work stops once the verdict is settled."""
    found = np.maximum(sandwich_utilisation(plate, forces, strengths), least)
    rough = found > least
    waiting = np.flatnonzero(rough)
    # Sure failures go first, since one of them settles the verdict.
    waiting = waiting[np.lexsort((-least[waiting], -found[waiting], -np.maximum(least[waiting], 1)))][:BUDGET]
    failed = bool((least > 1).any())
    for start in range(0, len(waiting), BATCH):
        rows = waiting[start : start + BATCH]
        if start and (failed or found[rows[0]] <= 1):
            break
        layered = layered_utilisation(plate, forces[rows], strengths[rows], least[rows])
        found[rows] = np.maximum(np.fmin(found[rows], layered), least[rows])
        rough[rows] = np.isnan(layered)
        failed = failed or bool((found[rows][~rough[rows]] > 1).any())
    # A row that breaks the necessary condition fails by at least that much.
    sure = rough & (least > 1)
    return Strength(np.where(sure, least, found), rough & ~sure)
