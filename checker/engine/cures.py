"""The least change to a section that makes a failed rule pass, found by running the rule again."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from checker.engine.prepared import PreparedSection
from checker.engine.records import rounded
from checker.engine.result import Cure, Status
from checker.engine.rule_files import Rule
from checker.engine.runs import Run, Runner
from checker.engine.subject import Subject
from checker.model.sections import Links, Plate
from checker.wording import number, say

# How far the search goes. These are not limits of any code: the detailing rules judge the changed section.
MOST_STEEL = 0.08  # of the concrete's area
_CLOSEST_LINKS = 50
_MOST_COVER = 150
_AIMED_TRIALS, _AIMED_STRIDES = 8, 8
_COVER_FACTS = ("c_bar", "c_w", "c_t", "c_r")


@dataclass(frozen=True)
class _Change:
    name: str
    present: float
    unit: str
    values: Sequence[int]  # from the smallest change to the largest
    apply: Callable[[Subject, int], Subject]


def first_passing(
    values: Sequence[int],
    passes: Callable[[int], bool],
    start: int = 0,
    ratios: Mapping[int, float] | None = None,
) -> int | None:
    """Strides out from `start` and then closes in, so a change so large that it does harm is never tried early.

    If `passes` notes each value's utilisation in `ratios`, the first few steps aim at where it is 1.
    """
    failing, passing, stride = -1, len(values), max(len(values) // 64, 1)
    position, aims, reserves = min(start, len(values) - 1), _AIMED_TRIALS, list[tuple[int, float]]()
    while passing - failing > 1:
        failing, passing = (failing, position) if (met := passes(values[position])) else (position, passing)
        ratio = ratios.get(values[position], 0.0) if ratios else 0.0
        # Capacity is nearer to linear than its inverse. A ratio that disagrees with the verdict is no guide.
        reserves = [*reserves[-1:], (position, 1 / ratio)] if 0 < ratio < math.inf and met == (ratio <= 1) else []
        furthest = passing - 1 if passing < len(values) else min(position + _AIMED_STRIDES * stride, passing - 1)
        if aims and (aim := _aim(reserves)) is not None and failing <= aim <= passing:
            position, aims = min(max(aim, failing + 1), furthest), aims - 1
        else:
            position = (failing + passing) // 2 if passing < len(values) else min(position + stride, furthest)
        stride = min(2 * stride, len(values))
    return values[passing] if passing < len(values) else None


def _aim(reserves: Sequence[tuple[int, float]]) -> int | None:
    """The first position at which the line through two reserves reaches 1, if it rises."""
    if len(reserves) < 2 or (slope := (reserves[1][1] - reserves[0][1]) / (reserves[1][0] - reserves[0][0])) <= 1e-12:
        return None
    return reserves[1][0] + math.ceil((1 - reserves[1][1]) / slope)


def cures(runner: Runner, runs: Mapping[Subject, Run], language: str) -> Iterator[Cure]:
    """One for each section that fails."""
    failed = sorted((zone for zone in runs if runs[zone].status == Status.FAIL), key=lambda z: -runs[z].judgement.ratio)
    for section in dict.fromkeys(zone.section for zone in failed):
        worst = next(zone for zone in failed if zone.section is section)
        zones = [zone for zone in runs if zone.section is section]
        if cure := _cure(runner, zones, list(_changes(runner.rule, worst, runs[worst])), language):
            yield cure


def _cure(runner: Runner, zones: list[Subject], changes: list[_Change], language: str) -> Cure | None:
    ratios: dict[int, float] = {}

    def outcome(change: _Change, value: int) -> set[Status]:
        runs = [runner(change.apply(zone, value)) for zone in zones]
        ratios[value] = max(run.judgement.ratio for run in runs)
        return {run.status for run in runs}

    def passes(change: _Change, value: int) -> bool:
        return outcome(change, value) <= {Status.PASS, Status.NOT_APPLICABLE}

    def cure(change: _Change, needed: int | None) -> Cure:
        text = say(
            language,
            f"cures.{change.name}" + ("" if needed else "_in_vain"),
            section=zones[0].section.name,
            present=number(language, round(change.present, 0 if change.unit == "mm2" else 1)),
            needed=needed,
        )
        present = rounded(change.present)
        return Cure(
            section=zones[0].section.name,
            change=change.name,
            present=present,
            needed=needed,
            unit=change.unit,
            text=text,
        )

    for change in changes:
        if needed := first_passing(change.values, partial(passes, change), ratios=ratios):
            return cure(change, needed)
    # More cover that does not help is no news: the rule is then about something else, such as too much of it.
    last = changes[-1] if changes and changes[-1].values and changes[-1].name != "cover" else None
    return cure(last, None) if last and Status.FAIL in outcome(last, last.values[-1]) else None


def _changes(rule: Rule, zone: Subject, worst: Run) -> Iterator[_Change]:
    """The most economical first."""
    topic, section = rule.topic, zone.section
    if topic == "detailing.cover":
        yield from _more_cover(worst)
    elif topic == "strength.punching" and isinstance(section.stated, Plate):
        yield _deeper_slab(section.stated)
    elif section.is_plate:
        return
    elif topic in ("strength.shear", "strength.torsion") and section.links:
        yield _closer_links(section, section.links)
        if topic == "strength.torsion":
            yield from _more_steel(section, "all")
    elif topic == "strength.normal":
        if zone.member.kind in ("beam", "slab") and "row" in worst.place:
            moment = zone.rows(rule.rows or "uls").total("My")[worst.place["row"]]
            yield from _more_steel(section, "bottom" if moment > 0 else "top") if moment else ()
        yield from _more_steel(section, "all")


def _more_steel(section: PreparedSection, where: str) -> Iterator[_Change]:
    """The bars keep their places and their steel, and grow in proportion."""
    if not section.bars:
        return
    areas = section.geometry.areas
    chosen = np.ones(len(areas), dtype=bool) if where == "all" else section.geometry.bending(where).stretched
    if present := float(areas[chosen].sum()):

        @lru_cache(maxsize=1)  # the zones of a trial share it
        def grown(area: int) -> PreparedSection:
            sizes = (areas * np.where(chosen, area / present, 1.0)).tolist()
            return section.with_bars([replace(bar, area=size) for bar, size in zip(section.bars, sizes, strict=True)])

        def apply(zone: Subject, area: int) -> Subject:
            return zone.with_section(grown(area))

        most = MOST_STEEL * section.geometry.moments[0] - areas[~chosen].sum()
        yield _Change(f"{where}_steel", present, "mm2", range(math.floor(present) + 1, math.floor(most) + 1), apply)


def _closer_links(section: PreparedSection, links: Links) -> _Change:
    def apply(zone: Subject, spacing: int) -> Subject:
        stated = section.stated.model_copy(update={"links": links.model_copy(update={"spacing": float(spacing)})})
        changed = PreparedSection(section.name, stated, section.materials)
        changed.geometry = section.geometry
        return zone.with_section(changed)

    return _Change(
        "link_spacing", links.spacing, "mm", range(math.ceil(links.spacing) - 1, _CLOSEST_LINKS - 1, -1), apply
    )


def _deeper_slab(plate: Plate) -> _Change:
    def apply(zone: Subject, depth: int) -> Subject:
        raised = (layer.z + (depth - plate.h if layer.z > plate.h / 2 else 0) for layer in plate.layers)
        layers = tuple(layer.model_copy(update={"z": z}) for layer, z in zip(plate.layers, raised, strict=True))
        stated = plate.model_copy(update={"h": float(depth), "layers": layers})
        return zone.with_section(PreparedSection(zone.section.name, stated, zone.section.materials))

    return _Change("slab_depth", plate.h, "mm", range(math.floor(plate.h) + 1, math.floor(3 * plate.h)), apply)


def _more_cover(worst: Run) -> Iterator[_Change]:
    for name in _COVER_FACTS:
        if (value := worst.evaluation and worst.evaluation.names.get(name)) and not value.gap_at(worst.judgement.item):
            present = round(value.at(worst.judgement.item), 6)

            def apply(zone: Subject, cover: int, name: str = name) -> Subject:
                return replace(zone, floors={name: float(cover)})

            yield _Change("cover", present, "mm", range(max(math.floor(present), 0) + 1, _MOST_COVER + 1), apply)
