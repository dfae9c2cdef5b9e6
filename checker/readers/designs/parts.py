"""What a reader finds in a design, before it is named, shared and put into words."""

import unicodedata
from dataclasses import dataclass, field
from typing import Any

_LONGEST_TEXT = 200


@dataclass(frozen=True)
class Remark:
    """A sentence of `templates/wording/drafts.yaml` with its blanks filled."""

    key: str
    values: tuple[tuple[str, str | float], ...] = ()


def remark(key: str, /, **values: str | float) -> Remark:
    return Remark(key, tuple(values.items()))


class LeftOutError(Exception):
    """A member that a schedule cannot hold truthfully."""

    def __init__(self, key: str, /, **values: str | float) -> None:
        self.reason = remark(f"out.{key}", **values)
        super().__init__(key)


@dataclass
class Part:
    """One member of the file. `member` and `section` hold model data, in mm."""

    name: str
    tag: str  # finds it in the file where its name does not
    group: str  # what it is counted with
    concrete: bool | None = None  # None where the file does not say
    material: str = ""
    member: dict[str, Any] = field(default_factory=dict)
    section: dict[str, Any] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)
    left_out: Remark | None = None

    def note(self, key: str, /, **values: str | float) -> None:
        self.remarks.append(remark(key, **values))


@dataclass(frozen=True)
class Design:
    name: str
    parts: list[Part]
    remarks: list[Remark]
    ignored_elements: tuple[str, ...] = ()


def plain(given: object) -> str:
    """A file's text on one line, without the characters that could disguise it."""
    letters = (" " if unicodedata.category(letter)[0] == "C" else letter for letter in str(given or ""))
    return unicodedata.normalize("NFC", " ".join("".join(letters).split()))[:_LONGEST_TEXT].strip()


def mm(length: float) -> float:
    """To a tenth, which removes the noise of other units and of rotations."""
    rounded = round(float(length), 1)
    return int(rounded) if rounded.is_integer() else rounded
