"""A plate's section as the solver takes it."""

import math
from functools import lru_cache

import numpy as np

from checker.engine.fire.strips import WIDTH, strip_at
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.sections import Layer, Plate
from checker.solver.capacity import capacity
from checker.solver.plate.johansen import envelope_table, johansen_utilisation
from checker.solver.plate.laminate import Array, Laminate, in_axes

_RAYS = 360  # round a strip's envelope; a multiple of four, so that pure bending is one of them
_PAIRS = 6  # of strips at right angles, round a plate whose bars are not
_KEPT = 512  # laminates, and strips' tables of 50 kB each


def plate_of(section: PreparedSection) -> Plate:
    if not isinstance(section.stated, Plate):
        raise UnknownError(Gap("plates_only"))
    return section.stated


def plate_along_axes(section: PreparedSection) -> Plate:
    """For what knows only bars along x and y."""
    if (plate := plate_of(section)).is_skew:
        raise UnknownError(Gap("skew_layers", section.name))
    return plate


def area_of(layer: Layer, loss: float) -> float:
    return (1 - loss) * math.pi * layer.d**2 / 4 / layer.spacing


def laminate(section: PreparedSection, loss: float, variant: str, ledger: Ledger) -> Laminate:
    plate, basis = _laminate(section, loss, variant)
    ledger.include(basis)
    return plate


@lru_cache(maxsize=_KEPT)
def _laminate(section: PreparedSection, loss: float, variant: str) -> tuple[Laminate, Ledger]:
    plate, steels, ledger = plate_of(section), [section.steel_of(bar, variant) for bar in section.bars], Ledger()

    def of_steels(key: str) -> Array:
        return np.array([steel.get(key if key in steel.values else "strength", ledger) for steel in steels], float)

    return Laminate(
        h=plate.h,
        z=np.array([layer.z for layer in plate.layers], float),
        angle=np.array([layer.radians for layer in plate.layers], float),
        area=np.array([area_of(layer, loss) for layer in plate.layers], float),
        tension=of_steels("strength"),
        compression=np.minimum(of_steels("compressive_strength"), of_steels("strength")),
        modulus=np.array([steel.get("modulus", ledger) for steel in steels], float),
    ), ledger


def strips_utilisation(
    section: PreparedSection, plate: Laminate, forces: Array, state: tuple[float, float, str], ledger: Ledger
) -> Array:
    """Johansen's condition. `state` is the loss of steel, the factor on the concrete and the materials' variant."""

    def of_pair(angle: float, twist: bool) -> Array:
        tables = []
        for own in (angle, angle + math.pi / 2):
            table, basis = strip_envelope(section, own, *state)
            tables.append(table)
            ledger.include(basis)
        return johansen_utilisation(in_axes(forces, angle) * [1, 1, 1, 1, 1, twist], *tables)

    if (grid := plate.grid) is not None:
        return of_pair(grid, twist=True)
    # Bars that cross a strip carry twist too, so the product form would be too strict: each strip stands alone.
    angles = {*(plate.angle[0] + np.arange(_PAIRS) * math.pi / 2 / _PAIRS), *plate.angle}
    pairs = {round(float(angle), 12) % (math.pi / 2) for angle in angles}
    return np.asarray(np.max([of_pair(angle, twist=False) for angle in pairs], axis=0))


@lru_cache(maxsize=_KEPT)
def strip_envelope(
    section: PreparedSection, angle: float, loss: float, factor: float, variant: str
) -> tuple[Array, Ledger]:
    """The table of a strip's ultimate moments per unit width, and what its materials rest on."""
    mechanics, basis = strip_at(section, angle).corroded(loss).mechanics(factor, variant)
    angles, depth = np.linspace(0, 2 * np.pi, _RAYS, endpoint=False), plate_of(section).h
    axial, moment = np.round(np.cos(angles), 12), np.round(np.sin(angles), 12) * depth / 2
    rays = WIDTH * depth * np.column_stack([axial, moment, np.zeros(_RAYS)])
    used = capacity(mechanics, rays).utilisation
    # A ray that did not converge is left out, and the chord across it lies within the envelope.
    points = (rays / used[:, None] / WIDTH)[~np.isnan(used)]
    return envelope_table(points[:, 0], points[:, 1]), basis
