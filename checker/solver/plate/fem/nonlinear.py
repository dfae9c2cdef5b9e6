"""Follows a load by secant iterations. Steps prescribe the load's displacement, so that a peak can be passed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from checker.solver.plate.fem.layers import Laminate
from checker.solver.plate.fem.mesh import Array, Indices
from checker.solver.plate.fem.secants import cracking_strain
from checker.solver.plate.fem.structure import BX, FREEDOMS, Structure, W

FORCE_TOLERANCE = 0.01  # unbalanced forces, over the loads and reactions
MOVEMENT_TOLERANCE = 0.002  # the next correction, over the movements
_MOST_ITERATIONS = 120
_REFRESH = 8  # iterations with one factorised stiffness
_STRIDE = 0.5  # the most that one iteration changes the movements by
_MIXED = 32  # iterations
_GROWTH = 1.35  # of the displacement, from step to step
_MOST_STEPS = 60
_MOST_MISSES = 3
_SHORT = 4  # short steps in one
_LEVEL, _LONG = 0.02, 1.5  # the load is level if it gains less than this while the displacement grows so many times
_FALLEN = 0.75
_MECHANISM = 1 / 15  # a movement of this share of the plate's size

Ending = Literal["carried", "level", "fallen", "bar_strain", "mechanism", "diverged"]


@dataclass(frozen=True)
class State:
    factor: float
    moved: Array
    stiffness: Array
    converged: bool


@dataclass
class Path:
    curve: list[tuple[float, float]] = field(default_factory=list)  # load factors, with the greatest movement
    loaded: State | None = None  # under the load itself
    peak: State | None = None
    ending: Ending = "diverged"

    @property
    def reached(self) -> float:
        return self.peak.factor if self.peak else 0.0

    @property
    def collapse(self) -> float | None:
        """Known only where states in equilibrium show that no more is carried."""
        return self.reached if self.peak and self.ending not in ("carried", "diverged") else None


class Run:
    def __init__(
        self, structure: Structure, laminates: Sequence[Laminate], load: Array, zones: Indices | None = None
    ) -> None:
        """`zones` gives each element's laminate, if not as in the structure."""
        zones = structure.zones if zones is None else zones
        self.structure, self.laminates, self.load = structure, laminates, load
        self._zones = [(each, np.flatnonzero(zones == zone)) for zone, each in enumerate(laminates)]
        self._reach = float(np.ptp(structure.mesh.points, axis=0).max())
        turns = np.arange(structure.count) % FREEDOMS >= BX
        self._as_movement = np.where(turns, structure.mesh.size, 1.0)
        self._as_force = np.isin(np.arange(structure.count), structure.active) / self._as_movement

    def secant(self, strains: Array) -> Array:
        d = np.empty((*strains.shape, 8))
        for laminate, cells in self._zones:
            d[cells] = laminate.secant(strains[cells].reshape(-1, 8), self.structure.bends).reshape(-1, 4, 8, 8)
        return d

    def solver(self, state: State) -> Callable[[Array], Array]:
        """With the stiffness that the state has left."""
        return self.structure.solver(state.stiffness, state.moved[W::FREEDOMS] < 0)

    def settle(self, moved: Array, work: float | None = None) -> State:
        """Under the load itself, or under the multiple of it whose displacement `load @ moved` is `work`."""
        structure, load = self.structure, self.load
        trials: list[Array] = []
        steps: list[Array] = []
        best: tuple[float, State] | None = None
        for iteration in range(_MOST_ITERATIONS):
            strains, lifted = structure.strains(moved), moved[W::FREEDOMS] < 0
            stiffness = self.secant(strains)
            growing = len(steps) > 1 and np.linalg.norm(steps[-1]) > 2 * np.linalg.norm(steps[-2])
            if len(steps) in (0, _REFRESH) or growing:
                solve = structure.solver(stiffness, lifted)
                unit, trials, steps = solve(load), [], []
            held = structure.supported(moved, lifted)
            taken = structure.resisted((stiffness @ strains[..., None])[..., 0]) + held
            back = solve(taken)
            factor = 1.0 if work is None else float((work - load @ (moved - back)) / (load @ unit))
            step, size = factor * unit - back, np.linalg.norm(moved) + 1e-30
            forces = np.linalg.norm(factor * load * self._as_force) + np.linalg.norm(held * self._as_force) + 1e-30
            unbalanced = np.linalg.norm((factor * load - taken) * self._as_force) / forces
            error = float(max(unbalanced / FORCE_TOLERANCE, np.linalg.norm(step) / size / MOVEMENT_TOLERANCE))
            if not best or error < best[0]:
                best = error, State(factor, moved, stiffness, error <= 1)
            if error <= 1 or not np.abs(moved + step).max() < self._reach:
                break
            trials.append(moved + step)
            steps.append(step * self._as_movement)
            # Mixing is fast, but may circle round an unstable state, from which plain iterations move on.
            mixed = _anderson(trials, steps) if iteration < _MIXED or iteration // _REFRESH % 3 == 2 else trials[-1]
            moved = moved + (mixed - moved) * min(_STRIDE * size / (np.linalg.norm(mixed - moved) + 1e-30), 1.0)
        assert best
        return best[1]

    def states(self, growth: float = _GROWTH) -> Iterator[State]:
        """A step that meets a failure is tried again shorter. A short one that finds no equilibrium is passed over."""
        moved = self._uncracked() * self.structure.solve_elastic(self.load)
        last, further, misses, short = None, 1.0, 0, 0
        for _ in range(_MOST_STEPS):
            state = self.settle(further * moved, further * float(self.load @ moved))
            failed = not state.converged or self._bar_share(state) > 1
            if last and not short and (failed or state.factor < 0.9 * last.factor):
                further, short = growth ** (1 / _SHORT), _SHORT
                continue
            misses = 0 if state.converged else misses + 1
            if state.converged:
                yield (last := state)
            elif misses == _MOST_MISSES:
                return
            short = max(short - state.converged, 0)
            moved, further = state.moved, growth if not short or misses else growth ** (1 / _SHORT)

    def _bar_share(self, state: State) -> float:
        strains = self.structure.strains(state.moved)
        return max(each.bar_strain_share(strains[cells].reshape(-1, 8)) for each, cells in self._zones)

    def _leap(self) -> State | None:
        state = self.settle(self.structure.solve_elastic(self.load))
        return state if state.converged and self._bar_share(state) <= 1 else None

    def follow(self, to_collapse: bool = False) -> Path:
        path, below, works = Path(), None, []
        # The laws have no memory, so steps are needed only to find the peak, or if one leap fails.
        if not (to_collapse and self.load[self.structure.active].any()) and (leap := self._leap()):
            return Path([], leap, leap, "carried")
        for state in self.states():
            if (share := self._bar_share(state)) > 1:
                path.ending = "bar_strain"
                break
            if state.factor >= 1 and not path.loaded:
                part = (1 - below.factor) / (state.factor - below.factor) if below else 1 / state.factor
                start = part * state.moved + (1 - part) * (below.moved if below else 0.0)
                path.loaded = exact if (exact := self.settle(start)).converged else state
                if not to_collapse:
                    path.ending = "carried"
                    break
            below, path.peak = state, state if not path.peak or state.factor > path.peak.factor else path.peak
            path.curve.append((state.factor, float(np.abs(state.moved.reshape(-1, FREEDOMS)[:, :BX]).max())))
            works.append(self.load @ state.moved)
            earlier = [point[0] for point, work in zip(path.curve, works, strict=True) if work <= works[-1] / _LONG]
            if path.curve[-1][1] > _MECHANISM * self._reach:
                path.ending = "mechanism"
            # Cracking too makes the load dip or pause, while the bars have yet to take it up.
            elif earlier and (share > 0.25 or self._crushed(state) or share == 0):
                if state.factor < _FALLEN * path.peak.factor:
                    path.ending = "fallen"
                elif path.peak.factor < (1 + _LEVEL) * max(earlier):
                    path.ending = "level"
            if path.ending != "diverged":
                break
        if to_collapse and not path.loaded and path.collapse is None and (leap := self._leap()):
            path.loaded = path.peak = leap
        return path

    def cracked(self, state: State) -> NDArray[np.bool_]:
        strains, found = (
            self.structure.means(self.structure.strains(state.moved)),
            np.zeros(len(self.structure.zones), bool),
        )
        for each, cells in self._zones:
            limit = cracking_strain(each.concrete.modulus, each.concrete.tensile_strength)
            found[cells] = face_strains(strains[cells], each.h)[0].max(axis=0) > limit
        return found

    def _crushed(self, state: State) -> bool:
        strains = self.structure.strains(state.moved)
        return any(
            face_strains(strains[cells], each.h)[1].min(initial=0) < -each.concrete.ultimate_strain
            for each, cells in self._zones
        )

    def _uncracked(self) -> float:
        """A load factor at which cracking and crushing have barely begun."""
        strains, level = self.structure.strains(self.structure.solve_elastic(self.load)), 1.0
        for each, cells in self._zones:
            first, second = face_strains(strains[cells], each.h)
            c = each.concrete
            stretched, compressed = first.max(initial=0) / c.tensile_strength, -second.min(initial=0) / c.strength
            level = max(level, c.modulus * stretched / 2, c.modulus * compressed * 2)
        return 1 / level


def face_strains(strains: Array, h: float) -> tuple[Array, Array]:
    """The greater and the lesser principal strain, each [bottom or top, ...]."""
    x, y, shear = np.moveaxis(np.array([strains[..., :3] + z * strains[..., 3:6] for z in (h / 2, -h / 2)]), -1, 0)
    radius = np.hypot(x - y, shear)
    return (x + y + radius) / 2, (x + y - radius) / 2


def _anderson(trials: Sequence[Array], steps: Sequence[Array]) -> Array:
    """The mix of the last trials whose corrections cancel best."""
    if len(trials) < 2:
        return trials[-1]
    changes = np.diff(steps, axis=0)
    gram = changes @ changes.T
    mix = np.linalg.lstsq(gram + 1e-4 * np.diag(gram.diagonal()), changes @ steps[-1], rcond=1e-12)[0]
    return np.asarray(trials[-1] - mix @ np.diff(trials, axis=0))
