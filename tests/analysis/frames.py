"""Small frames for the tests. Hand calculations are in kN and m."""

import json

import numpy as np

from checker.engine.analysis import linear
from checker.readers.model_file import read_model
from checker.solver.frame.loads import LoadList
from checker.solver.frame.structure import Frame, Pieces, rigidity

N, MY, MZ, QY, QZ, T = range(6)
E = 30e6
EA, EI, EIZ = E * 0.3 * 0.6, E * 0.3 * 0.6**3 / 12, E * 0.6 * 0.3**3 / 12
CONCRETE = {"type": "concrete", "base": "C25/30", "mean_modulus": 30000}
DEAD = {"id": "g", "kind": "permanent", "gamma_f": 1.1}
LIVE = {"id": "p", "kind": "short_term", "gamma_f": 1.2, "pattern": True}


def rectangle(b=300, h=600):
    return {"shape": "rectangle", "b": b, "h": h, "concrete": "c"}


def bar(name, **more):
    """Named by its nodes, such as AB."""
    return {"id": name, "kind": "beam", "nodes": list(name)} | ({} if "zones" in more else {"section": "S"}) | more


def with_case(loads):
    return [{"case": "g"} | load for load in loads]


def model(analysis, members=(), sections=None, cases=(DEAD,), code="dbn-2009"):
    return {
        "format": 1,
        "project": {"name": "Test", "code": code, "language": "en", "apply_gamma_n": False},
        "materials": {"c": CONCRETE} if code == "dbn-2009" else {},
        "sections": {"S": rectangle()} | (sections or {}),
        "load_cases": list(cases),
        "members": list(members),
        "analysis": analysis,
    }


def beam(spans, *loads, members=(), sections=None, cases=(DEAD,), **more):
    stated = {"id": "B", "section": "S", "spans": [1000 * span for span in spans], "loads": with_case(loads)} | more
    return model({"beams": [stated]}, members, sections, cases)


def frame(nodes, members, supports, *loads, sections=None, cases=(DEAD,), **more):
    points = {name: [1000 * value for value in point] for name, point in nodes.items()}
    members = [bar(member) if isinstance(member, str) else member for member in members]
    return model({"nodes": points, "supports": supports, "loads": with_case(loads)} | more, members, sections, cases)


def read(data):
    return read_model(json.dumps(data).encode(), "m.json")


def analyse(data):
    return linear(*read(data))


def force(analysis, member, component, *metres, case=0):
    return analysis.member(member).forces_at(1000 * np.array(metres))[case, :, component]


def sag(analysis, member, *metres):
    """Downwards, in metres."""
    return -analysis.member(member).deflections_at(1000 * np.array(metres))[0, :, 1] / 1000


def random_frame(seed, nodes=9):
    """In N and mm: a rigid tree from a fixed node, more bars with releases, and unsymmetric stepped sections."""
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 9000, (nodes, 3))
    tree = [(rng.integers(node), node) for node in range(1, nodes)]
    ends = np.array(tree + [rng.choice(nodes, 2, replace=False) for _ in range(nodes)])
    releases = np.zeros((len(ends), 12), dtype=bool)
    patterns = [[], [4], [4, 5, 10, 11], [0], [9], [2, 11], [7, 4], [8, 10], [3, 4, 5, 10, 11]]
    for extra in range(len(tree), len(ends)):
        releases[extra, patterns[rng.integers(len(patterns))]] = True
    held = rng.random((nodes, 6)) < 0.1
    held[0] = True
    springs = (rng.random((nodes, 6)) < 0.1) * ~held * np.repeat([1e4, 1e10], 3)
    lengths = np.linalg.norm(points[ends[:, 1]] - points[ends[:, 0]], axis=1)
    starts = np.outer(lengths, [0, 0.37]).ravel()
    sections = [rigidity(*rng.uniform(0.5, 2, 5) * [5e9, 1.6e14, 4e13, 5e13, 1e13]) for _ in starts]
    pieces = Pieces(np.repeat(np.arange(len(ends)), 2), starts, np.array(sections))
    return Frame(points, held, springs, ends, rng.uniform(-3, 3, len(ends)), releases, pieces)


def random_loads(structure, seed, local=False):
    """Three cases, and each load's case, place, force and couple in global axes, worked out apart from the solver."""
    rng, loads, resultants = np.random.default_rng(seed), LoadList(structure, 3), []
    for number, (length, (start, _), axes) in enumerate(
        zip(structure.lengths, structure.ends, structure.axes, strict=True)
    ):
        case, freedom, own = number % 3, int(rng.integers(6)), local or bool(rng.integers(2))
        basis, origin = axes if own else np.eye(3), structure.points[start]
        a, b = np.sort(rng.uniform(0, length, 2))
        q1, q2, point = rng.uniform(-30, 30, 3) * [1, 1, 1e6 if freedom > 2 else 1e3]
        loads.spread(case, number, freedom % 3, (q1, q2), (a, b), own)
        loads.at_point(case, number, freedom, point, a, own)
        loads.strain(case, number, int(rng.integers(1, 3)), 1e-7, (0, b))
        along, none = basis[freedom % 3], np.zeros(3)
        # A trapezoid is two triangles.
        for total, x in ((q1 * (b - a) / 2, (2 * a + b) / 3), (q2 * (b - a) / 2, (a + 2 * b) / 3)):
            resultants.append((case, origin + x * axes[0], total * along, none))
        resultants.append(
            (case, origin + a * axes[0], *((none, point * along) if freedom > 2 else (point * along, none)))
        )
    return loads, resultants
