"""What to ask of the limit equilibrium of a slab."""

from typing import Annotated, Any

from pydantic import Field, model_validator

from checker.documents.schema import Strict
from checker.model.fields import Share, Size, Span

_IRRECOVERABLE = {
    "deformed_geometry": "the manual's formulas (7.50)–(7.54) for the deflected slab cannot be recovered from its text",
    "point_load_formula": "the manual's formula (7.29) cannot be recovered without its Figure 7.5, and fans replace it",
}


class Arching(Strict):
    compliance: Share  # of the surround: 0 if it is rigid, 1 if there is none
    deflection: Size  # at collapse


class LimitEquilibrium(Strict):
    divisions: Annotated[int, Field(ge=4, le=24)] = 12  # of the side of a square slab, by the grid of nodes
    lower_bound: bool = True
    arching: Arching | None = None
    ring: Span | None = None  # the outer diameter of a tower's wall on a round raft

    @model_validator(mode="before")
    @classmethod
    def _only_what_can_be_computed(cls, given: Any) -> Any:
        for key, why in _IRRECOVERABLE.items():
            if isinstance(given, dict) and key in given:
                raise ValueError(f"`{key}` is not offered: {why}")
        return given
