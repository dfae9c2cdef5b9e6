"""Durability, cover and detailing under dbn-2009: sound members of each kind, then one fault at a time."""

import copy

import pytest

from tests.models import BEAM_SECTION, COLUMN, check, model, rules_with, run, uls, values

DETAILING = ("durability", "detailing")
LINKS = BEAM_SECTION["links"]
ANCHORAGE = {"steel": "A500C", "d": 20, "length": 900, "stress": "tension", "bond": "good"}
LAP = {"steel": "A500C", "d": 20, "length": 1300, "bond": "good", "gap": 0}
SUPPORT = {"embedment": 250, "bottom_share": 1, "top_share": 0.2, "top_length": 1300}
ENDS = {"anchorages": [ANCHORAGE], "laps": [LAP]}
JOINT_LINKS = {"steel": "A500C", "d": 8, "first": 80, "radial_spacing": 130, "rows": 3, "spacing": 250}


def bars(d, n, face, **more):
    return {"steel": "A500C", "d": d, "n": n, "face": face, "cover": 25, **more}


def sls(**components):
    return {"state": "sls", **components}


def beam(*rows, section=None, **member):
    rows = rows or (uls(at=3000, My=195), uls(at=0, Qz=130), sls(at=3000, My=140))
    return model(*rows, section=section, **ENDS | {"end_support": SUPPORT, "creep": 2} | member)


def slab(section=None, **member):
    strip = {"b": 1000, "h": 200, "bars": [bars(12, 5, "bottom")], "links": None, "without_links": True}
    strip["cross_bars"] = {"steel": "A500C", "d": 8, "spacing": 300}
    rows = uls(at=2000, My=24), uls(at=0, Qz=24), sls(at=2000, My=17)
    return beam(
        *rows, section=strip | (section or {}), **{"kind": "slab", "length": 4000, "loading": "uniform"} | member
    )


def column(section=None, **member):
    square = {"b": 400, "h": 400, "bars": [bars(20, 2, "bottom"), bars(20, 2, "top")]}
    rows = uls(N=-1500, My=60, Qz=30), sls(N=-1100, My=40)
    return model(*rows, section=square | (section or {}), **COLUMN | ENDS | member)


def tie(d=20):
    square = {"b": 250, "h": 250, "bars": [bars(d, 2, "bottom"), bars(d, 2, "top")]}
    return model(uls(N=300), sls(N=220), section=square, kind="tie", **ENDS)


def joint(h=240, spacing=150, **changes):
    layers = [
        {"steel": "A500C", "d": 12, "spacing": spacing, "z": h - depth, "direction": direction}
        for depth, direction in ((36, "x"), (48, "y"))
    ]
    stated = {"cx": 400, "cy": 400, "bottom_bars": 2, "top_share": 0.5, "links": JOINT_LINKS} | changes
    data = model(uls(F=500), kind="joint", joint=stated, length=None, support=None)
    data["sections"]["S"] = {"shape": "slab", "h": h, "concrete": "C25/30", "layers": layers}
    return data


def prestressed(**more):
    tendons = {"steel": "A800", "d": 14, "n": 4, "y": [55, 245], "z": 55, "prestress": 450}
    return {"bars": [tendons, bars(12, 2, "top")], **more}


def hollow_core():
    data = slab(length=6000, precast=True, end_support={"embedment": 120, "bottom_share": 1})
    tendons = {"steel": "A800", "d": 10, "n": 3, "y": [225, 965], "z": 41, "prestress": 450}
    data["sections"]["S"] = {
        "shape": "hollow_core", "b": 1190, "h": 220, "concrete": "C25/30", "without_links": True,
        "voids": {"n": 6, "d": 140, "spacing": 185}, "bars": [tendons],
    }  # fmt: skip
    return data


def twisted(**links):
    side = {"steel": "A500C", "d": 12, "n": 2, "y": [39, 261], "z": 300}
    section = {"bars": [*BEAM_SECTION["bars"], side], "links": LINKS | {"closed": True} | links}
    return beam(uls(My=100, Qz=50, T=15), sls(My=70), section=section)


def deep(*side_levels):
    side = [{"steel": "A500C", "d": 12, "n": 2, "y": [39, 261], "z": z} for z in side_levels]
    return beam(section={"h": 1100, "bars": [*BEAM_SECTION["bars"], *side]})


@pytest.mark.parametrize(
    "data",
    [beam(), slab(), column(), tie(), joint(), beam(section=prestressed()), hollow_core(), twisted(), deep(350, 650)],
    ids=["beam", "slab", "column", "tie", "joint", "prestressed", "hollow-core", "twisted", "deep"],
)
def test_a_sound_member_has_nothing_failed_or_unchecked(data):
    result = run(data, only=("crack", "deflection", *DETAILING))
    assert rules_with(result, "fail") | rules_with(result, "not_checked") | rules_with(result, "error") == set()
    assert result.verdict == "pass"


FROST = {"exposure": ["XC1", "XF3"], "winter_temperature": -22, "consequence_class": "CC2"}
DUCT = {"method": "post_tensioned", "duct": 50}


@pytest.mark.parametrize(
    ("data", "rule"),
    [
        (beam(**FROST, frost_grade="F100", water_grade="W2"), "durability/frost"),
        (beam(**FROST | {"consequence_class": "CC3"}, frost_grade=200, water_grade=2), "durability/water"),
        (beam(use="external_wall", humidity=80, frost_grade=75), "durability/wall-frost"),
        (beam(section=prestressed(prestressing=DUCT)), "cover/ducts"),
        (joint(links=JOINT_LINKS | {"d": 12}), "cover/joint-links"),
        (slab({"bars": [bars(16, 4, "bottom", cover=26)]}), "spacing/slab-peak"),
        (slab({"cross_bars": {"steel": "A500C", "d": 6, "spacing": 300}}), "ratio/slab-cross"),
        (tie(10), "ratio/tie-least"),
        (deep(), "ratio/side-face"),
        (deep(350, 950), "ratio/side-face"),
        (column({"bars": [bars(20, 3, "bottom")], "links": LINKS | {"tied": "all"}}), "ratio/column-cage"),
        (joint(spacing=450), "ratio/joint-least"),
        (joint(top_share=0.4), "ratio/joint-top"),
        (joint(bottom_bars=0), "ratio/joint-bottom"),
        (column({"links": LINKS | {"spacing": 300, "end_spacing": 250}}), "links/column-tie-ends"),
        (column({"links": LINKS | {"legs": 1}}), "links/column-closed"),
        (twisted(closed=False), "links/torsion-closed"),
        (twisted(spacing=230, steel="A500C"), "links/torsion-spacing"),
        (joint(h=190, links=JOINT_LINKS | {"first": 60, "radial_spacing": 100, "spacing": 200}), "links/slab-depth"),
        (joint(links=JOINT_LINKS | {"rows": 1}), "links/punching-rows"),
        (joint(links=JOINT_LINKS | {"first": 120}), "links/punching-first"),
        (joint(links=JOINT_LINKS | {"spacing": 320}), "links/punching-legs"),
        (
            beam(section={"bent_bars": {"steel": "A500C", "d": 16, "n": 2, "angle": 45, "spacing": 700}}),
            "links/bent-bars",
        ),
        (beam(anchorages=[ANCHORAGE | {"length": 800}]), "anchorage/tension"),
        (beam(anchorages=[ANCHORAGE | {"length": 800, "stress": "compression"}]), "anchorage/compression"),
        (beam(anchorages=[ANCHORAGE | {"end": "bent", "mandrel": 100}]), "anchorage/bends"),
        (beam(laps=[LAP | {"length": 1200}]), "anchorage/laps"),
        (beam(laps=[LAP | {"share": 0.5, "stagger": 200}]), "anchorage/lap-stagger"),
        (beam(end_support=SUPPORT | {"embedment": 210}), "anchorage/support-bars"),
        (beam(uls(My=195), uls(Qz=200), section=prestressed()), "anchorage/support-tendons"),
        (slab(end_support=SUPPORT | {"bottom_share": 0.4}), "anchorage/support-share"),
        (beam(end_support=SUPPORT | {"top_share": 0.1}), "anchorage/beam-top"),
        (slab(end_support=SUPPORT | {"top_length": 700}), "anchorage/slab-top"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_fault_fails_its_own_rule(data, rule):
    assert rules_with(run(data, only=DETAILING), "fail") == {rule}


@pytest.mark.parametrize(
    ("data", "rule", "field"),
    [
        (beam(exposure="XC4"), "durability/frost", "frost"),
        (beam(**FROST), "durability/frost", "frost_grade"),
        (slab({"cross_bars": None}), "ratio/slab-cross", "cross_bars"),
        (column({"links": LINKS | {"spacing": 300}}), "links/column-tie-ends", "end_spacing"),
        (beam(anchorages=None), "anchorage/tension", "anchorages"),
        (beam(laps=None), "anchorage/laps", "laps"),
        (beam(end_support=None), "anchorage/support-bars", "end_support"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_missing_field_is_named(data, rule, field):
    entry = check(data, rule, only=DETAILING)
    assert entry.status == "not_checked"
    assert field in entry.reason


@pytest.mark.parametrize("stress", ["tension", "compression"])
@pytest.mark.parametrize("field", ["stress", "bond", "used", "cover", "end"])
def test_leaving_a_field_out_never_shortens_an_anchorage(stress, field):
    def longest(anchorage):
        result = run(column(anchorages=[anchorage], laps=[]), only=("detailing.anchorage",))
        return max(entry.demand for entry in result.members[0].checks if entry.demand)

    full = ANCHORAGE | {"stress": stress, "used": 0.8, "cover": 50, "end": "straight"}
    assert longest({key: value for key, value in full.items() if key != field}) >= longest(full)


def test_a_plate_given_only_its_forces_has_no_deflection():
    data = copy.deepcopy(joint())
    data["members"][0] = {"id": "P", "kind": "slab", "section": "S", "exposure": "XC1", "forces": [sls(Mx=10)]}
    result = run(data, only=("stress", "crack.width", "deflection", "detailing"))
    statuses = {entry.status for entry in result.members[0].checks if entry.topic == "deflection"}
    assert statuses - {"not_applicable"} == {"not_checked"}
    assert result.counts["error"] == 0


def test_dbn_cover_xc1_beam(compare):
    data = beam(section={"concrete": "C32/40", "bars": [bars(16, 3, "bottom")]})
    found = values(check(data, "cover/bars", only=("detailing.cover",)))
    compare("dbn-cover-xc1-beam", {"c_min,dur, mm": (found["c_min_dur"], 10), "c_nom, mm": (found["c_nom"], 26)}, abs=0)


def test_dbn_cover_xd3_strand(compare):
    strands = {"steel": "K1400", "d": 15.2, "n": 3, "y": [80, 220], "z": 80, "prestress": 800}
    result = run(beam(section={"bars": [strands]}, exposure="XD3"), only=("detailing.cover",))
    compare("dbn-cover-xd3-strand", {"c_nom, mm": (check(result, "cover/bars").demand, 65)}, abs=0)
    assert check(result, "cover/mesh").status == "not_checked"


def test_dbn_footing_bar_anchorage(compare):
    """The lever arm runs from the soil's reaction; 0.15 b alone would give 15 kN and a pass."""
    footing = {"length": 3000, "width": 2000, "h": 600, "d": 542, "column": 400, "N": 1000, "M": 125, "bars": 4}
    anchorage = ANCHORAGE | {"d": 16, "cover": 50, "end": "straight", "footing": footing}
    data = column({"concrete": "C30/35"}, anchorages=[anchorage])
    entry = check(data, "anchorage/footing", only=("detailing.anchorage",))
    found = values(entry)
    case = "dbn-footing-bar-anchorage"
    compare(case, {"R, kN": (found["R"], 122.5), "f_bd, MPa": (found["f_bd"], 3.0)}, rel=0.002)
    compare(case, {"F_s, kN": (found["F_s"], 304.1), "l_bd, mm": (found["l_bd"], 352.9)}, rel=0.005)
    assert (entry.status, entry.capacity) == ("fail", 300)


def test_weak_concrete_does_not_lower_the_least_steel():
    materials = {"old": {"type": "concrete", "base": "C25/30", "strength": 10}}
    sound, weak = (beam(section={"concrete": name}, materials=materials) for name in ("C25/30", "old"))
    for rule in ("ratio/beam-least", "ratio/crack-steel"):
        assert (
            check(weak, rule, only=("detailing.ratio",)).demand == check(sound, rule, only=("detailing.ratio",)).demand
        )
