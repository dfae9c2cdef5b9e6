"""A continuous beam as one line of stations, with its elastic forces and its redundant moments."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from checker.engine.analysis import Analysis, MemberForces
from checker.engine.analysis.peaks import new_stations
from checker.engine.load_factors import Array
from checker.model.analysis import BeamSupport, ContinuousBeam
from checker.model.members import Member

MY, QZ = 1, 4
_DIVISIONS = 100  # between these a uniform load adds at most 0.01 % of ql²/8


@dataclass(frozen=True)
class Span:
    member: Member
    elastic: MemberForces
    ends: Array  # [(start, end), redundant]: 1 where a redundant is the moment at that end

    def stations(self, more: Iterable[float]) -> Array:
        """The analysis's own, where a point load has two, and any others that are not next to those."""
        own = self.elastic.stations
        return np.sort(np.append(own, new_stations(own, list(more))))

    def residuals(self, x: Array) -> Array:
        """[redundant, station, force] of a unit of each. Its shear is the slope of its moment."""
        length = self.elastic.stations[-1]
        forces = np.zeros((self.ends.shape[1], len(x), 6))
        forces[:, :, MY] = self.ends.T @ np.vstack([1 - x / length, x / length])
        forces[:, :, QZ] = (self.ends[1] - self.ends[0])[:, None] * 1000 / length
        return forces


class Line:
    def __init__(self, beam: ContinuousBeam, members: Sequence[Member], linear: Analysis) -> None:
        """`members` run from left to right, with the overhangs."""
        overhangs = int(bool(beam.overhangs.left)), int(bool(beam.overhangs.right))
        ends = np.pad(_redundants(beam), (overhangs, (0, 0), (0, 0)))
        self.spans = [Span(each, linear.member(each.id), own) for each, own in zip(members, ends, strict=True)]
        grids = [span.stations(np.linspace(0, span.elastic.stations[-1], _DIVISIONS + 1)[1:-1]) for span in self.spans]
        self.parts = [slice(*pair) for pair in pairwise(accumulate(map(len, grids), initial=0))]
        self.x, self.owner = np.concatenate(grids), np.repeat(range(len(grids)), [len(grid) for grid in grids])
        placed = list(zip(self.spans, grids, strict=True))
        self.forces = np.concatenate([span.elastic.forces_at(x) for span, x in placed], axis=1)
        self.residuals = np.concatenate([span.residuals(x) for span, x in placed], axis=1)
        self.moments = self.forces[:, :, MY]  # [case, station]
        self.at_support = self.residuals[:, :, MY] == 1  # [redundant, station]


def _redundants(beam: ContinuousBeam) -> Array:
    """[span, end, redundant]. A support that resists turning has one on each side; another has one if it is inner."""
    count, groups = len(beam.spans), []
    for number, support in enumerate(beam.supports or [BeamSupport()] * (count + 1)):
        sides = [(span, end) for span, end in ((number - 1, 1), (number, 0)) if 0 <= span < count]
        if support.type == "fixed" or support.rotation_spring:
            groups += [[side] for side in sides]
        elif len(sides) == 2:
            groups.append(sides)
    ends = np.zeros((count, 2, len(groups)))
    for redundant, sides in enumerate(groups):
        for span, end in sides:
            ends[span, end, redundant] = 1
    return ends
