import pytest

from tests.models import COLUMN, rules_with, run, sls, uls
from tests.rules.snip.service_models import (
    COLUMN_SECTION,
    HOLLOW_CORE,
    SLAB_SECTION,
    TIE_SECTION,
    bars,
    entry,
    links,
    snip,
)

TOPICS = ("stress", "crack", "deflection", "durability", "detailing")
SPAN = {"loading": "uniform", "laps": [], "end_support": {"embedment": 220, "bottom_share": 1}}
ANCHORAGE = {"steel": "A-III", "d": 20, "length": 600}
ANCHORED = {"laps": [], "anchorages": [ANCHORAGE]}
LAP = {"steel": "A-III", "d": 20, "length": 700, "share": 0.5, "gap": 0}
SLAB = SLAB_SECTION | {"bars": [bars(5, 10, 20, y=(100, 900))]}
MESHES = {"steel": "A-III", "d": 8, "nx": 5, "ny": 5, "lx": 360, "ly": 360, "spacing": 100}
SPIRAL = {"steel": "A-III", "d": 10, "core": 340, "spacing": 60}


def column(section=None, **member):
    return snip(uls(N=-900, My=60, Qz=20), section=COLUMN_SECTION | (section or {}), **COLUMN | member)


def round_column(**spiral):
    around = [{"steel": "A-III", "d": 16, "n": 6, "face": "around", "cover": 40}]
    return column({"shape": "circle", "b": None, "h": None, "d": 400, "bars": around, "links": None, "spiral": spiral})


def joint(spacing):
    layers = [{"steel": "A-III", "d": 12, "spacing": 150, "z": z, "direction": k} for z, k in ((210, "x"), (198, "y"))]
    section = {"shape": "slab", "b": None, "h": 240, "bars": None, "links": None, "layers": layers}
    legs = {"steel": "A-I", "d": 8, "first": 60, "radial_spacing": spacing, "rows": 5, "spacing": 80}
    place = {"cx": 400, "cy": 400, "links": legs}
    return snip(uls(F=400), section=section, kind="joint", joint=place, length=None, support=None)


ORDINARY = {
    "beam": snip(uls(My=195, Qz=130), sls(My=160, long={"My": 120}), **SPAN),
    "column": snip(uls(N=-900, My=60, Qz=20), sls(N=-750, My=50), section=COLUMN_SECTION, **COLUMN | ANCHORED),
    "tie": snip(uls(N=400), sls(N=300), section=TIE_SECTION, kind="tie", **ANCHORED),
    "slab": snip(uls(My=8, Qz=12), sls(My=6), section=SLAB, kind="slab", length=3000, **SPAN),
    "hollow_core": snip(uls(My=55, Qz=37), sls(My=46, long={"My": 38}), section=HOLLOW_CORE, kind="slab", **SPAN),
    "joint": joint(75),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_member_is_checked_in_full(name):
    result = run(ORDINARY[name], only=TOPICS[name == "hollow_core" :])  # transfer needs inputs of its own
    open_rules = rules_with(result, "not_checked") | rules_with(result, "error") | rules_with(result, "fail")
    assert open_rules <= {"anchorage/inclined-moment"}
    assert len(rules_with(result, "advice")) <= 1


FAILURES = {
    "cover/bars": snip(section={"bars": [bars(4, 25, 35)], "links": None}),
    "cover/links": snip(section={"bars": [bars(4, 20, 32)]}),
    "spacing/clear-gap": snip(section={"bars": [bars(6, 20, 50)]}),
    "spacing/side-bars": snip(section={"h": 800, "bars": [bars(4, 20, 50), bars(2, 12, 750)]}),
    "spacing/slab": snip(section=SLAB | {"bars": [bars(4, 10, 20, y=(125, 875))]}, kind="slab"),
    "spacing/column": column({"b": 550, "bars": [bars(2, 20, z, y=(50, 500)) for z in (50, 350)]}),
    "ratio/bending": snip(uls(My=-20)),
    "ratio/column": column({"bars": [bars(2, 12, z, y=(50, 350)) for z in (50, 350)]}, effective_length=6000),
    "ratio/column-bars": column({"bars": [bars(2, 10, z, y=(50, 350)) for z in (50, 350)]}),
    "ratio/slenderness": column(effective_length={"y": 3000, "z": 14000}),
    "ratio/slab-thickness": snip(section=SLAB | {"h": 50}, kind="slab"),
    "links/required": snip(section={"links": None, "without_links": True}),
    "links/beam-spacing": snip(section={"links": links(spacing=250)}),
    "links/diameter": column({"links": links(d=4)}),
    "links/column-spacing": column({"links": links(spacing=350)}),
    "links/column-restraint": column(
        {"bars": [bars(5, 16, z, y=(50, 350)) for z in (50, 350)], "links": links(tied="corners")}
    ),
    "links/torsion": snip(uls(My=50, T=5), section={"links": links(closed=False)}),
    "links/meshes": column({"meshes": MESHES | {"spacing": 140}}),
    "links/spiral": round_column(**SPIRAL | {"spacing": 90}),
    "links/punching": joint(100),
    "anchorage/free-support": snip(end_support={"embedment": 150}),
    "anchorage/length": column(anchorages=[ANCHORAGE, ANCHORAGE | {"length": 500}]),
    "anchorage/laps": snip(laps=[LAP, LAP | {"share": 1}]),
    "durability/class": snip(section={"concrete": "B12.5"}, repeated_load=True),
    "durability/class-prestressed": snip(section=HOLLOW_CORE | {"concrete": "B15"}, kind="slab"),
    "durability/frost": snip(exposure="XF1", frost_grade="F50", winter_temperature=-25, consequence_class="CC2"),
}


@pytest.mark.parametrize("rule", FAILURES)
def test_a_breach_fails(rule):
    assert entry(FAILURES[rule], rule).status == "fail"


def test_sound_confinement_and_laps_pass():
    assert entry(column({"meshes": MESHES}), "links/meshes").status == "pass"
    assert entry(round_column(**SPIRAL), "links/spiral").status == "pass"
    assert entry(snip(laps=[LAP]), "anchorage/laps").status == "pass"


def test_e18_strong_bars_need_closer_ties():
    strong = [bars(2, 20, z, "A-IV", y=(50, 350)) for z in (50, 350)]
    assert entry(column({"bars": strong}), "links/column-spacing").capacity == 240


def test_e7_cover_runs_to_the_bar_s_surface():
    assert entry(snip(), "cover/bars").capacity == 40


def test_what_is_not_described_is_neither_passed_nor_failed():
    assert entry(snip(uls(N=100), section=TIE_SECTION, kind="tie"), "anchorage/laps").status == "not_checked"
    assert entry(snip(section={"links": None}), "links/required").status == "not_checked"
    assert entry(snip(exposure="XC4"), "durability/frost").status == "not_checked"


def test_a_slab_in_soil_is_taken_as_a_foundation():
    assert entry(snip(section=SLAB, kind="slab", exposure="XC2"), "cover/bars").demand == 70
    assert entry(snip(section=SLAB, kind="slab", exposure="XC2", use="floor"), "cover/bars").demand == 15
