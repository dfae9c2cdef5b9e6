"""A plate's section with the values of its materials for each kind of run."""

import math

from checker.engine.analysis.sections import elastic_modulus
from checker.engine.plate_sections import area_of
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.model.sections import Plate
from checker.solver.plate.fem.layers import Bars, Concrete, Laminate

_DOWEL = 1 / 15  # in service only: the manual keeps dowel action out of strength
_PEAK_STRAIN = 0.002  # at least; a pack's smaller value is the knee of its bilinear diagram


def gross(section: PreparedSection, ledger: Ledger) -> Laminate:
    """For the elastic analysis, which has no use for strengths."""
    assert isinstance(section.stated, Plate)
    return Laminate(section.stated.h, Concrete(elastic_modulus(section, ledger), math.inf, math.inf))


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
    sheets = []
    for layer in stated.layers:
        steel = section.materials.steel(layer.steel, layer.d)
        top = steel.get("strength", ledger) * (steel.normative_factor(ledger) if service else 1.0)
        area = area_of(layer, subject.corrosion)
        compressive = min(steel.values.get("compressive_strength", top), top)
        values = steel.get("modulus", ledger), top, compressive, steel.get("ultimate_strain", ledger)
        sheets.append(Bars(area, stated.h / 2 - layer.z, layer.radians, layer.d, *values))
    return Laminate(stated.h, concrete, sheets, _DOWEL if service else 0.0)
