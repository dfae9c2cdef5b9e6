"""A reinforced section, prepared for the kernel.

Forces are rows of (N, My, Mz) about the centroid of the gross concrete: N is positive in tension, positive My
stretches the bottom and positive Mz the left. A strain plane is (ε0, κy, κz), tension positive, with
ε = ε0 − κy·(z − zc) − κz·(y − yc). Concrete displaced by bars is not deducted.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from checker.solver import kernel
from checker.solver.kernel import Array
from checker.solver.laws import ConcreteLaw, CurvedSteel, Piece, Steel

Ring = Sequence[tuple[float, float]]
Circle = tuple[float, float, float]  # y, z, radius

_RIM = np.linspace(0, 2 * np.pi, 96, endpoint=False)  # where a disc is watched for a crack


@dataclass(frozen=True)
class Bar:
    y: float
    z: float
    area: float
    steel: Steel
    prestress: float = 0.0  # the stress while the concrete around the bar is unstrained
    mismatch: float = 0.0  # the concrete's free strain less the bar's own: negative under shrinkage

    @property
    def initial_strain(self) -> float:
        return self.prestress / self.steel.modulus + self.mismatch

    @cached_property
    def law(self) -> Steel:
        return self.steel.stretched_to(self.prestress) if isinstance(self.steel, CurvedSteel) else self.steel


class Section:
    def __init__(
        self,
        concrete: ConcreteLaw,
        bars: Sequence[Bar],
        *,
        outline: Ring = (),
        holes: Sequence[Ring] = (),
        disc: Circle | None = None,
        round_holes: Sequence[Circle] = (),
    ) -> None:
        """The concrete is `outline` or `disc`, less the holes. Rings may run either way round."""
        self.concrete, self.bars = concrete, tuple(bars)
        self.remade = partial(Section, outline=outline, holes=holes, disc=disc, round_holes=round_holes)
        rings = [_edges(outline, +1)] if len(outline) else []
        edges = np.vstack([np.empty((0, 4)), *rings, *(_edges(hole, -1) for hole in holes)])
        circles = np.array([*([(*disc, 1.0)] if disc else []), *((*hole, -1.0) for hole in round_holes)]).reshape(-1, 4)
        hull = np.array([disc] if disc else [(y, z, 0.0) for y, z in outline], dtype=float)
        self.area, self.centroid = _area_and_centroid(edges, circles, near=hull[0, :2])

        # Scales that do not depend on the axes, so that turning a section changes no tolerance.
        length = float((np.hypot(*(hull[:, :2] - self.centroid).T) + hull[:, 2]).max())
        force = concrete.strength * self.area + sum(bar.area * bar.steel.strength for bar in bars)
        strain, stress = concrete.ultimate_strain, force / length**2
        self.force_scale = np.array([-force, force * length, force * length])
        self.strain_scale = np.array([-strain, strain / length, strain / length])

        for points in (edges[:, :2], edges[:, 2:], circles[:, :2], hull[:, :2]):
            points -= self.centroid
        circles[:, :3] /= length
        self._length, self._stress = length, stress
        rows = [np.empty((0, 11)), *map(self._pack_bar, bars)]
        if concrete.tension:
            rows.append(self._crack_gauges(hull / length, concrete.tension.ultimate_strain / strain))
        self.packed = kernel.Packed(
            edges / length,
            circles,
            hull / length,
            self.pack_law(concrete),
            np.vstack(rows),
            concrete.softens_at / strain,
            max(1 - concrete.uniform_strain / strain, 0.0),
        )

    def forces(self, planes: ArrayLike) -> Array:
        """The forces that each strain plane resists; NaN for a plane past an ultimate strain."""
        forces, shares = kernel.respond_rows(self.packed, as_rows(planes) / self.strain_scale)
        return np.where(shares.max(axis=1, keepdims=True) <= 1 + 1e-9, forces * self.force_scale, np.nan)

    def concrete_strain(self, planes: ArrayLike) -> Array:
        """The strain of the most compressed fibre, negative in compression."""
        hull, (axial, about_y, about_z) = self.packed.hull, (as_rows(planes) / self.strain_scale).T[:, :, None]
        strains = axial + about_y * hull[:, 1] + about_z * hull[:, 0] + np.hypot(about_y, about_z) * hull[:, 2]
        return np.asarray(-strains.max(axis=1) * self.concrete.ultimate_strain)

    def strain_at(self, plane: ArrayLike, points: ArrayLike) -> Array:
        axial, about_y, about_z = np.asarray(plane, dtype=float)
        y, z = (np.asarray(points, dtype=float).reshape(-1, 2) - self.centroid).T
        return np.asarray(axial - about_y * z - about_z * y)

    def bar_stresses(self, plane: ArrayLike) -> Array:
        strains = zip(self.bars, self.strain_at(plane, [(bar.y, bar.z) for bar in self.bars]), strict=True)
        return np.array([bar.law.stress(strain + bar.initial_strain) for bar, strain in strains])

    def pack_law(self, concrete: ConcreteLaw) -> Array:
        stretched = [_mirrored(piece) for piece in _with_overshoot(concrete.tension)] if concrete.tension else []
        pieces = (*reversed(stretched), *_with_overshoot(concrete))
        return np.array([_pack_piece(piece, self.concrete.ultimate_strain, self._stress) for piece in pieces])

    def pack_curves(self, bars: Sequence[Bar], strains: Array, stresses: Array) -> Array:
        """Any broken line as the kernel's bars: one that is elastic along each segment, and a gauge for the ends.

        The last two axes run over the bars and over their points. Strains are those of the concrete at the bar.
        """
        strains, stresses = strains / self.concrete.ultimate_strain, stresses / self._stress
        start, end = strains[..., :-1], strains[..., 1:]
        slope = np.divide(np.diff(stresses), end - start, out=np.zeros(start.shape), where=end - start > 1e-12)
        # Each segment is slack at its point of least stress, so that their stresses add up to the line's.
        slack = np.clip(start - np.divide(stresses[..., :-1], slope, out=0 * slope, where=slope != 0), start, end)
        rows = np.zeros((*strains.shape, 11))
        places = np.reshape([(bar.y, bar.z) for bar in bars], (-1, 1, 2))
        rows[..., :2] = (places - self.centroid) / self._length
        segments, gauge = rows[..., :-1, :], rows[..., -1, :]
        segments[..., 2] = np.reshape([bar.area for bar in bars], (-1, 1)) / self._length**2
        for column, values in ((3, slack), (4, slope), (5, end - slack), (7, np.inf), (8, slack - start)):
            segments[..., column] = values
        gauge[..., 3], gauge[..., 7] = (end[..., -1] + start[..., 0]) / 2, (end[..., -1] - start[..., 0]) / 2
        return rows.reshape(*strains.shape[:-2], strains.shape[-2] * strains.shape[-1], 11)

    @staticmethod
    def _crack_gauges(hull: Array, cracking: float) -> Array:
        """Bars of no area on the outline, which fail where the concrete cracks and well after it is crushed."""
        points = hull[0, :2] + hull[0, 2] * np.column_stack([np.cos(_RIM), np.sin(_RIM)]) if hull[0, 2] else hull[:, :2]
        rows = np.zeros((len(points), 11))
        rows[:, :2], rows[:, 3], rows[:, 7] = points, (cracking - 1.5) / 2, (cracking + 1.5) / 2
        return rows

    def _pack_bar(self, bar: Bar) -> ArrayLike:
        steel, length, strain, stress = bar.law, self._length, self.concrete.ultimate_strain, self._stress
        if isinstance(steel, CurvedSteel):
            strains, stresses = np.array(steel.points)[:, None]
            return self.pack_curves([bar], strains - bar.initial_strain, stresses)
        return [
            (bar.y - self.centroid[0]) / length,
            (bar.z - self.centroid[1]) / length,
            bar.area / length**2,
            -bar.initial_strain / strain,
            steel.modulus * strain / stress,
            steel.yield_strain / strain,
            steel.hardening_modulus * strain / stress,
            steel.ultimate_strain / strain,
            steel.compressive_yield_strain / strain,
            *(reach / strain for reach in steel.hardening_strains),
        ]


def as_rows(values: ArrayLike) -> Array:
    return np.ascontiguousarray(values, dtype=float).reshape(-1, 3)


def _edges(ring: Ring, sense: int) -> Array:
    points = np.array(ring, dtype=float)
    y, z = (points - points[0]).T
    if sense * (y @ np.roll(z, -1) - z @ np.roll(y, -1)) < 0:
        points = points[::-1]
    return np.hstack([points, np.roll(points, -1, axis=0)])


def _area_and_centroid(edges: Array, circles: Array, near: Array) -> tuple[float, Array]:
    first, second = edges[:, :2] - near, edges[:, 2:] - near
    triangles = (first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]) / 2
    discs = np.pi * circles[:, 2] ** 2 * circles[:, 3]
    area = float(triangles.sum() + discs.sum())
    return area, near + (triangles @ (first + second) / 3 + discs @ (circles[:, :2] - near)) / area


def _with_overshoot(law: ConcreteLaw) -> tuple[Piece, ...]:
    """Trial planes may overshoot the ultimate strain; a level piece keeps them finite. No answer lies on it."""
    return *law.pieces, Piece(law.ultimate_strain, np.inf, (law.stress(law.ultimate_strain),))


def _mirrored(piece: Piece) -> Piece:
    coefficients = tuple(-c * (-1) ** k for k, c in enumerate(piece.coefficients))
    return Piece(-piece.end, -piece.start, coefficients, -piece.denominator)


def _pack_piece(piece: Piece, strain: float, stress: float) -> list[float]:
    coefficients = [c * strain**k / stress for k, c in enumerate(piece.coefficients)]
    # The integrands are of the law's degree plus two, and n Gauss points are exact to degree 2n - 1.
    order = 8 if piece.denominator else 2 if len(coefficients) <= 2 else 4
    padding = [0.0] * (6 - len(coefficients))
    return [piece.start / strain, piece.end / strain, *coefficients, *padding, piece.denominator * strain, order]
