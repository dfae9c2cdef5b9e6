import math

import pytest

from checker.documents.faults import InputError
from checker.jobs.drafts import make_draft
from tests.readers.designs.files import Ifc, Raw, corners, drafted, hoop, members, section, told

BEAM = {"shape": "rectangle", "b": 300, "h": 600}
ELL = [(0, 0), (400, 0), (400, 200), (150, 200), (150, 500), (0, 500)]


def only(ifc, kind, *items, **more):
    ifc.element(kind, "M", *items, **more)
    return members(drafted(ifc))["M"]


@pytest.mark.parametrize(("unit", "schema"), [("mm", "IFC4"), ("m", "IFC2X3"), ("ft", "IFC4")])
def test_a_beam_far_from_the_origin_in_any_unit(unit, schema):
    ifc = Ifc(unit, schema)
    member = only(ifc, "Beam", ifc.lying(), at=(3.2e8, 5.6e9, 1e5), x=(3, 4, 0))
    assert member == {"id": "M", "kind": "beam", "section": BEAM, "length": 6000}


@pytest.mark.parametrize(
    "solid",
    [
        lambda f: f.solid(f.profile("Rectangle", 600, 300, x=(0, 1)), 6000, z=(1, 0, 0), x=(0, 1, 0)),
        lambda f: f.solid(f.profile("Rectangle", 600, 300), 6000, z=(0, 1, 0), x=(0, 0, -1)),
        lambda f: f.solid(f.profile("Rectangle", 300, 600), 6000, z=(4, 0, 3), x=(0, 1, 0)),
        lambda f: f.solid(f.profile("Rectangle", 300, 750), 6000, along=(0, 3, 4), z=(1, 0, 0), x=(0, 1, 0)),
        lambda f: f.solid(f.profile("Rectangle", 6000, 300), 600),
        lambda f: f.solid(f.outline((0, 0), (6000, 0), (6000, 600), (0, 600)), 300, z=(0, -1, 0)),
        lambda f: f.copies(f.copies(f.lying(), [(5, 5, 5)])[0], [(0, 900, 0)])[0],
    ],
    ids=["turned profile", "turned solid", "sloping", "sheared", "plan swept up", "side swept across", "mapped"],
)
def test_depth_is_upwards_however_the_beam_is_drawn(solid):
    ifc = Ifc()
    member = only(ifc, "Beam", solid(ifc))
    assert (member["section"], member["length"]) == (BEAM, 6000)


@pytest.mark.parametrize(("x", "sizes"), [((1, 0, 0), (400, 600)), ((0, 1, 0), (600, 400)), ((4, 3, 0), (400, 600))])
def test_a_columns_width_is_nearest_to_x(x, sizes):
    ifc = Ifc()
    member = only(ifc, "Column", ifc.solid(ifc.profile("Rectangle", 400, 600), 500), x=x)
    assert (member["section"]["b"], member["section"]["h"], member["length"]) == (*sizes, 500)


@pytest.mark.parametrize(
    ("profile", "expected"),
    [
        (("Circle", 200), {"shape": "circle", "d": 400}),
        (("CircleHollow", 400, 120), {"shape": "ring", "d": 800, "d_inner": 560}),
        (("TShape", 550, 900, 250, 120, *[None] * 5), {"shape": "tee", "b": 250, "h": 550, "bf": 900, "hf": 120}),
        (("IShape", 400, 900, 120, 140, *[None] * 3), {"shape": "i", "b": 120, "h": 900, "bf": 400, "hf": 140}),
        (
            ("AsymmetricIShape", 280, 900, 120, 180, None, 400, 140, *[None] * 5),
            {"shape": "i", "b": 120, "h": 900, "bf": 400, "hf": 140, "bf_bottom": 280, "hf_bottom": 180},
        ),
    ],
)
def test_profiles(profile, expected):
    ifc = Ifc("m")
    assert only(ifc, "Beam", ifc.lying(ifc.profile(*profile)))["section"] == expected


def test_an_upturned_tee_is_no_tee_and_a_mirror_mirrors():
    ifc = Ifc()
    ifc.element("Beam", "tee", ifc.lying(ifc.profile("TShape", 500, 600, 200, 100, *[None] * 5, x=(-1, 0))))
    ifc.element("Beam", "ell", ifc.lying(ifc.outline(*ELL)))
    ifc.element("Beam", "mirrored", *ifc.copies(ifc.lying(ifc.outline(*ELL)), [(0, 0, 0)], y=(0, -1, 0)))
    found = {name: corners(member["section"]["outline"]) for name, member in members(drafted(ifc)).items()}
    assert found["tee"] > {(0, 0), (600, 0), (600, 100), (400, 500)}
    assert (found["ell"], found["mirrored"]) == (set(ELL), {(400 - y, z) for y, z in ELL})


def test_circles_made_of_arcs():
    ifc = Ifc()
    circle = ifc.add("Circle", ifc.add("Axis2Placement2D", ifc.point(10, 20), None), 250)
    trims = [([Raw("IFCPARAMETERVALUE(0.)")], [Raw("IFCPARAMETERVALUE(90.)")], ".T.", ".PARAMETER.")]
    trims.append(([ifc.point(260, 20)], [ifc.point(10, 270)], ".F.", ".CARTESIAN."))
    arcs = [ifc.add("TrimmedCurve", circle, *trim) for trim in trims]
    parts = [ifc.add("CompositeCurveSegment", ".CONTINUOUS.", *pair) for pair in zip((".T.", ".F."), arcs, strict=True)]
    points = ifc.add("CartesianPointList2D", [(250, 0), (0, 250), (-250, 0), (0, -250)])
    halves = [Raw("IFCARCINDEX((1,2,3))"), Raw("IFCARCINDEX((3,4,1))")]
    for curve in (ifc.add("CompositeCurve", parts, ".F."), ifc.add("IndexedPolyCurve", points, halves, ".F.")):
        ifc.element("Column", None, ifc.solid(ifc.add("ArbitraryClosedProfileDef", ".AREA.", None, curve), 3000))
    draft = drafted(ifc)
    assert (draft.data["sections"], len(members(draft))) == ({"D500": {"shape": "circle", "d": 500}}, 2)


def test_a_hollow_core_unit_keeps_its_voids():
    ifc = Ifc()
    centres = [ifc.add("Axis2Placement2D", ifc.point(132.5 + 185 * i, 110), None) for i in range(6)]
    outer = ifc.polyline((0, 0), (1190, 0), (1190, 220), (0, 220), (0, 0))
    voids = [ifc.add("Circle", centre, 79.5) for centre in centres]
    member = only(ifc, "Slab", ifc.lying(ifc.add("ArbitraryProfileDefWithVoids", ".AREA.", None, outer, voids)))
    expected = {"shape": "hollow_core", "b": 1190, "h": 220, "voids": {"n": 6, "d": 159, "spacing": 185, "z": 110}}
    assert (member["kind"], member["section"], member["length"]) == ("slab", expected, 6000)


@pytest.mark.parametrize(
    ("kind", "solid"),
    [
        ("Slab", lambda f: f.solid(f.outline(*[(10 * y, 10 * z) for y, z in ELL]), 200, along=(0, 0, -1))),
        ("Slab", lambda f: f.solid(f.profile("Rectangle", 5000, 4000), 250, along=(0, 3, 4), z=(0, 3, 4))),
        ("Slab", lambda f: f.lying(f.profile("Rectangle", 1200, 200))),
        ("Wall", lambda f: f.solid(f.outline((0, 0), (5000, 0), (4800, 200), (200, 200)), 3000, x=(1, 2, 0))),
        ("Wall", lambda f: f.solid(f.outline((0, 0), (5000, 0), (2500, 3000)), 200, z=(0, 1, 0))),
        ("Wall", lambda f: f.cut(f.solid(f.profile("Rectangle", 200, 900), 3000), (0, 0, 2500), (0, 1, 2))),
    ],
)
def test_thickness(kind, solid):
    ifc = Ifc()
    assert only(ifc, kind, solid(ifc))["section"] == {"shape": "slab", "h": 200}


def test_layers():
    ifc = Ifc("m")
    faced = ifc.layers(("Штукатурка", 20), ("Бетон В25", 200), ("Insulation", 80))
    sandwich = ifc.layers(("Concrete", 120), ("Insulation", 60), ("Concrete", 120))
    for name, h, layers in (("faced", 300, faced), ("wrong", 250, faced), ("sandwich", 300, sandwich)):
        ifc.element("Wall", name, ifc.solid(ifc.profile("Rectangle", 5000, h), 3000), material=layers)
    ifc.element("Slab", "bodiless", material=faced)
    draft = drafted(ifc, "sp63-2018")
    assert draft.data["sections"] == {"H200": {"shape": "slab", "h": 200, "concrete": "B25"}}
    assert list(members(draft)) == ["bodiless", "faced"]
    assert told(draft, "could not be compared") == ["bodiless"]
    assert told(draft, "Drawn 250 mm thick, but its layers make 300") == ["wrong"]
    assert told(draft, "one solid layer") == ["sandwich"]


def test_every_element_is_imported_or_has_its_reason():
    ifc = Ifc()
    tapered = ifc.profile("Rectangle", 300, 600), ifc.axes(), ifc.direction((0, 0, 1)), 6000, ifc.profile("Circle", 99)
    ifc.element("Beam", "mitred", ifc.cut(ifc.lying(), (5800, 0, 0), (1, 1, 0)))
    ifc.element("Beam", "sliced", ifc.cut(ifc.lying(), (0, 0, 300), (1, 0, 20)))
    ifc.element("Beam", "tapered", ifc.add("ExtrudedAreaSolidTapered", *tapered))
    ifc.element("Beam", "oval", ifc.lying(ifc.profile("Ellipse", 300, 200)))
    ifc.element("Beam", "two", ifc.lying(), ifc.lying())
    ifc.element("Beam", "none")
    ifc.element("Beam", "block", ifc.add("Block", ifc.axes(), 1, 1, 1))
    ifc.element("Beam", "gable", ifc.solid(ifc.outline((0, 0), (9000, 0), (4500, 900)), 200, z=(0, -1, 0)))
    ifc.element("Beam", "garbled", ifc.lying(ifc.profile("Rectangle", None, 600)))
    ifc.element("Beam", "bow tie", ifc.lying(ifc.outline((0, 0), (300, 600), (300, 0), (0, 600))))
    ifc.opening(ifc.element("Beam", "cored", ifc.lying()), ifc.lying(ifc.profile("Circle", 80)))
    ifc.opening(ifc.element("Beam", "duct", ifc.lying()), ifc.solid(ifc.profile("Circle", 50), 400, z=(0, 1, 0)))
    ifc.element("Wall", "corner", ifc.solid(ifc.outline(*[(10 * y, 10 * z) for y, z in ELL]), 3000))
    ifc.element("Footing", "pad", ifc.lying())
    draft = drafted(ifc)
    assert {name: member.get("length") for name, member in members(draft).items()} == {"mitred": None, "duct": 6000}
    reasons = {
        "varies along": ["sliced", "tapered"],
        "(IfcEllipseProfileDef)": ["oval"],
        "several separate": ["two"],
        "no geometry": ["none"],
        "(IfcBlock)": ["block"],
        "extruded across": ["gable"],
        "malformed": ["garbled"],
        "Impossible": ["bow tie"],
        "void runs along": ["cored"],
        "constant thickness": ["corner"],
        "Openings": ["duct"],
        "IfcFooting × 1": [],
    }
    assert {words: told(draft, words) for words in reasons} == reasons


def test_materials():
    concrete = {"CONCRETE/C25/30": "C25/30", "Залізобетон С20/25": "C20/25", "Stahlbeton": None, "В22,5": "B22.5"}
    others = ["STEEL/S355J2", "С245", "Timber C24", "Газобетон D500 B2,5", "Masonry - Concrete Block"]
    ifc = Ifc()
    for name in (*concrete, *others, "Default"):
        ifc.element("Beam", name, ifc.lying(), material=name)
    draft = drafted(ifc)
    assert {n: m["section"].get("concrete") for n, m in members(draft).items()} == concrete | {"Default": None}
    assert told(draft, "Not concrete") == others
    assert told(draft, "does not show that these are concrete") == ["Default"]


def test_an_elements_properties_lie_over_its_types():
    ifc = Ifc("m")
    beams = [ifc.element("Beam", name, ifc.lying(), material="Concrete C20/25") for name in "AB"]
    stated = {"StrengthClass": "С25/30", "ExposureClass": "ХС3, XF1", "ConcreteCover": 35}
    sets = ifc.properties("Pset_BeamCommon", FireRating="R 60"), ifc.properties("Pset_ConcreteElementGeneral", **stated)
    ifc.typed("Beam", beams, *sets)
    ifc.properties("Pset_BeamCommon", beams[1], FireRating="R 120")
    ifc.properties("Pset_ConcreteElementGeneral", beams[1], ExposureClass="XC3 or so")
    draft = drafted(ifc)
    assert [(m["fire"], m.get("exposure"), m["section"]["concrete"]) for m in members(draft).values()] == [
        ({"required": "R60"}, ["XC3", "XF1"], "C25/30"),
        ({"required": "R120"}, None, "C25/30"),
    ]
    assert told(draft, "cover of 35 mm") == told(draft, "only a claim") == told(draft, "but its class is") == ["A", "B"]


def test_fire_ratings():
    read = {"REI 60": "REI60", "RЕІ 45": "REI45", "РЕІ-90": "REI90", "r120": "R120", "EI 30": "EI30"}
    unread = ["30", "120/120/120", "-/-/-", "Fire Rating", "2 HR", "R 2", "REI 60/90", "R 60 or R 90"]
    ifc = Ifc()
    for text in (*read, *unread):
        wall = ifc.element("Wall", text, ifc.solid(ifc.profile("Rectangle", 5000, 200), 3000))
        ifc.properties("Pset_WallCommon", wall, FireRating=text)
    ifc.properties("Pset_BeamCommon", ifc.element("Beam", "beam", ifc.lying()), FireRating="EI 30")
    draft = drafted(ifc)
    assert {name: m["fire"]["required"] for name, m in members(draft).items() if "fire" in m} == read
    assert told(draft, "counts as not stated") == ["beam", *unread]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251", "utf-16"])
def test_names_are_kept_or_made_unique(encoding):
    ifc = Ifc()
    names = ("К-1", "k-1", None, "\\X2\\0411\\X0\\-2", "Балка 3")
    steps = [ifc.element("Beam", name, ifc.lying()) for name in names]
    draft = make_draft(ifc.text().encode(encoding), "model.ifc")
    assert list(members(draft)) == [f"К-1 {steps[0]}", f"k-1 {steps[1]}", f"beam {steps[2]}", "Б-2", "Балка 3"]
    assert draft.data["project"] == {"name": "Корпус", "language": "uk"}


@pytest.mark.parametrize(("unit", "axes"), [("mm", {}), ("m", {"at": (9000, -4000, 3000), "x": (-1, 2, 0)})])
def test_a_cage(unit, axes):
    ifc = Ifc(unit)
    beam = ifc.element("Beam", "M", ifc.lying(), **axes)
    ifc.properties("Pset_ConcreteElementGeneral", beam, ReinforcementStrengthClass="A400C")
    hooked = [(40, 0, -100), (40, 0, -257), (5960, 0, -257), (5960, 0, -100)]
    ifc.bars(23, hooked, [(0, y, 0) for y in (-107, 0, 107)], steel="Арматура А500С", nominal=20, **axes)
    ifc.bars(12, [(-500, 0, 261), (9000, 0, 261)], [(0, y, 0) for y in (-111, 0, 50)], steel=None, **axes)
    ifc.bars(16, [(-500, 0, 220), (1500, 0, 220)], [(0, y, 0) for y in (-100, 100)], **axes)
    ifc.bars(8, hoop(), [(x, 0, 0) for x in range(75, 6000, 150)], steel="A240C", **axes)
    ifc.bars(10, [(3000, -2000, 240), (3000, 2000, 240)], **axes)  # of the slab
    ifc.bars(25, [(200, 60, -2000), (200, 60, 2000)], **axes)  # of the column
    ifc.bars(20, [(0, 0, 0), (6000, 0, 0)], nominal=32, **axes)
    draft = drafted(ifc)
    assert members(draft)["M"]["section"] == BEAM | {
        "bars": [
            {"steel": "A500C", "d": 20, "n": 3, "y": [43, 257], "z": 43},
            *({"steel": "A400C", "d": 12, "y": y, "z": 561} for y in (39, 150, 200)),
        ],
        "links": {"steel": "A240C", "d": 8, "legs": 2, "legs_y": 2, "spacing": 150, "cover": 25},
    }
    assert told(draft, "2Ø16 at z = 520 run only from 0 to 1500") == ["M"]
    assert told(draft, "50 read, 46 imported, 4 left out") == told(draft, "Bar objects not read: 1") == []
    assert not any("links vary" in line for line in draft.lines)


def test_one_object_is_ten_bars_of_a_round_column():
    ifc = Ifc()
    ifc.element("Column", "M", ifc.solid(ifc.profile("Circle", 300), 3000))
    circle = [(math.cos(turn * math.pi / 30), math.sin(turn * math.pi / 30)) for turn in range(61)]
    ifc.bars(20, [(0, 0, 50), (0, 0, 3800)], [(250 * y, 250 * z, 0) for y, z in circle[:-1:6]])
    ifc.bars(8, [(266 * y, 266 * z, 0) for y, z in circle], [(0, 0, x) for x in range(100, 3000, 200)], steel=None)
    found = section(ifc)
    assert sum(group.get("n", 1) for group in found["bars"]) == 10
    assert {"steel": "A500C", "d": 20, "n": 2, "y": [50, 550], "z": 300} in found["bars"]
    assert found["links"] == {"d": 8, "legs": 2, "legs_y": 2, "spacing": 200, "cover": 30}


@pytest.mark.parametrize(
    ("outer", "inner", "legs", "spacing"),
    [
        (range(100, 6000, 200), range(108, 6000, 200), 4, 200),
        (range(100, 6000, 200), range(108, 1500, 200), 2, 200),
        ([*range(50, 1500, 100), *range(1500, 6000, 300)], [], 2, 300),
        (range(50, 2001, 150), [], 2, 4000),
    ],
)
def test_links_are_never_better_than_their_worst_stretch(outer, inner, legs, spacing):
    ifc = Ifc()
    ifc.element("Beam", "M", ifc.lying())
    ifc.bars(8, hoop(), [(x, 0, 0) for x in outer])
    if inner:
        ifc.bars(8, hoop(y=40), [(x, 0, 0) for x in inner])
    draft = drafted(ifc)
    links = members(draft)["M"]["section"]["links"]
    assert (links["legs"], links["spacing"]) == (legs, spacing)
    assert any("links vary" in line for line in draft.lines) == (legs == 2)


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("END-ISO-10303-21;", "", "is cut short"),
        ("IFCBEAM(", "IFCBAEM(", "is damaged .*IFCBAEM"),
        ("#1=", "#999=", "is damaged .*#1 "),
        ("'IFC4'", "'IFC9'", "not IFC that can be read .*IFC9"),
        ("'M'", "'M", "is damaged|not IFC that can be read"),
        (".LENGTHUNIT.", ".AREAUNIT.", "one unit of length"),
    ],
)
def test_a_broken_file_is_refused(old, new, complaint):
    ifc = Ifc()
    ifc.element("Beam", "M", ifc.lying())
    with pytest.raises(InputError, match=complaint):
        make_draft(ifc.text().replace(old, new).encode(), "model.ifc")
