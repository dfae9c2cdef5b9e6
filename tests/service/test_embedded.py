"""`normcheck serve` alone, as real processes."""

import json

import pytest

from scripts.servers import service, wait_for
from tests.models import run, write_yaml
from tests.service.office import WITH_FAULTS, as_file, building, in_chunks


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    faults = WITH_FAULTS | {"NORMCHECK_LEASE_SECONDS": "6"}
    with service(tmp_path_factory.mktemp("service"), distributed=False, workers=1, **faults) as found:
        found.token = found.add_user("owner", "submitter")[1]
        found.client = found.api(found.token)
        yield found


def send(running, data):
    return "/jobs/" + running.client.post("/jobs", files={"model": as_file(data)}, data={"report": "0"}).json()["id"]


def result_of(running, job):
    wait_for(lambda: running.client.get(job).json()["state"] in ("done", "failed"), "the job")
    return running.client.get(f"{job}/result.json").text


def test_the_first_user_is_told_how_to_sign_in(running):
    assert "normcheck user add NAME --role admin" in running.log("web")
    assert "already exists" in running.run("normcheck", "user", "add", "OWNER", "--role", "admin").stderr


def test_the_whole_service_is_killed_right_after_the_202(running):
    data = in_chunks("a", "b")
    job = send(running, data)
    running.kill("web")
    running.start("web")
    assert result_of(running, job) == run(data).to_json()


def test_a_chunk_that_always_dies_is_an_error_on_its_members(running):
    result = json.loads(result_of(running, send(running, in_chunks("a", "doomed"))))
    assert [member["verdict"] for member in result["members"]] == ["pass", "incomplete"]


def test_submit_audits_several_models_and_reports_bad_input(running, tmp_path):
    paths = [write_yaml(tmp_path / f"{moment}.yaml", building(moment, name=str(moment))) for moment in (100, 300)]
    done = running.run("normcheck", "submit", *paths, "--token", running.token)
    lines = done.stdout.splitlines()
    assert (done.returncode, [line.split() for line in lines[::2]]) == (1, [["fail", "300"], ["pass", "100"]])
    assert [line.strip().startswith("not examined: stress, ") for line in lines[1::2]] == [True, True]
    bad = running.run("normcheck", "submit", write_yaml(tmp_path / "bad.yaml", "format: 2"), "--token", running.token)
    assert (bad.returncode, "bad.yaml:1: format" in bad.stderr) == (2, True)
    assert "valid token" in running.run("normcheck", "submit", paths[0], "--token", "wrong").stderr


def test_a_graceful_stop_gives_the_step_back_and_a_step_that_never_ends_is_ended(running):
    job = send(running, building(100, ids=["endless"]))
    wait_for(
        lambda: any("chunk 0 started" in line and job[6:] in line for line in running.log("web").splitlines()),
        "the chunk",
    )
    assert running.stop("web") == 0
    running.environment |= {"NORMCHECK_STEP_SECONDS": "5", "NORMCHECK_LEASE_SECONDS": "5"}
    running.start("web")
    assert "it took more than 5 s" in result_of(running, job)
    assert sum("took more" in line and job[6:] in line for line in running.log("web").splitlines()) == 3
