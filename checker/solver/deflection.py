"""The deflected shape of a single span or a cantilever from its curvature."""

from typing import Literal

import numpy as np

from checker.solver.kernel import Array

Held = Literal["both", "start", "end"]


def deflections(edges: Array, curvature: Array, held: Held) -> Array:
    """Downward, at the edges of segments that each have a constant curvature, positive in sagging.

    A span is measured from its chord, and a cantilever from the tangent at its root. The segments are the last axis.
    """
    if held == "end":
        return deflections(edges[-1] - edges[::-1], curvature[..., ::-1], "start")[..., ::-1]
    widths = edges[1:] - edges[:-1]
    slopes, shape = np.zeros((2, *curvature.shape[:-1], len(edges)))
    slopes[..., 1:] = -(curvature * widths).cumsum(axis=-1)
    shape[..., 1:] = ((slopes[..., 1:] + slopes[..., :-1]) / 2 * widths).cumsum(axis=-1)
    chord = 0 if held == "start" else shape[..., -1:] * (edges - edges[0]) / (edges[-1] - edges[0])
    return np.asarray(shape - chord)
