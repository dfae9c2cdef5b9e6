"""The columns that give a section as its drawing does, and the bars and layers that they stand for."""

import re
from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import Cover, SmallDistance, Text, choice
from checker.model.sections import Direction
from checker.readers.schedule.notation import Bars, read_rows

Entry = dict[str, Any]

BAR_COLUMNS = ("bottom_bars", "top_bars", "left_bars", "right_bars", "side_bars", "perimeter_bars")
LAYER_COLUMNS = ("bottom_x", "bottom_y", "top_x", "top_y")

_BY_AXES = "place them on the sheet of bars"
_WIDTHS: dict[str, dict[str, tuple[str, ...]]] = {
    "tee": {"bottom": ("b",), "top": ("bf",)},
    "i": {"bottom": ("bf_bottom", "bf"), "top": ("bf",)},
}


class Drawn(Strict):
    size: str | None = None
    bottom_bars: str | None = None
    top_bars: str | None = None
    left_bars: str | None = None
    right_bars: str | None = None
    side_bars: str | None = None  # of both sides together
    perimeter_bars: str | None = None
    bottom_x: str | None = None
    bottom_y: str | None = None
    top_x: str | None = None
    top_y: str | None = None
    steel: Text | None = None
    cover: Cover | None = None
    top_cover: Cover | None = None
    side_cover: Cover | None = None
    row_gap: SmallDistance | None = None
    outer_layer: Annotated[Direction, choice(Direction)] | None = None


class ColumnError(ValueError):
    """A fault of another column than the one being read."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


def sizes(text: str) -> Entry:
    if not (match := re.fullmatch(r"([0-9.,]+) ?[xх×*] ?([0-9.,]+) ?(мм|mm|см|cm|м|m)?", text.strip(), re.I)):
        raise ValueError(f"{text[:40]!r} is not a width and a depth, such as 300×600")
    return {key: f"{number} {match[3] or ''}".strip() for key, number in zip("bh", match.groups(), strict=False)}


def reinforcement(drawn: Drawn, section: Mapping[str, Any]) -> Iterator[tuple[str, Entry]]:
    """Each group of `bars` or each of the `layers`, with the column that gave it."""
    stacked = False
    for key in (*BAR_COLUMNS, *LAYER_COLUMNS):
        if not getattr(drawn, key):
            continue
        try:
            if (key in LAYER_COLUMNS) != (section.get("shape") == "slab"):
                raise ValueError("a slab or wall takes bars by direction, x and y, and other shapes by face")
            rows = _rows(drawn, key)
            stacked |= len(rows) > 1
            entries = list((_layers if key in LAYER_COLUMNS else _groups)(key, rows, drawn, section))
        except ColumnError:
            raise
        except ValueError as error:
            raise ColumnError(key, str(error)) from None
        yield from ((key, entry) for entry in entries)
    if drawn.row_gap is not None and not stacked and any("+" in (getattr(drawn, key) or "") for key in BAR_COLUMNS):
        raise ColumnError(
            "row_gap", "there is no second row, as `+` joins bars of one; part rows by `;`, or clear this"
        )


def _rows(drawn: Drawn, key: str) -> list[list[Bars]]:
    rows = read_rows(getattr(drawn, key), drawn.steel)
    for bars in (bars for row in rows for bars in row):
        if not bars.steel:
            raise ValueError(f"Ø{bars.d:g} has no class; write it after the diameter, or fill the column `steel`")
        if key in LAYER_COLUMNS and (bars.count or not bars.spacing):
            raise ValueError("a slab's bars take a spacing and no count, as in Ø12 A500C/200")
        if key in BAR_COLUMNS and (bars.spacing or not bars.count):
            raise ValueError("these bars take a count and no spacing, as in 3Ø25 A500C")
    return rows


def _cover(drawn: Drawn, face: str) -> float:
    own = drawn.top_cover if face == "top" else None if face == "bottom" else drawn.side_cover
    if not (cover := own or drawn.cover):
        raise ColumnError("cover", "is needed to place the bars; give the cover to the outermost steel")
    return cover


def _size(part: Any, *keys: str) -> float:
    given = next((part[key] for key in keys if isinstance(part, Mapping) and key in part), None)
    try:
        return units.LENGTH.read(given)
    except ValueError:
        raise ValueError(f"cannot be placed without a sound `{keys[-1]}`") from None


def _group(bars: Bars, count: int | None, face: str, cover: float, side: float, corners: bool = True) -> Entry:
    entry: Entry = {"steel": bars.steel, "d": bars.d, "n": count, "face": face, "cover": round(cover, 6)}
    if count != 1 and side != cover:
        entry["side_cover"] = round(side, 6)
    return entry if corners or count == 1 else entry | {"corners": False}


def _groups(key: str, rows: list[list[Bars]], drawn: Drawn, section: Mapping[str, Any]) -> Iterator[Entry]:
    face, shape = key.removesuffix("_bars"), section.get("shape")
    if face in ("bottom", "top"):
        cover = _cover(drawn, face)
        side = drawn.side_cover or drawn.cover or cover
        if len(rows) > 1 and drawn.row_gap is None:
            raise ColumnError("row_gap", "is needed for a second row; give the clear gap between the rows")
        for row in rows:
            yield from _row(row, face, cover, side, section)
            cover += max(bars.d for bars in row) + (drawn.row_gap or 0)
        return
    if len(rows) > 1 or len(rows[0]) > 1:
        raise ValueError(f"takes one row of one diameter; for more, {_BY_AXES}")
    bars, count = rows[0][0], rows[0][0].count or 0
    if face == "perimeter" and shape in ("circle", "ring"):
        cover = _cover(drawn, "bottom")
        yield _group(bars, count, "around", cover, cover)
    elif shape != "rectangle":
        raise ValueError(f"this column does not place bars in such a shape; {_BY_AXES}")
    elif face == "perimeter":
        if count % 4 or (count > 4 and _size(section, "b") != _size(section, "h")):
            raise ValueError(f"does not say how the {count} bars are shared among the faces; give them face by face")
        for each in ("bottom", "top"):
            yield _group(bars, count // 4 + 1, each, _cover(drawn, each), _cover(drawn, "left"))
        if count > 4:
            yield from (_side(bars, count // 4 - 1, each, drawn) for each in ("left", "right"))
    elif face == "side":
        if count % 2:
            raise ValueError("counts the bars of both sides together, so the number must be even")
        yield from (_side(bars, count // 2, each, drawn) for each in ("left", "right"))
    else:
        yield _side(bars, count, face, drawn)


def _side(bars: Bars, count: int, face: str, drawn: Drawn) -> Entry:
    corners = not (drawn.bottom_bars or drawn.top_bars or drawn.perimeter_bars)
    cover = _cover(drawn, face)
    return _group(bars, count, face, cover, max(drawn.cover or 0, drawn.top_cover or 0) or cover, corners)


def _row(row: list[Bars], face: str, cover: float, side: float, section: Mapping[str, Any]) -> Iterator[Entry]:
    """The bars stand evenly and symmetrically, from the ends of the row inwards in the order written."""
    row = sorted(row, key=lambda bars: bars.count == 1)
    if len(row) == 1 or (len(row) == 2 and row[0].count == 2):
        yield from (_group(bars, bars.count, face, cover, side, bars is row[0]) for bars in row)
        return
    counts, shape = [bars.count or 0 for bars in row], section.get("shape")
    if sum(count % 2 for count in counts) > 1 or shape == "polygon":
        raise ValueError(f"these bars cannot be set out symmetrically in one row; part rows by `;`, or {_BY_AXES}")
    width = _size(section, *_WIDTHS.get(str(shape), {}).get(face, ("b",)))
    link = _size(section["links"], "d") if "links" in section else 0
    pitch = (width - 2 * (side + link) - row[0].d) / (sum(counts) - 1)
    if pitch < min(bars.d for bars in row):
        raise ValueError(f"{sum(counts)} bars do not fit in one row; part rows by `;`")
    pairs = [bars for bars, count in zip(row, counts, strict=True) for _ in range(count // 2)]
    for place, bars in enumerate(pairs):
        yield _group(bars, 2, face, cover, side + (row[0].d - bars.d) / 2 + place * pitch)
    yield from (_group(bars, 1, face, cover, side) for bars, count in zip(row, counts, strict=True) if count % 2)


def _layers(key: str, rows: list[list[Bars]], drawn: Drawn, section: Mapping[str, Any]) -> Iterator[Entry]:
    face, direction = key.split("_")
    if len(rows) > 1:
        raise ValueError("takes one level of bars; give further levels on the sheet of layers")
    depth, across = _cover(drawn, face), f"{face}_{'y' if direction == 'x' else 'x'}"
    if getattr(drawn, across) and not drawn.outer_layer:
        raise ColumnError("outer_layer", "is needed where bars cross; say which lie nearer the faces, x or y")
    if getattr(drawn, across) and drawn.outer_layer != direction:
        try:
            depth += max(bars.d for bars in _rows(drawn, across)[0])
        except ValueError as error:
            raise ColumnError(across, str(error)) from None
    for bars in rows[0]:
        z = depth + bars.d / 2 if face == "bottom" else _size(section, "h") - depth - bars.d / 2
        yield {"steel": bars.steel, "d": bars.d, "spacing": bars.spacing, "z": round(z, 6), "direction": direction}
