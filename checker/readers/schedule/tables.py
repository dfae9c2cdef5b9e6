"""The sheets of a schedule. Every list of records in the model, in a member or in a section can be one."""

import re
from dataclasses import dataclass
from functools import cache

from checker.documents.faults import Location, field_name
from checker.readers.schedule import words
from checker.readers.schedule.drawn import Drawn
from checker.readers.schedule.slots import MODEL, Slot

NAME: Location = ("",)  # the column that names an entry or its owner, and is no key of the entry itself
DRAWN = Slot(("drawn",), (Drawn,))

_OWNERS = {"members": "member", "sections": "section"}


@dataclass(frozen=True, eq=False)
class Table:
    slot: Slot
    owner: str | None = None  # the top-level key whose entries the rows belong to

    @property
    def key(self) -> str:
        return self.slot.path[-1]

    @property
    def is_pairs(self) -> bool:
        """Whether a row is a key and its value, and not an entry."""
        return self.owner is None and self.slot.kind == "record"

    @property
    def key_column(self) -> Location:
        keys = self.slot.item.children
        return NAME if self.owner or self.slot.kind == "named" else ("id" if "id" in keys else next(iter(keys)),)

    @property
    def _name_wording(self) -> str:
        return f"key.{_OWNERS.get(self.owner or self.key, 'name')}"

    def title(self, language: str) -> str:
        return next(
            iter(words.spellings(f"schedule.sheet.{self.key}", [language])), words.label(self.slot, language)[0]
        )

    def names(self) -> list[str]:
        return [*words.spellings(f"schedule.sheet.{self.key}"), *words.names_of(self.slot)]

    def _roots(self) -> list[tuple[Location, Slot]]:
        """Where a heading may start from. Paths on a sheet of pairs run from the top of the model."""
        if not self.is_pairs:
            return [((), self.slot.item), *([((), DRAWN)] if self.key == "sections" else [])]
        return [((self.key,), self.slot), ((), MODEL), (("building",), MODEL.children["building"])]

    def find(self, name: str) -> Location | None:
        for start, root in self._roots():
            if (path := words.find(root, name)) is not None:
                return (*start, *path)
        return NAME if self.key_column == NAME and words.means(name, self._name_wording) else None

    def slot_at(self, path: Location) -> Slot | None:
        if self.is_pairs:
            return MODEL.at(path)
        return self.slot.item.at(path) or (DRAWN.at(path) if self.key == "sections" else None)

    def known_names(self) -> list[str]:
        own = words.spellings(f"schedule.{self._name_wording}") if self.key_column == NAME else []
        return own + [
            name for _, root in self._roots() for key in root.children.values() for name in words.names_of(key)
        ]

    def heading(self, path: Location, language: str) -> str:
        """In words where they lead back to the same key, and otherwise as the keys themselves."""
        if path == NAME:
            return words.word(self._name_wording, language)
        slots = [self.slot_at(path[: end + 1]) for end in range(len(path))]
        if all(isinstance(step, str) for step in path) and all(slots):
            labels = [words.label(slot, language) for slot in slots if slot]
            name = ": ".join(name for name, _ in labels[self.is_pairs and path[0] == self.key :])
            if self.find(name) == path:
                return ", ".join(filter(None, (name, labels[-1][1])))
        return field_name(path)


@cache
def tables() -> dict[str, Table]:
    """By key, with owners ahead of what belongs to them."""
    found = {key: Table(slot) for key, slot in MODEL.children.items() if slot.item.kind == "record"}
    for owner in _OWNERS:
        for key, slot in MODEL.children[owner].item.children.items():
            if slot.item.kind == "record":
                found.setdefault(key, Table(slot, owner))
    return found


def table_named(name: str) -> Table | None:
    """A long table may go on over `Forces 2` or `Forces (3)`, and sheets may be numbered, as in `1. Project`."""
    name = words.plain(re.sub(r"^\s*\d+|\(?\d+\)?\s*$", "", name))
    return next((table for table in tables().values() if name in map(words.plain, table.names())), None)
