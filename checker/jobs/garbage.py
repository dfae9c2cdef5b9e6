"""When Python looks for cycles. Left to itself, it would spend a large part of a job on that."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_BETWEEN_COLLECTIONS = 20_000


def collect_seldom() -> None:
    """For a process of our own, whose start-up makes many objects that all stay."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


@contextmanager
def no_collection() -> Iterator[None]:
    """For work whose many new objects stay in use to its end."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def age_all() -> None:
    """Puts every object among the old ones, which are seldom searched, without searching it first."""
    gc.freeze()
    gc.unfreeze()
