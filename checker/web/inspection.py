"""The inspector's form as a model of one member."""

from collections.abc import Mapping
from typing import Any, Literal

import yaml

from checker.documents.faults import Fault, InputError
from checker.model import units

Element = Literal["slab", "hollow_core", "beam", "column", "wall"]

_FLOORS = ("floor", "roof", "stair")
ROLES: dict[Element, tuple[str, ...]] = {
    "slab": _FLOORS,
    "hollow_core": _FLOORS,
    "beam": _FLOORS,
    "column": ("column",),
    "wall": ("bearing_wall", "stair_wall", "self_bearing_wall", "external_wall", "partition"),
}
# In mm, but for the counts.
NUMBERS: dict[Element, tuple[str, ...]] = {
    "slab": ("thickness", "d", "spacing", "cover"),
    "hollow_core": ("b", "h", "voids", "void_d", "void_spacing", "bars", "d", "cover"),
    "beam": ("b", "h", "bars", "d", "cover"),
    "column": ("b", "h", "height", "bars_b", "bars_h", "d", "cover"),
    "wall": ("thickness", "height", "d", "spacing", "cover"),
}
LAYERS: dict[Element, tuple[str, ...]] = {"slab": ("plaster", "screed"), "hollow_core": ("plaster", "screed")}
# The effective length in fire over the height, EN 1992-1-2, 5.3.2. The last is a cantilever's or a sway frame's.
HOLDS = {"middle_storey": 0.5, "top_storey": 0.7, "pinned": 1.0, "sway": 2.0}
_COUNTS = {"voids": 1, "bars": 2, "bars_b": 2, "bars_h": 2}  # the least of each


def layers_of(element: Element) -> tuple[str, ...]:
    return LAYERS.get(element, ("plaster",))


def model_file(element: Element, code: str, language: str, given: Mapping[str, str]) -> bytes:
    """Raises `InputError`, with the form's field in each fault. Cover is to the main bars."""
    size = _numbers(element, given)
    fire: dict[str, Any] = {"role": given.get("role"), "aggregate": given.get("aggregate") or "siliceous"}
    member: dict[str, Any] = {
        "id": given.get("mark"),
        "kind": "slab" if element == "hollow_core" else element,
        "section": "1",
    }
    if "height" not in size:
        member["support"] = "simple"
    elif element == "wall":
        member["length"] = size["height"]
    else:
        if (factor := HOLDS.get(given.get("hold", ""))) is None:
            raise InputError([Fault("", None, "hold", "choose how the column is held")])
        member |= {"length": size["height"], "braced": factor <= 1}
        fire["effective_length"] = factor * size["height"]
    if size.get("plaster"):
        fire["protection"] = [{"material": "plaster", "thickness": size["plaster"]}]
    if size.get("screed"):
        fire["screed"] = size["screed"]
    if given.get("end_cages") and element == "hollow_core":
        fire["end_cages"] = True
    # Each member is a project of its own, so that entering it again makes a revision.
    name = given.get("object") and f"{given['object']} · {given.get('mark')}"
    model = {
        "format": 1,
        "project": {"name": name, "code": code, "language": language, "scope": ["fire"]},
        "building": {"fire_degree": given.get("degree")},
        "sections": {"1": {"concrete": given.get("concrete"), **_section(element, size, given.get("steel", ""))}},
        "members": [member | {"fire": fire}],
    }
    return yaml.safe_dump(model, allow_unicode=True, sort_keys=False, default_flow_style=None).encode()


def _numbers(element: Element, given: Mapping[str, str]) -> dict[str, float]:
    size, faults = {}, []
    for name in (*NUMBERS[element], *(layer for layer in layers_of(element) if given.get(layer, "").strip())):
        try:
            size[name] = value = (units.NUMBER if name in _COUNTS else units.LENGTH).read(given.get(name, ""))
            if name in _COUNTS and (value % 1 or not _COUNTS[name] <= value <= 100):
                raise ValueError(f"give a whole number from {_COUNTS[name]} to 100")
            if value < 0 or (value == 0 and name in NUMBERS[element]):
                raise ValueError("give a size in mm, above zero")
        except ValueError as error:
            faults.append(Fault("", None, name, str(error)))
    if faults:
        raise InputError(faults)
    return size


def _section(element: Element, size: Mapping[str, float], steel: str) -> dict[str, Any]:
    axis = size["cover"] + size["d"] / 2
    if element in ("slab", "wall"):
        h = size["thickness"]
        # A wall too thin for two meshes has one, at the cover given.
        levels = [axis, h - axis] if element == "wall" and h - 2 * axis >= size["d"] else [axis]
        layer = {
            "steel": steel,
            "d": size["d"],
            "spacing": size["spacing"],
            "direction": "y" if element == "wall" else "x",
        }
        return {"shape": "slab", "h": h, "layers": [layer | {"z": z} for z in levels]}
    b, h = size["b"], size["h"]

    def row(count: float, z: float) -> dict[str, Any]:
        return {"steel": steel, "d": size["d"], "n": int(count), "y": [axis, b - axis], "z": z}

    if element == "column":
        last = int(size["bars_h"]) - 1
        rows = [
            row(size["bars_b"] if i in (0, last) else 2, round(axis + i * (h - 2 * axis) / last, 2))
            for i in range(last + 1)
        ]
        return {"shape": "rectangle", "b": b, "h": h, "bars": rows}
    section = {"shape": "rectangle", "b": b, "h": h, "bars": [row(size["bars"], axis)]}
    if element == "hollow_core":
        section |= {
            "shape": element,
            "voids": {"n": int(size["voids"]), "d": size["void_d"], "spacing": size["void_spacing"]},
        }
    return section
