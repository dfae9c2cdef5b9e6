"""An element's body as an extruded profile, in the project's coordinates and in mm."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np
import shapely

from checker.readers.designs.axes import Array, unit
from checker.readers.designs.ifc_curves import arc, curve_points, moved, placement, vector
from checker.readers.designs.ifc_file import Entity, Source
from checker.readers.designs.outlines import stacked
from checker.readers.designs.parts import LeftOutError

_MOST_ITEMS = 100_000  # in one element, since mapped items may multiply one another
# These take concrete away from the plain outline. Fillets in inner corners add some, and are ignored.
_TRIMMINGS = ("EdgeRadius", "Slope", "OuterFilletRadius")

Item = tuple[Entity, Array]  # with the matrix that places it


@dataclass(frozen=True)
class Extrusion:
    rings: list[Array]  # the outline, then the voids
    normal: Array  # of the profile's plane
    sweep: Array

    @property
    def corners(self) -> Array:
        return np.vstack([self.rings[0], self.rings[0] + self.sweep])

    def outline(self, y: Array, z: Array, origin: Array) -> shapely.Polygon:
        outer, *voids = ((ring - origin) @ np.array([y, z]).T for ring in self.rings)
        return shapely.Polygon(outer.round(4), [void.round(4) for void in voids])


@dataclass(frozen=True)
class Body:
    solid: Extrusion
    planes: list[Array]  # normals of the planes that cut it
    voids: list[Item]  # solids taken out of it


def body_items(element: Entity, source: Source) -> list[Item]:
    shapes = element.Representation.Representations if element.Representation else ()
    body = next((shape for shape in shapes if (shape.RepresentationIdentifier or "").casefold() == "body"), None)
    if not body:
        return []
    matrix = np.diag([*[source.millimetres] * 3, 1.0]) @ placement(element.ObjectPlacement)
    if len(items := list(islice(_unmapped(body, matrix), _MOST_ITEMS))) == _MOST_ITEMS:
        raise LeftOutError("pieces")
    return items


def _unmapped(shape: Entity, matrix: Array) -> Iterator[Item]:
    for item in shape.Items:
        if item.is_a("IfcMappedItem"):
            inner = matrix @ placement(item.MappingTarget) @ placement(item.MappingSource.MappingOrigin)
            yield from _unmapped(item.MappingSource.MappedRepresentation, inner)
        else:
            yield item, matrix


def body_of(element: Entity, source: Source) -> Body:
    items = body_items(element, source)
    if len(items) != 1:
        raise LeftOutError("pieces" if items else "no_body")
    voids = [void for link in element.HasOpenings for void in body_items(link.RelatedOpeningElement, source)]
    (item, matrix), planes = items[0], []
    for _ in range(_MOST_ITEMS):
        if item.is_a("IfcCsgSolid"):
            item = item.TreeRootExpression
        elif item.is_a("IfcBooleanResult") and item.Operator == "DIFFERENCE":
            if (tool := item.SecondOperand).is_a("IfcHalfSpaceSolid"):
                planes.append(_normal(matrix @ placement(tool.BaseSurface.Position)))
            else:
                voids.append((tool, matrix))
            item = item.FirstOperand
        else:
            break
    return Body(extrusion(item, matrix, source), planes, voids)


def extrusion(item: Entity, matrix: Array, source: Source) -> Extrusion:
    kind = item.is_a()
    if "Tapered" in kind:
        raise LeftOutError("varying")
    if "Revolved" in kind or "SweptArea" in kind:
        raise LeftOutError("curved")
    if kind != "IfcExtrudedAreaSolid":
        raise LeftOutError("body", body=kind)
    matrix = matrix @ placement(item.Position)
    sweep = matrix[:3, :3] @ unit(vector(item.ExtrudedDirection.DirectionRatios)) * float(item.Depth)
    return Extrusion([moved(matrix, ring) for ring in _profile(item.SweptArea, source)], _normal(matrix), sweep)


def _normal(matrix: Array) -> Array:
    return unit(np.cross(matrix[:3, 0], matrix[:3, 1]))


def _profile(profile: Entity, source: Source) -> list[Array]:
    kind = profile.is_a()
    if profile.is_a("IfcArbitraryClosedProfileDef"):
        curves = (profile.OuterCurve, *getattr(profile, "InnerCurves", ()))
        return [curve_points(curve, source.radians) for curve in curves]
    if profile.is_a("IfcDerivedProfileDef"):
        mirrored = kind == "IfcMirroredProfileDef"
        matrix = np.diag([-1.0, 1, 1, 1]) if mirrored else placement(profile.Operator)
        return [moved(matrix, ring) for ring in _profile(profile.ParentProfile, source)]
    if any(value and name.endswith(_TRIMMINGS) for name, value in profile.get_info().items()):
        raise LeftOutError("shape", shape=kind)
    return [moved(placement(profile.Position), ring) for ring in _parametric(profile)]


def _parametric(p: Entity) -> list[Array]:
    match p.is_a():
        case "IfcCircleProfileDef":
            return [arc(p.Radius)]
        case "IfcCircleHollowProfileDef":
            return [arc(p.Radius), arc(p.Radius - p.WallThickness)]
        case "IfcRectangleProfileDef":
            return [_centred((p.XDim, p.YDim))]
        case "IfcRectangleHollowProfileDef":
            return [_centred((p.XDim - inset, p.YDim - inset)) for inset in (0, 2 * p.WallThickness)]
        case "IfcTShapeProfileDef":
            return [_centred((p.WebThickness, p.Depth - p.FlangeThickness), (p.FlangeWidth, p.FlangeThickness))]
        case "IfcIShapeProfileDef":
            flange = p.OverallWidth, p.FlangeThickness
            return [_centred(flange, (p.WebThickness, p.OverallDepth - 2 * flange[1]), flange)]
        case "IfcAsymmetricIShapeProfileDef":
            # IFC2X3 names the bottom flange as it does an equal one.
            old = p.is_a("IfcIShapeProfileDef")
            lower = (p.OverallWidth, p.FlangeThickness) if old else (p.BottomFlangeWidth, p.BottomFlangeThickness)
            upper = p.TopFlangeWidth, p.TopFlangeThickness or lower[1]
            return [_centred(lower, (p.WebThickness, p.OverallDepth - lower[1] - upper[1]), upper)]
        case "IfcLShapeProfileDef":
            return [_centred((p.Width or p.Depth, p.Thickness), (p.Thickness, p.Depth - p.Thickness), flush=True)]
        case "IfcUShapeProfileDef":
            flange = p.FlangeWidth, p.FlangeThickness
            return [_centred(flange, (p.WebThickness, p.Depth - 2 * flange[1]), flange, flush=True)]
    raise LeftOutError("shape", shape=p.is_a())


def _centred(*blocks: tuple[float, float], flush: bool = False) -> Array:
    """IFC puts a profile's origin at the centre of its bounding box."""
    points = np.array([vector(point) for point in stacked(*blocks, flush=flush).exterior.coords])
    centred: Array = points - (points.min(axis=0) + points.max(axis=0)) / 2
    return centred
