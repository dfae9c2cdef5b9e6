"""A plate as two strips a metre wide, one along each direction of its bars."""

import math
from dataclasses import replace

from checker.engine.prepared import PreparedSection
from checker.model.sections import Plate, Rectangle

WIDTH = 1000.0


def strip(section: PreparedSection, direction: str) -> PreparedSection:
    """A plate with skew bars has none in its strips, so that nothing is rated by a part of them."""
    whole = strip_at(section, math.pi / 2 * (direction == "y"))
    return whole.with_bars(()) if is_skew(section) else whole


def is_skew(section: PreparedSection) -> bool:
    return isinstance(section.stated, Plate) and section.stated.is_skew


def strip_at(section: PreparedSection, angle: float) -> PreparedSection:
    """At an angle to x, with the share cos² of each layer's area."""
    plate = section.stated
    assert isinstance(plate, Plate)
    stated = Rectangle.model_construct(shape="rectangle", b=WIDTH, h=plate.h, concrete=plate.concrete)
    bars = [
        replace(bar, y=WIDTH / 2, area=share * bar.area * WIDTH / layer.spacing)
        for bar, layer in zip(section.bars, plate.layers, strict=True)
        if (share := math.cos(layer.radians - angle) ** 2) > 1e-9
    ]
    return PreparedSection(section.name, stated, section.materials).with_bars(bars)
