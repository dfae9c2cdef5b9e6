import io

import openpyxl

from checker.report import volumes, workbook, worksheet
from tests.models import COLUMN, model, run, uls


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
    monkeypatch.setattr(worksheet, "MOST_ROWS", 20)
    result = run(model(), only=("strength",))
    parts = [sheet.max_row - 1 for sheet in sheets(result)[2:]]
    assert (max(parts), sum(parts)) == (20, len(result.members[0].checks))


def test_a_large_project_gives_each_list_of_what_does_not_apply_once_and_loses_no_check(monkeypatch):
    monkeypatch.setattr(volumes, "MOST_IN_ONE", 2)
    monkeypatch.setattr(volumes, "VOLUME_SIZE", 2)
    data = model()
    beam = data["members"][0]
    data["members"] += [beam | {"id": "B-2"}, beam | COLUMN | {"id": "C-1", "forces": [uls(N=-900, My=20)]}]
    result = run(data, only=("strength",))
    members, checks, idle = (list(sheet.values)[1:] for sheet in sheets(result)[1:])
    assert [row[-2:] for row in members] == [(1, 1), (1, 1), (2, 2)]
    for member, row in zip(result.members, members, strict=True):
        shared = [line[-1] for line in idle if line[0] == row[-1]]
        assert shared == [check.rule for check in member.checks if check.status == "not_applicable"]
        own = [line[-1] for line in checks if line[0] == member.id]
        assert sorted(own + shared) == sorted(check.rule for check in member.checks)
