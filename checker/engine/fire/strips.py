"""A plate as two strips a metre wide, one along each direction of its bars."""

import math
from collections.abc import Iterator
from itertools import product

from checker.engine.prepared import PreparedSection
from checker.model.layout import PlacedBar
from checker.model.members import ForceRow
from checker.model.sections import Plate, Rectangle

WIDTH = 1000.0


def strip(section: PreparedSection, direction: str) -> PreparedSection:
    plate = section.stated
    assert isinstance(plate, Plate)
    stated = Rectangle.model_construct(shape="rectangle", b=WIDTH, h=plate.h, concrete=plate.concrete)
    bars = [
        PlacedBar(
            group, WIDTH / 2, layer.z, layer.d, math.pi * layer.d**2 / 4 * WIDTH / layer.spacing, layer.steel, 0.0
        )
        for group, layer in enumerate(plate.layers)
        if layer.direction == direction
    ]
    return PreparedSection(section.name, stated, section.materials).with_bars(bars)


def strip_rows(row: ForceRow, direction: str) -> Iterator[ForceRow]:
    """The twist and the in-plane shear are added either way, which is a safe yield criterion."""
    moment, force = (getattr(row, f"{component}{direction}") for component in "MN")
    for twist, shear in product({row.Mxy, -row.Mxy}, {row.Nxy, -row.Nxy}):
        yield ForceRow.model_construct(state=row.state, name=row.name, at=row.at, My=moment + twist, N=force + shear)
