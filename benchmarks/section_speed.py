"""CPU time per force row of the section solver, beside structuralcodes' fibre integrator in the same run.

The peer is given the easier task: one bending strength at a known axial force and neutral-axis angle. It does not
search for that angle or for the factor on the whole row, and normcheck does both.
"""

import platform
import sys
import time

import numpy as np
import structuralcodes
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic
from structuralcodes.sections import BeamSection

from checker.solver import laws
from checker.solver.capacity import capacity
from checker.solver.section import Bar, Section

TARGET = 50
ROWS, PEER_ROWS, REPEATS = 50_000, 100, 3
BARS = [(y, z) for y in (-100, 0, 100) for z in (-250, 0, 250) if y or z]
OUTLINE = [(-150, -300), (150, -300), (150, 300), (-150, 300)]
LAWS = {
    "two-linear": laws.bilinear(17, 0.0015, 0.0035),
    "polynomial": laws.polynomial(17, 0.00169, 0.00328, [2.7404, -2.7649, 1.3416, -0.35004, 0.03295]),
}


def ours(law: laws.ConcreteLaw) -> Section:
    steel = laws.SteelLaw(435, 200_000, 0.025)
    return Section(law, [Bar(y, z, np.pi * 25**2 / 4, steel) for y, z in BARS], outline=OUTLINE)


def theirs() -> BeamSection:
    concrete = GenericMaterial(2400, BilinearCompression(fc=17, eps_c=0.0015, eps_cu=0.0035))
    steel = GenericMaterial(7850, ElasticPlastic(E=200_000, fy=435, eps_su=0.025))
    geometry = RectangularGeometry(300, 600, concrete, concrete=True)
    for point in BARS:
        geometry = add_reinforcement(geometry, point, 25, steel)
    return BeamSection(geometry, integrator="fiber")


def timed(work, rows: int):
    """The least CPU time per row of several runs, after one that warms up, and the work's result."""
    result, times = work(), []
    for _ in range(REPEATS):
        start = time.process_time()
        work()
        times.append((time.process_time() - start) / rows)
    return min(times), result


def main() -> None:
    rng = np.random.default_rng(1)
    rows = rng.uniform([-3000e3, -300e6, -150e6], [800e3, 300e6, 150e6], (ROWS, 3))
    peer, asked = (
        theirs().section_calculator,
        list(zip(rows[:PEER_ROWS, 0], rng.uniform(0, 6.28, PEER_ROWS), strict=True)),
    )
    peer_time, strengths = timed(lambda: [peer.calculate_bending_strength(theta=a, n=n) for n, a in asked], PEER_ROWS)
    print(f"{platform.machine()}, Python {platform.python_version()}; 300×600 with 8Ø25, N with biaxial bending")
    print(f"structuralcodes {structuralcodes.__version__}, fibres: {peer_time * 1e3:.2f} ms a row")

    on_boundary = capacity(ours(LAWS["two-linear"]), [(s.n, s.m_y, s.m_z) for s in strengths]).utilisation
    print(f"its strengths have utilisation {on_boundary.min():.4f} to {on_boundary.max():.4f} here")
    ratios = []
    for name, law in LAWS.items():
        seconds, result = timed(lambda section=ours(law): capacity(section, rows), ROWS)  # noqa: B008
        ratios.append(peer_time / seconds)
        unsolved = np.isnan(result.utilisation).sum()
        print(f"normcheck, {name}: {seconds * 1e6:.1f} µs a row, {ratios[-1]:.0f} times faster, {unsolved} unconverged")
    if min(ratios) < TARGET:
        sys.exit(f"below the target of {TARGET} times")


if __name__ == "__main__":
    main()
