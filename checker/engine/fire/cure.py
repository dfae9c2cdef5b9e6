"""The least extra cover, and the least extra protection, with which a member reaches its class."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from checker.engine.fire.member import Change, FireMember
from checker.engine.fire.rating import least
from checker.engine.result import Cure
from checker.wording import number, say

_MOST_COVER, _MOST_PROTECTION, _THINNEST_LAYER = 80, 100, 5
_DOUBLING, _MOST_FIRST_TRY = 20, 20  # mm; about what doubles a time. They only say where a search starts


def fire_cures(fire: FireMember, criterion: str, language: str) -> Iterator[Cure]:
    required, shown = least(fire, f"{criterion}_req"), least(fire, f"{criterion}_shown") or 0.0
    present = fire.faces.layers[-1].thickness if fire.faces.layers else 0.0
    layer, thinnest = ("fire_protection", 1) if present else ("fire_plaster", _THINNEST_LAYER)
    searches = (
        ("cover", "fire_cover", 0.0, range(1, _MOST_COVER + 1)),
        ("protection", layer, present, range(thinnest, _MOST_PROTECTION + 1)),
    )

    def lasts(key: str, amount: int) -> float:
        changed = fire.changed(Change(**{key: float(amount)}, enough=required))
        return least(changed, f"{criterion}_shown") or 0.0

    section = ", ".join(dict.fromkeys(zone.section.name for zone in fire.zones))
    guess = math.ceil(min(_DOUBLING * math.log2(required / shown) if shown else math.inf, _MOST_FIRST_TRY))
    for key, name, before, amounts in searches:
        added = least_amount(amounts, partial(lasts, key), shown, required, guess)
        guess = added or guess  # a layer does about as well as concrete
        needed = None if added is None else before + added
        amount = number(language, before + amounts[-1] if needed is None else needed)
        wording = f"cures.{name}" if added else f"cures.fire_{key}_in_vain"
        text = say(language, wording, section=section, present=number(language, before), needed=amount)
        yield Cure(section=section, change=name, present=before, needed=needed, unit="mm", text=text)


def least_amount(amounts: range, lasts: Callable[[int], float], bare: float, required: float, guess: int) -> int | None:
    """One that is enough, where the one before it is not. `bare` is the time with none.

    A trial that falls short aims the next, as if each millimetre multiplied the time by the same factor.
    """
    short, enough, amount, down, up = amounts[0] - 1, amounts[-1] + 1, max(guess, amounts[0]), 1, 1
    while enough - short > 1:
        if not short < amount < enough:
            amount = (short + enough) // 2
        if (minutes := lasts(amount)) >= required:
            enough, amount, down = amount, max(amount - down, amounts[0]), 2 * down
        else:
            factor = math.log(required / bare) / math.log(minutes / bare) if minutes > bare > 0 else 2
            aim = max(math.ceil(min(factor, 2) * amount), amount + up)
            short, amount, up = amount, min(aim, amounts[-1]), 2 * up
    return enough if enough in amounts else None
