"""The compiled core: section forces for a strain plane, and the equilibrium path along a ray of load.

Everything is dimensionless (see `Section`) and compression is positive: the strain at (y, z) is
p[0] + p[1]·z + p[2]·y, and concrete crushes at 1.

Section forces are the gradient of the strain energy. Holding the displacement t = direction·p and minimising
the energy over the other two components gives the point of the path at t, also on plateaus and past a peak.

This is one file because numba's cache does not notice changes in a function imported from another.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.solver.compiling import compiled

Array = NDArray[np.float64]
Vector = tuple[float, float, float]
Stiffness = tuple[float, float, float, float, float, float]  # 00, 01, 02, 11, 12, 22

REACHED, EXHAUSTED, NOT_CONVERGED = 0, 1, 2
GAUSS_ORDERS = (2, 4, 8, 16)

_RESIDUAL = 1e-9
_PRECISION = 1e-6  # of the load factor
_JUST_INSIDE = 1 - 3e-7  # steps aim here so that they land within the strain limits

# The rule of order n occupies positions n - 2 to 2n - 3, on the interval 0…1.
_NODES = np.concatenate([(np.polynomial.legendre.leggauss(n)[0] + 1) / 2 for n in GAUSS_ORDERS])
_WEIGHTS = np.concatenate([np.polynomial.legendre.leggauss(n)[1] / 2 for n in GAUSS_ORDERS])


class Packed(NamedTuple):
    edges: Array  # y1, z1, y2, z2, with the concrete on the left
    circles: Array  # y, z, radius, +1 for concrete or -1 for a void
    hull: Array  # y, z, radius of the points where the concrete strain can be extreme
    pieces: Array  # start, end, six coefficients, denominator, Gauss order
    # y, z, area, initial strain, modulus, yield strain in tension, hardening modulus, ultimate strain,
    # yield strain in compression, and the length of the hardening branch in tension and in compression
    bars: Array
    softens_at: float
    uniform_loss: float  # the share of the concrete's ultimate strain that uniform compression takes away


class Point(NamedTuple):
    """A point of the path, with the derivatives of the plane and of the load along it."""

    converged: bool
    plane: Vector
    load: float
    rate: Vector
    slope: float
    strained: float  # the largest share of an ultimate strain


@compiled
def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@compiled
def _along(a: Vector, step: float, b: Vector) -> Vector:
    return a[0] + step * b[0], a[1] + step * b[1], a[2] + step * b[2]


@compiled
def _times(k: Stiffness, a: Vector) -> Vector:
    return _dot((k[0], k[1], k[2]), a), _dot((k[1], k[3], k[4]), a), _dot((k[2], k[4], k[5]), a)


@compiled
def _concrete(pieces: Array, j: int, strain: float) -> tuple[float, float]:
    stress, tangent = pieces[j, 7], 0.0
    for k in range(6, 1, -1):
        tangent = tangent * strain + stress
        stress = stress * strain + pieces[j, k]
    if pieces[j, 8] != 0.0:
        inverse = 1.0 / (1.0 + pieces[j, 8] * strain)
        stress *= inverse
        tangent = (tangent - pieces[j, 8] * stress) * inverse
    return stress, tangent


@compiled
def _span(first: float, change: float, start: float, end: float) -> tuple[float, float]:
    """The part of 0…1 on which first + change·s lies between two strains."""
    if abs(change) < 1e-14:
        return (0.0, 1.0) if start <= first < end else (0.0, 0.0)
    a, b = (start - first) / change, (end - first) / change
    return max(min(a, b), 0.0), min(max(a, b), 1.0)


@compiled
def respond(section: Packed, p: Vector) -> tuple[Vector, Stiffness]:
    """Forces and tangent stiffness. By Green's theorem, in axes with u along the strain gradient."""
    edges, circles, pieces, bars = section.edges, section.circles, section.pieces, section.bars
    gradient = math.sqrt(p[1] * p[1] + p[2] * p[2])
    cz, cy = (p[1] / gradient, p[2] / gradient) if gradient > 0.0 else (1.0, 0.0)
    s0 = su = sv = t0 = tu = tv = tuu = tuv = tvv = 0.0
    slack = pieces[0, 0]  # the strain below which concrete carries nothing

    for i in range(edges.shape[0]):
        u1, v1 = cy * edges[i, 0] + cz * edges[i, 1], cy * edges[i, 1] - cz * edges[i, 0]
        du, dv = cy * edges[i, 2] + cz * edges[i, 3] - u1, cy * edges[i, 3] - cz * edges[i, 2] - v1
        first, change = p[0] + gradient * u1, gradient * du
        if du == 0.0 or max(first, first + change) < slack:
            continue
        for j in range(pieces.shape[0]):
            low, high = _span(first, change, pieces[j, 0], pieces[j, 1])
            if high <= low:
                continue
            order = int(pieces[j, 9])
            for g in range(order - 2, 2 * order - 2):
                s = low + (high - low) * _NODES[g]
                u, v = u1 + du * s, v1 + dv * s
                stress, tangent = _concrete(pieces, j, first + change * s)
                strip = -du * (high - low) * _WEIGHTS[g] * v
                stress, tangent, middle = stress * strip, tangent * strip, 0.5 * v
                s0, su, sv = s0 + stress, su + stress * u, sv + stress * middle
                t0, tu, tv = t0 + tangent, tu + tangent * u, tv + tangent * middle
                tuu, tuv, tvv = tuu + tangent * u * u, tuv + tangent * u * middle, tvv + tangent * v * v * (1 / 3)

    for i in range(circles.shape[0]):
        uc, vc = cy * circles[i, 0] + cz * circles[i, 1], cy * circles[i, 1] - cz * circles[i, 0]
        radius = circles[i, 2]
        for j in range(pieces.shape[0]):
            low, high = _span(p[0] + gradient * (uc - radius), 2 * gradient * radius, pieces[j, 0], pieces[j, 1])
            if high <= low:
                continue
            low, high = math.asin(2 * low - 1), math.asin(2 * high - 1)
            for g in range(14, 30):
                sine = math.sin(low + (high - low) * _NODES[g])
                u, half_chord_squared = uc + radius * sine, radius * radius * (1 - sine * sine)
                stress, tangent = _concrete(pieces, j, p[0] + gradient * u)
                strip = circles[i, 3] * 2 * half_chord_squared * (high - low) * _WEIGHTS[g]
                stress, tangent = stress * strip, tangent * strip
                s0, su, sv = s0 + stress, su + stress * u, sv + stress * vc
                t0, tu, tv = t0 + tangent, tu + tangent * u, tv + tangent * vc
                tuu, tuv = tuu + tangent * u * u, tuv + tangent * u * vc
                tvv += tangent * (vc * vc + half_chord_squared / 3)

    for i in range(bars.shape[0]):
        u, v = cy * bars[i, 0] + cz * bars[i, 1], cy * bars[i, 1] - cz * bars[i, 0]
        strain = p[0] + gradient * u + bars[i, 3]
        elastic = max(-bars[i, 5], min(bars[i, 8], strain))
        plastic = strain - elastic
        hardened = max(-bars[i, 9], min(bars[i, 10], plastic))
        stress = bars[i, 2] * (bars[i, 4] * elastic + bars[i, 6] * hardened)
        tangent = bars[i, 2] * (bars[i, 4] if plastic == 0.0 else bars[i, 6] if hardened == plastic else 0.0)
        s0, su, sv = s0 + stress, su + stress * u, sv + stress * v
        t0, tu, tv = t0 + tangent, tu + tangent * u, tv + tangent * v
        tuu, tuv, tvv = tuu + tangent * u * u, tuv + tangent * u * v, tvv + tangent * v * v

    return (s0, cz * su + cy * sv, cy * su - cz * sv), (
        t0,
        cz * tu + cy * tv,
        cy * tu - cz * tv,
        cz * cz * tuu + 2 * cz * cy * tuv + cy * cy * tvv,
        cz * cy * (tuu - tvv) + (cy * cy - cz * cz) * tuv,
        cy * cy * tuu - 2 * cz * cy * tuv + cz * cz * tvv,
    )


@compiled
def concrete_strains(section: Packed, p: Vector) -> tuple[float, float]:
    """The greatest and the least on the outline."""
    hull = section.hull
    gradient = math.sqrt(p[1] * p[1] + p[2] * p[2])
    most, least = -math.inf, math.inf
    for i in range(hull.shape[0]):
        centre = p[0] + p[1] * hull[i, 1] + p[2] * hull[i, 0]
        most, least = max(most, centre + gradient * hull[i, 2]), min(least, centre - gradient * hull[i, 2])
    return most, least


@compiled
def strain_shares(section: Packed, p: Vector) -> tuple[float, float]:
    """The extreme concrete strain and the extreme bar strain, as shares of their ultimate values."""
    bars, steel = section.bars, 0.0
    concrete, least = concrete_strains(section, p)
    if least > 0.0:
        concrete /= 1.0 - section.uniform_loss * least / concrete
    for i in range(bars.shape[0]):
        steel = max(steel, abs(p[0] + p[1] * bars[i, 1] + p[2] * bars[i, 0] + bars[i, 3]) / bars[i, 7])
    return concrete, steel


@compiled
def _room(section: Packed, p: Vector, rate: Vector, concrete_cap: float) -> float:
    """How far the tangent leads before the concrete reaches the cap or a bar its ultimate strain."""
    hull, bars = section.hull, section.bars
    gradient = math.sqrt(p[1] * p[1] + p[2] * p[2])
    bending = (p[1] * rate[1] + p[2] * rate[2]) / gradient if gradient > 1e-6 else math.hypot(rate[1], rate[2])
    room = math.inf
    for i in range(hull.shape[0]):
        arm = (1.0, hull[i, 1], hull[i, 0])
        speed = _dot(rate, arm) + bending * hull[i, 2]
        if speed > 0.0:
            room = min(room, (concrete_cap * _JUST_INSIDE - _dot(p, arm) - gradient * hull[i, 2]) / speed)
    if section.uniform_loss > 0.0 and concrete_strains(section, p)[1] > 0.0:
        share, nudge = strain_shares(section, p)[0], 1e-7 / math.sqrt(_dot(rate, rate))
        speed = (strain_shares(section, _along(p, nudge, rate))[0] - share) / nudge
        if speed > 0.0:
            room = min(room, (concrete_cap * _JUST_INSIDE - share) / speed)
    for i in range(bars.shape[0]):
        arm = (1.0, bars[i, 1], bars[i, 0])
        speed = _dot(rate, arm)
        if speed != 0.0:
            room = min(room, (math.copysign(bars[i, 7] * _JUST_INSIDE, speed) - _dot(p, arm) - bars[i, 3]) / speed)
    return max(room, 0.0)


@compiled
def _crosswise(direction: Vector) -> tuple[Vector, Vector]:
    n, my, mz = direction
    moment = math.hypot(my, mz)
    cos, sin = (my / moment, mz / moment) if moment > 0.0 else (1.0, 0.0)
    return (-moment, n * cos, n * sin), (0.0, -sin, cos)


@compiled
def _relax(k: Stiffness, a: Vector, b: Vector, force: Vector) -> Vector:
    """The Newton step within the span of a and b, kept downhill where the stiffness is singular or negative."""
    ka = _times(k, a)
    aa, ab, bb = _dot(a, ka), _dot(b, ka), _dot(b, _times(k, b))
    least = 0.5 * (aa + bb) - math.sqrt(0.25 * (aa - bb) ** 2 + ab * ab)
    shift = 1e-11 - 2 * min(least, 0.0)
    aa, bb = aa + shift, bb + shift
    fa, fb = _dot(force, a), _dot(force, b)
    inverse = 1.0 / (aa * bb - ab * ab)
    return _along(_along((0.0, 0.0, 0.0), (ab * fb - bb * fa) * inverse, a), (ab * fa - aa * fb) * inverse, b)


@compiled
def settle(section: Packed, base: Vector, direction: Vector, p: Vector, iterations: int) -> Point:
    """Moves p, at constant direction·p, until the section forces are base + load·direction."""
    a, b = _crosswise(direction)
    force, k = respond(section, p)
    force = _along(force, -1.0, base)
    converged = False
    for iteration in range(iterations):
        converged = _dot(force, a) ** 2 + _dot(force, b) ** 2 <= _RESIDUAL**2
        if converged:
            break
        step = _relax(k, a, b, force)
        descent = -_dot(step, force)
        # The energy along the step is searched by its slope; hard cases get a nearly exact search.
        slack = descent * (0.3 if iteration < 6 else 0.01)
        longest = min(1.0, 0.4 * math.sqrt(max(1.0, _dot(p, p)) / _dot(step, step)))
        low, high, length = 0.0, longest, longest
        trial = p
        for _ in range(iterations):
            trial = _along(p, length, step)
            force, k = respond(section, trial)
            force = _along(force, -1.0, base)
            slope = _dot(step, force)
            if slope <= slack and (length == longest or slope >= -slack):
                break
            low, high = (low, length) if slope > 0.0 else (length, high)
            length -= slope / _dot(step, _times(k, step))
            if not low < length < high:
                length = 0.5 * (low + high)
        p = trial
    rate = _along(direction, 1.0, _relax(k, a, b, _times(k, direction)))
    strained = max(strain_shares(section, p))
    return Point(converged, p, _dot(force, direction), rate, _dot(direction, _times(k, rate)), strained)


@compiled
def _stride(section: Packed, at: Point, target: float) -> float:
    """The next step by the tangent: to the target or a strain limit, in short strides on a falling branch."""
    crushed = strain_shares(section, at.plane)[0]
    step = _room(section, at.plane, at.rate, min(1.0, max(1.3 * section.softens_at, crushed + 0.15)))
    if at.slope > 0.0:
        step = min(step, (target - at.load) / at.slope)
    return min(step, 4 * math.sqrt(max(1.0, _dot(at.plane, at.plane)) / _dot(at.rate, at.rate)))


@compiled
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


@compiled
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
    for count in range(3 * iterations):
        if abs(low.load - target) <= _RESIDUAL:
            return REACHED, low.load, low.plane
        size = math.sqrt(max(1e-6, _dot(low.plane, low.plane)))
        step = _stride(section, low, target)
        if low.strained > 1 - 10 * _PRECISION and _room(section, low.plane, low.rate, 1.0) < _PRECISION * size:
            return EXHAUSTED, best.load, best.plane
        # Plain concrete that has opened up without taking any load never will.
        if section.bars.shape[0] == 0 and size > 0.1 and abs(low.load) < 100 * _RESIDUAL:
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

        point = settle(section, base, direction, _along(low.plane, step, low.rate), iterations)
        admissible = point.converged and point.strained <= 1.0 and point.load <= target + _RESIDUAL
        if admissible and point.load >= best.load - _RESIDUAL:
            best = point
        if admissible and point.slope >= -_RESIDUAL and point.load >= low.load - 100 * _RESIDUAL:
            low, width = point, width - step
        else:
            high, width, reach = point, step, step
    return NOT_CONVERGED, math.nan, start


@compiled
def walk_rows(
    section: Packed, base: Array, directions: Array, starts: Array, targets: Array, iterations: int
) -> tuple[NDArray[np.int8], Array, Array]:
    count = directions.shape[0]
    outcomes, loads, planes = np.empty(count, np.int8), np.empty(count), np.empty((count, 3))
    for i in range(count):
        direction = (directions[i, 0], directions[i, 1], directions[i, 2])
        start = (starts[i, 0], starts[i, 1], starts[i, 2])
        outcome, load, plane = walk(section, (base[0], base[1], base[2]), direction, start, targets[i], iterations)
        outcomes[i], loads[i] = outcome, load
        planes[i, 0], planes[i, 1], planes[i, 2] = plane
    return outcomes, loads, planes


@compiled
def respond_rows(section: Packed, planes: Array) -> tuple[Array, Array]:
    """Forces, and the concrete and steel strain shares, for each plane."""
    forces, shares = np.empty((planes.shape[0], 3)), np.empty((planes.shape[0], 2))
    for i in range(planes.shape[0]):
        plane = (planes[i, 0], planes[i, 1], planes[i, 2])
        forces[i, 0], forces[i, 1], forces[i, 2] = respond(section, plane)[0]
        shares[i, 0], shares[i, 1] = strain_shares(section, plane)
    return forces, shares


@compiled
def _with_bars(section: Packed, bars: Array) -> Packed:
    return Packed(
        section.edges, section.circles, section.hull, section.pieces, bars, section.softens_at, section.uniform_loss
    )


@compiled
def respond_each(section: Packed, bars: Array, planes: Array) -> tuple[Array, Array, Array]:
    """Forces, tangent stiffness and the largest strain share, where each plane has bars of its own."""
    count = planes.shape[0]
    forces, stiffness, strained = np.empty((count, 3)), np.empty((count, 6)), np.empty(count)
    for i in range(count):
        own, plane = _with_bars(section, bars[i]), (planes[i, 0], planes[i, 1], planes[i, 2])
        force, k = respond(own, plane)
        forces[i, 0], forces[i, 1], forces[i, 2] = force
        stiffness[i, 0], stiffness[i, 1], stiffness[i, 2], stiffness[i, 3], stiffness[i, 4], stiffness[i, 5] = k
        strained[i] = max(strain_shares(own, plane))
    return forces, stiffness, strained


@compiled
def reach_each(section: Packed, bars: Array, loads: Array, iterations: int) -> tuple[NDArray[np.int8], Array]:
    """Walks from the unstrained concrete straight to each load, where each load has bars of its own."""
    outcomes, planes, start = np.empty(loads.shape[0], np.int8), np.empty(loads.shape), (0.0, 0.0, 0.0)
    for i in range(loads.shape[0]):
        own = _with_bars(section, bars[i])
        base = respond(own, start)[0]
        gap = _along((loads[i, 0], loads[i, 1], loads[i, 2]), -1.0, base)
        distance = math.sqrt(_dot(gap, gap))
        direction = _along(start, 1 / distance, gap) if distance > 0.0 else (1.0, 0.0, 0.0)
        outcomes[i], _, plane = walk(own, base, direction, start, distance, iterations)
        planes[i, 0], planes[i, 1], planes[i, 2] = plane
    return outcomes, planes
