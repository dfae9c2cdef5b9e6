"""The numerical method under `dbn-2009`, against values worked independently on much finer grids."""

import numpy as np
import pytest
from scipy.optimize import brentq

from checker.engine.fire import laws
from checker.engine.packs import load_pack
from checker.engine.sources import Ledger
from checker.model.fire import Fire
from checker.solver.fire.heat import TEMPERATURES
from checker.solver.fire.hot_laws import concrete_stress, steel_stress
from tests.fire.members import beam, column, heated, hot, in_fire, lasts, plate, rated, rectangle, slab, square

TIMES = (30, 60, 90, 120)


def own(concrete, steel):
    """Materials with these characteristic strengths."""
    return {
        "c": {"type": "concrete", "base": "C25/30", "strength": concrete / 1.3, "characteristic_strength": concrete},
        "s": {"type": "steel", "base": "A500C", "strength": steel / 1.15, "characteristic_strength": steel},
    }


def temperatures(data):
    return [bar.temperature for bar in heated(data, *TIMES).bars]


def field_of(data):
    fire = in_fire(data)
    return fire.heating(fire.bare, Ledger())


def depth_of(field, level, minutes, place):
    return brentq(lambda depth: field.history([place(depth)], [minutes])[0, 0] - level, 1, 100)


@pytest.mark.parametrize(
    ("curve", "minutes", "expected"),
    [
        ("standard", [5, 15, 30, 45, 60, 90, 120, 150, 180, 240],
         [576.4, 738.6, 841.8, 902.3, 945.3, 1006.0, 1049.0, 1082.4, 1109.7, 1152.8]),
        ("hydrocarbon", [5, 30, 240], [947.7, 1097.7, 1100.0]),
        ("external", [5, 30, 240], [588.5, 680.0, 680.0]),
        ([[0, 20], [10, 820], [60, 320]], [5, 35], [420, 570]),
    ],
)  # fmt: skip
def test_fire_curves(curve, minutes, expected):
    around = laws.surroundings(load_pack("dbn-2009"), Fire(curve=curve), Ledger())
    assert around.gas(np.array(minutes, dtype=float)) == pytest.approx(expected, abs=0.1)


def test_a_200_mm_slab():
    data = rated(plate(200, 10, 20, 30, 50, 75, 100, d=6), kind="slab")
    expected = [
        [507.7, 681.1, 776.7, 842.4],
        [343.2, 517.2, 619.9, 692.5],
        [231.5, 393.4, 495.3, 569.4],
        [106.0, 227.0, 317.1, 386.4],
        [47.7, 113.7, 180.0, 238.1],
        [27.3, 63.3, 104.0, 145.3],
    ]
    assert np.array(temperatures(data)) == pytest.approx(np.array(expected), abs=5)
    isotherm = [depth_of(field_of(data), 500, minutes, lambda depth: (500, depth)) for minutes in TIMES]
    assert isotherm == pytest.approx([10.4, 21.2, 29.6, 36.7], abs=0.5)


def test_a_300_mm_column():
    data = column(section=rectangle(300, 300, (35, 35), (150, 35), (255, 255), (150, 150)))
    expected = [
        [316.5, 545.3, 681.0, 774.4],
        [189.6, 347.0, 457.0, 545.1],
        [213.7, 427.9, 566.8, 667.0],
        [21.0, 46.1, 94.9, 140.7],
    ]
    assert np.array(temperatures(data)) == pytest.approx(np.array(expected), abs=5)


def test_a_beam_heated_on_three_sides():
    data = rated(rectangle(300, 600, (45, 45), (115, 45), (150, 45)))
    expected = [[213.7, 427.9, 566.7, 666.6], [128.5, 273.1, 384.8, 475.7], [127.5, 265.4, 371.0, 458.6]]
    assert np.array(temperatures(data)) == pytest.approx(np.array(expected), abs=5)


@pytest.mark.parametrize(("h", "minutes"), [(60, 39.4), (80, 64.0), (100, 95.5), (120, 134.2)])
def test_insulation(h, minutes):
    assert heated(slab(h=h, axis=20)).resistance["I"] == pytest.approx(minutes, rel=0.02)


@pytest.mark.parametrize(
    ("change", "difference"),
    [({"conductivity": "upper"}, 16), ({"moisture": 0}, 11), ({"moisture": 3}, -10), ({"density": 2400}, -8)],
)
def test_the_concrete_s_properties_move_a_bar_s_temperature(change, difference):
    assert heated(slab(fire=change), 90).bars[0].temperature[0] == pytest.approx(495.3 + difference, abs=2)


def law_at(law, temperature):
    return np.array([np.interp(temperature, TEMPERATURES, column) for column in vars(law).values()])


@pytest.mark.parametrize(
    ("temperature", "changes"),
    [
        (20, [-0.0334, -0.1035, -0.1763]),
        (200, [0.107, -0.0474, -0.2075]),
        (400, [0.3557, 0.075, -0.216]),
        (600, [0.6851, -0.0167, -0.7442]),
        (800, [1.0663, 0.3645, -0.363]),
    ],
)
def test_annex_cc_5_a_loaded_cube_changes_its_length(temperature, changes):
    fire = in_fire(beam())
    law = laws.hot_concrete(fire.fires.pack, Fire(), fire.bare.section.concrete, False, Ledger())
    strength, peak, plateau, ultimate, thermal, curved = law_at(law, temperature)

    def strain(share):
        return brentq(
            lambda e: concrete_stress(e, strength, peak, plateau, ultimate, curved)[0] + share * strength, -peak, 0
        )

    assert [100 * (thermal + strain(share)) for share in (0.2, 0.6, 0.9)] == pytest.approx(changes, abs=0.001)


@pytest.mark.parametrize(
    ("temperature", "stresses", "thermal"),
    [
        (300, [160.0, 408.0, 465.2, 500.0], 0.0037184),
        (500, [120.0, 294.2, 353.2, 390.0], 0.0067584),
        (700, [26.0, 76.7, 100.1, 115.0], 0.0101184),
    ],
)
def test_hot_rolled_steel(temperature, stresses, thermal):
    fire = in_fire(beam())
    section = fire.bare.section
    law = law_at(
        laws.hot_steel(fire.fires.pack, section.steel_of(section.bars[0]), False, False, Ledger()), temperature
    )
    assert [steel_stress(strain, law)[0] for strain in (0.001, 0.005, 0.01, 0.02)] == pytest.approx(stresses, rel=0.002)
    assert law[-1] == pytest.approx(thermal, rel=0.002)


def hot_capacity(data, minutes, load, reduced=False):
    fire = in_fire(data)
    return fire.hot_zone(fire.bare, reduced, Ledger()).load_factor(minutes, np.array([*load, 0, 0], dtype=float))


def test_the_500_degree_isotherm_in_a_beam():
    section = rectangle(300, 600, *((y, 45) for y in (45, 115, 185, 255)), concrete="c", steel="s")
    data = rated(section, hot(My=257.4), materials=own(30, 500), fire={"method": "reduced_section"})
    assert depth_of(field_of(data), 500, 90, lambda depth: (depth, 300)) == pytest.approx(29.6, abs=1)
    assert hot_capacity(data, 90, (0, 1e6, 0), reduced=True) == pytest.approx(257.4, rel=0.03)
    assert heated(data).methods["reduced"] == pytest.approx(90, rel=0.05)


def test_a_column_s_hot_section():
    data = column(section=square(300, 45, concrete="c", steel="s"), materials=own(30, 500))
    field = field_of(data)
    assert field.mesh.cell_area[field.at(90)[field.mesh.cell_node] < 500].sum() == pytest.approx(51559, rel=0.02)
    assert hot_capacity(data, 90, (-1e3, 0, 0)) == pytest.approx(1908, rel=0.03)

    # The zone method's factors, from five strips on the centre line.
    concrete = load_pack("dbn-2009").tables["hot_concrete"]
    strips = field.history([(y, 150) for y in (15, 45, 75, 105, 135, 150)], [90])[:, 0]
    *factors, centre = (concrete.cell(temperature, "siliceous")[0] for temperature in strips)
    mean = (1 - 0.2 / 5) * np.mean(factors)
    assert mean == pytest.approx(0.77, abs=0.01)
    assert 150 * (1 - (mean / centre) ** 1.3) == pytest.approx(43.2, abs=1.5)


def furnace_column(strength, load, l_0):
    """The columns of Lie and Woollerton, in a fit to the curve of ASTM E119."""
    minutes = [0, 0.25, 0.5, *range(1, 10), *range(10, 301, 5)]
    curve = [[t, 20 + 750 * (1 - np.exp(-3.79553 * (t / 60) ** 0.5)) + 170.41 * (t / 60) ** 0.5] for t in minutes]
    section = square(305, 60.5, d=25, concrete="c", steel="s")
    fire = {"curve": np.array(curve).tolist()}
    return column(hot(N=-load), section=section, l_0=l_0, length=3800, materials=own(strength, 444), fire=fire)


def test_furnace_column_i3_with_fixed_ends():
    assert lasts(furnace_column(34.8, 800, 1900)) == pytest.approx(218, rel=0.2)
    assert lasts(furnace_column(34.8, 800, 1900)) == pytest.approx(207, rel=0.04)  # an independent model column


def test_furnace_column_t3_whose_pinned_ends_are_in_doubt():
    assert 0.85 * 103 < lasts(furnace_column(37.4, 1022, 3800)) <= 103  # at a larger imperfection; measured 221


def test_a_slab_fails_when_its_bars_reach_their_critical_temperature():
    # At 495 °C after 90 minutes the bars keep 0.791 of 500 MPa: 223.6 kN on a lever of 170 − 5 mm.
    assert lasts(slab(hot(Mx=36.9))) == pytest.approx(90, abs=2)


def test_sp_468_takes_its_own_steel_table():
    # A500 keeps 0.60 at 500 °C, against the Eurocode's 0.78: 169.6 kN on a lever of 170 − 3.9 mm.
    data = slab(hot(Mx=28.2), code="sp63-2018")
    assert heated(data, lasts(data)).bars[0].temperature[0] == pytest.approx(500, abs=4)


def test_a_tie_fails_when_its_bars_keep_just_its_force():
    # Corner bars at 566.8 °C after 90 minutes keep 0.573 of 500 MPa.
    assert lasts(rated(square(300, 45), hot(N=0.573 * 500 * 1256.6 / 1e3), kind="tie")) == pytest.approx(90, abs=1.5)


def fixed_slab(span_moment, end_moment, **options):
    rows = [
        hot(name="q", at=at, Mx=moment) for at, moment in ((0, end_moment), (3000, span_moment), (6000, end_moment))
    ]
    return rated(plate(200, 30, 170), *rows, kind="slab", **{"support": "fixed"} | options)


def test_a_fixed_slab_lasts_until_three_hinges_have_formed():
    # After 120 minutes the span carries 0.565·282.7 kN·166 mm = 26.5 kN·m and more, and each end about 38.
    with_hinges, without = lasts(fixed_slab(40, -24)), lasts(fixed_slab(40, -24, support="simple"))
    assert without < 90 < 115 < with_hinges < 150


def test_a_span_whose_ends_carry_no_moment_is_given_no_hinges():
    assert lasts(fixed_slab(40, 0)) == lasts(fixed_slab(40, 0, support="simple"))


def test_members_alike_share_one_heat_solution():
    assert field_of(beam(hot(My=100))) is field_of(beam(hot(My=200), axis=50, length=4000))
    assert field_of(beam()) is not field_of(beam(fire={"sides": ["bottom"]}))
