"""Three-component vectors as tuples, which compiled code keeps in registers."""

import math

import numpy as np
from numpy.typing import NDArray

from checker.solver.compiling import inlined

Array = NDArray[np.float64]
Vector = tuple[float, float, float]
Stiffness = tuple[float, float, float, float, float, float]  # 00, 01, 02, 11, 12, 22

ZERO = (0.0, 0.0, 0.0)


@inlined
def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inlined
def along(a: Vector, step: float, b: Vector) -> Vector:
    return a[0] + step * b[0], a[1] + step * b[1], a[2] + step * b[2]


@inlined
def times(k: Stiffness, a: Vector) -> Vector:
    return dot((k[0], k[1], k[2]), a), dot((k[1], k[3], k[4]), a), dot((k[2], k[4], k[5]), a)


@inlined
def row_of(rows: Array, i: int) -> Vector:
    return rows[i, 0], rows[i, 1], rows[i, 2]


@inlined
def scaled_row(rows: Array, i: int, scale: Array) -> Vector:
    return rows[i, 0] / scale[0], rows[i, 1] / scale[1], rows[i, 2] / scale[2]


@inlined
def put_row(rows: Array, i: int, a: Vector, scale: Array) -> None:
    rows[i, 0], rows[i, 1], rows[i, 2] = a[0] * scale[0], a[1] * scale[1], a[2] * scale[2]


@inlined
def unit(a: Vector) -> tuple[Vector, float]:
    """The direction and the length; any direction where there is no length."""
    length = math.sqrt(dot(a, a))
    return ((a[0] / length, a[1] / length, a[2] / length) if length > 0.0 else (1.0, 0.0, 0.0)), length
