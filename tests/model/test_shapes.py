"""Each shape's outline and bars, through the measurements that rules see. Expected values are by hand."""

from math import pi

import pytest

from checker.jobs import steps
from tests.models import model, request

BAR = [{"steel": "A500C", "d": 20, "y": 300, "z": 30}]
NO_SIZE = {"b": None, "h": None}
BOX = {
    "shape": "polygon",
    "outline": [[0, 0], [600, 0], [600, 800], [0, 800]],
    "holes": [[[100, 150], [500, 150], [500, 650], [100, 650]]],
}


def prepared(**section):
    return steps.plan(request(model(section=section))).examiner.section("S")


@pytest.mark.parametrize(
    ("section", "area", "centroid", "web"),
    [
        ({"shape": "rectangle", "b": 600}, 360000, 300, 600),
        ({"shape": "tee", "b": 200, "bf": 600, "hf": 100}, 160000, 362.5, 200),
        ({"shape": "i", "b": 100, "bf": 600, "hf": 100}, 160000, 300, 100),
        ({"shape": "i", "b": 100, "bf": 600, "hf": 100, "bf_bottom": 300, "hf_bottom": 200}, 150000, 330, 100),
        (
            {"shape": "hollow_core", "b": 1190, "h": 220, "voids": {"n": 6, "d": 159, "spacing": 185, "z": 120}},
            142666.1,
            101.649,
            236,
        ),
        ({"shape": "ring", "d": 600, "d_inner": 400, **NO_SIZE}, pi * 50000, 300, 200),
        (BOX | NO_SIZE, 280000, 400, 200),
    ],
)
def test_area_centroid_and_web(section, area, centroid, web):
    bars = [BAR[0] | {"y": 595}] if section["shape"] == "hollow_core" else BAR
    shape = prepared(**section, bars=bars)
    solver = shape.mechanics()[0]
    assert (solver.area, shape.geometry.moments[0]) == pytest.approx((area, area), rel=1e-5)
    assert solver.centroid[1] == pytest.approx(centroid, rel=1e-5)
    assert shape.geometry.bending("bottom").web == pytest.approx(web, rel=1e-4)


def test_second_moments():
    assert prepared(**BOX, **NO_SIZE, bars=BAR).geometry.moments[1:] == pytest.approx(
        ((600 * 800**3 - 400 * 500**3) / 12, (800 * 600**3 - 500 * 400**3) / 12, 0), abs=1
    )
    assert prepared(shape="circle", d=600, **NO_SIZE, bars=BAR).geometry.moments[1] == pytest.approx(pi * 600**4 / 64)


def test_r9_cover_is_to_the_link_and_bars_are_placed_by_their_axes():
    bars = prepared().bars
    assert [(bar.y, bar.z) for bar in (bars[0], bars[3], bars[4])] == [(43, 43), (257, 43), (39, 561)]
    assert prepared().geometry.bending("bottom").depth == 557
    assert prepared().geometry.bending("top").depth == 561
    assert prepared().geometry.bending("left").web == 600


def test_s9_a_bar_has_its_true_area():
    assert prepared(bars=[BAR[0] | {"d": 25, "y": 150}]).bars[0].area == pytest.approx(490.9, abs=0.05)


def test_side_rows_may_leave_out_the_corners():
    group = {"steel": "A500C", "d": 20, "n": 3, "face": "right", "cover": 22, "side_cover": 32, "corners": False}
    assert [(bar.y, bar.z) for bar in prepared(bars=[group]).bars] == [(260, 175), (260, 300), (260, 425)]


def test_bars_around_a_circle_start_at_the_bottom():
    group = {"steel": "A500C", "d": 20, "n": 4, "face": "around", "cover": 32}
    bars = prepared(shape="circle", d=400, **NO_SIZE, bars=[group]).bars
    assert [(bar.y, bar.z) for bar in bars] == [(200, 50), (350, 200), (200, 350), (50, 200)]


def test_the_tension_width_of_a_tee_takes_in_the_flange_only_when_that_is_stretched():
    geometry = prepared(shape="tee", b=200, bf=600, hf=100, bars=BAR).geometry
    assert geometry.bending("bottom").tension_width == pytest.approx(200)
    assert geometry.bending("top").tension_width == pytest.approx((60000 + 200 * 137.5) / 237.5)
