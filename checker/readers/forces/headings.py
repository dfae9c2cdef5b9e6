"""Tells a heading's name from its unit, and which program wrote it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from checker.model import units
from checker.model.force_tables import ForceTables
from checker.readers.forces.preamble import states_force_unit
from checker.readers.forces.vocabulary import key_of, meaning, vocabulary

OWNERS = ("member", "element", "place")
MAPPING_HINT = "say what it is under `project.force_tables.columns`"


@dataclass(frozen=True)
class Heading:
    text: str
    key: str
    unit: str


class Namer:
    """Tells the headings, with the project's own mapping first."""

    def __init__(self, settings: ForceTables) -> None:
        self.settings, self._words = settings, vocabulary()
        self._own: dict[str, str] = {key_of(name): role for name, role in settings.columns.items()}
        tables = [self._words.forces(family) for family in ("bar", "plate", "joint")]
        self._force_keys = {key for table in tables for keys in table.values() for key in keys} - self._own.keys()
        self._force_keys |= {key for key, role in self._own.items() if any(role in table for table in tables)}
        self._key_columns = [*(dialect.columns for dialect in self._words.programs.values()), self._words.columns]
        self._owner_keys = {key for table in self._key_columns for role in OWNERS for key in table.get(role, ())}
        self._owner_keys -= self._own.keys()
        self._owner_keys |= {key for key, role in self._own.items() if role in OWNERS}

    def split(self, text: str) -> Heading:
        """`My (т*м)`, `My [kNm]`, `My, кН·м`, `My кНм` and `My_kNm` all have a unit."""
        parts = re.fullmatch(r"([^(\[,]*)([(\[,].*)", text) or re.fullmatch(r"([^ _]+)[ _](.*)", text)
        if parts and (self._knows(key_of(parts[1])) or states_force_unit(parts[2].strip(" ,[]"))):
            whole, unit = key_of(text), parts[2].strip(" ,[]")
            if whole in self._own:
                return Heading(text, whole, unit if states_force_unit(unit) or units.LENGTH.knows(unit) else "")
            if not self._knows(whole) and (parts[2][0] in "([," or states_force_unit(unit) or units.LENGTH.knows(unit)):
                return Heading(text, key_of(parts[1]), unit)
        return Heading(text, key_of(text), "")

    def _knows(self, key: str) -> bool:
        return key in self._own or key in self._force_keys or meaning(key, *self._key_columns) is not None

    def is_force(self, heading: Heading) -> bool:
        return heading.key in self._force_keys

    def names_owner(self, headings: Sequence[Heading]) -> bool:
        return any(heading.key in self._owner_keys for heading in headings)

    def is_mapped(self, heading: Heading) -> bool:
        return heading.key in self._own

    def role(self, heading: Heading, *tables: Mapping[str, frozenset[str]]) -> str | None:
        return self._own.get(heading.key) or meaning(heading.key, *tables)

    def is_ignored(self, heading: Heading) -> bool:
        return self.role(heading, self._words.columns) == "ignore"

    def starts_other_table(self, headings: Sequence[Heading]) -> bool:
        """Such as one of nodes or of stiffnesses."""
        first = next((heading.key for heading in headings if heading.text), "")
        return first in self._words.titles["other_tables"] and not self.names_owner(headings)

    def joined(self, upper: Sequence[Heading], lower: Sequence[Heading]) -> list[Heading]:
        """Two rows of headings as one. A word that spans the forces, such as `Значение`, gives way to them."""
        empty, width = Heading("", "", ""), max(len(upper), len(lower))
        pairs = zip(*([*row, *[empty] * (width - len(row))] for row in (upper, lower)), strict=True)
        return [self._either(above, below) for above, below in pairs]

    def _either(self, above: Heading, below: Heading) -> Heading:
        if self.is_force(below) and above.unit and not below.unit:  # as in `Moments, kN·m` over My and Mz
            return Heading(below.text, below.key, above.unit)
        both = self.split(f"{above.text} {below.text}".strip())
        return below if self._knows(below.key) or not above.text else both if self._knows(both.key) else above

    def program(self, keys: set[str]) -> str:
        if self.settings.program:
            return self.settings.program
        members = keys & self._words.columns["member"]
        if members and keys.isdisjoint(self._owner_keys - members | self._words.programs["saf"].marks):
            return "plain"
        found = next((name for name, dialect in self._words.programs.items() if dialect.marks & keys), None)
        # Headings that need a mapping are not ours, so their units and signs are not taken for ours either.
        return found or ("lira" if any(self._own.get(key, "ignore") != "ignore" for key in keys) else "plain")
