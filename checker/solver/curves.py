"""Moment-curvature and axial force-moment curves.

`angle` is the direction of the moment, in radians: My = M·cos(angle) and Mz = M·sin(angle).
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.solver import kernel
from checker.solver.capacity import ITERATIONS, Outcome, boundary, strain_planes
from checker.solver.kernel import Array
from checker.solver.section import Section


@dataclass(frozen=True)
class MomentCurvature:
    curvature: Array  # its component in the direction of the moment
    moment: Array
    plane: Array


def moment_curvature(section: Section, axial: float = 0.0, angle: float = 0.0, points: int = 120) -> MomentCurvature:
    """From zero curvature, through any peak, to the first ultimate strain. Empty if `axial` is not carried."""
    base = (float(axial / section.force_scale[0]), 0.0, 0.0)
    direction = (0.0, math.cos(angle), math.sin(angle))

    def advance(plane: kernel.Vector, curvature: float) -> kernel.Point | None:
        shift = curvature - plane[1] * direction[1] - plane[2] * direction[2]
        guess = (plane[0], plane[1] + shift * direction[1], plane[2] + shift * direction[2])
        point = kernel.path_point(section.packed, base, direction, guess, ITERATIONS)
        return point if point.converged and point.strained <= 1 else None

    path = []
    if (section.bars or axial < 0) and (last := advance((0.0, 0.0, 0.0), 0.0)):
        start, end, step = last.plane, 0.0, 0.05
        while step > 1e-7 * max(end, 0.05) and end < 1e4:
            if further := advance(last.plane, end + step):
                last, end, step = further, end + step, step * 1.3
            else:
                step /= 4
        # Closer points at small curvatures, where the curve turns.
        for curvature in end * np.linspace(0, 1, points)[:-1] ** 1.5:
            if point := advance(start, curvature):
                path.append(point)
                start = point.plane
        path.append(last)
    planes = np.array([point.plane for point in path]).reshape(-1, 3) * section.strain_scale
    moments = np.array([point.load for point in path]) * section.force_scale[1]
    return MomentCurvature(planes @ direction, moments, planes)


def interaction(
    section: Section, angle: float = 0.0, towards: tuple[float, float] = (0.0, 0.0), points: int = 96
) -> Array:
    """The closed (N, M) boundary in the plane of `angle`. Empty if that plane misses the domain.

    One corner lies on the ray through the load `towards`, so that no chord puts it on the wrong side.
    """
    if (outline := _outline(section, angle, points)) is None:
        return np.empty((0, 2))
    axial, bending = (towards - outline.centre) / outline.spread
    turn = math.atan2(bending, axial) % (2 * np.pi)
    at, curve = int(np.searchsorted(outline.turns, turn)), outline.curve
    if outline.turns[at] != turn:
        curve = np.concatenate([curve[:at], outline.along(np.array([turn])), curve[at:]])
    return np.asarray(curve[np.isfinite(curve[:, 0])])


class _Outline:
    """The boundary in one plane, on rays from a carried (N, M)."""

    def __init__(self, section: Section, in_plane: Array, centre: Array, points: int) -> None:
        self._section, self._in_plane, self.centre = section, in_plane, centre
        self.spread = np.abs(section.force_scale[:2]) * (1.0, 0.25)
        self.turns = np.arange(points + 1) / points * (2 * np.pi)
        once_round = self.along(self.turns[:-1])
        self.curve = np.concatenate([once_round, once_round[:1]])

    def along(self, turns: Array) -> Array:
        rays = np.array([np.cos(turns), np.sin(turns)]).T * self.spread @ self._in_plane
        return boundary(self._section, self.centre @ self._in_plane, rays) @ self._in_plane.T


@lru_cache(maxsize=1024)  # members that share a section mostly bend it the same way
def _outline(section: Section, angle: float, points: int) -> _Outline | None:
    in_plane = np.array([[1.0, 0.0, 0.0], [0.0, math.cos(angle), math.sin(angle)]])
    # Rays from the middle of the domain sample it evenly; prestress may put only its own resultant inside.
    centres = np.array([[0.3 * section.force_scale[0], 0.0], [0.0, 0.0], in_plane @ section.forces(np.zeros(3))[0]])
    carried = centres[strain_planes(section, centres @ in_plane).outcome == Outcome.SOLVED]
    return _Outline(section, in_plane, carried[0], points) if len(carried) else None
