"""A material's values and law, from the pack's classes and the model's own entries."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from checker.documents.faults import Location
from checker.engine.evaluation import Evaluation
from checker.engine.rule_files import Pack
from checker.engine.sources import FixedSource, Ledger
from checker.engine.values import Gap, UnknownError, missing
from checker.model.fields import fold
from checker.model.materials import ConcreteMaterial, SteelMaterial
from checker.solver import laws

_ALWAYS_NEEDED = ("strength", "peak_strain", "ultimate_strain")
_LAW_NEEDS = {
    "polynomial": (*_ALWAYS_NEEDED, "coefficients"),
    "rational": (*_ALWAYS_NEEDED, "modulus", "modulus_factor"),
    "trilinear": (*_ALWAYS_NEEDED, "modulus", "elastic_limit"),
    "bilinear": _ALWAYS_NEEDED,
    None: ("strength", "modulus", "ultimate_strain"),
}
# A class's other strengths cannot stand beside a lower surveyed strength; they fall in proportion.
_FOLLOW_STRENGTH = (
    "characteristic_strength", "cube_strength", "link_strength", "ultimate_strength", "compressive_strength",
    "tensile_strength", "design_tensile_strength", "characteristic_tensile_strength",
)  # fmt: skip
_STEEL_OPTIONS = ("ultimate_strength", "compressive_strength", "elastic_limit", "proof_strain")


@dataclass(frozen=True, eq=False)
class Material:
    name: str
    base: str | None
    grade: str  # the base class as it was spelt, folded; At-III is A-III when cold, but not in fire
    diagram: str | None  # None for steel
    values: Mapping[str, Any]  # a number, a tuple of coefficients or the Gap that explains its absence
    ledgers: Mapping[str, Ledger]
    stated: frozenset[str]  # the user's own values
    final: frozenset[str]  # those and the values scaled from them, which take no further factor

    def get(self, key: str, ledger: Ledger) -> Any:
        value = self.values.get(key, missing(f"materials.{self.name}.{key}"))
        if isinstance(value, Gap):
            raise UnknownError(value)
        if key in self.ledgers:
            ledger.include(self.ledgers[key])
        return value

    def concrete_law(self, ledger: Ledger, factor: float = 1.0) -> laws.ConcreteLaw:
        law = self._curve(ledger, 1.0 if "strength" in self.final else factor)
        return (
            replace(law, uniform_strain=self.get("uniform_strain", ledger)) if "uniform_strain" in self.values else law
        )

    def _curve(self, ledger: Ledger, factor: float) -> laws.ConcreteLaw:
        strength, peak, ultimate, *extra = (self.get(key, ledger) for key in _LAW_NEEDS[self.diagram])
        strength *= factor
        match self.diagram:
            case "polynomial":
                return laws.polynomial(strength, peak, ultimate, extra[0])
            case "rational":
                k = extra[1] * extra[0] * peak / strength
                return laws.rational(strength, peak, ultimate, k)
            case "trilinear":
                return laws.trilinear(strength, peak, ultimate, *extra)
        return laws.bilinear(strength, peak, ultimate)

    def steel_law(self, ledger: Ledger) -> laws.SteelLaw:
        keys = (*_LAW_NEEDS[None], *(key for key in _STEEL_OPTIONS if key in self.values))
        return laws.SteelLaw(**{key: self.get(key, ledger) for key in keys})

    def check_law(self) -> None:
        """Raises ValueError if the values give no sound law. A table's limit is left for each check to report."""
        with suppress(UnknownError):
            (self.concrete_law if self.diagram else self.steel_law)(Ledger())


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
        if absent := [key for key in _LAW_NEEDS[material.diagram] if key not in material.values]:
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
        diagram = getattr(entry, "diagram", None)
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

        stated = entry.model_dump(exclude={"type", "base", "diagram"}, exclude_none=True)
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
        return Material(name, base, grade, diagram, values | stated, ledgers, frozenset(stated), frozenset(final))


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
