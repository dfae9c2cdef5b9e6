"""The nonlinear solver against closed forms and the linear solver."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from checker.solver.frame.linear import solve
from checker.solver.frame.nonlinear.equations import Equations
from checker.solver.frame.nonlinear.laws import Elastic
from checker.solver.frame.nonlinear.layout import Layout
from checker.solver.frame.nonlinear.mesh import combined, meshed
from checker.solver.frame.nonlinear.runs import Method, to_full_load
from tests.analysis.frames import EI, MY, QZ, N, bar, beam, frame, random_frame, random_loads
from tests.analysis.reinforced import (
    DEPTH,
    ES,
    FC,
    FY,
    ONCE,
    B,
    H,
    area,
    first_run,
    forces_of,
    nonlinear,
    section,
    study_of,
)

STRUT_EI, HEIGHT = 2000, 5  # kN·m² and m
STRUT = {"id": "K", "nodes": ["A", "B"], "E": 200_000, "A": 10_000, "Iy": 1e7, "Iz": 1e9}


def column(supports, *loads, releases=None, **options):
    bars = [STRUT | ({"releases": releases} if releases else {})]
    return nonlinear(frame({"A": (0, 0), "B": (0, HEIGHT)}, [], supports, *loads, cases=ONCE, bars=bars), **options)


def portal(**options):
    nodes = {"A": (0, 0), "B": (6, 0), "C": (0, 4), "D": (6, 4)}
    loads = {"members": "CD", "q": 45}, {"nodes": "C", "P": 60, "direction": "+x"}, {"nodes": "B", "settlement": 5}
    members = [bar("AC", kind="column"), bar("BD", kind="column"), "CD"]
    data = frame(nodes, members, {"A": "fixed", "B": "pinned"}, *loads, sections=section(), cases=ONCE)
    return nonlinear(data, **options)


@pytest.mark.parametrize(
    ("supports", "releases", "length_factor"),
    [
        ({"A": "pinned", "B": ["x"]}, None, 1),
        ({"A": "fixed", "B": ["x", "ry"]}, "both", 1),
        ({"A": "fixed"}, None, 2),
        ({"A": "fixed", "B": ["x"]}, None, np.pi / 4.4934),
    ],
)
def test_euler_load(supports, releases, length_factor, compare):
    found = first_run(column(supports, {"nodes": "B", "P": 300}, releases=releases, imperfection=0)).outcome
    assert (found.ending, found.member) == ("buckling", "K")
    euler = np.pi**2 * STRUT_EI / (length_factor * HEIGHT) ** 2
    compare("euler-loads", {"N_cr, kN": (300 * found.factor, euler)}, rel=4e-3)


def test_a_column_buckles_under_its_own_weight(compare):
    """Greenhill's q·l³ = 7.837·EI."""
    found = first_run(column({"A": "fixed"}, {"members": "K", "q": 50}, imperfection=0)).outcome
    compare("greenhill", {"q_cr, kN/m": (50 * found.factor, 7.837 * STRUT_EI / HEIGHT**3)}, rel=1e-2)


def test_sway_and_imperfection_are_amplified(compare):
    loads = {"nodes": "B", "P": 100}, {"nodes": "B", "P": 2, "direction": "-x"}
    k = np.sqrt(100 / STRUT_EI)
    base = forces_of(column({"A": "fixed"}, *loads), "K")[1][0]
    expected = (2 + 100 / 200) * np.tan(k * HEIGHT) / k
    compare("second-order-moments", {"Cantilever, kN·m": (abs(base[MY]), expected)}, rel=2e-3)
    assert abs(forces_of(column({"A": "fixed"}, *loads, second_order=False), "K")[1][0, MY]) == approx(2 * HEIGHT)


def test_a_bowed_strut_follows_the_secant_formula(compare):
    loads = {"nodes": "B", "P": 400}, {"members": "K", "q": 1, "direction": "+x"}
    k = np.sqrt(400 / STRUT_EI)
    forces = forces_of(column({"A": "pinned", "B": ["x"]}, *loads, imperfection=0), "K")[1]
    expected = (1 / np.cos(k * HEIGHT / 2) - 1) / k**2
    compare("second-order-moments", {"Pinned strut, kN·m": (np.abs(forces[:, MY]).max(), expected)}, rel=2e-3)
    assert abs(forces[0, QZ]) == approx(np.tan(k * HEIGHT / 2) / k, rel=2e-3)


def test_gravity_alone_leans_the_frame_each_way():
    solved = study_of(column({"A": "fixed"}, {"nodes": "B", "P": 100})).runs("uls", 1.0).solved
    assert [each.outcome.combination for each in solved] == ["1×[g] →+X", "1×[g] →−X"]
    assert solved[0].whole.reactions[0, 4] == approx(-solved[1].whole.reactions[0, 4])


@pytest.mark.parametrize("seed", range(4))
def test_elastic_bars_give_the_linear_answer(seed):
    structure = random_frame(seed)
    listed = random_loads(structure, seed)[0]
    listed.settle(0, 0, 2, -3.0)
    loads, factors = listed.loads(), np.array([1.2, -0.7, 1.0])
    mesh = meshed(structure, loads, np.full(len(structure.pieces.bar), 200.0))
    layout = Layout(structure, mesh, second_order=False)
    laws = [(np.arange(len(mesh.x)), Elastic(layout.rigidity))]
    state = to_full_load(Equations(layout, combined(loads, factors), laws), Method(), steps=1).state
    linear = solve(structure, loads)
    forces = sum(factor * linear.forces(3 * mesh.bar + case, mesh.x, mesh.after) for case, factor in enumerate(factors))
    for found, expected in ((state.forces, forces), (state.reactions, linear.reactions @ factors)):
        assert (np.abs(found - expected).max(axis=0) <= 1e-6 * np.abs(expected).max(axis=0)).all()
    moved = np.tensordot(factors, linear.deflections(2, mesh.x[mesh.of(2)]), 1)
    assert state.movements[mesh.of(2)] == approx(moved, abs=5e-3 * np.abs(moved).max())


def test_an_uncracked_beam_has_the_linear_moments():
    data = nonlinear(beam([6, 6], {"q": 1}, sections=section(), cases=ONCE))
    assert forces_of(data, "B-1", "sls")[1][-1, MY] == approx(-(6**2) / 8, rel=2e-3)


def plastic_moment(diameter, other):
    """A stress block, with the bars at the other face yielding or not as a crushing strain of 5 % has it."""

    def stress(x):
        return np.clip(ES * 0.05 * (H - DEPTH - x) / x, -FY, FY)

    x = brentq(lambda x: B * x * FC - area(diameter) * FY - area(other) * stress(x), 1, H)
    return (area(diameter) * FY * (DEPTH - x / 2) + area(other) * stress(x) * (H - DEPTH - x / 2)) / 1e6


def test_plastic_collapse_of_a_two_span_beam(compare):
    """With hinges of M in the span and M′ over the support, q·l² = 2·(√M + √(M + M′))²."""
    span, support = plastic_moment(20, 16), plastic_moment(16, 20)
    mechanism = 2 * (np.sqrt(span) + np.sqrt(span + support)) ** 2 / 6**2
    ductile, ordinary, short = (
        first_run(nonlinear(beam([6, 6], {"q": 30}, sections=section(20, 16), cases=ONCE), **options)).outcome
        for options in ({"crushing": 0.05, "tearing": 0.5}, {}, {"hinge_length": 0.2})
    )
    compare("plastic-mechanisms", {"Two spans, kN/m": (30 * ductile.factor, mechanism)}, rel=5e-3)
    assert (ordinary.ending, ordinary.member, ordinary.at) in (("strain", "B-1", 6000), ("strain", "B-2", 0))
    assert 0.95 * 8 * support / 6**2 < 30 * short.factor < 30 * ordinary.factor < mechanism


def test_a_fixed_beam_gains_nothing_from_thrust(compare):
    data = beam([6], {"q": 30}, sections=section(), cases=ONCE, supports=["fixed", "fixed"])
    found = first_run(nonlinear(data, crushing=0.05, tearing=0.5))
    mechanism = 16 * plastic_moment(16, 16) / 6**2
    compare("plastic-mechanisms", {"Fixed ends, kN/m": (30 * found.outcome.factor, mechanism)}, rel=5e-3)


def test_a_tie_gains_nothing_from_its_concrete():
    pull = {"supports": 2, "P": 100, "direction": "+x"}
    found = first_run(nonlinear(beam([6], pull, sections=section(12, 12), cases=ONCE))).outcome
    assert (found.ending, found.factor) == ("strain", approx(2 * area(12) * FY / 1e5, rel=1e-3))


@pytest.mark.parametrize("state", ["uls", "sls"])
def test_secant_equals_incremental_and_both_balance_the_loads(state):
    secant, incremental = (first_run(portal(method=method), state).whole for method in ("secant", "incremental"))
    assert secant.forces == approx(incremental.forces, abs=1e-4 * np.abs(secant.forces).max())
    assert secant.movements == approx(incremental.movements, abs=1e-2)
    for found in (secant, incremental):
        assert found.reactions[:, :3].sum(axis=0) == approx([-60e3, 0, 45 * 6e3], abs=1)
    # About A, the loads' couple exceeds that of the straight frame by their own sway.
    swayed = secant.movements[len(secant.movements) // 4, 1]
    couple = secant.reactions[0, 4] - 6000 * secant.reactions[1, 2] + 60e3 * 4000 + 270e3 * 3000
    assert 270e3 * swayed < -couple < 270e3 * 60


def test_the_secondary_moment_of_a_straight_tendon(compare):
    """Lifting two spans off their middle support, P·e is met there by 1.5·P·e, less what elastic shortening takes."""
    data = nonlinear(beam([6, 6], {"q": 0.001}, sections=section(10, None, prestress=300), cases=ONCE), steel=1000)
    data["materials"]["c"] |= {"peak_strain": FC / 30000}
    eccentricity, steel = DEPTH - H / 2, ES * area(10)
    shift = steel * eccentricity / (steel + 30000 * B * H)
    primary = area(10) * 300 * (eccentricity - shift) / 1e6
    stations, forces = forces_of(data, "B-1", "sls")
    compare("secondary-moment", {"M, kN·m": (forces[:, MY], 1.5 * primary * stations / 6000)}, abs=0.01 * primary)
    assert not forces[:, N].any()


def test_cracks_relieve_a_restrained_temperature_moment():
    def moment(degrees):
        data = beam([6], {"top_warmer": degrees}, sections=section(), cases=ONCE, supports=["fixed", "fixed"])
        return forces_of(nonlinear(data), "B-1")[1][0, MY]

    # Elastic and cracked: b·x²/2 + n·A·(x − a) = n·A·(d − x).
    modulus, steel = FC / 0.0015, ES * area(16)
    x = brentq(lambda x: modulus * B * x**2 / 2 + steel * (2 * x - H), 1, H)
    cracked = (modulus * B * x**3 / 3 + steel * ((DEPTH - x) ** 2 + (x - H + DEPTH) ** 2)) / 1e9
    assert moment(30) == approx(cracked * 30e-5 / 0.6, rel=5e-3)
    assert cracked < EI / 4


@pytest.mark.parametrize("model", ["general", "simplified"])
def test_deflection_is_the_integral_of_the_section_models_curvature(model):
    study = study_of(nonlinear(beam([6], {"q": 22}, sections=section(20), cases=ONCE), section_model=model))
    (solved,) = study.runs("sls", 1.0).solved
    law = solved.whole.laws[0][1]
    x = np.arange(5, 3000, 10)
    rows = np.outer(22 * x * (6000 - x) / 2, [0, 1, 0])
    curvature = (law.model.solve(rows) if model == "general" else law.model.stiffness(0, rows[:, 1])).plane[:, 1]
    sag = (curvature * x).mean() * 3000
    assert -solved.whole.movements[:, 1].min() == approx(sag, rel=0.01)
    assert 0 < law.opened.sum() < len(law.opened)


@pytest.mark.parametrize("state", ["uls", "sls"])
@pytest.mark.parametrize("method", ["secant", "incremental"])
def test_one_iteration_is_not_converged_and_not_a_collapse(state, method):
    found = first_run(portal(iterations=1, method=method), state)
    assert (found.outcome.ending, found.outcome.member, found.whole) == ("not_converged", None, None)
