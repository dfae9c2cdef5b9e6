"""Gives a member all its forces: its own rows, those of the tables, and those that the analysis finds."""

from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import TYPE_CHECKING, Any, get_args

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


class Loading:
    def __init__(
        self,
        examiner: Examiner,
        tables: Callable[[int], Supply] | None,
        frame: "Framework | None",
        plates: "Plates | None",
    ) -> None:
        self._examiner, self._tables, self.frame, self._plates = examiner, tables, frame, plates

    def member(self, position: int) -> Member:
        """Where the designer's forces are given too, the member must carry both."""
        member = self._examiner.model.members[position]
        frame = self.frame if self.frame and member.id in self.frame.linear else None
        plates = self._plates if self._plates and (member.plan or self._plates.loads(member)) else None
        if not (self._tables or frame or plates):
            return member.model_copy(update={"forces": tuple(member.forces)})
        premises = {state: Ledger() for state in get_args(State)}
        tabled = self._tables(position) if self._tables else Supply()
        if plates and member.plan:
            return self._plate(member, [plates.supply(member, self._gamma_n(member, True)), tabled], premises)
        if tabled.places.names:
            return self._plate(member, [tabled], premises)
        given = [*member.forces, *self._rows(member, tabled, premises)]
        fields: dict[str, Any] = {"forces": tuple(given), "premises": premises, "doubts": tuple(tabled.doubts)}
        if plates:
            found = plates.joint(member, self._gamma_n(member, True))
            fields["forces"] = (*given, *self._rows(member, found, premises))
            fields["doubts"] = (*tabled.doubts, *found.doubts)
        if frame:
            from checker.engine.analysis import comparison

            found = frame.supply(member, self._gamma_n(member, None))
            found.doubts += [d for topic, d in found.rests_on.items() if topic not in self._examiner.settings.topics]
            own = self._rows(member, found, premises)
            analysis = comparison.side_by_side(member, own, given, found, frame.tolerance, self._gamma_n(member, True))
            own = [row.model_copy(update={"name": f"{row.name}{_OURS}"}) for row in own] if given else own
            fields |= {"forces": (*given, *own), "doubts": (*tabled.doubts, *found.doubts)}
            fields |= {"analysis": analysis, "measures": found.measures | comparison.measures(analysis)}
        fields = dict(member) | fields
        return SuppliedMember.model_construct(member.model_fields_set, **fields)

    def _plate(self, member: Member, supplies: Sequence[Supply], premises: dict[str, Ledger]) -> Member:
        """The rows of several supplies, such as a table and an analysis, lie side by side."""
        code = self._examiner.pack.head.combinations
        thickness = getattr(self._examiner.section(member.section_names[0]).stated, "h", 0.0) / 1000
        typed = [*member.forces, *(row for supply in supplies for row in supply.all_rows)]
        places, parts = NO_PLACES, {state: [of_typed(typed, state)] for state in premises}
        for supply in supplies:
            _note(supply, premises)
            own = list(supply.plate_rows)
            gamma_n = self._gamma_n(member, None) if supply.cases else {}
            for forces, state in product(supply.cases, premises):
                assert code  # reading the model has seen to it
                factors = Factors(forces.cases, code, state)
                own.append(plate_combinations(forces, factors, state, gamma_n.get(state, 1.0), thickness))
                premises[state].include(combination_premises(forces.cases, factors))
            for rows in own:
                parts[rows.state].append(rows.shifted(len(places.names)))
            places = places.followed_by(supply.places)
        plate = PlateField(member, places, {state: joined(own) for state, own in parts.items()})
        fields: dict[str, Any] = dict(member) | {"forces": (), "plate": plate, "premises": premises}
        fields["doubts"] = tuple(doubt for supply in supplies for doubt in supply.doubts)
        fields["measures"] = {name: value for supply in supplies for name, value in supply.measures.items()}
        fields |= supplies[0].findings
        return SuppliedMember.model_construct(member.model_fields_set, **fields)

    def _gamma_n(self, member: Member, if_asked: bool | None) -> Mapping[str, float]:
        """With `apply_gamma_n: true` it goes on all rows later, and with no word on it, on combinations now."""
        examiner = self._examiner
        wanted = examiner.model.project.apply_gamma_n is if_asked
        return examiner.gamma_n(examiner.subjects(member)[0]) if wanted else {}

    def _rows(self, member: Member, supply: Supply, premises: Mapping[str, Ledger]) -> list[ForceRow]:
        rows, code = supply.all_rows, self._examiner.pack.head.combinations
        _note(supply, premises)
        if supply.cases and code:
            depth = min(self._examiner.section(member.section_names[0]).geometry.size)
            gamma_n = self._gamma_n(member, None)
            for forces in supply.cases:
                for state, formed, ledger in combined(member, forces, code, gamma_n, depth / 2000):
                    rows += formed
                    premises[state].include(ledger)
        return rows


def _note(supply: Supply, premises: Mapping[str, Ledger]) -> None:
    for ledger in premises.values():
        ledger.include(supply.ledger)
        ledger.assume(*supply.assumptions)
    premises["sls"].include(supply.service_ledger)
