"""How long a heated member carries its load."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.engine.fire.cases import Case, Instant
from checker.engine.fire.times import narrowed
from checker.solver.fire.mesh import Array, Index


@dataclass(frozen=True)
class Failure:
    minutes: float  # the last time at which the load was seen to be carried
    case: Case
    load: int
    reached: bool  # false if nothing failed before the end

    @property
    def row(self) -> str:
        return self.case.zone.subject.rows("fire").name(self.case.rows.item(self.load))

    @property
    def loads(self) -> Array:
        """Those of its row."""
        return np.asarray(self.case.loads[self.case.rows == self.case.rows[self.load]])

    def load_factor(self, minutes: float) -> float:
        hinges = self.case.hinges
        return hinges.factor(Instant(minutes)) if hinges else self.case.zone.load_factor(minutes, self.loads)


def first_failure(cases: Sequence[Case], scan: Sequence[float]) -> Failure:
    """Sketches of the sections pick the loads worth a full search. If they prove wrong, every load gets one."""
    failure = _searched(cases, scan, sketched=True) or _searched(cases, scan, sketched=False)
    assert failure
    return failure


def _searched(cases: Sequence[Case], scan: Sequence[float], sketched: bool) -> Failure | None:
    """None if a load that a sketch had cleared is not carried at the time found."""
    failure, step, seen = Failure(scan[-1], cases[0], 0, reached=False), -1, True
    at = lru_cache(maxsize=3)(Instant)
    while step + 1 < len(scan) and not failure.reached:
        step = min(case.next_look(scan, step + 1) for case in cases) if sketched else step + 1
        chosen = {case: case.in_doubt(step) if sketched else case.all for case in cases}
        chosen = {case: loads for case, loads in chosen.items() if not case.is_cleared(scan, step)}
        if (suspects := _Suspects(chosen, at, scan, step if sketched else None)).fail(scan[step]):
            before = scan[max(step - 1, 0)]
            held, after = suspects.narrowed(before, scan[step])
            named = {case: case.all_in_doubt(scan, step) for case in chosen} if sketched else chosen
            failure, seen = Failure(held, *suspects.first_to_fail(after, named), reached=True), held > before
    if not sketched or failure.minutes == 0:
        return failure
    unseen = {case: _without(case.outermost, loads) if seen else case.outermost for case, loads in chosen.items()}
    return None if _Suspects(unseen, at, scan, step).fail(failure.minutes) else failure


def _without(loads: Index, others: Index) -> Index:
    return np.setdiff1d(loads, others, assume_unique=True) if len(others) else loads


class _Suspects:
    """Loads to search for in full. The sketches at a step of the scan, if there is one, say where to start."""

    def __init__(
        self, chosen: Mapping[Case, Index], at: Callable[[float], Instant], scan: Sequence[float], step: int | None
    ) -> None:
        self._chosen = {case: own for case, own in chosen.items() if len(own)}
        self._at, self._scan, self._step = at, scan, step
        self._guesses = {
            case: None if step is None else case.zone.section.guesses(scan, step, case.loads[own])
            for case, own in self._chosen.items()
        }
        self._culprit: tuple[Case, int]

    def fail(self, minutes: float) -> bool:
        for case, chosen in self._chosen.items():
            if (load := case.failing(self._at(minutes), chosen, self._guesses[case])) is not None:
                self._culprit = case, load
                return True
        return False

    def narrowed(self, before: float, after: float) -> tuple[float, float]:
        """From a time at which they `fail`. One load is followed at a time, and the rest are tried where it holds."""
        limit, guess, case = after, self._guess(before, after), self._culprit[0]
        if self._step is not None and len(self._chosen[case]) > 1:
            weakest = case.zone.section.weakest(self._scan, self._step, case.loads[self._chosen[case]])
            if case.failing(self._at(after), chosen := self._chosen[case][weakest : weakest + 1]) is not None:
                self._culprit = case, int(chosen[0])

        def has_failed(minutes: float) -> bool:
            case, load = self._culprit
            return minutes >= limit or case.failing(self._at(minutes), np.array([load])) is not None

        while True:
            held, failed = narrowed(before, after, has_failed, guess)
            if held == before or sum(map(len, self._chosen.values())) == 1 or not self.fail(held):
                return held, failed
            limit, guess = held, (held - before) / (after - before)

    def _guess(self, before: float, after: float) -> float | None:
        """The share of the way at which the first of them gives way, if that can be told at little cost."""
        shares = []
        for case, chosen in self._chosen.items() if before > 0 else ():
            for load in chosen.tolist():
                early, late = case.shared_factor(before, load), case.shared_factor(after, load)
                if early and late and early > late:
                    shares.append(math.log(early) / math.log(early / late))
        return min(shares, default=None)

    def first_to_fail(self, minutes: float, among: Mapping[Case, Index]) -> tuple[Case, int]:
        """In the order of the zones and their rows, at the later time that `narrowed` gave."""
        instant, (culprit, load), met = self._at(minutes), self._culprit, False
        for case, chosen in among.items():
            if case.zone is culprit.zone:
                met, chosen = True, chosen[case.rows[chosen] < culprit.rows[load]]
            elif met:
                break
            if len(chosen) and (found := case.failing(instant, chosen)) is not None:
                culprit, load, met = case, found, True
        return culprit, load
