"""The least tension steel of a rectangle. A closed-form guess starts the search; the pack's own rules end it."""

import math
from dataclasses import dataclass, replace

import numpy as np

from checker.engine.cures import MOST_STEEL, first_passing
from checker.engine.examiner import Examiner
from checker.engine.prepared import PreparedSection
from checker.engine.records import Record, rounded
from checker.engine.result import DECIDED, Check, Status, verdict_of
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.solver.capacity import capacity

DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)

_MOST_CHOICES = 4
_BAR_PITCH = 50  # mm of width for each bar of a layer, in at most two layers; only to keep the choices sensible


class Choice(Record):
    count: int
    diameter: float
    area: float
    utilisation: float | None


class Sizing(Record):
    """Areas in mm². `required` is null if no area passes, and `reasons` then says why."""

    first_guess: float | None
    required: float | None
    steel_yields: bool | None = None
    choices: tuple[Choice, ...] = ()
    reasons: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    recalled: bool = False


def first_guess(moment: float, section: PreparedSection) -> float:
    """Bambura and Sazonova (2017), equations 6 to 9. It knows nothing of the width, and is unsafe past balance."""
    (bar, *compressed), height, ledger = section.bars, section.geometry.size[1], Ledger()
    steel, crushing = section.steel_of(bar).steel_law(ledger), section.concrete.get("ultimate_strain", ledger)
    depth = height - bar.z
    neutral_axis = depth * crushing / (crushing + max(steel.strength - bar.prestress, 0) / steel.modulus)
    for other in compressed:
        moment -= other.area * section.steel_of(other).get("strength", ledger) * (neutral_axis - height + other.z)
    return float(moment / (2 * steel.strength * (depth - neutral_axis))) if depth > neutral_axis else math.nan


@dataclass(frozen=True)
class _Trial:
    examiner: Examiner
    subject: Subject

    def section(self, area: float, diameter: float | None) -> PreparedSection:
        bar, *others = self.subject.section.bars
        return self.subject.section.with_bars([replace(bar, area=area, d=diameter), *others])

    def checks(self, area: float, diameter: float | None) -> list[Check]:
        """Without the requirements that have no rule: they concern the member, and sizing sees only a section."""
        zone = self.subject.with_section(self.section(area, diameter))
        return [check for check in self.examiner.topic("strength.normal", [zone], cure=False) if check.clause]

    def passes(self, area: float, diameter: float | None) -> bool:
        return verdict_of(check.status for check in self.checks(area, diameter)) == "pass"


def size(examiner: Examiner, diameter: float | None) -> Sizing:
    """For the model's one member, whose first bar is the steel to be found."""
    (subject,) = examiner.subjects(examiner.model.members[0])
    trial, rows = _Trial(examiner, subject), subject.rows("uls")
    offered = (diameter,) if diameter else DIAMETERS
    if rows.total("N")[0] < 0:  # an imperfection bends the section sideways, which a bare area cannot answer
        diameter = max(offered)
    guess = first_guess(float(rows.total("My")[0]), trial.section(1.0, diameter))
    guess_shown = round(guess) if guess > 0 else None
    areas = range(1, math.floor(MOST_STEEL * subject.section.geometry.moments[0]))
    area = first_passing(areas, lambda area: trial.passes(area, diameter), start=guess_shown or 0)
    if area is None:
        open_ = (c for c in trial.checks(areas[-1], diameter) if c.status not in (Status.NOT_APPLICABLE, Status.ADVICE))
        reasons = dict.fromkeys(check.reason for check in open_ if check.reason)
        return Sizing(first_guess=guess_shown, required=None, reasons=tuple(reasons))
    deciding = [check for check in trial.checks(area, diameter) if check.status in DECIDED and not check.comparison]
    return Sizing(
        first_guess=guess_shown,
        required=area,
        steel_yields=_yields(trial.section(area, diameter), [rows.total(key)[0] for key in ("N", "My", "Mz")]),
        choices=_choices(trial, area, offered),
        assumptions=tuple(dict.fromkeys(text for check in deciding for text in check.assumptions)),
        recalled=any(check.evidence == "recalled" for check in deciding),
    )


def _yields(prepared: PreparedSection, forces: list[float]) -> bool:
    section = prepared.mechanics()[0]
    bar = section.bars[0]
    strain = section.strain_at(capacity(section, forces).plane[0], (bar.y, bar.z))[0] + bar.initial_strain
    return bool(np.nan_to_num(strain) >= bar.law.yield_strain)


def _choices(trial: _Trial, required: float, diameters: tuple[float, ...]) -> tuple[Choice, ...]:
    """Each is checked with its own diameter, on which the strength of a class may depend."""
    most, found = 2 * max(int(trial.subject.section.geometry.size[0] // _BAR_PITCH), 1), []
    for diameter in diameters:
        one = math.pi * diameter**2 / 4
        needed = math.ceil(required / one)
        for count in range(max(needed - 1, 2), min(max(needed + 1, 2), most if len(diameters) > 1 else 1000) + 1):
            checks = trial.checks(count * one, diameter)
            if verdict_of(check.status for check in checks) == "pass":
                used = max(check.utilisation or 0.0 for check in checks if check.status == Status.PASS)
                found.append(Choice(count=count, diameter=diameter, area=rounded(count * one, 5), utilisation=used))
                break
    return tuple(sorted(found, key=lambda choice: (choice.area, choice.count))[:_MOST_CHOICES])
