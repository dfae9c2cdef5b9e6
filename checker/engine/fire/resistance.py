"""How long a heated member carries its load."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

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
        return self.case.zone.subject.rows("fire").names[self.case.rows[self.load]]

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
    while step + 1 < len(scan) and not failure.reached:
        step = min(case.next_look(scan, step + 1) for case in cases) if sketched else step + 1
        chosen = {case: case.in_doubt(step) if sketched else case.all for case in cases}
        chosen = {case: loads for case, loads in chosen.items() if not case.is_cleared(scan, step)}
        if (suspects := _Suspects(chosen)).fail(scan[step]):
            before = scan[max(step - 1, 0)]
            held, after = narrowed(before, scan[step], suspects.fail, suspects.guess(before, scan[step]))
            named = {case: case.all_in_doubt(scan, step) for case in chosen} if sketched else chosen
            failure, seen = Failure(held, *suspects.first_to_fail(after, named), reached=True), held > before
    if sketched and failure.minutes > 0:
        instant = Instant(failure.minutes)
        for case, loads in chosen.items():
            unseen = np.setdiff1d(case.outermost, loads, assume_unique=True) if seen and len(loads) else case.outermost
            guesses = case.zone.section.guesses(scan, step, case.loads[unseen])
            if len(unseen) and case.failing(instant, unseen, guesses) is not None:
                return None
    return failure


class _Suspects:
    def __init__(self, chosen: Mapping[Case, Index]) -> None:
        self._chosen = chosen
        self._culprit: tuple[Case, int] | None = None

    def fail(self, minutes: float) -> bool:
        """The load that failed last is tried first, as it is likely to spare the search for the rest."""
        instant = Instant(minutes)
        if self._culprit and self._culprit[0].failing(instant, np.array([self._culprit[1]])) is not None:
            return True
        for case, chosen in self._chosen.items():
            if len(chosen) and (load := case.failing(instant, chosen)) is not None:
                self._culprit = case, load
                return True
        return False

    def guess(self, before: float, after: float) -> float | None:
        """The share of the way at which the first of them gives way, if that can be told at little cost."""
        shares = []
        for case, chosen in self._chosen.items() if before > 0 else ():
            for load in chosen.tolist():
                early, late = case.shared_factor(before, load), case.shared_factor(after, load)
                if early and late and early > late:
                    shares.append(math.log(early) / math.log(early / late))
        return min(shares, default=None)

    def first_to_fail(self, minutes: float, among: Mapping[Case, Index]) -> tuple[Case, int]:
        """In the order of the zones and their rows, at the last time that `fail` said so."""
        assert self._culprit
        instant, (culprit, load), met = Instant(minutes), self._culprit, False
        for case, chosen in among.items():
            if case.zone is culprit.zone:
                met, chosen = True, chosen[case.rows[chosen] < culprit.rows[load]]
            elif met:
                break
            if len(chosen) and (found := case.failing(instant, chosen)) is not None:
                culprit, load, met = case, found, True
        return culprit, load
