"""Facts about the project, the member and its materials."""

from collections.abc import Iterable
from typing import Any, get_args

from checker.engine.facts.registry import fact, required
from checker.engine.items import Items
from checker.model.layout import PlacedBar
from checker.model.members import ExposureClass, Kind, Support


@fact("years")
def design_life(at: Items) -> float:
    return required(at.project.design_life, "project.design_life")


@fact("mm")
def aggregate_size(at: Items) -> float:
    return required(at.project.aggregate_size, "project.aggregate_size")


@fact("mm")
def cover_tolerance(at: Items) -> float:
    return required(at.project.cover_tolerance, "project.cover_tolerance")


@fact()
def quality_control(at: Items) -> bool:
    return at.project.quality_control


@fact(choices=get_args(Kind))
def kind(at: Items) -> str:
    return at.member.kind


@fact(choices=get_args(Support))
def support(at: Items) -> str:
    return required(at.member.support, "support")


@fact("", "exposure", choices=get_args(ExposureClass))
def exposure(at: Items) -> Any:
    return at.pick("exposure", at.member.exposure)


@fact("mm")
def length(at: Items) -> float:
    return required(at.member.length, "length")


@fact("mm")
def l_0_y(at: Items) -> float:
    return required(at.member.effective_length.y, "effective_length.y")


@fact("mm")
def l_0_z(at: Items) -> float:
    return required(at.member.effective_length.z, "effective_length.z")


def _concrete_fact(name: str, key: str) -> None:
    fact("MPa", name=name)(lambda at: at.section.concrete.get(key, at.ledger))


_concrete_fact("f_cd", "strength")
_concrete_fact("f_ck", "characteristic_strength")
_concrete_fact("f_ctm", "tensile_strength")
_concrete_fact("f_ck_cube", "cube_strength")


def least(at: Items, key: str, bars: Iterable[PlacedBar]) -> float:
    steels = dict.fromkeys(at.section.steel_of(bar) for bar in bars)
    return float(required(min((steel.get(key, at.ledger) for steel in steels), default=None), "bars"))


@fact("MPa")
def f_yd(at: Items) -> float:
    return least(at, "strength", at.section.bars)


def _link_steel(at: Items, key: str) -> float:
    links = required(at.section.links, "links")
    return float(at.section.materials.steel(links.steel, links.d).get(key, at.ledger))


@fact("MPa")
def f_ywd(at: Items) -> float:
    return _link_steel(at, "link_strength")


@fact("MPa")
def f_ywk(at: Items) -> float:
    return _link_steel(at, "characteristic_strength")
