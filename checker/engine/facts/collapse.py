"""Facts of a slab's limit equilibrium. A slab whose plan does not ask for it lacks them."""

from functools import partial

from checker.engine.facts.registry import fact, required
from checker.engine.items import Items
from checker.engine.supply import premises_of
from checker.engine.values import Gap, UnknownError


def _found(name: str, at: Items) -> float:
    value = at.measured(name)
    if isinstance(value, Gap):
        raise UnknownError(value)
    if name.startswith("lambda") and (premises := premises_of(at.member, "collapse")):
        at.ledger.include(premises)
    return required(value, "plan.limit_equilibrium")


@fact()
def by_limit_equilibrium(at: Items) -> bool:
    return bool(at.member.plan and at.member.plan.limit_equilibrium)


for _name in ("lambda_upper", "lambda_lower", "xi_mesh", "k_sides", "k_panel", "k_edge_min", "k_edge_max"):
    fact(name=_name)(partial(_found, _name))
for _name in ("eps_s_mesh", "eps_b_mesh"):
    fact("permil", name=_name)(partial(_found, _name))
