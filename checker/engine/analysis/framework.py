"""The model's frame as a source of forces for its members."""

import math
from collections.abc import Mapping

import numpy as np

from checker.engine.analysis import MemberForces, linear
from checker.engine.analysis.nonlinear.study import Study
from checker.engine.analysis.nonlinear.supplying import redistributed
from checker.engine.analysis.overhangs import Overhangs
from checker.engine.analysis.peaks import NEAR_PEAK, crossings, new_stations
from checker.engine.analysis.sway import Sway
from checker.engine.analysis_results import AnalysisSummary, CaseReactions, Envelope
from checker.engine.load_factors import Array, Factors
from checker.engine.materials import Materials
from checker.engine.records import rounded
from checker.engine.redistribution.beams import YieldingBeams
from checker.engine.rule_files import Pack
from checker.engine.supply import CaseForces, Doubt, Supply, apart
from checker.engine.values import Gap
from checker.model.fields import fold
from checker.model.members import BAR_COMPONENTS, Member
from checker.model.submission import Model

_MOST_DRAWN = 2000  # bars
_BENDING = ((1, 4), (2, 3))  # the places of My and Qz, and of Mz and Qy


class Framework:
    def __init__(self, model: Model, pack: Pack, file: str) -> None:
        """Raises `InputError`, as for a mechanism."""
        self.model, self.pack, self.linear = model, pack, linear(model, pack, file)
        block, code = model.analysis, pack.head.combinations
        assert block and code  # reading the model has seen to both
        self.block, self.code = block, code
        self.yielding = YieldingBeams(model, pack, self.linear)
        self.factors = {state: Factors(self.linear.cases, code, state) for state in ("uls", "sls", "fire")}
        self.study = Study(model, pack, self.linear, block.nonlinear) if block.nonlinear else None
        self._sway = Sway(self.linear, self.factors["uls"])
        self._overhangs = Overhangs(model, Materials(pack, model.materials), self.linear, self.factors["sls"])
        loaded = {fold(load.case) for load in block.loads}
        self._unloaded = [
            case.id for case in model.load_cases if case.kind != "ignored" and fold(case.id) not in loaded
        ]

    def supply(self, member: Member, gamma_n: Mapping[str, float]) -> Supply:
        """`gamma_n` is for rows that are given ready. Load cases take it when they are combined."""
        found = self.linear.member(member.id)
        stations, forces = self.stations(found)
        supply = Supply(ledger=self.linear.ledger)
        supply.cases.append(CaseForces(self.linear.cases, BAR_COMPONENTS, stations, forces, [None] * len(stations)))
        supply.deflection = self._deflection(found)
        if self._unloaded:
            supply.assumptions.append(Gap("unloaded_cases", ", ".join(self._unloaded)))
        if member.support == "cantilever" and (drop := self._overhangs.drop(member, found)) is not None:
            gap = Gap("root_drop", f"{drop:.1f}") if math.isfinite(drop) else Gap("turning_root")
            supply.doubts.append(Doubt(("sls",), gap, ("deflection",), at_most=drop))
        if not (self.study and self.study.options.second_order):
            supply.doubts += self._swaying(member)
        self.yielding.amend(member, supply)
        return redistributed(supply, self.study, member, gamma_n) if self.study else supply

    def _swaying(self, member: Member) -> list[Doubt]:
        if short := self._sway.understated(member):
            return [Doubt(("uls",), Gap("sway_length", "{} ≥ {}".format(*short)), ("strength.normal", "fire.R"))]
        if short := self._sway.understated(member, in_fire=True):
            return [Doubt(("fire",), Gap("sway_length_in_fire", str(short[1])), ("fire.R",))]
        return []

    def stations(self, found: MemberForces) -> tuple[Array, Array]:
        """With the peaks of the governing combinations, which lie between those of the single cases."""
        x, forces, peaks = apart(found.stations), found.forces, []
        for factors in self.factors.values():
            for moment, shear in _BENDING:
                totals = factors.worst(np.vstack([forces[:, :, moment].T, -forces[:, :, moment].T]))[0]
                moments, shears = totals @ forces[:, :, moment], totals @ forces[:, :, shear]
                for sense, row in zip(np.repeat((1, -1), len(x)), range(len(totals)), strict=True):
                    if (sense * moments[row]).max() >= NEAR_PEAK * max((sense * moments).max(), 1e-9):
                        peaks += _zeros(x, sense * shears[row])
        new = new_stations(x, peaks)
        if not new:
            return x, forces
        order = np.argsort(np.append(x, new), kind="stable")
        return np.append(x, new)[order], np.concatenate([forces, found.forces_at(new)], axis=1)[:, order]

    def _deflection(self, found: MemberForces) -> Envelope:
        x = np.linspace(0, found.stations[-1], 21)
        along_z = found.deflections_at(x)[:, :, 1].T
        low, high = ((self.factors["sls"].worst(sense * along_z)[0] * along_z).sum(axis=1) for sense in (-1, 1))
        return Envelope.of(x, low, high)

    def summary(self) -> AnalysisSummary:
        scheme, reactions = self.linear.scheme, self.linear.reactions
        drawn, totals = len(scheme.bars) <= _MOST_DRAWN, sum(reactions.values())
        return AnalysisSummary(
            nodes=len(scheme.nodes),
            bars=len(scheme.bars),
            points={
                name: tuple(at) for name, at in zip(scheme.nodes, scheme.frame.points.tolist(), strict=True) if drawn
            },
            lines={
                name: (scheme.nodes[start], scheme.nodes[end])
                for name, (start, end) in zip(scheme.bars, scheme.frame.ends, strict=True)
                if drawn
            },
            supported=tuple(name for name, held in zip(scheme.nodes, scheme.supported, strict=True) if held and drawn),
            cases=tuple(
                CaseReactions(case=case.id, reactions=tuple(rounded(round(value, 6)) for value in total[:3]))
                for case, total in zip(self.linear.cases, np.asarray(totals).tolist(), strict=True)
            ),
        )


def _zeros(x: Array, shear: Array) -> list[float]:
    """Where it falls through zero."""
    before = np.flatnonzero((shear[:-1] > 0) & (shear[1:] < 0))
    return crossings(x, before, shear[before], shear[before + 1])
