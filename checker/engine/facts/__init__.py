"""The facts that rules may name, computed only when a formula reaches them."""

from collections.abc import Callable, Hashable, Sequence, Set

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
from checker.engine.facts.answers import Answer, ask, work_out
from checker.engine.facts.registry import AXES, FACTS
from checker.engine.items import Items
from checker.engine.memo import Trail
from checker.engine.sources import Ledger, Source
from checker.engine.values import Gap, Value

__all__ = ["AXES", "FACTS", "FACT_UNITS", "MemberSource"]

FACT_UNITS = {name: fact.unit for name, fact in FACTS.items()}

_MOST_KEPT = 10_000  # items, for which an answer with arguments is kept


class MemberSource:
    """Notes in its ledger what the answers rest on, and on its trail what they asked of the member."""

    bar_facts = frozenset(name for name, fact in FACTS.items() if "bar" in fact.axes)
    overridden: Set[str] = frozenset()

    def __init__(self, items: Items, trail: Trail | None = None, ledger: Ledger | None = None) -> None:
        self.items, self.count, self.trail = items, items.count, trail or Trail()
        self.ledger = ledger or items.premises()

    def fact(self, name: str) -> Value:
        items = self.items
        if (answer := items.answers.get(name)) is None:
            answer = items.answers[name] = _looped(items, name) if name in items.loops else ask(items, name)
        value = self._noted(answer)
        if items.floors and name in items.floors:
            return Value(np.maximum(value.data, items.floors[name]), value.gaps)
        return value

    def call(self, name: str, arguments: Sequence[Value]) -> Value:
        fact, items = FACTS[name], self.items
        for axis in fact.axes:
            if axis in items.absent:
                return Value.unknown(items.absent[axis])
        if any(argument.gaps is not None for argument in arguments):
            return self._noted(work_out(items, name, arguments))
        if fact.itemwise and not any(argument.data.ndim for argument in arguments):
            return self._noted(ask(items, name, tuple(argument.data for argument in arguments)))
        if self.count > _MOST_KEPT:
            return self._noted(work_out(items, name, arguments))
        # Rules on the same rows often put the same question to the solver.
        key = (name, *(argument.data.tobytes() if argument.data.ndim else argument.data for argument in arguments))
        return self._noted(items.answers.get(key) or items.answers.setdefault(key, work_out(items, name, arguments)))

    def _noted(self, answer: Answer) -> Value:
        if answer.ledger:
            self.ledger.include(answer.ledger)
        if answer.question:
            self.trail.answers[answer.question] = answer.token
        elif answer.personal:
            self.trail.repeatable = False
        return answer.value

    def over_bars(self) -> tuple[Source, int]:
        items, count = self.items.over_bars()
        return MemberSource(items, self.trail, self.ledger), count

    def deflection(self, curvature: Callable[[Source], Value]) -> Value:
        self.trail.repeatable = False
        return stations.deflection(
            self.items, self.ledger, lambda items: curvature(MemberSource(items, self.trail, self.ledger))
        )

    def worst_case(self, key: Hashable, formula: Callable[[Source], Value]) -> Value:
        self.trail.repeatable = False
        if (whole := self.items.subject.fire) is None:
            return Value.unknown(Gap("fire_only"))
        if key not in whole.worst_cases:
            basis, least, gaps = Ledger(), np.float64("inf"), []
            for zone in whole.zones:
                value = formula(source := MemberSource(items := Items.of(zone, "fire", ("row",))))
                gaps += [*items.absent.values(), *filter(None, () if value.gaps is None else value.gaps.flat)]
                least = np.minimum(least, value.data.min())
                basis.include(source.ledger)
            whole.worst_cases[key] = Value.unknown(gaps[0]) if gaps else Value(least), basis
        value, basis = whole.worst_cases[key]
        self.ledger.include(basis)
        return value


def _looped(items: Items, name: str) -> Answer:
    value = Value.unknown(items.absent[name]) if name in items.absent else Value(items.pick(name, items.loops[name]))
    return Answer(value, None, False)
