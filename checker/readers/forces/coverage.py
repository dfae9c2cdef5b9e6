"""What a member's rows are known to lack."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from checker.engine.supply import Doubt
from checker.engine.values import Gap
from checker.model.fields import fold
from checker.model.members import Member
from checker.model.row_columns import stations_of
from checker.readers.forces.axes import Array
from checker.readers.forces.labels import STATES, TOTALS
from checker.readers.forces.owners import length_of, listed
from checker.readers.forces.rows import CASES, HARMLESS, Index, TableRows, distinct, family_of
from checker.readers.forces.vocabulary import whole_number
from checker.wording import first_few

_MIDDLE = 0.3, 0.7  # of the length
_OF_MOMENTS = ("strength.normal", "stress", "crack.formation", "crack.width", "crack.closure", "deflection", "fire.R")
_NOISE = 0.01  # of the largest shear


class Coverage:
    def __init__(self, rows: TableRows, member: Member, own: Index) -> None:
        """`own` are all the member's rows, rejected or not."""
        self._rows, self._member = rows, member
        reasons = rows.reason[own]
        self.used, self._lost = own[reasons == 0], own[reasons > len(HARMLESS)]

    def doubts(self, forces: Callable[[Index], Array]) -> Iterator[Doubt]:
        rows = self._rows
        yield from (Doubt(_states(state), Gap("rejected_rows")) for state in distinct(rows.state[self._lost]))
        for state, absent in self.absent_elements().items():
            yield Doubt(_states(state), Gap("absent_elements", first_few(absent)))
        tables = (block.columns for block in rows.blocks_of(self.used))
        if self._member.kind in ("column", "tie", "wall") and any(
            each.program != "plain" and not each.forces.keys() & {"N", "Nx", "Ny"} for each in tables
        ):
            yield Doubt(TOTALS, Gap("absent_axial"))
        for name, own in self.without_midspan().items():
            if self._hides_peak(own, forces(own)[:, 4]):
                yield Doubt((name,), Gap("hidden_peak"), _OF_MOMENTS)

    def absent_elements(self) -> dict[int, list[str]]:
        """By state, the listed elements that have no rows though others have."""
        if len(numbers := [number for number, _, _ in listed(self._member)]) < 2:
            return {}
        rows, own, absent = self._rows, np.append(self.used, self._lost), {}
        for state in distinct(rows.state[own]):
            if state >= 0 and not STATES[state].endswith("long"):
                given = {
                    fold(rows.owners.names[code]) for code in np.unique(rows.element[own[rows.state[own] == state]])
                }
                given |= set(map(whole_number, given))
                if fold(self._member.id) not in given:
                    absent[state] = [number for number in numbers if fold(number) not in given]
        return {state: numbers for state, numbers in absent.items() if numbers}

    def without_midspan(self) -> dict[str, Index]:
        """By state, a beam's rows where none of them is near its middle."""
        rows, member, used = self._rows, self._member, self.used
        spans = member.kind in ("beam", "slab") and member.support != "cantilever"
        if not spans or family_of(member, rows.model) != "bar":
            return {}
        states = rows.state[used]
        met = distinct(states[_is_middle(rows.at[used] / length_of(member))])
        unmet = (state for state in TOTALS if STATES.index(state) not in met and CASES not in met)
        by_state = {state: used[(states == STATES.index(state)) | (states == CASES)] for state in unmet}
        return {state: own for state, own in by_state.items() if len(own) and self._lacks_midspan(state, own)}

    def _lacks_midspan(self, state: str, own: Index) -> bool:
        rows, typed = self._rows, stations_of(self._member.forces, state)
        shares = np.append(rows.at[own], typed) / length_of(self._member)
        if np.isnan(typed).any() or _is_middle(shares).any():
            return False
        if not np.isnan(shares).any():
            return True
        ends_only = rows.station[own].all() and len(np.unique(rows.point[own])) <= 2
        return bool(ends_only and len(np.unique(rows.element[own])) == 1)

    def _hides_peak(self, own: Index, shear: Array) -> bool:
        """The span is loaded and its shear may change sign, so the moment may peak where there is no station."""
        rows = self._rows
        places, points = np.unique(rows.point[own], return_inverse=True)
        if len(places) > 1 and all("Qz" not in block.columns.forces for block in rows.blocks_of(own)):
            return True
        most, least = np.full(len(places), -np.inf), np.full(len(places), np.inf)
        np.maximum.at(most, points, shear)
        np.minimum.at(least, points, shear)
        noise, cases = _NOISE * np.abs(shear).max(), rows.case[own][(rows.case[own] >= 0) & (shear != 0)]
        loaded = max(np.ptp(most), np.ptp(least), np.ptp(np.bincount(points, shear) / np.bincount(points))) > noise
        reversible = any(rows.model.load_cases[case].reversible for case in np.unique(cases))
        return bool(loaded and (reversible or min(shear.max(), -shear.min()) > noise))


def _is_middle(shares: Array) -> NDArray[np.bool_]:
    return (shares >= _MIDDLE[0]) & (shares <= _MIDDLE[1])


def _states(code: int) -> tuple[str, ...]:
    return TOTALS if code == CASES else (STATES[code].removesuffix("-long"),)
