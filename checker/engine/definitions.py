"""The value of one of a pack's shared definitions, for Python code that needs a clause's number."""

from checker.engine import memo
from checker.engine.evaluation import Evaluation
from checker.engine.facts import MemberSource
from checker.engine.items import Items
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import Value


def defined(pack: Pack, subject: Subject, name: str) -> tuple[Value, Ledger]:
    """Of one that needs no row, with what it rests on. Both may be shared, so do not change them."""

    def work(trail: memo.Trail) -> tuple[Value, Ledger]:
        source = MemberSource(Items.of(subject, None), trail)
        return Evaluation(source, pack.definitions, pack.tables).named(name), source.ledger

    return memo.remembered(subject, name, work)
