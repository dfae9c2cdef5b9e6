"""The runs of a model's frame. Each is made when it is first asked for, and then kept."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from checker.documents.faults import Fault, InputError
from checker.engine.analysis import Analysis
from checker.engine.analysis.elastic import FORCE_UNITS
from checker.engine.analysis.nonlinear.choice import Choice, Combination, choose, stated
from checker.engine.analysis.nonlinear.sections import FrameSections
from checker.engine.examiner import Examiner, Settings
from checker.engine.load_cases import formula
from checker.engine.load_factors import Array, Factors
from checker.engine.nonlinear_results import Curve, Outcome
from checker.engine.records import rounded
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.nonlinear import Nonlinear
from checker.model.submission import Model
from checker.solver.frame.nonlinear.equations import Equations
from checker.solver.frame.nonlinear.laws import Laws, opened
from checker.solver.frame.nonlinear.mesh import combined
from checker.solver.frame.nonlinear.runs import Method, Run, State, to_collapse, to_full_load

STATES = ("uls", "sls")
MOST_BARS = 500
_NOISE = 1e-6  # of the frame's largest force
_WAYS = {"+X": (1, 0), "−X": (-1, 0), "+Y": (0, 1), "−Y": (0, -1)}


@dataclass(frozen=True)
class Solved:
    """One combination. Without `whole` it was not carried or did not converge."""

    combination: Combination
    outcome: Outcome
    curve: Curve | None
    whole: State | None
    lasting: State | None = None  # under its long-term part
    # With creep: what it adds to the whole load's state is `lasting` less this, the same part on the short-term laws.
    before: State | None = None

    @property
    def lost(self) -> bool:
        return self.outcome.ending == "not_converged"

    def total(self, name: str) -> Array:
        own = getattr(self.whole, name)
        return np.asarray(own + getattr(self.lasting, name) - getattr(self.before, name) if self.before else own)


@dataclass(frozen=True)
class Runs:
    """Those of one limit state."""

    solved: list[Solved] = field(default_factory=list)
    ledger: Ledger = field(default_factory=Ledger)
    gap: Gap | None = None  # why there are none


class Study:
    def __init__(self, model: Model, pack: Pack, linear: Analysis, options: Nonlinear) -> None:
        """Raises `InputError`, and solves nothing."""
        if (count := len(linear.scheme.bars)) > MOST_BARS:
            cause = f"is for up to {MOST_BARS} bars, and this frame has {count}; analyse a part of it, or linearly"
            raise InputError([Fault(linear.scheme.file, None, "analysis.nonlinear", cause)])
        self.model, self.pack, self.linear, self.options = model, pack, linear, options
        self.members = [member for member in model.members if member.nodes]
        self._stated = stated(model, linear, options)
        self._method = Method(options.method == "secant", options.iterations)
        self._runs: dict[tuple[str, float], Runs] = {}

    @cached_property
    def examiner(self) -> Examiner:
        return Examiner(self.model, self.pack, Settings(None, self.model.project.language, False))

    @cached_property
    def sections(self) -> FrameSections:
        return FrameSections(self.examiner, self.linear, self.options)

    @cached_property
    def choices(self) -> dict[str, Choice]:
        code = self.pack.head.combinations
        assert code  # reading the model has seen to it
        factors = {state: Factors(self.linear.cases, code, state) for state in STATES}
        return {s: choose(self.sections.pieces, self.linear, factors[s], s, self._stated, self.options) for s in STATES}

    def runs(self, state: str, gamma_n: float) -> Runs:
        """γn goes on the loads, since the forces are not in proportion to them."""
        if (state, gamma_n) not in self._runs:
            runs = Runs()
            try:
                for combination in self.choices[state].combinations:
                    runs.solved.extend(self._solve(combination, gamma_n, runs.ledger))
            except UnknownError as error:
                runs = Runs(gap=error.gap)
            self._runs[state, gamma_n] = runs
        return self._runs[state, gamma_n]

    def greatest_gamma_n(self) -> dict[str, float]:
        """Of all the members, for runs that serve no one of them."""
        found = list(map(self.examiner.gamma_n_on_loads, self.members))
        return {state: max((each.get(state, 1.0) for each in found), default=1.0) for state in STATES}

    def in_kilo(self, forces: Array) -> Array:
        """In kN and kN·m. What the iteration leaves of a force that should be zero is zero."""
        values = forces / FORCE_UNITS
        return np.where(np.abs(values) > max(_NOISE * np.abs(values).max(), 1e-6), values, 0.0)

    def _solve(self, combination: Combination, gamma_n: float, ledger: Ledger) -> Iterator[Solved]:
        ultimate, factors = combination.state == "uls", gamma_n * combination.factors
        name = combination.name or formula(self.linear.cases, combination.factors, gamma_n)
        laws = self.sections.laws(combination.state, combination.long_term and ultimate, ledger)
        for way, lean in self._leans(factors) if ultimate else [("", (0.0, 0.0))]:
            equations = self._equations(factors, laws, lean)
            run = (to_collapse if ultimate else to_full_load)(equations, self._method)
            solved = Solved(combination, self._outcome(name + way, combination, run), self._curve(run), run.state)
            yield self._with_lasting(solved, run.state, gamma_n, lean, ledger) if run.state else solved

    def _with_lasting(
        self, solved: Solved, whole: State, gamma_n: float, lean: tuple[float, float], ledger: Ledger
    ) -> Solved:
        """Cracks that the whole load opens are open under its long-term part too."""
        combination = solved.combination

        def under(laws: Laws) -> Run:
            return to_full_load(self._equations(gamma_n * combination.lasting, laws, lean), self._method, steps=1)

        runs = [] if np.array_equal(combination.lasting, combination.factors) else [under(whole.laws)]
        short = runs[0].state if runs else whole
        if combination.state == "uls":  # a row with no long-term part is taken as wholly long-term
            return replace(solved, lasting=short)
        if combination.long_term:
            cracked, creeping = opened(whole.laws), self.sections.laws("sls", True, ledger)
            runs.append(under([(own, law.with_cracks(cracked[own])) for own, law in creeping]))
        if stopped := next((run for run in runs if not run.state), None):
            return replace(solved, outcome=self._outcome(solved.outcome.combination, combination, stopped), whole=None)
        return replace(
            solved, lasting=runs[-1].state if runs else whole, before=short if combination.long_term else None
        )

    def _equations(self, factors: Array, laws: Laws, lean: tuple[float, float]) -> Equations:
        return Equations(self.sections.layout, combined(self.linear.scheme.loads, factors), laws, lean)

    @property
    def imperfection(self) -> float:
        tall = np.ptp(self.linear.scheme.frame.points[:, 2]) > 0
        return self.options.imperfection if self.options.second_order and tall else 0.0

    def _leans(self, factors: Array) -> list[tuple[str, tuple[float, float]]]:
        """The way that the loads push. Where they push less than the imperfection does, each way in turn."""
        slope, frame = self.imperfection, self.linear.scheme.frame
        if not slope:
            return [("", (0.0, 0.0))]
        *push, weight = -(self.linear.solution.reactions[:, :3] @ factors).sum(axis=0)
        if (size := np.hypot(*push)) > max(slope * abs(weight), 1.0):
            return [("", (slope * push[0] / size, slope * push[1] / size))]
        ways = [name for name in _WAYS if "X" in name or not frame.held[:, 1].all()]
        return [(f" →{name}", (slope * _WAYS[name][0], slope * _WAYS[name][1])) for name in ways]

    def _place(self, station: int) -> tuple[str, float]:
        mesh = self.sections.layout.mesh
        return self.linear.scheme.bars[mesh.bar[station]], round(float(mesh.x[station]), 0)

    def _outcome(self, name: str, combination: Combination, run: Run) -> Outcome:
        member, at = (None, None) if run.limit.station is None else self._place(run.limit.station)
        factor = float(np.floor(run.factor * 1e4 + 1e-6) / 1e4)  # down, so that rounding never carries it across 1
        place = {"member": member, "at": at}
        return Outcome(combination=name, state=combination.state, ending=run.limit.ending.value, factor=factor, **place)

    def _curve(self, run: Run) -> Curve | None:
        member, at = self._place(run.watched)
        points = tuple((rounded(round(moved, 4), 4), rounded(factor, 4)) for factor, moved in run.curve.tolist())
        return Curve(member=member, at=at, points=tuple(dict.fromkeys(points))) if len(points) > 1 else None
