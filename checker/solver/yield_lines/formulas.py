"""Collapse loads of the classical patterns. All are upper bounds. Moments are magnitudes, per width."""

from math import pi, sqrt
from typing import NamedTuple

from scipy.optimize import minimize_scalar


class Strip(NamedTuple):
    """One direction of a panel: its span, and the yield moments of the bars that run that way."""

    length: float
    span: float
    left: float = 0.0
    right: float = 0.0

    @property
    def moments(self) -> float:
        return 2 * self.span + self.left + self.right


def one_way(strip: Strip) -> float:
    """With the hinge where it gives the least load. It also gives the folding of a flat slab's bay."""
    return 2 * (sqrt(strip.span + strip.left) + sqrt(strip.span + strip.right)) ** 2 / strip.length**2


def johansen(first: Strip, second: Strip) -> float:
    """A panel held on four sides, with the ridge where it gives the least load."""
    short, long = sorted(sqrt(8 / one_way(strip)) for strip in (first, second))
    return 24 / (short * (sqrt(3 + (short / long) ** 2) - short / long)) ** 2


def flat_centre(first: Strip, second: Strip, first_margin: float, second_margin: float) -> float:
    """The centre drops as a whole, within the ends of curtailed bars. Each margin lies along its own strip."""
    a, b = first_margin, second_margin
    volume = first.length * second.length - first.length * b - second.length * a + 4 * a * b / 3
    return (first.moments * second.length / a + second.moments * first.length / b) / volume


def bisectors(first: Strip, second: Strip) -> float:
    """A panel with its lines at 45°, which overrates one whose edges differ."""
    half = min(first.length, second.length) / 2
    return flat_centre(first, second, half, half)


def square_opening(first: Strip, second: Strip, side: float) -> float:
    """A simply supported panel with its lines at 45°, and a central opening that carries no load."""
    short, long = sorted((first, second), key=lambda strip: strip.length)
    share, ratio = side / short.length, long.length / short.length
    cut = max(0.0, share - ratio + 1)
    volume = 3 * ratio - 1 - 6 * share**2 + 3 * share**3 + cut**3
    return 24 * (short.span * (ratio - share) + long.span * (1 - cut)) / (short.length**2 * volume)


def cone(radius: float, span: float, edge: float = 0.0, hole: float = 0.0) -> float:
    """A round slab. `hole` is the radius of a central opening that carries no load."""
    share = hole / radius
    return 6 * (span * (1 - share) + edge) / (radius**2 * (1 - 3 * share**2 + 2 * share**3))


def fan(bottom: float, top: float) -> float:
    """The point load that a full fan carries."""
    return 2 * pi * (bottom + top)


def column_fan(bottom: float, top: float, column: float, pressure: float, reach: float) -> tuple[float, float]:
    """The reaction of a round column of radius `column` that forms a fan within `reach`, and the fan's radius."""

    def reaction(radius: float) -> float:
        inside = pressure * pi * (radius**2 + radius * column + column**2) / 3
        return fan(bottom, top) * radius / (radius - column) + inside

    found = minimize_scalar(reaction, bounds=(column, reach), method="bounded")
    return float(found.fun), float(found.x)


def arching_moment(depth: float, compressed: float, concrete: float, give: float, sag: float) -> float:
    """What thrust adds to a span's moment. `compressed` sums the depths at a support and in the span.

    `give` runs from 0 for a rigid surround to 1 for none, and `sag` is the deflection at collapse.
    """
    free = 0.85 * depth - compressed
    thrust_depth = max(0.5 * (free - sag / 2) * (1 - give), 0.0)
    return max(thrust_depth * concrete * (free - thrust_depth - sag), 0.0)


def raft_pressure(force: float, moment: float, radius: float, at: float) -> float:
    """Under a stiff round raft in full contact, at a distance `at` from its centre."""
    return force / (pi * radius**2) + moment * at / (pi * radius**4 / 4)


def raft_moment(pressure: float, wall: float, radius: float) -> float:
    """Of the part outside a ring wall, per length of that ring."""
    return pressure * (radius**3 / 3 - wall * radius**2 / 2 + wall**3 / 6) / wall


def raft_capacity(mesh: float, depth: float, concrete: float, wall: float, radius: float) -> float:
    """Per length of the ring. `mesh` is the yield force per width of bottom bars that run to the edge."""
    force = mesh * radius / wall
    return force * (depth - force / (2 * concrete))
