"""Conduction with constant properties from a surface held hot. θ falls from 1 to 0 as a point heats through."""

from typing import Any

import numpy as np
import scipy

_IMAGES = np.arange(8)
_HALVINGS = 40
_STRIPS = 200


def plate_theta(depth: Any, fourier: Any) -> Any:
    """In a plate heated on both faces, at a depth given as a share of half its thickness."""
    depth, root = np.asarray(depth)[..., None], 2 * np.sqrt(np.maximum(fourier, 1e-12))[..., None]
    erfc = scipy.special.erfc
    images = erfc((2 * _IMAGES + depth) / root) + erfc((2 * _IMAGES + 2 - depth) / root)
    return np.maximum(1 - ((-1.0) ** _IMAGES * images).sum(axis=-1), 0.0)


def plate_depth(theta: Any, fourier: Any) -> Any:
    """Where `plate_theta` has this value; 1 if the whole plate is hotter."""
    depth, step = np.full(np.broadcast(theta, fourier).shape, 0.5), 0.25
    for _ in range(_HALVINGS):
        depth, step = depth + np.where(plate_theta(depth, fourier) < theta, step, -step), step / 2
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
