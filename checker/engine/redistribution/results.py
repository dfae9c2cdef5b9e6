"""What a result says of a continuous beam's limit equilibrium, in mm and kN·m."""

from checker.engine.records import Record


class Estimate(Record):
    """Magnitudes of the moment at a hinge under the design load. They decide nothing."""

    cracking: float
    mailyan: float
    andriichuk: float | None  # for steel-fibre concrete


class Hinge(Record):
    member: str
    at: float
    capacity: float  # negative in hogging
    elastic: float  # under the design load
    estimate: Estimate | None


class BeamCollapse(Record):
    factor: float  # on the whole of the combination
    combination: str
    hinges: tuple[Hinge, ...]


class Shift(Record):
    """A section's moment, in the combination that takes the greatest share of it away."""

    at: float
    elastic: float
    redistributed: float
    share: float


class LimitEquilibrium(Record):
    beam: str  # this and the next four are of the whole beam
    redistribution: float | str | None
    steel_fibre: bool
    collapse: BeamCollapse | None
    unrated: str | None  # the member whose capacity is not known, which leaves `collapse` empty
    shifts: tuple[Shift, ...]
