"""From a table's headings to the meaning, the unit and the sign of each column."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.documents.faults import Fault, InputError
from checker.readers.forces.headings import MAPPING_HINT, OWNERS, Heading, Namer
from checker.readers.forces.preamble import DIMENSIONS, Preamble, is_our_unit, states_force_unit
from checker.readers.forces.vocabulary import Dialect, vocabulary
from checker.readers.sheets.cells import Sheet

LENGTHS = ("at", "x", "y")
UNIT_HINT = "put the unit in each heading, or give `project.force_tables.units`"


@dataclass(frozen=True)
class Columns:
    program: str
    family: str  # bar, plate or joint
    headings: Sequence[Heading]
    roles: dict[str, int]  # the columns that say where and of what a row is
    forces: dict[str, tuple[int, float]]  # each force's column, and the factor to our unit and sign
    stresses: frozenset[str]  # the forces that are yet to be multiplied by the thickness
    lengths: dict[str, float | None]  # the factors of `at`, `x` and `y`; None for a bare number
    unread: tuple[str, ...]
    suspects: Sequence[int]  # unread columns that must hold no numbers
    bare: bool  # some force is taken in our unit, as none is stated

    @property
    def dialect(self) -> Dialect:
        return vocabulary().programs[self.program]

    @property
    def numeric(self) -> set[int]:
        lengths = (index for role, index in self.roles.items() if role in LENGTHS)
        return {*lengths, *(index for index, _ in self.forces.values())}

    @property
    def width(self) -> int:
        return max(index for index, heading in enumerate(self.headings) if heading.text) + 1


def columns_of(
    namer: Namer, headings: Sequence[Heading], program: str, above: Preamble, sheet: Sheet, line: int
) -> Columns:
    words, family = vocabulary(), _family(namer, headings)
    dialect, names, faults = words.programs[program], words.forces(family), list[Fault]()
    places: dict[str, int] = {}
    unknown = []
    in_plan = words.plan if family == "plate" and any(namer.role(h, words.plan) == "y" for h in headings) else {}
    for index, heading in enumerate(headings):
        role = namer.role(heading, in_plan, dialect.columns, words.columns, names)
        if role is None and heading.key:
            unknown.append(index)
        elif role and role != "ignore" and places.setdefault(role, index) != index:
            message = f"gives {role} a second time; keep one, or map one to `ignore` in `project.force_tables`"
            faults.append(sheet.fault(line, index, message, heading.text))
    # An unknown column may be one of the forces that the table seems to lack, which would be taken as zero.
    suspects = unknown if names.keys() - places.keys() else []
    for index in suspects:
        if states_force_unit(headings[index].unit) or namer.is_force(headings[index]):
            message = f"is not a known column of a table of {family}s; {MAPPING_HINT}"
            faults.append(sheet.fault(line, index, message, headings[index].text[:40]))
    if not places.keys() & OWNERS:
        faults.append(sheet.fault(line, None, f"no column names the element or member; {MAPPING_HINT}"))
    for index, message in _ambiguities(namer, headings, places, program) if family == "bar" else ():
        faults.append(sheet.fault(line, index, message, headings[index].text))
    beside = [headings[places[name]].unit for name in names if name in places]
    factors, stresses = {}, set()
    for name in (name for name in (*names, *LENGTHS) if name in places):
        heading = headings[places[name]]
        try:
            factors[name], quantity = _factor(namer, heading, _quantities(family, name), program, above, beside)
            stresses |= {name} if quantity == "stress" else set()
        except ValueError as error:
            faults.append(sheet.fault(line, places[name], str(error), heading.text))
    if faults:
        raise InputError(faults)
    mz = dialect.mz or (-1 if namer.settings.positive_mz == "right" else 1)
    signs = {"N": dialect.axial, "Mz": mz, "Qy": mz} if family == "bar" else {}
    return Columns(
        program=program,
        family=family,
        headings=headings,
        roles={role: index for role, index in places.items() if role not in names},
        forces={name: (places[name], (factors[name] or 1) * signs.get(name, 1)) for name in names if name in places},
        stresses=frozenset(stresses),
        lengths={name: factors[name] for name in LENGTHS if name in factors},
        unread=tuple(headings[index].text[:40] for index in unknown),
        suspects=suspects if program == "plain" else (),
        bare=any(factor is None for name, factor in factors.items() if name not in LENGTHS),
    )


def _family(namer: Namer, headings: Sequence[Heading]) -> str:
    def found(family: str) -> set[str]:
        table = vocabulary().forces(family)
        return {name for heading in headings if (name := namer.role(heading, table)) in table}

    if "F" in found("joint"):
        return "joint"
    if found("plate") - {"Mx", "My", "Qy"}:
        return "plate"
    return "plate" if "Mx" in found("plate") and not found("bar") & {"N", "Mz", "Qz"} else "bar"


def _ambiguities(
    namer: Namer, headings: Sequence[Heading], places: Mapping[str, int], program: str
) -> Iterator[tuple[int, str]]:
    told = program in ("robot", "saf") or namer.settings.program
    keys = {role: headings[index].key for role, index in places.items() if not namer.is_mapped(headings[index])}
    if keys.get("N") == "FX" and not told:
        advice = "give `project.force_tables.program: robot` if it is compression, and else head it N"
        yield places["N"], f"is positive in compression in some programs and in tension in others; {advice}"
    if keys.get("T") == "MX" and "Mz" not in places and not told and (program == "plain" or "Qz" not in places):
        yield places["T"], "may be the torque or a bending moment; head a bar's moments My and Mz, and its torque T"


def _factor(
    namer: Namer, heading: Heading, quantities: Sequence[str], program: str, above: Preamble, beside: Sequence[str]
) -> tuple[float | None, str]:
    """The first quantity is the one that our own tables mean. `beside` are the units in the other headings."""
    if heading.unit:
        quantity = next((each for each in quantities if DIMENSIONS[each].knows(heading.unit)), quantities[0])
        return DIMENSIONS[quantity].factor(heading.unit), quantity
    quantity = quantities[-1 if program in ("lira", "scad") else 0]
    if unit := above.unit_of(quantity) or getattr(namer.settings.units, quantity):
        return DIMENSIONS[quantity].factor(unit), quantity
    if program == "saf":  # the format fixes its units
        return 1000.0 if quantity == "length" else 1.0, quantity
    stated = [*beside, *above.units.values(), *(unit for key, unit in namer.settings.units if key != "length")]
    ours = not above.other_unit and all(map(is_our_unit, filter(None, stated)))
    if program == "plain" and (quantity == "length" or ours):
        return None, quantity
    example = f"{heading.text} ({DIMENSIONS[quantity].unit})"
    raise ValueError(f"has no unit; put it in the heading, as in {example}, or give `project.force_tables.units`")


def _quantities(family: str, name: str) -> tuple[str, ...]:
    if name in LENGTHS:
        return ("length",)
    if family != "plate":
        return ("moment",) if name[0] in "MT" else ("force",)
    return {"M": ("line_moment",), "Q": ("line_force",), "N": ("line_force", "stress")}[name[0]]
