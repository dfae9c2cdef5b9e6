"""A section as the fire meets it."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, cast

import numpy as np
import shapely
from shapely.affinity import translate

from checker.engine.geometry import Geometry
from checker.engine.values import Gap, UnknownError
from checker.model.fire import Protection
from checker.solver.fire.mesh import Array, Face, Index, Mesh, line_mesh, plane_mesh

_OUTWARD = {"left": (-1, 0), "bottom": (0, -1), "right": (1, 0), "top": (0, 1)}  # in the order of a shape's bounds
_FLAT = 1e-3  # mm
THERMAL_FIELDS = ("moisture", "density", "aggregate", "conductivity", "curve")


@dataclass(frozen=True)
class Exposure:
    """`continued` sides meet more of the same slab or wall, and pass no heat. Layers run from the concrete outwards."""

    outline: bytes  # as WKB, which is quick to compare
    heated: frozenset[str]
    continued: frozenset[str]
    cover_change: float
    layers: tuple[Protection, ...]
    screed: float
    conditions: tuple[Any, ...]  # the values of THERMAL_FIELDS
    bent_sideways: bool

    @cached_property
    def stated(self) -> shapely.Polygon:
        return cast(shapely.Polygon, shapely.from_wkb(self.outline))

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        return self.concrete.bounds

    @cached_property
    def concrete(self) -> shapely.Polygon:
        """With cover added to its heated faces, or lost from them."""
        if not self.cover_change:
            return self.stated
        outer, lost = shapely.Polygon(self.stated.exterior), -self.cover_change
        changed: shapely.geometry.base.BaseGeometry
        if lost < 0:
            changed = self._grown(outer, -lost)
        else:
            changed = outer.buffer(-lost, join_style="mitre")
            for side in sorted(_OUTWARD.keys() - self.heated):
                changed = changed.union(translate(changed, *np.multiply(_OUTWARD[side], lost)))
        voids = shapely.MultiPolygon([shapely.Polygon(ring) for ring in self.stated.interiors])
        if not isinstance(changed, shapely.Polygon) or changed.is_empty or changed.exterior.dwithin(voids, 2):
            raise UnknownError(Gap("cover_lost"))
        return shapely.Polygon(_filled(changed).exterior, list(self.stated.interiors))

    @property
    def is_held(self) -> bool:
        """Its neighbours keep it from bending sideways. They do not carry its own Mz."""
        return self.continued == {"left", "right"} and not self.bent_sideways

    @cached_property
    def is_strip(self) -> bool:
        """Heat flows only along z."""
        return self.is_held and self.stated.equals(self.stated.envelope)

    def mesh(self) -> Mesh:
        layers = [(layer.thickness, number) for number, layer in enumerate(self.layers, 1)]
        if self.is_strip:
            left, bottom, right, top = self.bounds
            below = layers[::-1] if "bottom" in self.heated else []
            above = layers if "top" in self.heated else [(self.screed, len(layers) + 1)] if self.screed else []
            under, over = (Face.HEATED if side in self.heated else Face.UNEXPOSED for side in ("bottom", "top"))
            mesh = line_mesh([*below, (top - bottom, 0), *above], under, over, right - left)
            for places in (mesh.points, mesh.cell_centre):
                places += (left, bottom)
            return mesh
        outlines = [self.concrete]
        for thickness, _ in layers:
            outlines.append(self._grown(shapely.Polygon(outlines[-1].exterior), thickness))
        if self.screed and "top" not in self.heated:
            left, _, right, top = outlines[-1].bounds
            outlines.append(_filled(outlines[-1].union(shapely.box(left, top, right, top + self.screed))))
        return plane_mesh(outlines, lambda middles, normals: self._faces(outlines[-1], middles, normals))

    def axis_distances(self, places: Array) -> Array:
        """From each place to the nearest heated face of the concrete."""
        corners = np.array(shapely.orient_polygons(self.concrete).exterior.coords)
        along = np.diff(corners, axis=0)
        normals = along[:, ::-1] * (1, -1) / np.hypot(*along.T)[:, None]
        heated = self._faces(self.concrete, corners[:-1] + along / 2, normals) == Face.HEATED
        if not shapely.contains_xy(self.concrete, *places.T).all():
            raise UnknownError(Gap("cover_lost"))
        surface = shapely.MultiLineString(np.stack([corners[:-1], corners[1:]], axis=1)[heated].tolist())
        return np.asarray(shapely.distance(surface, shapely.points(places)), dtype=float)

    def _grown(self, outer: shapely.Polygon, thickness: float) -> shapely.Polygon:
        reach = [2 * thickness * sum(way) * (side in self.heated) for side, way in _OUTWARD.items()]
        grown = outer.buffer(thickness, join_style="mitre").intersection(shapely.box(*np.add(outer.bounds, reach)))
        return _filled(grown)

    def _faces(self, outline: shapely.Polygon, middles: Array, normals: Array) -> Index:
        """A flat face belongs to its own side. A fire also reaches the faces that slope its way, and every recess."""
        left, _, right, _ = outline.bounds
        reached = (normals @ np.transpose([_OUTWARD[side] for side in self.heated]) > 0.01).any(axis=1)
        recessed = shapely.contains_xy(outline.convex_hull.buffer(-0.5), *middles.T)
        beside = np.where(middles[:, 0] < (left + right) / 2, "left" in self.heated, "right" in self.heated)
        kinds = np.where(reached | (recessed & (beside | ("bottom" in self.heated))), Face.HEATED, Face.UNEXPOSED)
        for position, side in enumerate(_OUTWARD):
            flat = (np.abs(middles[:, position % 2] - outline.bounds[position]) < _FLAT) & (side not in self.heated)
            kinds[flat] = Face.ADIABATIC if side in self.continued else Face.UNEXPOSED
        return kinds.astype(np.intp)


def _filled(shape: shapely.Geometry) -> shapely.Polygon:
    return shapely.Polygon(shapely.get_exterior_ring(shapely.simplify(shape, _FLAT)))


# Members that are alike get the same object, and so share what it has worked out.
shared_exposure = lru_cache(maxsize=2048)(Exposure)


@lru_cache(maxsize=2048)
def outline_of(geometry: Geometry) -> bytes:
    return geometry.layout.concrete.wkb


@lru_cache(maxsize=2048)
def bar_distances(exposure: Exposure, geometry: Geometry) -> Array:
    return exposure.axis_distances(np.reshape([(bar.y, bar.z) for bar in geometry.layout.bars], (-1, 2)))
