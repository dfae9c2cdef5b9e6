"""The compose file's own commands on real PostgreSQL, Redis and Celery workers, with things going wrong."""

import json
from pathlib import Path

import pytest
import redis
from sqlalchemy import exc, select, text

from checker.jobs.database import Database
from checker.jobs.records import Step
from checker.jobs.settings import Settings
from scripts.servers import COMPOSE, service, wait_for
from tests.models import run, write_yaml
from tests.service.office import WITH_FAULTS, as_file, building, in_chunks
from workers.app import CeleryBroker

FAULTS = WITH_FAULTS | {"NORMCHECK_LEASE_SECONDS": "6"}
LARGE = in_chunks(*(f"slow-{number}" for number in range(6)))


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with service(tmp_path_factory.mktemp("service"), distributed=True, **FAULTS) as found:
        found.token = found.add_user("owner", "admin")[1]
        urls = {key: found.environment[f"NORMCHECK_{key.upper()}"] for key in ("database_url", "broker_url")}
        found.client, found.database = found.api(found.token), Database(Settings(**urls))
        yield found


@pytest.fixture(scope="module")
def expected():
    return run(LARGE).to_json()


def send(running, data):
    return (
        running.client.post("/jobs", files={"model": as_file(data)}, data={"report": "false"})
        .raise_for_status()
        .json()["id"]
    )


def chunks(running, job, state=None):
    with running.database.reading() as session:
        found = session.scalars(select(Step).where(Step.job_id == job, Step.kind == "chunk").order_by(Step.id))
        return [step for step in found if state in (None, step.state)]


def in_mid_chunk(running):
    job = send(running, LARGE)
    wait_for(lambda: chunks(running, job, "running") and chunks(running, job, "queued"), "a running chunk")
    return job


def result_of(running, job):
    wait_for(lambda: running.client.get(f"/jobs/{job}").json().get("state") in ("done", "failed"), "the job")
    return running.client.get(f"/jobs/{job}/result.json").text


def test_every_health_check_passes_and_submit_gives_what_check_does(running, tmp_path):
    assert all(running.is_healthy(name) for name in COMPOSE if name != "quick-worker")
    model, report = write_yaml(tmp_path / "m.yaml", building(300)), tmp_path / "r.pdf"
    done = running.run(
        "normcheck", "submit", model, "--token", running.token, "--json", "-", "--lang", "uk", "--report", report
    )
    assert (done.returncode, done.stdout) == (1, run(building(300), language="uk").to_json())
    assert report.read_bytes().startswith(b"%PDF")
    job = done.stderr.split()[1].rpartition("/")[2]
    lines = [
        json.loads(line)
        for name in ("worker", "quick-worker")
        for line in running.log(name).splitlines()
        if line.startswith("{")
    ]
    assert any(line.get("job") == job and "done" in line["message"] for line in lines)


def test_schemathesis_finds_no_server_error(running, tmp_path):
    """It comes before the large jobs, since it audits every stored project again and again."""
    job = send(running, building(300))
    result_of(running, job)
    project = running.client.get(f"/jobs/{job}").json()["project"]
    known = '[[operations]]\ninclude-path-regex = "findings|notes|changes|revisions|files"\n'
    known += f'parameters = {{ job_id = "{job}", project_id = "{project}" }}\n'
    known += '[[operations]]\ninclude-path = "/api/v1/jobs/{job_id}"\nparameters = { wait = 0 }\n'
    (tmp_path / "schemathesis.toml").write_text(known)
    options = [
        "--checks",
        "not_a_server_error",
        "--max-examples",
        "8",
        "--phases",
        "coverage,fuzzing",
        "--generation-database",
        "none",
        "--request-timeout",  # report.pdf may wait a minute for its report
        "90",
    ]
    command = [
        "schemathesis",
        "run",
        f"{running.url}/openapi.json",
        "-H",
        f"Authorization: Bearer {running.token}",
        *options,
    ]
    done = running.run(*command, folder=tmp_path)
    for audit in running.client.get("/audits", params={"limit": 1000}).json()["items"]:
        running.client.post(f"/audits/{audit['id']}/cancel")
    assert done.returncode == 0, done.stdout[-4000:]
    assert "Traceback" not in running.log("web")


def test_a_worker_is_killed_in_mid_chunk(running, expected):
    job = in_mid_chunk(running)
    running.kill("worker")
    running.start("worker")
    assert result_of(running, job) == expected
    assert max(step.attempts for step in chunks(running, job)) == 2


def test_redis_restarts_empty(running, expected):
    job = in_mid_chunk(running)
    running.kill("redis")
    assert running.client.get(f"{running.url}/healthz").json() == {
        "status": "degraded",
        "database": True,
        "broker": False,
    }
    meanwhile = send(running, building(100))
    running.start("redis")
    assert (result_of(running, job), result_of(running, meanwhile)) == (expected, run(building(100)).to_json())


def test_postgresql_restarts(running, expected):
    job = in_mid_chunk(running)
    running.stop("postgres")
    assert [running.client.get(address).status_code for address in (f"/jobs/{job}", f"{running.url}/healthz")] == [
        503,
        503,
    ]
    running.start("postgres")
    assert result_of(running, job) == expected


def test_chunks_are_delivered_twice_at_once_and_redis_carries_only_numbers(running, expected):
    assert running.stop("worker") == 0
    job, broker = send(running, LARGE), CeleryBroker(running.database)
    queue = redis.Redis.from_url(running.database.settings.broker_url)
    assert b"A500C" not in wait_for(lambda: queue.lindex("audit", 0), "a message")
    running.start("worker")
    for step in chunks(running, job):
        for lane in ("interactive", "audit", "audit"):
            broker.send(step.id, lane)
    assert result_of(running, job) == expected
    assert running.client.get(f"/jobs/{job}").json()["progress"] == {"done": 6, "total": 6}


def test_a_chunk_that_always_dies_is_an_error_on_its_members_and_beat_alone_sees_to_it(running):
    job = send(running, in_chunks("a", "doomed", "c"))
    assert running.stop("web") == 0
    wait_for(lambda: chunks(running, job, "failed"), "the chunk to be given up")
    running.start("web")
    result = json.loads(result_of(running, job))
    assert [member["verdict"] for member in result["members"]] == ["pass", "incomplete", "pass"]
    assert "died 3 times" in result["members"][1]["checks"][0]["reason"]


def test_the_log_cannot_be_changed_and_odd_text_is_stored(running):
    with pytest.raises(exc.DatabaseError, match="append-only"), running.database.writing() as session:
        session.execute(text("DELETE FROM events"))
    schedule = json.dumps({"name": "a\0b", "time": "01:00", "zone": "UTC"})
    assert (
        running.client.post("/schedules", content=schedule, headers={"Content-Type": "application/json"}).status_code
        == 201
    )


def test_the_compose_file_has_no_default_secret_and_the_image_no_root():
    root = Path(__file__).parents[2]
    assert "PASSWORD:-" not in (root / "docker-compose.yml").read_text()
    assert COMPOSE["postgres"]["environment"]["POSTGRES_PASSWORD"].startswith("${POSTGRES_PASSWORD:?")
    assert "\nUSER normcheck\n" in (root / "Dockerfile").read_text()
