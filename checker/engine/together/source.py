"""Gives formulas the facts of joined items."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence, Set

import numpy as np

from checker.engine.facts import FACTS, MemberSource
from checker.engine.facts.answers import Answer, called
from checker.engine.items import Items
from checker.engine.operations import NOT_A_NUMBER, any_item
from checker.engine.sources import Ledger, Source
from checker.engine.stations import Span
from checker.engine.tables import Table
from checker.engine.together.attention import Attention
from checker.engine.together.joined_items import ApartError, JoinedAnswer, JoinedItems
from checker.engine.values import UnknownError, Value, everywhere, somewhere

# Stands where a zone would not have asked. As an error, it cannot be taken for an answer.
_UNASKED = Value.unknown(NOT_A_NUMBER)


class JoinedSource:
    bar_facts = MemberSource.bar_facts
    overridden: Set[str] = frozenset()

    def __init__(self, items: JoinedItems, attention: Attention) -> None:
        self.items, self.count, self._attention = items, items.count, attention

    @property
    def ledger(self) -> Ledger:
        return self._attention.ledger

    def fact(self, name: str) -> Value:
        return self.noted(self.items.fact(name))

    def call(self, name: str, arguments: Sequence[Value]) -> Value:
        fact, items = FACTS[name], self.items
        known = all(argument.gaps is None for argument in arguments)
        if fact.itemwise and known and not any(argument.data.ndim for argument in arguments):
            return self.noted(items.fact(name, tuple(np.asarray(argument.data)[()] for argument in arguments)))
        if (fact.itemwise or fact.joins) and (answer := items.at_once(name, arguments)):
            return self.noted(answer)
        answers = [
            called(part, name, [argument.within(span) for argument in arguments]) if asks else Answer(_UNASKED)
            for part, span, asks in zip(items.parts, items.spans, self._attention.active.tolist(), strict=True)
        ]
        return self.noted(items.joined(answers))

    def noted(self, answer: JoinedAnswer) -> Value:
        for parts, ledger in answer.basis:
            self._attention.charge(parts, ledger)
        return answer.value

    def look_up(self, table: Table, name: str, keys: Sequence[Value]) -> Value:
        value, marks = table.look_up(name, keys)
        if len(marks) > 1:
            raise ApartError("the zones may rest on different columns of a table")
        self.ledger.marks |= marks
        return value

    def only_where(self, needed: Callable[[], np.ndarray], work: Callable[[bool], Value]) -> Value:
        active = self._attention.active
        narrower = active & self.items.reached(needed())
        if everywhere(narrower == active):
            return work(False)
        if not somewhere(narrower):
            return _UNASKED
        with self._attention.narrowed(narrower):
            return work(True)

    def any_item(self, truth: Value) -> Value:
        if truth.gaps is None and truth.data.ndim:
            return Value(self.items.reached(truth.data).repeat(self.items.counts))
        return self.items.value_of([any_item(truth.within(span)) for span in self.items.spans])

    def over_bars(self) -> tuple[Source, int]:
        return JoinedSource(self.items.spread, self._attention), self.items.size("bar")

    def deflection(self, curvature: Callable[[Source], Value]) -> Value:
        """The stations of all the spans are joined, section by section."""
        asking = self._attention.active.nonzero()[0].tolist()
        try:
            spans = {part: Span.of(self.items.parts[part]) for part in asking}
        except UnknownError as error:
            raise ApartError("some member has no span") from error
        groups: dict[Hashable, list[tuple[int, Items]]] = defaultdict(list)
        for part, span in spans.items():
            for stations in span.stations:
                groups[id(stations.subject.shared)].append((part, stations))
        found: dict[Items, Value] = {}
        for group in groups.values():
            items = JoinedItems.joining([stations for _, stations in group], self.items.solved)
            attention = Attention(self._attention.owners[[part for part, _ in group]], self._attention.entries)
            value = curvature(JoinedSource(items, attention))
            found |= {stations: value.within(span) for stations, span in zip(items.parts, items.spans, strict=True)}
        answers = [Answer(_UNASKED)] * len(self.items.parts)
        for part, span in spans.items():
            value = span.deflection(self.items.parts[part], [found[stations] for stations in span.stations])
            answers[part] = Answer(value, span.basis)
        return self.noted(self.items.joined(answers))

    def worst_case(self, key: Hashable, formula: Callable[[Source], Value]) -> Value:
        answers = [Answer(_UNASKED)] * len(self.items.parts)
        for part in self._attention.active.nonzero()[0].tolist():
            source = MemberSource(self.items.parts[part], ledger=Ledger())
            answers[part] = Answer(source.worst_case(key, formula), source.ledger)
        return self.noted(self.items.joined(answers))
