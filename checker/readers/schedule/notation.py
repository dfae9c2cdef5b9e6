"""Bars as drawings write them: `3Ø25 A500C`, `2Ø20+2Ø16; 2Ø16`, `Ø8 А240С крок 150`, `d12/200`."""

import re
from dataclasses import dataclass, replace

from checker.model import units
from checker.model.fields import fold

_NUMBER = r"[0-9]{1,6}(?:[.,][0-9]{1,6})?"
_COUNT = r"(?:([0-9]{1,4}) ?(?:шт\.?|pcs|[-xх×*])? ?)?"
# %%c is AutoCAD's code for the sign, and Æ is the sign copied out of the Symbol font.
_SIGN = r"(?:[Øø⌀∅фφϕdдÆ]|%%c) ?=? ?"
_START = rf"{_COUNT}{_SIGN}({_NUMBER})(?![0-9]|[.,][0-9])(?: ?(?:мм|mm)\b)?"
_STEP = r"(?:/|@|(?<![^\W\d])(?:(?:з )?кроком|(?:с )?шагом|крок|шаг|кр|ш|через|spacing|step|pitch|(?-i:at )|s)[ .:=]*)"
_LEGS = r"(?:зріз|срез|гіл|віт|ветв|leg)[^\W\d]*\.?"

_GROUP = re.compile(rf"{_START}(.*)", re.I)
_SPACING = re.compile(rf"{_STEP} ?({_NUMBER}(?: ?(?:мм|mm|см|cm|м|m)\b)?)(?![0-9]|[.,][0-9])(?: ?c/c)?", re.I)
_STATED_LEGS = re.compile(rf"(?<![\w-])([0-9]{{1,3}})[- ]?{_LEGS}", re.I)
_ROWS = re.compile(rf";|(?<![+\s]) *[/\n]\s*(?={_START})", re.I)
_IN_ROWS = re.compile(r"[ ,(]+(?:[ув]|in) (2|два|two|3|три|three) (?:ряд[иа]|rows)\)?", re.I)
_CLASS = re.compile(r"[^\W\d][\w .-]*")

_EXAMPLES = "as in 3Ø25 A500C, 2Ø20+2Ø16 A500C or Ø8 A240C/150"


@dataclass(frozen=True)
class Bars:
    """What the text leaves out is None."""

    d: float
    count: int | None = None
    steel: str | None = None
    spacing: float | None = None


def read_rows(text: str, steel: str | None = None) -> list[list[Bars]]:
    """`+` joins the bars of a row; `;`, `/` or a new line starts the next. `steel` is for bars with no class."""
    rows = [row for line in _lines(text) for row in _read_line(" ".join(line.split()))]
    if not rows:
        raise ValueError(f"names no bars; write them {_EXAMPLES}")
    *others, last = (bars for row in rows for bars in row)
    if others and last.steel and not any(bars.steel for bars in others):
        if steel and fold(steel) != fold(last.steel):
            raise ValueError(f"the first bars may be of {last.steel} or of {steel}; write the class after each")
        steel = last.steel
    return [[replace(bars, steel=bars.steel or steel) for bars in row] for row in rows]


def read_one(text: str) -> Bars:
    rows = read_rows(text)
    if len(rows) > 1 or len(rows[0]) > 1:
        raise ValueError("takes one diameter; where it changes along the member, give each zone its own section")
    return rows[0][0]


def _lines(text: str) -> list[str]:
    text = re.sub(r"[^\S\n]+", " ", text.replace("\u200b", ""))
    return [line for line in _ROWS.sub(";", text).split(";") if line.strip()]


def _read_line(line: str) -> list[list[Bars]]:
    if not (stacked := _IN_ROWS.search(line)):
        return [[_read_group(group.strip()) for group in line.split("+")]]
    count = 2 if stacked[1].casefold() in ("2", "два", "two") else 3
    bars = None if "+" in line else _read_group(line.replace(stacked[0], "", 1))
    if not bars or not bars.count or bars.count % count:
        raise ValueError("does not say which bars lie in which row; write them row by row, as in 3Ø25; 2Ø20")
    return [[replace(bars, count=bars.count // count)]] * count


def _read_group(text: str) -> Bars:
    unreadable = ValueError(f"{text[:40]!r} cannot be read as bars; write them {_EXAMPLES}")
    if not (match := _GROUP.fullmatch(text)):
        raise unreadable
    counts = {int(count) for count in (match[1], *_STATED_LEGS.findall(match[3])) if count}
    rest = _STATED_LEGS.sub(",", match[3])
    spacings = _SPACING.findall(rest)
    if len(spacings) > 1:
        raise ValueError(f"{text[:40]!r} has two spacings; give one, and a section of its own to each zone")
    names = [name for part in re.split("[,()]", _SPACING.sub(",", rest)) if (name := part.strip(" .-"))]
    if len(counts) > 1 or 0 in counts or len(names) > 1 or not all(map(_CLASS.fullmatch, names)):
        raise unreadable
    if names and re.search(_START, names[0], re.I) and " " in names[0]:
        raise unreadable  # two groups with nothing between them
    spacing = units.LENGTH.read(spacings[0]) if spacings else None
    return Bars(units.LENGTH.read(match[2]), min(counts, default=None), min(names, default=None), spacing)


def written(bars: Bars, step: str) -> str:
    """`step` is the word before a spacing."""
    parts = (f"{bars.count or ''}Ø{bars.d:g}", bars.steel, bars.spacing and f"{step} {bars.spacing:g}")
    return " ".join(part for part in parts if part)
