"""The topics of a check. They are the same in every pack."""

from collections.abc import Sequence

from checker.documents.faults import suggestion

TOPICS = (
    "strength.normal",
    "strength.shear",
    "strength.torsion",
    "strength.punching",
    "strength.bearing",
    "strength.plate",
    "stress",
    "crack.formation",
    "crack.width",
    "crack.closure",
    "deflection",
    "durability",
    "detailing.cover",
    "detailing.spacing",
    "detailing.ratio",
    "detailing.links",
    "detailing.anchorage",
    "fire.R",
    "fire.E",
    "fire.I",
)
# These concern a member as a whole, or single places on it, and so not each of its zones.
MEMBER_WIDE = ("strength.punching", "strength.bearing", "deflection", "detailing.anchorage")
# All that a slab–column joint needs. The slab and the column are members of their own.
JOINT_TOPICS = ("strength.punching", "durability", "detailing.cover")
COLD_TOPICS = tuple(topic for topic in TOPICS if not topic.startswith("fire."))

SELECTORS = tuple(dict.fromkeys(name for topic in TOPICS for name in (topic.partition(".")[0], topic)))
_BY_CASE = {name.casefold(): name for name in SELECTORS}


def selector(name: str) -> str:
    """A topic or a group of them, such as `strength`, in its proper spelling."""
    if (found := _BY_CASE.get(name.strip().casefold())) is None:
        raise ValueError(f"there is no topic {name!r}; {suggestion(name, SELECTORS)}")
    return found


def selected(scope: Sequence[str] | None) -> tuple[str, ...]:
    return tuple(topic for topic in TOPICS if scope is None or topic in scope or topic.partition(".")[0] in scope)
