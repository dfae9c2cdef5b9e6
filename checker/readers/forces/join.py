"""The tables' rows, member by member. They stay arrays until their member is checked."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import product

import numpy as np

from checker.documents.faults import Fault, InputError, refusal
from checker.engine.rows import Origin, PlacedColumns
from checker.engine.supply import CaseForces, Supply
from checker.engine.values import Gap
from checker.model.members import COMPONENTS, Member
from checker.model.sections import BarSection
from checker.model.submission import Model
from checker.readers.forces import axes
from checker.readers.forces.axes import Array
from checker.readers.forces.blocks import Pools
from checker.readers.forces.coded import Pool
from checker.readers.forces.components import MemberForces
from checker.readers.forces.coverage import Coverage
from checker.readers.forces.labels import STATES, TOTALS
from checker.readers.forces.mesh import Mesh
from checker.readers.forces.plates import placed, places_of, plate_rows
from checker.readers.forces.rows import CASES, Index, TableRows, distinct, family_of, sections_of
from checker.readers.forces.tables import TableFile, read_table

_STATES = np.array(STATES, dtype=object)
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
        self._forces = MemberForces(rows)
        self._names = np.array([label.name.strip() or None for label in rows.labels], dtype=object)
        self._is_total = np.array([label.state in TOTALS and label.bound != "min" for label in rows.labels])
        self._is_unusual = np.array([bool(label.apart or label.bound or label.special) for label in rows.labels])
        self._order = np.argsort(rows.member, kind="stable")
        self._starts = np.searchsorted(rows.member[self._order], np.arange(len(self.model.members) + 1))

    def coverage(self, position: int) -> Coverage:
        own = self._order[self._starts[position] : self._starts[position + 1]]
        return Coverage(self.rows, self.model.members[position], own)

    @cached_property
    def counts(self) -> list[int]:
        return np.diff(self._starts).tolist()  # type: ignore[no-any-return]

    def supply(self, position: int) -> Supply:
        member, coverage, supply = self.model.members[position], self.coverage(position), Supply()
        supply.doubts += coverage.doubts(partial(self._forces.of, member))
        if not len(own := coverage.used):
            return supply
        supply.assumptions += self._assumptions(member, own)
        if family_of(member, self.model) == "plate" and (not member.zones or CASES in self.rows.state[own]):
            return self._plate(member, own, supply)
        cased = self.rows.state[own] == CASES
        for mirrored in (False, True) if self.takes_both_signs(member, own) else (False,):
            forces, suffix = self._forces.of(member, own, mirrored), _OTHER_SIGN * mirrored
            supply.columns.append(self._columns(member, own, forces, suffix))
            if cased.any():
                supply.cases.append(self._case_forces(member, own[cased], forces[cased], suffix))
            if mirrored:
                supply.assumptions.append(Gap("both_signs"))
        return supply

    def _plate(self, member: Member, own: Index, supply: Supply) -> Supply:
        rows, forces = self.rows, self._forces.of(member, own)
        _, firsts, place = np.unique(rows.point[own], return_index=True, return_inverse=True)
        supply.places = places_of(rows, own[firsts])
        if (cased := rows.state[own] == CASES).any():
            found = self._case_forces(member, own[cased], forces[cased], "")
            _, first = np.unique(2 * rows.point[own[cased]] + rows.turn[own[cased]], return_index=True)
            supply.cases.append(replace(found, places=place[cased][first]))
        long = self._forces.long_parts(own, forces, own, "plate")
        supply.plate_rows += plate_rows(rows, own, forces, long, placed(supply.places, place))
        return supply

    def takes_both_signs(self, member: Member, own: Index) -> bool:
        if self.model.project.force_tables.positive_mz or family_of(member, self.model) != "bar":
            return False
        if not self._forces.has_unsettled_mz(own):
            return False
        heated = set(member.fire.sides or ()) if member.fire else set()
        even = all(isinstance(each, BarSection) and axes.is_symmetric(each) for each in sections_of(member, self.model))
        turned = any((element.angle or 0) % 180 for element in member.elements)
        return turned or not even or ("left" in heated) != ("right" in heated)

    def _origins(self, own: Index) -> list[Origin | None]:
        owners, elements = self.rows.owners, self.rows.element[own]
        if owners.is_mark[elements].all():
            return [None] * len(own)
        found = zip(owners.is_mark[elements].tolist(), elements.tolist(), self.rows.station[own].tolist(), strict=True)
        return [None if is_mark else (owners.names[element], station) for is_mark, element, station in found]

    def _later_sets(self, own: Index) -> dict[int, str]:
        """SAF may give one name to several sets of forces, each of which starts the stations again."""
        rows, suffixes = self.rows, {}
        runs: dict[tuple[int, int], tuple[float, float, int]] = {}  # the first and the last station, and the count
        of_saf = [index for index in distinct(rows.block[own]) if rows.blocks[index].columns.program == "saf"]
        for row in own[np.isin(rows.block[own], of_saf)].tolist() if of_saf else ():
            key, point = (rows.element[row], rows.label[row]), rows.point[row]
            first, last, count = runs.get(key, (point, point, 1))
            runs[key] = first, point, (count := count + (point == first != last))
            suffixes[row] = f" /{count}" * int(count > 1)
        return suffixes

    def _columns(self, member: Member, own: Index, forces: Array, suffix: str) -> PlacedColumns:
        rows, family = self.rows, family_of(member, self.model)
        keys, sets, labels = COMPONENTS[family], self._later_sets(own), rows.label[own]
        kept, corners = self._is_total[labels].nonzero()[0], dict[int, list[float]]()
        if sets or suffix or self._is_unusual[labels].any():
            spread = [(at, *each) for at in kept.tolist() for each in self._spread(own, at, forces, keys)]
            kept = np.array([at for at, _, _ in spread], dtype=np.intp)
            names = [(name + sets.get(own[at], "") + suffix).strip() or None for at, name, _ in spread]
            corners = {at: corner for at, (_, _, corner) in enumerate(spread) if corner}
        else:
            names = self._names[labels[kept]].tolist()
        whole = own[kept]
        total, long = forces[kept], self._forces.long_parts(own, forces, whole, family)
        for at, corner in corners.items():
            total[at], long[at] = corner, np.nan
        values = dict(zip(keys, np.add(total.T, 0.0, order="C"), strict=True)) | {"at": rows.at[whole].round(6)}
        lasting = dict(zip(keys, np.add(long.T, 0.0, order="C"), strict=True)) if family != "joint" else {}
        return PlacedColumns(_STATES[rows.state[whole]].tolist(), names, values, lasting, self._origins(whole))

    def _spread(self, own: Index, at: int, forces: Array, keys: Sequence[str]) -> Iterator[tuple[str, list[float]]]:
        """The name of a row, or for an envelope the name and the forces of each of its corners."""
        rows, row = self.rows, own[at]
        label = rows.labels[rows.label[row]]
        bounds = forces[own.searchsorted([row, rows.other_bound[row]])].tolist() if label.bound else None
        for number, corner in enumerate(_corners(keys, *bounds) if bounds else [[]], 1):
            yield label.name + (f" #{rows.line[row]}" + f".{number}" * bool(corner) if label.apart else ""), corner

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
        rows, labels = self.rows, self.rows.label[own]
        for columns in (block.columns for block in rows.blocks_of(own)):
            if columns.program != "plain" and (absent := [key for key in keys if key not in columns.forces]):
                yield Gap("absent_columns", ", ".join(absent))
        for label in (rows.labels[code] for code in distinct(labels[self._is_unusual[labels]])):
            if label.bound or label.special:
                yield Gap("envelope" if label.bound else "special_rows")
        if not np.isnan(rows.at[own[rows.station[own] > 0]]).all():
            yield Gap("even_stations")


def _corners(keys: Sequence[str], upper: list[float], lower: list[float]) -> list[list[float]]:
    """An envelope's components are not concurrent, so each bound meets every other. Shear counts by its size."""
    bounds = zip(keys, upper, lower, strict=True)
    choices = [[max(pair, key=abs)] if key[0] in "QT" else list(dict.fromkeys(pair)) for key, *pair in bounds]
    return [list(corner) for corner in product(*choices)]
