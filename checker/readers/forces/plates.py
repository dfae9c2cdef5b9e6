"""A plate's rows from the tables, kept as arrays."""

from collections.abc import Iterator

import numpy as np

from checker.engine.plate_rows import NOWHERE, Array, Places, PlateRows
from checker.readers.forces.labels import STATES, TOTALS
from checker.readers.forces.rows import Index, TableRows


def places_of(rows: TableRows, firsts: Index) -> Places:
    """`firsts` holds one row of each place. A place with no element has no name."""
    owners, points = rows.owners, rows.coordinates[firsts]
    names = ["" if owners.is_mark[code] else owners.names[code] for code in rows.element[firsts].tolist()]
    if not np.isnan(points).all() or np.isnan(cells := rows.mesh.cells(names)).all():
        return Places(names, points)
    triangles = (cells[:, 2] == cells[:, 3]).all(axis=1)[:, None]
    return Places(names, np.where(triangles, cells[:, :3].mean(axis=1), cells.mean(axis=1)), cells)


def plate_rows(rows: TableRows, own: Index, forces: Array, place: Index, places: Places) -> Iterator[PlateRows]:
    """`own` is in order, and `forces` and `place` follow it."""
    unplaced = np.array([not name for name in places.names]) & np.isnan(places.points[:, 0])
    place = np.where(unplaced[place], NOWHERE, place)
    for state in TOTALS:
        whole = np.flatnonzero(rows.state[own] == STATES.index(state))
        long = rows.long_parts(own, forces, own[whole], "plate")
        labels, name = np.unique(rows.label[own[whole]], return_inverse=True)
        yield PlateRows(state, [rows.labels[label].name for label in labels], name, place[whole], forces[whole], long)
