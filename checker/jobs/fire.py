"""One member in fire: the temperatures of its bars, and how long it lasts."""

from collections.abc import Sequence
from contextlib import suppress

from checker.documents.faults import refusal, suggestion
from checker.engine.fire import rating
from checker.engine.fire.member import FireMember
from checker.engine.fire_results import HeatedBar, HeatedMember
from checker.engine.records import rounded
from checker.engine.sources import Ledger
from checker.engine.values import UnknownError
from checker.jobs.steps import Request, plan
from checker.model.fields import Language, fold


def heated_member(request: Request, name: str, minutes: Sequence[float]) -> tuple[HeatedMember, Language]:
    examiner = plan(request).examiner
    members, language = {fold(member.id): member for member in examiner.model.members}, examiner.settings.language
    if (member := members.get(fold(name))) is None:
        raise refusal(
            request.file, f"there is no member {name!r}; {suggestion(name, (m.id for m in members.values()))}"
        )
    if member.kind == "joint" or not examiner.pack.fire_laws:
        raise refusal(request.file, f"{name} has no fire calculation; a joint is covered by its slab and its column")
    fire = FireMember(examiner.fires, member)
    if not isinstance(curve := fire.stated.curve, str) and max(minutes) > curve[-1][0]:
        raise refusal("--at", f"the member's own curve ends at {curve[-1][0]:g} minutes")

    resistance: dict[str, float | None] = {"R": None, "I": None}
    reasons = {}
    for criterion in resistance if member.kind in ("slab", "wall") else ("R",):
        try:
            found = min(fire.defined(zone, f"{criterion}_computed", Ledger()) for zone in fire.zones)
            resistance[criterion] = rating.floored(found)
        except UnknownError as error:
            reasons[criterion] = error.gap.describe(language)

    methods, bars = rating.times_by_method(fire), []
    governing = fire.last_failure.case.zone.subject if fire.last_failure else fire.bare
    stated = examiner.section(governing.section.name).bars
    with suppress(UnknownError):  # the reason is that of R
        heating = fire.heating(governing, Ledger(), sides=fire.governing_sides)
        histories = heating.history([(bar.y, bar.z) for bar in stated], minutes)
        bars = [
            HeatedBar(y=rounded(bar.y), z=rounded(bar.z), temperature=tuple(history.round(1).tolist()))
            for bar, history in zip(stated, histories, strict=True)
        ]
    record = HeatedMember(
        minutes=tuple(minutes),
        bars=tuple(bars),
        resistance=resistance,
        section=governing.section.name,
        followed_to=fire.end,
        methods=methods,
        reasons=reasons,
    )
    return record, language
