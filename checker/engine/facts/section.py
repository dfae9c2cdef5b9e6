"""Facts about the section: its size, its bars and its links."""

import math
from collections.abc import Callable
from typing import Any, get_args

import numpy as np

from checker.engine.facts.member import least
from checker.engine.facts.registry import fact, required
from checker.engine.geometry import SIDES, Bending
from checker.engine.items import Items
from checker.engine.values import Value, missing
from checker.model.layout import within_links
from checker.model.sections import BarSection, IShape, Links, Plate, Section, Tee, Tied

SHAPES = [
    get_args(get_args(option)[0].model_fields["shape"].annotation)[0] for option in get_args(get_args(Section)[0])
]


@fact(choices=SHAPES)
def shape(at: Items) -> str:
    return at.section.stated.shape


@fact("mm")
def b(at: Items) -> float:
    return at.section.geometry.size[0]


@fact("mm")
def h(at: Items) -> float:
    stated = at.section.stated
    return stated.h if isinstance(stated, Plate) else at.section.geometry.size[1]


@fact("mm")
def b_min(at: Items) -> float:
    return at.section.geometry.least_side


@fact("mm2")
def A_c(at: Items) -> float:
    return at.section.geometry.moments[0]


def _radius_of_gyration(at: Items, about: int) -> float:
    """Where y and z are not principal axes the member may buckle about the weakest, so that one counts for both."""
    area, zz, yy, yz = at.section.geometry.moments
    skew = abs(yz) > 1e-6 * (zz + yy)
    return math.sqrt(((zz + yy) / 2 - math.hypot((zz - yy) / 2, yz) if skew else (zz, yy)[about]) / area)


fact("mm", name="i_y")(lambda at: _radius_of_gyration(at, 0))
fact("mm", name="i_z")(lambda at: _radius_of_gyration(at, 1))


@fact("mm2")
def A_s(at: Items) -> float:
    return float(sum(bar.area for bar in at.section.bars))


@fact("kN")
def P(at: Items) -> float:
    return 0.0 if at.section.is_plate else float(sum(bar.area * bar.prestress for bar in at.section.bars))


@fact()
def bar_count(at: Items) -> int:
    return len(at.section.geometry.diameters)


@fact("mm")
def dia_min(at: Items) -> float:
    return float(at.section.geometry.diameters.min())


@fact("mm")
def dia_max(at: Items) -> float:
    return float(at.section.geometry.diameters.max())


@fact()
def cover_mesh(at: Items) -> bool:
    stated = at.section.stated
    return required(stated.cover_mesh if isinstance(stated, BarSection) else None, "cover_mesh")


@fact("mm", "bar")
def dia(at: Items) -> Any:
    return at.pick("bar", at.section.geometry.diameters)


@fact("mm", "bar")
def c_bar(at: Items) -> Any:
    return at.pick("bar", at.section.geometry.covers)


@fact("mm", "bar")
def dia_eq(at: Items) -> Any:
    return at.pick("bar", at.section.geometry.bundle_diameters)


@fact("mm")
def c_face(at: Items) -> float:
    geometry = at.section.geometry
    least_cover = float(geometry.outer_covers.min())
    faces = {"rectangle": SIDES, "tee": SIDES[:2], "i": SIDES[:2]}.get(at.section.stated.shape, ())
    return max([least_cover, *(geometry.bending(face).cover for face in faces)])


@fact()
def corners_have_bars(at: Items) -> bool:
    held = at.section.geometry.corner_bars
    return len(set(held.tolist())) == len(held)


@fact("", "bar")
def is_tendon(at: Items) -> Any:
    return at.pick("bar", [bar.prestress > 0 for bar in at.section.bars])


@fact("", "bar")
def steel_class(at: Items) -> Any:
    return at.pick("bar", [at.section.steel_of(bar).base or "" for bar in at.section.bars])


@fact("mm", "bar")
def a_corner(at: Items) -> Any:
    return at.pick("bar", at.section.geometry.distances_to_corner_bars)


@fact("mm", "pair")
def clear_gap(at: Items) -> Any:
    return at.pick("pair", at.section.geometry.pairs[2])


@fact("mm", "pair")
def dia_pair(at: Items) -> Any:
    geometry = at.section.geometry
    return at.pick("pair", np.maximum(geometry.diameters[geometry.pairs[0]], geometry.diameters[geometry.pairs[1]]))


@fact("", "side", choices=("y", "z"))
def direction(at: Items) -> Any:
    return at.pick("side", ["z", "z", "y", "y"])


def _by_side(at: Items, measure: Callable[[Bending], float]) -> Any:
    used = set(at.index["side"].tolist())
    values = [measure(at.section.geometry.bending(side)) if i in used else 0.0 for i, side in enumerate(SIDES)]
    return at.pick("side", values)


fact("mm", "side", name="d")(lambda at: _by_side(at, lambda bending: bending.depth))
fact("mm", "side", name="b_w")(lambda at: _by_side(at, lambda bending: bending.web))
fact("mm", "side", name="b_t")(lambda at: _by_side(at, lambda bending: bending.tension_width))
fact("mm2", "side", name="A_sl")(lambda at: _by_side(at, lambda bending: bending.area))


@fact("MPa", "side")
def f_yk(at: Items) -> Any:
    return _by_side(at, lambda bending: least(at, "characteristic_strength", bending.bars or at.section.bars))


@fact("mm", "side")
def dia_compressed(at: Items) -> Any:
    def thinnest(bending: Bending) -> float:
        diameters = zip(at.section.bars, at.section.geometry.diameters, strict=True)
        return float(min((size for bar, size in diameters if bar not in bending.half), default=0.0))

    return _by_side(at, thinnest)


def _links(at: Items) -> Links:
    return required(at.section.links, "links")


@fact()
def has_links(at: Items) -> bool:
    return at.section.links is not None


@fact()
def without_links(at: Items) -> bool:
    return isinstance(at.section.stated, BarSection) and at.section.stated.without_links


fact("mm", name="dia_w")(lambda at: _links(at).d)
fact("mm", name="s_w")(lambda at: _links(at).spacing)
fact(name="tied", choices=get_args(Tied))(lambda at: required(_links(at).tied, "links.tied"))


@fact("", "side")
def legs(at: Items) -> Value:
    links = _links(at)
    counts = at.pick("side", np.array([links.legs, links.legs, links.legs_y, links.legs_y], dtype=float))
    return Value(counts).unless(np.isnan(counts), missing("links.legs_y"))


@fact("mm")
def c_w(at: Items) -> float:
    links, stated = _links(at), at.section.stated
    # However deep the bars lie in a flange, the legs still have to pass through the web.
    most = (stated.b - links.legs * links.d) / 2 if isinstance(stated, Tee | IShape) else math.inf
    if links.cover is not None:
        return min(links.cover, most)
    at.ledger.assume("assumptions.link_cover")
    covers = at.section.geometry.outer_covers
    held = [isinstance(stated, BarSection) and within_links(stated, bar) for bar in at.section.bars]
    return min(float((covers[held] if any(held) else covers).min()) - links.d, most)
