"""Files as people save them give the result of the clean file, or a fault that names the cell."""

import datetime
import io
import struct
import zipfile

import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from checker import InputError
from checker.readers.forces.numbers import Numbers
from checker.readers.sheets import read_sheets, workbooks
from tests.forces.tables import complaint, rows, schedule, xlsx

CLEAN = "member,name,at,N,My\nB-1,1-2,0,-1234.5,0\nB-1,1-2,3000,-12.3,170\n"
HEADS = ["member", "name", "at", "N", "My"]
LINES = [["B-1", "1-2", 0, -1234.5, 0], ["B-1", "1-2", 3000, -12.3, 170]]
LOCAL = (
    "Зусилля, корпус 2\n\nМарка;Комбінація;at;N, кН;Му (кН·м)\nВ-1;1-2;0;-1 234,5;0\n;;;;\nв-1;1-2;3 000;-12,3;170\n"
)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace("\n", ",Remarks\n"),
        CLEAN.upper().replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("-12", "−12").encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        LOCAL.encode("cp1251"),
        LOCAL.replace("1 2", "1\u00a02").replace("в-1;1-2", ";"),
        LOCAL.replace("в-1;1-2", '";те саме'),
        LOCAL.replace("в-1", "-//-"),
        CLEAN.replace("-1234.5", '"-1234,5"').replace("-12.3", '"-12,3"'),
        CLEAN.replace("\nB-1,1-2,3000", "\nPage 2\nmember,name,at,N,My\nB-1,1-2,3 m"),
        "member,name,at,N,My\n,,m,MN,kN*m\nB-1,1-2,0,-1.2345,0\nB-1,1-2,3,-0.0123,170\n",
        xlsx({"a": [HEADS, *LINES]}),
        xlsx({"a": [["Title"], [], [None, *HEADS], [None, *LINES[0]]], "b": [HEADS[::-1], LINES[1][::-1]], "c": []}),
        xlsx({"a": [HEADS, *LINES]}, ["A2:A3", "B2:B3"]),
        xlsx({"a": [[*HEADS[:3], "Forces"], [*[None] * 3, "N", "My"], *LINES]}, ["A1:A2", "D1:E1"]),
        xlsx({"a": [HEADS, LINES[0], ["B-1", "1-2", "3000", "−12,3", " 170 "]]}),
    ],
    ids=lambda _: "",
)
def test_forms_of_one_table(content):
    found = [(row.name, row.at, pytest.approx(row.N), row.My) for row in rows(("uls", content))]
    assert found == [("1-2", 0, -1234.5, 0), ("1-2", 3000, -12.3, 170)]


def with_cell(column, cell):
    return xlsx({"Б": [HEADS, LINES[0], [cell if at == column else usual for at, usual in enumerate(LINES[1])]]})


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (with_cell(4, "***"), "t0:3: sheet \"Б\", row 3, column E (My): '***' is not a number"),
        (with_cell(3, None), 'sheet "Б", row 3, column D (N): is empty'),
        (with_cell(4, "#DIV/0!"), "row 3, column E (My): holds a spreadsheet error"),
        (with_cell(4, "=1+1"), "row 3, column E (My): holds a formula that was never calculated"),
        (with_cell(4, True), "column E (My): 'true' is not a number"),
        (with_cell(1, datetime.date(2026, 2, 1)), "column B (name): the spreadsheet has made this a date"),
        (CLEAN.replace("-12.3,170", "***,***"), "row 3, column D (N)"),
        (CLEAN.replace("3000,-12.3,170", "-,-,-"), "row 3, column D (N)"),
        (CLEAN.replace("170", "nan"), "finite"),
        (CLEAN.replace("170", "1_7"), "not a number"),
        (CLEAN.replace("170", "1e300"), "too large"),
        (CLEAN.replace("-12.3", "-12,3"), "row 3: has more cells"),
        (CLEAN.replace(",170", ""), "column E (My): is empty"),
        (CLEAN.replace("170", '"1,700"'), "ambiguous"),
        (LOCAL.replace("170", "1.700"), "ambiguous"),
        (CLEAN.replace("My", "Myy"), "column E (Myy): is not a known column"),
        (CLEAN.replace(",N,", ",My,"), "a second time"),
        (CLEAN.replace("3000", "3"), "if these are metres"),
        (CLEAN.replace("B-1,1-2,0", ",1-2,0"), "row 2, column A (member): is empty"),
        ("Forces in tf\n" + CLEAN, "has no unit"),
        (CLEAN.replace("1-2,0", '"1-2,0'), "check the quotes"),
        ("N,My\n1,2\n", "no column names the element"),
        (xlsx({"a": [HEADS, *LINES], "b": LINES}), 'sheet "b", row 1: these numbers have no headings'),
        ("", "holds no member forces"),
        (b"SCADRSU2\1\2", "binary SCAD file; in SCAD, export"),
        (bytes(100), "in LIRA, save"),
        (with_cell(4, 1)[:900], "is not a workbook that can be read"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_i5_nothing_unreadable_becomes_zero(content, said):
    assert said in complaint(("uls", content))


def test_marks_stay_as_typed():
    table = "member,My\n007,1\n7,2\n"
    assert [row.My for row in rows(("uls", table), data=schedule(id="007"))] == [1]


def test_an_element_written_as_a_float_is_the_same_element():
    assert [row.My for row in rows(("uls", "element,My\n12.0,1\n"))] == [1]


def test_a_binary_lira_file_says_what_to_export():
    with pytest.raises(InputError, match="binary LIRA file; in LIRA, save the interactive table"):
        read_sheets(b"anything", "house.LIR")


def test_a_workbook_that_unpacks_past_the_limit_is_not_unpacked(monkeypatch):
    monkeypatch.setattr(workbooks, "MAX_UNPACKED_BYTES", 2**20)
    with zipfile.ZipFile(stream := io.BytesIO(xlsx({"a": [HEADS]})), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/filler.xml", bytes(2**21))
    monkeypatch.setattr(zipfile.ZipFile, "open", None)
    assert "unpacks to 2 MiB, past the limit of 1" in complaint(stream.getvalue())


def test_a_stray_cell_far_away_is_refused_before_it_costs_memory():
    assert "span 3001 rows and 16000 columns" in complaint(xlsx({"a": [HEADS, *[[]] * 2999, {16_000: 1}]}))


@settings(derandomize=True, deadline=None)
@given(
    st.lists(st.integers(-(10**10), 10**10), min_size=1, max_size=5),
    st.sampled_from(".,"),
    st.sampled_from(["", " ", "\u00a0", "\u202f"]),
    st.sampled_from("-−"),
)
def test_numbers_read_the_same_in_any_spelling(hundredths, point, space, minus):
    cells = [f"{n / 100:_.2f}".replace(".", point).replace("_", space).replace("-", minus) for n in hundredths]
    numbers = Numbers("\t")
    numbers.survey([cells])
    assert numbers.read(cells, pytest.fail).tolist() == [n / 100 for n in hundredths]


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.text("0123456789 .,-+eE−*", max_size=8))
def test_a_column_reads_the_same_at_once_and_cell_by_cell(text):
    def outcome(cells):
        refused, numbers = [], Numbers(";")
        values = numbers.read(cells, lambda index, _: refused.append(index))
        return None if 0 in refused else values[0]

    assert outcome([text]) == outcome([text, "x"])


def test_an_error_in_an_xls_is_not_an_empty_cell():
    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for number, line in enumerate([HEADS, *LINES]):
        for column, value in enumerate(line[:1] + line[2:]):
            sheet.write(number, column, value)
    sheet.write(0, 4, "name")
    sheet.row(2).set_cell_error(4, "#REF!")
    book.save(stream := io.BytesIO())
    assert "row 3, column E (name): holds a spreadsheet error" in complaint(("uls", stream.getvalue()))


def test_the_oldest_xls_is_read_as_cyrillic():
    def record(kind, body):
        return struct.pack("<HH", kind, len(body)) + body

    cells = [["№ элем", "№ РСН", "My (т*м)"], ["12", "1", "2"]]
    labels = (
        record(4, struct.pack("<HH3xB", row, column, len(text)) + text.encode("cp1251"))
        for row, line in enumerate(cells)
        for column, text in enumerate(line)
    )
    content = record(9, struct.pack("<HH", 2, 16)) + b"".join(labels) + record(10, b"")
    assert rows(("uls", content))[0].My == pytest.approx(2 * 9.80665)


def ods(last):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'.format
    lines = (cell("member") + cell("My") + cell("name"), cell("B-1") + cell(5) + last)
    body = "".join(f"<table:table-row>{line}</table:table-row>" for line in lines)
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces} xmlns:calcext="urn:calcext"><office:body><office:spreadsheet>'
            f'<table:table table:name="a">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return "uls", stream.getvalue()


def test_an_ods_is_inspected_too():
    assert rows(ods(""))[0].My == 5
    error = '<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"/>'
    assert "column C (name): holds a spreadsheet error" in complaint(ods(error))
    assert "which is too many" in complaint(ods(error.replace("/>", ' table:number-columns-repeated="20000"/>')))
