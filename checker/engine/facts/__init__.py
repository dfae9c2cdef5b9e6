"""The facts that rules may name, computed only when a formula reaches them."""

from collections.abc import Callable, Hashable, Sequence, Set

import numpy as np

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
from checker.engine.facts.answers import Answer, answer_of, called
from checker.engine.facts.registry import AXES, FACTS
from checker.engine.items import Items
from checker.engine.memo import Trail
from checker.engine.sources import Ledger, SingleSource, Source
from checker.engine.stations import Span
from checker.engine.values import Gap, Value

__all__ = ["AXES", "FACTS", "FACT_UNITS", "WORST_CASES", "MemberSource"]

FACT_UNITS = {name: fact.unit for name, fact in FACTS.items()}
WORST_CASES = "worst cases"  # among the answers of items: each formula's values, with what they rest on


class MemberSource(SingleSource):
    """Notes in its ledger what the answers rest on, and on its trail what they asked of the member."""

    bar_facts = frozenset(name for name, fact in FACTS.items() if "bar" in fact.axes)
    overridden: Set[str] = frozenset()

    def __init__(self, items: Items, trail: Trail | None = None, ledger: Ledger | None = None) -> None:
        self.items, self.count, self.trail = items, items.count, trail or Trail()
        self.ledger = ledger or items.premises()

    def fact(self, name: str) -> Value:
        value, floors = self._noted(answer_of(self.items, name)), self.items.floors
        return Value(np.maximum(value.data, floors[name]), value.gaps) if floors and name in floors else value

    def call(self, name: str, arguments: Sequence[Value]) -> Value:
        return self._noted(called(self.items, name, arguments))

    def _noted(self, answer: Answer) -> Value:
        if answer.ledger:
            self.ledger.include(answer.ledger)
        if answer.question:
            self.trail.answers[answer.question] = answer.token
        elif answer.described:
            self.trail.repeatable = False
        return answer.value

    def over_bars(self) -> tuple[Source, int]:
        items, count = self.items.over_bars()
        return MemberSource(items, self.trail, self.ledger), count

    def deflection(self, curvature: Callable[[Source], Value]) -> Value:
        self.trail.repeatable = False
        span = Span.of(self.items)
        found = [curvature(MemberSource(stations, self.trail, self.ledger)) for stations in span.stations]
        self.ledger.include(span.basis)
        return span.deflection(self.items, found)

    def worst_case(self, key: Hashable, formula: Callable[[Source], Value]) -> Value:
        self.trail.repeatable = False
        if (whole := self.items.subject.fire) is None:
            return Value.unknown(Gap("fire_only"))
        if key not in whole.worst_cases:
            basis, least, gaps = Ledger(), np.float64("inf"), []
            if whole.peers:
                whole.peers.work_ahead(key, formula)
            for zone in whole.zones:
                source = MemberSource(items := Items.of(zone, "fire", ("row",)))
                value, ledger = items.answers.get(WORST_CASES, {}).get(key) or (formula(source), source.ledger)
                gaps += [*items.absent.values(), *filter(None, value.gap_list())]
                least = np.minimum(least, value.data.min())
                basis.include(ledger)
            whole.worst_cases[key] = Value.unknown(gaps[0]) if gaps else Value(least), basis
        value, basis = whole.worst_cases[key]
        self.ledger.include(basis)
        return value
