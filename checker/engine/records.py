"""The base of the result's types."""

from pydantic import BaseModel, ConfigDict

Pair = tuple[float, float]


def rounded(value: float, digits: int = 7) -> float:
    """Fewer digits than the solver gives, so that its last ones do not reach the output."""
    return float(f"{value:.{digits}g}") + 0.0


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)
