"""A cure is put into the model and checked afresh: it passes, and a little less does not."""

import math

import pytest

from checker.engine.cures import first_passing
from tests.models import BEAM_SECTION, COLUMN, check, model, run, uls

CODES = {
    "dbn-2009": ("C25/30", "A500C", "A240C"),
    "sp63-2018": ("B25", "A500", "A240"),
    "snip-1984": ("B25", "A-III", "A-I"),
}
packs = pytest.mark.parametrize("code", CODES)


def beam(code, *rows, bottom=None, spacing=200, cover=25, **member):
    concrete, steel, link_steel = CODES[code]
    bars = [
        {"steel": steel, "d": 20, "n": 3, "face": "bottom", "cover": cover},
        {"steel": steel, "d": 20, "n": 2, "face": "top", "cover": cover},
    ]
    if bottom:
        bars[0] = {"steel": steel, "d": 22, "n": 3, "y": [43, 257], "z": 43, "area": bottom / 3}
    links = {"steel": link_steel, "d": 8, "legs": 2, "spacing": spacing}
    return model(*rows, section={"concrete": concrete, "bars": bars, "links": links}, project={"code": code}, **member)


def cures(data, topic):
    return [cure for entry in run(data, only=(topic,)).members[0].checks for cure in entry.cures]


def verdict(data, topic):
    return run(data, only=(topic,)).verdict


@packs
def test_bottom_steel(code):
    row = uls(My=230 if code == "dbn-2009" else 200 if code == "snip-1984" else 225)
    found = cures(beam(code, row, bottom=900), "strength.normal")
    assert {(cure.change, cure.present) for cure in found} == {("bottom_steel", 900)}
    needed = max(cure.needed for cure in found)
    assert [verdict(beam(code, row, bottom=area), "strength.normal") for area in (needed, needed - 1)] == [
        "pass",
        "fail",
    ]


@packs
def test_link_spacing(code):
    row = uls(at=0, Qz=165)
    needed = min(cure.needed for cure in cures(beam(code, row, spacing=300), "strength.shear"))
    assert [verdict(beam(code, row, spacing=s), "strength.shear") for s in (needed, needed + 1)] == ["pass", "fail"]


@packs
def test_cover(code):
    found = cures(beam(code, cover=5), "detailing.cover")
    # A drawing's cover is to the link, and the bars lie 8 mm deeper.
    needed = max(cure.needed - (cure.present - 5) for cure in found)
    assert [verdict(beam(code, cover=c), "detailing.cover") for c in (needed, needed - 1)] == ["pass", "fail"]


def test_hogging_asks_for_top_steel_and_a_column_for_all():
    assert [cure.change for cure in cures(model(uls(My=-100)), "strength.normal")] == ["top_steel"]
    column = model(uls(N=-4000, My=50), **COLUMN)
    assert {cure.change for cure in cures(column, "strength.normal")} == {"all_steel"}


def test_what_cannot_be_cured_is_said():
    entry = check(model(uls(at=0, Qz=2000)), "shear/links", only=("strength.shear",))
    assert [(cure.needed, cure.change) for cure in entry.cures] == [(None, "link_spacing")]
    assert "not cured" in entry.cures[0].text


def test_each_failing_section_has_its_own_cure():
    zones = [{"from": 0, "to": 3000, "section": "S"}, {"from": 3000, "to": 6000, "section": "T"}]
    data = model(uls(My=400), zones=zones)
    del data["members"][0]["section"]
    data["sections"]["T"] = BEAM_SECTION | {"h": 500}
    found = {cure.section: cure.needed for cure in cures(data, "strength.normal")}
    assert found["T"] > found["S"] > 4 * math.pi * 100


def test_a_passed_check_has_none():
    assert cures(model(), "strength") == []


@pytest.mark.parametrize("start", [0, 40, 700, 5000])
@pytest.mark.parametrize("least", [1, 2, 333, 999])
def test_the_search_finds_the_first_value_from_any_start(least, start):
    assert first_passing(range(1, 1000), lambda value: value >= least, start) == least


def test_the_search_stops_short_of_a_harmful_change():
    assert first_passing(range(1, 1000), lambda value: 100 <= value <= 300) == 100
    assert first_passing(range(1, 1000), lambda value: False) is None
    assert first_passing(range(0), lambda value: True) is None


def aimed(values, utilisation, passes=None):
    """The value that is found, and those that were tried."""
    ratios = {}

    def tried(value):
        assert value not in ratios
        ratios[value] = utilisation(value)
        return passes(value) if passes else ratios[value] <= 1

    return first_passing(values, tried, ratios=ratios), list(ratios)


SHAPES = {
    "linear": lambda share: 1 / share,
    "concave": lambda share: share**-0.2,
    "convex": lambda share: share**-6,
    "stepped": lambda share: 0.5 if share >= 1 else 2.0,
    "flat at first": lambda share: min(1.0001, share**-3),
    "without capacity": lambda share: 1 / share if share > 0.9 else math.inf,
    "yes or no": lambda share: 0.0,
    "not a number": lambda share: math.nan,
    "misleading": lambda share: share,
}


@pytest.mark.parametrize("shape", SHAPES)
def test_an_aimed_search_finds_the_first_value_whatever_the_ratios_say(shape):
    values = range(500, 5000)
    for least in (500, 501, 502, 570, 571, 1234, 4998, 4999, 5000):
        found, tried = aimed(values, lambda v, least=least: SHAPES[shape](v / least), lambda v, least=least: v >= least)
        assert found == (least if least in values else None)
        assert len(tried) <= 2 * math.log2(len(values)) + 8


def test_a_capacity_in_proportion_is_found_in_few_trials():
    found, tried = aimed(range(500, 5000), lambda area: 1233.5 / area)
    assert (found, sorted(tried[2:])) == (1234, [1233, 1234])


def test_an_aimed_search_goes_down_a_falling_range():
    assert aimed(range(299, 49, -1), lambda spacing: spacing / 137.5)[0] == 137


def test_an_aimed_search_stops_short_of_a_harmful_change():
    found, tried = aimed(range(500, 5000), lambda area: (900 / area) ** 0.5 if area < 1000 else 3.0)
    assert (found, max(tried)) == (900, 900)
