"""The equilibrium path along a ray of load.

Section forces are the gradient of the strain energy. Holding the displacement t = direction·p and minimising
the energy over the other two components gives the point of the path at t, also on plateaus and past a peak.
"""

import math
from typing import NamedTuple

from checker.solver.compiling import inlined, inner
from checker.solver.kernel.forces import Packed, concrete_strains, respond, strain_shares
from checker.solver.kernel.vectors import Stiffness, Vector, along, dot, times

REACHED, EXHAUSTED, NOT_CONVERGED = 0, 1, 2

RESIDUAL = 1e-9
_PRECISION = 1e-6  # of the load factor
_JUST_INSIDE = 1 - 3e-7  # steps aim here so that they land within the strain limits


class Point(NamedTuple):
    """A point of the path, with the derivatives of the plane and of the load along it."""

    converged: bool
    plane: Vector
    load: float
    rate: Vector
    slope: float
    crushed: float  # the share of the concrete's ultimate strain
    strained: float  # the largest share of an ultimate strain


@inlined
def room(section: Packed, p: Vector, rate: Vector, concrete_cap: float) -> float:
    """How far the tangent leads before the concrete reaches the cap or a bar its ultimate strain."""
    hull, bars = section.hull, section.bars
    gradient = math.sqrt(p[1] * p[1] + p[2] * p[2])
    bending = (p[1] * rate[1] + p[2] * rate[2]) / gradient if gradient > 1e-6 else math.hypot(rate[1], rate[2])
    room = math.inf
    for i in range(hull.shape[0]):
        arm = (1.0, hull[i, 1], hull[i, 0])
        speed = dot(rate, arm) + bending * hull[i, 2]
        if speed > 0.0:
            room = min(room, (concrete_cap * _JUST_INSIDE - dot(p, arm) - gradient * hull[i, 2]) / speed)
    if section.uniform_loss > 0.0 and concrete_strains(section, p)[1] > 0.0:
        share, nudge = strain_shares(section, p)[0], 1e-7 / math.sqrt(dot(rate, rate))
        speed = (strain_shares(section, along(p, nudge, rate))[0] - share) / nudge
        if speed > 0.0:
            room = min(room, (concrete_cap * _JUST_INSIDE - share) / speed)
    for i in range(bars.shape[0]):
        arm = (1.0, bars[i, 1], bars[i, 0])
        speed = dot(rate, arm)
        if speed != 0.0:
            room = min(room, (math.copysign(bars[i, 7] * _JUST_INSIDE, speed) - dot(p, arm) - bars[i, 3]) / speed)
    return max(room, 0.0)


@inlined
def crosswise(direction: Vector) -> tuple[Vector, Vector]:
    n, my, mz = direction
    moment = math.sqrt(my * my + mz * mz)
    cos, sin = (my / moment, mz / moment) if moment > 0.0 else (1.0, 0.0)
    return (-moment, n * cos, n * sin), (0.0, -sin, cos)


@inlined
def relax(k: Stiffness, a: Vector, b: Vector, force: Vector) -> Vector:
    """The Newton step within the span of a and b, kept downhill where the stiffness is singular or negative."""
    ka = times(k, a)
    aa, ab, bb = dot(a, ka), dot(b, ka), dot(b, times(k, b))
    least = 0.5 * (aa + bb) - math.sqrt(0.25 * (aa - bb) ** 2 + ab * ab)
    shift = 1e-11 - 2 * min(least, 0.0)
    aa, bb = aa + shift, bb + shift
    fa, fb = dot(force, a), dot(force, b)
    inverse = 1.0 / (aa * bb - ab * ab)
    return along(along((0.0, 0.0, 0.0), (ab * fb - bb * fa) * inverse, a), (ab * fa - aa * fb) * inverse, b)


@inner
def settle(section: Packed, base: Vector, direction: Vector, p: Vector, iterations: int) -> Point:
    """Moves p, at constant direction·p, until the section forces are base + load·direction."""
    a, b = crosswise(direction)
    force, k = respond(section, p)
    force = along(force, -1.0, base)
    converged = False
    for iteration in range(iterations):
        converged = dot(force, a) ** 2 + dot(force, b) ** 2 <= RESIDUAL**2
        if converged:
            break
        step = relax(k, a, b, force)
        descent = -dot(step, force)
        # The energy along the step is searched by its slope; hard cases get a nearly exact search.
        slack = descent * (0.3 if iteration < 6 else 0.01)
        longest = min(1.0, 0.4 * math.sqrt(max(1.0, dot(p, p)) / dot(step, step)))
        low, high, length = 0.0, longest, longest
        trial = p
        for _ in range(iterations):
            trial = along(p, length, step)
            force, k = respond(section, trial)
            force = along(force, -1.0, base)
            slope = dot(step, force)
            if slope <= slack and (length == longest or slope >= -slack):
                break
            low, high = (low, length) if slope > 0.0 else (length, high)
            length -= slope / dot(step, times(k, step))
            if not low < length < high:
                length = 0.5 * (low + high)
        p = trial
    rate = along(direction, 1.0, relax(k, a, b, times(k, direction)))
    crushed, stretched = strain_shares(section, p)
    slope = dot(direction, times(k, rate))
    return Point(converged, p, dot(force, direction), rate, slope, crushed, max(crushed, stretched))


@inlined
def _stride(section: Packed, at: Point, target: float) -> float:
    """The next step by the tangent: to the target or a strain limit, in short strides on a falling branch."""
    step = room(section, at.plane, at.rate, min(1.0, max(1.3 * section.softens_at, at.crushed + 0.15)))
    if at.slope > 0.0:
        step = min(step, (target - at.load) / at.slope)
    return min(step, 4 * math.sqrt(max(1.0, dot(at.plane, at.plane)) / dot(at.rate, at.rate)))


@inlined
def _inside(low: Point, high: Point, width: float, stride: float, target: float) -> tuple[float, float]:
    """The next step within a bracket, and the load at which the two tangents meet over a peak."""
    step, summit = stride if stride < 0.999 * width else math.inf, math.inf
    if high.converged:
        if step == math.inf and high.strained > 1.0:
            step = width * (_JUST_INSIDE - low.strained) / (high.strained - low.strained)
        if stride >= 0.999 * width and high.load > target:
            step = min(step, width * (target - low.load) / (high.load - low.load))
        if high.slope < 0.0:
            meeting = (high.load - low.load - high.slope * width) / (low.slope - high.slope)
            if 0.0 <= meeting <= width:
                summit = low.load + low.slope * meeting
                # Tangents of a smooth peak meet midway; elsewhere they mark a kink, where a bar yields.
                smooth = abs(meeting / width - 0.5) < 0.15
                peak = width * low.slope / (low.slope - high.slope) if smooth else meeting
                step = min(step, max(0.02 * width, min(0.98 * width, peak)))
    return (step if 0.0 < step < width else 0.5 * width), summit


@inner
def walk(
    section: Packed, base: Vector, direction: Vector, start: Vector, target: float, iterations: int
) -> tuple[int, float, Vector]:
    """Raises the load from `start` to the target, the peak or the first ultimate strain, whichever comes first.

    The plane returned is always a point of the path within the strain limits, so a poor search can only
    understate the capacity.
    """
    low = best = high = settle(section, base, direction, start, iterations)
    if not low.converged:
        return NOT_CONVERGED, math.nan, start
    width = reach = earlier_width = math.inf
    # Shrinkage or prestress may leave the concrete open at the start.
    no_gap_to_close = section.bars.shape[0] == 0 or dot(base, base) + dot(start, start) == 0.0
    for count in range(3 * iterations):
        if abs(low.load - target) <= RESIDUAL:
            return REACHED, low.load, low.plane
        size = math.sqrt(max(1e-6, dot(low.plane, low.plane)))
        step = _stride(section, low, target)
        if low.strained > 1 - 10 * _PRECISION and room(section, low.plane, low.rate, 1.0) < _PRECISION * size:
            return EXHAUSTED, best.load, best.plane
        # A section that has opened up without taking any load, as plain concrete does, never will.
        opening = along(low.plane, -1.0, start)
        if no_gap_to_close and abs(low.load) < 100 * RESIDUAL and dot(opening, opening) > 0.01:
            return EXHAUSTED, 0.0, start
        if width < 1e-9 * size:
            if reach < 1e-4 * size:
                return (EXHAUSTED if high.converged else NOT_CONVERGED), best.load, best.plane
            # The far end came from a long step and may lie on another branch: try again from close by.
            width, step = math.inf, 1e-5 * size
        elif width < math.inf:
            step, summit = _inside(low, high, width, step, target)
            if summit < target and summit - best.load <= _PRECISION * abs(best.load) and width < 0.1 * size:
                return EXHAUSTED, best.load, best.plane
            if count % 4 == 3:
                step, earlier_width = (0.5 * width if width > 0.5 * earlier_width else step), width

        point = settle(section, base, direction, along(low.plane, step, low.rate), iterations)
        admissible = point.converged and point.strained <= 1.0 and point.load <= target + RESIDUAL
        if admissible and point.load >= best.load - RESIDUAL:
            best = point
        if admissible and point.slope >= -RESIDUAL and point.load >= low.load - 100 * RESIDUAL:
            low, width = point, width - step
        else:
            high, width, reach = point, step, step
    return NOT_CONVERGED, math.nan, start
