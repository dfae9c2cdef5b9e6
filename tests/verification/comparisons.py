"""The assertion behind the `compare` fixture, which also keeps what it compared."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pytest
from numpy.typing import ArrayLike

from tests.verification.catalogue import cases


@dataclass(frozen=True)
class Tolerance:
    """`rel` and `abs` as in `pytest.approx`, or else the least and greatest ratio to the expected value."""

    rel: float | None = None
    abs: float | None = None
    between: tuple[float, float] | None = None

    def holds(self, ours: float, expected: float) -> bool:
        if self.between:
            return self.between[0] <= ours / expected <= self.between[1]
        return ours == pytest.approx(expected, rel=self.rel, abs=self.abs)

    def width(self, expected: float) -> float:
        shares = [abs(1 - ratio) for ratio in self.between] if self.between else [self.rel or 0]
        return max(max(shares) * abs(expected), self.abs or 0)

    def is_absolute(self, expected: float) -> bool:
        return not self.between and (self.rel or 0) * abs(expected) <= (self.abs or 0)


@dataclass(frozen=True)
class Comparison:
    case: str
    quantity: str
    ours: float
    expected: float
    tolerance: Tolerance

    @property
    def held(self) -> bool:
        return self.tolerance.holds(self.ours, self.expected)


class Comparer:
    def __init__(self) -> None:
        self.made: list[Comparison] = []

    def __call__(self, case: str, pairs: Mapping[str, tuple[ArrayLike, ArrayLike]], **tolerance) -> None:
        """Asserts each quantity's (ours, expected). One expected number serves for a whole series."""
        __tracebackhide__ = True
        # Not AssertionError, which an expected failure would swallow.
        if case not in cases():
            raise LookupError(f"the case {case} is not in tests/verification/cases")
        if not tolerance:
            raise TypeError("give `rel`, `abs` or `between`")
        made = []
        for quantity, (ours, expected) in pairs.items():
            if not np.size(ours) or np.shape(expected) not in ((), np.shape(ours)):
                raise ValueError(f"{case}, {quantity}: {ours} cannot be compared with {expected}")
            for found, wanted in np.broadcast(ours, expected):
                made.append(Comparison(case, quantity, float(found), float(wanted), Tolerance(**tolerance)))
        self.made += made
        if missed := [each for each in made if not each.held]:
            lines = (f"{each.quantity} is {each.ours:.8g}, expected {each.expected:.8g}" for each in missed)
            raise AssertionError(f"{case}, {tolerance}: {'; '.join(lines)}")


COMPARER = pytest.StashKey[Comparer]()
