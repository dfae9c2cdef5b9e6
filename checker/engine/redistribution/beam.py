"""One continuous beam at the ultimate state: its collapse, and the moments that it sheds in each combination."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from checker.engine.analysis import Analysis
from checker.engine.examiner import Examiner
from checker.engine.load_cases import formula, governing
from checker.engine.load_factors import Array, Factors
from checker.engine.records import rounded
from checker.engine.redistribution import search, sections
from checker.engine.redistribution.line import MY, Line
from checker.engine.redistribution.results import BeamCollapse, Estimate, Hinge
from checker.engine.subject import Subject
from checker.engine.supply import CaseForces
from checker.model.analysis import ContinuousBeam
from checker.model.members import BAR_COMPONENTS, Member
from checker.solver.frame import fits
from checker.solver.frame.collapse import PlasticBeam

_FULL = 0.999  # of its capacity a hinge is given, so that a peak between two stations does not fail it
_AT_LIMIT = 1 - 1e-6
_LEVER = 0.25  # m; weighs forces against moments in the search for combinations


class YieldingBeam:
    """Moments here include γn, which is the greatest among the spans."""

    def __init__(
        self, stated: ContinuousBeam, members: Sequence[Member], linear: Analysis, factors: Factors, examiner: Examiner
    ) -> None:
        self.stated, self.cases, self._factors, self._examiner = stated, linear.cases, factors, examiner
        self.line, self.zones = Line(stated, members, linear), [examiner.subjects(member) for member in members]
        self.gamma_n = max(examiner.gamma_n_on_loads(member).get("uls", 1.0) for member in members)
        # Those of an elastic beam cover the other forces and the long-term parts.
        self.usual = [
            search.distinct(np.vstack([tags for _, tags in governing(forces, factors, "uls", _LEVER)]))
            for forces in (
                CaseForces(linear.cases, BAR_COMPONENTS, span.elastic.stations, span.elastic.forces, ())
                for span in self.line.spans
            )
        ]
        self._starts = search.candidates(self.line, factors)
        self._capacities = [
            [[sections.capacity(examiner, zone.member, n, sense) for n, zone in enumerate(zones)] for sense in (1, -1)]
            for zones in self.zones
        ]
        lacking = (m.id for m, (sag, hog) in zip(members, self._capacities, strict=True) if None in (*sag, *hog))
        self.unrated = next(lacking, None)

    @cached_property
    def _plastic(self) -> PlasticBeam:
        stations = range(len(self.line.x))
        sagging, hogging = (np.array([self._weakest_zone(at, sense)[0] for at in stations]) for sense in (1, -1))
        return PlasticBeam(self.line.residuals[:, :, MY].T, sagging, hogging)

    def _weakest_zone(self, station: int, sense: int) -> tuple[float, Subject]:
        owner, x = self.line.owner[station], self.line.x[station]
        rated = zip(self._capacities[owner][sense < 0], self.zones[owner], strict=True)
        return min(((value or 0.0, zone) for value, zone in rated if zone.holds(x)), key=lambda pair: pair[0])

    @cached_property
    def _weakest(self) -> tuple[Array, float, Array]:
        combination, collapse = search.weakest(self.line, self._plastic, self._factors, self._starts)
        return combination, collapse.factor / self.gamma_n, collapse.rotations

    @cached_property
    def combinations(self) -> Array:
        weakest = [] if self.unrated else [self._weakest[0]]
        return search.distinct(np.vstack([self._starts, *self.usual, *weakest]))

    @cached_property
    def elastic(self) -> Array:
        """[combination, station]"""
        return self.gamma_n * self.combinations[:, : len(self.cases)] @ self.line.moments

    @cached_property
    def shed(self) -> tuple[Array, Array]:
        """For each combination: the change in each redundant, and the stations where a span's sections yield."""
        count, share = len(self.line.residuals), self.stated.redistribution
        changes, yielded = np.zeros((len(self.elastic), count)), np.zeros(self.elastic.shape)
        if isinstance(share, float):
            for redundant, stations in enumerate(self.line.at_support):
                hogging = np.maximum(-self.elastic[:, stations], 0).max(axis=1)
                changes[:, redundant] = np.maximum(hogging - (1 - share) * hogging.max(), 0)
        elif share and not self.unrated:
            for number, moments in enumerate(self.elastic):
                changes[number], yielded[number] = self._least(moments)
        return changes, yielded

    def _least(self, moments: Array) -> tuple[Array, Array]:
        """Past collapse every hinge is overloaded alike, so the checks fail by the collapse factor."""
        beam, level = self._plastic, _FULL
        change = beam.least_change(moments, level) if self._overloaded(moments) else np.zeros(beam.residuals.shape[1])
        if change is None and (factor := beam.collapse(moments).factor) > 0:
            level = 1 / factor / _AT_LIMIT
            change = beam.least_change(moments, level)
        if change is None or not change.any():
            return np.zeros(beam.residuals.shape[1]), np.zeros(len(moments))
        moments = moments + beam.residuals @ change
        return change, (moments != 0) & self._overloaded_at(moments, level * _AT_LIMIT**2)

    def _overloaded(self, moments: Array) -> bool:
        return bool(self._overloaded_at(moments, 1.0).any())

    def _overloaded_at(self, moments: Array, level: float) -> Array:
        return np.asarray(np.abs(moments) > level * np.where(moments > 0, self._plastic.sagging, self._plastic.hogging))

    def name(self, combination: Array, gamma_n: float) -> str:
        return formula(self.cases, combination[: len(self.cases)], gamma_n)

    @cached_property
    def collapse(self) -> BeamCollapse | None:
        if self.unrated or np.isinf(self._weakest[1]):
            return None
        combination, factor, rotations = self._weakest
        elastic, turning = self.gamma_n * combination[: len(self.cases)] @ self.line.moments, np.flatnonzero(rotations)
        # A hinge between two stations turns both of them.
        runs = np.split(turning, np.flatnonzero((np.diff(turning) > 1) | (np.diff(rotations[turning] > 0) != 0)) + 1)
        places = (int(run[np.abs(rotations[run]).argmax()]) for run in runs if len(run))
        return BeamCollapse(
            factor=rounded(factor, 5),
            combination=self.name(combination, self.gamma_n),
            hinges=tuple(self._hinge(at, int(np.sign(rotations[at])), elastic[at], factor) for at in places),
        )

    def _hinge(self, station: int, sense: int, elastic: float, factor: float) -> Hinge:
        (plastic, zone), fibre = self._weakest_zone(station, sense), self.stated.steel_fibre
        cracking, estimate = sections.cracking_moment(zone, sense, fibre), None
        if cracking is not None and factor >= 1 and sense * elastic > 0 and plastic > cracking:
            moments = sense * elastic, cracking, sense * elastic * factor, plastic
            estimate = Estimate(
                cracking=rounded(cracking, 5),
                mailyan=rounded(fits.mailyan(*moments), 5),
                andriichuk=rounded(fits.andriichuk(*moments, support=sense < 0), 5) if fibre else None,
            )
        values = {"at": self.line.x[station], "capacity": sense * plastic, "elastic": elastic}
        return Hinge(member=zone.member.id, estimate=estimate, **{key: rounded(v, 5) for key, v in values.items()})
