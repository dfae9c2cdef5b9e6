"""What a lost chunk, a cut list or a volume could hide."""

import io

import openpyxl
import pytest

from checker.engine.result import BuildingFire, Check, Status
from checker.engine.table_results import ForceAccount
from checker.jobs import steps
from checker.report import changes, volumes
from checker.report.document import render_html
from checker.report.findings import MOST_NAMES, governing_strength
from checker.report.workbook import render_workbook
from checker.wording import say
from tests.models import model, request, run, uls

BENDING = {"scope": ["strength.normal"]}


def lost(plan):
    return steps.carry_out(plan, evaluate=lambda _: ())


def test_a_member_that_killed_its_worker_is_not_examined_again_for_its_sheet(monkeypatch):
    monkeypatch.setattr(steps, "MOST_FULL_MEMBERS", 0)
    result = lost(steps.plan(request(model(project=BENDING))))
    html = render_html(result, examine=lambda _: pytest.fail("it would kill the report too"))
    assert "no result came back" in html and "second examination" not in html


def test_a_breach_is_not_fixed_by_a_crash_or_by_taking_its_row_away():
    """The second zone never has a row, so the topic has an open entry from the start."""
    zones = [{"from": 0, "to": 3000, "section": "S"}, {"from": 3000, "to": 6000, "section": "S"}]
    data = model(uls(at=1000, My=400), project=BENDING, zones=zones)
    del data["members"][0]["section"]
    topic = Check(rule="dbn-2009/strength.normal", topic="strength.normal", status="not_checked")
    before, crashed = run(data), lost(steps.plan(request(data)))
    earlier = changes.Outline(before, {"B-1": ("fail", [*before.members[0].checks, topic])})
    emptied = changes.Outline(before, {"B-1": ("incomplete", [topic])})
    for later in (changes.Outline.of(crashed), emptied):
        assert {change.kind for change in changes.between(earlier, later).breaches} == {"unconfirmed"}


def test_a_failure_with_no_ratio_is_not_shown_as_the_utilisation_of_a_pass():
    passed = Check(rule="a", topic="strength.normal", status=Status.PASS, utilisation=0.4, capacity=1)
    failed = Check(rule="b", topic="strength.shear", status=Status.FAIL)
    assert governing_strength([passed, failed]) is failed


def test_the_workbook_names_all_who_hold_the_degree_down():
    missing, open_ones = (tuple(f"{mark}-{n}" for n in range(3 * MOST_NAMES)) for mark in "MU")
    fire = BuildingFire(
        required="II",
        actual=None,
        settled=False,
        next_degree="II",
        holding_down=missing,
        undecided=open_ones,
        checks=(),
    )
    book = openpyxl.load_workbook(
        io.BytesIO(render_workbook(run(model(project=BENDING)).model_copy(update={"fire": fire})))
    )
    rows = [(heading, text.split(", ")) for heading, text in book.worksheets[0].values if text]
    for heading, marks in (("These miss degree II", missing), ("These are not shown to meet degree II", open_ones)):
        assert tuple(mark for own, listed in rows if own == heading for mark in listed) == marks


def test_a_volume_says_that_force_rows_went_unread(monkeypatch):
    monkeypatch.setattr(ForceAccount, "is_whole", False)
    unread = {"forces": ForceAccount.model_construct(), "verdict": "incomplete"}
    html = render_html(run(model(project=BENDING)).model_copy(update=unread), extract=volumes.Extract([0]))
    assert say("en", "forces.incomplete") in html
