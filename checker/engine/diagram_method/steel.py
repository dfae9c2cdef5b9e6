"""A steel's curved diagram."""

import math
from typing import TYPE_CHECKING

from checker.documents.faults import suggestion
from checker.engine.diagram_method.tables import look_up, note, table
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.fields import fold
from checker.solver.diagram_method import steel
from checker.solver.laws import CurvedSteel

if TYPE_CHECKING:
    from checker.engine.material import Material


def law(material: "Material", ledger: Ledger, factor: float = 1.0) -> CurvedSteel:
    entry, row = material.steel, _row(material)

    def cell(column: str) -> float:
        return look_up(material, ledger, "steel", row, column)

    # A strand of 15.2 mm is the table's 15.
    if material.diameter and not cell("d_min") <= round(material.diameter) <= cell("d_max"):
        sizes = f"{row} Ø{cell('d_min'):g}–{cell('d_max'):g}; {material.name} Ø{material.diameter:g}"
        raise UnknownError(Gap("curve_diameter", sizes))
    has_plateau = table(material, "steel").cell(row, "eps_p")[0] is not None
    plateau = (cell("eps_p"), cell("gamma_p")) if has_plateau else None
    shape = steel.Shape(cell("gamma_el"), cell("gamma_u"), cell("eps_u"), plateau)
    strength = factor * material.get("strength", ledger)
    ultimate = material.get("ultimate_strain", ledger) if "ultimate_strain" in material.values else math.inf
    if "ultimate_strain" not in material.stated:
        ultimate = min(ultimate, cell("eps_limit"))
    if entry.beyond_code:
        cap, key = shape.ultimate_strength * strength, "steel_hardening"
    elif entry.ultimate_strength:
        cap, key = factor * entry.ultimate_strength, "steel_own_cap"
    else:
        cap, key = strength, "steel_capped"
    if cap < strength:
        raise ValueError("ultimate_strength must not be less than strength")
    compressive = (
        material.get("compressive_strength", ledger) if "compressive_strength" in material.values else strength
    )
    note(ledger, material, key, strain=1e3 * ultimate)
    diagram = steel.Diagram(strength, material.get("modulus", ledger), shape)
    return steel.law(diagram, ultimate, cap, min(compressive, strength))


def _row(material: "Material") -> str:
    """The stated `curve`, or the base's own: A500C follows A500, and Vr1200 is Bp1200 in other letters."""
    rows = {fold(row): row for row in table(material, "steel").rows}
    name = material.steel.curve or material.base or ""
    if row := rows.get(fold(name).removesuffix("C").replace("VR", "BP")):
        return row
    if material.steel.curve:
        raise ValueError(f"the manual has no `curve` {name!r}; {suggestion(name, rows.values())}")
    raise ValueError(f"give `curve`, the manual's class whose shape this steel follows: {', '.join(rows.values())}")
