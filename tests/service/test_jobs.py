"""Jobs through the API: results, revisions, limits, notes and failures."""

import io
import json
import threading
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from pypdf import PdfReader
from sqlalchemy import exc, text

from checker.documents.faults import InputError
from checker.jobs import chunks, dealing, lifecycle, results, steps, upkeep, work
from checker.jobs.records import Record
from tests.analysis.test_checked_frames import two_spans
from tests.models import run
from tests.service.office import as_file, building, in_chunks, zipped

NORMAL = "dbn-2009/strength/normal"


def pdf_text(response):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(response.content)).pages).split())


@pytest.mark.parametrize("moments", [(), (100,), (100, 300, 120, 130, 140)])
def test_the_result_is_the_command_line_s(office, moments, monkeypatch):
    monkeypatch.setattr(chunks, "LEAST_WORK", 100)
    monkeypatch.setattr(results, "_BATCH", 2)
    data = building(*moments, name='Корпус "members":[]')
    job = office.checked(data, language="ru", strict="true", only="strength, durability")
    assert (job["state"], job["progress"]) == ("done", {"done": len(moments), "total": len(moments)})
    expected = run(data, language="ru", strict=True, only=("strength", "durability"))
    assert office.api().get(f"/jobs/{job['id']}/result.json").content == expected.to_json().encode()


def test_a_job_is_done_once_it_has_its_report_and_has_its_verdict_before(office):
    sent = office.send(building(300), report="true")
    address = sent.headers["location"].removeprefix("/api/v1")
    assert (sent.status_code, sent.json()["state"]) == (202, "queued")
    assert office.api().get(f"{address}/result.json").status_code == 409
    office.work(until="report")
    assert [office.api().get(address).json()[key] for key in ("state", "verdict", "report")] == [
        "running",
        "fail",
        "pending",
    ]
    office.work()
    assert office.api().get(address).json()["state"] == "done"
    assert "Does not comply" in pdf_text(office.api().get(f"{address}/report.pdf"))


def test_faults_come_back_by_line_and_nothing_is_queued(office):
    sent = office.api().post("/jobs", files={"model": ("m.yaml", "format: 1\nproject: {name: A, code: dbn-209}\n")})
    assert sent.status_code == 422
    assert [(f["file"], f["line"], f["field"]) for f in sent.json()["faults"]] == [("m.yaml", 2, "project.code")]
    assert office.api().get("/jobs").json()["total"] == 0


@pytest.mark.parametrize(
    ("files", "fields"),
    [({}, {"strict": "true"}), ({"extra": ("a", "b")}, {}), ({}, {"langauge": "en"}), ({}, {"only": "strenght"})],
)
def test_what_is_not_understood_is_refused(office, files, fields):
    model = {} if fields == {"strict": "true"} else {"model": as_file(building(100))}
    assert office.api().post("/jobs", files=model | files, data=fields).status_code == 422


def test_an_idempotency_key_gives_one_job_even_at_once(office):
    key, answers = {"Idempotency-Key": "k"}, []
    senders = [
        threading.Thread(target=lambda: answers.append(office.send(building(100), headers=key))) for _ in range(4)
    ]
    for step in ("start", "join"):
        [getattr(sender, step)() for sender in senders]
    assert len({answer.json()["id"] for answer in answers}) == office.api().get("/jobs").json()["total"] == 1
    assert office.send(building(101), headers=key).status_code == 409
    assert office.send(building(100), "other", headers=key).json()["id"] != answers[0].json()["id"]


def test_a_project_s_name_makes_revisions_and_its_files_are_kept(office):
    jobs = [office.send(building(moment)).json() for moment in (100, 110, 110)]
    assert [(job["project"], job["revision"]) for job in jobs] == [(jobs[0]["project"], n) for n in (1, 2, 2)]
    assert office.send(building(100, name="Renamed"), project=jobs[0]["project"]).json()["revision"] == 3
    listed = office.api().get(f"/projects/{jobs[0]['project']}/revisions", params={"limit": 1, "offset": 1}).json()
    assert (listed["total"], [each["number"] for each in listed["items"]]) == (3, [2])
    file = office.api().get(f"/projects/{jobs[0]['project']}/files/{listed['items'][0]['files'][0]['id']}")
    assert json.loads(file.content) == building(110)


def test_findings_are_filtered_sorted_and_paged(office):
    job = office.checked(building(300, 100, 400, ids=["К-1", "К-2", "Б_3"]))

    def found(**asked):
        listed = office.api().get(f"/jobs/{job['id']}/findings", params={"status": "fail", "topic": "strength"} | asked)
        return [each["member"] for each in listed.json()["items"] if each["check"]["rule"] == NORMAL]

    assert (found(), found(order="member"), found(limit=1)) == (["Б_3", "К-1"], ["К-1", "Б_3"], ["Б_3"])
    assert (found(member="k-"), found(member="_"), found(member="%"), found(topic="fire")) == (["К-1"], ["Б_3"], [], [])


def test_a_breach_is_fixed_only_if_it_was_checked_again(office, normcheck, tmp_path):
    before, after = building(300, 300, 100, 300, 300), building(100, 310, 300, 300)
    after["members"][3]["forces"] = []
    office.checked(before)
    changes = office.api().get(f"/jobs/{office.checked(after)['id']}/changes").json()
    kinds = {each["member"]: each["kind"] for each in changes["breaches"] if each["rule"] == NORMAL}
    assert kinds == {"B-1": "fixed", "B-2": "remaining", "B-3": "new", "B-4": "unconfirmed", "B-5": "unconfirmed"}
    assert {"member": "B-5", "before": "fail", "after": None} in changes["moved"]

    for name, data in (("a.json", before), ("b.json", after)):
        (tmp_path / name).write_text(run(data).to_json(), "utf-8")
    done = normcheck("diff", "a.json", "b.json", "--json", "-", apart=True)
    assert (done.returncode, json.loads(done.stdout), "Fixed breaches: 1" in done.stderr) == (1, changes, True)
    (tmp_path / "b.json").write_text(json.dumps(after))
    assert "is not a result" in normcheck("diff", "a.json", "b.json").stderr


def test_a_breach_outside_the_new_scope_is_not_fixed(office):
    office.checked(building(300))
    counts = (
        office.api().get(f"/jobs/{office.checked(building(300), only='durability')['id']}/changes").json()["counts"]
    )
    assert (counts["fixed"], counts["unconfirmed"]) == (0, 1)


def test_a_waiver_is_printed_with_its_author_and_changes_nothing(office):
    address = f"/jobs/{office.checked(building(300), report='true')['id']}"
    before = office.api().get(f"{address}/result.json").content
    waiver = {"member": "b-1", "rule": NORMAL, "kind": "waiver", "text": "<b>Load test</b> of 12 May"}

    def add(user="reviewer", **changes):
        return office.api(user).post(f"{address}/notes", json=waiver | changes).status_code

    refused = [add("owner"), add(text="ok"), add(rule="none"), add(rule="dbn-2009/ratio/beam-most")]
    assert (refused, add()) == ([403, 422, 422, 422], 201)
    office.work()
    printed = pdf_text(office.api().get(f"{address}/report.pdf"))
    assert all(words in printed for words in ("Reasoned waiver (reviewer,", waiver["text"], "Does not comply"))
    assert office.api().get(f"{address}/result.json").content == before


def test_a_failed_pdf_keeps_the_verdicts_and_can_be_tried_again(office, monkeypatch):
    with monkeypatch.context() as broken:
        broken.setattr(work, "write_report", lambda *_: 1 / 0)
        job = office.checked(building(300), report="true")
    assert [job[key] for key in ("state", "verdict", "report")] == ["done", "fail", "failed"]
    assert "ZeroDivisionError" in office.api().get(f"/jobs/{job['id']}/report.pdf").json()["detail"]
    office.browser().send_form(f"/jobs/{job['id']}/report")
    office.work()
    assert office.api().get(f"/jobs/{job['id']}/report.pdf").content.startswith(b"%PDF")


def test_a_job_is_awaited_until_its_verdict_or_for_as_long_as_asked(office):
    address = f"/jobs/{office.send(building(100)).json()['id']}"
    assert office.api().get(address, params={"wait": 0.1}).json()["state"] == "queued"
    assert office.api("other").get(address, params={"wait": 30}).status_code == 404
    (worker := threading.Timer(0.2, office.work)).start()
    assert office.api().get(address, params={"wait": 30}).json()["verdict"] == "pass"
    worker.join()


def test_workers_do_not_read_the_model_again_and_its_parcels_go_when_it_ends(office, monkeypatch):
    job = office.send(building(100, 300)).json()
    monkeypatch.setattr(steps, "read_model", None)
    office.work()
    assert office.api().get(f"/jobs/{job['id']}").json()["verdict"] == "fail"
    with office.database.reading() as session:
        assert session.scalar(text("SELECT count(*) FROM parcels")) == 0


def test_a_frame_is_analysed_by_one_worker_and_not_in_the_request(office):
    frame = (Path(__file__).parents[2] / "examples" / "portal.yaml").read_text("utf-8")
    sent = office.api().post("/jobs", files={"model": ("m.yaml", frame)}, data={"only": "deflection", "report": "0"})
    assert [step.kind for step in office.queued()] == ["plan"]
    office.work()
    served = office.api().get(f"/jobs/{sent.json()['id']}/result.json").text
    assert served == run(frame, only=("deflection",)).to_json()


def test_a_cancelled_job_drops_its_steps_and_a_late_outcome(office, monkeypatch):
    job = office.send(in_chunks("a", "b")).json()
    office.work(until="chunk")
    evaluate = steps.evaluate_chunk
    monkeypatch.setattr(
        steps, "evaluate_chunk", lambda *a: office.api().post(f"/jobs/{job['id']}/cancel") and evaluate(*a)
    )
    office.work()
    job = office.api().get(f"/jobs/{job['id']}").json()
    assert (job["state"], job["verdict"], job["progress"]["done"]) == ("cancelled", None, 0)
    assert office.api().post(f"/jobs/{office.checked(building(100))['id']}/cancel").status_code == 409


def test_a_worker_given_up_for_dead_may_still_finish_and_only_one_outcome_is_kept(office, monkeypatch):
    data, evaluate = building(100), steps.evaluate_chunk
    job = office.send(data).json()
    office.work(until="chunk")

    def overtaken(*arguments):
        monkeypatch.setattr(steps, "evaluate_chunk", evaluate)
        upkeep.reclaim(office.database, work.worker_name())
        office.work(until="finish")
        return evaluate(*arguments)

    monkeypatch.setattr(steps, "evaluate_chunk", overtaken)
    office.work()
    assert office.api().get(f"/jobs/{job['id']}").json()["progress"]["done"] == 1
    assert office.api().get(f"/jobs/{job['id']}/result.json").text == run(data).to_json()


def test_a_step_that_is_stopped_on_purpose_loses_no_attempt(office, monkeypatch):
    office.send(building(100))
    office.work(until="chunk")
    monkeypatch.setattr(steps, "evaluate_chunk", lambda *_: (_ for _ in ()).throw(SystemExit))
    for _ in range(lifecycle.MAX_ATTEMPTS + 1):
        with pytest.raises(SystemExit):
            office.work()
    assert [(step.kind, step.attempts) for step in office.queued()] == [("chunk", 0)]


def test_a_worker_of_another_version_adds_nothing_to_a_job(office, monkeypatch):
    job = office.send(building(100)).json()
    office.work(until="chunk")
    monkeypatch.setattr(dealing, "__version__", "99")
    office.work()
    job = office.api().get(f"/jobs/{job['id']}").json()
    assert (job["state"], job["verdict"], "this worker has normcheck 99" in job["failure"]) == ("failed", None, True)


def test_large_jobs_and_their_reports_keep_out_of_the_quick_queue(office):
    office.send(in_chunks("a", "b", "c", "d"))
    office.send(building(100))
    assert [step.lane for step in office.queued()] == ["audit"] * 4 + ["interactive"]


@pytest.mark.parametrize(
    "office", [{"max_upload_mb": 0.05, "max_unpacked_mb": 1, "max_members": 3, "max_queued_jobs": 2}], indirect=True
)
def test_limits(office):
    def refusal(response):
        return response.status_code, response.json()["detail"]

    assert refusal(office.send(building(100) | {"x": "x" * 60_000})) == (
        413,
        "The request is larger than 0.05 MB; split the project.",
    )
    endless = office.api().post(
        "/jobs", content=iter([b"a=" + b"x" * 60_000]), headers={"Content-Type": "application/x-www-form-urlencoded"}
    )
    assert endless.status_code == 413
    assert (
        "larger than 1 MB"
        in refusal(office.api().post("/audits", files={"models": ("a.zip", zipped({"a.yaml": " " * 2**21}))}))[1]
    )
    assert refusal(office.send(building(1, 2, 3, 4)))[1].startswith("The model has 4 members and the limit is 3")
    assert [office.send(building(moment)).status_code for moment in (1, 2, 3)] == [202, 202, 429]
    assert office.send(building(1), "other").status_code == 202


def test_the_migrations_give_the_present_tables_and_the_log_cannot_be_changed(office):
    with office.database.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Record.metadata) == []
    for statement in ("DELETE FROM events", "UPDATE events SET actor = 'x'"):
        with pytest.raises(exc.DatabaseError, match="append-only"), office.database.writing() as session:
            session.execute(text(statement))


def test_a_database_of_a_later_release_is_left_alone(office):
    with office.database.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="newer normcheck"):
        office.database.upgrade()


def test_metrics_count_jobs_and_waiting_steps(office):
    office.send(building(100))
    metrics = office.api("reviewer").get("http://testserver/metrics").text
    assert 'normcheck_jobs{state="queued"} 1.0' in metrics
    assert 'normcheck_steps{queue="interactive",state="queued"} 1.0' in metrics


def test_a_frame_is_analysed_by_the_workers_as_on_the_command_line(office):
    data = two_spans()
    job = office.checked(data, only="strength")
    served = office.api().get(f"/jobs/{job['id']}/result.json").content
    assert served == run(data, only=("strength",)).to_json().encode()
    assert "Envelopes" in office.browser().get(f"/jobs/{job['id']}/members/0").text
