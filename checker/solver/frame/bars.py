"""Euler–Bernoulli bars by the force method, which is exact for any loads, releases and steps of section.

Six basic forces (N, My at each end, Mz at each end, T) and the loads fix a bar's section forces by statics. N and T are
those at its start. The basic deformations are what these forces do work on.
"""

from dataclasses import dataclass

import numpy as np

from checker.solver.frame.loads import GAUSS_PLACES, GAUSS_WEIGHTS, Loads, summed
from checker.solver.frame.structure import Array, Frame, Index, Mask, MechanismError

SWAYS = [1, 2, 7, 8]  # the ends' movements across the bar
STRAINING = [0, 1, 2, 5]  # the section forces that strain it: N, My, Mz, T

# Basic deformations from end displacements, for a bar of unit length.
_UNIT_BAR = np.array(
    [
        [-1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0],
        [0, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, 0],
        [0, 0, 1, 0, 0, 0, 0, 0, -1, 0, -1, 0],
        [0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0],
        [0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 1],
        [0, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0],
    ],
    dtype=float,
)
_TWISTS = [3, 9]


class Statics:
    """What follows from a frame's lengths and releases alone, whatever its sections."""

    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._arms = np.ones((len(frame.ends), 12))
        self._arms[:, SWAYS] = frame.lengths[:, None]
        self.compatibility: Array = _UNIT_BAR / self._arms[:, None, :]  # [bar, 6, 12]
        patterns, firsts, pattern = np.unique(frame.releases, axis=0, return_index=True, return_inverse=True)
        freed = _UNIT_BAR * patterns[:, None, :]
        # The exact entries are simple fractions; rounding keeps a released stiffness at zero.
        inverse = np.linalg.pinv(freed)
        for bar, released, kept in zip(firsts, patterns, np.einsum("pij,pji->pi", inverse, freed), strict=True):
            loose = np.setdiff1d(np.flatnonzero(released & (kept < 0.99)), _TWISTS)
            if len(loose):
                raise self._mechanism(bar, loose[0])
        self._opening: Array = self._arms[:, :, None] * np.where(np.abs(inverse) < 1e-12, 0, inverse)[pattern]
        self._released: Array = np.round(freed @ inverse, 12)[pattern]

    def stiffness(self, flexibility: Array) -> Array:
        """[bar, 6, 6]: the basic forces that deformations cause, with nothing passed through the releases."""
        released, kept = self._released, np.eye(6) - self._released
        return np.asarray(kept @ np.linalg.inv(kept @ flexibility @ kept + released @ flexibility @ released) @ kept)

    def freeing(self, end_forces: Array) -> Array:
        """[bar, 6, case]: basic forces that take these end forces [bar, 12, case] off the releases."""
        spun = self._frame.releases[:, _TWISTS].all(axis=1, keepdims=True) & (np.abs(end_forces[:, 9]) > 1e-3)
        for bar, case in np.argwhere(spun)[:1]:
            raise self._mechanism(bar, _TWISTS[0], int(case))
        return np.asarray(-self._opening.transpose(0, 2, 1) @ end_forces)

    def openings(self, misfit: Array) -> Array:
        """[bar, 12, case]: how far the releases open, if the bars deform by `misfit` more than their nodes ask."""
        return np.asarray(self._opening @ misfit)

    def _mechanism(self, bar: int, freedom: int, case: int | None = None) -> MechanismError:
        return MechanismError(int(self._frame.ends[bar, freedom // 6]), int(freedom % 6), int(bar), case)


def interpolation(share: Array) -> Array:
    """[place, 4, 6]: (N, My, Mz, T) from the basic forces, at shares of the length."""
    matrix = np.zeros((len(share), 4, 6))
    matrix[:, 0, 0] = matrix[:, 3, 5] = 1
    matrix[:, 1, 1] = matrix[:, 2, 3] = 1 - share
    matrix[:, 1, 2] = matrix[:, 2, 4] = share
    return matrix


def flexibility(frame: Frame) -> Array:
    """[bar, 6, 6]: basic deformations from basic forces."""
    bar, start = frame.pieces.bar, frame.pieces.start
    last = np.append(bar[1:] != bar[:-1], True)
    reach = np.where(last, frame.lengths[bar], np.roll(start, -1)) - start
    total = np.zeros((len(frame.ends), 6, 6))
    for place, weight in zip(GAUSS_PLACES, GAUSS_WEIGHTS, strict=True):
        shape = interpolation((start + place * reach) / frame.lengths[bar])
        np.add.at(
            total, bar, (weight * reach)[:, None, None] * shape.transpose(0, 2, 1) @ frame.pieces.compliance @ shape
        )
    return total


def section_forces(loads: Loads, at_start: Array, pair: Index, x: Array, after: Mask | bool = True) -> Array:
    """[place, 6], from each place's forces at the start of its bar."""
    forces = at_start + loads.forces_at(pair, x, after)
    forces[:, 1:3] += at_start[:, [4, 3]] * x[:, None]
    return forces


def start_forces(end_forces: Array) -> Array:
    """[bar, 6, case]: section forces at the start, from what the nodes exert on the bars [bar, 12, case]."""
    return np.asarray(end_forces[:, [0, 4, 5, 1, 2, 3]] * np.array([-1.0, 1, -1, 1, 1, -1])[:, None])


def section_strains(frame: Frame, loads: Loads, at_start: Array, pair: Index, x: Array) -> Array:
    """[place, (ε, κy, κz, twist)], for places inside segments."""
    compliance = frame.pieces.compliance[frame.piece_at(pair // loads.cases, x)]
    forces = section_forces(loads, at_start, pair, x)[:, STRAINING]
    return np.asarray(np.einsum("nij,nj->ni", compliance, forces) + loads.strains_at(pair, x))


@dataclass(frozen=True)
class SimpleSpans:
    """The loaded bars with no basic forces: simply supported, and held against N and T at the far end only."""

    end_forces: Array  # [bar, 12, case]
    deformations: Array  # [bar, 6, case]


def simple_spans(frame: Frame, loads: Loads) -> SimpleSpans:
    pairs = np.union1d(loads.on_bars.pair, loads.strains.pair)
    bars, cases = np.divmod(pairs, loads.cases)
    n, my, mz, qy, qz, t = loads.forces_at(pairs, frame.lengths[bars]).T
    at_start = np.zeros((len(pairs), 6))
    at_start[:, 3:5] = -np.column_stack([mz, my]) / frame.lengths[bars, None]
    end_forces = np.zeros((len(frame.ends), 12, loads.cases))
    end_forces[bars, 1:3, cases] = at_start[:, 3:5]
    end_forces[bars, 6:10, cases] = np.column_stack([n, -qy - at_start[:, 3], -qz - at_start[:, 4], t])

    pair, start, end = loads.segments(frame, pairs)
    owner, work = np.searchsorted(pairs, pair), np.zeros((len(pair), 6))
    for place, weight in zip(GAUSS_PLACES, GAUSS_WEIGHTS, strict=True):
        x = start + place * (end - start)
        strains = section_strains(frame, loads, at_start[owner], pair, x) * (weight * (end - start))[:, None]
        work += np.einsum("nij,ni->nj", interpolation(x / frame.lengths[bars[owner]]), strains)
    deformations = np.zeros((len(frame.ends), 6, loads.cases))
    deformations[bars, :, cases] = summed(owner, work, len(pairs))
    return SimpleSpans(end_forces, deformations)
