"""How often a process looks for cycles among its objects."""

import gc

_OBJECTS_BEFORE_THE_FIRST, _OBJECTS_BETWEEN_COLLECTIONS = 1_000_000, 20_000


def collect_seldom() -> None:
    """What start-up makes all stays, so a short run does without any collection."""
    gc.set_threshold(_OBJECTS_BEFORE_THE_FIRST)
    gc.callbacks.append(_after_start_up)


def _after_start_up(*_: object) -> None:
    if gc.get_threshold()[0] == _OBJECTS_BEFORE_THE_FIRST:
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
