"""A survey's corrosion takes its share from all of a member's steel."""

import math
import re

import pytest

from checker.documents.files import shipped
from tests.models import check, model, uls, values

CLASSES = {"dbn-2009": ("C25/30", "A500C"), "sp63-2018": ("B30", "A500"), "snip-1984": ("B30", "A-III")}
RUSTY = {"corrosion": 0.36}  # which leaves 0.8 of a diameter


def beam(code, survey):
    concrete, steel = CLASSES[code]
    section = {
        "concrete": concrete,
        "bars": [{"steel": steel, "d": 25, "n": 4, "face": "bottom", "cover": 25}],
        "links": {"steel": steel, "d": 10, "legs": 2, "spacing": 150},
        "bent_bars": {"steel": steel, "d": 20, "n": 1, "angle": 45, "spacing": 400},
    }
    return model(uls(My=100, Qz=200), section=section, project={"code": code}, survey=survey)


@pytest.mark.parametrize("code", CLASSES)
@pytest.mark.parametrize(("survey", "left"), [(None, 1.0), (RUSTY, 0.64)])
def test_links_and_bent_bars_lose_the_same_share_and_the_check_says_so(code, survey, left):
    found = check(beam(code, survey), "shear/links", only=("strength.shear",))
    assert values(found)["A_sw"] == pytest.approx(left * 2 * 25 * math.pi, rel=1e-3)
    if code != "sp63-2018":  # which gives bent bars no share of the shear
        assert values(found)["A_inc"] == pytest.approx(left * 100 * math.pi, rel=1e-3)
    assert any("same share" in text for text in found.assumptions) == bool(survey)


def test_no_rule_takes_an_area_from_the_stated_diameter():
    squared = re.compile(r"dia_(w|v|j|m|lm|cir|cross|inc) \*\* 2")
    own = [file.parent.name for file in shipped("rules").rglob("*.yaml") if squared.search(file.read_text("utf-8"))]
    assert own == ["corrosion"]
