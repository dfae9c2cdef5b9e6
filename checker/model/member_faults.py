"""What single fields of a member cannot show: that it contradicts itself, its sections or the members below it."""

import math
from collections.abc import Collection, Mapping
from graphlib import CycleError, TopologicalSorter

import numpy as np

from checker.documents.faults import Location, Problems, suggestion
from checker.model import sections
from checker.model.fields import SHORTEST_SPAN, fold
from checker.model.layout import TOUCHING
from checker.model.members import (
    COMPONENTS,
    Components,
    Member,
    PerMetre,
)
from checker.model.row_columns import RowColumns, stations_of
from checker.model.sections import Plate, Section

_PLACES = ("anchorages", "laps", "bearings")
_FIRE_KINDS = {
    "screed": ("slab",), "flat_slab": ("slab",), "span_ratio": ("slab",), "portal": ("beam",),
    "barrier": ("beam", "slab", "wall"), "end_cages": ("beam", "slab"), "redistribution": ("beam", "slab"),
}  # fmt: skip
_WALL_ROLES = ("external_wall", "partition")  # they ask no R
_OF_SPANS = ("end_support", "deflection_limit", "precamber", "brittle_finishes")


def member_faults(member: Member, known_sections: Mapping[str, Section]) -> Problems:
    """`known_sections` is keyed by folded name and lacks those that have faults of their own."""
    if bool(member.section) == bool(member.zones):
        yield ("section",), "give either `section` or `zones`"
    yield from _zone_faults(member)
    used = [known_sections[fold(name)] for name in member.section_names if fold(name) in known_sections]
    plates = {isinstance(section, Plate) for section in used}
    if member.patches and (member.zones or False in plates or member.kind == "joint"):
        yield ("patches",), "are for a slab or wall of one `section`, and all their sections have `shape: slab`"
    elif len(plates) > 1:
        yield ("zones",), "mixes `shape: slab` with bar shapes, which take different forces; split the member"
    elif member.kind == "joint" and (plates == {False} or member.zones):
        yield ("section",), "a joint takes one section, that of its slab, with `shape: slab`"
    elif plates == {True} and member.kind not in ("slab", "wall", "joint"):
        yield ("kind",), f"a {member.kind} cannot have `shape: slab`; use kind slab or wall, or a bar shape"
    elif plates:
        yield from _component_faults(
            member, "joint" if member.kind == "joint" else "plate" if True in plates else "bar"
        )
    if (member.kind == "joint") != bool(member.joint):
        yield ("joint",), "`kind: joint` and `joint`, which describes the column, go together; give both or neither"
    yield from _unused_fields(member, used)
    yield from _length_faults(member)
    yield from _fire_faults(member, used)


def _fire_faults(member: Member, used: list[Section]) -> Problems:
    for key in ("fire", "survey") if member.kind == "joint" else ():
        if getattr(member, key):
            yield (key,), "is not used for a joint; give it on the slab and the column"
    if not (fire := member.fire) or member.kind == "joint":
        return
    for key, kinds in _FIRE_KINDS.items():
        if getattr(fire, key) and member.kind not in kinds:
            yield ("fire", key), f"is for {' and '.join(f'{kind}s' for kind in kinds)}; remove it or correct `kind`"
    if fire.role in _WALL_ROLES and member.kind != "wall":
        yield ("fire", "role"), f"{fire.role} is for walls; correct it or `kind`"
    if fire.required and "R" not in fire.required and member.kind not in ("slab", "wall"):
        yield ("fire", "required"), f"a {member.kind} separates nothing, so its class needs an R"
    if fire.screed and "top" in (fire.sides or ()):
        yield ("fire", "screed"), "lies on an unheated top; on a heated one, give it under `protection`"
    plate = member.kind == "slab" and any(isinstance(section, Plate) for section in used)
    if plate and fire.sides and not {"bottom", "top"} & set(fire.sides):
        yield ("fire", "sides"), "a slab is heated from the bottom or the top"


def load_path_faults(members: Mapping[int, Member], known: Collection[str]) -> Problems:
    """`known` holds every member's id, those with faults of their own too."""
    folded, below = {fold(name) for name in known}, {}
    for index, member in members.items():
        names = member.fire.supports if member.fire else ()
        below[fold(member.id)] = [fold(name) for name in names]
        for position, name in enumerate(names):
            if fold(name) not in folded:
                yield (index, "fire", "supports", position), f"there is no member {name!r}; {suggestion(name, known)}"
    try:
        TopologicalSorter(below).prepare()
    except CycleError as error:
        ids = {fold(member.id): (index, member.id) for index, member in members.items()}
        path = " → ".join(ids[key][1] for key in reversed(error.args[1]))
        yield (
            (ids[error.args[1][0]][0], "fire", "supports"),
            f"goes round in a circle ({path}); list only what is below",
        )


def _unused_fields(member: Member, used: list[Section]) -> Problems:
    """What no rule would look at on this member, though the user expects it to count."""
    for key in _OF_SPANS if member.kind not in ("beam", "slab") else ():
        if getattr(member, key):
            yield (key,), f"is checked for beams and slabs only, not for a {member.kind}; remove it or correct `kind`"
    for key in _PLACES if member.kind == "joint" else ():
        if getattr(member, key):
            yield (key,), "are not checked on a joint; give them on the slab or the column"
    flanged = any(isinstance(section, sections.Tee | sections.IShape) for section in used)
    if member.flange and not flanged and len(used) == len(member.section_names) > 0:
        yield ("flange",), "goes with `shape: tee` or `i`; remove it or correct the section"
    if member.span_position == "interior" and member.support in ("simple", "cantilever"):
        yield ("span_position",), f"an interior span contradicts `support: {member.support}`; correct one"


def _length_faults(member: Member) -> Problems:
    length = math.inf if member.known_length is None else member.known_length
    placed = {"forces": np.fmax(stations_of(member.forces), 0).tolist() if member.forces else []}
    placed |= {key: [entry.at or 0.0 for entry in getattr(member, key) or ()] for key in _PLACES}
    for key, stations in placed.items():
        furthest = max(stations, default=0)
        for index, station in enumerate(stations) if furthest > length else ():
            if station > length + TOUCHING:
                yield (key, index, "at"), f"{station:g} mm is past the member's end at {length:g} mm"
        # Stations in metres would put every entry into the first zone.
        if 0 < furthest < 50 and length > 500:
            message = f"no station is further than {furthest:g} mm; write the unit if these are metres (4.5 m)"
            yield (key, stations.index(furthest), "at"), message
    spanless = isinstance(member.forces, RowColumns) and "shear_span" not in member.forces.values
    for index, row in enumerate(() if spanless else member.forces):
        if (row.shear_span or 0) > length:
            yield ("forces", index, "shear_span"), f"is longer than the member, {length:g} mm"
    # No code allows as much, so a larger number is the n of a limit l/n.
    parts = 50 if member.support == "cantilever" else 100
    for key in ("deflection_limit", "precamber"):
        if (value := getattr(member, key) or 0) > length / parts:
            yield (key,), f"{value:g} mm is over 1/{parts} of the length; give millimetres, not the n of l/n"


def _zone_faults(member: Member) -> Problems:
    reached = 0.0
    for index, zone in sorted(enumerate(member.zones), key=lambda item: item[1].start):
        if zone.end <= zone.start:
            yield ("zones", index, "to"), "must be greater than `from`"
        elif abs(zone.start - reached) > TOUCHING:
            yield ("zones", index, "from"), f"must be {reached:g}: zones cover the member without gaps or overlaps"
        reached = zone.end
    if member.zones and (abs(reached - member.length) > TOUCHING if member.length else reached < SHORTEST_SPAN):
        yield ("zones",), f"end at {reached:g} mm; they must cover the member's length, in millimetres"


def _gives_only(rows: RowColumns, own: Collection[str], with_loads: bool) -> bool:
    """And no long-term part without its total, so that no row need be looked at alone."""
    allowed = {*own, "at", *(("q", "shear_span") if with_loads else ())}
    if not rows.long.keys() <= rows.values.keys() <= allowed:
        return False
    return not any((np.isnan(rows.values[key]) & ~np.isnan(part)).any() for key, part in rows.long.items())


def _component_faults(member: Member, kind: str) -> Problems:
    own = COMPONENTS[kind]
    if kind != "joint" and isinstance(member.forces, RowColumns) and _gives_only(member.forces, own, kind == "bar"):
        return
    foreign = Components.model_fields.keys() - set(own)
    message = f"is not a force of a {kind if kind == 'joint' else f'{kind} section'}, which takes {', '.join(own)}"
    for index, row in enumerate(member.forces):
        parts: list[tuple[Location, Components]] = [(("forces", index), row)]
        for key in ("q", "shear_span") if kind != "bar" else ():
            if getattr(row, key) is not None:
                yield ("forces", index, key), "serves the shear check of bar shapes only; remove it"
        if kind == "joint" and row.model_fields_set.isdisjoint({"F", *foreign}):
            yield ("forces", index), "give the punching force `F`"
        if row.long and kind == "joint":
            yield ("forces", index, "long"), "is not used for a joint, which is checked under whole forces; remove it"
        elif row.long:
            parts.append((("forces", index, "long"), row.long))
            for key in sorted(row.long.model_fields_set - row.model_fields_set - foreign):
                if getattr(row.long, key):
                    place = ("forces", index, "long", key)
                    yield place, f"is part of a total that the row lacks; give the row's own {key}"
        for at, part in parts:
            yield from (((*at, key), message) for key in sorted(part.model_fields_set & foreign))
            for key in own:
                if kind != "plate" and isinstance(getattr(part, key), PerMetre):
                    yield (
                        (*at, key),
                        "is per metre, but this shape takes forces on the whole section; multiply by its width",
                    )
