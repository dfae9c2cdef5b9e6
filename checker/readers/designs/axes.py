"""Directions in space, shared by the two readers."""

import math

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

ALIGNED = math.cos(math.radians(1))


def unit(vector: Array) -> Array:
    if not (length := float(np.linalg.norm(vector))) > 1e-9:
        raise ValueError("a direction has no length")
    return vector / length


def square_to(axis: Array, vector: Array) -> Array:
    """The direction of the part of `vector` that is square to the unit `axis`."""
    return unit(vector - (vector @ axis) * axis)


def angle_between(first: Array, second: Array) -> int:
    """Of unit vectors, in whole degrees."""
    return round(math.degrees(math.acos(np.clip(first @ second, -1, 1))))
