"""Facts about the section as a whole."""

import math
from typing import Any, get_args

import numpy as np
import shapely

from checker.engine.bending import SIDES
from checker.engine.facts.bars import least
from checker.engine.facts.registry import fact, field_at
from checker.engine.items import Items
from checker.model.sections import Plate, Section

SHAPES = [
    get_args(get_args(option)[0].model_fields["shape"].annotation)[0] for option in get_args(get_args(Section)[0])
]

_ROUNDING = 1.0  # mm; how far coordinates from a drawing may be off a mirror image or a circle

fact(name="shape", choices=SHAPES)(lambda at: at.section.stated.shape)
fact("mm", name="b")(lambda at: at.section.geometry.size[0])
fact("mm", name="b_min")(lambda at: at.section.geometry.least_side)
fact("mm2", name="A_c")(lambda at: at.section.geometry.moments[0])
fact("mm4", name="I_y")(lambda at: at.section.geometry.moments[1])
fact("mm4", name="I_z")(lambda at: at.section.geometry.moments[2])
fact("mm4", name="I_sy")(lambda at: at.section.geometry.areas @ at.section.geometry.offsets[:, 1] ** 2)
fact("mm4", name="I_sz")(lambda at: at.section.geometry.areas @ at.section.geometry.offsets[:, 0] ** 2)
fact("mm", name="u_c")(lambda at: at.section.geometry.layout.outer.length)
fact("mm2", name="A_s")(lambda at: at.section.geometry.areas.sum())
fact("kN", name="P")(lambda at: float(sum(bar.area * bar.prestress for bar in at.section.bars)))
fact("MPa", name="f_yd")(lambda at: least(at, "strength", at.section.bars))
fact("MPa", name="E_s")(lambda at: least(at, "modulus", at.section.bars))
fact(name="bar_count")(lambda at: len(at.section.geometry.diameters))
fact("mm", name="dia_min")(lambda at: at.section.geometry.diameters.min())
fact("mm", name="dia_max")(lambda at: at.section.geometry.diameters.max())
fact("mm", name="a_min")(lambda at: (at.section.geometry.outer_covers + at.section.geometry.diameters / 2).min())
fact(name="cover_mesh")(lambda at: field_at(at.section.stated, "cover_mesh"))
fact("mm", name="d_inner")(lambda at: getattr(at.section.stated, "d_inner", 0.0))


@fact("mm")
def h(at: Items) -> float:
    stated = at.section.stated
    return stated.h if isinstance(stated, Plate) else at.section.geometry.size[1]


def _radius_of_gyration(at: Items, about: int) -> float:
    """Where y and z are not principal axes the member may buckle about the weakest, so that one counts for both."""
    area, zz, yy, yz = at.section.geometry.moments
    skew = abs(yz) > 1e-6 * (zz + yy)
    return math.sqrt(((zz + yy) / 2 - math.hypot((zz - yy) / 2, yz) if skew else (zz, yy)[about]) / area)


fact("mm", name="i_y")(lambda at: _radius_of_gyration(at, 0))
fact("mm", name="i_z")(lambda at: _radius_of_gyration(at, 1))
fact("mm", "side", name="i_side")(lambda at: at.pick("side", [_radius_of_gyration(at, i // 2) for i in range(4)]))


@fact("mm")
def c_face(at: Items) -> float:
    if isinstance(stated := at.section.stated, Plate):
        faces = [[layer.z - layer.d / 2 for layer in stated.layers], [stated.h - x.z - x.d / 2 for x in stated.layers]]
        return max((min(covers) for covers in faces if min(covers, default=math.inf) < stated.h / 2), default=0.0)
    geometry = at.section.geometry
    least_cover = float(geometry.outer_covers.min())
    sides = {"rectangle": SIDES, "tee": SIDES[:2], "i": SIDES[:2]}.get(stated.shape, ())
    # A slab's strip has no side faces.
    return max([least_cover, *(geometry.bending(side).cover for side in sides[: 2 if at.kind == "slab" else 4])])


@fact()
def corners_have_bars(at: Items) -> bool:
    held = at.section.geometry.corner_bars
    return len(set(held.tolist())) == len(held)


@fact()
def symmetric(at: Items) -> bool:
    geometry = at.section.geometry
    concrete = geometry.layout.concrete
    mirrored = shapely.transform(concrete, lambda points: points * (-1, 1) + (2 * geometry.centroid[0], 0))
    if not getattr(at.section.stated, "outline", None) or concrete.buffer(_ROUNDING).contains(mirrored):
        kinds = [(round(bar.area), bar.steel, bar.prestress) for bar in at.section.bars]
        alike = np.array([[one == other for one in kinds] for other in kinds], dtype=bool).reshape(
            len(kinds), len(kinds)
        )
        near = np.linalg.norm(geometry.offsets[:, None] - geometry.offsets * (-1, 1), axis=2) <= _ROUNDING
        return bool((alike & near).any(axis=1).all())
    return False


@fact("mm")
def r_s(at: Items) -> float:
    geometry = at.section.geometry
    return float(np.hypot(*geometry.offsets.T).mean()) if geometry.layout.disc and geometry.layout.bars else 0.0


@fact()
def even_ring(at: Items) -> bool:
    geometry, bars = at.section.geometry, at.section.bars
    if not geometry.layout.disc or len(bars) < 3 or len({(bar.area, bar.steel, bar.prestress) for bar in bars}) > 1:
        return False
    radii, angles = np.hypot(*geometry.offsets.T), np.sort(np.arctan2(*geometry.offsets.T))
    arcs = radii.mean() * np.diff(angles, append=angles[0] + 2 * np.pi)
    return bool(max(np.ptp(radii), np.ptp(arcs)) <= 2 * _ROUNDING)


def _voids(at: Items) -> Any:
    return np.array(at.section.geometry.layout.round_holes if at.section.stated.shape == "hollow_core" else ())


fact(name="n_voids")(lambda at: len(_voids(at)))
fact("mm", name="d_void")(lambda at: 2 * _voids(at)[0, 2] if len(_voids(at)) else 0.0)


@fact("mm")
def t_shell(at: Items) -> float:
    if not len(voids := _voids(at)):
        return 0.0
    return float(min(voids[0, 1], at.section.geometry.size[1] - voids[0, 1]) - voids[0, 2])


@fact("mm")
def t_rib(at: Items) -> float:
    if not len(voids := _voids(at)):
        return 0.0
    return float(min([voids[0, 0] - voids[0, 2], *(np.diff(voids[:, 0]) - 2 * voids[0, 2])]))
