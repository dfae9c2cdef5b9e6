"""Facts about the section with one side in tension."""

from collections.abc import Callable
from itertools import compress
from typing import Any

import numpy as np

from checker.engine.bending import SIDES, Bending, Mask
from checker.engine.facts.bars import least, moduli, steel_value
from checker.engine.facts.registry import fact
from checker.engine.items import Items
from checker.engine.values import Value, missing
from checker.model.sections import IShape, Tee

Measure = Callable[[Items, Bending], Any]


def by_side(at: Items, measure: Measure) -> Any:
    """`measure` gives a number, or one for each item."""
    ((_, sides),), _ = at.positions(("side",))
    result = measure(at, at.section.geometry.bending(SIDES[sides[0]]))
    for side in sides[1:]:
        result = np.where(at.index["side"] == side, measure(at, at.section.geometry.bending(SIDES[side])), result)
    return np.asarray(result, dtype=float)


def of_side(name: str, unit: str, measure: Measure) -> None:
    fact(unit, "side", name=name)(lambda at: by_side(at, measure))


def of_side_call(name: str, unit: str, measure: Callable[[Items, Bending, Any], Any]) -> None:
    def compute(at: Items, argument: Value) -> Value:
        return Value(by_side(at, lambda at, side: measure(at, side, argument.data)), argument.gaps)

    fact(unit, "side", name=name, arguments=1, itemwise=True)(compute)


fact("", "side", name="direction", choices=("y", "z"))(lambda at: at.pick("side", ["z", "z", "y", "y"]))
fact("", "side", name="face", choices=SIDES)(lambda at: at.pick("side", SIDES))

of_side("h_side", "mm", lambda _, side: side.height)
of_side("b_side", "mm", lambda _, side: side.breadth)
of_side("y_c", "mm", lambda _, side: side.centroid)
of_side("I_c", "mm4", lambda at, side: at.section.geometry.moments[1 + SIDES.index(side.side) // 2])
of_side("I_s", "mm4", lambda _, side: side.areas @ (side.levels - side.centroid) ** 2)
of_side("d", "mm", lambda _, side: side.depth)
of_side("b_w", "mm", lambda _, side: side.web)
of_side("b_t", "mm", lambda _, side: side.tension_width)
of_side("A_sl", "mm2", lambda _, side: side.area)
of_side("A_sc", "mm2", lambda _, side: side.areas[side.compressed].sum())
of_side("a_sc", "mm", lambda _, side: side.mean(side.height - side.levels, side.compressed))
of_side("A_side", "mm2", lambda _, side: side.areas[~side.stretched & ~side.compressed].sum())
of_side("f_yk", "MPa", lambda at, side: least(at, "characteristic_strength", side.bars or at.section.bars))


@fact("mm", "side")
def l_0_side(at: Items) -> Value:
    lengths, upright = at.member.effective_length, at.index["side"] < 2
    value = Value(np.where(upright, lengths.y or np.nan, lengths.z or np.nan))
    for key, concerned in (("y", upright), ("z", ~upright)):
        value = value.unless(concerned & np.isnan(value.data), missing(f"effective_length.{key}"))
    return value


def _mean_of_steel(name: str, key: str, chord: str, variant: str = "") -> None:
    def measure(at: Items, side: Bending) -> float:
        among: Mask = getattr(side, chord)
        values = np.zeros(len(among))
        values[among] = [steel_value(at, bar, key, variant) for bar in compress(at.section.bars, among)]
        return side.mean(values, among)

    of_side(name, "MPa", measure)


_mean_of_steel("f_yd_t", "strength", "stretched")
_mean_of_steel("E_s_t", "modulus", "stretched")
_mean_of_steel("f_ycd", "compressive_strength", "compressed")
_mean_of_steel("f_ycd_long", "compressive_strength", "compressed", "long")


def _of_real_bars(name: str, unit: str, measure: Callable[[Bending, Any], Any]) -> None:
    """These mean nothing for steel given by its area alone, so they ask for the diameters first."""
    of_side(name, unit, lambda at, side: measure(side, at.section.geometry.diameters))


def _equivalent_diameter(side: Bending, diameters: Any) -> float:
    chord = diameters[side.stretched]
    return float(chord @ chord / chord.sum()) if chord.size else 0.0


_of_real_bars("n_t", "", lambda side, _: side.stretched.sum())
_of_real_bars("n_layers", "", lambda side, _: side.layers[side.stretched].max(initial=0))
_of_real_bars("dia_t", "mm", _equivalent_diameter)
_of_real_bars("dia_t_max", "mm", lambda side, sizes: sizes[side.stretched].max(initial=0.0))
_of_real_bars("dia_compressed", "mm", lambda side, sizes: min(sizes[~side.in_half], default=0.0))
_of_real_bars("c_t", "mm", lambda side, _: side.cover)
_of_real_bars("s_t", "mm", lambda side, _: side.spacing)
_of_real_bars("a_side", "mm", lambda side, _: np.diff(np.unique(side.levels)).max(initial=0.0) or side.height)
of_side("a_t", "mm", lambda _, side: side.mean(side.levels, side.outer_layer))


def _flange(at: Items, side: Bending, stretched: bool) -> tuple[float, float]:
    """Width and thickness; the web's width and no thickness where there is none."""
    stated, on_top = at.section.stated, (side.side == "top") == stretched
    if isinstance(stated, Tee | IShape) and side.side in ("bottom", "top"):
        if on_top:
            return stated.bf, stated.hf
        if isinstance(stated, IShape):
            return stated.bf_bottom or stated.bf, stated.hf_bottom or stated.hf
    return side.web, 0.0


of_side("b_f", "mm", lambda at, side: _flange(at, side, stretched=False)[0])
of_side("h_f", "mm", lambda at, side: _flange(at, side, stretched=False)[1])
of_side("b_ft", "mm", lambda at, side: _flange(at, side, stretched=True)[0])
of_side("h_ft", "mm", lambda at, side: _flange(at, side, stretched=True)[1])


def _prestress_offset(at: Items, side: Bending) -> float:
    forces = np.array([bar.area * bar.prestress for bar in at.section.bars])
    return float(np.average(side.centroid - side.levels, weights=forces)) if forces.any() else 0.0


of_side("e_p", "mm", _prestress_offset)

of_side_call("A_within", "mm2", lambda _, side, depth: side.strips.moment(0, depth))
of_side_call("S_within", "mm3", lambda _, side, depth: side.strips.moment(1, depth))
of_side_call("I_within", "mm4", lambda _, side, depth: side.strips.moment(2, depth))


def _transformed(at: Items, side: Bending, modulus: Any) -> tuple[Any, Any, Any]:
    """Area, the centroid's distance from the stretched face, and the second moment about it."""
    geometry = at.section.geometry
    stiffness = side.areas * moduli(at)
    arms = side.levels - side.centroid
    area = geometry.moments[0] + stiffness.sum() / modulus
    shift = stiffness @ arms / modulus / area
    gross = geometry.moments[1 + SIDES.index(side.side) // 2]
    return area, side.centroid + shift, gross + stiffness @ arms**2 / modulus - area * shift**2


of_side_call("A_red", "mm2", lambda at, side, modulus: _transformed(at, side, modulus)[0])
of_side_call("y_red", "mm", lambda at, side, modulus: _transformed(at, side, modulus)[1])
of_side_call("I_red", "mm4", lambda at, side, modulus: _transformed(at, side, modulus)[2])
