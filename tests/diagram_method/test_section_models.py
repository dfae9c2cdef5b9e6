"""The general and simplified section models against closed forms and a fibre model."""

import numpy as np
import pytest
from scipy.optimize import brentq

from checker.engine.diagram_method.sections import Setting, general_model, simplified_model
from checker.engine.values import UnknownError
from checker.solver import laws
from checker.solver.capacity import Outcome, capacity, strain_planes
from checker.solver.diagram_method import concrete, steel
from checker.solver.diagram_method.general import GeneralSection
from checker.solver.section import Bar, Section
from tests.diagram_method.cases import CLIMATE, CURVED_STEEL, KARPENKO, prepared
from tests.models import bar_row

OUTLINE = [(-150, -300), (150, -300), (150, 300), (-150, 300)]
CURVE = concrete.curve(17, 32500, concrete.karpenko_peak_strain(30, 32500))
A500 = steel.Diagram(435, 200000, steel.Shape(0.85, 1.3, 0.1, (0.008, 1.07)))
SERVICE = Setting(normative=True, tension=True)
FOUR_BARS = {"bars": [bar_row(1473, 50, 300), bar_row(402, 550, 300)]}
SHRINKING = KARPENKO | CLIMATE | {"shrinkage": {"cured_until": 7}}
ROWS = np.random.default_rng(3).uniform([-2500e3, -120e6, -50e6], [400e3, 300e6, 50e6], (300, 3))


@pytest.mark.parametrize("shrinkage", [0.0, -4e-4])
def test_curved_laws_agree_with_fibres_at_the_limit(shrinkage):
    places = np.array([(-100, -250), (100, -250), (-100, 250), (100, 250)])
    areas, law = np.array([700, 700, 200, 200]), steel.law(A500, 0.025, 600, 400)
    bars = [Bar(*place, area, law, 0.0, shrinkage) for place, area in zip(places, areas, strict=True)]
    found = capacity(Section(concrete.law(CURVE), bars, outline=OUTLINE), ROWS)
    assert np.isfinite(found.utilisation).all()
    y, z = (v.ravel() for v in np.meshgrid(np.arange(-148.5, 150, 3), np.arange(-298.5, 300, 3)))
    cells, arms = np.column_stack([y * 0 + 1, -z, -y]), np.column_stack([np.ones(4), -places[:, ::-1]])
    for row, share, plane in list(zip(ROWS, found.utilisation, found.plane, strict=True))[:25]:
        strains = arms @ plane + shrinkage
        stresses = np.maximum(np.sign(strains) * A500.stress(np.abs(strains)), -400)
        forces = -9 * CURVE.stress(np.maximum(-cells @ plane, 0)) @ cells + (stresses * areas) @ arms
        assert forces / (1, 300, 300) == pytest.approx(row / share / (1, 300, 300), abs=1.5e3)


def test_a_shrunk_beam_with_one_layer_has_the_strength_of_its_yielded_steel():
    def moment(entry):
        return 1 / capacity(prepared(concrete=entry, area=402).mechanics()[0], [0, 1e6, 0]).utilisation[0]

    assert moment(SHRINKING) == pytest.approx(402 * 435 * (550 - 402 * 435 / (2 * 17 * 300)) / 1e6, rel=3e-3)


def test_shrinkage_compresses_ordinary_bars_but_not_tendons():
    bars = [bar_row(402, 50, 300), bar_row(402, 100, 300, steel="A800", prestress=400)]
    section = prepared(concrete=SHRINKING, section={"bars": bars})
    expected = [-200000 * 400e-6 * 0.95] * 2 + [400] * 2
    assert section.mechanics()[0].bar_stresses([0, 0, 0]) == pytest.approx(expected)
    long = general_model(section, Setting(long_term=True))[0]
    assert long.respond(long.imposed).bar_stresses[0] == pytest.approx(expected)


def test_a_tendon_past_its_elastic_limit_keeps_its_prestress_and_unloads_elastically():
    a800 = steel.law(steel.Diagram(695, 200000, steel.Shape(0.7, 1.28, 0.07)), 0.015, 695, 400)
    section = Section(concrete.law(CURVE), [Bar(0, 0, 500, a800, 600)], outline=OUTLINE)
    assert [section.bar_stresses([strain, 0, 0])[0] for strain in (0, -1e-3, 5e-3)] == pytest.approx([600, 400, 695])
    assert section.forces([0, 0, 0])[0, 0] == pytest.approx(600 * 500)


@pytest.mark.parametrize("shape", [{"outline": OUTLINE}, {"disc": (0, 0, 200)}])
def test_brittle_elastic_concrete_cracks_at_its_section_modulus(shape, compare):
    section = Section(laws.bilinear(30, 0.001, 0.001), [], **shape)
    modulus = 300 * 600**2 / 6 if "outline" in shape else np.pi * 200**3 / 4
    rows = [[0, 1.5 * modulus, 0], [0, -3 * modulus, 0], [1.5 * section.area, 0, 0]]
    found = GeneralSection(section, laws.bilinear(1.5, 5e-5, 5e-5)).cracking(rows)
    compare("brittle-cracking", {"Load over the cracking load": (found, [1, 2, 1])}, rel=1e-4)


def test_the_cracking_moment_is_the_peak_of_a_fibre_model(compare):
    found = general_model(prepared(area=402), SERVICE)[0]
    compression = concrete.curve(22, 32500, concrete.karpenko_peak_strain(30, 32500))
    tension = concrete.curve(1.75, 32500, 1.75 / (32500 * 0.655))
    heights = np.arange(0.25, 600, 0.5)

    def forces(bottom, top):
        strains, bar = bottom + (top - bottom) * heights / 600, 402 * 2e5 * (bottom + (top - bottom) / 12)
        cells = 150 * (tension.stress(np.maximum(strains, 0)) - compression.stress(np.maximum(-strains, 0)))
        return cells.sum() + bar, cells @ (300 - heights) + 250 * bar

    bottom = tension.end_strain
    moment = forces(bottom, brentq(lambda top: forces(bottom, top)[0], -1e-3, 0, xtol=1e-14))[1]
    compare("fibre-cracking", {"Load over the cracking load": (found.cracking([0, moment, 0])[0], 1)}, rel=1e-3)


@pytest.mark.parametrize(
    ("setting", "entries"),
    [
        (SERVICE, {}),
        (Setting(), {"concrete": {"base": "B30", "diagram": "trilinear"}}),
        (Setting(True, True, True), {"concrete": SHRINKING, "steel": CURVED_STEEL}),
        (Setting(False, True, True, humidity=50), {"concrete": {"base": "B30", "diagram": "pavlikov"}}),
        (SERVICE, {"concrete": {"base": "C25/30", "diagram": "rational"}, "code": "dbn-2009"}),
    ],
)
def test_every_row_is_settled_and_both_stiffnesses_give_its_forces(setting, entries):
    bars = [*FOUR_BARS["bars"], bar_row(300, 100, 300, steel="A800", prestress=400)]
    model = general_model(prepared(section={"bars": bars}, **entries), setting)[0]
    state = model.solve(ROWS)
    solved = state.outcome == Outcome.SOLVED
    assert solved.sum() > 150 and Outcome.NOT_CONVERGED not in state.outcome
    assert np.isnan(state.plane[~solved]).all()
    secant = np.einsum("rij,rj->ri", state.secant, state.plane) + state.initial
    assert secant[solved] / (1, 300, 300) == pytest.approx(ROWS[solved] / (1, 300, 300), abs=50)
    step = np.array([1e-9, 3e-12, -2e-12])
    change = model.respond(state.plane + step, state.cracks).forces - state.forces
    assert change[solved] / (1, 300, 300) == pytest.approx((state.tangent @ step)[solved] / (1, 300, 300), abs=0.01)


def test_without_tension_it_carries_what_the_check_carries():
    section = prepared(steel=CURVED_STEEL, section=FOUR_BARS)
    carried = capacity(section.mechanics()[0], ROWS).utilisation <= 1
    assert (general_model(section, Setting())[0].solve(ROWS).outcome == Outcome.SOLVED).tolist() == carried.tolist()


def test_a_tie_is_stiffened_by_three_quarters_of_its_cracking_force():
    bars = [bar_row(1000, z, 300) for z in (50, 550)]
    model = general_model(prepared(section={"bars": bars}), SERVICE)[0]
    cracking = 1 / model.cracking([1, 0, 0])[0]
    assert cracking == pytest.approx(1.75 * 180000 + 2000 * 2e5 * 1.75 / (32500 * 0.655), rel=0.01)
    state = model.solve([[0.9 * cracking, 0, 0], [700e3, 0, 0]])
    assert state.cracks.opened.tolist() == [False, True]
    assert state.plane[1, 0] == pytest.approx((700e3 - 0.75 * cracking) / (2000 * 2e5), rel=1e-5)
    assert state.bar_stresses[1] == pytest.approx(350, rel=1e-5)


def test_a_beam_that_its_prestress_cracks_closes_and_cracks_again():
    bars = [bar_row(1000, 60, 300, steel="A800", prestress=600), bar_row(226, 550, 300)]
    model = general_model(prepared(section={"bars": bars}), SERVICE)[0]
    state = model.solve([[0, moment, 0] for moment in (0, 120e6, 330e6)])
    assert state.cracks.opened.tolist() == [True, False, True] and not state.outcome.any()
    just_cracked = strain_planes(model.cracked, [0, 330e6 / model.cracking([0, 330e6, 0])[0], 0]).plane[0]
    share = (model.cracked.bar_stresses(just_cracked)[0] - 600) / (state.bar_stresses[2, 0] - 600)
    assert state.psi[2, 0] == pytest.approx(1 - 0.75 * share, rel=1e-3)


def test_creep_adds_to_the_curvature():
    section = prepared(concrete=KARPENKO | CLIMATE)
    short, long = (general_model(section, Setting(True, lasting, True))[0] for lasting in (False, True))
    whole = [0, 150e6, 0]
    assert long.solve(whole).plane[0, 1] > 1.3 * short.solve(whole).plane[0, 1]


def test_long_term_stiffness_needs_the_humidity():
    for build in (lambda s: general_model(s, Setting(long_term=True)), lambda s: simplified_model(s, long_term=True)):
        with pytest.raises(UnknownError, match="humidity"):
            build(prepared())


def test_the_simplified_model_mirrors_with_the_section():
    rows = np.array([0, -300e3, 100e3, 0]), np.array([150e6, 150e6, 120e6, 10e6])
    flipped = {"bars": [bar_row(1473, 550, 300), bar_row(402, 50, 300)]}
    down = simplified_model(prepared(section=FOUR_BARS))[0].stiffness(*rows)
    up = simplified_model(prepared(section=flipped))[0].stiffness(rows[0], -rows[1])
    assert down.valid.all() and down.cracked.tolist() == [True, True, True, False]
    assert up.plane == pytest.approx(down.plane * (1, -1))
    assert up.cracking_moment == pytest.approx(-down.cracking_moment)


def test_a_prestressed_tee_by_hand():
    bars = [bar_row(1000, 50, 300, steel="A800", prestress=300) | {"y": [200, 400]}]
    tee = {"shape": "tee", "b": 300, "bf": 600, "hf": 60, "bars": bars, "links": None}
    found = simplified_model(prepared(section=tee))[0].stiffness(0, 250e6)
    # About the tendon its force has no moment, so e is that of the load over the prestress.
    e, flange = 250e6 / 300e3 / 550, 300 * 60 / (300 * 550)
    load = 250e6 / (300 * 550**2 * 22) + flange * (1 - 30 / 550)
    xi = 1 / (1.8 + (1 + 5 * load) / (10 * 1000 / (300 * 550) * 200 / 32.5)) + (1.5 + flange) / (11.5 * e - 5)
    lever = 550 * (1 - (flange * 60 / 550 + xi**2) / (2 * (flange + xi)))
    stress = (250e6 / lever - 300e3) / 1000
    assert (found.xi[0], found.lever[0], found.steel_stress[0]) == pytest.approx((xi, lever, stress))
    squeezed = 250e6 / lever / ((flange + xi) * 300 * 550 * 32500 * 1.5 * 0.45)
    assert found.plane[0, 1] == pytest.approx((stress * found.psi[0] / 2e5 + squeezed) / lever)


def test_the_simplified_model_says_where_it_does_not_hold():
    # Yielded steel, no steel on the stretched side, a crushed column and a tie.
    found = simplified_model(prepared())[0].stiffness([0, 0, -3500e3, 600e3], [380e6, -100e6, 0, 0])
    assert not found.valid.any() and np.isnan(found.plane).all()
    circle = {"shape": "circle", "d": 400, "b": None, "h": None, "bars": [], "links": None}
    with pytest.raises(UnknownError, match="simplified_shape"):
        simplified_model(prepared(section=circle))
