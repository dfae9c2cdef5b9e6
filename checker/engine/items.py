"""The items a rule runs over: every combination of the rows, sides, bars and so on that its facts speak of."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Protocol, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.engine.axes import entries, sides_of_rows, sides_of_zone, size_of
from checker.engine.kinship import DESCRIBING
from checker.engine.operations import NOT_ASKED
from checker.engine.rows import Column, Index, Rows
from checker.engine.rule_files import Sides
from checker.engine.sources import Ledger
from checker.engine.subject import Probe, Subject
from checker.engine.supply import measures_of, premises_of
from checker.engine.values import Gap, UnknownError, everywhere
from checker.model.members import Member
from checker.model.submission import Project

Loops = tuple[tuple[str, tuple[Any, ...]], ...]  # a rule's `for_each`
Positions = tuple[tuple[str, tuple[int, ...]], ...]  # by axis

WHOLLY_LONG_TERM = "assumptions.wholly_long_term"

_Kept = TypeVar("_Kept")

_NO_LOOPS: Mapping[str, Any] = {}
_MOST_SHARED = 100_000  # items; the facts of more would take too much memory to keep


class Forces(Protocol):
    def total(self, key: str) -> Column: ...

    def long_term(self, key: str) -> tuple[Column, bool]: ...


class Items:
    """`index[axis]` gives each item's position on that axis. An axis the model lacks leaves its facts unknown.

    A fact that reads only `section`, `kind` and `corrosion` is worked out once for all members that share them.
    One that also reads how the member is `described` is worked out once for the zone's kin. Reading anything else
    makes it `personal`.
    """

    def __init__(
        self,
        subject: Subject,
        state: str | None,
        axes: Sequence[str] = (),
        loops: Mapping[str, Any] = _NO_LOOPS,
        sides: Sides = "stretched",
    ) -> None:
        self._subject, self.state, self.loops, self._sides = subject, state, loops, sides
        self.section, self.floors = subject.section, subject.floors
        self.count, self.described, self.personal = 1, False, False
        self.index: dict[str, Index] = {}
        self.absent: dict[str, Gap] = {}
        self.answers: dict[Hashable, Any] = {}  # facts, and whatever else follows from these very items
        self.ledger: Ledger  # of the fact being worked out
        for axis in (*axes, *loops):
            try:
                self._extend(axis)
            except UnknownError as error:
                self.absent[axis] = error.gap

    @classmethod
    def of(
        cls, subject: Subject, state: str | None, axes: tuple[str, ...] = (), loops: Loops = (), sides: Sides = "all"
    ) -> "Items":
        """Shared by the zone's rules, with the facts that they have asked for."""
        key = state, axes, loops and repr(loops), sides if "side" in axes else "all"  # as text, since True == 1
        if (items := subject.own.get(key)) is None:
            items = cls(subject, state, axes, dict(loops), sides)
            if items.count <= _MOST_SHARED:
                subject.own[key] = items
        return items

    @classmethod
    def at(cls, subject: Subject, state: str | None, positions: Positions) -> "Items":
        """For a fact on its own axes."""
        items: Items | None = subject.own.get((state, positions))
        if items is None:
            items = subject.own[state, positions] = cls(subject, state)
            for axis, along in positions:
                items.index[axis], items.count = np.array(along), len(along)
        return items

    @classmethod
    def unasked(cls, subject: Subject, state: str | None, axes: Sequence[str], loops: Loops = ()) -> "Items":
        """One item, for which nothing on these axes is known yet. What does not hold for it holds for none."""
        items = cls(subject, state)
        items.loops = dict(loops)
        items.absent = dict.fromkeys((*axes, *items.loops), NOT_ASKED)
        return items

    @property
    def subject(self) -> Subject:
        self.personal = True
        return self._subject

    @property
    def member(self) -> Member:
        return self.subject.member

    def owner_of(self, field: str) -> Member:
        """The member, for reading this one field."""
        return self.among_kin.member if field in DESCRIBING else self.member

    def stated(self, field: str) -> Any:
        return getattr(self.owner_of(field), field)

    @property
    def among_kin(self) -> Subject:
        """The zone, for reading only what its `kin` agree in."""
        self.described = True
        return self._subject

    @property
    def project(self) -> Project:
        return self.among_kin.project

    def measured(self, name: str) -> float | Gap | None:
        """By an analysis."""
        return measures_of(self.member).get(name) if measures_of(self.among_kin.member) else None

    @property
    def rows(self) -> Rows:
        return self.subject.rows(self.state or "uls")

    @property
    def kind(self) -> str:
        return self._subject.member.kind

    @property
    def corrosion(self) -> float:
        return self._subject.corrosion

    @property
    def solved(self) -> dict[Hashable, Any]:
        """Where facts keep the solver's answers by the forces that they were for."""
        return self._subject.own

    @property
    def forces(self) -> Forces:
        """The columns of the rows. `row_of_forces` gives each item's place in them."""
        return self.rows

    @property
    def row_of_forces(self) -> Index:
        if "row" in self.absent:
            raise UnknownError(self.absent["row"])
        return self.index["row"]

    def assume_long_term(self, keys: Sequence[str], asking: Any = True) -> None:
        """If some row leaves out the long-term part of one of these forces. Some item must be `asking`."""
        if any(self.rows.long_term(key)[1] for key in keys):
            self.ledger.assume(WHOLLY_LONG_TERM)

    def rest_on(self, basis: Ledger, items: Index) -> None:
        """For what only some of the items rest on."""
        self.ledger.include(basis)

    def note_probe(self, item: int, probe: Probe) -> None:
        """The zone's figure shows its worst."""
        if self.subject.worst_probe is None or probe.utilisation > self.subject.worst_probe.utilisation:
            self.subject.worst_probe = replace(probe, row=self.row_name(item))

    def kept(self, key: Hashable, measure: Callable[[], _Kept]) -> _Kept:
        """For a part of a fact that reads only the section. The key must come from a short list."""
        if key not in (shared := self._subject.shared):
            outer, self.ledger = self.ledger, Ledger()
            try:
                shared[key] = measure(), self.ledger
            finally:
                self.ledger = outer
        found: tuple[_Kept, Ledger] = shared[key]
        self.ledger.include(found[1])
        return found[0]

    def premises(self) -> Ledger:
        """A new ledger, with what the rows rest on."""
        ledger = Ledger()
        if self.state == "fire":
            ledger.include(self._subject.basis)
        if self.state and (premises := premises_of(self._subject.member, self.state)):
            ledger.include(premises)
        return ledger

    def over_bars(self) -> tuple["Items", int]:
        """Each item once for every bar, and the number of bars."""
        if "over bars" not in self.answers:
            spread = self._copy()
            spread._extend("bar")
            self.answers["over bars"] = spread
        return self.answers["over bars"], self.size("bar")

    def among(self, chosen: NDArray[np.bool_]) -> "Items":
        if everywhere(chosen):
            return self
        if (key := chosen.tobytes()) not in self.answers:
            self.answers[key] = self._copy()
            self.answers[key]._keep(chosen.nonzero()[0])
        kept: Items = self.answers[key]
        return kept

    def positions(self, axes: tuple[str, ...]) -> tuple[Positions, Index]:
        """The distinct positions that the items take on these axes, and which of them each item has."""
        if axes not in self.answers:
            codes, sizes = self.index[axes[0]], [int(self.index[axis].max(initial=0)) + 1 for axis in axes[1:]]
            for axis, size in zip(axes[1:], sizes, strict=True):
                codes = codes * size + self.index[axis]
            taken = np.bincount(codes).nonzero()[0]
            along = np.unravel_index(taken, [taken.max(initial=0) + 1, *sizes]) if sizes else [taken]
            distinct = tuple((axis, tuple(each.tolist())) for axis, each in zip(axes, along, strict=True))
            self.answers[axes] = distinct, taken.searchsorted(codes)
        found: tuple[Positions, Index] = self.answers[axes]
        return found

    def entries(self, axis: str) -> list[tuple[int, Any]]:
        return entries(self.among_kin, axis)

    def pick(self, axis: str, values: ArrayLike) -> Any:
        if axis in self.absent:
            raise UnknownError(self.absent[axis])
        return np.asarray(values)[self.index[axis]]

    def place(self, item: int) -> dict[str, int]:
        return {axis: positions.item(item) for axis, positions in self.index.items()}

    def row_name(self, item: int) -> str | None:
        return self.rows.name(self.index["row"].item(item)) if "row" in self.index else None

    def _copy(self) -> "Items":
        twin = Items(self._subject, self.state, sides=self._sides)
        twin.loops, twin.count, twin.index, twin.absent = self.loops, self.count, self.index, self.absent
        return twin

    def _keep(self, chosen: Index) -> None:
        self.count = len(chosen)
        self.index = {axis: positions[chosen] for axis, positions in self.index.items()}

    def _extend(self, axis: str) -> None:
        if axis == "side" and self._sides != "all":
            earlier, along = self._possible_sides().nonzero()
        else:
            size = self.size(axis)
            earlier, along = np.divmod(np.arange(self.count * size), size or 1)
        self._keep(earlier)
        self.index[axis] = along

    def size(self, axis: str) -> int:
        if axis in self.loops:
            return len(self.loops[axis])
        if axis == "row":
            return size_of(self.subject, axis, self.state)
        return size_of(self._subject if axis in ("side", "bar", "pair") else self.among_kin, axis)

    def _possible_sides(self) -> NDArray[np.bool_]:
        if "row" not in self.index:
            return sides_of_zone(self.subject, self.count)
        return sides_of_rows(self.subject, self.rows, self.index["row"], sideways_too=self._sides == "stretched")
