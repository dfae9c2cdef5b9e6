"""IFC placements and curves, in the file's own units. Arcs become short chords."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from checker.readers.designs.axes import Array, square_to, unit
from checker.readers.designs.ifc_file import Entity
from checker.readers.designs.parts import LeftOutError

_CHORD = math.radians(5)
_X, _Y, _Z = np.eye(3)


def vector(values: Any) -> Array:
    return np.array((*values, 0.0)[:3], dtype=float)


def moved(matrix: Array, points: Array) -> Array:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def placement(entity: Entity | None) -> Array:
    """As a 4 × 4 matrix. The library's own helpers neither square the axes nor know the 2D operators."""
    if entity is None:
        return np.eye(4)
    if entity.is_a("IfcLocalPlacement"):
        return placement(entity.PlacementRelTo) @ placement(entity.RelativePlacement)
    if entity.is_a("IfcAxis2Placement3D") or entity.is_a("IfcAxis2Placement2D"):
        return _frame(entity.Location, getattr(entity, "Axis", None), entity.RefDirection)
    if not entity.is_a("IfcCartesianTransformationOperator"):
        raise LeftOutError("placement", placement=entity.is_a())
    matrix = _frame(entity.LocalOrigin, getattr(entity, "Axis3", None), entity.Axis1)
    if entity.Axis2 and vector(entity.Axis2.DirectionRatios) @ matrix[:3, 1] < 0:
        matrix[:3, 1] *= -1
    scale = entity.Scale or 1.0
    matrix[:3, :3] *= (scale, getattr(entity, "Scale2", None) or scale, getattr(entity, "Scale3", None) or scale)
    return matrix


def _frame(origin: Entity, axis: Entity | None, reference: Entity | None) -> Array:
    z = unit(vector(axis.DirectionRatios)) if axis else _Z
    x = square_to(z, vector(reference.DirectionRatios) if reference else _X if abs(z[0]) < 1 - 1e-9 else _Y)
    matrix = np.eye(4)
    matrix[:3] = np.array([x, np.cross(z, x), z, vector(origin.Coordinates)]).T
    return matrix


def arc(radius: float, start: float = 0.0, sweep: float = math.tau) -> Array:
    angles = start + np.linspace(0, sweep, math.ceil(abs(sweep) / _CHORD - 1e-9) + 1)
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles), 0 * angles])


def curve_points(curve: Entity, radians: float) -> Array:
    match curve.is_a():
        case "IfcPolyline":
            return np.array([vector(point.Coordinates) for point in curve.Points])
        case "IfcIndexedPolyCurve":
            return np.vstack(list(_indexed(curve)))
        case "IfcCompositeCurve":
            pieces = ((curve_points(each.ParentCurve, radians), each.SameSense) for each in curve.Segments)
            return np.vstack([points if forwards else points[::-1] for points, forwards in pieces])
        case "IfcCircle":
            return moved(placement(curve.Position), arc(curve.Radius))
        case "IfcTrimmedCurve":
            return _trimmed(curve, radians)
    raise LeftOutError("shape", shape=curve.is_a())


def _indexed(curve: Entity) -> Iterator[Array]:
    points = np.array([vector(values) for values in curve.Points.CoordList])
    if not curve.Segments:
        yield points
    for segment in curve.Segments or ():
        own = points[np.array(segment.wrappedValue) - 1]
        yield _through(*own) if segment.is_a("IfcArcIndex") else own


def _through(first: Array, middle: Array, last: Array) -> Array:
    a, b = first - last, middle - last
    normal = np.cross(a, b)
    if np.linalg.norm(normal) <= 1e-9 * (a @ a):
        return np.array([first, middle, last])
    centre = last + np.cross((a @ a) * b - (b @ b) * a, normal) / (2 * normal @ normal)
    x, z = unit(first - centre), unit(normal)
    y = np.cross(z, x)
    sweep = math.atan2((last - centre) @ y, (last - centre) @ x) % math.tau
    points: Array = centre + arc(math.dist(first, centre), sweep=sweep) @ np.array([x, y, z])
    return points


def _trimmed(curve: Entity, radians: float) -> Array:
    basis = curve.BasisCurve
    ends = [_trim(trim, curve.MasterRepresentation) for trim in (curve.Trim1, curve.Trim2)]
    if basis.is_a("IfcLine"):
        step = unit(vector(basis.Dir.Orientation.DirectionRatios)) * basis.Dir.Magnitude
        origin = vector(basis.Pnt.Coordinates)
        return np.array([origin + step * end if isinstance(end, float) else end for end in ends])
    if not basis.is_a("IfcCircle"):
        raise LeftOutError("shape", shape=basis.is_a())
    frame = placement(basis.Position)
    start, stop = (
        end * radians if isinstance(end, float) else math.atan2(*((end - frame[:3, 3]) @ frame[:3, 1::-1]))
        for end in ends
    )
    sense = 1 if curve.SenseAgreement else -1
    sweep = (sense * (stop - start)) % math.tau
    return moved(frame, arc(basis.Radius, start, sense * (sweep if sweep > 1e-6 else math.tau)))


def _trim(choices: Any, master: str) -> Array | float:
    """A point or a parameter. Where there are both, the curve says which to believe."""
    chosen = max(choices, key=lambda choice: choice.is_a("IfcCartesianPoint") != (master == "PARAMETER"))
    return vector(chosen.Coordinates) if chosen.is_a("IfcCartesianPoint") else float(chosen.wrappedValue)
