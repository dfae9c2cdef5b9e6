"""When Python looks for cycles. Left to itself, it would spend a large part of a job on that."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_BEFORE_THE_FIRST, _OBJECTS_BETWEEN_COLLECTIONS = 1_000_000, 20_000


def collect_seldom() -> None:
    """What start-up makes all stays, so a short run does without any collection."""
    gc.set_threshold(_OBJECTS_BEFORE_THE_FIRST)
    gc.callbacks.append(_after_start_up)


def _after_start_up(*_: object) -> None:
    if gc.get_threshold()[0] == _OBJECTS_BEFORE_THE_FIRST:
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
    """Puts every object among the old ones, which are seldom searched, without searching it first.

    It also starts the count to the next search anew, so a worker that did this for each small job would free nothing.
    """
    gc.freeze()
    gc.unfreeze()
