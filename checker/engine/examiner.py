"""Takes a member through every topic in scope, cold and in fire."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from checker.engine.checks import RuleChecker
from checker.engine.diagrams import zone_diagram
from checker.engine.evaluation import Evaluation
from checker.engine.facts import MemberSource
from checker.engine.fire.cure import fire_cures
from checker.engine.fire.loads import carries_load
from checker.engine.fire.member import FireMember, Fires
from checker.engine.fire.rating import rate_ahead, rating
from checker.engine.items import Items
from checker.engine.materials import Materials
from checker.engine.plate_field import FieldRows
from checker.engine.plate_maps import maps_of
from checker.engine.prepared import PreparedSection
from checker.engine.result import Check, MemberResult, Status, ZoneResult, verdict_of
from checker.engine.rule_files import Pack
from checker.engine.subject import Subject
from checker.engine.supply import SuppliedMember, doubt_about, field_of
from checker.engine.together.peers import Peers
from checker.engine.topic_checks import TopicChecker
from checker.model.fields import Language, fold
from checker.model.fire import Building
from checker.model.members import Member, Zone
from checker.model.submission import Model
from checker.model.topics import selected

_NO_BUILDING = Building()
_MOST_SECTIONS, _KEPT_SECTIONS = 24, 8


@dataclass(frozen=True)
class Settings:
    scope: tuple[str, ...] | None
    language: Language
    strict: bool
    brief: bool = False  # no figures, and no arithmetic for what is met

    @cached_property
    def topics(self) -> tuple[str, ...]:
        return selected(self.scope)


class Candidate(NamedTuple):
    member: Member
    zones: list[Subject]
    fires: list[FireMember]


class Examiner:
    """Holds one model and one pack, so that members share their prepared sections. Nothing is global."""

    def __init__(self, model: Model, pack: Pack, settings: Settings) -> None:
        self.model, self.pack, self.settings = model, pack, settings
        self.materials = Materials(pack, model.materials)
        self._sections: dict[str, PreparedSection] = {}
        self._checkers: dict[str, TopicChecker] = {}
        self._advising = {name for name, rule in pack.rules.items() if rule.severity == "advice"}
        self._fire_topics = [topic for topic in settings.topics if topic.startswith("fire.")]

    def section(self, name: str) -> PreparedSection:
        name = self.model.section_names[fold(name)]
        if name not in self._sections:
            self._sections[name] = PreparedSection(name, self.model.sections[name], self.materials)
        return self._sections[name]

    def forget_sections(self) -> bool:
        """If there are many, all but the latest few. Chunks go by section, so the others seldom come again."""
        if many := len(self._sections) > _MOST_SECTIONS:
            self._sections = dict(list(self._sections.items())[-_KEPT_SECTIONS:])
        return many

    def subjects(self, member: Member) -> list[Subject]:
        zones: list[Zone | None] = list(member.zones) or [None] * (1 + len(member.patches))
        loss, project = member.corrosion, self.model.project
        sections = (each if each.is_plate else each.corroded(loss) for each in map(self.section, member.section_names))
        subjects = [Subject(project, member, zone, section) for zone, section in zip(zones, sections, strict=True)]
        for patch, subject in enumerate(subjects) if member.patches else ():
            subject.patch = patch
        gamma_n = self.gamma_n(subjects[0]) if project.apply_gamma_n else {}
        for subject in subjects:
            subject.zones, subject.gamma_n = subjects, gamma_n
        return subjects

    def gamma_n_on_loads(self, member: Member) -> dict[str, float]:
        """Load cases take it unless the project says that they include it."""
        return {} if self.model.project.apply_gamma_n is False else self.gamma_n(self.subjects(member)[0])

    def gamma_n(self, subject: Subject) -> dict[str, float]:
        # The zone itself must not keep rows or facts that were worked out before it had its factors.
        unfactored = Subject(subject.project, subject.member, subject.zone, subject.section, patch=subject.patch)
        evaluation = Evaluation(MemberSource(Items(unfactored, None)), self.pack.definitions, self.pack.tables)
        factors = {state: evaluation.value(formula.tree) for state, formula in self.pack.head.gamma_n.items()}
        if gap := next(filter(None, (factor.gap_at(0) for factor in factors.values())), None):
            raise ValueError(f"γn: {gap.describe(self.settings.language)}")
        return {state: factor.at(0) for state, factor in factors.items()}

    @cached_property
    def fires(self) -> Fires:
        return Fires(self.model, self.pack, self.subjects)

    @cached_property
    def rates_fire(self) -> bool:
        return bool(self.pack.fire_laws) and "fire.R" in self.settings.topics

    def examine(self, member: Member) -> MemberResult:
        return self.conclude(self.admit(member))

    def admit(self, member: Member) -> Candidate:
        """Each patch of a plate is rated in fire as a plate of its own."""
        subjects = self.subjects(member)
        if not (self._fire_topics and self.pack.fire_laws) or member.kind == "joint":
            return Candidate(member, subjects, [])
        if member.patches or field_of(member):
            return Candidate(member, subjects, [FireMember(self.fires, _alone(subject)) for subject in subjects])
        return Candidate(member, subjects, [FireMember(self.fires, member, cold=subjects)])

    def work_ahead(self, candidates: Sequence[Candidate]) -> None:
        """Makes it cheaper to conclude briefly on those that share a section. It changes no answer."""
        if not self.settings.brief:
            return
        solved: dict[Hashable, Any] = {}
        cold, hot = [zone for candidate in candidates for zone in candidate.zones], list[Subject]()
        for fire in (fire for candidate in candidates for fire in candidate.fires):
            with suppress(Exception):  # it will recur when the member is concluded on
                hot += fire.zones
        peers = Peers(hot, solved)
        for zone in hot:
            if zone.fire:
                zone.fire.peers = peers
        for topic in self.settings.topics:
            self._checker(topic).work_ahead(hot if topic in self._fire_topics else cold, solved)
        if not self.settings.strict:
            rate_ahead([each.fires[0] for each in candidates if self._is_rated(each) and len(each.fires) == 1], solved)

    def _is_rated(self, candidate: Candidate) -> bool:
        return bool(candidate.fires and self.rates_fire and (candidate.member.fire or self._has_building))

    @cached_property
    def _has_building(self) -> bool:
        return self.model.building != _NO_BUILDING

    def conclude(self, candidate: Candidate) -> MemberResult:
        member, subjects = candidate.member, candidate.zones
        fires, in_fire = self._in_fire(candidate.fires)
        by_topic = (
            in_fire[topic] if topic in in_fire else self.topic(topic, subjects) for topic in self.settings.topics
        )
        checks = tuple(check for found in by_topic for check in sorted(found, key=self._place))
        open_in_fire = (c for c in checks if c.topic.startswith("fire.") and c.status == Status.NOT_CHECKED)
        withheld = self.settings.strict and any(check.evidence == "recalled" for check in open_in_fire)
        withheld = withheld or doubt_about(member, "fire", "fire.R") is not None
        return MemberResult(
            id=member.id,
            verdict=verdict_of(check.status for check in checks),
            kind=member.kind,
            length=member.length,
            exposure=member.exposure,
            gamma_n=dict(subjects[0].gamma_n),
            zones=tuple(
                ZoneResult(
                    section=subject.section.name,
                    start=subject.zone.start if subject.zone else None,
                    end=subject.zone.end if subject.zone else None,
                    diagram=None if self.settings.brief else zone_diagram(subject),
                )
                for subject in subjects
            ),
            checks=checks,
            maps=tuple(maps_of(plate)) if (plate := field_of(member)) and not self.settings.brief else (),
            analysis=member.analysis if isinstance(member, SuppliedMember) else None,
            plate_analysis=member.plate_analysis if isinstance(member, SuppliedMember) else None,
            collapse=member.collapse if isinstance(member, SuppliedMember) else None,
            fire=rating(fires, withheld, self.settings.brief) if self._is_rated(candidate) else None,
        )

    def _in_fire(self, patches: list[FireMember]) -> tuple[list[FireMember], dict[str, list[Check]]]:
        """The patches from the worst in R, and for each topic the checks of the worst, which stand for them all."""
        topics = self._fire_topics if patches else ()
        rated = [(fire, {topic: list(self._fire_topic(topic, fire)) for topic in topics}) for fire in patches]
        if len(rated) == 1:
            return patches, rated[0][1]
        rated.sort(key=lambda pair: _gravest(pair[1].get("fire.R", ())), reverse=True)
        worst = {topic: max((own[topic] for _, own in rated), key=_gravest) for topic in topics}
        return [fire for fire, _ in rated], worst

    def _place(self, check: Check) -> tuple[bool, bool]:
        """Within a topic, what decides comes first."""
        return check.status is Status.NOT_APPLICABLE, check.rule in self._advising or check.comparison is not None

    def _fire_topic(self, topic: str, fire: FireMember) -> Iterator[Check]:
        for check in self.topic(topic, fire.zones, cure=False):
            curable = check.status == Status.FAIL and check.demand_formula in ("R_req", "I_req")
            cures = tuple(fire_cures(fire, topic.removeprefix("fire."), self.settings.language)) if curable else ()
            yield check.model_copy(update={"cures": cures}) if cures else check

    def building_checks(self) -> Iterator[Check]:
        """The rules for the building as a whole. They run on its first member, and use none of its facts."""
        first = FireMember(self.fires, self.model.members[0]).bare
        whole = replace(first, member=first.member.model_copy(update={"kind": "building"}), zone=None, direction="")
        for rule_id, rule in self.pack.rules.items():
            if "building" in rule.kinds:
                checker = RuleChecker(self.pack, rule_id, self.settings.language, self.settings.strict, brief=False)
                yield checker.check([whole], cure=False)[0]

    def topic(self, topic: str, subjects: list[Subject], cure: bool = True) -> Iterator[Check]:
        return self._checker(topic).checks(subjects, cure)

    def _checker(self, topic: str) -> TopicChecker:
        if topic not in self._checkers:
            settings = self.settings
            self._checkers[topic] = TopicChecker(self.pack, topic, settings.language, settings.strict, settings.brief)
        return self._checkers[topic]


def _alone(patch: Subject) -> Member:
    own = [patch.rows(state) for state in ("uls", "fire")]
    if isinstance(own[1], FieldRows) and carries_load(own[1]):
        own = own[1:]
    rows = tuple(row for rows in own for row in (rows.extremes() if isinstance(rows, FieldRows) else rows.stated))
    return patch.member.model_copy(update={"section": patch.section.name, "patches": (), "forces": rows, "plate": None})


def _gravest(checks: Iterable[Check]) -> tuple[int, float]:
    """Advice and comparisons do not say which patch is the worst."""
    deciding = (check for check in checks if check.status != Status.ADVICE)
    return max(((list(Status).index(c.status), c.utilisation or 0.0) for c in deciding), default=(0, 0.0))
