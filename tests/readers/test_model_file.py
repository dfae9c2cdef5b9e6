import json
from pathlib import Path

import jsonschema
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from checker import InputError
from checker.documents import files
from checker.model.submission import Model
from checker.readers.model_file import read_model
from tests.models import BEAM_SECTION, check, model, run, uls

EXAMPLES = Path(__file__).parents[2] / "examples"
BEAM = (EXAMPLES / "beam.yaml").read_text("utf-8")
BAR = {"steel": "A500C", "d": 25, "y": 100, "z": 50}
SLAB = {"shape": "slab", "b": None, "h": 200, "bars": None, "links": None}
LAYER = {"steel": "A500C", "d": 12, "spacing": 200, "z": 31, "direction": "x"}
POLYGON = {"shape": "polygon", "b": None, "h": None, "bars": []}


def faults(data, file="model.yaml"):
    text = data if isinstance(data, str) else yaml.safe_dump(data, allow_unicode=True)
    with pytest.raises(InputError) as caught:
        read_model(text.encode(), file)
    return caught.value.faults


def digest(content, file="model.yaml"):
    return read_model(content, file)[0].digest()


def test_all_faults_come_at_once_with_line_and_field():
    found = faults("""\
format: 1
project: {name: X, code: dbn-2009, langauge: uk}
sections:
  B1:
    shape: rectangle
    b: 300
    b: 400
    h: 600
    colour: grey
    concrete: C25/31
    bars:
      - {steel: A500C, d: 25, y: 10, z: 50}
members:
  - {id: A, kind: beam, section: B2, length: 9}
  - id: a
    kind: beam
    section: B1
    forces:
      - {state: uls, My: .nan}
      - {state: uls, My: 12,5}
      - {state: uls, Qz: }
""")
    assert [(fault.line, fault.field) for fault in found] == [
        (2, "project.langauge"),
        (7, "sections.B1.b"),
        (9, "sections.B1.colour"),
        (10, "sections.B1.concrete"),
        (12, "sections.B1.bars[0]"),
        (14, "members[0].section"),
        (14, "members[0].length"),
        (15, "members[1].id"),
        (19, "members[1].forces[0].My"),
        (20, "members[1].forces[1].5"),
        (21, "members[1].forces[2].Qz"),
    ]
    text = "\n".join(map(str, found))
    for advice in ("model.yaml:2: project.langauge: unknown key; did you mean 'language'?", "first given on line 6",
                   "did you mean 'C25/30'", "(6 m)", "decimal point", "is empty"):  # fmt: skip
        assert advice in text


def test_one_bad_value_does_not_hide_its_neighbours_faults():
    section = {"links": {"steel": "A240C", "d": 8, "legs": 2}, "bars": [BAR | {"d": "x"}, BAR | {"z": 5}]}
    data = model(uls(My="x"), uls(at=9000, Mx=1), section=section, exposure="XC9")
    assert {fault.field.split(".", 1)[1] for fault in faults(data)} == {
        "S.links.spacing", "S.bars[0].d", "S.bars[1]", "exposure[0]", "forces[0].My", "forces[1].at", "forces[1].Mx",
    }  # fmt: skip


def test_the_schema_knows_the_ranges():
    for section in ({"b": -300}, {"bars": [BAR | {"n": 0}]}):
        with pytest.raises(jsonschema.ValidationError):
            jsonschema.validate(model(section=section), Model.model_json_schema())


def test_json_faults_have_lines_too():
    text = '{"format": 1,\n "project": {"name": "X", "code": "dbn-2009"},\n "format": 1,\n "members": [\n'
    text += '{"id": "A", "kind": "beam", "section": "S",\n "length": NaN}]}'
    assert [(f.line, f.field) for f in faults(text, "m.json")] == [
        (3, "format"),
        (5, "members[0].section"),
        (6, "members[0].length"),
    ]
    assert faults('{"a": 1,\n}', "m.json")[0].line == 2


@pytest.mark.parametrize(
    ("section", "complaint"),
    [
        (
            {"bars": [BAR, BAR | {"y": 120}]},
            "y = 120, z = 50 (bars[1]) overlaps the bar Ø25 at y = 100, z = 50 (bars[0])",
        ),
        ({"bars": [BAR | {"z": 10}]}, "sticks out of the concrete by 2.5 mm"),
        ({"bars": [BAR | {"y": 400}]}, "sticks out"),
        ({"bars": [BEAM_SECTION["bars"][0], BEAM_SECTION["bars"][0] | {"face": "left"}]}, "given twice"),
        (POLYGON | {"outline": [[0, 0], [300, 600], [300, 0], [0, 600]]}, "crosses or touches itself"),
        (POLYGON | {"outline": [[0, 0], [0.3, 0], [0.3, 0.6]]}, "millimetres"),
        (
            POLYGON | {"outline": [[0, 0], [300, 0], [0, 600]], "holes": [[[200, 400], [250, 400], [250, 450]]]},
            "inside",
        ),
        ({"shape": "tee", "bf": 800, "hf": 600}, "leaves no web"),
        ({"shape": "tee", "bf": 200, "hf": 100}, "narrower than the web"),
        ({"shape": "ring", "b": None, "h": None, "d": 300, "d_inner": 300}, "less than the outer"),
        ({"shape": "hollow_core", "voids": {"n": 2, "d": 159}}, "inside the outline"),
        ({"shape": "hollow_core", "voids": {"n": 1, "d": 159}, "bars": [BAR | {"z": 300}]}, "cuts into a void"),
        ({"shape": "hexagon"}, "`shape` must be one of: rectangle"),
        ({"b": 0.3}, "millimetres"),
        ({"h": -600}, "outside 10 to"),
        ({"bars": [BAR | {"n": 3}]}, "its two ends"),
        ({"bars": [BAR | {"y": [50, 250]}]}, "its two ends"),
        ({"bars": [BAR | {"n": 2.5, "y": [50, 250]}]}, "whole number"),
        ({"bars": [BAR | {"area": 1960}]}, "does not fit"),
        ({"bars": [BAR | {"prestress": 600}]}, "exceeds the steel's strength"),
        ({"bars": [BAR | {"steel": "C25/30"}]}, "there is no steel"),
        ({"links": BEAM_SECTION["links"] | {"cover": 40}, "bars": [BAR]}, "cuts the links"),
        ({"without_links": True}, "contradicts"),
        (SLAB | {"layers": [LAYER | {"z": 198}]}, "sticks out"),
        (SLAB | {"layers": [LAYER, LAYER | {"direction": "y"}]}, "cross layers[0]"),
    ],
)
def test_s8_impossible_sections(section, complaint):
    assert any(f.field.startswith("sections.S") and complaint in f.message for f in faults(model(section=section)))


def test_s8_touching_bars_are_geometry_and_go_to_the_spacing_rule():
    entry = check(model(section={"bars": [BAR, BAR | {"y": 125}]}), "spacing/clear-gap")
    assert (entry.status, entry.capacity, entry.utilisation) == ("fail", 0, None)


def zones(*borders):
    return [{"from": start, "to": end, "section": "S"} for start, end in borders]


@pytest.mark.parametrize(
    ("member", "field", "complaint"),
    [
        ({"length": 6}, "length", "metres"),
        ({"effective_length": {"y": 3.3}}, "effective_length.y", "metres"),
        ({"forces": [uls(at=3, My=1), uls(at=6, Qz=1)]}, "forces[1].at", "metres"),
        ({"forces": [uls(at=6001, My=1)]}, "forces[0].at", "past the member's end"),
        ({"forces": [uls(Mx=1)]}, "forces[0].Mx", "not a force of a bar"),
        ({"forces": [uls(My=1, long={"Nx": 1})]}, "forces[0].long.Nx", "not a force of a bar"),
        ({"forces": [uls(My=1, my=2)]}, "forces[0].my", "duplicate"),
        ({"forces": [uls(My="30 kNm/m")]}, "forces[0].My", "per metre"),
        ({"forces": [uls(long={"My": 900})]}, "forces[0].long.My", "total that the row lacks"),
        ({"fire": {"required": "one hour"}}, "fire.required", "such as R60"),
        ({"[key]": 1}, "[key]", "unknown key"),
        ({"section": None, "zones": [{"from": 0, "section": "S"}]}, "zones[0].to", "required"),
        ({"forces": [{"My": 1}]}, "forces[0].state", "required"),
        ({"forces": [uls(N="5 kNm")]}, "forces[0].N", "not a unit of force"),
        ({"exposure": "XC9"}, "exposure[0]", "use one of"),
        ({"zones": zones((0, 6000))}, "section", "either"),
        ({"section": None, "zones": zones((0, 2000), (2500, 6000))}, "zones[1].from", "without gaps"),
        ({"section": None, "zones": zones((0, 2000), (1500, 6000))}, "zones[1].from", "overlaps"),
        ({"section": None, "zones": zones((0, 2), (2, 6))}, "zones", "millimetres"),
    ],
)
def test_members_that_contradict_themselves(member, field, complaint):
    data = model()
    data["members"][0] = {key: value for key, value in (data["members"][0] | member).items() if value is not None}
    assert [(f.field, complaint in f.message) for f in faults(data)] == [(f"members[0].{field}", True)]


@pytest.mark.parametrize(
    ("material", "complaint"),
    [
        ({"type": "concrete", "strength": 17}, "give a `base`"),
        ({"type": "concrete", "diagram": "bilinear", "strength": 17}, "needs peak_strain, ultimate_strain"),
        ({"type": "concrete", "base": "C25/30", "ultimate_strain": 3.5}, "a strain is a ratio"),
        ({"type": "concrete", "base": "C25/30", "coefficients": [3, -1]}, "must sum to 1"),
        ({"type": "concrete", "base": "C25/30", "diagram": "bilinear", "coefficients": [2, -1]}, "belong to"),
        ({"type": "concrete", "base": "B25"}, "there is no concrete class"),
        ({"type": "steel", "base": "A500C", "modulus": 200}, "GPa"),
        ({"type": "concrete", "base": "C25/30", "cube_strength": 15}, "give `strength` too"),
        ({"type": "steel", "base": "A500C", "characteristic_strength": 300}, "give `strength` too"),
        ({"type": "steel", "base": "A500C", "strength": 400, "characteristic_strength": 300}, "must not exceed"),
        ({"type": "timber"}, "`type` must be one of"),
    ],
)
def test_faulty_materials(material, complaint):
    assert [complaint in fault.message for fault in faults(model(materials={"own": material}))] == [True]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "is empty"),
        ("- 1\n- 2", "not a mapping"),
        ("a: [1, 2\nb: 3", "not valid YAML"),
        ("a:\xa01\nb: 2", "retype the no-break space"),
        ("a: 1\n---\nb: 2", "second YAML document"),
        ("a: !!python/name:os.getcwd x", "tag"),
        ("a: &x [*x]", "no finished anchor"),
        ("a: \x07", "control character"),
        ("a: " + "[" * 500 + "]" * 500, "nested more than 32"),
        ("a0: &a0 [1]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(12)), "aliases expand"),
        (BEAM.replace("format: 1", "format: 2"), "reads format 1"),
        (BEAM.replace("dbn-2009", "eurocode"), "use one of: dbn-2009"),
    ],
    ids=lambda value: value[:20],
)
def test_files_that_are_no_model(text, complaint):
    assert [complaint in fault.message for fault in faults(text)] == [True]


def test_limits_on_json_depth_and_file_size(tmp_path, monkeypatch):
    assert "nested" in faults("[" * 100_000 + "]" * 100_000, "m.json")[0].message
    monkeypatch.setattr(files, "MAX_FILE_BYTES", 2**20)
    (tmp_path / "big.yaml").write_bytes(b"#" * (2**20 + 1))
    with pytest.raises(InputError, match="larger than 1 MiB"):
        files.read_bytes(tmp_path / "big.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_encodings_and_line_ends(encoding):
    assert digest(BEAM.replace("\n", "\r\n").encode(encoding)) == digest(BEAM.encode())


def test_a_stray_byte_does_not_change_the_encoding():
    with pytest.raises(InputError, match=r"m\.yaml:2: is UTF-8 but"):
        read_model(BEAM.encode().replace(b"format: 1", b"format: 1 # \xe9"), "m.yaml")


def test_json_and_units_give_the_same_model():
    assert digest(json.dumps(yaml.safe_load(BEAM), indent="\t").encode(), "m.JSON") == digest(BEAM.encode())
    assert digest(BEAM.replace("9000", "9 м").encode()) == digest(BEAM.encode())


def test_look_alikes_and_letter_case_change_no_verdict():
    typed = BEAM
    for clean, messy in {
        "C25/30": "с 25/30", "A500C": "А500С", "A240C": "a240с", "XC1": "ХС1", "section: B1": "Section: в1",
        "rectangle": "RECTANGLE", "My:": "MY:", "uls": "ULS", "dbn-2009": "DBN-2009",
    }.items():  # fmt: skip
        typed = typed.replace(clean, messy)
    result = run(typed)
    assert result.members == run(BEAM).members
    assert result.sections["B1"].concrete == "с 25/30"


@pytest.mark.parametrize("mark", ["007", "1.10", "1:30", "no", "1e3", "2026-12-20"])
def test_a_mark_is_kept_as_typed(mark):
    assert read_model(BEAM.replace("Б-1", mark).encode(), "m.yaml")[0].members[0].id == mark


@pytest.fixture(scope="module")
def validator():
    jsonschema.Draft202012Validator.check_schema(schema := Model.model_json_schema())
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_the_schema_accepts_the_examples_and_refuses_a_stray_key(path, validator):
    data = yaml.safe_load(path.read_bytes())
    validator.validate(data)
    (data.get("members") or data["analysis"]["beams"])[0]["lenght"] = 1
    assert not validator.is_valid(data)


def _places(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield node, key
        yield from _places(value)


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.integers(0, 10**6), st.sampled_from([None, "", "x", -1, 0, 1e-9, 1e300, 11, [], [[]], {}, {"a": 1}, True]))
def test_any_one_spoilt_value_gives_a_placed_fault_or_a_sound_result(position, junk):
    data = yaml.safe_load(BEAM)
    places = list(_places(data))
    node, key = places[position % len(places)]
    node[key] = junk
    try:
        result = run(data, only=("strength", "detailing.cover"))
    except InputError as error:
        assert all(fault.line and fault.field and fault.message for fault in error.faults)
    else:
        assert result.counts["error"] == 0
