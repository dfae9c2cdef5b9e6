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
from tests.fire.members import CLASSES, beam, column, heated, hot, in_fire, lasts, plate, rated, rectangle, slab, square

TIMES = (30, 60, 90, 120)


def own(concrete, steel, code="dbn-2009"):
    """Materials with these characteristic strengths."""
    mix, bar = CLASSES[code]
    return {
        "c": {"type": "concrete", "base": mix, "strength": concrete / 1.3, "characteristic_strength": concrete},
        "s": {"type": "steel", "base": bar, "strength": steel / 1.15, "characteristic_strength": steel},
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
def test_fire_curves(curve, minutes, expected, compare):
    around = laws.surroundings(load_pack("dbn-2009"), Fire(curve=curve), Ledger())
    compare("iso834-gas-and-flux", {"Gas, °C": (around.gas(np.array(minutes, dtype=float)), expected)}, abs=0.1)


def test_a_200_mm_slab(compare):
    data = rated(plate(200, 10, 20, 30, 50, 75, 100, d=6), kind="slab")
    expected = [
        [507.7, 681.1, 776.7, 842.4],
        [343.2, 517.2, 619.9, 692.5],
        [231.5, 393.4, 495.3, 569.4],
        [106.0, 227.0, 317.1, 386.4],
        [47.7, 113.7, 180.0, 238.1],
        [27.3, 63.3, 104.0, 145.3],
    ]
    compare("en-slab-200-iso", {"Bars, °C": (temperatures(data), expected)}, abs=5)
    isotherm = [depth_of(field_of(data), 500, minutes, lambda depth: (500, depth)) for minutes in TIMES]
    compare("en-slab-200-iso", {"Depth of 500 °C, mm": (isotherm, [10.4, 21.2, 29.6, 36.7])}, abs=0.5)


def test_a_300_mm_column(compare):
    data = column(section=rectangle(300, 300, (35, 35), (150, 35), (255, 255), (150, 150)))
    expected = [
        [316.5, 545.3, 681.0, 774.4],
        [189.6, 347.0, 457.0, 545.1],
        [213.7, 427.9, 566.8, 667.0],
        [21.0, 46.1, 94.9, 140.7],
    ]
    compare("en-column-300-iso", {"Bars, °C": (temperatures(data), expected)}, abs=5)


def test_a_beam_heated_on_three_sides(compare):
    data = rated(rectangle(300, 600, (45, 45), (115, 45), (150, 45)))
    expected = [[213.7, 427.9, 566.7, 666.6], [128.5, 273.1, 384.8, 475.7], [127.5, 265.4, 371.0, 458.6]]
    compare("en-beam-300x600-iso", {"Bars, °C": (temperatures(data), expected)}, abs=5)


@pytest.mark.parametrize(("h", "minutes"), [(60, 39.4), (80, 64.0), (100, 95.5), (120, 134.2)])
def test_insulation(h, minutes, compare):
    compare("en-slab-insulation", {"I, min": (heated(slab(h=h, axis=20)).resistance["I"], minutes)}, rel=0.02)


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
def test_annex_cc_5_a_loaded_cube_changes_its_length(temperature, changes, compare):
    fire = in_fire(beam())
    law = laws.hot_concrete(fire.fires.pack, Fire(), fire.bare.section.concrete, False, Ledger())
    strength, peak, plateau, ultimate, thermal, curved = law_at(law, temperature)

    def strain(share):
        return brentq(
            lambda e: concrete_stress(e, strength, peak, plateau, ultimate, curved)[0] + share * strength, -peak, 0
        )

    found = [100 * (thermal + strain(share)) for share in (0.2, 0.6, 0.9)]
    compare("annex-cc-5-concrete-strain", {"Δl, mm": (found, changes)}, abs=0.001)


@pytest.mark.parametrize(
    ("temperature", "stresses", "thermal"),
    [
        (300, [160.0, 408.0, 465.2, 500.0], 0.0037184),
        (500, [120.0, 294.2, 353.2, 390.0], 0.0067584),
        (700, [26.0, 76.7, 100.1, 115.0], 0.0101184),
    ],
)
def test_hot_rolled_steel(temperature, stresses, thermal, compare):
    fire = in_fire(beam())
    section = fire.bare.section
    law = law_at(
        laws.hot_steel(fire.fires.pack, section.steel_of(section.bars[0]), False, False, Ledger()), temperature
    )
    found = [steel_stress(strain, law)[0] for strain in (0.001, 0.005, 0.01, 0.02)]
    compare("en-rebar-stress-strain", {"σ_s, MPa": (found, stresses), "Thermal strain": (law[-1], thermal)}, rel=0.002)


def hot_capacity(data, minutes, load, reduced=False):
    fire = in_fire(data)
    return fire.hot_zone(fire.bare, reduced, Ledger()).load_factor(minutes, np.array([*load, 0, 0], dtype=float))


def test_the_500_degree_isotherm_in_a_beam(compare):
    section = rectangle(300, 600, *((y, 45) for y in (45, 115, 185, 255)), concrete="c", steel="s")
    data = rated(section, hot(My=257.4), materials=own(30, 500), fire={"method": "reduced_section"})
    case = "en-isotherm-beam-300x600"
    compare(case, {"Depth of 500 °C, mm": (depth_of(field_of(data), 500, 90, lambda depth: (depth, 300)), 29.6)}, abs=1)
    compare(case, {"M_u, kN·m": (hot_capacity(data, 90, (0, 1e6, 0), reduced=True), 257.4)}, rel=0.03)
    compare(case, {"R, min": (heated(data).methods["reduced"], 90)}, rel=0.05)


def test_a_column_s_hot_section(compare):
    data = column(section=square(300, 45, concrete="c", steel="s"), materials=own(30, 500))
    field = field_of(data)
    case, cool = "en-column-300-hot-section", field.mesh.cell_area[field.at(90)[field.mesh.cell_node] < 500].sum()
    compare(case, {"Area below 500 °C, mm²": (cool, 51559)}, rel=0.02)
    compare(case, {"N_u, kN": (hot_capacity(data, 90, (-1e3, 0, 0)), 1908)}, rel=0.03)

    # The zone method's factors, from five strips on the centre line.
    concrete = load_pack("dbn-2009").tables["hot_concrete"]
    strips = field.history([(y, 150) for y in (15, 45, 75, 105, 135, 150)], [90])[:, 0]
    *factors, centre = (concrete.cell(temperature, "siliceous")[0] for temperature in strips)
    mean = (1 - 0.2 / 5) * np.mean(factors)
    compare(case, {"k_c,m": (mean, 0.77)}, abs=0.01)
    compare(case, {"a_z, mm": (150 * (1 - (mean / centre) ** 1.3), 43.2)}, abs=1.5)


def furnace_column(strength, load, l_0, code="dbn-2009"):
    """The columns of Lie and Woollerton, in a fit to the curve of ASTM E119."""
    minutes = [0, 0.25, 0.5, *range(1, 10), *range(10, 301, 5)]
    curve = [[t, 20 + 750 * (1 - np.exp(-3.79553 * (t / 60) ** 0.5)) + 170.41 * (t / 60) ** 0.5] for t in minutes]
    section = square(305, 60.5, d=25, concrete="c", steel="s")
    fire = {"curve": np.array(curve).tolist()}
    materials = own(strength, 444, code)
    return column(hot(N=-load), section=section, l_0=l_0, length=3800, code=code, materials=materials, fire=fire)


def test_furnace_column_i3_with_fixed_ends(compare):
    minutes = lasts(furnace_column(34.8, 800, 1900))
    compare("nrc-column-i3", {"R, `dbn-2009`, min": (minutes, 218)}, rel=0.2)
    compare("nrc-column-i3", {"R against a separate model column, min": (minutes, 207)}, rel=0.04)


def test_furnace_column_t3_whose_pinned_ends_are_in_doubt(compare):
    minutes = lasts(furnace_column(37.4, 1022, 3800))
    # The separate model column that gives 103 has a smaller imperfection.
    compare("nrc-column-t3-pinned", {"R, `dbn-2009`, min": (minutes, 103)}, between=(0.85, 1))


@pytest.mark.parametrize("code", ["sp63-2018", "snip-1984"])
def test_the_other_packs_do_not_overrate_the_furnace_columns(code, compare):
    quantity = f"R, `{code}`, min"
    compare("nrc-column-i3", {quantity: (lasts(furnace_column(34.8, 800, 1900, code)), 218)}, between=(0, 1))
    compare("nrc-column-t3-pinned", {quantity: (lasts(furnace_column(37.4, 1022, 3800, code)), 221)}, between=(0, 1))


@pytest.mark.parametrize("code", CLASSES)
def test_furnace_column_t3_is_not_overrated_even_with_fixed_ends(code, compare):
    minutes = lasts(furnace_column(37.4, 1022, 1900, code))
    compare("nrc-column-t3-fixed", {f"R, `{code}`, min": (minutes, 221)}, between=(0, 1))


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
