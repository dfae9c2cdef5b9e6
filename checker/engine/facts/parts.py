"""Facts about a section's links, bent and cross bars, confinement, encased profile and prestressing."""

import math
from typing import Any

import numpy as np
import shapely

from checker.engine.bending import Bending, Strips
from checker.engine.facts.registry import fact, field_at, required
from checker.engine.facts.sides import of_side, of_side_call
from checker.engine.items import Items
from checker.engine.material import Material
from checker.engine.values import UNITS, Value, missing
from checker.model.layout import profile_outline, within_links
from checker.model.section_parts import PrestressMethod, Tensioning
from checker.model.sections import BarSection, IShape, Tee, Tied


def _stated(name: str, unit: str, path: str, choices: Any = ()) -> None:
    """The model holds each value in the unit that it is shown in."""

    def compute(at: Items) -> Any:
        value = field_at(at.section.stated, path)
        return value * UNITS[unit] if unit else value

    fact(unit, name=name, choices=choices)(compute)


def _steel(at: Items, part: str) -> Material:
    stated = field_at(at.section.stated, part)
    return at.section.materials.steel(stated.steel, getattr(stated, "d", None))


@fact()
def k_corr(at: Items) -> float:
    """For steel other than the main bars, which the prepared section has reduced already."""
    if at.corrosion:
        at.ledger.assume("assumptions.corroded_links")
    return 1 - at.corrosion


def _of_steel(name: str, part: str, key: str) -> None:
    fact("MPa", name=name)(lambda at: _steel(at, part).get(key, at.ledger))


def _part(part: str, class_fact: str = "") -> None:
    fact(name=f"has_{part}")(lambda at: getattr(at.section.stated, part, None) is not None)
    if class_fact:
        fact(name=class_fact)(lambda at: _steel(at, part).base or "")


_part("links", "link_class")
_stated("dia_w", "mm", "links.d")
_stated("s_w", "mm", "links.spacing")
_stated("s_w_ends", "mm", "links.end_spacing")
_stated("tied", "", "links.tied", Tied)
_stated("links_closed", "", "links.closed")
_stated("links_welded", "", "links.welded")
_of_steel("f_ywd", "links", "link_strength")
_of_steel("f_ywk", "links", "characteristic_strength")
_of_steel("E_sw", "links", "modulus")
fact(name="without_links")(lambda at: getattr(at.section.stated, "without_links", False))


@fact("", "side")
def legs(at: Items) -> Value:
    links = required(at.section.links, "links")
    counts = at.pick("side", np.array([links.legs, links.legs, links.legs_y, links.legs_y], dtype=float))
    return Value(counts).unless(np.isnan(counts), missing("links.legs_y"))


@fact("mm")
def c_w(at: Items) -> float:
    links, stated = required(at.section.links, "links"), at.section.stated
    # However deep the bars lie in a flange, the legs still have to pass through the web.
    most = (stated.b - links.legs * links.d) / 2 if isinstance(stated, Tee | IShape) else math.inf
    if links.cover is not None:
        return min(links.cover, most)
    at.ledger.assume("assumptions.link_cover")
    covers = at.section.geometry.outer_covers
    held = [isinstance(stated, BarSection) and within_links(stated, bar) for bar in at.section.bars]
    return min(float((covers[held] if any(held) else covers).min()) - links.d, most)


_part("bent_bars")
_stated("dia_inc", "mm", "bent_bars.d")
_stated("alpha_inc", "deg", "bent_bars.angle")
_stated("s_inc", "mm", "bent_bars.spacing")
_of_steel("f_ywd_inc", "bent_bars", "link_strength")


@fact("mm2")
def A_inc(at: Items) -> float:
    bent = field_at(at.section.stated, "bent_bars")
    return float(k_corr(at) * bent.n * math.pi * bent.d**2 / 4)


_part("shear_steel")
_stated("dia_v", "mm", "shear_steel.d")
_stated("s_v", "mm", "shear_steel.spacing")
_of_steel("f_ywd_v", "shear_steel", "link_strength")
_of_steel("f_ywk_v", "shear_steel", "characteristic_strength")
_stated("edge_bars", "", "edge_bars")

_part("cross_bars")
_stated("dia_cross", "mm", "cross_bars.d")
_stated("s_cross", "mm", "cross_bars.spacing")

# The pattern of each fact's name, its unit and its field, for the meshes of a section and of a bearing.
MESH_FIELDS = (
    ("dia_{}", "mm", "d"), ("n_{}x", "", "nx"), ("n_{}y", "", "ny"), ("l_{}x", "mm", "lx"), ("l_{}y", "mm", "ly"),
    ("s_{}", "mm", "spacing"), ("n_{}", "", "count"), ("a_{}", "mm", "first"),
)  # fmt: skip

_part("meshes", "mesh_class")
for _pattern, _unit, _key in MESH_FIELDS:
    _stated(_pattern.format("m"), _unit, f"meshes.{_key}")
_of_steel("f_yd_m", "meshes", "strength")

_part("spiral", "spiral_class")
_stated("dia_cir", "mm", "spiral.d")
_stated("d_ef", "mm", "spiral.core")
_stated("s_cir", "mm", "spiral.spacing")
_of_steel("f_yd_cir", "spiral", "strength")

_part("profile")
_stated("h_r", "mm", "profile.h")
_stated("b_r", "mm", "profile.bf")
_stated("t_fr", "mm", "profile.tf")
_stated("t_wr", "mm", "profile.tw")
_of_steel("f_yd_r", "profile", "strength")
_of_steel("E_r", "profile", "modulus")


def _profile(at: Items) -> shapely.Polygon:
    return profile_outline(field_at(at.section.stated, "profile"), at.section.geometry.layout)


def _profile_strips(at: Items, side: Bending) -> Strips:
    if side.profile is None:
        side.profile = side.strips_of(_profile(at))
    return side.profile


def _profile_inertia(at: Items, side: Bending) -> float:
    area, first, second = (_profile_strips(at, side).moment(order, side.height) for order in range(3))
    axis = side.height - side.centroid
    return k_corr(at) * float(second - 2 * axis * first + axis**2 * area)


fact("mm2", name="A_r")(lambda at: k_corr(at) * _profile(at).area)
fact("mm", name="c_r")(lambda at: _profile(at).distance(at.section.geometry.layout.concrete.boundary))
of_side("d_r", "mm", lambda at, side: _profile_strips(at, side).moment(1, side.height) / _profile(at).area)
of_side("I_r", "mm4", _profile_inertia)
of_side_call("A_r_within", "mm2", lambda at, side, depth: k_corr(at) * _profile_strips(at, side).moment(0, depth))
of_side_call("S_r_within", "mm3", lambda at, side, depth: k_corr(at) * _profile_strips(at, side).moment(1, depth))

_part("prestressing")
_stated("sigma_con", "MPa", "prestressing.initial")
_stated("prestress_method", "", "prestressing.method", PrestressMethod)
_stated("tensioning", "", "prestressing.tensioning", Tensioning)
_stated("R_bp", "MPa", "prestressing.transfer_strength")
_stated("M_transfer", "kNm", "prestressing.transfer_moment")
_stated("l_bed", "mm", "prestressing.bed_length")
_stated("slip", "mm", "prestressing.anchor_slip")
_stated("Delta_t", "degC", "prestressing.temperature_difference")
_stated("form_loss", "MPa", "prestressing.form_loss")
_stated("friction_loss", "MPa", "prestressing.friction_loss")
_stated("stabilised", "", "prestressing.stabilised")
_stated("dia_duct", "mm", "prestressing.duct")
