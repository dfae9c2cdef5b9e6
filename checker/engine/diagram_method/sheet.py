"""One material on its own: its diagrams and the values derived for it. Tension is positive along the curves."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from checker.engine.diagram_method import concrete as curved
from checker.engine.diagram_method import conditions
from checker.engine.diagram_method.histories import History, Response, respond
from checker.engine.diagram_method.tables import note
from checker.engine.material import Material
from checker.engine.records import Pair, Record, rounded
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.materials import CURVED
from checker.solver import laws
from checker.solver.diagram_method import concrete, long_term, pavlikov, steel
from checker.wording import say

_POINTS = 60


class MaterialSheet(Record):
    """Stresses are in MPa and strains are ratios. `reasons` says what could not be given."""

    name: str
    type: str
    diagram: str | None
    strengths: Literal["design", "normative"]
    values: dict[str, float]  # magnitudes
    curves: dict[str, tuple[Pair, ...]]  # strain and stress
    history: Response | None
    assumptions: tuple[str, ...]
    recalled: tuple[str, ...]
    reasons: tuple[str, ...]


def material_sheet(material: Material, normative: bool, history: History | None, language: str) -> MaterialSheet:
    # The manual's creep is a function of the normative strength.
    normative = normative or bool(history and history.ages)
    work, response = _Work(material, normative), None
    parts = (work.compression, work.tension, work.creep, work.shrinkage, work.heating)
    for part in parts if material.entry.type == "concrete" else (work.steel,):
        with work.noting_gaps():
            part()
    if history:
        with work.noting_gaps():
            response, stop = respond(material, work.ledger, normative, history)
            work.gaps += [stop] if stop else []
    texts = (say(language, x) if isinstance(x, str) else x.describe(language) for x in work.ledger.assumptions)
    return MaterialSheet(
        name=material.name,
        type=material.entry.type,
        diagram=material.diagram,
        strengths="normative" if normative else "design",
        values={key: rounded(value) for key, value in work.values.items()},
        curves=work.curves,
        history=response,
        assumptions=tuple(texts),
        recalled=tuple(sorted(name for evidence, name in work.ledger.marks if evidence == "recalled")),
        reasons=tuple(dict.fromkeys(gap.describe(language) for gap in work.gaps)),
    )


class _Work:
    def __init__(self, material: Material, normative: bool) -> None:
        self._material, self._plain, self._normative = material, material.plain, normative
        self.ledger = Ledger()
        self.values: dict[str, float] = {}
        self.curves: dict[str, tuple[Pair, ...]] = {}
        self.gaps: list[Gap] = []

    @contextmanager
    def noting_gaps(self) -> Iterator[None]:
        try:
            yield
        except UnknownError as error:
            self.gaps.append(error.gap)

    def compression(self) -> None:
        plain, ledger, factor, under = self._plain, self.ledger, self._factor(), self._under()
        self.values["strength"] = factor * self._material.get("strength", ledger)
        law = curved.law(plain, ledger, factor, under) if under else plain.short_term_law(ledger, factor)
        first = law.pieces[0]
        peak = law.softens_at if plain.diagram not in ("bilinear", "trilinear") else plain.get("peak_strain", ledger)
        self.values |= {"initial_slope": first.coefficients[1], "peak_strain": peak}
        self.values["ultimate_strain"] = law.ultimate_strain
        if law.uniform_strain < law.ultimate_strain:
            self.values["uniform_strain"] = law.uniform_strain
        self._draw_law("compression", law, -1, peak)
        if plain.diagram in CURVED:
            shape = curved.compression(plain, ledger, factor)
            shown = under.isochrone(shape) if under else shape
            self.values |= {"initial_slope": shown.modulus * shown.rising.start, "peak_strain": shown.peak_strain}
            self.values |= {"peak_ratio": shown.peak_ratio, "end_strain": shown.end_strain}
            if under:
                self._draw_law("short_term", curved.law(plain, ledger, factor), -1, shape.peak_strain)
        elif plain.diagram == "pavlikov":
            found = pavlikov.shape(first.coefficients[1] * peak / law.strength)
            self.values |= {"eta_u": found.ultimate_level, "alpha": found.residual}
            self.values |= {f"A{k}": a for k, a in enumerate(found.coefficients, 1)}

    def tension(self) -> None:
        key = "characteristic_tensile_strength" if self._normative else "design_tensile_strength"
        if self._plain.diagram in CURVED and key in self._plain.values:
            self.values["tensile_strength"] = self._material.get(key, self.ledger)
            shape, under = curved.tension(self._plain, self.ledger, self._normative), self._under()
            shape = under.isochrone(shape) if under else shape
            self.values |= {"tensile_strength": shape.strength, "tensile_peak_strain": shape.peak_strain}
            self._draw_law("tension", concrete.law(shape), 1, shape.peak_strain)

    def creep(self) -> None:
        plain, entry = self._plain, self._plain.concrete
        if entry.humidity is None and entry.surface_modulus is None:
            return
        if under := self._under():
            loading, self.values["long_term_ratio"] = under.loading, under.strength_ratio
        else:
            loading = long_term.Loading(conditions.creep(plain, self.ledger), long_term.MATURE)
            note(self.ledger, plain, "final_creep")
        self.values["creep_characteristic"] = loading.characteristic
        self.values["creep_measure"] = float(loading.creep.measure_after(loading.age, loading.duration))
        if under and self._normative and not loading.soft:
            shape = curved.aged(plain, self.ledger, curved.compression(plain, self.ledger, self._factor()), loading.age)
            stresses = np.linspace(0, min(shape.strength, self.values["strength"]), _POINTS)
            strains = loading.creep.strain_after(shape, stresses, loading.age, loading.duration)
            self._draw("creep_measure", -strains, -stresses)

    def shrinkage(self) -> None:
        if drying := conditions.shrinkage(self._plain, self.ledger):
            self.values["shrinkage"] = -conditions.shrinkage_strain(self._plain, self.ledger)
            self.values["final_shrinkage"] = float(drying.at(math.inf))

    def heating(self) -> None:
        if temperature := self._plain.concrete.temperature:
            self.values["poisson_ratio"] = concrete.poisson_ratio(temperature)
            if not self._plain.values.keys().isdisjoint(("modulus", "mean_modulus")):
                self.values["heated_modulus"] = conditions.initial_modulus(self._plain, self.ledger)

    def steel(self) -> None:
        law = self._material.steel_law(self.ledger, self._factor())
        strains, stresses = map(np.array, law.points)
        self.values |= {"strength": law.strength, "initial_slope": law.modulus, "ultimate_strain": law.ultimate_strain}
        self.values |= {"greatest_tension": stresses[-1], "greatest_compression": -stresses[0]}
        self._draw("compression", [0, *strains[strains < 0][::-1]], [0, *stresses[strains < 0][::-1]])
        self._draw("tension", [0, *strains[strains > 0]], [0, *stresses[strains > 0]])
        if cracks := self._material.steel.between_cracks:
            bond = steel.LONG_BOND if cracks.load == "long" else steel.SHORT_BOND
            bare = np.union1d([0, min(cracks.stress / law.modulus, law.ultimate_strain)], strains[strains > 0])
            at_crack = np.interp(bare, strains, stresses)
            self._draw("between_cracks", bare * steel.mean_strain_share(at_crack, cracks.stress, bond), at_crack)
            self.values["psi"] = float(steel.mean_strain_share(law.strength, cracks.stress, bond))

    def _factor(self) -> float:
        return self._material.normative_factor(self.ledger) if self._normative else 1.0

    def _under(self) -> conditions.Sustained | None:
        return conditions.sustained(self._plain, self.ledger) if self._plain.concrete.long_term else None

    def _draw_law(self, name: str, law: laws.ConcreteLaw, sign: int, peak: float) -> None:
        # Closer points at small strains, where the curve turns.
        spread = law.ultimate_strain * np.linspace(0, 1, _POINTS)[1:-1] ** 1.5
        strains = np.union1d(spread, [min(peak, law.ultimate_strain), *(piece.end for piece in law.pieces)])
        self._draw(name, [0, *(sign * strains)], [0, *(sign * law.stress(strain) for strain in strains.tolist())])

    def _draw(self, name: str, strains: ArrayLike, stresses: ArrayLike) -> None:
        points = np.column_stack([strains, stresses]).tolist()
        self.curves[name] = tuple(dict.fromkeys((rounded(strain), rounded(stress)) for strain, stress in points))
