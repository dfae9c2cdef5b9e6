"""Stations at the peaks of a moment, which lie where its shear passes through zero."""

import numpy as np

from checker.solver.frame.structure import Array, Index

NEAR_PEAK = 0.97  # of the largest moment: the peaks of such combinations become stations


def crossings(x: Array, before: Index, shear: Array, next_shear: Array) -> list[float]:
    """Where the shear is zero, between each of the stations `before` and the next one."""
    return list(x[before] + np.diff(x)[before] * shear / (shear - next_shear))


def new_stations(x: Array, places: list[float]) -> list[float]:
    """The places in whole millimetres, but for those next to a station."""
    return [at for at in np.unique(np.round(places)) if np.abs(x - at).min() > 1]
