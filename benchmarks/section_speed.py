"""CPU time per row of `normcheck section`, from start to exit, beside two fibre models in the same run.

structuralcodes is given the easier task: one bending strength at a known axial force and neutral-axis angle. It does
not search for that angle or for the factor on the whole row, as OpenSeesPy and normcheck do.
"""

import json
import platform
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import openseespy.opensees as ops
import structuralcodes
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic
from structuralcodes.sections import BeamSection

from scripts.servers import NORMCHECK

LEAST_RATIO, MOST_GAP = 200, 0.02
ROWS, PEER_ROWS, REPEATS = 200_000, 100, 3

B, H, FIBRES = 300, 600, 20
BARS = [(y, z) for y in (-100, 0, 100) for z in (-250, 0, 250) if y or z]
CONCRETE = {"strength": 17, "peak_strain": 0.0015, "ultimate_strain": 0.0035}
STEEL = {"strength": 435, "modulus": 200_000, "ultimate_strain": 0.025}
LAWS = {
    "bilinear": CONCRETE,
    "polynomial": CONCRETE
    | {
        "peak_strain": 0.00169,
        "ultimate_strain": 0.00328,
        "coefficients": [2.7404, -2.7649, 1.3416, -0.35004, 0.03295],
    },
}
KILO = np.array([1e3, 1e6, 1e6])


def cpu_time(*arguments):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([NORMCHECK, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode > 1:
        sys.exit(done.stderr)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - sum(before[:2])


def ours(folder: Path, law: str, rows, repeats=1):
    """The least CPU time per row, and the utilisations."""
    bars = [{"steel": "bar", "d": 25, "y": y + B / 2, "z": z + H / 2} for y, z in BARS]
    model = {
        "format": 1,
        "project": {"name": "Speed", "code": "dbn-2009"},
        "materials": {"law": {"type": "concrete", "diagram": law, **LAWS[law]}, "bar": {"type": "steel", **STEEL}},
        "sections": {"S": {"shape": "rectangle", "b": B, "h": H, "concrete": "law", "bars": bars}},
    }
    (folder / "model.json").write_text(json.dumps(model))
    np.savetxt(folder / "in.csv", rows, "%.3f", ",", header="N,My,Mz", comments="")
    arguments = "section", folder / "model.json", "S", "--forces", folder / "in.csv", "--csv", folder / "out.csv"
    seconds = min(cpu_time(*arguments) for _ in range(repeats))
    return seconds / len(rows), np.loadtxt(folder / "out.csv", delimiter=",", skiprows=1)[:, 3]


def structuralcodes_strengths(asked):
    concrete = GenericMaterial(2400, BilinearCompression(*CONCRETE.values()))
    steel = GenericMaterial(7850, ElasticPlastic(STEEL["modulus"], STEEL["strength"], eps_su=STEEL["ultimate_strain"]))
    geometry = RectangularGeometry(B, H, concrete, concrete=True)
    for point in BARS:
        geometry = add_reinforcement(geometry, point, 25, steel)
    peer = BeamSection(geometry, integrator="fiber").section_calculator
    return lambda: [peer.calculate_bending_strength(theta=angle, n=axial) for axial, angle in asked]


def opensees_utilisation(row):
    """Drives the row's largest component until a corner crushes or a bar breaks. NaN where it does not converge."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    peak, strength, yielding = CONCRETE["peak_strain"], CONCRETE["strength"], STEEL["strength"]
    knee = yielding / STEEL["modulus"]
    ops.uniaxialMaterial("ElasticMultiLinear", 1, "-strain", -1, -peak, 0, 1, "-stress", -strength, -strength, 0, 0)
    stresses = yielding * np.array([-1.01, -1, 1, 1.01])  # a trace of hardening keeps the matrix regular
    ops.uniaxialMaterial("ElasticMultiLinear", 2, "-strain", -1, -knee, knee, 1, "-stress", *stresses)
    ops.section("Fiber", 1, "-GJ", 1.0)
    ops.patch("rect", 1, FIBRES, FIBRES, -B / 2, -H / 2, B / 2, H / 2)
    for y, z in BARS:
        ops.fiber(y, z, np.pi * 25**2 / 4, 2)
    ops.node(1, 0, 0, 0)
    ops.node(2, 0, 0, 0)
    ops.fix(1, 1, 1, 1, 1, 1, 1)
    ops.fix(2, 0, 1, 1, 1, 0, 0)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    axial, my, mz = row * KILO  # the section is doubly symmetric, so the moments' signs do not matter
    ops.load(2, axial, 0, 0, 0, my, mz)
    ops.system("FullGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 100.0, 30)
    ops.algorithm("Newton")
    arms = np.array([1, H / 2, B / 2])
    driven = np.argmax(np.abs(row) * KILO / arms * (1, 2, 2))
    freedom, step = (1, 5, 6)[driven], 3e-4 * np.sign(row[driven]) / arms[driven]
    ops.integrator("DisplacementControl", 2, freedom, step)
    ops.analysis("Static")
    share = 0.0
    for _ in range(100):
        if ops.analyze(1):
            break
        stretch, about_y, about_z = (ops.nodeDisp(2, each) for each in (1, 5, 6))
        crushed = (abs(about_y) * H / 2 + abs(about_z) * B / 2 - stretch) / CONCRETE["ultimate_strain"]
        torn = (stretch + abs(about_y) * 250 + abs(about_z) * 100) / STEEL["ultimate_strain"]
        earlier, share = share, max(crushed, torn)
        if abs(share - 1) < 1e-3:
            return 1 / ops.getLoadFactor(1)
        step *= min((1 - share) / (share - earlier), 2)
        ops.integrator("DisplacementControl", 2, freedom, step)
    return np.nan


def timed(work):
    """The least CPU time per row of several runs, and the work's result."""
    times = []
    for _ in range(REPEATS):
        start, result = time.process_time(), work()
        times.append((time.process_time() - start) / len(result))
    return min(times), result


def main(folder: Path) -> None:
    rng, missed = np.random.default_rng(1), []
    rows = rng.uniform([-3000, -300, -150], [800, 300, 150], (ROWS, 3)).round(3)
    print(f"{platform.machine()}, Python {platform.python_version()}; {B}×{H} with 8Ø25, N with biaxial bending")

    asked = list(zip(1e3 * rows[:PEER_ROWS, 0], rng.uniform(0, 6.28, PEER_ROWS), strict=True))
    peer_time, strengths = timed(structuralcodes_strengths(asked))
    gaps = np.abs(ours(folder, "bilinear", [(s.n, s.m_y, s.m_z) for s in strengths] / KILO)[1] - 1)
    print(f"structuralcodes {structuralcodes.__version__}: {peer_time * 1e3:.2f} ms a row, within {gaps.max():.2%}")

    ops.logFile(str(folder / "opensees.log"), "-noEcho")
    opensees_time, theirs = timed(lambda: [opensees_utilisation(row) for row in rows[:PEER_ROWS]])
    apart = np.nanmax(np.abs(theirs / ours(folder, "bilinear", rows[:PEER_ROWS])[1] - 1))
    print(f"OpenSeesPy: {opensees_time * 1e3:.2f} ms a row, within {apart:.2%}; {np.isnan(theirs).sum()} unconverged")
    if not max(gaps.max(), apart) <= MOST_GAP:
        missed.append(f"agreement within {MOST_GAP:.0%}")

    for law in LAWS:
        seconds = ours(folder, law, rows, REPEATS)[0]
        ratios = f"{peer_time / seconds:.0f} times less than structuralcodes, {opensees_time / seconds:.0f} OpenSeesPy"
        print(f"normcheck section, {law}, {ROWS} rows: {seconds * 1e6:.1f} µs a row; {ratios}")
        if peer_time / seconds < LEAST_RATIO:
            missed.append(f"{LEAST_RATIO} times for the {law} law")
    if missed:
        sys.exit(f"missed: {'; '.join(missed)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
