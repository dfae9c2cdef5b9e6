"""A scheme's linear solution in the product's units: mm, kN and kN·m."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from checker.documents.faults import Fault, InputError
from checker.engine.analysis.schemes import KILO, Scheme
from checker.model.fields import fold
from checker.model.frame import NEAR, RELEASABLE
from checker.solver.frame.linear import solve
from checker.solver.frame.solution import Solution
from checker.solver.frame.stations import Stations, own_stations, shared_stations
from checker.solver.frame.structure import Array, Index, Mask, MechanismError

FORCE_UNITS = np.array([1e3, 1e6, 1e6, 1e3, 1e3, 1e6])
_MOTIONS = (
    "move along X", "move along Y", "move along Z", "turn about X (UX)", "turn about Y (UY)", "turn about Z (UZ)",
)  # fmt: skip


def analysed(scheme: Scheme) -> "Analysis":
    try:
        return Analysis(scheme, solve(scheme.frame, scheme.loads))
    except MechanismError as error:
        raise _mechanism_fault(scheme, error) from None


def _mechanism_fault(scheme: Scheme, error: MechanismError) -> InputError:
    node = scheme.nodes[error.node]
    if error.bar is None:
        cause = f"node {node} can {_MOTIONS[error.freedom]} with little or nothing to resist it"
        advice = "add a support or a bar, or remove a release"
    else:
        member, force = scheme.bars[error.bar], RELEASABLE[error.freedom]
        cause = f"the releases of member {member} leave it loose in {force} at node {node}"
        advice = "remove one"
    under = "" if error.case is None else f" under the load case {scheme.cases[error.case].id}"
    return InputError([Fault(scheme.file, None, "", f"the frame is a mechanism{under}: {cause}; {advice}")])


def _without_noise(values: Array) -> Array:
    """What should be zero is zero, so that rounding never decides which face is stretched."""
    return np.where(np.abs(values) < 1e-7, 0.0, values)


@dataclass(frozen=True)
class ForceTable:
    """Rows in order of bar, case and station."""

    bar: Index
    case: Index
    at: Array
    forces: Array  # [row, (N, My, Mz, Qy, Qz, T)]


class Analysis:
    """`cases` are those that have loads, with each pattern split into its parts. Arrays follow their order."""

    def __init__(self, scheme: Scheme, solution: Solution) -> None:
        self.scheme, self.solution, self.cases, self.ledger = scheme, solution, scheme.cases, scheme.ledger
        self._numbers = {fold(name): number for number, name in enumerate(scheme.bars)}

    def __contains__(self, member: str) -> bool:
        return fold(member) in self._numbers

    def member(self, name: str) -> "MemberForces":
        """Nothing of it is kept here, so that a large frame takes little memory."""
        bar = self._numbers[fold(name)]
        own = slice(*np.searchsorted(self._shared.owner, [bar, bar + 1]))
        return MemberForces(self, bar, self._shared.x[own], self._shared.after[own])

    @cached_property
    def reactions(self) -> dict[str, Array]:
        """By node, [case, (X, Y, Z, MX, MY, MZ)]: what its supports and springs exert on the frame."""
        forces = _without_noise(self.solution.reactions.transpose(0, 2, 1) / KILO)
        nodes = np.flatnonzero(self.scheme.supported | forces.any(axis=(1, 2)))
        return {self.scheme.nodes[node]: forces[node] for node in nodes}

    @property
    def imbalance(self) -> float:
        """The most that any case leaves unbalanced, at a node or overall, as a share of its forces."""
        return float(self.solution.imbalance.max())

    @property
    def largest_movements(self) -> Array:
        """[case]: of any node, in mm."""
        return np.asarray(np.linalg.norm(self.solution.displacements[:, :3], axis=1).max(axis=0))

    def table(self, shared: bool = False) -> ForceTable:
        """Each case at its own stations, or if `shared`, at those of all the cases."""
        cases = len(self.cases)
        if shared:
            pair = (self._shared.owner[:, None] * cases + np.arange(cases)).ravel()
            order = np.argsort(pair, kind="stable")
            stations = Stations(pair[order], self._shared.x[order // cases], self._shared.after[order // cases])
        else:
            stations = own_stations(self.solution)
        bar, case = np.divmod(stations.owner, cases)
        return ForceTable(bar, case, self.as_stated(bar, stations.x), self.forces(stations))

    def forces(self, stations: Stations) -> Array:
        return _without_noise(self.solution.forces(stations.owner, stations.x, stations.after) / FORCE_UNITS)

    def as_stated(self, bar: Index | int, x: Array) -> Array:
        """A member's far end is at its stated length."""
        stated = self.scheme.lengths[bar]
        return np.where(x == self.scheme.frame.lengths[bar], stated, np.minimum(x, stated))

    @cached_property
    def _shared(self) -> Stations:
        return shared_stations(self.solution)


class MemberForces:
    """A station that is given twice in a row means before and then after a point load. Given once, it is after it."""

    def __init__(self, analysis: Analysis, bar: int, x: Array, after: Mask) -> None:
        self._analysis, self._bar, self._x, self._after = analysis, bar, x, after
        self.stations = analysis.as_stated(bar, x)

    @cached_property
    def forces(self) -> Array:
        """[case, station, (N, My, Mz, Qy, Qz, T)]"""
        return self._forces(self._x, self._after)

    @cached_property
    def deflections(self) -> Array:
        """[case, station, (y, z)] along the section's axes, so a sag is negative. The ends' movement is included."""
        return self._analysis.solution.deflections(self._bar, self._x)

    def forces_at(self, stations: ArrayLike) -> Array:
        x = self._on_the_bar(stations)
        return self._forces(x, (x == 0) | ((x < self._x[-1]) & (np.diff(x, append=np.inf) != 0)))

    def deflections_at(self, stations: ArrayLike) -> Array:
        return self._analysis.solution.deflections(self._bar, self._on_the_bar(stations))

    def _on_the_bar(self, stations: ArrayLike) -> Array:
        x, length = np.atleast_1d(np.asarray(stations, dtype=float)), self._x[-1]
        if not ((x >= 0) & (x <= length + NEAR)).all():
            raise ValueError(f"stations must lie between 0 and {self.stations[-1]:g} mm")
        return np.where(x >= min(length, self.stations[-1]), length, x)

    def _forces(self, x: Array, after: Mask) -> Array:
        cases = len(self._analysis.cases)
        pair = np.repeat(self._bar * cases + np.arange(cases), len(x))
        return self._analysis.forces(Stations(pair, np.tile(x, cases), np.tile(after, cases))).reshape(cases, -1, 6)
