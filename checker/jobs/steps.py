"""Plan, evaluate a chunk, finish."""

import gc
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from checker.documents.faults import refusal, suggestion
from checker.documents.files import read_bytes
from checker.engine.examiner import Examiner, Settings
from checker.engine.loading import Loading, Supplied, framed
from checker.engine.result import MemberResult, Result
from checker.engine.summary import Context, abandoned, summarise
from checker.engine.tally import Tally
from checker.engine.values import Gap
from checker.jobs.chunks import Chunk, divide, plans_with_joints, work_of
from checker.jobs.garbage import age_all, no_collection
from checker.jobs.packed import Packed, PackedMembers, Packer
from checker.jobs.parcels import Parcel, without_rows
from checker.model.fields import Language
from checker.model.members import Member
from checker.model.topics import selector
from checker.readers.forces.account import account
from checker.readers.forces.join import Joined, join_tables
from checker.readers.forces.labels import STATES
from checker.readers.forces.tables import TableFile
from checker.readers.model_file import read_model

if TYPE_CHECKING:  # the analyses take half a second to import, and most models need none
    from checker.engine.analysis.framework import Framework
    from checker.engine.analysis.plates.source import Plates

MOST_FULL_MEMBERS = 200  # a larger project is brief, unless it is asked for in full
_MANY_MEMBERS = 25  # in a chunk

Progress = Callable[[int, int], None]  # members done, members in all


@dataclass(frozen=True)
class Request:
    file: str
    content: bytes
    overlay: Path | None = None
    only: tuple[str, ...] | None = None
    language: Language | None = None
    strict: bool = False
    tables: tuple[TableFile, ...] = ()
    full: bool = False


@dataclass(frozen=True)
class Plan:
    examiner: Examiner
    chunks: tuple[Chunk, ...]
    work: int  # in force rows
    tables: Joined | None
    frame: "Framework | None"
    plates: "Plates | None"

    def member(self, position: int) -> Member:
        """With all its forces."""
        return Loading(self.examiner, self.plates).member(self._supplied(position))

    def _supplied(self, position: int) -> Supplied:
        member, tables, frame = self.examiner.model.members[position], self.tables, self.frame
        tabled = tables.supply(position) if tables else None
        return Supplied(member, tabled, framed(self.examiner, frame, member) if frame else None)

    def parcel(self, chunk: Chunk) -> Parcel:
        members, supplied = self.examiner.model.members, {}
        for position in chunk:
            try:
                supplied[position] = self._supplied(position)
            except Exception as error:  # one member must not cost the others their verdicts
                supplied[position] = Supplied(without_rows(members[position]), failure=_cause(error))
        groups = (group for group in self._planned if not group.isdisjoint(chunk))
        return Parcel(supplied, tuple(members[position] for position in sorted(set[int]().union(*groups))))

    @cached_property
    def _planned(self) -> list[set[int]]:
        return list(map(set, plans_with_joints(self.examiner.model.members)))

    @cached_property
    def context(self) -> Context:
        model, language = self.examiner.model, self.examiner.settings.language
        return Context(
            model.digest(),
            tuple(map(without_rows, model.members[:1])),
            account(self.tables, language) if self.tables else None,
            self.frame.summary() if self.frame else None,
        )

    @cached_property
    def in_full(self) -> Loading:
        examiner = self.examiner
        return Loading(Examiner(examiner.model, examiner.pack, replace(examiner.settings, brief=False)), self.plates)


@dataclass(frozen=True)
class Outcome:
    """What is kept of a chunk."""

    members: dict[int, Packed]
    tally: Tally

    @classmethod
    def of(cls, members: dict[int, MemberResult]) -> "Outcome":
        return cls(dict(zip(members, map(Packer().packed, members.values()), strict=True)), Tally.of(members))


def table_at(given: str) -> TableFile:
    """From `STATE=PATH`, or a path alone."""
    state, equals, path = given.partition("=")
    state = state.strip().casefold().replace("_", "-")
    if equals and state in STATES:
        return TableFile(path, read_bytes(Path(path).expanduser()), state)
    if equals and not Path(given).exists():
        raise refusal("--forces", f"{state!r} is not a state; {suggestion(state, STATES)}")
    return TableFile(given, read_bytes(Path(given)))


def plan(request: Request) -> Plan:
    """Reads the model and its rules, or raises `InputError`. The same request always gives the same plan."""
    try:
        only = tuple(dict.fromkeys(map(selector, request.only))) if request.only else None
    except ValueError as error:
        raise refusal("--only", str(error)) from None
    with no_collection():
        model, pack = read_model(request.content, request.file, request.overlay)
        tables = join_tables(model, request.tables) if request.tables else None
        if len(model.members) > MOST_FULL_MEMBERS:
            age_all()
    brief = len(model.members) > MOST_FULL_MEMBERS and not request.full
    settings = Settings(only or model.project.scope, request.language or model.project.language, request.strict, brief)
    examiner, frame = Examiner(model, pack, settings), None
    if model.has_frame:
        from checker.engine.analysis.framework import Framework

        frame = Framework(model, pack, request.file)
    works = [work_of(model, member) + (tables.counts[at] if tables else 0) for at, member in enumerate(model.members)]
    return Plan(examiner, divide(model.members, works), sum(works), tables, frame, _plates(examiner, request.file))


def _plates(examiner: Examiner, file: str) -> "Plates | None":
    if not any(member.plan for member in examiner.model.members):
        return None
    from checker.engine.analysis.plates.source import Plates

    return Plates(examiner, file)


def loading_for(examiner: Examiner, parcel: Parcel) -> Loading:
    """In a process that has no plan."""
    return Loading(examiner, _plates(_with_members(examiner, parcel.planned), "model") if parcel.planned else None)


def _with_members(examiner: Examiner, members: tuple[Member, ...]) -> Examiner:
    return Examiner(examiner.model.model_copy(update={"members": members}), examiner.pack, examiner.settings)


def evaluate_chunk(loading: Loading, parcel: Parcel) -> dict[int, MemberResult]:
    if len(parcel.members) < _MANY_MEMBERS:
        return _evaluated(loading, parcel)
    with no_collection():
        results = _evaluated(loading, parcel)
        # Zones and sections are cycles. The zones are all young, and a full search would go through the whole model.
        gc.collect(2 if loading.examiner.forget_sections() else 1)
    return results


def _evaluated(loading: Loading, parcel: Parcel) -> dict[int, MemberResult]:
    """One member must not cost the others their verdicts."""
    examiner, results, admitted = loading.examiner, {}, {}
    for position, supplied in parcel.members.items():
        try:
            if supplied.failure:
                results[position] = _lost(examiner, supplied, supplied.failure)
            else:
                admitted[position] = examiner.admit(_loaded(loading, supplied))
        except Exception as error:
            results[position] = _lost(examiner, supplied, _cause(error))
    examiner.work_ahead(list(admitted.values()))
    for position, candidate in admitted.items():
        try:
            results[position] = examiner.conclude(candidate)
        except Exception as error:
            results[position] = _lost(examiner, parcel.members[position], _cause(error))
    return results


def _loaded(loading: Loading, supplied: Supplied) -> Member:
    if not (member := loading.member(supplied)).plan:
        return member
    from checker.engine.collapse.bounds import with_collapse

    return with_collapse(loading.examiner, member)


def abandon_chunk(examiner: Examiner, parcel: Parcel, cause: str) -> dict[int, MemberResult]:
    return {position: _lost(examiner, supplied, cause) for position, supplied in parcel.members.items()}


def sheet(plan: Plan, position: int) -> MemberResult:
    """One member examined again with its figures and all its arithmetic, which a brief result leaves out."""
    return evaluate_chunk(plan.in_full, plan.parcel((position,)))[position]


def finish(examiner: Examiner, context: Context, tallies: Iterable[Tally]) -> Result:
    """The result without its members."""
    return summarise(_with_members(examiner, context.first), context, Tally.total(list(tallies)))


def outcomes(plan: Plan) -> Iterator[Outcome]:
    """In this process."""
    loading = Loading(plan.examiner, plan.plates)
    return (Outcome.of(evaluate_chunk(loading, plan.parcel(chunk))) for chunk in plan.chunks)


def carry_out(
    plan: Plan,
    progress: Progress = lambda done, total: None,
    evaluate: Callable[[Plan], Iterable[Outcome]] = outcomes,
) -> Result:
    """The members of a chunk for which `evaluate` gives nothing get the status `error`."""
    total, packed, tallies = len(plan.examiner.model.members), dict[int, Packed](), []

    def lost() -> Iterator[Outcome]:
        for chunk in (chunk for chunk in plan.chunks if chunk[0] not in packed):
            yield Outcome.of(abandon_chunk(plan.examiner, plan.parcel(chunk), "no result came back"))

    progress(0, total)
    for outcome in chain(evaluate(plan), lost()):
        packed |= outcome.members
        tallies.append(outcome.tally)
        progress(len(packed), total)
    members = PackedMembers([packed[position] for position in range(total)])
    head = finish(plan.examiner, plan.context, tallies)
    return head.model_copy(update={"members": members if total > MOST_FULL_MEMBERS else tuple(members)})


def run(request: Request, progress: Progress = lambda done, total: None) -> Result:
    return carry_out(plan(request), progress)


def _cause(error: Exception) -> str:
    return f"{type(error).__name__}: {error}"


def _lost(examiner: Examiner, supplied: Supplied, cause: str) -> MemberResult:
    return abandoned(examiner, supplied.member, Gap("crashed", cause).describe(examiner.settings.language))
