"""How facts are declared. A fact measures the model or asks the solver; it holds no limit of any code."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from checker.engine.values import UnknownError, missing

_Function = TypeVar("_Function", bound=Callable[..., Any])
_Given = TypeVar("_Given")

AXES = ("row", "side", "bar", "pair", "exposure")


@dataclass(frozen=True)
class Fact:
    compute: Callable[..., Any]
    unit: str  # for display; the value itself is in N, mm and MPa
    axes: tuple[str, ...]
    choices: tuple[str, ...]
    arguments: int


FACTS: dict[str, Fact] = {}


def fact(
    unit: str = "", *axes: str, name: str = "", choices: Sequence[str] = (), arguments: int = 0
) -> Callable[[_Function], _Function]:
    """Registers a function of the items. Its meaning and sign are stated in the wording, under `facts`."""

    def register(compute: _Function) -> _Function:
        FACTS[name or compute.__name__] = Fact(compute, unit, axes, tuple(choices), arguments)
        return compute

    return register


def required(value: _Given | None, field: str) -> _Given:
    if value is None:
        raise UnknownError(missing(field))
    return value
