"""The forces of a member's rows, in its own axes and in the order of the model's components."""

import numpy as np

from checker.model.members import COMPONENTS, Member
from checker.readers.forces import axes
from checker.readers.forces.axes import Array
from checker.readers.forces.rows import Index, TableRows, family_of, first_section


class MemberForces:
    """Each method takes the used rows of one member, in order."""

    def __init__(self, rows: TableRows) -> None:
        self._rows, tables = rows, [block.columns for block in rows.blocks]
        self._places = [[COMPONENTS[each.family].index(name) for name in each.forces] for each in tables]
        self._is_unsettled = np.array([not each.dialect.mz for each in tables])
        self._given = {
            family: np.array([[key in each.forces for key in keys] for each in tables])
            for family, keys in COMPONENTS.items()
        }
        self._is_turned, self._is_backwards = np.abs(rows.owners.angle) > 0, rows.owners.end < rows.owners.start
        self._is_moved = self._is_turned | self._is_backwards

    def of(self, member: Member, own: Index, mirrored: bool = False) -> Array:
        rows, family = self._rows, family_of(member, self._rows.model)
        forces = self._stated(own, family, getattr(first_section(member, rows.model), "h", 0.0) / 1000)
        if mirrored:
            forces[self._is_unsettled[rows.block[own]]] *= axes.MIRROR
        if family == "joint":
            forces[:, 0] = np.abs(forces[:, 0])
        elif self._is_moved[elements := rows.element[own]].any():
            angle = np.nan_to_num(rows.owners.angle[elements])
            if family == "plate":
                return axes.turned_plates(forces, angle)
            return axes.turned_bars(forces, angle, self._is_backwards[elements])
        return forces

    def has_unsettled_mz(self, own: Index) -> bool:
        unsettled = own[self._is_unsettled[self._rows.block[own]]]
        return bool(len(unsettled) and self._stated(unsettled, "bar")[:, 2].any())

    def long_parts(self, own: Index, forces: Array, whole: Index, family: str) -> Array:
        """Of the rows `whole`, with NaN where there is none. `forces` follows `own`."""
        rows, long = self._rows, np.full((len(whole), forces.shape[1]), np.nan)
        having = rows.long[whole] >= 0
        if len(parts := rows.long[whole[having]]):
            lasting = self._given[family][rows.block[parts]]
            # Turning an element mixes its forces, so then a long-term row must give them all.
            if (turned := self._is_turned[rows.element[parts]]).any():
                lasting &= (lasting.all(axis=1) | ~turned)[:, None]
            long[having] = np.where(lasting, forces[own.searchsorted(parts)], np.nan)
        return long

    def _stated(self, own: Index, family: str, thickness: float = 0.0) -> Array:
        rows, forces, start = self._rows, np.zeros((len(own), len(COMPONENTS[family]))), 0
        while start < len(own):
            index = rows.block[own[start]]
            block, end = rows.blocks[index], own.searchsorted(rows.first[index + 1])
            values = block.forces[own[start:end] - rows.first[index]]
            if block.columns.stresses:
                values *= [thickness if name in block.columns.stresses else 1.0 for name in block.columns.forces]
            forces[start:end, self._places[index]], start = values, int(end)
        return forces
