"""Values over all the items of a check at once, each of which may be unknown for a stated reason."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.wording import say

Evidence = Literal["text", "secondary", "recalled"]
_STRONGEST_FIRST: tuple[Evidence, ...] = ("text", "secondary", "recalled")

TOLERANCE = 1e-9  # relative; absorbs rounding in geometry and unit conversion, and nothing more

# How many N, mm and MPa make one of each display unit.
UNITS = {
    "": 1.0, "mm": 1.0, "mm2": 1.0, "mm2/m": 1e-3, "MPa": 1.0, "kN": 1e3, "kNm": 1e6, "kN/m": 1.0, "kNm/m": 1e3,
    "%": 1e-2, "permil": 1e-3, "min": 1.0, "years": 1.0,
    "mm3": 1.0, "mm4": 1.0, "kNm2": 1e9, "1/km": 1e-6, "deg": math.pi / 180, "degC": 1.0,
}  # fmt: skip


def weakest(marks: Iterable[Evidence]) -> Evidence:
    return max(marks, key=_STRONGEST_FIRST.index)


@dataclass(frozen=True)
class Gap:
    """Why a value is not known. `key` names a sentence of the wording and `detail` fills it in."""

    key: str
    detail: str = ""
    status: Literal["not_checked", "error"] = "not_checked"

    def describe(self, language: str) -> str:
        return say(language, f"reasons.{self.key}", detail=self.detail)


def missing(field: str) -> Gap:
    return Gap("missing", field)


class UnknownError(Exception):
    """Raised by a fact that is unknown for every item."""

    def __init__(self, gap: Gap) -> None:
        super().__init__(gap)
        self.gap = gap


Gaps = NDArray[np.object_] | None


@dataclass(slots=True)
class Value:
    """`data` and `gaps` are numpy scalars or have one entry per item. Data under a gap means nothing."""

    data: Any
    gaps: Gaps = None

    @staticmethod
    def unknown(gap: Gap) -> "Value":
        return Value(np.float64("nan"), np.array(gap, dtype=object))

    def gapped(self) -> Any:
        return np.False_ if self.gaps is None else has_gap(self.gaps)

    @property
    def varies(self) -> bool:
        return bool(self.data.ndim or (self.gaps is not None and self.gaps.ndim))

    def at(self, item: int) -> Any:
        return _entry(self.data, item)

    def gap_at(self, item: int) -> Gap | None:
        return None if self.gaps is None else _entry(self.gaps, item)

    def gap_list(self) -> list[Gap | None]:
        """One entry for each item, a single one for them all, or none."""
        return [] if self.gaps is None else self.gaps.ravel().tolist()

    def first_gap(self) -> Gap | None:
        return next(filter(None, self.gap_list()), None)

    def taken(self, chosen: NDArray[np.bool_] | NDArray[np.intp]) -> "Value":
        data, gaps = (part[chosen] if part is not None and part.ndim else part for part in (self.data, self.gaps))
        return Value(data, gaps)

    def within(self, span: slice) -> "Value":
        data, gaps = self.data[span] if self.data.ndim else self.data, self.gaps
        if gaps is not None and gaps.ndim:
            gaps = gaps[span] if somewhere(has_gap(gaps[span])) else None
        return Value(data, gaps)

    def repeated(self, times: int) -> "Value":
        if not self.varies:
            return self
        data, gaps = (part.repeat(times) if part is not None and part.ndim else part for part in (self.data, self.gaps))
        return Value(data, gaps)

    def unless(self, condition: Any, gap: Gap) -> "Value":
        """The same, but unknown where the condition holds."""
        if not somewhere(np.asarray(condition, dtype=bool)):
            return self
        return Value(self.data, first_gaps(self.gaps, np.where(condition, np.array(gap, dtype=object), _NO_GAP)))


_NO_GAP = np.array(None, dtype=object)


def everywhere(truth: Any) -> bool:
    """As `all`, which costs twenty times as much on the short arrays that rules work with."""
    return truth is np.True_ or (truth is not np.False_ and b"\0" not in truth.tobytes())


def somewhere(truth: Any) -> bool:
    return truth is np.True_ or (truth is not np.False_ and b"\1" in truth.tobytes())


def has_gap(gaps: NDArray[np.object_]) -> Any:
    return gaps.astype(bool) if gaps.ndim else np.False_ if gaps.item() is None else np.True_


def first_gaps(*candidates: Gaps) -> Gaps:
    merged = None
    for gaps in candidates:
        if gaps is not None and gaps is not merged:
            if merged is not None and everywhere(found := has_gap(merged)):
                break
            merged = gaps if merged is None else np.where(found, merged, gaps)
    return merged


def pick_gaps(condition: ArrayLike, if_true: Gaps, if_false: Gaps) -> Gaps:
    if if_true is None and if_false is None:
        return None
    gaps = np.where(condition, _NO_GAP if if_true is None else if_true, _NO_GAP if if_false is None else if_false)
    return gaps if somewhere(has_gap(gaps)) else None


def _entry(data: Any, item: int) -> Any:
    array = np.asarray(data)
    return array.item(item if array.ndim else 0)
