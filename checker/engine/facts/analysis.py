"""Facts that the analysis of the frame measures. A member that it has not measured lacks them."""

from checker.engine.facts.registry import fact, required
from checker.engine.items import Items
from checker.engine.supply import SuppliedMember
from checker.engine.values import Gap, UnknownError


def measured(name: str, unit: str = "") -> None:
    def compute(at: Items) -> float:
        value = at.member.measures.get(name) if isinstance(at.member, SuppliedMember) else None
        if isinstance(value, Gap):
            raise UnknownError(value)
        return required(value, "analysis")

    fact(unit, name=name)(compute)


measured("force_gap", "%")
measured("force_tolerance", "%")
measured("collapse_factor")
measured("columns_unchecked")
measured("plate_stiffness_holds")
measured("f_plate_most", "mm")
for _part in ("seen", "basic", "total"):
    measured(f"f_plate_{_part}", "mm")
    measured(f"l_plate_{_part}", "mm")
