"""The collapse load of fibre-section frames beside OpenSeesPy in the same run, and the time.

Both raise gravity and wind together on a frame that is out of plumb, until the peak or the first strain limit. The
peer has its own mesh of force-based elements, and steel that unloads elastically. Times are CPU times.
"""

import json
import platform
import sys
from itertools import pairwise, product

import numpy as np
import openseespy.opensees as ops

from benchmarks.frame_linear import timed
from checker.engine.analysis import linear
from checker.engine.analysis.nonlinear.study import Study
from checker.readers.model_file import read_model

MOST_GAP = 0.05
BAY, LEAN, COVER = 6000.0, 0.005, 50.0  # N and mm throughout
FC, PEAK, CRUSHING, FY, ES, TEARING = 17.0, 0.0015, 0.0035, 435.0, 200_000.0, 0.025
SECTIONS = {1: (400, 400, 22, 22), 2: (300, 550, 20, 20)}  # column, beam: b, h, and the three bars below and above
FRAMES = {  # bays, storeys, storey height, load on the beams, wind on a floor, load on each column's head
    "portal": (1, 1, 4000.0, 30.0, 40e3, 0.0),
    "slender portal": (1, 1, 7000.0, 15.0, 20e3, 600e3),
    "3 bays, 5 storeys": (3, 5, 3300.0, 30.0, 25e3, 0.0),
}


def bars_of(bays: int, storeys: int) -> list:
    """Each is its section and its two nodes, as (column line, floor)."""
    columns = [(1, (i, k), (i, k + 1)) for i, k in product(range(bays + 1), range(storeys))]
    return columns + [(2, (i, k + 1), (i + 1, k + 1)) for i, k in product(range(bays), range(storeys))]


def ours(bays: int, storeys: int, height: float, q: float, wind: float, head: float) -> float:
    def section(b: float, h: float, below: float, above: float) -> dict:
        layers = ((below, COVER), (above, h - COVER))
        bars = [{"steel": "s", "d": d, "n": 3, "y": [COVER, b - COVER], "z": z} for d, z in layers]
        return {"shape": "rectangle", "b": b, "h": h, "concrete": "c", "bars": bars}

    members = [
        {"id": f"m{number}", "kind": "beam", "section": str(kind), "nodes": [str(a), str(b)]}
        for number, (kind, a, b) in enumerate(bars_of(bays, storeys))
    ]
    loads = [
        {"members": [each["id"] for each in members if each["section"] == "2"], "q": q},
        {"nodes": [str((0, k + 1)) for k in range(storeys)], "P": wind / 1e3, "direction": "+x"},
        *([{"nodes": [str((i, storeys)) for i in range(bays + 1)], "P": head / 1e3}] if head else []),
    ]
    law = {"diagram": "bilinear", "strength": FC, "peak_strain": PEAK, "ultimate_strain": CRUSHING, "modulus": 30000}
    data = {
        "format": 1,
        "project": {"name": "Benchmark", "code": "dbn-2009", "apply_gamma_n": False},
        "materials": {
            "c": {"type": "concrete", **law},
            "s": {"type": "steel", "strength": FY, "modulus": ES, "ultimate_strain": TEARING},
        },
        "sections": {str(kind): section(*sizes) for kind, sizes in SECTIONS.items()},
        "load_cases": [{"id": "all", "kind": "permanent", "gamma_f": 1}],
        "members": members,
        "analysis": {
            "nodes": {str((i, k)): [i * BAY, k * height] for i, k in product(range(bays + 1), range(storeys + 1))},
            "supports": {str((i, 0)): "fixed" for i in range(bays + 1)},
            "loads": [{"case": "all"} | load for load in loads],
            "nonlinear": {"imperfection": LEAN, "combinations": [{"name": "1", "state": "uls", "factors": {"all": 1}}]},
        },
    }
    model, pack = read_model(json.dumps(data).encode(), "frame.json")
    (solved,) = Study(model, pack, linear(model, pack), model.analysis.nonlinear).runs("uls", 1.0).solved
    return np.nan if solved.lost else solved.outcome.factor


def build_peer(bays: int, storeys: int, height: float, q: float, wind: float, head: float) -> tuple[list, int]:
    """The section of each element, and the node whose sway is controlled."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("ElasticMultiLinear", 1, "-strain", -1, -PEAK, 0, 1, "-stress", -FC, -FC, 0, 0)
    ops.uniaxialMaterial("Steel01", 2, FY, ES, 1e-5)
    for kind, (b, h, below, above) in SECTIONS.items():
        ops.section("Fiber", kind, "-noCentroid")
        ops.patch("rect", 1, 60, 1, -h / 2, -b / 2, h / 2, b / 2)
        for d, level in ((below, COVER - h / 2), (above, h / 2 - COVER)):
            ops.fiber(level, 0, 3 * np.pi * d**2 / 4, 2)
        ops.beamIntegration("Lobatto", kind, kind, 4)
    ops.geomTransf("PDelta", 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    tags, kinds = {}, []

    def node(i: float, k: float) -> int:
        if (i, k) not in tags:
            tags[i, k] = len(tags) + 1
            ops.node(tags[i, k], i * BAY + LEAN * k * height, k * height)
        return tags[i, k]

    for kind, start, end in bars_of(bays, storeys):
        for a, b in pairwise(np.linspace(start, end, 4 if kind == 1 else 5).round(9).tolist()):
            kinds.append(kind)
            ops.element("forceBeamColumn", len(kinds), node(*a), node(*b), 1, kind, "-iter", 50, 1e-10)
            if kind == 2:
                ops.eleLoad("-ele", len(kinds), "-type", "-beamUniform", -q)
    for i in range(bays + 1):
        ops.fix(node(i, 0), 1, 1, 1)
        ops.load(node(i, storeys), 0, -head, 0)
    for k in range(storeys):
        ops.load(node(0, k + 1), wind, 0, 0)
    return kinds, node(bays, storeys)


def strained(kinds: list) -> float:
    planes = np.array([[ops.sectionDeformation(e + 1, point) for point in range(1, 5)] for e in range(len(kinds))])
    half = np.array([SECTIONS[kind][1] / 2 for kind in kinds])[:, None]
    axial, bent = planes[..., 0], np.abs(planes[..., 1])
    return max(((bent * half - axial) / CRUSHING).max(), ((bent * (half - COVER) + axial) / TEARING).max())


def theirs(bays: int, storeys: int, height: float, *loads: float) -> float:
    kinds, roof = build_peer(bays, storeys, height, *loads)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-6, 100)
    ops.algorithm("Newton")
    ops.integrator("DisplacementControl", roof, 1, storeys * height / 4000)
    ops.analysis("Static")
    factor = share = 0.0
    while not ops.analyze(1):
        if (now := strained(kinds)) > 1:
            return factor + (ops.getTime() - factor) * (1 - share) / (now - share)
        if ops.getTime() < factor:
            return factor
        factor, share = ops.getTime(), now
    sys.exit("OpenSees did not converge")


def main() -> None:
    print(f"{platform.machine()}, Python {platform.python_version()}, OpenSees {ops.version()}")
    ours(*FRAMES["portal"])  # loads the rule pack and the compiled kernel
    gaps = []
    for name, frame in FRAMES.items():
        (our_time, found), (their_time, expected) = timed(ours, *frame), timed(theirs, *frame)
        gaps.append(found / expected - 1)
        print(
            f"{name}, {len(bars_of(*frame[:2]))} bars: collapse at {found:.3f} in {our_time:.2f} s;"
            f" OpenSeesPy {expected:.3f} in {their_time:.2f} s; difference {100 * gaps[-1]:+.1f} %"
        )
    if not np.abs(gaps).max() <= MOST_GAP:
        sys.exit(f"the target is {100 * MOST_GAP:g} %")


if __name__ == "__main__":
    main()
