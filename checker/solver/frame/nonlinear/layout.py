"""What the equations of a frame keep from one combination to the next: its freedoms and its bars' shape functions.

A release is a freedom of its own. For second-order effects a bar also bows in a few half-waves in each plane. Each
adds a freedom, which is the curvature weighted by that wave, and a basic force, which is a moment of the same shape.
"""

from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from checker.solver.frame import bars
from checker.solver.frame.assembly import Assembly
from checker.solver.frame.loads import matches
from checker.solver.frame.nonlinear.mesh import Mesh
from checker.solver.frame.structure import Array, Frame, Index

WAVES = 6


class Layout:
    def __init__(self, frame: Frame, mesh: Mesh, second_order: bool) -> None:
        self.frame, self.mesh, self.second_order, self.assembly = frame, mesh, second_order, Assembly(frame)
        count, self._waves = len(frame.ends), WAVES * second_order
        self.compatibility = np.zeros((count, 6 + 2 * self._waves, 12 + 2 * self._waves))
        self.compatibility[:, :6, :12] = bars.Statics(frame).compatibility
        self.compatibility[:, 6:, 12:] = np.eye(2 * self._waves)
        self._shape_functions()

        self.rigidity = frame.pieces.rigidity[mesh.piece, :3, :3]
        self.compliance = frame.pieces.compliance[mesh.piece, :3, :3]
        # What the sum over stations misses of the elastic flexibility, and all of torsion. Elastic bars come out exact.
        self.remainder = np.zeros((count, *2 * self.shapes.shape[2:]))
        self.remainder[:, :6, :6] = bars.flexibility(frame) - self.flexibility(self.compliance)[:, :6, :6]

        self.to_bars = self._freedoms()
        self.from_bars, own = self.to_bars.T.tocsr(), self.to_bars.shape[1] - frame.held.size
        self.springs = np.pad(frame.springs.ravel(), (0, own))
        basic = np.linalg.inv(self.flexibility(self.compliance) + self.remainder)
        elastic = sparse.block_diag(list(self.compatibility.transpose(0, 2, 1) @ basic @ self.compatibility), "csr")
        diagonal = (self.to_bars.T @ elastic @ self.to_bars).diagonal() + self.springs
        self.free = np.flatnonzero(~np.pad(frame.held.ravel(), (0, own)) & (diagonal > 0))
        # Freedoms are scaled to a unit elastic stiffness.
        self.scaling = 1 / np.sqrt(diagonal[self.free])
        self.from_free = (self.to_bars[:, self.free] @ sparse.diags_array(self.scaling)).tocsr()
        self.to_free = self.from_free.T.tocsr()

    def flexibility(self, compliance: Array) -> Array:
        weighted = self.shapes.transpose(0, 2, 1) * self.mesh.weight[:, None, None]
        return np.add.reduceat(weighted @ (compliance @ self.shapes), self.mesh.firsts)

    def deformations(self, strains: Array) -> Array:
        """[bar, basic, column] from [station, 3, column]."""
        return self.mesh.integral(self.shapes.transpose(0, 2, 1) @ strains)

    def geometric(self, axial: Array) -> Array:
        """Each bar's ∫ N·θ·θᵀ dx over its own freedoms, from N at the stations."""
        return self.mesh.integral(axial[:, None, None] * self.slopes.transpose(0, 2, 1) @ self.slopes)

    def matrix(self, of_bars: Array, shift: float) -> Any:
        """Over the free freedoms, scaled."""
        gather, rows, starts, diagonal = self._pattern
        values = gather @ of_bars.ravel()
        values[diagonal] += self.springs[self.free] * self.scaling**2 + shift
        return sparse.csc_array((values, rows, starts), shape=(len(self.free),) * 2)

    @cached_property
    def _pattern(self) -> tuple[Any, Index, Index, Index]:
        """What sums the bars' entries into the matrix's, the rows and column starts of those, and its diagonal."""
        entries, width, size = self.from_free.tocoo(), self.compatibility.shape[2], len(self.free)
        row, column = entries.row.astype(np.intp), entries.col.astype(np.intp)
        left, right = matches(row // width, row // width)
        own = np.arange(size) * (size + 1)
        places = np.union1d(place := column[right] * size + column[left], own)
        where = np.searchsorted(places, place), row[left] * width + row[right] % width
        gather = sparse.csr_array(
            (entries.data[left] * entries.data[right], where), (len(places), entries.shape[0] * width)
        )
        return gather, places % size, np.searchsorted(places, size * np.arange(size + 1)), np.searchsorted(places, own)

    def _shape_functions(self) -> None:
        """From basic forces, `shapes` gives (N, My, Mz) and `shears` (Qy, Qz). `slopes` is (y′, z′) from freedoms."""
        length = self.frame.lengths[self.mesh.bar, None]
        share, orders = self.mesh.x[:, None] / length, np.pi * np.arange(1, self._waves + 1)
        basics, freedoms = self.compatibility.shape[1:]
        self.shapes = np.zeros((len(share), 3, basics))
        self.shears, self.slopes = np.zeros((len(share), 2, basics)), np.zeros((len(share), 2, freedoms))
        self.shapes[:, :, :6] = bars.interpolation(share[:, 0])[:, :3]
        for axis, moment, ends in ((0, 2, [3, 4]), (1, 1, [1, 2])):
            waves = axis * self._waves + np.arange(self._waves)
            self.shapes[:, moment, 6 + waves] = np.sin(orders * share)
            self.shears[:, axis, ends] = [-1, 1] / length
            self.slopes[:, axis, [1 + axis, 7 + axis]] = [-1, 1] / length
            self.slopes[:, axis, 12 + waves] = -2 * np.cos(orders * share) / orders

    def _freedoms(self) -> Any:
        """From the nodes' freedoms, then the releases and waves, to those of each bar."""
        frame, width = self.frame, self.compatibility.shape[2]
        bar, end, triad, row, column = np.indices((len(frame.ends), 2, 2, 3, 3)).reshape(5, -1)
        places = width * bar + 6 * end + 3 * triad + row, 6 * frame.ends[bar, end] + 3 * triad + column
        own = np.pad(frame.releases, ((0, 0), (0, width - 12)), constant_values=True).ravel()
        size = len(own), frame.held.size
        joined = sparse.coo_array((frame.axes[bar, row, column] * ~own[places[0]], places), shape=size)
        matrix = sparse.hstack([joined, sparse.eye_array(len(own)).tocsc()[:, own]]).tocsr()
        matrix.eliminate_zeros()
        return matrix
