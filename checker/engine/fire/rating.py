"""A member's required and actual class, the degrees that it suits, and the building's degree."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from checker.engine.definitions import define_together, least_defined
from checker.engine.fire.member import FireMember
from checker.engine.fire_results import FirePicture, FireRating
from checker.engine.records import rounded
from checker.engine.result import BuildingFire, Check
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import UnknownError
from checker.model.fire import CRITERIA
from checker.solver.fire.isotherms import isotherm

METHODS = ("numerical", "tables", "book", "strict")
_LEVELS = (100, 300, 500, 700, 900)  # °C
_CURVE_POINTS = 8


def least(fire: FireMember, name: str) -> Any:
    return least_defined(fire.fires.pack, fire.zones, name)


def _least_of(patches: Sequence[FireMember], name: str, known_in: Callable[[Iterable[bool]], bool]) -> float | None:
    found = [least(patch, name) for patch in patches]
    return min(each for each in found if each is not None) if known_in(each is not None for each in found) else None


def _of_member(fire: FireMember, name: str) -> Any:
    with suppress(UnknownError):
        return fire.defined(fire.bare, name, Ledger())
    return None


def floored(minutes: float | None) -> float | None:
    """A time is never rounded up."""
    return None if minutes is None else math.floor(10 * minutes + 1e-6) / 10


def times_by_method(fire: FireMember) -> dict[str, float]:
    defined = (method for method in METHODS if f"R_{method}" in fire.fires.pack.definitions)
    found = {method: floored(least(fire, f"R_{method}")) for method in defined}
    if _of_member(fire, "reduced_section"):
        found = {"reduced": found.pop("numerical"), **found}
    return {method: minutes for method, minutes in found.items() if minutes is not None}


class _Asked(NamedTuple):
    required: dict[str, Any]
    by_degree: Mapping[str, Mapping[str, Any]]
    minutes: dict[str, dict[str, Any]]  # by degree and criterion
    criteria: list[str]


def _asked_of(fire: FireMember) -> _Asked:
    if _Asked not in (own := fire.bare.own):
        letters = CRITERIA if fire.member.kind in ("slab", "wall") else ("R",)
        required = {key: _of_member(fire, f"{key}_req") for key in letters}
        by_degree = fire.fires.degrees.asked(fire.bare, ("spread_suits", *(f"{key}_req" for key in letters)))
        asked = {degree: {key: values[f"{key}_req"] for key in letters} for degree, values in by_degree.items()}
        # A partition has no R worth calculating, whatever the degree.
        criteria = [key for key in letters if any(each[key] != 0 for each in (required, *asked.values()))]
        own[_Asked] = _Asked(required, by_degree, asked, criteria)
    found: _Asked = own[_Asked]
    return found


def rate_ahead(fires: Sequence[FireMember], solved: dict[Hashable, Any]) -> None:
    """Works out for many members at once the very times that `rating` will ask of each."""
    groups: dict[tuple[str, ...], list[Subject]] = defaultdict(list)
    for fire in fires:
        with suppress(Exception):  # it will recur when the member is rated
            groups[tuple(_asked_of(fire).criteria)] += fire.zones
    for criteria, zones in groups.items():
        names = [f"{key}_{bound}" for bound in ("shown", "at_most") for key in criteria]
        names += [f"R_{method}" for method in METHODS if "R" in criteria]
        define_together(fires[0].fires.pack, zones, names, solved)


def rating(patches: Sequence[FireMember], withheld: bool, brief: bool) -> FireRating:
    """What a strict run has `withheld` from the checks must not come back as a class or a degree."""
    fire = patches[0]  # the worst in R
    required, by_degree, asked, criteria = _asked_of(fire)
    shown = {key: _least_of(patches, f"{key}_shown", all) for key in criteria}
    at_most = {key: _least_of(patches, f"{key}_at_most", any) for key in criteria}
    if withheld:
        shown, at_most = dict.fromkeys(shown), dict.fromkeys(at_most)
    named = [key for key in criteria if required[key]] or criteria
    methods = times_by_method(fire) if "R" in criteria and not withheld else {}
    counted = shown if _of_member(fire, "curve_rates_degree") else dict.fromkeys(shown)
    return FireRating(
        role=_of_member(fire, "role"),
        required=_class_name(required),
        actual=_class_name({key: _class_below(fire, shown[key]) for key in named}),
        minutes={key: floored(shown[key]) for key in criteria},
        followed_to=fire.end,
        methods=methods,
        as_designed=floored(least(fire.as_designed(), "R_computed")) if fire.member.survey and methods else None,
        load_basis=next(iter(fire.loading.values())).basis,
        curve=fire.stated.curve if isinstance(fire.stated.curve, str) else "own",
        sides=fire.governing_sides,
        degrees={
            degree: None if withheld else _suits(minutes, counted, at_most, by_degree[degree]["spread_suits"])
            for degree, minutes in asked.items()
        },
        picture=None if brief else _picture(fire, required["R"]),
    )


def _suits(
    required: Mapping[str, float | None],
    shown: Mapping[str, float | None],
    at_most: Mapping[str, float | None],
    spread: bool | None,
) -> bool | None:
    """None where it is neither shown to meet the degree nor to miss it."""
    asked = {key: minutes for key, minutes in required.items() if minutes}
    if spread is not None and not spread:
        return False
    if any(minutes > most for key, minutes in asked.items() if (most := at_most[key]) is not None):
        return False
    met = all(minutes <= (shown[key] or 0) for key, minutes in asked.items())
    return True if met and spread and None not in required.values() else None


def _class_below(fire: FireMember, minutes: float | None) -> float | None:
    highest = _of_member(fire, "highest_class")
    return None if minutes is None else fire.fires.pack.tables["fire_classes"].cell(min(minutes, highest))[0]


def _class_name(minutes: Mapping[str, float | None]) -> str | None:
    """As in `REI 45` or `R 90 / EI 60`. It is empty where nothing is required, and None where nothing is known."""
    if all(value is None for value in minutes.values()):
        return None
    letters: dict[str, str] = {}
    for key, value in minutes.items():
        if value != 0:
            label = "?" if value is None else f"{value:g}"
            letters[label] = letters.get(label, "") + key
    return " / ".join(f"{keys} {label}" for label, keys in letters.items())


def _picture(fire: FireMember, required: float | None) -> FirePicture | None:
    if not (failure := fire.last_failure):
        return None
    case, zone, heating = failure.case, failure.case.zone, failure.case.zone.section.heating
    span = case.hinges and case.hinges.span
    shown_at = min(required or math.floor(failure.minutes), fire.end)
    last = min(max(1.15 * failure.minutes if failure.reached else 0, 1.15 * shown_at, 30), fire.end)
    minutes = np.union1d(np.round(np.linspace(0, last, _CURVE_POINTS)), [shown_at]).tolist()
    bars, field = zone.subject.section.bars, heating.at(shown_at)
    axial, my, mz = np.abs(failure.loads.mean(axis=0)[:3])
    by_force = not span and axial * zone.subject.section.geometry.size[1] > np.hypot(my, mz)
    load = axial / 1e3 if by_force else (span.most.max() if span else np.hypot(my, mz)) / 1e6
    temperatures = heating.history([(bar.y, bar.z) for bar in bars], minutes).round()
    return FirePicture(
        section=zone.subject.section.name,
        row=failure.row,
        shown_at=shown_at,
        isotherms={
            level: tuple(tuple(map(tuple, line.round(1).tolist())) for line in lines)
            for level in _LEVELS
            if (lines := isotherm(heating.mesh, field, level))
        },
        bars=tuple((rounded(bar.y), rounded(bar.z)) for bar in bars),
        minutes=tuple(minutes),
        temperatures=tuple(map(tuple, temperatures.tolist())),
        load=rounded(load, 4),
        capacity=tuple(rounded(load * failure.load_factor(time), 4) for time in minutes),
        unit="kN" if by_force else "kNm",
    )


def building_rating(
    required: str | None, rated: Mapping[str, Mapping[str, bool | None] | None], checks: Sequence[Check]
) -> BuildingFire:
    """The first degree, from the best, that every member is shown to suit. `rated` has their `degrees` by id."""
    order = list(next((degrees for degrees in rated.values() if degrees is not None), {}))

    def who(degree: str, verdict: bool | None) -> tuple[str, ...]:
        return tuple(mark for mark, degrees in rated.items() if (degrees or {}).get(degree) is verdict)

    actual = next((degree for degree in order if len(who(degree, True)) == len(rated)), None)
    better = order[: order.index(actual)] if actual else order
    aim = required if required in better else better[-1] if better else None
    return BuildingFire(
        required=required,
        actual=actual,
        settled=all(who(degree, False) for degree in better),
        next_degree=aim,
        holding_down=who(aim, False) if aim else (),
        undecided=who(aim, None) if aim else (),
        checks=tuple(checks),
    )
