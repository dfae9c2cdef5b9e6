import pytest

from checker.documents.faults import InputError
from tests.readers.designs.files import bar, corners, cross_section, drafted, members, saf, section, surface, told

C25 = {"concrete": "C25/30"}


@pytest.mark.parametrize(
    ("shape", "sizes", "expected"),
    [
        ("Rectangle", "600;300", {"shape": "rectangle", "b": 300, "h": 600}),
        ("RECTANGLE", "600,5; 300.0", {"shape": "rectangle", "b": 300, "h": 600.5}),
        ("Circle", 400, {"shape": "circle", "d": 400}),
        ("Pipe", "800;120", {"shape": "ring", "d": 800, "d_inner": 560}),
        ("T section", "550;900;120;250", {"shape": "tee", "b": 250, "h": 550, "bf": 900, "hf": 120}),
        (
            "I Section",
            "900;400;280;180;140;120",
            {"shape": "i", "b": 120, "h": 900, "bf": 400, "hf": 140, "bf_bottom": 280, "hf_bottom": 180},
        ),
    ],
)
def test_named_shapes(shape, sizes, expected):
    assert section(saf(bar(), sections=[cross_section(shape, sizes)])) == expected | C25


@pytest.mark.parametrize(
    ("shape", "sizes", "outline"),
    [
        ("L section", "450;250;80;90", [(0, 0), (250, 0), (250, 80), (90, 80), (90, 450), (0, 450)]),
        ("L section opposite", "450;250;80;90", [(0, 0), (90, 0), (90, 370), (250, 370), (250, 450), (0, 450)]),
        ("Trapezoid", "500;300;200", [(50, 0), (250, 0), (300, 500), (0, 500)]),
        (
            "U section",
            "400;200;60;80",
            [(0, 0), (200, 0), (200, 60), (80, 60), (80, 340), (200, 340), (200, 400), (0, 400)],
        ),
    ],
)
def test_shapes_that_become_polygons(shape, sizes, outline):
    assert corners(section(saf(bar(), sections=[cross_section(shape, sizes)]))["outline"]) == set(outline)


def general(*contours):
    row = {"Name": "G"}
    for number, (material, points) in enumerate(contours, 1):
        row |= {f"Material name {number}": material, f"Polygon contour {number}": points}
    sections = [{"Name": "CS", "Material": "M", "Cross-section Type": "General", "Profile": "G"}]
    return saf(bar(), sections=sections, CompositeShapeDef=[row])


def test_a_box_and_the_same_general_section():
    outer, inner = "-200;-300|200;-300|200;300|-200;300|", "-120;-200|-120;240|120;240|120;-200"
    box = section(saf(bar(), sections=[cross_section("Box", "400;80;600;100;60")]))
    assert corners(box["holes"][0]) == {(80, 100), (320, 100), (320, 540), (80, 540)}
    assert section(general(("M", outer), (None, inner))) == section(general(("M", outer), ("M", inner))) == box
    assert told(drafted(general(("M", outer), ("S235", inner))), "several materials") == ["B1"]


@pytest.mark.parametrize(
    ("system", "sizes", "units", "expected"),
    [
        ("Metric", "600;300", ("", ""), (300, 600, 6000)),
        ("Metric", "60;30", (" [cm]", " [m]"), (300, 600, 6000)),
        ("Imperial", "24;12", (" [in]", " [ft]"), (304.8, 609.6, 1828.8)),
        ("Imperial", "24;12", ("", ""), (304.8, 609.6, 1828.8)),
    ],
)
def test_units(system, sizes, units, expected):
    sections = [cross_section(sizes=sizes, unit=units[0])]
    beam = members(drafted(saf(bar(), sections=sections, model={"System of units": system}, unit=units[1])))["B1"]
    assert (beam["section"]["b"], beam["section"]["h"], beam["length"]) == expected


def test_the_class_is_the_quality_and_equal_sections_are_shared():
    qualities = {"C20/25": "С25/30", "M": "C25/30 (EN 1992)", "C32/40": None, "light": "LC25/28"}
    materials = [{"NAME": name, "type": "Concrete", "Quality": quality} for name, quality in qualities.items()]
    sections = [cross_section(name=name, material=name) for name in qualities]
    draft = drafted(saf(*(bar(n, Cross_section=n) for n in qualities), sections=sections, Material=materials))
    assert [m["section"].get("concrete") for m in members(draft).values()] == ["C25/30", "C25/30", None, "LC25/28"]
    assert len(draft.data["sections"]) == 3
    assert told(draft, "but its class is C25/30") == ["C20/25"]
    assert told(draft, "has no class LC25/28") == [draft.data["members"][3]["section"]]


def test_every_member_is_imported_or_has_its_reason():
    sections = [
        cross_section(),
        cross_section(name="steel", material="S235"),
        cross_section("Oval", name="oval"),
        cross_section(sizes="0.6;0.3", name="metres"),
        cross_section("T section", "100;300;150;100", name="no web"),
    ]
    draft = drafted(
        saf(
            bar("007", Nodes="O;MID;X", Segments="Line;Line"),
            *(bar(each["Name"], Cross_section=each["Name"]) for each in sections[1:]),
            bar("haunched", Arbitrary_definition="AD1"),
            bar("arch", Nodes="O;Z;X", Segments="Circular Arc"),
            bar("cranked", Nodes="O;Z;X", Segments="Line;Line"),
            bar("stub", Nodes="O;NEAR"),
            sections=sections,
            CurveMemberRib=[bar("rib")],
            SurfaceMember=[
                surface("panel", thickness=1),
                surface("wedge", thickness="O:200;X:300"),
                surface("shell", nodes="O;X;XY;Z"),
            ],
        )
    )
    assert list(members(draft)) == ["007"]
    assert told(draft, "Not concrete (Steel)") == ["steel"] == draft.data["project"]["ignored_elements"]
    assert told(draft, "Unsupported shape of section (Oval)") == ["oval"]
    assert told(draft, "Impossible sizes") == ["metres", "no web"]
    assert told(draft, "varies along") == ["haunched"]
    assert told(draft, "Curved") == ["arch", "cranked", "shell"]
    assert told(draft, "100 mm long") == ["stub"]
    assert told(draft, "rib acts") == ["rib"]
    assert told(draft, "1 mm thick") == ["panel"]
    assert told(draft, "constant thickness") == ["wedge"]
    assert "Bar members: 9 read (8 stated to be concrete), 1 imported, 8 left out." in draft.lines


@pytest.mark.parametrize(
    ("vertical", "kinds"),
    [("Z", ["beam", "column", None, "slab", "wall"]), ("minus Y", ["beam", "beam", "beam", "wall", "slab"])],
)
def test_a_general_member_takes_its_kind_from_its_direction(vertical, kinds):
    bars = [bar(end, Type="General", Nodes=f"O;{end}") for end in ("X", "Z", "XZ")]
    model = {"Global coordinate system": f"{vertical} vertical"}
    draft = drafted(saf(*bars, model=model, SurfaceMember=[surface(), surface("S2", "O;X;XZ;Z")]))
    assert [member.get("kind") for member in draft.data["members"]] == kinds


@pytest.mark.parametrize(
    ("rule", "vector", "rotation", "angle"),
    [
        ("Z by vector", (0, 0, 1), 90, 90),
        ("y by vector", (0, -1, 0), 0, 180),
        ("Y by vector", (0, 0, 1), -90, 0),
        ("z by point", (2, 0, 5), 0, 0),
    ],
)
def test_a_turned_member_keeps_its_section_and_is_pointed_out(rule, vector, rotation, angle):
    axes = {f"Coordinate_{axis}": value for axis, value in zip("XYZ", vector, strict=True)}
    draft = drafted(saf(bar(LCS=rule, LCS_Rotation=rotation, **axes)))
    assert members(draft)["B1"]["section"] == {"shape": "rectangle", "b": 300, "h": 600} | C25
    turned = [line.split(" from upwards")[0] for line in draft.lines if "is turned" in line]
    assert turned == ([f"Local z is turned {angle}°"] if angle else [])


def test_no_forces_can_reach_the_wrong_member_or_be_ignored():
    sections = [cross_section(), cross_section(name="steel", material="S235")]
    bars = [bar(1), bar("K1"), bar("К1"), bar("2", Cross_section="steel"), bar("3..9", Cross_section="steel")]
    draft = drafted(saf(*bars, sections=sections, SurfaceMember=[surface(1), surface(2)]))
    assert list(members(draft)) == ["1", "K1 #3", "К1 #4", "1 2D", "2 2D"]
    assert "ignored_elements" not in draft.data["project"]


def test_what_the_schedule_cannot_show_is_told():
    region = {"Name": "R", "2D Member": "S1", "Material": "M", "Thickness [mm]": 120}
    opening = {"Name": "O", "2D member": "S1"}
    sheets = {"SurfaceMember": [surface()], "SurfaceMemberRegion": [region], "SurfaceMemberOpening": [opening]}
    draft = drafted(saf(bar(Length=5), **sheets))
    assert told(draft, "Regions 120 mm") == told(draft, "Openings") == ["S1"]
    assert (told(draft, "disagrees"), members(draft)["B1"]["length"]) == (["B1"], 6000)


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"model": {"LCS of cross-section": "MinusYZX"}}, "sheet \"Model\", row 2: .*'MinusYZX', and only ZYX"),
        ({"model": {"System of units": None}}, "'System of units' is not stated"),
        ({"model": {"System of units": "Imperial"}}, r"\[m\] is not a unit of length in the imperial"),
        ({"sections": [cross_section(sizes="600")]}, r"row 2, column E \(Parameters\): Rectangle takes 2"),
        ({"sections": [cross_section(sizes="600;***")]}, r"row 2, column E .* is not a number"),
        ({"sections": [cross_section(sizes="#REF!")]}, r"row 2, column E .* spreadsheet error"),
        ({"sections": [cross_section(name="CS1")]}, r"CurveMember\", row 2, column C .* did you mean 'CS1'"),
        ({"sections": [cross_section(), cross_section()]}, "row 3, column A .* also in row 2"),
        ({"CurveMember": [bar(Nodes="O;N9")]}, "there is no 'N9'"),
        ({"CurveMember": [bar(None)]}, r"column A \(Name\): is empty"),
        ({"CurveMember": [{"Name": "B1"}]}, "there is no column 'Cross section'"),
    ],
)
def test_faults_name_their_place(changes, complaint):
    with pytest.raises(InputError, match=complaint):
        drafted(saf(bar(), **changes))
