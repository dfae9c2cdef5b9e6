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


def narrowed(
    before: float, after: float, has_failed: Callable[[float], bool], guess: float | None = None
) -> tuple[float, float]:
    """The last time seen to hold and the first seen to fail, from two such times further apart.

    A guess, as a share of the way, is where to stride out from. The times tried are still among those of halving.
    """
    parts = 1
    while (after - before) / parts > _PRECISION:
        parts *= 2
    held, failed, tick = 0, parts, (after - before) / parts
    trial, stride = (0, 0) if guess is None else (min(max(round(guess * parts), 1), parts - 1), 1)
    while failed - held > 1:
        if not held < trial < failed:
            trial, stride = (held + failed) // 2, 0
        if has_failed(before + trial * tick):
            failed, trial = trial, trial - stride
        else:
            held, trial = trial, trial + stride
        stride *= 2
    return before + held * tick, after if failed == parts else before + failed * tick
