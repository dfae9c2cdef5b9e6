"""The textbook's method against its examples, corrected where they are misprinted, and cases derived from them."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from checker.engine.evaluation import Evaluation
from checker.engine.examples import literal
from checker.engine.packs import load_pack
from checker.engine.sources import FixedSource
from tests.fire.members import asked, column, deciding, heated, hot, in_fire, rated, rectangle, slab, square
from tests.models import run, write_yaml

SNIP = "snip-1984"
BARS = ("row", "bar")


@pytest.fixture(scope="module")
def pinned(tmp_path_factory):
    """The examples round two thermal constants."""
    folder = tmp_path_factory.mktemp("rules")
    constants = {"amend": True, "let": {"a_red": "0.3764", "K_tem": "37.64"}}
    write_yaml(folder / SNIP / "fire" / "analytical" / "definitions.yaml", constants)
    return {"overlay": folder}


def formula(name, **given):
    """One definition on stated values, with a single bar."""
    pack = load_pack(SNIP)
    facts = {key: literal(str(value)) for key, value in ({"a_red": 0.3764, "K_tem": 37.64} | given).items()}
    return Evaluation(FixedSource(facts), pack.definitions, pack.tables).named(name).at(0)


def over_time(fire, name, minutes, more="", axes=("row",)):
    return np.array([asked(fire, f"{name}(tau={max(time, 0.1)}{more})", axes) for time in minutes])


def test_the_gas_temperature_takes_minutes(compare):
    found = [formula("T_g", tau_heated=time) for time in (15, 30, 60, 90, 120, 180, 240)]
    compare("standard-fire-curve", {"Gas, °C": (found, [738.6, 841.8, 945.3, 1006.0, 1049.0, 1109.7, 1152.8])}, abs=0.2)


def test_thermal_constants_of_granite_concrete(compare):
    fire = in_fire(slab(code=SNIP, fire={"moisture": 2, "density": 2330 * 1.02}))
    compare("diffusivity-granite", {"a_red, mm²/s": (asked(fire, "a_red"), 0.3764)}, rel=0.001)
    compare("diffusivity-granite", {"K, √s": (asked(fire, "K_tem"), 37.56)}, abs=0.01)


FLAT = {"heated_top": False, "sides_heated": False, "h_fi": 300}


@pytest.mark.parametrize(
    ("minutes", "expected", "dead"),
    [
        (30, [672.4, 473.4, 317.3, 203.5, 77.9, 26.3], (8.5, 1.0)),
        (60, [828.5, 665.7, 521.6, 398.6, 217.2, 78.6], (21.6, 11.0)),
        (120, [947.1, 823.3, 706.7, 599.1, 414.6, 218.6], (40.2, 25.2)),
        (180, [1001.4, 897.7, 798.2, 703.9, 533.6, 331.1], (54.4, 36.0)),
    ],
)
def test_the_field_of_a_slab(minutes, expected, dead, compare):
    found = [formula("T_point", **FLAT, tau_heated=minutes, v_tem=depth) for depth in (0, 10, 20, 30, 50, 80)]
    compare("derived-slab-field", {"Concrete, °C": (found, expected)}, abs=0.5)
    depths = [formula("delta_v", **FLAT, tau_heated=minutes, T_b_cr=t) for t in (500, 650)]
    compare("derived-slab-field", {"Lost layer, mm": (depths, dead)}, abs=0.1)
    assert formula("delta_v", **FLAT, tau_heated=15, T_b_cr=500) == 0


@pytest.mark.parametrize(("h", "minutes"), [(60, 42.2), (80, 64.9), (100, 92.5), (120, 125), (150, 183), (175, 239.6)])
def test_insulation_with_an_adiabatic_back(h, minutes, pinned, compare):
    checks = run(slab(h=h, axis=20, code=SNIP, fire={"required": "EI 15"}), **pinned).members[0].checks
    found = next(c.capacity for c in checks if c.rule.endswith("analytical/insulation"))
    compare("derived-insulation", {"I, min": (found, minutes)}, rel=0.005)


def test_the_steel_table_ends_at_800_degrees(compare):
    found = [formula("gamma_tem", T_bar=t, steel_row="A-III") for t in (20, 400, 513.62, 670, 800, 801, 471.1, 568.5)]
    compare("steel-table-lookup", {"γ_s": (found, [1, 1, 0.745, 0.252, 0.05, 0, 0.9, 0.564])}, abs=0.001)


@pytest.mark.parametrize(
    ("steel", "book", "strict"),
    [("A-III", 0.79, 0.79), ("Ат-IIIС", 0.7, 0.7), ("At-V", 0.69, 0.625), ("A-V", 0.625, 0.625)],
)
def test_a_heat_treated_bar_takes_its_own_row(steel, book, strict):
    fire = in_fire(rated(rectangle(300, 600, (150, 45), code=SNIP, steel=steel), code=SNIP))
    assert [asked(fire, f"gamma_tem(T_bar=500, strict={mode})", BARS) for mode in ("false", "true")] == [book, strict]


def hollow_core(fire=None, **options):
    bars = [{"steel": "A-III", "d": 16, "n": 8, "y": [30, 1430], "z": 30}]
    section = {"shape": "hollow_core", "b": 1460, "h": 220, "voids": {"n": 7, "d": 159, "spacing": 200}}
    fire = {"end_cages": True} | (fire or {})
    return rated(
        section | {"concrete": "B40", "bars": bars}, hot(My=73.5), code=SNIP, kind="slab", fire=fire, **options
    )


def test_the_hollow_core_slab(pinned, compare):
    fire = in_fire(hollow_core(), **pinned)
    solid = [0.9 * minutes for minutes in (30, 60, 90, 120)]
    case = "hollow-core-slab"
    compare(case, {"Bars, °C": (over_time(fire, "T_m", solid), [203.5, 398.6, 518.2, 599.1])}, abs=1)
    compare(case, {"M_u, kN·m": (over_time(fire, "M_tem", solid) / 1e6, [127.6, 127.6, 94.1, 60.3])}, rel=0.005)
    compare(case, {"x, mm": (asked(fire, "x_tem(tau=R_book)"), 7.74)}, rel=0.005)
    compare(case, {"T_cr, °C": (asked(fire, "T_m(tau=R_book)"), 567.7)}, abs=1)
    compare(case, {f"R, `{form}`, min": (asked(fire, f"R_{form}"), 96.4) for form in ("book", "strict")}, rel=0.005)


def test_the_hollow_core_slab_at_its_stated_density(compare):
    minutes = lasts_by("book", hollow_core({"density": 2500, "moisture": 2}))
    compare("hollow-core-slab-stated-density", {"R, min": (minutes, 102.3)}, rel=0.005)


def lasts_by(method, data, **options):
    return asked(in_fire(data, **options), f"R_{method}")


@pytest.mark.parametrize(("lost", "minutes", "share"), [(None, 88.6, 0.92), (10, 58.4, 0.606)])
def test_a_corroded_slab_loses_by_the_square_of_the_diameter(lost, minutes, share, pinned, compare):
    survey = {"corrosion": 1 - (15 / 16) ** 2} | ({"lost_cover": lost} if lost else {})
    rating = run(hollow_core({"required": "R15"}, survey=survey), **pinned).members[0].fire
    left = rating.methods["book"]
    pairs = {"R, min": (left, minutes), "Share of R as designed": (left / rating.as_designed, share)}
    compare("derived-corroded-slab", pairs, rel=0.005)


def test_a_hollow_core_slab_with_its_axis_in_the_webs(compare):
    section = {"shape": "hollow_core", "b_fi": 1160, "b_w_tem": 302, "h_f_tem": 25, "h_0_tem": 190, "f_ck_fi": 15}
    bar = {"f_yk_fi": 390, "A_bar": 2945, "z_fi": 37.5, "z_bar": -80, "y_bar": 0, "steel_row": "A-III", "h_flange": 0}
    given = FLAT | section | bar | {"My": 150e6, "N": 0, "kind": "slab", "redistributes": False}
    pairs = {
        "R, min": (formula("t_u", **given), 100.6),
        "x, mm": (formula("x_tem", **given, tau=100.6), 110.3),
        "γ_s": (formula("gamma_tem", **given, tau=100.6), 0.7756),
    }
    compare("derived-hollow-core-axis-in-web", pairs, rel=0.005)


def textbook_beam(**options):
    section = rectangle(200, 800, (50, 50), (150, 50), code=SNIP, concrete="B35")
    section["bars"] += [{"steel": "A-III", "d": 25, "y": y, "z": 120} for y in (50, 150)]
    return rated(section, hot(My=280), code=SNIP, **options)


def test_the_beam_s_statics_on_the_temperatures_read_from_the_charts(compare):
    fire, found = in_fire(textbook_beam()), []
    for low, high, dead in ((20, 20, 0), (360, 273, 15), (600, 510, 30), (750, 670, 35)):
        given = f"T_bar={low} if z_fi < 100 else {high}"
        force = f"R_su * A_bar * gamma_tem({given})"
        total, moment = asked(fire, f"total({force})"), asked(fire, f"total({force} * z_fi)")
        rest = f"F_s={total}, delta_u={dead}"
        bending = asked(fire, f"M_tem({rest}, h_0_tem={800 - moment / total})") / 1e6
        found.append([asked(fire, f"x_tem({rest})"), moment / total, bending])
    expected = [[113.5, 92.7, 453.9], [133.6, 92.7, 446.9], [104.0, 100.4, 289.7], [33.0, 107.0, 89.1]]
    pairs = zip(np.transpose(found), np.transpose(expected), strict=True)
    compare("beam-static-part", dict(zip(("x, mm", "a, mm", "M_u, kN·m"), pairs, strict=True)), rel=0.005)


@pytest.mark.parametrize(
    ("case", "method", "dead", "moments", "minutes"),
    [
        (
            "beam-closed-form-book",
            "book",
            [0, 1.0, 11.0, 18.8, 26.0, 42.4],
            [453.9, 453.5, 449.0, 382.8, 284.3, 74.4],
            120.9,
        ),
        (
            "beam-closed-form-strict",
            "strict",
            [0, 8.5, 21.6, 32.0, 42.0, 70.3],
            [453.9, 450.2, 442.9, 354.1, 254.7, 72.7],
            111.5,
        ),
    ],
)
def test_the_beam(case, method, dead, moments, minutes, pinned, compare):
    fire, times = in_fire(textbook_beam(), **pinned), (0, 30, 60, 90, 120, 180)
    mode = f", strict={str(method == 'strict').lower()}"
    low, _, high, _ = over_time(fire, "T_bar", times, axes=BARS).T
    compare(case, {"Lower bars, °C": (low, [20.0, 131.7, 373.2, 547.4, 672.0, 840.6])}, abs=1)
    compare(case, {"Upper bars, °C": (high, [20.0, 78.0, 224.0, 358.3, 475.6, 665.3])}, abs=1)
    compare(case, {"Lost layer, mm": (over_time(fire, "delta_u", times, mode), dead)}, abs=0.2)
    compare(case, {"M_u, kN·m": (over_time(fire, "M_tem", times, mode) / 1e6, moments)}, rel=0.01)
    compare(case, {"R, min": (asked(fire, f"R_{method}"), minutes)}, rel=0.01)


def fixed_beam(top_length=1500):
    """Its top bars lie in a slab so narrow and so deep that it shields them and adds nothing else."""
    section = rectangle(300, 500, (40, 40), (150, 40), (260, 40), code=SNIP, concrete="B25")
    section |= {"shape": "tee", "bf": 301, "hf": 250}
    section["bars"] += [{"steel": "A-III", "d": 20, "n": 4, "y": [45, 255], "z": 460}]
    rows = [hot(name="q", at=at, My=moment) for at, moment in ((0, -135), (3000, 67.5), (6000, -135))]
    return rated(section, *rows, code=SNIP, support="fixed", end_support={"top_length": top_length})


def test_a_beam_with_fixed_ends(pinned, compare):
    fire, times = in_fire(fixed_beam(), **pinned), (60, 120, 180)
    # The case has no flange and no top bars in the span, no middle bar at the supports, and no brittle cap.
    span = "M_tem(sagging=true, h_f_tem=0, F_sc_all=0, T_b_cr=500, tau={})"
    corners = "total(R_scu * A_bar * gamma_tem(tau={0}) if z_bar < 0 and abs(y_bar) > 50 else 0)"
    support = f"M_tem(sagging=false, T_b_cr=500, tau={{0}}, F_sc_all={corners}, a_tem=40)"

    def moments(minutes):
        return [asked(fire, text.format(minutes))[1] for text in (span, support)]

    def load(minutes):
        in_span, at_end = moments(minutes)
        return 8 * asked(fire, f"M_mechanism(M_tem={in_span}, M_sup={at_end})")[1] / 6000**2

    expected = [[154.2, 225.2], [53.2, 198.2], [14.7, 177.5]]
    pairs = {
        "M_u, kN·m": (np.array([moments(minutes) for minutes in times]) / 1e6, expected),
        "q_u, kN/m": ([load(minutes) for minutes in times], [84.3, 55.9, 42.7]),
    }
    compare("derived-fixed-end-beam", pairs, rel=0.01)
    assert load(164.6 * 0.99) > 45 > load(164.6 * 1.01)
    # With every bar counted it lasts a little longer.
    assert 164.6 < asked(fire, "R_strict")[0] < 1.1 * 164.6


def test_short_top_bars_leave_a_span_simply_supported(pinned):
    # 202.5 kN·m is more than the span carries cold. The book's failure is then not final.
    fire = in_fire(fixed_beam(top_length=1400), **pinned)
    assert asked(fire, "R_book")[0] == 0
    assert asked(fire, "book_is_final") == [False] * 3


def test_the_collapse_load_with_unequal_ends(compare):
    ends = {"M_tem": 60, "M_A": 40, "M_B": 100}
    pairs = {
        "q_u, kN/m": (8 * formula("M_mechanism", **ends, s_span=0.5) / 6**2, 28.5),
        "P_u, kN": (formula("M_mechanism", **ends, s_span=1 / 3, loading="point") * 6 / (2 * 4), 90),
    }
    compare("derived-collapse-load-unequal-ends", pairs, rel=0.001)


def test_a_tie(pinned, compare):
    fire = in_fire(rated(square(250, 45, d=25, code=SNIP), hot(N=450), code=SNIP, kind="tie"), **pinned)
    compare("derived-tie", {"R, min": (asked(fire, "R_book"), 85.9)}, rel=0.005)
    compare("derived-tie", {"T_cr, °C": (asked(fire, "T_m(tau=R_book)"), 579.1)}, abs=1)


def test_an_eccentric_tie_is_as_strong_as_its_more_loaded_bars(pinned):
    # 300 kN at 40 mm of the 80 to the bars puts 225 kN on the lower pair, as 450 kN in the middle does.
    data = rated(square(250, 45, d=25, code=SNIP), hot(N=300, My=12), code=SNIP, kind="tie")
    assert lasts_by("book", data, **pinned) == pytest.approx(85.9, rel=0.005)


def textbook_column(middle_bars=True, **options):
    section = square(500, 42.5, extra=[(250, 42.5), (250, 457.5)], d=25, code=SNIP, concrete="B35")
    if not middle_bars:  # the book takes all six at the temperature of a corner
        section = square(500, 42.5, d=25 * math.sqrt(1.5), code=SNIP, concrete="B35")
    return column(hot(N=-5500), section=section, l_0=7200, length=7200, code=SNIP, **options)


def test_the_column_s_statics_on_the_printed_cores(compare):
    fire = in_fire(textbook_column())
    cores = [f"b_tem={side}, h_tem={side}" for side in (500, 495, 437, 408, 371)]
    factors = [asked(fire, f"phi_tem({core})") for core in cores]
    compare("column-static-part", {"φ": (factors, [0.922, 0.919, 0.88, 0.857, 0.822])}, abs=0.001)
    forces = [
        asked(fire, f"N_tem({core}, gamma_tem={g})") / 1e3 for core, g in zip(cores, (1, 0.745, 0, 0, 0), strict=True)
    ]
    compare("column-static-part", {"N_u, kN": (forces, [8258, 7793, 5166, 4383, 3475])}, rel=0.002)


@pytest.mark.parametrize(
    ("case", "method", "sides", "forces", "minutes"),
    [
        ("column-closed-form-book", "book", [500, 477.9, 449.6, 427.4, 407.1], [8258, 7468, 5664, 4900, 4361], 130.3),
        (
            "column-closed-form-strict",
            "strict",
            [500, 456.7, 419.6, 390.3, 363.4],
            [8258, 6720, 4872, 3782, 3003],
            94.9,
        ),
    ],
)
def test_the_column(case, method, sides, forces, minutes, pinned, compare):
    fire, times = in_fire(textbook_column(method == "strict"), **pinned), (0, 60, 120, 180, 240)
    mode = f", strict={str(method == 'strict').lower()}"
    corner = over_time(fire, "T_bar", times, axes=BARS)[:, 0]
    compare(case, {"Corner bar, °C": (corner, [20, 460.4, 733, 866, 947.3])}, abs=1)
    compare(case, {"Side of the core, mm": (over_time(fire, "b_tem", times, mode), sides)}, abs=0.5)
    compare(case, {"N_u, kN": (over_time(fire, "N_tem", times, mode) / 1e3, forces)}, rel=0.01)
    compare(case, {"R, min": (asked(fire, f"R_{method}"), minutes)}, rel=0.01)


# Bar, cover, prism strength, load; hours by the two forms of the method, and in the furnace.
FURNACE_COLUMNS = [
    (18, 29.7, 36.8, 1518, 2.90, 1.76, 1.25), (18, 28.3, 36.8, 1302, 3.25, 2.01, 1.59),
    (12, 30.5, 43.4, 1660, 3.08, 1.85, 1.45), (12, 31.0, 44.9, 1469, 3.40, 2.12, 2.10),
    (18, 30.8, 45.8, 1670, 3.19, 1.96, 1.30), (18, 30.2, 45.0, 1471, 3.41, 2.15, 1.36),
    (12, 29.2, 62.0, 2170, 3.27, 2.00, 1.50), (12, 29.1, 62.5, 1907, 3.53, 2.24, 2.30),
    (12, 27.6, 61.4, 1929, 3.48, 2.19, 1.45), (18, 29.4, 61.4, 1782, 3.62, 2.32, 2.30),
    (18, 29.0, 64.8, 2115, 3.41, 2.14, 2.05), (18, 28.5, 64.8, 1994, 3.52, 2.23, 2.32),
    (18, 29.1, 64.8, 1934, 3.57, 2.28, 2.40),
]  # fmt: skip


def furnace_column(d, cover, strength, load, **options):
    prism = {"c": {"type": "concrete", "base": "B60", "strength": strength / 1.3, "characteristic_strength": strength}}
    section = square(300, cover + d / 2, d=d, code=SNIP, concrete="c")
    return column(hot(N=-load), section=section, l_0=3500, length=3500, code=SNIP, materials=prism, **options)


@pytest.mark.parametrize("test", FURNACE_COLUMNS)
def test_high_strength_columns_are_overrated_and_so_never_passed_by_the_method(test, pinned, compare):
    fire = in_fire(furnace_column(*test[:4]), **pinned)
    hours = [asked(fire, f"t_u(R_bu={test[2]}, strict={mode})") / 60 for mode in ("false", "true")]
    pairs = {"R, `book`, h": (hours[0], test[4]), "R, `strict`, h": (hours[1], test[5])}
    compare("test-high-strength-columns", pairs, rel=0.015)
    assert isinstance(asked(fire, "R_strict"), str)


@pytest.mark.parametrize("test", FURNACE_COLUMNS)
def test_the_numerical_method_does_not_overrate_them(test, compare):
    """The time is taken before the refusal above B60, so that every column has one."""
    hours = asked(in_fire(furnace_column(*test[:4])), "R_heated") / 60
    compare("test-high-strength-columns", {"R, numerical, `snip-1984`, h": (hours, test[6])}, between=(0, 1))


@pytest.mark.parametrize(("d", "minutes"), [(10, 81.0), (14, 87.9)])
def test_furnace_slabs_of_limestone_concrete(d, minutes, compare):
    data = slab(axis=22 + d / 2, code=SNIP, fire={"aggregate": "calcareous", "moisture": 3, "density": 2317.5})
    fire, times = in_fire(data), range(60, 121)
    by_book = brentq(lambda time: asked(fire, f"T_m(tau={time})") - 500, 60, 120, xtol=1e-3)
    compare("test-solid-slabs", {"Time to 500 °C, textbook, min": (by_book, minutes)}, rel=0.005)
    numerical = np.interp(500, heated(data, *times).bars[0].temperature, times)
    compare("test-solid-slabs", {"Time to 500 °C, numerical, min": (numerical, 98)}, between=(0, 1))


@pytest.mark.parametrize(
    ("required", "rule", "status"),
    [
        ("R60", "analytical/strict", "pass"),
        ("R90", "resistance/numerical", "fail"),
        ("R120", "analytical/book", "fail"),
    ],
)
def test_what_the_textbook_leaves_in_doubt_goes_to_the_numerical_method(required, rule, status, pinned):
    result = run(hollow_core({"required": required}), **pinned)
    entry = deciding(result)
    assert (entry.rule, entry.status) == (f"{SNIP}/fire/{rule}", status)
    assert result.members[0].fire.methods.keys() == {"numerical", "book", "strict"}


def test_a_hollow_core_unit_needs_its_end_cages(pinned):
    unknown = hollow_core({"required": "R45", "end_cages": None})
    assert deciding(unknown, **pinned).rule.endswith("numerical")
    lacking = deciding(hollow_core({"required": "R45", "end_cages": False}), **pinned)
    assert (lacking.status, "shear" in lacking.reason) == ("not_checked", True)


@pytest.mark.parametrize(
    "data",
    [
        column(hot(N=-800, My=40), code=SNIP),
        column(hot(N=-800), code=SNIP, fire={"sides": ["bottom", "left", "right"]}),
        slab(code=SNIP, fire={"curve": "hydrocarbon"}),
        slab(code=SNIP, fire={"protection": {"material": "plaster", "thickness": 15}}),
        rated(rectangle(300, 600, (150, 45), d=5, code=SNIP, steel="Vr-I"), code=SNIP),
    ],
)
def test_outside_its_range_the_method_gives_no_time(data):
    assert heated(data).methods.keys() == {"numerical"}


def test_other_packs_show_it_on_request_and_never_let_it_decide():
    def result(**project):
        section = rectangle(300, 600, (45, 45), (150, 45), (255, 45), steel="A400C")
        return run(rated(section, hot(My=100), fire={"required": "R60"}, project=project))

    assert "book" not in result().members[0].fire.methods
    shown = result(show_analytical=True)
    assert {c.comparison for c in shown.members[0].checks if "analytical/" in c.rule and c.capacity} == {"met"}
    assert deciding(shown).rule.endswith("numerical")
