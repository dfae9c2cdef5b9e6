"""Facts about a member's end supports, bearings, anchorages and laps."""

from collections.abc import Callable
from typing import Any, get_args

import numpy as np

from checker.engine.facts.member import of_member
from checker.engine.facts.parts import MESH_FIELDS
from checker.engine.facts.registry import fact, field_at
from checker.engine.items import Items
from checker.engine.material import Material
from checker.engine.values import UNITS, UnknownError, Value
from checker.model.details import BarEnd, BarStress, Bond

fact(name="has_end_support")(lambda at: at.stated("end_support") is not None)
fact(name="has_bearings")(lambda at: bool(at.stated("bearings")))
fact(name="has_anchorages")(lambda at: bool(at.stated("anchorages")))
of_member("l_embed", "mm", "end_support.embedment")
of_member("l_support", "mm", "end_support.width")
of_member("bottom_share", "", "end_support.bottom_share")
of_member("top_share", "", "end_support.top_share")
of_member("l_top", "mm", "end_support.top_length")


def _of_entries(axis: str, name: str, unit: str, read: Callable[[Items, Any, str], Any], choices: Any = ()) -> None:
    """`read` takes an entry and its path in the model. An entry that lacks the field leaves the others known."""

    def compute(at: Items) -> Value:
        found, gaps = {}, np.full(at.size(axis), None, dtype=object)
        for position, (number, entry) in enumerate(at.entries(axis)):
            try:
                found[position] = read(at, entry, f"{axis}s[{number}].")
            except UnknownError as error:
                gaps[position] = error.gap
        filler = next(iter(found.values()), np.nan)
        data = np.array([found.get(position, filler) for position in range(len(gaps))])
        data = data.astype(float) if data.dtype.kind == "i" else data
        return Value(at.pick(axis, data), at.pick(axis, gaps) if any(gaps) else None)

    fact(unit, axis, name=name, choices=get_args(choices))(compute)


def _stated(axis: str, name: str, unit: str, path: str, choices: Any = ()) -> None:
    def read(at: Items, entry: Any, prefix: str) -> Any:
        value = field_at(entry, path, prefix)
        factor = at.among_kin.gamma_n.get("uls", 1.0) if unit in ("kN", "kNm") else 1.0
        return factor * value * UNITS[unit] if unit else value

    _of_entries(axis, name, unit, read, choices)


def _steel(at: Items, bars: Any) -> Material:
    return at.section.materials.steel(bars.steel, bars.d)


_stated("bearing", "F_loc", "kN", "force")
_stated("bearing", "a_1", "mm", "a1")
_stated("bearing", "a_2", "mm", "a2")
_stated("bearing", "edge_1", "mm", "edge1")
_stated("bearing", "edge_2", "mm", "edge2")
_stated("bearing", "uniform_pressure", "", "uniform")
_stated("bearing", "h_loc", "mm", "depth")
for _pattern, _unit, _key in MESH_FIELDS:
    _stated("bearing", _pattern.format("lm"), _unit, f"meshes.{_key}")
_of_entries("bearing", "has_loc_meshes", "", lambda at, entry, _: entry.meshes is not None)
_of_entries(
    "bearing",
    "f_yd_lm",
    "MPa",
    lambda at, entry, prefix: _steel(at, field_at(entry, "meshes", prefix)).get("strength", at.ledger),
)

for _axis, _suffix in (("anchorage", "an"), ("lap", "lap")):
    _stated(_axis, f"dia_{_suffix}", "mm", "d")
    _stated(_axis, f"l_{_suffix}", "mm", "length")
    _stated(_axis, f"stress_{_suffix}", "", "stress", BarStress)
    _stated(_axis, f"bond_{_suffix}", "", "bond", Bond)
    _stated(_axis, f"used_{_suffix}", "", "used")
    _stated(_axis, f"c_{_suffix}", "mm", "cover")
    _of_entries(_axis, f"f_yd_{_suffix}", "MPa", lambda at, entry, _: _steel(at, entry).get("strength", at.ledger))
    _of_entries(_axis, f"class_{_suffix}", "", lambda at, entry, _: _steel(at, entry).base or "")

_stated("anchorage", "end_an", "", "end", BarEnd)
_stated("anchorage", "mandrel", "mm", "mandrel")
_stated("anchorage", "welded_an", "", "welded_bars")
_stated("anchorage", "p_an", "MPa", "pressure")
_of_entries("anchorage", "has_footing", "", lambda at, entry, _: entry.footing is not None)
_stated("anchorage", "L_ft", "mm", "footing.length")
_stated("anchorage", "B_ft", "mm", "footing.width")
_stated("anchorage", "h_foot", "mm", "footing.h")
_stated("anchorage", "d_ft", "mm", "footing.d")
_stated("anchorage", "b_col", "mm", "footing.column")
_stated("anchorage", "N_ft", "kN", "footing.N")
_stated("anchorage", "M_ft", "kNm", "footing.M")
_stated("anchorage", "n_ft", "", "footing.bars")

_stated("lap", "share_lap", "", "share")
_stated("lap", "gap_lap", "mm", "gap")
_stated("lap", "stagger_lap", "mm", "stagger")
