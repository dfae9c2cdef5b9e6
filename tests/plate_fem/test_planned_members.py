"""Plans through the ordinary job."""

import csv
import io
import json

import numpy as np
import pytest

from checker.documents.faults import InputError
from checker.jobs.analysis import analysed_forces
from checker.jobs.steps import Request, plan, run
from checker.readers.forces.tables import TableFile
from checker.report.document import render_member
from checker.report.plate_forces import forces_csv

LEVELS = ((30, "x"), (42, "y"), (170, "x"), (158, "y"))
CORNERS = [{"at": [x, y], "size": [400, 400], "height": 3000} for x in (1000, 5000) for y in (1000, 5000)]
JOINT = {"id": "J", "kind": "joint", "section": "S", "joint": {"cx": 400, "cy": 400, "edge_x": 800, "edge_y": 800}}
STRIP = {"size": [4000, 2000], "edges": {"left": "simple", "right": "simple"}}


def request(plan, p=5, kind="slab", others=(), only=("deflection",), code="sp63-2018", tables=(), project=(), **member):
    concrete, steel = ("C25/30", "A500C") if code == "dbn-2009" else ("B25", "A-III" if code == "snip-1984" else "A500")
    layers = [{"steel": steel, "d": 12, "spacing": 200, "z": z, "direction": way} for z, way in LEVELS]
    own = {"plan": {"mesh": 500, "loads": [{"case": "G", "p": p}]} | plan} if plan else {}
    model = {
        "format": 1,
        "project": {"name": "T", "code": code, "language": "en", "apply_gamma_n": False} | dict(project),
        "load_cases": [{"id": "G", "kind": "permanent", "gamma_f": 1.2}],
        "sections": {"S": {"shape": "slab", "h": 200, "concrete": concrete, "layers": layers}},
        "members": [{"id": "P", "kind": kind, "section": "S"} | own | member, *others],
    }
    return Request("m.json", json.dumps(model).encode(), only=only, tables=tables)


def check(member, rule):
    return next(each for each in member.checks if each.rule.endswith(rule))


def test_a_strip_carries_its_static_moment_and_shear():
    plate = analysed_forces(request(STRIP | {"mesh": 100})).plates[0]
    x, forces = plate.scheme.mesh.centres[:, 0], plate.by_case.forces[0]
    assert forces[x == 1950, 0].mean() == pytest.approx(5 * 1.95 * 2.05 / 2, rel=0.002)
    assert forces[x == 50, 6].mean() == pytest.approx(5 * 2, rel=0.002)


def test_a_cantilever_is_checked_at_its_root():
    plate = analysed_forces(request({"size": [2000, 2000], "edges": {"left": "fixed"}, "mesh": 250})).plates[0]
    assert plate.by_case.forces[0, plate.scheme.mesh.centres[:, 0] == 125, 0].mean() == pytest.approx(-10, rel=0.002)


def test_a_wall_balances_its_load_across_an_opening():
    bearings = [{"from": [0, 0], "to": [400, 0]}, {"from": [3600, 0], "to": [4000, 0]}]
    wall = {
        "size": [4000, 2000],
        "mesh": 100,
        "bearings": bearings,
        "openings": [{"x": [1500, 2500], "y": [700, 1300]}],
    }
    wall["loads"] = [{"case": "G", "q": 100, "from": [0, 2000], "to": [4000, 2000]}]
    plate = analysed_forces(request(wall, kind="wall")).plates[0]
    x, y = plate.scheme.mesh.centres.T
    pull = plate.by_case.forces[0, x == 1950, 3] * 0.1
    assert pull.sum() == pytest.approx(0, abs=1e-3)
    assert -pull @ y[x == 1950] / 1000 == pytest.approx(200 * 1.75 - 100 * 1.95**2 / 2, rel=0.01)


@pytest.mark.parametrize("code", ["dbn-2009", "sp63-2018", "snip-1984"])
def test_an_elastic_deflection_passes_only_an_uncracked_slab(code):
    def outcome(p):
        return check(run(request(STRIP, p, code=code, project={"creep": 2})).members[0], "plate-appearance")

    light, cracked = outcome(3), outcome(10)
    assert light.status == "pass" and light.capacity == pytest.approx(23.3, rel=0.03)
    assert cracked.status == "not_checked" and "nonlinear" in cracked.reason
    assert outcome(200).status == "fail"


def test_a_cracked_strip_deflects_between_its_uncracked_and_bare_section():
    member = run(request(STRIP | {"method": "nonlinear"}, 12, project={"creep": 2})).members[0]
    modulus, steel = 30_000 / 3, 0.5655 * 200_000 * 3 / 30_000
    depth = np.sqrt(steel**2 + 2 * steel * 170) - steel
    bare, gross = (
        5 * 0.012 * 4000**4 / 384 / modulus / i for i in (depth**3 / 3 + steel * (170 - depth) ** 2, 200**3 / 12)
    )
    assert 1.5 * gross < check(member, "plate-appearance").demand < bare
    bottom, top = member.plate_analysis.service.cracks
    assert not top.points and all(abs(angle - 90) < 10 for angle in bottom.angles)
    assert not member.plate_analysis.collapse.at_least
    carried = 0.5655 * 435 * (170 - 0.5655 * 435 / 29) / (1.2 * 0.012 * 4000**2 / 8)
    assert carried < member.plate_analysis.collapse.factor < 1.25 * carried  # the top bars add a little


def test_a_run_that_stops_converging_gives_the_load_it_reached_as_a_least_value(monkeypatch):
    """Only the first two steps are allowed, both far below the yield load."""
    monkeypatch.setattr("checker.solver.plate.fem.nonlinear._MOST_STEPS", 2)
    result = run(request(STRIP | {"method": "nonlinear"}, 1, only=("strength.punching",)))
    found = result.members[0].plate_analysis.collapse
    assert (found.at_least, found.ending) == (True, "diverged")
    assert found.factor == pytest.approx(found.curve[-1][1], abs=1e-3)
    assert "collapse load is at least" in render_member(result, result.members[0], [], "en")


def test_a_slab_that_collapses_fails():
    member = run(request(STRIP | {"method": "nonlinear"}, 30, only=("strength.plate",))).members[0]
    assert check(member, "plate-collapse").status == "fail"


def test_columns_hand_their_reactions_to_a_joint():
    columns = [column | {"joint": "J"} for column in CORNERS]
    asked = request({"size": [6000, 6000], "columns": columns}, others=[JOINT], only=("strength.punching",))
    rows = plan(asked).member(1).forces
    assert max(row.F for row in rows) == pytest.approx(1.2 * 5 * 36 / 4)
    # The span outweighs the overhang, so each reaction moves inwards, away from the free edges.
    assert all(row.Mx > 0 and row.My == pytest.approx(row.Mx, abs=1e-3) for row in rows)
    slab, joint = run(asked).members
    assert check(slab, "joints").status == "pass" and any(each.status == "pass" for each in joint.checks)


def test_punching_stays_open_with_no_joint_or_an_unstated_edge():
    columns = [CORNERS[0] | {"at": [200, 1000], "joint": "J"}, *CORNERS[1:]]
    asked = request({"size": [6000, 6000], "columns": columns}, 2, others=[JOINT], only=("strength.punching",))
    slab, joint = run(asked).members
    assert check(slab, "joints").status == "not_checked" and "columns[1]" in check(slab, "joints").reason
    assert any("joint.edge_x" in (each.reason or "") for each in joint.checks)


def test_a_raft_settles_evenly_and_its_lifting_is_doubted():
    raft = {"size": [4000, 4000], "bed": 20_000}
    assert analysed_forces(request(raft, 100)).plates[0].largest_movements[0] == pytest.approx(5)
    tilted = request(raft | {"loads": [{"case": "G", "P": 100, "at": [300, 2000]}]})
    assert "plate_lifts" in [doubt.gap.key for doubt in plan(tilted).member(0).doubts]


def test_the_table_of_forces_reads_back():
    table = forces_csv(analysed_forces(request(STRIP)).plates)
    assert len({row["element"] for row in csv.DictReader(io.StringIO(table.decode()))}) == 32
    read, own = (
        plan(each).member(0).plate
        for each in (request(None, tables=(TableFile("f.csv", table, "cases"),), axes_aligned=True), request(STRIP))
    )
    assert np.unique(read.places.points, axis=0) == pytest.approx(np.unique(own.places.points, axis=0))
    assert read.rows("uls", None).largest("Mx") == pytest.approx(own.rows("uls", None).largest("Mx"))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"edges": {"left": "simple"}}, "tips over"),
        ({"edges": "free"}, "it falls"),
        ({"loads": [{"case": "G", "p": 1, "direction": "+x"}]}, "in its own plane"),
        ({"openings": [{"x": [1000, 1500], "y": [-100, 2100]}]}, "into pieces"),
        ({"openings": [{"x": [1, 2], "y": [1, 1.5]}]}, "millimetres"),
        ({"columns": [{"at": [0, 0], "size": [400, 400]}]}, "off the plate"),
        ({"columns": [CORNERS[0] | {"joint": "K"}]}, "no member 'K'"),
        ({"loads": [{"case": "X", "p": 1}]}, "no load case 'X'"),
        ({"loads": [{"case": "G", "p": -1}]}, "magnitude"),
        ({"size": None, "edges": "simple", "outline": [[0, 0], [3000, 3000], [3000, 0], [0, 2000]]}, "crosses itself"),
        ({"mesh": 10}, "coarser"),
        ({"mesh": 1500}, "too coarse"),
    ],
)
def test_faults_come_when_the_job_is_planned(change, words):
    with pytest.raises(InputError, match=words):
        plan(request({key: value for key, value in (STRIP | change).items() if value}))


def test_a_round_slab_has_timoshenkos_moment():
    plate = analysed_forces(request({"diameter": 6000, "edges": "simple", "mesh": 200})).plates[0]
    assert plate.by_case.forces[0, :, 0].max() == pytest.approx(3.2 * 5 * 9 / 16, rel=0.02)


def test_a_pattern_loads_one_span_or_both():
    loads = [{"case": "G", "p": 5, "x": [x, x + 4000], "y": [0, 1000], "part": str(x)} for x in (0, 4000)]
    spans = STRIP | {"size": [8000, 1000], "mesh": 250, "walls": [{"from": [4000, 0], "to": [4000, 1000]}]}
    model = json.loads(request(spans | {"loads": loads}).content)
    model["load_cases"] = [{"id": "G", "kind": "long_term", "gamma_f": 1, "pattern": True}]
    plate = plan(Request("m.json", json.dumps(model).encode())).member(0).plate
    rows = plate.rows("uls", None).arrays
    # Beam theory gives the mean over the width.
    hogging, sagging = (
        np.mean([extreme(rows.total[rows.place == at, 0]) for at in np.flatnonzero(plate.places.points[:, 0] == x)])
        for extreme, x in ((np.min, 3875), (np.max, 1625))
    )
    assert (hogging, sagging) == pytest.approx((-5 * 16 / 8, 5 * 1.625 * (3.5 - 1.625) / 2), rel=0.02)
