"""One span's ultimate rows after redistribution, and the measures that the ductility rules read."""

from itertools import pairwise

import numpy as np

from checker.engine.analysis.peaks import NEAR_PEAK, crossings
from checker.engine.load_factors import Array
from checker.engine.records import rounded
from checker.engine.redistribution.beam import YieldingBeam
from checker.engine.redistribution.line import MY, QZ
from checker.engine.redistribution.results import Shift
from checker.engine.rows import PlacedRow
from checker.engine.supply import HingeRow, apart
from checker.model.members import BAR_COMPONENTS, ForceRow

_NOISE = 1e-7  # kN and kN·m
# Moment and shear alone and together, each over its largest size on the span.
_DIRECTIONS = np.array([(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)])


class RedistributedSpan:
    """Arrays are by combination and then by the span's stations on the beam's line."""

    def __init__(self, beam: YieldingBeam, number: int) -> None:
        line, part = beam.line, beam.line.parts[number]
        self._beam, self._number, self._span, self._x = beam, number, line.spans[number], line.x[part]
        self._changes, yielded = beam.shed
        self._total, self._long = np.hsplit(beam.gamma_n * beam.combinations, 2)
        self._elastic = beam.elastic[:, part]
        self._forces = self._under(self._total, self._changes, line.forces[:, part], line.residuals[:, part])
        moments = self._forces[:, :, MY]
        with np.errstate(all="ignore"):
            lost = np.where(np.abs(self._elastic) > _NOISE, np.maximum(1 - moments / self._elastic, 0), 0.0)
        self._hinges = (yielded[:, part] > 0) | (line.at_support[:, part].any(axis=0) & (lost > _NOISE))
        self._shares = np.where(self._hinges, lost, 0.0)

    @staticmethod
    def _under(factors: Array, changes: Array, cases: Array, residuals: Array) -> Array:
        forces = np.tensordot(factors, cases, 1) + np.tensordot(changes, residuals, 1)
        return np.where(np.abs(forces) < _NOISE, 0.0, forces)

    def rows(self) -> list[ForceRow]:
        """Without the γn that the checks are yet to put on."""
        beam, span, chosen = self._beam, self._span, self._governing()
        later = beam.zones[self._number][0].gamma_n.get("uls", 1.0)
        # The long-term part sheds in proportion to its size, which keeps it in equilibrium too.
        whole, lasting = beam.elastic, self._long @ beam.line.moments
        parts = np.clip((whole * lasting).sum(axis=1) / np.maximum((whole**2).sum(axis=1), _NOISE), 0, 1)
        peaks = [at for number in chosen for at in self._peaks(number)]
        x = span.stations([*peaks, *self._x[self._hinges[chosen].any(axis=0)]])
        cases, residuals = span.elastic.forces_at(x), span.residuals(x)
        total = self._under(self._total[chosen], self._changes[chosen], cases, residuals) / later
        long = self._under(self._long[chosen], (parts[:, None] * self._changes)[chosen], cases, residuals) / later
        nearest = np.abs(x[:, None] - self._x).argmin(axis=1)
        x = apart(x)
        rows: list[ForceRow] = []
        for number, *forces in zip(chosen, total.tolist(), long.tolist(), strict=True):
            name = beam.name(beam.combinations[number], beam.gamma_n / later)
            for at, near, *both in zip(x.tolist(), nearest, *forces, strict=True):
                own, lasts = (dict(zip(BAR_COMPONENTS, values, strict=True)) for values in both)
                place = {"state": "uls", "name": name, "at": at}
                if self._hinges[number, near]:
                    rows.append(HingeRow.of(own, lasts, **place, shed=float(self._shares[number, near])))
                else:
                    rows.append(PlacedRow.of(own, lasts, **place))
        return rows

    def _governing(self) -> list[int]:
        pairs, usual = self._forces[:, :, [MY, QZ]], {each.tobytes() for each in self._beam.usual[self._number]}
        scaled = pairs / np.maximum(np.abs(pairs).max(axis=(0, 1)), _NOISE)
        extreme = np.round(scaled @ _DIRECTIONS.T, 9).argmax(axis=0)
        # Hinges of the two signs have different bars in tension.
        hinged = [(self._shares + 1) * self._hinges * (sense * pairs[:, :, 0] > 0) for sense in (1, -1)]
        shedding = [number for each in hinged for number in each.argmax(axis=0)[each.any(axis=0)].tolist()]
        own = [number for number, each in enumerate(self._beam.combinations) if each.tobytes() in usual]
        return sorted({*extreme.ravel().tolist(), *shedding, *own})

    def _peaks(self, number: int) -> list[float]:
        """Where the shear passes through zero, if the moment there is near the span's greatest."""
        x, moment, shear = self._x, self._forces[number, :, MY], self._forces[number, :, QZ]
        before = np.flatnonzero((shear[:-1] * shear[1:] <= 0) & (shear[:-1] != 0))
        rivals = self._forces[:, before, MY] * np.sign(shear[before])
        before = before[np.abs(moment[before]) >= NEAR_PEAK * rivals.max(axis=0)]
        return crossings(x, before, shear[before], shear[before + 1])

    def shifts(self) -> tuple[Shift, ...]:
        """One for each end, and one for the hinges between them."""
        found = []
        for start, stop in pairwise((0, 1, len(self._x) - 1, len(self._x))):
            if (shares := self._shares[:, start:stop]).any():
                number, station = np.unravel_index(shares.argmax(), shares.shape)
                at = number, start + station
                values = self._x[at[1]], self._elastic[at], self._forces[at][MY], self._shares[at]
                found.append(Shift(**{key: rounded(v, 5) for key, v in zip(Shift.model_fields, values, strict=True)}))
        return tuple(found)

    def measures(self) -> dict[str, float]:
        """In N and mm. There are none where the whole beam stays elastic."""
        if not self._changes.any():
            return {}
        found = {"largest_shed": float(self._shares.max())}
        if (held := self._span.ends.any(axis=1)).any():
            moments, spans = 1e6 * self._forces[:, :, MY], self._beam.stated.spans
            hogging = np.maximum(-moments[:, [0, -1]].min(axis=0), 0)[held]
            own = self._number - bool(self._beam.stated.overhangs.left)
            ratios = np.array(spans[max(own - 1, 0) : own + 2]) / spans[own]
            found |= {
                "adjacent_spans": float(np.maximum(ratios, 1 / ratios).max()),
                "M_span": max(float(moments.max()), 0.0),
                "M_support_min": float(hogging.min()),
                "M_support_max": float(hogging.max()),
            }
            if self._beam.stated.redistribution == "limit_equilibrium":
                found["collapse_factor"] = self._beam.collapse.factor if self._beam.collapse else np.inf
        return found
