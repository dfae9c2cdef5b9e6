"""The corners of a set of points too large to list, found from its extreme point in any direction."""

from collections.abc import Callable

import numpy as np
import scipy
from numpy.typing import NDArray

Array = NDArray[np.float64]

_MOST_ROUNDS = 60
_NOISE = 1e-3  # of the tolerance


def corners(extreme: Callable[[Array], tuple[Array, Array]], dimensions: int, tolerance: float) -> Array:
    """The tags of points whose hull leaves none of the set further than `tolerance` outside any of its faces.

    `extreme` takes directions as rows, and gives the furthest point along each and that point's tag.
    """
    axes = np.eye(dimensions)
    points, tags = extreme(np.vstack([axes, -axes]))
    varying, spread = (np.flatnonzero(np.ptp(points, axis=0) > least) for least in (_NOISE * tolerance, tolerance))
    tags = tags[np.append(varying, varying + dimensions)] if len(varying) else tags[:1]
    if len(spread) < 2:
        return tags
    points = points[np.append(spread, spread + dimensions)][:, spread]
    # A speck of volume, since the points may all lie on one line or plane.
    speck = points.mean(axis=0) + 0.01 * tolerance * np.vstack([np.eye(len(spread)), -np.eye(len(spread))])
    for _ in range(_MOST_ROUNDS):
        faces = scipy.spatial.ConvexHull(np.vstack([points, speck]), qhull_options="QJ").equations
        found, names = extreme(faces[:, :-1] @ axes[spread])
        outside = np.einsum("ij,ij->i", found[:, spread], faces[:, :-1]) + faces[:, -1] > tolerance
        if not outside.any():
            return tags
        new, firsts = np.unique(found[outside][:, spread], axis=0, return_index=True)
        points, tags = np.vstack([points, new]), np.vstack([tags, names[outside][firsts]])
    raise ArithmeticError("the search for the governing combinations did not converge")
