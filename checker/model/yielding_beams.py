"""The continuous beams that ask for limit equilibrium, and what would put one beyond its reach."""

from collections.abc import Sequence

from checker.documents.faults import Problems
from checker.model.analysis import AnalysisBlock, ContinuousBeam
from checker.model.fields import fold
from checker.model.frame import Bar
from checker.model.members import Member
from checker.model.redistribution import MOST_SPANS


class WrittenOutBlock(AnalysisBlock):
    """Its beams have become nodes and members. Those that may yield are remembered as wholes."""

    yielding: tuple[ContinuousBeam, ...] = ()


def span_names(beam: ContinuousBeam) -> list[str]:
    """From left to right, with the overhangs."""
    left, right = ([side] if getattr(beam.overhangs, side) else [] for side in ("left", "right"))
    return [f"{beam.id}-{name}" for name in (*left, *range(1, len(beam.spans) + 1), *right)]


def yielding_faults(block: AnalysisBlock, members: Sequence[Member]) -> Problems:
    for index, beam in enumerate(block.beams):
        if beam.asks_for_collapse and (obstacle := _obstacle(beam, block, members)):
            key = next(key for key in ("redistribution", "collapse", "steel_fibre") if getattr(beam, key))
            yield ("analysis", "beams", index, key), f"limit equilibrium {obstacle}, or remove `{key}`"


def _obstacle(beam: ContinuousBeam, block: AnalysisBlock, members: Sequence[Member]) -> str | None:
    if len(beam.spans) > MOST_SPANS:
        return f"takes up to {MOST_SPANS} spans; shorten the beam"
    if any(support.type == "free" for support in beam.supports or ()):
        return "needs a support at each end of a span; use `overhangs` and `zones` in place of `free`"
    own = set(map(fold, span_names(beam)))
    nodes = {fold(node) for member in members if fold(member.id) in own for node in member.nodes or ()}
    parts: list[Member | Bar] = [*members, *block.bars]
    for each in parts:
        if fold(each.id) not in own and nodes & set(map(fold, each.nodes or ())):
            return f"is for a beam on its own supports, and {each.id} is joined to it; take that away"
        if fold(each.id) in own and (keys := sorted(each.model_fields_set & {"releases", "angle"})):
            return f"does not take `{keys[0]}`, which {each.id} has; take that away"
    return None
