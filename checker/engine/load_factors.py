"""The factors on load cases that make one effect greatest. Ranking finds them, so no combination is enumerated."""

from collections.abc import Sequence

import numpy as np
import scipy
from numpy.typing import NDArray

from checker.engine.rule_files import Combinations, Scheme
from checker.model.fields import fold
from checker.model.load_cases import LoadCase

Array = NDArray[np.float64]


class Factors:
    """For one limit state. Factors apply to the cases' values as they are given, design or characteristic."""

    def __init__(self, cases: Sequence[LoadCase], code: Combinations, state: str) -> None:
        self._cases, self._code, self._state = cases, code, state
        accidental = state == "uls" and any(case.kind == "accidental" for case in cases)
        self.schemes = (code.fire,) if state == "fire" else (*code.basic, *(code.accidental if accidental else ()))
        self._permanent = np.array([case.kind == "permanent" for case in cases])
        self._reversible = np.array([case.reversible for case in cases])
        self._levels = [np.array([self._level(case, scheme) for case in cases]).T for scheme in self.schemes]
        loads: dict[tuple[str, str, str], list[int]] = {}
        for index, case in enumerate(cases):
            shared = ("exclusive", fold(case.exclusive)) if case.exclusive else ("source", fold(case.source or case.id))
            loads.setdefault((case.kind, *shared), []).append(index)
        self._loads = {
            kind: [(tie == "exclusive", each) for (own, tie, _), each in loads.items() if own == kind]
            for kind in {case.kind for case in cases} - {"permanent"}
        }

    def _level(self, case: LoadCase, scheme: Scheme) -> tuple[float, float, float]:
        """The greatest and the least factor before ψ, and the most of it that may be long-term."""
        gamma_f, share = case.gamma_f or 1.0, case.lasting_share
        if self._state == "fire":
            most = least = share if case.fire_share is None else case.fire_share
        elif self._state == "sls" or not scheme.factored:
            most = least = case.gamma_fe if self._state == "sls" else 1.0
        else:
            favourable = min(self._code.favourable, gamma_f) if case.gamma_f_min is None else case.gamma_f_min
            most, least, share = gamma_f, favourable, share * gamma_f
        given = gamma_f if case.values == "design" else 1.0
        return most / given, least / given, (most if case.kind == "long_term" else share) / given

    def worst(self, effects: Array, long_term: bool = False) -> tuple[Array, Array]:
        """For each row of the cases' effects: the factors that make their sum greatest, and the long-term factors."""
        options = np.array(
            [self._under(*pair, effects, long_term) for pair in zip(self.schemes, self._levels, strict=True)]
        )
        best = (options[:, int(long_term)] * effects).sum(axis=2).argmax(axis=0)
        total, long = options[best, :, np.arange(len(effects))].transpose(1, 0, 2)
        return total, long

    def _under(self, scheme: Scheme, levels: Array, effects: Array, long_term: bool) -> tuple[Array, Array]:
        most, least, lasting = levels
        sign = np.where(self._reversible & (effects < 0), -1.0, 1.0)
        size, psi = np.maximum(sign * effects, 0), np.zeros_like(effects)
        for kind, loads in self._loads.items():
            ladder = np.array(getattr(scheme, kind))
            worth = ladder[:, None] * most  # of each case's unit effect, on each rung
            if long_term:  # a load with no long-term part still joins in, but after all the others
                worth = np.minimum(worth, lasting) + 1e-6 * worth
            psi += _ranked(size[:, None, :] * worth, loads, ladder, in_step=not long_term)
        total = np.where(self._permanent, np.where(effects < 0, least, most), (size > 0) * sign * psi * most)
        return total, np.where(self._permanent, total, sign * np.minimum(np.abs(total), lasting))


def _ranked(gains: Array, loads: Sequence[tuple[bool, list[int]]], ladder: Array, in_step: bool) -> Array:
    """ψ by row and case. `gains` are by row, rung and case; a load is its cases, and whether only one of them acts."""
    rows, psi = np.arange(len(gains)), np.zeros_like(gains[:, 0])
    by_load = np.stack([(np.max if one else np.sum)(gains[:, :, cases], axis=2) for one, cases in loads], axis=2)
    rungs = np.full((len(gains), len(loads)), len(ladder) - 1)
    upper = min(len(ladder) - 1, len(loads))
    gains_over_last = by_load[:, :upper] - by_load[:, -1:]
    order = np.argsort(-by_load[:, 0], axis=1, kind="stable")[:, :upper]
    # A long-term part does not grow in step with ψ, so the largest load need not gain the most from the first rung.
    for row in () if in_step else np.flatnonzero((np.ptp(gains_over_last, axis=2) > 0).any(axis=1)):
        order[row] = scipy.optimize.linear_sum_assignment(gains_over_last[row], maximize=True)[1]
    rungs[rows[:, None], order] = np.arange(upper)
    for (one, cases), rung in zip(loads, rungs.T, strict=True):
        own = gains[rows, rung][:, cases]
        acts = np.arange(len(cases)) == own.argmax(axis=1)[:, None] if one else True
        psi[:, cases] = ladder[rung][:, None] * (acts & (own > 0))
    return psi
