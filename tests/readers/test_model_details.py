"""Conditions, section blocks, a member's details and joints: what is read, and what is refused."""

import json
from functools import reduce
from pathlib import Path

import jsonschema
import pytest
import yaml

from checker import InputError
from checker.model.submission import Model
from checker.readers.model_file import read_model
from tests.test_docs import samples

TEXT = Path(__file__).with_name("details.yaml").read_text("utf-8")
SAMPLE = json.dumps(yaml.safe_load(TEXT))
BEAM, COLUMN, PAD, JOINT = (f"members[{index}]" for index in range(4))
ANCHORAGE, LAP, BEARING = f"{BEAM}.anchorages[0]", f"{BEAM}.laps[0]", f"{COLUMN}.bearings[0]"
FOOTING, PRESTRESSING = f"{PAD}.anchorages[0].footing", "sections.Б1.prestressing"
TONNE = 9.80665


def steps(path):
    return [int(part) if part.isdigit() else part for part in path.replace("[", ".").replace("]", "").split(".")]


def changed(path, **changes):
    """The sample with these keys set at the path. None removes a key."""
    data = json.loads(SAMPLE)
    owner = reduce(lambda node, step: node[step], steps(path), data)
    for key, value in changes.items():
        if value is None:
            del owner[key]
        else:
            owner[key] = value
    return read_model(yaml.safe_dump(data, allow_unicode=True).encode(), "model.yaml")[0]


def value_at(model, path):
    return reduce(lambda node, step: node[step], steps(path), model.model_dump())


def test_every_field_is_read_with_units_and_cyrillic_spellings():
    model = read_model(TEXT.encode(), "model.yaml")[0]
    expected = {
        "project.humidity": 60,
        "project.environment": "indoor_humid",
        "project.crack_limits": {"short": 0.4, "long": 0.3},
        "project.room_height": 3300,
        "project.frost_grade": 150,
        "project.water_grade": 4,
        "project.winter_temperature": -22,
        "project.consequence_class": "CC2",
        "materials.бетон.design_tensile_strength": TONNE / 10,
        "materials.бетон.mean_modulus": 32500,
        "materials.бетон.uniform_strain": 0.002,
        "materials.канат.elastic_limit": 0.9,
        "materials.канат.proof_strain": 0.002,
        "sections.Б1.links.end_spacing": 100,
        "sections.Б1.bent_bars.angle": 45,
        "sections.Б1.bent_bars.spacing": 500,
        f"{PRESTRESSING}.transfer_moment": 3 * TONNE,
        f"{PRESTRESSING}.bed_length": 12000,
        f"{PRESTRESSING}.temperature_difference": 65,
        "sections.К1.meshes.lx": 450,
        "sections.К1.profile.h": 300,
        "sections.П1.cross_bars.spacing": 250,
        f"{BEAM}.humidity": 45,
        f"{BEAM}.deflection_limit": 20,
        f"{BEAM}.end_support.embedment": 200,
        f"{BEAM}.end_support.bottom_share": 0.5,
        f"{BEAM}.forces[1].q": 2 * TONNE,
        f"{BEAM}.forces[1].shear_span": 1500,
        f"{ANCHORAGE}.used": 0.8,
        f"{LAP}.at": 1500,
        f"{LAP}.gap": 0,
        f"{BEARING}.force": 50 * TONNE,
        f"{FOOTING}.N": 100 * TONNE,
        f"{JOINT}.joint.opening": 1500,
        f"{JOINT}.forces[0].F": 40 * TONNE,
        f"{JOINT}.forces[0].Mx": 2 * TONNE,
    }
    for path, value in expected.items():
        assert value_at(model, path) == pytest.approx(value), path
    assert [member.importance for member in model.members] == ["B", "A", "V", None]
    assert [member.laps for member in model.members[1:3]] == [(), None]


@pytest.mark.parametrize(
    ("path", "key", "typed", "value"),
    [
        ("project", "frost_grade", "f-100", 100),
        ("project", "frost_grade", "F 100", 100),
        ("project", "frost_grade", 100, 100),
        ("project", "frost_grade", "F1 75", 75),
        ("project", "frost_grade", "F₁150", 150),
        ("project", "winter_temperature", "-25°", -25),
        ("project", "winter_temperature", "-25 С", -25),
        ("sections.Б1.bent_bars", "angle", "45 град.", 45),
        (BEAM, "importance", "в", "V"),
        (BEAM, "importance", "b", "B"),
        (PRESTRESSING, "anchor_slip", 0, 0),
    ],
)
def test_spellings(path, key, typed, value):
    assert value_at(changed(path, **{key: typed}), f"{path}.{key}") == value


def test_an_empty_block_states_nothing():
    member = changed(BEAM, crack_limits={}, end_support={}, bearings=[]).members[0]
    assert not any([*dict(member.crack_limits).values(), *dict(member.end_support).values(), member.bearings])


def only_fault(path, changes):
    with pytest.raises(InputError) as caught:
        changed(path, **changes)
    (fault,) = caught.value.faults
    assert fault.line
    return fault


@pytest.mark.parametrize(
    ("path", "key", "value", "words"),
    [
        # Metres for millimetres.
        ("project", "room_height", 3.3, "metres"),
        ("project.crack_limits", "short", 0.0003, "millimetres"),
        (BEAM, "precamber", 0.02, "metres"),
        (BEAM, "deflection_limit", 0.02, "metres"),
        (f"{BEAM}.end_support", "embedment", 0.2, "metres"),
        (f"{BEAM}.end_support", "top_length", 1.2, "metres"),
        (f"{BEAM}.forces[1]", "shear_span", 1.5, "metres"),
        (ANCHORAGE, "length", 0.7, "metres"),
        (LAP, "at", 1.5, "metres"),
        (LAP, "gap", 0.08, "metres"),
        (LAP, "stagger", 0.4, "metres"),
        (BEARING, "edge1", 0.15, "metres"),
        (f"{JOINT}.joint", "edge_x", 0.5, "metres"),
        (f"{JOINT}.joint", "opening", 1.5, "metres"),
        (PRESTRESSING, "anchor_slip", 0.002, "metres"),
        (PRESTRESSING, "bed_length", 12, "metres"),
        # Other units.
        ("project", "humidity", 0.5, "percent"),
        (f"{BEAM}.end_support", "bottom_share", 50, "50 %"),
        (f"{BEAM}.end_support", "top_share", 25, "50 %"),
        (ANCHORAGE, "used", 80, "50 %"),
        (LAP, "share", 50, "50 %"),
        (f"{JOINT}.joint", "top_share", 50, "50 %"),
        (BEAM, "deflection_limit", 250, "l/n"),
        (BEAM, "precamber", 250, "l/n"),
        ("sections.Б1.bent_bars", "angle", 0.785, "degrees"),
        ("sections.Б1.bent_bars", "spacing", 50, "centimetres"),
        ("sections.П2.layers[0]", "spacing", 20, "check the unit"),
        (PRESTRESSING, "transfer_strength", 200, "kgf/cm²"),
        (PRESTRESSING, "initial", 11000, "kgf/cm²"),
        ("materials.бетон", "design_tensile_strength", 10.7, "kgf/cm²"),
        ("materials.канат", "proof_strain", 0.2, "0.2 %"),
        # Signs.
        ("project", "winter_temperature", 22, "minus"),
        ("project", "creep", -1, "outside 0 to 8"),
        (f"{BEAM}.forces[1]", "q", -20, "magnitude"),
        (ANCHORAGE, "pressure", -2, "magnitude"),
        (LAP, "gap", -5, "outside 0"),
        (LAP, "share", 0, "outside 0.01"),
        (BEARING, "force", -500, "magnitude"),
        (FOOTING, "N", -1000, "magnitude"),
        (f"{JOINT}.forces[0]", "F", -400, "magnitude"),
        # Words.
        ("project", "frost_grade", "F2 300", "F15 to F1000"),
        ("project", "water_grade", "F100", "W2 to W20"),
        ("project", "crack_category", 4, "1 to 3"),
        ("project", "precast", "так", "true or false"),
        (BEAM, "importance", "C", "А, Б or В"),
        (BEAM, "use", "ceiling", "industrial_floor"),
        (BEAM, "anchorages", [], "at least 1"),
        # What this member has no use for.
        (COLUMN, "deflection_limit", 10, "beams and slabs"),
        (COLUMN, "precamber", 10, "beams and slabs"),
        (COLUMN, "brittle_finishes", True, "beams and slabs"),
        (COLUMN, "end_support", {"width": 200}, "beams and slabs"),
        (PAD, "flange", "ribbed", "shape: tee"),
        (BEAM, "joint", {"d": 400}, "go together"),
        (f"{BEAM}.forces[0]", "F", 100, "not a force of a bar section"),
        (JOINT, "joint", None, "go together"),
        (JOINT, "section", "П1", "shape: slab"),
        (JOINT, "bearings", [{"force": 100, "a1": 100, "a2": 100}], "not checked on a joint"),
        (JOINT, "laps", [{"steel": "A500C", "d": 12, "length": 500}], "not checked on a joint"),
        (f"{JOINT}.forces[0]", "N", -400, "F, Mx, My"),
        (f"{JOINT}.forces[0]", "Mz", 10, "F, Mx, My"),
        (f"{JOINT}.forces[0]", "Mx", "10 kNm/m", "per metre"),
        (f"{JOINT}.forces[0]", "long", {"F": 300}, "not used for a joint"),
        (f"{JOINT}.forces[0]", "q", 10, "bar shapes only"),
        (f"{JOINT}.forces[0]", "shear_span", 500, "bar shapes only"),
        # What does not fit.
        (LAP, "at", 6500, "past the member's end"),
        (f"{BEAM}.forces[1]", "shear_span", 7000, "longer than the member"),
        ("sections.К1.spiral", "core", 490, "does not fit"),
        (PRESTRESSING, "initial", 700, "after losses"),
        ("sections.К1", "prestressing", {"method": "pretensioned"}, "no bar has `prestress`"),
        ("sections.К1", "prestressing", {}, "no bar has `prestress`"),
        (JOINT, "joint", {}, "`cx` and `cy`"),
    ],
)
def test_a_fault_in_one_field(path, key, value, words):
    fault = only_fault(path, {key: value})
    assert fault.field == f"{path}.{key}"
    assert words in fault.message


@pytest.mark.parametrize(
    ("path", "changes", "key", "words"),
    [
        ("project.crack_limits", {"short": 0.2}, "", "swap"),
        ("materials.бетон", {"design_tensile_strength": 1.8}, "", "must not exceed"),
        ("materials.бетон", {"ultimate_strain": 0.0019}, "", "`uniform_strain` must not exceed"),
        ("materials.бетон", {"diagram": "bilinear", "elastic_limit": 0.5}, "", "trilinear"),
        ("materials.сталь", {"compressive_strength": 400}, "", "must not exceed"),
        ("materials.канат", {"proof_strain": None}, "", "both or neither"),
        ("sections.Б1.links", {"spacing": 20}, "", "no room"),
        ("sections.Б1.links", {"end_spacing": 10}, "", "no room"),
        ("sections.П1.cross_bars", {"spacing": 25}, "", "no room"),
        ("sections.К1.spiral", {"d": 12, "spacing": 10}, "", "overlap"),
        ("sections.К1.meshes", {"spacing": 10}, "", "no room"),
        ("sections.К1.meshes", {"lx": 45}, "", "whole sizes"),
        ("sections.К1.meshes", {"ly": 520}, "", "does not fit"),
        ("sections.К1.profile", {"bf": 15, "tw": 20}, "", "leave a web"),
        ("sections.К1.profile", {"z": 100}, "", "sticks out"),
        ("sections.К1.profile", {"h": 410, "bf": 410}, "", "cuts the bar"),
        (PRESTRESSING, {"duct": 50}, "", "no `duct`"),
        (PRESTRESSING, {"method": "post_tensioned"}, "", "pretensioned"),
        (PRESTRESSING, {"method": None, "duct": 12}, ".duct", "narrower"),
        (BEAM, {"support": "simple", "span_position": "interior"}, ".span_position", "contradicts"),
        (f"{BEAM}.forces[1]", {"Qz": None, "q": None, "Q": 120}, "", "`Qz` or `Qy`"),
        (ANCHORAGE, {"end": "straight"}, "", "no `mandrel`"),
        (f"{PAD}.anchorages[0]", {"stress": "compression"}, "", "in tension"),
        (FOOTING, {"d": 500}, "", "less than `h`"),
        (FOOTING, {"column": 2400}, "", "less than `length`"),
        (f"{JOINT}.joint", {"cy": None}, "", "`cx` and `cy`"),
        (f"{JOINT}.joint", {"d": 400}, "", "`cx` and `cy`"),
        (f"{JOINT}.joint.links", {"radial_spacing": 12}, "", "no room"),
        (f"{JOINT}.joint.links", {"spacing": 20}, "", "no room"),
        (f"{JOINT}.forces[0]", {"F": None}, "", "punching force"),
    ],
)
def test_fields_that_disagree(path, changes, key, words):
    fault = only_fault(path, changes)
    assert fault.field == path + key
    assert words in fault.message


def test_a_footing_given_the_spacing_of_its_bars():
    fault = only_fault(FOOTING, {"bars": 200})
    assert (fault.field, "their number" in fault.message) == (f"{PAD}.anchorages[0]", True)


def test_confinement_cannot_count_a_void():
    ring = {"shape": "ring", "d": 600, "d_inner": 400, "b": None, "h": None, "bars": None, "profile": None}
    assert only_fault("sections.К1", ring | {"meshes": None}).field == "sections.К1.spiral.core"
    assert only_fault("sections.К1", ring | {"spiral": None}).field == "sections.К1.meshes"


def test_the_schema_takes_the_sample():
    data = json.loads(SAMPLE)
    # The schema knows keywords only as the manual spells them.
    data["project"] |= {"environment": "indoor_humid", "consequence_class": "CC2"}
    jsonschema.validate(data, Model.model_json_schema())


def test_the_samples_of_the_manual():
    lists, joint = map(yaml.safe_load, samples("details.md"))
    assert changed(BEAM, **lists).members[0].laps[0].share == 0.5
    assert changed(JOINT, **joint | {"section": "П2"}).members[3].joint.edge_x == 0
