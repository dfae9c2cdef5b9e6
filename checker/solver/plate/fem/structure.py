"""A meshed plate on its supports. The element is a bilinear membrane with Dvorkin and Bathe's MITC4 in bending."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from checker.solver.plate.fem.layers import Laminate
from checker.solver.plate.fem.mesh import CORNERS, Array, Indices, Mesh, shape_functions

U, V, W, BX, BY = range(5)  # a node's freedoms; a point at depth z moves by U + z·BX along x
FREEDOMS = 5
_RIGID = 1e5  # a support's stiffness over the plate's own
_LIFTED = 1e-6  # what is left of a bed where the plate has lifted off it
_TO_COMPONENTS = [3, 4, 5, 0, 1, 2, 6, 7]  # from N, M, Q to M, N, Q


@dataclass(frozen=True)
class Supports:
    rows: sparse.csr_array  # each is a movement that is held, as a sum over the freedoms
    stiffness: Array  # infinite where it is rigid
    bed: Array  # a spring under each node


def rigid_modes(points: Array) -> Array:
    """[6, node, freedom]: three in the plane and three across it."""
    x, y = (points - points.mean(axis=0)).T / (reach := np.ptp(points, axis=0).max())
    modes = np.zeros((6, len(points), FREEDOMS))
    modes[0, :, U] = modes[1, :, V] = modes[3, :, W] = 1
    modes[2, :, U], modes[2, :, V], modes[4, :, W], modes[5, :, W] = -y, x, x, y
    modes[4, :, BX] = modes[5, :, BY] = -1 / reach
    return modes


def _strain_matrices(corners: Array) -> tuple[Array, Array]:
    """[element, point, 8 strains, 20 freedoms], and the area of each point."""
    local = CORNERS / np.sqrt(3)
    slopes = shape_functions(local)[1]
    jacobian = slopes @ corners[:, None]
    inverse = np.linalg.inv(jacobian)
    dx, dy = (inverse @ slopes).transpose(2, 0, 1, 3)
    b = np.zeros((len(corners), 4, 8, 4, FREEDOMS))
    for row, (x, y) in ((0, (U, V)), (3, (BX, BY))):
        b[:, :, row, :, x] = b[:, :, row + 2, :, y] = dx
        b[:, :, row + 1, :, y] = b[:, :, row + 2, :, x] = dy
    # Shear is taken from the middles of the edges, so that a thin plate does not lock.
    natural = np.zeros((len(corners), 4, 2, 4, FREEDOMS))
    for axis, edges in enumerate((((0, 1), (3, 2)), ((0, 3), (1, 2)))):
        for side, (start, end) in zip((-1, 1), edges, strict=True):
            weight = (1 + side * local[:, 1 - axis]) / 2
            run = corners[:, end] - corners[:, start]
            for node, sign in ((start, -1), (end, 1)):
                natural[:, :, axis, node, W] += sign * weight / 2
                natural[:, :, axis, node, BX:] += weight[:, None] * run[:, None] / 4
    b[:, :, 6:] = np.einsum("egxa,eganf->egxnf", inverse, natural)
    return b.reshape(len(corners), 4, 8, -1), np.linalg.det(jacobian)


class Structure:
    def __init__(
        self, mesh: Mesh, laminates: Sequence[Laminate], zones: Indices, supports: Supports, freedoms: Sequence[int]
    ) -> None:
        """`zones` gives each element's laminate. Freedoms that are not listed stay at nil."""
        self.mesh, self.laminates, self.zones, self.supports = mesh, laminates, zones, supports
        self.bends = W in freedoms
        self.count = FREEDOMS * len(mesh.points)
        self.active = np.flatnonzero(np.isin(np.arange(self.count) % FREEDOMS, freedoms))
        kept = np.isin(np.arange(4 * FREEDOMS) % FREEDOMS, freedoms)
        b, self._areas = _strain_matrices(mesh.corners)
        self._b = np.ascontiguousarray(b[..., kept])
        self._freedoms = (FREEDOMS * mesh.cells[:, :, None] + np.arange(FREEDOMS)).reshape(len(b), -1)[:, kept]
        self.elastic = np.array([each.elastic for each in laminates])[zones][:, None]
        own = self._summed(np.einsum("egif,egif,eg->ef", self._b, self.elastic @ self._b, self._areas))
        rigid = _RIGID * (abs(supports.rows).sign() @ own) / np.diff(supports.rows.indptr)
        self._springs = np.where(np.isinf(supports.stiffness), rigid, supports.stiffness)
        self._held = supports.rows.T @ sparse.diags_array(self._springs) @ supports.rows

    def _summed(self, by_element: Array) -> Array:
        return np.asarray(np.bincount(self._freedoms.ravel(), by_element.ravel(), self.count), float)

    def _bed(self, lifted: NDArray[np.bool_] | None) -> Array:
        springs = np.zeros(self.count)
        springs[W::FREEDOMS] = self.supports.bed * (1.0 if lifted is None else np.where(lifted, _LIFTED, 1.0))
        return springs

    def solver(self, stiffness: Array, lifted: NDArray[np.bool_] | None = None) -> Callable[[Array], Array]:
        """From loads to movements, for a stiffness [element, point, 8, 8]."""
        count, width = self._freedoms.shape
        stressed = (stiffness @ self._b * self._areas[..., None, None]).reshape(count, -1, width)
        blocks = self._b.reshape(count, -1, width).transpose(0, 2, 1) @ stressed
        places = np.repeat(self._freedoms, width, axis=1).ravel(), np.tile(self._freedoms, width).ravel()
        matrix = sparse.csr_array((blocks.ravel(), places), shape=(self.count, self.count))
        matrix = (matrix + self._held + sparse.diags_array(self._bed(lifted)))[self.active][:, self.active]
        factors = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})

        def solve(load: Array) -> Array:
            moved = np.zeros(self.count)
            moved[self.active] = factors.solve(load[self.active])
            return moved

        return solve

    @cached_property
    def solve_elastic(self) -> Callable[[Array], Array]:
        return self.solver(self.elastic)

    def strains(self, moved: Array) -> Array:
        flat = self._b.reshape(len(self._b), 32, -1) @ moved[self._freedoms][..., None]
        return np.asarray(flat.reshape(-1, 4, 8))

    def stresses(self, stiffness: Array, moved: Array) -> Array:
        return np.asarray((stiffness @ self.strains(moved)[..., None])[..., 0])

    def resisted(self, stresses: Array) -> Array:
        """The nodal forces that the elements take."""
        weighted = (stresses * self._areas[..., None]).reshape(-1, 1, 32)
        return self._summed(weighted @ self._b.reshape(len(self._b), 32, -1))

    def supported(self, moved: Array, lifted: NDArray[np.bool_] | None = None) -> Array:
        """The nodal forces that the supports take."""
        return np.asarray(self.supports.rows.T @ self.reactions(moved) + self._bed(lifted) * moved)

    def reactions(self, moved: Array) -> Array:
        """What the plate puts on each row of the supports."""
        return np.asarray(self._springs * (self.supports.rows @ moved))

    def means(self, values: Array) -> Array:
        """Over each element, of values [element, point, 8]."""
        return np.asarray((values * self._areas[..., None]).sum(axis=1) / self._areas.sum(axis=1)[:, None])

    def forces(self, stresses: Array) -> Array:
        """Mx, My, Mxy, Nx, Ny, Nxy, Qx and Qy of each element."""
        return self.means(stresses)[:, _TO_COMPONENTS]
