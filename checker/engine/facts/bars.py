"""Facts about single bars and pairs of them. The layers of a plate count as bars."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from checker.engine.bending import SIDES
from checker.engine.facts.registry import fact, required
from checker.engine.items import Items
from checker.engine.values import UnknownError, Value
from checker.model.layout import PlacedBar
from checker.model.sections import Plate


def least(at: Items, key: str, bars: Iterable[PlacedBar]) -> float:
    steels = dict.fromkeys(at.section.steel_of(bar) for bar in bars)
    return float(required(min((steel.get(key, at.ledger) for steel in steels), default=None), "bars"))


def steel_value(at: Items, bar: PlacedBar, key: str, variant: str = "") -> float:
    steel = at.section.steel_of(bar, variant)
    if key == "compressive_strength":
        return float(min(steel.get(name, at.ledger) for name in ("strength", key) if name in steel.values))
    return float(steel.get(key, at.ledger))


def moduli(at: Items) -> Any:
    return at.kept("moduli of bars", lambda: np.array([steel_value(at, bar, "modulus") for bar in at.section.bars]))


def _of_steel(name: str, key: str, variant: str = "") -> None:
    def compute(at: Items) -> Value:
        """A value that only some steels have is unknown for the other bars alone."""
        bars = at.section.bars
        data, gaps = np.zeros(len(bars)), np.full(len(bars), None, dtype=object)
        for position in set(at.index["bar"].tolist()):
            try:
                data[position] = steel_value(at, bars[position], key, variant)
            except UnknownError as error:
                gaps[position] = error.gap
        return Value(at.pick("bar", data), at.pick("bar", gaps) if any(gaps) else None)

    fact("MPa", "bar", name=name)(compute)


_of_steel("f_yd_bar", "strength")
_of_steel("f_yk_bar", "characteristic_strength")
_of_steel("f_pk_bar", "ultimate_strength")
_of_steel("f_ycd_bar", "compressive_strength")
_of_steel("f_ycd_long_bar", "compressive_strength", "long")
_of_steel("E_s_bar", "modulus")

fact("mm2", "bar", name="A_bar")(lambda at: at.pick("bar", at.section.geometry.areas))
fact("mm", "bar", name="y_bar")(lambda at: at.pick("bar", at.section.geometry.offsets[:, 0]))
fact("mm", "bar", name="z_bar")(lambda at: at.pick("bar", at.section.geometry.offsets[:, 1]))
fact("MPa", "bar", name="sigma_sp_bar")(lambda at: at.pick("bar", [bar.prestress for bar in at.section.bars]))
fact("", "bar", name="is_tendon")(lambda at: at.pick("bar", [bar.prestress > 0 for bar in at.section.bars]))
fact("mm", "bar", name="a_corner")(lambda at: at.pick("bar", at.section.geometry.distances_to_corner_bars))


@fact("mm", "bar")
def dia(at: Items) -> Any:
    section = at.section
    return at.pick("bar", np.array([x.d for x in section.bars]) if section.is_plate else section.geometry.diameters)


@fact("mm", "bar")
def dia_eq(at: Items) -> Any:
    return dia(at) if at.section.is_plate else at.pick("bar", at.section.geometry.bundle_diameters)


@fact("mm", "bar")
def c_bar(at: Items) -> Any:
    if isinstance(stated := at.section.stated, Plate):
        covers = np.array([min(layer.z, stated.h - layer.z) - layer.d / 2 for layer in stated.layers])
    else:
        covers = at.section.geometry.covers
    return at.pick("bar", covers)


@fact("", "bar")
def steel_class(at: Items) -> Any:
    return at.pick("bar", [at.section.steel_of(bar).base or "" for bar in at.section.bars])


@fact("", "bar")
def steel_final(at: Items) -> Any:
    return at.pick("bar", ["strength" in at.section.steel_of(bar).final for bar in at.section.bars])


def _by_bar_and_side(at: Items, key: str) -> Any:
    sides = [getattr(at.section.geometry.bending(side), key) for side in SIDES]
    return np.array(sides)[at.index["side"], at.index["bar"]]


fact("", "side", "bar", name="tension_bar")(lambda at: _by_bar_and_side(at, "stretched"))
fact("", "side", "bar", name="compression_bar")(lambda at: _by_bar_and_side(at, "compressed"))


@fact("mm", "side", "bar")
def depth_bar(at: Items) -> Any:
    width, height = at.section.geometry.size
    return at.pick("side", [height, height, width, width]) - _by_bar_and_side(at, "levels")


def _ends_of_pairs(at: Items, values: Any) -> Any:
    """A row for each of the two bars."""
    return np.array([at.pick("pair", values[ends]) for ends in at.section.geometry.pairs[:2]])


fact("mm", "pair", name="clear_gap")(lambda at: at.pick("pair", at.section.geometry.pairs[2]))
fact("mm", "pair", name="dia_pair")(lambda at: _ends_of_pairs(at, at.section.geometry.diameters).max(axis=0))


@fact("mm", "pair")
def z_pair(at: Items) -> Any:
    return _ends_of_pairs(at, at.section.geometry.bending("bottom").levels).max(axis=0)


@fact("", "pair")
def layer_pair(at: Items) -> Any:
    return _ends_of_pairs(at, at.section.geometry.bending("bottom").layers).max(axis=0)


@fact("", "pair")
def stacked_pair(at: Items) -> Any:
    across, up = (np.ptp(_ends_of_pairs(at, axis), axis=0) for axis in at.section.geometry.offsets.T)
    return up > across
