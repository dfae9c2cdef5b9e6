"""A plate's rows from the tables, kept as arrays."""

from collections.abc import Iterator

import numpy as np

from checker.engine.plate_rows import NOWHERE, Array, Places, PlateRows
from checker.readers.forces.labels import STATES, TOTALS
from checker.readers.forces.rows import Index, TableRows, distinct


def places_of(rows: TableRows, firsts: Index) -> Places:
    """`firsts` holds one row of each place. A place with no element has no name."""
    owners, points = rows.owners, rows.coordinates[firsts]
    names = ["" if owners.is_mark[code] else owners.names[code] for code in rows.element[firsts].tolist()]
    if not (rows.mesh.elements and np.isnan(points).all()) or np.isnan(cells := rows.mesh.cells(names)).all():
        return Places(names, points)
    triangles = (cells[:, 2] == cells[:, 3]).all(axis=1)[:, None]
    return Places(names, np.where(triangles, cells[:, :3].mean(axis=1), cells.mean(axis=1)), cells)


def plate_rows(rows: TableRows, own: Index, forces: Array, long: Array, place: Index) -> Iterator[PlateRows]:
    """`forces`, `long` and `place` follow `own`."""
    states, codes = rows.state[own], rows.label[own]
    for state in TOTALS:
        whole = (states == STATES.index(state)).nonzero()[0]
        labels = distinct(codes[whole])
        names, name = [rows.labels[label].name for label in labels], np.searchsorted(labels, codes[whole])
        yield PlateRows(state, names, name, place[whole], forces[whole], long[whole])


def placed(places: Places, place: Index) -> Index:
    """A row with neither an element nor a point is nowhere."""
    unplaced = np.array([not name for name in places.names]) & np.isnan(places.points[:, 0])
    return np.where(unplaced[place], NOWHERE, place)
