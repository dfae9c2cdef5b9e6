"""Where the facts of a formula come from, and the record of what an answer rests on."""

from collections.abc import Callable, Hashable, Mapping, Sequence, Set
from typing import Any, Protocol

import numpy as np

from checker.engine.operations import any_item
from checker.engine.rule_files import Texts
from checker.engine.tables import Table
from checker.engine.values import Evidence, Gap, Value, first_gaps, missing


class Ledger:
    """What an answer rests on. An assumption is a pack's own text or a key of the wording."""

    __slots__ = ("assumptions", "marks")

    def __init__(self) -> None:
        self.marks: set[tuple[Evidence, str]] = set()  # each with the name of the table or definition
        self.assumptions: dict[Texts | Gap | str, None] = {}

    def include(self, other: "Ledger") -> None:
        self.marks |= other.marks
        self.assumptions |= other.assumptions

    def key(self) -> Hashable:
        """Equal for equal ledgers."""
        return frozenset(self.marks), *self.assumptions

    def assume(self, *assumptions: Texts | Gap | str) -> None:
        self.assumptions.update(dict.fromkeys(assumptions))


class Source(Protocol):
    """A member's zone, a material's class or a rule's example."""

    @property
    def ledger(self) -> Ledger: ...

    count: int
    bar_facts: frozenset[str]
    overridden: Set[str]  # given outright, though they may have definitions

    def fact(self, name: str) -> Value: ...

    def call(self, name: str, arguments: Sequence[Value]) -> Value: ...

    def look_up(self, table: Table, name: str, keys: Sequence[Value]) -> Value: ...

    def only_where(self, needed: Callable[[], Any], work: Callable[[bool], Value]) -> Value:
        """For a part of a formula that only some items need. `work` is told whether some zones are left out of it."""

    def any_item(self, truth: Value) -> Value: ...

    def over_bars(self) -> tuple["Source", int]:
        """Each item once for every bar, and the number of bars."""

    def deflection(self, curvature: Callable[["Source"], Value]) -> Value: ...

    def worst_case(self, key: Hashable, formula: Callable[["Source"], Value]) -> Value:
        """The least value over all of the member's fire rows. It is worked out once for each key."""


class SingleSource:
    """What is plain where all the items belong to one subject."""

    ledger: Ledger

    def look_up(self, table: Table, name: str, keys: Sequence[Value]) -> Value:
        value, marks = table.look_up(name, keys)
        self.ledger.marks |= marks
        return value

    def only_where(self, needed: Callable[[], Any], work: Callable[[bool], Value]) -> Value:
        return work(False)

    def any_item(self, truth: Value) -> Value:
        return any_item(truth)


class FixedSource(SingleSource):
    """Facts that are simply listed. There is one item, with one bar."""

    count = 1
    bar_facts: frozenset[str] = frozenset()

    def __init__(self, facts: Mapping[str, Any]) -> None:
        self.ledger, self._facts = Ledger(), facts
        self.overridden: Set[str] = facts.keys()

    def fact(self, name: str) -> Value:
        if self._facts.get(name) is None:
            return Value.unknown(missing(name))
        return Value(np.asarray(self._facts[name])[()])

    def call(self, name: str, arguments: Sequence[Value]) -> Value:
        value = self.fact(name)
        return Value(value.data, first_gaps(value.gaps, *(argument.gaps for argument in arguments)))

    def over_bars(self) -> tuple[Source, int]:
        return self, 1

    def deflection(self, curvature: Callable[[Source], Value]) -> Value:
        return self.fact("deflection_from")

    def worst_case(self, key: Hashable, formula: Callable[[Source], Value]) -> Value:
        return formula(self)
