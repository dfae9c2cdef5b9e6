import io

import openpyxl

from checker.report import workbook
from tests.models import model, run, uls


def sheets(result):
    return openpyxl.load_workbook(io.BytesIO(workbook.render_workbook(result))).worksheets


def test_every_check_is_there_with_its_colour_and_text_stays_text():
    result = run(model(uls(My=900, Qz=1, name="<r>x</r>"), id="=1+1", project={"name": "http://a.example"}))
    summary, members, checks = sheets(result)
    assert (summary["B2"].value, summary["B2"].hyperlink) == ("http://a.example", None)
    assert (members["A2"].value, members["A2"].data_type) == ("=1+1", "s")
    lines = list(checks.iter_rows(min_row=2))
    assert [line[-1].value for line in lines] == [check.rule for check in result.members[0].checks]
    failed = next(line for line in lines if line[-1].value.endswith("strength/normal"))
    assert (failed[4].value > 1, failed[5].value, failed[8].value.strip()) == (True, 900, "<r>x</r>")
    colours = {
        (check.status, line[3].fill.fgColor.rgb) for check, line in zip(result.members[0].checks, lines, strict=True)
    }
    assert len(colours) == len(dict(colours)) == len(set(dict(colours).values()))
    assert checks.auto_filter.ref == f"A1:Q{len(lines) + 1}"


def test_what_one_sheet_cannot_hold_goes_on_the_next(monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 40)
    result = run(model())
    parts = [sheet.max_row - 1 for sheet in sheets(result)[2:]]
    assert (max(parts), sum(parts)) == (40, len(result.members[0].checks))
