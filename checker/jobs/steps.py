"""Plan, evaluate a chunk, finish."""

import gc
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from checker.documents.faults import refusal, suggestion
from checker.documents.files import read_bytes
from checker.engine.examiner import Examiner, Settings
from checker.engine.loading import Loading
from checker.engine.result import MemberResult, Result
from checker.engine.summary import abandoned, summarise
from checker.engine.values import Gap
from checker.model.fields import Language
from checker.model.members import Member
from checker.model.submission import Model
from checker.model.topics import selector
from checker.readers.forces.account import account
from checker.readers.forces.join import Joined, join_tables
from checker.readers.forces.labels import STATES
from checker.readers.forces.tables import TableFile
from checker.readers.model_file import read_model

# A chunk closes at this much work, counting a member as 50 force rows on top of its own.
CHUNK_WORK = 1000
_MEMBER_WORK = 50
_FRAMED_WORK, _NONLINEAR_WORK, _PLAN_WORK = 100, 1000, 5000

MOST_FULL_MEMBERS = 200  # a larger project is brief, unless it is asked for in full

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
    chunks: tuple[range, ...]  # of members' positions
    work: int  # in force rows
    tables: Joined | None
    loading: Loading

    def member(self, position: int) -> Member:
        return self.loading.member(position)

    @cached_property
    def in_full(self) -> "Plan":
        examiner = self.examiner
        return replace(self, examiner=Examiner(examiner.model, examiner.pack, replace(examiner.settings, brief=False)))


def table_at(given: str) -> TableFile:
    """From `STATE=PATH`, or a path alone."""
    state, equals, path = given.partition("=")
    state = state.strip().casefold().replace("_", "-")
    if equals and state in STATES:
        return TableFile(path, read_bytes(Path(path).expanduser()), state)
    if equals and not Path(given).exists():
        raise refusal("--forces", f"{state!r} is not a state; {suggestion(state, STATES)}")
    return TableFile(given, read_bytes(Path(given)))


@contextmanager
def _no_collection() -> Iterator[None]:
    """Reading makes no cycles, and looking for them among so many new objects would double the time."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def plan(request: Request) -> Plan:
    """Reads the model and its rules, or raises `InputError`. The same request always gives the same plan."""
    try:
        only = tuple(dict.fromkeys(map(selector, request.only))) if request.only else None
    except ValueError as error:
        raise refusal("--only", str(error)) from None
    with _no_collection():
        model, pack = read_model(request.content, request.file, request.overlay)
        tables = join_tables(model, request.tables) if request.tables else None
    brief = len(model.members) > MOST_FULL_MEMBERS and not request.full
    settings = Settings(only or model.project.scope, request.language or model.project.language, request.strict, brief)
    examiner, frame, plates = Examiner(model, pack, settings), None, None
    # The analyses take half a second to import, and most models need none.
    if model.analysis:
        from checker.engine.analysis.framework import Framework

        frame = Framework(model, pack, request.file)
    if any(member.plan for member in model.members):
        from checker.engine.analysis.plates.source import Plates

        plates = Plates(examiner, request.file)
    work = [_work(model, at) + (tables.counts[at] if tables else 0) for at in range(len(model.members))]
    loading = Loading(examiner, tables.supply if tables else None, frame, plates)
    return Plan(examiner, _chunks(work), sum(work), tables, loading)


def evaluate_chunk(plan: Plan, index: int) -> list[MemberResult]:
    results = []
    for position in plan.chunks[index]:
        try:
            if (member := plan.member(position)).plan:
                from checker.engine.collapse.bounds import with_collapse

                member = with_collapse(plan.examiner, member)
            results.append(plan.examiner.examine(member))
        except Exception as error:  # one member must not cost the others their verdicts
            results.append(_lost(plan, position, f"{type(error).__name__}: {error}"))
    return results


def sheet(plan: Plan, position: int) -> MemberResult:
    """One member examined again with its figures and all its arithmetic, which a brief result leaves out."""
    return evaluate_chunk(replace(plan.in_full, chunks=(range(position, position + 1),)), 0)[0]


def abandon_chunk(plan: Plan, index: int, cause: str) -> list[MemberResult]:
    return [_lost(plan, position, cause) for position in plan.chunks[index]]


def finish(plan: Plan, chunks: Mapping[int, Sequence[MemberResult]]) -> Result:
    """The members of a chunk that is not there get the status `error`."""
    parts = (chunks.get(i) or abandon_chunk(plan, i, "no result was stored") for i in range(len(plan.chunks)))
    rows = account(plan.tables, plan.examiner.settings.language) if plan.tables else None
    result = summarise(plan.examiner, (member for part in parts for member in part), rows)
    return result.model_copy(update={"analysis": frame.summary()}) if (frame := plan.loading.frame) else result


def run(request: Request, progress: Progress = lambda done, total: None) -> Result:
    planned, chunks = plan(request), {}
    total = len(planned.examiner.model.members)
    for index, members in enumerate(planned.chunks):
        progress(members.start, total)
        chunks[index] = evaluate_chunk(planned, index)
    progress(total, total)
    return finish(planned, chunks)


def _lost(plan: Plan, position: int, cause: str) -> MemberResult:
    return abandoned(plan.examiner, position, Gap("crashed", cause).describe(plan.examiner.settings.language))


def _work(model: Model, position: int) -> int:
    member = model.members[position]
    framed = _NONLINEAR_WORK if model.analysis and model.analysis.nonlinear else _FRAMED_WORK
    return _MEMBER_WORK + len(member.forces) + framed * bool(member.nodes) + _PLAN_WORK * bool(member.plan)


def _chunks(works: Sequence[int]) -> tuple[range, ...]:
    chunks, start, work = [], 0, 0
    for end, more in enumerate(works, 1):
        work += more
        if work >= CHUNK_WORK or end == len(works):
            chunks.append(range(start, end))
            start, work = end, 0
    return tuple(chunks)
