"""Lines in the body of a long CSV table, read at one go. Any that hold an oddity are left to be read row by row."""

import csv
from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.readers.forces.coded import Coded, Pool
from checker.readers.forces.columns import Columns
from checker.readers.forces.numbers import within_limit

_DELIMITERS = ",;\t|"


def read_run(lines: Sequence[str], columns: Columns, delimiter: str, decimal_mark: str) -> list[Any] | None:
    """An array for each column of numbers, and the others `Coded`.

    None unless each line has a cell for each heading, no quotes, and plain numbers with no mark but `decimal_mark`.
    """
    text = "".join(lines)
    if delimiter not in _DELIMITERS or delimiter == decimal_mark or '"' in text or not text.strip():
        return None
    if max(map(len, lines)) > csv.field_size_limit():
        return None
    numeric = columns.numeric
    pools = {index: Pool[str]() for index in range(len(columns.headings)) if index not in numeric}
    kinds = [(str(index), np.int32 if index in pools else float) for index in range(len(columns.headings))]
    swapped = decimal_mark == ","
    try:
        table = np.loadtxt(
            _swap_marks(text).split("\n") if swapped else lines,
            kinds,
            comments=None,
            delimiter=delimiter,
            converters={index: pool.__getitem__ for index, pool in pools.items()},
            ndmin=1,
        )
    except ValueError:
        return None
    cells: list[Any] = [table[name] for name, _ in kinds]
    if len(table) < len(lines) or not all(within_limit(cells[index]) for index in numeric):
        return None
    for index, pool in pools.items():
        cells[index] = Coded([(_swap_marks(cell) if swapped else cell).lstrip(" ") for cell in pool], cells[index])
    return None if any(any(unheaded.values) for unheaded in cells[columns.width :]) else cells


def _swap_marks(text: str) -> str:
    """A point among decimal commas then spoils its number, as it should. No text holds a null."""
    return text.replace(".", "\0").replace(",", ".").replace("\0", ",")
