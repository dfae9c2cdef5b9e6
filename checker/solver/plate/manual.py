"""Six resultants by chapter 6 of Karpenko's manual: the bars, the compressed block, and the strips between cracks."""

import numpy as np
from numpy.typing import NDArray

from checker.solver.plate.laminate import Array, Laminate, principal


def manual_utilisation(plate: Laminate, forces: Array, strength: Array, xi_r: Array, softened: float) -> Array:
    """NaN where neither face cracks, since the manual's scheme for that contradicts itself."""
    membrane, h = forces[:, :3], plate.h
    kern = h / 6 * np.where(principal(*membrane.T)[0] < -0.5 * h * strength, 0.8, 1)[:, None]
    tensors = [membrane * kern + sense * forces[:, 3:] for sense in (1, -1)]
    cracked = [principal(*tensor.T)[0] > 1e-9 * np.abs(forces).max(axis=1) for tensor in tensors]
    found = np.full(len(forces), np.nan)
    for face, sense in enumerate((1, -1)):
        x, y, shear = tensors[face].T
        # The crack's angle to x is kept between 15° and 75°.
        normal = np.clip(np.abs(np.arctan2(2 * shear, x - y)) / 2, np.pi / 12, 5 * np.pi / 12)
        slope = np.copysign(np.tan(normal), shear)
        own = forces * np.repeat([1, sense], 3)
        low, high = np.full(len(forces), 1e-4), np.full(len(forces), 1e4)
        for _ in range(18):
            middle = np.sqrt(low * high)
            holds = _holds(plate, sense, own / middle[:, None], slope, cracked[1 - face], strength, xi_r, softened)
            low, high = np.where(holds, low, middle), np.where(holds, middle, high)
        found = np.where(cracked[face], np.fmax(found, high), found)
    return found


def _mesh(plate: Laminate, sense: int, axis: int) -> tuple[float, float, float]:
    """The forces of a face's bars in tension and in compression, and their distance from that face."""
    depth = plate.z if sense > 0 else plate.h - plate.z
    own = (depth <= plate.h / 2) & ((np.abs(np.cos(plate.angle)) > 0.5) == (axis == 0))
    distance = float(np.average(depth[own], weights=plate.area[own])) if own.any() else 0.0
    return float(plate.area[own] @ plate.tension[own]), float(plate.area[own] @ plate.compression[own]), distance


def _holds(
    plate: Laminate,
    sense: int,
    forces: Array,
    slope: Array,
    both: NDArray[np.bool_],
    strength: Array,
    xi_r: Array,
    softened: float,
) -> NDArray[np.bool_]:
    h, shear, twist, sides = plate.h, forces[:, 2], forces[:, 5], []
    for axis, k in enumerate((slope, 1 / slope)):
        (pull, _, near), (far_pull, far_push, far) = _mesh(plate, sense, axis), _mesh(plate, -sense, axis)
        axial, moment, depth = forces[:, axis], forces[:, axis + 3], h - near
        push = np.where(both, -far_pull, far_push)
        rest = push + axial + shear * k
        x = np.maximum(2 * far, (pull - rest) / strength)
        deep = (x > xi_r * depth) & ~both
        # (6.46): beyond the limiting depth the bars do not yield.
        balanced = (pull * (1 + xi_r) / (1 - xi_r) - rest) / (strength + 2 * pull / (depth * (1 - xi_r)))
        x = np.where(deep, np.clip(balanced, xi_r * depth, depth), x)
        share = np.where(deep, 2 * (1 - x / depth) / (1 - xi_r) - 1, 1)
        block, arm = np.where(deep, x, xi_r * depth), (h - x) / 2
        crushing = np.where(both, softened, 1) * strength * block * (depth - block / 2)
        strips = strength * xi_r * (1 - xi_r / 2) * (h - far) ** 2 - share * pull * (depth - far)
        strips *= np.minimum(softened + (1 - softened) * (1 - share), 1)
        reserves = [
            share * pull * (depth - x / 2) + push * (x / 2 - far) - moment - axial * arm,  # (6.36)
            crushing + push * (depth - far) - moment + axial * (depth - h / 2),  # (6.40)
            np.where(both, np.inf, strips + moment + axial * (h / 2 - far)),  # (6.43)
        ]
        twists = [twist + shear * arm, twist - shear * (depth - h / 2), twist + shear * (h / 2 - far)]
        sides.append((np.array(reserves), np.array(twists)))
    (a_x, b_x), (a_y, b_y) = sides
    return np.asarray(((a_x >= 0) & (a_y >= 0) & (a_x * a_y >= b_x * b_y)).all(axis=0))
