"""LIRA's tables of nodes and elements, which say where a plate's elements lie."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice

import numpy as np

from checker.documents.faults import InputError
from checker.engine.plate_rows import Array
from checker.model import units
from checker.model.fields import fold
from checker.readers.forces.vocabulary import is_numeric, key_of, meaning, vocabulary, whole_number
from checker.readers.sheets.cells import Row, Sheet, shown, text_of

_LEVEL = 0.01  # of a plate's size; within this it is level, or it lies along an axis


@dataclass
class Mesh:
    nodes: dict[str, tuple[float, ...]] = field(default_factory=dict)
    elements: dict[str, list[str]] = field(default_factory=dict)

    def take(self, sheet: Sheet) -> Sheet | None:
        """Reads the sheet if it is of nodes or elements, and else gives it back."""
        head, words = list(islice(sheet.rows, 6)), vocabulary()
        for index, (_, row) in enumerate(head):
            parts = [re.split(r"\s*[(\[]", shown(cell).rstrip(")]"), maxsplit=1) for cell in row]
            roles = [meaning(key_of(part[0]), words.mesh, words.columns) for part in parts]
            # The restraints that follow have the same letters, and no unit.
            axes = [at for at, role in enumerate(roles) if role == "axis" and units.LENGTH.knows(parts[at][-1])]
            rest = chain(head[index + 1 :], sheet.rows)
            if "node" in roles and len(axes) == 3 and "element" not in roles:
                self._read_nodes(sheet, rest, roles.index("node"), [(at, parts[at][-1]) for at in axes])
                return None
            if "nodes" in roles and "element" in roles:
                for _, cells in _numbered(rest, roles.index("element"), roles.index("nodes")):
                    nodes = re.findall(r"\d+", shown(cells[roles.index("nodes")]))
                    self.elements[whole_number(shown(cells[roles.index("element")]))] = nodes
                return None
        return replace(sheet, rows=chain(head, sheet.rows))

    def _read_nodes(self, sheet: Sheet, rows: Iterator[tuple[int, Row]], key: int, axes: list[tuple[int, str]]) -> None:
        for line, cells in _numbered(rows, key, axes[-1][0]):
            point = []
            for column, unit in axes:
                try:
                    point.append(units.LENGTH.factor(unit) * units.NUMBER.read(text_of(cells[column]), True))
                except ValueError as error:
                    raise InputError([sheet.fault(line, column, str(error))]) from None
            self.nodes[whole_number(shown(cells[key]))] = tuple(point)

    def cells(self, names: Sequence[str]) -> Array:
        """[element, corner, (x, y)]; NaN where it is not known. A slab keeps X and Y, and a wall's y is Z."""
        corners = np.full((len(names), 4, 3), np.nan)
        for index, name in enumerate(names) if self.elements else ():
            nodes = self.elements.get(whole_number(fold(name)), [])
            if len(nodes) in (3, 4) and all(node in self.nodes for node in nodes):
                corners[index] = [self.nodes[node] for node in (*nodes, nodes[-1])[:4]]
        known = corners[~np.isnan(corners[:, 0, 0])]
        if not len(known):
            return corners[:, :, :2]
        normals = np.cross(known[:, 1] - known[:, 0], known[:, 2] - known[:, 0])
        normal = np.linalg.eigh(normals.T @ normals)[1][:, -1]
        if abs(normal[2]) > np.hypot(*normal[:2]):
            return corners[:, :, :2]
        along = np.array([-normal[1], normal[0], 0.0]) / np.hypot(*normal[:2])
        along *= np.sign(along[0] if abs(along[0]) > _LEVEL else along[1])
        return np.stack([corners @ along, corners[:, :, 2]], axis=-1)


def _numbered(rows: Iterator[tuple[int, Row]], key: int, last: int) -> Iterator[tuple[int, Row]]:
    padded = ((line, [*row, *[""] * (max(key, last) + 1 - len(row))]) for line, row in rows)
    return ((line, row) for line, row in padded if is_numeric(row[key]))
