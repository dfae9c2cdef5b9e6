"""The worked cases, and small models of one section."""

from pathlib import Path

import pytest
import yaml

from checker.jobs import steps
from tests.models import bar_row, model, request

CASES = yaml.safe_load(Path(__file__).with_name("cases.yaml").read_text("utf-8"))
CLAIMED = set()

KARPENKO = {"base": "B30", "diagram": "karpenko"}
CLIMATE = {"humidity": 60, "surface_modulus": 20}
CURVED_STEEL = {"base": "A500", "diagram": "karpenko"}


def worked(prefix, case=None):
    """Makes a test of each case with this prefix. The function gives the values from the case's name and inputs.

    With `case`, they stand on the verification page as one.
    """
    names = [name for name in CASES if name.startswith(prefix)]
    CLAIMED.update(names)

    def decorate(compute):
        @pytest.mark.parametrize("name", names)
        def test(name, compare):
            found = compute(name, CASES[name]["given"])
            for key, (value, relative, absolute) in CASES[name]["expect"].items():
                compare(case or name, {key: (found[key], value)}, rel=relative, abs=absolute)

        return test

    return decorate


def beam(*rows, concrete=KARPENKO, steel=None, area=1473, code="sp63-2018", section=None, **member):
    """300 × 600 with its steel 550 deep, of the materials `c` and `bar`."""
    materials = {"c": {"type": "concrete", **concrete}, "bar": {"type": "steel", **(steel or {"base": "A500C"})}}
    stated = {"concrete": "c", "bars": [bar_row(area, 50, 300)]} | (section or {})
    return model(*rows, section=stated, project={"code": code}, materials=materials, **member)


def prepared(**changes):
    return steps.plan(request(beam(**changes))).examiner.section("S")
