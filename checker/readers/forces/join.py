"""The tables' rows, member by member. They stay arrays until their member is checked."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import product

import numpy as np

from checker.documents.faults import Fault, InputError, refusal
from checker.engine.rows import Origin
from checker.engine.supply import CaseForces, PlacedColumns, Supply
from checker.engine.values import Gap
from checker.model.members import COMPONENTS, Member
from checker.model.sections import BarSection
from checker.model.submission import Model
from checker.readers.forces import axes
from checker.readers.forces.axes import Array
from checker.readers.forces.blocks import Pools
from checker.readers.forces.coded import Pool
from checker.readers.forces.coverage import Coverage
from checker.readers.forces.labels import TOTALS
from checker.readers.forces.mesh import Mesh
from checker.readers.forces.plates import places_of, plate_rows
from checker.readers.forces.rows import CASES, Index, TableRows, family_of, sections_of
from checker.readers.forces.tables import TableFile, read_table

_OTHER_SIGN = " (−Mz)"


def join_tables(model: Model, files: Sequence[TableFile]) -> "Joined":
    pools, tables, faults = Pools(Pool(), Pool(), Mesh()), [], list[Fault]()
    for position, file in enumerate(files):
        try:
            tables.append(read_table(position, file, model.project.force_tables, pools))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults)
    if not any(table.blocks for table in tables):
        raise refusal(files[0].name, "holds nodes or elements only; give the table of forces with it")
    return Joined(TableRows(model, tables, pools))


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

    def coverage(self, position: int) -> Coverage:
        return Coverage(self.rows, self.model.members[position], self._all_of(position))

    @cached_property
    def counts(self) -> list[int]:
        return np.diff(self._starts).tolist()  # type: ignore[no-any-return]

    def supply(self, position: int) -> Supply:
        member, own, supply = self.model.members[position], self.used_by(position), Supply()
        supply.doubts += self.coverage(position).doubts(partial(self._forces, member))
        if not len(own):
            return supply
        supply.assumptions += self._assumptions(member, own)
        if family_of(member, self.model) == "plate" and (not member.zones or CASES in self.rows.state[own]):
            return self._plate(member, own, supply)
        cased = self.rows.state[own] == CASES
        for mirrored in (False, True) if self.takes_both_signs(position) else (False,):
            forces, suffix = self._forces(member, own, mirrored), _OTHER_SIGN * mirrored
            supply.columns.append(self._columns(member, own, forces, suffix))
            if cased.any():
                supply.cases.append(self._case_forces(member, own[cased], forces[cased], suffix))
            if mirrored:
                supply.assumptions.append(Gap("both_signs"))
        return supply

    def _plate(self, member: Member, own: Index, supply: Supply) -> Supply:
        rows, forces = self.rows, self._forces(member, own)
        _, firsts, place = np.unique(rows.point[own], return_index=True, return_inverse=True)
        supply.places = places_of(rows, own[firsts])
        if (cased := rows.state[own] == CASES).any():
            found = self._case_forces(member, own[cased], forces[cased], "")
            _, first = np.unique(2 * rows.point[own[cased]] + rows.turn[own[cased]], return_index=True)
            supply.cases.append(replace(found, places=place[cased][first]))
        supply.plate_rows += plate_rows(rows, own, forces, place, supply.places)
        return supply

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
        forces = self._raw(own, COMPONENTS[family], getattr(sections_of(member, self.model)[0], "h", 0.0) / 1000)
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
        even = all(isinstance(each, BarSection) and axes.is_symmetric(each) for each in sections_of(member, self.model))
        if (
            even
            and ("left" in heated) == ("right" in heated)
            and not any((e.angle or 0) % 180 for e in member.elements)
        ):
            return False
        return bool(self._raw(own[self._unsettled(own)], COMPONENTS["bar"])[:, 2].any())

    def _origins(self, own: Index) -> list[Origin | None]:
        owners, elements = self.rows.owners, self.rows.element[own]
        found = zip(owners.is_mark[elements].tolist(), elements.tolist(), self.rows.station[own].tolist(), strict=True)
        return [None if is_mark else (owners.names[element], station) for is_mark, element, station in found]

    def _later_sets(self, own: Index) -> dict[int, str]:
        """SAF may give one name to several sets of forces, each of which starts the stations again."""
        rows, suffixes = self.rows, {}
        runs: dict[tuple[int, int], tuple[float, float, int]] = {}  # the first and the last station, and the count
        of_saf = [index for index in np.unique(rows.block[own]) if rows.blocks[index].columns.program == "saf"]
        for row in own[np.isin(rows.block[own], of_saf)].tolist():
            key, point = (rows.element[row], rows.label[row]), rows.point[row]
            first, last, count = runs.get(key, (point, point, 1))
            runs[key] = first, point, (count := count + (point == first != last))
            suffixes[row] = f" /{count}" * int(count > 1)
        return suffixes

    def _columns(self, member: Member, own: Index, forces: Array, suffix: str) -> PlacedColumns:
        rows, family = self.rows, family_of(member, self.model)
        keys, sets = COMPONENTS[family], self._later_sets(own)
        kept, states, names, corners = list[int](), [], [], {}
        for index, (row, code) in enumerate(zip(own.tolist(), rows.label[own].tolist(), strict=True)):
            label = rows.labels[code]
            if label.state not in TOTALS or label.bound == "min":
                continue
            bounds = forces[np.searchsorted(own, [row, rows.other_bound[row]])].tolist() if label.bound else None
            for number, corner in enumerate(_corners(keys, *bounds) if bounds else [None], 1):
                name = label.name + (f" #{rows.line[row]}" + f".{number}" * bool(corner) if label.apart else "")
                if corner:
                    corners[len(kept)] = corner
                kept.append(index)
                states.append(label.state)
                names.append((name + sets.get(row, "") + suffix).strip() or None)
        total, long = forces[kept], rows.long_parts(own, forces, own[kept], family)
        for at, corner in corners.items():
            total[at], long[at] = corner, np.nan
        values = dict(zip(keys, total.T + 0.0, strict=True)) | {"at": np.round(rows.at[own[kept]], 6)}
        lasting = dict(zip(keys, long.T + 0.0, strict=True)) if family != "joint" else {}
        return PlacedColumns(states, names, values, lasting, self._origins(own[kept]))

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
            origins=self._origins(own[firsts]),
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


def _corners(keys: Sequence[str], upper: list[float], lower: list[float]) -> list[list[float]]:
    """An envelope's components are not concurrent, so each bound meets every other. Shear counts by its size."""
    bounds = zip(keys, upper, lower, strict=True)
    choices = [[max(pair, key=abs)] if key[0] in "QT" else list(dict.fromkeys(pair)) for key, *pair in bounds]
    return [list(corner) for corner in product(*choices)]
