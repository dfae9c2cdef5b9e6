"""Facts about the hinges of a continuous beam whose moments are redistributed."""

from typing import Any

from checker.engine.facts.analysis import measured
from checker.engine.facts.registry import fact
from checker.engine.items import Items
from checker.engine.supply import HingeRow


@fact("", "row")
def at_hinge(at: Items) -> Any:
    return at.pick("row", [isinstance(row, HingeRow) for row in at.rows.stated])


@fact("%", "row")
def moment_shed(at: Items) -> Any:
    return at.pick("row", [row.shed if isinstance(row, HingeRow) else 0.0 for row in at.rows.stated])


measured("largest_shed", "%")
measured("collapse_factor")
measured("adjacent_spans")
measured("M_span", "kNm")
measured("M_support_min", "kNm")
measured("M_support_max", "kNm")
