"""The cross-section of a plate, and its resultants under a strain plane.

Forces are per unit width, in the order Nx, Ny, Nxy, Mx, My, Mxy. The kernels work on a plate of unit depth.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.solver.compiling import compiled

Array = NDArray[np.float64]

# A trace of tensile strength and stiffness, which keeps the equations regular in a direction with no bars.
TRACE = 1e-6
_EDGES = -0.5 * np.cos(np.linspace(0, np.pi, 33))  # thin at the faces, where the compressed zones are
LEVERS, DEPTHS = (_EDGES[1:] + _EDGES[:-1]) / 2, np.diff(_EDGES)


@dataclass(frozen=True)
class Laminate:
    """The arrays have an entry for each set of parallel bars."""

    h: float
    z: Array  # from the bottom
    angle: Array  # to x, in radians
    area: Array  # per unit width
    tension: Array
    compression: Array
    modulus: Array

    @property
    def grid(self) -> float | None:
        """The angle, under 90°, of two axes at right angles that all the bars follow; None if there are none such."""
        first = float(self.angle[0]) % (math.pi / 2) if len(self.angle) else 0.0
        return first if np.all(np.abs(np.sin(2 * (self.angle - first))) < 1e-9) else None

    def directions(self) -> Array:
        """What a unit force in each set adds to the six resultants of the unit plate."""
        cos, sin = np.cos(self.angle), np.sin(self.angle)
        along = np.column_stack([cos**2, sin**2, sin * cos])
        return np.hstack([along, along * (0.5 - self.z / self.h)[:, None]])

    def as_stresses(self, forces: Array) -> Array:
        return np.ascontiguousarray(forces / np.repeat([self.h, self.h**2], 3))


def in_axes(forces: Array, angle: float) -> Array:
    """The resultants in axes turned by this angle from x towards y."""
    if not angle:
        return forces
    cc, ss, sc = math.cos(angle) ** 2, math.sin(angle) ** 2, math.sin(angle) * math.cos(angle)
    turned = forces @ np.kron(np.eye(2), [[cc, ss, -sc], [ss, cc, sc], [2 * sc, -2 * sc, cc - ss]])
    # What should be zero is zero, since a direction with no bars carries nothing.
    return np.where(np.abs(turned) < 1e-9 * np.abs(forces).max(axis=1, keepdims=True), 0.0, turned)


def principal(x: Array, y: Array, shear: Array) -> tuple[Array, Array]:
    mean, radius = (x + y) / 2, np.hypot((x - y) / 2, shear)
    return mean + radius, mean - radius


@compiled
def _law(strain: float, low: float, high: float, blur: float) -> tuple[float, float, float]:
    """Potential, stress and slope. With `blur`, rigid-plastic between two stresses; else linear, with two moduli."""
    if blur == 0:
        slope = low if strain <= 0 else high
        return slope * strain**2 / 2, slope * strain, slope
    mean, half, root = (high + low) / 2, (high - low) / 2, math.sqrt(blur * blur + strain * strain)
    potential = mean * strain + half * (root - blur * math.log(blur + root))
    return potential, mean + half * strain / (blur + root), half * blur / (root * (blur + root))


@compiled
def respond(plane: Array, concrete: Array, bars: Array, steel: Array, blur: float, out: Array) -> float:
    """The potential. Fills six rows of `out` with the stiffness and the seventh with the resultants.

    `concrete` has the two numbers of `_law` for each half of the depth, bottom first, and `steel` for each set.
    """
    out[:] = 0.0
    total = 0.0
    for layer in range(len(LEVERS)):
        lever, depth = LEVERS[layer], DEPTHS[layer]
        x, y, shear = plane[0] + lever * plane[3], plane[1] + lever * plane[4], plane[2] + lever * plane[5]
        spread = math.sqrt((x - y) ** 2 + shear**2)
        cos, sin = ((x - y) / spread, shear / spread) if spread > 0 else (1.0, 0.0)
        half = 0 if lever > 0 else 1
        work_1, stress_1, slope_1 = _law((x + y + spread) / 2, concrete[half, 0], concrete[half, 1], blur)
        work_2, stress_2, slope_2 = _law((x + y - spread) / 2, concrete[half, 0], concrete[half, 1], blur)
        turning = (stress_1 - stress_2) / (2 * spread) if spread > 1e-7 * (abs(x + y) + blur) else slope_1 / 2
        first, second = ((1 + cos) / 2, (1 - cos) / 2, sin / 2), ((1 - cos) / 2, (1 + cos) / 2, -sin / 2)
        across = (-sin, sin, cos)
        total += depth * (work_1 + work_2)
        for i in range(3):
            stress = depth * (stress_1 * first[i] + stress_2 * second[i])
            out[6, i] += stress
            out[6, i + 3] += stress * lever
            for j in range(3):
                slope = slope_1 * first[i] * first[j] + slope_2 * second[i] * second[j]
                slope = depth * (slope + turning * across[i] * across[j])
                out[i, j] += slope
                out[i + 3, j] += slope * lever
                out[i + 3, j + 3] += slope * lever * lever
    for bar in range(len(bars)):
        work, stress, slope = _law(dot(bars[bar], plane), steel[bar, 0], steel[bar, 1], blur)
        total += work
        for i in range(6):
            out[6, i] += stress * bars[bar, i]
            for j in range(i + 1):
                out[i, j] += slope * bars[bar, i] * bars[bar, j]
    return total


@compiled
def dot(a: Array, b: Array) -> float:
    return float(a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5])


@compiled
def factorise(matrix: Array) -> None:
    """Cholesky's factor of the lower triangle, in place."""
    for i in range(6):
        for j in range(i + 1):
            rest = matrix[i, j]
            for k in range(j):
                rest -= matrix[i, k] * matrix[j, k]
            matrix[i, j] = math.sqrt(max(rest, 1e-15 * matrix[i, i])) if i == j else rest / matrix[j, j]


@compiled
def solve(factor: Array, right: Array, out: Array) -> None:
    for i in range(6):
        out[i] = right[i]
        for k in range(i):
            out[i] -= factor[i, k] * out[k]
        out[i] /= factor[i, i]
    for i in range(5, -1, -1):
        for k in range(i + 1, 6):
            out[i] -= factor[k, i] * out[k]
        out[i] /= factor[i, i]
