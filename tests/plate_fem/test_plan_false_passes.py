"""Plans that must not pass what they have not shown."""

import json
from pathlib import Path

import pytest

from checker.jobs.analysis import analysed_forces
from checker.jobs.steps import Request, plan, run
from checker.report.document import render_html
from tests.plate_fem.test_planned_members import CORNERS, JOINT, STRIP, check, request

BEARINGS = [{"from": [0, 0], "to": [400, 0]}, {"from": [3600, 0], "to": [4000, 0]}]
WALL = {"size": [4000, 2000], "mesh": 250, "bearings": BEARINGS}
WALL["loads"] = [{"case": "G", "q": 20, "from": [0, 2000], "to": [4000, 2000]}]


def doubts(asked, member=0):
    return {doubt.gap.key for doubt in plan(asked).member(member).doubts}


def test_the_moment_under_a_line_load_is_that_at_the_line():
    loads = [{"case": "G", "q": q, "from": [1900, 0], "to": [1900, 2000]} for q in (4, 6)]
    plate = analysed_forces(request(STRIP | {"loads": loads})).plates[0]
    x, moments = plate.scheme.mesh.centres[:, 0], plate.by_case.forces[0, :, 0]
    assert max(moments[x == at].mean() for at in set(x)) == pytest.approx(10 * 1.9 * 2.1 / 4, rel=0.002)


def test_bays_of_two_elements_pass_nothing():
    walls = [{"from": [x, 0], "to": [x, 8000]} for x in (4000, 8000)]
    bays = STRIP | {"size": [12_000, 8000], "walls": walls, "mesh": 2000}
    strength = check(run(request(bays, only=("strength.plate",))).members[0], "plates/strength")
    assert strength.status == "not_checked" and "500 mm" in strength.reason
    assert not doubts(request(bays | {"mesh": 500}))


def test_a_lintel_needs_three_elements_in_its_depth():
    wall = WALL | {"openings": [{"x": [1000, 3000], "y": [800, 1700]}]}
    assert doubts(request(wall, kind="wall")) == {"plate_coarse"}
    assert not doubts(request(wall | {"mesh": 125}, kind="wall"))


def test_the_long_side_does_not_ease_the_deflection_limit():
    panel = {"size": [8000, 4000], "edges": "simple"}
    limits = [
        check(run(request(panel, code="dbn-2009", project={"creep": 2}, length=length)).members[0], "sag").capacity
        for length in (8000, 4200)
    ]
    assert limits == pytest.approx([4000 / 250, 4200 / 250])


def test_a_joint_does_not_stand_for_a_column_between_two_free_edges():
    def strip(width):
        columns = [CORNERS[0] | {"at": [x, 400], "joint": "J"} for x in (1000, 5000)]
        joint = JOINT | {"joint": JOINT["joint"] | {"edge_y": 200}}
        return request({"size": [6000, width], "mesh": 200, "columns": columns}, others=[joint])

    assert doubts(strip(900), 1) == {"joint_edges"} and not doubts(strip(1600), 1)


def test_a_far_corner_still_shortens_the_perimeter():
    # At 2d = 330 mm, the closed perimeter is 1600 + 2073 mm, and that to the edges 2·(400 + 1000) + 518 mm.
    columns = [CORNERS[0] | {"at": [1200, 1200], "joint": "J"}, *CORNERS[1:]]
    inner = JOINT | {"joint": {"cx": 400, "cy": 400}}
    assert doubts(request({"size": [6000, 6000], "columns": columns}, others=[inner]), 1) == {"joint_place"}


def test_a_joint_does_not_stand_for_the_slab_round_a_small_drop():
    def dropped(half):
        columns = [CORNERS[0] | {"joint": "J"}, *CORNERS[1:]]
        patch = {"section": "D", "x": [1000 - half, 1000 + half], "y": [1000 - half, 1000 + half]}
        asked = request({"size": [6000, 6000], "columns": columns}, others=[JOINT | {"section": "D"}], patches=[patch])
        model = json.loads(asked.content)
        model["sections"]["D"] = model["sections"]["S"] | {"h": 250}
        return Request("m.json", json.dumps(model).encode())

    assert doubts(dropped(350), 1) == {"joint_patch"} and not doubts(dropped(700), 1)


def test_columns_and_spanning_follow_from_the_plan():
    def rule(name, own, only, **more):
        return check(run(request(own, only=(only,), **more)).members[0], name)

    flat = {"size": [6000, 6000], "columns": CORNERS}
    assert rule("edge-bars", STRIP, "detailing.anchorage").status == "not_applicable"
    assert "edge_bars" in rule("edge-bars", flat, "detailing.anchorage", on_columns=False).reason
    assert rule("joints", STRIP, "strength.punching", on_columns=True).status == "not_checked"
    standing = WALL | {"bearings": [{"from": [0, 0], "to": [4000, 0]}]}
    spacings = (
        rule("plates/spacing", own, "detailing.spacing", kind="wall", code="dbn-2009") for own in (WALL, standing)
    )
    assert [each.capacity for each in spacings] == [300, 400]


@pytest.mark.parametrize("name", ["flat-slab", "deep-beam"])
def test_an_example_leaves_no_strength_or_detailing_check_open(name):
    """By the linear method on a like mesh, since the nonlinear one takes half a minute."""
    text = (Path(__file__).parents[2] / f"examples/{name}.yaml").read_text("utf-8")
    text = text.replace("method: nonlinear", "method: linear" if "mesh:" in text else "mesh: 200")
    result = run(Request("m.yaml", text.encode(), only=("strength", "detailing.ratio")))
    assert {member.verdict for member in result.members} == {"pass"}


def test_skew_edges_need_a_finer_mesh_for_deflection():
    turned = {"outline": [[0, 0], [3200, 2400], [1400, 4800], [-1800, 2400]], "edges": "simple"}
    assert doubts(request(turned | {"mesh": 300})) == {"plate_coarse"}
    assert not doubts(request(turned | {"mesh": 180}))
    assert not doubts(request({"size": [4000, 3000], "edges": "simple", "mesh": 300}))


def changed(asked, **fields):
    return Request("m.json", json.dumps(json.loads(asked.content) | fields).encode(), only=asked.only)


@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ([{"p": 4000, "at": [2000, 1000], "size": [200, 200]}], "not_checked"),
        ([{"q": 800, "from": [1900, 1000], "to": [2100, 1000]}], "not_checked"),
        # 1.2 × 6 kN on 800 × 200 mm is 0.045 MPa, and five of them 0.225; an eighth of Rbt is 0.131.
        ([{"p": 150, "at": [2000, 1000], "size": [200, 200]}], "pass"),
        ([{"p": 150, "at": [2000, 1000], "size": [200, 200]}] * 5, "not_checked"),
        ([{"p": 100, "x": [0, 4000], "y": [0, 1000]}], "pass"),
    ],
)
def test_a_small_heavy_load_leaves_punching_open(loads, status):
    asked = request(STRIP | {"loads": [{"case": "G"} | load for load in loads]}, only=("strength.punching",))
    found = check(run(asked).members[0], "joints")
    assert found.status == status and ("loads[0]" in (found.reason or "")) == (status != "pass")


def punching(own=(), **more):
    columns = [column | {"joint": "J"} for column in CORNERS]
    flat = {"size": [6000, 6000], "columns": columns} | dict(own)
    return run(request(flat, others=[JOINT], only=("strength.punching",), **more)).members[1]


def test_a_joint_has_the_corrosion_of_its_slab():
    def steel(**more):
        steps = check(punching(code="dbn-2009", **more), "punching/perimeter").steps
        return next(step.value for step in steps if step.symbol == "a_sx")

    assert steel(survey={"corrosion": 0.3}) == pytest.approx(0.7 * 113.1 / 0.2, rel=1e-3)


@pytest.mark.parametrize(("code", "status"), [("sp63-2018", "not_checked"), ("dbn-2009", "pass")])
def test_the_pack_says_which_opening_is_near(code, status):
    """It is 1100 mm from a column: within 6h = 1200, and beyond 6d = 984."""
    joint = punching({"openings": [{"x": [2300, 2800], "y": [750, 1250]}]}, code=code)
    assert check(joint, "contour" if code == "sp63-2018" else "perimeter").status == status


def test_a_short_span_beside_a_long_one_needs_its_own_elements():
    bays = {"size": [10_000, 6000], "edges": {"left": "simple", "right": "simple"}, "mesh": 1000}
    assert not doubts(request(bays))
    bays["walls"] = [{"from": [8000, 0], "to": [8000, 6000]}]
    assert doubts(request(bays)) == {"plate_coarse"}
    assert not doubts(request(bays | {"mesh": 250})) and not doubts(request(bays | {"mesh": None}))
    assert not doubts(request(bays | {"edges": {"left": "simple"}, "walls": [{"from": [9000, 0], "to": [9000, 6000]}]}))


def test_a_raft_needs_elements_between_its_loads_and_along_its_bending():
    def raft(mesh, bed, *walls):
        loads = [{"case": "G", "q": 20, "from": [x, 0], "to": [x, 6000]} for x in walls]
        return request({"size": [8000, 6000], "bed": bed, "mesh": mesh, "loads": [*loads, {"case": "G", "p": 50}]})

    # On 50 000 kN/m³, a slab of 200 mm sags over π/2·(4·2·10¹⁰/0.05)^¼ = 1770 mm; on 200 kN/m³, over 7020 mm.
    assert doubts(raft(500, 50_000, 4000)) == {"plate_coarse"} and not doubts(raft(200, 50_000, 4000))
    assert doubts(raft(500, 200, 3000, 5000)) == {"plate_coarse"} and not doubts(raft(500, 200, 4000))
    assert not doubts(raft(1000, 50_000))


def test_elements_and_yield_lines_take_the_stated_unit_weight():
    own = STRIP | {"loads": [{"case": "G", "self_weight": True}], "limit_equilibrium": {"divisions": 4}}
    usual = request(own, only=("strength.plate",))
    light = changed(usual, analysis={"unit_weight": 18})
    heavy, member = (run(each).members[0] for each in (usual, light))
    assert member.plate_analysis.loads["G"] == pytest.approx([0, 0, -18 * 0.2 * 8])
    assert member.collapse.upper == pytest.approx(heavy.collapse.upper * 25 / 18, rel=1e-4)
    assert analysed_forces(light).plates[0].scheme.totals[0, 2] == pytest.approx(-18 * 0.2 * 8)


def test_a_walls_report_lists_its_steel_and_draws_no_map_of_nothing():
    result = run(request(WALL, kind="wall", only=("strength.shear",), length=2000, effective_length=2000))
    html = render_html(result)
    assert "A500" in [material.name for material in result.materials]
    assert "z = 30; y:" in html and "nil everywhere" in html and "The worst" not in html
