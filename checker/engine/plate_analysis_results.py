"""What a result says of a plate's finite-element analysis, in mm, kN and kN·m."""

from collections.abc import Sequence

from checker.engine.records import Record

Points = Sequence[Sequence[float]]


class FaceCracks(Record):
    face: str  # bottom, top or through
    points: Points  # the middles of the cracked elements
    angles: Sequence[float]  # from x to the crack, in degrees
    widths: Sequence[float | None]  # None where no bars cross the crack


class PlateService(Record):
    combination: str  # that with the greatest deflection
    points: Points
    cells: Sequence[Sequence[int]]
    deflections: Sequence[float]  # downwards, at the points, with creep
    cracks: Sequence[FaceCracks]  # of a nonlinear analysis


class Collapse(Record):
    combination: str
    factor: float  # the greatest that was in equilibrium
    at_least: bool  # no collapse was seen there: the iterations failed, or the load was not raised
    ending: str
    curve: Sequence[tuple[float, float]]  # the greatest movement, and the load factor


class ColumnReaction(Record):
    at: tuple[float, float]
    joint: str | None
    combination: str
    forces: Sequence[float]  # the greatest F, with its Mx and My


class PlateAnalysis(Record):
    method: str
    elements: int
    element_size: float
    outlines: Sequence[Points]
    supports: Sequence[Points]
    loads: dict[str, Sequence[float]]  # by case, their sums along x, y and z
    columns: Sequence[ColumnReaction]
    service: PlateService | None
    collapse: Collapse | None
