"""What a result says of the analysis, in mm, kN and kN·m."""

from collections.abc import Iterable

from checker.engine.nonlinear_results import MemberNonlinear
from checker.engine.records import Record, rounded
from checker.engine.redistribution.results import LimitEquilibrium


class Envelope(Record):
    stations: tuple[float, ...]
    low: tuple[float, ...]
    high: tuple[float, ...]

    @classmethod
    def of(cls, stations: Iterable[float], low: Iterable[float], high: Iterable[float]) -> "Envelope":
        least, most = (tuple(rounded(round(value, 6), 5) for value in values) for values in (low, high))
        return cls(stations=tuple(map(rounded, stations)), low=least, high=most)


class Comparison(Record):
    """One extreme of one force. The gap is a share of that force's largest size on the member."""

    state: str
    force: str
    at: float | None = None  # an end of the member, or else all of it
    analysed: float
    given: float
    gap: float


class MemberAnalysis(Record):
    envelopes: dict[str, Envelope]  # of the ultimate state, by force
    deflection: Envelope | None  # along z in the service state, with the movement of the ends
    given: dict[str, tuple[tuple[float | None, float], ...]]  # the designer's stations and values
    comparisons: tuple[Comparison, ...]
    tolerance: float
    nonlinear: MemberNonlinear | None = None
    limit_equilibrium: LimitEquilibrium | None = None


class CaseReactions(Record):
    case: str
    reactions: tuple[float, ...]  # their sums along X, Y and Z


class AnalysisSummary(Record):
    nodes: int
    bars: int
    points: dict[str, tuple[float, ...]]  # this and the next two are empty for a frame too large to draw
    lines: dict[str, tuple[str, str]]
    supported: tuple[str, ...]
    cases: tuple[CaseReactions, ...]
