"""Lines that are read at one go mean what they would row by row, and have the same faults in the same places."""

import pytest

from checker import InputError
from checker.readers.forces import scan
from tests.forces.tables import rows

ODD_LINE = 32
FORMS = {"points": (",", "."), "commas": (";", ","), "tabs": ("\t", ".")}


def table(form, **odd):
    delimiter, mark = FORMS[form]
    lines = [{key: key for key in ("element", "state", "name", "at", "My", "Qz")}]
    for n in range(2, 52):
        numbers = {"at": f"{100 * n}", "My": f"{n}{mark}25", "Qz": f"-{n}e-1"}
        lines.append({"element": "12", "state": "uls", "name": f"{n}.1{mark * (mark != delimiter)}a"} | numbers)
    lines[ODD_LINE - 1] |= odd
    return "".join(delimiter.join(cell for cell in line.values() if cell is not None) + "\n" for line in lines)


def outcome(text):
    try:
        return [row.model_dump() for row in rows(text)]
    except InputError as error:
        return str(error)


@pytest.fixture
def both_ways(monkeypatch):
    """What was read, and how many runs of lines were read at one go."""
    runs, read_run = [], scan.read_run
    monkeypatch.setattr(scan, "_BATCH", 10)

    def read(text):
        monkeypatch.setattr(scan, "read_run", lambda *given: runs.append(read_run(*given)) or runs[-1])
        quick = outcome(text)
        monkeypatch.setattr(scan, "read_run", lambda *given: None)
        assert quick == outcome(text)
        return quick, sum(map(bool, runs))

    return read


@pytest.mark.parametrize("form", FORMS)
def test_regular_lines_are_read_at_one_go(form, both_ways):
    found, runs = both_ways(table(form))
    assert runs == 4
    assert [(row["at"], row["My"], row["Qz"]) for row in found] == [(100 * n, n + 0.25, -n / 10) for n in range(2, 52)]
    assert found[-1]["name"] == ("51.1,a" if form == "commas" else "51.1.a")


@pytest.mark.parametrize("form", FORMS)
def test_so_are_those_with_quoted_cells(form, both_ways):
    assert both_ways(table(form).replace("uls", '"uls"')) == (outcome(table(form)), 4)


@pytest.mark.parametrize("form", ["points", "commas"])
@pytest.mark.parametrize(
    "odd",
    [
        *({"My": text} for text in ("−5", "1 000", " 5 ", '"5"')),
        *({"element": text} for text in ("", "-//-", " 12", '"', '""', '"12"')),
        {"at": ""},
        {"at": "3 m"},
        *({"name": text} for text in ("#1", '"a,b;c"', '"a""b"', 'a"b"', '"a"b')),
        {"element": "\n12"},
        {"element": "Second floor\n12"},
    ],
    ids=str,
)
def test_an_oddity_is_read_all_the_same(form, odd, both_ways):
    found, runs = both_ways(table(form, **odd))
    assert (len(found), runs >= 3) == (50, True)


@pytest.mark.parametrize("form", ["points", "commas"])
@pytest.mark.parametrize(
    "odd",
    [*({"My": text} for text in ("", "nan", "inf", "2e9", "1_0", "0x1", None)), {"state": "ult"}, {"more": "1"}],
    ids=str,
)
def test_a_fault_keeps_its_line(form, odd, both_ways):
    assert f"row {ODD_LINE}" in both_ways(table(form, **odd))[0]


@pytest.mark.parametrize(("form", "number"), [("commas", "1.500"), ("tabs", "1,500")])
def test_the_other_mark_may_group_thousands(form, number, both_ways):
    assert "is ambiguous" in both_ways(table(form, My=number))[0]
