"""The names that force tables use, from `templates/force-tables.yaml`."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Annotated

from pydantic import AfterValidator, Field

from checker.documents.faults import InputError
from checker.documents.files import shipped
from checker.documents.schema import Strict, validate
from checker.documents.tree import parse
from checker.model.fields import fold

_NOISE = str.maketrans({"Ё": "E", **dict.fromkeys("№#._-:")})


def key_of(text: str) -> str:
    """№№ heads a list of cases, and № one of them."""
    return fold(text.replace("№№", "+")).translate(_NOISE)


Keys = Annotated[frozenset[str], AfterValidator(lambda names: frozenset(map(key_of, names)))]


class Dialect(Strict):
    title: str
    marks: Keys = frozenset()
    axial: int = 1
    mz: int = 0
    columns: dict[str, Keys] = Field(default_factory=dict)


class Vocabulary(Strict):
    columns: dict[str, Keys]
    bar: dict[str, Keys]
    plate: dict[str, Keys]
    joint: dict[str, Keys]
    plan: dict[str, Keys]
    mesh: dict[str, Keys]
    programs: dict[str, Dialect]
    states: dict[str, Keys]
    centres: Keys
    unit_lines: dict[str, Keys]
    titles: dict[str, Keys]

    def forces(self, family: str) -> dict[str, frozenset[str]]:
        return {"bar": self.bar, "plate": self.plate, "joint": self.joint}[family]


@cache
def vocabulary() -> Vocabulary:
    path = shipped("templates") / "force-tables.yaml"
    document = parse(path.read_bytes(), str(path))
    words, faults = validate(Vocabulary, document.data, document)
    if not isinstance(words, Vocabulary):
        raise InputError(faults)
    return words


def meaning(key: str, *tables: Mapping[str, frozenset[str]]) -> str | None:
    return next((name for table in tables for name, keys in table.items() if key in keys), None)


def mentions(text: str, words: Iterable[str]) -> bool:
    key = key_of(text)
    return any(word in key for word in words)


def whole_number(name: str) -> str:
    """Programs that hold every number as a float write element 12 as 12.0 or 1.20E+01."""
    if re.fullmatch(r"[1-9][.,][0-9]+[eE]\+?0*[0-9]", name) and (value := float(name.replace(",", "."))).is_integer():
        # With too few digits, it may be another number rounded.
        return f"{value:.0f}" if name.upper().index("E") > len(f"{value:.0f}") else name
    return re.sub(r"^(\d+)[.,]0+$", r"\1", name)


def is_numeric(cell: object) -> bool:
    return isinstance(cell, int | float) or bool(
        re.fullmatch(r"\s*[-+−–]?[\d\s.,]*\d[.,]?([eE][-+]?\d+)?\s*", str(cell))
    )
