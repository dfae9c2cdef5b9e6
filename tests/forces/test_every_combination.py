"""The factors that ranking finds, against a list of all combinations written from the documented rules."""

from itertools import permutations, product

import numpy as np
import pytest

from checker.engine.load_factors import Factors
from checker.jobs import steps
from checker.solver.envelope import corners
from tests.forces.tables import job

CASES = [
    {"id": 1, "kind": "permanent", "gamma_f": 1.1, "values": "design"},
    {"id": 2, "kind": "long_term", "gamma_f": 1.2, "gamma_fe": 1.1},
    {"id": 3, "kind": "long_term", "gamma_f": 1.05, "values": "design"},
    {"id": 4, "kind": "short_term", "gamma_f": 1.3, "long_share": 0.35, "source": "floor"},
    {"id": 5, "kind": "short_term", "gamma_f": 1.2, "long_share": 0.8, "source": "floor", "values": "design"},
    {"id": 6, "kind": "short_term", "gamma_f": 1.4, "long_share": 0.6, "exclusive": "w", "reversible": True},
    {"id": 7, "kind": "short_term", "gamma_f": 1.1, "gamma_fe": 0.49, "exclusive": "w", "fire_share": 0.2},
    {"id": 8, "kind": "short_term", "gamma_f": 1.2},
    {"id": 9, "kind": "accidental", "reversible": True},
    {"id": 10, "kind": "accidental"},
]
# The factors on long-term and short-term loads by rank, in basic and in accidental combinations.
LADDERS = {
    "dbn-2009": (([1, 0.95], [1, 0.9, 0.7]), ([1, 0.95], [1, 0.9, 0.7])),
    "sp63-2018": (([1, 0.95], [1, 0.9, 0.7]), ([1, 0.95], [0.5, 0.3, 0.3])),
    "snip-1984": (([0.95] * 2, [0.9] * 3), ([0.95] * 2, [0.8] * 3)),
}


def listed(code, state):
    gamma = np.array([case.get("gamma_f", 1) for case in CASES])
    given = np.where([case.get("values") == "design" for case in CASES], gamma, 1)
    share = np.array([case.get("long_share", 1) for case in CASES])
    service = np.array([case.get("gamma_fe", 1) for case in CASES])
    in_fire = np.array([case.get("fire_share", case.get("long_share", 1)) for case in CASES])
    for signs in product([1], *[(0, 1)] * 4, (0, 1, -1), (0, 1), (0, 1), (0, 1, -1), (0, 1)):
        special = any(signs[8:])
        if (signs[5] and signs[6]) or all(signs[8:]) or (special and state != "uls"):
            continue
        factored = state == "uls" and not (special and code == "sp63-2018")
        level = gamma if factored else {"uls": 1, "sls": service, "fire": in_fire}[state]
        long, short = (
            [load for load in loads if any(signs[case] for case in load)]
            for loads in ([[1], [2]], [[3, 4], [5, 6], [7]])
        )
        whole = state == "fire" or (len(long + short) == 1 and not special)
        for *orders, relieves in product(permutations(long), permutations(short), {False, factored}):
            psi = np.ones(len(CASES))
            for order, ladder in zip(orders, LADDERS[code][special], strict=True):
                for load, factor in zip(order, ladder, strict=False):
                    psi[load] = 1 if whole else factor
            total = psi * level * signs
            total[0] = 0.9 if relieves else total[0]
            lasting = np.sign(total) * np.minimum(np.abs(total), share * (gamma if factored else 1))
            yield total / given, np.concatenate([total[:3], lasting[3:8], [0, 0]]) / given


@pytest.mark.parametrize("state", ["uls", "sls", "fire"])
@pytest.mark.parametrize("code", LADDERS)
def test_the_greatest_total_and_long_term_effects(code, state):
    data = {"format": 1, "project": {"name": "T", "code": code, "apply_gamma_n": False}, "load_cases": CASES}
    examiner = steps.plan(job(data)).examiner
    factors = Factors(examiner.model.load_cases, examiner.pack.head.combinations, state)
    effects, every = np.random.default_rng(1).normal(0.5, size=(300, len(CASES))), np.array(list(listed(code, state)))
    for part in (0, 1):
        found = (factors.worst(effects, bool(part))[part] * effects).sum(axis=1)
        assert found == pytest.approx((every[:, part] @ effects.T).max(axis=0), abs=1e-4)


def test_the_extremes_of_a_small_force_are_kept():
    points = np.array([[1, 0], [-1, 0], [0, 0.0009], [0, -0.0009]])

    def extreme(directions):
        best = points[(directions @ points.T).argmax(axis=1)]
        return best, best

    assert set(map(tuple, corners(extreme, 2, 0.002))) == set(map(tuple, points))
