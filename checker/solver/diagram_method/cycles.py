"""Short-term unloading and reloading along a path of strain (3.85) to (3.92). Tension is positive."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.polynomial import Polynomial

from checker.solver.diagram_method.concrete import Branch, Curve, curve, plain_omega
from checker.solver.laws import Steel

# By the signs of the first loading and the next: a, b and c for the peak stress, the modulus and the peak strain.
Corrections = Mapping[tuple[int, int], Sequence[Sequence[float]]]


class PathError(Exception):
    """The path goes where the model does not: `cause` is end_of_diagram, reload_omega or reload_past_peak."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause


def unloading_ratio(secant_ratio: float) -> float:
    """γp, the share of the initial modulus that concrete unloads with."""
    return 1.05 * math.sqrt(secant_ratio)


def correction_factors(coefficients: Sequence[Sequence[float]], damage: float) -> tuple[float, ...]:
    """(3.92), where `damage` is α."""
    return tuple(float(Polynomial([1.0, *row])(damage)) for row in coefficients)


@dataclass(frozen=True)
class Cyclic:
    curves: Mapping[int, Curve]  # -1 for compression and +1 for tension
    corrections: Corrections
    curved_unloading: bool = False
    # The manual's ω for reloading with the same sign cannot be recovered: a number, "plain" for (3.6), or unknown.
    reload_omega: float | str | None = None
    ultimate_strain: float = math.inf  # in compression


@dataclass(frozen=True)
class _Leg:
    """A loading curve, and how far along it the concrete has been."""

    sign: int
    curve: Curve
    origin: float = 0.0
    reach: float = 0.0

    @property
    def stress(self) -> float:
        return float(self.curve.stress(self.reach))

    @property
    def ratio(self) -> float:
        return self.stress / (self.curve.modulus * self.reach) if self.reach else 1.0

    @property
    def recovery(self) -> float:
        """The strain that full unloading gives back."""
        return self.stress / (unloading_ratio(self.ratio) * self.curve.modulus)

    def unloaded(self, strain: float, curved: bool) -> float:
        back, share = self.reach - strain, unloading_ratio(self.ratio)
        if curved and share < 1:
            shape = Curve(self.stress, self.curve.modulus, share, Branch(1.0, plain_omega(share)))
            return self.stress - float(shape.stress(min(back, shape.peak_strain)))
        return self.stress - share * self.curve.modulus * back

    def damage(self, stress: float) -> float:
        """α, for loading anew from this stress."""
        lost = float(self.curve.ratio(stress / self.curve.strength)) - self.ratio
        if self.reach > self.curve.peak_strain * (1 + 1e-9):
            raise PathError("reload_past_peak")
        return max(lost, 0.0) / (1 - self.curve.peak_ratio)


def concrete_path(concrete: Cyclic, strains: Sequence[float]) -> Iterator[float]:
    """The stress at each strain, with straight runs between them. Raises `PathError` where it cannot go on."""
    sign = next((1 if strain > 0 else -1 for strain in strains if strain), -1)
    leg, last, stress, unloading = _Leg(sign, concrete.curves[sign]), 0.0, 0.0, False
    for strain in strains:
        if unloading and leg.sign * (strain - last) > 0:
            leg = _reloaded(concrete, leg, last, stress)
        elif leg.sign * (strain - leg.origin) < leg.reach - leg.recovery:
            leg = _reversed(concrete, leg)
        along = leg.sign * (strain - leg.origin)
        if max(along / leg.curve.end_strain, -strain / concrete.ultimate_strain) > 1 + 1e-9:
            raise PathError("end_of_diagram")
        leg, unloading = replace(leg, reach=max(along, leg.reach)), along < leg.reach
        last, stress = strain, leg.unloaded(along, concrete.curved_unloading) if unloading else leg.stress
        yield leg.sign * stress + 0.0


def _reversed(concrete: Cyclic, leg: _Leg) -> _Leg:
    """The manual lowers the modulus twice, by γp and by its table; the lower of the two is taken, once."""
    first = concrete.curves[-leg.sign]
    stress, modulus, strain = correction_factors(concrete.corrections[leg.sign, -leg.sign], leg.damage(0.0))
    modulus = min(modulus, unloading_ratio(leg.ratio))
    shape = curve(stress * first.strength, modulus * first.modulus, strain * first.peak_strain, bool(first.falling))
    return _Leg(-leg.sign, shape, leg.origin + leg.sign * (leg.reach - leg.recovery))


def _reloaded(concrete: Cyclic, leg: _Leg, strain_now: float, stress_now: float) -> _Leg:
    """The corrected curve, moved along the strain axis to pass through the present point."""
    first = concrete.curves[leg.sign]
    stress, modulus, strain = correction_factors(concrete.corrections[leg.sign, leg.sign], leg.damage(stress_now))
    if concrete.reload_omega is None:
        raise PathError("reload_omega")
    shape = curve(stress * first.strength, modulus * first.modulus, strain * first.peak_strain, bool(first.falling))
    if not isinstance(concrete.reload_omega, str):
        shape = replace(shape, rising=Branch(1.0, concrete.reload_omega))
    if stress_now > shape.strength:
        raise PathError("end_of_diagram")
    reach = float(shape.strain(max(stress_now, 0.0) / shape.strength))
    return _Leg(leg.sign, shape, strain_now - leg.sign * reach, reach)


def steel_path(steel: Steel, strains: Sequence[float]) -> Iterator[float]:
    """Elastic until it meets its curve. Each sign has its own curve, which starts where the stress last was nil."""
    permanent = {1: 0.0, -1: 0.0}
    for strain in strains:
        elastic = strain - permanent[1] + permanent[-1]
        sign = int(np.copysign(1, elastic))
        along = abs(elastic) + permanent[sign]
        if along > steel.ultimate_strain * (1 + 1e-12):
            raise PathError("end_of_diagram")
        stress = min(steel.modulus * abs(elastic), abs(steel.stress(sign * along)))
        permanent[sign] = along - stress / steel.modulus
        yield sign * stress + 0.0
