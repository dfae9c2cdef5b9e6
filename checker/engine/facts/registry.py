"""How facts are declared. A fact measures the model or asks the solver; it holds no limit of any code."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar, get_args

from checker.engine.values import UnknownError, missing

_Function = TypeVar("_Function", bound=Callable[..., Any])
_Given = TypeVar("_Given")

AXES = ("row", "side", "bar", "pair", "exposure", "bearing", "anchorage", "lap")


@dataclass(frozen=True)
class Fact:
    compute: Callable[..., Any]
    unit: str  # for display; the value itself is in N, mm and MPa
    axes: tuple[str, ...]
    choices: tuple[str, ...]
    arguments: int
    optional: int  # further arguments that may be left out
    itemwise: bool  # an item's answer depends on its own arguments and axes alone, so that it can be kept
    joins: bool  # it reads only the section and each item's own arguments and `forces`, so zones can be joined


FACTS: dict[str, Fact] = {}


def fact(
    unit: str = "",
    *axes: str,
    name: str = "",
    choices: Any = (),
    arguments: int = 0,
    optional: int = 0,
    itemwise: bool = False,
    joins: bool = False,
) -> Callable[[_Function], _Function]:
    """Registers a function of the items. Its meaning and sign are stated in the wording, under `facts`."""

    def register(compute: _Function) -> _Function:
        options: Sequence[str] = get_args(choices) or choices
        if (key := name or compute.__name__) in FACTS:
            raise ValueError(f"the fact {key} is declared twice")
        FACTS[key] = Fact(compute, unit, axes, tuple(options), arguments, optional, itemwise, joins)
        return compute

    return register


def required(value: _Given | None, field: str) -> _Given:
    if value is None:
        raise UnknownError(missing(field))
    return value


def field_at(owner: object, path: str, prefix: str = "") -> Any:
    """The value at a dotted path. If it is absent, so is an input: the first part of the path that the model lacks."""
    parts = path.split(".")
    for depth, part in enumerate(parts, 1):
        owner = required(getattr(owner, part, None), prefix + ".".join(parts[:depth]))
    return owner
