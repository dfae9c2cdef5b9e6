"""From the rows above a table to the meaning and the unit of each column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.documents.faults import Fault, InputError
from checker.model import units
from checker.model.force_tables import ForceTables
from checker.readers.forces.vocabulary import Dialect, key_of, meaning, mentions, vocabulary
from checker.readers.sheets.cells import Sheet

_DIMENSIONS = {
    "force": units.FORCE, "moment": units.MOMENT, "line_force": units.LINE_FORCE, "line_moment": units.LINE_MOMENT,
    "stress": units.PLATE_STRESS, "length": units.LENGTH,
}  # fmt: skip
_OWNERS = ("member", "element", "place")
MAPPING_HINT = "say what it is under `project.force_tables.columns`"


@dataclass(frozen=True)
class Heading:
    text: str
    key: str
    unit: str


@dataclass
class Preamble:
    """What the lines above a table say. Units hold until they are stated again."""

    units: dict[str, str] = field(default_factory=dict)
    titles: list[str] = field(default_factory=list)
    filters: list[str] = field(default_factory=list)
    unread_unit: str | None = None

    def add(self, line: str) -> None:
        words, (name, colon, value) = vocabulary(), line.partition(":")
        quantity = next((key for key, each in words.unit_lines.items() if colon and mentions(name, each)), None)
        if colon and mentions(name, words.titles["filter"]):
            if key_of(value) not in words.titles["unfiltered"]:
                self.filters.append(line[:100])
        elif quantity and re.fullmatch(r"\s*[^\s,;]+( ?[*·/] ?\S+)*\s*", value):
            self.units[quantity] = value.strip()
        else:
            self.titles = [*self.titles[-20:], line]
            if re.search(r"(?<!\w)(tf|tonf|t|тс|т|kgf|кгс|MN|МН)(?![\w.'’-])", line):
                self.unread_unit = line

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


@dataclass(frozen=True)
class Columns:
    program: str
    family: str  # bar, plate or joint
    headings: Sequence[Heading]
    roles: dict[str, int]  # the columns that say where and of what a row is
    forces: dict[str, tuple[int, float]]  # each force's column, and the factor to our unit and sign
    stresses: frozenset[str]  # the forces that are yet to be multiplied by the thickness
    at_factor: float | None  # None for a bare number
    unread: tuple[str, ...]
    suspects: Sequence[int]  # unread columns that must hold no numbers

    @property
    def dialect(self) -> Dialect:
        return vocabulary().programs[self.program]


class Namer:
    """Tells the headings, with the project's own mapping first."""

    def __init__(self, settings: ForceTables) -> None:
        self._settings, self._words = settings, vocabulary()
        self._own: dict[str, str] = {key_of(name): role for name, role in settings.columns.items()}
        tables = [self._words.forces(family) for family in ("bar", "plate", "joint")]
        self._force_keys = {key for table in tables for keys in table.values() for key in keys} - self._own.keys()
        self._force_keys |= {key for key, role in self._own.items() if any(role in table for table in tables)}
        self._key_columns = [*(dialect.columns for dialect in self._words.programs.values()), self._words.columns]
        self._owner_keys = {key for table in self._key_columns for role in _OWNERS for key in table.get(role, ())}
        self._owner_keys -= self._own.keys()
        self._owner_keys |= {key for key, role in self._own.items() if role in _OWNERS}

    def split(self, text: str) -> Heading:
        """`My (т*м)`, `My [kNm]`, `My, кН·м` and `My кНм` all have a unit."""
        parts = re.fullmatch(r"([^(\[,]*)([(\[,].*)", text) or re.fullmatch(r"(\S+) (.*)", text)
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

    def is_ignored(self, heading: Heading) -> bool:
        return (self._own.get(heading.key) or meaning(heading.key, self._words.columns)) == "ignore"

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
        if self._settings.program:
            return self._settings.program
        if not keys.isdisjoint(self._words.columns["member"]) and keys.isdisjoint(self._words.programs["saf"].marks):
            return "plain"
        found = next((name for name, dialect in self._words.programs.items() if dialect.marks & keys), None)
        # Headings that need a mapping are not ours, so their units and signs are not taken for ours either.
        return found or ("lira" if any(self._own.get(key, "ignore") != "ignore" for key in keys) else "plain")

    def _family(self, headings: Sequence[Heading], program: str) -> str:
        def found(family: str) -> set[str]:
            table = self._words.forces(family)
            return {name for h in headings if (name := self._own.get(h.key) or meaning(h.key, table)) in table}

        if "F" in found("joint"):
            return "joint"
        if found("plate") - {"Mx", "My", "Qy"}:
            return "plate"
        return "plate" if "Mx" in found("plate") and not found("bar") & {"N", "Mz", "Qz"} else "bar"

    def columns(self, headings: Sequence[Heading], program: str, above: Preamble, sheet: Sheet, line: int) -> Columns:
        dialect, family = self._words.programs[program], self._family(headings, program)
        names, faults = self._words.forces(family), list[Fault]()
        places: dict[str, int] = {}
        unknown = []
        for index, heading in enumerate(headings):
            role = self._own.get(heading.key) or meaning(heading.key, dialect.columns, self._words.columns, names)
            if role is None and heading.text:
                unknown.append(index)
            elif role and role != "ignore" and places.setdefault(role, index) != index:
                message = f"gives {role} a second time; keep one, or map one to `ignore` in `project.force_tables`"
                faults.append(sheet.fault(line, index, message, heading.text))
        # An unknown column may be one of the forces that the table seems to lack, which would be taken as zero.
        suspects = unknown if names.keys() - places.keys() else []
        for index in suspects:
            if states_force_unit(headings[index].unit) or self.is_force(headings[index]):
                message = f"is not a known column of a table of {family}s; {MAPPING_HINT}"
                faults.append(sheet.fault(line, index, message, headings[index].text[:40]))
        if not places.keys() & _OWNERS:
            faults.append(sheet.fault(line, None, f"no column names the element or member; {MAPPING_HINT}"))
        factors, stresses = {}, set()
        for name in (name for name in (*names, "at") if name in places):
            try:
                factors[name], quantity = self._factor(
                    headings[places[name]], _quantities(family, name), program, above
                )
                stresses |= {name} if quantity == "stress" else set()
            except ValueError as error:
                faults.append(sheet.fault(line, places[name], str(error), headings[places[name]].text))
        if faults:
            raise InputError(faults)
        stated = {"left": 1, "right": -1, None: 0}[self._settings.positive_mz] if not dialect.mz else dialect.mz
        signs = {"N": dialect.axial, "Mz": stated or 1, "Qy": stated or 1} if family == "bar" else {}
        return Columns(
            program=program,
            family=family,
            headings=headings,
            roles={role: index for role, index in places.items() if role not in names},
            forces={
                name: (places[name], (factors[name] or 1) * signs.get(name, 1)) for name in names if name in places
            },
            stresses=frozenset(stresses),
            at_factor=factors.get("at"),
            unread=tuple(headings[index].text[:40] for index in unknown),
            suspects=suspects if program == "plain" else (),
        )

    def _factor(
        self, heading: Heading, quantities: Sequence[str], program: str, above: Preamble
    ) -> tuple[float | None, str]:
        """The first quantity is the one that our own tables mean."""
        if heading.unit:
            quantity = next((each for each in quantities if _DIMENSIONS[each].knows(heading.unit)), quantities[0])
            return _DIMENSIONS[quantity].factor(heading.unit), quantity
        quantity = quantities[-1 if program in ("lira", "scad") else 0]
        if unit := above.unit_of(quantity) or getattr(self._settings.units, quantity):
            return _DIMENSIONS[quantity].factor(unit), quantity
        if program == "saf":  # the format fixes its units
            return 1000.0 if quantity == "length" else 1.0, quantity
        stated = above.unread_unit or above.units or self._settings.units.model_fields_set - {"length"}
        if program == "plain" and (quantity == "length" or not stated):
            return None, quantity
        example = f"{heading.text} ({_DIMENSIONS[quantity].unit})"
        raise ValueError(f"has no unit; put it in the heading, as in {example}, or give `project.force_tables.units`")


def _quantities(family: str, name: str) -> tuple[str, ...]:
    if name == "at":
        return ("length",)
    if family != "plate":
        return ("moment",) if name[0] in "MT" else ("force",)
    return {"M": ("line_moment",), "Q": ("line_force",), "N": ("line_force", "stress")}[name[0]]


def states_force_unit(unit: str) -> bool:
    return any(dimension.knows(unit) for quantity, dimension in _DIMENSIONS.items() if quantity != "length")
