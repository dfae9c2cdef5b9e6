"""A slab of 2 025 elements taken to its design load nonlinearly, beside OpenSeesPy's layered shell in the same run.

Times are CPU times. The peer has another concrete, so cracked deflections are only shown; elastic ones must agree.
"""

import platform
import sys
import time

import numpy as np
import openseespy.opensees as ops

from benchmarks.plate_trials import Y, bars, simple_square
from checker.solver.plate.fem.layers import Concrete, Laminate
from checker.solver.plate.fem.structure import FREEDOMS, W

SIDE, COUNT, H, PRESSURE = 6000.0, 45, 200.0, 0.016  # two thirds of Johansen's load
MOST_SECONDS, MOST_GAP, PEER_STEPS = 60, 0.01, 8
PEER_SECONDS = 30  # after which it starts no further step
SLAB = Laminate(H, Concrete(30_000, 17, 1.15), [bars(0.5, z, angle, 435) for z in (70, -70) for angle in (0, Y)])


def peer(cracking: bool) -> tuple[float, float]:
    """The deflection in the middle, and the share of the load that it reached."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    if cracking:
        tension = "-Te", 0, 1.15 / 3e4, 1e-3, 0.1, "-Ts", 0, 1.15, 0.3, 0.01, "-Td", 0, 0, 0.98, 0.999
        compression = "-Ce", 0, 10 / 3e4, 0.002, 0.1, "-Cs", 0, 10.0, 17.0, 17.0, "-Cd", 0, 0, 0, 0
        ops.nDMaterial("ASDConcrete3D", 1, 30_000.0, 0.2, *tension, *compression)
        ops.nDMaterial("PlateFiber", 2, 1)
        ops.uniaxialMaterial("Steel01", 3, 435.0, 2e5, 1e-3)
        ops.nDMaterial("PlateRebar", 4, 3, 0.0)
        ops.nDMaterial("PlateRebar", 5, 3, 90.0)
        half = [(2, 14.75), (2, 14.75), (4, 0.5), (5, 0.5), (2, 20.0), (2, 24.5), (2, 25.0)]
        ops.section("LayeredShell", 1, 14, *(value for layer in half + half[::-1] for value in layer))
    else:
        ops.section("ElasticMembranePlateSection", 1, 30_000.0, 0.2, H, 0.0)
    grid, step = 1 + np.arange((COUNT + 1) ** 2).reshape(COUNT + 1, -1), SIDE / COUNT
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for j, i in np.ndindex(grid.shape):
        node, on_x, on_y = int(grid[j, i]), i in (0, COUNT), j in (0, COUNT)
        ops.node(node, i * step, j * step, 0.0)
        ops.fix(node, int(i == j == 0), int(on_x and j == 0), int(on_x or on_y), int(on_x), int(on_y), 0)
        ops.load(node, 0, 0, -PRESSURE * step**2, 0, 0, 0)
    for number, (j, i) in enumerate(np.ndindex(COUNT, COUNT), 1):
        ops.element("ShellMITC4", number, *map(int, grid[[j, j, j + 1, j + 1], [i, i + 1, i + 1, i]]), 1)
    steps = PEER_STEPS if cracking else 1
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("RelativeNormDispIncr", 0.02, 30)
    ops.algorithm("KrylovNewton")
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")
    deadline = time.process_time() + PEER_SECONDS
    for _ in range(steps):
        if time.process_time() > deadline or ops.analyze(1):
            break
    return -ops.nodeDisp(int(grid[COUNT // 2, COUNT // 2]), 3), ops.getTime()


def main() -> None:
    simple_square(SIDE, 4, SLAB, PRESSURE).follow()  # compiles
    start = time.process_time()
    run = simple_square(SIDE, COUNT, SLAB, PRESSURE)
    loaded = run.follow().loaded
    seconds = time.process_time() - start
    assert loaded
    print(f"{platform.processor() or platform.machine()}, {COUNT**2} elements")
    print(f"normcheck to the design load: {seconds:.1f} s, {loaded.moved[W::FREEDOMS].max():.1f} mm")
    elastic, theirs = run.structure.solve_elastic(run.load)[W::FREEDOMS].max(), peer(cracking=False)[0]
    print(f"elastic: {elastic:.3f} mm, OpenSeesPy {theirs:.3f} mm")
    start = time.process_time()
    deflection, share = peer(cracking=True)
    print(f"OpenSeesPy to {share:.0%} of the load: {time.process_time() - start:.1f} s, {deflection:.1f} mm")
    sys.exit(int(seconds > MOST_SECONDS or abs(elastic / theirs - 1) > MOST_GAP))


if __name__ == "__main__":
    main()
