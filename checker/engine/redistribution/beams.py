"""The model's yielding beams as a source of forces and findings for their spans."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from checker.engine.analysis import Analysis
from checker.engine.examiner import Examiner, Settings
from checker.engine.load_factors import Factors
from checker.engine.redistribution.beam import YieldingBeam
from checker.engine.redistribution.results import LimitEquilibrium
from checker.engine.redistribution.rows import RedistributedSpan
from checker.engine.rule_files import Pack
from checker.engine.supply import Doubt, Supply
from checker.engine.values import Gap
from checker.model.fields import fold
from checker.model.members import Member
from checker.model.submission import Model
from checker.model.topics import COLD_TOPICS
from checker.model.yielding_beams import WrittenOutBlock, span_names


class YieldingBeams:
    """A beam is worked out when one of its spans is first asked for."""

    def __init__(self, model: Model, pack: Pack, linear: Analysis) -> None:
        self._model, self._pack, self._linear = model, pack, linear
        self._stated = model.analysis.yielding if isinstance(model.analysis, WrittenOutBlock) else ()
        self._places = {
            fold(name): (index, number)
            for index, beam in enumerate(self._stated)
            for number, name in enumerate(span_names(beam))
        }
        self._worked: dict[int, YieldingBeam] = {}

    @cached_property
    def _examiner(self) -> Examiner:
        return Examiner(self._model, self._pack, Settings(None, "en", strict=False))

    def _beam(self, index: int) -> YieldingBeam:
        if index not in self._worked:
            stated, code = self._stated[index], self._pack.head.combinations
            assert code
            by_name = {fold(member.id): member for member in self._model.members}
            members = [by_name[fold(name)] for name in span_names(stated)]
            factors = Factors(self._linear.cases, code, "uls")
            self._worked[index] = YieldingBeam(stated, members, self._linear, factors, self._examiner)
        return self._worked[index]

    def amend(self, member: Member, supply: Supply) -> None:
        """Redistributed rows replace the ultimate combinations of the elastic cases."""
        if (place := self._places.get(fold(member.id))) is None:
            return
        beam = self._beam(place[0])
        span = RedistributedSpan(beam, place[1])
        supply.findings["limit_equilibrium"] = _findings(beam, span)
        if measures := span.measures():
            supply.rows += span.rows()
            supply.cases = [replace(forces, without=("uls",)) for forces in supply.cases]
            supply.measures |= measures
            # Fire has elastic rows of its own.
            supply.rests_on["strength.normal"] = Doubt(("uls",), Gap("ductility_unchecked"), COLD_TOPICS)
            if not any("/redistribution/" in name for name in self._pack.rules):
                supply.doubts.append(supply.rests_on["strength.normal"])

    def findings(self) -> Iterator[tuple[str, LimitEquilibrium]]:
        """By span."""
        for index, number in self._places.values():
            beam = self._beam(index)
            yield beam.line.spans[number].member.id, _findings(beam, RedistributedSpan(beam, number))


def _findings(beam: YieldingBeam, span: RedistributedSpan) -> LimitEquilibrium:
    return LimitEquilibrium(
        beam=beam.stated.id,
        redistribution=beam.stated.redistribution,
        steel_fibre=beam.stated.steel_fibre is not None,
        collapse=beam.collapse,
        unrated=beam.unrated,
        shifts=span.shifts(),
    )
