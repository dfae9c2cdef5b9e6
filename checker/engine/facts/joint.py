"""Facts about a slab–column joint."""

import math
from typing import Any

from checker.engine.facts.member import of_member
from checker.engine.facts.registry import fact, field_at
from checker.engine.items import Items
from checker.engine.values import Gap, UnknownError
from checker.model.details import Joint

_POSITIONS = ("interior", "edge", "corner")


def _joint(at: Items) -> Joint:
    joint: Joint = field_at(at.member, "joint")
    return joint


def _force(name: str, unit: str, key: str) -> None:
    def compute(at: Items) -> Any:
        _joint(at)
        return at.pick("row", at.rows.total(key))

    fact(unit, "row", name=name)(compute)


_force("F_Ed", "kN", "F")
_force("M_jx", "kNm", "Mx")
_force("M_jy", "kNm", "My")

fact("mm", name="c_x")(lambda at: _joint(at).cx or _joint(at).d)
fact("mm", name="c_y")(lambda at: _joint(at).cy or _joint(at).d)
fact(name="round_column")(lambda at: _joint(at).d is not None)
fact(name="has_joint_links")(lambda at: _joint(at).links is not None)
of_member("edge_x", "mm", "joint.edge_x")
of_member("edge_y", "mm", "joint.edge_y")
of_member("opening", "mm", "joint.opening")
of_member("n_through", "", "joint.bottom_bars")
of_member("top_share_j", "", "joint.top_share")
of_member("dia_j", "mm", "joint.links.d")
of_member("s_first", "mm", "joint.links.first")
of_member("s_r", "mm", "joint.links.radial_spacing")
of_member("n_rows", "", "joint.links.rows")
of_member("s_j", "mm", "joint.links.spacing")
of_member("n_per_row", "", "joint.links.per_row")


@fact(choices=_POSITIONS)
def position(at: Items) -> str:
    return _POSITIONS[sum(edge is not None for edge in (_joint(at).edge_x, _joint(at).edge_y))]


def _link_steel(at: Items, key: str) -> Any:
    links = field_at(at.member, "joint.links")
    return at.section.materials.steel(links.steel, links.d).get(key, at.ledger)


fact("MPa", name="f_ywd_j")(lambda at: _link_steel(at, "link_strength"))
fact("MPa", name="f_ywk_j")(lambda at: _link_steel(at, "characteristic_strength"))


def _tension_steel(at: Items, direction: str) -> tuple[float, float]:
    """Its area per unit width and its effective depth."""
    height, face = field_at(at.section.stated, "h"), _joint(at).tension_face
    area = moment = 0.0
    for layer in field_at(at.section.stated, "layers"):
        depth = layer.z if face == "top" else height - layer.z
        if layer.axis is None and depth > height / 2:
            raise UnknownError(Gap("skew_layers", at.section.name))
        if layer.axis == direction and depth > height / 2:
            area += (own := math.pi * layer.d**2 / 4 / layer.spacing)
            moment += own * depth
    if not area:
        raise UnknownError(Gap("no_tension_layer", f"{face}, {direction}"))
    return (1 - at.corrosion) * area, moment / area


fact("mm2/m", name="a_sx")(lambda at: _tension_steel(at, "x")[0])
fact("mm2/m", name="a_sy")(lambda at: _tension_steel(at, "y")[0])
fact("mm", name="d_x")(lambda at: _tension_steel(at, "x")[1])
fact("mm", name="d_y")(lambda at: _tension_steel(at, "y")[1])
