"""A real Celery worker over a real Redis."""

import io
import sys
import time

import pytest
from pypdf import PdfReader

from checker.jobs import steps
from checker.jobs.store import StoredJob
from scripts.local_queue import local_queue, local_redis, running
from tests.models import COVERED, model, office_rule, request, uls, write_yaml

# A worker whose second chunk always kills the process that takes it.
DOOMED_WORKER = """
import os
from checker.cli.main import run
from checker.jobs import steps
evaluate = steps.evaluate_chunk
steps.evaluate_chunk = lambda plan, index: os._exit(1) if index == 1 else evaluate(plan, index)
run()
"""


@pytest.fixture(scope="module")
def queue(tmp_path_factory):
    folder = tmp_path_factory.mktemp("queue")
    with local_queue(folder) as environment:
        yield folder, environment


def three_chunks():
    data = model(*(uls(My=i / 10, Qz=50) for i in range(steps.CHUNK_WORK)))
    data["members"] = [data["members"][0] | {"id": f"Б-{i}"} for i in range(3)]
    return data


def test_the_worker_gives_the_command_lines_json_and_a_pdf(queue, normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", three_chunks())
    options = [
        "check",
        "m.yaml",
        "--json",
        "-",
        "--lang",
        "ru",
        "--rules",
        office_rule(tmp_path / "own", require="h >= 700"),
    ]
    direct = normcheck(*options)
    queued = normcheck(*options, "--queue", "--report", "r.pdf", environment=queue[1])
    assert (queued.returncode, queued.stdout) == (1, direct.stdout)
    assert "Не соответствует" in PdfReader(io.BytesIO((tmp_path / "r.pdf").read_bytes())).pages[0].extract_text()
    assert (queue[0] / "worker.log").read_text().count("Task normcheck.evaluate_chunk") >= 3


def test_chunks_sent_twice_give_one_result_and_other_rules_are_refused(queue):
    folder, environment = queue
    order = request(three_chunks(), only=COVERED)
    sound, foreign = (StoredJob.create(folder / "data", order, steps.plan(order), []) for _ in range(2))
    foreign.save("order.json", foreign.load("order.json").replace(b"with rules ", b"with rules 0"))
    script = f"from workers.app import _job, start\nfor i in {[sound.id, sound.id, foreign.id]}: start(_job(i))"
    with running([sys.executable, "-c", script], folder / "client.log", environment):
        for _ in range(1200):
            if sound.result() and foreign.failure("result.json"):
                break
            time.sleep(0.1)
    assert sound.result().to_json() == steps.run(order).to_json()
    assert "this worker has" in foreign.failure("result.json")


def test_a_chunk_that_always_dies_becomes_an_error(normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", three_chunks())
    with (
        local_redis(tmp_path) as environment,
        running([sys.executable, "-c", DOOMED_WORKER, "worker", "--concurrency=2"], tmp_path / "w.log", environment),
    ):
        done = normcheck("check", "m.yaml", "--only=strength", "--queue", "--wait=200", environment=environment)
    assert done.returncode == 3
    (job,) = (tmp_path / "data" / "jobs").iterdir()
    members = StoredJob(tmp_path / "data", job.name).result().members
    assert [member.verdict for member in members] == ["pass", "incomplete", "pass"]
    assert "died 3 times" in members[1].checks[0].reason


def test_no_worker_and_no_broker_are_said_plainly(normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", model())
    with local_redis(tmp_path) as environment:
        idle = normcheck("check", "m.yaml", "--queue", "--wait=1", environment=environment)
    assert (idle.returncode, "is `normcheck worker` running" in idle.stderr) == (3, True)
    unset = normcheck("check", "m.yaml", "--queue", environment=environment | {"NORMCHECK_BROKER_URL": ""})
    assert (unset.returncode, "NORMCHECK_BROKER_URL: is not set" in unset.stderr) == (2, True)
