"""A sheet, and what its cells may mean."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import Any

from checker.documents.faults import Fault
from checker.model.fields import fold

Row = list[Any]  # of text, numbers, booleans, dates and `Spoilt`; an empty cell is ""

_DITTO = re.compile(r"""[-–— ]*(?:["'”“„»〃]{1,2}|//|\|\|)[-–— ]*""")
_SAME_WORDS = {fold(words) for words in ("те саме", "те ж", "то же", "same", "same as above", "ditto")}


@dataclass(frozen=True)
class Spoilt:
    """A cell that holds an error or an uncalculated formula, and must not pass for an empty one."""

    cause: str


@dataclass(frozen=True)
class Sheet:
    file: str
    name: str | None  # None where the file is one table
    rows: Iterator[tuple[int, Row]]  # numbered from 1 and read once; a merged cell's value fills its range
    delimiter: str = ""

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
