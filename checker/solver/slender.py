"""A slender member as a model column: its deflection in each plane is a fixed multiple of the curvature."""

import numpy as np
from numpy.typing import ArrayLike

from checker.solver import kernel
from checker.solver.capacity import ITERATIONS, capacity
from checker.solver.kernel import Array
from checker.solver.section import Section, as_rows


def column_utilisation(section: Section, forces: ArrayLike, levers: ArrayLike) -> Array:
    """1/λ for the largest factor at which the member finds a stable deflected shape; NaN if the section's own is.

    `levers` holds the deflection per unit curvature for My and for Mz, in mm². The factor returned was itself seen
    to be carried, so the answer errs only on the safe side, by at most 1/4096 of the section's own capacity.
    """
    rows = as_rows(forces)
    levers = np.broadcast_to(np.asarray(levers, dtype=float), (len(rows), 2))
    utilisation = capacity(section, rows).utilisation
    slender = np.flatnonzero((rows[:, 0] < 0) & np.isfinite(utilisation) & levers.any(axis=1))
    if len(slender):
        limits = rows[slender] / (utilisation[slender, None] * section.force_scale)
        scaled = levers[slender] * (-section.force_scale[0] * section.strain_scale[1] / section.force_scale[1])
        with np.errstate(divide="ignore"):
            utilisation[slender] /= kernel.column_shares(section.packed, limits, scaled, ITERATIONS)
    return utilisation
