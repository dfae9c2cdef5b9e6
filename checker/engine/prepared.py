"""A section with its materials, measurements and solver models. Members that share the section share all of them."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from checker.engine.diagram_method.conditions import shrinkage_strain
from checker.engine.geometry import Geometry
from checker.engine.material import Material
from checker.engine.materials import Materials
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.layout import PlacedBar, lay_out
from checker.model.sections import BarSection, Links, Section
from checker.solver import laws
from checker.solver import section as solver

Mechanics = tuple[solver.Section, Ledger]  # with what its materials rest on

# Strains far past any that a real section meets, where a law is meant to have no end.
_ENDLESS_CONCRETE, _ENDLESS_STEEL = 0.05, 0.3


class PreparedSection:
    def __init__(self, name: str, stated: Section, materials: Materials) -> None:
        self.name, self.stated, self.materials = name, stated, materials
        self._mechanics: dict[Hashable, Mechanics] = {}
        self._corroded = {0.0: self}
        self.shared: dict[Hashable, dict[Hashable, Any]] = {}  # see `Subject.shared`

    @property
    def is_plate(self) -> bool:
        return not isinstance(self.stated, BarSection)

    @property
    def links(self) -> Links | None:
        return self.stated.links if isinstance(self.stated, BarSection) else None

    @cached_property
    def geometry(self) -> Geometry:
        if not isinstance(self.stated, BarSection):
            raise UnknownError(Gap("bars_only"))
        return Geometry(lay_out(self.stated))

    @cached_property
    def bars(self) -> tuple[PlacedBar, ...]:
        """A plate has one for each layer."""
        if isinstance(self.stated, BarSection):
            return self.geometry.layout.bars
        layers = enumerate(self.stated.layers)
        return tuple(PlacedBar(i, 0.0, x.z, x.d, math.pi * x.d**2 / 4, x.steel, 0.0) for i, x in layers)

    @cached_property
    def concrete(self) -> Material:
        return self.materials.concrete(self.stated.concrete)

    def with_bars(self, bars: Sequence[PlacedBar]) -> "PreparedSection":
        changed = PreparedSection(self.name, self.stated, self.materials)
        changed.geometry = Geometry(replace(self.geometry.layout, bars=tuple(bars)))
        return changed

    def corroded(self, loss: float) -> "PreparedSection":
        """With this share of every bar's area gone. The bars keep their axes and, for detailing, their diameters."""
        if loss not in self._corroded:
            self._corroded[loss] = self.with_bars([replace(bar, area=(1 - loss) * bar.area) for bar in self.bars])
        return self._corroded[loss]

    @cached_property
    def as_designed(self) -> "PreparedSection":
        """With the classes that stand behind any weaker surveyed strengths."""
        concrete = self.materials.as_designed(self.stated.concrete, "concrete")
        bars = tuple(replace(bar, steel=self.materials.as_designed(bar.steel, "steel", bar.d)) for bar in self.bars)
        if (concrete, bars) == (self.stated.concrete, self.bars):
            return self
        designed = self.with_bars(bars)
        designed.stated = self.stated.model_copy(update={"concrete": concrete})
        return designed

    def steel_of(self, bar: PlacedBar, variant: str = "") -> Material:
        return self.materials.steel(bar.steel, bar.d, variant)

    def mechanics(
        self,
        factor: float = 1.0,
        variant: str = "",
        prestress: float = 1.0,
        creep: float = 0.0,
        side: str | None = None,
    ) -> Mechanics:
        """With the design laws. With a `side`, only the bars on that side count."""
        if variant not in self.materials.variants:
            raise ValueError(f"materials.yaml has no variant {variant!r}")
        concrete = self.materials.concrete(self.stated.concrete, variant)
        return self.build(
            (factor, variant, prestress, creep, side),
            lambda ledger: concrete.concrete_law(ledger, factor).scaled(strain=1 + creep),
            lambda bar, ledger: self.steel_of(bar, variant).steel_law(ledger),
            prestress,
            self.geometry.bending(side).half if side else self.bars,
            shrinks=True,
        )

    def cracked(self, modulus: float, prestress: float = 1.0, strength: float | None = None) -> Mechanics:
        """Elastic, with no concrete in tension. With a `strength`, concrete yields at it and steel at its own."""

        def concrete(_: Ledger) -> laws.ConcreteLaw:
            peak = min(strength / modulus if strength else math.inf, _ENDLESS_CONCRETE)
            return laws.bilinear(peak * modulus, peak, _ENDLESS_CONCRETE)

        def steel(bar: PlacedBar, ledger: Ledger) -> laws.SteelLaw:
            stiffness = self.steel_of(bar).get("modulus", ledger)
            top = self.steel_of(bar).get("characteristic_strength", ledger) if strength else _ENDLESS_STEEL * stiffness
            return laws.SteelLaw(top, stiffness, 1.001 * _ENDLESS_STEEL)

        return self.build((modulus, prestress, strength), concrete, steel, prestress, self.bars)

    def build(
        self,
        key: Hashable,
        concrete: Callable[[Ledger], laws.ConcreteLaw],
        steel: Callable[[PlacedBar, Ledger], laws.Steel],
        prestress: float,
        bars: Sequence[PlacedBar],
        shrinks: bool = False,
    ) -> Mechanics:
        if key not in self._mechanics:
            layout, ledger = self.geometry.layout, Ledger()
            law, shrinkage = concrete(ledger), shrinkage_strain(self.concrete, ledger) if shrinks else 0.0
            # A tendon's prestress is stated after its losses, and shrinkage is one of them.
            states = ((prestress * bar.prestress, 0.0 if bar.prestress else shrinkage) for bar in bars)
            section = solver.Section(
                law,
                [
                    solver.Bar(bar.y, bar.z, bar.area, steel(bar, ledger), *state)
                    for bar, state in zip(bars, states, strict=True)
                ],
                outline=layout.outline,
                holes=layout.holes,
                disc=layout.disc,
                round_holes=layout.round_holes,
            )
            self._mechanics[key] = section, ledger
        return self._mechanics[key]
