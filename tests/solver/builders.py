"""Sections for the solver tests, and a slow fibre model that shares no code with the solver."""

import math
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.optimize import brentq

from checker.solver import laws
from checker.solver.section import Bar, Section

KN = np.array([1e3, 1e6, 1e6])
A25, A12 = np.pi * 25**2 / 4, np.pi * 12**2 / 4
C25_COEFFICIENTS = (2.7404, -2.7649, 1.3416, -0.35004, 0.03295)
C25 = laws.polynomial(17, 0.00169, 0.00328, C25_COEFFICIENTS)
NEUTRAL = laws.bilinear(17, 0.0015, 0.0035)
UNLIMITED = laws.SteelLaw(435, 200000, 1.0)

# Each law twice: for the solver, and as a plain formula of the compressive strain.
LAWS = {
    "bilinear": (NEUTRAL, lambda e: np.interp(e, [0, 0.0015], [0, 17])),
    "trilinear": (
        laws.trilinear(14.5, 0.002, 0.0035, 30000, 0.6),
        lambda e: np.interp(e, [0, 8.7 / 30000, 0.002], [0, 8.7, 14.5]),
    ),
    "polynomial": (C25, lambda e: 17 * np.polyval([*C25_COEFFICIENTS[::-1], 0], e / 0.00169)),
    "rational": (
        laws.rational(11.5, 0.00162, 0.00359, 2.958),
        lambda e: 11.5 * (2.958 * e / 0.00162 - (e / 0.00162) ** 2) / (1 + 0.958 * e / 0.00162),
    ),
}


def rectangle(b, h):
    return [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)]


def section_a(steel=UNLIMITED):
    bars = [Bar(y, z, A25, steel) for y in (-100, 100) for z in (-250, 250)]
    return Section(NEUTRAL, bars, outline=rectangle(300, 600))


def section_b():
    bars = [Bar(y, -250, A25, UNLIMITED) for y in (-100, 0, 100)] + [Bar(y, 250, A12, UNLIMITED) for y in (-100, 100)]
    return Section(NEUTRAL, bars, outline=rectangle(300, 600))


@dataclass
class Sample:
    law: str
    outline: list
    holes: list
    bars: list

    def section(self):
        return Section(LAWS[self.law][0], self.bars, outline=self.outline, holes=self.holes)

    def mapped(self, matrix, shift):
        def move(point):
            return tuple(matrix @ point + shift)

        bars = [Bar(*move((bar.y, bar.z)), bar.area, bar.steel, bar.prestress) for bar in self.bars]
        return Sample(self.law, [move(p) for p in self.outline], [[move(p) for p in h] for h in self.holes], bars)


def random_sample(rng, shape, law, prestress=False):
    """An L, T or box on a 10 mm grid, with unequal bars near its corners."""
    b, h = 20 * rng.integers(20, 45, 2)
    web, flange = 20 * rng.integers(6, 10, 2)
    left, right, under = (b - web) / 2, (b + web) / 2, h - flange
    outline = {
        "L": [(0, 0), (b, 0), (b, flange), (web, flange), (web, h), (0, h)],
        "T": [(left, 0), (right, 0), (right, under), (b, under), (b, h), (0, h), (0, under), (left, under)],
        "box": [(0, 0), (b, 0), (b, h), (0, h)],
    }[shape]
    holes = [[(web, flange), (b - web, flange), (b - web, under), (web, under)]] if shape == "box" else []
    spots = shapely.Polygon(outline).buffer(-40, join_style="mitre").exterior.coords[:-1]
    steel = laws.SteelLaw(rng.choice([230, 365, 435]), 200000, rng.choice([0.012, 0.025]))
    bars = [Bar(y, z, np.pi * rng.choice([10, 16, 25, 32]) ** 2 / 4, steel) for y, z in spots]
    if prestress:
        bars[0] = Bar(*spots[0], 400, laws.SteelLaw(637.5, 190000, 0.0162, 700), prestress=400)
    return Sample(law, outline, holes, bars)


class Fibres:
    def __init__(self, sample, size=10.0):
        concrete = shapely.Polygon(sample.outline, sample.holes)
        y0, z0, y1, z1 = concrete.bounds
        y, z = (v.ravel() for v in np.meshgrid(np.arange(y0 + size / 2, y1, size), np.arange(z0 + size / 2, z1, size)))
        inside = shapely.contains_xy(concrete, y, z)
        yc, zc = y[inside].mean(), z[inside].mean()

        def arms(ys, zs):
            return np.column_stack([np.ones(len(ys)), zc - np.asarray(zs), yc - np.asarray(ys)])

        self.cells, self.cell_area = arms(y[inside], z[inside]), size**2
        self.corners = arms(*zip(*sample.outline, strict=True))
        self.bar_arms = arms([bar.y for bar in sample.bars], [bar.z for bar in sample.bars])
        self.bars = sample.bars
        self.prestrains = np.array([bar.prestress / bar.steel.modulus for bar in self.bars])
        self.stress = LAWS[sample.law][1]
        self.crushing = LAWS[sample.law][0].ultimate_strain
        self.scale = np.array([1.0, 300.0, 300.0])

    def bar_strains(self, plane):
        return self.bar_arms @ plane + self.prestrains

    def forces(self, plane):
        total = -self.cell_area * self.stress(np.clip(-self.cells @ plane, 0, self.crushing)) @ self.cells
        bar_forces = []
        for bar, strain in zip(self.bars, self.bar_strains(plane).tolist(), strict=True):
            s = bar.steel
            yielded = (abs(strain) - s.strength / s.modulus) / (s.ultimate_strain - s.strength / s.modulus)
            plastic = s.strength + yielded * ((s.ultimate_strength or s.strength) - s.strength)
            bar_forces.append(bar.area * (math.copysign(plastic, strain) if yielded > 0 else s.modulus * strain))
        return total + bar_forces @ self.bar_arms

    def strained(self, plane):
        steel = np.abs(self.bar_strains(plane)) / [bar.steel.ultimate_strain for bar in self.bars]
        return max((-self.corners @ plane).max() / self.crushing, steel.max())

    def ultimate_plane(self, direction):
        """The multiple of a plane at which the first ultimate strain is reached."""
        return direction * brentq(lambda k: self.strained(k * direction) - 1, 0, 10, xtol=1e-15)

    def utilisation(self, row):
        """Raises the load in shrinking steps, until no admissible plane carries it."""
        factor, plane = 0.0, self._carry(0 * row, np.zeros(3))
        step = 2e5 / np.linalg.norm(row / self.scale)
        while step > 3e-4 * factor:
            further = self._carry((factor + step) * row, plane)
            if further is None:
                step /= 2
            else:
                factor, plane = factor + step, further
        return 1 / factor

    def _carry(self, load, plane):
        """Newton on finite differences, with a short leash so that it stays on the rising branch."""
        nudges = np.diag(1e-8 / self.scale)
        for _ in range(80):
            forces = self.forces(plane)
            if np.linalg.norm((forces - load) / self.scale) < 1.0:
                return plane if self.strained(plane) <= 1 else None
            stiffness = np.column_stack([(self.forces(plane + n) - forces) / self.scale / 1e-8 for n in nudges])
            step = np.linalg.solve(stiffness + 1e3 * np.eye(3), (load - forces) / self.scale)
            step = step * min(1, 1e-3 / np.linalg.norm(step)) / self.scale
            for _ in range(12):
                if step @ (self.forces(plane + step) - load) < 0.2 * abs(step @ (forces - load)):
                    break
                step /= 2
            plane = plane + step
            if self.strained(plane) > 1.5:
                break
        return None
