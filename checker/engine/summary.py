"""Puts the members' results together with what a reader needs beside them: the project, codes, sections, materials."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from checker.engine import result
from checker.engine.analysis_results import AnalysisSummary
from checker.engine.diagram_method.tables import MANUAL, follows_manual
from checker.engine.examiner import Examiner
from checker.engine.fire.rating import building_rating
from checker.engine.material import Material
from checker.engine.prepared import PreparedSection
from checker.engine.records import rounded
from checker.engine.result import MemberResult, Result, Status
from checker.engine.table_results import ForceAccount
from checker.engine.tally import Tally
from checker.model.members import Member
from checker.model.sections import BarGroup, Plate
from checker.model.topics import TOPICS
from checker.version import __version__
from checker.wording import say


@dataclass(frozen=True)
class Context:
    """What the head of a result tells of the input as a whole."""

    digest: str  # of the model
    first: tuple[Member, ...]  # the member on which the rules for the building run, if there is one
    account: ForceAccount | None
    analysis: AnalysisSummary | None


def summarise(examiner: Examiner, context: Context, tally: Tally) -> Result:
    """The result without its members."""
    model, pack, settings = examiner.model, examiner.pack, examiner.settings
    language, members, account = settings.language, tally.members.values(), context.account
    verdict = result.verdict_of(status for status, count in tally.counts.items() if count)
    sections = [examiner.section(name) for name in dict.fromkeys(name for m in members for name in m.sections)]
    excluded = tuple(topic for topic in TOPICS if topic not in settings.topics)
    forces = "gamma_n_applied" if model.project.apply_gamma_n else "design_forces"
    if model.load_cases and pack.head.gamma_n and model.project.apply_gamma_n is None:
        forces = "gamma_n_on_cases"
    # A member to which nothing applied has not passed, so neither has the project.
    whole = all(member.verdict == "pass" for member in members) and (account is None or account.is_whole)
    fire = None
    if any(member.degrees is not None for member in members):
        degrees = {member.id: member.degrees for member in members if member.kind != "joint"}
        fire = building_rating(model.building.fire_degree, degrees, list(examiner.building_checks()))
    entries = Tally.total([tally, Tally.of_checks(fire.checks if fire else (), {})])
    cited = {pack.rules[rule].document for rule in entries.answered}
    for table in entries.recalled & pack.tables.keys():
        cited.add(pack.tables[table].document)
    if any(map(follows_manual, (material for material, _ in _used(sections)))):
        cited.add(MANUAL)
    return Result(
        verdict="incomplete" if verdict == "pass" and not whole else verdict,
        scope=settings.scope if excluded and settings.scope else "all",
        excluded=excluded,
        strict=settings.strict,
        detail="brief" if settings.brief else "full",
        language=language,
        version=__version__,
        project=result.ProjectResult(**model.project.model_dump(include=set(result.ProjectResult.model_fields))),
        input_hash=_input_hash(context.digest, account),
        pack=result.PackResult(
            name=pack.name,
            title=pack.head.title.describe(language),
            hash=pack.digest,
            overlaid=pack.overlaid,
            documents=tuple(
                (code.designation.describe(language), code.title.describe(language))
                for key, code in pack.head.documents.items()
                if key in cited or not cited
            ),
        ),
        counts=tally.counts,
        assumptions=(say(language, f"assumptions.{forces}"), say(language, "assumptions.stations")),
        rules={rule: _rule(examiner, rule, topic) for rule, topic in sorted(entries.topics.items())},
        tables={
            name: say(language, "report.table", number=table.clause.removeprefix("Table "))
            for name, table in pack.tables.items()
            if table.clause.startswith("Table ")
        },
        materials=tuple(_materials(sections)),
        sections={section.name: _section(section) for section in sections},
        forces=account,
        analysis=context.analysis,
        members=(),
        fire=fire,
    )


def _input_hash(model: str, account: ForceAccount | None) -> str:
    tables = "".join(f" {table.state}={table.sha256}" for table in account.tables) if account else ""
    return hashlib.sha256((model + tables).encode()).hexdigest() if tables else model


def abandoned(examiner: Examiner, member: Member, reason: str) -> MemberResult:
    """The result of a member whose examination broke down."""
    name = examiner.pack.name
    checks = (
        result.Check(rule=f"{name}/{topic}", topic=topic, status=Status.ERROR, reason=reason)
        for topic in examiner.settings.topics
    )
    return MemberResult(
        id=member.id,
        verdict="incomplete",
        kind=member.kind,
        length=member.length,
        exposure=member.exposure,
        zones=(),
        checks=tuple(checks),
    )


def _rule(examiner: Examiner, rule_id: str, topic: str) -> result.RuleResult:
    pack, language = examiner.pack, examiner.settings.language
    if rule := pack.rules.get(rule_id):
        document = pack.head.documents[rule.document].designation.describe(language)
        return result.RuleResult(
            title=rule.title.describe(language), document=document, clause_recalled=rule.clause_recalled
        )
    pending = pack.pending.get(rule_id)
    title = pending.title.describe(language) if pending else say(language, f"topics.{topic}")
    return result.RuleResult(title=title, document=None)


def _section(section: PreparedSection) -> result.SectionResult:
    stated = section.stated
    if isinstance(stated, Plate):
        return result.SectionResult(
            shape=stated.shape,
            concrete=stated.concrete,
            outline=((0, 0), (1000, 0), (1000, stated.h), (0, stated.h)),
            bars=tuple(
                (layer.spacing * (i + 0.5), layer.z, layer.d)
                for layer in stated.layers
                if layer.axis == "x"
                for i in range(round(1000 / layer.spacing))
            ),
            bar_groups=tuple(
                f"{x.axis or f'{x.angle:g}°'}: Ø{x.d:g}/{x.spacing:g} {x.steel}, z = {x.z:g}" for x in stated.layers
            ),
        )
    layout, links = section.geometry.layout, stated.links
    return result.SectionResult(
        shape=stated.shape,
        concrete=stated.concrete,
        outline=layout.outline,
        holes=layout.holes,
        disc=layout.disc,
        round_holes=layout.round_holes,
        bars=tuple((rounded(bar.y), rounded(bar.z), bar.d) for bar in layout.bars),
        bar_groups=_bar_labels(stated.bars),
        links=f"{links.legs}Ø{links.d:g}/{links.spacing:g} {links.steel}" if links else None,
    )


def _bar_labels(groups: Iterable[BarGroup]) -> tuple[str, ...]:
    counts: Counter[str] = Counter()
    for group in groups:
        size = f"Ø{group.d:g}" if group.d else f" × {group.area:g} mm²"
        counts[f"{size} {group.steel}" + (f" (σp = {group.prestress:g})" if group.prestress else "")] += group.n
    return tuple(f"{count}{label}" for label, count in counts.items())


def _used(sections: list[PreparedSection]) -> list[tuple[Material, float | None]]:
    used: list[tuple[Material, float | None]] = [(section.concrete, None) for section in sections]
    return used + [(s.steel_of(bar), bar.d) for s in sections for bar in s.bars]


def _materials(sections: list[PreparedSection]) -> Iterator[result.MaterialResult]:
    diameters: dict[tuple[str, str | None, float, float | None, float], set[float | None]] = {}
    for material, diameter in _used(sections):
        strength, modulus, strain = (material.values.get(key) for key in ("strength", "modulus", "ultimate_strain"))
        if isinstance(strength, float) and isinstance(strain, float):
            key = material.name, material.diagram, strength, modulus if isinstance(modulus, float) else None, strain
            diameters.setdefault(key, set()).add(diameter)
    for (name, diagram, strength, modulus, strain), sizes in diameters.items():
        yield result.MaterialResult(
            name=name,
            diameters=tuple(sorted(filter(None, sizes))),
            diagram=diagram,
            strength=rounded(strength),
            modulus=modulus and rounded(modulus),
            ultimate_strain=rounded(strain),
        )
