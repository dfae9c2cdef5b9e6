"""Look-ups in the manual's tables, and the sentences that say what was taken."""

from typing import TYPE_CHECKING

import numpy as np

from checker.engine.rule_files import Texts
from checker.engine.sources import Ledger
from checker.engine.tables import Table
from checker.engine.values import Gap, UnknownError, Value
from checker.model.materials import CURVED, ConcreteMaterial
from checker.wording import number, say

if TYPE_CHECKING:
    from checker.engine.material import Material

MANUAL = "diagram-manual"


def table(material: "Material", name: str) -> Table:
    if (found := material.tables.get(f"diagram_{name}")) is None:
        raise UnknownError(Gap("no_diagram_tables"))
    return found


def look_up(material: "Material", ledger: Ledger, name: str, *keys: float | str) -> float:
    value, marks = table(material, name).look_up(f"diagram_{name}", [Value(np.asarray(key)) for key in keys])
    if gap := value.gap_at(0):
        raise UnknownError(gap)
    ledger.marks |= marks
    return float(value.at(0))


def threshold(material: "Material", ledger: Ledger, name: str) -> float:
    return look_up(material, ledger, "thresholds", name)


def is_smooth(steel: "Material") -> bool:
    return bool(table(steel, "smooth_bars").cell(steel.base or "")[0])


def note(ledger: Ledger, material: "Material", key: str, **values: float | str) -> None:
    """An assumption about one material. Text among the values is a key of the wording."""

    def sentence(language: str) -> str:
        filled = {
            name: say(language, value)
            if isinstance(value, str)
            else number(language, round(value) if value >= 1e3 else float(f"{value:.4g}"))
            for name, value in values.items()
        }
        return f"{material.name}: {say(language, f'materials.{key}', **filled)}"

    ledger.assume(Texts.model_construct(uk=sentence("uk"), ru=sentence("ru"), en=sentence("en")))


def follows_manual(material: "Material") -> bool:
    entry = material.entry
    conditioned = isinstance(entry, ConcreteMaterial) and (entry.is_heated or entry.shrinkage is not None)
    return conditioned or material.diagram in CURVED
