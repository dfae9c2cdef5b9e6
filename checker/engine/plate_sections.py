"""A plate's section as the solver takes it."""

import math
from functools import lru_cache

import numpy as np

from checker.engine.fire.strips import WIDTH, strip
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.engine.values import Gap, UnknownError
from checker.model.sections import Layer, Plate
from checker.solver.capacity import capacity
from checker.solver.plate.johansen import envelope_table
from checker.solver.plate.laminate import Array, Laminate

_RAYS = 360  # round a strip's envelope; a multiple of four, so that pure bending is one of them


def plate_of(section: PreparedSection) -> Plate:
    if not isinstance(section.stated, Plate):
        raise UnknownError(Gap("plates_only"))
    return section.stated


def area_of(layer: Layer, loss: float) -> float:
    return (1 - loss) * math.pi * layer.d**2 / 4 / layer.spacing


def laminate(section: PreparedSection, loss: float, variant: str, ledger: Ledger) -> Laminate:
    plate, steels = plate_of(section), [section.steel_of(bar, variant) for bar in section.bars]

    def of_steels(key: str) -> Array:
        return np.array([steel.get(key if key in steel.values else "strength", ledger) for steel in steels], float)

    return Laminate(
        h=plate.h,
        z=np.array([layer.z for layer in plate.layers], float),
        angle=np.array([0 if layer.direction == "x" else math.pi / 2 for layer in plate.layers], float),
        area=np.array([area_of(layer, loss) for layer in plate.layers], float),
        tension=of_steels("strength"),
        compression=np.minimum(of_steels("compressive_strength"), of_steels("strength")),
        modulus=np.array([steel.get("modulus", ledger) for steel in steels], float),
    )


@lru_cache(maxsize=256)
def strip_envelope(
    section: PreparedSection, direction: str, loss: float, factor: float, variant: str
) -> tuple[Array, Ledger]:
    """The table of a strip's ultimate moments per unit width, and what its materials rest on."""
    mechanics, basis = strip(section, direction).corroded(loss).mechanics(factor, variant)
    angles, depth = np.linspace(0, 2 * np.pi, _RAYS, endpoint=False), plate_of(section).h
    axial, moment = np.round(np.cos(angles), 12), np.round(np.sin(angles), 12) * depth / 2
    rays = WIDTH * depth * np.column_stack([axial, moment, np.zeros(_RAYS)])
    used = capacity(mechanics, rays).utilisation
    # A ray that did not converge is left out, and the chord across it lies within the envelope.
    points = (rays / used[:, None] / WIDTH)[~np.isnan(used)]
    return envelope_table(points[:, 0], points[:, 1]), basis
