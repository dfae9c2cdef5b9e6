"""Tables that look readable, but would give other forces than their author meant."""

import pytest

from checker.jobs import steps
from tests.forces.tables import TONNE, checked, complaint, forces, job, reasons, rows, schedule, xlsx
from tests.models import COLUMN

PLAIN = "member,at,My,Qz\nB-1,3000,10,2\n"
LIRA = "№ элем;№ сечен;№ РСН;N (кН);My (кН*м);Qz (кН)\n"
ETABS = "Unique Name,Output Case,Case Type,Station,P,V2,M3\n,,,m,kN,kN,kN-m\n"
SCAD = [["Элемент", "Сечение", "Комбинация", "N", "My"], [12, 1, 1, -2, 10]]
IN_TONNES = [["- Силы: Т"], ["- Единицы длины для силовых факторов: м"]]


def doubts(*tables, data=None):
    member = steps.plan(job(data or schedule(), *tables)).member(0)
    return {(doubt.gap.key, state) for doubt in member.doubts for state in doubt.states}


@pytest.mark.parametrize(
    "table",
    [
        "Усилия в тоннах\n" + PLAIN,
        "УСИЛИЯ, ТС\n" + PLAIN,
        "Усилия, тс, корпус 2\n" + PLAIN,
        "Units: kip-ft\n" + PLAIN,
        "Units: N and mm\n" + PLAIN,
        "Moments in kN·cm\n" + PLAIN,
        PLAIN + "Примечание: усилия даны в тс\n",
        "member,at,My,Qz\n,mm,kip-ft,kip\nB-1,3000,10,2\n",
        "member,at,My,Qz (тс)\nB-1,3000,10,2\n",
        "member,at,My,Qz,од.\nB-1,3000,10,2,тс\n",
        "Марка;№ элем;№ сечен;My;Qz\nB-1;12;1;10;2\n",
        xlsx({"Усилия, тс": [["member", "My"], ["B-1", 10]]}),
        xlsx({"1": IN_TONNES + SCAD, "2": [["member", "My"], ["B-1", 10]]}),
        xlsx({"1": [["Силы: т"], ["Моменты: т*м"], *SCAD], "2": [["Силы: кН"], *SCAD]}),
        xlsx({"1": [["Силы: т"], ["Моменты: т*м"], *SCAD, ["Силы: кН"], *SCAD]}),
    ],
    ids=lambda table: table if isinstance(table, str) else "xlsx",
)
def test_a_number_is_not_taken_as_kilonewtons_where_the_file_speaks_of_another_unit(table):
    assert "unit" in complaint(("uls", table))


@pytest.mark.parametrize("title", ["Усилия: кН", "Units: kN, m", "Корпус 2, блок А, этаж 3", "Unit 4"])
def test_a_title_in_our_units_changes_nothing(title):
    assert forces(rows(("uls", f"{title}\n{PLAIN}"))[0], "My Qz") == [10, 2]


@pytest.mark.parametrize(
    "sheets",
    [{"Единицы": IN_TONNES, "Усилия": SCAD}, {"Усилия": [["\n".join(line for (line,) in IN_TONNES)], *SCAD]}],
)
def test_units_may_stand_on_a_cover_sheet_or_in_one_cell(sheets):
    assert forces(rows(("uls", xlsx(sheets)))[0], "N My") == pytest.approx([-2 * TONNE, 10 * TONNE])


@pytest.mark.parametrize("row", [",,***,***", ",,#REF!,#REF!", ",,90 кН·м,5 кН", "#N/A,#N/A,#N/A,#N/A"])
def test_a_row_with_no_readable_number_is_not_a_title(row):
    assert "row 3, column C (My)" in complaint(("uls", f"{PLAIN}{row}\n"))


@pytest.mark.parametrize("title", ["B-2,,,", "Балка B-2", "member,at,My,Qz\nB-2"])
def test_an_empty_mark_does_not_repeat_across_a_title(title):
    assert "nothing above it to repeat" in complaint(("uls", f"{PLAIN}{title}\n,3000,900,2\n"))


def test_an_empty_mark_repeats_across_the_headings_of_a_new_page():
    assert [row.My for row in rows(("uls", f"{PLAIN}member,at,My,Qz\n,3000,90,2\n"))] == [10, 90]


def test_an_empty_combination_beside_a_case_is_not_the_one_above():
    table = "№ элем;№ сечен;№ загруж;№ РСН;My (кН*м)\n12;1;;1;50\n12;1;2;;20\n12;2;;;60\n"
    assert reasons(checked(schedule(), ("uls", table))) == {"not_combined": 2}


def test_a_short_line_is_not_shifted():
    table = "№ элем;№ сечен;N (т);My (т*м);№ РСН\n12;1;-5;3;1\n12;2;30;2\n"
    assert "row 3: has fewer cells" in complaint(("uls", table))


def test_another_table_below_is_not_read_as_forces():
    table = LIRA + "12;1;1;0;10;2\n\n№ элем;Тип элем;Кол.сечений;Тип жестк;AX н;AX к\n12;10;3;1;0;0\n"
    assert "row 4" in complaint(("uls", table))


def test_a_row_that_numbers_the_columns_is_not_data():
    assert [row.My for row in rows(("uls", LIRA + "1;2;3;4;5;6\n1;1;1;0;10;2\n"), data=schedule(elements=[1]))] == [10]


def test_the_title_of_reactions_does_not_hide_the_next_table():
    reactions = "TABLE:  Joint Reactions\nUnique Name,Output Case,FX,FY,FZ\n,,kN,kN,kN\n5,D,1,2,3\n\n"
    beams = f"TABLE:  Element Forces - Beams\n{ETABS}12,C1,Combination,3,0,2,%d\n"
    assert [row.My for row in rows(("uls", beams % 10 + reactions + beams % 90))] == [10, 90]


@pytest.mark.parametrize(
    ("headings", "column"), [("member,N,Mx,My", "(Mx)"), ("Member,Case,FX (kN),MY (kNm)", "(FX (kN))")]
)
def test_a_heading_that_programs_mean_differently_is_asked_about(headings, column):
    assert column in complaint(("uls", f"{headings}\nB-1,1,500,20\n"))


def test_robot_with_a_column_for_each_key():
    data = schedule(project={"force_tables": {"program": "robot"}})
    assert rows(("uls", "Member,FX (kN),MY (kNm)\nB-1,500,20\n"), data=data)[0].N == -500


def test_robots_envelope_is_no_load_case():
    table = "Bar/Node/Case;FX (kN);MY (kNm)\n12/ 1/ 7 (C);1;1\n12/ 1/ ULS+;900;80\n12/ 1/ ULS-;100;-20\n"
    found = {(row.N, row.My) for row in rows(("uls", table))}
    assert found == {(-1, 1), (-900, 80), (-900, -20), (-100, 80), (-100, -20)}


def test_a_modal_time_history_is_no_mode_shape():
    table = ETABS + "12,C1,Combination,3,0,2,10\n12,TH,LinModHist,3,0,2,10\n12,Modal,LinModEigen,3,0,2,10\n"
    assert reasons(checked(schedule(), ("uls", table))) == {"not_combined": 1, "mode": 1}


MARKED = "Марка;№ элем;№ сечен;№ РСН;My (кН*м)\nB-1;12;1;1;0\n;12;2;1;90\n;13;1;1;90\n;13;2;1;0\n"


def test_stations_are_the_elements_where_a_mark_stands_beside_them():
    data = schedule(elements=[{"id": 12, "from": 0, "to": 3000}, {"id": 13, "from": 3000, "to": 6000}])
    assert [row.at for row in rows(("uls", MARKED), data=data)] == [0, 3000, 3000, 6000]
    assert [row.at for row in rows(("uls", MARKED), data=schedule(elements=[]))] == [None] * 4


def test_load_cases_with_a_mark_are_still_load_cases():
    assert "holds load cases" in complaint(("uls", MARKED.replace("РСН", "загруж")))


def test_stations_that_do_not_span_the_element_have_no_place():
    assert rows(("uls", LIRA + "12;2;1;0;90;0\n"))[0].at is None
    five, three = (LIRA + "".join(f"12;{n + 1};1;0;9;0\n" for n in range(count)) for count in (5, 3))
    assert [row.at for row in rows(("uls", five), ("sls", three))] == [0, 1500, 3000, 4500, 6000, None, None, None]
    points = "".join(f"12/ {place}/ 7 (C);9\n" for place in ("origin (4)", "2/5", "3/5", "4/5", "end (5)"))
    assert {row.at for row in rows(("uls", "Bar/Point/Case;MY (kNm)\n" + points))} == {None}


def test_an_element_with_only_unwanted_rows_is_absent():
    table = "№ элем;№ сечен;Группа РСУ;Критерий;My (кН*м)\n12;1;A1;1;9\n13;1;A2;1;9\n"
    assert ("absent_elements", "uls") in doubts(("uls", table), data=schedule(elements=[12, 13]))


ENDS = LIRA + "12;1;1;0;-9;50\n12;2;1;0;-9;-50\n"


@pytest.mark.parametrize(
    "table",
    [ENDS + "12;1;2;0;-9;250\n12;2;2;0;9;150\n", "№ элем;№ сечен;№ РСН;My (кН*м)\n12;1;1;-9\n12;2;1;-9\n"],
    ids=["another combination outweighs it", "no shear"],
)
def test_a_peak_between_the_ends_is_suspected(table):
    assert ("hidden_peak", "uls") in doubts(("uls", table))


def test_each_state_needs_its_own_midspan():
    full, ends = PLAIN + "B-1,0,0,50\n", "member,at,My,Qz\nB-1,0,-9,50\nB-1,6000,-9,-50\n"
    assert doubts(("uls", full), ("sls", ends)) == {("hidden_peak", "sls")}


def test_a_beam_with_no_load_on_its_span_needs_no_midspan():
    assert not doubts(("uls", LIRA + "12;1;1;0;-90;30\n12;2;1;0;90;30\n12;1;2;0;90;-30\n12;2;2;0;-90;-30\n"))


def standard(*lines):
    cells = "".join("<tr>" + "".join(f"<td>{cell}" for cell in line) for line in lines)
    units = "<pre>Единицы измерения усилий: кН\nЕдиницы измерения моментов: кН*м\nРСН</pre>"
    return f"<html>{units}<table><tr><td><td>12-1<td>12-2<tr><td colspan=3>1 - A{cells}</table>"


def test_an_empty_row_does_not_part_the_forces_of_a_standard_table():
    found = rows(("uls", standard(["N", -5, -6], ["", "", ""], ["MY", 7, 8])))
    assert [forces(row, "N My") for row in found] == [[-5, 7], [-6, 8]]


def test_an_unknown_row_of_a_standard_table_is_a_fault_though_it_has_gaps():
    assert "'MU' is not a known force" in complaint(("uls", standard(["N", -5, -6], ["MU", "", 80])))


SAF = ["Result on", "Member", "Result for", "Load case", "Load combination", "Section at [m]", "N [kN]", "My [kNm]"]


def saf(*lines):
    categories = [["Name", "Category"], ["CO1", "ULS (Ultimate Limit State)"]]
    return xlsx({"ResultInternalForce1D": [SAF, *lines], "StructuralLoadCombination": categories})


def test_force_sets_under_one_name_are_kept_apart():
    lines = [["On beam", "12", "Load combination", "", "CO1", at, n, 9] for n in (-10, -900) for at in (0, 1, 1, 3)]
    found = rows(saf(*lines), data=schedule(**COLUMN))
    assert len({row.name for row in found}) == len({(row.name, row.N) for row in found}) == 2


def test_cases_beside_their_combinations_need_no_description():
    lines = [["On beam", "12", *kind, 3, 0, 9] for kind in (("Load case", "LC1", ""), ("Load combination", "", "CO1"))]
    assert reasons(checked(schedule(), saf(*lines))) == {"not_combined": 1}


@pytest.mark.parametrize(
    "side",
    [
        [["Тип жесткости", "Имя"], [1, "Брус 30 X 60", 3e6, 30, 60]],
        [["TABLE:  Story Forces"], ["Story", "Output Case", "P", "VX", "VY", "T", "MX"], ["S1", "D", 1, 2, 3, 4, 5]],
        [["Нагрузки на фрагмент"], ["№ узла", "Fx (т)", "Fy (т)", "Fz (т)", "№ загруж"], [1, 2, 3, 4, 1]],
        [["№ узла", "Px (т)", "Mx (т*м)", "My (т*м)", "№ загруж"], [1, 2, 3, 4, 1]],
    ],
)
def test_a_side_sheet_is_named_and_passed_over(side):
    book = xlsx({"Інше": side, "Зусилля": [["member", "My"], ["B-1", 10]]})
    table = checked(schedule(), ("uls", book)).forces.tables[0]
    assert table.used == table.read == 1
    assert "Інше" in table.notes[0]


@pytest.mark.parametrize("heading", ["№", "№ з/п", "Поверх", "Story"])
def test_a_serial_number_or_a_storey_is_no_force(heading):
    assert rows(("uls", f"{heading},member,My\n1,B-1,10\n"))[0].My == 10


def test_a_unit_after_an_underscore():
    (row,) = rows(("uls", "member,at_m,N_tf,My_kNm\nB-1,3,-2,10\n"))
    assert forces(row, "at N My") == pytest.approx([3000, -2 * TONNE, 10])


@pytest.mark.parametrize(("typed", "count"), [("1.2E+01", 1), ("1.200000e1", 1), ("1.2E+02", 0), ("1.21E+01", 0)])
def test_an_element_with_an_exponent_is_matched_only_if_it_has_all_its_digits(typed, count):
    assert len(rows(("uls", f"element,My\n{typed},5\n"), data=schedule(elements=[12, 120]))) == count
