"""Forces at the nodes and at the elements' centres, from the elements' means, which miss a span's peak and an edge's.

A strip's nodal moments are in equilibrium with its load, and an element's mean is that of its nodes. So round each
element a quadratic is fitted whose means over the corners are the neighbours' means. That is exact for a parabola.
"""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse

from checker.solver.plate.fem.mesh import Array, Indices, Mesh

# Where the neighbours leave a term open, as across a strip one element wide, it is nil; a curvature before a slope.
_RIDGE = np.diag([1e-9, 1e-9, 1e-6, 1e-6, 1e-6])
_MOST_GAIN = 8.0  # the sum of a reading's weights in size; a grid's corner needs less


class Recovery:
    def __init__(
        self,
        mesh: Mesh,
        zones: Indices,
        kinds: Array,
        kinks: Sequence[shapely.LineString],
        kept: NDArray[np.bool_],
        borders_only: bool = False,
    ) -> None:
        """No fit reaches across a kink, into an element of another kind, or into one that is `kept` as it is.

        A node is read once for each zone that meets there, unless it lies on a kink or on a kept element.
        """
        count, on_kinks = len(mesh.cells), [mesh.nodes_on(line) for line in kinks]
        near, weights = _fits(mesh, _neighbours(mesh, kinds, on_kinks, kept))
        places = np.repeat(np.arange(5 * count), near.shape[1]), np.repeat(near, 5, axis=0).ravel()
        read = sparse.csr_array((weights.ravel(), places), shape=(5 * count, count))
        self._centres = read[4::5]

        wanted = ~np.isin(mesh.cells, np.concatenate([mesh.cells[kept].ravel(), *on_kinks]))
        cell, corner = np.nonzero(wanted & np.isin(mesh.cells, _on_borders(mesh, zones)) if borders_only else wanted)
        keys = mesh.cells[cell, corner] * (zones.max() + 1) + zones[cell]
        _, first, sample, sharing = np.unique(keys, return_index=True, return_inverse=True, return_counts=True)
        self.cells: Indices = cell[first]  # for each reading, an element at its node
        self.points: Array = mesh.corners[self.cells, corner[first]]
        share, shape = 1 / sharing[sample], (len(first), count)
        self._means = sparse.csr_array((share, (sample, cell)), shape=shape)
        self._nodes = sparse.csr_array((share, (sample, 5 * cell + corner)), shape=(len(first), 5 * count)) @ read

    def at_centres(self, means: Array) -> Array:
        return np.hstack([self._centres @ means[:, :3], means[:, 3:]])

    def at_nodes(self, means: Array) -> Array:
        """Forces other than moments are the mean of the elements around."""
        return np.hstack([self._nodes @ means[:, :3], self._means @ means[:, 3:]])

    def in_plane_at_nodes(self, means: Array, others: Array) -> Array:
        """Moments and shears are the mean of `others` in the elements around."""
        found = np.asarray(self._means @ others)
        found[:, 3:6] = self._nodes @ means[:, 3:6]
        return found


def _terms(offsets: Array, size: float) -> Array:
    x, y = np.moveaxis(offsets / size, -1, 0)
    return np.stack([x, y, x * x, x * y, y * y], axis=-1)


def _sides(mesh: Mesh) -> tuple[Indices, Indices, Indices]:
    """The two nodes of every element's every side, and the places among them of the two halves of each shared one."""
    ends = np.sort(np.stack([mesh.cells, np.roll(mesh.cells, 1, axis=1)], axis=-1)).reshape(-1, 2)
    order = np.lexsort(ends.T)
    twins = np.flatnonzero((np.diff(ends[order], axis=0) == 0).all(axis=1))
    return ends, order[twins], order[twins + 1]


def _on_borders(mesh: Mesh, zones: Indices) -> Indices:
    """The nodes on the edges of the plate, of its openings and of its zones."""
    ends, first, second = _sides(mesh)
    inner = zones[first // 4] == zones[second // 4]
    return np.unique(np.delete(ends, np.append(first[inner], second[inner]), axis=0))


def _neighbours(mesh: Mesh, kinds: Array, on_kinks: Sequence[Indices], kept: NDArray[np.bool_]) -> sparse.csr_array:
    """The elements that are one or two sides away."""
    count, (ends, first, second) = len(mesh.cells), _sides(mesh)
    one, other, side = first // 4, second // 4, ends[first]
    joined = (kinds[one] == kinds[other]) & ~kept[one] & ~kept[other]
    for nodes in on_kinks:
        joined &= ~np.isin(side, nodes).all(axis=1)
    step = sparse.csr_array((np.ones(joined.sum()), (one[joined], other[joined])), shape=(count, count))
    step = step + step.T + sparse.eye_array(count)
    return sparse.csr_array(step @ step)


def _fits(mesh: Mesh, neighbours: sparse.csr_array) -> tuple[Indices, Array]:
    """Each element's neighbours, with itself first and as padding, and the weights that they have in it.

    The weights are by element, its four corners and its centre, and neighbour.
    """
    counts = np.diff(neighbours.indptr)
    near = np.repeat(np.arange(len(counts))[:, None], counts.max() + 1, axis=1)
    near[:, 1:][np.arange(counts.max()) < counts[:, None]] = neighbours.indices
    terms = _terms(mesh.corners[near] - mesh.centres[:, None, None], mesh.size).mean(axis=2)
    terms -= terms[:, :1].copy()
    weighted = terms.transpose(0, 2, 1) / (0.25 + (terms[..., :2] ** 2).sum(axis=2))[:, None] ** 3
    own = _terms(mesh.corners - mesh.centres[:, None], mesh.size)
    at = np.concatenate([own, np.zeros((len(own), 1, 5))], axis=1) - own.mean(axis=1, keepdims=True)
    weights, wild, ridge = np.zeros((len(near), 5, near.shape[1])), np.arange(len(near)), _RIDGE
    # Neighbours that lie nearly in a line would magnify noise, so such a fit is flattened until it does not.
    while len(wild):
        found = at[wild] @ np.linalg.solve(weighted[wild] @ terms[wild] + ridge, weighted[wild])
        found[..., 0] += 1 - found.sum(axis=2)
        weights[wild] = found
        wild, ridge = wild[np.abs(found).sum(axis=2).max(axis=1) > _MOST_GAIN], 10 * ridge
    return near, weights
