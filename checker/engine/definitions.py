"""The value of one of a pack's shared definitions, for Python code that needs a clause's number."""

from collections.abc import Hashable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from checker.engine import memo
from checker.engine.evaluation import Evaluation
from checker.engine.facts import MemberSource
from checker.engine.items import Items
from checker.engine.rule_files import Pack
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.together.attention import Attention
from checker.engine.together.joined_items import JoinedItems, joinable
from checker.engine.together.source import JoinedSource
from checker.engine.values import UnknownError, Value, missing

_AHEAD = "defined ahead"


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


def least_defined(pack: Pack, zones: Sequence[Subject], name: str) -> Any:
    """A definition's least value over the zones, or None if it is unknown in any."""
    found = []
    for zone in zones:
        try:
            found.append(zone.own[key] if (key := (_AHEAD, name)) in zone.own else defined(pack, zone, name, Ledger()))
        except UnknownError:
            return None
        if found[-1] is None:
            return None
    return min(found)


def define_together(pack: Pack, zones: Sequence[Subject], names: Sequence[str], solved: dict[Hashable, Any]) -> None:
    """Works ahead for `least_defined`, on the zones of one section at once."""
    for parts in joinable(Items.of(zone, None) for zone in zones):
        with suppress(Exception):  # it will recur when a zone is asked alone
            source = JoinedSource(JoinedItems.joining(parts, solved), Attention(np.arange(len(parts)), []))
            evaluation = Evaluation(source, pack.definitions, pack.tables)
            for name in filter(pack.definitions.__contains__, names):
                value = evaluation.named(name)
                for item, part in enumerate(parts):
                    if not (gap := value.gap_at(item)) or gap.status != "error":
                        part.subject.own[_AHEAD, name] = None if gap else value.at(item)
