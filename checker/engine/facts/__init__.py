"""The facts that rules may name, computed only when a formula reaches them."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np

from checker.engine import stations

# Importing them registers their facts.
from checker.engine.facts import (  # noqa: F401
    analysis,
    bars,
    collapse,
    details,
    fire,
    forces,
    joint,
    member,
    parts,
    plate_layers,
    plate_response,
    redistribution,
    response,
    section,
    sides,
)
from checker.engine.facts.registry import AXES, FACTS
from checker.engine.items import Items
from checker.engine.sources import Ledger, Source
from checker.engine.values import Gap, UnknownError, Value

__all__ = ["AXES", "FACTS", "FACT_UNITS", "MemberSource"]

FACT_UNITS = {name: fact.unit for name, fact in FACTS.items()}


class MemberSource:
    bar_facts = frozenset(name for name, fact in FACTS.items() if "bar" in fact.axes)

    def __init__(self, items: Items) -> None:
        self.items, self.ledger, self.count = items, items.ledger, items.count
        self._spread: tuple[Source, int] | None = None
        self._known: dict[str, Value] = {}

    def overrides(self, name: str) -> bool:
        return False

    def fact(self, name: str) -> Value:
        if name in self.items.loops:
            return Value(self.items.pick(name, self.items.loops[name]))
        if name not in self._known:
            value, floor = self.call(name, ()), self.items.subject.floors.get(name)
            self._known[name] = value if floor is None else Value(np.maximum(value.data, floor), value.gaps)
        return self._known[name]

    def call(self, name: str, arguments: Sequence[Value]) -> Value:
        fact = FACTS[name]
        for axis in fact.axes:
            if axis in self.items.absent:
                raise UnknownError(self.items.absent[axis])
        return _as_value(fact.compute(self.items, *arguments))

    def over_bars(self) -> tuple[Source, int]:
        if self._spread is None:
            items, count = self.items.over_bars()
            self._spread = MemberSource(items), count
        return self._spread

    def deflection(self, curvature: Callable[[Source], Value]) -> Value:
        return stations.deflection(self.items, lambda items: curvature(MemberSource(items)))

    def worst_case(self, key: Hashable, formula: Callable[[Source], Value]) -> Value:
        if (whole := self.items.subject.fire) is None:
            return Value.unknown(Gap("fire_only"))
        if key not in whole.worst_cases:
            basis, least, gaps = Ledger(), np.inf, []
            for zone in whole.zones:
                items = Items(zone, "fire", ("row",), {})
                value = formula(MemberSource(items))
                gaps += [*items.absent.values(), *filter(None, map(value.gap_at, range(items.count)))]
                least = np.minimum(least, np.min(value.data))
                basis.include(items.ledger)
            whole.worst_cases[key] = Value.unknown(gaps[0]) if gaps else Value(least), basis
        value, basis = whole.worst_cases[key]
        self.ledger.include(basis)
        return value


def _as_value(result: Any) -> Value:
    if isinstance(result, Value):
        return result
    data = np.asarray(result)
    return Value((data.astype(float) if data.dtype.kind == "i" else data)[()])
