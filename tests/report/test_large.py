"""A large project's report and volumes. The limits are lowered, so that a few members make one."""

import json
import re
from dataclasses import replace

import pytest

from checker.cli.reports import with_extracts
from checker.documents.faults import InputError
from checker.engine.fire_results import FireRating
from checker.engine.result import BuildingFire, Check, RuleResult
from checker.jobs import steps
from checker.jobs.reports import write_report
from checker.report import synopsis, volumes
from checker.report.document import render_html
from tests.models import model, request, uls

# Both sections carry about 274 kN·m.
MOMENTS = {"a": ("S", 100), "b": ("S", 300), "c": ("S", 400), "d": ("T", 350), "e": ("T", 200), "f": ("U", 290)}
SCOPE = ["strength.normal", "strength.shear"]


def project():
    data = model(project={"scope": SCOPE})
    data["sections"] = dict.fromkeys("STU", data["sections"]["S"])
    data["members"] = [
        data["members"][0] | {"id": mark, "section": section, "forces": [uls(My=moment, Qz=50 * (mark < "d"))]}
        for mark, (section, moment) in MOMENTS.items()
    ]
    return data


@pytest.fixture(scope="module", autouse=True)
def low_limits():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(volumes, "MOST_IN_ONE", 3)
        patch.setattr(volumes, "VOLUME_SIZE", 4)
        patch.setattr(synopsis, "MOST_GOVERNING", 1)
        patch.setattr(steps, "MOST_FULL_MEMBERS", 3)
        yield


@pytest.fixture(scope="module")
def job(low_limits):
    asked = request(project())
    return asked, steps.plan(asked), steps.run(asked)


def words(html):
    return " ".join(re.sub(r"<style.*?</style>|<svg.*?</svg>|<[^>]*>", " ", html, flags=re.S).split())


def part(html, name):
    return words(re.search(rf'<h2 id="{name}">.*?(?=<h2|</body>)', html, re.S)[0])


def sheets_in(html):
    return re.findall(r'<h3 id="member-\d+">(.*?)<', html)


def written(job, extract=None, **changes):
    asked, plan, result = job
    return write_report(result.model_copy(update=changes), asked, ".html", (), plan, extract).decode()


def normal(result, position):
    return next(check for check in result.members[position].checks if check.rule.endswith("strength/normal"))


def test_breaches_are_grouped_under_the_worst_member_with_the_largest_cure(job):
    html, result = written(job), job[2]
    breaches = part(html, "breaches").partition("Advice")[0]
    rows = re.findall(r"\b([STU]) (\d) ([a-f]) (\d\.\d\d) (\d+) kN", breaches)
    assert [(*row[:3], int(row[4])) for row in rows] == [
        ("S", "2", "c", 400),
        ("T", "1", "d", 350),
        ("U", "1", "f", 290),
    ]
    assert all(float(row[3]) == pytest.approx(int(row[4]) / 274, abs=0.02) for row in rows)
    assert "Members: b, c." in breaches
    lesser, larger = (words(normal(result, position).cures[0].text) for position in (1, 2))
    assert larger in breaches and lesser not in breaches
    assert "3 d, e, f" in part(html, "unchecked")


def test_the_governing_member_is_in_full_and_every_member_is_named_with_its_volume(job):
    html = written(job)
    assert sheets_in(html) == ["c"]
    assert "N–M domain" in html and "1 of 6 members have their sheets here" in html
    assert "second examination" not in html
    register = "Volume&nbsp;1. Does not comply: b, c, d. Complies: a. Volume&nbsp;2. Does not comply: f. Incomplete: e."
    assert register in part(html, "overview")


def test_rows_past_the_limit_are_merged_and_no_member_or_rule_is_lost(job, monkeypatch):
    monkeypatch.setattr(synopsis, "MOST_BREACHES", 1)
    monkeypatch.setattr(synopsis, "MOST_OPEN", 0)
    monkeypatch.setattr(synopsis, "MOST_ASSUMPTIONS", 1)
    result = job[2]
    members = [
        member.model_copy(update={"checks": tuple(own_reason(check, member.id) for check in member.checks)})
        for member in result.members
    ]
    html = render_html(result.model_copy(update={"members": members}))
    assert re.search(r"Other sections \(2\) 2 d 1\.2\d .* Members: d, f\.", part(html, "breaches"))
    unchecked = part(html, "unchecked")
    assert "Other reasons (3), such as: because of d" in unchecked and "3 d, e, f" in unchecked
    left_open = {check.rule for member in members for check in member.checks if check.status == "not_checked"}
    assert all(result.rules[rule].title in unchecked for rule in left_open)
    assert html.count("Not every group has a row") == 2
    assert "The 1 most used of" in part(html, "assumptions")


def own_reason(check, mark):
    return check.model_copy(update={"reason": f"because of {mark}"}) if check.status == "not_checked" else check


def test_a_volume_says_whose_it_is_and_holds_its_members_in_full(job):
    result, html = job[2], written(job, volumes.volumes(6)[1])
    assert sheets_in(html) == ["e", "f"]
    assert html.count("N–M domain") == 2
    for text in ("Volume 2 of 2", result.input_hash, result.pack.hash, "whole project: Does not comply", "2 of 6"):
        assert text in html


def test_a_sheet_that_disagrees_with_the_stored_result_is_not_printed(job):
    result = job[2]
    heavier = project()
    heavier["members"][2]["forces"][0]["My"] = 437
    other = steps.plan(request(heavier))
    html = render_html(result, examine=lambda position: steps.sheet(other, position))
    assert "did not reproduce the stored result" in part(html, "governing")
    assert "are brief and say why: c." in html
    assert "= 437 kN" not in part(html, "governing") and "= 400 kN" in part(html, "governing")


def test_nor_is_one_by_other_rules_or_another_version(job):
    pack = job[2].pack.model_copy(update={"hash": "0" * 64})
    for changes in ({"pack": pack}, {"version": "0.0.1"}):
        html = written(job, **changes)
        assert "was not examined again" in html and "N–M domain" not in html


def rated(member, minutes):
    """As a floor that must stand for 60 minutes."""
    known = dict.fromkeys(FireRating.model_fields) | {"role": "floor", "required": "R 60", "followed_to": 360}
    fire = FireRating.model_construct(**known | {"actual": f"R {minutes // 30 * 30}", "minutes": {"R": minutes}})
    check = Check(rule="fire", topic="fire.R", status="pass" if minutes >= 60 else "fail")
    return member.model_copy(update={"fire": fire, "checks": (check,)})


def test_fire_classes_are_gathered_under_the_shortest_time_and_those_that_miss_theirs_are_named(job, monkeypatch):
    monkeypatch.setattr(synopsis, "MOST_GOVERNING", 0)
    result = job[2]
    members = list(map(rated, result.members, (50, 35, 100, 95, 70, 40)))
    building = BuildingFire(
        required="II", actual="V", settled=True, next_degree="II", holding_down=(), undecided=(), checks=()
    )
    rules = result.rules | {"fire": RuleResult(title="R", document=None)}
    table = part(render_html(result.model_copy(update={"members": members, "fire": building, "rules": rules})), "fire")
    assert table.partition("Verdict ")[2].startswith(
        "2 b floor R 60 R 30 R 35 Does not comply Sections: S. Members: a, b. "
        "1 f floor R 60 R 30 R 40 Does not comply Sections: U. "
        "1 e floor R 60 R 60 R 70 Complies Sections: T. "
        "2 d floor R 60 R 90 R 95 Complies Sections: S, T."
    )


def test_a_result_in_full_needs_no_second_examination(job):
    html = render_html(steps.run(replace(job[0], full=True)))
    assert "N–M domain" in html and "second examination" not in html


def test_the_command_writes_volumes_and_chosen_sheets_beside_the_report(normcheck, tmp_path):
    (path := tmp_path / "m.json").write_text(json.dumps(project()))
    options = ["--report", str(tmp_path / "r.html"), "--volumes", "2", "--sheet", "D", "--sheet", "a"]
    assert normcheck("check", path, *options).returncode == 1
    found = {path.name: sheets_in(path.read_text("utf-8")) for path in tmp_path.glob("*.html")}
    assert found == {"r.html": ["c"], "r-vol2.html": ["e", "f"], "r-sheets.html": ["a", "d"]}


@pytest.mark.parametrize(
    ("report", "numbers", "chosen", "members", "fault"),
    [
        ("r.pdf", "3", (), 6, "within 1-2"),
        ("r.pdf", "0", (), 6, "within 1-2"),
        ("r.pdf", "2-1", (), 6, "'2-1' is not a volume"),
        ("r.pdf", "1", (), 3, "has none"),
        ("r.xlsx", "all", (), 6, "needs a --report"),
        ("r.pdf", None, ["B-33"], 6, "did you mean 'B-3'"),
    ],
)
def test_what_cannot_be_written_is_refused(tmp_path, report, numbers, chosen, members, fault):
    with pytest.raises(InputError, match=fault):
        with_extracts([tmp_path / report], numbers, chosen, [f"B-{number}" for number in range(members)])
