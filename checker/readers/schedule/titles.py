"""Text above or under a table is not read, so it must not be what says the table's units."""

import re
from collections.abc import Iterable

from checker.model import units

_WORDS = re.compile(r"\b(?:тонн?(?:ах|и|ы)?|tonnes?|tons)\b", re.I)
_TOKEN = re.compile(r"[^\W\d]+(?:[·⋅∙*×][^\W\d]+)?\b(?!\. ?\w|-)")
# Only where a unit would stand: elsewhere N is a force. Before another word, м. is a town and см. is "see".
_SET_OFF = r"(?:[(\[,:;] ?|\b(?:[ув]|in) )(?:{})\b(?!\. ?\w|-)"
_NEWTONS = re.compile(_SET_OFF.format("Н|N"))
_LENGTHS = re.compile(_SET_OFF.format("м|m|см|cm|метрах|сантиметрах|metres|meters|centimetres"), re.I)

_FORCE_UNITS = ("kN", "kN·m", "kN/m", "kN·m/m")
UNREAD_UNIT = "the unit in this text is not read; put units in the headings, as in My (тс·м)"


def states_other_unit(text: str, own_units: Iterable[str]) -> bool:
    """`own_units` are those in which the columns with no other in their heading will be read."""
    own = set(own_units)
    if "mm" in own and _LENGTHS.search(text):
        return True
    tokens = (token for token in _TOKEN.findall(text) if token.upper() not in ("N", "Н"))
    scaled = (each.knows(t) and each.factor(t) != 1 for t in tokens for each in (units.FORCE, units.MOMENT))
    return not own.isdisjoint(_FORCE_UNITS) and bool(_WORDS.search(text) or _NEWTONS.search(text) or any(scaled))
