"""What an IFC element and its type say of their material, classes and fire rating."""

import re
from typing import Any

from ifcopenshell.util.element import get_material, get_materials, get_pset
from ifcopenshell.util.unit import get_unit_scale

from checker.readers.designs import claims
from checker.readers.designs.ifc_file import Entity, Source
from checker.readers.designs.parts import LeftOutError, Part, mm, plain

CONCRETE_SET = "Pset_ConcreteElementGeneral"

# In this order: aerated concrete is masonry, and Stahlbeton is not steel.
_WORDS = (
    (False, r"masonry|block|блок|кладк|\bcmu\b|aerated|cellular|porenbeton|(газо|п[еі]но)бетон|screed|стяжк|grout"),
    (True, r"concrete|b[eé]ton|бетон|hormig|calcestr|\b[жз]/?б\b"),
    (
        False,
        r"steel|stahl|metal|метал|стал[ьіие]|alumin|алюм|wood|timber|lumber|holz|дерев|brick|кирпич|цегл|glass|стекл"
        r"|скло|gyps|plaster|г[иі]пс|штукатур|insul|утепл|\btile|\b[sс] ?[2-4]\d5",
    ),
)
_COVERS = ("ConcreteCover", "ConcreteCoverAtMainBars", "ConcreteCoverAtLinks")


def _is_concrete(material: Entity | None) -> bool | None:
    for text in (plain(getattr(material, key, "")) for key in ("Name", "Category")):
        for concrete, words in _WORDS:
            if re.search(words, text, re.IGNORECASE):
                return concrete
    return True if material and claims.concrete_class(plain(material.Name)) else None


def _properties(element: Entity, name: str) -> dict[str, Any]:
    """The element's own, over those of its type."""
    return get_pset(element, name, verbose=True) or {}


def _text(properties: dict[str, Any], key: str) -> str:
    value = properties.get(key, {}).get("value")
    return plain(", ".join(map(str, value)) if isinstance(value, list | tuple) else value)


def take_material(part: Part, element: Entity) -> None:
    materials = [material for material in get_materials(element) if material]
    verdicts = {plain(material.Name): _is_concrete(material) for material in materials}
    concretes = [name for name, verdict in verdicts.items() if verdict]
    stated = _text(_properties(element, CONCRETE_SET), "StrengthClass")
    part.material = ", ".join(concretes or verdicts)
    if not concretes and False in verdicts.values():
        part.concrete = False
        raise LeftOutError("material", material=plain(part.material))
    part.concrete = True if concretes or claims.concrete_class(stated) else None
    if part.concrete is None:
        part.note("ifc.material_unknown", material=part.material or "—")
    if len(concretes) > 1:
        raise LeftOutError("composite")
    named = claims.concrete_class(part.material)
    if grade := claims.concrete_class(stated) or stated or named:
        part.section["concrete"] = grade
    if named and not stated:
        part.note("ifc.class_by_name", material=part.material)
    elif named and named != grade:
        part.note("class_differs", material=part.material, grade=grade or "")
    if len(verdicts) > 1 and not _layers(element):
        part.note("ifc.materials", materials=plain(", ".join(verdicts)))


def _layers(element: Entity) -> list[Entity]:
    material = get_material(element, should_skip_usage=True)
    return list(material.MaterialLayers) if material and material.is_a("IfcMaterialLayerSet") else []


def layered_thickness(element: Entity, source: Source) -> tuple[float, float] | None:
    """Of the concrete, and of all the layers."""
    if not (layers := [layer for layer in _layers(element) if layer.LayerThickness]):
        return None
    places = [index for index, layer in enumerate(layers) if len(layers) == 1 or _is_concrete(layer.Material)]
    if not places or places[-1] - places[0] >= len(places):
        raise LeftOutError("layers")
    sizes = [layer.LayerThickness * source.millimetres for layer in layers]
    return sum(sizes[index] for index in places), sum(sizes)


def take_claims(part: Part, element: Entity, source: Source) -> None:
    kind, general = part.member["kind"], _properties(element, CONCRETE_SET)
    if text := _text(general, "ExposureClass"):
        if classes := claims.exposure_classes(text):
            part.member["exposure"] = classes if len(classes) > 1 else classes[0]
        else:
            part.note("ifc.exposure", text=text)
    for key in _COVERS:
        if isinstance(cover := general.get(key, {}).get("value"), int | float) and cover > 0:
            own = getattr(source.model.by_id(general[key]["id"]), "Unit", None)
            part.note(
                "ifc.cover", key=key, cover=mm(cover * (1000 * get_unit_scale(own) if own else source.millimetres))
            )
    if text := _text(_properties(element, f"Pset_{kind.title()}Common"), "FireRating"):
        rating = claims.fire_class(text)
        if rating and ("R" in rating or kind in ("slab", "wall")):
            part.member["fire"] = {"required": rating}
            part.note("ifc.fire_claim")
        else:
            part.note("ifc.fire_unread", text=text)


def main_steel(element: Entity) -> str | None:
    text = _text(_properties(element, CONCRETE_SET), "ReinforcementStrengthClass")
    return claims.steel_class(text) or text or None


def bar_steel(bar: Entity) -> str | None:
    grade = plain(bar.SteelGrade)
    names = " ".join(plain(material.Name) for material in get_materials(bar) if material)
    return claims.steel_class(grade) or grade or claims.steel_class(names)
