"""One plate under its load cases and combinations. Nothing is solved until it is asked for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.engine.analysis.plates import laminates
from checker.engine.analysis.plates.covering import covering
from checker.engine.analysis.plates.readings import Readings
from checker.engine.analysis.plates.scheme import Scheme
from checker.engine.examiner import Examiner
from checker.engine.load_cases import formula
from checker.engine.load_factors import Array, Factors
from checker.engine.sources import Ledger
from checker.model.members import Member
from checker.solver.plate.fem.layers import Laminate
from checker.solver.plate.fem.nonlinear import Path, Run
from checker.solver.plate.fem.structure import FREEDOMS, Structure, W

MOST_RUNS = {"nonlinear": 12, "linear": 200}  # for one limit state
_SERVICE = ("modulus", "creep")


@dataclass(frozen=True)
class Combination:
    name: str
    total: Array  # the factors on the cases, with γn
    long: Array


@dataclass(frozen=True)
class Response:
    moved: Array
    forces: Array  # [element, 8], as they are checked
    at_nodes: Array
    columns: Array  # [column, (F, Mx, My)] in kN and kN·m

    @property
    def rows(self) -> Array:
        """In the order of `Readings.cells`."""
        return np.concatenate([self.forces, self.at_nodes], axis=-2)


@dataclass(frozen=True)
class Ultimate:
    combination: Combination
    path: Path
    whole: Response  # elastic, if the path did not reach the load
    lasting: Response


@dataclass(frozen=True)
class Service:
    combination: Combination
    whole: Response
    lasting: Response
    long_movement: Array  # with creep
    total_movement: Array
    strains: Array  # [element, 8] under the whole load, with no creep
    settled: bool = True


class Solution:
    def __init__(self, examiner: Examiner, member: Member) -> None:
        """Raises ValueError as `Scheme` does, and `UnknownError` if the concrete has no modulus."""
        self.examiner, self.member, self.ledger = examiner, member, Ledger()
        self._gross = [laminates.gross(examiner.section(name), self.ledger) for name in member.section_names]
        self.scheme = Scheme(examiner.model, member, self._gross[0].concrete.modulus)
        self.nonlinear = self.scheme.plan.method == "nonlinear"
        self.service_ledger = Ledger()
        self.incomplete: set[str] = set()  # the states that have more combinations than were run

    @cached_property
    def structure(self) -> Structure:
        scheme = self.scheme
        return Structure(scheme.mesh, self._gross, scheme.zones, scheme.supports, scheme.freedoms)

    @cached_property
    def readings(self) -> Readings:
        return Readings(self.scheme)

    def _response(self, factors: Array, solve: Callable[[Array], Array], stiffness: Array) -> Response:
        structure, rows = self.structure, np.array(self.scheme.column_rows, np.intp).reshape(-1, 3)
        moved = solve(factors @ self.scheme.loads)
        forces = self.readings.of(structure.forces(structure.stresses(stiffness, moved)), factors, moved)
        count = len(structure.zones)
        return Response(moved, forces[:count], forces[count:], structure.reactions(moved)[rows] / [1e3, 1e6, 1e6])

    @cached_property
    def by_case(self) -> Response:
        """Elastic, with a first axis for the cases."""
        structure, alone = self.structure, np.eye(len(self.scheme.cases))
        each = [vars(self._response(factors, structure.solve_elastic, structure.elastic)) for factors in alone]
        return Response(**{key: np.array([one[key] for one in each]) for key in each[0]})

    @property
    def largest_movements(self) -> Array:
        moved = self.by_case.moved.reshape(len(self.scheme.cases), -1, FREEDOMS)[..., : W + 1]
        return np.asarray(np.linalg.norm(moved, axis=2).max(axis=1))

    def elastic(self, factors: Array) -> Response:
        return Response(**{key: np.tensordot(factors, part, 1) for key, part in vars(self.by_case).items()})

    @cached_property
    def gamma_n(self) -> Mapping[str, float]:
        examiner = self.examiner
        wanted = examiner.model.project.apply_gamma_n is not False
        return examiner.gamma_n(examiner.subjects(self.member)[0]) if wanted else {}

    def factors(self, state: str) -> Factors:
        assert self.examiner.pack.head.combinations  # reading the model has seen to it
        return Factors(self.scheme.cases, self.examiner.pack.head.combinations, state)

    def combinations(self, state: str) -> list[Combination]:
        cases, gamma_n = self.by_case, self.gamma_n.get(state, 1.0)
        groups = [cases.forces[..., :3], cases.forces[..., 3:6], cases.forces[..., 6:]]
        groups += [cases.columns[..., 0], cases.columns[..., 1:], cases.moved[:, W::FREEDOMS]]
        found = covering(self.factors(state), groups, MOST_RUNS[self.scheme.plan.method], state == "sls")
        if not found.complete:
            self.incomplete.add(state)
        return [
            Combination(formula(self.scheme.cases, total, gamma_n), gamma_n * total, gamma_n * long)
            for total, long in zip(found.total, found.long, strict=True)
        ]

    @cached_property
    def ultimate(self) -> list[Ultimate]:
        """Nonlinear runs. The combination that strains the plate most is followed on to collapse."""
        design = [laminates.reinforced(each, self.ledger) for each in self.examiner.subjects(self.member)]
        combinations, runs = self.combinations("uls"), []
        heaviest = max(combinations, key=lambda c: c.total @ self.scheme.loads @ (c.total @ self.by_case.moved))
        for each in combinations:
            run = Run(self.structure, design, each.total @ self.scheme.loads)
            path = run.follow(to_collapse=each is heaviest)
            runs.append(Ultimate(each, path, *self._parts(run, path, each)))
        return runs

    def _parts(self, run: Run, path: Path, combination: Combination) -> tuple[Response, Response]:
        """The whole load and its long-term part on the stiffness that the run left, and so in exact equilibrium."""
        if not path.loaded:
            return self.elastic(combination.total), self.elastic(combination.long)
        solve, stiffness = run.solver(path.loaded), path.loaded.stiffness
        return self._response(combination.total, solve, stiffness), self._response(combination.long, solve, stiffness)

    @cached_property
    def service_laminates(self) -> tuple[list[Laminate], list[Laminate]]:
        """For short-term load, and for long-term load: each zone whole, then each zone cracked."""
        short, creeps, ledger = [], [], self.service_ledger
        for subject in self.examiner.subjects(self.member):
            modulus, creep = (laminates.defined(self.examiner, subject, f"plate_{key}", ledger) for key in _SERVICE)
            short.append(laminates.reinforced(subject, ledger, float(modulus)))
            creeps.append(float(creep))
        return short, [
            each.crept(creep, cracked) for cracked in (False, True) for each, creep in zip(short, creeps, strict=True)
        ]

    @cached_property
    def service(self) -> list[Service]:
        combinations = self.combinations("sls")
        return list(map(self._cracked, combinations)) if self.nonlinear else self._uncracked(combinations)

    def _uncracked(self, combinations: list[Combination]) -> list[Service]:
        structure, loads = self.structure, self.scheme.loads
        share = laminates.defined(
            self.examiner, self.examiner.subjects(self.member)[0], "plate_uncracked_share", self.service_ledger
        )
        short, crept = (
            share * np.array([each.elastic for each in own])[structure.zones, None] for own in self.service_laminates
        )
        at_once, in_time = (np.array(list(map(structure.solver(d), loads))) for d in (short, crept))
        found = []
        for each in combinations:
            whole, long = self.elastic(each.total), each.long @ in_time
            total = long + (each.total - each.long) @ at_once
            strains = structure.means(structure.strains(whole.moved))
            found.append(Service(each, whole, self.elastic(each.long), long, total, strains))
        return found

    def _cracked(self, combination: Combination) -> Service:
        """The long-term load meets the cracks that the whole load has made."""
        structure, loads = self.structure, self.scheme.loads
        (at_once, in_time), load = self.service_laminates, combination.total @ loads
        now = (short := Run(structure, at_once, load)).follow()
        cracked = short.cracked(now.loaded) if now.loaded else False
        crept = Run(structure, in_time, load, structure.zones + len(at_once) * cracked)
        if not (now.loaded and (later := crept.follow()).loaded):
            return replace(self._uncracked([combination])[0], settled=False)
        whole, lasting = self._parts(short, now, combination)
        long = crept.solver(later.loaded)(combination.long @ loads)
        strains = structure.means(structure.strains(whole.moved))
        return Service(combination, whole, lasting, long, long + whole.moved - lasting.moved, strains)
