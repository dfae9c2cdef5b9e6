"""The tables' rows, member by member. They stay arrays until their member is checked."""

import gc
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import product

import numpy as np

from checker.documents.faults import Fault, InputError
from checker.engine.supply import CaseForces, Doubt, PlacedRow, Supply
from checker.engine.values import Gap
from checker.model.fields import fold
from checker.model.members import Member
from checker.model.sections import BarSection, Section
from checker.model.submission import Model
from checker.readers.forces import axes
from checker.readers.forces.axes import Array
from checker.readers.forces.blocks import Pool, Pools
from checker.readers.forces.labels import STATES
from checker.readers.forces.owners import length_of, listed
from checker.readers.forces.rows import CASES, COMPONENTS, HARMLESS, Index, TableRows, family_of
from checker.readers.forces.tables import TableFile, read_table
from checker.readers.forces.vocabulary import whole_number

_OTHER_SIGN = " (−Mz)"
_MIDDLE = 0.3, 0.7  # of the length
_OF_MOMENTS = ("strength.normal", "stress", "crack.formation", "crack.width", "crack.closure", "deflection", "fire.R")
_TOTALS = ("uls", "sls", "fire")


def join_tables(model: Model, files: Sequence[TableFile]) -> "Joined":
    pools, tables, faults = Pools(Pool(), Pool()), [], list[Fault]()
    for position, file in enumerate(files):
        try:
            with _no_collection():
                tables.append(read_table(position, file, model.project.force_tables, pools))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults)
    return Joined(TableRows(model, tables, pools))


@contextmanager
def _no_collection() -> Iterator[None]:
    """Rows make no cycles, and looking for them among so many lists would double the time."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


class Joined:
    def __init__(self, rows: TableRows) -> None:
        self.rows, self.model = rows, rows.model
        self._order = np.argsort(rows.member, kind="stable")
        self._starts = np.searchsorted(rows.member[self._order], np.arange(len(self.model.members) + 1))

    def _all_of(self, position: int) -> Index:
        return self._order[self._starts[position] : self._starts[position + 1]]

    def used_by(self, position: int) -> Index:
        own = self._all_of(position)
        return np.asarray(own[self.rows.reason[own] == 0])

    @cached_property
    def counts(self) -> list[int]:
        return np.diff(self._starts).tolist()  # type: ignore[no-any-return]

    def supply(self, position: int) -> Supply:
        member, own, supply = self.model.members[position], self.used_by(position), Supply()
        supply.doubts += self._doubts(position)
        if not len(own):
            return supply
        supply.assumptions += self._assumptions(member, own)
        cased = self.rows.state[own] == CASES
        for mirrored in (False, True) if self.takes_both_signs(position) else (False,):
            forces, suffix = self._forces(member, own, mirrored), _OTHER_SIGN * mirrored
            supply.rows += self._force_rows(member, own, forces, suffix)
            if cased.any():
                supply.cases.append(self._case_forces(member, own[cased], forces[cased], suffix))
            if mirrored:
                supply.assumptions.append(Gap("both_signs"))
        return supply

    def _sections(self, member: Member) -> list[Section]:
        return [self.model.sections[self.model.section_names[fold(name)]] for name in member.section_names]

    def _raw(self, own: Index, keys: Sequence[str], thickness: float = 0.0) -> Array:
        rows, forces = self.rows, np.zeros((len(own), len(keys)))
        for index in np.unique(rows.block[own]):
            block, inside = rows.blocks[index], np.flatnonzero(rows.block[own] == index)
            for column, name in enumerate(block.columns.forces):
                factor = thickness if name in block.columns.stresses else 1.0
                forces[inside, keys.index(name)] = factor * block.forces[own[inside] - rows.first[index], column]
        return forces

    def _unsettled(self, own: Index) -> Index:
        unsettled = [
            index for index in np.unique(self.rows.block[own]) if not self.rows.blocks[index].columns.dialect.mz
        ]
        return np.flatnonzero(np.isin(self.rows.block[own], unsettled))

    def _forces(self, member: Member, own: Index, mirrored: bool = False) -> Array:
        family, owners, elements = family_of(member, self.model), self.rows.owners, self.rows.element[own]
        forces = self._raw(own, COMPONENTS[family], getattr(self._sections(member)[0], "h", 0.0) / 1000)
        angle = np.nan_to_num(owners.angle[elements])
        if mirrored:
            forces[self._unsettled(own)] *= axes.MIRROR
        if family == "bar":
            return axes.turned_bars(forces, angle, owners.end[elements] < owners.start[elements])
        if family == "joint":
            forces[:, 0] = np.abs(forces[:, 0])
        return axes.turned_plates(forces, angle) if family == "plate" else forces

    def takes_both_signs(self, position: int) -> bool:
        member, own = self.model.members[position], self.used_by(position)
        if self.model.project.force_tables.positive_mz or family_of(member, self.model) != "bar":
            return False
        heated = set(member.fire.sides or ()) if member.fire else set()
        even = all(isinstance(each, BarSection) and axes.is_symmetric(each) for each in self._sections(member))
        if (
            even
            and ("left" in heated) == ("right" in heated)
            and not any((e.angle or 0) % 180 for e in member.elements)
        ):
            return False
        return bool(self._raw(own[self._unsettled(own)], COMPONENTS["bar"])[:, 2].any())

    def _origin(self, row: int) -> tuple[str, int] | None:
        by_member = "member" in self.rows.blocks[self.rows.block[row]].columns.roles
        return None if by_member else (self.rows.owners.names[self.rows.element[row]], int(self.rows.station[row]))

    def _force_rows(self, member: Member, own: Index, forces: Array, suffix: str) -> Iterator[PlacedRow]:
        rows, keys = self.rows, COMPONENTS[family_of(member, self.model)]
        values = dict(zip(own.tolist(), (forces + 0.0).tolist(), strict=True))
        for row, total in values.items():
            label, part = rows.label_of(row), int(rows.long[row])
            if label.state not in _TOTALS or label.bound == "min":
                continue
            long = None
            if part >= 0 and not label.bound and member.kind != "joint":
                long = {key: value for key, value in zip(keys, values[part], strict=True) if key in self._lasting(part)}
            corners = _corners(keys, total, values[rows.other_bound[row]]) if label.bound else [total]
            for number, corner in enumerate(corners, 1):
                name = label.name + (f" #{rows.line[row]}" + f".{number}" * bool(label.bound) if label.apart else "")
                yield PlacedRow.of(
                    dict(zip(keys, corner, strict=True)),
                    long,
                    state=label.state,
                    name=(name + suffix).strip() or None,
                    at=None if np.isnan(rows.at[row]) else round(float(rows.at[row]), 6),
                    origin=self._origin(row),
                )

    def _lasting(self, row: int) -> Collection[str]:
        """The forces that a long-term row gives. Turning an element mixes them, so then it must give them all."""
        columns, angle = self.rows.blocks[self.rows.block[row]].columns, self.rows.owners.angle[self.rows.element[row]]
        return () if abs(angle) > 0 and len(columns.forces) < len(COMPONENTS[columns.family]) else columns.forces

    def _case_forces(self, member: Member, own: Index, forces: Array, suffix: str) -> CaseForces:
        rows, cases = self.rows, self.model.load_cases
        _, firsts, points = np.unique(2 * rows.point[own] + rows.turn[own], return_index=True, return_inverse=True)
        values = np.full((len(cases), len(firsts), forces.shape[1]), np.nan)
        values[rows.case[own], points] = forces
        # A case with no jump at a station that another gives twice has one value for both sides.
        for second in np.flatnonzero(rows.turn[own[firsts]]):
            values[:, second] = np.where(np.isnan(values[:, second]), values[:, second - 1], values[:, second])
        acting = [index for index, case in enumerate(cases) if case.kind != "ignored"]
        return CaseForces(
            cases=[cases[index] for index in acting],
            keys=COMPONENTS[family_of(member, self.model)],
            stations=np.round(rows.at[own[firsts]], 6),
            values=values[acting],
            origins=[self._origin(row) for row in own[firsts]],
            suffix=suffix,
        )

    def _assumptions(self, member: Member, own: Index) -> Iterator[Gap]:
        keys = COMPONENTS[family_of(member, self.model)]
        for block in (self.rows.blocks[index] for index in np.unique(self.rows.block[own])):
            if block.columns.program != "plain" and (
                absent := [key for key in keys if key not in block.columns.forces]
            ):
                yield Gap("absent_columns", ", ".join(absent))
        for label in (self.rows.labels[code] for code in np.unique(self.rows.label[own])):
            if label.bound or label.special:
                yield Gap("envelope" if label.bound else "special_rows")
        if (~np.isnan(self.rows.at[own]) & (self.rows.station[own] > 0)).any():
            yield Gap("even_stations")

    def _doubts(self, position: int) -> Iterator[Doubt]:
        rows, member, own = self.rows, self.model.members[position], self.used_by(position)
        lost = self._all_of(position)
        lost = lost[rows.reason[lost] > len(HARMLESS)]
        yield from (Doubt(_states(state), Gap("rejected_rows")) for state in np.unique(rows.state[lost]))
        for state, absent in self.absent_elements(position).items():
            yield Doubt(_states(state), Gap("absent_elements", ", ".join(absent[:10]) + ", …" * (len(absent) > 10)))
        blocks = [rows.blocks[index].columns for index in np.unique(rows.block[own])]
        if member.kind in ("column", "tie") and any(c.program != "plain" and "N" not in c.forces for c in blocks):
            yield Doubt(_TOTALS, Gap("absent_axial"))
        if self.lacks_midspan(position) and self._hides_peak(member, own):
            yield Doubt(_TOTALS, Gap("hidden_peak"), _OF_MOMENTS)

    def absent_elements(self, position: int) -> dict[int, list[str]]:
        """By state, the listed elements that have no rows though others have."""
        rows, own = self.rows, self._all_of(position)
        numbers = [number for number, _, _ in listed(self.model.members[position])]
        absent = {}
        for state in np.unique(rows.state[own]).tolist() if len(numbers) > 1 else ():
            if state >= 0 and not STATES[state].endswith("long"):
                given = {
                    fold(rows.owners.names[code]) for code in np.unique(rows.element[own[rows.state[own] == state]])
                }
                given |= set(map(whole_number, given))
                if fold(self.model.members[position].id) not in given:
                    absent[state] = [number for number in numbers if fold(number) not in given]
        return {state: numbers for state, numbers in absent.items() if numbers}

    def _strength_rows(self, own: Index) -> Index:
        return own[np.isin(self.rows.state[own], (STATES.index("uls"), CASES))]

    def lacks_midspan(self, position: int) -> bool:
        member = self.model.members[position]
        if (
            member.kind not in ("beam", "slab")
            or member.support == "cantilever"
            or family_of(member, self.model) != "bar"
        ):
            return False
        own = self._strength_rows(self.used_by(position))
        typed = np.array([row.at for row in member.forces if row.state == "uls"], dtype=float)
        shares = np.append(self.rows.at[own], typed) / length_of(member)
        if not len(own) or np.isnan(typed).any() or ((shares >= _MIDDLE[0]) & (shares <= _MIDDLE[1])).any():
            return False
        if not np.isnan(shares).any():
            return True
        ends_only = self.rows.station[own].all() and len(np.unique(self.rows.point[own])) <= 2
        return bool(ends_only and len(np.unique(self.rows.element[own])) == 1)

    def _hides_peak(self, member: Member, own: Index) -> bool:
        """The shear changes its sign along the beam, so the moment peaks where there is no station."""
        own = self._strength_rows(own)
        shear = np.bincount(np.unique(self.rows.point[own], return_inverse=True)[1], self._forces(member, own)[:, 4])
        return bool(min(shear.max(), -shear.min()) > 0.01 * np.abs(shear).max())


def _states(code: int) -> tuple[str, ...]:
    return _TOTALS if code == CASES else (STATES[code].removesuffix("-long"),)


def _corners(keys: Sequence[str], upper: list[float], lower: list[float]) -> list[list[float]]:
    """An envelope's components are not concurrent, so each bound meets every other. Shear counts by its size."""
    bounds = zip(keys, upper, lower, strict=True)
    choices = [[max(pair, key=abs)] if key[0] in "QT" else list(dict.fromkeys(pair)) for key, *pair in bounds]
    return [list(corner) for corner in product(*choices)]
