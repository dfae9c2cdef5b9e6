import io
import math
from pathlib import Path

import openpyxl
import pytest
import yaml
from pydantic import TypeAdapter, ValidationError

from checker.cli.main import init
from checker.documents.faults import InputError
from checker.documents.tree import parse
from checker.readers.model_file import read_document, read_model
from checker.readers.schedule import words
from checker.readers.schedule.slots import MODEL
from checker.readers.schedule.tables import DRAWN, table_named, tables
from checker.readers.schedule.writer import write_schedule, write_template
from tests.models import model, uls

ROOT = Path(__file__).parents[3]
MODELS = [*sorted((ROOT / "examples").glob("*.yaml")), ROOT / "tests/readers/details.yaml"]


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def assert_round_trip(data, language="uk"):
    twin = read_model(yaml.safe_dump(data).encode(), "m.yaml")[0]
    assert read_model(write_schedule(data, language), "m.xlsx")[0].digest() == twin.digest()


@pytest.mark.parametrize("language", words.LANGUAGES)
@pytest.mark.parametrize("path", MODELS, ids=lambda path: path.stem)
def test_every_example_comes_back_the_same(path, language):
    content = path.read_bytes()
    written = write_schedule(parse(content, path.name).data, language)
    assert read_model(written, "m.xlsx")[0].digest() == read_model(content, path.name)[0].digest()


@pytest.mark.parametrize(
    "member",
    [
        {"id": "=1+1", "forces": [uls(name="007", My=0.1 + 0.2, long={}), uls(name="[1]", N=-1e-7)]},
        {"id": "1.10", "fire": {}, "laps": [], "exposure": ["XC4", "XF1"], "effective_length": "3 m"},
        {"elements": [1, "20..25", {"id": 7, "from": 3000, "to": 0.5}]},
        {"elements": ["a, b", "1 2", {"id": 7, "angle": 90}]},
        {"elements": list(range(10_000, 16_000))},
        {"fire": {"curve": [[0, 20], [30, 840]], "protection": {"material": "plaster", "thickness": "2,5 см"}}},
    ],
)
def test_awkward_members(member):
    assert_round_trip(model(**member))


def test_project_wide_keys_and_load_cases():
    tables = {"program": "lira", "columns": {"№ эл., шт": "element", "null": "N"}, "units": {"force": "тс"}}
    cases = [{"id": 1, "kind": "permanent", "gamma_f": 1.1, "gamma_f_min": 0.9}, {"id": "2", "kind": "ignored"}]
    data = model(project={"force_tables": tables, "ignored_elements": ["1..9", 12], "scope": "fire.R"})
    data["project"]["apply_gamma_n"] = False
    assert_round_trip(data | {"load_cases": cases, "building": {"frame": "precast", "use": "public"}}, "en")


def test_a_key_that_is_a_number_or_a_word():
    curved = {"type": "concrete", "base": "C25/30", "diagram": "karpenko", "unloading": "curved"}
    materials = {"a": curved | {"reload_omega": 0.5}, "b": curved | {"reload_omega": "plain"}}
    again = read_document(write_schedule({"materials": materials}, "uk"), "m.xlsx").data["materials"]
    assert again == {"a": curved | {"reload_omega": "0.5"}, "b": materials["b"]}


def test_an_outline_too_long_for_one_cell():
    turns = (2 * math.pi * corner / 900 for corner in range(900))
    outline = [[500 * math.cos(turn), 500 * math.sin(turn)] for turn in turns]
    assert_round_trip(model(section={"shape": "polygon", "b": None, "h": None, "bars": [], "outline": outline}))


def test_an_incomplete_model_shows_what_it_lacks():
    data = {
        "project": {"name": "From IFC"},
        "sections": {"S1": {"shape": "rectangle", "b": 200, "h": 400, "links": {"d": 12, "spacing": 150}}},
        "members": [{"id": "B1", "kind": "beam", "section": "S1"}, {"id": "B2", "section": None}],
    }
    content = write_schedule(data, "en", ["=B2 has a varying section"])
    workbook = opened(content)

    def marked(name):
        ranges = (cells for rule in workbook[name].conditional_formatting for cells in rule.sqref.ranges)
        return {(cells.min_row, workbook[name].cell(1, cells.min_col).value) for cells in ranges}

    assert marked("Project") == {(3, "Value")}
    assert marked("Members") == {(3, "Kind"), (3, "Section")}
    assert {name for _, name in marked("Sections")} == {
        "Concrete", "Bottom bars", "Cover, mm", "Links: legs", "Links: Steel",
    }  # fmt: skip
    assert (workbook["Notes"]["A2"].value, workbook["Notes"]["A2"].data_type) == ("=B2 has a varying section", "s")
    with pytest.raises(InputError, match=r'"Sections", row 2, column E \(Concrete\): is required'):
        read_model(content, "m.xlsx")


def test_forces_stay_with_members_whose_marks_are_not_yet_distinct():
    members = [{"id": "B", "kind": "beam", "forces": [uls(My=moment)]} for moment in (1, 2)]
    again = read_document(write_schedule({"members": members}, "ru"), "m.xlsx").data["members"]
    assert [member["forces"] for member in again] == [[uls(My="1")], [uls(My="2")]]


def test_the_template_helps_to_fill_it():
    content = write_template("uk")
    assert content == write_template("uk")
    workbook = opened(content)
    sheet = workbook["Перерізи"]
    assert [cell.value for cell in sheet[2][:6]] == ["Б1", "прямокутник", 300, 600, "C25/30", "2Ø20 A500C + 2Ø18 A500C"]
    assert (sheet.freeze_panes, workbook["Елементи"].column_dimensions["A"].number_format) == ("B2", "@")
    assert "3Ø25 A500C" in sheet["F1"].comment.text
    (source,) = (rule.formula1 for rule in sheet.data_validations.dataValidation if "E50" in rule.sqref)
    name, cells = source.replace("$", "").split("!")
    offered = [cell.value for (cell,) in workbook[name.strip("'")][cells]]
    assert ("C32/40" in offered, "B25" in offered) == (True, False)


def test_the_template_is_one_model_in_three_languages():
    uk, ru, en = (read_model(write_template(language), "m.xlsx")[0] for language in words.LANGUAGES)
    assert (uk.members, uk.sections) == (ru.members, ru.sections)
    assert [each.project.language for each in (uk, ru, en)] == ["uk", "ru", "en"]
    assert [member.forces for member in en.members] == [member.forces for member in uk.members]


def test_init_writes_a_workbook_that_passes(normcheck):
    assert normcheck("init", "--xlsx", "--lang", "en", apart=True).returncode == 0
    done = normcheck("check", "model.xlsx")
    assert (done.returncode, "Complies" in done.stdout) == (0, True)


def test_init_goes_by_the_ending(tmp_path):
    init(tmp_path / "own.XLSX")
    assert opened((tmp_path / "own.XLSX").read_bytes()).sheetnames[0] == "Проєкт"
    with pytest.raises(InputError, match=r"must end in \.xlsx"):
        init(tmp_path / "m.yaml", xlsx=True)


def slots(slot):
    for child in slot.item.children.values():
        yield slot.item, child
        yield from slots(child)


def test_no_name_leads_to_another_key_sheet_or_choice():
    for parent, slot in (*slots(MODEL), *slots(DRAWN)):
        assert {words.find(parent, name) for name in words.names_of(slot)} == {slot.path[-1:]}, slot.path
        for option, keys in words.choices(slot.item).items():
            names = (name for key in keys for name in words.spellings(key))
            assert {words.options_by_name(slot.item)[words.plain(name)] for name in names} <= {option}, slot.path
    for key, slot in DRAWN.children.items():
        assert {tables()["sections"].find(name) for name in words.names_of(slot)} == {(key,)}
    for table in tables().values():
        assert {table_named(table.title(language)) for language in words.LANGUAGES} == {table}


def test_a_heading_states_the_unit_of_a_bare_number():
    def reading(adapter, text):
        try:
            return adapter.validate_python(text)
        except ValidationError:
            return None

    never_typed = {"years", "kg/m³", "kN·m²", "MJ/m²"}
    for _, slot in (*slots(MODEL), *slots(DRAWN)):
        if slot.kind == "number" and words.label(slot, "en")[1] not in ("", *never_typed):
            adapter = TypeAdapter(slot.annotations[0])
            bare = next(text for text in ("0.5", "5", "50", "5000") if reading(adapter, text))
            stated = {reading(adapter, f"{bare} {words.label(slot, language)[1]}") for language in words.LANGUAGES}
            assert stated == {float(bare)}, slot.path
