"""What a project may say about the designer's force tables."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import Text, choice

Program = Literal["plain", "lira", "scad", "etabs", "robot", "saf"]
Stretched = Literal["left", "right"]
ColumnRole = Literal[
    "member", "element", "station", "at", "case", "combination", "state", "x", "y", "ignore",
    "N", "My", "Mz", "Qy", "Qz", "T", "F", "Mx", "Mxy", "Nx", "Ny", "Nxy", "Qx",
]  # fmt: skip

_LONGEST_RANGE = 1_000_000


def element_numbers(given: str) -> Iterator[str]:
    """`12..20` is a range. `1-2` is a mark like any other."""
    if match := re.fullmatch(r"([0-9]{1,9}) ?(?:\.\.\.?|…) ?([0-9]{1,9})", given):
        if not 0 <= int(match[2]) - int(match[1]) < _LONGEST_RANGE:
            raise ValueError(f"a range runs upwards, over at most {_LONGEST_RANGE} elements")
        return map(str, range(int(match[1]), int(match[2]) + 1))
    return iter([given])


def _elements(given: str) -> str:
    element_numbers(given)
    return given


def _unit_of(dimension: units.Dimension) -> AfterValidator:
    def check(unit: str) -> str:
        dimension.factor(unit)
        return unit

    return AfterValidator(check)


ElementId = Annotated[Text, AfterValidator(_elements)]


class TableUnits(Strict):
    """For tables that state none."""

    force: Annotated[Text, _unit_of(units.FORCE)] | None = None
    moment: Annotated[Text, _unit_of(units.MOMENT)] | None = None
    line_force: Annotated[Text, _unit_of(units.LINE_FORCE)] | None = None
    line_moment: Annotated[Text, _unit_of(units.LINE_MOMENT)] | None = None
    stress: Annotated[Text, _unit_of(units.PLATE_STRESS)] | None = None
    length: Annotated[Text, _unit_of(units.LENGTH)] | None = None


class ForceTables(Strict):
    program: Annotated[Program, choice(Program)] | None = None
    positive_mz: Annotated[Stretched, choice(Stretched)] | None = None  # the side it stretches, if that is unsettled
    columns: dict[Text, Annotated[ColumnRole, choice(ColumnRole)]] = Field(default_factory=dict)
    units: TableUnits = TableUnits()
