"""Models whose numbers satisfy a formula that does not hold for them, or whose input hides the governing case."""

import pytest

from tests.models import COLUMN, check, model, rules_with, run, uls, values

HEAVY_LINKS = {"steel": "A500C", "d": 10, "legs": 2, "spacing": 100}
TEE = {"shape": "tee", "bf": 900, "hf": 120}


def bars(d, n, face, cover=25):
    return {"steel": "A500C", "d": d, "n": n, "face": face, "cover": cover}


def side_bars(z, width=300):
    return {"steel": "A500C", "d": 12, "n": 2, "y": [45, width - 45], "z": z}


@pytest.mark.parametrize(
    ("data", "rule"),
    [
        (model(uls(N=-500, Qz=100), **COLUMN | {"effective_length": 1500}), "strength/compression"),
        (model(uls(Qz=100, Mz=0.01)), "strength/normal"),
        (model(uls(at=0, Qz=100, My=0.001), uls(at=6000, Qz=-100)), "strength/normal"),
        (model(uls(My=100, Qy=0.01)), "shear/links"),
        (model(uls(My=100, Qz=50), support="cantilever"), "strength/normal"),
        (model(uls(My=100, Qz=50), support="fixed"), "strength/normal"),
        (model(uls(N=-500), **COLUMN | {"support": "cantilever", "effective_length": 1000}), "strength/compression"),
        (model(uls(My=100, Qz=150), section={"links": HEAVY_LINKS | {"d": 16, "spacing": 900}}), "shear/links"),
        (model(uls(My=45, Qz=400), section={"links": HEAVY_LINKS, "bars": [bars(12, 2, "bottom")]}), "shear/links"),
        (model(section={"links": None}), "cover/links"),
        (model(uls(My=100, Qz=50), length=1700), "strength/deep-beam"),
        (model(uls(N=-100), section={"bars": []}), "strength/plain-concrete"),
        (model(section={"bars": [bars(20, 4, "bottom", 80) | {"side_cover": 25}]}), "cover/mesh"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_no_pass(data, rule):
    assert check(data, rule).status == "not_checked"


@pytest.mark.parametrize(
    ("ends", "middle", "doubted"),
    [
        ({}, {}, set()),
        ({"bars": [bars(12, 2, "bottom")], "links": None}, {}, {"strength/normal"}),
        ({}, {"links": None, "concrete": "C8/10"}, {"shear/no-links"}),
    ],
)
@pytest.mark.parametrize(
    "rows",
    [
        [uls(at=0, Qz=130), uls(at=3000, My=150)],
        [uls(at=0, Qz=130, My=0.001), uls(at=3000, My=150, Qz=0.001)],
        [uls(name="Qmax", at=0, Qz=130), uls(name="Mmax", at=3000, My=150)],
        [uls(at=0, Qz=130), uls(at=3000, My=150), uls(name="2", My=1, Qz=10)],
    ],
)
def test_a_zone_given_no_moment_or_no_shear_is_tried_at_its_borders(rows, ends, middle, doubted):
    data = model(*rows)
    usual = data["sections"]["S"]
    data["sections"] = {
        name: {k: v for k, v in (usual | change).items() if v} for name, change in (("E", ends), ("M", middle))
    }
    del data["members"][0]["section"]
    border = 2000 if ends else 500
    data["members"][0]["zones"] = [
        {"from": 0, "to": border, "section": "E"},
        {"from": border, "to": 6000, "section": "M"},
    ]
    assert rules_with(run(data, only=("strength",)), "not_checked") == doubted


def test_noise_at_a_hinge_does_not_turn_the_beam_over():
    noisy = model(uls(at=3000, My=195), uls(at=0, My=-1e-9, Qz=130), section={"bars": [bars(20, 4, "bottom")]})
    assert rules_with(run(noisy, only=("strength.shear", "detailing")), "fail") == set()


def test_side_face_bars_are_not_tension_steel():
    deep = model(section={"b": 400, "h": 1000, "bars": [bars(12, 2, "bottom"), side_bars(480, 400)]})
    entry = check(deep, "ratio/beam-least")
    assert (entry.status, values(entry)["d"], round(entry.capacity)) == ("fail", 961, 226)


def test_a_second_layer_is_tension_steel_even_in_a_shallow_beam():
    shallow = model(section={"h": 300, "bars": [side_bars(45), side_bars(95)]})
    assert values(check(shallow, "ratio/beam-least"))["d"] == 300 - 70


def test_link_cover_follows_the_web_and_not_the_flange():
    flange_mesh = {"steel": "A500C", "d": 8, "n": 2, "y": [100, 800], "z": 576}
    assert check(model(section=TEE | {"bars": [bars(20, 4, "bottom"), flange_mesh]}), "cover/links").capacity == 25
    girder = {"shape": "i", "b": 60, "bf": 300, "hf": 150, "bars": [bars(20, 2, "bottom", 35)], "links": HEAVY_LINKS}
    assert check(model(section=girder), "cover/links").capacity == (60 - 2 * 10) / 2


def test_a_bundle_needs_the_cover_of_its_equivalent_diameter():
    bundle = {"steel": "A500C", "d": 32, "n": 2, "y": [134, 166], "z": 58}
    entry = check(model(section={"bars": [bundle]}), "cover/bars")
    assert (entry.status, entry.demand) == ("fail", pytest.approx(32 * 2**0.5 + 10))


@pytest.mark.parametrize(
    ("midspan", "status"), [([], "not_checked"), ([uls(at=3000, My=20)], "pass"), ([uls(at=3000, My=-2)], "pass")]
)
def test_a_loaded_span_needs_more_than_its_support_moments(midspan, status):
    ends = uls(at=0, My=-15, Qz=60), uls(at=6000, My=-15, Qz=-60)
    entry = check(model(*ends, *midspan, support="continuous"), "strength/normal", only=("strength.normal",))
    assert entry.status == status
    assert midspan or "add a row at midspan" in entry.reason
