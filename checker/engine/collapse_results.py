"""What a result says of a slab's limit equilibrium, in mm. Factors are on the whole of one combination."""

from checker.engine.records import Pair, Record

Points = tuple[Pair, ...]


class YieldLine(Record):
    start: Pair
    end: Pair
    rotation: float  # positive in sagging; the largest is 1 in size


class CollapsePlan(Record):
    outline: Points
    openings: tuple[Points, ...]
    patches: tuple[Points, ...]
    columns: tuple[Points, ...]
    supports: dict[str, tuple[Points, ...]]  # `simple` and `fixed`


class Collapse(Record):
    combination: str
    upper: float
    lower: float | None = None
    residual: float | None = None  # of the lower bound's equilibrium and yield, over the largest yield moment
    patterns: dict[str, float]  # the classical ones that fit, for comparison
    moments: dict[str, tuple[float, ...]]  # by section, in kN·m/m: bottom x, bottom y, top x, top y
    lines: tuple[YieldLine, ...]
    plan: CollapsePlan
