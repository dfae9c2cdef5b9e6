"""Supports as rows of held movements. Those of a real width press evenly, so they cause no singular forces."""

import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy import linalg, sparse
from shapely.geometry.base import BaseGeometry

from checker.solver.plate.fem.mesh import Array, Mesh
from checker.solver.plate.fem.structure import BX, BY, FREEDOMS, Supports, U, V, W, rigid_modes

_SHORT = 3  # elements; so short a side is a chord of a curve, and is held only on average


class Holding:
    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        self._rows: list[tuple[ArrayLike, ArrayLike]] = []
        self._stiffness: list[float] = []
        self._bed = np.zeros(len(mesh.points))

    def _hold(self, freedoms: ArrayLike, weights: ArrayLike, stiffness: float = np.inf) -> int:
        self._rows.append((freedoms, weights))
        self._stiffness.append(stiffness)
        return len(self._rows) - 1

    def line(self, line: shapely.LineString, fixed: bool, in_plane: bool = False, twists: bool = False) -> None:
        """A simple support that `twists` holds only the deflection: else lines at a flat angle clamp each other."""
        if twists and not fixed and line.length < _SHORT * self._mesh.size:
            self.bearing(line, W)
            return
        start, end = np.array(line.coords)
        for node in self._mesh.nodes_on(line):
            first = FREEDOMS * node
            for freedom in (W, *((BX, BY) if fixed else ()), *((U, V) if in_plane else ())):
                self._hold([first + freedom], [1.0])
            if not (fixed or twists):
                self._hold([first + BX, first + BY], (end - start) / line.length)

    def bearing(self, place: BaseGeometry, freedom: int) -> int:
        shares = self._mesh.shares(place)
        nodes = np.flatnonzero(shares)
        return self._hold(FREEDOMS * nodes + freedom, shares[nodes] / shares.sum())

    def column(self, footprint: shapely.Polygon, turning: tuple[float, float]) -> tuple[int, int, int]:
        """The rows of its force and of the moments that bend along x and y, which press linearly over the footprint."""
        shares = self._mesh.shares(footprint)
        nodes = np.flatnonzero(shares)
        shares = shares[nodes] / shares.sum()
        arms = self._mesh.points[nodes] - shares @ self._mesh.points[nodes]
        slopes = np.linalg.solve((arms.T * shares) @ arms, arms.T * shares)
        x, y = (self._hold(FREEDOMS * nodes + W, *pair) for pair in zip(slopes, turning, strict=True))
        return self._hold(FREEDOMS * nodes + W, shares), x, y

    def bed(self, place: shapely.Polygon, modulus: float) -> None:
        self._bed += modulus * self._mesh.shares(place)

    def loose(self, across: bool) -> Array:
        """The rigid movements, in the plane or across it, that nothing holds: [movement, freedom]."""
        modes = rigid_modes(self._mesh.points)[3:] if across else rigid_modes(self._mesh.points)[:3]
        supports, flat = self.supports(), modes.reshape(3, -1)
        held = (supports.rows @ flat.T)[supports.stiffness > 0]
        held = np.vstack([held, modes[:, self._bed > 0, W].T, np.zeros((3, 3))])
        sizes = np.linalg.norm(held, axis=1, keepdims=True)
        _, values, vectors = np.linalg.svd(held / np.where(sizes > 1e-12, sizes, np.inf), full_matrices=False)
        return np.asarray(vectors[values < 1e-3] @ flat)

    def steady(self, movements: Array) -> None:
        """Holds as few freedoms as stop these movements, so that loads in balance meet no reaction."""
        for freedom in linalg.qr(movements, mode="r", pivoting=True)[1][: len(movements)] if len(movements) else ():
            self._hold([freedom], [1.0])

    def supports(self) -> Supports:
        freedoms, weights = (np.concatenate([[], *(row[part] for row in self._rows)]) for part in (0, 1))
        starts = np.cumsum([0, *(np.size(row[0]) for row in self._rows)])
        shape = len(self._rows), FREEDOMS * len(self._mesh.points)
        rows = sparse.csr_array((weights, freedoms.astype(np.intp), starts), shape=shape)
        return Supports(rows, np.array(self._stiffness), self._bed)
