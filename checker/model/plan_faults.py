"""What single fields of a plan cannot show: impossible geometry, and names that lead nowhere."""

from collections.abc import Iterator

import shapely

from checker.documents.faults import Location, Problems, suggestion
from checker.model.fields import IN_MM_COORDINATES, fold
from checker.model.frame import NEAR
from checker.model.members import Member
from checker.model.plan import Column, Plan
from checker.model.sections import Plate
from checker.model.submission import Model

_LEAST = 20.0  # mm; a smaller opening, line or patch was meant in metres


def plan_faults(model: Model) -> Problems:
    taken: set[str] = set()
    for index, member in enumerate(model.members):
        if not (plan := member.plan):
            continue
        found = list(_member_faults(member, model)) or list(_shape_faults(plan)) or list(_place_faults(plan))
        found += [*_load_faults(plan, model), *_joint_faults(member, plan, model, taken)]
        yield from ((("members", index, "plan", *at), message) for at, message in found)


def _member_faults(member: Member, model: Model) -> Problems:
    assert member.plan
    plate = member.section and isinstance(model.section(member.section), Plate)
    if member.kind not in ("slab", "wall") or not plate:
        yield (), "is for a slab or a wall with one `section`, of `shape: slab`"
    for key in ("columns", "bed") if member.kind == "wall" else ():
        if getattr(member.plan, key):
            yield (key,), "would act across the wall; stand it on `bearings` or on a fixed edge"


def _shape_faults(plan: Plan) -> Problems:
    outer = shapely.Polygon(plan.corners)
    rings: list[tuple[Location, shapely.Polygon | None]] = [(("outline",), outer)]
    for key in ("openings", "loads"):
        rings += [((key, index), each.shape) for index, each in enumerate(getattr(plan, key))]
    sound = True
    for at, ring in rings:
        if ring is not None and not (ring.is_valid and ring.area >= _LEAST**2):
            crossed = not ring.is_valid and ring.convex_hull.area > 0
            sound = False
            yield (
                at,
                "crosses itself; list its corners in order" if crossed else f"has next to no area; {IN_MM_COORDINATES}",
            )
    if sound and min(side.length for side, _ in plan.sides) < 2 * NEAR:
        yield ("outline",), "has two corners at one place; remove one"
    for index, opening in enumerate(plan.openings) if sound else ():
        if opening.shape and not outer.intersection(opening.shape).area:
            yield ("openings", index), "lies outside the plate"
    if sound and (plan.shape.is_empty or plan.shape.geom_type != "Polygon"):
        yield ("openings",), "cut the plate into pieces or leave nothing of it; make each piece a member"


def _lines(plan: Plan) -> Iterator[tuple[Location, shapely.LineString]]:
    for key in ("walls", "bearings", "loads"):
        yield from (((key, i), each.line) for i, each in enumerate(getattr(plan, key)) if each.line is not None)


def _place_faults(plan: Plan) -> Problems:
    shape = plan.shape
    wider, off = shape.buffer(NEAR, join_style="mitre"), "lies off the plate or over an opening, wholly or in part"
    for at, line in _lines(plan):
        if line.length < _LEAST:
            yield at, f"is only {line.length:g} mm long; {IN_MM_COORDINATES}"
        elif not wider.covers(line):
            yield at, off
    for index, column in enumerate(plan.columns):
        if not wider.covers(column.shape):
            yield ("columns", index), f"{off}; `at` is its centre"
        elif any(column.footprint.intersects(other.shape) for other in plan.columns[:index]):
            yield ("columns", index), "touches another column; give the two as one"
    for index, load in enumerate(plan.loads):
        place = load.shape or (shapely.Point(load.at) if load.at else None)
        if place is not None and not (shape.intersection(place).area if load.p is not None else wider.covers(place)):
            yield ("loads", index), "lies off the plate" if load.p is not None else off


def _load_faults(plan: Plan, model: Model) -> Problems:
    cases, weighed = {fold(case.id): case for case in model.load_cases}, set()
    for index, load in enumerate(plan.loads):
        if (case := cases.get(fold(load.case))) is None:
            known = [each.id for each in model.load_cases]
            advice = suggestion(load.case, known) if known else "describe it under `load_cases`"
            yield ("loads", index, "case"), f"there is no load case {load.case!r}; {advice}"
        elif load.part and not case.pattern:
            yield ("loads", index, "part"), f"is for a case with `pattern: true`, which {case.id!r} is not"
        elif case.pattern and not load.part:
            yield ("loads", index), f"{case.id!r} has `pattern: true`; give a load for each bay, with its `part`"
        elif load.self_weight and case.id in weighed:
            yield ("loads", index), "gives the plate its own weight a second time in this case; remove one"
        elif load.self_weight:
            weighed.add(case.id)
    if all(fold(load.case) in cases and cases[fold(load.case)].kind == "ignored" for load in plan.loads):
        yield ("loads",), "are all in ignored cases, which leaves nothing to analyse"


def _joint_faults(member: Member, plan: Plan, model: Model, taken: set[str]) -> Problems:
    joints = {fold(each.id): each for each in model.members if each.joint}
    for index, column in enumerate(plan.columns):
        if not column.joint:
            continue
        at, name = ("columns", index, "joint"), fold(column.joint)
        if name not in joints:
            advice = suggestion(column.joint, [each.id for each in joints.values()]) if joints else "add it"
            yield at, f"there is no member {column.joint!r} of `kind: joint`; {advice}"
        elif message := _mismatch(column, joints[name], member):
            yield at, message
        elif name in taken:
            yield at, f"{column.joint!r} already takes the columns of another plate; give this one its own joint"
    taken.update(fold(column.joint) for column in plan.columns if column.joint)


def _mismatch(column: Column, joint: Member, slab: Member) -> str | None:
    assert joint.joint
    if ((joint.joint.cx, joint.joint.cy), joint.joint.d) != (column.size or (None, None), column.diameter):
        return f"the column of {joint.id!r} has another size; make the two agree"
    if joint.joint.tension_face != "top":
        return f"{joint.id!r} has `tension_face: bottom`, but a column under a slab stretches its top"
    x, y = column.at
    over = [p.section for p in slab.patches if p.x and p.y and p.x[0] <= x <= p.x[1] and p.y[0] <= y <= p.y[1]]
    section = over[-1] if over else slab.section
    if section and fold(section) != fold(joint.section or ""):
        return f"the slab's section at this column is {section!r}, and that of {joint.id!r} is not; make the two agree"
    return None
