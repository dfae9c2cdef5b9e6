"""Columns of cells as numbers: at once where they are clean, and else cell by cell."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.model import units
from checker.model.fields import FORCE_LIMIT
from checker.readers.sheets.cells import text_of

_GROUPED = r"(?<![^\0])\s*[-+−]?[1-9]\d{0,2}%s\d{3}\s*(?![^\0])"
_THOUSANDS_OR_DECIMAL = {mark: re.compile(_GROUPED % re.escape(mark)) for mark in ".,"}
_CLEAN = str.maketrans({"−": "-", ",": "."})
_USUAL = b"-+.,0123456789eE\0 "


class Numbers:
    """Of one table, whose other numbers settle whether 1,500 or 1.500 is a decimal."""

    def __init__(self, delimiter: str) -> None:
        self._semicolons = delimiter == ";"
        self._decimal_marks: set[str] = set()

    def survey(self, columns: Sequence[Sequence[Any]]) -> None:
        for cells in columns if len(self._decimal_marks) < 2 else ():
            if isinstance(cells, np.ndarray):  # read already
                continue
            if (text := _joined(cells)) is None:
                text = (
                    "\0".join(cell for cell in cells if isinstance(cell, str)) if str in set(map(type, cells)) else ""
                )
            for mark, grouped in _THOUSANDS_OR_DECIMAL.items():
                if mark not in self._decimal_marks and mark in text and mark in grouped.sub("", text):
                    self._decimal_marks.add(mark)

    def decimal_mark(self) -> str | None:
        """If the table has shown that it uses just one."""
        return next(iter(self._decimal_marks)) if len(self._decimal_marks) == 1 else None

    @property
    def _doubtful_marks(self) -> str:
        marks = self._decimal_marks
        return "," * ("." in marks or not (marks or self._semicolons)) + "." * ("," in marks)

    def read(
        self, cells: Sequence[Any], complain: Callable[[int, str], None], dimension: units.Dimension = units.NUMBER
    ) -> NDArray[np.float64]:
        """A cell may carry a unit of `dimension`."""
        if isinstance(cells, np.ndarray):
            return cells
        with suppress(ValueError):
            if (values := self._at_once(cells)) is not None and within_limit(values):
                return values
        values = np.full(len(cells), np.nan)
        for index, cell in enumerate(cells):
            try:
                values[index] = self._one(cell, dimension)
            except ValueError as error:
                complain(index, str(error))
        return values

    def _at_once(self, cells: Sequence[Any]) -> NDArray[np.float64] | None:
        if (text := _joined(cells)) is None:
            return None
        odd = text.replace("−", "").encode(errors="replace").translate(None, _USUAL)
        if odd or any(m in text and _THOUSANDS_OR_DECIMAL[m].search(text) for m in self._doubtful_marks):
            return None
        return np.fromiter(
            map(float, text.translate(_CLEAN).split("\0") if "," in text or "−" in text else cells), float
        )

    def _one(self, cell: Any, dimension: units.Dimension) -> float:
        if not (text := text_of(cell)):
            raise ValueError("is empty; write the value, or 0")
        for mark in self._doubtful_marks if isinstance(cell, str) else "":
            if _THOUSANDS_OR_DECIMAL[mark].fullmatch(text):
                raise ValueError(f"{text!r} is ambiguous, as {mark!r} may group thousands here; retype it")
        if "_" in text:
            raise ValueError(f"{text[:40]!r} is not a number")
        if abs(value := dimension.read(cell if type(cell) is float else text, decimal_comma=True)) > FORCE_LIMIT:
            raise ValueError(f"{value:g} is too large; check the value and its unit")
        return value


def as_array(cells: Sequence[Any]) -> Any:
    """A column of a workbook, if it holds only numbers that need no second look. Any other is given back."""
    if not set(map(type, cells)) <= {float, int}:
        return cells
    return values if within_limit(values := np.fromiter(cells, float, len(cells))) else cells


def within_limit(values: NDArray[np.float64]) -> bool:
    return bool((np.abs(values) <= FORCE_LIMIT).all())


def _joined(cells: Sequence[Any]) -> str | None:
    try:
        return "\0".join(cells)
    except TypeError:
        return None
