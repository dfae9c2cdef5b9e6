"""Forces that come to a member from outside its own entry in the model, and what they rest on."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import ConfigDict, Field

from checker.engine.analysis_results import Envelope, MemberAnalysis
from checker.engine.collapse_results import Collapse
from checker.engine.plate_analysis_results import PlateAnalysis
from checker.engine.plate_field import PlateField
from checker.engine.plate_rows import NO_PLACES, Places, PlateRows
from checker.engine.rows import Origin, PlacedColumns, PlacedRow
from checker.engine.sources import Ledger
from checker.engine.values import Gap
from checker.model.load_cases import LoadCase
from checker.model.members import ForceRow, Member

BESIDE = 0.05  # mm before a point load, which keeps the two sides of it apart


class HingeRow(PlacedRow):
    shed: float = 0.0  # the share of its elastic moment that was taken away


@dataclass(frozen=True)
class CaseForces:
    cases: Sequence[LoadCase]
    keys: Sequence[str]
    stations: NDArray[np.float64]  # NaN where it is not known
    values: NDArray[np.float64]  # by case, station and key, in kN and kN·m
    origins: Sequence[Origin | None]
    suffix: str = ""  # of the combinations' names
    places: NDArray[np.intp] | None = None  # of a plate's stations, unless they are all its places in order
    without: Sequence[str] = ()  # the states whose rows are given ready


@dataclass(frozen=True)
class Doubt:
    """Forces of these states are known to be missing, so a check on the rest can fail but not pass."""

    states: Sequence[str | None]
    gap: Gap
    topics: Sequence[str] | None = None
    at_most: float = math.inf  # what is missing adds no more to the demand, in the check's unit


@dataclass
class Supply:
    rows: list[ForceRow] = field(default_factory=list)
    columns: list[PlacedColumns] = field(default_factory=list)  # more rows, from the tables
    cases: list[CaseForces] = field(default_factory=list)
    places: Places = NO_PLACES  # of a plate, whose `cases` are then by place
    plate_rows: list[PlateRows] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    rests_on: dict[str, Doubt] = field(default_factory=dict)  # topics, each with the doubt if it is out of scope
    assumptions: list[Gap] = field(default_factory=list)
    ledger: Ledger = field(default_factory=Ledger)
    service_ledger: Ledger = field(default_factory=Ledger)  # what only the service state rests on
    deflection: Envelope | None = None  # this and the rest come from an analysis
    measures: dict[str, float | Gap] = field(default_factory=dict)  # facts for the rules, in N and mm
    findings: dict[str, Any] = field(default_factory=dict)  # further fields of `MemberAnalysis`, or a plate's own

    @property
    def all_rows(self) -> list[ForceRow]:
        return [*self.rows, *(row for columns in self.columns for row in columns)]


class SuppliedMember(Member):
    model_config = ConfigDict(arbitrary_types_allowed=True)

    premises: dict[str, Ledger] = Field(default_factory=dict)  # by state
    doubts: tuple[Doubt, ...] = ()
    plate: PlateField | None = None  # with it, `forces` is empty
    analysis: MemberAnalysis | None = None
    plate_analysis: PlateAnalysis | None = None
    collapse: Collapse | None = None
    measures: dict[str, float | Gap] = Field(default_factory=dict)


# These are asked very often, and `isinstance` is slow on pydantic's types.
def field_of(member: Member) -> PlateField | None:
    return member.plate if type(member) is SuppliedMember else None


def measures_of(member: Member) -> Mapping[str, float | Gap]:
    return member.measures if type(member) is SuppliedMember else {}


def premises_of(member: Member, state: str) -> Ledger | None:
    return member.premises.get(state) if type(member) is SuppliedMember else None


def doubts_about(member: Member, state: str | None, topic: str) -> list[Doubt]:
    """Without rows of its own, a fire check takes a share of the design rows."""
    doubts = member.doubts if type(member) is SuppliedMember else ()
    states = {"fire", "uls"} if topic == "fire.R" else {state}
    return [doubt for doubt in doubts if states & set(doubt.states) and topic in (doubt.topics or (topic,))]


def doubt_about(member: Member, state: str | None, topic: str) -> Gap | None:
    return next((doubt.gap for doubt in doubts_about(member, state, topic)), None)


def apart(stations: NDArray[np.float64]) -> NDArray[np.float64]:
    """The first of a station that is given twice moves back a little."""
    return np.asarray(stations - BESIDE * np.append((np.diff(stations) == 0) & (stations[:-1] > 0), False))
