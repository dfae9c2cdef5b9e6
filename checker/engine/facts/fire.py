"""Facts about the building, and about a member in fire."""

from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING, Any, Literal, get_args

import numpy as np

from checker.engine.facts.member import of_member
from checker.engine.facts.registry import fact, field_at, required
from checker.engine.items import Items
from checker.engine.values import UNITS, Gap, UnknownError, Value, first_gaps
from checker.model import fire as model
from checker.model.sections import IShape, Tee

if TYPE_CHECKING:
    from checker.engine.fire.exposure import Exposure
    from checker.engine.fire.member import FireMember

_ROW_TIE = 1e-6  # minutes; puts the row that fails first ahead of the others


def _setting(at: Items) -> "FireMember":
    """For what the member's description, its section and the model settle: neither its rows nor its id."""
    if (fire := at.among_kin.fire) is None:
        raise UnknownError(Gap("fire_only"))
    return fire


def _fire(at: Items) -> "FireMember":
    """With its own rows."""
    return at.subject.fire or _setting(at)


def _exposure(at: Items, sides: tuple[str, ...] = ()) -> "Exposure":
    """The rows have a say in it only where a slab or a wall is drawn as a bar."""
    fire = _setting(at)
    return fire.faces.exposure(
        at.among_kin if fire.is_plate or at.kind not in ("slab", "wall") else at.subject, sides=sides
    )


def _of_fire(name: str, unit: str, read: Callable[["FireMember"], Any], choices: Any = ()) -> None:
    fact(unit, name=name, choices=choices)(lambda at: read(_setting(at)))


def _of_building(name: str, unit: str = "", key: str = "", choices: Any = ()) -> None:
    _of_fire(name, unit, lambda fire: field_at(fire.fires.model.building, key or name, "building."), choices)


def _stated(name: str, unit: str = "", path: str = "", choices: Any = ()) -> None:
    def read(fire: "FireMember") -> Any:
        value = field_at(fire.stated, path or name, "fire.")
        return value * UNITS[unit] if unit else value

    _of_fire(name, unit, read, choices)


@fact()
def redistribution(at: Items) -> float:
    """A stated share cannot hide a greater one that the analysis took."""
    shed = at.measured("largest_shed")
    shares = [share for share in (_setting(at).stated.redistribution, shed) if isinstance(share, float)]
    return required(max(shares, default=None), "fire.redistribution")


_of_building("fire_degree", choices=model.Degree)
_of_building("fire_code", choices=model.FireCode)
_of_building("building_use", key="use", choices=model.BuildingUse)
_of_building("storeys")
_of_building("added_storeys")
_of_building("building_height", "mm", "height")
_of_building("compartment_area")
_of_building("sprinklers")
_of_building("hazard_class", choices=model.HazardClass)
_of_building("frame", choices=model.Frame)
_of_building("joint_spacing", "mm")

_stated("fire_role", path="role", choices=model.Role)
_stated("gives_stability", path="stability")
_stated("spread_group", path="spread")
_stated("moisture")
_stated("density")
_stated("aggregate", choices=model.Aggregate)
_stated("l_0_fire", "mm", "effective_length")
_stated("span_ratio")
_stated("flat_slab")
_stated("end_cages")
_stated("end_gap", "mm")
_stated("joint_width", "mm")
_stated("joint_cover", "mm")
_stated("q_fd", path="room.fire_load")
_stated("H_room", "mm", "room.height")
_stated("A_floor", path="room.floor_area")
_stated("A_v", path="room.wall_openings")
_stated("A_h", path="room.roof_openings")
_stated("H_portal", "mm", "portal.height")
_stated("portal_base", path="portal.base", choices=model.Base)
_stated("EI_column", "kNm2", "portal.column_stiffness")
_stated("EI_girder", "kNm2", "portal.beam_stiffness")
_stated("rise_stated", "degC", "portal.rise")
_stated("gradient_stated", "degC", "portal.gradient")
of_member("condition_category", path="survey.category", choices=model.Category)
fact("%", name="corrosion")(lambda at: at.corrosion)
fact("mm", name="lost_cover")(lambda at: getattr(at.stated("survey"), "lost_cover", None) or 0.0)


def _stated_class(criterion: str) -> None:
    _of_fire(f"{criterion}_stated", "min", lambda fire: fire.stated.stated_minutes(criterion))


def _heated(side: str) -> None:
    fact(name=f"heated_{side}")(lambda at: side in _exposure(at).heated)


for _criterion in model.CRITERIA:
    _stated_class(_criterion)
for _side in get_args(model.Side):
    _heated(_side)

_of_fire("barrier", "", lambda fire: fire.stated.barrier or 0)
_of_fire("fire_end", "min", lambda fire: fire.end)
_of_fire("Delta_c", "mm", lambda fire: fire.faces.cover_change)
_of_fire("t_screed", "mm", lambda fire: fire.stated.screed or 0.0)
_of_fire("is_protected", "", lambda fire: bool(fire.faces.layers))
_of_fire("has_combustible", "", lambda fire: any(layer.combustible for layer in fire.stated.protection))
_of_fire("from_plate", "", lambda fire: fire.is_plate)
_of_fire("show_analytical", "", lambda fire: fire.fires.model.project.show_analytical)
_of_fire(
    "fire_method",
    "",
    lambda fire: required(fire.stated.method or fire.fires.model.project.fire_method, "fire.method"),
    model.FireMethod,
)
_of_fire(
    "fire_curve",
    "",
    lambda fire: fire.stated.curve if isinstance(fire.stated.curve, str) else "own",
    Literal[model.NamedCurve, "own"],
)
fact(name="load_basis", choices=("fire", "uls", "capacity"))(lambda at: _fire(at).loading[at.subject.direction].basis)


@fact("min")
def R_carried(at: Items) -> float:
    if not _setting(at).fires.degrees.any_passed_down:
        return 0.0
    minutes, basis = _fire(at).fires.degrees.carried(at.member)
    if isinstance(minutes, Gap):
        raise UnknownError(minutes)
    at.ledger.marks |= basis.marks
    return minutes


@fact("kN")
def N_c_fire(at: Items) -> float:
    return _fire(at).compression


@fact("mm", "bar")
def a_fi(at: Items) -> Any:
    from checker.engine.fire.exposure import bar_distances

    exposures = (_exposure(at, sides) for sides in _setting(at).faces.fire_sides)
    return at.pick("bar", reduce(np.minimum, (bar_distances(each, at.section.geometry) for each in exposures)))


@fact("mm", "bar")
def z_fi(at: Items) -> Any:
    bottom = _exposure(at).bounds[1]
    return at.pick("bar", [bar.z - bottom for bar in at.section.bars])


@fact("mm")
def h_fi(at: Items) -> float:
    _, bottom, _, top = _exposure(at).bounds
    return top - bottom


@fact("mm")
def b_fi(at: Items) -> float:
    stated, exposure = at.section.stated, _exposure(at)
    if isinstance(stated, Tee | IShape):
        return stated.b + 2 * exposure.cover_change
    left, _, right, _ = exposure.bounds
    return right - left


fact("mm", name="h_flange")(lambda at: stated.hf if isinstance(stated := at.section.stated, Tee | IShape) else 0.0)


def _fire_strength(at: Items, material: Any) -> float:
    from checker.engine.fire.laws import fire_strength

    return fire_strength(material, at.ledger)


fact("MPa", name="f_ck_fi")(lambda at: _fire_strength(at, at.section.concrete))


@fact("MPa", "bar")
def f_yk_fi(at: Items) -> Any:
    return at.pick("bar", [_fire_strength(at, at.section.steel_of(bar)) for bar in at.section.bars])


fact("", "bar", name="steel_grade")(lambda at: at.pick("bar", [at.section.steel_of(b).grade for b in at.section.bars]))


def _crossing_steel(at: Items) -> Any:
    if not _setting(at).is_plate:
        raise UnknownError(Gap("plates_only"))
    return _fire(at).crossing(at.subject).geometry.bending("bottom")


fact("mm2", name="A_crossing")(lambda at: _crossing_steel(at).area)
fact("mm", name="z_crossing")(lambda at: (side := _crossing_steel(at)).mean(side.levels, side.stretched))


def _one(arguments: tuple[Value, ...]) -> list[Any]:
    """These facts are the member's own, so their arguments must not vary from row to row."""
    gaps = first_gaps(*(argument.gaps for argument in arguments))
    if gap := next(filter(None, () if gaps is None else gaps.ravel()), None):
        raise UnknownError(gap)
    if any(np.ptp(argument.data.astype(float)) for argument in arguments if getattr(argument.data, "ndim", 0)):
        raise ValueError("the arguments of a fire calculation must be the same for every row")
    return [argument.at(0) for argument in arguments]


@fact("min", arguments=6)
def heated_resistance(at: Items, *arguments: Value) -> Any:
    from checker.engine.fire.cases import Settings

    failure = _fire(at).failure(Settings(*_one(arguments)), at.ledger)
    if "row" not in at.index:
        return failure.minutes
    governing = failure.case.zone.subject
    here = (governing.zone, governing.direction) == (at.subject.zone, at.subject.direction)
    return failure.minutes + _ROW_TIE * at.pick("row", [not here or name != failure.row for name in at.rows.names])


@fact("min", arguments=2)
def insulation_time(at: Items, *arguments: Value) -> float:
    mean_rise, point_rise = _one(arguments)
    return _fire(at).insulation(at.subject, mean_rise, point_rise, at.ledger)


def _linear_field(at: Items, minutes: Value) -> tuple[float, float]:
    """The concrete's mean rise, and the difference from bottom to top of the straight line that fits it best."""
    heating = _fire(at).heating(at.subject, at.ledger)
    mesh, own = heating.mesh, heating.mesh.cell_material == 0
    rise = (heating.at(_one((minutes,))[0]) - heating.at(0))[mesh.cell_node[own]]
    slope = np.polyfit(mesh.cell_centre[own, 1], rise, 1, w=np.sqrt(mesh.cell_area[own]))[0]
    return float(np.average(rise, weights=mesh.cell_area[own])), float(-slope * at.section.geometry.size[1])


fact("degC", name="mean_rise", arguments=1)(lambda at, minutes: _linear_field(at, minutes)[0])
fact("degC", name="mean_gradient", arguments=1)(lambda at, minutes: _linear_field(at, minutes)[1])
