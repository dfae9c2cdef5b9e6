"""The forces and reactions of a nonlinear analysis as CSV."""

from collections.abc import Iterator, Mapping

from checker.engine.analysis.nonlinear.members import BarRuns
from checker.engine.analysis.nonlinear.study import Runs, Study
from checker.engine.analysis.schemes import KILO
from checker.report.frame_forces import SIX, cells


def forces_csv(study: Study, runs: Mapping[str, Runs]) -> bytes:
    lines = ["member,at,combination,state,N,My,Mz,Qy,Qz,T\n"]
    for name, cell in zip(study.linear.scheme.bars, cells(study.linear.scheme.bars), strict=True):
        for state, own in runs.items():
            bar = BarRuns(study, name, own.solved)
            for solved, whole, _ in bar.forces():
                (combination,) = cells([solved.outcome.combination])
                for at, row in zip(bar.stations.round(2).tolist(), (whole.round(6) + 0.0).tolist(), strict=True):
                    lines.append(f"%s,%.8g,%s,%s{SIX}" % (cell, at, combination, state, *row))
    return "".join(lines).encode()


def reactions_csv(study: Study, runs: Mapping[str, Runs]) -> bytes:
    return ("node,combination,state,X,Y,Z,MX,MY,MZ\n" + "".join(_reactions(study, runs))).encode()


def _reactions(study: Study, runs: Mapping[str, Runs]) -> Iterator[str]:
    scheme = study.linear.scheme
    carried = [each for own in runs.values() for each in own.solved if each.whole]
    forces = [(each.total("reactions") / KILO).round(4) + 0.0 for each in carried]
    for node, cell in enumerate(cells(scheme.nodes)):
        if scheme.supported[node] or any(each[node].any() for each in forces):
            for solved, own in zip(carried, forces, strict=True):
                yield f"%s,%s,%s{SIX}" % (cell, *cells([solved.outcome.combination]), solved.outcome.state, *own[node])
