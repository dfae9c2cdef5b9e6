"""Gives a member all its forces: its own rows, those of the tables, and those that the analysis finds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import TYPE_CHECKING, Any, get_args

from checker.documents.schema import unvalidated
from checker.engine.examiner import Examiner
from checker.engine.load_cases import combination_premises, combined
from checker.engine.load_factors import Factors
from checker.engine.plate_cases import plate_combinations
from checker.engine.plate_field import PlateField
from checker.engine.plate_rows import NO_PLACES, joined, of_typed
from checker.engine.sources import Ledger
from checker.engine.supply import SuppliedMember, Supply
from checker.model.members import ForceRow, Member, State

if TYPE_CHECKING:
    from checker.engine.analysis.framework import Framework
    from checker.engine.analysis.plates.source import Plates

_OURS = " (normcheck)"


@dataclass(frozen=True)
class Supplied:
    """A member with its share of what spans the project, so that it can be examined without the rest."""

    member: Member
    tabled: Supply | None = None
    framed: Supply | None = None
    failure: str | None = None  # why its share could not be had


def framed(examiner: Examiner, frame: "Framework", member: Member) -> Supply | None:
    if member.id not in frame.linear:
        return None
    found = frame.supply(member, _gamma_n(examiner, member, None))
    found.doubts += [doubt for topic, doubt in found.rests_on.items() if topic not in examiner.settings.topics]
    return found


class Loading:
    def __init__(self, examiner: Examiner, plates: "Plates | None") -> None:
        self.examiner, self._plates = examiner, plates

    def member(self, supplied: Supplied) -> Member:
        """Where the designer's forces are given too, the member must carry both."""
        member = supplied.member
        plates = self._plates if self._plates and (member.plan or self._plates.loads(member)) else None
        if not (supplied.tabled or supplied.framed or plates):
            return member
        premises = {state: Ledger() for state in get_args(State)}
        tabled = supplied.tabled or Supply()
        if plates and member.plan:
            return self._plate(member, [plates.supply(member, _gamma_n(self.examiner, member, True)), tabled], premises)
        if tabled.places.names:
            return self._plate(member, [tabled], premises)
        given = self._rows(member, tabled, premises)
        given = (*member.forces, *given) if member.forces else given
        fields: dict[str, Any] = {"forces": given, "premises": premises, "doubts": tuple(tabled.doubts)}
        if plates:
            found = plates.joint(member, _gamma_n(self.examiner, member, True))
            fields["forces"] = (*given, *self._rows(member, found, premises))
            fields |= {"doubts": (*tabled.doubts, *found.doubts)} | plates.inherited(member)
        if supplied.framed and (block := self.examiner.model.analysis):
            from checker.engine.analysis import comparison

            found = supplied.framed
            own = self._rows(member, found, premises)
            analysis = comparison.side_by_side(
                member, own, given, found, block.tolerance, _gamma_n(self.examiner, member, True)
            )
            own = [row.model_copy(update={"name": f"{row.name}{_OURS}"}) for row in own] if given else own
            fields |= {"forces": (*given, *own), "doubts": (*tabled.doubts, *found.doubts)}
            fields |= {"analysis": analysis, "measures": found.measures | comparison.measures(analysis)}
        return _supplied(member, fields)

    def _plate(self, member: Member, supplies: Sequence[Supply], premises: dict[str, Ledger]) -> Member:
        """The rows of several supplies, such as a table and an analysis, lie side by side."""
        code = self.examiner.pack.head.combinations
        thickness = getattr(self.examiner.section(member.section_names[0]).stated, "h", 0.0) / 1000
        typed = [*member.forces, *(row for supply in supplies for row in supply.all_rows)]
        places, parts = NO_PLACES, {state: [of_typed(typed, state)] for state in premises}
        for supply in supplies:
            _note(supply, premises)
            own = list(supply.plate_rows)
            gamma_n = _gamma_n(self.examiner, member, None) if supply.cases else {}
            for forces, state in product(supply.cases, premises):
                assert code  # reading the model has seen to it
                factors = Factors(forces.cases, code, state)
                own.append(plate_combinations(forces, factors, state, gamma_n.get(state, 1.0), thickness))
                premises[state].include(combination_premises(forces.cases, factors))
            for rows in own:
                parts[rows.state].append(rows.shifted(len(places.names)))
            places = places.followed_by(supply.places)
        plate = PlateField(member, places, {state: joined(own) for state, own in parts.items()})
        fields: dict[str, Any] = {"forces": (), "plate": plate, "premises": premises}
        fields["doubts"] = tuple(doubt for supply in supplies for doubt in supply.doubts)
        fields["measures"] = {name: value for supply in supplies for name, value in supply.measures.items()}
        fields |= supplies[0].findings
        return _supplied(member, fields)

    def _rows(self, member: Member, supply: Supply, premises: Mapping[str, Ledger]) -> Sequence[ForceRow]:
        _note(supply, premises)
        if len(supply.columns) == 1 and not (supply.rows or supply.cases):
            return supply.columns[0]
        rows, code = supply.all_rows, self.examiner.pack.head.combinations
        if supply.cases and code:
            depth = min(self.examiner.section(member.section_names[0]).geometry.size)
            gamma_n = _gamma_n(self.examiner, member, None)
            for forces in supply.cases:
                for state, formed, ledger in combined(member, forces, code, gamma_n, depth / 2000):
                    rows += formed
                    premises[state].include(ledger)
        return rows


def _supplied(member: Member, fields: dict[str, Any]) -> SuppliedMember:
    own = {name: getattr(member, name) for name in type(member).__pydantic_fields__}
    return unvalidated(SuppliedMember, own | {"measures": {}} | fields)


def _gamma_n(examiner: Examiner, member: Member, if_asked: bool | None) -> Mapping[str, float]:
    """With `apply_gamma_n: true` it goes on all rows later, and with no word on it, on combinations now."""
    wanted = examiner.model.project.apply_gamma_n is if_asked
    return examiner.gamma_n(examiner.subjects(member)[0]) if wanted else {}


def _note(supply: Supply, premises: Mapping[str, Ledger]) -> None:
    for ledger in premises.values():
        ledger.include(supply.ledger)
        ledger.assume(*supply.assumptions)
    premises["sls"].include(supply.service_ledger)
