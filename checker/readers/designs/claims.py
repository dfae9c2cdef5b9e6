"""Classes and ratings in a designer's free text. Whatever reads two ways counts as not stated."""

import re
from typing import get_args

from pydantic import ValidationError

from checker.model.fields import fold
from checker.model.fire import Fire
from checker.model.members import ExposureClass

_CONCRETE = r"C ?\d{1,3} ?/ ?\d{1,3}|B ?(?:100|[1-9]\d?(?:[.,]5)?)"
_STEEL = r"[AB] ?[2-9]\d\d(?:CП|[ABC])?|A ?1000|A-?(?:IV|VI?|I{1,3})"


def concrete_class(text: str) -> str | None:
    found = _only(_CONCRETE, text)
    return found and found.replace(",", ".")


def steel_class(text: str) -> str | None:
    return _only(_STEEL, text)


def fire_class(text: str) -> str | None:
    try:
        # The Cyrillic Р sounds as R, though it looks like P.
        return Fire(required=text.upper().replace("Р", "R")).required
    except ValidationError:
        return None


def exposure_classes(text: str) -> list[str]:
    words = [word for word in re.split(r"[ ,;+/]+", _folded(text)) if word]
    return list(dict.fromkeys(words)) if set(words) <= set(get_args(ExposureClass)) else []


def _only(pattern: str, text: str) -> str | None:
    found = {fold(name) for name in re.findall(rf"(?<![^\W_])(?:{pattern})(?![^\W_]|[.,]\d)", _folded(text))}
    return found.pop() if len(found) == 1 else None


def _folded(text: str) -> str:
    return " ".join(map(fold, text.split()))
