"""Section 5 of EN 1992-1-2. The expected values are read from its tables."""

import pytest

from tests.fire.members import asked, column, deciding, hot, in_fire, plate, rated, rectangle, slab, square


def by_tables(data):
    found = asked(in_fire(data), "R_tables")
    return found[0] if isinstance(found, list) else found


@pytest.mark.parametrize(
    ("b", "a", "mu", "bars", "minutes"),
    [(350, 46.7, 0.7, 4, 90.07), (300, 39.1, 0.5, 4, 89.98), (300, 31.6, 0.5, 8, 89.98), (200, 42.2, 0.7, 4, 59.96)],
)
def test_equation_5_7(b, a, mu, bars, minutes, compare):
    middles = [(b / 2, a), (b / 2, b - a), (a, b / 2), (b - a, b / 2)][: bars - 4]
    fire = in_fire(column(hot(N=-100), section=square(b, a, extra=middles, d=12), braced=True))
    compare("en-eq-5-7-columns", {"R, min": (asked(fire, f"t_formula(alpha_cc=0.85, mu_fi={mu})"), minutes)}, abs=0.05)


@pytest.mark.parametrize(
    ("h", "axis", "fire", "minutes"),
    [
        (100, 30, {}, 90), (99, 30, {}, 60), (100, 29, {}, 60), (90, 30, {"screed": 10}, 90), (59, 20, {}, 0),
        (120, 20, {"span_ratio": 1.5}, 120), (120, 20, {"span_ratio": 1.6}, 90), (120, 20, {"span_ratio": 2.1}, 60),
        (180, 15, {"flat_slab": True, "redistribution": 0.15}, 60), (180, 15, {"flat_slab": True}, 30),
        (199, 40, {"flat_slab": True, "screed": 50}, 60), (175, 65, {}, 240),
    ],
)  # fmt: skip
def test_slabs(h, axis, fire, minutes):
    data = slab(h=h, axis=axis, fire=fire)
    if "span_ratio" in fire:
        data["sections"]["S"]["layers"] += plate(h, axis + 12, direction="y")["layers"]
    assert by_tables(data) == minutes


def beam(b, axis, side, steel=None, **options):
    section = rectangle(b, 600, (side, axis), (b / 2, axis), (b - side, axis), d=12, steel=steel)
    return rated(section, **options)


@pytest.mark.parametrize(
    ("b", "axis", "side", "minutes"),
    [
        (300, 40, 50, 90),
        (300, 40, 49, 60),
        (400, 35, 35, 90),
        (300, 39.9, 60, 60),
        (240, 60, 70, 120),
        (149, 55, 60, 60),
    ],
)
def test_simply_supported_beams(b, axis, side, minutes):
    assert by_tables(beam(b, axis, side)) == minutes


def test_wire_needs_15_mm_more():
    assert [by_tables(beam(400, axis, 80, steel="K1400")) for axis in (50, 49)] == [90, 60]


@pytest.mark.parametrize(
    ("redistribution", "top_length", "minutes"), [(0.15, 1800, 120), (0.15, 1700, 60), (0.2, 1800, 60)]
)
def test_a_continuous_beam_takes_its_own_table_only_with_its_details(redistribution, top_length, minutes):
    details = {"fire": {"redistribution": redistribution}, "end_support": {"top_length": top_length}}
    assert by_tables(beam(300, 35, 50, support="continuous", **details)) == minutes


@pytest.mark.parametrize(
    ("h", "axis", "sides", "minutes"), [(160, 35, 1, 120), (160, 35, 2, 60), (220, 35, 2, 120), (140, 24, 1, 60)]
)
def test_bearing_walls(h, axis, sides, minutes):
    section = plate(h, axis, h - axis, direction="y")
    assert by_tables(rated(section, kind="wall", length=3000, fire={"sides": ["left", "right"][:sides]})) == minutes


@pytest.mark.parametrize(
    ("side", "axis", "mu", "bars", "minutes"),
    [(350, 53, 0.7, 4, 90), (350, 52, 0.7, 4, 60), (450, 40, 0.7, 4, 60), (450, 40, 0.7, 8, 90), (350, 57, 0.7, 8, 120),
     (350, 41.5, 0.5, 4, 90), (350, 41.5, 0.51, 4, 60), (250, 40, 0.2, 4, 120)],
)  # fmt: skip
def test_columns_by_method_a(side, axis, mu, bars, minutes):
    fire = in_fire(column(section=square(side, axis, d=16), braced=True))
    assert asked(fire, f"t_listed(mu_fi={mu}, bar_count={bars})") == minutes


@pytest.mark.parametrize(("omega", "n", "minutes"), [(0.5, 0.5, 90), (0.49, 0.5, 60), (0.5, 0.3, 120), (0.5, 0.51, 30)])
def test_columns_by_method_b(omega, n, minutes):
    fire = in_fire(column(side=300, axis=45, braced=True))
    assert asked(fire, f't_listed(column_method="B", omega_fi={omega}, n_fi={n})') == minutes


@pytest.mark.parametrize(
    "data",
    [
        slab(hot(Mx=30)),  # 0.75 of its 40 kN·m
        slab(support="cantilever"),
        slab(fire={"curve": "hydrocarbon"}),
        slab(fire={"sides": ["top"]}),
        slab(survey={"corrosion": 0.05}),
        column(),
        column(braced=False),
    ],
)
def test_outside_their_range_the_tables_show_nothing(data):
    assert isinstance(by_tables(data), str)


def test_a_column_loaded_off_its_axis_is_beyond_both_methods():
    assert by_tables(column(hot(N=-200, My=20), braced=True)) == 0


def test_a_miss_falls_through_to_the_calculation():
    entry = deciding(slab(axis=28, fire={"required": "R90"}))
    assert (entry.rule, entry.status) == ("dbn-2009/fire/resistance/numerical", "pass")


def test_the_tables_suffice_where_the_calculation_misses():
    entry = deciding(rated(plate(200, 36, 164, direction="y"), kind="wall", length=3000, fire={"required": "R120"}))
    assert (entry.rule, entry.status) == ("dbn-2009/fire/tabulated/resistance", "pass")


@pytest.mark.parametrize(("h", "status"), [(150, "pass"), (149, "not_checked")])
def test_integrity_takes_the_next_higher_row_and_never_fails(h, status):
    assert deciding(slab(h=h, fire={"required": "EI 150"}), "fire.E").status == status
