"""One material: its values, what they rest on, and its laws."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from checker.engine.diagram_method import concrete as curved_concrete
from checker.engine.diagram_method import conditions
from checker.engine.diagram_method import steel as curved_steel
from checker.engine.diagram_method.tables import note
from checker.engine.sources import Ledger
from checker.engine.tables import Table
from checker.engine.values import Gap, UnknownError, missing
from checker.model.materials import CURVED, ConcreteMaterial, SteelMaterial
from checker.solver import laws

_ALWAYS_NEEDED = ("strength", "peak_strain", "ultimate_strain")
_LAW_NEEDS = {
    "polynomial": (*_ALWAYS_NEEDED, "coefficients"),
    "rational": (*_ALWAYS_NEEDED, "modulus", "modulus_factor"),
    "trilinear": (*_ALWAYS_NEEDED, "modulus", "elastic_limit"),
    "bilinear": _ALWAYS_NEEDED,
    **dict.fromkeys(CURVED, ("strength", "modulus", "cube_strength")),
    "pavlikov": ("strength",),
}
_STEEL_NEEDS = ("strength", "modulus", "ultimate_strain")
_STEEL_OPTIONS = ("ultimate_strength", "compressive_strength", "elastic_limit", "proof_strain")


@dataclass(frozen=True, eq=False)
class Material:
    name: str
    base: str | None
    grade: str  # the base class as it was spelt, folded; At-III is A-III when cold, but not in fire
    diagram: str | None  # None for steel with the code's law
    values: Mapping[str, Any]  # a number, a tuple of coefficients or the Gap that explains its absence
    ledgers: Mapping[str, Ledger]
    stated: frozenset[str]  # the user's own values
    final: frozenset[str]  # those and the values scaled from them, which take no further factor
    entry: ConcreteMaterial | SteelMaterial
    tables: Mapping[str, Table]
    diameter: float | None
    # The same material under short-term load and with the code's strains, where its diagram has changed its values.
    source: "Material | None" = None

    @property
    def concrete(self) -> ConcreteMaterial:
        assert isinstance(self.entry, ConcreteMaterial)
        return self.entry

    @property
    def steel(self) -> SteelMaterial:
        assert isinstance(self.entry, SteelMaterial)
        return self.entry

    @property
    def plain(self) -> "Material":
        return self.source or self

    def get(self, key: str, ledger: Ledger) -> Any:
        value = self.values.get(key, missing(f"materials.{self.name}.{key}"))
        if isinstance(value, Gap):
            raise UnknownError(value)
        if key in self.ledgers:
            ledger.include(self.ledgers[key])
        return value

    def concrete_law(self, ledger: Ledger, factor: float = 1.0) -> laws.ConcreteLaw:
        """What checks use. `factor` is on the strength, unless that is final."""
        factor = 1.0 if "strength" in self.final else factor
        if self.diagram in CURVED and self.concrete.long_term:
            return curved_concrete.law(self.plain, ledger, factor, conditions.sustained(self.plain, ledger))
        return self.short_term_law(ledger, factor)

    def short_term_law(self, ledger: Ledger, factor: float = 1.0) -> laws.ConcreteLaw:
        if self.diagram in CURVED:
            return curved_concrete.law(self.plain, ledger, factor)
        if self.diagram == "pavlikov":
            return curved_concrete.pavlikov_law(self.plain, ledger, factor)
        law = self._curve(ledger, factor)
        return (
            replace(law, uniform_strain=self.get("uniform_strain", ledger)) if "uniform_strain" in self.values else law
        )

    def normative_factor(self, ledger: Ledger) -> float:
        """From the design strength to the normative one. A strength with no greater one beside it stands for both."""
        strength = self.plain.get("strength", ledger)
        if "characteristic_strength" not in self.values:
            ledger.assume("materials.one_strength")
            return 1.0
        return float(max(self.plain.get("characteristic_strength", ledger) / strength, 1.0))

    def _curve(self, ledger: Ledger, factor: float) -> laws.ConcreteLaw:
        strength, peak, ultimate, *extra = (self.get(key, ledger) for key in _LAW_NEEDS[self.diagram or ""])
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

    def steel_law(self, ledger: Ledger, factor: float = 1.0) -> laws.Steel:
        """`factor` is on the strength in tension."""
        if cracks := self.steel.between_cracks:
            note(ledger, self, "between_cracks", stress=cracks.stress)
        if self.diagram:
            return curved_steel.law(self.plain, ledger, factor)
        keys = (*_STEEL_NEEDS, *(key for key in _STEEL_OPTIONS if key in self.values))
        raised = ("strength", "ultimate_strength")
        return laws.SteelLaw(**{key: self.get(key, ledger) * (factor if key in raised else 1.0) for key in keys})

    def law(self, ledger: Ledger) -> laws.ConcreteLaw | laws.Steel:
        return self.concrete_law(ledger) if self.entry.type == "concrete" else self.steel_law(ledger)

    @property
    def needs(self) -> tuple[str, ...]:
        """The values that its law cannot do without."""
        if self.entry.type == "steel":
            return _STEEL_NEEDS[:2] if self.diagram else _STEEL_NEEDS
        limited = self.diagram in CURVED and "strain" not in self.entry.beyond_code
        return _LAW_NEEDS[self.diagram or ""] + (("ultimate_strain",) if limited else ())

    def check_law(self) -> None:
        """Raises ValueError if the values give no sound law. A table's limit is left for each check to report."""
        with suppress(UnknownError):
            self.law(Ledger())


def with_its_diagram(plain: Material) -> Material:
    """Rules see the strength that a long-term load leaves, and the strain at which the chosen diagram ends."""
    if plain.diagram not in (*CURVED, "pavlikov"):
        return plain
    material = replace(plain, source=plain)
    if plain.entry.type == "concrete" and plain.concrete.long_term:
        material = conditions.under_long_load(material)
    ledger = Ledger()
    try:
        law = material.law(ledger)
        found = {"ultimate_strain": law.ultimate_strain}
        if "modulus" not in material.values:
            found["modulus"] = curved_concrete.pavlikov_values(plain, ledger)[1]
    except (UnknownError, ValueError):
        # Each is met again, and reported, wherever the law is asked for.
        return material
    return replace(
        material, values={**material.values, **found}, ledgers={**material.ledgers, **dict.fromkeys(found, ledger)}
    )
