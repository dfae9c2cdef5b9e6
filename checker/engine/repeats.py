"""Long runs of items have the same values, and each needs working out only once."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray


def runs_of(columns: Sequence[Any]) -> tuple[NDArray[np.bool_], NDArray[np.intp]]:
    """The items that differ from the one before in some column, and for each item the number of its run."""
    new = np.zeros(len(columns[0]), dtype=bool)
    new[:1] = True
    for data in columns:
        new[1:] |= data[1:] != data[:-1]
    return new, new.cumsum() - 1


def distinct(columns: Sequence[Any]) -> tuple[list[tuple[Any, ...]], NDArray[np.intp]]:
    """The combinations that the items take, by first appearance, and which each has. Some column must vary."""
    new, run = runs_of([data for data in columns if data.ndim])
    firsts = (data[new].tolist() if data.ndim else [data.item()] * (run[-1] + 1) for data in columns)
    keys = list(zip(*firsts, strict=True))
    numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
    return list(numbers), np.fromiter(map(numbers.__getitem__, keys), np.intp, len(keys))[run]
