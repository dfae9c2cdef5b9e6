"""What a result says of the nonlinear analysis, in mm, kN, kN·m and MPa."""

from typing import Literal

from checker.engine.records import Pair, Record

Ending = Literal["carried", "strain", "peak", "buckling", "not_converged"]


class Outcome(Record):
    """How the run of one combination ended. Unless that is a collapse, the frame carries at least `factor`."""

    combination: str
    state: str
    ending: Ending
    factor: float
    member: str | None  # this and the next say where it collapses
    at: float | None


class Curve(Record):
    """The point of the frame that moves furthest across its bar."""

    member: str
    at: float
    points: tuple[Pair, ...]  # the movement and the load factor


class Redistribution(Record):
    """A peak of the ultimate envelope, beside the linear one of the same combinations."""

    force: str
    place: Literal["start", "span", "end"]
    linear: float
    nonlinear: float
    change: float | None  # a share of the linear value, unless that is next to nil


class Greatest(Record):
    value: float
    at: float
    combination: str


class MemberNonlinear(Record):
    runs: dict[str, int]  # by state
    collapse: Outcome | None  # of the frame, under the combination with the least factor
    curve: Curve | None  # of that combination
    unfinished: tuple[Outcome, ...]  # other runs that did not converge or did not carry their load
    linear_states: tuple[str, ...]  # those in which the member is checked under linear forces too
    redistribution: tuple[Redistribution, ...]
    deflection: Greatest | None  # from the chord, or from a cantilever's root, whose turn counts
    steel_stress: Greatest | None  # at a crack, over the prestress
    crack_width: Greatest | None
