"""Facts that the analysis of the frame measures. A member that it has not measured lacks them."""

from checker.engine.facts.registry import fact, required
from checker.engine.items import Items
from checker.engine.supply import premises_of
from checker.engine.values import Gap, UnknownError


def measured(name: str, unit: str = "", state: str = "") -> None:
    """A check that uses it rests on what the forces of the `state` rest on."""

    def compute(at: Items) -> float:
        value = at.measured(name)
        if isinstance(value, Gap):
            raise UnknownError(value)
        if value is not None and (basis := premises_of(at.member, state)):
            at.ledger.include(basis)
        return required(value, "analysis")

    fact(unit, name=name)(compute)


measured("force_gap", "%")
measured("force_tolerance", "%")
measured("plate_collapse", state="uls")
measured("columns_unchecked")
measured("plate_stiffness_holds")
measured("f_plate_most", "mm", "sls")
for _part in ("seen", "basic", "total"):
    measured(f"f_plate_{_part}", "mm", "sls")
    measured(f"l_plate_{_part}", "mm")
measured("frame_factor")
