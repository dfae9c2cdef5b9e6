"""LIRA's standard tables, with a column for each station and a row for each force, turned the usual way round."""

import re
from collections.abc import Iterator

from checker.documents.faults import InputError
from checker.readers.forces.headings import Namer
from checker.readers.forces.vocabulary import is_numeric, mentions, vocabulary
from checker.readers.sheets.cells import Row, Sheet, shown

_PLACE = re.compile(r"(\d+) ?- ?(\d+|[CС])")
_NUMBERED = re.compile(r"(\d+) ?[-–:].*")


class Turned(list[object]):
    """A row that was a column. Its cells lie in `lines`, one each, in `column`."""

    lines: list[int]
    column: int


def upright(sheet: Sheet, namer: Namer) -> Iterator[tuple[int, Row]]:
    """It ends with the headings of the first ordinary table, and leaves the rest of the sheet unread."""
    places: dict[int, tuple[str, str]] = {}
    block: list[tuple[int, Row]] = []
    title, combined = "", False
    for line, row in sheet.rows:
        texts = list(map(shown, row))
        if not any(texts):
            continue
        named = namer.split(texts[0])
        if places and (namer.is_force(named) or namer.is_ignored(named)):
            if not title:
                raise InputError([sheet.fault(line, 0, "these forces stand under no load case or combination")])
            block.append((line, row))
            continue
        yield from _turned(places, block, title, combined)
        block, filled = [], list(dict.fromkeys(filter(None, texts)))
        heads = {index: _PLACE.fullmatch(text) for index, text in enumerate(texts) if index and text}
        if heads and all(heads.values()) and not is_numeric(texts[0]):
            places, title = {index: (head[1], head[2]) for index, head in heads.items() if head}, ""
        elif places and texts[0] and len(filled) > 1 and any(map(is_numeric, texts[1:])):
            raise InputError([sheet.fault(line, 0, f"{texts[0][:20]!r} is not a known force")])
        elif places and len(filled) == 1 and not is_numeric(filled[0]) and (len(row) > 1 or _NUMBERED.match(filled[0])):
            title = filled[0]
            yield line, [title]  # it may state a unit
        elif not places or len(row) == 1 or namer.names_owner(list(map(namer.split, texts))):
            combined = combined or (len(filled) == 1 and mentions(filled[0], vocabulary().titles["combinations"]))
            yield line, row
            if sum(namer.is_force(namer.split(text)) for text in filled) and len(filled) > 1:
                break
    yield from _turned(places, block, title, combined)


def _turned(
    places: dict[int, tuple[str, str]], block: list[tuple[int, Row]], title: str, combined: bool
) -> Iterator[tuple[int, Row]]:
    if not block:
        return
    combined = combined or mentions(title, vocabulary().titles["combinations"])
    number = _NUMBERED.fullmatch(title)
    yield block[0][0], ["ЭЛМ", "НС", "РСН" if combined else "Загружение", *(row[0] for _, row in block)]
    for column, place in places.items():
        forces = (row[column] if column < len(row) else "" for _, row in block)
        turned = Turned([*place, number[1] if number else title, *forces])
        turned.lines, turned.column = [block[0][0]] * 3 + [line for line, _ in block], column
        yield block[0][0], turned
