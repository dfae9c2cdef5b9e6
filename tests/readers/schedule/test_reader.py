import datetime
import io
import unicodedata
import zipfile

import pytest
import xlwt

from checker.documents.faults import InputError
from checker.readers.model_file import read_model
from tests.readers.schedule.books import SOUND, book, faults, member, one_row, read

TWIN = """
format: 1
project: {name: Корпус 2, code: dbn-2009, humidity: 60, apply_gamma_n: false, scope: [strength, fire]}
building: {fire_degree: II, height: 27000}
materials: {старий: {type: concrete, base: C20/25, strength: 12.8}}
load_cases: [{id: "1", kind: short_term, gamma_f: 1.2, long_share: 0.35, reversible: true}]
sections:
  Б1:
    {shape: rectangle, b: 300, h: 600, concrete: С25/30, links: {steel: А240С, d: 8, legs: 2, spacing: 150}, bars: [
      {steel: А500С, d: 20, n: 2, face: bottom, cover: 25},
      {steel: А500С, d: 16, n: 2, face: bottom, cover: 25, corners: false},
      {steel: A500C, d: 12, n: 2, face: top, cover: 25},
      {steel: A800, d: 14, n: 2, y: [100.5, 199.5], z: 120, prestress: 400}]}
  П1: {shape: slab, h: 200, concrete: старий, layers: [{steel: A500C, d: 12, spacing: 200, z: 26, direction: x}]}
members:
  - id: 1-2
    kind: beam
    section: Б1
    length: 6600
    support: continuous
    exposure: [XC4, XF1]
    elements: [{id: 12, from: 0, to: 3300}, {id: 13, from: 6600, to: 3300}]
    fire: {role: floor, sides: [bottom, left], required: R60, moisture: 2,
           protection: {material: plaster, thickness: 20}}
    forces:
      - {state: uls, name: "1", at: 3300, My: 122.583125}
      - {state: uls, name: "1", at: 0, Qz: 98.0665}
      - {state: sls, name: "2", My: 98.0665, long: {My: 49.03325}}
  - {id: "007", kind: slab, section: П1, elements: [20..25, 31], forces: [{state: fire, My: -19.6133}]}
"""
AS_DRAWN = {
    "ПРОЄКТ": [
        ["Вихідні дані"],
        ["Назва", "Корпус 2"],
        ["Норми:", "dbn-2009"],
        ["Вологість", 0.6],
        ["Контроль"],
        ["Помножити на γn", "Ні"],
        ["Обсяг перевірки", "міцність; fire"],
        [],
        ["Будівля"],
        ["Ступінь вогнестійкості", "ІІ"],
        ["Висота (м)", 27],
    ],
    "Материалы": [["Название", "Тип", "Базовый класс", "Прочность"], ["старий", "бетон", "C20/25", "12,8"]],
    "load cases": [["id", "Тип", "γf", "long_share", "Знакозмінне"], [1, "короткочасне", 1.2, 0.35, True]],
    "Пеpеpізи": [
        ["Відомість перерізів, м. Київ"],
        ["Переріз", "Форма", "Розміри, см", None, "Бетон", "Армування", None, None, "Захисний\nшар", "Хомути", None],
        [None, None, "b", "h", None, "нижня", "верхня", "низ x", None, None, "зрізів"],
        list(range(1, 12)),
        ["Б1", "Прямокутник", 30, 60, "С25/30", "2⌀20+2⌀16 А500С", "2ф12 A500C", "—", 25, "Ø8 А240С крок 150", 2],
        [],
        ["П1", "плита", "-", 20, "старий", None, None, "d12/200 A500C", 20],
        ["Примітка: захисний шар до хомутів."],
    ],
    "Стержни": [["Сечение", "Класс", "Ø", "n", "y", "z", "prestress"], ["Б1", "A800", 14, 2, "100,5; 199,5", 120, 400]],
    "Елементи": [
        ["№ з/п", "МАРКА", "тип", "Переріз", "length (м)", "Опирання", "exposure", "СЕ", "Примітка"],
        [1, "1-2", "Ригель", "Б1", "6,6", "нерозрізне", "ХС4, XF1", "12 (0..3,3 м), 13 (6600-3300)", "вісь А"],
        [2, "007", "плита", "П1", None, None, None, "20 .. 25; 31"],
    ],
    "Зусилля": [
        ["Марка", "Стан", "Сполучення", "x", "Му, тс·м", "Qz", "Тривала частина"],
        [None, None, None, "м", None, "[т]", "My (тс*м)"],
        ["1-2", "I група", 1, 3.3, "12,5"],
        [None, None, None, 0, None, 10],
        ["те саме", "SLS", "2", None, 10, None, 5],
    ],
    "Зусилля 2": [["member", "state", "My, тс·м/м"], ["007", "пожар", "−2"]],
    "Вогнестійкість": [
        ["Марка", "Роль", "Грані", "required", "moisture", "protection"],
        ["1-2", "перекриття", "низ, зліва", "R 60", 0.02, "{material: штукатурка, thickness: 2 см}"],
    ],
    "Примітки автора": [["Що завгодно", 1]],
    "Аркуш3": [],
}
FORCES = ["member", "state", "My"]
MEMBER_WITH_LAP = "{id: B-1, kind: beam, section: B1, length: 6 m, laps: [{steel: A500C, d: 20, length: 900}]}"


def test_a_designers_workbook_is_its_yaml_twin():
    merged = [f"Пеpеpізи!{cells}" for cells in ("A1:K1", "A2:A3", "C2:D2", "F2:H2", "J2:K2")]
    formats = {"ПРОЄКТ!B4": "0%", "load cases!D2": "0%", "Вогнестійкість!E2": "0.0%"}
    model = read_model(book(AS_DRAWN, merged, formats), "m.xlsx")[0]
    assert model.model_dump() == read_model(TWIN.encode(), "m.yaml")[0].model_dump()


def moments(model):
    return [[row.My for row in each.forces] for each in model.members]


@pytest.mark.parametrize(
    ("rows", "merged"),
    [
        ([FORCES, ["B-1", "uls", 1], [None, "uls", 2], ["B-2", "uls", 3]], ["Forces!A2:A3"]),
        ([FORCES, ["В-1", "uls", 1], ['"', "—//—", 2], ["b-2", "то же", 3]], []),
        ([FORCES, ["B-1", "uls", "1,0"], [], FORCES, ["B-2", "uls", " 3 "], ["B-1", "uls", "2000 N·m"]], []),
        ([["In kN"], [], [None, *FORCES[::-1]], [None, 1, "uls", "B-1"], [None, 2], [None, 3, "uls", "B-2"]], []),
        ([["Зусилля в тс"], ["id", "state", "My (MN·mm)"], ["B-1", 1, 1], ["B-1", 1, 2], ["B-2", 1, 3]], []),
    ],
)  # fmt: skip
def test_layouts_of_one_table(rows, merged):
    assert moments(read(Forces=rows, merged=merged)) == [[1, 2], [3]]


@pytest.mark.parametrize(
    ("rows", "fault"),
    [
        ([FORCES, ["B-1", "uls", "***"]], "row 2, column C (My): '***' is not a number"),
        ([FORCES, ["B-1", "uls", "-"]], "row 2, column C (My): '-' is not a number"),
        ([FORCES, ["B-1", "uls", "#DIV/0!"]], "row 2, column C (My): holds a spreadsheet error"),
        ([FORCES, ["B-1", "uls", "=1+1"]], "row 2, column C (My): holds a formula that was never calculated"),
        ([FORCES, ["B-1", "uls", "1,500"]], "row 2, column C (My): '1,500' is ambiguous"),
        ([FORCES, ["B-1", "uls", '"']], "row 2, column C (My): says the same as above, where there is nothing"),
        ([FORCES, ["B-1", "uls", datetime.date(2024, 5, 12)]], "row 2, column C (My): the spreadsheet has made this a"),
        ([FORCES, ["B-1", "usl", 5]], "row 2, column B (state): 'usl' is not known; did you mean 'ULS'?"),
        ([FORCES, ["B-1", "uls", 5], ["B-1", None, 5]], "row 3, column B (state): is required"),
        ([FORCES, ["B-3", "uls", 5]], "row 2, column A (member): 'B-3' is not among the members; did you mean"),
        ([FORCES, ["B-1", "uls", 5], [], [None, "uls", 5]], "row 4, column A (member): is empty"),
        ([FORCES, [None, "uls", 5]], "row 2, column A (member): is empty"),
        ([FORCES, ["B-1", "uls", 5, 6]], "row 1, column D: has no heading"),
        ([["member", "My"], ["B-1", 5]], "row 2: `state`: is required"),
        ([[*FORCES, "My"], ["B-1", "uls", 5, 6]], "row 2, column D (My): contradicts '5'"),
        ([[*FORCES, "Mzz"], ["B-1", "uls", 5, 6]], "row 1, column D (Mzz): is not known; did you mean 'Mz'?"),
        ([[*FORCES, "Q"], ["B-1", "uls", 5, 6]], "row 1, column D (Q): `Q` reads two ways"),
        ([[*FORCES, "Nx"], ["B-1", "uls", 5, 6]], "row 2, column D (Nx): is not a force of a bar section"),
        ([[*FORCES, "N (м)"], ["B-1", "uls", 5, 6]], "row 2, column D (N (м)): 'м' is not a unit of force"),
        ([[*FORCES, "N (100)"], ["B-1", "uls", 5, 6]], "row 1, column D (N (100)): is not known"),
        ([[*FORCES, "at"], ["B-1", "uls", 5, 3]], "row 2, column D (at): no station is further than 3 mm"),
        ([FORCES, ["B-1", "uls", 5], ["Примітка: моменти в тс·м"]], "row 3, column A: the unit in this text is not"),
        ([[None, None, "long"], [*FORCES, "Qz"], ["B-1", "uls", 5, 6]], "row 2, column D (Qz): may or may not come"),
        ([[None, None, "Factored"], FORCES, ["B-1", "uls", 5]], "row 2, column C (Factored My): is not known; remove"),
        ([["B-2", "uls", 9], FORCES, ["B-1", "uls", 5]], "row 1: looks like data above the headings"),
    ],
)
def test_a_fault_among_forces_names_its_cell(rows, fault):
    (found,) = faults(Forces=rows)
    assert found.startswith("m.xlsx:")
    assert f'sheet "Forces", {fault}' in found


@pytest.mark.parametrize(
    ("sheets", "fault"),
    [
        (member(length=6), 'sheet "Members", row 2, column D (length): 6 mm is outside'),
        (member(id=datetime.date(2024, 2, 1)), "row 2, column A (id): the spreadsheet has made this a date"),
        (member(section="B2"), "column C (section): there is no section 'B2'"),
        (member(elements=12.13), "column E (elements): the spreadsheet has made this the number 12.13"),
        (member(elements="12 (0)"), "column E (elements): '12 (0)' is not an element and its place"),
        (member(braced="може"), "column E (braced): 'може' is not known; use one of: так, ні, да, нет"),
        (member(fire="{role: [}"), "column E (fire): not valid YAML"),
        (member(fire="{rol: floor}"), "column E (fire): `rol`: unknown key; did you mean 'role'?"),
        (member(fire="R60"), "column E (fire): takes several values"),
        (member(fire__moisture=50) | {"Fire": one_row(id="B-1", role="floor")}, '"Members", row 2, column E (fire.m'),
        ({"Members": [*SOUND["Members"], ["в-1", "beam", "B1"]]}, "A (id): duplicate id 'в-1', as Members!A2"),
        ({"Members": [["kind", "section"], ["beam", "B1"]]}, "no row of headings with the column 'Марка' or 'Mark'"),
        ({"Sections": [*SOUND["Sections"], SOUND["Sections"][1]]}, "row 3, column A (name): 'B1' is given twice"),
        ({"Fire": [["id", "role"], ["B-1", "floor"], ["B-1", "roof"]]}, "3, column A (id): 'B-1' already has row 2"),
        ({"Cases": one_row(id=1, kind="permanent", gamma_f=1.1)}, 'sheet "Cases": their combinations take γn'),
        ({"Forcse": [FORCES]}, "did you mean 'Forces'?"),
        ({"Project": [["name", "X"], ["code", None]]}, 'sheet "Project", row 2, column B (code): is required'),
        ({"Project": [*SOUND["Project"], ["humidty", 50]]}, "row 3, column A (humidty): is not known; did you mean 'H"),
        ({"Project": [*SOUND["Project"], ["height", 2700, "cm"]]}, "row 3, column C: is not read"),
        ({"Project": [*SOUND["Project"], ["fire_degree: II"]]}, "row 3, column A (fire_degree: II): is not known"),
        ({"Project": [*SOUND["Project"], ["format", 2]]}, "row 3, column B (format): this normcheck reads format 1"),
    ],
)  # fmt: skip
def test_other_faults(sheets, fault):
    (found,) = faults(**sheets)
    assert fault in found


@pytest.mark.parametrize(
    "title", ["Зусилля, т", "Forces in tonnes", "УСИЛИЯ В ТС", "Силы: Т", "моменти, кН·см", "Forces (N)", "x у метрах"]
)
def test_a_title_must_not_be_what_gives_the_units(title):
    (found,) = faults(Forces=[[title], [], [*FORCES, "at"], ["B-1", "uls", 5]])
    assert "row 1, column A: the unit in this text is not read" in found


@pytest.mark.parametrize("title", ["Зусилля N і My, кН·м", "Корпус Т-2, м. Львів", "Див. т. 3, см. лист 4"])
def test_a_title_with_no_other_unit(title):
    assert moments(read(Forces=[[title], [], [*FORCES, "at"], ["B-1", "uls", 5]])) == [[5], []]


def test_a_caption_that_is_not_merged_and_a_row_of_units():
    rows = [["member", "state", "Зусилля", None, "long"], [None, None, "N", "Qz", "N", "Qz"]]
    rows += [["Од. вим.", "—", "МН", "кН", "кН", "Н"], ["B-1", "sls", 2, 4, 1000, 3000]]
    (row,) = read(Forces=rows).members[0].forces
    assert (row.N, row.Qz, row.long.N, row.long.Qz) == (2000, 4, 1000, 3)


def test_faults_of_several_sheets_come_together():
    found = faults(**member(length=6, support="hinged"), Forces=[FORCES, ["B-1", "uls", "***"]])
    assert sorted(fault.split("(")[1].split(")")[0] for fault in found) == ["My", "length", "support"]


def test_any_key_can_be_a_heading_a_sheet_or_a_cell():
    lap = {"steel": "A500C", "d": 20, "length": 900}
    by_column = read(**member(**{f"laps[0].{key}": value for key, value in lap.items()}))
    assert by_column.members[0].laps[0].length == 900
    assert by_column == read(**member(laps="[{steel: A500C, d: 20, length: 0.9 m}]"))
    assert by_column == read(**member(), Напуски=one_row(member="B-1", **lap))
    assert by_column == read(Members=[], Project=[*SOUND["Project"], ["members", f"[{MEMBER_WITH_LAP}]"]])


def test_the_project_with_columns_of_units_and_notes():
    rows = [["Exported", "today"], ["№", "Параметр", "Од. вим.", "Значення", "Примітка"]]
    rows += [[1, "name", "-", "X"], [2, "code", None, "dbn-2009"], [3, "room_height", "м", 3.3, "у світлі"]]
    decomposed = [[unicodedata.normalize("NFD", "Ступінь вогнестійкості"), 2]]
    model = read(Project=rows, Будівля=decomposed)
    assert (model.project.room_height, model.building.fire_degree) == (3300, "II")


@pytest.mark.parametrize(("value", "code"), [(0.2, "0%"), (20, "General"), (20, '0" %"'), ("20 %", "@")])
def test_a_percentage_under_a_heading_in_percent(value, code):
    model = read(**member(**{"survey.corrosion, %": value}), formats={"Members!E2": code})
    assert model.members[0].survey.corrosion == 0.2


def test_xls_is_read_but_its_small_percentages_are_refused():
    def saved(moisture):
        workbook, stream = xlwt.Workbook(), io.BytesIO()
        for name, rows in (SOUND | {"Пожар": one_row(id="B-1", moisture=moisture)}).items():
            sheet = workbook.add_sheet(name)
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    sheet.write(row, column, cell)
        workbook.save(stream)
        return stream.getvalue()

    assert read_model(saved(3), "m.xls")[0] == read(Fire=one_row(id="B-1", moisture=3))
    with pytest.raises(InputError, match=r"column B \(moisture\): may be a percentage"):
        read_model(saved(0.03), "m.xls")


def test_ods_with_a_percentage():
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return (
            f'<table:table-cell office:value-type="{"percentage" if value < 1 else "float"}" office:value="{value}"/>'
        )

    gap = '<table:table-row table:number-rows-repeated="3"><table:table-cell/></table:table-row>'
    margin = '<table:table-cell table:number-columns-repeated="2"/>'
    tables = "".join(
        f'<table:table table:name="{name}">{gap}'
        + "".join(f"<table:table-row>{margin}{''.join(map(cell, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in (SOUND | {"Fire": one_row(id="B-1", moisture=0.03)}).items()
    )
    names = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:document-content {names}>{body}</office:document-content>")
    assert read_model(stream.getvalue(), "m.ods")[0] == read(Fire=one_row(id="B-1", moisture=3))


@pytest.mark.parametrize(
    ("content", "file", "advice"),
    [
        (book({"Project": [["Name", "X"]], "StructuralMaterial": [["Name"]]}), "m.xlsx", "SAF.*`normcheck import`"),
        (book({"РСУ": [["№ элем", "N"], [1, 2]]}), "m.xlsx", "after `--forces`"),
        (book({"Forces": [FORCES]}), "m.xlsx", "after `--forces`"),
        (book({"Members": SOUND["Members"]}), "m.xlsx", 'has no sheet "Project"'),
        (b"<table><tr><td>N", "m.xls", "after `--forces`"),
        (b"N;My\n1;2", "m.csv", "after `--forces`"),
        (b"ISO-10303-21;", "m.ifc", "`normcheck import`"),
        (book(SOUND)[:900], "m.xlsx", "not a workbook that can be read"),
    ],
    ids=range(8),
)
def test_what_is_no_schedule_says_what_to_do(content, file, advice):
    with pytest.raises(InputError, match=advice):
        read_model(content, file)
