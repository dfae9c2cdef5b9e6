"""The resultants and the stiffness of a plate of unit depth under a strain plane, by layers."""

import math
from collections.abc import Callable
from typing import TypeVar, cast

import numpy as np
from numba import njit

from checker.solver.compiling import inner
from checker.solver.plate.laminate import Array

_Function = TypeVar("_Function", bound=Callable[..., object])
Limits = tuple[float, float]  # the two numbers of `_law`

_HALF = 16  # layers in each half of the depth
_EDGES = 0.5 * np.sin(np.linspace(0, np.pi / 2, _HALF + 1))  # thin at the faces, where the compressed zones are
_LEVERS, _DEPTHS = (_EDGES[1:] + _EDGES[:-1]) / 2, np.diff(_EDGES)


def _in_lanes(function: _Function) -> _Function:
    """As `inner`. Free to reorder its sums, the compiler takes several layers in one instruction."""
    return cast(_Function, njit(error_model="numpy", fastmath={"reassoc", "contract", "nsz"}, _nrt=False)(function))


@_in_lanes
def _law(strain: float, low: float, high: float, blur: float) -> tuple[float, float]:
    """Stress and slope. With `blur`, rigid-plastic between two stresses; else linear, with two moduli."""
    if blur == 0:
        slope = low if strain <= 0 else high
        return slope * strain, slope
    root = math.sqrt(blur * blur + strain * strain)
    scale = (high - low) / 2 / (root * (blur + root))
    return (high + low) / 2 + scale * root * strain, scale * blur


@_in_lanes
def _add_half(plane: Array, sense: float, low: float, high: float, blur: float, out: Array) -> None:
    """The concrete below the mid-plane, or with a `sense` of −1 above it."""
    nx = ny = nxy = mx = my = mxy = 0.0
    # The six terms of a layer's stiffness, summed with the lever to the powers 0, 1 and 2.
    xx0 = xy0 = yy0 = xs0 = ys0 = ss0 = xx1 = xy1 = yy1 = xs1 = ys1 = ss1 = xx2 = xy2 = yy2 = xs2 = ys2 = ss2 = 0.0
    for layer in range(_HALF):
        lever, w0 = sense * _LEVERS[layer], _DEPTHS[layer]
        w1, w2 = w0 * lever, w0 * lever * lever
        x, y, shear = plane[0] + lever * plane[3], plane[1] + lever * plane[4], plane[2] + lever * plane[5]
        spread = math.sqrt((x - y) * (x - y) + shear * shear)
        inverse = 1 / (spread if spread > 0 else 1.0)
        cos, sin = ((x - y) * inverse if spread > 0 else 1.0), shear * inverse
        stress_1, slope_1 = _law((x + y + spread) / 2, low, high, blur)
        stress_2, slope_2 = _law((x + y - spread) / 2, low, high, blur)
        turning = (stress_1 - stress_2) * inverse / 2 if spread > 1e-7 * (abs(x + y) + blur) else slope_1 / 2
        cc, ss, sc = (1 + cos) / 2, (1 - cos) / 2, sin / 2  # of the first principal direction
        sx, sy, sxy = stress_1 * cc + stress_2 * ss, stress_1 * ss + stress_2 * cc, (stress_1 - stress_2) * sc
        nx, ny, nxy = nx + w0 * sx, ny + w0 * sy, nxy + w0 * sxy
        mx, my, mxy = mx + w1 * sx, my + w1 * sy, mxy + w1 * sxy
        twist, skew = turning * sin * sin, turning * sin * cos
        xx, yy = slope_1 * cc * cc + slope_2 * ss * ss + twist, slope_1 * ss * ss + slope_2 * cc * cc + twist
        xs, ys = (slope_1 * cc - slope_2 * ss) * sc - skew, (slope_1 * ss - slope_2 * cc) * sc + skew
        xy, both = (slope_1 + slope_2) * cc * ss - twist, (slope_1 + slope_2) * sc * sc + turning * cos * cos
        xx0, xy0, yy0 = xx0 + w0 * xx, xy0 + w0 * xy, yy0 + w0 * yy
        xs0, ys0, ss0 = xs0 + w0 * xs, ys0 + w0 * ys, ss0 + w0 * both
        xx1, xy1, yy1 = xx1 + w1 * xx, xy1 + w1 * xy, yy1 + w1 * yy
        xs1, ys1, ss1 = xs1 + w1 * xs, ys1 + w1 * ys, ss1 + w1 * both
        xx2, xy2, yy2 = xx2 + w2 * xx, xy2 + w2 * xy, yy2 + w2 * yy
        xs2, ys2, ss2 = xs2 + w2 * xs, ys2 + w2 * ys, ss2 + w2 * both
    _add_block(out, 0, 0, (xx0, xy0, yy0, xs0, ys0, ss0))
    _add_block(out, 3, 0, (xx1, xy1, yy1, xs1, ys1, ss1))
    _add_block(out, 3, 3, (xx2, xy2, yy2, xs2, ys2, ss2))
    for i, resultant in enumerate((nx, ny, nxy, mx, my, mxy)):
        out[6, i] += resultant


@inner
def _add_block(out: Array, row: int, column: int, terms: tuple[float, float, float, float, float, float]) -> None:
    xx, xy, yy, xs, ys, ss = terms
    for i, (first, second, third) in enumerate(((xx, xy, xs), (xy, yy, ys), (xs, ys, ss))):
        out[row + i, column] += first
        out[row + i, column + 1] += second
        out[row + i, column + 2] += third


@inner
def respond(plane: Array, bottom: Limits, top: Limits, bars: Array, steel: Array, blur: float, out: Array) -> None:
    """Fills the lower triangle of six rows of `out` with the stiffness, and the seventh row with the resultants.

    `bottom` and `top` are for the concrete of each half of the depth, and `steel` has the same for each set of bars.
    """
    for i in range(7):
        for j in range(6):
            out[i, j] = 0.0
    _add_half(plane, 1.0, bottom[0], bottom[1], blur, out)
    _add_half(plane, -1.0, top[0], top[1], blur, out)
    for bar in range(len(bars)):
        stress, slope = _law(dot(bars[bar], plane), steel[bar, 0], steel[bar, 1], blur)
        for i in range(6):
            out[6, i] += stress * bars[bar, i]
            for j in range(6):
                out[i, j] += slope * bars[bar, i] * bars[bar, j]


@inner
def dot(a: Array, b: Array) -> float:
    return float(a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5])


@inner
def factorise(matrix: Array) -> None:
    """Cholesky's factor of the lower triangle, in place, with its diagonal inverted."""
    for i in range(6):
        for j in range(i + 1):
            rest = matrix[i, j]
            for k in range(j):
                rest -= matrix[i, k] * matrix[j, k]
            matrix[i, j] = 1 / math.sqrt(max(rest, 1e-15 * matrix[i, i])) if i == j else rest * matrix[j, j]


@inner
def solve(factor: Array, right: Array, out: Array) -> None:
    for i in range(6):
        rest = right[i]
        for k in range(i):
            rest -= factor[i, k] * out[k]
        out[i] = rest * factor[i, i]
    for i in range(5, -1, -1):
        rest = out[i]
        for k in range(i + 1, 6):
            rest -= factor[k, i] * out[k]
        out[i] = rest * factor[i, i]
