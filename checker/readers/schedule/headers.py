"""Finds a sheet's headings, under any titles and over up to three rows, and says what each column holds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

from checker.documents.faults import InputError, Location, suggestion
from checker.model.members import TWO_QS
from checker.readers.schedule import words
from checker.readers.schedule.slots import Slot
from checker.readers.schedule.tables import Table
from checker.readers.schedule.titles import UNREAD_UNIT, states_other_unit
from checker.readers.sheets.cells import Row, Sheet, shown

_MOST_TITLES = 40
_TEXT = Slot(("name",), (str,))


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    path: Location | None = None  # None for notes, and for a column that has a `problem`
    slot: Slot = _TEXT
    unit: str = ""  # empty if it is the model's own
    problem: str = ""  # it counts only if the column holds something


@dataclass(frozen=True)
class Header:
    row: int
    columns: list[Column]
    texts: list[list[str]]  # its rows, which a long table may repeat


def is_dash(text: str) -> bool:
    return text in ("-", "–", "—", "−", "--", "---")


def column_of(table: Table, index: int, parts: Sequence[str]) -> Column:
    """`parts` are the column's headings from the top down."""
    heading = " ".join(parts)
    names, units = zip(*map(words.split_unit, parts or [""]), strict=True)
    readings = [(heading, ""), (" ".join(names), next(filter(None, reversed(units)), "")), words.split_unit(heading)]
    if len(parts) > 1 and words.is_unit(parts[-1]):
        readings.append((" ".join(parts[:-1]), parts[-1]))
    for name, unit in readings:
        if (path := table.find(name)) is None:
            continue
        slot = table.slot_at(path) or _TEXT
        if path[-1] == "q" and name.endswith("Q"):
            return Column(index, heading, problem=TWO_QS)
        if words.is_own_unit(slot, unit):
            return Column(index, heading, path, slot)
        if not unit or slot.is_numeric or path == ("size",):
            return Column(index, heading, path, slot, unit)
    if len(parts) > 1 and _is_caption(table, parts[0]):
        inner = column_of(table, index, parts[1:])
        if units[0] and inner.slot.is_numeric and inner.path and table.find(" ".join(parts[1:])):
            inner = column_of(table, index, [*parts[1:-1], f"{parts[-1]} ({units[0]})"])
        return Column(index, heading, inner.path, inner.slot, inner.unit, inner.problem)
    if any(map(words.is_note, parts)) or words.means(heading, "numbering"):
        return Column(index, heading)
    if not heading:
        return Column(index, heading, problem="has no heading; give it one, or head it `Notes`")
    advice = suggestion(names[-1], table.known_names())
    if len(parts) > 1 and table.find(names[-1]):
        advice = f"remove {parts[0][:40]!r}, or put an empty row under it if it is a title"
    elif table.find(names[-1]):
        advice = f"it takes no unit, so remove {units[-1][:20]!r}"
    return Column(index, heading, problem=f"is not known; {advice}")


def _is_caption(table: Table, text: str) -> bool:
    """A word over several columns that changes the meaning of none."""
    name = words.split_unit(text)[0]
    return words.means(name, "captions") or words.plain(name) in map(words.plain, table.names())


def read_header(sheet: Sheet, table: Table) -> tuple[Header | None, Iterator[tuple[int, Row]]]:
    """The header, which an empty sheet lacks, and the filled rows under it."""
    filled = ((number, cells) for number, cells in sheet.rows if any(cell != "" and shown(cell) for cell in cells))
    first = list(islice(filled, _MOST_TITLES))
    if not first:
        return None, filled
    texts = [
        ["" if is_dash(text) or words.means(text, "pairs.unit") else text for text in map(shown, cells)]
        for _, cells in first
    ]
    width = max(map(len, texts))
    texts = [row + [""] * (width - len(row)) for row in texts]
    top, key = _key_heading(sheet, table, texts)
    start, end = top, top + 1
    if top and first[top - 1][0] == first[top][0] - 1 and _heads(table, texts[top - 1], texts[top]):
        start -= 1
    while end < len(texts) and end - start < 3 and _continues(table, texts[start:end], texts[end], key):
        end += 1
    columns = _columns(table, texts[start:end])
    numbers = [text for text in texts[end] if text] if end < len(texts) else []
    if len(numbers) > 2 and numbers == [str(n + 1) for n in range(sum(bool(c.heading) for c in columns))]:
        end += 1  # the columns' numbers, as tables on drawings have them
    for (number, _), title in zip(first[:start], texts, strict=False):
        _vet_title(sheet, number, title, columns, key)
    return Header(first[top][0], columns, texts[start:end]), chain(first[end:], filled)


def _key_heading(sheet: Sheet, table: Table, texts: list[list[str]]) -> tuple[int, int]:
    found = []
    for position, row in enumerate(texts):
        paths = [table.find(text) or table.find(words.split_unit(text)[0]) if text else None for text in row]
        if table.key_column in paths:
            found.append((position, paths.index(table.key_column)))
            if len(set(paths) - {None}) > 1 or any(_is_caption(table, text) for text in set(row) - {row[found[-1][1]]}):
                return found[-1]
    if not found:
        names = " or ".join(dict.fromkeys(repr(table.heading(table.key_column, each)) for each in words.LANGUAGES))
        raise InputError([sheet.fault(None, None, f"has no row of headings with the column {names}; add it")])
    return found[0]


def _columns(table: Table, rows: list[list[str]]) -> list[Column]:
    columns: list[Column] = []
    tops, caption = rows[0], ""
    keyed = table.key_column in map(table.find, tops)
    for index, stack in enumerate(zip(*rows, strict=True)):
        parts = [text for text in dict.fromkeys(stack) if text]
        column = column_of(table, index, parts)
        if tops[index] or not parts:
            # A caption that is not merged may still be meant for the columns after it.
            caption = tops[index] if len(parts) > 1 and tops.count(tops[index]) == 1 else ""
        elif caption:
            under = column_of(table, index, [caption, *parts])
            if under.path and (under.path, under.unit) != (column.path, column.unit):
                problem = f"may or may not come under {caption[:40]!r}; merge that cell over its columns"
                column = under if keyed or not column.path else Column(index, column.heading, problem=problem)
        columns.append(column)
    return columns


def _heads(table: Table, above: list[str], headings: list[str]) -> bool:
    """Whether the row just above the headings is their first row, and not a title."""
    if not above[next(index for index, text in enumerate(headings) if text)]:
        return True
    pairs = [(upper, lower) for upper, lower in zip(above, headings, strict=True) if upper and lower]
    return len(set(above) - {""}) > 1 and any(column_of(table, 0, pair).path for pair in pairs)


def _continues(table: Table, header: list[list[str]], row: list[str], key: int) -> bool:
    if row[key]:
        return row[key] == header[-1][key]
    # A row of data that lacks its mark would make no column's heading any clearer.
    return any(text and column.path for column, text in zip(_columns(table, [*header, row]), row, strict=True))


def vet_units(sheet: Sheet, number: int, texts: list[str], columns: list[Column]) -> None:
    own = [words.label(column.slot, "en")[1] for column in columns if not column.unit]
    for index, text in enumerate(texts):
        if states_other_unit(text, own):
            raise InputError([sheet.fault(number, index, UNREAD_UNIT)])


def _vet_title(sheet: Sheet, number: int, title: list[str], columns: list[Column], key: int) -> None:
    vet_units(sheet, number, title, columns)
    if title[key] and len(set(title) - {""}) > 2 and any(_suits(column, title[column.index]) for column in columns):
        raise InputError([sheet.fault(number, None, "looks like data above the headings; move it under them")])


def _suits(column: Column, text: str) -> bool:
    if column.slot.kind == "choice":
        return words.plain(text) in words.options_by_name(column.slot)
    return column.slot.is_numeric and bool(re.fullmatch(r"-?[0-9]+(?:[.,][0-9]+)?", text))
