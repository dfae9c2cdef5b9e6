"""Fire ratings in words."""

from collections.abc import Iterable

from checker.engine.fire_results import FirePicture, FireRating
from checker.engine.result import (
    BuildingFire,
    Check,
    MemberResult,
    Status,
    Verdict,
    verdict_of,
)
from checker.report.numbers import Style


def actual_degree(building: BuildingFire, style: Style) -> str:
    if building.actual is None:
        return style.say("fire.not_known")
    return building.actual if building.settled else style.say("fire.at_least", degree=building.actual)


def class_name(name: str | None, empty: str, style: Style) -> str:
    if name:
        return " / ".join(part.replace(" ", "\u00a0") for part in name.split(" / "))
    return style.say("fire.not_known" if name is None else f"fire.{empty}")


def times(rating: FireRating) -> str:
    known = ((letter, minutes) for letter, minutes in rating.minutes.items() if minutes is not None)
    return "; ".join(f"{letter}\u00a0{_whole(minutes, rating)}" for letter, minutes in known)


def methods(rating: FireRating, style: Style) -> str:
    named = {f"method.{method}": minutes for method, minutes in rating.methods.items()}
    named |= {} if rating.as_designed is None else {"as_designed": rating.as_designed}
    unit = style.say("units.min")
    return "; ".join(f"{style.say(f'fire.{key}')} {_whole(time, rating)}\u00a0{unit}" for key, time in named.items())


def _whole(minutes: float, rating: FireRating) -> str:
    return f"{'≥' if minutes >= rating.followed_to else ''}{int(minutes)}"


def bar_temperatures(picture: FirePicture, style: Style) -> str:
    """The hottest bars first, one for each temperature."""
    column = picture.minutes.index(picture.shown_at)
    places = {history[column]: place for place, history in zip(picture.bars, picture.temperatures, strict=True)}
    return "; ".join(
        f"{value:.0f}\u00a0°C (y\u00a0=\u00a0{style.number(y)}; z\u00a0=\u00a0{style.number(z)})"
        for value, (y, z) in sorted(places.items(), reverse=True)[:8]
    )


def fire_verdict(checks: Iterable[Check]) -> Verdict:
    return verdict_of(check.status for check in checks if check.topic.startswith("fire."))


def building_advice(building: BuildingFire) -> list[Check]:
    return [check for check in building.checks if check.status == Status.ADVICE]


def weakest_check(member: MemberResult) -> Check:
    """A fire check that rests on recalled text, if any does."""
    checks = (check for check in member.checks if check.topic.startswith("fire."))
    return max(checks, key=lambda check: check.evidence == "recalled" and check.status in (Status.PASS, Status.FAIL))


def is_aside(member: MemberResult, check: Check) -> bool:
    """A fire method that does not decide gets one line, unless the textbook's is being compared."""
    return bool(
        check.comparison and check.topic.startswith("fire.") and member.fire and "book" not in member.fire.methods
    )
