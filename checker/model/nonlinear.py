"""The options of `analysis.nonlinear`."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, TypeAdapter, ValidationError, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import Text, choice, fold, quantity, whole

MOST_COMBINATIONS = 200

Method = Literal["incremental", "secant"]
SectionModel = Literal["general", "simplified"]
RunState = Literal["uls", "sls"]


class StatedCombination(Strict):
    name: Text
    state: Annotated[RunState, choice(RunState)]
    factors: Annotated[dict[Text, Annotated[float, quantity(units.NUMBER, -100, 100)]], Field(min_length=1)]
    long_term: bool | None = None


class Nonlinear(Strict):
    method: Annotated[Method, choice(Method)] = "incremental"
    section_model: Annotated[SectionModel, choice(SectionModel)] = "general"
    second_order: bool = True
    imperfection: Annotated[float, quantity(units.NUMBER, 0, 0.02, "it is a slope, such as 0.005 for 1/200")] = 0.005
    hinge_length: Annotated[float, quantity(units.NUMBER, 0.1, 1.2, "it is a multiple of the section's depth")] = 0.5
    long_term: bool = False
    combinations: Annotated[tuple[StatedCombination, ...], Field(max_length=MOST_COMBINATIONS)] = ()
    most_combinations: Annotated[int, whole(1, MOST_COMBINATIONS)] = 16
    iterations: Annotated[int, whole(1, 5000)] = 300

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        names = [fold(each.name) for each in self.combinations]
        if twice := next((each for each in self.combinations if names.count(fold(each.name)) > 1), None):
            raise ValueError(f"two combinations are named {twice.name!r}; rename one")
        if not self.second_order and "imperfection" in self.model_fields_set and self.imperfection:
            raise ValueError("`imperfection` acts through second-order effects; remove it or `second_order: false`")
        return self


def _switched(given: Any) -> Any:
    if isinstance(given, dict | Nonlinear | None):
        return given
    try:
        return {} if TypeAdapter(bool).validate_python(given) else None
    except ValidationError:
        raise ValueError("must be true, false or a mapping of options") from None


NonlinearEntry = Annotated[Nonlinear | None, BeforeValidator(_switched, json_schema_input_type=Nonlinear | bool | None)]
