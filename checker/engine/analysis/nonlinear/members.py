"""One member's part of the runs: its forces, and what they say beside the linear ones."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.interpolate import CubicHermiteSpline, make_interp_spline

from checker.engine.analysis.nonlinear.study import Solved, Study
from checker.engine.analysis.peaks import NEAR_PEAK, crossings, new_stations
from checker.engine.analysis_results import Envelope
from checker.engine.load_factors import Array
from checker.engine.nonlinear_results import Greatest, Redistribution
from checker.engine.records import rounded
from checker.engine.supply import BESIDE

_MOMENTS, _SHEARS = [1, 2], [4, 3]
_MINOR = 0.02  # of the member's largest moment


class BarRuns:
    """Of the runs that carried their load."""

    def __init__(self, study: Study, name: str, solved: Sequence[Solved]) -> None:
        self.study, self.name, self.solved = study, name, [each for each in solved if each.whole]
        mesh, bar = study.sections.layout.mesh, study.linear.scheme.bars.index(name)
        self.own = mesh.of(bar)
        self.x = study.linear.as_stated(bar, mesh.x[self.own])
        self.x[:-1] -= np.minimum(BESIDE, np.diff(self.x, prepend=0)[:-1] / 2) * (np.diff(self.x) == 0)
        self.distinct = np.diff(self.x, append=np.inf) > 0
        self._at_stations = [self._own(each.total("forces")) for each in self.solved]
        self.stations = self._with_peaks()

    def forces(self) -> Iterator[tuple[Solved, Array, Array | None]]:
        """For each run, [station, 6] in kN and kN·m: the whole, and the long-term part if it is known."""
        for each, whole in zip(self.solved, self._at_stations, strict=True):
            yield each, self._spread(whole), self._spread(self._own(each.lasting.forces)) if each.lasting else None

    def redistribution(self, gamma_n: float) -> Iterator[Redistribution]:
        if not self.solved:
            return
        factors = gamma_n * np.array([each.combination.factors for each in self.solved])
        linear = np.tensordot(factors, self.study.linear.member(self.name).forces_at(self.stations), 1)
        both = np.stack([linear, [whole for _, whole, _ in self.forces()]])
        least = max(_MINOR * np.abs(both[..., _MOMENTS]).max(), 1e-3)
        for force, moments in (("My", both[..., 1]), ("Mz", both[..., 2])):
            for place, at in (("start", np.s_[:1]), ("span", np.s_[1:-1]), ("end", np.s_[-1:])):
                for sense in (-1, 1):
                    peaks = (sense * moments[..., at]).max(axis=(1, 2))
                    inner = place != "span" or peaks[1] > (sense * moments[1][:, [0, -1]]).max()
                    if inner and peaks.max() > least:
                        change = rounded(round(peaks[1] / peaks[0] - 1, 4)) if peaks[0] > least else None
                        before, after = (rounded(round(sense * peak, 4), 5) for peak in peaks)
                        yield Redistribution(force=force, place=place, linear=before, nonlinear=after, change=change)

    def movement(self) -> Envelope:
        along_z = np.array([each.total("movements")[self.own, 1] for each in self.solved])
        return Envelope.of(self.x, along_z.min(axis=0), along_z.max(axis=0))

    def deflection(self, cantilever: bool) -> Greatest | None:
        moved = np.array([each.total("movements")[self.own] for each in self.solved])
        if cantilever:
            moments = np.abs(self._at_stations)[:, [0, -1]][..., _MOMENTS].sum(axis=(0, 2))
            moved -= moved[:, [0 if moments[0] >= moments[1] else -1]]
        else:
            moved -= moved[:, :1] + (moved[:, -1:] - moved[:, :1]) * (self.x / self.x[-1])[:, None]
        return self.greatest(np.linalg.norm(moved, axis=2))

    def greatest(self, values: Array) -> Greatest:
        """Of [run, station of the mesh]."""
        run, station = np.unravel_index(np.argmax(values.round(5)), values.shape)
        value, name = rounded(round(values[run, station], 5), 4), self.solved[run].outcome.combination
        return Greatest(value=value, at=round(float(self.x[station]), 0), combination=name)

    def _own(self, forces: Array) -> Array:
        return self.study.in_kilo(forces)[self.own][self.distinct]

    def _with_peaks(self) -> Array:
        """The greatest moment lies between two stations, where the shear passes through zero."""
        x, peaks = self.x[self.distinct], []
        forces = np.reshape(self._at_stations, (-1, len(x), 6))
        for moment, shear in zip(_MOMENTS, _SHEARS, strict=True):
            for sense in (1, -1):
                m, q = sense * forces[..., moment], sense * forces[..., shear]
                near = np.maximum(m[:, :-1], m[:, 1:]) >= NEAR_PEAK * m[:, 1:-1].max(initial=1e-3)
                run, before = np.nonzero(near & (q[:, :-1] > 0) & (q[:, 1:] < 0))
                peaks += crossings(x, before, q[run, before], q[run, before + 1])
        return np.union1d(x, new_stations(x, peaks))

    def _spread(self, forces: Array) -> Array:
        x = self.x[self.distinct]
        found = make_interp_spline(x, forces, 1)(self.stations)
        found[:, _MOMENTS] = CubicHermiteSpline(x, forces[:, _MOMENTS], forces[:, _SHEARS] / 1000)(self.stations)
        found[np.isin(self.stations, x)] = forces
        return np.asarray(found)
