"""Lines in the body of a long CSV table, read at one go. Any that hold an oddity are left to be read row by row."""

import csv
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.readers.forces.coded import Coded, Pool
from checker.readers.forces.columns import Columns
from checker.readers.forces.numbers import within_limit

_DELIMITERS = ",;\t|"


def read_run(lines: Sequence[str], columns: Columns, delimiter: str, decimal_mark: str) -> list[Any] | None:
    """An array for each column of numbers, and the others `Coded`.

    None unless each line has a cell for each heading, and plain numbers with no mark but `decimal_mark`.
    """
    text = "".join(lines)
    if delimiter not in _DELIMITERS or delimiter == decimal_mark:
        return None
    if max(map(len, lines), default=0) > csv.field_size_limit():
        return None
    if (plain := _unquoted(text, delimiter)) is None or not plain.strip():
        return None
    numeric = columns.numeric
    pools = {index: Pool[str]() for index in range(len(columns.headings)) if index not in numeric}
    kinds = [(str(index), np.int32 if index in pools else float) for index in range(len(columns.headings))]
    swapped = decimal_mark == ","
    try:
        table = np.loadtxt(
            lines if plain is text and not swapped else (_swap_marks(plain) if swapped else plain).split("\n"),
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


def _unquoted(text: str, delimiter: str) -> str | None:
    """None unless each pair of quotes encloses a whole cell that has no need of them."""
    if not (quotes := text.count('"')):
        return text
    end = re.escape(delimiter) + "\n"
    return (
        text.replace('"', "")
        if 2 * len(re.findall(f'"(?<![^{end}]")[^"{end}]*"(?![^{end}])', text)) == quotes
        else None
    )


def _swap_marks(text: str) -> str:
    """A point among decimal commas then spoils its number, as it should. No text holds a null."""
    return text.replace(".", "\0").replace(",", ".").replace("\0", ",")
