"""Redistributed rows: their values, their equilibrium, and the envelope over all patterns."""

import itertools

import numpy as np
import pytest

from tests.redistribution.beams import beam, collapse, diagrams, envelope, section

LOADS = {"q": 20}, {"case": "p", "q": 20}


def test_a_stated_share_lowers_the_support_moment_and_not_at_the_spans_cost():
    """Elastic: 180 at the support with both spans loaded, and 135 with one. The cap is 144."""
    first = diagrams(beam([6, 6], *LOADS, redistribution="20 %"))["B-1"]
    assert envelope(first, "My") == pytest.approx((-144, (120 - 135 / 6) ** 2 / 80), rel=1e-6)
    assert envelope(first, "Qz") == pytest.approx((-120 - 144 / 6, 120 - 135 / 6), rel=1e-6)


def test_a_greater_share_raises_the_span_moment_and_the_end_shear():
    first = diagrams(beam([6, 6], *LOADS, redistribution=0.3))["B-1"]
    assert envelope(first, "My") == pytest.approx((-126, 99**2 / 80), rel=1e-6)
    assert envelope(first, "Qz") == pytest.approx((-141, 99), rel=1e-6)


@pytest.mark.parametrize("state", ["sls", "fire"])
def test_service_and_fire_rows_stay_elastic(state):
    assert diagrams(beam([6, 6], *LOADS, redistribution=0.3), state) == diagrams(beam([6, 6], *LOADS), state)


@pytest.mark.parametrize(("asked", "factor"), [({}, 1.1), ({"apply_gamma_n": True}, 1.0)])
def test_gamma_n_is_left_off_where_the_checks_put_it_on(asked, factor):
    data = beam([6, 6], *LOADS, redistribution=0.2, project={"consequence_class": "CC2"} | asked)
    assert envelope(diagrams(data)["B-1"], "My")[0] == pytest.approx(-144 * factor)


@pytest.mark.parametrize("mode", [0.25, "limit_equilibrium"])
def test_rows_and_their_long_term_parts_balance_the_loads(mode):
    supports = ["fixed", "pinned", {"spring": 90000}, "pinned"]
    loads = {"q": 30}, {"case": "p", "q": 40}
    found = diagrams(beam([6, 7, 5], *loads, supports=supports, overhangs={"right": 1500}, redistribution=mode))
    for member, by_name in found.items():
        for name, rows in by_name.items():
            x, live = np.array([row.at for row in rows]) / 1000, f"p/{member}" in name
            for parts, q in ((rows, 30 + 40 * live), ([row.long for row in rows], 30 + 12 * live)):
                moments, shears = (np.array([getattr(part, key) for part in parts]) for key in ("My", "Qz"))
                assert shears == pytest.approx(shears[0] - q * x, abs=1e-5)
                assert moments == pytest.approx(moments[0] + shears[0] * x - q * x**2 / 2, abs=1e-5)
    for left, right in itertools.pairwise(found.values()):
        for name in left.keys() & right.keys():
            assert left[name][-1].My == pytest.approx(right[name][0].My, abs=1e-5)
    assert any(getattr(row, "shed", 0) > 0.1 for rows in found["B-2"].values() for row in rows)


@pytest.mark.parametrize("seed", range(2))
def test_the_envelope_is_that_of_every_pattern_by_the_three_moment_equation(seed):
    spans = np.random.default_rng(seed).integers(8, 16, 5) / 2
    matrix = np.diag(2 * (spans[:-1] + spans[1:])) + np.diag(spans[1:-1], 1) + np.diag(spans[1:-1], -1)
    q = 10 + 30 * np.array(list(itertools.product((0, 1), repeat=5)))
    elastic = np.linalg.solve(matrix, -((q * spans**3)[:, :-1] + (q * spans**3)[:, 1:]).T / 4).T
    ends = np.pad(np.maximum(elastic, 0.7 * elastic.min(axis=0)), ((0, 0), (1, 1)))
    found = diagrams(beam(spans.tolist(), {"q": 10}, {"case": "p", "q": 30}, redistribution=0.3))
    for n, length in enumerate(spans):
        rows = [row for rows in found[f"B-{n + 1}"].values() for row in rows]
        for at in {row.at for row in rows}:
            x, shear = at / 1000, q[:, n] * length / 2 + (ends[:, n + 1] - ends[:, n]) / length
            for key, each in (("My", ends[:, n] + shear * x - q[:, n] * x**2 / 2), ("Qz", shear - q[:, n] * x)):
                own = [getattr(row, key) for row in rows if row.at == at]
                assert (min(own), max(own)) == pytest.approx(
                    (each.min(), each.max()), abs=0.002 * np.abs(elastic).max()
                )


def test_limit_equilibrium_sheds_only_what_the_support_cannot_carry():
    data = beam([6, 6], {"q": 55}, redistribution="limit_equilibrium")
    capacity = -collapse(data).hinges[1].capacity
    least, most = envelope(diagrams(data)["B-1"], "My")
    assert capacity < 55 * 36 / 8
    assert least == pytest.approx(-0.999 * capacity, rel=1e-4)
    assert most == pytest.approx((165 + least / 6) ** 2 / 110, rel=1e-6)


def test_a_weak_span_sheds_to_its_supports():
    sections = {"S": section(bottom=(2, 12), top=(4, 20))}
    data = beam([6], {"q": 50}, supports=["fixed", "fixed"], sections=sections, redistribution="limit_equilibrium")
    least, most = envelope(diagrams(data)["B-1"], "My")
    assert most == pytest.approx(0.999 * collapse(data).hinges[1].capacity, abs=1e-4 * 50 * 36 / 8)
    assert least < -50 * 36 / 12


def test_a_beam_that_needs_no_redistribution_keeps_its_elastic_rows():
    assert diagrams(beam([6, 6], *LOADS, redistribution="limit_equilibrium")) == diagrams(beam([6, 6], *LOADS))
