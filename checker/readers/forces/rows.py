"""The rows of all tables side by side: each with its member and station, or the reason that it is rejected."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.documents.faults import MOST_FAULTS, Fault, InputError
from checker.model.fields import fold
from checker.model.members import COMPONENTS, Member
from checker.model.sections import Plate, Section
from checker.model.submission import Model
from checker.readers.forces.blocks import Block, Pools
from checker.readers.forces.coded import Pool
from checker.readers.forces.labels import STATES
from checker.readers.forces.owners import IGNORED, NO_MEMBER, Owners
from checker.readers.forces.tables import Table
from checker.readers.forces.vocabulary import whole_number

# Rows rejected for these reasons are not wanted, and their loss leaves the verdict whole.
HARMLESS = ("mode", "ignored", "ignored_case", "other_group", "not_a_case", "not_combined")
REASONS = (
    "", *HARMLESS, "no_member", "edges", "case_envelope", "other_shape", "axes", "thickness", "beyond", "joint_case",
    "unknown_case", "missing_case", "no_total", "one_bound",
)  # fmt: skip
CASES = STATES.index("cases")
_TOTAL = np.array([*(STATES.index(state.removesuffix("-long")) for state in STATES), -1])  # by state
_ROUNDING = 1.0  # mm, of a station given in metres to three places

Index = NDArray[np.intp]


def sections_of(member: Member, model: Model) -> list[Section]:
    return list(map(model.section, member.section_names))


def first_section(member: Member, model: Model) -> Section:
    return model.section(member.section or member.section_names[0])


def family_of(member: Member, model: Model) -> str:
    section = first_section(member, model)
    return "joint" if member.kind == "joint" else "plate" if isinstance(section, Plate) else "bar"


def distinct(codes: NDArray[Any]) -> list[int]:
    """In order. For the rows of one member, `np.unique` takes several times as long."""
    return sorted(set(codes.tolist()))


class TableRows:
    def __init__(self, model: Model, tables: Sequence[Table], pools: Pools) -> None:
        self.model, self.tables, self.mesh = model, tables, pools.mesh
        self.blocks = [block for table in tables for block in table.blocks]
        self.labels, self.owners = list(pools.labels), Owners(model, list(pools.elements))
        sizes = [len(block.lines) for block in self.blocks]
        self.block, self.first = np.repeat(np.arange(len(sizes)), sizes), np.cumsum([0, *sizes])
        self.table = self.of_blocks([block.table for block in self.blocks])
        self.line, self.element, self.label, self.station, self._distance, self.coordinates = (
            np.concatenate([getattr(block, key) for block in self.blocks])
            for key in ("lines", "elements", "labels", "stations", "at", "coordinates")
        )
        self.member = self.owners.member[self.element]
        self.state = self.of_labels([STATES.index(label.state) if label.state else -1 for label in self.labels])
        self.reason = self.of_labels([REASONS.index(label.rejection) for label in self.labels])
        spot = np.where(np.isnan(self._distance), self.station, np.round(np.nan_to_num(self._distance)) + 10**8)
        if (loose := self.owners.is_mark[self.element] & ~np.isnan(self.coordinates).any(axis=1)).any():
            spot[loose] = np.unique(np.round(self.coordinates[loose]) @ [1, 1j], return_inverse=True)[1] + 2 * 10**8
        self.point = self.owners.identity[self.element] * 2**32 + spot.astype(np.int64)
        self.faults: list[Fault] = []
        self._settle_groups()
        self._vet_states()
        self.reject(self.member == IGNORED, "ignored", again=True)
        self.reject(self.member == NO_MEMBER, "no_member")
        self._match_shapes()
        self.at = self._stations()
        self.case = self._cases()
        keys: Pool[str] = Pool()
        self._key = np.where(self.case >= 0, self.case, self.of_labels([keys[label.key] for label in self.labels]))
        self.turn = self._turns()
        self._vet_cases()
        self.long = self._long_rows()
        self.other_bound = self._bounds()
        if self.faults:
            raise InputError(self.faults)

    def of_labels(self, values: Sequence[Any]) -> NDArray[Any]:
        return np.array(values).take(self.label)

    def of_blocks(self, values: Sequence[Any]) -> NDArray[Any]:
        return np.array(values)[self.block]

    def of_members(self, values: Sequence[Any]) -> NDArray[Any]:
        """Rows with no member get one of the last values, which means nothing."""
        return np.asarray(np.array([*values, 0, 0])[self.member])

    def blocks_of(self, own: Index) -> list[Block]:
        return [self.blocks[index] for index in distinct(self.block[own])]

    @property
    def used(self) -> NDArray[np.bool_]:
        return np.asarray(self.reason == 0)

    def reject(self, chosen: NDArray[Any], reason: str, again: bool = False) -> None:
        rows = np.flatnonzero(chosen) if chosen.dtype == bool else chosen
        self.reason[rows if again else rows[self.reason[rows] == 0]] = REASONS.index(reason)

    def _fault(self, rows: Index, role: str, message: str) -> None:
        for row in rows[:MOST_FAULTS]:
            block = self.blocks[self.block[row]]
            column = block.columns.roles.get(role)
            heading = "" if column is None else block.columns.headings[column].text
            self.faults.append(block.sheet.fault(int(self.line[row]), column, message, heading))

    def _settle_groups(self) -> None:
        """LIRA puts both limit-state groups in one table, and each serves its own state."""
        group = self.of_labels([int(label.group or 0) for label in self.labels])
        for position, table in enumerate(self.tables):
            own, service = self.table == position, (table.state or "").startswith("sls")
            if not service or (own & (group == 2)).any():
                self.reject(own & (group == (1 if service else 2)), "other_group")

    def _vet_states(self) -> None:
        for position, table in enumerate(self.tables):
            own = self.table == position
            if table.state and table.blocks and not (own & (self.state == STATES.index(table.state))).any():
                cases = (self.reason[own] == REASONS.index("not_combined")).any()
                advice = "holds load cases, which are no design forces; give it as cases=FILE, with `load_cases`"
                message = advice if cases else f"has no rows of the state {table.state}; correct it, or leave it out"
                self.faults.append(Fault(table.name, None, "", message))
            elif table.state == "cases" and not self.model.load_cases:
                self.faults.append(Fault(table.name, None, "", "holds load cases; describe them under `load_cases`"))
            elif not self.model.load_cases and (own & self.used & (self.state != CASES)).any():
                self.reject(own & (self.state == CASES), "not_combined")

    def _match_shapes(self) -> None:
        families, members = list(COMPONENTS), self.model.members
        family = self.of_blocks([families.index(block.columns.family) for block in self.blocks])
        self.reject(
            family != self.of_members([families.index(family_of(m, self.model)) for m in members]), "other_shape"
        )
        plates = family == families.index("plate")
        self.reject(plates & (~self.owners.is_mark & np.isnan(self.owners.angle))[self.element], "axes")
        if (stresses := self.of_blocks([bool(block.columns.stresses) for block in self.blocks])).any():
            depths = [len({getattr(section, "h", 0) for section in sections_of(m, self.model)}) for m in members]
            self.reject(stresses & (self.of_members(depths) > 1), "thickness")
        self.reject(plates & self.of_labels([bool(label.bound) for label in self.labels]), "case_envelope")
        bare = self.of_blocks([block.columns.lengths.get("y", 1) is None for block in self.blocks])
        if bare.any() and 0 < np.nanmax(np.abs(self.coordinates[bare]), initial=0) < 150:
            self._fault(np.flatnonzero(bare)[:1], "y", "is in millimetres; if these are metres, head it `y (m)`")
        self.reject((family == families.index("joint")) & (self.state == CASES), "joint_case")

    def _shares(self, identity: Index) -> NDArray[np.float64]:
        """Numbered stations lie evenly along their element, if those of a state run from 1 to its highest number."""
        if not self.station.any():
            return np.full(len(identity), np.nan)
        shape, own = (len(self.owners.identity), len(STATES) + 1), (identity, _TOTAL[self.state])
        first, last = np.full(shape, np.inf), np.zeros(shape)
        np.minimum.at(first, own, self.station.astype(float))
        np.maximum.at(last, own, self.station.astype(float))
        spanning = (first == 1) & (last > 1) & (last == last.max(axis=1, keepdims=True))
        return np.asarray((self.station - 1) / np.where(spanning, last - 1, np.nan)[own])

    def _stations(self) -> NDArray[np.float64]:
        identity = self.owners.identity[self.element]
        start, end = self.owners.start[self.element], self.owners.end[self.element]
        span = np.abs(end - start)
        self.reject((self._distance > span + _ROUNDING) | (self._distance < -_ROUNDING), "beyond")
        along = np.where(np.abs(self._distance - span) <= _ROUNDING, span, np.maximum(self._distance, 0))
        furthest = np.zeros(len(self.owners.identity))
        np.maximum.at(furthest, identity, np.nan_to_num(along))
        bare = self.of_blocks([block.columns.lengths.get("at") is None for block in self.blocks])
        metres = bare & (along > 0) & (along == furthest[identity]) & (along < 50) & ~(span <= 500) & self.used
        self._fault(
            np.flatnonzero(metres)[:1], "at", "is in millimetres; if these are metres, head the column `at (m)`"
        )
        bars = self.of_blocks([block.columns.family == "bar" for block in self.blocks])
        numbered = np.where(bars, start + self._shares(identity) * (end - start), np.nan)
        return np.where(np.isnan(along), numbered, start + np.where(end < start, -along, along))

    def _cases(self) -> Index:
        cases = self.model.load_cases
        known = {fold(name): i for key in ("name", "id") for i, c in enumerate(cases) if (name := getattr(c, key))}
        case = np.where(
            self.state == CASES,
            self.of_labels([known.get(label.key, known.get(whole_number(label.key), -1)) for label in self.labels]),
            -1,
        )
        self.reject((self.state == CASES) & (case < 0), "unknown_case")
        self.reject(np.array([*(each.kind == "ignored" for each in cases), False])[case], "ignored_case")
        return case

    def _turns(self) -> Index:
        """How many used rows before it are of the same point and label. A station may come twice, across a jump."""
        rows = np.flatnonzero(self.used)
        rows = _sorted(rows, self.point, self.state, self._key)
        starts = np.flatnonzero(np.append(True, ~_same(rows, self.point, self.state, self._key)))
        turn = np.zeros(len(self.point), dtype=np.intp)
        turn[rows] = np.arange(len(rows)) - np.repeat(starts, np.diff(starts, append=len(rows)))
        sheets: Pool[tuple[int, str | None]] = Pool()
        sheet = self.of_blocks([sheets[block.table, block.sheet.name] for block in self.blocks])
        later = rows[1:]
        jump = (turn[later] == 1) & ~np.isnan(self._distance[later]) & _same(rows, sheet)
        repeated = later[(self.state[later] == CASES) & (turn[later] > 0) & ~jump]
        self._fault(repeated, "", "repeats an element, station and load case that is already given; remove one")
        return turn

    def _vet_cases(self) -> None:
        rows = np.flatnonzero(self.used & (self.state == CASES))
        _, points = np.unique(self.point[rows], return_inverse=True)
        wanted = sum(case.kind != "ignored" for case in self.model.load_cases)
        self.reject(rows[np.bincount(points, self.turn[rows] == 0)[points] < wanted], "missing_case")

    def _pairs(self, rows: Index, second: NDArray[np.bool_], *keys: NDArray[Any]) -> tuple[Index, Index]:
        columns = (self.point, self.turn, *keys)
        rows = _sorted(rows, *columns, second)
        paired = _same(rows, *columns) & ~second[rows[:-1]] & second[rows[1:]]
        return rows[:-1][paired], rows[1:][paired]

    def _long_rows(self) -> Index:
        """For each row, that of its long-term part, or -1."""
        totals = _TOTAL[self.state]
        is_long, long = self.used & (totals != self.state), np.full(len(self.point), -1)
        if is_long.any():
            whole, parts = self._pairs(np.flatnonzero(self.used), is_long, totals, self._key)
            long[whole] = parts
            is_long[parts] = False
            self.reject(is_long, "no_total")
        return long

    def _bounds(self) -> Index:
        """For the upper row of an envelope, the lower one, or -1."""
        names, other = Pool[str](), np.full(len(self.point), -1)
        if not any(label.bound for label in self.labels):
            return other
        bound = self.of_labels([label.bound for label in self.labels])
        rows = np.flatnonzero(self.used & (bound != ""))
        name = self.of_labels([names[label.name] for label in self.labels])
        upper, lower = self._pairs(rows, bound == "min", self.state, name)
        other[upper] = lower
        self.reject(np.setdiff1d(rows, np.concatenate([upper, lower])), "one_bound")
        return other


def _sorted(rows: Index, *columns: NDArray[Any]) -> Index:
    """By the first column, then the second and so on. Equal rows keep their order."""
    return rows[np.lexsort([column[rows] for column in reversed(columns)])]


def _same(rows: Index, *columns: NDArray[Any]) -> NDArray[np.bool_]:
    """Whether each of these rows but the first agrees with the one before it."""
    return np.asarray(np.all([column[rows[1:]] == column[rows[:-1]] for column in columns], axis=0))
