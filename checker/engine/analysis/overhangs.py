"""The rules find a cantilever's deflection from its own curvature. This bounds what the turn of its root adds."""

import math

import numpy as np

from checker.engine.analysis.elastic import Analysis, MemberForces
from checker.engine.analysis.sections import elastic_modulus
from checker.engine.load_factors import Array, Factors
from checker.engine.materials import Materials
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.engine.values import UnknownError
from checker.model.fields import fold
from checker.model.members import Member
from checker.model.submission import Model
from checker.solver.capacity import Outcome, strain_planes

_TURNING = 0.02  # of a cantilever's deflection; more than this from the turn of its root is not passed over
_CREPT = 0.1  # of the concrete's modulus: less than any pack leaves, or any creep that a model may state
_SEGMENTS = 200
_TRIAL_MOMENT = -1e6


class Overhangs:
    def __init__(self, model: Model, materials: Materials, linear: Analysis, service: Factors) -> None:
        self._model, self._materials, self._linear, self._service = model, materials, linear, service

    def drop(self, member: Member, found: MemberForces) -> float | None:
        """The most that the root's turn lowers the tip, in mm. None if it does not turn; infinite if unbounded."""
        length = found.stations[-1]
        z = found.deflections_at([0, 1, length - 1, length])[:, :, 1]
        root = int(np.abs(found.forces[:, 0, 1]).sum() < np.abs(found.forces[:, -1, 1]).sum())
        elastic = length * (z[:, 3] - z[:, 2] if root else z[:, 0] - z[:, 1])
        if np.abs(elastic).sum() <= _TURNING * np.abs(z[:, 3] - z[:, 0]).sum():
            return None
        # Cracks and creep where the span sags only lift the tip, so they are left out.
        return max(float(self._greatest(elastic[None])[0] + length * self._hogging_turn(member, root)), 0.0)

    def _hogging_turn(self, member: Member, root: int) -> float:
        """By virtual work on the span behind the root, cracked and crept wherever some combination makes it hog."""
        if not (behind := self._span_behind(member, root)):
            return math.inf
        span, at_its_end = behind
        found = self._linear.member(span.id)
        share = (np.arange(_SEGMENTS) + 0.5) / _SEGMENTS
        x = share * found.stations[-1]
        hogging = 1e6 * np.maximum(self._greatest(-found.forces_at(x)[:, :, 1].T), 0)
        flexibility = np.zeros(_SEGMENTS)
        for name, zone in zip(span.section_names, span.zones or [None], strict=True):
            inside = (hogging > 0) & ((zone.start <= x) & (x <= zone.end) if zone else True)
            if inside.any():
                flexibility[inside] = self._flexibility(name, span)
        return float(found.stations[-1] * np.mean(hogging * flexibility * (share if at_its_end else 1 - share)))

    def _span_behind(self, member: Member, root: int) -> tuple[Member, bool] | None:
        """The one whole span that goes on in line from the root, and whether its far end is the one there."""
        scheme = self._linear.scheme
        frame, own = scheme.frame, scheme.bars.index(member.id)
        others = [(bar, end) for bar, end in np.argwhere(frame.ends == frame.ends[own, root]) if bar != own]
        if len(others) != 1:
            return None
        bar, end = others[0]
        span = next((each for each in self._model.members if each.id == scheme.bars[bar]), None)
        in_line = np.allclose(frame.axes[bar, 2], frame.axes[own, 2]) and np.allclose(
            np.cross(frame.axes[bar, 0], frame.axes[own, 0]), 0
        )
        return (span, bool(end)) if span and span.support in ("simple", "continuous") and in_line else None

    def _flexibility(self, name: str, span: Member) -> float:
        """Hogging curvature per unit of moment. A camber turns the root too, so a prestressed span has no bound."""
        name = self._model.section_names[fold(name)]
        section = PreparedSection(name, self._model.sections[name], self._materials)
        if any(bar.prestress for bar in section.bars):
            return math.inf
        modulus = _CREPT * elastic_modulus(section, Ledger())
        try:
            cracked = section.corroded(span.survey.corrosion if span.survey else 0.0).cracked(modulus)[0]
        except UnknownError:
            return math.inf
        state = strain_planes(cracked, [[0, _TRIAL_MOMENT, 0]])
        return float(state.plane[0, 1] / _TRIAL_MOMENT) if state.outcome[0] == Outcome.SOLVED else math.inf

    def _greatest(self, effects: Array) -> Array:
        return np.asarray((self._service.worst(effects)[0] * effects).sum(axis=1))
