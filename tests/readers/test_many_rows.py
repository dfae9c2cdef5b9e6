"""Rows that are kept as columns mean what they would one by one, and have the same faults on the same lines."""

import json

import pytest
import yaml

from checker.documents.faults import InputError
from checker.model.row_columns import RowColumns
from checker.readers import model_file
from tests.models import model

FORMS = {"m.json": lambda data: json.dumps(data, indent=1), "m.yaml": lambda data: yaml.safe_dump(data)}


def with_rows(**changed):
    rows = [{"name": n, "state": "uls", "at": 500 * n, "My": 10.5 * n, "Qz": -n} for n in range(10)]
    rows[2] = {"state": "SLS", "My": 40, "N": 0, "long": {"My": 30, "N": 0}}
    rows[3] |= {"q": 12, "shear_span": 900, "name": " 1.10 "}
    rows[7] = {key: value for key, value in (rows[7] | changed).items() if value != "absent"}
    return model(*rows)


def outcome(text, file):
    try:
        found = model_file.read_model(text.encode(), file)[0]
    except InputError as error:
        return [str(fault) for fault in error.faults]
    rows = found.members[0].forces
    return found.digest(), found.model_dump(), [row.model_dump(exclude_unset=True) for row in rows]


def both_ways(text, file, monkeypatch):
    quick = outcome(text, file)
    monkeypatch.setattr(model_file, "AS_COLUMNS", None)
    assert quick == outcome(text, file)
    return quick


@pytest.mark.parametrize("file", FORMS)
def test_plain_rows_become_columns(file, monkeypatch):
    text = FORMS[file](with_rows())
    assert isinstance(model_file.read_model(text.encode(), file)[0].members[0].forces, RowColumns)
    rows = both_ways(text, file, monkeypatch)[2]
    assert rows[2] == {"state": "sls", "My": 40, "N": 0, "long": {"My": 30, "N": 0}}
    assert rows[3]["name"] == "1.10"


@pytest.mark.parametrize("file", FORMS)
@pytest.mark.parametrize(
    "changed", [{"My": "5 tf·m"}, {"qz": 3, "Qz": "absent"}, {"short_duration": True}, {"long": {}}, {"name": True}]
)
def test_unusual_rows_are_read_all_the_same(file, changed, monkeypatch):
    assert isinstance(both_ways(FORMS[file](with_rows(**changed)), file, monkeypatch), tuple)


@pytest.mark.parametrize("file", FORMS)
@pytest.mark.parametrize(
    "changed",
    [
        *({"My": value} for value in (True, None, "nan", "+NAN", float("inf"), 2e9, [1], "1,500", "3 kN·m/m")),
        *({"at": value} for value in (-1, 90_000)),
        *({"long": value} for value in ({"N": 5}, {"Nx": 1}, {"at": 1}, {"My": "x"}, 3, [])),
        *({"state": value} for value in ("absent", "ult", None, ["uls"])),
        {"Mxy": 1},
        {"Q": 1},
        {"q": -1},
        {"shear_span": 40_000},
        {"name": ""},
    ],
    ids=str,
)
def test_a_faulty_row_is_named(file, changed, monkeypatch):
    assert "members[0].forces[7]" in both_ways(FORMS[file](with_rows(**changed)), file, monkeypatch)[0]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"My": 52.5', '"My": 52.5,\n"My": 1'),
        ('"My": 30', '"My": 30,\n"My": 1'),
        ('"kind": "beam"', '"kind": "beam",\n"kind": "tie"'),
        ('"kind": "beam"', '"kind": "beam" {"use": "roof"'),
        ('"My": 52.5', '"My": 52.5,'),
        ('"My": 52.5', '"My": ' + "[" * 40 + "]" * 40),
        ('"format": 1', '"format: 1'),
        ('"kind": "beam"', '"kind": "bean"'),
        ('"members": [', '"members": [,'),
    ],
)
def test_faults_of_the_text_keep_their_lines(old, new, monkeypatch):
    text = FORMS["m.json"](with_rows())
    (fault,) = both_ways(text.replace(old, new), "m.json", monkeypatch)
    assert int(fault.split(":")[1]) - text[: text.index(old)].count("\n") in (1, 2)


@pytest.mark.parametrize("name", ["1.10", "1e2", '"a: b"', '"a]"', "null", "7"])
def test_a_name_in_json_keeps_its_spelling(name, monkeypatch):
    rows = both_ways(json.dumps(with_rows(name="?")).replace('"?"', name), "m.json", monkeypatch)[2]
    assert rows[7]["name"] == (None if name == "null" else name.strip('"'))


def test_the_digest_tells_a_long_term_part_of_nil_from_none():
    digests = {
        outcome(json.dumps(with_rows(**changed)), "m.json")[0] for changed in ({}, {"long": {"My": 0}}, {"T": 0})
    }
    assert len(digests) == 2
