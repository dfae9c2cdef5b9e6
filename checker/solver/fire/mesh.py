"""A section as a network of nodes that hold heat and edges that pass it. Lengths are in mm."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from checker.solver.compiling import compiled
from checker.solver.fire.triangles import triangulated

Array = NDArray[np.float64]
Index = NDArray[np.intp]
Complex = NDArray[np.complex128]  # points, as y + iz
Narrow = NDArray[np.int32]  # for the longest lists

SPACING = 5.0
LINE_SPACING = 2.5
_OUTLINE_TOLERANCE = 0.1  # how far a chord may cut into a circle
_AHEAD, _BEHIND = [1, 2, 0], [2, 0, 1]  # the neighbours of a triangle's corners


class Face(IntEnum):
    """Voids take the numbers from VOID on, one each."""

    ADIABATIC = 0
    HEATED = 1
    UNEXPOSED = 2
    VOID = 3


@dataclass(frozen=True, eq=False)
class Volumes:
    """A node has one cell for each material that meets at it. Material 0 is the section's concrete.

    Cells are in the order of their materials and nodes, edges of their cells, and faces of their kinds and nodes.
    """

    cell_node: Index
    cell_material: Index
    cell_area: Array
    edge_cells: Narrow  # two cells of one material
    edge_weight: Array  # width over length
    face_node: Index
    face_length: Array
    face_kind: Index


@dataclass(frozen=True, eq=False)
class Mesh(Volumes):
    points: Array  # y, z
    cell_centre: Array
    triangles: Narrow  # those of the concrete; none in a line mesh

    def weights_at(self, places: ArrayLike) -> tuple[Index, Array]:
        """For each place in the concrete, the nodes and weights that interpolate a field there."""
        wanted = np.reshape(np.asarray(places, dtype=float), (-1, 2))
        if not len(self.triangles):
            levels = self.points[:, 1]
            above = np.clip(np.searchsorted(levels, wanted[:, 1]), 1, len(levels) - 1)
            share = (wanted[:, 1] - levels[above - 1]) / (levels[above] - levels[above - 1])
            return np.column_stack([above - 1, above]), np.column_stack([1 - share, share])
        found, weights = _enclosing(self.points, self.triangles, np.ascontiguousarray(wanted))
        return self.triangles[found].astype(np.intp), weights


@compiled
def _enclosing(points: Array, triangles: Narrow, places: Array) -> tuple[Index, Array]:
    """For each place, the triangle that it lies furthest inside, and its corners' weights."""
    found, weights = np.zeros(len(places), dtype=np.intp), np.zeros((len(places), 3))
    for place in range(len(places)):
        y, z, best = places[place, 0], places[place, 1], -np.inf
        for i in range(len(triangles)):
            ay, az = points[triangles[i, 0], 0] - y, points[triangles[i, 0], 1] - z
            by, bz = points[triangles[i, 1], 0] - y, points[triangles[i, 1], 1] - z
            cy, cz = points[triangles[i, 2], 0] - y, points[triangles[i, 2], 1] - z
            a, b, c = by * cz - bz * cy, cy * az - cz * ay, ay * bz - az * by
            whole = a + b + c
            if min(a, b, c) > best * whole:
                found[place], best = i, min(a, b, c) / whole
                weights[place, 0], weights[place, 1], weights[place, 2] = a / whole, b / whole, c / whole
    return found, weights


def line_mesh(
    layers: Sequence[tuple[float, int]], below: Face, above: Face, width: float, spacing: float = LINE_SPACING
) -> Mesh:
    """A strip that heat crosses along z. `layers` are thickness and material from below; the concrete starts at 0."""
    counts = [max(round(thickness / spacing), 2) for thickness, _ in layers]
    steps = np.repeat([thickness / count for (thickness, _), count in zip(layers, counts, strict=True)], counts)
    materials = np.repeat([material for _, material in layers], counts)
    levels = np.concatenate([[0.0], np.cumsum(steps)])
    levels -= levels[np.argmax(materials == 0)]
    ends = np.column_stack([np.arange(len(steps)), np.arange(1, len(steps) + 1)])
    centres = width / 2 + 1j * (levels[ends] + np.outer(steps, [0.25, -0.25]))
    return _assembled(
        np.column_stack([np.full(len(levels), width / 2), levels]),
        (ends, materials, np.outer(steps, [width / 2, width / 2]), centres),
        (np.array([[0], [1]]), (width / steps)[:, None]),
        (np.array([0, len(steps)]), np.full(2, float(width)), np.array([below, above])),
    )


def plane_mesh(
    outlines: Sequence[shapely.Polygon], classify: Callable[[Array, Array], Index], spacing: float = SPACING
) -> Mesh:
    """Each outline holds those before it, and its material fills the difference. The first one's holes are voids.

    `classify` takes the middles and outward normals of the pieces of the outer surface, and gives a `Face` for each.
    """
    shapes = [shapely.simplify(outline, _OUTLINE_TOLERANCE) for outline in outlines]
    voids = [shapely.Polygon(ring) for ring in shapes[0].interiors]
    filled = [shapely.Polygon(shape.exterior) for shape in shapes]
    points, triangles = triangulated(shapes, spacing)
    first, second, third = _complex(points)[triangles.T]
    doubled, middles = ((second - first).conj() * (third - first)).imag, (first + second + third) / 3
    triangles[doubled < 0] = triangles[doubled < 0, ::-1]
    materials = np.full(len(triangles), -1)
    for material, shape in [*reversed(list(enumerate(filled))), *((-1, void) for void in voids)]:
        materials[shapely.contains_xy(shape, middles.real, middles.imag)] = material
    kept = (materials >= 0) & (np.abs(doubled) > 1e-4 * spacing**2)
    used, triangles = renumbered(triangles[kept])
    points, materials = points[used], materials[kept]

    areas, centres, weights = _voronoi_shares(_complex(points)[triangles])
    return _assembled(
        points,
        (triangles, materials, areas, centres),
        (np.array([_AHEAD, _BEHIND]), weights),
        _faces(points, triangles, voids, classify),
    )


def _complex(points: Array) -> Complex:
    return points.view(complex)[:, 0]


def renumbered(numbers: Index) -> tuple[Index, Index]:
    """The distinct numbers, and each one's place among them. They are small, so this needs no sorting."""
    used = np.bincount(numbers.ravel()) > 0
    return used.nonzero()[0], (used.cumsum() - 1)[numbers]


def paired(starts: Index, ends: Index, count: int) -> Index:
    """One number for two that are below `count`, in either order."""
    return np.minimum(starts, ends).astype(np.intp) * count + np.maximum(starts, ends)


def _voronoi_shares(corners: Complex) -> tuple[Array, Complex, Array]:
    """For each corner of each triangle: its share of the area, that share's centre, and the weight of the far side."""
    ahead, behind = corners[:, _AHEAD] - corners, corners[:, _BEHIND] - corners
    product, squares = ahead.conj() * behind, ahead.real**2 + ahead.imag**2
    doubled, cotangents = product.imag, product.real / product.imag
    shares = squares * cotangents[:, _BEHIND]
    areas = (shares + shares[:, _BEHIND]) / 8
    # The circumcentre of an obtuse triangle lies outside it.
    obtuse = cotangents < -1e-9
    blunt = obtuse.nonzero()[0]
    areas[blunt] = doubled[blunt] * np.where(obtuse[blunt], 0.25, 0.125)
    return areas, corners + (ahead + behind) * (7 / 36), cotangents / 2


def _faces(
    points: Array, triangles: Index, voids: Sequence[shapely.Polygon], classify: Callable[[Array, Array], Index]
) -> tuple[Index, Array, Index]:
    starts, ends = triangles.ravel(), triangles[:, _AHEAD].ravel()
    keys = np.sort(2 * paired(starts, ends, len(points)) + (starts > ends))
    alone = np.diff(keys // 2, prepend=-1, append=-1) != 0  # a side inside belongs to two triangles
    pairs, turned = np.divmod(keys[alone[:-1] & alone[1:]], 2)
    sides = np.column_stack(np.divmod(pairs, len(points)))
    sides[turned > 0] = sides[turned > 0, ::-1]
    along, middles = points[sides[:, 1]] - points[sides[:, 0]], points[sides].mean(axis=1)
    lengths = np.hypot(*along.T)
    kinds = classify(middles, along[:, ::-1] * [1, -1] / lengths[:, None])
    for number, void in enumerate(voids):
        kinds[shapely.contains_xy(void.buffer(1.0), *middles.T)] = Face.VOID + number
    return sides.ravel(), np.repeat(lengths / 2, 2), np.repeat(kinds, 2)


def _assembled(
    points: Array,
    elements: tuple[Index, Index, Array, Complex],
    sides: tuple[Index, Array],
    faces: tuple[Index, Array, Index],
) -> Mesh:
    """Sums what the elements give to each cell and edge. `sides` pairs an element's corners, and has their weights."""
    nodes, materials, areas, centres = elements
    keys, cells = renumbered(materials[:, None] * len(points) + nodes)
    area = np.bincount(cells.ravel(), areas.ravel()).astype(float)
    moments = [np.bincount(cells.ravel(), (areas * part).ravel()) for part in (centres.real, centres.imag)]
    weighty = np.abs(sides[1]) > 1e-12  # a lattice's diagonals weigh nothing
    starts, ends = (cells[:, corners][weighty] for corners in sides[0])
    pairs, edges = np.unique(paired(starts, ends, len(keys)), return_inverse=True)
    weight = np.bincount(edges, sides[1][weighty]).astype(float)
    conducting = weight > 1e-6  # a negative weight would let heat flow uphill
    surfaces, pieces = np.unique(faces[2] * len(points) + faces[0], return_inverse=True)
    return Mesh(
        points=points,
        cell_node=keys % len(points),
        cell_material=keys // len(points),
        cell_area=area,
        cell_centre=np.column_stack(moments) / area[:, None],
        edge_cells=np.column_stack(np.divmod(pairs[conducting], len(keys))).astype(np.int32),
        edge_weight=weight[conducting],
        face_node=surfaces % len(points),
        face_length=np.bincount(pieces, faces[1]).astype(float),
        face_kind=surfaces // len(points),
        triangles=(nodes[materials == 0] if nodes.shape[1] == 3 else np.zeros((0, 3))).astype(np.int32),
    )
