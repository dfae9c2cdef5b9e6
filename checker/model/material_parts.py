"""What a material's diagram may depend on: its mix, the time under load and drying. Times are in days."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import AS_SHARE, Share, Stress, choice, quantity, whole

# Not год, which is an hour in Ukrainian and a year in Russian.
DAYS = units.Dimension(
    "time",
    "days",
    dict.fromkeys(("days", "day", "d", "діб", "доби", "доба", "сут", "суток", "сутки", "дн"), 1.0)
    | dict.fromkeys(("h", "hours", "годин", "ч"), 1 / 24)
    | dict.fromkeys(("years", "year", "років", "роки", "рік", "лет", "года"), 365.0),
)
LONGEST = 365_000

_PER_METRE = "it is the drying surface over the volume in 1/m, so 10 for a 300 × 600 beam"


def _per_metre(value: float) -> float:
    if 0 < value < 0.2:
        raise ValueError(f"{value:g} is neither 0 nor at least 0.2; {_PER_METRE}")
    return value


Regime = Literal["hard", "soft"]
Cement = Literal["portland", "slag", "pozzolanic"]
Duration = Literal["short", "long"]
SurfaceModulus = Annotated[float, quantity(units.NUMBER, 0, 200, _PER_METRE), AfterValidator(_per_metre)]


class Mix(Strict):
    stiff: bool = False
    cement: Annotated[Cement, choice(Cement)] = "portland"
    limestone: bool = False
    plasticiser: bool = False
    heat_cured: bool = False
    release_strength: Annotated[float, quantity(units.SHARE, 0.25, 1, AS_SHARE)] | None = None

    @property
    def earliest_load(self) -> float:
        return round(28 * (self.release_strength or 1.0), 6) if self.heat_cured else 7.0

    @model_validator(mode="after")
    def _release_follows_heat(self) -> Self:
        if self.release_strength and not self.heat_cured:
            raise ValueError("`release_strength` belongs to `heat_cured: true`; add that or remove it")
        return self


class LongTerm(Strict):
    age: Annotated[float, quantity(DAYS, 7, LONGEST, "the manual's creep starts at an age of 7 days")]
    duration: Annotated[float, quantity(DAYS, 0.04166, LONGEST, "an isochrone takes at least 1 h")] | None = None
    regime: Annotated[Regime, choice(Regime)] = "hard"
    biaxial: Share = 0.0


class Shrinkage(Strict):
    cured_until: Annotated[float, quantity(DAYS, 0, LONGEST)]
    age: Annotated[float, quantity(DAYS, 1, LONGEST)] | None = None
    hot_climate_month: Annotated[int, whole(1, 12)] | None = None

    @model_validator(mode="after")
    def _dries_after_curing(self) -> Self:
        if self.age is not None and self.age <= self.cured_until:
            raise ValueError("`age` must exceed `cured_until`; both count from casting")
        return self


class BetweenCracks(Strict):
    stress: Stress
    load: Annotated[Duration, choice(Duration)] = "long"
