from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches

Location = tuple[str | int, ...]
Problems = Iterator[tuple[Location, str]]  # faults that are yet to be given their file and line

MOST_FAULTS = 200  # that are worth showing at once


@dataclass(frozen=True)
class Fault:
    file: str
    line: int | None
    field: str
    message: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return ": ".join(part for part in (place, self.field, self.message) if part)


class InputError(Exception):
    """A model, rule file or option that cannot be used. `faults` holds everything that was found wrong."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.line or 0)))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def refusal(file: str, message: str, line: int | None = None) -> InputError:
    return InputError([Fault(file, line, "", message)])


def field_name(location: Location) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in location).removeprefix(".")


def suggestion(word: str, known: Iterable[str]) -> str:
    """The nearest known word, or the list of them."""
    by_case = {name.casefold(): name for name in known}
    joined = [name for name in by_case if name.replace("_", "") == word.casefold().replace("_", "")]
    if nearest := joined or get_close_matches(word.casefold(), by_case, n=1):
        return f"did you mean {by_case[nearest[0]]!r}?"
    names = list(by_case.values())
    return f"use one of: {', '.join(names[:24])}{', …' if len(names) > 24 else ''}" if names else "none is defined"
