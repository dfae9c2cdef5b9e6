"""The value of one of a pack's shared definitions, for Python code that needs a clause's number."""

from typing import Any

from checker.engine import memo
from checker.engine.evaluation import Evaluation
from checker.engine.facts import MemberSource
from checker.engine.items import Items
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import UnknownError, Value, missing


def defined(pack: Pack, subject: Subject, name: str, ledger: Ledger) -> Any:
    """Of one that needs no row. What it rests on goes into the ledger. Raises `UnknownError`."""

    def work(trail: memo.Trail) -> tuple[Value, Ledger]:
        source = MemberSource(Items.of(subject, None), trail)
        return Evaluation(source, pack.definitions, pack.tables).named(name), source.ledger

    if name not in pack.definitions:
        raise UnknownError(missing(name))
    value, basis = memo.remembered(subject, name, work)
    if gap := value.gap_at(0):
        raise UnknownError(gap)
    ledger.include(basis)
    return value.at(0)
