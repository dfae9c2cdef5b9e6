"""Files that others published, read where they lie."""

from pathlib import Path

import pytest

from checker.jobs.drafts import make_draft
from tests.readers.designs.files import members, told

SAMPLES = Path(__file__).parents[4] / "shared" / "formats" / "samples"

pytestmark = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the samples are not distributed")


def sample(name):
    return make_draft((SAMPLES / name).read_bytes(), name, "dbn-2009", "en")


def test_the_house():
    draft = sample("saf-2.2-house.xlsx")
    found = members(draft)
    assert told(draft, "Bar members: 42 read (13 stated to be concrete)") == told(draft, "Surfaces: 11 read") == []
    assert found["B43"]["section"] == {"shape": "rectangle", "b": 200, "h": 250, "concrete": "C20/25"}
    assert found["B43"]["length"] == 5000
    assert {found[name]["section"]["concrete"] for name in told(draft, 'named "C20/30"')} == {"C25/30"}
    assert len(told(draft, "1 mm thick")) == 9
    assert told(draft, "varies along") == ["B1"]


def test_the_steel_truss():
    draft = sample("saf-2.3-truss-results.xlsx")
    assert draft.is_empty
    assert len(told(draft, "Not concrete (Steel)")) == 25
    assert draft.lines[-1].startswith("There is nothing to check")


def test_the_beam_with_stirrups():
    draft = sample("ifc4x3-beam-stirrups.ifc")
    (beam,) = members(draft).values()
    links = {"d": 12, "legs": 2, "legs_y": 2, "spacing": 150, "cover": 25}
    assert (beam["section"], beam["length"]) == ({"shape": "rectangle", "b": 200, "h": 400, "links": links}, 5000)
    assert told(draft, "34 links were found, from 25 to 4975 mm") == [beam["id"]]
    assert told(draft, "Longitudinal bars") == told(draft, "class of concrete") == list(draft.data["sections"])


def test_the_walls():
    draft = sample("ifc4-walls-fire-rating.ifc")
    assert [(m["section"], "fire" in m) for m in members(draft).values()] == [
        ({"shape": "slab", "h": h}, False) for h in (50, 100, 150, 200)
    ]
    ratings = ("-/-/-", "120/120/120", "FOOBAR")
    assert [told(draft, f'"{text}" is not a fire class') for text in ratings] == [["WALL 2"], ["WALL 3"], ["WALL 4"]]
