"""Conditions of making and service. The project states them for all members, and a member may state its own."""

import re
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import IN_MM, Humidity, choice, quantity, whole

Environment = Literal["indoor", "indoor_humid", "outdoor", "ground", "groundwater"]
Retains = Literal["none", "liquid", "gas", "bulk"]
Curing = Literal["natural", "heat"]
Frost = Literal["none", "occasional", "freeze_thaw"]
ConsequenceClass = Literal["CC1", "CC2", "CC3"]
CrackWidth = Annotated[float, quantity(units.LENGTH, 0.01, 1, "a crack width is in millimetres, such as 0.2")]


def _grade(letter: str, low: int, high: int) -> BeforeValidator:
    def read(given: object) -> int:
        # Spaces count here: F1 75 is grade 75 by the first test method, and not F175.
        match = re.fullmatch(rf"(?:{letter}(?:1 |₁)?[ -]?)?([0-9]{{1,4}})", str(given).strip(), re.IGNORECASE)
        if not match or not low <= int(match[1]) <= high:
            raise ValueError(f"{str(given)[:40]!r} is not a grade from {letter}{low} to {letter}{high}")
        return int(match[1])

    return BeforeValidator(read, json_schema_input_type=int | str)


class CrackLimits(Strict):
    short: CrackWidth | None = None
    long: CrackWidth | None = None

    @model_validator(mode="after")
    def _are_in_order(self) -> Self:
        if self.short and self.long and self.long > self.short:
            raise ValueError("`long` must not exceed `short`, which includes the long-term opening; swap them")
        return self


class Conditions(Strict):
    humidity: Humidity | None = None
    environment: Annotated[Environment, choice(Environment)] | None = None
    retains: Annotated[Retains, choice(Retains)] | None = None
    crack_category: Annotated[int, whole(1, 3)] | None = None
    crack_limits: CrackLimits | None = None
    precast: bool | None = None
    curing: Annotated[Curing, choice(Curing)] | None = None
    cast_upright: bool | None = None
    repeated_load: bool | None = None
    creep: Annotated[float, quantity(units.NUMBER, 0, 8)] | None = None
    gamma_b2: Annotated[float, quantity(units.NUMBER, 0.5, 1.1)] | None = None
    room_height: Annotated[float, quantity(units.LENGTH, 1000, 500_000, IN_MM)] | None = None
    frost: Annotated[Frost, choice(Frost)] | None = None
    frost_grade: Annotated[int, _grade("F", 15, 1000)] | None = None
    water_grade: Annotated[int, _grade("W", 2, 20)] | None = None
    winter_temperature: Annotated[float, quantity(units.TEMPERATURE, -70, 5, "frost takes a minus sign")] | None = None
    consequence_class: Annotated[ConsequenceClass, choice(ConsequenceClass)] | None = None
