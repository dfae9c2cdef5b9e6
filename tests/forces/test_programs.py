"""Each program's layout, units and signs."""

import pytest
from pytest import approx

from tests.forces.tables import (
    LIRA_FORCES,
    SLAB,
    TONNE,
    checked,
    complaint,
    forces,
    reasons,
    rows,
    sample,
    schedule,
    xls,
    xlsx,
)

DEAD = {"id": 1, "kind": "permanent", "gamma_f": 1, "gamma_f_min": 1}
NO_GAMMA_N = {"apply_gamma_n": False}
IN_TONNES = [TONNE * value for value in (-100, 20, 3, 4, 5, 6)]  # N, My, Mz, Qy, Qz, T
AS_LIRA_LISTS = [-100, 6, 20, 5, 3, 4]
UNITS = (
    "<pre>Единицы измеpения усилий: т\nЕдиницы измеpения напpяжений: кН/м**2\nЕдиницы измеpения моментов: т*м\n"
    "Единицы измеpения pаспpеделенных моментов: (т*м)/м\nЕдиницы измеpения бимоментов: т*м2\n"
    "Единицы измеpения pаспpеделенных пеpеpезывающих сил: т/м</pre>\n"
)
SCAD_UNITS = [["Единицы измерения:"], ["- Силы: Т"], ["- Единицы длины для силовых факторов: м"]]


def html(*lines):
    return "<html>" + UNITS + "<TABLE>" + "".join("\n<tr>" + "".join(f"<td>{c}" for c in line) for line in lines)


@pytest.mark.parametrize("save", [xls, xlsx])
@pytest.mark.parametrize("heads", [["№ элем", "№ сечен", "№ РСН"], ["№ елем", "№ перер", "№ РСН"]])
def test_i1_lira_combinations_in_tonnes(save, heads):
    lines = [[12.0, station, 7, *AS_LIRA_LISTS, 0.5] for station in (1, 2, 3)]
    found = rows(("uls", save({" ": [["Усилия (стержни)"], [], [*heads, *LIRA_FORCES, "Rz\n(т/м)"], *lines]})))
    assert [(row.name, row.at, row.state) for row in found] == [("7", at, "uls") for at in (0, 3000, 6000)]
    assert forces(found[0]) == approx(IN_TONNES)


def test_i1_each_quantity_has_its_own_unit_and_none_is_refused():
    table = "№ элем;№ РСН;N (кН);My (кгс*см)\n12;1;-5;200000\n"
    assert forces(rows(("uls", table))[0], "N My") == approx([-5, 2 * TONNE])
    bare = "№ элем;№ РСН;N;My (т*м)\n12;1;-5;2\n"
    assert "t0:1: row 1, column C (N): has no unit" in complaint(("uls", bare))
    stated = schedule(project={"force_tables": {"units": {"force": "тс"}}})
    assert forces(rows(("uls", bare), data=stated)[0], "N My") == approx([-5 * TONNE, 2 * TONNE])
    assert "is not a unit of moment" in complaint(("uls", table.replace("кгс*см", "т")))


def test_lira_load_cases_are_never_design_forces():
    heads = ["№ элем", "№ сечен", *LIRA_FORCES, "№ загруж"]
    table = xls({str(case): [["Усилия"], [], heads, [12, 1, *AS_LIRA_LISTS, case]] for case in (1, 2)})
    assert "holds load cases" in complaint(("uls", table))
    assert "describe them under `load_cases`" in complaint(("cases", table))
    assert reasons(checked(schedule(), table)) == {"unknown_case": 2}
    data = schedule([DEAD, DEAD | {"id": 2}], project=NO_GAMMA_N)
    assert forces(rows(table, data=data)[0]) == approx([2 * value for value in IN_TONNES])
    assert 'sheet "1", row 4: repeats an element, station and load case' in complaint(table, table, data=data)


def test_lira_governing_sets_serve_their_own_group():
    heads = ["№ элем", "№ сечен", "№ столбца", "Кран/сейсм", "Группа РСУ", "Критерий", *LIRA_FORCES, "№№ загруж"]
    lines = [[12, 1, 2, "-", group, 5, *AS_LIRA_LISTS, "1\u00a02 -4"] for group in ("А1", "Б1", "A2")]
    table = xlsx({"РСУ": [heads, *lines]})
    assert "does not say which kind of values" in complaint(table)
    found = rows(("uls", table), ("sls", table))
    assert [(row.state, row.name) for row in found] == [
        ("uls", "РСУ A1 (2) 1 2 -4"), ("uls", "РСУ B1 (2) 1 2 -4"), ("sls", "РСУ A2 (2) 1 2 -4")
    ]  # fmt: skip
    lines[0][4] = "F7"
    assert "row 2, column E (Группа РСУ): 'F7' is not a known group" in complaint(("uls", xlsx({"1": [heads, *lines]})))


def test_governing_sets_with_no_list_of_cases_are_not_taken_as_concurrent():
    table = html(["ЭЛМ", "НС", "КРТ", "СТ", "КС", "Г", "N", "MX", "MY", "QZ", "MZ", "QY"],
                 [12, 1, 2, 1, "", "A1", *AS_LIRA_LISTS], ["", 2, 2, 1, "", "A1", *AS_LIRA_LISTS])  # fmt: skip
    first, second = rows(("uls", table))
    assert (first.at, second.at) == (0, 6000)
    assert first.name != second.name
    assert forces(second) == approx(IN_TONNES)


def test_lira_standard_tables_are_transposed():
    names = ["N", "MX", "MY", "QZ", "MZ", "QY"]
    lines = [["10_", "12-1", "12 - 2"], ["", 1, 2], ["", 2, 3], ["", "3 - (Основное)"]]
    lines += [[name, value, 2 * value] for name, value in zip(names, AS_LIRA_LISTS, strict=True)]
    first, second = rows(("uls", html(*lines).encode("cp1251")))
    assert (first.name, first.at, second.at) == ("3", 0, 6000)
    assert forces(first) + forces(second) == approx(IN_TONNES + [2 * value for value in IN_TONNES])
    lines[6][2] = "***"
    assert "t0:14: row 14, column C (MY): '***' is not a number" in complaint(("uls", html(*lines)))
    lines[3][1], lines[6][2] = "1 - ЗАГРУЖЕНИЕ 1", 0
    assert "holds load cases" in complaint(("uls", html(*lines)))


def plate_table(nx_unit="т/м2"):
    heads = (
        f"№ элем;№ РСН;Nx ({nx_unit});Ny (т/м2);Txy (т/м2);Mx ((т*м)/м);My ((т*м)/м);Mxy ((т*м)/м);Qx (т/м);Qy (т/м)"
    )
    return "uls", f"{heads};Rz (т/м2)\n12;1;-150;0;10;2;1;0,5;3;4;9\n"


def test_i2_plate_stresses_take_the_thickness_once():
    data = schedule(kind="slab", section=SLAB, axes_aligned=True)
    row = rows(plate_table(), data=data)[0]
    assert forces(row, "Nx Nxy Mx My Mxy Qx Qy") == approx([TONNE * v for v in (-30, 2, 2, 1, 0.5, 3, 4)])
    assert row.Nx == approx(-294.2, abs=0.001)
    assert rows(plate_table("т/м"), data=data)[0].Nx == approx(-150 * TONNE)
    turned = html(["41_", "12-C"], ["", "1 - РСН1"], ["NX", -150], ["MX", 2], ["MXY", 1], ["QX", 3], ["RZ", 9])
    assert forces(rows(("uls", turned), data=data)[0], "Nx Mx Qx") == approx([-30, 2 * TONNE, 3 * TONNE])


def test_i9_plate_axes_must_be_stated():
    assert reasons(checked(schedule(kind="slab", section=SLAB), plate_table())) == {"axes": 1}
    data = schedule(kind="slab", section=SLAB, elements=[{"id": 12, "angle": 90}])
    row = rows(plate_table(), data=data)[0]
    assert forces(row, "Nx Ny Mx My Mxy Qx Qy") == approx([TONNE * v for v in (0, -30, 1, 2, -0.5, 4, -3)])
    assert reasons(checked(schedule(), plate_table())) == {"other_shape": 1}


def test_scad_tells_the_state_of_each_row():
    upper = ["УНГ", "Элем.", "Сеч.", "СТ", "Крит.", "Вид", "Значение", *[None] * 5, "Тип", "Формула"]
    lower = [*[None] * 6, "N", "Mk", "My", "Qz", "Mz", "Qy"]
    shares = {"C": 1, "CL": 0.6, "N": 0.8, "NL": 0.5}
    lines = [
        [None, 12 if kind == "C" else None, 1, 1, 2, 1, *(share * value for value in AS_LIRA_LISTS), kind, f"L1+{kind}"]
        for kind, share in shares.items()
    ]
    head = [["РСУ с автоматическим выбором"], *SCAD_UNITS, ["Список узлов/элементов: 12"]]
    table = xlsx(
        {"63. РСУ": [*head, upper, lower, *lines], "Имена": [["Номер", "Имя"], [1, "Вес"]]}, ["G6:L6", "B6:B7"]
    )
    ultimate, service = rows(table)
    assert (ultimate.state, service.state) == ("uls", "sls")
    assert [ultimate.My, ultimate.long.My, service.My, service.long.My] == approx(
        [20 * TONNE * s for s in shares.values()]
    )
    notes = " ".join(checked(schedule(), table).forces.tables[0].notes)
    assert "may be partial" in notes
    assert "Имена" in notes


def test_scad_modes_are_not_loads_and_plates_have_stresses():
    upper = ["Элемент", "Сечение", "Загружение", "Номер формы ", "Значение"]
    lower = ["", "", "", "", "sX", "sY", "txy", "Mx", "My", "Mxy", "Qx", "Qy"]
    lines = [[12, "Центр", 1, "M1", *[99] * 8], ["", "Центр", 1, "LS+SD", -150, 0, 0, 2, 0, 0, 0, 0]]
    table = xls({"20. Величины усилий": [["Величины усилий"], *SCAD_UNITS, upper, lower, *lines]})
    data = schedule([DEAD], kind="slab", section=SLAB, axes_aligned=True, project=NO_GAMMA_N)
    assert forces(rows(table, data=data)[0], "Nx Mx") == approx([-30 * TONNE, 2 * TONNE])
    assert reasons(checked(data, table)) == {"mode": 1}


def etabs(*lines):
    heads = ["Story", "Column", "Unique Name", "Output Case", "Case Type", "Step Type", "Station"]
    heads += ["P", "V2", "V3", "T", "M2", "M3", "Element", "Elem Station"]
    units = [*[""] * 6, "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-mm", "", "m"]
    data = [["S1", "C1", "12", *line, "12-1", 0] for line in lines]
    return xlsx({"Forces": [["TABLE:  Element Forces - Columns"], heads, units, *data]})


def test_etabs():
    table = etabs(
        ["ULS1", "Combination", "", 3, -500, 5, 4, 6, 3, 20_000],
        ["Dead", "LinStatic", "", 3, *[9] * 6],
        ["Modal", "LinModEigen", "Mode", 3, *[9] * 6],
    )
    (row,) = rows(("uls", table))
    assert (row.name, row.at, forces(row)) == ("ULS1", 3000, approx([-500, 20, 3, 4, 5, 6]))
    assert reasons(checked(schedule(), ("uls", table))) == {"mode": 1, "not_combined": 1}


def test_r7_an_envelope_is_checked_at_every_corner():
    upper, lower = [3, 0, 5, 0, 0, 0, 240_000], [3, -1000, -8, 0, 0, 0, -50_000]
    found = rows(("uls", etabs(["E", "Combination", "Max", *upper], ["E", "Combination", "Min", *lower])))
    assert {(row.N, row.My, row.Qz) for row in found} == {(n, m, -8) for n in (0, -1000) for m in (240, -50)}
    assert reasons(checked(schedule(), ("uls", etabs(["E", "Combination", "Max", *upper])))) == {"one_bound": 1}


def test_i3_robot_has_compression_positive():
    heads = "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)"
    table = f"{heads}\r\n 12/ 5/ 7 (C);500,00;4;5;6;20,5;3\r\n 12/ 5/ 1;9;9;9;9;9;9\r\n".encode("utf-16")
    (row,) = rows(("uls", table))
    assert (row.name, row.at, forces(row)) == ("7", None, [-500, 20.5, -3, -4, 5, 6])


def saf(lcs="ZYX"):
    heads = ["Result on", "Member", "Member rib", "Result for", "Load case", "Load combination", "Section at", "Index"]
    lines = [["On beam", "B-1", "", "Load combination", "", name, "3.000", 1, -5, 4, 5, 6, 20, 3] for name in "ab"]
    return xlsx({
        "ResultInternalForce1D": [[*heads, "N", "Vy", "Vz", "Mx", "My [kNm]", "Mz"], *lines, lines[1]],
        "Model": [["LCS of cross-section", lcs], ["System of units", "Metric"]],
        "StructuralLoadCombination": [["Category", "Name"], ["ULS (Ultimate Limit State)", "a"], ["SLS", "b"]],
    })  # fmt: skip


def test_saf_gives_states_by_category_and_keeps_a_station_twice():
    found = rows(saf(), data=schedule(elements=None))
    assert [(row.state, row.at) for row in found] == [("uls", 3000), ("sls", 3000), ("sls", 3000)]
    assert forces(found[0]) == [-5, 20, 3, 4, 5, 6]
    assert "only ZYX is read" in complaint(saf("YZX"))


def test_the_saf_house_has_two_rows_for_b43():
    data = schedule(id="B43", elements=None, length=5000)
    assert [(row.at, row.N, row.My, row.T) for row in rows(sample("saf-2.2-house.xlsx"), data=data)] == [
        (0, 5, 0, 10), (5000, 5, 0, -10)
    ]  # fmt: skip
    assert reasons(checked(data, sample("saf-2.2-house.xlsx"))) == {"edges": 4}


def test_the_saf_truss_leaves_nothing_to_check():
    result = checked(schedule() | {"members": []}, sample("saf-2.3-truss-results.xlsx"))
    assert (result.verdict, reasons(result)) == ("incomplete", {"no_member": 75})
    assert len(result.forces.elements_without_member) == 25


def test_the_etabs_sample_has_no_member_forces():
    assert "holds no member forces (it has 'Joint Reactions'" in complaint(
        ("uls", sample("etabs-reactions-joints.xlsx"))
    )


def test_a_mapping_names_the_rest():
    table = "Стрижень;Поздовжня (тс);Згин (тс·м);Зсув (тс)\n12;-1;2;3\n"
    assert "project.force_tables" in complaint(("uls", table))
    columns = {"стрижень": "element", "Поздовжня": "N", "Згин (тс·м)": "My", "Зсув": "Qz"}
    data = schedule(project={"force_tables": {"columns": columns}})
    assert forces(rows(("uls", table), data=data)[0], "N My Qz") == approx([-TONNE, 2 * TONNE, 3 * TONNE])
    assert "has no unit" in complaint(("uls", table.replace("Зсув (тс)", "Зсув")), data=data)
