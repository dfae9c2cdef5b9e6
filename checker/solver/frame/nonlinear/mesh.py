"""The stations at which a bar's sections are solved, and the loads of one combination."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.solver.frame.loads import AlongBars, Loads
from checker.solver.frame.structure import Array, Frame, Index, Mask

INTERVALS = 24  # along a bar, at least
_LONGEST_HINGE = 1 / 8  # of a bar


@dataclass(frozen=True)
class Mesh:
    """In order of bar and place. Where the section or the load changes there is a station on each side."""

    bar: Index
    x: Array
    after: Mask
    weight: Array  # the length that a station stands for
    inside: Array  # x, moved just inside its own segment
    piece: Index

    @cached_property
    def firsts(self) -> Index:
        return np.flatnonzero(np.diff(self.bar, prepend=-1))

    def of(self, bar: int) -> slice:
        return slice(*np.searchsorted(self.bar, [bar, bar + 1]))

    def integral(self, values: Array) -> Array:
        """Along each bar."""
        return np.add.reduceat((values.T * self.weight).T, self.firsts)


def meshed(frame: Frame, loads: Loads, hinges: Array) -> Mesh:
    """`hinges` has a length or 0 for each piece. A station at an end, point load or border stands for half of it."""
    columns = []
    segments = combined(loads, np.ones(loads.cases)).segments(frame, np.arange(len(frame.ends)))
    pieces = frame.piece_at(segments[0], (segments[1] + segments[2]) / 2)
    for bar, start, end, piece in zip(*segments, pieces, strict=True):
        length = frame.lengths[bar]
        step = length / INTERVALS
        x = _places(start, end, min(hinges[piece] or step, _LONGEST_HINGE * length), step)
        weight, same = np.convolve(np.diff(x), [0.5, 0.5]), np.ones(len(x), dtype=np.intp)
        columns.append((bar * same, x, x < end, weight, x + 1e-6 * ((start + end) / 2 - x), piece * same))
    return Mesh(*map(np.concatenate, zip(*columns, strict=True)))


def _places(start: float, end: float, hinge: float, step: float) -> Array:
    if end - start < 2 * hinge + step:
        return np.linspace(start, end, 1 + math.ceil((end - start) / min(hinge, step)))
    halves = math.ceil((end - start - 2 * hinge) / (2 * step) - 1e-9)
    return np.concatenate([[start], np.linspace(start + hinge, end - hinge, 2 * halves + 1), [end]])


def combined(loads: Loads, factors: Array) -> Loads:
    """One case: the sum of these multiples of the cases."""

    def along(table: AlongBars) -> AlongBars:
        bar, case = np.divmod(table.pair, loads.cases)
        return AlongBars(bar, table.start, table.end, *(factors[case, None] * v for v in (table.first, table.last)))

    nodal, settlements = (values @ factors[:, None] for values in (loads.nodal, loads.settlements))
    return Loads(nodal, settlements, along(loads.on_bars), along(loads.strains))
