"""Straight runs of bars between supports that hold them lengthwise. Once cracked, they grow and act as arches."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from checker.solver.frame.solution import Solution
from checker.solver.frame.structure import Frame, Index, Mask

_STRAIGHT = 0.05  # rad
_NOISE = 1e-7  # of a case's largest force


def eased(linear: Solution, cracking: Mask, shortening: Mask) -> tuple[Mask, bool]:
    """The holds to keep, and whether a run still gets thrust from them. The masks are of bars.

    A hold is let go only if it carries nothing without cracks.
    """
    held, thrust = linear.frame.held.copy(), False
    loaded = np.asarray((np.abs(linear.reactions[:, :3]) > _NOISE * linear.scale).any(axis=2))
    for bars, nodes in _locked(linear.frame):
        axis = int(np.abs(linear.frame.axes[bars[0], 0]).argmax())
        square = np.abs(linear.frame.axes[bars, 0, axis]).min() > 1 - 1e-9
        if not cracking[bars].any():
            continue
        if square and not shortening[bars].any() and not loaded[nodes, axis].any():
            held[nodes[1:], axis] = False
        else:
            thrust = True
    return held, thrust


def _locked(frame: Frame) -> Iterator[tuple[Index, Index]]:
    """The bars of each run, and the two or more nodes that hold it."""
    along, whole = frame.axes[:, 0], ~(frame.releases[:, 0] | frame.releases[:, 6])
    joins = np.reshape(
        [
            pair
            for node in range(len(frame.points))
            for pair in combinations(np.flatnonzero(whole & (frame.ends == node).any(axis=1)), 2)
            if abs(along[pair[0]] @ along[pair[1]]) > np.cos(_STRAIGHT)
        ],
        (-1, 2),
    ).astype(np.intp)
    runs = connected_components(coo_array((np.ones(len(joins)), joins.T), shape=(len(whole),) * 2), directed=False)[1]
    for run in np.unique(runs[whole]):
        bars = np.flatnonzero(runs == run)
        nodes = np.unique(frame.ends[bars])
        nodes = nodes[np.linalg.norm(along[bars[0]] * ~frame.held[nodes, :3], axis=1) < _STRAIGHT]
        if len(nodes) > 1:
            yield bars, nodes
