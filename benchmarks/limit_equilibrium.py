"""Both bounds on slabs whose collapse load is known, as p·l²/m, with the CPU time of each."""

import time
from functools import partial

import shapely

from checker.solver.yield_lines.kinematic import upper_bound
from checker.solver.yield_lines.slab import Capacity, Load, Slab, Support, Zone, segments
from checker.solver.yield_lines.static import lower_bound

SQUARE = shapely.box(0, 0, 1000, 1000)
DISC = shapely.Point(0, 0).buffer(500, quad_segs=24)
SLABS = {
    "simply supported square": (SQUARE, False, 24.0),
    "clamped square": (SQUARE, True, 42.851),
    "simply supported circle": (DISC, False, 24.0),
}


def timed(bound):
    start = time.process_time()
    return f"{bound().factor:.3f} in {time.process_time() - start:.1f} s"


for name, (shape, fixed, exact) in SLABS.items():
    supports = [Support(shapely.LineString(ends), fixed) for ends in segments(shape)]
    slab = Slab(shape, [Zone(shape, Capacity(1e3, 1e3, 1e3, 1e3))], supports)
    loads = [Load(shape, 1e-3)]
    lower, upper = timed(partial(lower_bound, slab, loads, 36)), timed(partial(upper_bound, slab, loads, 144))
    print(f"{name}: exact {exact}, lower {lower}, upper {upper}")
