"""The names of keys and of choices in three languages. In the wording, `|` parts the spellings of one name."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import get_args

from checker.documents.faults import Location
from checker.model import units
from checker.model.fields import Language, fold
from checker.readers.schedule.slots import Slot
from checker.wording import catalogue

LANGUAGES: tuple[str, ...] = get_args(Language)

_DIMENSIONS = [value for value in vars(units).values() if isinstance(value, units.Dimension)]
_UNIT_SET_OFF = re.compile(r"(.+?) ?(?:,? ?\((.+)\)|,? ?\[(.+)\]|, ?(.+))")


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """The form in which headings and choices are matched."""
    return re.sub(r"[-_.:/*'’ʼ`\[\]]", "", fold(unicodedata.normalize("NFC", text)).replace("Ё", "E"))


def spellings(key: str, languages: Iterable[str] = LANGUAGES) -> list[str]:
    texts = catalogue().get(key)
    return [name for language in languages for name in texts[language].split("|")] if texts else []


def word(key: str, language: str) -> str:
    return spellings(f"schedule.{key}", [language])[0]


def means(text: str, key: str) -> bool:
    return plain(text) in _plain_spellings(key)


@cache
def _plain_spellings(key: str) -> frozenset[str]:
    return frozenset(map(plain, spellings(f"schedule.{key}")))


def is_note(text: str) -> bool:
    """Such as `Notes`, `Примітка 2` or `Примечание: …`."""
    return text.startswith("# ") or means(text, "notes") or means(re.split(r"[\s:]", text)[0], "notes")


def is_unit(text: str) -> bool:
    return any(dimension.knows(text) for dimension in _DIMENSIONS)


def split_unit(heading: str) -> tuple[str, str]:
    """A unit follows in brackets or after a comma; one that is known may also follow a space."""
    if match := _UNIT_SET_OFF.fullmatch(heading):
        unit = (match[2] or match[3] or match[4]).strip()
        # After a cell's number, digits would read as more of it.
        return (heading, "") if re.match(r"[-+−–.,\d]|$", unit) else (match[1], unit)
    name, _, unit = heading.rpartition(" ")
    return (name, unit) if name and is_unit(unit) else (heading, "")


def wording_of(group: str, path: tuple[str, ...]) -> str:
    """The entry for the longest ending of a path, so `fire.density` comes before `density`."""
    keys = (f"schedule.{group}.{'.'.join(path[start:])}" for start in range(len(path)))
    return next((key for key in keys if key in catalogue()), "")


def label(slot: Slot, language: str) -> tuple[str, str]:
    """The name and the unit of a bare number. A key with no wording goes by its own name."""
    names = spellings(wording_of("heading", slot.path), [language])
    return split_unit(names[0]) if names else (slot.path[-1], "")


def names_of(slot: Slot) -> list[str]:
    return [slot.path[-1], *(split_unit(name)[0] for name in spellings(wording_of("heading", slot.path)))]


def is_own_unit(slot: Slot, unit: str) -> bool:
    spelt = {label(slot, language)[1] for language in LANGUAGES}
    return unit in spelt or unit in {own.replace("³", "3").replace("²", "2") for own in spelt}


@cache
def _keys(slot: Slot) -> dict[str, str]:
    by_name = {plain(name): key for key, child in slot.children.items() for name in names_of(child)}
    return by_name | {plain(key): key for key in slot.children}


def find(slot: Slot, name: str) -> Location | None:
    """Where a name such as `links.d`, `Хомути: крок` or `bars[0].z` leads from a slot."""
    found = _find(slot, plain(name))
    for step in (found or ())[:-1]:
        slot = slot.item if isinstance(step, int) else slot.children[step]
    # Only letter case tells a plate's pressure `p` from its force `P`.
    if found and (last := name.strip()[-1]) in slot.children and plain(last) == plain(str(found[-1])):
        return (*found[:-1], last)
    return found


def _find(slot: Slot, name: str) -> Location | None:
    steps: list[tuple[str, str | int, Slot]]
    if slot.kind == "list":
        index = re.match("[0-9]{1,5}", name)
        steps = [(index[0], int(index[0]), slot.item)] if index else []
    else:
        steps = [(start, key, slot.children[key]) for start, key in _keys(slot).items() if name.startswith(start)]
    for start, step, inner in sorted(steps, key=lambda step: -len(step[0])):
        if (rest := () if start == name else _find(inner, name[len(start) :])) is not None:
            return (step, *rest)
    return None


@cache
def choices(slot: Slot) -> dict[str, list[str]]:
    """The wording of each option. Empty for signs, such as XC1 or II, which are left to the model to read."""
    key = "side" if slot.path[-1] == "sides" else slot.path[-1]
    in_reports = ["topics"] if key == "scope" else [f"terms.{key}", f"fire.{key}"]
    prefixes = [f"schedule.choice.{key}", *in_reports, "schedule.choice"]
    found = {
        option: [name for prefix in prefixes if (name := f"{prefix}.{option}") in catalogue()]
        for option in (("true", "false") if slot.kind == "flag" else slot.options)
    }
    return found if any(found.values()) else {}


@cache
def options_by_name(slot: Slot) -> dict[str, str]:
    spelt = {plain(name): option for option, keys in choices(slot).items() for key in keys for name in spellings(key)}
    return spelt | {plain(option): option for option in choices(slot)}


def option_name(slot: Slot, option: str, language: str) -> str:
    keys = choices(slot).get(option)
    return spellings(keys[0], [language])[0] if keys else option
