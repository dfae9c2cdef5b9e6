"""A plate's section with the values of its materials for each kind of run."""

import ast
import math
from typing import Any

from checker.engine.evaluation import Evaluation
from checker.engine.examiner import Examiner
from checker.engine.facts import MemberSource
from checker.engine.items import Items
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.engine.values import UnknownError, missing
from checker.model.sections import Plate
from checker.solver.plate.fem.layers import Bars, Concrete, Laminate

_DOWEL = 1 / 15  # in service only: the manual keeps dowel action out of strength
_PEAK_STRAIN = 0.002  # at least; a pack's smaller value is the knee of its bilinear diagram


def defined(examiner: Examiner, subject: Subject, name: str, ledger: Ledger) -> Any:
    """The value of one of the pack's definitions. Raises `UnknownError`."""
    if name not in examiner.pack.definitions:
        raise UnknownError(missing(name))
    source = MemberSource(Items(subject, None, (), {}))
    evaluation = Evaluation(source, examiner.pack.definitions, examiner.pack.tables)
    value = evaluation.value(ast.Name(name))
    if gap := value.gap_at(0):
        raise UnknownError(gap)
    ledger.include(source.ledger)
    return value.at(0)


def gross(section: PreparedSection, ledger: Ledger) -> Laminate:
    """For the elastic analysis, which has no use for strengths."""
    assert isinstance(section.stated, Plate)
    key = "mean_modulus" if "mean_modulus" in section.concrete.values else "modulus"
    return Laminate(section.stated.h, Concrete(section.concrete.get(key, ledger), math.inf, math.inf))


def reinforced(subject: Subject, ledger: Ledger, service_modulus: float | None = None) -> Laminate:
    """With design values, or with normative ones if it is given a modulus for service."""
    section, stated, service = subject.section, subject.section.stated, service_modulus is not None
    assert isinstance(stated, Plate)
    material = section.concrete
    strength = material.get("strength", ledger) * (material.normative_factor(ledger) if service else 1.0)
    peak = max(material.values.get("peak_strain", 0.0), _PEAK_STRAIN)
    concrete = Concrete(
        service_modulus or material.get("modulus", ledger),
        strength,
        material.get(f"{'characteristic' if service else 'design'}_tensile_strength", ledger),
        peak,
        max(material.get("ultimate_strain", ledger), peak),
        grade=material.values.get("cube_strength", strength / 0.8),
    )
    left = 1 - (subject.member.survey.corrosion if subject.member.survey else 0.0)
    sheets = []
    for layer in stated.layers:
        steel = section.materials.steel(layer.steel, layer.d)
        top = steel.get("strength", ledger) * (steel.normative_factor(ledger) if service else 1.0)
        area = left * math.pi * layer.d**2 / 4 / layer.spacing
        compressive = min(steel.values.get("compressive_strength", top), top)
        values = steel.get("modulus", ledger), top, compressive, steel.get("ultimate_strain", ledger)
        sheets.append(Bars(area, stated.h / 2 - layer.z, layer.radians, layer.d, *values))
    return Laminate(stated.h, concrete, sheets, _DOWEL if service else 0.0)
