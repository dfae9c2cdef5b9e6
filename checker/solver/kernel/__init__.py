"""The compiled core of the section solver.

Everything is dimensionless (see `Section`) and compression is positive: the strain at (y, z) is
p[0] + p[1]·z + p[2]·y, and concrete crushes at 1.
"""

from checker.solver.kernel.forces import Packed
from checker.solver.kernel.path import EXHAUSTED, NOT_CONVERGED, REACHED, Point
from checker.solver.kernel.rows import (
    EQUILIBRIUM_TOLERANCE,
    exhaust_rays,
    path_point,
    reach_each,
    reach_rows,
    respond_each,
    respond_rows,
    utilise_rows,
)
from checker.solver.kernel.vectors import Array, Vector

__all__ = [
    "EQUILIBRIUM_TOLERANCE",
    "EXHAUSTED",
    "NOT_CONVERGED",
    "REACHED",
    "Array",
    "Packed",
    "Point",
    "Vector",
    "exhaust_rays",
    "path_point",
    "reach_each",
    "reach_rows",
    "respond_each",
    "respond_rows",
    "utilise_rows",
]
