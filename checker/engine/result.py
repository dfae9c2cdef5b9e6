"""The result, format 1. Forces are in the stated units; substituted numbers are in N, mm and MPa."""

from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from operator import not_
from typing import Any, Literal

from pydantic import Field, SerializerFunctionWrapHandler, field_serializer

from checker.engine.analysis_results import AnalysisSummary, MemberAnalysis
from checker.engine.collapse_results import Collapse
from checker.engine.fire_results import FireRating
from checker.engine.plate_analysis_results import PlateAnalysis
from checker.engine.plate_results import PlateMap
from checker.engine.records import Pair, Record
from checker.engine.table_results import ForceAccount
from checker.engine.values import Evidence
from checker.model.fields import Language

Verdict = Literal["pass", "fail", "incomplete"]

MEMBERS_OPEN = b'"members":['


class Status(StrEnum):
    """From the least to the most serious."""

    NOT_APPLICABLE = "not_applicable"
    PASS = "pass"
    ADVICE = "advice"
    NOT_CHECKED = "not_checked"
    ERROR = "error"
    FAIL = "fail"


DECIDED = (Status.PASS, Status.FAIL, Status.ADVICE)


def verdict_of(statuses: Iterable[Status]) -> Verdict:
    seen = set(statuses)
    if Status.FAIL in seen:
        return "fail"
    return "incomplete" if seen & {Status.NOT_CHECKED, Status.ERROR} or Status.PASS not in seen else "pass"


def _extra(empty: Any) -> Any:
    """A key that is not written when it is empty."""
    return Field(empty, exclude_if=not_)


class Step(Record):
    """One printed line. An input has no `formula`; a condition has no `symbol`. An infinite value is null."""

    symbol: str | None
    formula: str | None = None
    numbers: str | None = None
    value: bool | float | str | None
    unit: str = ""
    because: str | None = None
    within: str | None = None  # the value that this line is a part of, where a formula is worked more than once


class Cure(Record):
    """The least change that passes one check; `needed` is null if no such change does."""

    section: str
    change: str
    present: float
    needed: float | None
    unit: str
    text: str


class _Piece(Record):
    def to_json(self) -> bytes:
        return self.__pydantic_serializer__.to_json(self)


class Check(_Piece):
    rule: str
    topic: str
    clause: str | None = None
    evidence: Evidence | None = None
    status: Status
    utilisation: float | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: str | None = None
    row: str | None = None
    reason: str | None = None
    # By a method that does not decide; the status is `advice`.
    comparison: Literal["met", "unmet"] | None = _extra(None)
    section: str | None = _extra(None)
    where: str | None = _extra(None)
    demand_formula: str | None = _extra(None)
    capacity_formula: str | None = _extra(None)
    steps: tuple[Step, ...] = _extra(())
    cures: tuple[Cure, ...] = _extra(())
    assumptions: tuple[str, ...] = _extra(())
    recalled: tuple[str, ...] = _extra(())  # the tables and definitions behind a `recalled` mark

    @property
    def is_met(self) -> bool:
        return self.status == Status.PASS or self.comparison == "met"


class StrainProfile(Record):
    """Strains in ‰, tension positive, along the direction in which they change."""

    at_limit: bool  # the row is not carried, so this is the state at the largest multiple that is
    compressed_below: bool
    depth: float
    most: float
    least: float
    neutral_axis: tuple[Pair, Pair] | None
    bars: tuple[Pair, ...]  # distance from the most compressed fibre, strain


class Diagram(Record):
    """The governing row of a zone. The curve and the loads are (N, M) in the plane of its moment."""

    row: str | None
    forces: tuple[float, float, float]
    angle: float  # degrees from My towards Mz
    governing: Pair
    curve: tuple[Pair, ...]
    loads_in_plane: tuple[Pair, ...]
    loads_off_plane: tuple[Pair, ...]
    strains: StrainProfile | None


class SectionCurves(Record):
    diagram: Diagram
    moment_curvature: list[Pair]  # 1/km and kN·m


class ZoneResult(Record):
    section: str
    start: float | None
    end: float | None
    diagram: Diagram | None


class BuildingFire(Record):
    required: str | None
    actual: str | None
    settled: bool  # false if the members that could not be rated may hide a better degree
    next_degree: str | None  # the required one if it is missed, or else the next better
    holding_down: tuple[str, ...]  # the members that miss it
    undecided: tuple[str, ...]
    checks: tuple[Check, ...]


class MemberResult(_Piece):
    id: str
    verdict: Verdict
    kind: str
    length: float | None
    exposure: tuple[str, ...]
    gamma_n: dict[str, float] = Field(default_factory=dict)  # by state, if the project asked for it on all rows
    zones: tuple[ZoneResult, ...]
    checks: tuple[Check, ...]
    maps: tuple[PlateMap, ...] = ()
    analysis: MemberAnalysis | None = None
    plate_analysis: PlateAnalysis | None = None
    collapse: Collapse | None = None
    fire: FireRating | None = None


class SectionResult(Record):
    shape: str
    concrete: str
    outline: tuple[Pair, ...]
    holes: tuple[tuple[Pair, ...], ...] = ()
    disc: tuple[float, float, float] | None = None
    round_holes: tuple[tuple[float, float, float], ...] = ()
    bars: tuple[tuple[float, float, float | None], ...] = ()  # y, z, diameter
    bar_groups: tuple[str, ...] = ()
    links: str | None = None


class MaterialResult(Record):
    name: str
    diameters: tuple[float, ...]
    diagram: str | None
    strength: float
    modulus: float | None
    ultimate_strain: float


class RuleResult(Record):
    title: str
    document: str | None
    clause_recalled: bool = False


class PackResult(Record):
    name: str
    title: str
    hash: str
    overlaid: bool
    documents: tuple[tuple[str, str], ...]  # designation and title


class ProjectResult(Record):
    name: str
    address: str | None
    customer: str | None
    designer: str | None
    reviewer: str | None


class Result(Record):
    format: Literal[1] = 1
    verdict: Verdict
    scope: Literal["all"] | tuple[str, ...]
    excluded: tuple[str, ...]
    strict: bool
    detail: Literal["full", "brief"] = "full"  # brief: no figures, and no arithmetic for the checks that are met
    language: Language
    version: str
    project: ProjectResult
    input_hash: str
    pack: PackResult
    counts: dict[Status, int]
    assumptions: tuple[str, ...]
    rules: dict[str, RuleResult]
    tables: dict[str, str]  # how the tables that formulas call are cited
    materials: tuple[MaterialResult, ...]
    sections: dict[str, SectionResult]
    forces: ForceAccount | None = None
    analysis: AnalysisSummary | None = None
    members: Sequence[MemberResult]  # a member may be decoded at each access, so make few passes
    fire: BuildingFire | None = None

    @field_serializer("members", mode="wrap")
    def _listed(self, members: Sequence[MemberResult], write: SerializerFunctionWrapHandler) -> Any:
        return write(list(members))

    def around(self, members: Iterable[bytes]) -> Iterator[bytes]:
        """Its JSON in pieces, with these members in place of its own. Each has a line, so it can be read alone."""
        head = self.model_copy(update={"members": ()}).model_dump_json().encode()
        before, _, after = head.rpartition(MEMBERS_OPEN)
        yield before + MEMBERS_OPEN
        for number, member in enumerate(members):
            yield (b",\n" if number else b"\n") + member
        yield b"\n" + after + b"\n"

    def to_json(self) -> str:
        return b"".join(self.around(member.to_json() for member in self.members)).decode()
