"""What a degree of fire resistance alone asks of a member, and what members pass down to those that carry them."""

import math
from collections.abc import Callable, Mapping
from graphlib import TopologicalSorter
from typing import Any, get_args

import numpy as np

from checker.engine import memo
from checker.engine.evaluation import Evaluation, Replaced
from checker.engine.facts import MemberSource
from checker.engine.items import Items
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import Gap, Value
from checker.model.fields import fold
from checker.model.fire import CRITERIA, Degree
from checker.model.members import Member
from checker.model.submission import Model

Carried = tuple[float | Gap, Ledger]  # minutes

_DEGREES = get_args(Degree)
# Neither a stated class nor a barrier's says anything of the building's degree.
_SET_ASIDE = dict.fromkeys(("barrier", *(f"{key}_stated" for key in CRITERIA)), Value(np.float64(0)))


class Degrees:
    def __init__(self, model: Model, pack: Pack, bare: Callable[[Member], Subject]) -> None:
        self._members, self._pack, self._bare = model.members, pack, bare
        self.any_passed_down = any(each.fire and each.fire.supports for each in self._members)
        self._carried: dict[str | None, dict[str, Carried]] = {}

    def carried(self, member: Member, degree: str | None = None) -> Carried:
        """The most that any member above passes down to this one: under that degree alone, or as the model is."""
        if degree not in self._carried:
            self._pass_down(degree)
        found = self._carried[degree]
        return found[key] if found and (key := fold(member.id)) in found else (0.0, Ledger())

    def asked(self, bare: Subject, names: tuple[str, ...]) -> Mapping[str, Mapping[str, Any]]:
        """For each degree of the code, the values of these definitions, with None for unknown. They are shared."""
        carried = tuple(self.carried(bare.member, degree)[0] for degree in _DEGREES)

        def work(trail: memo.Trail) -> dict[str, dict[str, Any]]:
            stated = self._evaluation(bare, trail)
            under = {degree: _under(stated, degree, minutes) for degree, minutes in zip(_DEGREES, carried, strict=True)}
            return {
                degree: {name: _known(each.named(name)) for name in names}
                for degree, each in under.items()
                if _known(each.named("degree_in_code"))
            }

        return memo.remembered(bare, ("degrees", names, carried), work)

    def _pass_down(self, degree: str | None) -> None:
        found = self._carried[degree] = {}
        above = {fold(each.id): each for each in self._members if each.fire and each.fire.supports}
        below = {key: [fold(name) for name in each.fire.supports] for key, each in above.items() if each.fire}
        for key in reversed([key for key in TopologicalSorter(below).static_order() if key in above]):
            passed = self._passed_by(above[key], degree)
            for name in below[key]:
                earlier = found.get(name, (0.0, passed[1]))
                found[name] = max(earlier, passed, key=lambda each: math.inf if isinstance(each[0], Gap) else each[0])

    def _passed_by(self, member: Member, degree: str | None) -> Carried:
        try:
            evaluation = self._evaluation(self._bare(member), memo.Trail())
            if degree:
                evaluation = _under(evaluation, degree, self.carried(member, degree)[0])
            value = evaluation.named("fire_passed_down")
        except Exception as error:  # or its supports, and all that come after it, would be taken to carry nothing
            return Gap("crashed", f"{member.id}: {error}", status="error"), Ledger()
        return (gap, Ledger()) if (gap := value.gap_at(0)) else (value.at(0), evaluation.source.ledger)

    def _evaluation(self, bare: Subject, trail: memo.Trail) -> Evaluation:
        return Evaluation(MemberSource(Items.of(bare, None), trail), self._pack.definitions, self._pack.tables)


def _under(stated: Evaluation, degree: str, carried: float | Gap) -> Evaluation:
    minutes = Value.unknown(carried) if isinstance(carried, Gap) else Value(np.float64(carried))
    return Replaced(stated, _SET_ASIDE | {"fire_degree": Value(np.str_(degree)), "R_carried": minutes})


def _known(value: Value) -> Any:
    return None if value.gap_at(0) else value.at(0)
