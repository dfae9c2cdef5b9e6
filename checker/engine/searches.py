"""Finds, for all items at once, where a formula is zero or greatest. Items that are unknown stay unknown."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.values import Gap, Value, first_gaps

Formula = Callable[[NDArray[np.float64]], Value]

NO_ROOT = Gap("no_root", status="error")

_PRECISION = 1e-11
_SCAN = 24
_REFINEMENTS = 12


class _Probe:
    """Gathers the gaps of every trial, since a branch that lacks an input may be met at any of them."""

    def __init__(self, formula: Formula, low: Value, high: Value) -> None:
        self._formula, self.gaps = formula, first_gaps(low.gaps, high.gaps)

    def __call__(self, trial: Any) -> Any:
        value = self._formula(np.asarray(trial, dtype=float))
        self.gaps = first_gaps(self.gaps, value.gaps)
        return np.asarray(value.data, dtype=float)


def root(formula: Formula, low: Value, high: Value) -> Value:
    """By the Illinois method, with a halving now and then so that a kink or a pole cannot stall it."""
    at = _Probe(formula, low, high)
    a, b, f_a, f_b = np.broadcast_arrays(low.data, high.data, at(low.data), at(high.data))
    with np.errstate(all="ignore"):
        lost = ~(np.sign(f_a) * np.sign(f_b) <= 0)
        b, f_b = np.where(f_a == 0, a, b), np.where(f_a == 0, 0.0, f_b)
        close = _PRECISION * np.abs(np.subtract(high.data, low.data))
        for step in range(200):
            if not (open_ := ~lost & (f_b != 0) & (np.abs(b - a) > close)).any():
                break
            secant = b - f_b * (b - a) / (f_b - f_a)
            usable = np.isfinite(f_a) & np.isfinite(secant) & (step % 6 != 5)
            trial = np.where(usable, secant, (a + b) / 2)
            # A step of at least the precision closes the bracket as soon as one end has settled.
            trial = np.where(open_, np.where(np.abs(trial - b) < close / 2, b + np.sign(a - b) * close / 2, trial), b)
            found = at(trial)
            lost = lost | np.isnan(found)
            crossed = np.sign(found) != np.sign(f_b)
            a, f_a = np.where(crossed, b, a), np.where(crossed, f_b, f_a / 2)
            b, f_b = trial, np.where(open_, found, f_b)
    return Value(np.asarray(b, dtype=float)[()], at.gaps).unless(lost, NO_ROOT)


def argmax(formula: Formula, low: Value, high: Value) -> Value:
    """A scan, then ever shorter steps to either side of the best point. Of equal values the first is kept."""
    at = _Probe(formula, low, high)
    best, most = low.data, at(low.data)
    lost, step = np.isnan(most), np.subtract(high.data, low.data) / _SCAN

    def consider(trial: Any) -> None:
        nonlocal best, most, lost
        found = at(trial)
        best, most, lost = np.where(found > most, trial, best), np.fmax(found, most), lost | np.isnan(found)

    for position in range(1, _SCAN + 1):
        consider(low.data + position * step)
    for _ in range(_REFINEMENTS):
        centre, step = best, step / 2
        consider(np.maximum(centre - step, low.data))
        consider(np.minimum(centre + step, high.data))
    return Value(np.asarray(best, dtype=float)[()], at.gaps).unless(lost, NO_ROOT)
