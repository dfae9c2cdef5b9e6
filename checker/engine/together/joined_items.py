"""The items of several zones of one section, end to end, and their facts."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from checker.engine.facts.answers import Answer, answer_of, ask, work_out
from checker.engine.facts.registry import FACTS
from checker.engine.items import WHOLLY_LONG_TERM, Items
from checker.engine.rows import Column, Index, Rows
from checker.engine.sources import Ledger
from checker.engine.subject import Probe, Subject
from checker.engine.together.attention import Mask
from checker.engine.values import Value, everywhere

_FEWEST_PARTS, _MOST_ITEMS = 3, 3000


class ApartError(Exception):
    """The zones cannot be worked out together."""


@dataclass(slots=True)
class JoinedAnswer:
    value: Value
    basis: list[tuple[Mask | None, Ledger]]  # each with the parts that rest on it, or None for all


def joinable(zones: Iterable[Items]) -> list[list[Items]]:
    """The groups that share a section and are worth joining."""
    groups: dict[Hashable, list[Items]] = defaultdict(list)
    for items in zones:
        if 0 < items.count <= _MOST_ITEMS and "row" not in items.absent:
            groups[id(items.subject.shared), *items.absent.items()].append(items)
    return [parts for parts in groups.values() if len(parts) >= _FEWEST_PARTS]


class _JoinedForces:
    def __init__(self, parts: Sequence[Rows]) -> None:
        self.parts, self._totals, self._long = parts, dict[str, Column](), dict[str, tuple[Column, bool]]()

    def total(self, key: str) -> Column:
        if key not in self._totals:
            self._totals[key] = np.concatenate([rows.total(key) for rows in self.parts])
        return self._totals[key]

    def long_term(self, key: str) -> tuple[Column, bool]:
        if key not in self._long:
            columns, taken_whole = zip(*[rows.long_term(key) for rows in self.parts], strict=True)
            self._long[key] = np.concatenate(columns), any(taken_whole)
        return self._long[key]


class JoinedItems(Items):
    """To a fact of the section these are ordinary items. Any other fact is worked out part by part."""

    def __init__(self, parts: Sequence[Items], solved: dict[Hashable, Any]) -> None:
        super().__init__(parts[0].subject, parts[0].state)
        self.parts, self.loops, self.absent, self._solved = parts, parts[0].loops, parts[0].absent, solved
        self.counts = np.array([part.count for part in parts])
        ends = self.counts.cumsum()
        self.starts, self.count = ends - self.counts, int(ends[-1])
        self.spans = list(map(slice, self.starts.tolist(), ends.tolist()))
        self.index = {axis: np.concatenate([part.index[axis] for part in parts]) for axis in parts[0].index}
        self._basis: list[tuple[Mask | None, Ledger]] = []

    @classmethod
    def joining(cls, parts: Sequence[Items], solved: dict[Hashable, Any]) -> "JoinedItems":
        """Rules that run over the same items share them."""
        if (key := tuple(parts)) not in solved:
            solved[key] = cls(parts, solved)
        found: JoinedItems = solved[key]
        return found

    @property
    def subject(self) -> Subject:
        raise ApartError("a fact that is declared itemwise reads the member")

    @property
    def among_kin(self) -> Subject:
        return self.subject

    @property
    def solved(self) -> dict[Hashable, Any]:
        return self._solved

    @cached_property
    def forces(self) -> "_JoinedForces":
        if (parts := tuple(part.rows for part in self.parts)) not in self._solved:
            self._solved[parts] = _JoinedForces(parts)
        found: _JoinedForces = self._solved[parts]
        return found

    @cached_property
    def row_of_forces(self) -> Index:
        sizes = np.array(list(map(len, self.forces.parts)))
        return np.asarray(super().row_of_forces + (sizes.cumsum() - sizes)[self._part])

    def assume_long_term(self, keys: Sequence[str], asking: Any = True) -> None:
        whole = np.array([any(rows.long_term(key)[1] for key in keys) for rows in self.forces.parts])
        if len(items := (whole[self._part] & asking).nonzero()[0]):
            self.rest_on(basis := Ledger(), items)
            basis.assume(WHOLLY_LONG_TERM)

    def rest_on(self, basis: Ledger, items: Index) -> None:
        parts = None if len(items) == self.count else np.bincount(self._part[items], minlength=len(self.parts)) > 0
        self._basis += [(None, self.ledger), (parts, basis)]
        self.ledger = Ledger()

    def note_probe(self, item: int, probe: Probe) -> None:
        """Nothing is drawn from a joined run."""

    @cached_property
    def _part(self) -> Index:
        return np.arange(len(self.parts)).repeat(self.counts)

    @cached_property
    def spread(self) -> "JoinedItems":
        return JoinedItems([part.over_bars()[0] for part in self.parts], self._solved)

    def reached(self, truth: Any) -> Mask:
        """The parts in which it holds for some item."""
        return np.logical_or.reduceat(truth, self.starts) if truth.ndim else np.full(len(self.parts), truth)

    def fact(self, name: str, arguments: tuple[Any, ...] = ()) -> JoinedAnswer:
        if (key := (name, *arguments)) not in self.answers:
            self.answers[key] = self._fact(name, arguments)
        found: JoinedAnswer = self.answers[key]
        return found

    def _fact(self, name: str, arguments: tuple[Any, ...]) -> JoinedAnswer:
        def answer(part: Items) -> Answer:
            return ask(part, name, arguments) if arguments else answer_of(part, name)

        axes = (name,) if name in self.loops else FACTS[name].axes
        if name not in self.loops and FACTS[name].joins and (found := self.at_once(name, [*map(Value, arguments)])):
            return found
        first = answer(self.parts[0])
        if first.described or not self._alike_on(axes):
            return self.joined([first, *map(answer, self.parts[1:])])
        value = first.value
        if value.varies:
            value = value.taken(self._twins(axes))
        return JoinedAnswer(value, [(None, first.ledger)] if first.ledger else [])

    def _alike_on(self, axes: tuple[str, ...]) -> bool:
        """Every part takes the same positions on these axes, so a fact of the section is the same for each."""
        if not axes or not self.absent.keys().isdisjoint(axes):
            return True
        if (key := ("alike", axes)) not in self.answers:
            taken = np.zeros((len(self.parts), len((found := self.positions(axes))[0][0][1])), dtype=bool)
            taken[self._part, found[1]] = True
            self.answers[key] = everywhere(taken)
        return bool(self.answers[key])

    def _twins(self, axes: tuple[str, ...]) -> Index:
        """For each item, one of the first part that has its positions."""
        spread, size = self.positions(axes)[1], self.parts[0].count
        twins = np.empty(size, dtype=np.intp)
        twins[spread[:size]] = np.arange(size)
        return twins[spread]

    def at_once(self, name: str, arguments: Sequence[Value]) -> JoinedAnswer | None:
        """For a fact that is itemwise or joins. None if it is wholly unknown, which may be the fault of a few parts."""
        if not self.absent.keys().isdisjoint(FACTS[name].axes):
            return None
        self._basis = []
        try:
            answer = work_out(self, name, arguments)
        except ValueError:  # arguments that must be single, and differ between the parts
            return None
        if answer.value.gaps is not None and not answer.value.gaps.ndim:
            return None
        return JoinedAnswer(answer.value, [*self._basis, *([(None, answer.ledger)] if answer.ledger else [])])

    def joined(self, answers: Sequence[Answer]) -> JoinedAnswer:
        """From one for each part."""
        resting: dict[Hashable, tuple[Mask, Ledger]] = {}
        for part, ledger in enumerate(answer.ledger for answer in answers):
            if ledger:
                if (key := ledger.key()) not in resting:
                    resting[key] = np.zeros(len(answers), dtype=bool), ledger
                resting[key][0][part] = True
        return JoinedAnswer(self.value_of([answer.value for answer in answers]), list(resting.values()))

    def value_of(self, values: Sequence[Value]) -> Value:
        first = values[0]
        if all(value.gaps is None for value in values):
            return Value(self._data([value.data for value in values]))
        if not first.varies and all(value is first for value in values):
            return first
        gaps = np.empty(self.count, dtype=object)
        for span, value in zip(self.spans, values, strict=True):
            if value.gaps is not None:
                gaps[span] = value.gaps
        # A wholly unknown value has no type of its own.
        known = [None if everywhere(value.gapped()) else value.data for value in values]
        filler = next((data.flat[0] for data in known if data is not None), np.float64("nan"))
        return Value(self._data([filler if data is None else data for data in known]), gaps)

    def _data(self, parts: list[Any]) -> Any:
        if len({data.dtype.kind for data in parts}) > 1:
            raise ApartError("a fact has values of several types")
        if all(data.ndim for data in parts):
            return np.concatenate(parts)
        if not any(data.ndim for data in parts):
            each = np.array(parts)
            return each[0] if everywhere(each == each[0]) else each.repeat(self.counts)
        spans = zip(parts, self.counts.tolist(), strict=True)
        return np.concatenate([data if data.ndim else np.full(count, data) for data, count in spans])
