"""Equilibrium of sections and nodes and compatibility of bars under one combination, and their linearisation."""

from copy import copy
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse.linalg import splu

from checker.solver.frame import bars
from checker.solver.frame.linear import overall_imbalance
from checker.solver.frame.loads import Loads
from checker.solver.frame.nonlinear.laws import Laws
from checker.solver.frame.nonlinear.layout import Layout
from checker.solver.frame.structure import Array

# Shares of the elastic stiffness that keep a yielded section and an idle freedom solvable. No residual sees them.
_LEAST_SECTION, _LEAST_FRAME = 1e-8, 1e-13
_STRAIN = 1e-3  # what misfits are measured against


class Unknowns(NamedTuple):
    factor: float  # on the loads
    moved: Array  # [freedom]
    basic: Array  # [bar, basic]
    planes: Array  # [station, 3], without the strains of temperature

    def plus(self, share: float, change: "Unknowns") -> "Unknowns":
        return Unknowns(*(own + share * more for own, more in zip(self, change, strict=True)))  # type: ignore[operator,arg-type]


@dataclass(frozen=True)
class Point:
    """Unknowns, with what they leave unbalanced."""

    at: Unknowns
    forces: Array  # [station, (N, My, Mz)], by statics
    tangent: Array
    strained: Array  # [station]: the largest share of an ultimate strain
    ends: Array  # [bar, freedom]: displacements, with the imperfection
    taken: Array  # [freedom]: what the bars take, less the loads
    residuals: tuple[Array, Array, Array]  # of sections, bars and free freedoms
    scale: float  # the largest force
    errors: Array  # all the residuals, as shares

    @property
    def error(self) -> float:
        return float(np.abs(self.errors).max())


class Equations:
    def __init__(self, layout: Layout, loads: Loads, laws: Laws, lean: tuple[float, float] = (0.0, 0.0)) -> None:
        """`loads` has one case. `lean` is the frame's initial slope towards X and Y."""
        self.layout, self.loads, self.laws = layout, loads, laws
        frame, mesh, (_, _, width) = layout.frame, layout.mesh, layout.compatibility.shape
        spans, own = bars.simple_spans(frame, loads), len(layout.springs) - frame.held.size
        at_start = bars.start_forces(spans.end_forces)[mesh.bar, :, 0]
        self._span = bars.section_forces(loads, at_start, mesh.bar, mesh.x, mesh.after)
        self._span_ends = np.pad(spans.end_forces[:, :, 0], ((0, 0), (0, width - 12)))
        self._warming = loads.strains_at(mesh.bar, mesh.inside)[:, :3]
        elastic = layout.deformations(layout.compliance @ self._span[:, :3, None])[:, :6, 0]
        self._imposed = layout.deformations(self._warming[:, :, None])[:, :, 0]
        self._imposed[:, :6] = spans.deformations[:, :, 0] - elastic
        self._nodal, self._ground = (np.pad(values.ravel(), (0, own)) for values in (loads.nodal, loads.settlements))
        self._settled = self._ground * np.pad(frame.held.ravel(), (0, own))

        leaning = np.zeros((*frame.held.shape, 1))
        leaning[:, :2, 0] = np.outer(frame.points[:, 2], lean)
        self._leaning = np.pad(layout.assembly.at_bars(leaning)[:, :, 0], ((0, 0), (0, width - 12)))
        self._per_axial, self._per_factor = (
            layout.geometric(layout.second_order * axial) for axial in (np.ones(len(mesh.x)), self._span[:, 0])
        )
        lever = frame.lengths.mean() / 10
        self._arms = np.repeat([1.0, lever], 3)
        released = np.pad(frame.releases, ((0, 0), (0, width - 12)), constant_values=True)
        of_bars = np.broadcast_to(np.pad(np.tile(self._arms, 2), (0, width - 12), "edge"), released.shape)
        self._freedom_arms = np.append(np.tile(self._arms, len(frame.points)), of_bars[released])
        self._reaches = np.full(self._imposed.shape, _STRAIN)
        self._reaches[:, 0] *= frame.lengths
        self.strain_scale = np.empty((len(mesh.x), 3))
        for stations, law in laws:
            self.strain_scale[stations] = law.scale

    @property
    def unloaded(self) -> Unknowns:
        return Unknowns(0.0, *(np.zeros(like.shape) for like in (self._nodal, self._imposed, self.strain_scale)))

    def with_laws(self, laws: Laws) -> "Equations":
        changed = copy(self)
        changed.laws = laws
        return changed

    def point(self, at: Unknowns) -> Point:
        layout, count = self.layout, len(at.planes)
        at = at._replace(moved=np.where(self._settled != 0, at.factor * self._settled, at.moved))
        resisted, tangent, strained = np.empty((count, 3)), np.empty((count, 3, 3)), np.empty(count)
        for stations, law in self.laws:
            resisted[stations], tangent[stations], strained[stations] = law.respond(at.planes[stations])
        forces = _times(layout.shapes, at.basic[layout.mesh.bar]) + at.factor * self._span[:, :3]
        moved = self._at_bars(at.moved)
        misfit = layout.deformations(at.planes[:, :, None])[:, :, 0] + at.factor * self._imposed
        misfit += _times(layout.remainder, at.basic) - _times(layout.compatibility, moved)
        ends = moved + self._leaning
        end_forces = _times(layout.compatibility.transpose(0, 2, 1), at.basic) + at.factor * self._span_ends
        end_forces += _times(self._geometric(at), ends)
        taken = layout.from_bars @ end_forces.ravel() - at.factor * self._nodal
        unbalanced = (self._in_springs(at) - taken)[layout.free]
        arms = self._arms[2:5]
        sizes = forces / arms, taken / self._freedom_arms, at.factor * self._nodal / self._freedom_arms
        scale = max(1e3, *(np.abs(size).max() for size in sizes))
        errors = (forces - resisted) / arms / scale, misfit / self._reaches
        shares = np.concatenate([*map(np.ravel, errors), unbalanced / self._freedom_arms[layout.free] / scale])
        return Point(at, forces, tangent, strained, ends, taken, (forces - resisted, misfit, unbalanced), scale, shares)

    def secant(self, point: Point) -> Array:
        stiffness = np.empty(point.tangent.shape)
        for stations, law in self.laws:
            stiffness[stations] = law.secant(point.at.planes[stations])
        return stiffness

    def changes(self, point: Point, stiffness: Array) -> tuple[Unknowns, Unknowns]:
        """With this stiffness of the sections: the change that removes the residuals, and that for a unit of load.

        Raises `LinAlgError` or `RuntimeError` where it is singular.
        """
        layout, (of_sections, misfit, unbalanced) = self.layout, point.residuals
        compliance = np.asarray(np.linalg.inv(stiffness + _LEAST_SECTION * layout.rigidity))
        basic_stiffness = np.linalg.inv(layout.flexibility(compliance) + layout.remainder)
        equilibrium, geometric = layout.compatibility.transpose(0, 2, 1).copy(), self._geometric(point.at)
        equilibrium[:, :, 0] += _times(self._per_axial, point.ends)
        of_bars = equilibrium @ basic_stiffness @ layout.compatibility + geometric

        strains = compliance @ np.stack([of_sections, self._span[:, :3]], axis=2)
        held = -basic_stiffness @ (np.stack([misfit, self._imposed], axis=2) + layout.deformations(strains))
        end_forces = equilibrium @ held
        end_forces[:, :, 1] += self._span_ends + _times(self._per_factor, point.ends)
        end_forces[:, :, 1] += _times(of_bars, self._at_bars(self._settled))
        loads = np.column_stack([unbalanced, (self._nodal + layout.springs * self._ground)[layout.free]])
        loads = layout.scaling[:, None] * loads - layout.to_free @ end_forces.reshape(-1, 2)
        moved = np.column_stack([0 * self._settled, self._settled])
        if len(loads):
            moved[layout.free] = layout.scaling[:, None] * _factorised(layout.matrix(of_bars, _LEAST_FRAME)).solve(
                loads
            )
        basic = held + basic_stiffness @ layout.compatibility @ (layout.to_bars @ moved).reshape(len(held), -1, 2)
        planes = strains + compliance @ (layout.shapes @ basic[layout.mesh.bar])
        first, second = (Unknowns(float(i), moved[:, i], basic[..., i], planes[..., i]) for i in range(2))
        return first, second

    def buckling_bar(self, point: Point) -> int | None:
        """The bar that axial forces drive most, if some motion meets no stiffness. Softening counts as none."""
        layout = self.layout
        if not (layout.second_order and (point.forces[:, 0] < -1e-6 * point.scale).any()):
            return None
        root = np.linalg.cholesky(layout.compliance)
        values, vectors = np.linalg.eigh(root.transpose(0, 2, 1) @ point.tangent @ root)
        vectors = root @ vectors
        compliance = vectors / np.maximum(values, 100 * _LEAST_SECTION)[:, None, :] @ vectors.transpose(0, 2, 1)
        basic_stiffness = np.linalg.inv(layout.flexibility(compliance) + layout.remainder)
        geometric = self._geometric(point.at)
        of_bars = layout.compatibility.transpose(0, 2, 1) @ basic_stiffness @ layout.compatibility + geometric
        factors = _factorised(layout.matrix(of_bars, 1e3 * _LEAST_FRAME), pivoting=0.0)
        if (factors.U.diagonal() > 0).all():
            return None
        mode = np.random.default_rng(0).standard_normal(len(layout.free))
        for _ in range(4):
            mode = factors.solve(mode / np.linalg.norm(mode))
        ends = (layout.from_free @ mode).reshape(len(geometric), -1)
        return int(np.argmin((ends * _times(geometric, ends)).sum(axis=1)))

    def section_forces(self, point: Point) -> Array:
        """[station, (N, My, Mz, Qy, Qz, T)]. Shears are across the bar's bent axis."""
        layout, mesh = self.layout, self.layout.mesh
        basic, span = point.at.basic[mesh.bar], point.at.factor * self._span
        turned = layout.second_order * point.forces[:, :1] * _times(layout.slopes, point.ends[mesh.bar])
        turned -= (mesh.integral(turned) / layout.frame.lengths[:, None])[mesh.bar]
        shears = _times(layout.shears, basic) + span[:, 3:5] + turned
        return np.column_stack([point.forces, shears, basic[:, 5] + span[:, 5]])

    def reactions(self, point: Point) -> Array:
        """[node, 6]"""
        held = self.layout.frame.held
        return np.where(held, *(each[: held.size].reshape(-1, 6) for each in (point.taken, self._in_springs(point.at))))

    def imbalance(self, point: Point) -> float:
        """The most that is unbalanced at a section, at a node, or between all the loads and reactions."""
        if not point.at.factor:
            return point.error
        # The couples of the axial forces on the moved frame are no part of the loads as they were given.
        couples = self.layout.assembly.at_nodes(_times(self._geometric(point.at), point.ends)[:, :12, None])
        reactions = (self.reactions(point)[:, :, None] - couples) / point.at.factor
        scale = np.array([point.scale / point.at.factor])
        return max(point.error, float(overall_imbalance(self.layout.frame, self.loads, reactions, scale)[0]))

    def movements(self, point: Point) -> Array:
        """[station, (y, z)]: of the axis along the bar's own axes, with the movement of its ends."""
        mesh, at = self.layout.mesh, point.at
        kinks = mesh.weight[:, None] * (at.planes + at.factor * self._warming)[:, [2, 1]]
        turn, lever = (np.cumsum(each, axis=0) for each in (kinks, kinks * mesh.x[:, None]))
        # What earlier bars add to these sums is straight along this one, so it goes with the chord.
        bent, lasts = turn * mesh.x[:, None] - lever, np.append(mesh.firsts[1:], len(mesh.x)) - 1
        ends, share = self._at_bars(at.moved), (mesh.x / self.layout.frame.lengths[mesh.bar])[:, None]
        first, last = (ends[:, 1:3] - bent[mesh.firsts])[mesh.bar], (ends[:, 7:9] - bent[lasts])[mesh.bar]
        return np.asarray(bent + first + share * (last - first))

    def slopes(self, point: Point) -> Array:
        """[station]: how far the axis has turned."""
        return np.asarray(np.abs(_times(self.layout.slopes, point.ends[self.layout.mesh.bar])).max(axis=1))

    def _at_bars(self, moved: Array) -> Array:
        return np.asarray(self.layout.to_bars @ moved).reshape(self._span_ends.shape)

    def _geometric(self, at: Unknowns) -> Array:
        return np.asarray(at.basic[:, :1, None] * self._per_axial + at.factor * self._per_factor)

    def _in_springs(self, at: Unknowns) -> Array:
        return np.asarray(self.layout.springs * (at.factor * self._ground - at.moved))


def _times(matrices: Array, vectors: Array) -> Array:
    return np.asarray(np.einsum("nij,nj->ni", matrices, vectors))


def _factorised(matrix: Any, pivoting: float = 0.01) -> Any:
    return splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=pivoting, options={"SymmetricMode": True})
