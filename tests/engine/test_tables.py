import pytest
from pydantic import ValidationError

from checker.engine.tables import Table


def table(**key):
    rows = {"30": "25", "60": "40", "90": "55"}
    return Table(document="d", clause="c", evidence="text", row_key={"name": "minutes", **key}, rows=rows)


@pytest.mark.parametrize(("between", "value"), [("linear", 30), ("lower", 25), ("upper", 40), ("refuse", None)])
def test_r4_between_rows(between, value):
    assert table(between=between, beyond="refuse").cell(40.0)[0] == pytest.approx(value)


def test_r4_beyond_rows():
    strict = table(between="linear", beyond="refuse")
    assert [strict.cell(key)[0] for key in (120.0, 29.0, float("nan"), 90.0000001)] == [None, None, None, 55]
    assert table(between="linear", beyond="nearest").cell(120.0)[0] == 55


def test_r4_a_numeric_key_must_declare_its_behaviour():
    with pytest.raises(ValidationError, match="between"):
        table(between="linear")


def test_two_keys_interpolate_and_an_empty_cell_refuses():
    key = {"between": "linear", "beyond": "refuse"}
    grid = Table(
        document="d",
        clause="c",
        evidence="text",
        column_evidence={"30": "recalled"},
        row_key={"name": "a", **key},
        column_key={"name": "b", **key},
        columns=["10", "20", "30"],
        rows={"0": ["0", "10", "20"], "1": ["100", "130", None]},
    )
    assert grid.cell(0.5, 15.0) == (60, "text")
    assert grid.cell(0.0, 25.0) == (15, "recalled")
    assert grid.cell(0.5, 25.0)[0] is None
