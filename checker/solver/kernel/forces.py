"""The forces, tangent stiffness and extreme strains of a section under a strain plane."""

import math
from typing import NamedTuple

import numpy as np

from checker.solver.compiling import inlined, inner
from checker.solver.kernel.vectors import Array, Stiffness, Vector, along

# Force and its two moments; stiffness, its two moments and its three second moments.
Sums = tuple[float, float, float, float, float, float, float, float, float]

GAUSS_ORDERS = (2, 4, 8, 16)

# The rule of order n occupies positions n - 2 to 2n - 3, on the interval 0…1.
_NODES = np.concatenate([(np.polynomial.legendre.leggauss(n)[0] + 1) / 2 for n in GAUSS_ORDERS])
_WEIGHTS = np.concatenate([np.polynomial.legendre.leggauss(n)[1] / 2 for n in GAUSS_ORDERS])
_TWO_NODES = (float(_NODES[0]), float(_NODES[1]))
_NOTHING = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


class Packed(NamedTuple):
    edges: Array  # y1, z1, y2, z2, with the concrete on the left
    circles: Array  # y, z, radius, +1 for concrete or -1 for a void
    hull: Array  # y, z, radius of the points where the concrete strain can be extreme
    pieces: Array  # start, end, six coefficients, denominator, Gauss order
    # y, z, area, initial strain, modulus, yield strain in tension, hardening modulus, ultimate strain,
    # yield strain in compression, and the length of the hardening branch in tension and in compression
    bars: Array
    softens_at: float
    uniform_loss: float  # the share of the concrete's ultimate strain that uniform compression takes away


@inlined
def _concrete(pieces: Array, j: int, strain: float) -> tuple[float, float]:
    stress, tangent = pieces[j, 7], 0.0
    for k in range(6, 1, -1):
        tangent = tangent * strain + stress
        stress = stress * strain + pieces[j, k]
    if pieces[j, 8] != 0.0:
        inverse = 1.0 / (1.0 + pieces[j, 8] * strain)
        stress *= inverse
        tangent = (tangent - pieces[j, 8] * stress) * inverse
    return stress, tangent


@inlined
def _span(first: float, change: float, start: float, end: float) -> tuple[float, float]:
    """The part of 0…1 on which first + change·s lies between two strains."""
    if abs(change) < 1e-14:
        return (0.0, 1.0) if start <= first < end else (0.0, 0.0)
    inverse = 1.0 / change
    a, b = (start - first) * inverse, (end - first) * inverse
    return max(min(a, b), 0.0), min(max(a, b), 1.0)


@inlined
def _added(sums: Sums, force: float, stiffness: float, u: float, v: float, v_squared: float) -> Sums:
    """With a strip or a bar whose centre is at (u, v)."""
    s0, su, sv, t0, tu, tv, tuu, tuv, tvv = sums
    moment = stiffness * u
    return (
        s0 + force, su + force * u, sv + force * v,
        t0 + stiffness, tu + moment, tv + stiffness * v,
        tuu + moment * u, tuv + moment * v, tvv + stiffness * v_squared,
    )  # fmt: skip


@inlined
def _with_edges(sums: Sums, section: Packed, centre: float, gradient: float, cy: float, cz: float) -> Sums:
    """By Green's theorem: each point of an edge stands for the strip between it and the u axis."""
    edges, pieces = section.edges, section.pieces
    for i in range(edges.shape[0]):
        u1, v1 = cy * edges[i, 0] + cz * edges[i, 1], cy * edges[i, 1] - cz * edges[i, 0]
        du, dv = cy * edges[i, 2] + cz * edges[i, 3] - u1, cy * edges[i, 3] - cz * edges[i, 2] - v1
        first, change = centre + gradient * u1, gradient * du
        most = max(first, first + change)
        for j in range(pieces.shape[0]):
            if du == 0.0 or most < pieces[j, 0]:
                break
            low, high = _span(first, change, pieces[j, 0], pieces[j, 1])
            if high <= low:
                continue
            if pieces[j, 9] == 2.0:  # a straight piece, the common case
                for node in _TWO_NODES:
                    s = low + (high - low) * node
                    u, v = u1 + du * s, v1 + dv * s
                    strip, stress = -0.5 * du * (high - low) * v, pieces[j, 2] + pieces[j, 3] * (first + change * s)
                    sums = _added(sums, stress * strip, pieces[j, 3] * strip, u, 0.5 * v, v * v * (1 / 3))
                continue
            order = int(pieces[j, 9])
            for g in range(order - 2, 2 * order - 2):
                s = low + (high - low) * _NODES[np.uintp(g)]
                u, v = u1 + du * s, v1 + dv * s
                stress, tangent = _concrete(pieces, j, first + change * s)
                strip = -du * (high - low) * _WEIGHTS[np.uintp(g)] * v
                sums = _added(sums, stress * strip, tangent * strip, u, 0.5 * v, v * v * (1 / 3))
    return sums


@inlined
def _segment(x: float) -> Vector:
    """The integrals of √(1 − x²) times 1, x and x²."""
    half_chord, angle = math.sqrt((1 - x) * (1 + x)), math.asin(x)
    return (angle + x * half_chord) / 2, -(half_chord**3) / 3, (angle - x * half_chord * (1 - 2 * x * x)) / 8


@inlined
def _with_circles(sums: Sums, section: Packed, centre: float, gradient: float, cy: float, cz: float) -> Sums:
    circles, pieces = section.circles, section.pieces
    for i in range(circles.shape[0]):
        uc, vc = cy * circles[i, 0] + cz * circles[i, 1], cy * circles[i, 1] - cz * circles[i, 0]
        radius = circles[i, 2]
        for j in range(pieces.shape[0]):
            low, high = _span(centre + gradient * (uc - radius), 2 * gradient * radius, pieces[j, 0], pieces[j, 1])
            if high <= low:
                continue
            if pieces[j, 9] == 2.0:
                area, first, second = along(_segment(2 * high - 1), -1.0, _segment(2 * low - 1))
                scale = circles[i, 3] * 2 * radius**2
                area, first, second = scale * area, scale * radius * first, scale * radius**2 * second
                stress, slope = pieces[j, 2] + pieces[j, 3] * (centre + gradient * uc), pieces[j, 3]
                force, moment = stress * area + slope * gradient * first, stress * first + slope * gradient * second
                across = (radius**2 * area - second) / 3
                # As a point at the circle's centre, and then what its extent adds.
                s0, su, sv, t0, tu, tv, tuu, tuv, tvv = _added(sums, force, slope * area, uc, vc, vc * vc)
                tuu, tuv = tuu + slope * (2 * uc * first + second), tuv + slope * first * vc
                sums = (s0, su + moment, sv, t0, tu + slope * first, tv, tuu, tuv, tvv + slope * across)
                continue
            low, high = math.asin(2 * low - 1), math.asin(2 * high - 1)
            for g in range(14, 30):
                sine = math.sin(low + (high - low) * _NODES[g])
                u, half_chord_squared = uc + radius * sine, radius * radius * (1 - sine * sine)
                stress, tangent = _concrete(pieces, j, centre + gradient * u)
                strip = circles[i, 3] * 2 * half_chord_squared * (high - low) * _WEIGHTS[g]
                sums = _added(sums, stress * strip, tangent * strip, u, vc, vc * vc + half_chord_squared / 3)
    return sums


@inlined
def _of_bars(bars: Array, p: Vector) -> Sums:
    """In the section's own axes, z and y."""
    sums = _NOTHING
    for i in range(bars.shape[0]):
        y, z = bars[i, 0], bars[i, 1]
        strain = p[0] + p[1] * z + p[2] * y + bars[i, 3]
        elastic = max(-bars[i, 5], min(bars[i, 8], strain))
        plastic = strain - elastic
        hardened = max(-bars[i, 9], min(bars[i, 10], plastic))
        modulus, hardening = bars[i, 2] * bars[i, 4], bars[i, 2] * bars[i, 6]
        # Products, not choices: a processor cannot guess which bars have yielded.
        tangent = modulus * (plastic == 0.0) + hardening * ((plastic != 0.0) & (hardened == plastic))
        sums = _added(sums, modulus * elastic + hardening * hardened, tangent, z, y, y * y)
    return sums


@inner
def respond(section: Packed, p: Vector) -> tuple[Vector, Stiffness]:
    """Forces and tangent stiffness. The concrete is integrated in axes with u along the strain gradient."""
    gradient = math.sqrt(p[1] * p[1] + p[2] * p[2])
    cz, cy = (p[1] / gradient, p[2] / gradient) if gradient > 0.0 else (1.0, 0.0)
    b0, bz, by, k0, kz, ky, kzz, kzy, kyy = _of_bars(section.bars, p)
    sums = _with_edges(_NOTHING, section, p[0], gradient, cy, cz)
    s0, su, sv, t0, tu, tv, tuu, tuv, tvv = _with_circles(sums, section, p[0], gradient, cy, cz)
    return (b0 + s0, bz + cz * su + cy * sv, by + cy * su - cz * sv), (
        k0 + t0,
        kz + cz * tu + cy * tv,
        ky + cy * tu - cz * tv,
        kzz + cz * cz * tuu + 2 * cz * cy * tuv + cy * cy * tvv,
        kzy + cz * cy * (tuu - tvv) + (cy * cy - cz * cz) * tuv,
        kyy + cy * cy * tuu - 2 * cz * cy * tuv + cz * cz * tvv,
    )


@inlined
def concrete_strains(section: Packed, p: Vector) -> tuple[float, float]:
    """The greatest and the least on the outline."""
    hull = section.hull
    gradient = math.sqrt(p[1] * p[1] + p[2] * p[2])
    most, least = -math.inf, math.inf
    for i in range(hull.shape[0]):
        centre = p[0] + p[1] * hull[i, 1] + p[2] * hull[i, 0]
        most, least = max(most, centre + gradient * hull[i, 2]), min(least, centre - gradient * hull[i, 2])
    return most, least


@inlined
def strain_shares(section: Packed, p: Vector) -> tuple[float, float]:
    """The extreme concrete strain and the extreme bar strain, as shares of their ultimate values."""
    bars, steel = section.bars, 0.0
    concrete, least = concrete_strains(section, p)
    if least > 0.0:
        concrete /= 1.0 - section.uniform_loss * least / concrete
    for i in range(bars.shape[0]):
        steel = max(steel, abs(p[0] + p[1] * bars[i, 1] + p[2] * bars[i, 0] + bars[i, 3]) / bars[i, 7])
    return concrete, steel
