"""From bars to nodes and back, and the factorised stiffness of the whole frame."""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from threadpoolctl import ThreadpoolController

from checker.solver.frame.structure import HINGE, Array, Frame, MechanismError

# Stiffnesses below are shares of the bars' own at a node. Under this one, rounding would decide the answer.
_SINGULAR = 1e-13
_SHIFT = 1e-15  # keeps the pivots of a mechanism off zero, so that its motion can be found
_BALL_JOINT = 1e-9
# The factors' blocks are small, and on a busy machine threads that wait for each other make a solve ten times slower.
_BLAS = ThreadpoolController()


def _block_diagonal(blocks: Array) -> Any:
    return sparse.bsr_array((blocks, np.arange(len(blocks)), np.arange(len(blocks) + 1))).tocsr()


class Assembly:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        triads = (2 * frame.ends[:, :, None] + np.arange(2)).ravel()
        blocks = np.repeat(frame.axes, 4, axis=0), triads, np.arange(len(triads) + 1)
        self._to_bars = sparse.bsr_array(blocks, shape=(3 * len(triads), frame.held.size)).tocsr()
        self._to_bars.eliminate_zeros()

    def at_bars(self, displacements: Array) -> Array:
        """[node, 6, case] in global axes to [bar, 12, case] in local ones."""
        cases = displacements.shape[2]
        return np.asarray(self._to_bars @ displacements.reshape(-1, cases)).reshape(-1, 12, cases)

    def at_nodes(self, end_forces: Array) -> Array:
        """[bar, 12, case] in local axes, summed to [node, 6, case] in global ones."""
        cases = end_forces.shape[2]
        return np.asarray(self._to_bars.T @ end_forces.reshape(-1, cases)).reshape(-1, 6, cases)

    def matrix(self, of_bars: Array) -> Any:
        """The sparse matrix over all the nodes' freedoms, from [bar, 12, 12] in local axes."""
        return (self._to_bars.T @ _block_diagonal(of_bars) @ self._to_bars).tocsr()


class Stiffness:
    """The bars' matrix with the springs and supports, factorised. Raises `MechanismError` if it is singular.

    A freedom that nothing stiffens, such as the rotation of a truss's node, is given a stand-in spring. A load on it
    therefore stays unbalanced, and the caller must look for that.
    """

    def __init__(self, frame: Frame, of_bars: Any) -> None:
        self._frame = frame
        # One scale for a node's three directions, so that no verdict depends on how the frame lies.
        own = np.repeat(np.abs(of_bars.diagonal()).reshape(-1, 3).sum(axis=1), 3) + frame.springs.ravel()
        self._scale = ~frame.held.ravel() / np.sqrt(np.where(own > 0, own, 1.0))
        scaling = sparse.diags_array(self._scale)
        matrix = scaling @ (of_bars + sparse.diags_array(frame.springs.ravel())) @ scaling
        self._free = np.flatnonzero(~frame.held.ravel())
        matrix += self._stand_ins(matrix)
        self._matrix = matrix.tocsr()[self._free][:, self._free]
        # With its zeros kept, a node's block stays together in the ordering, and that halves the time.
        blocks = (matrix + _SHIFT * sparse.eye_array(len(own))).tobsr((6, 6)).tocsr()
        shifted = blocks[self._free][:, self._free].tocsc()
        with _BLAS.limit(limits=1):
            self._factors = splu(shifted, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
            self.least, mode = self._softest_mode()
        if self.least < _SINGULAR:
            raise MechanismError(*largest_motion(frame, mode))

    def solve(self, forces: Array) -> Array:
        """Displacements [node, 6, case] under forces [node, 6, case]; those of held freedoms are zero."""
        scale, moved = self._scale[self._free, None], np.zeros((self._scale.size, forces.shape[2]))
        with _BLAS.limit(limits=1):
            moved[self._free] = scale * self._factors.solve(scale * forces.reshape(moved.shape)[self._free])
        return moved.reshape(forces.shape)

    def _stand_ins(self, matrix: Any) -> Any:
        entries = matrix.tocoo()
        own = entries.row // 3 == entries.col // 3
        blocks = np.zeros((2 * len(self._frame.points), 3, 3))
        blocks[entries.row[own] // 3, entries.row[own] % 3, entries.col[own] % 3] = entries.data[own]
        values, vectors = np.linalg.eigh(blocks)
        springs = (vectors * (np.abs(values) < _SINGULAR)[:, None, :]) @ vectors.transpose(0, 2, 1)
        # Where every bar is hinged, torsion alone joins the nodes' rotations, and they may spin together to no effect.
        bending = ~self._frame.releases.reshape(-1, 2, 6)[:, :, HINGE].all(axis=2)
        balls = np.setdiff1d(np.arange(len(self._frame.points)), self._frame.ends[bending])
        springs[2 * balls + 1] += _BALL_JOINT * np.eye(3)
        return _block_diagonal(springs)

    def _softest_mode(self) -> tuple[float, Array]:
        """By inverse iteration: the least stiffness, and the motion [node, 6] that meets it."""
        motion = np.zeros(self._scale.size)
        if not len(self._free):
            return 1.0, motion.reshape(-1, 6)
        mode = np.random.default_rng(0).standard_normal(len(self._free))
        for _ in range(3):
            mode = self._factors.solve(mode)
            mode /= np.linalg.norm(mode)
        motion[self._free] = mode * self._scale[self._free]
        return abs(float(mode @ (self._matrix @ mode))), motion.reshape(-1, 6)


def largest_motion(frame: Frame, motion: Array) -> tuple[int, int]:
    """The node and freedom that show a motion [node, 6] best: a translation, unless there is next to none."""
    sizes = np.abs(motion) * np.repeat([1.0, 1e-3 * frame.lengths.mean()], 3)
    node, freedom = np.argwhere(sizes >= 0.999 * sizes.max())[0]
    return int(node), int(freedom)
