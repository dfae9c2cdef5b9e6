"""Worked cases that are written as a rule's own examples."""

import pytest

from checker.engine.examples import TOLERANCE, evaluation_of, literal
from checker.engine.packs import load_pack
from checker.engine.values import UNITS

# The pack, the rule, and which of its examples hold the case.
EXAMPLES = {
    "derived-two-way-slab": [("snip-1984", "fire/analytical/contour", [0])],
    "derived-equivalent-time": [("snip-1984", "fire/advice/equivalent-time", [0])],
    "portal-frame-thermal-moments": [
        ("snip-1984", "fire/advice/portal-knee", [0, 1]),
        ("snip-1984", "fire/advice/portal-base", [0]),
    ],
    "membrane-steel-needed": [("sp63-2018", "plates/manual/steel-needed", [0, 1])],
    "membrane-strips": [("sp63-2018", "plates/manual/membrane", [0, 1])],
    "biaxial-compression-factor": [("sp63-2018", "plates/manual/compression", [0, 1, 2])],
    "cracking-factors": [("sp63-2018", "plates/manual/cracking-force", [0, 1, 2])],
    "membrane-crack-width": [("sp63-2018", "plates/manual/crack-width", [0])],
    "crack-spacing-tie": [("sp63-2018", "plates/manual/crack-width", [1])],
}


@pytest.mark.parametrize("case", EXAMPLES)
def test_example(case, compare):
    for code, name, places in EXAMPLES[case]:
        pack = load_pack(code)
        rule = pack.rules[f"{code}/{name}"]
        for example in (rule.examples[place] for place in places):
            evaluation = evaluation_of(pack, rule, example)
            for symbol, text in example.expect.items():
                if symbol != "status":
                    unit = text.partition(" ")[2]
                    pair = evaluation.named(symbol).at(0) / UNITS[unit], literal(text) / UNITS[unit]
                    compare(case, {f"{symbol}, {unit}" if unit else symbol: pair}, rel=TOLERANCE)
