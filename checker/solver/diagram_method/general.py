"""The general section model (4.1) to (4.24) and (4.56) to (4.62), on the section solver.

Rows and planes are those of `Section`. A section is uncracked, with concrete in tension, until its first peak or the
end of the tension diagram. After that concrete carries no tension, strains are means between cracks, and ψs stiffens
the stretched bars.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import ArrayLike, NDArray

from checker.solver import kernel
from checker.solver.capacity import ITERATIONS, Outcome, boundary, capacity, strain_planes
from checker.solver.diagram_method.concrete import chord_modulus
from checker.solver.diagram_method.fitting import Array, polynomials
from checker.solver.diagram_method.steel import SHORT_BOND, mean_strain_share
from checker.solver.laws import ConcreteLaw, Piece
from checker.solver.section import Section, as_rows

Mask = NDArray[np.bool_]
Responder = Callable[[Array], tuple[Array, Array, Array]]

_SQUARE = [[0, 1, 2], [1, 3, 4], [2, 4, 5]]


@dataclass(frozen=True)
class Cracks:
    opened: Mask  # for each row
    strains: Array  # for each row and bar: its stretch at a crack just after cracking; nil gives ψs = 1


@dataclass(frozen=True)
class State:
    """For each row; NaN unless it is solved. forces = secant·plane + initial, and d(forces) = tangent·d(plane)."""

    outcome: NDArray[np.int8]
    cracks: Cracks
    plane: Array  # with the imposed strain
    forces: Array
    secant: Array
    tangent: Array
    initial: Array  # of prestress and imposed strains
    bar_stresses: Array  # at a crack, if there is one
    psi: Array  # for each bar


class GeneralSection:
    def __init__(
        self,
        section: Section,
        tension: ConcreteLaw | None = None,
        bond: float = SHORT_BOND,
        imposed: ArrayLike = (0.0, 0.0, 0.0),
        imposed_on_bars: ArrayLike = 0.0,
        crack_stresses: ArrayLike = np.nan,
    ) -> None:
        """With no `tension` the section is cracked from the start and ψs is 1, as strength checks have it.

        `imposed` is the plane of the concrete's free strain, such as shrinkage; the bars have their own. Where a
        bar's entry of `crack_stresses` is a number, it replaces the stress found for the moment of cracking.
        """
        self.imposed, self._bond = np.asarray(imposed, dtype=float), bond
        places = np.reshape([(bar.y, bar.z) for bar in section.bars], (-1, 2))
        mismatches = (section.strain_at(self.imposed, places) - np.asarray(imposed_on_bars)).tolist()
        bars = [replace(bar, mismatch=bar.mismatch + more) for bar, more in zip(section.bars, mismatches, strict=True)]
        self.cracked = section.remade(section.concrete, bars)
        self.uncracked = section.remade(replace(section.concrete, tension=tension), bars) if tension else None
        self._arms = np.column_stack([np.ones(len(bars)), (section.centroid - places)[:, ::-1]])
        self._areas, self._moduli = np.reshape([(bar.area, bar.steel.modulus) for bar in bars], (-1, 2)).T
        self._stated = np.broadcast_to(crack_stresses, len(bars)) / self._moduli
        # Each bar's law against the strain of the concrete at it, padded to one length.
        lines = [np.array(bar.law.points) - [[bar.initial_strain], [0.0]] for bar in bars]
        size = max((line.shape[1] for line in lines), default=2)
        padded = [np.pad(line, ((0, 0), (0, size - line.shape[1])), "edge") for line in lines]
        self._strains, self._stresses = np.reshape(padded, (-1, 2, size)).transpose(1, 0, 2)
        self._at_rest = _along(self._strains, self._stresses, np.zeros(len(bars)))

    def cracking(self, forces: ArrayLike) -> Array:
        """Each row over the multiple of it that cracks the section, or crushes it uncracked."""
        rows = as_rows(forces)
        return capacity(self.uncracked, rows).utilisation if self.uncracked else np.full(len(rows), np.inf)

    def cracks(self, forces: ArrayLike, opened: ArrayLike = False) -> Cracks:
        """`opened` marks rows that an earlier load has cracked."""
        rows = as_rows(forces)
        cracked, strains = np.ones(len(rows), dtype=bool), np.zeros((len(rows), len(self._areas)))
        if self.uncracked:
            cracked = (strain_planes(self.uncracked, rows).outcome != Outcome.SOLVED) | np.asarray(opened, dtype=bool)
            loads = self._cracking_loads(self.uncracked, rows[cracked])
            found = np.maximum(np.nan_to_num(strain_planes(self.cracked, loads).plane @ self._arms.T), 0.0)
            strains[cracked] = np.where(np.isnan(self._stated), found, self._stated)
        return Cracks(cracked, strains)

    def solve(self, forces: ArrayLike, cracks: Cracks | None = None) -> State:
        """The state under each row, on the rising branch. If `cracks` keeps it whole, cracking is failure."""
        rows = as_rows(forces)
        cracks = cracks or self.cracks(rows)
        loads, planes = rows / self.cracked.force_scale, np.full(rows.shape, np.nan)
        ends, finite = np.full(len(rows), kernel.NOT_CONVERGED), np.isfinite(rows.sum(axis=1))
        for section, among, bars in self._parts(cracks, self._mean_lines(cracks), finite):
            ends[among], planes[among] = kernel.reach_each(section.packed, bars, loads[among], ITERATIONS)
        state = self.respond(planes * self.cracked.strain_scale + self.imposed, cracks)
        error = np.linalg.norm(state.forces / self.cracked.force_scale - loads, axis=1)
        balanced = error <= kernel.EQUILIBRIUM_TOLERANCE
        outcome = np.full(len(rows), Outcome.NOT_CONVERGED, dtype=np.int8)
        outcome[ends == kernel.EXHAUSTED] = Outcome.NOT_CARRIED
        outcome[(ends == kernel.REACHED) & balanced] = Outcome.SOLVED
        return _blanked(replace(state, outcome=outcome))

    def respond(self, planes: ArrayLike, cracks: Cracks | None = None) -> State:
        """The state at each plane; not carried past an ultimate strain. With no `cracks`, cracked with ψs = 1."""
        return _blanked(self.trial(planes, cracks))

    def responder(self, cracks: Cracks) -> Responder:
        """For many trials with the same cracks: forces, tangent stiffness and the largest share of a strain limit."""
        parts = self._parts(cracks, self._mean_lines(cracks), np.ones(len(cracks.opened), dtype=bool))
        return lambda planes: self._resisted(parts, planes - self.imposed)

    def _resisted(self, parts: list[tuple[Section, Mask, Array]], own: Array) -> tuple[Array, Array, Array]:
        count, force, strain = len(own), self.cracked.force_scale, self.cracked.strain_scale
        forces, tangent, strained = np.full((count, 3), np.nan), np.zeros((count, 6)), np.full(count, np.inf)
        for section, among, bars in parts:
            found = kernel.respond_each(section.packed, bars, own[among] / strain)
            forces[among], tangent[among], strained[among] = found
        return forces * force, tangent[:, _SQUARE] * force[:, None] / strain, strained

    def trial(self, planes: ArrayLike, cracks: Cracks | None = None) -> State:
        """As `respond`, but with values past an ultimate strain too, where an iteration may stray."""
        total = as_rows(planes)
        count, own = len(total), total - self.imposed
        cracks = cracks or Cracks(np.ones(count, dtype=bool), np.zeros((count, len(self._areas))))
        force, strain = self.cracked.force_scale, self.cracked.strain_scale
        secant, lines = np.zeros((count, 6)), self._mean_lines(cracks)
        parts = self._parts(cracks, lines, np.isfinite(own.sum(axis=1)))
        forces, tangent, strained = self._resisted(parts, own)
        for section, among, _ in parts:
            scaled = own[among] / strain
            bare = section.packed._replace(pieces=self._secant_pieces[section])
            secant[among] = kernel.respond_each(bare, np.empty((len(scaled), 0, 11)), scaled)[1]
        stretch = own @ self._arms.T
        stresses = _along(*lines, stretch)
        chords = chord_modulus((0 * stretch, stretch), (self._at_rest, stresses), self._moduli)
        stiffness = secant[:, _SQUARE] * force[:, None] / strain
        stiffness += np.einsum("rb,bi,bj->rij", chords * self._areas, self._arms, self._arms)
        psi = mean_strain_share(stresses - self._at_rest, self._crack_stresses(cracks), self._bond)
        return State(
            outcome=np.where(strained <= 1, Outcome.SOLVED, Outcome.NOT_CARRIED).astype(np.int8),
            cracks=cracks,
            plane=total,
            forces=forces,
            secant=stiffness,
            tangent=tangent,
            initial=(self._at_rest * self._areas) @ self._arms - stiffness @ self.imposed,
            bar_stresses=stresses,
            psi=np.where(stretch > 0, psi, 1.0),
        )

    def _cracking_loads(self, uncracked: Section, rows: Array) -> Array:
        """On the way to each row from no load or, if prestress alone cracks it, from the moment that balances that."""
        starts = np.array([[0, 0, 0], [0, 1, 1]]) * ((self._at_rest * self._areas) @ self._arms)
        start = starts[np.argmin(strain_planes(uncracked, starts).outcome)]
        loads, away = np.full(rows.shape, np.nan), np.abs(rows - start).sum(axis=1) > 0
        loads[away] = boundary(uncracked, start, rows[away] - start)
        return loads

    def _crack_stresses(self, cracks: Cracks) -> Array:
        """Over the stress at rest, so that a tendon counts from where the concrete around it is unstrained."""
        return _along(self._strains, self._stresses, cracks.strains * cracks.opened[:, None]) - self._at_rest

    def _mean_lines(self, cracks: Cracks) -> tuple[Array, Array]:
        """For each row and bar, the stress at a crack against the mean strain (3.40)."""
        first = (cracks.strains * cracks.opened[:, None])[..., None]
        turns = np.where(first > 0, first * [0.0, 1.0], self._strains[:, -1:])
        bare = np.broadcast_to(self._strains, (len(first), *self._strains.shape))
        strains = np.sort(np.concatenate([bare, turns], axis=-1))
        stresses = _along(self._strains[:, None], self._stresses[:, None], strains)
        psi = mean_strain_share(stresses - self._at_rest[:, None], self._crack_stresses(cracks)[..., None], self._bond)
        return np.where(strains > 0, psi, 1.0) * strains, stresses

    def _parts(self, cracks: Cracks, lines: tuple[Array, Array], asked: Mask) -> list[tuple[Section, Mask, Array]]:
        opened, whole, parts = asked & cracks.opened, asked & ~cracks.opened, []
        if opened.any():
            bars = self.cracked.pack_curves(self.cracked.bars, lines[0][opened], lines[1][opened])
            parts.append((self.cracked, opened, bars))
        if whole.any():
            section = self.uncracked or self.cracked
            parts.append((section, whole, np.tile(section.packed.bars, (int(whole.sum()), 1, 1))))
        return parts

    @cached_property
    def _secant_pieces(self) -> dict[Section, Array]:
        return {each: each.pack_law(_secant_law(each.concrete)) for each in (self.cracked, self.uncracked) if each}


def _along(strains: Array, stresses: Array, at: Array) -> Array:
    """Reads broken lines whose points run along the last axis."""
    start, length = strains[..., :-1], np.diff(strains)
    passed = np.clip((at[..., None] - start) / np.where(length > 0, length, 1.0), 0.0, 1.0)
    return np.asarray(stresses[..., 0] + (passed * np.diff(stresses)).sum(axis=-1))


def _secant_law(law: ConcreteLaw) -> ConcreteLaw:
    """A law whose slope is this one's secant modulus, so that the kernel's tangent stiffness is the secant one."""
    pieces = []
    for piece in law.pieces:
        # The first piece starts from no stress, so its constant term is rounding error.
        constant, rest = piece.coefficients[0] if piece.start else 0.0, Polynomial(piece.coefficients[1:] or (0.0,))

        def modulus(strain: Array, constant: float = constant, rest: Polynomial = rest, piece: Piece = piece) -> Array:
            return np.asarray((constant / np.maximum(strain, 1e-30) + rest(strain)) / (1 + piece.denominator * strain))

        for part in polynomials(modulus, (piece.start, piece.end), 4, 1e-6 * law.strength / law.ultimate_strain):
            pieces.append(replace(part, coefficients=tuple(map(float, Polynomial(part.coefficients).integ().coef))))
    return replace(law, pieces=tuple(pieces), tension=law.tension and _secant_law(law.tension))


def _blanked(state: State) -> State:
    solved = state.outcome == Outcome.SOLVED
    arrays = {name: getattr(state, name) for name in vars(state).keys() - {"outcome", "cracks"}}
    blanked = {name: np.where(solved, values.T, np.nan).T for name, values in arrays.items()}
    return State(state.outcome, state.cracks, **blanked)
