"""The cross-section of a plate.

Forces are per unit width, in the order Nx, Ny, Nxy, Mx, My, Mxy. The kernels work on a plate of unit depth.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

# A trace of tensile strength and stiffness, which keeps the equations regular in a direction with no bars.
TRACE = 1e-6


@dataclass(frozen=True, eq=False)
class Laminate:
    """The arrays have an entry for each set of parallel bars."""

    h: float
    z: Array  # from the bottom
    angle: Array  # to x, in radians
    area: Array  # per unit width
    tension: Array
    compression: Array
    modulus: Array

    @cached_property
    def grid(self) -> float | None:
        """The angle, under 90°, of two axes at right angles that all the bars follow; None if there are none such."""
        first = float(self.angle[0]) % (math.pi / 2) if len(self.angle) else 0.0
        return first if np.all(np.abs(np.sin(2 * (self.angle - first))) < 1e-9) else None

    @cached_property
    def directions(self) -> Array:
        """What a unit force in each set adds to the six resultants of the unit plate."""
        cos, sin = np.cos(self.angle), np.sin(self.angle)
        along = np.column_stack([cos**2, sin**2, sin * cos])
        return np.hstack([along, along * (0.5 - self.z / self.h)[:, None]])

    def as_stresses(self, forces: Array) -> Array:
        return np.divide(forces, [self.h] * 3 + [self.h**2] * 3, order="C")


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
