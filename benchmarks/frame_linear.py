"""Linear frames beside OpenSeesPy in the same run: the forces at every bar's ends, and the time.

Each frame is a building of columns and beams with turned sections and hinges, written as a LIRA text model. Times are
CPU times. The peer's run covers building, solving and reading its end forces, with one factorisation for all cases.
"""

import platform
import resource
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from checker.engine.analysis.elastic import analysed
from checker.readers.text_model import read_text_model
from scripts.servers import NORMCHECK

CASES, MOST_GAP, MOST_SECONDS = 20, 1e-3, 10
TONNE, MODULUS = 9.80665, 3e6  # the model is in tonnes and metres
# A, Iy, Iz and J of a 400×600 column and a 300×600 beam.
SECTIONS = {1: (0.24, 0.0072, 0.0032, 0.00751), 2: (0.18, 0.0054, 0.00135, 0.0037)}


@dataclass
class Building:
    points: list
    bases: int
    bars: list  # section, two nodes, angle, whether the start is hinged
    spread: list  # by case: (bar, t/m down)
    pushes: list  # by case: (node, axis, t along it)


def building(across: int, storeys: int) -> Building:
    rng, grid = np.random.default_rng(1), 1 + np.arange(across**2 * (storeys + 1)).reshape(-1, across, across)
    points = [(6.0 * i, 5.4 * j, round(3.3 * k, 1)) for k, j, i in np.ndindex(grid.shape)]
    bars = [(1, a, b, int(rng.choice([0, 30, 90])), False) for a, b in zip(grid[:-1].flat, grid[1:].flat, strict=True)]
    columns = len(bars)
    for starts, ends in ((grid[1:, :-1], grid[1:, 1:]), (grid[1:, :, :-1], grid[1:, :, 1:])):
        bars += [(2, a, b, 0, rng.random() < 0.1) for a, b in zip(starts.flat, ends.flat, strict=True)]
    beams, nodes = range(columns + 1, len(bars) + 1), grid[1:].ravel().tolist()
    spread = [[(bar, int(rng.integers(1, 6))) for bar in beams if rng.random() < 0.5] for _ in range(CASES)]
    pushes = [[(node, case % 2, int(rng.integers(1, 6))) for node in nodes[case::7]] for case in range(CASES)]
    return Building(points, across**2, [(s, int(a), int(b), *rest) for s, a, b, *rest in bars], spread, pushes)


def as_text(frame: Building) -> bytes:
    numbered, shear = list(enumerate(frame.bars, 1)), MODULUS / 2.4
    documents = {
        0: ["1; BUILDING", "2; 5", "33; M 1 CM 100 T 1 C 1"],
        1: [f"10 {section} {a} {b}" for section, a, b, _, _ in frame.bars],
        2: [f"{number} 1 5 0" for number, bar in numbered if bar[4]],
        3: [f"{key} {MODULUS * a} {MODULUS * y} {MODULUS * z} {shear * j}" for key, (a, y, z, j) in SECTIONS.items()],
        4: [" ".join(map(str, point)) for point in frame.points],
        5: [f"{node + 1} 1 2 3 4 5 6" for node in range(frame.bases)],
        6: [f"{bar} 16 3 {q} {case}" for case, loads in enumerate(frame.spread, 1) for bar, q in loads]
        + [f"{n} 0 {axis + 1} {5 + p} {case}" for case, loads in enumerate(frame.pushes, 1) for n, axis, p in loads],
        7: [f"{row} {row if row <= 5 else 5 - row}" for row in range(1, 11)],
        17: [f"{number} {bar[3]}" for number, bar in numbered if bar[3]],
    }
    return "".join(f"( {key}/\n" + "/\n".join(records) + "/\n)\n" for key, records in documents.items()).encode()


def ours(text: bytes) -> np.ndarray:
    """[case, bar, end, (N, My, Mz, Qy, Qz, T)]"""
    analysis = analysed(read_text_model(text, "building.txt"))
    table = analysis.table()
    ends = [table.forces[table.at == at] for at in (0, analysis.scheme.lengths[table.bar])]
    return np.stack(ends, axis=1).reshape(-1, CASES, 2, 6).transpose(1, 0, 2, 3)


def theirs(frame: Building) -> np.ndarray:
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for number, point in enumerate(frame.points, 1):
        ops.node(number, *point)
    for node in range(frame.bases):
        ops.fix(node + 1, *[1] * 6)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    for angle in (0, 30, 90):  # a column's z starts along X, and turns towards Y
        ops.geomTransf("Linear", 2 + angle, np.cos(np.radians(angle)), np.sin(np.radians(angle)), 0)
    for number, (section, a, b, angle, hinged) in enumerate(frame.bars, 1):
        area, iy, iz, j = SECTIONS[section]
        values = area, MODULUS, MODULUS / 2.4, j, iy, iz, 2 + angle if section == 1 else 1
        ops.element("elasticBeamColumn", number, a, b, *values, *(("-releasey", 1) if hinged else ()))
    # Each case acts at one step. Removing a pattern instead would cost the peer its factorisation.
    for case in range(CASES):
        ops.timeSeries("Rectangular", case, case + 0.5, case + 1.5)
        ops.pattern("Plain", case, case)
        for bar, q in frame.spread[case]:
            ops.eleLoad("-ele", bar, "-type", "-beamUniform", 0, -q)
        for node, axis, push in frame.pushes[case]:
            ops.load(node, *(push * np.eye(6)[axis]))
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("SparseSYM")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    forces = []
    for _ in range(CASES):
        if ops.analyze(1):
            sys.exit("OpenSees did not solve the frame")
        forces.append([ops.eleResponse(bar, "localForce") for bar in range(1, len(frame.bars) + 1)])
    # From what the nodes exert on a bar, to its section forces.
    signs = np.outer([1, -1], [-1, 1, -1, 1, 1, -1])
    return TONNE * np.reshape(forces, (CASES, -1, 2, 6))[..., [0, 4, 5, 1, 2, 3]] * signs


def timed(work, *arguments):
    start = time.process_time()
    result = work(*arguments)
    return time.process_time() - start, result


def whole_command(text: bytes) -> tuple[float, float, int]:
    """CPU and wall seconds of `normcheck analyse`, and the rows that it writes."""
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "m.txt").write_bytes(text)
        start, before = time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run([NORMCHECK, "analyse", "m.txt", "--csv", "f.csv"], cwd=folder, check=True, capture_output=True)
        spent = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before, time.perf_counter() - start
        return *spent, (Path(folder) / "f.csv").read_bytes().count(b"\n") - 1


def main() -> None:
    print(f"{platform.machine()}, Python {platform.python_version()}, OpenSees {ops.version()}")
    gaps = []
    for across, storeys in ((6, 10), (15, 16)):
        text = as_text(frame := building(across, storeys))
        (our_time, found), (their_time, expected) = timed(ours, text), timed(theirs, frame)
        # Each force is set against its own size, down to 1 N or 1 N·m.
        gaps.append((np.abs(found - expected) / np.maximum(np.abs(expected), 1e-3)).max())
        print(
            f"{len(frame.bars)} bars, {CASES} cases: {our_time:.2f} s, OpenSeesPy {their_time:.2f} s;"
            f" largest difference {100 * gaps[-1]:.1g} %"
        )
    seconds, wall, rows = whole_command(text)
    print(f"normcheck analyse on the larger, {rows} rows of CSV: {seconds:.1f} s, {wall:.1f} s by the clock")
    if not np.max(gaps) <= MOST_GAP or max(our_time, min(seconds, wall)) > MOST_SECONDS:
        sys.exit(f"the targets are {100 * MOST_GAP:g} % and {MOST_SECONDS} s")


if __name__ == "__main__":
    main()
