"""What a result says of a plate's places."""

from checker.engine.records import Pair, Record


class PlaceOutcome(Record):
    name: str
    point: tuple[float, ...] | None
    status: str
    utilisation: float | None


class Raster(Record):
    origin: Pair  # the lower left corner, in mm
    size: float  # of a cell
    lines: tuple[tuple[float | None, ...], ...]  # from the bottom: utilisation; −1 if not checked; null off the plate


class PlateMap(Record):
    topic: str
    places: int
    failing: int
    unsettled: int
    worst: tuple[PlaceOutcome, ...]
    raster: Raster | None  # null where the places have no coordinates
