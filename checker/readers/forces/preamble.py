"""What the lines around a table say, above all of its units."""

import re
from dataclasses import dataclass, field

from checker.model import units
from checker.readers.forces.vocabulary import key_of, mentions, vocabulary

DIMENSIONS = {
    "force": units.FORCE, "moment": units.MOMENT, "line_force": units.LINE_FORCE, "line_moment": units.LINE_MOMENT,
    "stress": units.PLATE_STRESS, "length": units.LENGTH,
}  # fmt: skip
_OTHER_UNIT = re.compile(
    r"(?<!\w)(?:(?:t|т|Т|MN|МН|(?i:tf|tonf|тс|kgf|кгс))(?![\w'’]|\.\s?\w|-\d)"
    r"|(?i:tons?|tonnes?|тонн?(?:а|ах|ы|и)?|kips?|lbf?|daN|даН|[kк]?[NН][-·*. ]?(?:[cm]m|[см]м))(?!\w))"
    r"|(?i:\b(?:units|единиц\w*|одиниц\w*|in|в|у)\b)\W+(?:[NН]|кг|kg)(?![\w.])"
)


def states_force_unit(unit: str) -> bool:
    return any(dimension.knows(unit) for quantity, dimension in DIMENSIONS.items() if quantity != "length")


def is_our_unit(unit: str) -> bool:
    return any(each.knows(unit) and each.factor(unit) == 1 for key, each in DIMENSIONS.items() if key != "length")


def mentions_other_unit(text: str) -> bool:
    """Than kN and kN·m, anywhere in a sentence."""
    return bool(_OTHER_UNIT.search(text))


@dataclass
class Preamble:
    """Of one sheet. Its units hold together, until one of them is changed."""

    units: dict[str, str] = field(default_factory=dict)
    titles: list[str] = field(default_factory=list)
    filters: list[str] = field(default_factory=list)
    other_unit: bool = False  # one is spoken of, though not so that it can be read
    _stale: set[str] = field(default_factory=set)  # quantities whose unit was stated for an earlier table
    _covering: bool = False  # the units are a cover sheet's

    def next_sheet(self, name: str, after_table: bool) -> "Preamble":
        """Only a cover sheet hands its units on. Another table's are a reason not to assume ours."""
        doubt = mentions_other_unit(name) or not all(map(is_our_unit, self.units.values()))
        kept = self.units if not after_table or self._covering else {}
        return Preamble(dict(kept), [], self.filters, doubt, set(kept), _covering=bool(kept))

    def add(self, line: str) -> None:
        words, (name, colon, value) = vocabulary(), line.partition(":")
        quantity = next((key for key, each in words.unit_lines.items() if colon and mentions(name, each)), None)
        if colon and mentions(name, words.titles["filter"]):
            if key_of(value) not in words.titles["unfiltered"]:
                self.filters.append(line[:100])
        elif quantity and re.fullmatch(r"\s*[^\s,;]+( ?[*·/] ?\S+)*\s*", value):
            if quantity != "ignore":
                self._state(quantity, value.strip())
        else:
            self.titles = [*self.titles[-20:], line]
            self.other_unit |= mentions_other_unit(line)

    def _state(self, quantity: str, unit: str) -> None:
        if quantity in self._stale and self.units[quantity] != unit:
            self.units, self._stale = {key: each for key, each in self.units.items() if key not in self._stale}, set()
        self.units[quantity], self._covering = unit, False
        self._stale.discard(quantity)

    def start_table(self) -> None:
        self.titles, self._stale = [], set(self.units)

    def unit_of(self, quantity: str) -> str:
        """SCAD states a force and a length, from which the rest follows."""
        force, arm = self.units.get("force"), self.units.get("arm")
        derived = {
            "moment": f"{force}·{arm}", "line_force": f"{force}/{arm}", "line_moment": f"{force}·{arm}/{arm}",
            "stress": f"{force}/{arm}²",
        }  # fmt: skip
        return self.units.get(quantity) or (derived.get(quantity, "") if force and arm else "")

    def speaks_of(self, subject: str) -> bool:
        return any(mentions(title, vocabulary().titles[subject]) for title in self.titles)
