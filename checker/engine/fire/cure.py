"""The least extra cover, and the least extra protection, with which a member reaches its class."""

from collections.abc import Iterator
from functools import partial

from checker.engine.cures import first_passing
from checker.engine.fire.member import Change, FireMember
from checker.engine.fire.rating import least
from checker.engine.result import Cure
from checker.wording import number, say

_MOST_COVER, _MOST_PROTECTION, _THINNEST_LAYER = 80, 100, 5
_FIRST_TRY = 10  # mm


def fire_cures(fire: FireMember, criterion: str, language: str) -> Iterator[Cure]:
    required = least(fire, f"{criterion}_req")
    present = fire.layers[-1].thickness if fire.layers else 0.0
    layer, thinnest = ("fire_protection", 1) if present else ("fire_plaster", _THINNEST_LAYER)
    searches = (
        ("cover", "fire_cover", 0.0, range(1, _MOST_COVER + 1)),
        ("protection", layer, present, range(thinnest, _MOST_PROTECTION + 1)),
    )

    def trial(key: str, amount: int) -> bool:
        changed = fire.changed(Change(**{key: float(amount)}, enough=required))
        return bool((least(changed, f"{criterion}_shown") or 0) >= required)

    section = ", ".join(dict.fromkeys(zone.section.name for zone in fire.zones))
    for key, name, before, amounts in searches:
        added = first_passing(amounts, partial(trial, key), start=amounts.index(_FIRST_TRY), stride=_FIRST_TRY)
        needed = None if added is None else before + added
        amount = number(language, before + amounts[-1] if needed is None else needed)
        wording = f"cures.{name}" if added else f"cures.fire_{key}_in_vain"
        text = say(language, wording, section=section, present=number(language, before), needed=amount)
        yield Cure(section=section, change=name, present=before, needed=needed, unit="mm", text=text)
