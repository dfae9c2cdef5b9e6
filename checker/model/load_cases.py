"""What a load case is, so that its forces can be combined."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import Share, Text, choice, quantity

CaseKind = Literal["permanent", "long_term", "short_term", "accidental", "ignored"]
CaseValues = Literal["characteristic", "design"]


class LoadCase(Strict):
    id: Text
    name: Text | None = None
    kind: Annotated[CaseKind, choice(CaseKind)]
    values: Annotated[CaseValues, choice(CaseValues)] = "characteristic"
    gamma_f: Annotated[float, quantity(units.NUMBER, 0.5, 3)] | None = None
    gamma_f_min: Annotated[float, quantity(units.NUMBER, 0, 1.5)] | None = None
    gamma_fe: Annotated[float, quantity(units.NUMBER, 0.05, 1.5)] = 1.0
    long_share: Share | None = None
    fire_share: Share | None = None
    reversible: bool = False
    exclusive: Text | None = None  # of the cases with one such name, at most one acts
    source: Text | None = None  # those with one such name are parts of one load, and share its combination factor
    pattern: bool = False  # the analysis splits it into parts, each of which may act or not

    @property
    def lasting_share(self) -> float:
        return 0.0 if self.kind == "accidental" else 1.0 if self.long_share is None else self.long_share

    @model_validator(mode="after")
    def _suits_its_kind(self) -> Self:
        if self.gamma_f is None and self.kind not in ("accidental", "ignored"):
            raise ValueError("give the load factor `gamma_f`")
        if self.kind == "permanent" and (self.reversible or self.exclusive or self.source):
            raise ValueError("a permanent case always acts as it is; remove `reversible`, `exclusive` and `source`")
        if self.gamma_f_min is not None and (self.kind != "permanent" or self.gamma_f_min > (self.gamma_f or 0)):
            raise ValueError("`gamma_f_min` is for a permanent case, and must not exceed `gamma_f`")
        if self.kind != "short_term" and (self.long_share is not None or self.fire_share is not None):
            raise ValueError("`long_share` and `fire_share` are for short-term cases; remove them or correct `kind`")
        if self.exclusive and self.source:
            raise ValueError("give `exclusive` or `source`, not both")
        if self.pattern and (self.kind not in ("long_term", "short_term") or self.exclusive):
            raise ValueError("`pattern` is for long-term and short-term cases, and does not go with `exclusive`")
        return self
