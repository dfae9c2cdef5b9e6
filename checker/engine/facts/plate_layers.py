"""Facts about a plate's bars. They take a direction, "x" or "y", and a face: 1 bottom, −1 top, 0 the whole depth."""

from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np

from checker.engine.facts.registry import fact, required
from checker.engine.items import Items
from checker.engine.plate_sections import area_of, plate_along_axes, plate_of
from checker.engine.values import UnknownError, Value, everywhere, first_gaps
from checker.model.sections import Layer

_Measure = Callable[[Items, list[Layer], int], float]


def _depth(at: Items, layer: Layer, face: int) -> float:
    """From the opposite face."""
    return plate_of(at.section).h - layer.z if face > 0 else layer.z


def _of_layers(name: str, unit: str, measure: _Measure) -> None:
    """Zero where there are no such bars. Bars on the mid-plane belong to both faces."""

    def table(at: Items) -> Any:
        plate, found = plate_along_axes(at.section), np.zeros((2, 3))
        for (row, way), side in product(enumerate("xy"), (-1, 0, 1)):
            own = [x for x in plate.layers if x.axis == way and side * (plate.h / 2 - x.z) >= 0]
            found[row, side] = measure(at, own, side) if own else 0.0
        return found

    def compute(at: Items, direction: Value, face: Value) -> Value:
        if (gaps := first_gaps(direction.gaps, face.gaps)) is not None:
            raise UnknownError(next(filter(None, gaps.ravel())))
        found, along_y = at.kept(table, lambda: table(at)), np.asarray(direction.data == "y")
        if not everywhere((along_y | (direction.data == "x")) & ((abs(face.data) == 1) | (face.data == 0))):
            raise ValueError(f'{name} takes "x" or "y", and a face of 1, -1 or 0')
        return Value(found[along_y.astype(int), np.asarray(face.data, int)])

    fact(unit, name=name, arguments=2, itemwise=True)(compute)


def _effective_depth(at: Items, layers: list[Layer], face: int) -> float:
    return float(np.average([_depth(at, x, face) for x in layers], weights=[area_of(x, 0) for x in layers]))


def _cover(at: Items, layers: list[Layer], face: int) -> float:
    return min(plate_of(at.section).h - _depth(at, x, face) - x.d / 2 for x in layers)


def _clear_gap(at: Items, layers: list[Layer], face: int) -> float:
    """Layers that overlap in depth are taken as evenly interleaved."""
    gaps = []
    for layer in layers:
        beside = [x for x in layers if abs(x.z - layer.z) < (x.d + layer.d) / 2]
        gaps.append((1 - sum(x.d / x.spacing for x in beside)) / sum(1 / x.spacing for x in beside))
    return min(gaps)


def yield_strength(at: Items, layer: Layer) -> float:
    steel = at.section.materials.steel(layer.steel, layer.d)
    key = "characteristic_strength" if "characteristic_strength" in steel.values else "strength"
    return float(steel.get(key, at.ledger))


def _force(at: Items, layers: list[Layer], face: int) -> float:
    steel = at.section.materials.steel
    return float(sum(area_of(x, at.corrosion) * steel(x.steel, x.d).get("strength", at.ledger) for x in layers))


_of_layers("plate_area", "mm2/m", lambda at, layers, _: sum(area_of(x, at.corrosion) for x in layers))
_of_layers("plate_force", "kN/m", _force)
_of_layers("plate_d", "mm", _effective_depth)
_of_layers("plate_cover", "mm", _cover)
_of_layers("plate_gap", "mm", _clear_gap)
_of_layers("plate_spacing", "mm", lambda at, layers, _: min(x.spacing for x in layers))
_of_layers("plate_dia", "mm", lambda at, layers, _: max(x.d for x in layers))
_of_layers("plate_f_yk", "MPa", lambda at, layers, _: min(yield_strength(at, x) for x in layers))


@fact("MPa", arguments=2)
def plate_tension(at: Items, direction: Value, face: Value) -> Value:
    """The greatest over the zone's rows, on the gross section; a face of 0 is the mid-plane."""
    if gap := direction.first_gap() or face.first_gap():
        raise UnknownError(gap)
    rows, depth = required(at.subject.rows("uls") or None, "forces (state: uls)"), plate_of(at.section).h

    def greatest(way: str, side: float) -> float:
        return float((rows.total(f"N{way}") / depth + side * 6 / depth**2 * rows.total(f"M{way}")).max())

    return Value(np.vectorize(greatest, otypes=[float])(direction.data, face.data)[()])
