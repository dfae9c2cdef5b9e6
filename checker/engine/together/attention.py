"""Keeps each zone's ledger its own, though all zones go through the same formulas."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from checker.engine.rows import Index
from checker.engine.sources import Ledger

Mask = NDArray[np.bool_]
Entries = list[tuple[Index, Ledger]]  # in order, each with the zones that rest on it


class Attention:
    """Which parts of the joined items would have reached this point of a formula alone. Each part has an owner."""

    def __init__(self, owners: Index, entries: Entries) -> None:
        self.owners, self.entries = owners, entries
        self.active: Mask = np.ones(len(owners), dtype=bool)
        self._charged = owners

    @property
    def ledger(self) -> Ledger:
        """What is written in it goes to the active parts."""
        if not self.entries or self.entries[-1][0] is not self._charged:
            self.entries.append((self._charged, Ledger()))
        return self.entries[-1][1]

    def charge(self, parts: Mask | None, ledger: Ledger) -> None:
        if parts is None:
            self.ledger.include(ledger)
        else:
            self.entries.append((self.owners[parts & self.active], ledger))

    @contextmanager
    def narrowed(self, active: Mask) -> Iterator[None]:
        earlier = self.active, self._charged
        self.active, self._charged = active, self.owners[active]
        try:
            yield
        finally:
            self.active, self._charged = earlier


def ledgers(entries: Entries, premises: Sequence[Ledger]) -> Sequence[Ledger]:
    """Adds to each zone's premises what it was charged with."""
    charged = np.zeros((len(premises), len(entries)), dtype=bool)
    for column, (owners, _) in enumerate(entries):
        charged[owners, column] = True
    sums: dict[bytes, Ledger] = {}
    for ledger, own in zip(premises, charged, strict=True):
        if (key := own.tobytes()) not in sums:
            sums[key] = Ledger()
            for _, entry in compress(entries, own):
                sums[key].include(entry)
        ledger.include(sums[key])
    return premises
