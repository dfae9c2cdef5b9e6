"""Members in fire that share a section, and so work out a `worst_case` together."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from checker.engine.facts import WORST_CASES
from checker.engine.items import Items
from checker.engine.sources import Source
from checker.engine.subject import Subject
from checker.engine.together.attention import Attention, Entries, ledgers
from checker.engine.together.joined_items import JoinedItems, joinable
from checker.engine.together.source import JoinedSource
from checker.engine.values import Value


class Peers:
    def __init__(self, zones: Sequence[Subject], solved: dict[Hashable, Any]) -> None:
        self._zones, self._solved, self._done = zones, solved, set[Hashable]()

    def work_ahead(self, key: Hashable, formula: Callable[[Source], Value]) -> None:
        """When one of them needs it, the others most likely will. Each zone keeps its values and their basis."""
        if key in self._done:
            return
        self._done.add(key)
        for parts in joinable(Items.of(zone, "fire", ("row",)) for zone in self._zones):
            with suppress(Exception):  # it will recur in the zone's own run, and be reported there
                entries: Entries = []
                items = JoinedItems.joining(parts, self._solved)
                value = formula(JoinedSource(items, Attention(np.arange(len(parts)), entries)))
                bases = ledgers(entries, [part.premises() for part in parts])
                for part, span, basis in zip(parts, items.spans, bases, strict=True):
                    part.answers.setdefault(WORST_CASES, {})[key] = value.within(span), basis
