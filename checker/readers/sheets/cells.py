"""A sheet, and what its cells may mean."""

import re
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from itertools import islice
from typing import Any

from checker.documents.faults import Fault
from checker.model.fields import fold

Row = list[Any]  # of text, numbers, booleans, dates and `Spoilt`; an empty cell is ""
Corner = tuple[int, int]  # row and column, from 0

_DITTO = re.compile(r"""[-–— ]*(?:["'”“„»〃]{1,2}|//|\|\|)[-–— ]*""")
_SAME_WORDS = {fold(words) for words in ("те саме", "те ж", "то же", "same", "same as above", "ditto")}


@dataclass(frozen=True)
class Spoilt:
    """A cell that holds an error or an uncalculated formula, and must not pass for an empty one."""

    cause: str


ERROR = Spoilt("holds a spreadsheet error; correct the formula or type the value")


class Lines:
    """Those of a text, some of which may be looked at ahead and then passed over."""

    def __init__(self, lines: Iterator[str]) -> None:
        self._unread, self._ahead = lines, deque[str]()
        self.taken = 0

    def __iter__(self) -> Iterator[str]:
        while line := self._ahead.popleft() if self._ahead else next(self._unread, ""):
            self.taken += 1
            yield line

    def ahead(self, count: int) -> list[str]:
        """At least so many, if there are."""
        self._ahead.extend(islice(self._unread, max(count - len(self._ahead), 0)))
        return list(self._ahead)

    def pass_over(self) -> None:
        self.taken += len(self._ahead)
        self._ahead.clear()


@dataclass(frozen=True)
class Sheet:
    file: str
    name: str | None  # None where the file is one table
    rows: Iterator[tuple[int, Row]]  # numbered from 1 and read once; a merged cell's value fills its range
    delimiter: str = ""
    lines: Lines | None = None  # of CSV, from which its rows are read

    def fault(self, row: int | None, column: int | None, message: str, heading: str = "") -> Fault:
        place = (
            self.name is not None and f'sheet "{self.name}"',
            row is not None and f"row {row}",
            column is not None and f"column {column_letters(column)}" + (f" ({heading})" if heading else ""),
        )
        return Fault(self.file, row, ", ".join(part for part in place if part), message)


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def text_of(cell: object) -> str:
    """As it was typed, so 12.0 is 12. Raises `ValueError` where the spreadsheet has lost that."""
    if isinstance(cell, Spoilt):
        raise ValueError(cell.cause)
    if isinstance(cell, date | time | timedelta):
        raise ValueError(f"the spreadsheet has made this a date or time ({cell}); format it as text and retype it")
    if isinstance(cell, bool):
        return str(cell).lower()
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(str(cell).replace("\u200b", "").split())


def shown(cell: object) -> str:
    """For titles and headings, where no cell is an error."""
    try:
        return text_of(cell)
    except ValueError:
        return "#" if isinstance(cell, Spoilt) else str(cell)


def is_ditto(text: str) -> bool:
    return bool(_DITTO.fullmatch(text)) or fold(text).rstrip(".") in _SAME_WORDS


def unmerged(rows: Iterable[Row], ranges: Iterable[tuple[Corner, Corner]]) -> Iterator[tuple[int, Row]]:
    """Numbers the rows, and fills each merged range with the value of its first cell."""
    starts: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
    for (top, left), (bottom, right) in ranges:
        starts[top].append((left, right + 1, bottom))
    hanging: list[tuple[int, int, int, object]] = []
    for index, row in enumerate(rows):
        if hanging or index in starts:
            new = ((left, min(end, len(row)), last) for left, end, last in starts.pop(index, ()))
            hanging += [(left, end, last, row[left]) for left, end, last in new if left < end]
            for left, end, _, value in hanging:
                row[left:end] = [value] * (end - left)
            hanging = [entry for entry in hanging if entry[2] > index]
        yield index + 1, row
