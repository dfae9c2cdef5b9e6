"""A plate's rows from the tables, kept as arrays."""

from collections.abc import Iterator

import numpy as np

from checker.engine.plate_rows import NOWHERE, Array, Places, PlateRows
from checker.readers.forces.labels import STATES, TOTALS
from checker.readers.forces.rows import COMPONENTS, Index, TableRows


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
    given = np.array([[key in block.columns.forces for key in COMPONENTS["plate"]] for block in rows.blocks])
    for state in TOTALS:
        whole = np.flatnonzero(rows.state[own] == STATES.index(state))
        parts = rows.long[own[whole]]
        lasting = given[rows.block[parts]] & (parts >= 0)[:, None]
        # Turning an element mixes its forces, so then a long-term row must give them all.
        lasting &= (lasting.all(axis=1) | ~(np.abs(rows.owners.angle[rows.element[parts]]) > 0))[:, None]
        long = np.where(lasting, forces[np.searchsorted(own, parts)], np.nan)
        labels, name = np.unique(rows.label[own[whole]], return_inverse=True)
        yield PlateRows(state, [rows.labels[label].name for label in labels], name, place[whole], forces[whole], long)
