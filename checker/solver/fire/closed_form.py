"""Conduction with constant properties from a surface held hot. θ falls from 1 to 0 as a point heats through."""

import math
from typing import Any

import numpy as np

from checker.solver.compiling import compiled, inner

_IMAGES = 8
_FAR = 7.0  # erfc of this is 4e-23
_HALVINGS = 40
_STRIPS = 200


def plate_theta(depth: Any, fourier: Any) -> Any:
    """In a plate heated on both faces, at a depth given as a share of half its thickness."""
    return _for_each(depth, fourier, inverse=False)


def plate_depth(theta: Any, fourier: Any) -> Any:
    """Where `plate_theta` has this value; 1 if the whole plate is hotter."""
    return _for_each(theta, fourier, inverse=True)


def _for_each(given: Any, fourier: Any, inverse: bool) -> Any:
    pairs = np.empty((2, *np.broadcast(given, fourier).shape))
    pairs[0], pairs[1] = given, 2 * np.sqrt(np.maximum(fourier, 1e-12))
    return _answers(pairs.reshape(2, -1), inverse).reshape(pairs.shape[1:])[()]


@compiled
def _answers(pairs: Any, inverse: bool) -> Any:
    found = np.empty(pairs.shape[1])
    for i in range(len(found)):
        if i and pairs[0, i] == pairs[0, i - 1] and pairs[1, i] == pairs[1, i - 1]:
            found[i] = found[i - 1]
        else:
            found[i] = _depth(pairs[0, i], pairs[1, i]) if inverse else _theta(pairs[0, i], pairs[1, i])
    return found


@inner
def _theta(depth: float, root: float) -> float:
    theta, sign = 1.0, 1.0
    for image in range(_IMAGES):
        near, far = (2 * image + depth) / root, (2 * image + 2 - depth) / root
        if near > _FAR and far > _FAR:
            break
        theta, sign = theta - sign * (math.erfc(near) + math.erfc(far)), -sign
    return 0.0 if theta < 0 else theta


@inner
def _depth(theta: float, root: float) -> float:
    depth, step = 0.5, 0.25
    for _ in range(_HALVINGS):
        depth, step = depth + (step if _theta(depth, root) < theta else -step), step / 2
    return depth


def core_share(product: Any, offset: Any, skin_y: Any, fourier_y: Any, skin_z: Any, fourier_z: Any) -> Any:
    """The share of a rectangle, heated all round, in which (θy − offset)·(θz − offset) is at least `product`.

    Its surfaces lie at the depths `skin_y` and `skin_z` of the two plates that cross in it.
    """
    shares = []
    for least, shift, *plates in np.broadcast(product, offset, skin_y, fourier_y, skin_z, fourier_z):
        across, up = (np.linspace(skin, 1, _STRIPS + 1) for skin in plates[::2])
        along = np.maximum(plate_theta((across[1:] + across[:-1]) / 2, plates[1]) - shift, 1e-12)
        hot = np.interp(least / along + shift, plate_theta(up, plates[3]), np.linspace(0, 1, _STRIPS + 1))
        shares.append(1 - hot.mean())
    return np.reshape(shares, np.broadcast(product, offset, skin_y, fourier_y, skin_z, fourier_z).shape)
