"""Secant stiffness of concrete and bars at a point, in the axes of its cracks, after chapter 5 of the manual."""

import math

from checker.solver.compiling import compiled
from checker.solver.plate.fem.mesh import Array

Symmetric = tuple[float, float, float, float, float, float]  # the entries 11, 12, 13, 22, 23 and 33

_LEAST = 1e-5  # of the initial modulus, so that the equations can always be solved
_CRUSHED = 0.1  # of the strength, left from twice the ultimate strain


@compiled
def rising_secant(at_peak: float, level: float) -> float:
    """The secant modulus over the initial one, at this share of the peak strain."""
    first, drop = 2 - 2.05 * at_peak, (1 - at_peak) ** 2
    scale = at_peak**2 + (1 - first) * level**2 * drop
    if abs(scale) < 1e-9:
        scale = 1e-9
    half = (2 * at_peak**2 - first * level * drop) / (2 * scale)
    return at_peak * (half + math.copysign(math.sqrt(max(half**2 + (1 - 2 * at_peak) / scale, 0.0)), scale))


@compiled
def compressed_secant(strain: float, modulus: float, strength: float, peak: float, ultimate: float) -> float:
    if strain <= peak:
        return modulus * rising_secant(min(strength / (modulus * peak), 0.97), strain / peak)
    return max(strength * max(min(2 - strain / ultimate, 1.0), _CRUSHED) / strain, _LEAST * modulus)


@compiled
def cracking_strain(modulus: float, strength: float) -> float:
    return strength / (modulus * min(0.55 + 0.06 * strength, 0.9))


@compiled
def stretched_secant(strain: float, modulus: float, strength: float) -> float:
    """Past cracking the stress falls, with no jump, to that of the manual's bridges across a crack."""
    peak = cracking_strain(modulus, strength)
    if strain < peak:
        return modulus * rising_secant(strength / (modulus * peak), strain / peak)
    bridges = min(0.5 * modulus / (1 + (strain / 1e-4) ** 2), strength * peak / strain**2)
    return max(strength * peak**2 / strain**3, bridges, _LEAST * modulus)


@compiled
def orthotropic(first: float, second: float, coupling: float) -> Symmetric:
    """From the two moduli and Poisson's term of the compliance."""
    scale = 1 / (1 - coupling**2 * first * second)
    shear = 1 / (1 / first + 1 / second + 2 * coupling)
    return first * scale, coupling * first * second * scale, 0.0, second * scale, 0.0, shear


@compiled
def principal(x: float, y: float, shear: float) -> tuple[float, float, float, float]:
    """The two strains, and cos 2θ and sin 2θ for the direction of the greater."""
    radius = math.sqrt((x - y) ** 2 + shear**2)
    if radius < 1e-18:
        return x, y, 1.0, 0.0
    return (x + y + radius) / 2, (x + y - radius) / 2, (x - y) / radius, shear / radius


@compiled
def turned(d: Symmetric, cos2: float, sin2: float) -> Symmetric:
    """From axes at θ to x and y."""
    cc, ss, sc = (1 + cos2) / 2, (1 - cos2) / 2, sin2 / 2
    x, y, t = (cc, ss, -sin2), (ss, cc, sin2), (sc, -sc, cos2)
    return _form(d, x, x), _form(d, x, y), _form(d, x, t), _form(d, y, y), _form(d, y, t), _form(d, t, t)


@compiled
def _form(d: Symmetric, a: tuple[float, float, float], b: tuple[float, float, float]) -> float:
    return (
        a[0] * (d[0] * b[0] + d[1] * b[1] + d[2] * b[2])
        + a[1] * (d[1] * b[0] + d[3] * b[1] + d[4] * b[2])
        + a[2] * (d[2] * b[0] + d[4] * b[1] + d[5] * b[2])
    )


@compiled
def add_bars(d: Array, along: float, across: float, bare: float, embedded: float, dowel: float, second: float) -> None:
    """Adds a set of bars to the 4 × 4 stiffness of a cracked layer, whose shear strain is split into slip and strips.

    `along` and `across` are the cosine and sine from the crack's normal to the bars. `bare` and `embedded` are μ·E
    without and with the concrete between cracks. `second` runs from 0 to 1 as a second set of cracks opens.
    """
    aa, cc, ac = along**2, across**2, along * across
    whole = (aa, cc, ac, ac)
    opening = (aa, second * cc, ac, second * ac)
    sliding = (-ac, second * ac, aa, -second * cc)
    for i in range(4):
        for j in range(4):
            d[i, j] += bare * whole[i] * whole[j] + (embedded - bare) * opening[i] * opening[j]
            d[i, j] += dowel * embedded * sliding[i] * sliding[j]


@compiled
def condensed(d: Array) -> Symmetric:
    """The 3 × 3 stiffness, with the same shear stress in the crack and in the strips."""
    a = d[2, 2] + d[3, 3] - 2 * d[2, 3]
    p, q, r = d[0, 2] - d[0, 3], d[1, 2] - d[1, 3], d[2, 2] - d[2, 3]
    return (
        d[0, 0] - p * p / a, d[0, 1] - p * q / a, d[0, 2] - p * r / a,
        d[1, 1] - q * q / a, d[1, 2] - q * r / a, d[2, 2] - r * r / a,
    )  # fmt: skip
