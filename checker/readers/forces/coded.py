"""Columns in which a few values recur, kept as those values and a number for each row."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.int32]
_Value = TypeVar("_Value", bound=Hashable)


class Pool(dict[_Value, int], Generic[_Value]):
    """Numbers each distinct value, in the order of `list(pool)`."""

    def __missing__(self, value: _Value) -> int:
        self[value] = len(self)
        return self[value]


@dataclass(frozen=True, eq=False)
class Coded:
    values: Sequence[Any]  # in the order in which they first come
    codes: Codes

    @classmethod
    def of(cls, cells: "Sequence[Any] | Coded") -> "Coded":
        if isinstance(cells, Coded):
            return cells
        pool: Pool[Any] = Pool()
        codes = np.fromiter(map(pool.__getitem__, cells), np.int32, len(cells))
        return cls(list(pool), codes)

    @classmethod
    def alike(cls, value: Any, count: int) -> "Coded":
        return cls([value], np.zeros(count, np.int32))

    @classmethod
    def zipped(cls, columns: Sequence["Coded"], count: int) -> "Coded":
        """Its values are tuples."""
        found = cls.alike((), count)
        for column in columns:
            found = found._beside(column)
        return found

    def _beside(self, other: "Coded") -> "Coded":
        if len(self.values) == 1 or len(other.values) == 1:
            codes = other.codes if len(self.values) == 1 else self.codes
            return Coded([(*own, value) for own in self.values for value in other.values], codes)
        pairs = self.codes.astype(np.int64) * len(other.values) + other.codes
        _, firsts, inverse = np.unique(pairs, return_index=True, return_inverse=True)
        order = np.argsort(firsts)
        found = zip(self.codes[firsts[order]].tolist(), other.codes[firsts[order]].tolist(), strict=True)
        values = [(*self.values[own], other.values[code]) for own, code in found]
        return Coded(values, np.argsort(order).astype(np.int32)[inverse])

    def __iter__(self) -> Iterator[Any]:
        return map(self.values.__getitem__, self.codes.tolist())

    def __getitem__(self, row: int) -> Any:
        return self.values[self.codes[row]]

    def first_row(self, code: int) -> int:
        return int(np.argmax(self.codes == code))
