"""A plate through its thickness: layers of concrete and sheets of bars, summed into a stiffness for N, M and Q."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.solver.compiling import compiled
from checker.solver.plate.fem import secants
from checker.solver.plate.fem.mesh import Array
from checker.solver.plate.fem.secants import Symmetric

_LAYERS = np.polynomial.legendre.leggauss(14)  # they crowd towards the faces, where the compressed zone is
_ONE_LAYER = np.polynomial.legendre.leggauss(1)
_LASTING = 0.8  # the manual's φl, on the concrete's tension under long-term load


class Concrete(NamedTuple):
    modulus: float
    strength: float
    tensile_strength: float
    peak_strain: float = 0.002
    ultimate_strain: float = 0.0035
    poisson: float = 0.2
    grade: float = 30.0  # the cube strength
    bond: float = 1.0  # on the tensile strength, between cracks


class Bars(NamedTuple):
    area: float  # mm² per mm
    z: float  # below the middle
    angle: float  # from x, in radians
    diameter: float
    modulus: float
    strength: float
    compressive_strength: float
    ultimate_strain: float


@dataclass(frozen=True)
class Laminate:
    h: float
    concrete: Concrete
    bars: Sequence[Bars] = ()
    dowel: float = 0.0  # the bars' stiffness across their axis, over that along it

    def crept(self, creep: float, cracked: bool = False) -> "Laminate":
        """Creep does not heal cracks, so `cracked` concrete still lets go at its short-term strain."""
        c, slower = self.concrete, 1 + creep
        relaxed = slower if cracked else 1.0
        c = c._replace(tensile_strength=_LASTING * c.tensile_strength / relaxed, bond=relaxed)
        strains = {"peak_strain": c.peak_strain * slower, "ultimate_strain": c.ultimate_strain * slower}
        return replace(self, concrete=c._replace(modulus=c.modulus / slower, **strains))

    @cached_property
    def elastic(self) -> Array:
        """Of the gross concrete."""
        modulus, poisson = self.concrete.modulus, self.concrete.poisson
        plane = modulus / (1 - poisson**2) * np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]])
        d = np.zeros((8, 8))
        d[:3, :3], d[3:6, 3:6] = self.h * plane, self.h**3 / 12 * plane
        d[6, 6] = d[7, 7] = 5 / 6 * self.h * plane[2, 2]
        return d

    def tension_zone(self, bars: Bars, bends: bool) -> tuple[float, list[Bars]]:
        """The depth of concrete that these bars hold, and all the bars in it."""
        if not bends:
            return self.h, list(self.bars)
        near = [each for each in self.bars if (each.z >= 0) == (bars.z >= 0)]
        axis = self.h / 2 - sum(abs(each.z) * each.area for each in near) / sum(each.area for each in near)
        return min(2.5 * axis, self.h / 2), near

    def _sheets(self, bends: bool) -> Array:
        rows = []
        for bars in self.bars:
            depth, near = self.tension_zone(bars, bends)
            ratio = sum(each.area * math.cos(each.angle - bars.angle) ** 2 for each in near) / depth
            rows.append((*bars, ratio, depth))
        return np.array(rows, float).reshape(-1, 10)

    def secant(self, strains: Array, bends: bool = True) -> Array:
        """[point, 8, 8] for strains [point, 8]. Transverse shear stays elastic."""
        z, weights = _LAYERS if bends else _ONE_LAYER
        d = np.zeros((len(strains), 8, 8))
        d[:, 6, 6] = d[:, 7, 7] = self.elastic[6, 6]
        concrete, half = Concrete(*map(float, self.concrete)), self.h / 2
        _integrate(d, strains, concrete, z * half, weights * half, self._sheets(bends), float(self.dowel))
        return d

    def bar_strain_share(self, strains: Array) -> float:
        """The greatest strain of a bar, over its ultimate strain."""
        shares = [0.0]
        for bars in self.bars:
            cos, sin = math.cos(bars.angle), math.sin(bars.angle)
            along = (strains[:, :3] + bars.z * strains[:, 3:6]) @ [cos**2, sin**2, sin * cos]
            shares.append(along.max(initial=0) / bars.ultimate_strain)
        return max(shares)


@compiled
def _concrete(first: float, second: float, c: Concrete, h: float) -> Symmetric:
    cracks_at = secants.cracking_strain(c.modulus, c.tensile_strength)
    # Poisson's part is taken out of the strains, which leaves those that the stresses cause.
    intact = 1.0 if second <= cracks_at else (cracks_at / second) ** 2
    poisson = c.poisson * min(c.peak_strain / max(-second, 1e-12), 1.0)
    own = (first + poisson * intact * second) / (1 - c.poisson**2)
    other = second + poisson * own * (1.0 if own <= cracks_at else (cracks_at / own) ** 2)
    tensile = c.tensile_strength
    if other < 0:
        softened = min(1 / (0.9 + 220 * max(1.3 - 0.003 * h, 0.7) * max(own, 0.0)), 1.0)
        along = secants.compressed_secant(-other, c.modulus, softened * c.strength, c.peak_strain, c.ultimate_strain)
        tensile *= min(max((1 + along * other / c.strength) / (0.2 + max(0.01 * c.grade, 0.3)), 0.2), 1.0)
    else:
        along = secants.stretched_secant(other, c.modulus, tensile)
    if own < 0:
        across = secants.compressed_secant(-own, c.modulus, c.strength, c.peak_strain, c.ultimate_strain)
    else:
        across = secants.stretched_secant(own, c.modulus, tensile)
    coupling = min(poisson / (along if other < 0 else c.modulus), 0.5 / math.sqrt(along * across))
    d = secants.orthotropic(across, along, coupling)
    # These axes have no shear strain, so the shear modulus only steers the iterations: it is that of turning axes.
    turning = ((d[0] - d[1]) * first + (d[1] - d[3]) * second) / max(2 * (first - second), 1e-12)
    return d[0], d[1], 0.0, d[3], 0.0, max(d[5], min(turning, c.modulus / 2))


@compiled
def _bars(work: Array, first: float, second: float, turn: float, sheet: Array, c: Concrete, dowel: float) -> Symmetric:
    area, _, angle, _, modulus, strength, compressive, _, ratio, depth = sheet
    along, across = math.cos(angle - turn), math.sin(angle - turn)
    strain = first * along**2 + second * across**2
    cracks_at = secants.cracking_strain(c.modulus, c.tensile_strength)
    bare = embedded = min(modulus, (strength if strain > 0 else compressive) / max(abs(strain), 1e-12))
    both = min(max(second / cracks_at, 0.0), 1.0)
    if strain > cracks_at:
        # ψ = 1 − 0.75·Rbt/(σ·μ), and at least 0.25, solved for the stress in the crack.
        stiffening = min(3 * modulus * (strain - cracks_at), 0.75 * c.bond * c.tensile_strength / ratio)
        opening = max(first * along**2 + both * second * across**2, strain)
        embedded += (min(modulus * strain + stiffening, strength) - bare * strain) / opening
    opened = min(max(first / cracks_at - 1, 0.0), 1.0)
    work[:] = 0.0
    work[3, 3] = depth * c.modulus  # the strips' own stiffness along the crack is in the layers of concrete
    secants.add_bars(work, along, across, area * bare, area * embedded, dowel * opened, both)
    return secants.condensed(work)


@compiled
def _integrate(d: Array, strains: Array, c: Concrete, z: Array, depths: Array, sheets: Array, dowel: float) -> None:
    work, h = np.zeros((4, 4)), depths.sum()
    sums = np.zeros((3, 6))
    for point in range(len(strains)):
        e = strains[point]
        sums[:] = 0.0
        for layer in range(len(z) + len(sheets)):
            at = z[layer] if layer < len(z) else sheets[layer - len(z), 1]
            first, second, cos2, sin2 = secants.principal(e[0] + at * e[3], e[1] + at * e[4], e[2] + at * e[5])
            if layer < len(z):
                own, weight = _concrete(first, second, c, h), depths[layer]
            else:
                turn = math.atan2(sin2, cos2) / 2
                own, weight = _bars(work, first, second, turn, sheets[layer - len(z)], c, dowel), 1.0
            own = secants.turned(own, cos2, sin2)
            for k in range(6):
                sums[0, k] += weight * own[k]
                sums[1, k] += weight * own[k] * at
                sums[2, k] += weight * own[k] * at * at
        for i in range(6):
            for j in range(6):
                low, high = min(i % 3, j % 3), max(i % 3, j % 3)
                d[point, i, j] = sums[i // 3 + j // 3, low * (5 - low) // 2 + high]
