"""What a continuous beam may say of its plastic hinges."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.documents.schema import Strict
from checker.model import units
from checker.model.fields import IN_MPA, ConcreteStrain, Number, choice, quantity

MOST_SPANS = 20

_Least = Literal["limit_equilibrium"]
_SHARE = quantity(units.SHARE, 0.01, 0.9, "give a share, such as 20 %, or `limit_equilibrium`")
_PEAK_MISS = 0.02


def _share_or_least(given: object) -> object:
    reader: Any = choice(_Least) if isinstance(given, str) and given[:1].isalpha() else _SHARE
    return reader.func(given)


Redistribution = Annotated[float | _Least, BeforeValidator(_share_or_least, json_schema_input_type=float | str)]


class SteelFibre(Strict):
    """The fibre concrete's own diagram. It serves the empirical estimates, and no check."""

    strength: Annotated[float, quantity(units.STRESS, 1, 200, IN_MPA)]
    peak_strain: ConcreteStrain
    tensile_strength: Annotated[float, quantity(units.STRESS, 0.1, 15, IN_MPA)]
    tensile_peak_strain: Annotated[float, quantity(units.STRAIN, 1e-5, 5e-3, "write 0.0002 or 0.2 ‰")]
    coefficients: Annotated[tuple[Number, ...], Field(min_length=1, max_length=5)]

    @model_validator(mode="after")
    def _peaks_at_its_strength(self) -> Self:
        if abs(sum(self.coefficients) - 1) > _PEAK_MISS:
            raise ValueError(f"`coefficients` must add up to 1, not {sum(self.coefficients):g}")
        return self


class Yielding(Strict):
    redistribution: Redistribution | None = None
    collapse: bool = False
    steel_fibre: SteelFibre | None = None

    @property
    def asks_for_collapse(self) -> bool:
        return bool(self.redistribution or self.collapse or self.steel_fibre)
