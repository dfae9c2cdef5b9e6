"""Slender columns, shear, torsion, punching and bearing through whole models."""

import math

import pytest
from pytest import approx

from tests.models import bar_row, model, uls, worked

# The cases of other programs use Eurocode values. An overlay sets their γc.
EUROCODE = {
    "C": {"type": "concrete", "base": "C35/45", "strength": 20, "characteristic_strength": 30},
    "bar": {"type": "steel", "base": "A500C", "strength": 434.78, "link_strength": 434.78},
}
EIGHT_20 = [bar_row(942.5, z, 400, n=3) for z in (40, 360)] + [bar_row(628.3, 200, 400)]


@pytest.fixture
def eurocode(tmp_path):
    (tmp_path / "definitions.yaml").write_text('amend: true\nlet: {gamma_c: "1.5"}\n')
    return tmp_path


def column(*rows, lengths=4000, **member):
    section = {"b": 400, "h": 400, "concrete": "C", "bars": EIGHT_20}
    usual = {"kind": "column", "support": "continuous", "length": 4000, "effective_length": lengths}
    return model(*rows, section=section, materials=EUROCODE, **usual | member)


def ends(start, end, length=4000):
    return [
        uls(name="1", at=at, N=-2000, My=moment, long={"N": -1400, "My": 0.7 * moment})
        for at, moment in ((0, start), (length, end))
    ]


def test_dbn_slenderness_limit(compare):
    data = column(*ends(0, 80), lengths={"y": 4000, "z": 1000}, creep=2, braced=True)
    _, found = worked(data, "strength/compression")
    case = "dbn-slenderness-limit"
    compare(case, {"e_i, mm": (found["e_i"], 10), "φ_ef": (found["phi_ef"], 1.4)}, rel=0.001)
    compare(case, {"λ": (found["over_limit_y.slenderness"], 34.64)}, rel=0.001)
    compare(case, {"λ_lim": (found["over_limit_y.slenderness_lim"], 43.59)}, rel=0.002)
    compare(case, {"A_s,min, mm²": (worked(data, "ratio/column-least")[0].demand, 460)}, rel=0.002)


def test_end_moments_help_only_a_braced_column_in_double_curvature():
    def utilisation(start, **member):
        return worked(
            column(*ends(start, 80, 7000), lengths={"y": 7000, "z": 1000}, length=7000, creep=2, **member),
            "strength/compression",
        )[0].utilisation

    assert utilisation(-80, braced=True) < utilisation(80, braced=True) == approx(utilisation(-80), rel=1e-3)


def test_second_order_effects_agree_with_the_nominal_curvature():
    """EN 1992-1-1 5.8.8 by hand: K_r = 1 below balance, K_φ = 1 without creep, and d = h/2 + i_s."""
    curvature = 434.78 / 200000 / (0.45 * (200 + 160 * math.sqrt(0.75)))
    nominal = 150 + 600 * (20 + curvature * 8000**2 / 8) / 1000
    slender = column(uls(N=-600, My=150), lengths={"y": 8000, "z": 1000}, creep=0)
    stocky = column(uls(N=-600, My=nominal - 600 * 0.4 / 30), lengths=1000, creep=0)
    found, expected = (worked(data, "strength/compression")[0].utilisation for data in (slender, stocky))
    assert found == approx(expected, rel=0.1)


@pytest.mark.parametrize(("force", "status"), [(300, "pass"), (1400, "not_checked"), (3000, "fail")])
def test_without_creep_a_slender_column_is_judged_only_where_creep_cannot_matter(force, status):
    assert worked(column(uls(N=-force, My=40), lengths=9000), "strength/compression")[0].status == status


def test_dbn_shear_300x500(eurocode, compare):
    links = {"steel": "bar", "d": 8, "legs": 2, "spacing": 150}
    section = {"h": 500, "concrete": "C", "bars": [bar_row(1256.6, 48, 300, n=4)], "links": links}
    _, found = worked(model(uls(Qz=200, My=50), section=section, materials=EUROCODE), "shear/links", overlay=eurocode)
    expected = {"V_Rd_c": 82.08, "V_Rd_s": 296.35, "V_Rd_max": 444.39}
    compare("dbn-shear-300x500", {f"{name}, kN": (found[name], expected[name]) for name in expected}, rel=0.002)


def joint(row, links=None, **column):
    layers = [
        {"steel": "bar", "d": 16, "spacing": 201.06 / (0.008 * z), "z": z, "direction": way}
        for z, way in ((208, "x"), (192, "y"))
    ]
    section = {"shape": "slab", "h": 250, "concrete": "C", "layers": layers, "b": None, "bars": None, "links": None}
    place = {"cx": 400, "cy": 400} | column | ({"links": links} if links else {})
    return model(row, section=section, materials=EUROCODE, kind="joint", joint=place, support=None, length=None)


def test_dbn_punching_interior(eurocode, compare):
    data = joint(
        uls(F=600, Mx=60), {"steel": "bar", "d": 10, "first": 80, "radial_spacing": 150, "rows": 3, "per_row": 8}
    )
    found = {}
    for rule in ("perimeter", "column-face", "beyond-links"):
        found |= worked(data, f"punching/{rule}", overlay=eurocode)[1]
    expected = {"beta": 1.1449, "v_Ed": 0.8351, "v_Rd_c": 0.6923, "v_Rd_cs": 0.9775, "v_Rd_max": 5.28, "u_out": 4961.6}
    compare("dbn-punching-interior", {name: (found[name], expected[name]) for name in expected}, rel=0.002)


def test_punching_worsens_towards_edges_and_with_the_force_outwards():
    def stress(moment=30, **edges):
        return worked(joint(uls(F=300, Mx=moment), **edges), "punching/perimeter")[0].demand

    assert stress(edge_x=3000) == stress() < stress(edge_x=0) < stress(edge_x=0, edge_y=0)
    assert stress(edge_x=0) < stress(-30, edge_x=0) < stress(-60, edge_x=0)


def test_an_edge_along_y_mirrors_one_along_x():
    along_x = joint(uls(F=300, Mx=-20, My=35), cx=300, cy=500, edge_x=100)
    along_y = joint(uls(F=300, Mx=35, My=-20), cx=500, cy=300, edge_y=100)
    assert worked(along_x, "punching/perimeter")[0].demand == approx(worked(along_y, "punching/perimeter")[0].demand)


def twisted(torque, **links):
    section = {"links": {"steel": "A400C", "d": 10, "legs": 2, "spacing": 100, "closed": True} | links}
    return model(uls(My=60, Qz=100, T=torque), section=section)


def test_torsion_by_hand():
    """t = 100, A_k = 200·500, u_k = 1400; one leg carries 223.8 N/mm at 45°."""
    pull = 30e6 / 2e5 + 100e3 / (0.9 * 555 * 2)
    assert worked(twisted(30), "torsion/links")[0].demand == approx(pull, rel=0.001)
    assert worked(twisted(30), "torsion/bars")[1]["N_T"] == approx(30 * 1400 / 200 * pull / 223.84, rel=0.001)


@pytest.mark.parametrize(
    ("data", "rule", "status"),
    [
        (twisted(0.3, closed=False), "links", "not_applicable"),
        (twisted(30, closed=False), "links", "fail"),
        (twisted(60), "bars", "fail"),
        (twisted(95), "strut", "fail"),
    ],
)
def test_torsion_verdicts(data, rule, status):
    assert worked(data, f"torsion/{rule}")[0].status == status


def test_bars_that_stop_too_soon_fail_by_the_shifted_moment():
    data = model(uls(name="1", at=0, Qz=130), uls(name="1", at=1200, My=125, Qz=78), uls(name="1", at=3000, My=195))
    data["sections"]["end"] = data["sections"]["S"] | {"bars": [bar_row(628, 43, 300, steel="A500C")]}
    del data["members"][0]["section"]
    data["members"][0]["zones"] = [
        {"from": 0, "to": 1200, "section": "end"},
        {"from": 1200, "to": 6000, "section": "S"},
    ]
    assert [worked(data, rule)[0].status for rule in ("strength/normal", "shear/chord")] == ["pass", "fail"]


def test_a_flange_that_is_too_wide_passes_only_without_its_excess():
    def status(moment):
        bars = [bar_row(6400, 60, 300, n=6, steel="A500C") | {"y": [1880, 2120]}]
        section = {"shape": "tee", "bf": 4000, "hf": 60, "bars": bars}
        return worked(model(uls(My=moment), section=section, length=2000), "strength/normal")[0].status

    assert [status(moment) for moment in (900, 1300, 1500)] == ["pass", "not_checked", "fail"]
