"""Heat solutions and the hot sections in them, kept for the members that share an outline and an exposure."""

from collections import OrderedDict
from collections.abc import Hashable
from itertools import pairwise
from weakref import WeakKeyDictionary

import numpy as np

from checker.engine.fire import laws
from checker.engine.fire.exposure import THERMAL_FIELDS, Exposure, bar_distances
from checker.engine.fire.times import narrowed
from checker.engine.prepared import PreparedSection
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.model.fire import Fire, Protection
from checker.solver.fire.heat import Heating
from checker.solver.fire.hot_laws import HotBar
from checker.solver.fire.hot_section import HotBody, HotSection
from checker.solver.fire.mesh import Face

_MOST_BYTES = 120e6
_USES_BETWEEN_COUNTS = 100


class Heated:
    """One exposure under one pack."""

    def __init__(self, pack: Pack, exposure: Exposure) -> None:
        self._pack, self._exposure, self.ledger = pack, exposure, Ledger()
        self._fire = fire = Fire.model_construct(**dict(zip(THERMAL_FIELDS, exposure.conditions, strict=True)))
        screed = [Protection(material="screed", thickness=exposure.screed)] if exposure.screed else []
        materials = [laws.thermal(pack, fire, layer, self.ledger) for layer in (None, *exposure.layers, *screed)]
        if exposure.layers:
            self.ledger.assume("assumptions.protection_stays")
        self.heating = Heating(exposure.mesh(), materials, laws.surroundings(pack, fire, self.ledger))
        self._bodies: dict[Hashable, HotBody] = {}
        self._sections: WeakKeyDictionary[PreparedSection, dict[bool, tuple[HotSection, Ledger]]] = WeakKeyDictionary()
        self._insulation: dict[Hashable, float] = {}

    @property
    def bytes(self) -> int:
        sections = sum(section.bytes for own in self._sections.values() for section, _ in own.values())
        return self.heating.bytes + sum(body.bytes for body in self._bodies.values()) + sections

    def section(self, section: PreparedSection, reduced: bool, ledger: Ledger) -> HotSection:
        if reduced not in (own := self._sections.setdefault(section, {})):
            own[reduced] = self._made(section, reduced)
        ledger.include(own[reduced][1])
        return own[reduced][0]

    def _made(self, section: PreparedSection, reduced: bool) -> tuple[HotSection, Ledger]:
        bar_distances(self._exposure, section.geometry)  # it refuses bars that have lost their cover
        ledger, bars, centroid = Ledger(), [], section.geometry.centroid
        for bar in section.bars:
            steel = section.steel_of(bar, "long" if "long" in section.materials.variants else "")
            law = laws.hot_steel(self._pack, steel, bar.prestress > 0, reduced, ledger)
            bars.append(HotBar(bar.y, bar.z, bar.area, law, bar.prestress / steel.get("modulus", ledger)))
        concrete = laws.hot_concrete(self._pack, self._fire, section.concrete, reduced, ledger)
        if (key := (laws.fire_strength(section.concrete, ledger), reduced, *centroid)) not in self._bodies:
            self._bodies[key] = HotBody(self.heating, concrete, centroid, self._exposure.is_held)
        return HotSection(self._bodies[key], bars), ledger

    def insulation(self, mean_rise: float, point_rise: float, scan: tuple[float, ...]) -> float:
        """The minutes until the unexposed face has warmed by either amount."""
        if (key := (mean_rise, point_rise, scan)) not in self._insulation:
            heating, mesh = self.heating, self.heating.mesh
            nodes, lengths = (part[mesh.face_kind == Face.UNEXPOSED] for part in (mesh.face_node, mesh.face_length))
            start = heating.at(0)[nodes]

            def has_warmed(minutes: float) -> bool:
                rise = heating.at(minutes, hottest=True)[nodes] - start
                return bool(np.average(rise, weights=lengths) > mean_rise or rise.max() > point_rise)

            step = next((step for step in pairwise(scan) if has_warmed(step[1])), None)
            self._insulation[key] = narrowed(*step, has_warmed)[0] if step else scan[-1]
        return self._insulation[key]


class Kept:
    """Those used longest ago are thinned and then dropped. Worked out again, they give the same figures."""

    def __init__(self, most_bytes: float) -> None:
        self._most_bytes, self._uses = most_bytes, 0
        self._held: OrderedDict[tuple[Pack, Exposure], Heated] = OrderedDict()

    def heated(self, pack: Pack, exposure: Exposure) -> Heated:
        found, self._uses = self._held.get(key := (pack, exposure)), self._uses + 1
        if found is None:
            self._trim()
            found = self._held[key] = Heated(pack, exposure)
        self._held.move_to_end(key)
        if self._uses >= _USES_BETWEEN_COUNTS:  # they grow as their fires are followed further
            self._trim()
        return found

    def clear(self) -> None:
        self._held.clear()

    def _trim(self) -> None:
        self._uses, total = 0, sum(each.bytes for each in self._held.values())
        for each in self._held.values():
            if total <= self._most_bytes:
                return
            total -= each.bytes
            each.heating.shed()
            total += each.bytes
        while total > self._most_bytes and len(self._held) > 1:
            total -= self._held.popitem(last=False)[1].bytes


kept = Kept(_MOST_BYTES)
