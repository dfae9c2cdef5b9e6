"""Zones of one section are kin if their members are described alike, whatever their names, lengths and forces."""

from collections.abc import Hashable
from functools import lru_cache
from operator import attrgetter

from checker.model.members import Member

_INDIVIDUAL = {
    "id", "section", "zones", "patches", "length", "effective_length", "forces", "elements", "plan",
    "nodes", "releases", "angle", "stiffness",
}  # fmt: skip
DESCRIBING = frozenset(Member.model_fields.keys() - _INDIVIDUAL)

_described = attrgetter(*sorted(DESCRIBING))


def description(member: Member) -> Hashable:
    """Equal only for members that agree in every describing field, and quick to compare."""
    return _token(_described(member))


@lru_cache(maxsize=256)
def _token(_: Hashable) -> object:
    return object()
