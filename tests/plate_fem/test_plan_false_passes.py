"""Plans that once passed what they had not shown."""

import json
from pathlib import Path

import pytest

from checker.jobs.analysis import analysed_forces
from checker.jobs.steps import Request, plan, run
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
