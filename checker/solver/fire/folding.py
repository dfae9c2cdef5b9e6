"""A section that is heated alike on two sides has the same field in both halves, so only one need be worked out."""

import numpy as np

from checker.solver.fire.mesh import Array, Index, Mesh, Volumes, paired, renumbered

_ROUNDING = 1e-9


def folded(mesh: Mesh) -> tuple[Volumes, Index]:
    """With each node added to its mirror images, and for each node of the whole the one that stands for it."""
    images = np.arange(len(mesh.points))
    for axis in range(2) if len(mesh.triangles) else ():
        if (twins := _twins(mesh, axis)) is not None:
            images = np.minimum(images, images[twins])
    kept, images = renumbered(images)
    if (count := len(kept)) == len(images):
        return mesh, images
    keys, cells = renumbered(mesh.cell_material * count + images[mesh.cell_node])
    starts, ends = cells[mesh.edge_cells.T]
    pairs, edges = np.unique(paired(starts, ends, len(keys))[starts != ends], return_inverse=True)
    surfaces, faces = renumbered(mesh.face_kind * count + images[mesh.face_node])
    half = Volumes(
        cell_node=keys % count,
        cell_material=keys // count,
        cell_area=np.bincount(cells, mesh.cell_area).astype(float),
        edge_cells=np.column_stack(np.divmod(pairs, len(keys))),
        edge_weight=np.bincount(edges, mesh.edge_weight[starts != ends]).astype(float),
        face_node=surfaces % count,
        face_length=np.bincount(faces, mesh.face_length).astype(float),
        face_kind=surfaces // count,
    )
    return half, images


def _twins(mesh: Mesh, axis: int) -> Index | None:
    """Each node's image across the middle, if every cell, edge and face has an equal image too."""
    along, other, count = mesh.points[:, axis], mesh.points[:, 1 - axis].round(5), len(mesh.points)
    offsets = (along - (along.min() + along.max()) / 2).round(5)
    forth, back, twins = np.lexsort((offsets, other)), np.lexsort((-offsets, other)), np.empty(count, dtype=np.intp)
    if (offsets[forth] != -offsets[back]).any():
        return None
    twins[forth] = back
    materials, kinds, (starts, ends) = mesh.cell_material * count, mesh.face_kind * count, mesh.edge_cells.T
    cells = _matched(materials + mesh.cell_node, materials + twins[mesh.cell_node], mesh.cell_area)
    if cells is None or _matched(kinds + mesh.face_node, kinds + twins[mesh.face_node], mesh.face_length) is None:
        return None
    pairs, mirrored = paired(starts, ends, len(cells)), paired(cells[starts], cells[ends], len(cells))
    return None if _matched(pairs, mirrored, mesh.edge_weight) is None else twins


def _matched(keys: Index, mirrored: Index, values: Array) -> Index | None:
    """Where each mirrored key stands among the sorted ones, if all do and have the same value there."""
    places = np.minimum(keys.searchsorted(mirrored), len(keys) - 1)
    alike = (keys[places] == mirrored) & (np.abs(values[places] - values) <= _ROUNDING * values)
    return places if alike.all() else None
