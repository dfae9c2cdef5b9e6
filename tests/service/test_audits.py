import json
from datetime import UTC, datetime, timedelta

import pytest

from checker.jobs import audits
from tests.models import office_rule, run
from tests.service.office import as_file, building, zipped


def digest_of(office, audit, user="owner"):
    office.work()
    found = office.api(user).get(f"/audits/{audit['id']}").json()
    assert found["complete"]
    return {entry["name"]: entry for entry in found["projects"]}


def test_the_digest_has_verdicts_new_breaches_and_failures(office):
    office.checked(building(100, name="Old"))
    archive = zipped({"night/old.json": json.dumps(building(300, name="Old")), "bad.yaml": "format: [", ".hidden": ""})
    files = [
        ("models", ("all.zip", archive)),
        *(("models", as_file(building(m, name="New"), f"{m}.json")) for m in (1, 2)),
    ]
    audit = office.api().post("/audits", files=files, data={"name": "Night", "report": "false"}).json()
    assert {step.lane for step in office.queued()} == {"audit"}
    found = digest_of(office, audit)
    outcomes = {name: entry["job"]["verdict"] or entry["job"]["state"] for name, entry in found.items()}
    assert list(outcomes.items()) == [
        ("bad.yaml", "failed"),
        ("Old", "fail"),
        ("New (1.json)", "pass"),
        ("New (2.json)", "pass"),
    ]
    assert found["bad.yaml"]["job"]["failure"].startswith("bad.yaml:")
    assert (found["Old"]["changes"]["before"], found["Old"]["changes"]["counts"]["new"]) == ("pass", 1)
    page = office.browser().get(f"/audits/{audit['id']}").text
    assert all(words in page for words in ("New breaches: 1", "Failed to run", "first check"))


def test_an_audit_of_stored_projects_takes_the_options_that_it_states_and_only_for_itself(office):
    def audited(**fields):
        job = digest_of(office, office.api().post("/audits", data=fields).json())["Test"]["job"]
        result = office.api().get(f"/jobs/{job['id']}/result.json").json()
        return result["strict"], result["scope"], result["language"]

    office.checked(building(100), only="strength", language="ru")
    assert audited(strict="true", only="durability") == (True, ["durability"], "ru")
    assert audited(language="uk") == (False, ["strength"], "uk")
    assert audited() == (False, ["strength"], "ru")


def own_rules(folder, **rule):
    office_rule(folder, topic="durability", **rule)
    return {
        "rules": (
            "rules.zip",
            zipped({p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*.yaml")}),
        )
    }


def test_a_re_audit_after_a_rule_change_shows_which_verdicts_moved(office, tmp_path):
    deep = building(100, name="Deep")
    deep["sections"]["S"] |= {"h": 650}
    office.checked(deep)
    office.checked(building(100, name="Shallow"), "other")
    assert office.api("admin").put("/rules", files=own_rules(tmp_path / "own", require="h >= 620")).status_code == 204
    found = digest_of(office, office.api("reviewer").post("/audits").json(), "reviewer")
    assert found["Shallow"]["changes"]["moved"] == [{"member": "B-1", "before": "pass", "after": "fail"}]
    assert [found["Deep"]["changes"][key] for key in ("moved", "rules_changed", "model_changed")] == [[], True, False]
    stored = office.api().get(f"/jobs/{found['Deep']['job']['id']}/result.json").text
    assert stored == run(deep, overlay=tmp_path / "own").to_json()

    office.api("admin").delete("/rules")
    assert digest_of(office, office.api("other").post("/audits").json(), "other")["Shallow"]["job"]["verdict"] == "pass"


def test_faulty_rules_are_refused_with_their_own_paths(office, tmp_path):
    refused = office.api("admin").put("/rules", files=own_rules(tmp_path / "own", require="hh >= 1"))
    assert (refused.status_code, refused.json()["faults"][0]["file"]) == (422, "rules.zip/dbn-2009/office/own.yaml")
    for content, complaint in (
        (zipped({"../x.yaml": ""}), "outside"),
        (zipped({"x.yaml": ""}), "a folder"),
        (b"PK", "zip"),
    ):
        assert complaint in office.api("admin").put("/rules", files={"rules": ("r.zip", content)}).text


@pytest.mark.parametrize(
    ("clock", "after", "expected"),
    [
        ("22:00", "2027-01-10 12:00", "2027-01-10 20:00"),
        ("22:00", "2027-07-10 19:00", "2027-07-11 19:00"),
        ("01:00", "2027-01-10 22:30", "2027-01-10 23:00"),
        ("03:30", "2027-03-27 12:00", "2027-03-28 01:30"),  # the clocks skip it
        ("03:30", "2027-10-31 00:30", "2027-11-01 01:30"),  # they repeat it
    ],
)
def test_schedules_follow_their_time_zone(clock, after, expected):
    found = audits.next_run(clock, "Europe/Kyiv", datetime.fromisoformat(after).replace(tzinfo=UTC))
    assert f"{found:%Y-%m-%d %H:%M}" == expected


@pytest.mark.parametrize("daily", [True, False])
def test_a_schedule_starts_once_however_long_it_is_overdue(office, monkeypatch, daily):
    office.checked(building(100))
    office.checked(building(100), "other")
    schedule = {"name": "Night", "time": "22:00", "zone": "Europe/Kyiv", "daily": daily}
    assert office.api().post("/schedules", json=schedule | {"zone": "Kyiv"}).status_code == 422
    assert office.api().post("/schedules", json=schedule).status_code == 201
    audits.start_due(office.database)
    assert office.api().get("/audits").json()["total"] == 0
    monkeypatch.setattr(audits, "now", lambda: datetime.now(UTC) + timedelta(days=3))
    for _ in range(2):
        audits.start_due(office.database)
    (audit,) = office.api().get("/audits").json()["items"]
    assert len(digest_of(office, audit)) == 1
    assert bool(office.api().get("/schedules").json()["items"][0]["next_run"]) == daily


def test_a_schedule_that_cannot_start_says_why(office, monkeypatch):
    office.api().post("/schedules", json={"name": "Night", "time": "22:00", "zone": "UTC"})
    monkeypatch.setattr(audits, "now", lambda: datetime.now(UTC) + timedelta(days=1))
    audits.start_due(office.database)
    assert "There is no project to audit" in office.browser().get("/audits").text


def test_an_audit_is_cancelled_whole(office):
    audit = office.api().post("/audits", files=[("models", as_file(building(1, name=n))) for n in "AB"]).json()
    office.api().post(f"/audits/{audit['id']}/cancel")
    assert {entry["job"]["state"] for entry in digest_of(office, audit).values()} == {"cancelled"}
