"""The times at which a fire is looked at: a scan, and then halves of the step in which something gave way."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

_SCAN = 10.0  # minutes
_PRECISION = 0.05


@lru_cache(maxsize=64)
def scan_times(end: float, enough: float) -> tuple[float, ...]:
    """From 0 to the end, or only to the first that is enough."""
    times = np.append(np.arange(0, end, _SCAN), end)
    return tuple(times[: np.searchsorted(times, enough) + 1].tolist())


def narrowed(before: float, after: float, has_failed: Callable[[float], bool]) -> tuple[float, float]:
    """The last time seen to hold and the first seen to fail, from two such times further apart."""
    while after - before > _PRECISION:
        middle = (before + after) / 2
        before, after = (before, middle) if has_failed(middle) else (middle, after)
    return before, after
