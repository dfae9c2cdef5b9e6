"""Facts about the project, the member and its concrete."""

from typing import Any

import numpy as np

from checker.engine.facts.registry import fact, field_at, required
from checker.engine.items import Items
from checker.engine.values import UnknownError, Value
from checker.model import conditions, members
from checker.model.materials import ConcreteMaterial
from checker.model.submission import Method


def _of_project(name: str, unit: str = "", choices: Any = ()) -> None:
    fact(unit, name=name, choices=choices)(lambda at: field_at(at.project, name, "project."))


_of_project("design_life", "years")
_of_project("aggregate_size", "mm")
_of_project("cover_tolerance", "mm")
_of_project("quality_control")
_of_project("show_manual")
_of_project("method", choices=Method)


def _condition(name: str, unit: str = "", path: str = "", choices: Any = (), unstated: object = None) -> None:
    def compute(at: Items) -> Any:
        key, _, part = (path or name).partition(".")
        stated = (getattr(owner, key) for owner in (at.owner_of(key), at.project))
        found = (getattr(value, part) if value and part else value for value in stated)
        return required(next((value for value in found if value is not None), unstated), path or name)

    fact(unit, name=name, choices=choices)(compute)


_condition("humidity")
_condition("environment", choices=conditions.Environment)
_condition("retains", choices=conditions.Retains, unstated="none")
_condition("crack_category", unstated=0)
_condition("w_short_limit", "mm", "crack_limits.short")
_condition("w_long_limit", "mm", "crack_limits.long")
_condition("precast")
_condition("curing", choices=conditions.Curing)
_condition("cast_upright")
_condition("repeated_load", unstated=False)
_condition("creep")
_condition("gamma_b2_stated", path="gamma_b2")
_condition("room_height", "mm")
_condition("frost", choices=conditions.Frost)
_condition("frost_grade")
_condition("water_grade")
_condition("winter_temperature", "degC")
_condition("consequence_class", choices=conditions.ConsequenceClass)


def of_member(name: str, unit: str = "", path: str = "", choices: Any = ()) -> None:
    field = (path or name).partition(".")[0]
    fact(unit, name=name, choices=choices)(lambda at: field_at(at.owner_of(field), path or name))


fact(name="kind", choices=members.Kind)(lambda at: at.kind)
of_member("support", choices=members.Support)
of_member("length", "mm")
of_member("l_0_y", "mm", "effective_length.y")
of_member("l_0_z", "mm", "effective_length.z")
of_member("use", choices=members.Use)
of_member("importance", choices=members.Importance)
of_member("blinding")
of_member("braced")
of_member("flange", choices=members.Flange)
of_member("loading", choices=members.Loading)
of_member("span_position", choices=members.SpanPosition)
of_member("brittle_finishes")
of_member("deflection_limit", "mm")
of_member("precamber", "mm")

fact(name="has_zones")(lambda at: len(at.member.zones) > 1)
fact("mm", name="zone_start")(lambda at: at.subject.zone.start if at.subject.zone else 0.0)
fact("mm", name="zone_end")(lambda at: at.subject.zone.end if at.subject.zone else field_at(at.member, "length"))
fact("", "exposure", name="exposure", choices=members.ExposureClass)(
    lambda at: at.pick("exposure", at.stated("exposure"))
)


@fact()
def on_columns(at: Items) -> bool:
    """A plan's columns outweigh the member's word."""
    member = at.member
    return bool(member.plan.columns or member.on_columns) if member.plan else bool(field_at(member, "on_columns"))


@fact()
def deep_beam(at: Items) -> bool:
    member = at.member
    return member.deep_beam or bool(member.kind == "wall" and member.plan and member.plan.spans_in_plane)


def _of_concrete(name: str, key: str, unit: str = "MPa") -> None:
    fact(unit, name=name)(lambda at: at.section.concrete.get(key, at.ledger))


_of_concrete("f_cd", "strength")
_of_concrete("f_ck", "characteristic_strength")
_of_concrete("f_ctm", "tensile_strength")
_of_concrete("f_ctd", "design_tensile_strength")
_of_concrete("f_ctk", "characteristic_tensile_strength")
_of_concrete("f_ck_cube", "cube_strength")
_of_concrete("E_c", "modulus")
_of_concrete("E_cm", "mean_modulus")
_of_concrete("eps_cu", "ultimate_strain", "permil")

fact(name="concrete_class")(lambda at: at.section.concrete.base or "")


@fact("MPa")
def f_ctm_class(at: Items) -> float:
    concrete = at.section.concrete
    return float(max(m.get("tensile_strength", at.ledger) for m in (concrete, at.section.materials.unscaled(concrete))))


@fact(arguments=1, itemwise=True)
def final(at: Items, key: Value) -> Value:
    if gap := key.first_gap():
        raise UnknownError(gap)
    if strays := set(key.data.ravel().tolist()) - ConcreteMaterial.model_fields.keys():
        raise ValueError(f"final takes a key of a concrete, and {min(strays)!r} is none")
    return Value(np.isin(key.data, list(at.section.concrete.final)))
