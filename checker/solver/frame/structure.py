"""A frame's geometry, supports and sections."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Index = NDArray[np.intp]
Mask = NDArray[np.bool_]

OUT_OF_PLANE = (1, 3, 5)  # the freedoms that a frame in XZ does not have
HINGE = (4, 5)

# A bar that leans less than this is vertical, so that rounded coordinates do not turn a column's section.
_PLUMB = 1e-3


class MechanismError(Exception):
    """Nothing, or next to nothing, resists this freedom of a node. With a `bar`, it is that bar's own freedom."""

    def __init__(self, node: int, freedom: int, bar: int | None = None, case: int | None = None) -> None:
        super().__init__(node, freedom, bar, case)
        self.node, self.freedom, self.bar, self.case = node, freedom, bar, case


@dataclass(frozen=True)
class Pieces:
    """Lengths of one section, in order along the bars. Each bar has one that starts at 0."""

    bar: Index
    start: Array
    rigidity: Array  # [piece, 4, 4]: (N, My, Mz, T) from (ε, κy, κz, twist)

    @cached_property
    def compliance(self) -> Array:
        return np.asarray(np.linalg.inv(self.rigidity), dtype=float)


def rigidity(ea: float, eiy: float, eiz: float, gj: float, eiyz: float = 0.0) -> Array:
    """Iy, Iz and Iyz are ∫z², ∫y² and ∫yz about the centroid."""
    return np.array([[ea, 0, 0, 0], [0, eiy, eiyz, 0], [0, eiyz, eiz, 0], [0, 0, 0, gj]], dtype=float)


@dataclass(frozen=True)
class Frame:
    points: Array  # [node, 3]
    held: Mask  # [node, 6]
    springs: Array  # [node, 6]
    ends: Index  # [bar, 2]
    angles: Array  # [bar], right-handed about x
    releases: Mask  # [bar, 12]
    pieces: Pieces

    @cached_property
    def lengths(self) -> Array:
        return np.asarray(np.linalg.norm(self._chords, axis=1))

    @cached_property
    def size(self) -> float:
        return float(np.linalg.norm(np.ptp(self.points, axis=0)))

    @cached_property
    def axes(self) -> Array:
        """[bar, (x, y, z), 3]. Before the angle turns them, y is level and z points up; a vertical bar's y is −Y."""
        x = self._chords / self.lengths[:, None]
        level = np.cross([0.0, 0.0, 1.0], x)
        level[np.linalg.norm(level, axis=1) < _PLUMB] = (0.0, -1.0, 0.0)
        z = np.cross(x, level)
        z /= np.linalg.norm(z, axis=1, keepdims=True)
        y = np.cross(z, x)
        cos, sin = (np.round(turn(self.angles), 15)[:, None] for turn in (np.cos, np.sin))
        return np.stack([x, cos * y + sin * z, cos * z - sin * y], axis=1)

    def piece_at(self, bar: Index, x: Array) -> Index:
        """For places strictly inside the bars."""
        return np.searchsorted(self._piece_order, 2 * bar + x / self.lengths[bar], side="right") - 1

    @cached_property
    def _piece_order(self) -> Array:
        return np.asarray(2 * self.pieces.bar + self.pieces.start / self.lengths[self.pieces.bar])

    @cached_property
    def _chords(self) -> Array:
        return np.asarray(self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]])
