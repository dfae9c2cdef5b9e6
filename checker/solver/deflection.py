"""The deflected shape of a single span or a cantilever from its curvature."""

from typing import Literal

import numpy as np

from checker.solver.kernel import Array

Held = Literal["both", "start", "end"]


def deflections(edges: Array, curvature: Array, held: Held) -> Array:
    """Downward, at the edges of segments that each have a constant curvature, positive in sagging.

    A span is measured from its chord, and a cantilever from the tangent at its root.
    """
    if held == "end":
        return deflections(edges[-1] - edges[::-1], curvature[::-1], "start")[::-1]
    widths = np.diff(edges)
    slopes = np.concatenate([[0.0], -np.cumsum(curvature * widths)])
    shape = np.concatenate([[0.0], np.cumsum((slopes[1:] + slopes[:-1]) / 2 * widths)])
    return shape if held == "start" else shape - shape[-1] * (edges - edges[0]) / (edges[-1] - edges[0])
