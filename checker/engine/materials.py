"""Finds a material's values, from the pack's classes and the model's own entries."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from checker.documents.faults import Location
from checker.engine.diagram_method import conditions
from checker.engine.evaluation import Evaluation
from checker.engine.material import Material, with_its_diagram
from checker.engine.rule_files import Pack
from checker.engine.sources import FixedSource, Ledger
from checker.model.fields import fold
from checker.model.materials import ConcreteMaterial, ConcreteOptions, Diagram, SteelMaterial, SteelOptions

_NOT_VALUES = {"type", "base", "diagram", *ConcreteOptions.model_fields, *SteelOptions.model_fields}
# A class's other strengths cannot stand beside a lower surveyed strength; they fall in proportion.
_FOLLOW_STRENGTH = (
    "characteristic_strength", "cube_strength", "link_strength", "ultimate_strength", "compressive_strength",
    "tensile_strength", "design_tensile_strength", "characteristic_tensile_strength",
)  # fmt: skip


def class_names(pack: Pack, kind: str) -> dict[str, str]:
    """The pack's concrete or steel classes, by every folded spelling."""
    return {
        fold(spelling): name
        for family in pack.families.values()
        if family.type == kind
        for spelling, name in ({row: row for row in pack.tables[family.table].rows} | family.aliases).items()
    }


class Materials:
    """The model's own materials hide the pack's classes of the same name."""

    def __init__(self, pack: Pack, own: Mapping[str, ConcreteMaterial | SteelMaterial]) -> None:
        self._pack = pack
        self._own: dict[tuple[str, str], tuple[str, ConcreteMaterial | SteelMaterial]]
        self._own = {(entry.type, fold(name)): (name, entry) for name, entry in own.items()}
        self._resolved: dict[tuple[str, str, float | None, str, bool], Material] = {}
        self.variants = {"", *(variant for family in pack.families.values() for variant in family.variants)}

    def concrete(self, name: str, variant: str = "") -> Material:
        return self._material("concrete", name, None, variant)

    def steel(self, name: str, diameter: float | None, variant: str = "") -> Material:
        return self._material("steel", name, diameter, variant)

    def named(self, name: str, diameter: float | None = None) -> Material | None:
        """Of either kind; the model's own comes first."""
        kinds = [kind for kind in ("concrete", "steel") if (kind, fold(name)) in self._own]
        kinds += [kind for kind in ("concrete", "steel") if fold(name) in class_names(self._pack, kind)]
        return self._material(kinds[0], name, diameter) if kinds else None

    def unscaled(self, concrete: Material) -> Material:
        """The base class, where the material's strengths were scaled down from it."""
        return self._material("concrete", concrete.base, None, own=False) if concrete.base else concrete

    def as_designed(self, name: str, kind: str, diameter: float | None = None) -> str:
        """The material's base class, if a survey found it weaker than that; otherwise its own name."""
        material = self._material(kind, name, diameter)
        if not material.base or (kind, fold(material.base)) in self._own:
            return name
        own, base = (each.values.get("strength") for each in (material, self._material(kind, material.base, diameter)))
        return material.base if isinstance(own, float) and isinstance(base, float) and own < base else name

    def problems(self, name: str, kind: str) -> Iterable[str]:
        """Why one of the model's own materials gives no law."""
        material, entry = self._material(kind, name, None), self._own[kind, fold(name)][1]
        if isinstance(entry, ConcreteMaterial):
            if material.diagram is None:
                return ["give a `base` class, or a `diagram` with its values"]
            if entry.coefficients and material.diagram != "polynomial":
                return ["`coefficients` belong to `diagram: polynomial`; change the diagram or remove them"]
        if absent := [key for key in material.needs if key not in material.plain.values]:
            return [f"needs {', '.join(absent)}; add them, or a `base` class that has them"]
        if problem := self._contradiction(entry):
            return [problem]
        try:
            material.check_law()
        except ValueError as error:
            return [str(error)]
        return []

    def _contradiction(self, entry: ConcreteMaterial | SteelMaterial) -> str | None:
        base = self._material(entry.type, entry.base, None, own=False).values if entry.base else {}
        for key in ("characteristic_strength", "cube_strength"):
            if stated := getattr(entry, key, None):
                if entry.strength and entry.strength > stated:
                    return f"the design `strength` must not exceed `{key}`"
                if not entry.strength and isinstance(base.get(key), float) and stated < base[key]:
                    return f"`{key}` is below that of {entry.base}, so give `strength` too"
        return None

    def _material(self, kind: str, name: str, diameter: float | None, variant: str = "", own: bool = True) -> Material:
        key = (kind, fold(name), diameter, variant, own)
        if key not in self._resolved:
            self._resolved[key] = self._resolve(kind, name, diameter, variant, own)
        return self._resolved[key]

    def _resolve(self, kind: str, name: str, diameter: float | None, variant: str, own: bool) -> Material:
        blank = ConcreteMaterial(type="concrete") if kind == "concrete" else SteelMaterial(type="steel")
        classes = class_names(self._pack, kind)
        if own and (kind, fold(name)) in self._own:
            name, entry = self._own[kind, fold(name)]
        else:
            name, entry = classes[fold(name)], blank.model_copy(update={"base": name})
        base = classes[fold(entry.base)] if entry.base else None
        diagram: Diagram | None = entry.diagram
        families = [family for family in self._pack.families.values() if family.type == kind]
        values: dict[str, Any] = {key: value for family in families for key, value in family.defaults.items()}
        ledgers: dict[str, Ledger] = {}
        if base:
            family = next(family for family in families if base in self._pack.tables[family.table].rows)
            diagram = diagram or family.diagram
            recipe = family.values | (family.diagrams.get(diagram, {}) if diagram else {})
            for key, formulas in (recipe | family.variants.get(variant, {})).items():
                source = FixedSource({"name": base, "d": diameter})
                evaluation = Evaluation(source, family.let, self._pack.tables)
                results = [evaluation.value(formula.tree) for formula in formulas]
                numbers = tuple(result.at(0) for result in results)
                gap = next(filter(None, (result.gap_at(0) for result in results)), None)
                values[key], ledgers[key] = gap or (numbers if key == "coefficients" else numbers[0]), source.ledger

        stated = entry.model_dump(exclude=_NOT_VALUES, exclude_none=True)
        final = set(stated)
        if entry.strength and isinstance(values.get("strength"), float):
            ratio = entry.strength / values["strength"]
            for key in _FOLLOW_STRENGTH:
                if ratio < 1 and isinstance(values.get(key), float):
                    values[key] *= ratio
                    final.add(key)
                    ledgers[key].assume("assumptions.strengths_scaled")
        elif kind == "steel" and not base and entry.strength:
            values["link_strength"], ledgers["link_strength"] = entry.strength, Ledger()
            ledgers["link_strength"].assume("assumptions.link_strength")
        ledgers = {key: ledger for key, ledger in ledgers.items() if key not in stated}
        grade = fold(entry.base or "")
        found = values | stated, ledgers, frozenset(stated), frozenset(final)
        material = Material(name, base, grade, diagram, *found, entry, self._pack.tables, diameter)
        return with_its_diagram(conditions.heated(material) if kind == "concrete" else material)


def class_problems(pack: Pack) -> Iterator[tuple[Location, str]]:
    """Classes to which a changed table or recipe gives no sound law."""
    materials = Materials(pack, {})
    for family_name, family in pack.families.items():
        for name in pack.tables[family.table].rows:
            try:
                material = materials.concrete(name) if family.type == "concrete" else materials.steel(name, None)
                if strays := [k for k, v in material.values.items() if isinstance(v, float) and not 0 < v < math.inf]:
                    raise ValueError(f"{', '.join(strays)} must be a positive number")
                material.check_law()
            except (TypeError, ValueError) as error:
                yield ("families", family_name), f"{name}: {error}; check its formulas and their tables"
