"""Elastic values of a bar's section: the gross concrete with its mean modulus, or what the model states."""

from dataclasses import dataclass, replace

import numpy as np

from checker.engine.materials import Materials
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.model import sections
from checker.model.analysis import AnalysisBlock
from checker.model.fields import fold
from checker.model.frame import Bar, StiffnessFactors
from checker.model.layout import Layout
from checker.model.submission import Model
from checker.solver.frame import torsion
from checker.solver.frame.structure import Array, rigidity


@dataclass(frozen=True)
class Elastic:
    rigidity: Array
    weight: float  # N/mm
    expansion: float
    size: tuple[float, float] = (np.nan, np.nan)  # along y and z

    def factored(self, factors: StiffnessFactors) -> Array:
        return np.asarray(self.rigidity * [factors.axial, factors.bending, factors.bending, factors.torsion])


def elastic_modulus(section: PreparedSection, ledger: Ledger) -> float:
    """The Russian codes have one modulus, the initial one; the DBN has a design value beside the mean."""
    concrete = section.concrete
    return float(concrete.get("mean_modulus" if "mean_modulus" in concrete.values else "modulus", ledger))


class ElasticSections:
    def __init__(self, model: Model, block: AnalysisBlock, materials: Materials, ledger: Ledger) -> None:
        self._model, self._block, self._materials, self._ledger = model, block, materials, ledger
        self._named: dict[str, Elastic] = {}
        self._torsion: dict[Layout, float] = {}

    def named(self, name: str) -> Elastic:
        """Raises `UnknownError` if the concrete has no modulus."""
        if name not in self._named:
            own = self._model.section_names[fold(name)]
            self._named[name] = self._gross(PreparedSection(own, self._model.sections[own], self._materials))
        return self._named[name]

    def stated(self, bar: Bar) -> Elastic:
        """A plane frame calls on neither Iz nor J, so any value serves for them."""
        modulus, inertia = bar.E or 0.0, bar.Iy or 0.0
        shear = modulus / (2 + 2 * (self._block.poisson if bar.poisson is None else bar.poisson))
        values = modulus * (bar.A or 0.0), modulus * inertia, modulus * (bar.Iz or inertia), shear * (bar.J or inertia)
        return Elastic(rigidity(*values), bar.weight or 0.0, bar.expansion or 0.0)

    def _gross(self, section: PreparedSection) -> Elastic:
        modulus, geometry = elastic_modulus(section, self._ledger), section.geometry
        area, iy, iz, iyz = geometry.moments
        iyz = iyz if abs(iyz) > 1e-9 * min(iy, iz) else 0.0
        if any(bar.prestress for bar in section.bars):
            self._ledger.assume("analysis.no_prestress")
        twisting = self._torsion_constant(section) / (2 + 2 * self._block.poisson)
        weight = self._block.unit_weight * 1e-6 * area
        return Elastic(modulus * rigidity(area, iy, iz, twisting, iyz), weight, self._block.expansion, geometry.size)

    def _torsion_constant(self, section: PreparedSection) -> float:
        match section.stated:
            case sections.Rectangle(b=b, h=h):
                return torsion.of_rectangle(b, h)
            case sections.Circle(d=d):
                return torsion.of_ring(d)
            case sections.Annulus(d=d, d_inner=inner):
                return torsion.of_ring(d, inner)
        if (layout := replace(section.geometry.layout, bars=())) not in self._torsion:
            self._torsion[layout] = torsion.of_shape(layout.concrete)
        return self._torsion[layout]
