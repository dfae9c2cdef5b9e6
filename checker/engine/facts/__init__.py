"""The facts that rules may name, computed only when a formula reaches them."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.engine.facts import forces, member, section  # noqa: F401  (importing them registers their facts)
from checker.engine.facts.registry import AXES, FACTS
from checker.engine.items import Items
from checker.engine.values import UnknownError, Value

__all__ = ["AXES", "FACTS", "FACT_UNITS", "MemberSource"]

FACT_UNITS = {name: fact.unit for name, fact in FACTS.items()}


class MemberSource:
    def __init__(self, items: Items) -> None:
        self.items, self.ledger = items, items.ledger

    def overrides(self, name: str) -> bool:
        return False

    def fact(self, name: str) -> Value:
        if name in self.items.loops:
            return Value(self.items.pick(name, self.items.loops[name]))
        return self.call(name, ())

    def call(self, name: str, arguments: Sequence[Value]) -> Value:
        fact = FACTS[name]
        for axis in fact.axes:
            if axis in self.items.absent:
                raise UnknownError(self.items.absent[axis])
        return _as_value(fact.compute(self.items, *arguments))


def _as_value(result: Any) -> Value:
    if isinstance(result, Value):
        return result
    data = np.asarray(result)
    return Value((data.astype(float) if data.dtype.kind == "i" else data)[()])
