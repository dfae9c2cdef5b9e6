"""The collapse load against closed forms, and against trying every pattern of load."""

import itertools
import math

import numpy as np
import pytest

from checker.documents.faults import InputError
from checker.solver.frame.collapse import PlasticBeam
from tests.redistribution.beams import beam, collapse, findings, section

TWO_SPANS = 6 + 4 * math.sqrt(2)  # ql²/M


def test_two_spans_by_the_static_theorem(compare):
    x = np.linspace(0, 1, 401)
    plastic = PlasticBeam(np.append(x, x[::-1])[:, None], np.ones(802), np.ones(802))
    factor = plastic.collapse(np.tile(x * (1 - x) / 2, 2)).factor
    compare("two-span-collapse", {"q·l²/M": (factor, TWO_SPANS)}, rel=1e-5)
    assert plastic.collapse(np.append(x, x[::-1])).factor == math.inf


def test_two_spans_collapse_with_a_hinge_at_0_414_of_the_span(compare):
    found = collapse(beam([6, 6], {"q": 40, "spans": 1}, collapse=True))
    span, support = found.hinges
    case = "two-span-collapse"
    compare(case, {"λ from a model file": (found.factor, TWO_SPANS * span.capacity / (40 * 36))}, rel=2e-4)
    compare(case, {"Hinges at, mm": ((span.at, support.at), (6000 * (math.sqrt(2) - 1), 6000))}, abs=35)
    assert support.capacity == pytest.approx(-span.capacity)


def test_a_hinge_has_the_capacity_of_the_packs_own_method():
    """Rs = 365, Rb = 0.9·17, As = 942.5 mm² and h0 = 540 give x = 74.95 mm and 172.87 kN·m."""
    sections = {"S": section("snip-1984", top=None)}
    found = collapse(beam([6], {"q": 20}, code="snip-1984", sections=sections, collapse=True))
    assert found.factor == pytest.approx(172.87 / 90, rel=1e-3)


@pytest.mark.parametrize(("load", "free_moment"), [({"q": 40}, 40 * 36 / 8), ({"P": 100, "at": 2000}, 100 * 2 * 4 / 6)])
def test_a_fixed_beam(load, free_moment, compare):
    sections = {"S": section(top=(4, 20))}
    found = collapse(beam([6], load, supports=["fixed", "fixed"], sections=sections, collapse=True))
    left, middle, right = (hinge.capacity for hinge in found.hinges)
    assert left == right < -1.25 * middle
    compare("fixed-beam-collapse", {"λ": (found.factor, (middle - left) / free_moment)}, rel=1e-4)


def test_settlement_does_not_change_the_collapse_load():
    plain = collapse(beam([6, 6], {"q": 40}, collapse=True))
    settled = collapse(beam([6, 6], {"q": 40}, {"settlement": 20, "supports": 2}, collapse=True))
    assert settled.factor == pytest.approx(plain.factor, rel=1e-4)


def test_an_overhang_has_nothing_to_shed_to():
    found = collapse(beam([6, 6], {"q": 40}, overhangs={"left": 4000}, collapse=True))
    (root,) = found.hinges
    assert found.factor == pytest.approx(-root.capacity / (40 * 16 / 2), rel=1e-4)


def test_the_least_factor_is_that_of_the_worst_of_all_patterns():
    """The short span has light top steel in its middle, so it breaks upwards between two loaded spans."""
    zones = [{"from": a, "to": b, "section": s} for a, b, s in ((0, 800, "S"), (800, 2200, "W"), (2200, 3000, "S"))]
    shared = {
        "sections": {"W": section(top=(2, 10))},
        "members": [{"id": "B-2", "kind": "beam", "zones": zones}],
        "collapse": True,
    }
    found = collapse(beam([6, 3, 6], {"q": 5}, {"case": "p", "q": 40}, **shared))
    each = [
        collapse(beam([6, 3, 6], {"q": 5}, {"q": 40, "spans": list(spans)}, **shared)).factor
        for count in (1, 2, 3)
        for spans in itertools.combinations((1, 2, 3), count)
    ]
    assert found.factor == pytest.approx(min(each), rel=1e-4)
    assert found.combination == "1×[g, p/B-1, p/B-3]"
    assert [hinge.member for hinge in found.hinges] == ["B-1", "B-2", "B-3"]


@pytest.mark.parametrize("asked", [{}, {"apply_gamma_n": True}])
def test_gamma_n_counts_once(asked):
    plain = collapse(beam([6, 6], {"q": 40}, collapse=True))
    raised = collapse(beam([6, 6], {"q": 40}, collapse=True, project={"consequence_class": "CC2"} | asked))
    assert raised.factor == pytest.approx(plain.factor / 1.1, rel=1e-4)


def test_a_beam_that_does_not_ask_has_no_findings():
    assert findings(beam([6, 6], {"q": 40})) == {}


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"redistribution": 20}, "give a share, such as 20 %"),
        ({"redistribution": "plastic"}, "limit_equilibrium"),
        ({"redistribution": True}, "redistribution"),
        ({"redistribution": 0.2, "supports": ["fixed", "free", "fixed"]}, "in place of `free`"),
        (
            {"collapse": True, "members": [{"id": "B-1", "kind": "beam", "section": "S", "releases": "end"}]},
            "does not take `releases`, which B-1 has",
        ),
    ],
)
def test_what_it_cannot_work_out_is_refused(more, words):
    with pytest.raises(InputError, match=words):
        findings(beam([6, 6], {"q": 40}, **more))
